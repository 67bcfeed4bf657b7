"""The one reader of tables: stresses, tensile curves, strengths, growth data and sequences.

    table = read_table(file)
    load = table.find("load", "force", setting="columns.load", chosen=...)
    rows = table.read([load])
    newtons = rows.values[0] * table.scale(load, "N", given=...)

Every error is an InputError that names the line. Nothing is parsed twice for one case.
"""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import chain

import numpy as np

from checker.errors import InputError
from checker.formula import FormulaError, Unit, is_unit, parse_unit
from checker.inputs import DataFile
from checker.inputs.tables._cells import folded, number
from checker.inputs.tables._decimals import find_decimal_mark
from checker.inputs.tables._layout import Column, Layout, find_layout
from checker.inputs.tables._rows import RowReader, Rows
from checker.text import listed

__all__ = ["Column", "DataTable", "Rows", "column_scale", "find_column", "read_table"]

_REMARK = re.compile(r"(?!.*pascal)(?:[a-z ]{5,}|avg.*|top|mid)", re.IGNORECASE)


def read_table(file: DataFile, *, matrix: bool = False) -> DataTable:
    """Open a table. With `matrix`, the header may hold numbers, and may lack the cell above the first column."""

    def read() -> DataTable:
        layout = find_layout(file, matrix)
        return DataTable(file, layout, layout.columns, find_decimal_mark(file, layout))

    return file.once(("table", matrix), read)


@dataclass(frozen=True)
class DataTable:
    file: DataFile
    layout: Layout
    columns: tuple[Column, ...]
    mark: str

    @property
    def preamble(self) -> tuple[str, ...]:
        """The titles and comments above the table."""
        return tuple(text for _, text in self.layout.above)

    def error(self, line: int | None, message: str) -> InputError:
        return self.file.error(line, message)

    def number(self, text: str) -> float | None:
        """A heading, or a part of one, as a number."""
        return number(text.strip(), self.mark)

    def find(self, *names: str, chosen: str | None = None, setting: str = "columns") -> Column | None:
        """The column that the case has `chosen` at the key `setting`, by name or by number from 1; else the one with
        the first of `names` that any column has. Letter case, punctuation and the unit do not count."""
        line = self.layout.header_line or self.layout.start
        if chosen is not None:
            return find_column(self.file, self.columns, chosen, setting, line)
        return next(filter(None, (_named(self.file, self.columns, name, setting, line) for name in names)), None)

    def only(self, *names: str, chosen: str | None = None, setting: str = "column") -> Column:
        """As `find`; failing that, the table's one column of numbers."""
        numeric = [column for column in self.columns if column.numeric]
        found = self.find(*names, chosen=chosen, setting=setting) or (numeric[0] if len(numeric) == 1 else None)
        if found is None:
            raise self.lacks("single column of numbers", setting)
        return found

    def lacks(self, what: str, setting: str, other: str = "") -> InputError:
        """The error for a column that is needed and not found. `other` names another setting that would serve."""
        return _lacking(self.file, self.columns, what, setting, self.layout.header_line or self.layout.start, other)

    def unit(self, column: Column) -> Unit | None:
        """The unit in the header or the units row, if any."""
        return _unit(self.file, column, self.layout.header_line)

    def scale(self, column: Column, like: str, given: float | None = None, setting: str = "unit") -> float:
        """What turns the column's numbers into internal units. `like` is any unit of the right dimension, and
        `given` the value of the case's input of kind `unit`, at the key `setting`."""
        return column_scale(self.file, column, like, given, setting, self.layout.header_line)

    def stream(self, columns: Sequence[Column], labels: Sequence[Column] = (), thorough: bool = False) -> RowReader:
        """Yield the rows, a block at a time. The reader's `notes` are complete after the last block.

        `thorough` also refuses another header in a comment, and an extreme at the foot that no row reaches.
        """
        return RowReader(self.file, self.layout, self.mark, columns, labels, thorough=thorough)

    def texts(self, beside: Column, columns: Sequence[Column]) -> list[list[str]]:
        """Return the cells of these columns as text, for the rows that `read` gives for the column `beside`."""

        def read() -> list[list[str]]:
            # As numbers, the cells could not be empty.
            parts = list(self.stream([beside], [replace(column, numeric=False) for column in columns]))
            cells = map(chain.from_iterable, zip(*(part.labels for part in parts), strict=True))
            return [[cell if isinstance(cell, str) else f"{cell:g}" for cell in column] for column in cells]

        return self.file.once(("texts", beside, *columns), read) if columns else []

    def read(self, columns: Sequence[Column], may_end: Sequence[Column] = ()) -> Rows:
        """All rows of these columns. One in `may_end` may be empty from some row to the last, and is NaN there."""

        def read() -> Rows:
            reader = RowReader(self.file, self.layout, self.mark, columns, may_end=may_end)
            parts = list(reader)
            values = tuple(map(np.concatenate, zip(*(part.values for part in parts), strict=True)))
            for array in values:
                array.flags.writeable = False
            return Rows(values, np.concatenate([part.lines for part in parts]), notes=reader.notes)

        return self.file.once(("rows", self.layout.start, tuple(columns), tuple(may_end)), read)


def find_column(file: DataFile, columns: Sequence[Column], chosen: str, setting: str, line: int | None) -> Column:
    found = _named(file, columns, chosen, setting, line)
    found = found or next((column for column in columns if str(column.index + 1) == chosen), None)
    if found is None:
        raise _lacking(file, columns, f"column '{chosen[:60]}'", setting, line)
    return found


def _named(file: DataFile, columns: Sequence[Column], name: str, setting: str, line: int | None) -> Column | None:
    plain = folded(name)
    found = [column for column in columns if column.heading and column.heading == name] or [
        column for column in columns if plain in {folded(column.name), folded(column.heading)} - {""}
    ]
    if len(found) > 1:
        places = listed((str(column.index + 1) for column in found[:20]), "and")
        hint = f"Set {file.setting(setting)} to the number of one."
        raise file.error(line, f"columns {places} are all called '{name}'. {hint}")
    return found[0] if found else None


def _lacking(
    file: DataFile, columns: Sequence[Column], what: str, setting: str, line: int | None, other: str = ""
) -> InputError:
    names = [f"'{column.heading[:40]}'" for column in columns[:20] if column.heading]
    has = f"Its columns are {listed(names, 'and')}" if names else f"It has {len(columns)} columns and no header"
    hint = f"Set {other}{file.setting(setting)} to a column's name, or its number from 1."
    return file.error(line, f"the table has no {what}. {has}. {hint}")


def _unit(file: DataFile, column: Column, line: int | None) -> Unit | None:
    try:
        return parse_unit(column.unit) if column.has_unit else None
    except FormulaError as error:
        raise file.error(line, f"in {column}, {error} Fix the header.") from None


def column_scale(
    file: DataFile, column: Column, like: str, given: float | None, setting: str, line: int | None
) -> float:
    wanted, key = parse_unit(like), file.setting(setting)
    # Brackets may hold a remark. It is taken for one only where the case states the unit.
    remark = given is not None and bool(_REMARK.fullmatch(column.unit)) and not is_unit(column.unit)
    unit = None if remark else _unit(file, column, line)
    if unit is None:
        if given is None:
            raise file.error(line, f"{column} has no unit. Set {key} to the file's unit, such as {like or '%'}.")
        return float(given)
    if unit.dimension != wanted.dimension:
        raise file.error(line, f"{column} is in {column.unit}, but {wanted.dimension} is needed. Check the column.")
    if given is not None and not math.isclose(given, unit.scale, rel_tol=1e-9):
        raise file.error(line, f"{column} is in {column.unit}, but {key} names another unit. Remove or fix {key}.")
    return unit.scale
