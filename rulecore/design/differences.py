"""Where two versions of a design differ, as one ruleset sees them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from rulecore.design.columns import Columns, Override, Stated
from rulecore.formula.types import Collection
from rulecore.ruleset.model import Definition


def restated(among: Iterable[Definition], before: Columns, after: Columns) -> Iterator[Definition]:
    """The definitions that may differ even where all that they read is the same."""
    regrouped = {
        name for name, table in after.tables.items() if len(table) != len(before.tables[name])
    }
    for field, stated in after.stated.items():
        if not _are_alike(before.stated[field], stated):
            yield field
            # A running sum reads the lengths of its own lists, without naming them.
            if isinstance(field.type, Collection):
                regrouped.add(field.type.entity)
    for rule in before.overrides.keys() | after.overrides.keys():
        if _imposed(before.overrides.get(rule)) != _imposed(after.overrides.get(rule)):
            yield rule
    yield from (definition for definition in among if definition.entity in regrouped)


def _are_alike(first: Stated, second: Stated) -> bool:
    return (
        first.values.tobytes() == second.values.tobytes()
        and first.given.tobytes() == second.given.tobytes()
        and list(first.catalogued.items()) == list(second.catalogued.items())
    )


def _imposed(override: Override | None) -> bytes | None:
    return override.values.tobytes() if override else None
