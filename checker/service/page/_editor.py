"""The jobs behind the page of a case. The browser holds the draft, and sends it whole with each request."""

from __future__ import annotations

import json
from dataclasses import dataclass
from pathlib import Path

from checker.engine import ProjectContext, Workspace, data_path, run_case
from checker.errors import InputError, ReportError
from checker.inputs import MAX_BYTES, Files, read_small
from checker.outputs.report import report_body, sketch
from checker.results import CaseResult
from checker.rulepack import MATERIAL
from checker.service.jobs import (
    UNNAMED,
    YAML,
    Answer,
    Body,
    Refused,
    etag_of,
    json_answer,
    main_part,
    parts_of,
    pdf_answer,
    posted_path,
    readable_path,
)
from checker.service.page._case_text import CaseText
from checker.service.page._cases import stored_case
from checker.service.page._controls import MAX_ROWS, Group, path_of
from checker.service.page._edits import Edit, apply
from checker.service.page._error_places import place_errors
from checker.service.page._layout import lay_out
from checker.service.page._readings import describe_file, readings
from checker.service.page._templates import render
from checker.version import __version__


@dataclass(frozen=True)
class Draft:
    text: str
    path: Path
    """Where the case stands, or will stand. That decides its project, and where its paths start."""
    edit: Edit | None
    uploads: dict[str, Path]
    """By the name that the case gives each."""
    context: ProjectContext
    lacking: list[str]
    """The parts of the material that earlier results have asked for. They stay in sight."""

    def files(self) -> Files:
        def locate(name: str) -> Path:
            return self.uploads.get(name) or readable_path(data_path(name, self.path.parent, self.context.project))

        return Files(locate)

    def judge(self) -> CaseResult:
        return run_case(self.text.encode(), self.path.as_posix(), self.files(), self.context)


def _draft(body: Body) -> Draft:
    parts = parts_of(body)
    main = main_part(parts, "draft", lambda part: part.field == "draft")
    if main.path.stat().st_size > 2 * MAX_BYTES:
        raise Refused(413, "the draft holds more text than a case may. Put tables in data files.")
    try:
        sent = json.loads(main.path.read_bytes())
        text, name, edit, names = sent["text"], sent.get("path") or UNNAMED, sent.get("edit"), sent.get("uploads", [])
        lacking = list(sent.get("lacking", []))
        "".join([text, name, *names, *lacking, *(edit or {}).values()]).encode()
        uploads = dict(zip(names, (part.path for part in parts if part is not main), strict=True))
        path, change = posted_path(name), Edit(**edit) if edit else None
    except PermissionError as error:
        raise Refused(422, f"a case cannot have this path: {error}.") from None
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
        raise Refused(422, "the draft cannot be read. Reload the page.") from None
    return Draft(text, path, change, uploads, Workspace().setting(path.parent), lacking)


def source_job(name: str) -> Answer:
    source = read_small(stored_case(name))
    return Answer(source, YAML, 200, {"ETag": etag_of(source)})


def form_job(body: Body) -> Answer:
    """Apply the draft's edit, if it has one, and return the text with its form."""
    draft, note = _draft(body), ""
    try:
        case = CaseText(draft.text)
    except InputError as error:
        return json_answer({"text": draft.text, "note": "", "form": render("no_form", errors=error.diagnostics)})
    if draft.edit:
        case, note = apply(case, draft.edit, draft.context)
    form = render("form", form=lay_out(draft.context, case, lacking=draft.lacking), sketch=sketch, most_rows=MAX_ROWS)
    return json_answer({"text": case.text, "note": note, "form": form})


def result_job(body: Body) -> Answer:
    draft = _draft(body)
    result = draft.judge()
    try:
        case = CaseText(draft.text)
        form, state = lay_out(draft.context, case), case.state
    except InputError:
        form, state = Group(""), {}
    errors, system = place_errors(result.errors, form, state), result._heading.units
    uploaded = {path.resolve() for path in draft.uploads.values()}
    return json_answer(
        {
            "title": state.get("title") or result.id,
            "verdict": result.verdict,
            "digest": result.digest,
            "errors": errors,
            "lacking": [error["at"] for error in errors if error["blank"] and f"{error['at']}.".startswith(MATERIAL)],
            "summary": render("verdict", case=result, errors=errors),
            "details": render("result", case=result, errors=errors, system=system, most_rows=MAX_ROWS),
            "sketches": _sketches(form, result),
            "readings": dict(readings(form, state, result._origin.data, uploaded)),
        }
    )


def calculation_job(body: Body) -> Answer:
    result = _draft(body).judge()
    try:
        return json_answer(
            {} if result.errors else {"calculation": report_body(result, for_pdf=False, version=__version__)}
        )
    except ReportError as error:
        return json_answer({"failure": str(error)})


def _sketches(form: Group, result: CaseResult) -> dict[str, str]:
    """Draw each check's sketch, with its dimensions where the case could be judged."""
    drawn = {path_of(("checks", index)): check._calculation.sketch for index, check in enumerate(result.checks)}
    sketches = {}
    for group in form.walk():
        if group.sketch:
            own = drawn.get(path_of(group.keys[:2]))
            name, values = (own.name, own.values) if own else (group.sketch[0], {})
            sketches[group.path] = str(sketch(name, values, result._heading.units))
    return sketches


def reading_job(key: str, body: Body) -> Answer:
    draft = _draft(body)
    return json_answer(describe_file(CaseText(draft.text).state, key, draft.files()))


def pdf_job(body: Body) -> Answer:
    result = _draft(body).judge()
    if result.errors:
        raise InputError(result.errors)
    return pdf_answer(result)
