"""A rule's own formulas, evaluated for each counted cycle."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from checker.evaluation import ProcedureCall, ProcedureResult
from checker.numerics import FloatArray, regula_falsi
from checker.procedures.cycle_counting import Spectrum

_CLASSES = 20
_LEVELS = 400
_SAMPLE = 20_000
"""Cycles, of a long history, on which the search for a multiplier is first made."""


@dataclass(frozen=True, eq=False)
class DutyCycles(Spectrum):
    names: tuple[str, ...]
    other: DutyCycles | None = None
    """What each cycle may be instead. Which of the two is worse depends on the loads, so the greater term counts."""


def _of_each(call: ProcedureCall, cycles: Spectrum, formula: str, scale: float = 1.0) -> Iterator[FloatArray]:
    """Evaluate an argument for each cycle, a block at a time."""
    own = (of_block(call, block, formula, scale) for block in cycles.blocks())
    if isinstance(cycles, DutyCycles) and cycles.other:
        return map(np.maximum, own, _of_each(call, cycles.other, formula, scale))
    return own


def of_block(call: ProcedureCall, block: Spectrum, formula: str, scale: float) -> FloatArray:
    at = call.at(amplitude=scale * block.amplitude, mean=scale * block.mean)
    return np.broadcast_to(np.asarray(at[formula], dtype=float), len(block))


def of_all(call: ProcedureCall, cycles: Spectrum, formula: str, scale: float = 1.0) -> FloatArray:
    return np.concatenate(list(_of_each(call, cycles, formula, scale)))


def _sum_and_greatest(call: ProcedureCall, cycles: Spectrum, scale: float) -> tuple[float, float]:
    blocks = zip(cycles.blocks(), _of_each(call, cycles, "term", scale), strict=True)
    sums, greatest = zip(*(((terms * block.count).sum(), terms.max()) for block, terms in blocks), strict=True)
    return float(np.sum(sums)), float(np.max(greatest))


def convert(call: ProcedureCall) -> ProcedureResult:
    cycles = call.get("cycles")
    if cycles is None:
        return ProcedureResult(
            {"cycles": Spectrum(np.array([call["amplitude"]]), np.array([call["mean"]]), np.ones(1))}
        )
    converted = Spectrum(of_all(call, cycles, "amplitude"), of_all(call, cycles, "mean"), cycles.count)
    return ProcedureResult({"cycles": converted})


def total(call: ProcedureCall) -> ProcedureResult:
    summed, greatest = _sum_and_greatest(call, call["cycles"], call["scale"])
    return ProcedureResult({"sum": summed, "greatest": greatest})


def scale_for_sum(call: ProcedureCall) -> ProcedureResult:
    return ProcedureResult({"scale": scale_reaching(call, call["cycles"])})


def scale_reaching(call: ProcedureCall, cycles: Spectrum) -> float:
    """The term must not fall as the multiplier rises. It may jump, as damage does at a cut-off."""
    if len(cycles) < 10 * _SAMPLE:
        return _search(call, cycles, 1.0, 2.0)
    rows = slice(None, None, stride := len(cycles) // _SAMPLE)
    sample = Spectrum(cycles.amplitude[rows].copy(), cycles.mean[rows].copy(), stride * cycles.count[rows])
    estimate = _search(call, sample, 1.0, 2.0)
    return _search(call, cycles, estimate if 0 < estimate < math.inf else 1.0, 1.02)


def _search(call: ProcedureCall, cycles: Spectrum, start: float, step: float) -> float:
    def residual(scale: float) -> float:
        return float(np.log(_sum_and_greatest(call, cycles, scale)[0] / call["target"]))

    last, at_last = start, residual(start)
    rising = at_last <= 0
    while 0 < (scale := last * step if rising else last / step) < math.inf:
        at_scale = residual(scale)
        if rising and not at_scale <= 0:
            return regula_falsi(residual, last, scale, at_last, at_scale)
        if not rising and at_scale <= 0:
            return regula_falsi(residual, scale, last, at_scale, at_last)
        last, at_last, step = scale, at_scale, min(step * step, 1e10)
    return math.inf if rising else 0.0


def distribution(call: ProcedureCall) -> ProcedureResult:
    cycles = call["cycles"]
    values, terms = of_all(call, cycles, "value"), of_all(call, cycles, "term") * cycles.count
    sums, edges = np.histogram(values, _CLASSES, (min(values.min(), 0), values.max()), weights=terms)
    # Each bar is outlined from the axis, up, across and down again.
    shares = np.outer(sums / sums.sum(), [0, 1, 1, 0]).ravel()
    corners = np.column_stack([edges[:-1], edges[:-1], edges[1:], edges[1:]]).ravel()
    return ProcedureResult({"values": corners, "shares": shares})


def exceedance(call: ProcedureCall) -> ProcedureResult:
    """Of many cycles, each step of the staircase stands at the highest level among its own."""
    cycles = call["cycles"]
    values = of_all(call, cycles, "value")
    order = np.argsort(-values)
    reached = np.cumsum(cycles.count[order])
    ends = np.arange(1, len(order) + 1)
    if len(order) > _LEVELS:
        ends = np.unique(np.geomspace(1, len(order), _LEVELS).round().astype(int))
    levels = values[order[np.append(0, ends[:-1])]]
    counts = np.repeat(reached[ends - 1], 2)
    return ProcedureResult({"levels": np.repeat(levels, 2), "counts": np.append(0, counts[:-1])})
