"""Choose the load and the deformation among the columns of a tensile test: by name, by unit and by their readings."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from checker.errors import InputError
from checker.evaluation import ProcedureCall, ProcedureResult
from checker.formula import FORCE, LENGTH, NUMBER, STRESS, TIME, Dimension, parse_unit
from checker.inputs.tables import Column, DataTable, Rows, read_table
from checker.numerics import FloatArray
from checker.procedures.specimen_tables import TIME_WORDS, Arguments, chosen_column, dimension_of, heading_matches
from checker.procedures.tensile._recording import OTHER_WORDS, Channel, recorded, require_tension
from checker.procedures.tensile._sensors import SensorTests, agree, attached, moves, proportional
from checker.text import listed

_OTHER = (
    rf"{OTHER_WORDS}|set point|\w*soll\w*|consigne|\w*geschwindigkeit|quer\w*|\w*breite\w*|plastisch\w*|vraie?|real"
    r"|verdader[oa]|rzeczywist\w+|poisson\w*|humidity|temp\w*|error"
)
_FORCE = r"load|force|\w*kraft|carga|fuerza|forza|carico|força|siła|obciążenie|нагрузка|сила|\w*(?:試験力|荷重|载荷)\w*"
_STRESS = r"stress|\w*spannung|contrainte|tensi[oó]ne?|tensão|esfuerzo|sforzo|naprężenie|напряжение|\w*[応应]力\w*"
_STRAIN = r"strain|\w*dehnung|d[eé]forma\w+|odkszta\w+|деформация|töjning|rek|\w*(?:ひずみ|歪|应变)\w*|e|eps\w*|ε"
_EXTENSION = r"extension|elonga\w+|allongement|allungamento|alargamiento|alongamento|\w*längerung|wydłużenie|伸び\w*"
_EXTENSOMETER = r"e[xks]+tens[oó]m\w+|ext ?\d|clip|video|ga[u]?ge|\w*aufnehmer|dms|dic|伸び計\w*|引伸计\w*"
_CROSSHEAD = (
    r"cross ?head|x ?head|stroke|posi[tczç]\w+|displacement|disp|(?<!standard )travel|actuator|piston|grip"
    r"|traver[sz]\w*|(?!standard)\w*weg|d[eé]placement|course|corsa|spostamento|desplazamiento|deslocamento"
    r"|przemieszczenie|перемещение|ход|\w*(?:ストローク|ｽﾄﾛｰｸ|変位|位移)\w*|strain extension"
)
_STRAIN_UNIT = re.compile(r"[%/ε]|strain")
_MOST_COLUMNS = 40


@dataclass
class Channels:
    """The columns that are read, and what their readings show."""

    load: Channel
    deformation: Channel
    rows: Rows
    from_crosshead: bool
    notes: list[str] = field(default_factory=list)


def channels(call: ProcedureCall) -> ProcedureResult:
    table = read_table(call["file"])
    tests = SensorTests._make(call[name] for name in SensorTests._fields)
    columns = (f"{role}_column" for role in ("force", "stress", "extension", "strain"))
    roles = (*columns, "strain_unit", "section_given", "thorough")
    found = table.file.once(("channels", tests, *map(call.get, roles)), lambda: choose_channels(table, call, tests))
    return recorded(call, table, found.load, found.deformation, found.rows, found.notes, found.from_crosshead)


def choose_channels(table: DataTable, arguments: Arguments, tests: SensorTests) -> Channels:
    usable = [column for column in table.columns if column.numeric and not heading_matches(column, _OTHER)]
    chosen_load = chosen_column(table, arguments, ("force", "stress"))
    load_role, loads = (chosen_load[0], [chosen_load[1]]) if chosen_load else _loads(table, arguments, usable)
    taken = set(loads)
    roles = _deformations([column for column in usable if column not in taken], arguments)
    chosen = chosen_column(table, arguments, ("extension", "strain"))
    if chosen and chosen[1] in taken:
        raise table.error(
            None, f"{chosen[1]} is named for both the {load_role} and the {chosen[0]}. Correct `columns`."
        )
    if not roles and not chosen:
        raise table.lacks("column of extension or engineering strain", "columns.extension or columns.strain")
    times = [column for column in table.columns if column.numeric and _is_time(column)]
    machine = _crosshead_columns(roles, logged=bool(times))
    if chosen:
        roles = {chosen[1]: chosen[0]}
    if len(loads) + len(roles) > _MOST_COLUMNS:
        raise table.error(
            table.layout.header_line, f"too many columns could serve. Set {table.file.setting('columns')}."
        )
    # Of several specimens side by side, the others' columns may end at any row, and are not read.
    beside = [*times, *machine] if len(times) <= 1 and not (chosen and chosen_load) else []
    readings, rows = _read(table, list(dict.fromkeys([*loads, *roles, *beside[:_MOST_COLUMNS]])), loads)
    load_column = _agreed(table, {column: readings[column] for column in loads}, load_role, tests)
    load = readings[load_column][~np.isnan(readings[load_column])]
    require_tension(table, load)
    readings = {column: values[: len(load)] for column, values in readings.items()}
    if times and times[0] in readings:
        _refuse_second_test(table, readings[times[0]], load, rows)

    kept = {column: readings[column][: attached(readings[column], load, tests)] for column in roles}
    idle = [] if chosen else [column for column in roles if not _moves(column, kept[column], load, tests)]
    moving = {column: values for column, values in kept.items() if column not in idle}
    if not moving:
        hint = f"Check the order of the rows, or set {table.file.setting('columns.extension or columns.strain')}."
        raise table.error(None, f"no column rises with the load: not {listed(map(str, idle), 'nor')}. {hint}")
    travels = [values[~np.isnan(values)] for column, values in readings.items() if column in machine]
    crosshead = {
        column: column in machine
        or (
            not heading_matches(column, _EXTENSOMETER)
            and any(proportional(values, travel, tests) for travel in travels if len(values) > 2 < len(travel))
        )
        for column, values in moving.items()
    }
    ranks = {column: _rank(column, roles[column], crosshead[column]) for column in moving}
    best = {column: values for column, values in moving.items() if ranks[column] == min(ranks.values())}
    role = roles[next(iter(best))]
    column = _agreed(table, best, role, tests)

    if arguments.get("thorough"):
        _refuse_second_curve(table, readings[column], load, rows)
        if not chosen_load:
            _refuse_true_curve(table, load_role, load_column)

    notes = [f"In {table.file.name}, {other} does not rise with the load, and is passed over." for other in idle]
    if len(kept[column]) < (~np.isnan(readings[column])).sum():
        line = rows.lines[len(kept[column])]
        notes.append(f"From line {line} on, {column} stands still or falls back: the extensometer has come off.")
    found = Channel(load_role, load_column, load), Channel(role, column, kept[column])
    return Channels(*found, rows, crosshead[column], notes)


def _loads(table: DataTable, arguments: Arguments, columns: Sequence[Column]) -> tuple[str, list[Column]]:
    def of(dimension: Dimension, words: str) -> list[Column]:
        return [
            column
            for column in columns
            if dimension_of(column) == dimension or (not dimension_of(column) and heading_matches(column, words))
        ]

    ranks = [("force", of(FORCE, _FORCE)), ("stress", of(STRESS, _STRESS))]
    for role, found in ranks if arguments.get("section_given") else reversed(ranks):
        if found:
            return role, found
    raise table.lacks("column of force or engineering stress", "columns.force or columns.stress")


def _deformations(columns: Sequence[Column], arguments: Arguments) -> dict[Column, str]:
    """Return each column that could be the deformation, with its role."""
    roles = {}
    for column in columns:
        dimension = dimension_of(column)
        stretch = heading_matches(column, f"{_EXTENSION}|{_EXTENSOMETER}")
        if dimension == NUMBER and _STRAIN_UNIT.search(column.unit):
            roles[column] = "strain"
        elif dimension == LENGTH:
            roles[column] = "extension"
        elif not dimension and (heading_matches(column, _STRAIN) or (stretch and arguments.get("strain_unit"))):
            roles[column] = "strain"
        elif not dimension and (stretch or heading_matches(column, _CROSSHEAD)):
            roles[column] = "extension"
    return roles


def _is_time(column: Column) -> bool:
    return dimension_of(column) == TIME or (not column.has_unit and heading_matches(column, TIME_WORDS))


def _crosshead_columns(roles: dict[Column, str], logged: bool) -> dict[Column, None]:
    """A machine's log always holds its own travel. Where none is named so, it is a length such as Extension."""
    others = [column for column in roles if not heading_matches(column, _EXTENSOMETER)]
    named = [column for column in others if heading_matches(column, _CROSSHEAD)]
    lengths = [column for column in others if roles[column] == "extension"]
    if logged and set(named).isdisjoint(lengths):
        named += lengths
    return dict.fromkeys(named)


def _rank(column: Column, role: str, crosshead: bool) -> tuple[bool, ...]:
    """The least is the best: the specimen before the machine, an extensometer by name, a strain, a known name."""
    named = heading_matches(column, f"{_STRAIN}|{_EXTENSION}")
    return crosshead, not heading_matches(column, _EXTENSOMETER), role != "strain", not named


def _read(table: DataTable, columns: list[Column], loads: list[Column]) -> tuple[dict[Column, FloatArray], Rows]:
    # Between spaces an empty cell cannot be seen, so only the last column may end early.
    may_end = [column for column in columns if table.layout.delimiter != " " or column == table.columns[-1]]
    rows = table.read(columns, may_end)
    readings = dict(zip(columns, rows.values, strict=True))
    for column in loads if len(loads) == 1 else ():
        ended = np.isnan(readings[column])
        if ended.any() and (ended[0] or not np.isnan([values[ended] for values in rows.values]).all()):
            message = f"the cell in {column} is empty. Fill it in, or remove the row."
            raise table.error(int(rows.lines[ended.argmax()]), message)
    return readings, rows


def _scale(column: Column) -> float:
    return parse_unit(column.unit).scale if dimension_of(column) else 1.0


def _moves(column: Column, values: FloatArray, load: FloatArray, tests: SensorTests) -> bool:
    least = tests.least_extension if dimension_of(column) == LENGTH else tests.least_strain
    return moves(values * _scale(column), load, least, tests)


def _agreed(table: DataTable, readings: dict[Column, FloatArray], role: str, tests: SensorTests) -> Column:
    """Return the first of several columns that serve equally well, unless they disagree."""
    first, *others = readings
    for other in others:
        if not agree(readings[first] * _scale(first), readings[other] * _scale(other), tests):
            names = listed((f"{column} (number {column.index + 1})" for column in readings), "and")
            hint = f"Set {table.file.setting(f'columns.{role}')} to the name or the number of one."
            raise table.error(table.layout.header_line, f"{names} may each be the {role}, and they disagree. {hint}")
    return first


def _refuse_second_test(table: DataTable, time: FloatArray, load: FloatArray, rows: Rows) -> None:
    """The strength must not be that of the strongest of several specimens."""
    for row in np.flatnonzero(np.diff(time) < 0)[:_MOST_COLUMNS] + 1:
        if 2 * load[row] < min(load[:row].max(), load[row:].max()):
            raise _another_test(table, rows, row, "the time and the load start again")


def _refuse_second_curve(table: DataTable, stretch: FloatArray, load: FloatArray, rows: Rows) -> None:
    """Without a time, the next test shows where the stretch jumps back at a low load, and then rises again."""
    most, earlier = np.maximum.accumulate(stretch - stretch[0])[:-1], np.maximum.accumulate(load)[:-1]
    # In the slack at the start, noise jumps in the same way, but no load has been carried yet.
    carried = (2 * load[1:] < earlier) & (earlier < load.max()) & (2 * earlier > load.max())
    for row in np.flatnonzero(carried & (-2 * np.diff(stretch) > most))[:_MOST_COLUMNS] + 1:
        if 2 * (np.nanmax(stretch[row:]) - stretch[row]) > most[row - 1]:
            raise _another_test(table, rows, row, "the curve starts again")


def _another_test(table: DataTable, rows: Rows, row: int, sign: str) -> InputError:
    hint = f"Keep one test to a file, or set {table.file.setting('last_line')} to {rows.lines[row - 1]}."
    return table.error(int(rows.lines[row]), f"{sign} here. {hint}")


def _refuse_true_curve(table: DataTable, role: str, column: Column) -> None:
    """Its largest stress lies above the tensile strength."""
    if role != "stress" or heading_matches(column, r"eng\w*|nominal"):
        return
    for line, text in table.layout.above:
        if re.search(r"\btrue[ _-](?:stress|curve)", text, re.I) and not re.search(r"\beng|nominal|[:=]", text, re.I):
            hint = f"Export the engineering curve, or name its column in {table.file.setting('columns.stress')}."
            raise table.error(line, f"by this title, {column} holds true stresses. {hint}")
