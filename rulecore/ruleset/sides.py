"""The quantities that a condition compares, and the unit in which they are shown."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from rulecore.formula import tree
from rulecore.formula.types import Amount, Type, common_type
from rulecore.formula.units import Unit, plain_unit
from rulecore.ruleset.model import Formula


def compared_sides(require: Formula) -> list[tree.Expr]:
    """The sides of a lone comparison, or of every inequality that may govern the condition."""
    top = tree.unbracketed(require.tree)
    return list(top.operands if isinstance(top, tree.Relation) else _sides_of_parts(top))


def _sides_of_parts(expr: tree.Expr) -> Iterator[tree.Expr]:
    match expr := tree.unbracketed(expr):
        case tree.Relation(operands) if tree.demands_and_capacities(expr):
            yield from operands
        case tree.Logic(_, left, right):
            yield from (*_sides_of_parts(left), *_sides_of_parts(right))
        case tree.Aggregate(_, term):
            yield from _sides_of_parts(term)


def shared_amount(require: Formula, sides: Sequence[tree.Expr]) -> Amount | None:
    """The type of `sides`, if they are all numbers of one dimension."""
    shared: Type | None = require.part_types[sides[0].span] if sides else None
    for side in sides[1:]:
        shared = common_type(shared, require.part_types[side.span]) if shared else None
    return shared if isinstance(shared, Amount) else None


def unit_of_sides(require: Formula, sides: Sequence[tree.Expr], shared: Amount) -> Unit:
    units = (written_unit(require, side) for side in sides)
    return next(filter(None, units), plain_unit(shared.dimension))


def written_unit(formula: Formula, expr: tree.Expr) -> Unit | None:
    if isinstance(expr, tree.Number) and expr.unit.text:
        return expr.unit
    symbol = formula.symbol(expr)
    return symbol.unit if symbol else None
