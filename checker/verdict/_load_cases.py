"""Judge one check in each of its load cases, and work the governing one in full."""

from __future__ import annotations

import datetime
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from checker.case import CheckInput, LoadCase, loads_left_out, unused_loads, waiver_states
from checker.errors import Diagnostic, Diagnostics
from checker.results import (
    GOVERNING_LOAD_CASE,
    UNUSED_LOAD,
    VERDICTS,
    Caution,
    CheckResult,
    FrozenDict,
    LoadCaseResult,
    Prose,
    Value,
    without_markup,
)
from checker.rulepack import FACTOR_SYMBOL, REQUIRED
from checker.text import listed
from checker.verdict._design_point import DesignPoint, settled
from checker.verdict._screening import screen
from checker.verdict._verdict import bounded, judge_check, verdict_of

_MOST_ERRORS = 20
_FEWEST_SCREENED = 8
"""Fewer load cases than this are judged faster one by one."""


@dataclass(frozen=True)
class LoadCaseFactor:
    point: DesignPoint
    factor: float
    required: float
    broken: Sequence[str]
    """The ids of the blocking limits that do not hold."""
    notes: Collection[str]
    """The ids of the notes that may be broken."""
    values: Mapping[str, float] = field(default_factory=dict)
    """Of the steps that were asked for, where they have one."""

    @property
    def ratio(self) -> float:
        return self.factor / self.required


def load_case_factors(
    base: DesignPoint, check: CheckInput, diagnostics: Diagnostics, steps: Collection[str] = ()
) -> list[LoadCaseFactor] | None:
    """The factor and the broken limits in each load case. None where any has an error, which goes to `diagnostics`."""
    points = [base.in_load_case(load_case) for load_case in check.load_cases] or [base]
    screened = screen(points, check) if len(points) >= _FEWEST_SCREENED and not steps else {}
    factors = []
    errors: dict[Diagnostic, list[LoadCase]] = {}
    for point in points:
        quick = screened.get(point)
        if quick and not quick.blocked:
            factors.append(
                LoadCaseFactor(point, settled(quick.factor, quick.required), quick.required, (), quick.notes)
            )
            continue
        own = point.with_own_diagnostics()
        factor = _solved(own, check, steps)
        if factor and not own.diagnostics:
            factors.append(replace(factor, point=point))
        for diagnostic in own.diagnostics.ordered():
            errors.setdefault(diagnostic, []).extend(filter(None, [point.load_case]))
        if len(errors) >= _MOST_ERRORS:
            break
    diagnostics.extend(_naming(diagnostic, where, len(points)) for diagnostic, where in errors.items())
    return factors if len(factors) == len(points) else None


def _solved(point: DesignPoint, check: CheckInput, steps: Collection[str]) -> LoadCaseFactor | None:
    solved = point.solve(check)
    if solved:
        with point.reporter(check).catching(solved.governing.scope.model):
            broken = [limit for limit, scope, _ in solved.governing.limits() if not scope.holds(limit.require)]
            blocking = list(dict.fromkeys(limit.id for limit in broken if limit.blocking))
            notes = [limit.id for limit in broken if not limit.blocking]
            own = solved.governing.scope
            values = {symbol: own[symbol] for symbol in steps if own.given(symbol)}
            return LoadCaseFactor(point, solved.factor, solved.required, blocking, notes, values)
    return None


def _naming(diagnostic: Diagnostic, load_cases: Sequence[LoadCase], count: int) -> Diagnostic:
    """An error that all load cases share is one of the case itself."""
    if not load_cases or len(load_cases) == count > 1:
        return diagnostic
    names = _some([load_case.label for load_case in load_cases])
    return replace(diagnostic, message=f"{diagnostic.message} This is in {names}.")


def _some(ids: Sequence[str]) -> str:
    shown = ids if len(ids) <= 4 else [*ids[:3], f"{len(ids) - 3} more"]
    return f"load case {ids[0]}" if len(ids) == 1 else f"load cases {listed(shown, 'and')}"


def judge_load_cases(base: DesignPoint, check: CheckInput, today: datetime.date) -> CheckResult | None:
    """The result in the load case with the worst verdict, then the least margin. Errors go to the design point's."""
    steps = {
        symbol: step.title
        for model in (check.model, *check.model.variants)
        for symbol, step in model.steps.items()
        if step.least_of_load_cases and FACTOR_SYMBOL in model.steps and symbol not in model.sources(FACTOR_SYMBOL)
    }
    factors = load_case_factors(base, check, base.diagnostics, steps)
    if factors is None or base.diagnostics:
        return None
    broken = {name for factor in factors for name in factor.broken}
    waived = {waiver.limit for waiver in waiver_states(check.waivers, broken, today) if waiver.state == "applied"}
    rows = [_row(load_case, factor, waived) for load_case, factor in zip(check.load_cases, factors, strict=True)]
    worst = min(range(len(rows)), key=lambda index: (VERDICTS.index(rows[index].verdict), factors[index].ratio))

    lower = dict(_lower_elsewhere(factors[worst], factors))

    def worked(point: DesignPoint) -> CheckResult | None:
        own = point.with_own_diagnostics()
        if point is factors[worst].point:
            own.supplied = {symbol: other.values[symbol] for symbol, other in lower.items()}
        result = judge_check(own, check, today, broken)
        where = list(filter(None, [point.load_case]))
        base.diagnostics.extend(_naming(diagnostic, where, len(rows)) for diagnostic in own.diagnostics)
        return result

    result = worked(factors[worst].point)
    if result is None:
        return None
    assert result.verdict == rows[worst].verdict, "the screening and the full calculation disagree"
    rows[worst] = replace(rows[worst], factor=result.factor, margin=result.margin)
    cautions = list(result.cautions)
    shown = {caution.id for caution in cautions}
    for note in sorted({note for factor in factors for note in factor.notes} - shown):
        suspects = sorted((factor for factor in factors if note in factor.notes), key=lambda factor: factor.ratio)
        # The screening may suspect a note that the full calculation does not break.
        for suspect in suspects:
            there = worked(suspect.point)
            if found := [caution for caution in (there.cautions if there else ()) if caution.id == note]:
                cautions += _elsewhere(
                    found, [factor.point.load_case for factor in suspects[suspects.index(suspect) :]]
                )
                break
    if unused := unused_loads(base.case):
        text = f"The load cases give {listed(unused, 'and')}, which no check uses."
        cautions.append(Caution.of(UNUSED_LOAD, Prose.verbatim(text)))
    if left_out := loads_left_out(check, base.case):
        text = f"No load case sets {listed(left_out, 'or')}: the column is ignored, or the value stays at zero."
        cautions.append(Caution.of(UNUSED_LOAD, Prose.verbatim(text)))
    if stricter := _stricter_load_cases(check, factors):
        text = f"The check's own required factor is used, and not the higher one of {_some(stricter)}."
        cautions.append(Caution.of(UNUSED_LOAD, Prose.verbatim(text)))
    values = FrozenDict({**result.values, GOVERNING_LOAD_CASE: Value(rows[worst].id, "")})
    taken = (
        Prose(f"{steps[symbol]}: the least is stated, that of load case {without_markup(other.point.load_case.id)}.")
        for symbol, other in lower.items()
        if other.point.load_case
    )
    summary = (*result._summary, *taken)
    return replace(result, values=values, load_cases=tuple(rows), cautions=tuple(cautions), _summary=summary)


def _lower_elsewhere(
    governing: LoadCaseFactor, factors: Sequence[LoadCaseFactor]
) -> Iterator[tuple[str, LoadCaseFactor]]:
    """Each step that is lower in another load case than in the governing one, with that of its least value."""
    for symbol, own in governing.values.items():
        least = min(factors, key=lambda factor: factor.values.get(symbol, own))
        if least.values.get(symbol, own) < own:
            yield symbol, least


def _stricter_load_cases(check: CheckInput, factors: Sequence[LoadCaseFactor]) -> list[str]:
    """The ids of those that ask for a higher factor than the check's own, which is nearer and so counts."""
    own = check.filled.entries.get(REQUIRED.key)
    return [
        load_case.id
        for load_case, factor in zip(check.load_cases, factors, strict=True)
        if own and REQUIRED.key in load_case.conditions
        if factor.point.conditions.by_key[REQUIRED.key] > own.value(factor.point.parameters)
    ]


def _row(load_case: LoadCase, found: LoadCaseFactor, waived: Collection[str]) -> LoadCaseResult:
    return LoadCaseResult(
        id=load_case.id,
        factor=bounded(found.factor),
        required_factor=found.required,
        margin=bounded(found.ratio - 1),
        verdict=verdict_of(found.factor, found.required, found.broken, waived),
        title=load_case.title,
        broken_limits=tuple(found.broken),
    )


def _elsewhere(cautions: Iterable[Caution], load_cases: Sequence[LoadCase | None]) -> Iterator[Caution]:
    first, *others = (without_markup(load_case.id) for load_case in load_cases if load_case)
    likewise = f" Likewise in {_some(others)}." if others else ""
    return (Caution.of(caution.id, Prose(f"In load case {first}: {caution._text}{likewise}")) for caution in cautions)
