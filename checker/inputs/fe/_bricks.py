"""Find, in a CalculiX .frd, bricks that have one stress through a whole wall or section.

A brick with one integration point (C3D8R, and B31R and S4R once expanded) has no bending stress. The file does not name
the type. But in a single layer of such bricks, the nodes on the two free faces get the same stress to the last digit,
even in the components that are only rounding noise. Displacements then show whether the layer bends.
"""

from __future__ import annotations

from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from checker.inputs.fe._results import Mesh
from checker.inputs.fe._store import COMPONENTS, STEP_CODE, Store, hashes_of
from checker.numerics import FloatArray, IntArray

OPPOSITE_FACES = np.array([[[0, 1, 2, 3], [4, 5, 6, 7]], [[0, 1, 5, 4], [3, 2, 6, 7]], [[0, 3, 7, 4], [1, 2, 6, 5]]])
"""The corners of a brick's three pairs of faces. An edge joins each corner to its partner on the other face."""
_STARTS, _ENDS = np.array(list(combinations(range(4), 2))).T
"""The edges and diagonals of a face."""
LAST_DIGIT = 1e-5
"""The most by which the difference of two printed numbers is wrong, as a fraction of the larger."""


def stress_hashes(store: Store) -> tuple[IntArray, NDArray[np.uint64]]:
    """The nodes that have a stress other than zero, in order, and for each a hash of its stresses in all steps."""
    nodes, hashes = np.zeros(0, np.int64), np.zeros(0, np.uint64)
    for chunk in store:
        stresses = [chunk[role] for role in COMPONENTS if role in chunk]
        if stresses:
            stressed = np.any(stresses, axis=0)
            terms = np.concatenate([hashes, hashes_of([*stresses, chunk[STEP_CODE]])[stressed]])
            nodes, index = np.unique(np.concatenate([nodes, chunk["node"][stressed]]), return_inverse=True)
            hashes = np.zeros(len(nodes), np.uint64)
            np.add.at(hashes, index, terms)
    return nodes, hashes


def bricks_of(mesh: Mesh) -> IntArray:
    return next((rows for name, rows in mesh.cells if name == "hexahedron"), np.zeros((0, 8), int))


def single_layers(mesh: Mesh, nodes: IntArray, hashes: NDArray[np.uint64]) -> IntArray:
    """Pairs of opposite free faces with the same stress, as indices of the mesh's points: (pairs, 2, 4)."""
    pairs = bricks_of(mesh)[:, OPPOSITE_FACES].reshape(-1, 2, 4)
    _, index, counts = np.unique(hashes_of(list(np.sort(pairs).reshape(-1, 4).T)), False, True, True)
    pairs = pairs[(counts[index] == 1).reshape(-1, 2).all(axis=1)]
    index = np.searchsorted(nodes, mesh.ids[pairs]).clip(max=len(nodes) - 1)
    stressed = (nodes[index] == mesh.ids[pairs]).all(axis=1)
    same = (hashes[index[:, 0]] == hashes[index[:, 1]]) & (pairs[:, 0] != pairs[:, 1])
    return np.compress((stressed & same).any(axis=1), pairs, axis=0)


def face_strains(mesh: Mesh, pairs: IntArray, moved: FloatArray) -> tuple[float, float]:
    """The greatest bending strain and membrane strain of the layers. `moved` is each point's displacement."""
    starts, ends = pairs[..., _STARTS], pairs[..., _ENDS]
    lines, change = mesh.points[ends] - mesh.points[starts], moved[ends] - moved[starts]
    squares = (lines**2).sum(axis=-1)
    squares[squares == 0] = np.inf  # The edge of a collapsed brick.
    strains = (lines * change).sum(axis=-1) / squares
    rounding = LAST_DIGIT * (np.abs(lines) * np.abs(moved[ends])).sum(axis=-1) / squares
    bending = np.abs(strains[:, 0] - strains[:, 1]) / 2 - rounding.mean(axis=1)
    return float(bending.max(initial=0)), float(np.abs(strains.mean(axis=1)).max())
