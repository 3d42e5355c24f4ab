"""Demand, capacity and utilisation, from the sides of a check's condition."""

from __future__ import annotations

from functools import reduce

import numpy as np

from rulecore.formula import tree
from rulecore.formula.numerics import Column
from rulecore.ruleset.model import Definition
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.expressions import Expressions
from rulecore.solver.journal import Unrecorded


def measures(evaluation: Evaluation, definition: Definition) -> tuple[Column, Column, Column]:
    """Demand and capacity (of a single inequality) and utilisation, for every member."""
    require = definition.require
    for needed in require.needs:
        evaluation.outcome(needed)
    frame = evaluation.frame(definition.entity)
    parts = Expressions(evaluation, require, Unrecorded(definition))

    def sides(comparison: tree.Relation) -> list[tuple[Column, Column]]:
        return [
            (frame.full(parts.value(must, frame)), frame.full(parts.value(can, frame)))
            for must, can in tree.demands_and_capacities(comparison)
        ]

    def utilisation(expr: tree.Expr) -> Column:
        ratios = []
        match expr := tree.unbracketed(expr):
            case tree.Relation():
                ratios = [np.where(can > 0, must / can, np.nan) for must, can in sides(expr)]
            case tree.Logic("or", left, right):
                ratios = [np.fmin(utilisation(left), utilisation(right))]
            case tree.Logic("and", left, right):
                ratios = [utilisation(left), utilisation(right)]
        ratio: Column = reduce(np.fmax, ratios, frame.empty())
        # A part with no ratio may have decided the matter; a ratio must not contradict it.
        holds = parts.value(expr, frame) == 1
        return np.where(np.where(holds, ratio < 1 + 1e-6, ratio > 1 - 1e-6), ratio, np.nan)

    with np.errstate(all="ignore"):
        top = tree.unbracketed(require.tree)
        pairs = sides(top) if isinstance(top, tree.Relation) and len(top.operands) == 2 else []
        demand, capacity = pairs[0] if pairs else (frame.empty(), frame.empty())
        unit = evaluation.shown(definition.unit)
        return unit.from_base(demand), unit.from_base(capacity), utilisation(top)
