"""Grow a crack by the rules' own rate, until one of the rules' own ends."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from checker.evaluation import InputRefused, ProcedureCall, ProcedureResult, Scope
from checker.formula import PLAIN, Quantity, measure_text, number_text, parse_unit
from checker.inputs import Curve
from checker.numerics import FloatArray
from checker.procedures.crack_growth._front import anchored, best_ellipse
from checker.procedures.crack_growth._integration import STOPPED, UNBOUNDED, UNDEFINED, GrowthPath, grow_one, grow_two
from checker.procedures.crack_growth._load_reversal import broken_among
from checker.procedures.crack_growth._mean_rate import MeanRate
from checker.results import Axis, Figure, Prose, Series, Table

_ENDS = {0: "toughness", 1: "net_section", 2: "final_size", 3: "geometry_range", STOPPED: "arrest", UNBOUNDED: "rates"}
_FIT_TOLERANCE, _FIT_STEP = 1e-3, 0.3
_HALVINGS = 12
_INSPECTIONS_DRAWN = 12
_LENGTH, _CYCLES = parse_unit("mm"), parse_unit("cycles")


def _with_sizes(call: ProcedureCall, sizes: FloatArray) -> ProcedureCall:
    """A crack's sizes are a row for its depth and, where it is elliptical, one for its length."""
    return call.at(**dict(zip(("size", "length"), sizes, strict=False)))


@dataclass(frozen=True, eq=False)
class _Crack:
    call: ProcedureCall
    rate: MeanRate

    def tips(self, sizes: FloatArray) -> FloatArray:
        """The tip at the end of each size, as `MeanRate` takes it."""
        at = _with_sizes(self.call, sizes)
        prefixes = ("at", "residual_at") if self.call["has_residual"] else ("at",)
        tips = np.empty((len(sizes), 1 + len(prefixes), *sizes.shape[1:]))
        tips[:, 0] = sizes[0]
        for tip, end in zip(tips, ("depth", "length"), strict=False):
            for row, prefix in enumerate(prefixes, 1):
                tip[row] = at[f"{prefix}_{end}"]
        return tips

    def fitted_rates(self, sizes: FloatArray) -> FloatArray:
        """The growth of both half axes that best fits that of every point of the front."""
        at = _with_sizes(self.call, sizes)
        angles, loads = at["front"]
        rows = [np.full(len(angles), sizes[0]), anchored(loads, at["at_depth"], at["at_length"])]
        if self.call["has_residual"]:
            rows.append(anchored(at["residual_front"][1], at["residual_at_depth"], at["residual_at_length"]))
        return best_ellipse(sizes, np.array(angles), self.rate(np.array(rows)))

    def residuals(self, sizes: FloatArray, in_range: Callable[[Scope], Any] | None = None) -> FloatArray:
        at = _with_sizes(self.call, sizes)
        rows = np.empty((4, len(sizes[0])))
        rows[0], rows[1], rows[2], rows[3] = at["fracture"], at["collapse"], sizes[0], sizes[0]
        rows[2] /= self.call["final"]
        rows[3] /= at["largest"]
        if in_range:
            rows[3] = np.where(in_range(at.scope), rows[3], np.maximum(rows[3], 1))
        return rows - 1

    def through(self, start: float) -> GrowthPath:
        def rates(sizes: FloatArray) -> FloatArray:
            return self.rate(self.tips(sizes[None])[0])

        scope, ends = self.call.scope, (start, min(self.call["final"], self.call["largest"]))
        # A case's table runs over a ratio to the size, and may peak at any row.
        knots = [
            row[0] * start / scope[scope.model.inputs[symbol].variables[0][0]]
            for symbol, given in scope.inputs.values.items()
            if isinstance(given, Curve)
            for row in given.rows
        ]
        return grow_one(rates, lambda sizes: self.residuals(sizes[None]), ends, knots, self.rate.tolerance)

    def elliptical(self, start: float, length: float) -> GrowthPath:
        def rates(sizes: FloatArray) -> FloatArray:
            return self.rate(self.tips(sizes).T)

        scope = self.call.scope
        # A limit that is broken from the start cannot tell where the range ends. It is reported in its own right.
        limits = [
            limit for limit in scope.model.limits if limit.id == self.call["range"] and scope.holds(limit.require)
        ]
        in_range = limits[0].require.evaluate if limits else None
        residuals = partial(self.residuals, in_range=in_range)
        if "front" in self.call:
            return grow_two(self.fitted_rates, residuals, (start, length), _FIT_TOLERANCE, _FIT_STEP)
        return grow_two(rates, residuals, (start, length), max(self.rate.tolerance / 10, 3e-6))


def grow(call: ProcedureCall) -> ProcedureResult:
    """`fracture` and `collapse` end growth where they reach 1, and so does the limit named in `range`."""
    cycles = call.get("cycles")
    crack = _Crack(call, MeanRate(call, cycles))
    start = call["start"]
    path = crack.elliptical(start, call["start_length"]) if call["elliptical"] else crack.through(start)
    first, last = path.sizes[:, 0], path.sizes[:, -1]
    if path.end in (STOPPED, UNDEFINED):
        # A case's own formula is held to its bounds at single values only, and a crack must not stop on a wrong one.
        crack.tips(last * (1 + 1e-6))
    if path.end == UNDEFINED:
        size = measure_text(Quantity(float(last[0]), _LENGTH), call.scope.inputs.system)
        raise InputRefused(
            f"the growth rate has no value beyond a crack size of {size}. Check the geometry and the law."
        )
    notes: list[str] = []
    if cycles is not None and path.end != STOPPED and path.cycles[-1] > 0:
        path = _in_order(crack, path, notes)
    if crack.rate.gathered:
        within = number_text(100 * crack.rate.error, 2, "up")
        notes.append(
            f"The {len(cycles or ())} cycles of the sequence are gathered into {crack.rate.gathered} classes. Where it "
            f"was compared with the sum over all cycles, their rate is within {within} %."
        )
    values = {
        "cycles": math.inf if path.end == STOPPED else path.cycles[-1],
        "end": _ENDS[path.end],
        "end_size": last[0],
        "end_length": last[1] if len(last) > 1 else None,
        "bounded": _bounded(crack, first, last),
        # An estimate below the tolerance is round-off, which another machine would not repeat.
        "error": max(crack.rate.tolerance, crack.rate.error + (0.0 if path.end == STOPPED else path.error)),
        "history": path,
    }
    return ProcedureResult(values, notes=tuple(notes))


def _bounded(crack: _Crack, *places: FloatArray) -> bool:
    call = crack.call
    behind = [name for own in call.invocation.arguments["bounded"].names for name in call.scope.model.sources(own)]
    if set(call.invocation.varies.values()).isdisjoint(behind):
        return bool(call["bounded"])
    return any(crack.rate.anywhere("bounded", tip) for sizes in places for tip in crack.tips(sizes))


def _sizes_at(path: GrowthPath, cycles: float) -> FloatArray:
    return np.exp([np.interp(cycles, path.cycles, np.log(row)) for row in path.sizes]) if cycles else path.sizes[:, 0]


def _in_order(crack: _Crack, path: GrowthPath, notes: list[str]) -> GrowthPath:
    """The mean rate is right for whole passes. In the last, the damaging cycles may come early."""
    assert crack.rate.cycles is not None
    count, mean_life = len(crack.rate.cycles), float(path.cycles[-1])
    whole, life = mean_life // count * count, mean_life
    middle = (whole + mean_life) / 2
    for cycles in (0.0, middle) if whole == 0 else (middle,):
        sizes = _sizes_at(path, cycles)
        for tip in crack.tips(sizes):
            done = np.cumsum(np.bincount(crack.rate.cycles.slot, crack.rate.each(tip), count))
            crack.rate.audit(tip)
            if 0 < done[-1] < math.inf:
                life = min(life, whole + float(np.searchsorted(done, done[-1] * (mean_life - whole) / count)))
    if life < 0.999 * mean_life:
        notes.append(
            "The life is cut short in the last pass through the sequence, where the damaging cycles come early. "
            f"At the mean rate it would be {number_text(mean_life)} cycles."
        )
    return replace(path, cycles=path.cycles * (life / mean_life))


def after(call: ProcedureCall) -> ProcedureResult:
    """The crack after so many cycles, with the table and the curve of its whole growth."""
    path, cycles = call["history"], float(call["cycles"])
    sizes = _sizes_at(path, cycles)
    at = _with_sizes(call, sizes)
    values = {"size": sizes[0], "length": sizes[1] if len(sizes) > 1 else None}
    values |= {"peak": at["peak"], "ligament": at["ligament"]}
    if call.get("trial") or not path.cycles[-1] > 0:
        return ProcedureResult(values)
    symbols = [call.invocation.varies[role] for role in ("size", "length")][: len(sizes)]
    (peak,) = call.invocation.arguments["peak"].names
    extent = path.sizes.prod(axis=0)
    marks: FloatArray = np.interp(np.geomspace(extent[0], extent[-1], 7), extent, path.cycles)
    marks = marks[:-1] if path.end == STOPPED else marks
    rows = tuple(
        (Quantity(float(mark), _CYCLES), *map(_with_sizes(call, _sizes_at(path, mark)).scope.measure, (*symbols, peak)))
        for mark in marks
    )
    table = Table(Prose("Growth of the crack"), tuple(Prose(f"${name}$") for name in ("N", *symbols, peak)), rows)
    return ProcedureResult(values, (table,), lambda: _curve(call, symbols))


def greatest(call: ProcedureCall) -> ProcedureResult:
    """The greatest value of a formula, at every size that the integration visited up to so many cycles."""
    path, cycles = call["history"], min(call["cycles"], call["history"].cycles[-1])
    visited = (call["since"] <= path.cycles) & (path.cycles < cycles)
    sizes = np.column_stack([path.sizes[:, visited], _sizes_at(path, cycles)])
    return ProcedureResult({"result": np.max(_with_sizes(call, sizes)["of"])})


def until(call: ProcedureCall) -> ProcedureResult:
    """The cycles until the crack reaches a size, or until growth ends before it."""
    path = call["history"]
    return ProcedureResult({"cycles": np.interp(np.log(call["size"]), np.log(path.sizes[0]), path.cycles)})


def within_limits(call: ProcedureCall) -> ProcedureResult:
    """The cycles for which the limits go on holding. One that the check breaks is reported in its own right."""
    ids = call["limits"].split()
    reported = broken_among(call.scope, ids)

    def hold(cycles: float) -> bool:
        return broken_among(call.at(cycles=np.float64(cycles), trial=True).scope, ids) <= reported

    good, bad = call["since"], min(call["until"], call["history"].cycles[-1])
    if bad <= good or hold(bad):
        return ProcedureResult({"cycles": call["until"]})
    for _ in range(_HALVINGS):
        middle = (good + bad) / 2
        good, bad = (middle, bad) if hold(middle) else (good, middle)
    return ProcedureResult({"cycles": good})


def life_with(call: ProcedureCall) -> ProcedureResult:
    """The life, worked out again with another value for one symbol."""
    return ProcedureResult({"life": call.at(symbol=call["value"])["life"]})


def _inspections(call: ProcedureCall, life: float, highest: float) -> list[Series]:
    """The detectable size, and a line at each of the first inspections."""
    size, first, interval = map(call.get, ("detectable", "first_inspection", "interval"))
    if size is None:
        return []
    series = [Series(Prose("Detectable size"), "load", np.array([0, life]), np.array([size, size]))]
    times = first + interval * np.arange(_INSPECTIONS_DRAWN if 0 < interval < math.inf else 0)
    times = times[times < life]
    label = "Inspections" if len(times) < _INSPECTIONS_DRAWN else f"First {_INSPECTIONS_DRAWN} inspections"
    for index, time in enumerate(times):
        series.append(Series(Prose("" if index else label), "faint", np.array([time, time]), np.array([0, highest])))
    return series


def _curve(call: ProcedureCall, symbols: list[str]) -> Iterator[Figure]:
    path, judged, through = call["history"], float(call["cycles"]), call.get("then")
    stopped = path.end == STOPPED
    series = [
        Series(Prose(f"${symbol}$"), style, path.cycles, row)
        for symbol, style, row in zip(symbols, ("main", "line"), path.sizes, strict=False)
    ]
    right = None
    if stopped:
        right = 2 * max(judged, float(np.interp(np.mean(path.sizes[0, [0, -1]]), path.sizes[0], path.cycles)))
        series = [
            replace(line, x=np.append(line.x, max(right, line.x[-1])), y=np.append(line.y, line.y[-1]))
            for line in series
        ]
    else:
        if through is not None:
            series.insert(
                0, Series(Prose("Through crack"), "heavy", path.cycles[-1] + through.cycles, through.sizes[0])
            )
        series.append(Series(Prose("End of growth"), "point", series[0].x[-1:], series[0].y[-1:]))
    series += _inspections(call, float(series[0].x[-1]), max(float(line.y[-1]) for line in series))
    series.append(Series(Prose("Where the limits are tested"), "mark", np.array([judged]), _sizes_at(path, judged)[:1]))
    x, y = Axis(Prose("Cycles"), PLAIN, low=0, high=right), Axis(Prose("Crack size"), _LENGTH, low=0)
    yield Figure(Prose("Crack size against cycles"), x, y, tuple(series))
