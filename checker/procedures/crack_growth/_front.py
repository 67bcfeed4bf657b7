"""The growth of an ellipse, from that of all points of its front. The first is at the surface, the last deepest."""

import numpy as np

from checker.numerics import FloatArray


def anchored(front: FloatArray, at_depth: float, at_length: float) -> FloatArray:
    """Scale the tables' K along the front, so that its greater end has the value that the rules use."""
    tabulated = max(abs(front[0]), abs(front[-1]))
    return front * (max(abs(at_depth), abs(at_length)) / tabulated) if tabulated else front


def best_ellipse(sizes: FloatArray, angles: FloatArray, rates: FloatArray) -> FloatArray:
    """The growth of the depth and of the length, by least squares along the arc. Neither shrinks."""
    if not np.isfinite(rates).all():
        return np.full(2, rates.sum())
    depth, length = sizes
    arc = np.hypot(depth * np.cos(angles), length * np.sin(angles))
    # How far each point moves along its normal as the depth, or the length, grows by one.
    moves = np.array([length * np.sin(angles) ** 2, depth * np.cos(angles) ** 2]) / arc
    # The first point stands for the front up to the surface too.
    shares = arc * np.diff([0, *(angles[1:] + angles[:-1]) / 2, np.pi / 2])
    normal, wanted = moves * shares @ moves.T, moves * shares @ rates
    growth = np.linalg.solve(normal, wanted)
    return growth if growth.min() >= 0 else np.where(growth > 0, wanted / normal.diagonal(), 0.0)
