"""The signature of a procedure, and the check of a call against it."""

from __future__ import annotations

import pkgutil
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from checker.formula import NUMBER, Dimension, Type, ValueKind
from checker.text import listed


class Generic(NamedTuple):
    """A dimension that the rule chooses. Within one call, all parameters of one generic type must agree."""

    description: str


class Parameter(NamedTuple):
    """An argument, a varied symbol or an output."""

    type: Dimension | ValueKind | Generic
    meaning: str
    optional: bool = False
    default: float | None = None
    always_read: bool = True
    """Where this is false, any symbol may fill the place, so its kind cannot be checked."""

    def accepts(self, found: Type) -> bool:
        """Say whether a value of this type can work. Signed records rely on each of these allowances."""
        if isinstance(self.type, Generic) or not self.always_read:
            return True
        if found in (self.type, ValueKind.DATA):
            return True
        if self.type is ValueKind.CONDITION:
            return found is ValueKind.ANY or isinstance(found, Dimension)
        # A plain number is taken in internal units, and a condition as 0 or 1.
        return isinstance(self.type, Dimension) and found in (NUMBER, ValueKind.ANY, ValueKind.CONDITION)


class Procedure(NamedTuple):
    implementation: str
    """The module and function, within checker.procedures."""
    purpose: str
    arguments: Mapping[str, Parameter]
    outputs: Mapping[str, Parameter]
    varies: Mapping[str, Parameter] = {}

    def load(self) -> object:
        """Import the function that implements the procedure."""
        return pkgutil.resolve_name(f"checker.procedures.{self.implementation}")

    def sections(self) -> dict[str, Mapping[str, Parameter]]:
        """Return the parameters under each key of a step."""
        return {"with": self.arguments, "vary": self.varies, "gives": self.outputs}

    def errors(self, name: str, call: Mapping[str, Mapping[str, Type | None]]) -> Iterator[str]:
        """Check the types that a step has under each key. None stands for a type that is unknown."""
        generics: dict[Generic, dict[str, Type]] = defaultdict(dict)
        for key, declared in self.sections().items():
            used = call[key]
            required = {role for role, parameter in declared.items() if key != "gives" and not parameter.optional}
            if not required <= used.keys() <= declared.keys():
                yield f"`{key}` of {name} takes {listed(declared, 'and') or 'nothing'}."
            for role, parameter in declared.items():
                found = used.get(role)
                if found is None:
                    continue
                if not parameter.accepts(found):
                    yield f"{role} under `{key}` of {name} is {found}, but must be {parameter.type}."
                if isinstance(parameter.type, Generic) and found is not ValueKind.ANY:
                    generics[parameter.type][role] = found
        for group in generics.values():
            if len(set(group.values())) > 1:
                yield f"{listed(group, 'and')} must share one dimension."
