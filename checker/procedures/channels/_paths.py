"""The stress at each point in time, and its equivalent cycles.

The stress moves along a path about its average. That path is split along its principal axes, in the space in which
length is von Mises stress. Each axis is a fixed tensor times one history, which is rainflow-counted. The cycles of all
axes are then joined by rank, the largest with the largest, as the root of the sum of squares.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, fields
from functools import cached_property
from itertools import product

import numpy as np

from checker.inputs import report_progress
from checker.numerics import FloatArray, IntArray, principal_values
from checker.procedures.cycle_counting import ranked_cycles

Equivalent = Callable[[FloatArray, FloatArray], FloatArray]
"""A stress, from the von Mises stress and the greatest size of a principal stress. It is a norm of the tensor."""

_DEVIATORIC = np.vstack(
    [[1, -0.5, -0.5, 0, 0, 0], np.sqrt(0.75) * np.array([0, 1, -1, 0, 0, 0]), np.sqrt(3) * np.eye(6)[3:]]
)
"""Takes six components to a vector whose length is their von Mises stress."""
ROUND_OFF = 1e-9
_CORNER_AXES = 3
"""Plane stress has no more axes than this. Any further ones add their greatest principal stress in full."""
_CHUNK = 1 << 14
_SAMPLES = 1 << 17
"""About how many values are counted at once."""
_COVER_SAMPLES, _COVER_DIRECTIONS, _COVER_STEPS, _RANK_GROUPS = 4_000_000, 512, 48, 80


def von_mises(tensors: FloatArray) -> FloatArray:
    """The six components are along the first axis."""
    return np.asarray(np.sqrt((np.tensordot(_DEVIATORIC, tensors, 1) ** 2).sum(axis=0)))


def size_of(tensors: FloatArray, equivalent: Equivalent) -> tuple[FloatArray, FloatArray, FloatArray]:
    """Return the equivalent stress, and the largest and the least principal stress."""
    if not tensors.any():
        return tensors[0], tensors[0], tensors[0]
    first, _, third = principal_values(*tensors)
    return equivalent(von_mises(tensors), np.maximum(first, -third)), first, third


@dataclass(frozen=True, eq=False)
class Loading:
    """The channels' multipliers in time, as `average` + `mixing` @ `histories`."""

    average: FloatArray
    mixing: FloatArray
    histories: FloatArray
    """Uncorrelated, each with a mean of 0 and a variance of 1. Channels that move together share one."""

    @staticmethod
    def of(multipliers: FloatArray) -> Loading:
        # A load that is held is one instant, however long it lasts.
        multipliers = multipliers[:, (multipliers != np.roll(multipliers, 1, axis=1)).any(axis=0)]
        varies = np.ptp(multipliers, axis=1) > 0
        average = np.where(varies, multipliers.mean(axis=1), multipliers[:, 0])
        moving = multipliers - average[:, None]
        spread = np.where(varies, moving.std(axis=1), 1)[:, None]
        axes, sizes, _ = np.linalg.svd(moving / spread, full_matrices=False)
        kept = sizes > ROUND_OFF * sizes[0]
        axes, sizes = axes[:, kept], sizes[kept] / np.sqrt(moving.shape[1])
        return Loading(average, spread * axes * sizes, _combined((axes / sizes).T, moving / spread))

    @cached_property
    def radii(self) -> FloatArray:
        return np.asarray(np.linalg.norm(self.histories, axis=0))


def _combined(weights: FloatArray, histories: FloatArray) -> FloatArray:
    """A matrix product in which equal samples give exactly equal values, whatever else is in the batch."""
    total: FloatArray = weights[:, :1] * histories[0]
    for index in range(1, len(histories)):
        total += weights[:, index : index + 1] * histories[index]
    return total


@dataclass(frozen=True)
class Joining:
    """How the cycles of a path's axes become one."""

    full_share: float
    """From this share of an amplitude, the shorter axes decide its mean. Below it they fade out, and nothing jumps."""
    principal: bool
    """Whether the principal stress of the axes together counts. It can exceed the root of their sum of squares."""


@dataclass(frozen=True, eq=False)
class _Axes:
    """Of each point's path, with the longest axis first. The point is the first index."""

    directions: FloatArray
    """By [point, axis, history]: the unit vector that gives the axis's own history."""
    sizes: FloatArray
    """By [point, axis]: the equivalent stress where that history is 1."""
    steady: FloatArray
    """The equivalent stress of the average."""
    joint: FloatArray
    """The most that the axes together add to a mean, where each history is 1."""
    reach: FloatArray
    """The joined amplitude where that of each history is 1."""


class StressPaths:
    """`stresses` are the unit load cases, by [channel, component, point]."""

    def __init__(self, stresses: FloatArray, loading: Loading, equivalent: Equivalent, joining: Joining) -> None:
        self.stresses, self.loading, self.equivalent, self.joining = stresses, loading, equivalent, joining
        self.count = stresses.shape[2]
        self.batch = max(_SAMPLES // loading.histories.size, 1)
        parts = []
        for start in range(0, self.count, _CHUNK):
            parts.append(self._split(slice(start, start + _CHUNK)))
            report_progress("Combining the channels", min(start + _CHUNK, self.count), self.count)
        self._axes = axes = _Axes(*(np.concatenate([getattr(part, f.name) for part in parts]) for f in fields(_Axes)))
        self.size: FloatArray = np.sqrt((axes.sizes**2).sum(axis=1))
        """No stress is further from the average than this, times the radius of the loading."""
        self.reach: FloatArray = axes.reach
        """No amplitude exceeds this, times the greatest among the histories of its axes. It is at least `size`."""
        self.steady: FloatArray = axes.steady
        """The size of the average stress."""
        self.base_mean: FloatArray = axes.steady + np.maximum(axes.joint - self.size, 0) * loading.radii.max()
        """The part of the bound on a mean that is the same for all cycles."""

    def tensors(self, points: slice | IntArray) -> tuple[FloatArray, FloatArray]:
        """Return the directions of the axes, and their tensors by [component, point, axis]."""
        tensors = np.tensordot(self.stresses[:, :, points], self.loading.mixing, (0, 0))
        if tensors.shape[2] == 1:
            return np.ones((tensors.shape[1], 1, 1)), tensors
        vectors = np.tensordot(_DEVIATORIC, tensors, 1)
        directions = np.linalg.eigh(np.einsum("cpi,cpj->pij", vectors, vectors))[1].transpose(0, 2, 1)[:, ::-1]
        return directions, np.einsum("cph,pah->cpa", tensors, directions)

    def shear_shares(self, points: slice | IntArray) -> tuple[FloatArray, FloatArray]:
        """Return the share of shear in the varying stress: by its components, and by its principal stresses."""
        tensors = self.tensors(points)[1]
        first, _, third = principal_values(*tensors)
        size = np.where(self.size[points] > 0, self.size[points], np.inf)
        in_axes, opposed = (tensors[3:] ** 2).sum(axis=(0, 2)), np.maximum(-first * third, 0).sum(axis=1)
        return np.sqrt(in_axes) / size, np.sqrt(opposed) / size

    def _split(self, points: slice) -> _Axes:
        directions, tensors = self.tensors(points)
        sizes, first, third = size_of(tensors, self.equivalent)
        joint = self.equivalent(_root_sum(von_mises(tensors)), np.maximum(first, -third).sum(axis=1))
        reach = self._with_principal(_root_sum(sizes[..., None]), tensors, np.ones((*sizes.shape, 1)))[:, 0]
        return _Axes(directions, sizes, size_of(self._average(points), self.equivalent)[0], joint, reach)

    def _with_principal(self, joined: FloatArray, tensors: FloatArray, amplitudes: FloatArray) -> FloatArray:
        """Raise the `joined` amplitudes, by [point, rank], to the equivalent stress of all axes at their worse ends.

        `amplitudes` are those of the axes' histories, by [point, axis, rank].
        """
        if not self.joining.principal or tensors.shape[2] == 1:
            return joined
        size = _root_sum(von_mises(tensors)[..., None] * amplitudes)
        # No principal stress is further from the hydrostatic stress than 2/3 of the von Mises stress.
        bound = (np.abs(tensors[:3].mean(axis=0))[..., None] * amplitudes).sum(axis=1) + 2 / 3 * size
        points, ranks = np.nonzero(self.equivalent(size, bound) > joined * (1 + ROUND_OFF))
        if not len(points):
            return joined
        parts = tensors[:, points] * amplitudes[points, :, ranks]
        leading, further = parts[..., :_CORNER_AXES], parts[..., _CORNER_AXES:]
        signs = np.array(list(product([1.0], *[(1.0, -1.0)] * (leading.shape[2] - 1))))
        principal = _greatest_principal(leading @ signs.T).max(axis=1)
        if further.size:
            principal = np.minimum(principal + _greatest_principal(further).sum(axis=1), bound[points, ranks])
        raised = joined.copy()
        raised[points, ranks] = np.maximum(joined[points, ranks], self.equivalent(size[points, ranks], principal))
        return raised

    def _average(self, points: slice | IntArray) -> FloatArray:
        return np.tensordot(self.loading.average, self.stresses[:, :, points], 1)

    def cycles(self, points: IntArray) -> tuple[FloatArray, FloatArray]:
        """Return equivalent amplitudes and means, by [point, rank]. An amplitude of zero is no cycle."""
        axes, histories = self._axes, self.loading.histories
        directions, index = np.unique(axes.directions[points].reshape(-1, len(histories)), axis=0, return_inverse=True)
        index = index.reshape(len(points), -1)
        own = _combined(directions, histories)
        amplitudes, means = ranked_cycles(own)
        parts = axes.sizes[points, :, None] * amplitudes[index]
        amplitude = _root_sum(parts)
        # Ranks say nothing of time, so a cycle may lie anywhere in the range of another axis. The room for its mean is
        # the whole range beside a small cycle of that axis, and none beside one that fills the range.
        middle, half = (own.max(axis=1) + own.min(axis=1)) / 2, np.ptp(own, axis=1)[:, None] / 2
        room = np.maximum(half - amplitudes**2 / half, 0)[index]
        full = self.joining.full_share * amplitude
        weight = np.minimum(_root_sum(parts[:, 1:]) / np.where(full > 0, full, np.inf), 1)
        along = (1 - weight) * (means - middle[:, None])[index[:, 0]]
        ends = [along + weight * room[:, 0], along - weight * room[:, 0]] if len(histories) > 1 else [along]
        of_histories = np.tensordot(self.stresses[:, :, points], self.loading.mixing, (0, 0))
        tensors = np.einsum("cph,pah->cpa", of_histories, axes.directions[points])
        center = self._average(points) + (tensors * middle[index]).sum(axis=2)
        mean = self._worst_mean(tensors, center, ends, room[:, 1:])
        return self._with_principal(amplitude, tensors, amplitudes[index]), mean

    def _worst_mean(
        self, tensors: FloatArray, center: FloatArray, ends: list[FloatArray], room: FloatArray
    ) -> FloatArray:
        """Return the greatest equivalent mean stress, by [point, rank], as a single point's rule gives it.

        From the path's `center`, the mean lies at one of `ends` on the longest axis, and within `room` on the others.
        """
        shorter = tensors[..., 1:]
        # The axes are at right angles, so their von Mises stresses add exactly. Principal stresses add at most.
        vectors = np.tensordot(_DEVIATORIC, shorter, 1)
        overlap = np.abs(np.einsum("cp,cpa->pa", _DEVIATORIC @ center, vectors))[..., None]
        added_square = (room * (2 * overlap + room * (vectors**2).sum(axis=0)[..., None])).sum(axis=1)
        added_tension = (room * _greatest_principal(tensors)[:, 1:, None]).sum(axis=1)
        means = []
        for end in ends:
            tensor = center[..., None] + tensors[..., :1] * end
            size = np.sqrt(von_mises(tensor) ** 2 + added_square)
            tension = principal_values(*tensor)[0] + added_tension
            means.append(np.where(tension > ROUND_OFF * size, self.equivalent(size, np.maximum(tension, 0)), -size))
        return np.asarray(np.max(means, axis=0))

    @cached_property
    def envelope(self) -> tuple[FloatArray, FloatArray, FloatArray]:
        """Bound the cycles of every direction, for groups of ranks: the amplitude, the mean, and the number.

        A point's amplitude is at most `reach` times the first, and its mean `base_mean` + `reach` times the second.
        If a history changes nowhere by more than e, no ranked amplitude does. So a grid of directions bounds them all.
        """
        histories, radius = self.loading.histories, self.loading.radii.max()
        count, length = histories.shape
        affordable = min(_COVER_DIRECTIONS, _COVER_SAMPLES // length, self.count) / count
        steps = int(np.clip(affordable ** (1 / max(count - 1, 1)), 1, _COVER_STEPS))
        # The middles of the cells on the faces of a cube. Opposite directions have the same cycles.
        face = np.array(list(product([1.0], *[(2 * np.arange(steps) + 1) / steps - 1] * (count - 1))))
        directions = np.vstack([np.roll(face, turn, axis=1) for turn in range(count)])
        directions /= np.linalg.norm(directions, axis=1, keepdims=True)
        error = (np.sqrt(count - 1) / steps + ROUND_OFF) * radius
        upper, lower = np.zeros(length // 2), np.full(length // 2, np.inf)
        for start in range(0, len(directions), self.batch):
            amplitudes = ranked_cycles(_combined(directions[start : start + self.batch], histories))[0]
            amplitudes = np.pad(amplitudes, ((0, 0), (0, len(upper) - amplitudes.shape[1])))
            upper, lower = np.maximum(upper, amplitudes.max(axis=0)), np.minimum(lower, amplitudes.min(axis=0))
        edges = np.unique(np.geomspace(1, len(upper) + 1, _RANK_GROUPS).round().astype(int)) - 1
        least = np.maximum(lower[edges[1:] - 1] - error, 0)
        mean = radius - (least if count == 1 else least**2 / radius)
        return np.minimum(upper[edges[:-1]] + error, radius), mean, np.diff(edges).astype(float)


def _root_sum(parts: FloatArray) -> FloatArray:
    return np.asarray(np.sqrt((parts**2).sum(axis=1)))


def _greatest_principal(tensors: FloatArray) -> FloatArray:
    first, _, third = principal_values(*tensors)
    return np.asarray(np.maximum(first, -third))
