"""Keep revolutions and radians apart.

A revolution is a dimension of its own, so rpm cannot cancel in silence. A radian is a plain number, so rad/s, Hz and
1/s have one dimension; their marks tell them apart.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace

from checker.formula._dimensions import FORCE, LENGTH, NUMBER, RATE, REVOLUTION, SPEED, Dimension, FormulaError, Mark
from checker.formula._evaluation import compile_formula
from checker.formula._parser import parse
from checker.formula._tree import Name, Node, Number, Operation, walk
from checker.formula._type_check import Type
from checker.formula._units import Unit

_TO_SPEED = {frozenset({Mark.RADIANS}): parse("1 rev / (2 * pi)"), frozenset({Mark.COUNT}): parse("1 rev")}
_REFINING = {Mark.TIMES_PI, Mark.OVER_PI, Mark.PER_MINUTE}


def marked(dimension: Dimension, formula: Node, known: Mapping[str, Type]) -> Dimension:
    """`dimension` with the marks of all that `formula` holds.

    Raises FormulaError where a power meets a frequency, or where its radians are multiplied by 2π once more.
    """
    marks = _marks(formula, known)
    loads = dimension in (FORCE, FORCE * LENGTH)
    unconverted = loads and Mark.PER_MINUTE in marks and Mark.PI not in marks
    if Mark.WATTS in marks and (marks & {Mark.COUNT, Mark.PER_SECOND} or unconverted):
        raise FormulaError(
            "a power is used with a rate in Hz, 1/s or 1/min, which may count revolutions or radians. "
            "Give the speed in rpm, rev/s or rad/s."
        )
    # In a stress, π may belong to the section.
    if loads and any(_converts_radians(part, known) for part in walk(formula)):
        raise FormulaError(
            "the speed is in radians already, so it takes no factor of 2π. Write the torque as P / n, "
            "and a force as that torque over the radius."
        )
    marks -= {Mark.TIMES_PI, Mark.OVER_PI}
    if power := _power_of_pi(formula, known):
        marks.add(Mark.TIMES_PI if power > 0 else Mark.OVER_PI)
    return replace(dimension, marks=frozenset(marks))


def _converts_radians(part: Node, known: Mapping[str, Type]) -> bool:
    """Whether this is the product or quotient in which a power, a speed in radians and π first meet."""
    if not isinstance(part, Operation) or part.operator not in ("*", "/"):
        return False
    whole, *operands = ({Mark.WATTS, Mark.RADIANS, Mark.PI} <= _marks(node, known) for node in (part, *part.operands))
    return whole and not any(operands)


def _marks(formula: Node, known: Mapping[str, Type]) -> set[Mark]:
    marks: set[Mark] = set()
    for part in walk(formula):
        if isinstance(part, Name) and isinstance(found := known.get(part.name), Dimension):
            marks |= found.marks
        elif isinstance(part, Number):
            marks |= part.unit.dimension.marks
            if any(math.isclose(part.value, turn, rel_tol=1e-3) for turn in (math.pi, 2 * math.pi)):
                marks.add(Mark.PI)
        elif _per_minute(part, known):
            marks.add(Mark.PER_MINUTE)
    return marks


def _per_minute(part: Node, known: Mapping[str, Type]) -> bool:
    match part:
        case Operation("/", (Number() as count, Number() as time)):
            return time.unit.text == "min" and not count.unit.text
        case Operation("/", (Name() as name, Number() as time)):
            return time.unit.text == "min" and known.get(name.name) == NUMBER
    return False


def _power_of_pi(part: Node, known: Mapping[str, Type]) -> int:
    """How many times π multiplies a product, less the times that it divides."""
    if isinstance(part, Operation) and part.operator in ("*", "/"):
        first, *others = (_power_of_pi(operand, known) for operand in part.operands)
        return first + sum(others) if part.operator == "*" else first - sum(others)
    if isinstance(part, Number):
        return int(Mark.PI in _marks(part, known))
    marks = _marks(part, known) if isinstance(part, Name) else set()
    return (Mark.TIMES_PI in marks) - (Mark.OVER_PI in marks)


def require_same_rate(found: Dimension, stated: Dimension) -> None:
    """Another value of a parameter must count what the stated one counts, since the formulas were checked with that."""
    if found == stated == RATE and found.marks - _REFINING != stated.marks - _REFINING:
        raise FormulaError(
            "this may confuse revolutions with radians. Give it in the same kind of unit as under the case's "
            "parameters, or give both in rpm."
        )


def in_revolutions(formula: Node, found: Dimension, wanted: Unit) -> tuple[Node, Dimension]:
    """The formula and its dimension, with a rate turned into a speed of rotation where that is wanted.

    Raises FormulaError where revolutions and radians could be confused.
    """
    if wanted.dimension == SPEED and found == RATE:
        if found.marks not in _TO_SPEED:
            raise FormulaError("it is not clear whether this counts revolutions or radians. Use rpm, rev/s or rad/s.")
        converted = Operation("*", (formula, _TO_SPEED[found.marks]))
        if isinstance(formula, Number):
            return Number(float(compile_formula(converted)({})), formula.text, wanted), SPEED
        return converted, SPEED
    # A parameter's formula has no unit of its own, and may hold an angular speed on the way to a torque.
    if wanted.text and wanted.dimension == SPEED == found and _is_angular(found.marks):
        raise FormulaError(
            "this counts radians as revolutions, which makes the speed 2π times too high. Give the speed as it is, "
            "in rpm, rev/s or rad/s."
        )
    if wanted.dimension in (found * REVOLUTION, found / REVOLUTION) and not isinstance(formula, Number):
        raise FormulaError(
            "revolutions are not turned into radians or cycles in silence. For a speed n in rpm, write "
            "(2 * pi * n / 1 rev) for its radians, as in a torque, or (n / 1 rev) for its cycles."
        )
    if wanted.text == "cycles" and Mark.RADIANS in found.marks and Mark.PI not in found.marks:
        raise FormulaError("this counts radians, not cycles. Divide it by (2 * pi).")
    counted = found.marks & {Mark.COUNT, Mark.PER_MINUTE} and Mark.RADIANS not in found.marks
    if wanted.text == "cycles" and counted and Mark.OVER_PI in found.marks:
        raise FormulaError("a rate in Hz or 1/min counts cycles already. Do not divide it by 2π.")
    return formula, found


def _is_angular(marks: frozenset[Mark]) -> bool:
    return Mark.TIMES_PI in marks or (Mark.RADIANS in marks and Mark.OVER_PI not in marks)
