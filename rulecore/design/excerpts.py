"""The part of a design that some members can read, so that a trial on them computes no other."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TypeVar

import numpy as np

from rulecore.design.columns import Columns, Override, Stated, Table
from rulecore.design.pairs import link_pairs
from rulecore.formula.numerics import Index, Mask, gather, list_lanes, to_rows
from rulecore.formula.types import Collection, Reference
from rulecore.ruleset.model import Definition, Ruleset

_Note = TypeVar("_Note")


def excerpt(
    ruleset: Ruleset, columns: Columns, entity: str, rows: Index, needed: Iterable[Definition]
) -> tuple[Columns, Index]:
    """A design in which the `needed` definitions come out the same for `rows`, and those rows.

    A collection that one of them runs over stays whole.
    """
    kept = {name: np.zeros(len(table), bool) for name, table in columns.tables.items()}
    kept[ruleset.root][:] = kept[entity][rows] = True
    paired = (listed for link in ruleset.of_kind("link") for listed in link.needs)
    for listed in (*needed, *paired):
        if isinstance(listed.type, Collection) and listed.entity == ruleset.root:
            kept[listed.type.entity][:] = True
    _keep_all_that_they_name(ruleset, columns, kept)

    picked = {name: np.flatnonzero(mask) for name, mask in kept.items()}
    new_rows = {name: np.where(mask, np.cumsum(mask) - 1, np.nan) for name, mask in kept.items()}
    stated = {}
    for field, column in columns.stated.items():
        own = picked[field.entity]
        values = column.values[own]
        if isinstance(field.type, Reference):
            values = gather(new_rows[field.type.entity], to_rows(values))
        elif isinstance(field.type, Collection) and not ruleset.entities[field.type.entity].owner:
            values[:] = len(picked[field.type.entity])
        stated[field] = Stated(values, column.given[own], _notes_of(column.catalogued, own))
    overrides = {
        rule: Override(
            each.values[picked[rule.entity]], _notes_of(each.reasons, picked[rule.entity])
        )
        for rule, each in columns.overrides.items()
    }
    tables = {
        name: Table([table.members[row] for row in picked[name].tolist()])
        for name, table in columns.tables.items()
        if table.owners is None
    }
    for each in ruleset.entities.values():
        if each.each:
            link_pairs(ruleset, each, tables, stated)
    return Columns(tables, stated, overrides), to_rows(new_rows[entity][rows])


def _keep_all_that_they_name(ruleset: Ruleset, columns: Columns, kept: dict[str, Mask]) -> None:
    ways: list[tuple[str, Index, str, Index]] = []
    for field, stated in columns.stated.items():
        if isinstance(field.type, Reference):
            naming = np.flatnonzero(~np.isnan(stated.values))
            ways.append((field.entity, naming, field.type.entity, to_rows(stated.values[naming])))
        elif isinstance(field.type, Collection) and ruleset.entities[field.type.entity].owner:
            owners = list_lanes(stated.values)[0]
            ways.append((field.entity, owners, field.type.entity, np.arange(len(owners))))
    count = 0
    while count != (count := sum(map(np.count_nonzero, kept.values()))):
        for source, source_rows, target, target_rows in ways:
            kept[target][target_rows[kept[source][source_rows]]] = True


def _notes_of(notes: Mapping[int, _Note], rows: Index) -> dict[int, _Note]:
    return {
        new: notes[row] for new, row in enumerate(rows.tolist() if notes else ()) if row in notes
    }
