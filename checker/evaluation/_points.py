"""Find the point that governs, where a check has several."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from checker.evaluation._scope import MissingValue, Scope
from checker.formula import BINARY, Quantity, SymbolValue, equal
from checker.numerics import least_at, least_in_rectangle
from checker.results import Figure, ModelPicture, Prose, Table
from checker.rulepack import FACTOR_SYMBOL, POINT_SET, READING, Branch, Limit, Model, Point


@dataclass(frozen=True)
class GoverningPoint:
    """The scope in which the hand calculation is made, and what is known of the other points."""

    scope: Scope
    title: str = ""
    """Of the governing point, as plain text."""
    tables: Callable[[], Iterable[Table]] = tuple
    """Called only for the load case and the method that the record shows."""
    values: Mapping[str, Quantity] = field(default_factory=dict)
    limit_scopes: Mapping[Limit, tuple[Scope, str]] = field(default_factory=dict)
    """The point at which a limit is shown, with its title, where that is not the governing one."""
    figures: Callable[[], Iterable[Figure | ModelPicture]] = tuple
    notes: tuple[str, ...] = ()
    exports: Mapping[str, object] = field(default_factory=dict)

    @property
    def factor(self) -> float:
        return float(self.scope[FACTOR_SYMBOL])

    def limits(self) -> list[tuple[Limit, Scope, str]]:
        """Those in force, each with the scope in which to test it, and that point's title if it is another."""
        places = ((limit, *self.limit_scopes.get(limit, (self.scope, ""))) for limit in self.scope.model.limits)
        return [(limit, scope, title) for limit, scope, title in places if scope.holds(limit.when)]

    def broken_limits(self) -> list[str]:
        """The ids of the blocking limits that do not hold at every point."""
        return [limit.id for limit, scope, _ in self.limits() if limit.blocking and not scope.holds(limit.require)]


def reading_symbol(model: Model) -> str | None:
    """The step that reads a file of points, where the model has one."""
    key = (model, "reading")
    if key not in model.rules.cache:
        steps = (model.own_steps | model.steps).values()
        found = (step.symbol for step in steps if step.invocation and step.invocation.procedure == READING)
        model.rules.cache[key] = next(found, None)
    symbol: str | None = model.rules.cache[key]
    return symbol


def common_guards(model: Model) -> Sequence[Branch]:
    """The guards that need no point of a file. The others are tested at every point."""
    symbol = reading_symbol(model)
    invocation = model.steps[symbol].invocation if symbol else None
    if invocation is None:
        return model.guards
    varied = {*invocation.varies.values(), POINT_SET}
    names = ((guard, guard.when.names if guard.when else ()) for guard in model.guards)
    return [guard for guard, used in names if all(varied.isdisjoint(model.sources(name)) for name in used)]


def govern_points(scope: Scope) -> GoverningPoint:
    """The worst of the points that the rules list."""
    model, inputs, rule = scope.model, scope.inputs, scope.model.pointed
    if rule is None:
        return GoverningPoint(scope)
    places: list[tuple[Point, dict[str, SymbolValue]]] = []
    for point in (point for point in rule.points if scope.holds(point.when)):
        location = _place(point, scope)
        # A search that ends on a point already listed adds nothing.
        if all(location != earlier for _, earlier in places):
            places.append((point, location))
    scopes = [scope.vary(location) for _, location in places]
    factors = [float(at[FACTOR_SYMBOL]) for at in scopes]
    lowest = min(factors)
    least = next(index for index, factor in enumerate(factors) if equal(factor, lowest))
    columns = (*rule.point_columns, FACTOR_SYMBOL)
    table = Table(
        Prose("Points judged"),
        (Prose("Point"), *(Prose(f"${symbol}$") for symbol in columns)),
        tuple((Prose(point.title), *map(at.measure, columns)) for (point, _), at in zip(places, scopes, strict=True)),
        least,
    )
    point, location = places[least]
    elsewhere = {}
    for limit in model.limits:
        if all(model.sources(name).isdisjoint(location) for name in limit.names):
            continue
        broken = [index for index, at in enumerate(scopes) if _breaks(limit, at)]
        if broken and least not in broken:
            other, there = places[broken[0]]
            elsewhere[limit] = (Scope(model, inputs.plus(there)), Prose(other.title).plain)
    tables = (table,) if len(places) > 1 else ()
    return GoverningPoint(Scope(model, inputs.plus(location)), point.title, lambda: tables, limit_scopes=elsewhere)


def point_scopes(scope: Scope) -> list[Scope]:
    """A scope at each point that the rules list; the scope itself where they list none."""
    rule = scope.model.pointed
    return [scope.vary(_place(point, scope)) for point in rule.points if scope.holds(point.when)] if rule else [scope]


def _breaks(limit: Limit, scope: Scope) -> bool:
    """A missing input is reported when the limit is judged at the governing point."""
    try:
        return scope.holds(limit.when) and not scope.holds(limit.require)
    except MissingValue:
        return False


def _place(point: Point, scope: Scope) -> dict[str, SymbolValue]:
    location = {symbol: ends[0].evaluate(scope) + 0.0 for symbol, ends in point.at.items()}
    searched = [symbol for symbol, ends in point.at.items() if len(ends) > 1]
    if not searched:
        return location

    def factor(*place: SymbolValue) -> SymbolValue:
        return scope.vary(location | dict(zip(searched, place, strict=True)))[FACTOR_SYMBOL]

    bounds = [end.evaluate(scope) + 0.0 for symbol in searched for end in point.at[symbol]]
    if scope.inputs.rows:
        # Load cases on one section share the first grid, so what depends on the place alone is computed once.
        bounds = list(np.broadcast_arrays(*map(np.atleast_1d, bounds)))
    if len(searched) == 2:
        return location | dict(zip(searched, least_in_rectangle(factor, *bounds), strict=True))
    worst = least_at(factor, *bounds)[()]
    # Of two mirror images, that on the tension side reads more naturally.
    if not scope.inputs.rows and 0 < -worst <= bounds[1] and BINARY["<="](factor(-worst), factor(worst)):
        worst = -worst
    return location | {searched[0]: worst}
