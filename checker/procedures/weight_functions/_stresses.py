"""What the rules ask of a profile, apart from its stress intensity."""

import numpy as np

from checker.evaluation import ProcedureCall, ProcedureResult
from checker.procedures.weight_functions._cells import WIDTHS, opening
from checker.procedures.weight_functions._intensity import formula_in_cells
from checker.procedures.weight_functions._profile import Profile

_ROUND_OFF = 1e-9
_SURVEY_STEPS = 4000


def stress_at(call: ProcedureCall) -> ProcedureResult:
    return ProcedureResult({"stress": call["profile"].at(call["distance"])})


def linearize(call: ProcedureCall) -> ProcedureResult:
    profile: Profile = call["profile"]
    span, end = float(call["span"]), profile.distances[-1]
    membrane, bending = profile.linearized(-span if profile.distances[0] < 0 else 0, span)
    beyond = profile.distances[profile.distances > span]
    places = np.concatenate([beyond, np.clip(2 * span - profile.distances, span, max(end, span))])
    difference = np.nan_to_num(profile.at(places) - profile.at(np.maximum(2 * span - places, 0)))
    asymmetry = abs(difference).max() / (abs(profile.stresses).max() or 1)
    return ProcedureResult({"membrane": membrane, "bending": bending, "asymmetry": asymmetry})


def survey(call: ProcedureCall) -> ProcedureResult:
    """Find the highest and the mean value of a stress, and its greatest fall, from equal steps up to the span."""
    depths = np.linspace(0, float(call["span"]), _SURVEY_STEPS + 1)
    stresses = np.broadcast_to(call.at(depth=depths)["stress"], depths.shape)
    fall = (np.maximum.accumulate(stresses) - stresses).max()
    return ProcedureResult({"highest": stresses.max(), "mean": (stresses[1:] + stresses[:-1]).mean() / 2, "fall": fall})


def contact(call: ProcedureCall) -> ProcedureResult:
    """Find a place that is pressed shut, by the mean stress from the mouth to it or by its opening."""
    size = call["size"]
    others = formula_in_cells(call, size)
    sides = [side.cell_means(size) + others for side in call["profile"].sides]
    slack = _ROUND_OFF * abs(call["profile"].stresses).max()
    by_opening = call.get("by_opening")
    pressed = [(side @ opening() if by_opening else np.cumsum(side * WIDTHS, axis=-1)) < -slack for side in sides]
    pulled = [side > slack for side in sides]
    found = np.False_
    for shut, opened in zip(pressed, pulled, strict=True):
        found = found | (np.logical_or.accumulate(shut, axis=-1) & opened).any(axis=-1)
    if len(sides) == 2:
        found = found | ((pressed[0][..., -1] | pressed[1][..., -1]) & (pulled[0] | pulled[1]).any(axis=-1))
    return ProcedureResult({"touching": found})
