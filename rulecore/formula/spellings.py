"""What pint makes of each spelling in units.txt, kept so that most runs need not import pint."""

from __future__ import annotations

import json
import re
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import NamedTuple

from rulecore.cache import Kept, installation_of
from rulecore.formula.dimensions import Dimension

UNITS_FILE = Path(__file__).with_name("units.txt")
# In `Nmm2` the power belongs to the length alone.
JOINED = re.compile(r"(?<![A-Za-z])(N|kN|MN)(mm|cm|m)(?![A-Za-z])")
_TRAILING_POWER = re.compile(r"(?<=[A-Za-z])(?<![0-9.][eE])([1-9])")


class Spelt(NamedTuple):
    name: str
    factor: float
    bases: dict[str, str]

    @property
    def dimension(self) -> Dimension:
        return Dimension({base: Fraction(power) for base, power in self.bases.items()})


def as_pint_writes_it(text: str) -> str:
    return _TRAILING_POWER.sub(r"**\1", JOINED.sub(r"\1*\2", text))


@cache
def spellings() -> dict[str, Spelt]:
    sources = (UNITS_FILE, *map(UNITS_FILE.with_name, ("spellings.py", "pint_units.py")))
    texts = (source.read_text(encoding="utf-8") for source in sources)
    kept = Kept("units", [installation_of("pint"), *texts])
    if (content := kept.load()) is None:
        from rulecore.formula.pint_units import meanings

        kept.save(content := json.dumps(meanings()).encode())
    return {spelling: Spelt(*meaning) for spelling, meaning in json.loads(content).items()}
