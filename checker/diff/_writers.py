"""A comparison with a git revision, as text, JSON or Markdown."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator
from dataclasses import asdict, dataclass

from checker.diff._changes import Change
from checker.diff._regressions import CaseDiff, CheckDiff, CheckState, Diff
from checker.formula import factor_text, margin_text, required_text
from checker.outputs import link_path, location_text
from checker.outputs.formats import FORMAT, diagnostic_text, escape_markdown, table_row
from checker.text import columns, one_line
from checker.version import __version__

_LONGEST_VALUE = 100
CHECK_COLUMNS = ("check", "verdict", "factor", "required", "margin", "method")
_CELLS: tuple[Callable[[CheckState], str], ...] = (
    lambda state: state.verdict,
    lambda state: factor_text(state.factor, state.required_factor),
    lambda state: required_text(state.required_factor),
    lambda state: margin_text(state.margin),
    lambda state: state.method,
)


@dataclass(frozen=True)
class Section:
    """What is told of one case, or of the project and rules, which have no status."""

    status: str
    title: str
    rows: list[list[str]]
    notes: list[tuple[str, str]]
    """Each with its label."""


def _status(case: CaseDiff) -> str:
    if case.errors:
        return "error"
    if case.after is None:
        return "removed"
    if case.regressed:
        return "regression"
    return "added" if case.before is None else "changed"


def _arrow(before: str, after: str) -> str:
    return after if before == after else f"{before} → {after}"


def _title(case: CaseDiff) -> str:
    verdicts = _arrow(case.before, case.after) if case.before and case.after else case.after or f"was {case.before}"
    return f"{_arrow(case.old_file or case.file, case.file)} ({verdicts})"


def _row(check: CheckDiff) -> list[str]:
    before, after = check.before, check.after
    if before and after:
        return [check.id, *(_arrow(cell(before), cell(after)) for cell in _CELLS)]
    state = before or after
    verdict, *rest = (cell(state) if state else "" for cell in _CELLS)
    return [check.id, f"new: {verdict}" if after else f"{verdict} → removed".lstrip(" →"), *rest]


def _change_text(change: Change) -> str:
    before, after = (
        text and (text if len(text) <= _LONGEST_VALUE else f"{text[:_LONGEST_VALUE]}…")
        for text in (change.before, change.after)
    )
    what = f"added: {after}" if before is None else f"removed: {before}" if after is None else f"{before} → {after}"
    return f"{location_text(link_path(change.file), change.line)}: {change.subject}: {what}"


def _notes(case: CaseDiff) -> Iterator[tuple[str, str]]:
    for check in case.checks:
        if check.regressions and check.after:
            reasons = " ".join(regression.message for regression in check.regressions)
            yield "regression", f"{location_text(case.file, check.line)}: {check.id}: {reasons}"
    yield from (("changed", _change_text(change)) for change in case.changes)
    if case.old_errors and not case.errors:
        yield "note", f"The old revision could not be judged, so its factors are unknown: {case.old_errors[0]}"


def _shared_notes(diff: Diff) -> Iterator[tuple[str, str]]:
    yield from (("regression", regression.message) for regression in diff.regressions)
    yield from (("changed", _change_text(change)) for change in diff.changes)


def _summary(diff: Diff) -> str:
    statuses = [_status(case) for case in diff.cases]
    names = {"error": "with errors", "regression": "regressed", "removed": "removed", "added": "added"}
    counts = [(statuses.count(word), name) for word, name in (names | {"changed": "changed"}).items()]
    parts = ", ".join(f"{count} {name}" for count, name in (*counts, (diff.unchanged, "unchanged")) if count)
    later = f" of {diff.to_revision} ({diff.to_commit[:10]})" if diff.to_commit else ""
    return f"Cases{later} against {diff.revision} ({diff.commit[:10]}): {parts}"


def _outcome(diff: Diff) -> str:
    return ("no regression", "regression", "not all cases could be compared")[diff.status]


def summary_text(diff: Diff) -> str:
    return one_line(f"{_summary(diff)}. {_outcome(diff).capitalize()}.")


def sections(diff: Diff) -> Iterator[Section]:
    for case in diff.cases:
        errors = [("error", str(diagnostic)) for diagnostic in case.errors]
        yield Section(_status(case), _title(case), list(map(_row, case.checks)), [*errors, *_notes(case)])
    if diff.changes:
        yield Section("", "Project and rules", [], list(_shared_notes(diff)))


def write_text(diff: Diff) -> Iterator[str]:
    for case in diff.cases:
        lines = [one_line(f"{_status(case).upper()}  {_title(case)}"), *map(diagnostic_text, case.errors)]
        if case.checks:
            lines += (f"  {line}" for line in columns([CHECK_COLUMNS, *map(_row, case.checks)]))
        lines += (one_line(f"  {label:10}  {text}") for label, text in _notes(case))
        yield "\n".join(lines) + "\n\n"
    if diff.changes:
        lines = [one_line(f"  {label:10}  {text}") for label, text in _shared_notes(diff)]
        yield "\n".join(["Project and rules", *lines]) + "\n\n"
    yield summary_text(diff) + "\n"


def write_markdown(diff: Diff) -> Iterator[str]:
    yield f"## designcheck diff: {_outcome(diff)}\n\n{escape_markdown(_summary(diff))}\n"
    for section in sections(diff):
        status = f"{section.status.capitalize()}: " if section.status else ""
        yield f"\n### {status}{escape_markdown(section.title)}\n\n"
        if section.rows:
            yield table_row(map(str.capitalize, CHECK_COLUMNS)) + "|---|---|--:|--:|--:|---|\n"
            yield "".join(map(table_row, section.rows)) + "\n"
        yield from (f"- **{label}** {escape_markdown(text)}\n" for label, text in section.notes)


def write_json(diff: Diff) -> Iterator[str]:
    data = {
        "format": FORMAT,
        "version": __version__,
        "revision": diff.revision,
        "commit": diff.commit,
        **({"to_revision": diff.to_revision, "to_commit": diff.to_commit} if diff.to_commit else {}),
        "regressed": diff.regressed,
        "regressions": [asdict(regression) for regression in diff.regressions],
        "changes": [asdict(change) for change in diff.changes],
        "unchanged": diff.unchanged,
        "cases": [asdict(case) | {"regressed": case.regressed} for case in diff.cases],
    }
    yield json.dumps(data, indent=1, allow_nan=False) + "\n"


WRITERS = {"text": write_text, "json": write_json, "markdown": write_markdown}
