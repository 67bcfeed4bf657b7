"""What a file shows about its own stresses. The readers only report this; the rules decide what follows from it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from checker.inputs.fe._column_names import role_of
from checker.inputs.fe._faces import BOTTOM, TOP, FaceTally, sides_in, sides_in_titles, without_sides
from checker.inputs.fe._store import COMPONENTS, PRINCIPAL, VON_MISES
from checker.inputs.tables import Column, folded

MODAL = "modal"
"""Marks each row of a mode shape or a harmonic response, so that a case can exclude those steps."""
_STRESSES = (*COMPONENTS, *PRINCIPAL, VON_MISES)
_OF_FREQUENCY = re.compile(
    r"(?:eigen|natural)?freq(?:uency)?|(?:eigen|nume)?mode(?:no|number)?|phase(?:angle)?|.*imag(?:inary)?(?:part)?"
)
_INTEGRATION_POINT = re.compile(r"int|gauss|ip")


@dataclass
class Facts:
    """Each is None where the file does not show it."""

    faces: FaceTally = field(default_factory=FaceTally)
    other_face_unread: bool | None = None
    """A table has columns for each face, and the case reads those of one."""
    averaged: bool | None = None
    """Beams or shells have one value for their whole section."""
    surely_plane: bool | None = None
    """Displacements confirm that a flat mesh is of plane elements. A shell in pure bending has the same stresses."""
    single_layer: bool | None = None
    """Bricks have one stress from one free face to the other."""
    bending_share: float | None = None
    """By the displacements of those bricks: their bending strain over the sum of bending and membrane strain."""
    has_bricks: bool = False
    """The stresses are at the nodes of a mesh with bricks of eight nodes, in CalculiX."""
    gauss_points: bool = False
    """The rows are the integration points of one element after another, in the order of CalculiX."""
    modal: bool | None = None
    """The whole file is of mode shapes or a harmonic response. Listings mark their rows with MODAL instead."""
    inside_elements: bool | None = None
    converged: bool | None = None
    all_nodes: bool | None = None
    run_ended: bool | None = None
    unread_tables: dict[str, int] = field(default_factory=dict)
    """The first line of each kind of stress table that is not judged."""
    beams_bend: bool | None = None
    """Of bars and beams that have only their normal stresses: whether each type shows a bending stress."""
    last_time: float | None = None
    """The solver's time at the last stresses."""

    def read_headings(self, columns: Sequence[Column], roles: Mapping[str, Column]) -> str:
        """Note what the headings of a table show. Return the face that they name for its stresses, if any."""
        used = set(roles.values())
        unused = [column for column in columns if column.numeric and column not in used]
        if any(_OF_FREQUENCY.fullmatch(folded(column.name)) for column in unused):
            self.modal = True
        if "element" in roles or ("point" in roles and _INTEGRATION_POINT.match(folded(roles["point"].name))):
            self.inside_elements = "node" not in roles
        read = {side for role in _STRESSES if role in roles for side in _sides(roles[role])}
        others = {side for column in unused if _is_stress(column) for side in _sides(column)}
        if (others - read) & {TOP, BOTTOM} and (not read or {TOP, BOTTOM} <= read | others):
            self.other_face_unread = True
            return ""
        return " ".join(sorted(read))

    def read_other_faces(self, tallies: Iterable[FaceTally], titles: Sequence[str]) -> None:
        """Where no `face` column or heading names a face: take a column that holds only sides, or else the titles."""
        if self.faces.both is None and not self.other_face_unread:
            found = [tally for tally in tallies if tally.only_sides and tally.both is not None]
            if found:
                self.faces = max(found, key=lambda tally: bool(tally.both))
            else:
                self.faces.add({"line": np.zeros(1)}, sides_in_titles(titles))


def _sides(column: Column) -> list[str]:
    # A middle principal stress is not the middle of a shell.
    return sides_in(
        re.sub(r"(?i)mid(dle)?[\W_]*prin|prin[a-z]*[\W_]*(stress)?[\W_]*mid(dle)?|[sp]+[\W_]*mid$", "", column.heading)
    )


def _is_stress(column: Column) -> bool:
    name = without_sides(column.name)
    return role_of(replace(column, heading=name, name=name)) in _STRESSES
