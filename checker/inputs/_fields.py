"""The declaration of an input, and one input as typed."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from checker.errors import InputError, SourceLocation
from checker.formula import BINARY, PLAIN, Number, Quantity, Type, Unit, ValueKind, compile_formula, measure_text, names
from checker.formula import Node as Formula
from checker.inputs._files import DataFile

BOUNDS = {
    "above": (">", "greater than"),
    "at_least": (">=", "at least"),
    "below": ("<", "less than"),
    "at_most": ("<=", "at most"),
}
NUMERIC = ("quantity", "percent", "unit", "list", "curve")


@dataclass(frozen=True)
class Field:
    key: str
    """Dotted, from the check or the material: geometry.width."""
    title: str
    kind: str = "quantity"
    """quantity, percent, flag, choice, text, paragraphs, unit, file, list, curve, profile, or data (any YAML)."""
    symbols: tuple[str, ...] = ()
    """Its name in formulas. A list has one for each item; a curve also has the two ends of its range.
    A profile has a second symbol if a case may give one value in its place."""
    unit: Unit = PLAIN
    required: bool = False
    default: Any = None
    assumes: str = ""
    """Recorded where the default is used."""
    bounds: tuple[tuple[str, float], ...] = ()
    choices: tuple[str, ...] = ()
    variables: tuple[tuple[str, Unit], ...] = ()
    """What the formula of a curve may use. The table of a curve runs over the first."""
    help: str = ""
    property_kind: str = ""
    """Of a material property: strength, toughness, ductility, or constant where temperature hardly changes it."""
    unbounded: str = ""
    """A word that stands for an infinite value."""
    or_else: str = ""
    """The key of an input of another dimension, which takes a value that does not suit this one."""
    each: tuple[Field, ...] = ()
    """Of data that is a list of groups: the inputs of each group."""

    def types(self) -> dict[str, Type]:
        sorts = {"flag": ValueKind.CONDITION, "choice": ValueKind.TEXT, "text": ValueKind.TEXT}
        own = self.unit.dimension if self.kind in NUMERIC else sorts.get(self.kind, ValueKind.DATA)
        if self.kind == "profile":
            return dict(zip(self.symbols, (own, self.unit.dimension), strict=False))
        return dict.fromkeys(self.symbols, own)

    def outside(self, value: float) -> str:
        """Why `value` is out of bounds, or nothing."""
        if not math.isfinite(value) and not (self.unbounded and value == math.inf):
            return "it is not a finite number"
        for bound, limit in self.bounds:
            if not BINARY[BOUNDS[bound][0]](value, limit):
                return f"it must be {BOUNDS[bound][1]} {measure_text(Quantity(limit, self.unit), 'SI', 6)}"
        return ""


FILE_SETTINGS = (
    Field("decimal", "Decimal mark of the file, where it is ambiguous", "choice", choices=("point", "comma")),
    Field(
        "delimiter",
        "What separates the file's columns, where it is ambiguous",
        "choice",
        choices=("comma", "semicolon", "tab", "space", "bar", "none"),
    ),
    Field("encoding", "Encoding of the file, such as cp1250", "text"),
    Field("sheet", "Sheet of the workbook", "text"),
    Field("header_line", "Number of the line that names the table's columns", "text"),
    Field("first_line", "Number of the line of the table's first row", "text"),
    Field("last_line", "Number of the last line to read", "text"),
)


def file_setting_keys(declared: Field) -> list[str]:
    """The keys that stand beside each input `GROUP.file` of kind `file`, without a rule declaring them."""
    if declared.kind != "file" or declared.key.rpartition(".")[2] != "file":
        return []
    return [declared.key.removesuffix("file") + setting.key for setting in FILE_SETTINGS]


def file_settings(declared: Field) -> tuple[Field, ...]:
    pairs = zip(FILE_SETTINGS, file_setting_keys(declared), strict=False)
    return tuple(replace(setting, key=key) for setting, key in pairs)


@dataclass(frozen=True)
class Curve:
    """An input that varies with the geometry: a number, a formula or a table."""

    formula: Formula | None = None
    rows: tuple[tuple[float, float], ...] = ()
    parameters: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class ProfileInput:
    """A quantity along a line, as a case gives it: typed rows of distance and value, or a file."""

    location: SourceLocation
    path: str
    formulas: tuple[Formula, ...] = ()
    """The distance and the value of each row, in turn."""
    file: DataFile | None = None
    reading: Mapping[str, str | float] = field(default_factory=dict)
    """The columns and the units that the case names for the file."""
    parameters: Mapping[str, Any] = field(default_factory=dict)
    sign: int = 1

    def __neg__(self) -> ProfileInput:
        return replace(self, sign=-self.sign)

    def numbers(self) -> list[float]:
        return [float(compile_formula(formula)(self.parameters)) for formula in self.formulas]


@dataclass(frozen=True)
class FieldEntry:
    """One input as typed."""

    field: Field
    path: str
    location: SourceLocation
    typed: str
    source: str = ""
    content: Any = None
    """A formula tree for a number, a tuple of them for a list, else the value itself."""

    @property
    def names(self) -> set[str]:
        """The parameters that it uses."""
        if self.field.each:
            return {name for group in self.content for entry in group.values() for name in entry.names}
        parts = self.content if self.field.kind == "list" else [getattr(self.content, "formula", self.content)]
        if isinstance(self.content, ProfileInput):
            parts = self.content.formulas
        return {name for part in parts if isinstance(part, Formula) for name in names(part)}

    def value(self, parameters: Mapping[str, Any]) -> Any:
        """Its value for these parameters. Raises InputError where that is out of bounds."""
        if self.field.each:
            return tuple({key: entry.value(parameters) for key, entry in group.items()} for group in self.content)
        if self.field.kind == "list":
            return tuple(self._number(part, parameters) for part in self.content)
        if isinstance(self.content, ProfileInput):
            if not self.names <= parameters.keys():
                raise InputError
            return replace(self.content, parameters=parameters)
        if isinstance(self.content, Curve):
            return Curve(self.content.formula, self.content.rows, parameters)
        return self._number(self.content, parameters) if isinstance(self.content, Formula) else self.content

    def _number(self, formula: Formula, parameters: Mapping[str, Any]) -> np.float64:
        if any(name not in parameters for name in names(formula)):
            raise InputError
        value = np.float64(compile_formula(formula)(parameters))
        # For many load cases at once, the parameters are arrays.
        for extreme in (value.min(), value.max()) if value.ndim else (value,):
            if cause := self.field.outside(extreme):
                came_to = measure_text(Quantity(float(extreme), self.field.unit), "SI")
                stated = "is not possible" if isinstance(formula, Number) else f"comes to {came_to}"
                raise InputError.at(self.location, self.path, f"'{self.typed}' {stated}: {cause}.")
        return value
