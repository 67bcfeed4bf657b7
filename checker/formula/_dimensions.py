"""Physical dimensions, with fractional exponents."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum, auto

# Exponents are stored as whole sixtieths, so that halves, thirds, quarters and fifths stay exact.
_WHOLE = 60
_BASES = ("force", "length", "time", "temperature", "revolution")


class FormulaError(ValueError):
    """A number, unit or formula that cannot be read. The text names the cause and the fix."""


class Mark(Enum):
    """What a quantity was written with, where its dimension does not show that."""

    WATTS = auto()
    RADIANS = auto()
    """An angle per time, such as rad/s."""
    COUNT = auto()
    """Events per time, such as Hz or 1/min."""
    PER_SECOND = auto()
    """1/s, which is written for both."""
    PI = auto()
    """π or 2π in a formula, which may have turned one into the other."""
    TIMES_PI = auto()
    """On balance, that π multiplies."""
    OVER_PI = auto()
    """On balance, it divides."""
    PER_MINUTE = auto()
    """A plain number over minutes, as in 1500 / 1 min, which nobody writes for radians."""


@dataclass(frozen=True, slots=True)
class Dimension:
    sixtieths: tuple[int, ...] = (0, 0, 0, 0, 0)
    marks: frozenset[Mark] = field(default=frozenset(), compare=False)

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(tuple(a + b for a, b in zip(self.sixtieths, other.sixtieths, strict=True)))

    def __truediv__(self, other: Dimension) -> Dimension:
        return Dimension(tuple(a - b for a, b in zip(self.sixtieths, other.sixtieths, strict=True)))

    def __pow__(self, power: float) -> Dimension:
        scaled = [exponent * power for exponent in self.sixtieths]
        if any(not abs(value) < 100 * _WHOLE or abs(value - round(value)) > 1e-9 for value in scaled):
            raise FormulaError(f"{self} cannot be raised to the power {power:g}. Divide it by a unit first.")
        return Dimension(tuple(round(value) for value in scaled))

    @property
    def exponents(self) -> tuple[float, ...]:
        """Of force, length, time, temperature and revolutions."""
        return tuple(value / _WHOLE for value in self.sixtieths)

    def __str__(self) -> str:
        powers = (f"{base}^{power:g}" for base, power in zip(_BASES, self.exponents, strict=True) if power)
        return _NAMES.get(self) or "a quantity of dimension " + " ".join(powers)


NUMBER = Dimension()
FORCE = Dimension((_WHOLE, 0, 0, 0, 0))
LENGTH = Dimension((0, _WHOLE, 0, 0, 0))
TIME = Dimension((0, 0, _WHOLE, 0, 0))
TEMPERATURE = Dimension((0, 0, 0, _WHOLE, 0))
REVOLUTION = Dimension((0, 0, 0, 0, _WHOLE))
STRESS = FORCE / LENGTH**2
MOMENT = FORCE * LENGTH
INTENSITY = STRESS * LENGTH**0.5
MASS = FORCE * TIME**2 / LENGTH
DENSITY = MASS / LENGTH**3
POWER = MOMENT / TIME
RATE = TIME**-1
SPEED = REVOLUTION / TIME

_NAMES = {
    NUMBER: "a plain number",
    FORCE: "a force",
    LENGTH: "a length",
    LENGTH**2: "an area",
    LENGTH**3: "a volume",
    TIME: "a time",
    TEMPERATURE: "a temperature",
    STRESS: "a stress",
    MOMENT: "a moment",
    INTENSITY: "a stress intensity",
    MASS: "a mass",
    DENSITY: "a density",
    POWER: "a power",
    RATE: "a rate",
    SPEED: "a speed of rotation",
    REVOLUTION: "a number of revolutions",
    FORCE / LENGTH: "a force per length",
}
