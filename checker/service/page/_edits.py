"""What each action in the form does to the text of the case."""

from __future__ import annotations

import tempfile
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from checker.case import LOAD_CASES, LoadCase, read_case
from checker.engine import ProjectContext
from checker.errors import Diagnostics
from checker.inputs import FieldEntry, Files, ReadContext
from checker.service.jobs import Refused
from checker.service.page._case_text import CaseText, is_sourced, typed_data
from checker.service.page._controls import MAX_ROWS, SHARED, SOURCE, Control, Group, path_of
from checker.service.page._layout import lay_out
from checker.service.page._splicing import Data, KeyPath
from checker.text import listed

_PASTED = "the pasted table"
_NO_PARAMETERS = (
    "A load case gives values to the case's parameters, and it has none yet. Add one under Parameters for each "
    "column of loads, such as F with 0 kN. Type = F in the field where that load acts. Then paste again."
)


@dataclass(frozen=True)
class Edit:
    action: str
    """set, add, copy, remove or paste."""
    name: str
    """Of a control, or of the list or the row."""
    value: str = ""


def apply(case: CaseText, edit: Edit, context: ProjectContext) -> tuple[CaseText, str]:
    """Return the changed case, and what the user should know of the change. Raises Refused."""
    if edit.action == "paste":
        return _paste(case, edit.value, context)
    form = lay_out(context, case)
    for group in form.walk():
        if edit.action == "add" and group.row and group.path == edit.name:
            return _add(case, group, edit.value.strip()), ""
        if edit.action == "copy" and (row := next((row for row in group.groups if row.path == edit.name), None)):
            return _copy(case, group, row), "The copy has its own values: a change to one is not made in the other."
        if edit.action == "remove" and group.keys and group.path == edit.name:
            return _remove(case, group.keys, form.implied_keys()), ""
    for control in form.every_control():
        if edit.action == "set" and edit.name in control.inputs:
            if control.chooses:
                return _choose(case, control, edit.value, form, context)
            return _set(case, control, edit, form.implied_keys()), ""
    raise Refused(422, f"the case has no {edit.name[:80]} any more, so this change was not made.")


def _set(case: CaseText, control: Control, edit: Edit, kept: set[KeyPath]) -> CaseText:
    keys, text, old = control.keys, edit.value.strip(), case.at(control.keys)
    if edit.name.endswith(SOURCE):
        if is_sourced(old):
            return case.changed((*keys, "source"), text or None)
        return case.changed(keys, {"value": old or "", "source": text}) if text else case
    value: Data = text
    if control.kind == "lines":
        value = [line.strip() for line in text.splitlines() if line.strip()]
    elif control.kind == "list":
        items = [text if name == edit.name else control.inputs[name] for name in control.inputs if SOURCE not in name]
        value = list(items) if any(items) else ""
    elif control.kind in ("data", "curve", "profile"):
        value = typed_data(text)
    if is_sourced(old) and (value or control.source):
        return case.changed((*keys, "value"), value)
    return case.changed(keys, value) if text or value or control.always_written else _remove(case, keys, kept)


def _remove(case: CaseText, keys: KeyPath, kept: set[KeyPath]) -> CaseText:
    """Remove an entry, and what it would leave empty above it."""
    if case.at(keys) is None:
        return case
    while len(keys) > 1 and isinstance(keys[-2], str) and keys[:-1] not in kept and len(case.at(keys[:-1]) or "") == 1:
        keys = keys[:-1]
    return case.changed(keys, None)


def _add(case: CaseText, rows: Group, name: str) -> CaseText:
    if rows.named_rows:
        if not name or case.at((*rows.keys, name)) is not None:
            raise Refused(422, f"type a name that no other {rows.row} has, and then add it.")
        return case.changed((*rows.keys, name), "")
    present = case.at(rows.keys) or []
    if not isinstance(present, list):
        raise Refused(422, f"{rows.path} is not a list. Correct it in the YAML.")
    return case.changed((*rows.keys, len(present)), {"id": _new_id(rows, present)} if rows.id_prefix else {})


def _copy(case: CaseText, rows: Group, row: Group) -> CaseText:
    """Add a row with the values of another. Its title and its waivers belong to that one alone."""
    present, values = case.at(rows.keys), case.at(row.keys)
    if not isinstance(present, list) or not isinstance(values, dict):
        raise Refused(422, f"{row.path} has no values to copy. Correct it in the YAML.")
    kept = {key: value for key, value in values.items() if key not in ("id", "title", "waivers")}
    return case.changed((*rows.keys, len(present)), {"id": _new_id(rows, present), **kept})


def _new_id(rows: Group, present: list[Data]) -> str:
    taken = {str(row.get("id")) for row in present if isinstance(row, dict)}
    ids = (f"{rows.id_prefix}{number}" for number in count(len(present) + 1))
    return next(name for name in ids if name not in taken)


def _choose(case: CaseText, control: Control, name: str, form: Group, context: ProjectContext) -> tuple[CaseText, str]:
    """Make a choice that decides which keys apply, and remove those that no longer do."""
    chosen = lay_out(context, case, {control.name: name})
    wanted = {other.keys for other in chosen.every_control() if not other.replaced} | chosen.implied_keys()
    prefixes = {keys[:length] for keys in wanted for length in range(len(keys) + 1)}
    stale: dict[KeyPath, None] = {}
    for keys in (*(other.keys for other in form.every_control()), *form.implied_keys()):
        if keys not in prefixes:
            stale[next(keys[:end] for end in range(len(keys) + 1) if keys[:end] not in prefixes)] = None
    removed = [path_of(keys[2:] or keys) for keys in stale if case.at(keys)]
    if any(path_of(keys[:-1]) + SHARED in case.state for keys in stale if case.at(keys)):
        raise Refused(422, "this would remove values that are shared by an alias. Make the change in the YAML.")
    if control.keys and control.keys in wanted and name:
        case = _set(case, control, Edit("set", control.name, name), set())
    elif control.keys and not name:
        stale[control.keys] = None
    for keys in chosen.implied_keys() - form.implied_keys():
        if case.at(keys) is None:
            is_value = any(other.keys == keys for other in chosen.every_control())
            is_list = any(group.row and group.keys == keys for group in chosen.walk())
            case = case.changed(keys, "" if is_value else [{}] if is_list else {})
    for keys in stale:
        case = _remove(case, keys, chosen.implied_keys())
    return case, f"Removed, since this choice has no use for it: {listed(removed, 'and')}." if removed else ""


def _paste(case: CaseText, table: str, context: ProjectContext) -> tuple[CaseText, str]:
    """Replace the load cases by a pasted table, which is read just as a file of load cases is."""
    diagnostics, keys = Diagnostics(), (LOAD_CASES.key,)
    if not case.at(("parameters",)):
        raise Refused(422, f"nothing was pasted.\n{_NO_PARAMETERS}")
    stated = CaseText(f"{LOAD_CASES.key}: {{file: {_PASTED}}}").node
    stated.values["parameters"] = case.node.values["parameters"]
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "pasted.txt")
        file.write_text(table, encoding="utf-8")
        read = read_case(stated, context.rules, context.project, ReadContext(diagnostics, Files(lambda _: file), {}))
    if not read.load_cases:
        errors = (error for error in diagnostics if error.path.startswith((LOAD_CASES.key, "parameters")))
        causes = (error.detail if error.code == "data_file" else error.message for error in errors)
        raise Refused(422, "\n".join(["nothing was pasted.", *causes]))
    if len(read.load_cases) > MAX_ROWS:
        raise Refused(422, f"the table has more than {MAX_ROWS} rows. Save it as a file, and upload that.")
    note = " ".join([f"The pasted table gives {len(read.load_cases)} load cases.", *read.assumptions])
    return case.changed(keys, [_row(load_case) for load_case in read.load_cases]), note


def _row(load_case: LoadCase) -> Data:
    row: dict[str, Data] = {"id": load_case.id, "title": load_case.title}
    row["parameters"] = {name: _with_decimal_point(entry) for name, entry in load_case.parameters.items()}
    row |= {key: _with_decimal_point(entry) for key, entry in load_case.conditions.items()}
    return {key: value for key, value in row.items() if value}


def _with_decimal_point(entry: FieldEntry) -> str:
    unit = entry.content.unit
    return f"{unit.from_internal(entry.content.value):.13g} {unit.text}".strip()
