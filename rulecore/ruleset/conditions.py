"""Joining a group's condition to those of its entries."""

from __future__ import annotations

from rulecore.formula import tree
from rulecore.formula.types import TRUTH
from rulecore.ruleset.model import Formula


def both(first: Formula, second: Formula) -> Formula:
    """`first and second`, with the parts of the second moved clear of those of the first."""
    offset = 1 + max(end for _, end in first.part_types)
    moved = {(a + offset, b + offset): kind for (a, b), kind in second.part_types.items()}
    left, right = (
        tree.Brackets(side, span=side.span)
        if isinstance(side, tree.Logic) and side.operator == "or"
        else side
        for side in (first.tree, tree.shifted(second.tree, offset))
    )
    span = 0, max(end for _, end in moved)
    return Formula(
        tree.Logic("and", left, right, span=span),
        TRUTH,
        {**first.bindings, **{at + offset: bound for at, bound in second.bindings.items()}},
        {**first.part_types, **moved, span: TRUTH},
    )
