"""How a result was worked out: each input, decision and equation, with its source."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from checker.formula import Node, Quantity
from checker.results._figures import Figures, Sketch, Table
from checker.results._prose import Prose


@dataclass(frozen=True)
class Citation:
    """A place in a work. As the source of a rule, it is the rule's origin."""

    work: str
    """Its id."""
    title: str
    """The full reference: author, title, publisher and year."""
    where: str = ""
    own_choice: str = ""
    """Where the work is its author's own manual, the words that say so."""
    checked_against: tuple[Citation, ...] = ()

    def __str__(self) -> str:
        text = ", ".join(filter(None, (self.title.rstrip("."), self.where)))
        return f"{self.own_choice}: {text}" if self.own_choice else text

    @property
    def with_checks(self) -> str:
        return ". Checked against: ".join(map(str, (self, *self.checked_against)))


@dataclass(frozen=True)
class SubstitutedFormula:
    """A formula with the value of each name in it."""

    formula: Node
    values: Mapping[str, Quantity]


@dataclass(frozen=True)
class Equation:
    symbol: str
    title: Prose
    group: Prose
    """The title of its rule."""
    kind: str
    """formula, solve (`filled` is the condition met), procedure or point."""
    filled: SubstitutedFormula | None
    result: Quantity
    source: Citation
    note: Prose = field(default_factory=Prose)
    condition: SubstitutedFormula | None = None
    """Why this case of the formula applies."""
    arguments: tuple[SubstitutedFormula, ...] = ()
    """What a procedure worked on."""


@dataclass(frozen=True)
class DecisionBranch:
    """One branch of a decision."""

    label: Prose
    when: SubstitutedFormula | None
    because: Prose
    outcome: Prose | Decision


@dataclass(frozen=True)
class Decision:
    id: str
    question: Prose
    ways: tuple[DecisionBranch, ...]
    taken: int | None
    """None where the path does not come by."""
    source: Citation

    def path(self) -> list[Decision]:
        if self.taken is None:
            return []
        outcome = self.ways[self.taken].outcome
        return [self, *(outcome.path() if isinstance(outcome, Decision) else [])]


@dataclass(frozen=True)
class TypedInput:
    """An input as it was typed, and what it came to."""

    key: str
    title: Prose
    symbol: str
    typed: str
    source: str
    measure: Quantity | None
    note: str = ""


@dataclass(frozen=True)
class Calculation:
    """How a check or a derived property was worked out."""

    title: Prose
    inputs: tuple[TypedInput, ...] = ()
    assumptions: tuple[Prose, ...] = ()
    decisions: tuple[Decision, ...] = ()
    equations: tuple[Equation, ...] = ()
    results: tuple[TypedInput, ...] = ()
    tables: tuple[Table, ...] = ()
    parts: tuple[Calculation, ...] = ()
    """The same check with another geometry, such as a through crack. Each holds only what differs from this one."""
    sketch: Sketch | None = None
    figures: Figures = field(default_factory=Figures, compare=False)
