"""The result of a case, with its whole trace. Immutable; writers only read it."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from checker.errors import Diagnostic
from checker.formula import Node, Quantity, Rounding, System
from checker.inputs import Project, UsedFile
from checker.results._figures import Table
from checker.results._json import case_data
from checker.results._narrative import Narrative, Requirement
from checker.results._prose import Prose
from checker.results._trace import Calculation, Citation, TypedInput
from checker.results._values import FrozenDict, Value

VERDICTS = ("error", "fail", "invalid", "waived", "pass")
"""Worst first."""


def worst(verdicts: Iterable[str]) -> str:
    return min(verdicts, key=VERDICTS.index, default="error")


def exit_status(verdict: str) -> int:
    return {"pass": 0, "waived": 0, "fail": 1, "invalid": 1}.get(verdict, 2)


@dataclass(frozen=True)
class Comparison:
    operator: str
    left: Node
    right: Node
    left_value: Quantity
    right_value: Quantity
    holds: bool


@dataclass(frozen=True)
class Waiver:
    limit: str
    reason: str
    who: str
    expires: datetime.date | None
    line: int | None
    state: str = "applied"
    """applied, expired, or needless (the limit is not broken)."""


@dataclass(frozen=True)
class LimitResult:
    id: str
    title: Prose
    holds: bool
    blocking: bool
    formula: Node
    comparisons: tuple[Comparison, ...]
    message: Prose
    """Where it is broken: by how much, and what to do."""
    source: Citation
    waived: bool = False
    _conditions: tuple[tuple[str, bool], ...] = ()
    """The symbols in the formula that are true or false."""


@dataclass(frozen=True)
class Caution:
    """What a signer must know, although it does not change the verdict."""

    id: str
    """Of a broken note, that of its limit."""
    message: str
    _text: Prose = field(default_factory=Prose, repr=False)

    @staticmethod
    def of(name: str, text: Prose) -> Caution:
        return Caution(name, text.plain, text)


@dataclass(frozen=True)
class Alternative:
    """Another method that applies to the material."""

    method: str
    title: Prose
    factor: float | None
    verdict: str


@dataclass(frozen=True)
class SizingResult:
    """The value of the `find` parameter at which the required factor is just met."""

    parameter: str
    value: float | None
    unit: str
    valid: bool
    bound: str | None
    """`max` where smaller values pass, `min` where larger ones do, None with no solution."""
    message: str
    governed_by: str | None = None
    _measure: Quantity = field(default=Quantity(None), repr=False)


@dataclass(frozen=True)
class LoadCaseResult:
    """One check in one load case."""

    id: str
    factor: float | None
    required_factor: float
    margin: float | None
    verdict: str
    title: str = ""
    broken_limits: tuple[str, ...] = ()


@dataclass(frozen=True)
class CheckResult:
    """One check. Its public attributes are those of the JSON result."""

    id: str
    type: str
    method: str
    verdict: str
    factor: float | None
    """None where it is unbounded."""
    required_factor: float
    margin: float | None
    values: Mapping[str, Value]
    limits: tuple[LimitResult, ...]
    found: SizingResult | None = None
    title: str = ""
    line: int | None = None
    method_overridden: bool = False
    selected_method: str = ""
    alternatives: tuple[Alternative, ...] = ()
    waivers: tuple[Waiver, ...] = ()
    cautions: tuple[Caution, ...] = ()
    load_cases: tuple[LoadCaseResult, ...] = ()
    """Where it has any, all other fields are those of the governing one."""
    additional_factors: Mapping[str, float] = field(default_factory=FrozenDict)
    """By name. `required_factor` includes them."""
    _narrative: Narrative = field(default_factory=Narrative, repr=False)
    _summary: tuple[Prose, ...] = field(default=(), repr=False)
    _method_title: Prose = field(default_factory=Prose, repr=False)
    _selected_title: Prose = field(default_factory=Prose, repr=False)
    _calculation: Calculation = field(default=Calculation(Prose()), repr=False)
    _exports: Mapping[str, Any] = field(default_factory=FrozenDict, repr=False, compare=False)
    """Bulk data that a command may write out, by name. It is no part of the record."""


def governing_load_case(check: CheckResult) -> str:
    """Its id; nothing where the check has no load cases."""
    return str(check.values[GOVERNING_LOAD_CASE].value) if check.load_cases else ""


@dataclass(frozen=True)
class TracedRequirement:
    """A requirement with the checks that show it to be met."""

    requirement: Requirement
    checks: tuple[CheckResult, ...]


def traced_requirements(case: Narrative, checks: Sequence[CheckResult]) -> tuple[TracedRequirement, ...]:
    """Where no check names any requirement, those of the case rest on all its checks."""
    named: dict[str, list[CheckResult]] = {}
    requirements = {requirement.id: requirement for requirement in case.requirements}
    for check in checks:
        for requirement in check._narrative.requirements:
            named.setdefault(requirement.id, []).append(check)
            if not requirements.setdefault(requirement.id, requirement).text:
                requirements[requirement.id] = requirement
    return tuple(
        TracedRequirement(requirement, tuple(named.get(name, ()) if named else checks))
        for name, requirement in requirements.items()
    )


@dataclass(frozen=True)
class MaterialResult:
    name: str = ""
    source: str = ""
    library: str = ""
    values: Mapping[str, Value] = field(default_factory=FrozenDict)
    _inputs: tuple[TypedInput, ...] = field(default=(), repr=False)
    _notes: tuple[str, ...] = field(default=(), repr=False)
    _derivations: tuple[Calculation, ...] = field(default=(), repr=False)


@dataclass(frozen=True)
class OptionResult:
    """A named alternative to the case as stated."""

    name: str
    verdict: str
    factor: float | None
    margin: float | None
    governed_by: str
    found: SizingResult | None
    relative_mass: float | None
    rank: int | None
    message: str
    """Why it has no rank."""
    material: MaterialResult
    checks: tuple[CheckResult, ...]
    _parameters: tuple[TypedInput, ...] = field(default=(), repr=False)


@dataclass(frozen=True)
class Pack:
    name: str
    version: str
    digest: str
    files: Mapping[str, bytes] = field(default_factory=FrozenDict, repr=False, compare=False)


@dataclass(frozen=True)
class Override:
    """A rule that a later pack changes."""

    rule: str
    pack: str
    file: str
    change: str


@dataclass(frozen=True)
class Origin:
    """All that went into a result."""

    source: bytes = b""
    path: str | None = None
    """Absolute; None for a case that is in no file."""
    data: tuple[UsedFile, ...] = ()
    project: Project = field(default_factory=Project)
    packs: tuple[Pack, ...] = ()
    overrides: tuple[Override, ...] = ()
    today: datetime.date | None = None
    """The day against which waivers were judged; None where none has an expiry."""


@dataclass(frozen=True)
class Heading:
    """The case's own words and settings."""

    project: str = ""
    prepared_by: str = ""
    date: str = ""
    units: System = "SI"
    paper: str = "A4"
    assumptions: tuple[str, ...] = ()
    conditions: tuple[TypedInput, ...] = ()
    parameters: tuple[TypedInput, ...] = ()
    ranked_by: str = ""
    load_cases: Table | None = None
    """The inputs of every load case."""


@dataclass(frozen=True)
class CaseResult:
    """One case. Its public attributes are those of the JSON result."""

    file: str
    id: str
    verdict: str
    errors: tuple[Diagnostic, ...] = ()
    title: str = ""
    revision: str = ""
    digest: str = ""
    """Of the case, its data, the project's settings and the rules."""
    material: MaterialResult = field(default_factory=MaterialResult)
    found: SizingResult | None = None
    checks: tuple[CheckResult, ...] = ()
    options: tuple[OptionResult, ...] = ()
    _narrative: Narrative = field(default_factory=Narrative, repr=False)
    _requirements: tuple[TracedRequirement, ...] = field(default=(), repr=False)
    _heading: Heading = field(default_factory=Heading, repr=False)
    _origin: Origin = field(default_factory=Origin, repr=False)

    def to_dict(self) -> dict[str, Any]:
        """This case as it stands in the JSON result."""
        return case_data(self)


WAIVER = "waiver"
METHOD_OVERRIDE = "method_override"
POSSIBLE_SLIP = "possible_slip"
RULE_OVERRIDE = "rule_override"
UNUSED_LOAD = "unused_load"
GOVERNING_LOAD_CASE = "governing_load_case"


def waiver_text(waiver: Waiver) -> str:
    if waiver.state == "expired":
        return f"The waiver of {waiver.limit} by {waiver.who} expired on {waiver.expires}. Renew it or remove it."
    if waiver.state == "needless":
        return f"The waiver of {waiver.limit} by {waiver.who} is needless: no such blocking limit is broken. Remove it."
    until = f" until {waiver.expires}" if waiver.expires else ""
    return f"{waiver.limit} is waived by {waiver.who}{until}: {waiver.reason}"


def safe_rounding(bound: str | None) -> Rounding:
    """A found value is shown rounded towards the side that passes."""
    return "down" if bound == "max" else "up" if bound == "min" else "nearest"
