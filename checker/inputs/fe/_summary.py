"""What files show about their stresses, by the names under which the rules get it."""

from __future__ import annotations

from collections.abc import Sequence

from checker.inputs.fe._exclusions import Exclusion, judges_modes
from checker.inputs.fe._gauss_points import extrapolate
from checker.inputs.fe._layers import surface_ratio
from checker.inputs.fe._results import FeResults

Fact = bool | float | str | None
"""None where the file does not show it."""
_REASSURING = ("both_faces", "surely_plane", "run_ended", "beams_bend", "converged", "all_nodes", "sized")


def facts_of(results: FeResults, exclusions: tuple[Exclusion, ...]) -> dict[str, Fact]:
    file, facts = results.file, results.facts
    single_point, corner_ratio = file.once((results, exclusions, "corners"), lambda: extrapolate(results, exclusions))
    corner_ratio = corner_ratio or file.once(
        (results, exclusions, "layers"), lambda: surface_ratio(results, exclusions)
    )
    return {
        "both_faces": facts.faces.both,
        "other_face_unread": facts.other_face_unread,
        "averaged": facts.averaged,
        "surely_plane": facts.surely_plane,
        "modal": facts.modal or file.once((results, exclusions, "modal"), lambda: judges_modes(results, exclusions)),
        "single_layer": facts.single_layer or single_point,
        "bending_share": facts.bending_share,
        "corner_ratio": corner_ratio,
        "unread_tables": "; ".join(f"{name} (line {line})" for name, line in facts.unread_tables.items()) or None,
        "run_ended": facts.run_ended,
        "beams_bend": facts.beams_bend,
        "converged": facts.converged,
        "inside_elements": facts.inside_elements,
        "all_nodes": facts.all_nodes,
        "last_time": facts.last_time,
        "sized": bool(results.sizes),
    }


def worst_facts(files: Sequence[dict[str, Fact]]) -> dict[str, Fact]:
    """Join the facts of several files, so that a doubt about any one of them remains."""
    worst: dict[str, Fact] = {}
    for name in files[0]:
        shown = [fact for facts in files if (fact := facts[name]) is not None]
        if name == "last_time":
            worst[name] = max(shown, key=lambda time: float(time) % 1, default=None)
        else:
            worst[name] = (min if name in _REASSURING else max)(shown, default=None)
    if any(facts["single_layer"] and facts["bending_share"] is None for facts in files):
        worst["bending_share"] = None
    return worst
