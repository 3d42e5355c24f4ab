"""Demand, capacity and utilisation, from the part of a check's condition that governs it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, reduce
from typing import NamedTuple

import numpy as np

from rulecore.formula import tree
from rulecore.formula.numerics import Column, reduced
from rulecore.formula.types import Collection
from rulecore.formula.units import Unit
from rulecore.ruleset.model import Definition
from rulecore.ruleset.sides import shared_amount, unit_of_sides
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.expressions import Expressions
from rulecore.solver.frame import Frame
from rulecore.solver.journal import Unrecorded


class Measure(NamedTuple):
    """One member's figures in a check. One that it lacks is NaN."""

    demand: float
    capacity: float
    utilisation: float
    unit: str
    part: str  # the item and the case that govern, in words
    items: tuple[str, ...] = ()  # what their own lists call the items that govern


class _Part(NamedTuple):
    """One inequality, in one lane."""

    demand: float
    capacity: float
    unit: str
    items: tuple[tuple[str, str], ...] = ()  # each one's entity, in words, and its name
    cases: tuple[str, ...] = ()


@dataclass(frozen=True)
class _Weighed:
    """A condition on each lane. Variants need the ratio alone, and never ask what governs."""

    ratio: Column
    holds: Column
    governing: Callable[[int], _Part | None]


def utilisations(evaluation: Evaluation, check: Definition) -> Column:
    """For every member, and in every variant."""
    with np.errstate(all="ignore"):
        scales = _Scales(evaluation, check)
        return scales.weigh(check.require.tree, evaluation.frame(check.entity)).ratio


def measures(evaluation: Evaluation, check: Definition, rows: Sequence[int]) -> Iterator[Measure]:
    frame, top = evaluation.frame(check.entity), tree.unbracketed(check.require.tree)
    shown = evaluation.shown(check.unit)
    with np.errstate(all="ignore"):
        scales = _Scales(evaluation, check)
        whole = scales.weigh(top, frame)
        pairs = scales.sides(top, frame) if isinstance(top, tree.Relation) else []
    ratios = whole.ratio.tolist()
    if pairs and tree.is_one_comparison(top):
        # Most checks are one inequality, and need no search.
        demands, capacities = (shown.from_base(side).tolist() for side in pairs[0])
        for row in rows:
            yield Measure(demands[row], capacities[row], ratios[row], shown.text, "")
        return
    for row in rows:
        part = whole.governing(row) or _Part(np.nan, np.nan, shown.text)
        words = ", ".join((*map(" ".join, part.items), *part.cases))
        names = tuple(name for _, name in part.items)
        yield Measure(part.demand, part.capacity, ratios[row], part.unit, words, names)


class _Scales:
    def __init__(self, evaluation: Evaluation, check: Definition) -> None:
        self._evaluation = evaluation
        self._check = check
        for needed in check.require.needs:
            evaluation.outcome(needed)
        self._parts = Expressions(evaluation, check.require, Unrecorded(check))

    def sides(self, comparison: tree.Relation, frame: Frame) -> list[tuple[Column, Column]]:
        value = self._parts.value
        return [
            (frame.full(value(must, frame)), frame.full(value(can, frame)))
            for must, can in tree.demands_and_capacities(comparison)
        ]

    def weigh(self, expr: tree.Expr, frame: Frame) -> _Weighed:
        holds = frame.full(self._parts.value(expr, frame))
        match expr := tree.unbracketed(expr):
            case tree.Relation() if tree.demands_and_capacities(expr):
                return self._comparison(expr, frame, holds)
            case tree.Logic():
                return self._joined(expr, frame, holds)
            case tree.Aggregate():
                return self._over_list(expr, frame, holds)
        return _Weighed(frame.empty(), holds, lambda lane: None)

    def _comparison(self, expr: tree.Relation, frame: Frame, holds: Column) -> _Weighed:
        pairs = self.sides(expr, frame)
        ratios = [np.where(can > 0, must / can, np.nan) for must, can in pairs]
        ratio = _borne_out(reduce(np.fmax, ratios), holds)
        shown = cache(lambda: self._evaluation.shown(self._unit(expr)))

        def governing(lane: int) -> _Part | None:
            for (must, can), own in zip(pairs, ratios, strict=True):
                if len(pairs) == 1 or own[lane] == ratio[lane]:
                    demand, capacity = (float(shown().from_base(s[lane])) for s in (must, can))
                    return _Part(demand, capacity, shown().text)
            return None

        return _Weighed(ratio, holds, governing)

    def _unit(self, comparison: tree.Relation) -> Unit:
        """The check's own, unless its parts compare unlike quantities."""
        require, unit = self._check.require, self._check.unit
        amount = shared_amount(require, comparison.operands)
        if not amount or (unit.text and amount.dimension == unit.dimension):
            return unit
        return unit_of_sides(require, comparison.operands, amount)

    def _joined(self, expr: tree.Logic, frame: Frame, holds: Column) -> _Weighed:
        sides = self.weigh(expr.left, frame), self.weigh(expr.right, frame)
        combine = np.fmax if expr.operator == "and" else np.fmin
        ratio = _borne_out(combine(sides[0].ratio, sides[1].ratio), holds)

        def governing(lane: int) -> _Part | None:
            for side, case in zip(sides, expr.cases, strict=True):
                if _governs(side, lane, ratio[lane], holds[lane]):
                    part = side.governing(lane)
                    if not (part and case):
                        return part
                    meaning = self._evaluation.ruleset.indices[expr.index].meanings[case]
                    return part._replace(cases=(meaning, *part.cases))
            return None

        return _Weighed(ratio, holds, governing)

    def _over_list(self, expr: tree.Aggregate, frame: Frame, holds: Column) -> _Weighed:
        inner, lanes, _ = self._parts.items(expr, frame)
        chosen = self._parts.chosen(expr, inner)
        terms = self.weigh(expr.term, inner)
        combine, start = (np.fmax, -np.inf) if expr.function == "all" else (np.fmin, np.inf)
        ratio = _borne_out(reduced(combine, start, terms.ratio, chosen, lanes, len(frame)), holds)

        def governing(lane: int) -> _Part | None:
            for item in range(*np.searchsorted(lanes, [lane, lane + 1])):
                if chosen[item] == 1 and _governs(terms, item, ratio[lane], holds[lane]):
                    part = terms.governing(item)
                    name = self._item_name(expr, inner.items[expr.variable][item])
                    return part._replace(items=(name, *part.items)) if part else None
            return None

        return _Weighed(ratio, holds, governing)

    def _item_name(self, expr: tree.Aggregate, row: int) -> tuple[str, str]:
        """Its entity, and what its own list calls it."""
        listed = self._check.require.binding(expr.collection).path[-1].type
        assert isinstance(listed, Collection)
        entity = self._evaluation.ruleset.entities[listed.entity]
        name = self._evaluation.member(entity.name, row) or ""
        word = (entity.each or entity.name).replace("_", " ")
        return word, name.rpartition("/")[2] if entity.owner else name


def _borne_out(ratio: Column, holds: Column) -> Column:
    """A part with no ratio may have decided the matter; a ratio must not contradict it."""
    return np.where(np.where(holds == 1, ratio < 1 + 1e-6, ratio > 1 - 1e-6), ratio, np.nan)


def _governs(part: _Weighed, lane: int, ratio: float, holds: float) -> bool:
    """It gave the whole its ratio or, where there is none, made it fail."""
    if np.isnan(ratio):
        return bool(holds == 0 and part.holds[lane] == 0)
    return bool(part.ratio[lane] == ratio)
