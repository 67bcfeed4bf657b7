"""Miner's sum as a table, from which a checker can redo it."""

import math

import numpy as np

from checker.evaluation import ProcedureCall, ProcedureResult
from checker.formula import FACTOR, Quantity, measure_text, parse_unit
from checker.numerics import FloatArray
from checker.procedures.cycle_counting import Spectrum
from checker.procedures.stress_life._sums import DutyCycles, of_all, of_block
from checker.results import Cell, Prose, Table

_MOST_ROWS = 32
_CLASSES = 16
_MPA = parse_unit("MPa")
_HEADINGS = ("Cycles $n$", "Amplitude", "Mean", "Equivalent amplitude", "Life $N$", "Damage $n$/$N$")


def table(call: ProcedureCall) -> ProcedureResult:
    cycles: Spectrum = call["cycles"]
    scale, passes = float(call["scale"]), float(call["passes"])
    if isinstance(cycles, DutyCycles):
        cycles = _worse_of_each(call, cycles, scale)
    count = cycles.count * (passes if math.isfinite(passes) else 1)
    stresses = [scale * cycles.amplitude, scale * cycles.mean, of_all(call, cycles, "equivalent", scale)]
    damage = np.zeros(len(cycles)) if call["harmless"] else count * of_all(call, cycles, "term", scale)

    times = measure_text(Quantity(scale, FACTOR), "SI")
    loads = "the given loads" if scale == 1 else f"{times} times the given loads"
    title = f"Miner's sum at {loads}, over {'the required life' if math.isfinite(passes) else 'one pass'}."
    if call["at_limit"]:
        title += " The worst cycle just reaches the fatigue limit, and any more load does at least this damage."
    labels: list[Cell]
    if len(cycles) > _MOST_ROWS:
        count, stresses, damage = _in_classes(count, stresses, damage)
        heading, labels = "Class", [str(number + 1) for number in range(len(count))]
        title += (
            " The cycles are classed by equivalent amplitude. A class shows their average stresses and exact damage."
        )
    elif isinstance(cycles, DutyCycles):
        heading, labels = "Level", list(cycles.names)
    else:
        heading, labels = "Block", [str(number + 1) for number in range(len(count))]

    lives = np.divide(count, damage, out=np.full(len(count), math.inf), where=damage > 0)
    rows: list[tuple[Cell, ...]] = [
        (label, _number(applied), *(Quantity(float(part), _MPA) for part in parts), _number(life), _number(done))
        for label, applied, life, done, *parts in zip(labels, count, lives, damage, *stresses, strict=True)
    ]
    rows.append(("Sum", _number(count.sum()), "", "", "", "", _number(damage.sum())))
    listed = Table(Prose(title.removesuffix(".")), tuple(map(Prose, (heading, *_HEADINGS))), tuple(rows))
    return ProcedureResult({"sum": damage.sum()}, tables=(listed,))


def _worse_of_each(call: ProcedureCall, cycles: DutyCycles, scale: float) -> DutyCycles:
    other = cycles.other or cycles
    own_stress, other_stress = (of_block(call, either, "equivalent", scale) for either in (cycles, other))
    worse = (other_stress > own_stress) & ~np.isclose(other_stress, own_stress, rtol=1e-9, atol=0)
    amplitude, mean = np.where(worse, other.amplitude, cycles.amplitude), np.where(worse, other.mean, cycles.mean)
    return DutyCycles(amplitude, mean, cycles.count, tuple(np.where(worse, other.names, cycles.names).tolist()))


def _number(value: float) -> Quantity:
    return Quantity(float(value))


def _in_classes(
    count: FloatArray, stresses: list[FloatArray], damage: FloatArray
) -> tuple[FloatArray, list[FloatArray], FloatArray]:
    """Equal classes of the last of the stresses, from the highest down. An unbounded one has a class of its own."""
    equivalent = stresses[-1]
    bounded = np.isfinite(equivalent)
    highest = equivalent.max(where=bounded, initial=0.0) or 1.0
    index = np.where(bounded, 1 + np.minimum((1 - equivalent / highest) * _CLASSES, _CLASSES - 1), 0).astype(np.intp)
    totals = np.bincount(index, count)
    used = totals > 0
    averages: list[FloatArray] = [np.bincount(index, count * stress)[used] / totals[used] for stress in stresses]
    return totals[used].astype(float), averages, np.bincount(index, damage)[used].astype(float)
