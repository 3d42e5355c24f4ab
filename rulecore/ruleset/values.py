"""Reading one stated value (from a design, a catalogue or a default) for a definition."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from rulecore.errors import Problem, RulecoreError
from rulecore.formula.dimensions import ACCELERATION, ANGLE, DIMENSIONLESS
from rulecore.formula.numerics import holds
from rulecore.formula.quantities import parse_quantity
from rulecore.formula.types import Amount, Choice, Reference, Truth, Type
from rulecore.formula.units import Unit, parse_unit
from rulecore.ruleset.model import Definition, Plain, Threshold
from rulecore.source.nodes import Node, Source
from rulecore.source.schema import describe
from rulecore.words import choices_hint, match_word

_LIMITS = {
    "above": (">", "above"),
    "at_least": (">=", "at least"),
    "below": ("<", "below"),
    "at_most": ("<=", "at most"),
}
_NOWHERE = Source("")


def read_value(definition: Definition, node: Node) -> Plain:
    """The value that `node` states, refused unless it fits the definition's type and range."""
    with advised(definition):
        return _value(definition, node)


@lru_cache(maxsize=16_384)
def sound_value(definition: Definition, kind: Any, text: str, style: str) -> Plain | None:
    """What a node with these parts states, unless that draws an error or a warning.

    Those need the node's place. The value does not, so it serves again for every member and edit.
    """
    node = Node(kind, _NOWHERE, text=text, style=style)
    try:
        value = _value(definition, node)
    except RulecoreError:
        return None
    return None if implausible(definition, value, node) else value


@contextmanager
def advised(definition: Definition) -> Iterator[None]:
    """Add the input's own advice to a refusal of its value."""
    try:
        yield
    except RulecoreError as error:
        if not (advice := definition.accepts.advice):
            raise
        problems = (replace(p, hint=f"{p.hint}\n  {advice}".strip()) for p in error.problems)
        raise RulecoreError(*problems) from None


def _value(definition: Definition, node: Node) -> Plain:
    name, wanted = definition.name, definition.type
    if node.kind != "scalar" or not node.text.strip() or node.is_null:
        raise node.error(f"`{name}` needs {expected(definition)}, found {describe(node)}")
    if isinstance(wanted, Reference):
        return node.text.strip()
    if isinstance(wanted, Choice):
        meanings = definition.accepts.meanings or dict.fromkeys(wanted.options, "")
        return read_choice(name, meanings, node, definition.accepts.spellings)
    if isinstance(wanted, Truth):
        return read_choice(name, {"true": "", "false": ""}, node) == "true"
    value = read_amount(name, wanted, definition.unit, node)
    if definition.unit.is_scaled_number and value and not typed_unit(definition, node).text:
        hint = f"write `{node.text} {definition.unit.text}`, if that is what you mean"
        raise node.error(f"`{name}` needs its unit, found the bare number `{node.text}`", hint)
    if definition.accepts.whole and value != round(value):
        raise node.error(f"`{name}` must be a whole number, found `{node.text}`")
    if limit := first_broken(definition.accepts.valid, value):
        is_share = not definition.unit.text and 1 < value <= 100 and limit.value <= 1
        hint = f"for a percentage write `{node.text} %`" if is_share else ""
        raise node.error(f"`{name}` must be {limit.wording}, found `{node.text}`", hint)
    return value


def typed_unit(definition: Definition, node: Node) -> Unit:
    return parse_quantity(node.text, definition.unit.dimension).unit


def implausible(definition: Definition, value: Plain, node: Node) -> Problem | None:
    if isinstance(value, float) and (limit := first_broken(definition.accepts.plausible, value)):
        message = f"`{definition.name}` is `{node.text}`, but is usually {limit.wording}"
        return node.problem(message, "check the number and its unit")
    return None


def words_of(definition: Definition) -> tuple[str, ...]:
    """The words that a choice can be; for an input, all that a design may state."""
    options = definition.type.options if isinstance(definition.type, Choice) else ()
    return tuple(definition.accepts.meanings) or options


def expected(definition: Definition) -> str:
    """What to write for an input, in words."""
    if isinstance(definition.type, Choice):
        return f"one of {', '.join(words_of(definition))}"
    if isinstance(definition.type, Reference):
        return f"the id of one {definition.type.entity}"
    return f"a value in {definition.unit.text}" if definition.unit.text else str(definition.type)


def read_amount(name: str, wanted: Type, unit: Unit, node: Node) -> float:
    """A number with its unit, in base units."""
    with node.reading(f"`{name}`"):
        measure = parse_quantity(node.text, unit.dimension)
    found = Amount(measure.unit.dimension)
    if found == wanted or (not measure.unit.text and measure.magnitude == 0):
        return measure.base
    if not measure.unit.text:
        # Millimetres take no fraction.
        is_inches = "/" in node.text and unit.dimension == parse_unit("in").dimension
        likely = "in" if is_inches else unit.text
        raise node.error(
            f"`{name}` needs a unit: it is {wanted}, found the bare number `{node.text}`",
            f"write `{node.text} {likely}`, if that is the unit you mean" if likely else "",
        )
    hint = f"its usual unit is `{unit.text}`" if unit.text else ""
    if measure.unit.text == "g" and unit.dimension in (ACCELERATION, DIMENSIONLESS):
        hint = "`g` is the gram; " + ("write `g0` for gravity" if unit.text else "leave it out")
    if measure.unit.is_scaled_number and unit.dimension == ANGLE:
        hint = f"a slope of {node.text} is `{math.degrees(math.atan(measure.base)):.3g} deg`"
    raise node.error(f"`{name}` is {wanted}, but `{node.text}` is {found}", hint)


def read_choice(
    name: str, meanings: Mapping[str, str], node: Node, spellings: Mapping[str, str] | None = None
) -> str:
    if (choice := match_word(node.text, meanings, spellings)) is None:
        raise node.error(f"`{name}` cannot be `{node.text}`", choices_hint(node.text, meanings))
    return choice


def read_limits(node: Node | None, name: str, wanted: Type, unit: Unit) -> tuple[Threshold, ...]:
    if node and not isinstance(wanted, Amount):
        raise node.error(f"`{name}` is {wanted}, which has no range")
    return tuple(
        Threshold(
            _LIMITS[key.text][0],
            read_amount(name, wanted, unit, value),
            f"{_LIMITS[key.text][1]} {value.text}",
        )
        for key, value in (node.pairs() if node else ())
    )


def first_broken(limits: tuple[Threshold, ...], value: float) -> Threshold | None:
    for limit in limits:
        is_clear = value > limit.value if limit.operator[0] == ">" else value < limit.value
        if not is_clear and not holds(limit.operator, np.array(value), np.array(limit.value)):
            return limit
    return None
