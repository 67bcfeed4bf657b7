"""Read load cases from a spreadsheet: a row for each, and a column for each parameter."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from checker.case._load_cases import LOAD_CASES, MAX_LOAD_CASES, TABLE_FIELDS, LoadCase
from checker.errors import Diagnostic, InputError
from checker.formula import NUMBER, PLAIN, FormulaError, Number, Unit, parse_quantity, parse_unit, require_same_rate
from checker.inputs import DataFile, Field, FieldEntry, Form, MappingNode, ReadContext, plain_data
from checker.inputs.tables import Column, TextRows, folded, number, read_text_rows
from checker.rulepack import REQUIRED, SERVICE_TEMPERATURE
from checker.text import did_you_mean

_FORM = Form(TABLE_FIELDS)
_ID_HEADINGS = ("id", "loadcase", "loadcaseid", "case", "caseid", "lc", "subcase", "lastfall")
_TITLE_HEADINGS = ("title", "description")
_CONDITIONS = {folded(field.key): field for field in (SERVICE_TEMPERATURE, REQUIRED)}
_MOST_ERRORS = 20


def read_load_case_table(
    node: MappingNode, stated: Mapping[str, FieldEntry], context: ReadContext
) -> tuple[tuple[LoadCase, ...], tuple[str, ...], tuple[str, ...]]:
    """The load cases, notes on how the file was read, and the keys whose columns are ignored. Raises InputError."""
    fields = _FORM.read(node, LOAD_CASES.key, context)
    if fields.broken or len(stated) < len(context.parameters):
        raise InputError
    file: DataFile = fields.content("file")
    ignored = plain_data(fields.content("ignore")) if "ignore" in fields.entries else []
    ignored = [str(name) for name in (ignored if isinstance(ignored, list) else [ignored])]

    def is_heading(name: str) -> bool:
        return name in stated or folded(name) in (*_ID_HEADINGS, *_TITLE_HEADINGS, *_CONDITIONS)

    table = read_text_rows(file, is_heading, MAX_LOAD_CASES)
    if table is None or not table.rows:
        cause = "no header names a parameter of the case" if table is None else "the table has no rows"
        raise file.error(None, f"{cause}. Give it a column of ids, and a column for each parameter, such as F (kN).")
    reader = _TableReader(table, stated, ignored)
    notes = list(file.guesses)
    unread = []
    for column in table.layout.columns:
        if (column.name in ignored or column.heading in ignored) and (field := reader.field_of(column)):
            unread.append(field.key)
            notes.append(f"In {file.name}, {column} is not read, so {field.key} keeps the case's value.")
    if table.layout.above:
        notes.append(f"In {file.name}, the lines above the header on line {table.layout.header_line} are not read.")
    return reader.load_cases(), tuple(notes), tuple(unread)


def _as_shown(cell: str) -> str:
    """A workbook's number is read as 1.1e0, so that its decimal mark is certain. The sheet shows 1.1."""
    return re.sub(r"^(-?\d+[.,]\d+)e0$", r"\1", cell)


class _TableReader:
    def __init__(self, table: TextRows, stated: Mapping[str, FieldEntry], ignored: Sequence[str]) -> None:
        self._table, self._file, self._stated = table, table.file, stated
        columns = [
            column
            for column in table.layout.columns
            if column.heading not in ignored and column.name not in ignored
            if column.heading or any(cells[column.index] for cells in table.rows.values())
        ]
        self._fields = {column: field for column in columns if (field := self.field_of(column))}
        words = [column for column in columns if column not in self._fields]
        self._title = next((column for column in words if folded(column.name) in _TITLE_HEADINGS), None)
        named = next((column for column in words if folded(column.name) in _ID_HEADINGS), None)
        first = columns[0] if columns and columns[0] in words and not self._may_be_load(columns[0]) else None
        ids = named or first
        if ids is None or not self._fields:
            raise self._header_error("the table needs a column of ids, headed `id`, and a column for a parameter.")
        self._id = ids
        self._refuse_unknown([column for column in words if column not in (self._id, self._title)])
        self._units = {column: self._unit(column, field) for column, field in self._fields.items()}
        self._mark = table.decimal_mark(list(self._fields))

    def field_of(self, column: Column) -> Field | None:
        """A parameter's name is matched in its letter case, since M and m may both exist."""
        name = column.heading if column.heading in self._stated else column.name
        return self._stated[name].field if name in self._stated else _CONDITIONS.get(folded(column.name))

    def _may_be_load(self, column: Column) -> bool:
        """Whether the heading or the cells look like those of a parameter for which no other column stands."""
        absent = {name: entry.field for name, entry in self._stated.items() if entry.field not in self._fields.values()}
        if column.unit or column.name.casefold() in map(str.casefold, absent):
            return True
        try:
            units = [parse_quantity(cells[column.index])[1] for cells in self._table.rows.values()]
        except FormulaError:
            return False
        dimensions = [field.unit.dimension for field in absent.values()]
        return all(unit.text and unit.dimension in dimensions for unit in units)

    def _header_error(self, message: str) -> InputError:
        return self._file.error(self._table.layout.header_line, message)

    def _refuse_unknown(self, columns: Sequence[Column]) -> None:
        """A load under a misspelt heading must not be left at its default."""
        if columns:
            hint = did_you_mean(columns[0].name, self._stated)
            fix = f"Define it under parameters, or list it in {self._file.setting('ignore')}."
            raise self._header_error(f"{columns[0]} is no parameter of the case.{hint} {fix}")
        keys = [field.key for field in self._fields.values()]
        if twice := next((key for key in keys if keys.count(key) > 1), None):
            raise self._header_error(f"two columns give {twice}. Keep one of them.")

    def _unit(self, column: Column, field: Field) -> Unit | None:
        if column.unit in ("", "-", "–") or column.heading in self._stated.keys() - {column.name}:
            return None
        try:
            unit = parse_unit(column.unit)
        except FormulaError as error:
            raise self._header_error(f"in {column}, {error}") from None
        if unit.dimension != field.unit.dimension:
            fix = f" Give it in {field.unit.text}, for example." if field.unit.text else ""
            raise self._header_error(f"{column} is {unit.dimension}, but {field.key} is {field.unit.dimension}.{fix}")
        return unit

    def load_cases(self) -> tuple[LoadCase, ...]:
        found: dict[str, LoadCase] = {}
        errors: list[Diagnostic] = []
        for line, cells in self._table.rows.items():
            try:
                load_case = self._load_case(line, cells)
                if found.setdefault(load_case.id, load_case) is not load_case:
                    raise self._file.error(line, f"another row has the id '{load_case.id[:60]}'. Give each its own.")
            except InputError as error:
                errors.extend(error.diagnostics)
        if errors:
            raise InputError(errors[:_MOST_ERRORS])
        return tuple(found.values())

    def _load_case(self, line: int, cells: list[str]) -> LoadCase:
        if not cells[self._id.index]:
            raise self._file.error(line, f"the cell in {self._id} is empty. Give each load case an id.")
        parameters: dict[str, FieldEntry] = {}
        conditions: dict[str, FieldEntry] = {}
        for column, field in self._fields.items():
            is_condition = field is REQUIRED or field is SERVICE_TEMPERATURE
            if cells[column.index] or not is_condition:
                (conditions if is_condition else parameters)[field.key] = self._entry(line, column, cells[column.index])
        title = cells[self._title.index] if self._title else ""
        row = f"{self._file.name}, line {line}"
        return LoadCase(_as_shown(cells[self._id.index]), _as_shown(title), parameters, conditions, row)

    def _entry(self, line: int, column: Column, cell: str) -> FieldEntry:
        field = self._fields[column]
        try:
            value, unit, typed = self._quantity(cell, self._units[column])
            if unit.dimension != field.unit.dimension:
                raise FormulaError(
                    f"'{cell[:40]}' has no unit. Add it to the heading, such as {field.key} ({field.unit.text})."
                    if unit.dimension == NUMBER
                    else f"'{cell[:40]}' is {unit.dimension}, but {field.unit.dimension} is needed."
                )
            require_same_rate(unit.dimension, field.unit.dimension)
            if cause := field.outside(value):
                raise FormulaError(f"'{cell[:40]}' is not possible: {cause}.")
        except FormulaError as error:
            raise self._file.error(line, f"in {column}, {error}") from None
        return FieldEntry(field, self._file.key, self._file.location, typed, "", Number(value, typed, unit))

    def _quantity(self, cell: str, unit: Unit | None) -> tuple[float, Unit, str]:
        """The value in internal units, its unit, and the cell with that unit."""
        plain = number(cell, self._mark)
        if plain is not None:
            unit = unit or PLAIN
            return unit.to_internal(plain), unit, f"{_as_shown(cell)} {unit.text}".strip()
        if not cell:
            raise FormulaError("the cell is empty. Fill it in; write 0 for no load.")
        try:
            value, own = parse_quantity(cell)
        except FormulaError:
            value, own = 0.0, PLAIN
        if not own.text:
            mark = "point" if self._mark == "." else "comma"
            raise FormulaError(f"'{cell[:40]}' is not a number with a decimal {mark}. Correct the cell.")
        return value, own, cell
