"""What has changed between git revisions, or since one of a case's records, as `designcheck diff` tells it."""

from __future__ import annotations

import tempfile
from pathlib import Path

from checker.diff import CHECK_COLUMNS, Diff, History, compare, sections, setting_changes, summary_text
from checker.engine import Workspace
from checker.errors import Diagnostics, InputError
from checker.inputs import Snapshot, commit_of, git_output, top_folder
from checker.service.jobs import Answer, Refused, judge_stored, readable_path
from checker.service.page._cases import stored_case, stored_file
from checker.service.page._sign_offs import sign_off
from checker.service.page._templates import html_answer
from checker.text import one_line

_OFFERED = 30


def git_changes_job(since: str, to: str) -> Answer:
    """Compare the revision `to`, or without it the folder, with `since`. Without that, only offer the choice."""
    shown: dict[str, object] = {"since": since, "to": to, "commits": []}
    try:
        top = top_folder(Path())
        shown["commits"] = _lines("log", f"-{_OFFERED}", "--no-show-signature", "--format=%h %as %s", ".")
        newest = (f"--count={_OFFERED}", "--sort=-creatordate", "--format=%(refname:short) %(creatordate:short)")
        shown["names"] = _lines("for-each-ref", *newest, "refs/tags", "refs/heads")
        if not since:
            return html_answer("changes", **shown)
        diagnostics = Diagnostics()
        diff = _between(top, one_line(since), one_line(to), diagnostics)
    except InputError as error:
        return html_answer("changes", **shown, errors=[diagnostic.detail for diagnostic in error.diagnostics])
    return _shown(diff, **shown, errors=[str(diagnostic) for diagnostic in diagnostics.ordered()])


def _lines(*command: str) -> list[tuple[str, str]]:
    """Run git, and return the first word of each line with the rest."""
    return [one_line(line).partition(" ")[::2] for line in git_output(Path(), *command).split("\n") if line]


def _between(top: Path, since: str, to: str, diagnostics: Diagnostics) -> Diff:
    commit, later = commit_of(top, since), commit_of(top, to) if to else None
    with tempfile.TemporaryDirectory(prefix=".designcheck-") as scratch:
        old = Snapshot(top, commit, Path(scratch, "old"))
        new = Snapshot(top, later, Path(scratch, "new")) if later else None
        history, folder = History(old, new, 0, readable_path), [Path()]
        compared = list(
            history.compare(history.old_cases(folder), history.new_cases(folder, diagnostics), lambda: None)
        )
    return Diff.of(since, commit, compared, history.changes, to or None, later)


def record_changes_job(name: str, file: str) -> Answer:
    """Compare a case with what one of its stale records holds."""
    from checker.records import recorded_case
    from checker.records.contents import NotARecord

    path = stored_case(name)
    now = judge_stored(path)
    record = next((record for record in sign_off(now).records if record.file == file), None)
    if not record or record.state != "stale":
        raise Refused(404, f"'{file[:200]}' is not a stale record of this case, so there is nothing to compare.")
    try:
        old, setting = recorded_case(stored_file(file, ".pdf").read_bytes(), now)
    except NotARecord as error:
        raise Refused(422, str(error)) from None
    shared = tuple(setting_changes(setting, Workspace().setting(path.parent)))
    return _shown(Diff.of(file, old.digest, [compare(old, now, shared, 0)], shared), record=record, name=name)


def _shown(diff: Diff, **values: object) -> Answer:
    return html_answer(
        "changes", diff=diff, summary=summary_text(diff), sections=list(sections(diff)), columns=CHECK_COLUMNS, **values
    )
