"""Compile the parts of a rule from its YAML, which the schema has already checked."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from typing import NoReturn

import numpy as np

from checker.errors import Diagnostics, InputError
from checker.formula import FACTOR, FormulaError, Operation, Unit, ValueKind, parse, parse_quantity, parse_unit
from checker.inputs import (
    BOUNDS,
    Field,
    Files,
    MappingNode,
    ReadContext,
    ScalarNode,
    YamlNode,
    file_settings,
    plain_data,
    read_entry,
)
from checker.numerics import FloatArray
from checker.results import Citation
from checker.rulepack._nodes import flag, items, pairs, texts, words
from checker.rulepack._parts import AxisRule, Branch, Expr, FigureRule, Invocation, Point, SeriesRule, Solve, Step
from checker.rulepack._reserved import SERVICE_TEMPERATURE
from checker.text import did_you_mean

_VALUE_KINDS = {"condition": ValueKind.CONDITION, "text": ValueKind.TEXT, "data": ValueKind.DATA}


@contextmanager
def placed(node: YamlNode) -> Iterator[None]:
    """Report an error in a formula or a unit at the place of this node."""
    try:
        yield
    except FormulaError as error:
        raise InputError.at(node.location, "", str(error)) from None


def formula(node: ScalarNode) -> Expr:
    with placed(node):
        return Expr(parse(node.text), node.location)


def optional_formula(node: MappingNode, key: str) -> Expr | None:
    return formula(items(node, key)[0]) if key in node.values else None


def _formulas(node: MappingNode, key: str) -> dict[str, Expr]:
    return {name: formula(value) for name, value in pairs(node, key).items()}


def _unit(node: MappingNode) -> Unit:
    with placed(node.values.get("unit", node)):
        return FACTOR if node.text("unit") == "factor" else parse_unit(node.text("unit"))


def branch(node: MappingNode | ScalarNode) -> Branch:
    if isinstance(node, ScalarNode):
        return Branch(node.location, assumes=node.text)
    return Branch(
        node.location,
        optional_formula(node, "when"),
        optional_formula(node, "formula"),
        because=node.text("because") or node.text("says"),
        **{key: node.text(key) for key in ("then", "label", "assumes", "refuse", "at")},
    )


def _field(key: str, node: MappingNode) -> Field:
    kind = node.text("kind") or (
        "choice" if "choices" in node.values else "data" if "each" in node.values else "quantity"
    )
    declared = Field(
        key,
        node.text("title"),
        kind,
        words(node, "symbol"),
        _unit(node),
        flag(node, "required"),
        assumes=node.text("assumes"),
        choices=words(node, "choices"),
        help=node.text("help"),
        property_kind=node.text("property_kind"),
        unbounded=node.text("unbounded").casefold(),
        or_else=node.text("or_else"),
        each=tuple(_field(*pair) for pair in pairs(node, "each").items()),
    )
    if kind != "list" and len(declared.symbols) not in {"curve": (0, 3), "profile": (1, 2)}.get(kind, (0, 1)):
        raise InputError.at(node.location, key, "an input has one symbol; a curve has its own and two for its range.")
    bounds = []
    for bound in (bound for bound in BOUNDS if bound in node.values):
        with placed(node.values[bound]):
            value, unit = parse_quantity(node.text(bound))
            if unit.dimension != declared.unit.dimension and (value or unit.text):
                raise FormulaError(f"this bound is {unit.dimension}, but the input is {declared.unit.dimension}.")
        bounds.append((bound, value))
    with placed(node):
        variables = tuple((name, parse_unit(unit)) for name, unit in texts(node, "variables").items())
    declared = replace(declared, variables=variables)
    if "default" in node.values:
        context = ReadContext(Diagnostics(), Files(_no_files), {})
        declared = replace(declared, default=read_entry(declared, node.values["default"], key, context).value({}))
    return replace(declared, bounds=tuple(bounds))


def temperatures(material: MappingNode) -> tuple[float, ...]:
    context = ReadContext(Diagnostics(), Files(_no_files), {})
    nodes = items(material, "temperatures")
    ends = tuple(read_entry(SERVICE_TEMPERATURE, node, "temperatures", context).value({}) for node in nodes)
    if ends != tuple(sorted(ends)):
        raise InputError.at(nodes[0].location, "temperatures", "the lowest temperature comes first. Swap the two.")
    return ends


def _no_files(name: str) -> NoReturn:
    raise PermissionError("a rule cannot name a file")


def _solve(node: MappingNode) -> Solve:
    condition = formula(items(node, "solve")[0])
    tree = condition.node
    if not isinstance(tree, Operation) or tree.operator not in (">=", "<="):
        raise InputError.at(condition.location, "solve", "write one comparison with >= or <=, such as K_I >= K_c.")
    excess = Expr(Operation("-", tree.operands[:: 1 if tree.operator == ">=" else -1]), condition.location)
    low, high = map(formula, items(node, "between"))
    return Solve(condition, excess, node.text("for"), low, high, node.text("never"), node.text("always"))


def _axis(node: MappingNode) -> AxisRule:
    return AxisRule(
        node.text("label"), _unit(node), flag(node, "log"), optional_formula(node, "from"), optional_formula(node, "to")
    )


def _series(node: MappingNode) -> SeriesRule:
    over = [(name, formula(ends.items[0]), formula(ends.items[1])) for name, ends in pairs(node, "over").items()]
    if node.text("style") == "outside" and not (over and len(pairs(node, "set")) == 1):
        raise InputError.at(
            node.location, "style", "`outside` needs `over`, and the one symbol that it searches in `set`."
        )
    return SeriesRule(
        label=node.text("label"),
        style=node.text("style", "line"),
        x=formula(items(node, "x")[0]),
        y=formula(items(node, "y")[0]),
        when=optional_formula(node, "when"),
        over=over[0] if over else None,
        log=flag(node, "log"),
        let=_formulas(node, "let"),
        set=_formulas(node, "set"),
        where=optional_formula(node, "where"),
        each_method=flag(node, "each_method"),
        enlarged=flag(node, "enlarged"),
    )


def figure(node: MappingNode) -> FigureRule:
    x, y = (_axis(items(node, key)[0]) for key in "xy")
    series = tuple(map(_series, items(node, "series")))
    title, caption = node.text("title"), node.text("caption")
    return FigureRule(title, caption, optional_formula(node, "when"), x, y, flag(node, "equal"), series)


def point(node: MappingNode) -> Point:
    (at,) = items(node, "at")
    bounds = {name: tuple(map(formula, items(at, name))) for name in at.values}
    if sum(len(ends) > 1 for ends in bounds.values()) > 2:
        raise InputError.at(at.location, "at", "a point is searched along two variables at most.")
    return Point(node.text("title"), optional_formula(node, "when"), bounds)


def _work(name: str, node: MappingNode) -> Citation:
    author = node.text("author")
    issue = ", ".join(filter(None, (node.text(key) for key in ("publisher", "report", "year"))))
    doi = f"doi:{node.text('doi')}" if node.text("doi") else ""
    heading = ", ".join(filter(None, (author, node.text("title"))))
    parts = [part for part in (heading, issue, doi, node.text("url"), node.text("note")) if part]
    sentences = [part if part.endswith((".", "?")) else f"{part}." for part in parts]
    own_choice = f"{author or 'The author'}'s own choice" if flag(node, "own") else ""
    return Citation(name, heading if parts == [node.text("title")] else " ".join(sentences), own_choice=own_choice)


def source(rule: MappingNode, works: Mapping[str, MappingNode]) -> Citation:
    (node,) = items(rule, "source")
    checks = (replace(_citation(check, works), own_choice="") for check in items(node, "checked_against"))
    return replace(_citation(node, works), checked_against=tuple(checks))


def _citation(node: MappingNode, works: Mapping[str, MappingNode]) -> Citation:
    name = node.text("work")
    if name not in works:
        hint = did_you_mean(name, works) or f" Add a document `work: {name}` with its title."
        raise InputError.at(node.location, "source.work", f"'{name}' is not a known work.{hint}")
    return replace(_work(name, works[name]), where=node.text("where"))


def fields(rule: MappingNode) -> tuple[Field, ...]:
    declared = [_field(key, node) for key, node in pairs(rule, "inputs").items()]
    return tuple(field for own in declared for field in (own, *file_settings(own)))


def steps(rule: MappingNode, works: Mapping[str, MappingNode]) -> tuple[Step, ...]:
    return tuple(step for symbol, node in pairs(rule, "steps").items() for step in _steps(symbol, node, rule, works))


def _steps(symbol: str, node: MappingNode, rule: MappingNode, works: Mapping[str, MappingNode]) -> Iterator[Step]:
    forms = [key for key in ("formula", "cases", "solve", "procedure", "placed") if key in node.values]
    if len(forms) != 1:
        raise InputError.at(
            node.location, symbol, "a step has exactly one of formula, cases, solve, procedure, placed."
        )
    step = Step(
        symbol,
        node.text("title"),
        node.location,
        source(node if "source" in node.values else rule, works),
        node.text("heading") or rule.text("heading") or rule.text("title"),
        _unit(node),
        _VALUE_KINDS.get(node.text("type")),
        optional_formula(node, "when"),
        question=node.text("question"),
        note=node.text("note"),
        quiet=flag(node, "quiet"),
        replaceable=flag(node, "replaceable"),
        least_of_load_cases=flag(node, "least_of_load_cases"),
        unless_given=flag(node, "unless_given"),
    )
    match forms[0]:
        case "formula":
            yield replace(step, branches=(Branch(node.location, formula=optional_formula(node, "formula")),))
        case "cases":
            yield replace(step, branches=tuple(map(branch, items(node, "cases"))))
        case "solve":
            yield replace(step, solve=_solve(node))
        case "placed":
            yield step
        case _:
            invocation = Invocation(node.text("procedure"), _formulas(node, "with"), texts(node, "vary"))
            yield replace(step, sort=ValueKind.DATA, invocation=invocation)
            for name, given in pairs(node, "gives").items():
                yield Step(
                    name,
                    given.text("title"),
                    given.location,
                    step.source,
                    step.group,
                    _unit(given),
                    sort=_VALUE_KINDS.get(given.text("type")),
                    output=(symbol, given.text("from")),
                    note=given.text("note"),
                    quiet=flag(given, "quiet"),
                    replaceable=flag(given, "replaceable"),
                )


def _numbers(node: YamlNode, table: MappingNode) -> FloatArray:
    try:
        return np.array(node.text.split() if isinstance(node, ScalarNode) else plain_data(node), dtype=float)
    except (ValueError, TypeError):
        message = "a table holds plain numbers, in rows of equal length."
        raise InputError.at(table.location, table.text("table"), message) from None


def table_axes(table: MappingNode) -> tuple[tuple[float, ...], ...]:
    axes = [_numbers(axis, table) for axis in pairs(table, "axes").values()]
    if not all(axis.ndim == 1 and np.isfinite(axis).all() and (np.diff(axis) > 0).all() for axis in axes):
        raise InputError.at(table.location_of("axes"), "axes", "each axis must rise from one value to the next.")
    return tuple(tuple(axis.tolist()) for axis in axes)


def table_values(table: MappingNode, axes: tuple[tuple[float, ...], ...]) -> FloatArray:
    values, location = _numbers(table.values["values"], table), table.location_of("values")
    if isinstance(table.values["values"], ScalarNode) and values.size == math.prod(map(len, axes)):
        values = values.reshape(tuple(map(len, axes)))
    if values.shape != tuple(map(len, axes)):
        shape = " by ".join(str(len(axis)) for axis in axes)
        raise InputError.at(location, "values", f"the axes call for {shape} values.")
    if not np.isfinite(values).all() or (table.text("interpolation") == "log_cubic" and (values <= 0).any()):
        raise InputError.at(location, "values", "all must be finite, and positive for log_cubic.")
    return values
