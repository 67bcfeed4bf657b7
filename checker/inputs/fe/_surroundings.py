"""What stands around the stresses of a table, and shows that they are not all of them, or not what they seem."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from checker.formula import STRESS, is_unit, parse_unit
from checker.inputs.fe._column_names import role_of
from checker.inputs.fe._faces import sides_in
from checker.inputs.fe._facts import MODAL
from checker.inputs.fe._results import STRESSES, FeResults
from checker.inputs.fe._solver_names import with_common_names
from checker.inputs.fe._store import Array, Chunk
from checker.inputs.tables import Column, DataTable, folded, is_number, name_and_unit, number, split

_LONGEST = 300
_WORD = re.compile(r"[^\W_]+")
_NO_STRESS = re.compile(r"strain|err|allow|limit|yield|ratio|factor|margin|util|angle|dir|vect|sign|sg$|_sg|%", re.I)
_MODE = re.compile(r"\bmode\s+\d+\b.*(?:freq|hz\b|value\s*=)|\beigen(?:value|freq|mode)", re.IGNORECASE)
_STEP_TIME = re.compile(r"Step Time\s*=\s*(\S+)")
_NO_TIME = 1e-15
_STATED_UNIT = re.compile(r"(?:\bin\s+|[(\[:=,]\s*)([^\W\d][\w/^²]*)(?=\s*(?:[)\],;.]|$))")


def read_titles(results: FeResults, table: DataTable, roles: Mapping[str, Column]) -> None:
    above = [(line, text[:_LONGEST].strip(' \t,;"#%!')) for line, text in table.layout.above]
    if any(_MODE.search(text) for _, text in above):
        results.facts.modal = True
    if not any(column.has_unit for role, column in roles.items() if role in STRESSES):
        for line, text in above:
            if re.search(r"stress|unit", text, re.IGNORECASE):
                _require_unit(results, line, _STATED_UNIT.findall(text))
    if table.file.settings.keys().isdisjoint(("header_line", "first_line")):
        _refuse_table_above(table)


def _require_unit(results: FeResults, line: int, names: Sequence[str]) -> None:
    stated = [name for name in names if is_unit(name) and parse_unit(name).dimension == STRESS]
    if results.unit and stated and not any(math.isclose(parse_unit(name).scale, results.unit) for name in stated):
        key = results.file.setting("unit")
        raise results.file.error(line, f"this line says {stated[0]}, but {key} names another unit. Fix one of them.")


def _refuse_table_above(table: DataTable) -> None:
    """A table with other columns would pass for titles."""
    rows = ((line, split(text, table.layout.delimiter)) for line, text in table.layout.above)
    for (line, names), (_, cells) in pairwise(rows):
        columns = [Column(index, name, *name_and_unit(name), True) for index, name in enumerate(names)]
        numbers = [column for column, cell in zip(columns, cells, strict=False) if is_number(cell)]
        if len(numbers) > 1 and any(role_of(column) in STRESSES for column in with_common_names(numbers)):
            lower = table.layout.header_line or table.layout.start
            hint = f"Keep one table to a file, or choose one with {table.file.setting('header_line')}."
            raise table.error(line, f"a table of stresses starts here, and another at line {lower}. {hint}")


def refuse_further_sets(results: FeResults, roles: Mapping[str, Column], unused: Sequence[Column], line: int) -> None:
    """Beside SEQV, a column `SEQV LC2` or `SEQV max` holds stresses that would go unjudged."""
    read = {role for role in roles if role in STRESSES and role not in results.chosen}
    for column in unused if read else ():
        if column.numeric and not sides_in(column.name) and not _NO_STRESS.search(column.heading):
            for role in read.intersection(_roles_within(column)):
                cause = f"{roles[role]} and {column} both seem to hold {role}"
                raise results.file.error(line, f"{cause}. Give each a check of its own, with `columns: {{{role}: …}}`.")


def _roles_within(column: Column) -> Iterator[str | None]:
    """The roles of the first words of a name, and of its last. A name that is known as a whole has no others."""
    words = [] if role_of(with_common_names([column])[0]) else _WORD.findall(column.name)[:8]
    for cut in range(1, len(words)):
        for name in map(" ".join, (words[:cut], words[cut:])):
            yield role_of(replace(column, heading=name, name=name))


def is_unit_column(column: Column) -> bool:
    return not column.numeric and folded(column.name) in ("unit", "units", "stressunit", "stressunits")


def read_units(results: FeResults, cells: Array, lines: Array) -> None:
    for name, row in zip(*np.unique(cells, return_index=True), strict=True):
        _require_unit(results, int(lines[row]), [str(name)])


def read_frames(results: FeResults, rows: Chunk) -> dict[str, Array]:
    """Abaqus describes each frame: `Mode 1: Value = 9.8E4 Freq = 50`, or `Increment 7: Step Time = 0.31`."""
    marks: dict[str, Array] = {}
    for texts in (rows[role] for role in ("step", "increment") if role in rows and rows[role].dtype.kind == "T"):
        distinct, inverse = np.unique(texts, return_inverse=True)
        modal = np.array([bool(_MODE.search(text[:_LONGEST])) for text in distinct])
        if modal.any():
            marks[MODAL] = modal[inverse] | marks.get(MODAL, False)
        if (found := _STEP_TIME.search(texts[-1])) and (time := number(found[1], ".")) and time > _NO_TIME:
            results.facts.last_time = time
    return marks
