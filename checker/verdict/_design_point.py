"""A case at one set of parameter values. `find` and load cases make many of these."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from copy import copy
from dataclasses import dataclass, replace

import numpy as np

from checker.case import CaseInput, CheckInput, LoadCase
from checker.errors import Diagnostics, InputError
from checker.evaluation import GoverningPoint, InputRefused, MissingValue, ModelInputs, Scope
from checker.formula import BINARY, SymbolValue, equal, required_text
from checker.inputs import FieldValues, ParsedFields, parameter_values
from checker.rulepack import (
    ADDITIONAL_FACTOR,
    CUT_OFF,
    METHOD_SUITS,
    OTHER_FACTOR,
    OVERRIDDEN,
    REQUIRED,
    SELECTED_FACTOR,
    SERVICE_TEMPERATURE,
    SEVERAL_LOAD_CASES,
    Model,
    Rule,
    cut_off_inputs,
    has_check_symbol,
)
from checker.text import listed
from checker.verdict._binding import ErrorReporter, bind
from checker.verdict._critical_point import govern
from checker.verdict._properties import Properties, PropertyReader
from checker.verdict._provenance import provenance_facts


@dataclass(frozen=True)
class PreparedCheck:
    """A check with its inputs bound and its method chosen."""

    scope: Scope
    own: FieldValues
    selected: Rule | None
    required: float
    additional_factors: Mapping[str, float]


@dataclass(frozen=True)
class SolvedCheck(PreparedCheck):
    """With its factor computed."""

    governing: GoverningPoint
    inputs: ModelInputs

    @property
    def factor(self) -> float:
        return settled(self.governing.factor, self.required)


def settled(factor: float, required: float) -> float:
    """A factor that misses the required one by binary round-off alone is that one."""
    return required if equal(factor, required) else factor


def select_method(scope: Scope) -> Rule:
    rules, check = scope.model.rules, scope.model.check
    name = check.select
    while name not in rules.members[check.methods]:
        name = scope.branch(rules.decisions[name].branches).then
    return rules.members[check.methods][name]


class DesignPoint:
    def __init__(
        self,
        case: CaseInput,
        diagnostics: Diagnostics,
        fixed: Mapping[str, float] | None = None,
        base: DesignPoint | None = None,
        load_case: LoadCase | None = None,
    ) -> None:
        """`fixed` replaces parameters. The material is shared with `base` wherever it comes out the same."""
        self.case, self.diagnostics, self.load_case, self._fixed = case, diagnostics, load_case, fixed
        self.entries = load_case.over(case.parameters) if load_case else case.parameters
        self.parameters: dict[str, SymbolValue] = parameter_values(self.entries, diagnostics, fixed)
        self.filled = _conditions(case, load_case)
        self.conditions = FieldValues.of(self.filled, self.parameters, diagnostics)
        self.supplied: Mapping[str, SymbolValue] = {}
        """Values that another load case gives to steps."""
        self._rows = 0
        self._load_cases: dict[LoadCase, DesignPoint] = {}
        self._materials: dict[tuple[object, ...], Properties] = base._materials if base else {}
        self._material_names: list[str] = base._material_names if base else sorted(case.material.names)
        key = (self.conditions.by_key.get(SERVICE_TEMPERATURE.key), *map(self.parameters.get, self._material_names))
        known = len(diagnostics)
        self.properties = self._materials.get(key) or self._read_properties()
        if len(diagnostics) == known:
            self._materials[key] = self.properties

    def _read_properties(self) -> Properties:
        return PropertyReader(self.case, self.filled, self.conditions, self.diagnostics).read(self.parameters)

    def in_load_case(self, load_case: LoadCase) -> DesignPoint:
        if load_case not in self._load_cases:
            self._load_cases[load_case] = DesignPoint(self.case, Diagnostics(), self._fixed, self, load_case)
        return self._load_cases[load_case]

    def with_own_diagnostics(self) -> DesignPoint:
        """A copy, whose further errors stay apart from those of other checks."""
        own = copy(self)
        own.diagnostics = Diagnostics(self.diagnostics)
        return own

    @staticmethod
    def stacked(points: Sequence[DesignPoint]) -> DesignPoint:
        """Load cases with one material and the same conditions, as one point whose parameters are arrays."""
        stack = points[0].with_own_diagnostics()
        columns = {name: np.array([point.parameters[name] for point in points]) for name in stack.parameters}
        stack.parameters = {name: column if np.ptp(column) else column[0] for name, column in columns.items()}
        stack._rows = len(points)
        return stack

    def reporter(self, check: CheckInput) -> ErrorReporter:
        return ErrorReporter(check.filled, self.case.material.filled, self.filled, self.diagnostics)

    def prepare(self, check: CheckInput) -> PreparedCheck | None:
        """Bind the inputs, test the guards and choose the method. None where that gives an error."""
        own = FieldValues.of(check.filled, self.parameters, self.diagnostics)
        additional = self._inherit(check, own)
        model, reporter = check.model, self.reporter(check)
        types = self.case.types[self.load_case]
        facts: dict[str, object] = {has_check_symbol(name): name in types for name in self.case.rules.checks}
        facts[OVERRIDDEN] = check.asked_method is not None
        facts[SEVERAL_LOAD_CASES] = len(check.load_cases) > 1
        if additional:
            facts[ADDITIONAL_FACTOR] = np.float64(math.prod(additional.values()))
        inputs = bind(model, own, self.properties.values, self.case.system, self._rows).plus({**facts, **self.supplied})
        scope = Scope(model, inputs)
        sound = reporter.guard(scope)
        selected = None
        if model.check.select:
            with reporter.catching(model):
                selected = select_method(scope)
            if selected is None:
                return None
            if model.method is None:
                scope = Scope(model := model.with_method(selected), inputs)
                sound &= reporter.guard(scope)
        elif model.method:
            family = model.rules.families[model.check.methods]
            selected = model.method if family.key else model.rules.members[family.id][family.default]
        if not sound or own.faulty:
            _report_missing(model, inputs, reporter)
            return None
        if cut_off := sorted(cut_off_inputs(model) & own.by_key.keys()):
            scope.inputs = inputs.plus({CUT_OFF: listed(cut_off, "and")})
        return PreparedCheck(scope, own, selected, float(own.by_key[REQUIRED.key]), additional)

    def solve(self, check: CheckInput) -> SolvedCheck | None:
        """None where the check has an error, which is then in `diagnostics`."""
        prepared, reporter = self.prepare(check), self.reporter(check)
        if prepared is None:
            return None
        model, inputs = prepared.scope.model, prepared.scope.inputs
        with reporter.catching(model):
            inputs = inputs.plus(_method_facts(prepared.scope, prepared.selected))
            governing = govern(model, inputs)
            if governing.factor < 0:
                raise InputRefused("the rules give a negative factor for these inputs. Check their signs.")
            for learn in (self._provenance, _other_factor):
                learned = learn(governing, inputs)
                inputs, governing.scope.inputs = inputs.plus(learned), governing.scope.inputs.plus(learned)
            return SolvedCheck(**vars(prepared), governing=governing, inputs=inputs)
        _report_missing(model, inputs, reporter)
        return None

    def _provenance(self, governing: GoverningPoint, inputs: ModelInputs) -> dict[str, object]:
        """A property is used where the choice of method, the factor or a blocking limit reads it."""
        if not (self.properties.from_library or self.properties.above_tests or self.properties.doubts):
            return {}
        selection = Scope(governing.scope.model, inputs)
        if selection.model.check.select:
            select_method(selection)
        governing.broken_limits()
        return provenance_facts(self.properties, (governing.scope, selection))

    def _inherit(self, check: CheckInput, own: FieldValues) -> dict[str, float]:
        """Give the check its temperature and its whole required factor. Returns the additional factors."""
        project, key = self.case.project, REQUIRED.key
        for inherited in (SERVICE_TEMPERATURE.key, key):
            if inherited not in own.by_key and inherited in self.conditions.faulty:
                own.faulty.setdefault(inherited, self.conditions.faulty[inherited])
            elif inherited not in own.faulty and inherited in self.conditions.by_key:
                own.by_key.setdefault(inherited, self.conditions.by_key[inherited])
        named = replace(check.filled, entries=dict(check.additional_factors), broken=set())
        additional = FieldValues.of(named, self.parameters, self.diagnostics)
        if key in own.faulty or additional.faulty:
            own.faulty.setdefault(key, InputError())
            return {}
        holder = check.filled if key in check.filled.entries else self.filled
        stated = own.by_key.get(key, project.required_factor)
        if stated is None:
            message = "this is missing, and there is no default. Give it for the case, each check or the project."
            self.diagnostics.add(*holder.locate(key), message, "missing")
            own.faulty[key] = InputError()
            return {}
        own.by_key[key] = np.float64(math.prod(additional.by_key.values(), start=stated))
        if project.minimum_factor is not None and BINARY["<"](own.by_key[key], project.minimum_factor):
            asked, least = required_text(own.by_key[key]), required_text(project.minimum_factor)
            message = f"{asked} is below the project's minimum_factor. Ask for {least} or more."
            self.diagnostics.add(*holder.locate(key), message)
        return {name: float(value) for name, value in additional.by_key.items()}


def _conditions(case: CaseInput, load_case: LoadCase | None) -> ParsedFields:
    """The case's own settings, with those of a load case over them."""
    entries, key = case.filled.entries, SERVICE_TEMPERATURE.key
    if load_case:
        numbers = {name: entries[name] for name in (key, REQUIRED.key) if name in entries}
        return ParsedFields(case.filled.node, "", numbers | dict(load_case.conditions), case.filled.broken)
    # Where only load cases have a temperature, the material is listed at that of the first.
    first = next(({key: other.conditions[key]} for other in case.load_cases if key in other.conditions), {})
    return replace(case.filled, entries=first | entries)


def _method_facts(scope: Scope, selected: Rule | None) -> dict[str, object]:
    model = scope.model
    facts: dict[str, object] = {METHOD_SUITS: not model.method or scope.holds(model.method.applies)}
    if selected and model.check.select and selected is not model.method:
        with suppress(MissingValue, InputRefused):
            facts[SELECTED_FACTOR] = np.float64(govern(model.with_method(selected), scope.inputs).factor)
    return facts


def other_methods(model: Model, inputs: ModelInputs) -> Iterator[tuple[Rule, GoverningPoint]]:
    """Each other method whose `applies` holds, and for which the case has what it needs."""
    inputs = inputs.plus({METHOD_SUITS: True})
    for variant in model.variants:
        method = variant.method
        if method is None or method is model.method or method.applies is None:
            continue
        with suppress(MissingValue, InputRefused, InputError):
            scope = Scope(variant, inputs)
            if scope.holds(method.applies) and not any(scope.holds(guard.when) for guard in method.guards):
                governing = govern(variant, inputs)
                _ = governing.factor
                yield method, governing


def _other_factor(governing: GoverningPoint, inputs: ModelInputs) -> dict[str, object]:
    model = governing.scope.model
    if not any(OTHER_FACTOR in limit.names for limit in model.limits):
        return {}
    factors = [other.factor for _, other in other_methods(model, inputs)]
    return {OTHER_FACTOR: np.float64(min(factors))} if factors else {}


def _report_missing(model: Model, inputs: ModelInputs, reporter: ErrorReporter) -> None:
    """Name the properties that are missing too, so that one run shows all there is to fix."""
    scope = Scope(model, inputs)
    for symbol in model.values.values():
        with suppress(InputRefused, InputError):
            try:
                scope[symbol]
            except MissingValue as missing:
                if missing.symbol in model.inputs and missing.symbol != symbol:
                    reporter.missing(missing, model)
