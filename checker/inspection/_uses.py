"""What a data file can serve as. Each use runs the reader that a case would run."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

from checker.errors import InputError
from checker.formula import STRESS
from checker.inputs import DataFile
from checker.inputs.fe import COMPONENTS, PRINCIPAL, SIZES, VON_MISES, read_results
from checker.inputs.tables import Column, DataTable, read_table
from checker.procedures.cycle_counting import count_cycles, read_sequence
from checker.procedures.specimen_tables import dimension_of, heading_matches
from checker.procedures.strain_life import fatigue_columns
from checker.procedures.suspensions import find_suspensions
from checker.procedures.tensile import SensorTests, choose_channels
from checker.procedures.weibull import strength_column
from checker.rulepack import PROCEDURES

NEEDED = "?"
"""Stands for a value that only the engineer knows."""
_MOST_STEPS = 12

Settings = dict[str, "str | int | Settings"]


@dataclass
class Reading:
    """How one use reads the file."""

    key: str
    """Where the settings stand in a case."""
    settings: Settings
    columns: dict[str, Column]
    facts: dict[str, str] = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    likely: bool = True
    """Many tables could be read in this way. Unless the file points to it, it is shown only when asked for."""


def _stresses(file: DataFile, array: str | None) -> Reading:
    settings: Settings = {"field": array} if array else {}
    try:
        results = read_results(file, None, {}, array, revised=True, thorough=True)
    except InputError as error:
        if file.setting("unit") not in error.diagnostics[0].message:
            raise
        results, settings["unit"] = read_results(file, 1.0, {}, array, revised=True, thorough=True), NEEDED
    steps = [title for title in results.store.steps if title]
    facts = {"Format": results.form, "Points": str(results.store.count)}
    if steps:
        more = "; …" if len(steps) > _MOST_STEPS else ""
        facts["Steps"] = f"{len(steps)}: {'; '.join(steps[:_MOST_STEPS])}{more}"
    if unread := results.facts.unread_tables:
        facts["Not judged"] = "; ".join(f"{kind} (line {line})" for kind, line in unread.items())
    order = {role: rank for rank, role in enumerate((*COMPONENTS, *PRINCIPAL, VON_MISES, *SIZES))}
    columns = dict(sorted(results.columns.items(), key=lambda item: order.get(item[0], len(order))))
    return Reading("stress", settings, columns, facts, tuple(results.notes))


def _tensile_test(file: DataFile) -> Reading:
    table, declared = read_table(file), PROCEDURES["tensile_file.channels"].arguments
    tests = SensorTests._make(declared[name].default for name in SensorTests._fields)
    found = choose_channels(table, {"section_given": True, "thorough": True}, tests)
    columns = {channel.role: channel.column for channel in (found.load, found.deformation)}
    settings: Settings = {"columns": _names(table, columns)}
    settings |= {f"{role}_unit": NEEDED for role, column in columns.items() if not column.unit}
    settings |= {key: NEEDED for role, key in (("force", "area"), ("extension", "gauge_length")) if role in columns}
    notes = list(found.notes)
    if found.from_crosshead:
        # Where both columns are named, the others are not compared with them.
        settings["measured_by"] = "crosshead"
        notes.append(f"The {found.deformation.role} seems to be the crosshead's, which gives too low a modulus.")
    return Reading("material.tensile_test", settings, columns, notes=tuple(notes))


def _strengths(file: DataFile) -> Reading:
    table = read_table(file)
    column = strength_column(table, None)
    if column.has_unit:
        table.scale(column, "MPa")
    settings: Settings = {"column": _name(table, column)}
    if not column.has_unit:
        settings["unit"] = NEEDED
    likely = heading_matches(column, "strengths?") or (column.has_unit and len(table.columns) == 1)
    reading = Reading("material.weibull", settings, {"strength": column}, likely=likely)
    reading.facts["Specimens"] = str(len(table.read([column]).lines))
    return _with_suspensions(table, column, reading)


def _fatigue_tests(file: DataFile) -> Reading:
    table = read_table(file)
    columns = fatigue_columns(table, {}, with_plastic=True)
    table.read(list(columns.values()))
    settings: Settings = {"columns": _names(table, columns)}
    if any(role.startswith("stress") and not column.has_unit for role, column in columns.items()):
        settings["stress_unit"] = NEEDED
    return _with_suspensions(table, next(iter(columns.values())), Reading("material.strain_life", settings, columns))


def _with_suspensions(table: DataTable, measured: Column, reading: Reading) -> Reading:
    if found := find_suspensions(table, measured, {}):
        reading.columns["status"] = found.column
        reading.settings["status_column"] = _name(table, found.column)
        reading.facts["Did not break"] = str(found.rows.sum())
    return reading


def _sequence(file: DataFile) -> Reading:
    loads = read_sequence(file, {})
    if dimension_of(loads.load_columns[0]) != STRESS:
        loads.multipliers()
    cycles = len(count_cycles(loads.values))
    facts = {"Cycles in one pass": str(cycles), "Loads": f"from {loads.values.min():g} to {loads.values.max():g}"}
    likely = cycles > 1 and not heading_matches(loads.load_columns[0], "strengths?")
    return Reading("sequence", {}, loads.columns, facts, loads.notes, likely)


def _rate_table(file: DataFile) -> Reading:
    table = read_table(file, matrix=True)
    rows = table.read(table.columns)
    columns = {"da/dN": table.columns[0]} | {f"ΔK {column.index}": column for column in table.columns[1:]}
    settings: Settings = {"law": "table", "rate_unit": NEEDED, "K_unit": NEEDED}
    rate, *ranges = table.columns
    likely = (
        bool(ranges)
        and (not rate.heading or heading_matches(rate, "da d ?n"))
        and any(column.heading for column in ranges)
    )
    facts = {"Rows": str(len(rows.lines))}
    return Reading("material.crack_growth", settings, columns, facts, rows.notes, likely and len(rows.lines) > 1)


def _name(table: DataTable, column: Column) -> str | int:
    """A heading that stands twice, or that was garbled by its encoding, is given by its number."""
    unique = sum(other.heading == column.heading for other in table.columns) == 1
    legible = column.heading.isascii() or not table.file.guesses
    return column.heading if column.heading and unique and legible else column.index + 1


def _names(table: DataTable, columns: dict[str, Column]) -> Settings:
    return {role: _name(table, column) for role, column in columns.items()}


def readers(array: str | None) -> dict[str, Callable[[DataFile], Reading]]:
    """Return each use's reader. `array` names the tensor of a VTK file."""
    return {
        "stresses": lambda file: _stresses(file, array),
        "tensile_test": _tensile_test,
        "fatigue_tests": _fatigue_tests,
        "strengths": _strengths,
        "sequence": _sequence,
        "rate_table": _rate_table,
    }
