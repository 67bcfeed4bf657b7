"""The compiled parts of a rule: formulas, branches, steps, points and figures."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from checker.errors import SourceLocation
from checker.formula import PLAIN, Evaluator, Node, Type, Unit, ValueKind, compile_formula, names
from checker.results import Citation

PLACEHOLDER = re.compile(r"\{(\w+)\}")
"""In a rule's text, a symbol that is replaced by its value."""


@dataclass(frozen=True, eq=False)
class Expr:
    node: Node
    location: SourceLocation

    @cached_property
    def evaluate(self) -> Evaluator:
        return compile_formula(self.node)

    @cached_property
    def names(self) -> tuple[str, ...]:
        return names(self.node)


@dataclass(frozen=True, eq=False)
class Branch:
    """A case of a step, a branch of a decision, a guard, an assumption or a sentence of the summary."""

    location: SourceLocation
    when: Expr | None = None
    formula: Expr | None = None
    then: str = ""
    label: str = ""
    because: str = ""
    assumes: str = ""
    refuse: str = ""
    at: str = ""
    """The key that a refusal points at."""


@dataclass(frozen=True, eq=False)
class Solve:
    """The least `unknown` between `low` and `high` at which `condition`, a comparison, is just reached."""

    condition: Expr
    excess: Expr
    unknown: str
    low: Expr
    high: Expr
    never: str
    always: str


@dataclass(frozen=True, eq=False)
class Invocation:
    procedure: str
    arguments: Mapping[str, Expr]
    varies: Mapping[str, str]


@dataclass(frozen=True, eq=False)
class Step:
    symbol: str
    title: str
    location: SourceLocation
    source: Citation
    group: str
    unit: Unit = PLAIN
    sort: ValueKind | None = None
    when: Expr | None = None
    """Where this is false, the step has no value."""
    branches: tuple[Branch, ...] = ()
    solve: Solve | None = None
    invocation: Invocation | None = None
    output: tuple[str, str] | None = None
    """The step of a procedure, and which of its outputs this is."""
    question: str = ""
    note: str = ""
    quiet: bool = False
    replaceable: bool = False
    """Whether a member of a family may give its own."""
    unless_given: bool = False
    """Whether it computes an input of the same symbol, where the case does not give that and `when` holds."""
    least_of_load_cases: bool = False

    @property
    def type(self) -> Type:
        return self.sort or self.unit.dimension

    @property
    def placed(self) -> bool:
        return not (self.branches or self.solve or self.invocation or self.output)

    def expressions(self) -> Iterator[Expr]:
        parts = [self.when, *(part for branch in self.branches for part in (branch.when, branch.formula))]
        if self.solve:
            parts += [self.solve.condition, self.solve.low, self.solve.high]
        if self.invocation:
            parts += self.invocation.arguments.values()
        return (part for part in parts if part)

    @cached_property
    def uses(self) -> tuple[str, ...]:
        own = (name for expression in self.expressions() for name in expression.names)
        return (self.output[0],) if self.output else tuple(dict.fromkeys(own))


@dataclass(frozen=True, eq=False)
class Point:
    """A candidate for the governing point. A pair of bounds is searched for the least factor."""

    title: str
    when: Expr | None
    at: Mapping[str, tuple[Expr, ...]]


@dataclass(frozen=True, eq=False)
class AxisRule:
    label: str
    unit: Unit
    log: bool
    low: Expr | None
    high: Expr | None


@dataclass(frozen=True, eq=False)
class SeriesRule:
    label: str
    style: str
    x: Expr
    y: Expr
    when: Expr | None
    over: tuple[str, Expr, Expr] | None
    log: bool
    let: Mapping[str, Expr]
    set: Mapping[str, Expr]
    where: Expr | None
    each_method: bool
    enlarged: bool


@dataclass(frozen=True, eq=False)
class FigureRule:
    title: str
    caption: str
    when: Expr | None
    x: AxisRule
    y: AxisRule
    equal: bool
    series: tuple[SeriesRule, ...]
