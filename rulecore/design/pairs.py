"""Entities declared with `each`: one item for every item of a list that the owner refers to."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from rulecore import limits
from rulecore.design.columns import Stated, Table
from rulecore.errors import refusal
from rulecore.formula.numerics import Column, Index, gather, list_lanes, list_starts, to_rows
from rulecore.formula.tree import Name, unbracketed
from rulecore.ruleset.model import Definition, Entity, Ruleset


def paired_list(
    link: Definition, owners: int, stated: Mapping[Definition, Stated]
) -> tuple[Definition, Index]:
    """The list that `of` names, and for each owner the member that holds it; -1 for none."""
    name = unbracketed(link.require.tree)
    assert isinstance(name, Name)
    binding = link.require.binding(name)
    rows = np.arange(owners) if binding.start == "own" else np.zeros(owners, np.intp)
    for reference in binding.path[:-1]:
        rows = to_rows(gather(stated[reference].values, rows))
    return binding.path[-1], rows


def link_pairs(
    ruleset: Ruleset, entity: Entity, tables: dict[str, Table], stated: dict[Definition, Stated]
) -> None:
    """Make the table of `entity`, and the columns that link it to both sides."""
    link = ruleset.link(entity.owner, entity.key)
    owners = tables[entity.owner]
    listed, rows = paired_list(link, len(owners), stated)
    lengths = stated[listed].values
    counts = gather(lengths, rows)
    if np.nansum(counts) > limits.ENTITY_MEMBERS:
        raise refusal(f"over the limit of {limits.ENTITY_MEMBERS} {entity.name} items")

    owner_rows, positions = list_lanes(counts)
    items = list_starts(lengths)[rows[owner_rows]] + positions
    ids = [member.id or "" for member in tables[entity.each].members]
    if ruleset.entities[entity.each].owner:
        names = [identifier.rpartition("/")[2] for identifier in ids]
    else:
        names = [identifier.replace("/", " ") for identifier in ids]
    tables[entity.name] = Table(owners.members, owner_rows, positions, names, items)
    columns: dict[str, Column] = {
        entity.owner: owner_rows.astype(float),
        entity.each: items.astype(float),
    }
    stated[link] = Stated(counts, ~np.isnan(counts))
    for linked, values in columns.items():
        stated[ruleset.link(entity.name, linked)] = Stated(values, np.ones(len(values), bool))
