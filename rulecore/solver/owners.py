"""Whose an item is. What is found of an item, such as a load case, counts for its owner."""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from rulecore.formula.numerics import Index, Mask, any_in_each, to_rows
from rulecore.ruleset.model import Ruleset
from rulecore.solver.evaluation import Evaluation


def owners_of(ruleset: Ruleset, entity: str) -> list[str]:
    """The entity itself, then its owner, and so on."""
    owner = ruleset.entities[entity].owner
    return [entity, *owners_of(ruleset, owner)] if owner else [entity]


def top_owner(ruleset: Ruleset, entity: str) -> str:
    return owners_of(ruleset, entity)[-1]


def top_member(ruleset: Ruleset, entity: str, member: str) -> tuple[str, str]:
    """The entity and id of a member's top owner. An item's id extends its owner's: `hull/2`."""
    for _ in owners_of(ruleset, entity)[1:]:
        member = member.rpartition("/")[0]
    return top_owner(ruleset, entity), member


def owner_rows(evaluation: Evaluation, entity: str, owner: str = "") -> Index:
    """For each member of `entity`: the row of its `owner`, which is its top owner unless named."""
    ruleset, rows = evaluation.ruleset, np.arange(evaluation.size(entity))
    for item, holder in pairwise(owners_of(ruleset, entity)):
        if item == owner:
            break
        if holder == ruleset.root:
            return np.zeros_like(rows)
        rows = to_rows(evaluation.columns.stated[ruleset.link(item, holder)].values)[rows]
    return rows


def by_owner(evaluation: Evaluation, entity: str, marked: Mask, owner: str = "") -> Mask:
    """For each member of `owner`, by default the top owner: whether any of its items is marked."""
    owner = owner or top_owner(evaluation.ruleset, entity)
    if owner == entity:
        return marked
    return any_in_each(marked, owner_rows(evaluation, entity, owner), evaluation.size(owner))
