"""Numbers with units as people type them. What could mean two things is refused."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from rulecore.errors import TextError
from rulecore.formula.dimensions import Dimension
from rulecore.formula.units import NO_UNIT, Unit, in_its_own_case, is_ambiguous_unit, parse_unit

_LONGEST = 100
_TYPOGRAPHY = str.maketrans({"−": "-", "′": "'", "’": "'", "″": '"', "”": '"'})
_VULGAR = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8"}

_FRACTION = re.compile(r"(?:([0-9]+)[ -])?([0-9]+)/([0-9]+)")
_DECIMAL = r"[.,]?[0-9](?:[0-9.,]|[ '](?=[0-9]))*(?:[eE][-+]?[0-9]+)?"
_NUMBER = rf"(?:[0-9]+[ -])?[0-9]+/[0-9]+|{_DECIMAL}"
_QUANTITY = re.compile(rf"(?P<number>{_NUMBER}) ?(?P<unit>.*)")
_FEET_AND_INCHES = re.compile(
    rf"(?P<feet>[0-9]+) ?(?:'|ft|feet|foot) ?-? ?(?P<inches>{_NUMBER}) ?(?:\"|''|in|inch|inches)"
)
# As in a table of offsets. A `+` or `-` after the eighths is a sixteenth more or less.
_FEET_INCHES_EIGHTHS = re.compile(r"([0-9]+)-([0-9]+)-([0-9]+)([-+]?) ?(?:'|(?i:ft|feet))")
# Elsewhere a slash more likely parts two values, as in `0/90 deg` or `900/950 mm`.
_TAKE_FRACTIONS = {name for text in ("in", "ft", "oz", "lb") for name in parse_unit(text).parts}
_UNIT_MARKS = {"'": "ft", '"': "in", "''": "in"}
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([ ',.])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")


@dataclass(frozen=True)
class TypedQuantity:
    """A magnitude in the unit in which it was typed."""

    magnitude: float
    unit: Unit

    @property
    def base(self) -> float:
        return self.unit.to_base(self.magnitude)


@lru_cache(maxsize=4096)  # every book reads the same design
def parse_quantity(text: str, wanted: Dimension | None = None) -> TypedQuantity:
    """Read `12,4 m`, `15 500 kg`, `3/8 in`, `5'6"`, `14-6-4 ft` or a plain number.

    Where the dimension is known, a unit may be in any letter case that leaves no doubt.
    """
    plain = " ".join(text.translate(_TYPOGRAPHY).split())
    for sign, fraction in _VULGAR.items():
        plain = re.sub(f" ?{sign}", f" {fraction}", plain).strip()
    direction = -1 if plain.startswith("-") else 1
    plain = re.sub(r"^[-+] ?", "", plain)
    if len(plain) > _LONGEST:
        raise TextError("this is too long to be a number")
    if match := _FEET_AND_INCHES.fullmatch(plain):
        inches = _number(match["inches"])
        if inches >= 12:
            raise TextError(f"`{text}` has 12 inches or more after its feet")
        return TypedQuantity(direction * (12 * int(match["feet"]) + inches), parse_unit("in"))
    if match := _FEET_INCHES_EIGHTHS.fullmatch(plain):
        feet, whole_inches, eighths = map(int, match.groups()[:3])
        if whole_inches >= 12 or eighths >= 8:
            raise TextError(f"`{text}` is not feet, inches (0 to 11) and eighths (0 to 7)")
        sixteenths = 2 * eighths + {"+": 1, "-": -1, "": 0}[match[4]]
        inches = 12 * feet + whole_inches + sixteenths / 16
        return TypedQuantity(direction * inches, parse_unit("in"))
    if not (match := _QUANTITY.fullmatch(plain)):
        raise TextError(f"expected a number, found `{text}`")
    spelling = _UNIT_MARKS.get(match["unit"], match["unit"])
    if spelling and not re.match(r"[^\W\d]|[%°˚]|1/", spelling):
        raise TextError(f"cannot read `{text}` as one number with one unit")
    if spelling and wanted is not None and not is_ambiguous_unit(spelling):
        spelling = in_its_own_case(spelling, wanted)
    unit = parse_unit(spelling) if spelling else NO_UNIT
    if "/" in match["number"] and unit.dimension and not unit.parts.keys() & _TAKE_FRACTIONS:
        raise TextError(
            f"`{text}` is ambiguous: it may be a fraction or two values",
            hint="write one decimal number",
        )
    measure = TypedQuantity(direction * _number(match["number"]), unit)
    if not math.isfinite(measure.base):
        raise TextError(f"`{text}` is too large")
    return measure


def _number(text: str) -> float:
    if match := _FRACTION.fullmatch(text):
        whole, above, below = (int(part or 0) for part in match.groups())
        if not below or (whole and above >= below):
            raise TextError(f"cannot read the fraction `{text}`")
        return float(whole + Fraction(above, below))
    digits, _, exponent = text.lower().partition("e")
    return float(f"{_with_decimal_point(digits)}e{exponent or 0}")


def _with_decimal_point(digits: str) -> str:
    if re.fullmatch(r"[0-9]*\.?[0-9]*", digits):
        return digits
    if re.fullmatch(r"[1-9][0-9]{0,2},[0-9]{3}", digits):
        raise TextError(
            f"`{digits}` is ambiguous: its comma may mark thousands or decimals",
            hint=f"write `{digits.replace(',', '')}` or `{digits.replace(',', '.')}`",
        )
    if re.fullmatch(r"[0-9]*,[0-9]+", digits):
        return digits.replace(",", ".")
    if match := _GROUPED.fullmatch(digits):
        return f"{match[1].replace(match[2], '')}.{match[3] or 0}"
    raise TextError(f"cannot read the number `{digits}`", hint="write it like `1234.5`")


@lru_cache(maxsize=4096)
def format_number(value: float, digits: int = 5) -> str:
    """A number for reading: `digits` significant figures, but no whole digit lost."""
    if 10**digits <= abs(value) + 0.5 < 1e9:
        return f"{value:.0f}"
    return re.sub(r"e\+?(-?)0*", r"e\1", f"{value + 0.0:.{digits}g}")


def format_quantity(magnitude: float, unit: str, digits: int = 5) -> str:
    return f"{format_number(magnitude, digits)} {unit}".strip()
