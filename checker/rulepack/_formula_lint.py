"""Check the names, dimensions and order of every formula in a model."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import lru_cache
from graphlib import CycleError, TopologicalSorter
from typing import Any

from checker.errors import Diagnostics, SourceLocation
from checker.formula import NUMBER, FormulaError, Type, ValueKind, fits, to_text, type_of
from checker.rulepack._model import Model
from checker.rulepack._parts import PLACEHOLDER, Branch, Expr, FigureRule, Invocation, Step
from checker.rulepack._reserved import FACTOR_SYMBOL, FOR_LIMITS, PLACED, POINT_FACTOR, READ
from checker.rulepack._rules import Rule
from checker.rulepack.registry import PROCEDURES
from checker.text import did_you_mean


@lru_cache(maxsize=4096)
def _symbols_of(step: Step) -> tuple[str, ...]:
    texts = [step.note, *(branch.because + branch.assumes + branch.refuse for branch in step.branches)]
    texts += [step.solve.never + step.solve.always + f"{{{step.solve.unknown}}}"] if step.solve else []
    return (*step.uses, *PLACEHOLDER.findall("".join(texts)))


class ModelLint:
    def __init__(self, diagnostics: Diagnostics) -> None:
        self._diagnostics = diagnostics
        self._seen: dict[Any, Type | None] = {}
        self._examined: set[tuple[Any, ...]] = set()
        self._types: Mapping[str, Type] = {}

    def check(self, model: Model) -> None:
        self._types = model.types
        self._cycles(model)
        self._reserved(model)
        for step in model.steps.values():
            # Most steps are shared by many models, and need one look unless the types of their symbols differ.
            key = (step, *map(self._types.get, _symbols_of(step)))
            if key not in self._examined or step.invocation:
                self._examined.add(key)
                self._step(step, model)
        for rule in model.active.values():
            self._rule(rule)
        for limit in model.limits:
            self._expect(limit.when, ValueKind.CONDITION)
            self._expect(limit.require, ValueKind.CONDITION)
            self._text(limit.advice + limit.caution, limit.location)
        self._decision(model.check.select, model)
        if model.check.kind == "check" and self._types.get(FACTOR_SYMBOL) != NUMBER:
            culprit = model.method or model.check
            self._diagnostics.add(
                culprit.location, culprit.id, "there is no factor. Add a step n, with `unit: factor`."
            )

    def _reserved(self, model: Model) -> None:
        for step in model.steps.values():
            for symbol in (FOR_LIMITS.keys() & step.uses) - model.steps.keys() - model.inputs.keys():
                self._diagnostics.add(
                    step.location, step.symbol, f"{symbol} is known only with the factor. Use it in a limit."
                )
        meant = {symbol: reserved for symbol, reserved in PLACED.items() if model.places(symbol)}
        if model.sums_points and POINT_FACTOR in model.own_steps:
            meant[POINT_FACTOR] = READ[POINT_FACTOR]
        for symbol, reserved in meant.items():
            if model.steps[symbol].type != reserved.type:
                message = f"this name is reserved ({reserved.meaning}), so it must be {reserved.type}. Choose another."
                self._diagnostics.add(model.steps[symbol].location, symbol, message)

    def _cycles(self, model: Model) -> None:
        try:
            TopologicalSorter({symbol: model.uses(symbol) for symbol in (*model.steps, *model.inputs)}).prepare()
        except CycleError as error:
            cycle = error.args[1][::-1]
            # The first of them in the rules is the one that reads a later step.
            step = next(model.steps[symbol] for symbol in model.order if symbol in cycle)
            self._diagnostics.add(step.location, step.symbol, f"these steps form a cycle: {' → '.join(cycle)}.")

    def _type(self, expression: Expr) -> Type | None:
        key = (expression, *map(self._types.get, expression.names))
        if key not in self._seen:
            try:
                self._seen[key] = type_of(expression.node, self._types)
            except FormulaError as error:
                self._seen[key] = None
                self._diagnostics.add(expression.location, "", str(error))
        return self._seen[key]

    def _expect(self, expression: Expr | None, wanted: Type | None) -> None:
        found = expression and self._type(expression)
        if expression and found and wanted and not fits(found, wanted):
            message = f"{to_text(expression.node)} is {found}, but {wanted} is needed. Fix the formula or its unit."
            self._diagnostics.add(expression.location, "", message)

    def _symbols(self, symbols: Iterable[str], location: SourceLocation) -> None:
        for symbol in symbols:
            if symbol and symbol not in self._types:
                self._diagnostics.add(location, "", f"'{symbol}' is not defined.{did_you_mean(symbol, self._types)}")

    def _text(self, text: str, location: SourceLocation) -> None:
        if "{" in text:
            self._symbols(PLACEHOLDER.findall(text), location)

    def _branches(self, branches: Iterable[Branch], wanted: Type | None = None) -> None:
        for branch in branches:
            self._expect(branch.when, ValueKind.CONDITION)
            self._expect(branch.formula, wanted)
            self._text(branch.because + branch.assumes + branch.refuse, branch.location)

    def _decision(self, name: str, model: Model) -> None:
        if name in model.rules.decisions:
            self._branches(model.rules.decisions[name].branches)
            for branch in model.rules.decisions[name].branches:
                self._decision(branch.then, model)

    def _step(self, step: Step, model: Model) -> None:
        self._expect(step.when, ValueKind.CONDITION)
        self._branches(step.branches, step.type)
        self._text(step.note, step.location)
        if solve := step.solve:
            self._expect(solve.condition, ValueKind.CONDITION)
            self._expect(solve.low, step.type)
            self._expect(solve.high, step.type)
            self._text(solve.never + solve.always, step.location)
            if self._types.get(solve.unknown) != step.type:
                self._diagnostics.add(step.location, step.symbol, f"`for` must name a symbol that is {step.type}.")
        if step.invocation:
            outputs = {s.output[1]: s.type for s in model.steps.values() if s.output and s.output[0] == step.symbol}
            self._invocation(step, step.invocation, outputs)

    def _invocation(self, step: Step, invocation: Invocation, outputs: Mapping[str, Type]) -> None:
        name = invocation.procedure
        if name not in PROCEDURES:
            message = f"'{name}' is no procedure of this program.{did_you_mean(name, PROCEDURES)}"
            self._diagnostics.add(step.location, step.symbol, message)
            return
        self._symbols(invocation.varies.values(), step.location)
        call: dict[str, Mapping[str, Type | None]] = {
            "with": {role: self._type(argument) for role, argument in invocation.arguments.items()},
            "vary": {role: self._types.get(symbol) for role, symbol in invocation.varies.items()},
            "gives": outputs,
        }
        for message in PROCEDURES[name].errors(name, call):
            self._diagnostics.add(step.location, step.symbol, message)

    def _rule(self, rule: Rule) -> None:
        self._expect(rule.applies, ValueKind.CONDITION)
        self._branches((*rule.guards, *rule.assumes, *rule.summary))
        given = (*rule.values.values(), *rule.sets.values(), *rule.doubts.values())
        named = (*given, *rule.show, *rule.point_columns, rule.section_area)
        self._symbols((*named, *(name for declared in rule.fields for name, _ in declared.variables)), rule.location)
        for point in rule.points:
            self._expect(point.when, ValueKind.CONDITION)
            self._symbols(point.at, rule.node.location_of("points"))
            for symbol, ends in point.at.items():
                for end in ends:
                    self._expect(end, self._types.get(symbol))
        for figure in rule.figures:
            self._figure(figure, rule.node.location_of("figures"))

    def _figure(self, figure: FigureRule, location: SourceLocation) -> None:
        outer = self._types
        self._expect(figure.when, ValueKind.CONDITION)
        self._text(figure.caption, location)
        for axis in (figure.x, figure.y):
            self._expect(axis.low, axis.unit.dimension)
            self._expect(axis.high, axis.unit.dimension)
        for series in figure.series:
            self._expect(series.when, ValueKind.CONDITION)
            self._text(series.label, series.x.location)
            self._types = local = dict(outer)
            if series.over:
                name, low, high = series.over
                self._expect(low, local.setdefault(name, NUMBER))
                self._expect(high, local[name])
            for name, expression in series.let.items():
                if name in outer:
                    self._diagnostics.add(
                        expression.location, name, "this is a symbol already. Use `set`, or another name."
                    )
                local[name] = self._type(expression) or ValueKind.ANY
            self._symbols(series.set, series.x.location)
            for name, expression in series.set.items():
                self._expect(expression, outer.get(name))
            self._expect(series.where, ValueKind.CONDITION)
            self._expect(series.x, figure.x.unit.dimension)
            self._expect(series.y, figure.y.unit.dimension)
            self._types = outer
