"""Find, in a CalculiX .frd, several layers of bricks with one integration point, and the stress at their surface.

Such a brick (C3D8R) has one stress, and a node gets the mean of its bricks. So a node on the surface has the stress of
half a layer further in. The file does not name the type. But along a line of nodes from one free face to another,
the sum σ₀ − 2σ₁ + 2σ₂ − … ± σₙ then counts each brick once with either sign, and is zero to the last digit.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from checker.inputs.fe._bricks import LAST_DIGIT, OPPOSITE_FACES, bricks_of
from checker.inputs.fe._exclusions import Exclusion
from checker.inputs.fe._facts import MODAL
from checker.inputs.fe._results import FeResults, Mesh
from checker.inputs.fe._store import COMPONENTS, STEP_CODE, hashes_of, von_mises_of
from checker.numerics import BoolArray, FloatArray, IntArray


@np.errstate(all="ignore")
def surface_ratio(results: FeResults, exclusions: tuple[Exclusion, ...]) -> float | None:
    """The peak von Mises stress at the surface over that in the file. None without such layers."""
    if not results.facts.has_bricks or not results.mesh:
        return None
    mesh = results.mesh()
    lines = list(_node_lines(mesh))
    in_file, at_surface = 0.0, 0.0
    for stresses, judged in _steps(results, mesh, exclusions) if lines else ():
        in_file = max(in_file, von_mises_of(stresses)[judged].max(initial=0))
        for nodes in lines:
            nodes = nodes[~np.isnan(stresses[0, nodes]).any(axis=1)]
            fit = _are_means(stresses[:, nodes])
            # In pure bending some lines of better bricks fit too, by symmetry.
            for ends in (nodes[fit, :3], nodes[fit, :-4:-1]) if 2 * fit.sum() > len(fit) else ():
                at_surface = max(at_surface, _extrapolated(mesh, stresses, ends[judged[ends[:, 0]]]).max(initial=0))
    return max(float(at_surface / in_file), 1.0) if at_surface else None


def _are_means(stresses: FloatArray) -> BoolArray:
    """`stresses` are by component, line and node. Even the components that are only round-off must fit."""
    weights = 2.0 * (-1) ** np.arange(stresses.shape[-1])
    weights[[0, -1]] /= 2
    fits = np.abs(stresses @ weights) <= LAST_DIGIT * (np.abs(stresses) @ np.abs(weights))
    return np.asarray(fits.all(axis=0))


def _extrapolated(mesh: Mesh, stresses: FloatArray, ends: IntArray) -> FloatArray:
    """The von Mises stress at the first of three nodes, on the straight line through the centers of two layers."""
    outer, inner = np.linalg.norm(np.diff(mesh.points[ends], axis=1), axis=-1).T
    first, second = stresses[:, ends[:, 0]], stresses[:, ends[:, 1]]
    return np.nan_to_num(von_mises_of(first + 2 * (first - second) * outer / (outer + inner)))


def _steps(results: FeResults, mesh: Mesh, exclusions: tuple[Exclusion, ...]) -> Iterator[tuple[FloatArray, BoolArray]]:
    """For one step after another, the stresses at the points of the mesh, and which of those points are judged."""
    order, step = np.argsort(mesh.ids), None
    stresses, judged = np.zeros((len(COMPONENTS), 0)), np.zeros(0, bool)
    for chunk in (chunk for chunk in results.store if chunk.keys() >= set(COMPONENTS)):
        points = order[np.searchsorted(mesh.ids, chunk["node"], sorter=order).clip(max=len(order) - 1)]
        left_out = sum((exclusion.matches(chunk) for exclusion in exclusions), chunk.get(MODAL, False) * 1)
        kept = np.broadcast_to(left_out == 0, points.shape)
        for code in np.unique(chunk[STEP_CODE]):
            if code != step:
                if judged.any():
                    yield stresses, judged
                step, stresses, judged = (
                    code,
                    np.full((len(COMPONENTS), len(order)), np.nan),
                    np.zeros(len(order), bool),
                )
            rows = (chunk[STEP_CODE] == code) & (mesh.ids[points] == chunk["node"])
            stresses[:, points[rows]] = [chunk[role][rows] for role in COMPONENTS]
            judged[points[rows]] = kept[rows]
    if judged.any():
        yield stresses, judged


def _node_lines(mesh: Mesh) -> Iterator[IntArray]:
    """The lines of nodes through two bricks or more, from a free face to another. Those of one length come together."""
    faces = bricks_of(mesh)[:, OPPOSITE_FACES].reshape(-1, 4)
    # A face and its opposite stand side by side, at an even index and the next.
    keys = hashes_of(list(np.sort(faces).T))
    order = np.argsort(keys)
    shared = np.flatnonzero(keys[order][1:] == keys[order][:-1])
    neighbor = np.full(len(faces), -1)
    neighbor[order[shared]], neighbor[order[shared + 1]] = order[shared + 1], order[shared]
    entered = np.flatnonzero(neighbor < 0)
    columns, nodes = np.arange(len(entered)), faces[entered]
    walked = [(columns, nodes)]
    while len(columns) and len(walked) <= len(faces):
        corners = (nodes[:, :, None] == faces[entered][:, None, :]).argmax(axis=-1)
        nodes, entered = np.take_along_axis(faces[entered ^ 1], corners, axis=1), neighbor[entered ^ 1]
        walked.append((columns, nodes))
        if len(walked) > 2 and len(ended := columns[entered < 0]):
            lines = np.stack([passed[np.searchsorted(own, ended)].ravel() for own, passed in walked], axis=1)
            # Each line is found from both of its ends, and by each column of bricks beside it.
            lines = lines[lines[:, 0] < lines[:, -1]]
            yield lines[np.unique(hashes_of([lines[:, 0], lines[:, 1]]), return_index=True)[1]]
        columns, nodes, entered = columns[entered >= 0], nodes[entered >= 0], entered[entered >= 0]
