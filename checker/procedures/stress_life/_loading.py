"""Read the cycles of a stress-life check: from a sequence of multipliers, a history of stresses, or blocks."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from checker.errors import InputError
from checker.evaluation import ProcedureCall, ProcedureResult
from checker.formula import NUMBER, STRESS, Dimension, FormulaError, parse_quantity
from checker.inputs import MappingNode, SequenceNode, YamlNode, as_typed
from checker.inputs.tables import Column, DataTable, read_table
from checker.numerics import FloatArray
from checker.procedures.cycle_counting import LoadSequence, Spectrum, rainflow_spectrum, read_sequence
from checker.procedures.specimen_tables import best_column, chosen_column, heading_matches
from checker.procedures.stress_life._columns import MEAN, cycles_column, stress_column

_NO_CYCLE = "the values never change, so there is no cycle. Give both peaks and valleys."
_LABELS = r"block|step|level|class|bin|no|nr|id|row|index|case"
_BLOCK_KEYS = {"amplitude": STRESS, "range": STRESS, "mean": STRESS, "cycles": NUMBER}
_BLOCK = "each block holds amplitude or range, cycles, and perhaps mean. Write {amplitude: 100 MPa, cycles: 5000}."


def _result(cycles: Spectrum, scale: float = 1.0, notes: tuple[str, ...] = (), **more: bool) -> ProcedureResult:
    if scale != 1:
        cycles = replace(cycles, amplitude=abs(scale) * cycles.amplitude, mean=scale * cycles.mean)
    amplitude = cycles.amplitude.max()
    mean = cycles.mean[cycles.amplitude == amplitude].max()
    values = {"cycles": cycles, "count": cycles.count.sum(), "amplitude": amplitude, "mean": mean}
    return ProcedureResult(values | more, notes=notes)


def _counted(call: ProcedureCall, convert: Callable[[LoadSequence], FloatArray], *keys: object) -> ProcedureResult:
    """Count a file once for each reading of it, which `keys` tell apart."""
    file = call["file"]

    def count() -> ProcedureResult:
        loads = read_sequence(file, call)
        cycles = rainflow_spectrum(convert(loads))
        if not len(cycles):
            raise file.error(None, _NO_CYCLE)
        return _result(cycles, notes=loads.notes)

    chosen = (call.get(name) for name in ("column", "max_column", "min_column", "cycles_column"))
    counted: ProcedureResult = file.once(("rainflow spectrum", *keys, *chosen), count)
    return counted


def _items(node: YamlNode, key: str) -> list[YamlNode]:
    if not isinstance(node, SequenceNode) or not node.items:
        raise InputError.at(node.location, key, "this must be a list. Write it in [ ], or give a file.")
    return list(node.items)


def _number(node: YamlNode, key: str, wanted: Dimension) -> float:
    try:
        value, unit = parse_quantity(as_typed(node))
    except FormulaError:
        raise InputError.at(node.location, key, "this list takes no formula or word. Write a number.") from None
    if unit.dimension != wanted:
        raise InputError.at(node.location, key, f"this is {unit.dimension}, but {wanted} is needed. Check its unit.")
    return value


def listed_multipliers(node: YamlNode, key: str) -> FloatArray:
    return np.array([_number(item, key, NUMBER) for item in _items(node, key)])


def listed_groups(node: YamlNode, key: str) -> list[dict[str, float]]:
    """Read a list of mappings of plain numbers. An item of another form gives an empty one."""
    groups = (item.values if isinstance(item, MappingNode) else {} for item in _items(node, key))
    return [{name: _number(value, f"{key}.{name}", NUMBER) for name, value in group.items()} for group in groups]


def multipliers(call: ProcedureCall) -> ProcedureResult:
    if (node := call.get("values")) is not None:
        key = "sequence.values"
        cycles = rainflow_spectrum(listed_multipliers(node, key))
        if not len(cycles):
            raise InputError.at(node.location, key, _NO_CYCLE)
        return _result(cycles)
    return _counted(call, LoadSequence.multipliers)


def history(call: ProcedureCall) -> ProcedureResult:
    unit = call.get("unit")
    counted = _counted(call, lambda loads: loads.scaled("MPa", unit), "stresses", unit)
    return _result(counted.values["cycles"], call["scale"], counted.notes)


def spectrum(call: ProcedureCall) -> ProcedureResult:
    if (node := call.get("blocks")) is not None:
        blocks = _items(node, "spectrum.blocks")
        amplitude, mean, count = np.array([_block(block) for block in blocks]).T
        has_means = any(isinstance(block, MappingNode) and "mean" in block.values for block in blocks)
        return _result(Spectrum(amplitude, mean, count), call["scale"], has_means=has_means)
    table = read_table(call["file"])
    (stresses, to_amplitude), counts = stress_column(table, call), cycles_column(table, call)
    means = _mean_column(table, call, [stresses, counts])
    columns = [stresses, counts, *filter(None, [means])]
    if len(set(columns)) < len(columns):
        raise table.error(table.layout.header_line, "one column stands for two things. Set columns to name each.")
    rows = table.read(columns)
    for column, values in zip(columns[:2], rows.values, strict=False):
        if (negative := values < 0).any():
            row = int(negative.argmax())
            raise table.error(
                int(rows.lines[row]), f"{column} holds {values[row]:g}, but cannot be negative. Correct it."
            )
    amplitude, count = rows.values[0] * to_amplitude, rows.values[1]
    mean = rows.values[2] * table.scale(means, "MPa", call.get("unit")) if means else 0 * amplitude
    used = count > 0
    if not used.any():
        raise table.error(None, f"{counts} holds only zeros, so there is no cycle. Check the column.")
    notes = list(rows.notes)
    if not used.all():
        notes.append(f"In {table.file.name}, the rows without a cycle are left out: {np.sum(~used)} of {len(used)}.")
    cycles = Spectrum(amplitude[used], mean[used], count[used])
    return _result(cycles, call["scale"], tuple(notes), has_means=means is not None)


def _mean_column(table: DataTable, call: ProcedureCall, taken: list[Column]) -> Column | None:
    """Any other column of numbers may be a mean stress or a ratio under another name, unless the case names its own."""
    chosen = chosen_column(table, call, ("mean",))
    if chosen:
        return chosen[1]
    others = [column for column in table.columns if column not in taken]
    if named := [column for column in others if heading_matches(column, MEAN)]:
        return best_column(table, [named], "mean stress", "columns.mean")
    unread = [column for column in others if column.numeric and (column.unit or not heading_matches(column, _LABELS))]
    if unread and call.get("cycles_column") is None:
        hint = (
            f"If it is the mean stress, set {table.file.setting('columns.mean')}. "
            f"If it does not matter, set {table.file.setting('columns.cycles')}, which leaves other columns unread."
        )
        raise table.error(table.layout.header_line, f"it is not clear what {unread[0]} holds. {hint}")
    return None


def _block(node: YamlNode) -> tuple[float, float, float]:
    given = node.values if isinstance(node, MappingNode) else {}
    if given.keys() - {"mean"} not in ({"amplitude", "cycles"}, {"range", "cycles"}):
        raise InputError.at(node.location, "spectrum.blocks", _BLOCK)
    values = {key: _number(value, f"spectrum.blocks.{key}", _BLOCK_KEYS[key]) for key, value in given.items()}
    amplitude = values["range"] / 2 if "range" in values else values["amplitude"]
    if amplitude < 0 or values["cycles"] <= 0:
        message = "the stress cannot be negative, and the cycles must be above zero. Correct the block."
        raise InputError.at(node.location, "spectrum.blocks", message)
    return amplitude, values.get("mean", 0.0), values["cycles"]
