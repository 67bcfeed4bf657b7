"""Attach each error of a case to the part of the form that is nearest to its key."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import TypedDict

from checker.errors import Diagnostic
from checker.outputs.report import prose
from checker.service.page._controls import Control, FormState, Group, path_of

_Places = dict[str, tuple[Control | Group, str]]


class PlacedError(TypedDict):
    at: str
    """The name of a control or the path of a group; empty where the form has no place for it."""
    where: str
    line: int | None
    message: str
    blank: bool
    """It has only not been typed yet, which is shown more gently than a mistake."""


def place_errors(diagnostics: Iterable[Diagnostic], form: Group, state: FormState) -> list[PlacedError]:
    """Return the errors in the order of the form."""
    places: _Places = {}
    _gather(form, "", places)
    order = {path: index for index, path in enumerate(places)}
    placed = [(_nearest(diagnostic.path, places), diagnostic) for diagnostic in diagnostics]
    placed.sort(key=lambda pair: order.get(pair[0], -1))
    return [_placed(diagnostic, near, places, state) for near, diagnostic in placed]


def _nearest(path: str, places: _Places) -> str:
    while path and path not in places:
        path = re.sub(r"(^|[.\[])[^.\[]*\Z", "", path, count=1)
    return path


def _placed(diagnostic: Diagnostic, near: str, places: _Places, state: FormState) -> PlacedError:
    if not near:
        return PlacedError(at="", where="", line=diagnostic.line, message=diagnostic.message, blank=False)
    place, where = places[near]
    message = re.sub(r"^(this|the|a|no|each) ", lambda word: word[0].capitalize(), diagnostic.detail.replace("`", ""))
    if near != diagnostic.path:
        message = f"{diagnostic.path[len(near) :].lstrip('.')}: {message}"
    elif isinstance(place, Group) and state.get(near) == "{}" and "key: value" in message:
        # The form wrote the empty group, and its user sees no keys.
        message = "Nothing is given yet. Fill in its fields."
    elif isinstance(place, Control):
        # The label says that already.
        message = re.sub(rf" \({re.escape(place.label.plain)}\)", "", message, count=1, flags=re.IGNORECASE)
    at = place.name if isinstance(place, Control) else place.path
    blank = diagnostic.code == "missing" or (not place.filled and diagnostic.code != "unknown_key")
    return PlacedError(at=at, where=where, line=diagnostic.line, message=message, blank=blank)


def _gather(group: Group, above: str, places: _Places) -> None:
    own = group.title if group.keys and not (group.row and group.groups) else ""
    where = ", ".join(filter(None, (above, own)))
    if group.keys:
        places.setdefault(group.path, (group, where or group.title))
    for control in group.controls:
        label = prose(control.label).striptags()
        places[path_of(control.keys) or control.name] = control, f"{where}: {label}" if where else label
    for inner in group.groups:
        _gather(inner, where, places)
