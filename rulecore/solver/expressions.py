"""The arithmetic of one formula, on columns."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import reduce
from typing import Protocol

import numpy as np

from rulecore import limits
from rulecore.design.columns import Columns
from rulecore.errors import Problem, RulecoreError
from rulecore.formula import tree
from rulecore.formula.numerics import (
    Column,
    Index,
    Mask,
    any_in_each,
    compare,
    gather,
    gather_mask,
    list_lanes,
    list_starts,
    reduced,
    to_rows,
)
from rulecore.formula.tape import by_member, is_lazy
from rulecore.formula.text import to_text
from rulecore.formula.tree import Expr
from rulecore.formula.types import Collection
from rulecore.formula.units import parse_unit
from rulecore.ruleset.model import Binding, Definition, Formula, Ruleset
from rulecore.solver.frame import Frame, whole_frame
from rulecore.solver.journal import Journal

_CONSTANTS = {"pi": math.pi, "g0": parse_unit("g0").factor, "true": 1.0, "false": 0.0}
_OPERATORS: dict[str, Callable[..., Column]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "^": np.power,
}
# For each aggregate: how two items combine, and what it starts from.
_REDUCTIONS: dict[str, tuple[np.ufunc, float]] = {
    "sum": (np.add, 0.0),
    "count": (np.add, 0.0),
    "min": (np.minimum, math.inf),
    "max": (np.maximum, -math.inf),
    "any": (np.maximum, 0.0),
    "all": (np.minimum, 1.0),
}


class Known(Protocol):
    """The columns computed so far."""

    ruleset: Ruleset
    columns: Columns

    def column(self, definition: Definition) -> Column: ...

    def size(self, entity: str) -> int: ...

    def empty_lists(self, definition: Definition) -> Mapping[str, Mask]: ...


class Expressions:
    """Computes the parts of `formula`. All that it needs must be computed already."""

    def __init__(self, known: Known, formula: Formula, journal: Journal) -> None:
        self._known = known
        self._formula = formula
        self._journal = journal
        # By list: the members for which an `all` or `any` ran over it and found it empty.
        self.empty_lists: dict[str, Mask] = {}

    def value(self, expr: Expr, frame: Frame) -> Column:
        values = self._compute(expr, frame)
        self._journal.saw(self._formula, expr, frame, values)
        return values

    def _compute(self, expr: Expr, frame: Frame) -> Column:
        match expr:
            case tree.Name():
                return self._symbol(self._formula.binding(expr), frame)
            case tree.Number():
                return np.array(expr.base_value)
            case tree.Constant(name):
                return np.array(_CONSTANTS[name])
            case tree.Quoted(option):
                code = self._known.ruleset.choices.get(option)
                return np.array(self._stray_code(option) if code is None else code)
            case tree.Presence():
                return self._presence(expr, frame)
            case tree.Brackets(inner):
                return self.value(inner, frame)
            case tree.Negative(operand):
                return -self.value(operand, frame)
            case tree.Not(operand):
                return 1 - self.value(operand, frame)
            case tree.Arithmetic(operator, left, right):
                operands = [self.value(left, frame), self.value(right, frame)]
                result = _OPERATORS[operator](*operands)
                is_watched = operator != "^" or not (
                    is_lazy(operands[1]) or not np.all(np.abs(operands[1]) > 0)
                )
                return self._guarded(expr, result, operands, frame, is_watched)
            case tree.Logic(operator, left, right):
                first = self.value(left, frame)
                settled = first == (operator == "or")
                # Any case may govern a check, so its evidence and its trace take in them all.
                is_weighed = expr.index and self._journal.definition.kind == "check"
                second = self.value(right, frame if is_weighed else frame.only(~settled))
                return np.where(settled | np.isnan(first), first, second)
            case tree.Relation(sides, operators):
                values = [self.value(side, frame) for side in sides]
                return reduce(np.minimum, map(compare, operators, values, values[1:]))
            case tree.Membership(subject, options, negated):
                value = self.value(subject, frame)
                matches = (compare("==", value, self.value(option, frame)) for option in options)
                found: Column = reduce(np.maximum, matches)
                return 1 - found if negated else found
            case tree.Call():
                return self._call(expr, frame)
            case tree.Aggregate():
                return self._aggregate(expr, frame)
            case tree.RunningSum():
                return self._running_sum(expr, frame)
        raise AssertionError(expr)

    def _stray_code(self, option: str) -> float:
        """A code, unlike any other, for a word that no input or rule can ever be."""
        words = [
            node.text for node in tree.walk(self._formula.tree) if isinstance(node, tree.Quoted)
        ]
        return -1.0 - words.index(option)

    def _read(self, definition: Definition, rows: Index, frame: Frame) -> Column:
        self._journal.use(definition, frame, rows)
        column = self._known.column(definition)
        if rows is whole_frame(column.shape[-1]).rows:
            return column
        # A lone value needs no gathering: NumPy spreads it over the lanes as it goes.
        is_lone = is_lazy(column) and column.shape[-1] == 1 and not rows.any()
        return column if is_lone else gather(column, rows)

    def _holder(self, binding: Binding, frame: Frame) -> Index:
        """The rows that hold the last symbol of a path; -1 where a reference leads nowhere."""
        if binding.start == "root":
            rows = np.zeros(len(frame), np.intp)
        else:
            rows = frame.rows if binding.start == "own" else frame.items[binding.variable]
        for reference in binding.path[:-1]:
            rows = to_rows(self._read(reference, rows, frame))
        return rows

    def _symbol(self, binding: Binding, frame: Frame) -> Column:
        if binding.start == "unknown":
            assert frame.unknown is not None
            return frame.unknown
        rows = self._holder(binding, frame)
        if not binding.path:
            return rows.astype(float)
        values = self._read(binding.path[-1], rows, frame)
        for name, members in self._known.empty_lists(binding.path[-1]).items():
            self._found_empty(name, frame.only(gather_mask(members, rows)))
        return binding.read_in.from_base(values) if binding.read_in else values

    def _presence(self, expr: tree.Presence, frame: Frame) -> Column:
        binding = self._formula.binding(expr.name)
        stated = self._known.columns.stated[binding.path[-1]]
        present = stated.given if expr.function == "given" else ~np.isnan(stated.values)
        return gather(present.astype(float), self._holder(binding, frame))

    def _call(self, call: tree.Call, frame: Frame) -> Column:
        function = self._known.ruleset.functions[call.function]
        operands = [self.value(argument, frame) for argument in call.arguments]
        arguments = operands
        if function.takes is not None:
            units = map(parse_unit, function.takes)
            arguments = [unit.from_base(x) for unit, x in zip(units, operands, strict=True)]
        try:
            result = frame.full(_applied(function.compute, *arguments))
        except Exception as error:  # a plugin's function may raise anything
            self._journal.fault("error", f"`{call.function}` failed: {error}", frame)
            return frame.empty()
        if function.gives:
            result = parse_unit(function.gives).to_base(result)
        if call.cases:
            self._journal.govern(call, frame, operands, result)
        return self._guarded(call, result, operands, frame, is_watched=not function.provider)

    def _guarded(
        self, expr: Expr, result: Column, operands: list[Column], frame: Frame, is_watched: bool
    ) -> Column:
        """No infinity gets through, and no absent operand is forgotten (NaN^0 is 1).

        `is_watched` says that the operation passes NaN on and that the processor flags its
        infinities, which is all that a tape needs.
        """
        if is_watched and (is_lazy(result) or np.count_nonzero(np.isfinite(result)) == result.size):
            return result
        absent = reduce(np.logical_or, map(np.isnan, operands))
        sound = np.isfinite(result) & ~absent
        if sound.all():
            return result
        broken = frame.only(~sound & ~absent)
        if broken.count:
            self._journal.fault("error", _why_no_value(expr), broken)
        return np.where(sound, result, np.nan)

    def _aggregate(self, expr: tree.Aggregate, frame: Frame) -> Column:
        inner, lanes, lengths = self.items(expr, frame)
        result = self._reduced(expr, expr.function, frame, inner, lanes)
        return np.where(np.isnan(lengths), np.nan, result)

    def items(self, expr: tree.Aggregate, frame: Frame) -> tuple[Frame, Index, Column]:
        """A frame with a lane for each item, the lane that each serves, and the lists' lengths."""
        binding = self._formula.binding(expr.collection)
        owners, link = self._holder(binding, frame), binding.path[-1]
        lengths = self._read(link, owners, frame)
        if expr.function in ("all", "any") and np.any(lengths == 0):
            assert isinstance(link.type, Collection)
            if not self._known.ruleset.entities[link.type.entity].optional:
                self._found_empty(link.name, frame.only(lengths == 0))
        lanes, positions = self._lanes(expr, lengths, frame)
        rows = list_starts(self._known.column(link))[owners[lanes]] + positions
        inner = frame.spread(lanes)
        return replace(inner, items={**inner.items, expr.variable: rows}), lanes, lengths

    def chosen(self, expr: tree.Aggregate | tree.RunningSum, inner: Frame) -> Column:
        """Which items meet the condition after `if`."""
        return inner.full(self.value(expr.condition, inner) if expr.condition else np.array(1.0))

    def _found_empty(self, name: str, frame: Frame) -> None:
        size = self._known.size(self._journal.definition.entity)
        members = any_in_each(frame.active, frame.origin, size)
        self.empty_lists[name] = members | self.empty_lists.get(name, False)

    def _running_sum(self, expr: tree.RunningSum, frame: Frame) -> Column:
        ruleset = self._known.ruleset
        entity = ruleset.entities[self._journal.definition.entity]
        lengths = self._known.columns.stated[ruleset.link(entity.owner, entity.key)].values
        own_position = list_lanes(lengths)[1][frame.rows]
        lanes, positions = self._lanes(expr, (own_position + 1).astype(float), frame)
        siblings = (frame.rows - own_position)[lanes] + positions
        return self._reduced(expr, "sum", frame, replace(frame.spread(lanes), rows=siblings), lanes)

    def _lanes(self, expr: Expr, lengths: Column, frame: Frame) -> tuple[Index, Index]:
        lengths = lengths if is_lazy(frame.active) else np.where(frame.active, lengths, 0)
        if np.nansum(lengths) > limits.AGGREGATE_TERMS:
            message = f"`{to_text(expr)}` runs over the limit of {limits.AGGREGATE_TERMS} terms"
            raise RulecoreError(Problem(message, self._journal.definition.place))
        return list_lanes(lengths)

    def _reduced(
        self,
        expr: tree.Aggregate | tree.RunningSum,
        function: str,
        frame: Frame,
        inner: Frame,
        lanes: Index,
    ) -> Column:
        combine, start = _REDUCTIONS[function]
        chosen = self.chosen(expr, inner)
        terms = self.value(expr.term, inner.only(chosen == 1))
        terms = np.array(1.0) if function == "count" else terms
        result = reduced(combine, start, terms, chosen, lanes, len(frame))
        if not is_lazy(result) and np.isnan(result).any():
            # The sum of nothing but the absences tells a fault of this step from one passed on.
            passed_on = reduced(np.add, 0, 0 * terms, chosen, lanes, len(frame))
            broken = frame.only(np.isnan(result) & ~np.isnan(passed_on))
            self._journal.fault("error", _why_no_value(expr), broken)
        return result


@by_member
def _applied(compute: Callable[..., Column], *arguments: Column) -> Column:
    return np.asarray(compute(*arguments), float)


def _why_no_value(expr: Expr) -> str:
    cause = "has no finite value"
    match expr:
        case tree.Arithmetic("/"):
            cause = "divides by zero"
        case tree.Call("sqrt"):
            cause = "takes the root of a negative number"
        case tree.Call("clamp"):
            cause = "has its lower limit above its upper"
        case tree.Aggregate("min" | "max"):
            cause = "has no item to choose from"
    return f"`{to_text(expr)}` {cause}"
