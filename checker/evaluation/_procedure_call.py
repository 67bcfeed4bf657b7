"""Procedures: the numerical work that a formula cannot state, such as eigenvalues, integrals and fits.

A rule names one of those in the registry. A pack cannot add any.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import TYPE_CHECKING, Any, cast

from checker.results import Figure, ModelPicture, Table
from checker.rulepack import PROCEDURES, Invocation

if TYPE_CHECKING:
    from checker.evaluation._scope import Scope


@dataclass(frozen=True)
class ProcedureResult:
    values: Mapping[str, Any]
    """By output name, in internal units. One that is left out has no value."""
    tables: tuple[Table, ...] = ()
    figures: Callable[[], Iterable[Figure | ModelPicture]] = field(default=tuple)
    notes: tuple[str, ...] = ()
    """Recorded among the assumptions, as plain text."""
    exports: Mapping[str, object] = field(default_factory=dict)
    """For `designcheck points`."""
    read_from: tuple[Scope, tuple[str, ...]] | None = None
    """Another part, and the symbols of it that the values rest on. The record shows how those were worked out."""


@dataclass(frozen=True)
class ProcedureCall:
    """A procedure's view of the step that calls it."""

    scope: Scope
    invocation: Invocation

    def __contains__(self, argument: str) -> bool:
        return argument in self.invocation.arguments or argument in self.invocation.varies

    def __getitem__(self, argument: str) -> Any:
        """Evaluate an argument, or return its declared default where the step does not pass it."""
        if expression := self.invocation.arguments.get(argument):
            return expression.evaluate(self.scope)
        return PROCEDURES[self.invocation.procedure].arguments[argument].default

    def get(self, argument: str) -> Any:
        """An argument's value; None where the step does not pass it, or a symbol in it has no value."""
        expression = self.invocation.arguments.get(argument)
        return self[argument] if expression and all(map(self.scope.given, expression.names)) else None

    def at(self, **roles: Any) -> ProcedureCall:
        """The same call with other values, or arrays, for the symbols that the step lists under `vary`."""
        varied = {self.invocation.varies[role]: value for role, value in roles.items()}
        return ProcedureCall(self.scope.vary(varied), self.invocation)


@cache
def _implementation(name: str) -> Callable[[ProcedureCall], ProcedureResult]:
    return cast("Callable[[ProcedureCall], ProcedureResult]", PROCEDURES[name].load())


def run_procedure(scope: Scope, invocation: Invocation) -> ProcedureResult:
    return _implementation(invocation.procedure)(ProcedureCall(scope, invocation))
