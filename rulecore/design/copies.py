"""Private copies of members, so that each can be changed without touching what it shares."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TypeVar

import numpy as np

from rulecore.design.columns import Columns, Override, Stated, Table
from rulecore.design.pairs import link_pairs
from rulecore.formula.numerics import Column, Index, gather, list_lanes, list_starts, to_rows
from rulecore.formula.types import Collection, Reference
from rulecore.ruleset.model import Definition, Ruleset

# A running sum has a term for each item before its own. So many take the memory of one row.
_TERMS_TO_A_ROW = 16
_Note = TypeVar("_Note")
Path = tuple[Definition, ...]
"""References and lists to follow from a member, ending at an input."""


def scaled_copies(
    ruleset: Ruleset, columns: Columns, rows: Index, paths: Sequence[Path], factors: Column
) -> tuple[Columns, Index]:
    """Append a copy of each of `rows` with the inputs at `paths` multiplied by its factor.

    The originals stay as they are, and an aggregate over their collection sees only them.
    """
    copier = _Copier(ruleset, columns)
    copies = copier.copy(paths[0][0].entity, rows, paths, factors)
    for entity in ruleset.entities.values():
        if entity.each:
            link_pairs(ruleset, entity, copier.tables, copier.stated)
    return Columns(copier.tables, copier.stated, copier.overrides), copies


def rows_copied(ruleset: Ruleset, columns: Columns, entity: str, paths: Sequence[Path]) -> Column:
    """For each member: about how many rows its copy adds, with its items and all that is scaled."""
    count = np.ones(len(columns.tables[entity]))
    for field, stated in columns.stated.items():
        if field.entity != entity:
            continue
        onward = [path[1:] for path in paths if path[0] is field]
        if isinstance(field.type, Collection):
            owners, positions = list_lanes(stated.values)
            items = rows_copied(ruleset, columns, field.type.entity, onward)
            count += np.bincount(owners, items + positions / _TERMS_TO_A_ROW, len(count))
        elif isinstance(field.type, Reference) and onward:
            named = rows_copied(ruleset, columns, field.type.entity, onward)
            count += np.nan_to_num(gather(named, to_rows(stated.values)))
    return count


class _Copier:
    def __init__(self, ruleset: Ruleset, columns: Columns) -> None:
        self._ruleset = ruleset
        self.tables = dict(columns.tables)
        self.stated = dict(columns.stated)
        self.overrides = dict(columns.overrides)

    def copy(self, entity: str, rows: Index, paths: Sequence[Path], factors: Column) -> Index:
        copies = self._append(entity, rows)
        for field in [field for field in self.stated if field.entity == entity]:
            onward = [path[1:] for path in paths if path[0] is field]
            values = self.stated[field].values
            if isinstance(field.type, Collection):
                lanes, positions = list_lanes(values[rows])
                items = list_starts(values)[rows[lanes]] + positions
                new_items = self.copy(field.type.entity, items, onward, factors[lanes])
                back = self._ruleset.link(field.type.entity, entity)
                self.stated[back].values[new_items] = copies[lanes]
            elif isinstance(field.type, Reference) and onward:
                has = ~np.isnan(values[rows])
                targets = to_rows(values[rows[has]])
                new_targets = self.copy(field.type.entity, targets, onward, factors[has])
                self.stated[field].values[copies[has]] = new_targets
            elif onward:
                values[copies] *= factors
        return copies

    def _append(self, entity: str, rows: Index) -> Index:
        first = len(next((s.values for d, s in self.stated.items() if d.entity == entity), ()))
        table = self.tables[entity]
        if table.owners is None:
            self.tables[entity] = Table([*table.members, *(table.members[row] for row in rows)])
        for field, stated in self.stated.items():
            if field.entity == entity:
                self.stated[field] = Stated(
                    np.concatenate([stated.values, stated.values[rows]]),
                    np.concatenate([stated.given, stated.given[rows]]),
                    _extended(stated.catalogued, rows, first),
                )
        for rule, override in self.overrides.items():
            if rule.entity == entity:
                values = np.concatenate([override.values, override.values[rows]])
                self.overrides[rule] = Override(values, _extended(override.reasons, rows, first))
        return np.arange(first, first + len(rows))


def _extended(notes: Mapping[int, _Note], rows: Index, first: int) -> Mapping[int, _Note]:
    copied = enumerate(rows.tolist() if notes else (), first)
    return {**notes, **{copy: notes[row] for copy, row in copied if row in notes}}
