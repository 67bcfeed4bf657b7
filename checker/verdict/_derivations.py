"""Run the derivations that a material asks for, and lay what they give among its properties."""

from __future__ import annotations

from checker.case import CaseInput
from checker.errors import Diagnostics, InputError
from checker.evaluation import GoverningPoint, InputRefused, Scope, plain_value, record, reported_values
from checker.formula import BINARY, Quantity, SymbolValue, measure_text
from checker.inputs import FieldValues, ParsedFields, find
from checker.results import Calculation
from checker.rulepack import MATERIAL, Model, Rule, RuleSet, covering_models, model_of
from checker.verdict._binding import ErrorReporter, bind


def _trigger(derivation: Rule) -> str:
    return derivation.when_given.removeprefix(MATERIAL)


def _reads(model: Model) -> set[str]:
    return {key.removeprefix(MATERIAL) for key in model.fields if key.startswith(MATERIAL)}


def _settings(rules: RuleSet) -> dict[str, list[Rule]]:
    """The keys that no check reads, each with the derivations that do."""
    if "settings" not in rules.cache:
        readers: dict[str, list[Rule]] = {}
        for derivation in rules.derivations.values():
            for key in _reads(model_of(rules, derivation, {})):
                readers.setdefault(key, []).append(derivation)
        models = (model for check in rules.checks.values() for model in covering_models(rules, check))
        used = {name for model in models for name in model.active}
        fields = (declared for rule in rules.material_readers if rule.id in used for declared in rule.fields)
        properties = {declared.key.removeprefix(MATERIAL) for declared in fields if declared.key.startswith(MATERIAL)}
        rules.cache["settings"] = {key: found for key, found in readers.items() if key not in properties}
    settings: dict[str, list[Rule]] = rules.cache["settings"]
    return settings


class Deriver:
    """A property that the case types outranks a derived one, which outranks the library's."""

    def __init__(
        self, case: CaseInput, stated: ParsedFields, conditions: FieldValues, diagnostics: Diagnostics
    ) -> None:
        self._material, self._rules, self._conditions, self._system = case.material, case.rules, conditions, case.system
        self._reporter = ErrorReporter(case.material.filled, case.material.filled, stated, diagnostics)
        self.calculations: list[Calculation] = []
        self.measures: dict[str, Quantity] = {}
        self.notes: list[str] = []
        self.displaced: set[str] = set()
        """The library's properties that tests replace."""
        self.above_tests: dict[str, bool] = {}
        """For each number that is both typed and derived, whether the typed one is greater."""
        self.doubts: dict[str, str] = {}
        """The derived properties that their derivation doubts, each with its reason."""

    def derive(self, values: FieldValues) -> None:
        pending = [rule for rule in self._rules.derivations.values() if self._has(_trigger(rule))]
        self._refuse_idle(pending)
        while pending:
            derivation = next((rule for rule in pending if not self._waits(rule, pending)), pending[0])
            pending.remove(derivation)
            if not self._run(derivation, values):
                values.faulty |= {key: InputError() for key in derivation.sets if key not in values.by_key}

    def _has(self, key: str) -> bool:
        return find(self._material.filled.node, key) is not None

    def _typed(self, key: str) -> bool:
        rows = (row for row in self._material.rows if row.path.startswith(self._material.filled.path))
        return self._has(key) or any(key in row.entries for row in rows)

    def _waits(self, derivation: Rule, pending: list[Rule]) -> bool:
        reads = _reads(model_of(self._rules, derivation, {}))
        return any(other is not derivation and reads & other.sets.keys() for other in pending)

    def _refuse_idle(self, asked: list[Rule]) -> None:
        filled = self._material.filled
        for key in (key for key in filled.entries if "." in key):
            readers = _settings(self._rules).get(key)
            if readers and not any(rule in asked or _trigger(rule) in filled.broken for rule in readers):
                message = f"this would have no effect without {_trigger(readers[0])}. Add that, or remove this."
                self._reporter.add(MATERIAL + key, message)

    def _run(self, derivation: Rule, values: FieldValues) -> bool:
        # Constants that are fitted together mean nothing apart.
        group = _trigger(derivation).partition(".")[0]
        clashing = [key for key in derivation.sets if key.startswith(f"{group}.") and self._typed(key)]
        for key in clashing:
            self._reporter.add(MATERIAL + key, f"this is also derived from {_trigger(derivation)}. Keep one of them.")
        model = model_of(self._rules, derivation, {})
        scope = Scope(model, bind(model, self._conditions, values, self._system))
        if clashing or not self._reporter.guard(scope):
            return False
        with self._reporter.catching(model):
            measures = reported_values(scope)
            derived = {key: scope[symbol] for key, symbol in derivation.sets.items() if scope.given(symbol)}
            self._require_possible(derivation, derived)
            self.calculations.append(record(GoverningPoint(scope), measures, (derivation.sets[key] for key in derived)))
            self.measures |= {name: value for name, value in measures.items() if plain_value(value.value) is not None}
            for key, value in derived.items():
                self._lay(key, value, values)
            for key, symbol in derivation.doubts.items():
                if key in derived and not self._typed(key) and scope.given(symbol):
                    self.doubts[key] = str(scope[symbol])
            return True
        return False

    def _text(self, key: str, value: SymbolValue) -> str:
        return measure_text(Quantity(plain_value(value), self._rules.material_fields[key].unit), self._system)

    def _require_possible(self, derivation: Rule, derived: dict[str, SymbolValue]) -> None:
        for key, value in derived.items():
            if isinstance(value, float) and (cause := self._rules.material_fields[key].outside(value)):
                message = f"the data give {key} = {self._text(key, value)}, but {cause}. Check them and their units."
                raise InputRefused(message, derivation.when_given)

    def _lay(self, key: str, value: SymbolValue, values: FieldValues) -> None:
        if self._typed(key):
            if key in values.by_key:
                typed, derived = self._text(key, values.by_key[key]), self._text(key, value)
                self.notes.append(f"The typed {key}, {typed}, is used in place of the derived one, {derived}.")
                if isinstance(value, float):
                    self.above_tests[key] = bool(BINARY[">"](values.by_key[key], value))
            return
        if key in values.by_key or key in values.faulty:
            self.displaced.add(key)
            self.notes.append(f"The derived {key} is used in place of the library's.")
        values.by_key[key] = value
        values.faulty.pop(key, None)
