"""Find the worst point of a model. Only points whose upper bound exceeds the worst so far are counted."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from checker.inputs import report_progress
from checker.numerics import FloatArray, IntArray, principal_values
from checker.procedures.channels._paths import ROUND_OFF, Equivalent, StressPaths, von_mises

_SIZE_LEVELS, _STEADY_LEVELS = 128, 32
_PEAK_BLOCK = 1 << 15


@dataclass(frozen=True)
class Measure:
    """A sum over a point's cycles, or their greatest term. The term never falls as the amplitude or the mean rises."""

    term: Callable[[FloatArray, FloatArray], FloatArray]
    summed: bool
    scale: float = 1.0

    def terms(self, amplitude: FloatArray, mean: FloatArray) -> FloatArray:
        terms, real = np.zeros(amplitude.shape), amplitude > 0
        if real.any():
            terms[real] = self.term(self.scale * amplitude[real], self.scale * mean[real])
        # A term without a value must not pass for a small one.
        return np.where(np.isnan(terms), np.inf, terms)

    def __call__(self, amplitude: FloatArray, mean: FloatArray, count: FloatArray | float = 1.0) -> FloatArray:
        terms = self.terms(amplitude, mean)
        return np.asarray((terms * count).sum(axis=1) if self.summed else terms.max(axis=1))


def upper_bounds(paths: StressPaths, measure: Measure) -> FloatArray:
    """Points are rounded up to a grid of size and steady stress, so that few bounds serve them all."""
    size, sizes = _rounded_up(paths.reach, _SIZE_LEVELS)
    steady, steadies = _rounded_up(paths.base_mean, _STEADY_LEVELS)
    cells = size * len(steadies) + steady
    bounds = np.bincount(cells).astype(float)
    used = np.flatnonzero(bounds)
    amplitude, mean, count = paths.envelope
    of_size, of_steady = sizes[used // len(steadies), None], steadies[used % len(steadies), None]
    bounds[used] = measure(of_size * amplitude, of_steady + of_size * mean, count)
    return np.take(bounds, cells)


def _rounded_up(values: FloatArray, levels: int) -> tuple[IntArray, FloatArray]:
    step = values.max() * (1 + ROUND_OFF) / levels
    index = np.ceil(values / step).astype(int) if step else np.zeros(len(values), int)
    return index, step * (1 + ROUND_OFF) * np.arange(levels + 1)


def batches(points: IntArray, most: int) -> Iterator[IntArray]:
    """Start small, because the first few points usually end a search."""
    done, size = 0, 8
    while done < len(points):
        report_progress("Counting cycles", done, len(points))
        size = min(2 * size, most)
        yield points[done : (done := done + size)]


def worst_point(paths: StressPaths, measure: Measure, above: float = 0.0) -> tuple[int, float]:
    """Return the point with the greatest measure, and that value. Where none exceeds `above`, the value is `above`."""
    point, worst = int(paths.size.argmax()), above
    worst = max(worst, float(measure(*paths.cycles(np.array([point])))[0]))
    bounds = upper_bounds(paths, measure)
    candidates = np.flatnonzero(bounds > worst)
    for batch in batches(candidates[np.argsort(-bounds[candidates], kind="stable")], paths.batch):
        if bounds[batch[0]] <= worst:
            break
        values = measure(*paths.cycles(batch))
        if values.max() > worst:
            point, worst = int(batch[values.argmax()]), float(values.max())
    return point, worst


def least_scale(
    paths: StressPaths, measure: Measure, target: float, scale_of: Callable[[int], float]
) -> tuple[int, float]:
    """Return the point that first reaches the target as the loads rise, and their multiple.

    `scale_of` gives that multiple for one point. Each round goes on to the point that is worst at the last multiple.
    """
    point = int(paths.size.argmax())
    scale = scale_of(point)
    while 0 < scale < math.inf:
        other, value = worst_point(paths, replace(measure, scale=scale * (1 - ROUND_OFF)), target)
        if value <= target or (lower := scale_of(other)) >= scale:
            break
        point, scale = other, lower
    return point, scale


def peak_stress(paths: StressPaths, stress: Equivalent, *, tensile: bool = False) -> tuple[int, float]:
    """Return the point with the greatest `stress` at any instant, and that value. It must not exceed the equivalent.

    With `tensile`, a compressive principal stress counts as none.
    """
    loading = paths.loading
    # Along one history, the peak is at one of its two extremes.
    extremes = [loading.histories.argmax(), loading.histories.argmin()] if len(loading.histories) == 1 else slice(None)
    instants = np.unique(loading.histories[:, extremes], axis=1)
    radii = np.linalg.norm(instants, axis=0)
    order = np.argsort(-radii)
    multipliers, radii = loading.average[:, None] + loading.mixing @ instants[:, order], radii[order]

    def greatest(points: IntArray, times: slice) -> tuple[int, float]:
        tensors = np.tensordot(paths.stresses[:, :, points], multipliers[:, times], (0, 0))
        first, _, third = principal_values(*tensors)
        values = stress(von_mises(tensors), np.maximum(first, 0 if tensile else -third)).max(axis=1)
        return int(points[values.argmax()]), float(values.max())

    point, worst = greatest(np.array([paths.size.argmax()]), slice(None))
    points, done = np.arange(paths.count), 0
    while done < len(radii):
        points = points[paths.steady[points] + paths.size[points] * radii[done] > worst]
        times = slice(done, done := done + max(_PEAK_BLOCK // max(len(points), 1), 1))
        for start in range(0, len(points), _PEAK_BLOCK):
            found = greatest(points[start : start + _PEAK_BLOCK], times)
            point, worst = found if found[1] > worst else (point, worst)
        report_progress("Finding the peak stress", min(done, len(radii)), len(radii))
    return point, worst
