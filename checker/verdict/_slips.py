"""Input that has one meaning in the format, but that people often type with another in mind.

Released cases must open unchanged, so these are cautions and not errors.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator

from checker.case import CaseInput, CheckInput, used_parameters
from checker.formula import Call, Name, Number, Operation, walk
from checker.inputs import FieldEntry
from checker.results import POSSIBLE_SLIP, Caution, Prose

_GROUPED = r"(?<![\d.,])[1-9]\d{0,2}\.\d\d0(?![\d.,eE])"
_SMALL_UNIT = r"\s*\[?(?:N(?!\s*/)|Nm|Nmm|lbf?|psi|cycles|h|rpm)(?![A-Za-z])"
_THOUSANDS = re.compile(rf"{_GROUPED}(?={_SMALL_UNIT})|(?<=cycles: ){_GROUPED}")
"""Such as 120.000 N: three decimals that end in a zero, in a unit in which thousands are usual."""
_OF_ANGLES = ("sin", "cos", "tan", "sec")
_MOST = 5


def slip_cautions(check: CheckInput, case: CaseInput) -> Iterator[Caution]:
    names = used_parameters(check, case)
    typed = [*check.filled.entries.values(), *(entry for name in names for entry in _values_of(name, check, case))]
    texts = dict.fromkeys(text for entry in typed for text in (*_thousands(entry), *_degrees(entry, check, case)))
    return (Caution.of(POSSIBLE_SLIP, Prose.verbatim(text)) for text in list(texts)[:_MOST])


def _values_of(name: str, check: CheckInput, case: CaseInput) -> list[FieldEntry]:
    stated = case.parameters[name]
    return [load_case.parameters.get(name, stated) for load_case in check.load_cases] or [stated]


def _thousands(entry: FieldEntry) -> Iterator[str]:
    if entry.field.kind in ("text", "paragraphs", "file"):
        return
    counted = entry.field.unit.text == "cycles"
    for number in _THOUSANDS.findall(f"cycles: {entry.typed}" if counted else entry.typed):
        fix = f"If the point marks thousands, write {number.replace('.', '')}."
        yield f"In {entry.field.key}, {number} is read as {float(number):g}. {fix}"


def _degrees(entry: FieldEntry, check: CheckInput, case: CaseInput) -> Iterator[str]:
    """An angle with no unit is in radians. One beyond a right angle is most likely in degrees."""
    for angle in _typed_angles(entry, check, case):
        if not angle.unit.text and angle.text != "pi" and abs(angle.value) > math.pi / 2:
            fix = f"For degrees, write {angle.text} deg."
            yield f"In {entry.field.key}, the angle {angle.text} is read as radians. {fix}"


def _typed_angles(entry: FieldEntry, check: CheckInput, case: CaseInput) -> Iterator[Number]:
    """The numbers that a formula takes as angles, directly or as the value of a parameter."""
    parts = walk(entry.content) if isinstance(entry.content, Call | Operation) else ()
    for angle in (part.operands[0] for part in parts if isinstance(part, Call) and part.function in _OF_ANGLES):
        if isinstance(angle, Number):
            yield angle
        elif isinstance(angle, Name) and angle.name in case.parameters:
            values = (value.content for value in _values_of(angle.name, check, case))
            yield from (value for value in values if isinstance(value, Number))
