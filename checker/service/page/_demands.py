"""What the rules ask for and what they refuse, as far as that is known before a case is judged."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain, product

from checker.evaluation import InputRefused, MissingValue, ModelInputs, Scope
from checker.formula import Call, Name, SymbolValue, quiet, walk
from checker.rulepack import FACTOR_SYMBOL, MATERIAL, Branch, Expr, Family, Model, Rule, RuleSet, families_of, model_of

_KEPT_MODELS = 256


class _Blank(Scope):
    """The scope of a case that states nothing yet."""

    def __init__(self, model: Model) -> None:
        super().__init__(model, ModelInputs({}))

    def given(self, symbol: str) -> bool:
        """Raises MissingValue for a step that may have a value once the case is complete."""
        step = self.step_of(symbol)
        if step and self.holds(step.when):
            self[symbol]
        return super().given(symbol)


def usable_members(rules: RuleSet, check: Rule, family: Family) -> dict[str, Rule]:
    """Return the members of a family, less those that the check refuses whatever their inputs are."""
    return {
        name: member
        for name, member in rules.members[family.id].items()
        if not _refuses(model_of(rules, check, {family.id: member}), family.key)
    }


@lru_cache(maxsize=_KEPT_MODELS)
def _refuses(model: Model, key: str) -> bool:
    """Tell whether a guard at `key` objects to every value that its symbols can have."""
    for condition in (guard.when for guard in model.guards if guard.at == key and guard.when):
        choices = [_constants(model, name) for name in condition.names]
        blank = _Blank(model)
        scopes = (blank.vary(dict(zip(condition.names, values, strict=True))) for values in product(*choices))
        if all(choices) and all(scope.holds(condition) for scope in scopes):
            return True
    return False


def _constants(model: Model, symbol: str) -> list[SymbolValue]:
    """Return the values of a step that only chooses among constants, and nothing for any other symbol."""
    step = model.steps.get(symbol)
    formulas = [branch.formula for branch in step.branches if branch.formula] if step else []
    if not step or step.when or step.unless_given or any(formula.names for formula in formulas):
        return []
    return [formula.evaluate(_Blank(model)) for formula in formulas]


def used_properties(models: Sequence[Model]) -> set[str]:
    """Return the properties that some step or limit of these checks may ask for."""
    variants = [variant for model in models if not model.method for variant in model.variants]
    return set().union(*map(_used_by, (*models, *variants)))


@lru_cache(maxsize=_KEPT_MODELS)
def _used_by(model: Model) -> set[str]:
    symbols = {name for step in model.steps.values() for name in step.uses}
    symbols |= {name for limit in model.limits for name in limit.names}
    keys = [model.inputs[symbol].key for symbol in symbols if symbol in model.inputs]
    return _of_material([*keys, *(model.rules.families[name].key for name in families_of(model.rules, model.check))])


def needed_properties(models: Sequence[Model]) -> set[str]:
    """Return the properties that these checks need where no optional input is given."""
    keys = set()
    for model in chain.from_iterable(map(_selectable, models)):
        inputs = (model.inputs[symbol] for symbol in _needed_symbols(model) if symbol in model.inputs)
        keys |= {declared.key for declared in inputs if declared.default is None}
    return _of_material(keys)


@lru_cache(maxsize=_KEPT_MODELS)
def _needed_symbols(model: Model) -> set[str]:
    """Return the inputs on which the factor rests, and those of which a guard demands one."""
    waiting, seen, blank = [FACTOR_SYMBOL], set(), _Blank(model)
    while waiting:
        symbol = waiting.pop()
        step = None if symbol in seen else model.steps.get(symbol)
        seen.add(symbol)
        if step and _holds(step.when, blank) is not False:
            parts = [(branch.formula, branch.when) for branch in _possible(step.branches, blank) if branch.formula]
            for formula, condition in parts or ((formula, None) for formula in step.expressions()):
                optional = (_tested(formula) | _tested(condition)) - model.steps.keys()
                waiting += set(formula.names) - optional
            waiting += step.uses if step.output else ()
    demands = (guard.when for guard in model.guards if guard.when and _holds(guard.when, blank))
    return {*seen, *(name for condition in demands for name in condition.names)} - model.steps.keys()


def _of_material(keys: Iterable[str]) -> set[str]:
    return {key.removeprefix(MATERIAL) for key in keys if key.startswith(MATERIAL)}


def _holds(condition: Expr | None, blank: Scope) -> bool | None:
    """Test a condition on the defaults alone. None where it needs a value from the case."""
    try:
        with quiet():
            return blank.holds(condition)
    except (MissingValue, InputRefused):
        return None


def _possible(branches: Sequence[Branch], blank: Scope) -> Iterator[Branch]:
    for branch in branches:
        holds = _holds(branch.when, blank)
        if holds is not False:
            yield branch
        if holds:
            return


def _selectable(model: Model) -> list[Model]:
    """Return the model under each method that its flowchart can reach where no optional input is given."""
    if model.method or not model.check.select:
        return [model] if model.method else [*model.variants] or [model]
    methods, waiting, found = model.rules.members[model.check.methods], [model.check.select], []
    while waiting:
        name = waiting.pop()
        if name in methods:
            found.append(model.with_method(methods[name]))
        else:
            branches = _possible(model.rules.decisions[name].branches, _Blank(model))
            waiting += [branch.then for branch in branches if branch.then]
    return found


def _tested(formula: Expr | None) -> set[str]:
    """Return the names that a formula tests with `given`."""
    nodes = walk(formula.node) if formula else ()
    calls = (node for node in nodes if isinstance(node, Call) and node.function == "given")
    return {name.name for call in calls for name in call.operands if isinstance(name, Name)}
