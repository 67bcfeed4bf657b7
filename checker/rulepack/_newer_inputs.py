"""Find the inputs that a pack for 1.0 cuts off, by changing a step through which the standard pack reads them."""

from __future__ import annotations

from collections.abc import Iterable

from checker.rulepack._compatibility import released_names
from checker.rulepack._model import Model


def cut_off_inputs(model: Model) -> frozenset[str]:
    """The keys of the optional inputs, newer than 1.0, that a changed step no longer reads."""
    if not model.rules.superseded:
        return frozenset()
    key = (model, "cut off")
    if key not in model.rules.cache:
        model.rules.cache[key] = frozenset(_cut_off(model))
    found: frozenset[str] = model.rules.cache[key]
    return found


def _cut_off(model: Model) -> Iterable[str]:
    documents = released_names()
    released = {symbol for name in model.active if name in documents for symbol in documents[name]["symbols"]}
    for name in model.active.keys() & model.rules.superseded.keys():
        for standard in model.rules.superseded[name].steps:
            step = model.steps.get(standard.symbol)
            if step and step in model.active[name].steps:
                lost = _newer(standard.uses, model, released) - _newer(step.uses, model, released)
                inputs = (model.inputs[symbol] for symbol in lost if symbol in model.inputs)
                yield from (declared.key for declared in inputs if not declared.required)


def _newer(symbols: Iterable[str], model: Model, released: set[str]) -> set[str]:
    """What these symbols read through newer steps alone. A step of 1.0 still reads its own."""
    found: set[str] = set()
    pending = set(symbols) - released
    while pending:
        found |= pending
        pending = {name for symbol in pending for name in model.uses(symbol)} - released - found
    return found
