"""Read each channel's file of stresses, and match their points."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker.errors import InputError
from checker.inputs import DataFile, YamlNode
from checker.inputs.fe import (
    COMPONENTS,
    COORDINATES,
    MODAL,
    PLACE_LABELS,
    PRINCIPAL,
    STEP_CODE,
    Chunk,
    Exclusion,
    FeResults,
    codes_of,
    joined_labels,
    read_exclusions,
    read_results,
    title_of,
)
from checker.numerics import BoolArray, FloatArray, IntArray
from checker.text import listed

_SAME_PLACE = 1e-4
"""How far apart two printed copies of a point may lie, as a fraction of the model's size."""
_SAME_MESH = "Export every channel from the same mesh, with the same points."


@dataclass(frozen=True)
class StressFile:
    """What a channel says under `stress`."""

    file: DataFile
    unit: float | None
    columns: dict[str, str]
    field: str | None
    step: str | None
    exclude: YamlNode | None


@dataclass(frozen=True, eq=False)
class UnitLoad:
    file: DataFile
    """As this channel names it. Channels that share a file share its `results`, which knows only the first."""
    results: FeResults
    exclusions: tuple[Exclusion, ...]
    labels: Chunk
    """Of the rows of the chosen step, with their coordinates."""
    stresses: FloatArray
    """By [component, row]."""
    excluded: BoolArray
    modal: bool | None


def read_unit_load(given: StressFile, *, alone: bool, thorough: bool = False) -> UnitLoad:
    file = given.file
    results = read_results(file, given.unit, given.columns, given.field, True, thorough)
    store = results.store
    roles = COMPONENTS if store.roles.isdisjoint((*PRINCIPAL, "von_mises")) else PRINCIPAL
    if "von_mises" in store.roles or (roles is PRINCIPAL and (not alone or store.roles.intersection(COMPONENTS))):
        raise file.error(None, "these stresses cannot be added or reversed as tensors. Export the six components.")

    def read() -> UnitLoad:
        exclusions = read_exclusions(given.exclude, results, file.key.removesuffix("file") + "exclude")
        code, parts = _step_code(results, given), []
        for chunk in store:
            if (own := chunk[STEP_CODE] == code).any():
                parts.append(chunk if own.all() else {role: values[own] for role, values in chunk.items()})
        stresses = np.zeros((len(COMPONENTS), sum(len(part[STEP_CODE]) for part in parts)))
        for index, role in enumerate(roles):
            stresses[index] = np.concatenate([part.get(role, np.zeros(len(part[STEP_CODE]))) for part in parts])
        shared = [role for role in parts[0] if role not in roles and all(role in part for part in parts)]
        labels = {role: joined_labels([part[role] for part in parts]) for role in shared}
        excluded = np.zeros(stresses.shape[1], bool)
        for exclusion in exclusions:
            excluded |= exclusion.matches(labels)
        modal = results.facts.modal or (bool(labels[MODAL].any()) if MODAL in labels else None)
        return UnitLoad(file, results, exclusions, labels, stresses, excluded, modal)

    return file.once((results, file.key, given.step, repr(given.exclude)), read)


def _step_code(results: FeResults, given: StressFile) -> int:
    file, wanted = given.file, given.step
    steps, name = results.store.steps, (wanted or "").casefold()
    found = [title for title in steps if wanted is None or {name, f"step {name}"} & _names(title)]
    if len(found) == 1:
        return steps[found[0]]
    key, titles = file.setting("step"), listed(f"'{title}'" for title in (found or list(steps))[:12])
    if not any(steps):
        raise file.error(None, f"the file names no load step. Remove {key}.")
    cause = "a channel is one load step, but here are several" if found else f"there is no step '{wanted}'"
    raise file.error(None, f"{cause}. Set {key} to {titles}.")


def _names(title: str) -> set[str]:
    """A step is known by its whole title, or by its first label."""
    return {title.casefold(), title.casefold().partition(",")[0]}


def matching_rows(first: UnitLoad, other: UnitLoad) -> IntArray:
    """For each row of the first channel, find the row of the same point in another."""
    return first.file.once((first, other), lambda: _matched(first, other))


def _matched(first: UnitLoad, other: UnitLoad) -> IntArray:
    count = len(first.excluded)
    if len(other.excluded) != count:
        raise _mismatch(first, other, f"it has {len(other.excluded)} points, and that file has {count}")
    roles, others = ([role for role in PLACE_LABELS if role in load.labels] for load in (first, other))
    if roles != others:
        own, its = (listed(names, "and") or "no label" for names in (others, roles))
        raise _mismatch(first, other, f"it names its points by {own}, and that file by {its}")
    axes = [axis for axis in COORDINATES if axis in first.labels and axis in other.labels]
    if not (roles or axes) and count > 1:
        raise other.file.error(None, "nothing shows which point is which. Add a column `node` to each file.")
    rows = _rows_by_labels(first, other, roles or axes)
    if axes:
        places = (np.column_stack([load.labels[axis] for axis in axes]) for load in (first, other))
        if (row := _first_moved(next(places), next(places)[rows])) is not None:
            raise _mismatch(first, other, f"{title_of(first.labels, row)} lies at another place")
    if first.results.mesh and other.results.mesh and first.file.used != other.file.used:
        here, there = first.results.mesh().points, other.results.mesh().points
        if here.shape != there.shape or _first_moved(here, there) is not None:
            raise _mismatch(first, other, "the meshes differ")
    return rows


def _rows_by_labels(first: UnitLoad, other: UnitLoad, roles: Sequence[str]) -> IntArray:
    """Rows with the same labels are matched in their order."""
    count = len(first.excluded)
    columns = [joined_labels([first.labels[role], other.labels[role]]) for role in roles]
    if all((column[:count] == column[count:]).all() for column in columns):
        return np.arange(count)
    codes = codes_of(columns, 2 * count).reshape(2, count)
    surplus = np.bincount(codes[0], minlength=2 * count) > np.bincount(codes[1], minlength=2 * count)
    if surplus.any():
        raise _mismatch(
            first, other, f"it lacks the point of {title_of(first.labels, int(surplus[codes[0]].argmax()))}"
        )
    rows = np.empty(count, int)
    rows[np.argsort(codes[0], kind="stable")] = np.argsort(codes[1], kind="stable")
    return rows


def _first_moved(here: FloatArray, there: FloatArray) -> int | None:
    moved = (np.abs(here - there) > _SAME_PLACE * np.ptp(here, axis=0).max()).any(axis=1)
    return int(moved.argmax()) if moved.any() else None


def _mismatch(first: UnitLoad, other: UnitLoad, cause: str) -> InputError:
    return other.file.error(None, f"its points are not those of {first.file.name}: {cause}. {_SAME_MESH}")
