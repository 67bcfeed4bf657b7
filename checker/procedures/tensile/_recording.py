"""The load and the deformation of a tensile test, in internal units."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from checker.evaluation import ProcedureCall, ProcedureResult
from checker.inputs.tables import Column, DataTable, Rows
from checker.numerics import FloatArray, IntArray
from checker.procedures.specimen_tables import strain_scale

OTHER_WORDS = (
    r"true|wahre?|log\w*|ln|natural|hencky|cauchy"
    r"|plastic|transverse|lateral|width|diameter|thickness|rate|time|speed|modulus|command|setpoint"
)
"""A column with one of these in its heading is neither the load nor the deformation."""
_UNITS = {"force": "N", "stress": "MPa", "extension": "mm"}


class Channel(NamedTuple):
    role: str
    column: Column
    values: FloatArray
    """As the numbers stand in the file."""


@dataclass(frozen=True)
class Recording:
    table: DataTable
    load_role: str
    deformation_role: str
    load: FloatArray
    deformation: FloatArray
    """It may be shorter than the load, where the extensometer was taken off."""
    unitless: bool


def require_tension(table: DataTable, load: FloatArray) -> None:
    if not len(load) or load.max() <= abs(load.min()):
        raise table.error(None, "the load is mostly negative or zero. In a tensile test it is positive.")


def _require_usable(
    table: DataTable, call: ProcedureCall, load: FloatArray, deformation: FloatArray, lines: IntArray
) -> None:
    fewest = int(call["fewest_points"])
    if len(deformation) < fewest:
        raise table.error(
            None, f"the curve has {len(deformation)} points, which are too few. It needs {fewest} or more."
        )
    require_tension(table, load)
    if len(load) < call["spike_points"]:
        return
    peak = int(load.argmax())
    for width in range(1, int(call.get("spike_width") or 1) + 1):
        for first in range(max(peak - width + 1, 0), min(peak, len(load) - width) + 1):
            beside = [load[row] for row in (first - 1, first + width) if 0 <= row < len(load)]
            if beside and load[first : first + width].min() > call["spike_ratio"] * max(beside):
                what, rows = ("one reading", "row") if width == 1 else (f"{width} readings", "rows")
                message = f"the largest load is a spike of {what}, which would count as the strength."
                raise table.error(int(lines[first]), f"{message} Remove the {rows}.")


def recorded(
    call: ProcedureCall,
    table: DataTable,
    load: Channel,
    deformation: Channel,
    rows: Rows,
    remarks: Sequence[str],
    from_crosshead: bool,
) -> ProcedureResult:
    """Give the largest reading of each channel. Other procedures take the whole record from here."""
    role = deformation.role
    for name in (*_UNITS, "strain"):
        if name not in (load.role, role) and call.get(f"{name}_unit"):
            message = f"{name}_unit would have no effect, because {load.role} and {role} are read. Remove it."
            raise table.error(None, message)

    def scale(channel: Channel) -> float | None:
        key = f"{channel.role}_unit"
        if channel.role == "strain":
            return strain_scale(table, channel.column, call.get(key))
        return table.scale(channel.column, _UNITS[channel.role], call.get(key), key)

    loads, unit = load.values * (scale(load) or 1), scale(deformation)
    stretch = deformation.values * (unit or 1)
    _require_usable(table, call, loads, stretch, rows.lines)
    read = f"Of {len(loads)} rows, {load.column} is read as the {load.role}, and {deformation.column} as the {role}."
    notes = [read, *rows.notes]
    if unit is None:
        notes.append("The strain has no unit, and is read as a fraction.")
    if len(stretch) < len(loads):
        notes.append(f"The {role} ends at line {rows.lines[len(stretch) - 1]}. Later rows count for the strength only.")
    whole = Recording(table, load.role, role, loads, stretch, unit is None)
    values = {load.role: loads.max(), role: stretch.max(), "from_crosshead": from_crosshead, "whole": whole}
    return ProcedureResult(values, notes=(*notes, *remarks))
