"""Know a shell by its stresses, in a file that has no word for the top or the bottom."""

from __future__ import annotations

import numpy as np

from checker.inputs.fe._faces import BOTTOM, MIDDLE, TOP, FaceTally
from checker.inputs.fe._results import FeResults
from checker.inputs.fe._store import COORDINATES, Store

_FEWEST_ROWS = 20
"""A shorter table may be typed by hand, with zeros for what was not worked out."""
_CORNERS = 3
_LAYER = {1, 2, 3}
"""Code_Aster's sub-points in the first layer of a shell: its bottom, middle and top."""
_ROUNDING = 1e-6


def look_for_shells(results: FeResults) -> None:
    facts, store = results.facts, results.store
    headings = {role: column.heading for role, column in results.columns.items()}
    if headings.get("face") == "SOUS_POINT":
        facts.faces = _of_sub_points(store)
    if facts.faces.both is not None or facts.other_face_unread:
        return
    of_code_aster = (headings.get("zz"), headings.get("zx")) == ("SIZZ", "SIXZ")
    if _has_thin_points(store) if of_code_aster else _is_thin_and_not_plane(store):
        facts.faces.add({"line": np.zeros(1)}, MIDDLE)
        results.note("The stress zz is zero, yet the model is not plane: these are a shell's stresses at one height.")


def _of_sub_points(store: Store) -> FaceTally:
    """A solid has only the first. A shell has three for each layer, and all are printed unless they are filtered."""
    found: set[object] = set()
    for chunk in store:
        found.update(np.unique(chunk["face"]).tolist() if "face" in chunk else ())
    tally = FaceTally()
    if found != {1}:
        whole = found >= _LAYER and found == set(range(1, len(found) + 1))
        tally.add({"line": np.zeros(1)}, f"{TOP} {BOTTOM}" if whole else MIDDLE)
    return tally


def _has_thin_points(store: Store) -> bool:
    """Code_Aster prints the round-off of a solid, but an exact zero across a shell. A plane model has no SIXZ."""
    thin = (
        (chunk["zz"] == 0) & (chunk["xx"] != 0) & (chunk["yy"] != 0) & (chunk["xy"] != 0)
        for chunk in store
        if chunk.keys() >= {"xx", "yy", "zz", "xy", "zx"}
    )
    return sum(int(rows.sum()) for rows in thin) >= _CORNERS


def _is_thin_and_not_plane(store: Store) -> bool:
    """Plane stress at every point, but with shear across the plane, or at points that lie in no coordinate plane."""
    if store.count < _FEWEST_ROWS or not store.roles >= {"xx", "yy"}:
        return False
    roles = ("xx", "yy", "yz", "zx", *COORDINATES)
    least, most = dict.fromkeys(roles, np.inf), dict.fromkeys(roles, -np.inf)
    for chunk in store:
        if np.any(chunk.get("zz", 0)):
            return False
        for role in chunk.keys() & roles:
            least[role], most[role] = min(least[role], chunk[role].min()), max(most[role], chunk[role].max())
    xx, yy, yz, zx = (max(most[role], -least[role], 0) for role in roles[:4])
    spans = [max(most[axis] - least[axis], 0) for axis in COORDINATES]
    return bool(min(xx, yy) > 0 and (max(yz, zx) > _ROUNDING * max(xx, yy) or min(spans) > _ROUNDING * max(spans)))
