"""Finite-element results: tell a file's kind from its content, and read its points."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping

import numpy as np

from checker.inputs import DataFile
from checker.inputs.fe import _abaqus, _abaqus_dat, _ansys, _calculix, _code_aster, _nastran, _surroundings, _vtk
from checker.inputs.fe._comsol import column_sets, stated_rows
from checker.inputs.fe._faces import SURFACE, FaceTally
from checker.inputs.fe._results import STRESSES, FeResults
from checker.inputs.fe._shells import look_for_shells
from checker.inputs.fe._store import SIZES
from checker.inputs.tables import LINE_SETTINGS, first_bytes, is_workbook, read_table, refuse_settings, text_blocks

_LISTINGS = (
    (_calculix.FRD_SIGN, _calculix.read_frd),
    (_calculix.DAT_SIGN, _calculix.read_dat),
    (_abaqus.SIGN, _abaqus.read_abaqus),
    (_ansys.SIGN, _ansys.read_ansys),
)
_LATER_LISTINGS = (
    (_nastran.SIGN, _nastran.read_nastran),
    (_abaqus_dat.SIGN, _abaqus_dat.read_abaqus_dat),
    (_code_aster.SIGN, _code_aster.read_code_aster),
)
"""Release 1.0 took these for tables. A case that numbers its columns still does."""
_BINARY_FRD = re.compile(rb"^    2C {6,}\d+ +[23] *\r?$", re.MULTILINE)


def read_results(
    file: DataFile,
    unit: float | None,
    columns: Mapping[str, str],
    array: str | None,
    revised: bool = False,
    thorough: bool = False,
) -> FeResults:
    """Read a solver's results. `unit` is the case's unit of stress in MPa; `array` names the tensor of a VTU file."""

    def read() -> FeResults:
        results = FeResults(file, unit, columns, array, revised, thorough)
        reader = _reader(results)
        if array and reader is not _vtk.read_vtk:
            raise file.error(None, f"`field` has an effect only on a VTU file. Remove {file.setting('field')}.")
        if reader is not _read_table:
            refuse_settings(file, "a file in a solver's own format", *LINE_SETTINGS)
        try:
            with np.errstate(all="ignore"):
                reader(results)
            results.finish()
            if thorough and reader in (_read_table, _vtk.read_vtk, _code_aster.read_code_aster):
                look_for_shells(results)
        except OSError as error:
            cause = f"the temporary folder cannot take the points ({error.strerror})"
            raise file.error(None, f"{cause}. Free some space, or set TMPDIR.") from None
        return results

    return file.once(("results", unit, array, revised, thorough, *columns.items()), read)


def is_solver_file(file: DataFile) -> bool:
    """Say whether a file is in a solver's own format, and not a plain table."""
    return _reader(FeResults(file, None, {}, None, revised=True)) is not _read_table


def _reader(results: FeResults) -> Callable[[FeResults], None]:
    file = results.file
    head = first_bytes(file)
    if _vtk.SIGN.search(head[:2000]):
        return _vtk.read_vtk
    if _vtk.SIGN.search(head[:4000].replace(b"\0", b"")):
        raise file.error(None, "this VTK file is in UTF-16, which VTK does not write. Use the file as it was exported.")
    if _BINARY_FRD.search(head):
        raise file.error(None, "this frd is binary. Ask for *NODE FILE and *EL FILE, which write text.")
    text = "" if is_workbook(file) else next(text_blocks(file), (1, ""))[1]
    later = results.revised and not any(name.isdigit() for name in results.chosen.values())
    listings = (*_LISTINGS, *(_LATER_LISTINGS if later else ()))
    return next((reader for sign, reader in listings if sign.search(text)), _read_table)


def _read_table(results: FeResults) -> None:
    table = read_table(results.file)
    line = table.layout.header_line or table.layout.start
    sets = column_sets(table) if results.revised else [({}, list(table.columns))]
    found = []
    for own, columns in sets:
        roles = results.roles(columns, line)
        if face := results.facts.read_headings(columns, roles):
            own[SURFACE] = face
        found.append((own, roles, results.scales(roles, line)))
    used = {column: role for _, roles, _ in found for role, column in roles.items()}
    numbers = [column for column, role in used.items() if role in (*STRESSES, *SIZES, *"xyz")]
    labels = [column for column, role in used.items() if role not in (*STRESSES, *SIZES, *"xyz")]
    unused = list(dict.fromkeys(column for _, columns in sets for column in columns if column not in used))
    # Whatever its heading, a column of text may name the faces of a shell. A point's name does so only beside a number.
    names = [roles["name"]] if "name" in roles and roles.keys() & {"node", "element"} else []
    tallies = {column: FaceTally() for column in names + unused if not column.numeric}
    thorough = results.thorough
    if thorough:
        _surroundings.read_titles(results, table, found[0][1])
        _surroundings.refuse_further_sets(results, found[0][1], unused, line)
    reader = table.stream(numbers, [*labels, *tallies], thorough=thorough)
    for rows in reader:
        cells = dict(zip((*numbers, *labels, *tallies), (*rows.values, *rows.labels), strict=True))
        for column in filter(_surroundings.is_unit_column, tallies if thorough else ()):
            _surroundings.read_units(results, cells[column], rows.lines)
        for own, roles, scales in found:
            arrays = {role: cells[column] for role, column in roles.items()}
            for column, tally in tallies.items():
                if tally.only_sides:
                    tally.add(arrays, cells[column])
            if "time" in arrays and arrays["time"].dtype.kind == "f":
                results.facts.last_time = float(arrays["time"].max(initial=results.facts.last_time or 0)) or None
            marks = _surroundings.read_frames(results, arrays) if thorough else {}
            results.add({**arrays, **marks, **own, "line": rows.lines}, scales)
    if thorough and reader.count < stated_rows(table):
        results.facts.all_nodes = False
    results.facts.read_other_faces(tallies.values(), table.preamble)
    if unused:
        shown = ", ".join(str(column).removeprefix("column ") for column in unused[:12])
        results.note(f"Columns of {results.file.name} that are not used: {shown}{', …' if unused[12:] else ''}.")
    results.notes += reader.notes
    results.skipped = reader.skipped
