"""The unit in which to show a value, in each system of units."""

from __future__ import annotations

from functools import lru_cache
from typing import Literal

from rulecore.formula.units import Unit, parse_unit

UnitSystem = Literal["metric", "us"]
"""`metric` leaves each value in the unit of its rule."""

_BY_DIMENSION = {parse_unit(text).dimension: text for text in ("psi", "lb/ft3")}
_FABRIC_WEIGHTS = (parse_unit("g/m2").parts, parse_unit("gsm").parts)
_BY_PART = {
    **dict.fromkeys(["millimeter", "centimeter"], "in"),
    **dict.fromkeys(["meter", "kilometer"], "ft"),
    **dict.fromkeys(["gram", "kilogram", "tonne"], "lb"),
    **dict.fromkeys(["newton", "kilonewton", "meganewton", "force_kilogram"], "lbf"),
    **dict.fromkeys(["pascal", "kilopascal", "megapascal", "gigapascal", "bar"], "psi"),
    "second": "s",
}


@lru_cache(maxsize=512)
def shown_in(system: UnitSystem, unit: Unit) -> Unit:
    if system == "metric":
        return unit
    if unit.parts in _FABRIC_WEIGHTS:
        return parse_unit("oz/yd2")
    if unit.dimension in _BY_DIMENSION:
        return parse_unit(_BY_DIMENSION[unit.dimension])
    if not any(name in _BY_PART for name in unit.parts):
        return unit
    powers = [(_BY_PART.get(name, name), float(power)) for name, power in unit.parts.items()]
    above = "*".join(_raised(name, power) for name, power in powers if power > 0)
    below = "".join(f"/{_raised(name, -power)}" for name, power in powers if power < 0)
    converted = parse_unit((above or "1") + below)
    return converted if converted.dimension == unit.dimension else unit


def _raised(name: str, power: float) -> str:
    if power == 1:
        return name
    return f"{name}{power:g}" if power.is_integer() else f"{name}^{power:g}"
