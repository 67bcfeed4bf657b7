"""Gather a scope's work into the record of one calculation."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar

from checker.evaluation._figures import figures_of
from checker.evaluation._points import GoverningPoint
from checker.evaluation._scope import MissingValue, NoSolution, Scope, plain_value
from checker.evaluation._trace import Trace
from checker.formula import Quantity, quiet
from checker.inputs import FieldEntry
from checker.results import Calculation, Figure, Figures, FrozenDict, ModelPicture, Prose, Sketch, TypedInput
from checker.rulepack import Rule

_TRACING = ContextVar("tracing", default=True)


@contextmanager
def tracing(wanted: bool) -> Iterator[None]:
    """Writing down the equations is a quarter of the work, and most formats do not show them. Without it, every value
    is still computed and every condition tested, and each calculation holds its title alone."""
    token = _TRACING.set(wanted)
    try:
        yield
    finally:
        _TRACING.reset(token)


def typed_input(key: str, entry: FieldEntry, value: object, note: str = "") -> TypedInput:
    declared = entry.field
    measure = Quantity(float(value), declared.unit) if isinstance(value, float) and declared.kind != "unit" else None
    symbol = declared.symbols[0] if declared.symbols and declared.kind in ("quantity", "percent", "curve") else ""
    if declared.kind == "profile" and measure:
        symbol = declared.symbols[1]
    return TypedInput(key, Prose(declared.title), symbol, entry.typed, entry.source, measure, note)


def own_value(scope: Scope, symbol: str) -> Quantity | None:
    """None for a step that does not apply. An input that the step needs and lacks is still an error."""
    try:
        return scope.measure(symbol)
    except NoSolution:
        return Quantity(None, scope.model.unit(symbol))
    except MissingValue as missing:
        if missing.symbol in scope.model.inputs and missing.symbol != symbol:
            raise
        return None


def reported_values(scope: Scope) -> dict[str, Quantity]:
    found = {name: own_value(scope, symbol) for name, symbol in scope.model.values.items()}
    return {name: measure for name, measure in found.items() if measure}


def record(
    governing: GoverningPoint,
    values: Mapping[str, Quantity],
    targets: Iterable[str],
    inputs: Sequence[TypedInput] = (),
    other_methods: Sequence[Rule] = (),
) -> Calculation:
    scope = governing.scope
    model = scope.model
    rules = model.active.values()
    shown = [symbol for rule in rules for symbol in rule.show if own_value(scope, symbol)]
    trace = Trace(scope, governing.title)
    charts = [trace.selection(model.check.select)] if model.check.select else []
    tested = [
        name for chart in charts for step in chart.path() for way in step.ways if way.when for name in way.when.values
    ]
    reported = [model.values[name] for name in values]
    if _TRACING.get():
        trace.explain([*tested, *targets, *reported, *shown], kept=reported)

    stated = [scope.words(entry.assumes) for rule in rules for entry in rule.assumes if scope.holds(entry.when)]
    if not _TRACING.get():
        return Calculation(Prose(model.check.title))
    notes = [*governing.notes, *(note for outcome in trace.outcomes for note in outcome.notes)]
    results = [
        TypedInput(name, Prose(model.title(model.values[name])), model.values[name], "", "", measure)
        for name, measure in values.items()
    ]

    def figures() -> Iterator[Figure | ModelPicture]:
        with quiet():
            drawn = [*figures_of(scope, other_methods), *governing.figures()]
            return iter(drawn + [figure for outcome in trace.outcomes for figure in outcome.figures()])

    return Calculation(
        title=Prose(model.check.title),
        inputs=tuple(inputs),
        assumptions=tuple(dict.fromkeys([*trace.assumptions, *stated, *map(Prose.verbatim, notes)])),
        decisions=(*charts, *trace.decisions),
        equations=tuple(trace.equations),
        results=tuple(results),
        tables=(*governing.tables(), *(table for outcome in trace.outcomes for table in outcome.tables)),
        parts=tuple(_other_parts(scope, trace)),
        sketch=_sketch(scope),
        figures=Figures(figures),
    )


def _other_parts(scope: Scope, own: Trace) -> Iterator[Calculation]:
    """Work out what procedures read from a part with another geometry, without repeating the check's own equations."""
    readings = [outcome.read_from for outcome in own.outcomes if outcome.read_from]
    for part in {id(part): part for part, _ in readings}.values():
        model, trace = part.model, Trace(part)
        trace.explain(symbol for source, symbols in readings if source is part for symbol in symbols)
        members = [rule for family, rule in model.members.items() if rule is not scope.model.members.get(family)]
        changed = [
            symbol for symbol, value in part.inputs.values.items() if value is not scope.inputs.values.get(symbol)
        ]
        yield Calculation(
            title=Prose(", ".join(rule.title for rule in members)),
            inputs=tuple(
                TypedInput(symbol, Prose(model.title(symbol)), symbol, "", "", part.measure(symbol))
                for symbol in changed
            ),
            decisions=tuple(decision for decision in trace.decisions if decision not in own.decisions),
            equations=tuple(
                equation
                for equation in trace.equations
                if equation not in own.equations and equation.symbol not in changed
            ),
            tables=tuple(table for outcome in trace.outcomes for table in outcome.tables),
        )


def _sketch(scope: Scope) -> Sketch | None:
    rule = next((rule for rule in scope.model.active.values() if rule.sketch), None)
    if rule is None:
        return None
    known = [symbol for symbol in scope.model.inputs if symbol in scope.inputs.values] + list(scope)
    values = {symbol: scope.measure(symbol) for symbol in known if plain_value(scope[symbol]) is not None}
    return Sketch(rule.sketch, Prose(rule.title), FrozenDict(values))
