"""Integrate the growth of one size, or of two together, until something ends it.

Size, not the count of cycles, is the variable of integration, so a long life costs no more than a short one.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.polynomial import chebyshev

from checker.numerics import BoolArray, FloatArray

Rates = Callable[[FloatArray], FloatArray]
"""From sizes to their growth in a cycle: zero where there is none, infinite where it has no bound."""
Residuals = Callable[[FloatArray], FloatArray]
"""From sizes to one row for each way in which growth may end, above zero where it has ended."""

STOPPED, UNBOUNDED, UNDEFINED = -1, -2, -3
"""Growth ends because the rate is zero, infinite or NaN."""

_FRACTIONS = np.linspace(0, 1, 385)
_TIE = 1e-6
_MOST_PANELS = 600


@dataclass(frozen=True, eq=False)
class GrowthPath:
    cycles: FloatArray
    sizes: FloatArray
    """One row for each size."""
    end: int
    """The row of the residuals that ended growth, or STOPPED, UNBOUNDED or UNDEFINED."""
    error: float = 0.0
    """Estimated, relative to the cycles."""


def _crossing(
    residuals: Residuals, sizes: Callable[[FloatArray], FloatArray], fractions: FloatArray = _FRACTIONS
) -> tuple[float, int] | None:
    """The first fraction, from 0 to 1, of the way along `sizes` at which growth ends, and why."""
    for _ in range(2):
        rows = residuals(sizes(fractions))
        worst = rows.max(axis=0)
        index = int(np.argmin(worst < 0))
        if worst[index] < 0:
            return None
        if index == 0:
            return float(fractions[0]), _first_end(rows[:, 0])
        low, high = fractions[index - 1], fractions[index]
        fractions = low + (high - low) * _FRACTIONS
        fractions[-1] = high
    part = worst[index - 1] / (worst[index - 1] - worst[index])
    return float(low + (high - low) * (part if part > 0 else 0)), _first_end(rows[:, index])


def _first_end(residuals: FloatArray, within: float = _TIE) -> int:
    """Of several ends that fall together, the one listed first."""
    reached = residuals >= -within
    return int(np.argmax(reached)) if reached.any() else UNDEFINED


def _cause(rate: float) -> int:
    return STOPPED if rate == 0 else UNBOUNDED if rate == math.inf else UNDEFINED


def _usable(rates: FloatArray) -> BoolArray:
    return (rates > 0) & (rates < math.inf)


@cache
def _clenshaw_curtis() -> tuple[FloatArray, FloatArray, FloatArray]:
    """Clenshaw-Curtis on [0, 1]: nodes, the integral up to each node, and the error of the rule with half the nodes.

    The ends are among the nodes, so no jump in a panel can hide.
    """

    def integrals(nodes: FloatArray) -> FloatArray:
        series = np.linalg.inv(chebyshev.chebvander(nodes, len(nodes) - 1))
        return chebyshev.chebval(nodes, chebyshev.chebint(series, lbnd=-1)) / 2

    nodes = -np.cos(np.linspace(0, np.pi, 9))
    running = integrals(nodes)
    difference = running[:, -1].copy()
    difference[::2] -= integrals(nodes[::2])[:, -1]
    return (nodes + 1) / 2, running[:, 1:], difference


def grow_one(
    rates: Rates, residuals: Residuals, ends: tuple[float, float], knots: list[float], tolerance: float
) -> GrowthPath:
    """One of the residuals must be reached between `ends`. They may have sharp peaks at the sizes in `knots`."""
    start, bound = ends
    span = math.log(max(bound / start, 1)) + 1e-12
    inner = [math.log(knot / start) / span for knot in knots if start < knot < bound]
    grid = np.union1d(_FRACTIONS, inner) if inner else _FRACTIONS
    fraction, end = _crossing(residuals, lambda fractions: start * np.exp(span * fractions), grid) or (1.0, UNDEFINED)
    span *= fraction
    while span > 0:
        found = _quadrature(rates, start, span, tolerance, end)
        if isinstance(found, GrowthPath):
            return found
        span, end = _edge(rates, start, *found)
    return GrowthPath(np.zeros(1), np.array([[start]]), end)


def _quadrature(
    rates: Rates, start: float, span: float, tolerance: float, end: int
) -> GrowthPath | tuple[float, float]:
    """Over ln(size / start). Where the rate is not usable somewhere, the two places between which it first fails."""
    nodes, running, difference = _clenshaw_curtis()
    lefts, widths = np.arange(24) * (span / 24), np.full(24, span / 24)
    done: list[tuple[FloatArray, FloatArray]] = []
    total, error, panels = 0.0, 0.0, 0
    while len(lefts):
        places = lefts[:, None] + widths[:, None] * nodes
        sizes = start * np.exp(places)
        found = rates(sizes.ravel()).reshape(sizes.shape)
        # A rate may rise without bound towards the end itself.
        usable = _usable(found) | ((found == math.inf) & (places > span * (1 - _TIE)))
        if not usable.all():
            failing = places[~usable].min()
            return float(places[places < failing].max(initial=0.0)), float(failing)
        integrand = sizes / found * widths[:, None]
        parts, errors = integrand @ running, np.abs(integrand @ difference)
        panels += len(lefts)
        allowed = tolerance * (total + parts[:, -1].sum()) / 24
        split = (errors > allowed) & (widths > 1e-13) & (panels < _MOST_PANELS)
        kept = ~split
        total, error = total + parts[kept, -1].sum(), error + errors[kept].sum()
        parts[:, 1:] -= parts[:, :-1].copy()
        done.append((sizes[kept, 1:], parts[kept]))
        if kept.all():
            break
        widths = np.repeat(widths[split] / 2, 2)
        lefts = np.repeat(lefts[split], 2)
        lefts[1::2] += widths[1::2]
    sizes, steps = (np.concatenate(column).ravel() for column in zip(*done, strict=True))
    order = np.argsort(sizes, kind="stable")
    cycles = np.maximum.accumulate(np.concatenate([[0], np.cumsum(steps[order])]))
    return GrowthPath(
        cycles, np.concatenate([[start], sizes[order]])[None], end, float(error / total) if total else 0.0
    )


def _edge(rates: Rates, start: float, good: float, bad: float) -> tuple[float, int]:
    """The last place at which the rate is usable, and what it is beyond."""
    for _ in range(8):
        places = good + (bad - good) * _FRACTIONS[::24]
        places[-1] = bad
        found = rates(start * np.exp(places))
        usable = _usable(found)
        index = int(np.argmin(usable))
        if index == 0:
            break
        good, bad = float(places[index - 1]), float(places[index])
    return max(good - 1e-9, 0.0), _cause(found[index])


def grow_two(
    rates: Rates, residuals: Residuals, start: tuple[float, float], tolerance: float, longest_step: float = 0.1
) -> GrowthPath:
    """By the Bogacki-Shampine pair over ln(first size) + ln(second size), which rises whichever of them grows.

    Its weights are all positive, so where one size keeps starting and stopping at a threshold it gives their mean.
    """

    def slope(state: FloatArray) -> FloatArray | int:
        sizes = np.exp(state[:2])
        relative = rates(sizes) / sizes
        total = relative.sum()
        return np.append(relative, 1) / total if _usable(total) else _cause(total)

    def path(end: int) -> GrowthPath:
        table = np.array(states).T
        return GrowthPath(table[2], np.exp(table[:2]), end, tolerance)

    states = [np.array([*np.log(start), 0.0])]
    first, step, floor = slope(states[0]), 0.02, 1e-9
    if not (rows := residuals(np.array(start)[:, None])[:, 0]).max() < 0:
        return path(_first_end(rows))
    if isinstance(first, int):
        return path(first)
    while True:
        state = states[-1]
        taken = _step(slope, state, first, step)
        if isinstance(taken, int):
            if step < 1e-8:
                near = _first_end(residuals(np.exp(state[:2, None]))[:, 0])
                return path(near if taken == UNBOUNDED and near >= 0 else taken)
            step /= 4
            continue
        reached, last, error = taken
        # The least step rises as the work goes on, so that endless switching cannot stall the integration.
        floor = min(floor * 1.03, 4e-3)
        if error <= tolerance or step <= floor:
            between = _hermite(state, reached, first * step, last * step)
            if not residuals(np.exp(reached[:2, None])).max() < 0:
                return _ended(between, residuals, states, path)
            states.append(reached)
            first = last
        step = min(max(step * min(0.9 * (tolerance / max(error, 1e-30)) ** (1 / 3), 2), step / 5, floor), longest_step)


def _ended(
    between: Callable[[FloatArray], FloatArray],
    residuals: Residuals,
    states: list[FloatArray],
    path: Callable[[int], GrowthPath],
) -> GrowthPath:
    fraction, end = _crossing(residuals, lambda fractions: np.exp(between(fractions)[:2])) or (1.0, UNDEFINED)
    states.append(np.maximum(between(np.array([fraction]))[:, 0], states[-1]))
    return path(end)


def _step(
    slope: Callable[[FloatArray], FloatArray | int], state: FloatArray, first: FloatArray, step: float
) -> tuple[FloatArray, FloatArray, float] | int:
    """The next state, the slope there and the error; or the cause, where a rate on the way is not usable."""
    if isinstance(second := slope(state + step / 2 * first), int):
        return second
    if isinstance(third := slope(state + 3 * step / 4 * second), int):
        return third
    reached = state + step * (2 * first + 3 * second + 4 * third) / 9
    if isinstance(last := slope(reached), int):
        return last
    error = np.abs(step * (-5 * first + 6 * second + 8 * third - 9 * last) / 72)
    return reached, last, float(max(error[0], error[2] / reached[2]))


def _hermite(
    start: FloatArray, end: FloatArray, at_start: FloatArray, at_end: FloatArray
) -> Callable[[FloatArray], FloatArray]:
    def between(t: FloatArray) -> FloatArray:
        weights = [(1 + 2 * t) * (1 - t) ** 2, t * t * (3 - 2 * t), t * (1 - t) ** 2, t * t * (t - 1)]
        return np.asarray(np.array([start, end, at_start, at_end]).T @ np.array(weights))

    return between
