"""A stored record back to a calculation, from the record alone. Nothing in it is run as code."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from rulecore.calculation.from_hull import HullSource
from rulecore.calculation.setup import Setup, set_up
from rulecore.errors import refusal
from rulecore.formula.unit_systems import UnitSystem
from rulecore.geometry.stored import as_stored, from_stored
from rulecore.ruleset.files import HEAD_FILE, RulesetFiles, from_texts
from rulecore.ruleset.registry import Registry
from rulecore.source.nodes import Json, Source, from_typed

# The schema is slow on a hull's many figures, and a damaged one can fail anywhere.
HULL_DAMAGE = (ArithmeticError, AssertionError, AttributeError, LookupError, TypeError, ValueError)


def embedded_files(entry: Mapping[str, Any]) -> RulesetFiles:
    folder = f"record:{entry['id']}"
    names = sorted(entry["files"], key=lambda name: name != HEAD_FILE)
    texts = tuple((f"{folder}/{name}", "\n".join(entry["files"][name])) for name in names)
    return from_texts(Path(folder), entry["provider"], texts)


def set_up_alone(
    design: Json,
    registry: Registry,
    books: Sequence[Sequence[RulesetFiles]],
    hull: HullSource | None,
    units: UnitSystem = "metric",
) -> Setup:
    """From what a record holds. Each of `books` is all that went into one, its own files last."""
    registry.made_of |= {made_of[-1]: list(made_of) for made_of in books}
    tree, run = from_typed(design, Source("record:design")), [made_of[-1] for made_of in books]
    return set_up(tree, None, registry, run, units=units, hull=hull)


def replay(record: Mapping[str, Any]) -> Setup:
    registry = Registry([embedded_files(entry) for entry in record["rulesets"]])
    books = [
        [registry.by_id(pin) for pin in basis.get("made_of", [basis["ruleset"]])]
        for basis in record["results"]
    ]
    design = record["design"]["content"]
    if "hull" not in record:
        return set_up_alone(design, registry, books, None)
    try:
        measured = from_stored(as_stored(from_stored(record["hull"])))
        return set_up_alone(design, registry, books, measured)
    except HULL_DAMAGE as error:
        raise refusal(f"the record's measurements of the hull are damaged: {error!r}") from None
