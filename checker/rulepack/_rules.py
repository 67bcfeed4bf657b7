"""Rules as the engine holds them. docs/rules.md describes their YAML.

Each part of a rule is compiled when it is first used, so a check does not pay for the rules of other checks.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from checker.errors import SourceLocation
from checker.inputs import Field, MappingNode
from checker.numerics import FloatArray, interpolator
from checker.results import Citation, Override, Pack
from checker.rulepack import _compiler as compiler
from checker.rulepack._nodes import items, texts, words
from checker.rulepack._parts import Branch, Expr, FigureRule, Point, Step
from checker.rulepack._sections import may_hold

MATERIAL = "material."


def _text(key: str) -> cached_property[str]:
    return cached_property(lambda self: self.node.text(key))


def _words(key: str) -> cached_property[tuple[str, ...]]:
    return cached_property(lambda self: words(self.node, key))


def _texts(key: str) -> cached_property[dict[str, str]]:
    return cached_property(lambda self: texts(self.node, key))


def _optional_formula(key: str) -> cached_property[Expr | None]:
    return cached_property(lambda self: compiler.optional_formula(self.node, key))


def _branches(key: str) -> cached_property[tuple[Branch, ...]]:
    return cached_property(lambda self: tuple(map(compiler.branch, items(self.node, key))))


@dataclass(frozen=True, eq=False)
class Definition:
    """What every kind of rule has."""

    kind: str
    id: str
    node: MappingNode
    pack: str
    works: Mapping[str, MappingNode] = field(repr=False)

    title = _text("title")

    @property
    def location(self) -> SourceLocation:
        return self.node.location

    @cached_property
    def source(self) -> Citation:
        return compiler.source(self.node, self.works)

    def compile(self) -> None:
        """Compile every part now. Raises InputError."""
        for name, member in (vars(Definition) | vars(type(self))).items():
            if isinstance(member, cached_property):
                getattr(self, name)


class Rule(Definition):
    """A block of inputs and steps. Checks and derivations are rules that gather others."""

    family = _text("family")
    when_given = _text("when_given")
    of = _words("of")
    uses = _words("uses")
    methods = _text("methods")
    select = _text("select")
    applies = _optional_formula("applies")
    refused = _texts("refused")
    guards = _branches("guards")
    assumes = _branches("assumes")
    summary = _branches("summary")
    values = _texts("values")
    sets = _texts("sets")
    doubts = _texts("doubts")
    show = _words("show")
    point_columns = _words("point_columns")
    question = _text("question")
    sketch = _text("sketch")
    section_area = _text("section_area")

    @cached_property
    def name(self) -> str:
        """What a case calls it, as a member of its family."""
        return self.node.text("name") or self.id

    @cached_property
    def fields(self) -> tuple[Field, ...]:
        return compiler.fields(self.node)

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        return compiler.steps(self.node, self.works)

    @cached_property
    def points(self) -> tuple[Point, ...]:
        return tuple(map(compiler.point, items(self.node, "points")))

    @cached_property
    def figures(self) -> tuple[FigureRule, ...]:
        return tuple(map(compiler.figure, items(self.node, "figures")))

    @cached_property
    def symbols(self) -> set[str]:
        """The symbols that it defines."""
        return {step.symbol for step in self.steps}.union(*(declared.symbols for declared in self.fields))


class DecisionRule(Definition):
    branches = _branches("branches")


@dataclass(frozen=True, eq=False)
class Limit(Definition):
    made_blocking: bool = False
    """Whether the project turns this note into a blocking limit."""

    of = _words("of")
    when = _optional_formula("when")
    advice = _text("advice")
    caution = _text("caution")

    @cached_property
    def require(self) -> Expr:
        return compiler.formula(items(self.node, "require")[0])

    @cached_property
    def blocking(self) -> bool:
        return self.made_blocking or self.node.text("blocking") != "false"

    @cached_property
    def waivable(self) -> bool:
        return self.node.text("waivable") != "false"

    @property
    def names(self) -> tuple[str, ...]:
        return (*self.require.names, *(self.when.names if self.when else ()))


class TableRule(Definition):
    @cached_property
    def axes(self) -> tuple[tuple[float, ...], ...]:
        return compiler.table_axes(self.node)

    @cached_property
    def values(self) -> FloatArray:
        return compiler.table_values(self.node, self.axes)

    @property
    def interpolation(self) -> str:
        return self.node.text("interpolation", "linear")

    @cached_property
    def look_up(self) -> Callable[..., Any]:
        return interpolator(self.axes, self.values, self.interpolation)


class LibraryMaterial(Definition):
    basis = _text("basis")
    note = _text("note")

    @property
    def properties(self) -> MappingNode:
        properties: MappingNode = items(self.node, "properties")[0]
        return properties

    @cached_property
    def temperatures(self) -> tuple[float, ...]:
        """The lowest and the highest at which the properties hold, where they are stated."""
        return compiler.temperatures(self.node)


@dataclass(frozen=True, eq=False)
class Family:
    """Rules of which a check uses exactly one."""

    id: str
    node: MappingNode

    title = _text("title")
    key = _text("key")
    default = _text("default")
    missing = _text("missing")


@dataclass(eq=False)
class RuleSet:
    """All packs in use, with later ones laid over earlier ones."""

    packs: tuple[Pack, ...]
    overrides: tuple[Override, ...] = ()
    renamed: tuple[str, ...] = ()
    """A sentence for each name that was changed, because an older pack and the standard pack both define it."""
    older_packs: frozenset[str] = frozenset()
    """The packs that are written for version 1.0 of the standard pack."""
    superseded: dict[str, Rule] = field(default_factory=dict)
    """The standard rules that those packs change, as they were."""
    work_nodes: dict[str, MappingNode] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)
    families: dict[str, Family] = field(default_factory=dict)
    decisions: dict[str, DecisionRule] = field(default_factory=dict)
    limits: list[Limit] = field(default_factory=list)
    tables: dict[str, TableRule] = field(default_factory=dict)
    materials: dict[str, LibraryMaterial] = field(default_factory=dict)
    cache: dict[Any, Any] = field(default_factory=dict)
    """For what is built from the rules once: models and forms."""

    def _of_kind(self, kind: str) -> dict[str, Rule]:
        return {rule.id: rule for rule in self.rules.values() if rule.kind == kind}

    @cached_property
    def checks(self) -> dict[str, Rule]:
        return self._of_kind("check")

    @cached_property
    def derivations(self) -> dict[str, Rule]:
        return self._of_kind("derivation")

    @cached_property
    def members(self) -> dict[str, dict[str, Rule]]:
        """Of each family, by the name that a case uses."""
        rules = self.rules.values()
        return {family: {rule.name: rule for rule in rules if rule.family == family} for family in self.families}

    @cached_property
    def material_readers(self) -> list[Rule]:
        """The rules that may declare a property of materials."""
        return [rule for rule in self.rules.values() if may_hold(rule.node, "inputs", MATERIAL)]

    @cached_property
    def material_fields(self) -> dict[str, Field]:
        """By key below `material`. Where several rules declare a key, the first is how it is read."""
        fields: dict[str, Field] = {}
        for declared in (declared for rule in self.material_readers for declared in rule.fields):
            if declared.key.startswith(MATERIAL):
                fields.setdefault(declared.key.removeprefix(MATERIAL), declared)
        return fields

    def is_override(self, rule: Rule) -> bool:
        """Whether a later pack amends or replaces this rule, which every result lists."""
        return any(override.rule == f"{rule.kind} {rule.id}" for override in self.overrides)

    def with_blocking(self, notes: frozenset[str]) -> RuleSet:
        """The same rules, with the notes of these ids made blocking."""
        if notes and notes not in self.cache:
            limits = [replace(limit, made_blocking=True) if limit.id in notes else limit for limit in self.limits]
            self.cache[notes] = replace(self, limits=limits, cache={})
        rules: RuleSet = self.cache.get(notes, self)
        return rules

    def entries(self) -> list[Definition]:
        """Everything that has examples."""
        return [*self.rules.values(), *self.decisions.values(), *self.limits, *self.tables.values()]
