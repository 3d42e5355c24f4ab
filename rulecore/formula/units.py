"""Unit spellings to units. Only what units.txt lists is accepted."""

from __future__ import annotations

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from itertools import islice, product
from typing import TYPE_CHECKING, TypeVar

import numpy as np
from numpy.typing import NDArray

from rulecore.errors import TextError, closest
from rulecore.formula.dimensions import DIMENSIONLESS, Dimension, Powers, plain_unit_text, raised
from rulecore.formula.spellings import JOINED, spellings

if TYPE_CHECKING:
    import pint

_Magnitude = TypeVar("_Magnitude", float, NDArray[np.float64])

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_POWER = r"-?[0-9]{1,2}(?:\.[0-9]{1,6})?"
_FACTOR = re.compile(
    rf"(g0|%|[^\W\d]+)(?:\^?({_POWER})|\^\(({_POWER}|-?[0-9]{{1,6}}/[1-9][0-9]{{0,5}})\))?"
)
# `sq ft`, `sqm`, `cu. ft.`, `square yard`
_POWER_WORDS = re.compile(
    r"(?<![A-Za-z])(?:(sq|square)|cu|cubic)[ ._-]*"
    r"(mm|cm|m|met(?:er|re)s?|in|inch|inches|ft|foot|feet|yd|yards?)(?![A-Za-z0-9])\.?",
    re.IGNORECASE,
)
_TONS = "write `t` (1000 kg), `long ton` (2240 lb) or `short ton` (2000 lb)"
_AMBIGUOUS = {
    **dict.fromkeys(("ga", "gauge"), "gauges differ from metal to metal; write `mm` or `in`"),
    **dict.fromkeys(["ton", "tons", "Ton", "Tons", "mt", "MT", "T"], _TONS),
    **dict.fromkeys(["nm", "NM"], "write `nmi` for nautical miles or `Nm` for newton metres"),
    **dict.fromkeys(["KN", "Kn"], "write `kn` for knots or `kN` for kilonewtons"),
}
_MOMENTS = [force + length for force in ("N", "kN", "MN") for length in ("mm", "cm", "m")]


@dataclass(frozen=True)
class Unit:
    """A unit as it was written. Values are held in metres, kilograms, seconds and radians."""

    text: str
    dimension: Dimension
    factor: float
    parts: Powers

    def to_base(self, magnitude: _Magnitude) -> _Magnitude:
        # Dividing by 1000 keeps 700 mm at exactly 0.7 m; multiplying by 0.001 does not.
        divisor = self._divisor
        return magnitude / divisor if divisor else magnitude * self.factor

    def from_base(self, magnitude: _Magnitude) -> _Magnitude:
        divisor = self._divisor
        return magnitude * divisor if divisor else magnitude / self.factor

    @property
    def is_scaled_number(self) -> bool:
        """Such as `%`, whose values a dimension check cannot tell from plain numbers."""
        return not self.dimension and self.factor != 1

    @cached_property
    def _divisor(self) -> int:
        whole = round(1 / self.factor)
        return whole if abs(whole * self.factor - 1) < 1e-14 else 0

    def quantity(self, magnitude: float) -> pint.Quantity[float]:
        """A pint quantity of `magnitude` in this unit."""
        from rulecore.formula.pint_units import registry

        parts = {name: int(p) if p.denominator == 1 else float(p) for name, p in self.parts.items()}
        quantity: pint.Quantity[float] = registry.Quantity(
            magnitude, registry.UnitsContainer(parts)
        )
        return quantity


NO_UNIT = Unit("", DIMENSIONLESS, 1.0, Powers({}))


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> Unit:
    """Read a unit such as `kN/m2`, `N/mm²`, `N mm2/mm` or `long ton`."""
    text = text.strip()
    if text in ("", "1", "-"):
        return NO_UNIT
    powers = _powers(text)
    if any(abs(power) > 12 for power in powers.values()) or len(powers) > 6:
        raise TextError(f"`{text}` is not a unit that makes sense")
    dimension, factor = DIMENSIONLESS, 1.0
    for name, power in powers.items():
        dimension *= raised(spellings()[name].dimension, power)
        factor *= spellings()[name].factor ** float(power)
    return Unit(text, dimension, factor, Powers(powers))


def is_unit(text: str) -> bool:
    try:
        return parse_unit(text) is not NO_UNIT
    except TextError:
        return False


def is_ambiguous_unit(text: str) -> bool:
    return text in _AMBIGUOUS


def in_its_own_case(text: str, dimension: Dimension) -> str:
    """`KN` as `kn` for a speed and `kN` for a force. Unless just one unit fits, it is unchanged."""
    if is_unit(text):
        return text
    known = [*sorted(spellings()), *_MOMENTS]
    choices = (
        [spelling for spelling in known if spelling.lower() == piece.lower()] or [piece]
        for piece in re.split(r"([A-Za-z]+)", text)
    )
    units = map(parse_unit, filter(is_unit, map("".join, islice(product(*choices), 100))))
    fitting = {unit.factor: unit.text for unit in units if unit.dimension == dimension}
    return next(iter(fitting.values())) if len(fitting) == 1 else text


def plain_unit(dimension: Dimension) -> Unit:
    return parse_unit(plain_unit_text(dimension))


def _powers(text: str) -> dict[str, Fraction]:
    plain = text.translate(_SUPERSCRIPTS).replace("**", "^")
    plain = _POWER_WORDS.sub(lambda found: found[2].lower() + ("2" if found[1] else "3"), plain)
    plain = plain.replace(" per ", "/")
    plain = re.sub("[°º˚]", "deg", plain)
    plain = re.sub(r"\b(long|short|metric)[ -]ton", r"\1_ton", plain)
    powers: dict[str, Fraction] = {}
    # A slash inside brackets belongs to an exponent such as ^(1/3).
    for position, group in enumerate(re.split(r"/(?![0-9]+\))", plain)):
        factors = re.split(r"\s*[*·⋅]\s*|\s+|[.-](?=[A-Za-z])", group.strip())
        if position and len(factors) > 1:
            raise TextError(f"`{text}` can be read two ways", hint="put the divisors last: `a*b/c`")
        if not position and factors == ["1"]:
            continue
        for factor in factors:
            for part in JOINED.sub(r"\1 \2", factor).split(" "):
                name, power = _factor(part, text)
                powers[name] = powers.get(name, 0) + (-power if position else power)
    return powers


def _factor(factor: str, text: str) -> tuple[str, Fraction]:
    match = _FACTOR.fullmatch(factor)
    if not match:
        raise TextError(f"`{text}` is not a unit", hint="units look like `mm`, `kN/m2` or `N*m`")
    spelling = match[1]
    if spelling in _AMBIGUOUS:
        raise TextError(f"the unit `{spelling}` is ambiguous", hint=_AMBIGUOUS[spelling])
    if spelling not in spellings():
        likely = closest(spelling, sorted(spellings(), key=str.islower), cutoff=0.75)
        hint = f"did you mean `{likely}`?" if likely else ""
        raise TextError(f"unknown unit `{spelling}`", hint=hint)
    power = Fraction(match[2] or match[3] or 1)
    if not power:
        raise TextError(f"`{text}` is not a unit")
    return spellings()[spelling].name, power
