"""What every reader of results does with its columns: scale them, check them and keep them."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from checker.formula import is_unit
from checker.inputs import DataFile
from checker.inputs.fe._column_names import MIRRORED, ZERO, AmbiguousColumns, assign, role_of
from checker.inputs.fe._faces import SURFACE
from checker.inputs.fe._facts import Facts
from checker.inputs.fe._solver_names import with_common_names
from checker.inputs.fe._store import COMPONENTS, PRINCIPAL, SIZES, VON_MISES, Chunk, Store, title_of, von_mises_of
from checker.inputs.tables import Column, SkippedLines, column_scale, find_column
from checker.numerics import BoolArray, FloatArray, IntArray

STRESSES = (*COMPONENTS, *PRINCIPAL, VON_MISES, *MIRRORED)
_PRINTED = 1e-3
"""How far two printed copies of one stress may differ, as a fraction of the point's largest."""
_AVERAGED = 1.1
"""A solver that averages von Mises at the nodes reports a little more than its averaged components give."""


@dataclass(frozen=True)
class Mesh:
    """For export. Each point of the results belongs to the mesh's point or cell whose id is its label `role`."""

    points: FloatArray
    cells: Sequence[tuple[str, IntArray]]
    role: str
    ids: Any
    on_cells: bool = False


@dataclass(eq=False)
class FeResults:
    file: DataFile
    unit: float | None
    chosen: Mapping[str, str]
    """The case's `columns`."""
    array: str | None = None
    """The case's `field`."""
    revised: bool = False
    """Whether to know the formats, names and labels that release 1.0 did not. Its signed records need its reading."""
    thorough: bool = False
    """Whether to look for further hidden stresses and layouts. A record whose rules lack this keeps its reading."""
    form: str = "a table"
    columns: dict[str, Column] = field(default_factory=dict)
    """The first column that was read for each role, with the unit that it names."""
    skipped: SkippedLines = field(default_factory=SkippedLines)
    store: Store = field(default_factory=Store)
    notes: list[str] = field(default_factory=list)
    sizes: dict[str, Column] = field(default_factory=dict)
    mesh: Callable[[], Mesh] | None = None
    facts: Facts = field(default_factory=Facts)
    _peaks: list[float] = field(default_factory=lambda: [0.0, 0.0])

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def roles(self, columns: Sequence[Column], line: int | None, zero: Sequence[str] = ()) -> dict[str, Column]:
        """Find the column of each role. `zero` are the components that the elements are known not to have."""
        chosen = {
            role: None if name.casefold() == ZERO else find_column(self.file, columns, name, f"columns.{role}", line)
            for role, name in self.chosen.items()
        }
        for role, column in chosen.items():
            if column and (twin := next(other for other in chosen if chosen[other] == column)) != role:
                raise self.file.error(line, f"`columns` takes {column} for both {twin} and {role}. Fix one.")
        known = with_common_names(columns) if self.revised else columns
        renamed = {new: old for new, old in zip(known, columns, strict=True) if old not in chosen.values()}
        try:
            roles, notes = assign(list(renamed), chosen or dict.fromkeys(zero))
        except AmbiguousColumns as error:
            names = ", ".join(column.heading[:30] for column in columns[:16] if column.heading)
            has = f"The columns are: {names}." if names else f"There are {len(columns)} columns and no header."
            raise self.file.error(line, f"{error} {has}") from None
        roles = {role: renamed.get(column, column) for role, column in roles.items()}
        self.columns = roles | self.columns
        reported = (*COMPONENTS, *PRINCIPAL, VON_MISES, *SIZES)
        read = ", ".join(f"{role} from {roles[role]}" for role in reported if role in roles)
        self.note(" ".join([f"{self.file.name} is read as {self.form}: {read.replace('column ', '')}.", *notes]))
        self.sizes |= {role: roles[role] for role in SIZES if role in roles}
        return roles

    def scales(self, roles: Mapping[str, Column], line: int | None) -> dict[str, float]:
        # In S(11) and Stress (von Mises), what stands in brackets is a part of the name.
        stresses = {
            role: replace(column, unit="")
            if role_of(replace(column, name="")) and column.unit in column.heading and not is_unit(column.unit)
            else column
            for role, column in roles.items()
            if role in STRESSES
        }
        return {
            role: column_scale(self.file, column, "MPa", self.unit, "unit", line) for role, column in stresses.items()
        }

    def add(self, rows: dict[str, Any], scales: Mapping[str, float]) -> None:
        with np.errstate(all="ignore"):
            for role, scale in scales.items():
                rows[role] = rows[role] if scale == 1 else rows[role] * scale
                self._refuse(rows, ~np.isfinite(rows[role]), f"{role} is not a finite number. Fix the export.")
            for mirror in MIRRORED.keys() & rows.keys():
                size = np.max([np.abs(rows[role]) for role in COMPONENTS if role in rows], axis=0)
                apart = np.abs(rows.pop(mirror) - rows[MIRRORED[mirror]]) > _PRINTED * size
                self._refuse(rows, apart, f"{mirror} and {mirror[::-1]} differ. Export the symmetric Cauchy stress.")
            if VON_MISES in rows:
                self._refuse(rows, rows[VON_MISES] < 0, "a von Mises stress cannot be negative. Export it unsigned.")
                if len(scales) > 1:
                    self._compare(rows.pop(VON_MISES), rows)
        if (faces := rows.pop(SURFACE, rows.get("face"))) is not None:
            self.facts.faces.add(rows, faces)
        self.store.add(rows)

    def _refuse(self, rows: Chunk, wrong: BoolArray, message: str) -> None:
        if wrong.any():
            index = int(wrong.argmax())
            point = {role: np.broadcast_to(np.asarray(values, object), wrong.shape) for role, values in rows.items()}
            line = int(point.pop("line")[index]) if "line" in point else None
            raise self.file.error(line, f"at {title_of(point, index) or 'this point'}, {message}")

    def _compare(self, stated: FloatArray, rows: Chunk) -> None:
        """The file's own von Mises stress shows whether the components that it lacks are really zero."""
        own = von_mises_of(
            [rows.get(role, 0.0) for role in (PRINCIPAL if rows.keys() & set(PRINCIPAL) else COMPONENTS)]
        )
        self._peaks = [max(self._peaks[0], stated.max()), max(self._peaks[1], own.max())]

    def finish(self) -> None:
        self.store.close()
        for note in (*self.skipped.notes(self.file.name), *self.file.guesses):
            self.note(note)
        if not self.store.count:
            raise self.file.error(None, f"this is {self.form} without stresses. Export the stress components.")
        stated, own = self._peaks
        if stated > _AVERAGED * own:
            raise self.file.error(
                None,
                f"its von Mises stress reaches {stated:.4g} MPa, but its other stresses give only {own:.4g} MPa, so "
                "some are missing. Export all six components, or judge `columns: {von_mises: NAME}`.",
            )
