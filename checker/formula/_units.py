"""A closed table of units, and the ways in which people spell them.

Inside the program every quantity is in N, mm, s, K and revolutions, so a stress is in MPa.
"""

from __future__ import annotations

import difflib
import math
import re
import unicodedata
from dataclasses import dataclass, replace
from functools import lru_cache

from checker.formula._dimensions import (
    FORCE,
    LENGTH,
    MASS,
    MOMENT,
    NUMBER,
    POWER,
    RATE,
    REVOLUTION,
    SPEED,
    STRESS,
    TEMPERATURE,
    TIME,
    Dimension,
    FormulaError,
    Mark,
)


@dataclass(frozen=True, slots=True)
class Unit:
    text: str
    dimension: Dimension = NUMBER
    scale: float = 1.0
    offset: float = 0.0

    def to_internal(self, value: float) -> float:
        return value * self.scale + self.offset

    def from_internal(self, value: float) -> float:
        converted = (value - self.offset) / self.scale
        # Taking the offset away leaves binary noise such as -49.99999999999997 degC.
        return round(converted, 10) if self.offset else converted


PLAIN = Unit("")
FACTOR = Unit("factor")
"""A plain number that is always shown rounded down."""

_INCH = 25.4
_POUND_FORCE = 4.4482216152605
_PSI = _POUND_FORCE / _INCH**2
_POUND_MASS = 0.45359237e-3

_SCALES: dict[Dimension, dict[str, float]] = {
    LENGTH: {"m": 1e3, "cm": 10, "mm": 1, "um": 1e-3, "in": _INCH, "ft": 12 * _INCH},
    FORCE: {"N": 1, "daN": 10, "kN": 1e3, "MN": 1e6, "kgf": 9.80665, "lbf": _POUND_FORCE, "kip": 1e3 * _POUND_FORCE},
    STRESS: {
        **{"Pa": 1e-6, "kPa": 1e-3, "MPa": 1, "GPa": 1e3, "bar": 0.1},
        **{"psi": _PSI, "ksi": 1e3 * _PSI, "kpsi": 1e3 * _PSI, "Mpsi": 1e6 * _PSI, "Msi": 1e6 * _PSI},
    },
    MOMENT: {"J": 1e3, "kJ": 1e6},
    MASS: {"g": 1e-6, "kg": 1e-3, "tonne": 1, "lbm": _POUND_MASS},
    TIME: {"s": 1, "min": 60, "h": 3600, "day": 86400, "year": 365.25 * 86400},
    RATE: {"Hz": 1, "kHz": 1e3},
    # The horsepower is the mechanical one, 550 ft*lbf/s.
    POWER: {"W": 1e3, "kW": 1e6, "MW": 1e9, "hp": 550 * 12 * _INCH * _POUND_FORCE},
    REVOLUTION: {"rev": 1},
    SPEED: {"rpm": 1 / 60},
    # Inside a compound unit such as 1/K, a degree is a difference of temperature.
    TEMPERATURE: {"K": 1, "degC": 1, "degF": 5 / 9},
    NUMBER: {"%": 0.01, "deg": math.pi / 180, "rad": 1, "cycles": 1, "microstrain": 1e-6},
}
_TABLE = {name: (float(scale), dimension) for dimension, row in _SCALES.items() for name, scale in row.items()}

_TEMPERATURES = {
    "degC": (1.0, 273.15),
    "degF": (5 / 9, 459.67 * 5 / 9),
    "K": (1.0, 0.0),
}
_TEMPERATURE_SPELLINGS = re.compile(
    r"(?:(?:[°º˚]|deg(?:rees?|\.)?)\s*)?(c|celsius|f|fahrenheit|k|kelvin)", re.IGNORECASE
)

_ALIASES = {
    **dict.fromkeys(("µm", "μm", "micron", "microns"), "um"),
    **dict.fromkeys(("µε", "με", "µstrain", "μstrain", "ustrain"), "microstrain"),
    **dict.fromkeys(("inch", "inches", '"', "″", "”"), "in"),
    **dict.fromkeys(("foot", "feet"), "ft"),
    **dict.fromkeys(("lb", "lbs", "pound", "pounds"), "lbf"),
    **{
        prefix + word + plural: letter + symbol
        for prefix, letter in {"": "", "milli": "m", "centi": "c", "kilo": "k", "mega": "M", "giga": "G"}.items()
        for word, symbol in {"meter": "m", "metre": "m", "newton": "N", "pascal": "Pa", "watt": "W"}.items()
        for plural in ("", "s")
        if letter + symbol in _TABLE
    },
    **dict.fromkeys(("hr", "hrs", "hour", "hours"), "h"),
    **dict.fromkeys(("revs", "revolution", "revolutions"), "rev"),
    **dict.fromkeys(("radian", "radians"), "rad"),
    **dict.fromkeys(("yr", "years"), "year"),
    **{"kips": "kip", "days": "day", "sec": "s", "cycle": "cycles", "cyc": "cycles", "°": "deg", "percent": "%"},
}
_ADVICE = {
    **dict.fromkeys(("nm", "nmm", "knm"), "For a moment write Nm, kNm or Nmm, in just those letters."),
    **dict.fromkeys(("kp", "kilopond"), "For the kilopond, write kgf."),
    **dict.fromkeys(("kpm", "kgm", "kgfm"), "For that moment, write kgf*m."),
    **dict.fromkeys(("t", "tf", "ton", "tons", "tonf"), "Tons differ. Write a force in kN or kip, and a mass in kg."),
    **dict.fromkeys(("ps", "cv"), "The metric horsepower is 0.7355 kW. Write the power in kW."),
}
"""For units that are not read, and whose nearest name in the table is of another size."""
_JOINED = re.compile(
    r"\b((?:[kKM]|da)?N)(mm|cm|m)(?![A-Za-z])|\b(in|ft)(lbf?)\b|\b(lbf?)(in|ft)\b|\b(MPa)(m)(?![A-Za-z])"
)
_FOLDED = {name.casefold(): name for name in (*_TABLE, *_ALIASES) if len(name) > 1}
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺⁄ᐟ", "0123456789-+//")

_EXPONENT = r"[-+]?\d{1,2}(?:\.\d+)?(?:/\d{1,2})?"
_TERM = re.compile(
    rf"""\s*(?P<operator>[*/.-])?\s*
    (?P<root>√\s*)?
    (?:\((?P<group>[^()]+)\)|(?P<name>[A-Za-zµμε]+|[%°"″”]))
    (?:\s*\^\s*(?:\((?P<bracketed>{_EXPONENT})\)|(?P<power>{_EXPONENT}))|(?P<bare>{_EXPONENT}))?""",
    re.VERBOSE,
)


def is_unit(text: str) -> bool:
    try:
        parse_unit(text)
    except FormulaError:
        return False
    return True


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """The unit that `text` spells. Raises FormulaError, and never guesses."""
    text = text.strip()
    if not text:
        return PLAIN
    if len(text) > 60:
        raise FormulaError(f"'{text[:30]}…' is not a unit.")
    spelled = _TEMPERATURE_SPELLINGS.fullmatch(text.replace("℃", "°C").replace("℉", "°F"))
    if spelled:
        name = {"c": "degC", "f": "degF", "k": "K"}[spelled[1][0].lower()]
        return Unit(name, TEMPERATURE, *_TEMPERATURES[name])
    scale, dimension = _product(normal := _normalize(text), text)
    if dimension == TEMPERATURE:
        raise FormulaError(f"'{text}' is not a unit of temperature. Write degC, degF or K.")
    return Unit(_ALIASES.get(text, text), replace(dimension, marks=_marks(normal, dimension)), scale)


def _marks(text: str, dimension: Dimension) -> frozenset[Mark]:
    spelled = (_FOLDED.get(name.casefold(), name) for name in re.findall(r"[A-Za-z]+|°", text))
    names = {_ALIASES.get(name, name) for name in spelled}
    if names & _SCALES[POWER].keys():
        return frozenset({Mark.WATTS})
    if dimension != RATE:
        return frozenset()
    if names & {"rad", "deg"}:
        return frozenset({Mark.RADIANS})
    return frozenset({Mark.PER_SECOND if names == {"s"} else Mark.COUNT})


def lowered(text: str) -> str:
    """With each superscript written as ^ and plain digits."""
    return re.sub(r"[⁻⁺⁰¹²³⁴-⁹][⁰¹²³⁴-⁹⁄ᐟ]*", lambda found: "^" + found[0].translate(_SUPERSCRIPTS), text)


def _normalize(text: str) -> str:
    # Japanese and Korean keyboards give a unit as one character.
    text = re.sub("[\u3380-\u33df]", lambda found: unicodedata.normalize("NFKC", found[0]), lowered(text))
    text = re.sub(r"(?<=\d),(?=\d)", ".", text.replace("–", "-").replace("^.", "^0.").replace(".-", "-"))
    text = re.sub(r"\bsq[. ]+([A-Za-z]+)", r"\1^2", re.sub(r"^n(?=\s*/\s*mm)", "N", text))
    text = re.sub(r"\^?½", "^0.5", text.replace("**", "^").replace("−", "-").replace("{", "(").replace("}", ")"))
    text = re.sub(r"[°º˚]\s*([CF])\b", r"deg\1", text.replace("℃", "°C").replace("℉", "°F")).replace("°K", "K")
    text = re.sub(r"[·⋅∙•×]", "*", re.sub(r"sqrt|root", "√", text, flags=re.IGNORECASE))
    text = re.sub(r"^(?:r|U|tr)(?=\s*/\s*min$)", "rev", text)
    # A pound per volume is a density; everywhere else engineers mean the pound-force.
    text = re.sub(r"^lbs?(?=\s*/\s*(?:in|ft)\^?3$)", "lbm", text.rstrip("."))
    return _JOINED.sub(lambda found: "*".join(part for part in found.groups() if part), text)


def _product(text: str, typed: str) -> tuple[float, Dimension]:
    scale, dimension, position, divided = 1.0, NUMBER, 0, False
    text = text.strip()
    if text.startswith("/"):
        text = f"1{text}"
    if text.startswith("1/"):
        position = 1
    while position < len(text):
        term = _TERM.match(text, position)
        if not term or (position == 0 and term["operator"]):
            raise FormulaError(f"'{typed}' is not a unit that can be read. Write it like N/mm^2, kN*m or MPa*m^0.5.")
        if divided and term["operator"] != "/":
            raise FormulaError(f"in '{typed}' it is unclear what stands below the line. Use brackets.")
        own_scale, own_dimension = _product(term["group"], typed) if term["group"] else _named(term["name"])
        top, _, bottom = (term["bracketed"] or term["power"] or term["bare"] or "1").partition("/")
        if bottom and not float(bottom):
            raise FormulaError(f"'{typed}' has an exponent that divides by zero.")
        divided = term["operator"] == "/"
        power = float(top) / float(bottom or 1) * (0.5 if term["root"] else 1) * (-1 if divided else 1)
        if abs(power) > 12:
            raise FormulaError(f"'{typed}' has an exponent that no unit needs.")
        scale, dimension, position = scale * own_scale**power, dimension * own_dimension**power, term.end()
    if not 0 < scale < math.inf:
        raise FormulaError(f"'{typed}' is not a unit that can be read.")
    return scale, dimension


def _named(name: str) -> tuple[float, Dimension]:
    known = name if name in _TABLE or name in _ALIASES else _FOLDED.get(name.casefold())
    # Letter case is forgiven, except where it tells milli from mega. MM is how headings in capitals write mm.
    if known and (name[0] not in "mM" or name[0] == known[0] or len(name) > 4 or name == "MM"):
        return _TABLE[_ALIASES.get(known, known)]
    if known:
        raise FormulaError(f"'{name}' is not accepted, because m means milli and M means mega. Did you mean {known}?")
    if name.casefold() in _ADVICE:
        raise FormulaError(f"'{name}' is not a known unit. {_ADVICE[name.casefold()]}")
    # A short name is as like a unit of quite another size as the one that was meant.
    close = difflib.get_close_matches(name, [*_TABLE, "Nm", "kNm"], n=1) if len(name) > 2 else []
    raise FormulaError(f"'{name}' is not a known unit." + (f" Did you mean {close[0]}?" if close else ""))
