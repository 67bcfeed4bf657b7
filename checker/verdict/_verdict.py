"""From a solved check to its result: limits, verdict, the other methods, and the record."""

from __future__ import annotations

import datetime
import math
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace

from checker.case import ADDITIONAL_FACTORS, CHECK_NARRATIVE, CheckInput, waiver_states
from checker.errors import InputError
from checker.evaluation import (
    InputRefused,
    MissingValue,
    ProcedureResult,
    judge_limit,
    record,
    reported_values,
    typed_input,
)
from checker.results import (
    Alternative,
    CheckResult,
    FrozenDict,
    LimitResult,
    Prose,
    TypedInput,
    exported,
    without_markup,
)
from checker.rulepack import FACTOR_SYMBOL, REQUIRED, Rule
from checker.verdict._cautions import note_caution, override_cautions, waiver_cautions
from checker.verdict._design_point import DesignPoint, SolvedCheck, other_methods, settled
from checker.verdict._slips import slip_cautions

_NOT_INPUTS = ("id", "type", "title", "waivers")


def bounded(value: float) -> float | None:
    return None if value == math.inf else value


def judge_check(
    point: DesignPoint, check: CheckInput, today: datetime.date, broken_elsewhere: Collection[str] = ()
) -> CheckResult | None:
    """None where the design point has an error. A waiver of a limit in `broken_elsewhere` is not needless."""
    solved = point.solve(check)
    if solved and not point.diagnostics:
        with point.reporter(check).catching(solved.governing.scope.model):
            return _result(point, check, solved, today, broken_elsewhere)
    return None


def _result(
    point: DesignPoint, check: CheckInput, solved: SolvedCheck, today: datetime.date, broken_elsewhere: Collection[str]
) -> CheckResult:
    scope, factor, required = solved.governing.scope, solved.factor, solved.required
    model, library = scope.model, point.properties.result.library
    tested = solved.governing.limits()
    in_force = [limit for limit, _, elsewhere in tested if not elsewhere]
    limits = [_at_point(judge_limit(limit, at), elsewhere) for limit, at, elsewhere in tested]
    broken = [limit.id for limit in limits if limit.blocking and not limit.holds]
    waivers = waiver_states(check.waivers, {*broken, *broken_elsewhere}, today)
    waived = {waiver.limit for waiver in waivers if waiver.state == "applied"}
    values = reported_values(scope)
    others = list(_alternatives(solved, waived))
    inputs = list(_inputs(point, check, solved))
    targets = [FACTOR_SYMBOL, *(name for limit in in_force for name in limit.require.names if name in scope)]
    calculation = record(solved.governing, values, targets, inputs, [method for method, _ in others])
    method, selected = model.method or model.check, solved.selected or model.check
    notes = (
        note_caution(limit, judged, at)
        for (limit, at, _), judged in zip(tested, limits, strict=True)
        if not (judged.holds or judged.blocking)
    )
    cautions = (
        *waiver_cautions(waivers),
        *override_cautions(model, solved.selected, library),
        *notes,
        *slip_cautions(check, point.case),
    )
    summary = (sentence for rule in model.active.values() for sentence in rule.summary)
    return CheckResult(
        id=check.id,
        type=model.check.id,
        method=method.name,
        verdict=verdict_of(factor, required, broken, waived),
        factor=bounded(factor),
        required_factor=required,
        margin=bounded(factor / required - 1),
        values=FrozenDict({name: exported(value) for name, value in {**values, **solved.governing.values}.items()}),
        limits=tuple(
            replace(limit, waived=True) if limit.id in waived and not limit.holds else limit for limit in limits
        ),
        title=check.filled.content("title", ""),
        line=check.filled.node.location.line,
        method_overridden=check.asked_method is not None,
        selected_method=selected.name,
        alternatives=tuple(alternative for _, alternative in others),
        waivers=waivers,
        cautions=cautions,
        additional_factors=FrozenDict(solved.additional_factors),
        _narrative=check.narrative,
        _summary=tuple(scope.words(sentence.because) for sentence in summary if scope.holds(sentence.when)),
        _method_title=Prose(method.title),
        _selected_title=Prose(selected.title),
        _calculation=calculation,
        _exports=FrozenDict(_exports(solved)),
    )


def _exports(solved: SolvedCheck) -> dict[str, object]:
    exports = dict(solved.governing.exports)
    for value in solved.governing.scope.values():
        if isinstance(value, ProcedureResult):
            exports.update(value.exports)
    return exports


def _inputs(point: DesignPoint, check: CheckInput, solved: SolvedCheck) -> Iterator[TypedInput]:
    if point.load_case:
        note = f"In {point.load_case.id}"
        for name, entry in point.load_case.parameters.items():
            yield typed_input(f"parameters.{name}", entry, point.parameters[name], note)
        for key, entry in point.load_case.conditions.items():
            if key not in check.filled.entries:
                yield typed_input(key, entry, point.conditions.by_key[key], note)
        # These may differ from the properties that the case lists.
        by_temperature = (typed for typed in point.properties.result._inputs if typed.note)
        yield from (replace(typed, key=f"material.{typed.key}") for typed in by_temperature)
    for key, entry in check.filled.entries.items():
        if key not in _NOT_INPUTS and entry.field not in (ADDITIONAL_FACTORS, *CHECK_NARRATIVE):
            value = entry.value(point.parameters) if key == REQUIRED.key else solved.own.by_key[key]
            yield typed_input(key, entry, value)
    for name, entry in check.additional_factors.items():
        yield typed_input(entry.field.key, entry, solved.additional_factors[name], name)


def _at_point(limit: LimitResult, point: str) -> LimitResult:
    """Name the point whose values a limit shows, where it is not the governing one."""
    if not point:
        return limit
    point = without_markup(point)
    message = Prose(f"At {point}: {limit.message}") if limit.message else limit.message
    return replace(limit, message=message, title=Prose(f"{limit.title} (shown for {point})"))


def _alternatives(solved: SolvedCheck, waived: Collection[str]) -> Iterator[tuple[Rule, Alternative]]:
    for method, governing in other_methods(solved.governing.scope.model, solved.inputs):
        with suppress(MissingValue, InputRefused, InputError):
            factor = settled(governing.factor, solved.required)
            verdict = verdict_of(factor, solved.required, governing.broken_limits(), waived)
            yield method, Alternative(method.name, Prose(method.title), bounded(factor), verdict)


def verdict_of(factor: float, required: float, broken: Iterable[str], waived: Iterable[str] = ()) -> str:
    # Written so that NaN cannot pass.
    if not factor >= required:
        return "fail"
    broken = set(broken)
    return "invalid" if broken - set(waived) else "waived" if broken else "pass"
