"""A duty cycle: levels of the load, each with its cycles or its share of them, and the swings between the levels."""

from collections.abc import Mapping, Sequence

import numpy as np

from checker.evaluation import InputRefused, ProcedureCall, ProcedureResult
from checker.numerics import BoolArray, FloatArray
from checker.procedures.cycle_counting import Spectrum
from checker.procedures.stress_life._loading import listed_groups
from checker.procedures.stress_life._sums import DutyCycles

_KEY = "duty.blocks"
_ROUND_OFF = 1e-9


def levels(call: ProcedureCall) -> ProcedureResult:
    # A case's groups come with their formulas worked out. Those of a rule's example come as they are written.
    given = call["blocks"]
    blocks: Sequence[Mapping[str, float]] = given if isinstance(given, tuple) else listed_groups(given, _KEY)
    key = "share" if "share" in blocks[0] else "cycles"
    for number, block in enumerate(blocks, 1):
        if block.keys() != {"level", key}:
            message = f"all blocks need `cycles`, or all need `share`, and never both. Correct block {number}."
            raise InputRefused(message, _KEY)
        if block[key] == 0 and block["level"] != 0:
            message = f"block {number} has a load, but no cycles. Only a level of 0 may have none. Give its {key}."
            raise InputRefused(message, _KEY)
    level, count = np.array([(block["level"], block[key]) for block in blocks], dtype=float).T
    if not level.any():
        raise InputRefused("every level is 0, so there is no load. A level of 1 stands for the given loads.", _KEY)
    total = count.sum()
    if key == "share":
        count = count / total * call["cycles_of_shares"]
    values = {
        "cycles": Spectrum(np.abs(level), level, count),
        "count": count.sum(),
        "highest": level.max(),
        "lowest": level.min(),
    }
    return ProcedureResult(values | ({"shares": total} if key == "share" else {}))


def with_swings(call: ProcedureCall) -> ProcedureResult:
    """Each block has three rows: its plain cycles, those within a swing, and the swings that outnumber them."""
    level, base, blocks, swings = call["levels"].mean, call["base"], call["cycles"], call["swings"]
    swung = np.zeros(len(level))
    if call["every_cycle"]:
        swung = blocks.count
    else:
        swung[np.abs(level - base).argmax()] = call["count"]
    swung = np.where(level == base, 0, swung)
    shared = np.minimum(swung, blocks.count)
    count = np.column_stack([blocks.count - shared, shared, swung - shared])
    rows, kinds = np.nonzero(count > 0)

    def cycles(swinging: BoolArray) -> tuple[FloatArray, FloatArray, FloatArray, tuple[str, ...]]:
        amplitude = np.where(swinging, swings.amplitude[rows], blocks.amplitude[rows])
        mean = np.where(swinging, swings.mean[rows], blocks.mean[rows])
        pairs = zip(level[rows], swinging, strict=True)
        names = tuple(f"Swing, {base:g} to {own:g}" if swing else f"{own:g}" for own, swing in pairs)
        return amplitude, mean, count[rows, kinds], names

    joined = DutyCycles(*cycles(kinds == 2), other=DutyCycles(*cycles(kinds >= 1)))
    larger = (swung > 0) & (swings.amplitude > blocks.amplitude * (1 + _ROUND_OFF))
    return ProcedureResult({"cycles": joined, "swung": bool(larger.any())})
