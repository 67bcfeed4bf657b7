"""The factors of many load cases at once, by the rules' own formulas on arrays.

Load cases that take different ways through the rules are split into groups that take the same way. Whatever cannot
be done on arrays, or ends in an error, is left out, and the caller judges it one load case at a time.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker.case import CheckInput, condition_names
from checker.errors import InputError
from checker.evaluation import (
    InputRefused,
    MissingValue,
    NotOnArrays,
    RowsDiverge,
    Scope,
    point_scopes,
    reading_symbol,
)
from checker.numerics import FloatArray
from checker.rulepack import FACTOR_SYMBOL, METHOD_SUITS, OTHER_FACTOR, SELECTED_FACTOR
from checker.verdict._design_point import DesignPoint, PreparedCheck, select_method
from checker.verdict._provenance import provenance_facts

_MOST_ROWS = 500
"""Of one array. A search along a section holds a grid for each row, which should stay in the processor's cache."""


@dataclass(frozen=True)
class Screened:
    factor: float
    required: float
    blocked: bool
    """Whether a blocking limit may be broken."""
    notes: tuple[str, ...]


def screen(points: Sequence[DesignPoint], check: CheckInput) -> dict[DesignPoint, Screened]:
    names = condition_names(check, points[0].case)
    groups: dict[tuple[object, ...], list[DesignPoint]] = {}
    for point in (point for point in points if not point.diagnostics):
        conditions = (*point.conditions.by_key.items(), *(point.parameters[name] for name in names))
        key = (id(point.properties), point.case.types[point.load_case], *conditions)
        groups.setdefault(key, []).append(point)
    pending = [
        group[start : start + _MOST_ROWS] for group in groups.values() for start in range(0, len(group), _MOST_ROWS)
    ]
    found: dict[DesignPoint, Screened] = {}
    while pending:
        group = pending.pop()
        try:
            prepared = DesignPoint.stacked(group).prepare(check) if len(group) > 1 else None
            if prepared:
                found.update(zip(group, _screened(prepared, group), strict=True))
        except RowsDiverge as diverging:
            for side in (True, False):
                pending.append([point for point, way in zip(group, diverging.ways, strict=True) if way == side])
        except (NotOnArrays, MissingValue, InputRefused, InputError):
            continue
    return found


def _least_factor(scopes: Sequence[Scope], count: int) -> FloatArray:
    factors: FloatArray = np.min([np.broadcast_to(scope[FACTOR_SYMBOL], count) for scope in scopes], axis=0)
    if not (factors >= 0).all():
        raise NotOnArrays
    return factors


def _screened(prepared: PreparedCheck, group: Sequence[DesignPoint]) -> list[Screened]:
    scope, count, properties = prepared.scope, len(group), group[0].properties
    model, selected = scope.model, prepared.selected
    if reading_symbol(model) or any(OTHER_FACTOR in limit.names for limit in model.limits):
        raise NotOnArrays
    facts: dict[str, object] = {METHOD_SUITS: not model.method or scope.holds(model.method.applies)}
    if selected and model.check.select and selected is not model.method:
        facts[SELECTED_FACTOR] = _least_factor(point_scopes(Scope(model.with_method(selected), scope.inputs)), count)
    base = Scope(model, scope.inputs.plus(facts))
    scopes = point_scopes(base)
    factors = _least_factor(scopes, count)
    if properties.from_library or properties.above_tests:
        if model.check.select:
            select_method(base)
        _broken(scopes, count)
        known = base.inputs.plus(provenance_facts(properties, [base, *scopes]))
        for each in (base, *scopes):
            each.inputs = known
    blocked, notes = _broken(scopes, count)
    return [
        Screened(factor, prepared.required, blocked[row], notes[row]) for row, factor in enumerate(factors.tolist())
    ]


def _broken(scopes: Sequence[Scope], count: int) -> tuple[list[bool], list[tuple[str, ...]]]:
    """For each row, whether a blocking limit breaks at any point, and which notes do."""
    blocked, notes = np.zeros(count, bool), [tuple[str, ...]()] * count
    for limit in scopes[0].model.limits:
        broken = np.zeros(count, bool)
        for scope in scopes:
            in_force = limit.when.evaluate(scope) if limit.when else True
            if np.any(in_force):
                broken |= in_force & np.logical_not(limit.require.evaluate(scope))
        if limit.blocking:
            blocked |= broken
        else:
            for row in np.flatnonzero(broken):
                notes[row] += (limit.id,)
    return blocked.tolist(), notes
