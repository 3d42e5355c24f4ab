"""Members that a design gives by a name which says all of them, such as `L 50x50x6`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache

from rulecore.formula.units import is_unit
from rulecore.ruleset.model import PLACEHOLDER, Designation

_NUMBER = r"(?:[0-9]+[ -])?[0-9]+/[0-9]+|[0-9]*[.,]?[0-9]+"
_SIGNS = {"x": "[x×*]", "+": "[+/]"}
_LONGEST = 80


def designated(name: str, designations: Sequence[Designation]) -> dict[str, str] | None:
    """The fields that a name stands for. A unit after its last number holds for them all."""
    if len(name) > _LONGEST:
        return None
    name = _with_one_unit(name.strip())
    for designation in designations:
        for pattern in designation.patterns:
            if not (match := _expression(pattern).fullmatch(name)):
                continue
            unit = match["_unit"].lower().replace('"', "in") or designation.unit
            if unit and not is_unit(unit):
                continue
            sizes = {field: f"{match[field]} {unit}" for field in PLACEHOLDER.findall(pattern)}
            # With no unit, `6/50` is no fraction of an inch, but may part a web from a flange.
            if not match["_unit"] and designation.unit and any("/" in n for n in match.groups()):
                continue
            return sizes | {f: text.format_map(sizes) for f, text in designation.fields.items()}
    return None


def _with_one_unit(name: str) -> str:
    """`2" x 2" x 1/4"` becomes `2 x 2 x 1/4"`."""
    if not (unit := re.search(r'(?<=[0-9])\s*([a-z"]+)$', name, re.IGNORECASE)):
        return name
    repeated = rf"(?<=[0-9])\s*{re.escape(unit[1])}(?=.*[0-9])"
    return re.sub(repeated, "", name, flags=re.IGNORECASE)


def examples(designations: Sequence[Designation]) -> list[str]:
    """The first pattern of each, as a message shows it."""
    return [PLACEHOLDER.sub(r"<\1>", designation.patterns[0]) for designation in designations]


@cache
def _expression(pattern: str) -> re.Pattern[str]:
    pieces = []
    for field, word in re.findall(r"\{(\w+)\}|([^\s{]+)", pattern):
        pieces.append(f"(?P<{field}>{_NUMBER})" if field else _SIGNS.get(word, re.escape(word)))
    return re.compile(r"[\s_-]*".join([*pieces, '(?P<_unit>[a-z"]*)']), re.IGNORECASE)
