"""The weight functions of a crack, from the rules' influence coefficients, and the stress intensity that they give."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

import numpy as np

from checker.evaluation import ProcedureCall, ProcedureResult
from checker.formula import PLAIN, Quantity
from checker.numerics import FloatArray, FloatOrArray
from checker.procedures.weight_functions._cells import MIDDLES, QUARTIC, near_front, surface_point, three_references
from checker.results import Prose, Table


@dataclass(frozen=True, eq=False)
class Weights:
    """K is `scale` times the sum of each stress coefficient times its G."""

    size: FloatOrArray
    scale: FloatOrArray
    coefficients: FloatArray
    """By [..., point of the front, n]. The first point is at the surface, and the last is the deepest."""
    angles: tuple[float, ...] = ()
    """In radians. A straight front has none."""
    aspect: FloatOrArray = 0.0

    def at_deepest(self, cells: FloatArray) -> FloatArray:
        return self._at_point(-1, cells, *three_references())

    def _at_point(self, point: int, cells: FloatArray, fitted: FloatArray, rest: FloatArray) -> FloatArray:
        matched = ((cells @ fitted) * self.coefficients[..., point, : fitted.shape[1]]).sum(axis=-1)
        return np.asarray(self.scale * matched + np.sqrt(np.pi * self.size) * (cells @ rest))

    def of_quartic(self, cells: FloatArray) -> FloatArray:
        summed = (self.coefficients[..., :5] @ (cells @ QUARTIC)[..., None])[..., 0]
        return np.asarray(_along_front(self.scale) * summed)

    def along_front(self, cells: FloatArray) -> FloatArray:
        above, below = near_front(self.angles)
        # Half the angle between the front's normal and the direction of depth.
        half = np.arctan(_along_front(self.aspect) / np.tan(self.angles)) / 2
        missed = np.cos(half) * (cells @ above) + np.sin(half) * (cells @ below)
        found = self.of_quartic(cells) + _along_front(np.sqrt(np.pi * self.size)) * missed
        found[..., -1] = self.at_deepest(cells)
        # The first point lies a little below the surface, where a steep profile has already fallen.
        found[..., 0] = np.maximum(found[..., 0], self._at_point(0, cells, *surface_point()))
        return np.asarray(found)


def _along_front(value: FloatOrArray) -> FloatArray:
    return np.asarray(value)[..., None]


def _leading(values: FloatArray, dimensions: int) -> FloatArray:
    """Put values along an axis before those of the rules' own arrays."""
    return values.reshape(-1, *[1] * dimensions)


@cache
def _angles(first: float, last: float, count: int) -> tuple[FloatArray, tuple[float, ...]]:
    degrees = np.linspace(first, last, count)
    return degrees, tuple(np.radians(degrees).tolist())


def straight(call: ProcedureCall) -> ProcedureResult:
    size = call["size"]
    found = call.at(power=_leading(np.arange(3.0), np.ndim(size)))["coefficient"]
    weights = Weights(size, np.sqrt(np.pi * size), np.moveaxis(found, 0, -1)[..., None, :])
    return ProcedureResult({"weights": weights})


def elliptical(call: ProcedureCall) -> ProcedureResult:
    size, aspect = call["size"], call["aspect"]
    degrees, angles = _angles(float(call["first_angle"]), float(call["last_angle"]), int(call["points"]))
    dimensions = max(np.ndim(size), np.ndim(aspect))
    powers = _leading(np.arange(call["loads"]), dimensions + 1)
    found = call.at(power=powers, angle=_leading(degrees, dimensions))["coefficient"]
    coefficients = found.transpose(*range(2, found.ndim), 1, 0)
    weights = Weights(size, np.sqrt(np.pi * size / call["shape_factor"]), coefficients, angles, aspect)
    uniform = coefficients[..., 0]
    values = {"deepest": uniform[..., -1], "surface": uniform[..., 0], "highest": uniform.max(axis=-1)}
    return ProcedureResult({"weights": weights, **values})


def tabulate(call: ProcedureCall) -> ProcedureResult:
    weights: Weights = call["weights"]
    points = {"Tip": weights.coefficients[0]}
    if weights.angles:
        points = {"Deepest": weights.coefficients[-1], "Surface": weights.coefficients[0]}
    heads = ["Point", *(f"$G_{power}$" for power in range(5)), "Global bending"][: 1 + weights.coefficients.shape[-1]]
    rows: list[tuple[str | Quantity, ...]] = [
        (name, *(Quantity(float(value), PLAIN) for value in row)) for name, row in points.items()
    ]
    title = Prose("Influence coefficients, for the stress ($x$/$a$)ⁿ at the distance $x$")
    return ProcedureResult({"listed": True}, (Table(title, tuple(map(Prose, heads)), tuple(rows)),))


def formula_in_cells(call: ProcedureCall, size: FloatOrArray) -> FloatArray:
    """Evaluate the argument `stress` in the middle of each cell, along a new last axis."""
    found = np.asarray(call.at(depth=_leading(MIDDLES, np.ndim(size)) * size)["stress"])
    if found.ndim <= np.ndim(size):
        return np.asarray(found[..., None] * np.ones(len(MIDDLES)))
    return found.transpose(*range(1, found.ndim), 0)


def intensity(call: ProcedureCall) -> ProcedureResult:
    weights: Weights = call["weights"]
    profile = call.get("profile")
    sides = [side.cell_means(weights.size) for side in profile.sides] if profile else []
    if not weights.angles:
        even = weights.at_deepest((sides[0] + sides[-1]) / 2)
        odd = abs(weights.at_deepest(MIDDLES * (sides[0] - sides[1]) / 2)) if len(sides) == 2 else 0.0
        return ProcedureResult({"deepest": even, "surface": even, "highest": even + odd, "uneven": odd})
    front = weights.along_front(sides[0]) if sides else 0.0
    if "stress" in call:
        front = front + weights.of_quartic(formula_in_cells(call, weights.size))
    if "further" in call and weights.coefficients.shape[-1] > 5:
        front = front + _along_front(weights.scale * call["further"]) * weights.coefficients[..., 5]
    front = np.asarray(front)
    values = {"deepest": front[..., -1], "surface": front[..., 0], "highest": front.max(axis=-1), "uneven": 0.0}
    return ProcedureResult({**values, "front": (weights.angles, front)})
