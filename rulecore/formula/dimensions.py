"""Physical dimensions: products with exact fractional exponents, and their names."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from fractions import Fraction


class Powers(Mapping[str, Fraction]):
    """A product of named things, each to a power that is not zero."""

    def __init__(self, powers: Mapping[str, Fraction]) -> None:
        self._powers = {name: power for name, power in powers.items() if power}
        self._key = frozenset((n, *p.as_integer_ratio()) for n, p in self._powers.items())

    def __getitem__(self, name: str) -> Fraction:
        return self._powers[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._powers)

    def __len__(self) -> int:
        return len(self._powers)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Powers) and self._key == other._key

    def __hash__(self) -> int:
        return hash(self._key)

    def __repr__(self) -> str:
        return f"Powers({self._powers})"

    def __mul__(self, other: Powers) -> Powers:
        if not (self and other):
            return self or other
        summed = {name: self._powers.get(name, 0) + power for name, power in other.items()}
        return Powers(self._powers | summed)

    def __truediv__(self, other: Powers) -> Powers:
        return self * raised(other, Fraction(-1))


Dimension = Powers

_BASE_UNITS = {"[mass]": "kg", "[length]": "m", "[time]": "s", "[angle]": "deg"}


def _dimension(**exponents: int) -> Dimension:
    return Dimension({f"[{base}]": Fraction(power) for base, power in exponents.items()})


DIMENSIONLESS = _dimension()
ANGLE = _dimension(angle=1)
LENGTH = _dimension(length=1)
ACCELERATION = _dimension(length=1, time=-2)

_NAMED = {
    DIMENSIONLESS: ("a plain number", ""),
    ANGLE: ("an angle", "deg"),
    LENGTH: ("a length", "m"),
    ACCELERATION: ("an acceleration", "m/s2"),
    _dimension(length=2): ("an area", "m2"),
    _dimension(mass=1): ("a mass", "kg"),
    _dimension(time=1): ("a time", "s"),
    _dimension(length=1, time=-1): ("a speed", "m/s"),
    _dimension(mass=1, length=-2): ("a mass per area", "kg/m2"),
    _dimension(mass=1, length=-3): ("a density", "kg/m3"),
    _dimension(mass=1, length=1, time=-2): ("a force", "N"),
    _dimension(mass=1, time=-2): ("a force per length", "N/m"),
    _dimension(mass=1, length=-1, time=-2): ("a pressure or stress", "Pa"),
    _dimension(mass=1, length=2, time=-2): ("a moment", "Nm"),
    _dimension(mass=1, length=3, time=-2): ("a bending stiffness", "Nm2"),
}


def raised(dimension: Dimension, power: Fraction) -> Dimension:
    return Dimension({base: own * power for base, own in dimension.items()})


def describe(dimension: Dimension) -> str:
    """A dimension in words and in base quantities, such as "a speed [length / time]"."""
    if dimension == DIMENSIONLESS:
        return _NAMED[dimension][0]
    formula = _product(dimension, {base: base.strip("[]") for base in _BASE_UNITS}, " ", " / ")
    return f"{_NAMED[dimension][0] if dimension in _NAMED else 'a quantity'} [{formula}]"


def plain_unit_text(dimension: Dimension) -> str:
    """The unit in which a value is shown when its rule names none."""
    if dimension in _NAMED:
        return _NAMED[dimension][1]
    return _product(dimension, _BASE_UNITS, "*", "/")


def _product(dimension: Dimension, names: dict[str, str], times: str, over: str) -> str:
    powers = [(names[base], dimension[base]) for base in names if base in dimension]
    above = times.join(name + _exponent(power) for name, power in powers if power > 0)
    return (above or "1") + "".join(
        over + name + _exponent(-power) for name, power in powers if power < 0
    )


def _exponent(power: Fraction) -> str:
    if power == 1:
        return ""
    decimal = f"{float(power):.6g}"
    return f"^{decimal}" if "e" not in decimal and Fraction(decimal) == power else f"^({power})"
