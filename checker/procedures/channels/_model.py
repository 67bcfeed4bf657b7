"""Read the channels of a check as one model."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.evaluation import InputRefused, ProcedureCall, ProcedureResult
from checker.inputs.fe import LABELS, STEP_LABELS, Chunk, FeResults, facts_of, title_of, worst_facts
from checker.numerics import FloatArray, IntArray
from checker.procedures.channels._paths import Equivalent, Joining, Loading, StressPaths
from checker.procedures.channels._unit_loads import StressFile, UnitLoad, matching_rows, read_unit_load
from checker.procedures.cycle_counting import rainflow_spectrum, read_sequence
from checker.procedures.stress_life import listed_multipliers
from checker.results import without_markup

Channel = Mapping[str, Any]
"""One item of `channels`, by key."""
_COLUMNS = "stress.columns."
_RATIOS = np.linspace(0, 1, 33)


@dataclass(frozen=True, eq=False)
class LoadedModel:
    """Points are numbered among those that are judged. Labels and mesh are those of the first channel."""

    results: FeResults
    labels: Chunk
    rows: IntArray
    """The row of each point."""
    paths: StressPaths
    names: tuple[str, ...]
    multipliers: FloatArray

    def title(self, point: int) -> str:
        return title_of(self.labels, self.rows[point], tuple(role for role in LABELS if role not in STEP_LABELS))


def equivalent_of(call: ProcedureCall, argument: str) -> Equivalent:
    return lambda von_mises, principal: call.at(von_mises=von_mises, principal=principal)[argument]


def read(call: ProcedureCall) -> ProcedureResult:
    """Each method of a check asks for the same model, so the latest one is kept."""
    channels: Sequence[Channel] = call["channels"]
    take_excluded = bool(call["take_excluded"])
    latest: dict[str, Any] = channels[0]["stress.file"].once(("model", take_excluded), dict)
    # A norm is known by its values at all ratios of its two arguments.
    norm = np.ravel(equivalent_of(call, "equivalent")(_RATIOS, 1 - _RATIOS)).tolist()
    joining = Joining(float(call["full_share"]), bool(call["joint_principal"]))
    if latest.get("of") != (channels, norm, joining):
        latest.clear()
        latest.update(result=_read(call, channels, joining, take_excluded=take_excluded), of=(channels, norm, joining))
    result: ProcedureResult = latest["result"]
    return result


def _read(
    call: ProcedureCall, channels: Sequence[Channel], joining: Joining, *, take_excluded: bool
) -> ProcedureResult:
    histories = [_history(channel, index) for index, channel in enumerate(channels)]
    multipliers = _multipliers(channels, [history for history, _ in histories])
    alone, thorough = len(channels) == 1, bool(call.get("thorough"))
    loads = [read_unit_load(_stress_file(channel), alone=alone, thorough=thorough) for channel in channels]
    first = loads[0]
    matched = [np.arange(len(first.excluded)), *(matching_rows(first, load) for load in loads[1:])]
    excluded = np.logical_or.reduce([load.excluded[rows] for load, rows in zip(loads, matched, strict=True)])
    if excluded.all():
        raise InputRefused("every point is excluded, so nothing is left to judge.", "channels")
    judged = np.flatnonzero(excluded if take_excluded else ~excluded)
    stresses = np.empty((len(loads), 6, len(judged)))
    for own, load, rows in zip(stresses, loads, matched, strict=True):
        own[:] = load.stresses[:, rows[judged]]
    if not np.abs(multipliers).max() * max(stresses.max(), -stresses.min()) < 1e100:
        raise InputRefused("the stresses times their multipliers are too large to be real. Check both.", "channels")
    paths = StressPaths(stresses, Loading.of(multipliers), equivalent_of(call, "equivalent"), joining)
    names = tuple(f"{channel['stress.file'].name} {channel.get('stress.step', '')}".strip() for channel in channels)
    reasons = dict.fromkeys(exclusion.reason.rstrip(". ") for load in loads for exclusion in load.exclusions)
    values = {
        "model": LoadedModel(first.results, first.labels, judged, paths, names, multipliers),
        "count": min(len(rainflow_spectrum(row)) for row in multipliers if np.ptp(row)),
        "histories": len(paths.loading.histories),
        "points": len(judged),
        "excluded": excluded.sum(),
        "reasons": without_markup("; ".join(reasons)),
    }
    facts = worst_facts([facts_of(load.results, load.exclusions) | {"modal": load.modal} for load in loads])
    notes = dict.fromkeys([*_notes(loads), *(note for _, notes in histories for note in notes)])
    return ProcedureResult(values | facts, notes=tuple(notes))


def _stress_file(channel: Channel) -> StressFile:
    columns = {key.removeprefix(_COLUMNS): name for key, name in channel.items() if key.startswith(_COLUMNS)}
    field, step, exclude = (channel.get(f"stress.{key}") for key in ("field", "step", "exclude"))
    return StressFile(channel["stress.file"], channel.get("stress.unit"), columns, field, step, exclude)


def _history(channel: Channel, index: int) -> tuple[FloatArray | None, tuple[str, ...]]:
    """Return a channel's multipliers, or None for a steady one, and the notes on their file."""
    file, values = channel.get("sequence.file"), channel.get("sequence.values")
    if [file is not None, values is not None, bool(channel.get("steady"))].count(True) != 1:
        message = f"channel {index + 1} needs one of sequence.file, sequence.values and `steady: true`. Give just one."
        raise InputRefused(message, "channels")
    if "sequence.column" in channel and file is None:
        raise InputRefused(
            f"in channel {index + 1}, sequence.column has no effect without a file. Remove it.", "channels"
        )
    if file is None:
        return None if values is None else listed_multipliers(values, f"channels[{index}].sequence.values"), ()
    column = channel.get("sequence.column")
    sequence = file.once(("channel", column), lambda: read_sequence(file, {"column": column}))
    return sequence.multipliers(), sequence.notes


def _multipliers(channels: Sequence[Channel], histories: Sequence[FloatArray | None]) -> FloatArray:
    lengths = {index + 1: len(history) for index, history in enumerate(histories) if history is not None}
    if len(set(lengths.values())) > 1:
        counts = ", ".join(f"channel {number} has {length}" for number, length in lengths.items())
        message = f"the sequences must hold the same instants, but their numbers of values differ: {counts}."
        raise InputRefused(f"{message} Sample them together.", "channels")
    steady = np.ones(max(lengths.values(), default=1))
    multipliers = np.array([steady if history is None else history for history in histories])
    multipliers *= np.array([[channel.get("stress.scale", 1.0)] for channel in channels])
    if not np.ptp(multipliers, axis=1).any():
        raise InputRefused("no channel changes in time, so there is no cycle. Give both peaks and valleys.", "channels")
    return multipliers


def _notes(loads: Sequence[UnitLoad]) -> Iterator[str]:
    for load in loads:
        yield from load.results.notes
        for exclusion in load.exclusions:
            named = exclusion.typed if len(exclusion.typed) <= 80 else f"{exclusion.typed[:80]}…"
            yield f"Excluded from all channels ({named}): {exclusion.reason}"
