"""The figures that a ruleset states, each with the way to alter it."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, replace
from typing import TypeVar

from rulecore.formula import tree
from rulecore.formula.text import to_text
from rulecore.ruleset import model
from rulecore.ruleset.model import Case, Definition, Formula, Method
from rulecore.ruleset.statement import fixed_text

RAISED_BY = 1.1

_Part = TypeVar("_Part")
_Whole = TypeVar("_Whole")


@dataclass(frozen=True)
class Figure:
    """One number as it is written. Twins and entities that share an entry share its figures."""

    identity: Hashable
    text: str
    where: str  # the formula, row or point that it stands in


_Raised = Iterator[tuple[Figure, _Part]]


def raised_figures(definition: Definition) -> _Raised[Definition]:
    """Each figure of a definition, and the definition with that figure a tenth higher."""
    raiser = _Raiser(definition)
    yield from _within(raiser.condition(definition.when), lambda w: replace(definition, when=w))
    yield from _within(raiser.method(definition.method), lambda m: replace(definition, method=m))
    yield from _within(raiser.case(definition.read_as), lambda c: replace(definition, read_as=c))


def _within(parts: _Raised[_Part], whole: Callable[[_Part], _Whole]) -> _Raised[_Whole]:
    return ((figure, whole(part)) for figure, part in parts)


def _put(parts: tuple[_Part, ...], position: int, part: _Part) -> tuple[_Part, ...]:
    return (*parts[:position], part, *parts[position + 1 :])


def _numbers(expr: tree.Expr, around: tree.Expr) -> Iterator[tuple[tree.Number, tree.Expr]]:
    """With the comparison around each. Zero cannot be raised, and a whole power is no figure."""
    if isinstance(expr, tree.Number) and float(expr.text):
        yield expr, around
    for child in expr.children():
        is_power = (
            isinstance(expr, tree.Arithmetic) and expr.operator == "^" and child is expr.right
        )
        if not (is_power and isinstance(child, tree.Number) and child.text.isdecimal()):
            yield from _numbers(child, expr if isinstance(expr, tree.Relation) else around)


def _with_raised(expr: tree.Expr, number: tree.Number) -> tree.Expr:
    if expr is number:
        return replace(number, text=repr(float(number.text) * RAISED_BY))
    return tree.with_children(expr, lambda child: _with_raised(child, number))


class _Raiser:
    def __init__(self, definition: Definition) -> None:
        self._definition = definition

    def formula(self, formula: Formula, row: str = "") -> _Raised[Formula]:
        where = f"{row}: {to_text(formula.tree)}" if row else to_text(formula.tree)
        seen: list[str] = []
        for number, _ in _numbers(formula.tree, formula.tree):
            seen.append(number.text)
            place = formula.written_at or (self._definition.place, where)
            figure = Figure((place, number.text, seen.count(number.text)), number.text, where)
            yield figure, replace(formula, tree=_with_raised(formula.tree, number))

    def condition(self, when: Formula | None) -> _Raised[Formula]:
        """A group's condition is part of each of its entries', so it goes by its wording."""
        if not when:
            return
        for number, comparison in _numbers(when.tree, when.tree):
            where = to_text(comparison)
            identity = self._definition.place.file, where, number.text
            figure = Figure(identity, number.text, f"where {where}")
            yield figure, replace(when, tree=_with_raised(when.tree, number))

    def case(self, case: Case | None, row: str = "") -> _Raised[Case]:
        if case:
            yield from _within(self.condition(case.when), lambda w: replace(case, when=w))
            yield from _within(self.method(case.method, row), lambda m: replace(case, method=m))

    def method(self, method: Method | None, row: str = "") -> _Raised[Method]:
        if not method:
            return
        yield from _within(self._body(method.body, row), lambda b: replace(method, body=b))
        floors, caps = self.case(method.at_least, "at least"), self.case(method.at_most, "at most")
        yield from _within(floors, lambda floor: replace(method, at_least=floor))
        yield from _within(caps, lambda cap: replace(method, at_most=cap))

    def _body(self, body: model.Body, row: str) -> _Raised[model.Body]:
        match body:
            case Formula():
                yield from self.formula(body, row)
            case model.Fixed(float(value)) if value:
                text = fixed_text(self._definition, value)
                figure = Figure((self._definition.place, row, text), text, row or "by default")
                yield figure, model.Fixed(value * RAISED_BY)
            case model.Equation():
                for figure, left in self.formula(body.left, row):
                    yield figure, replace(body, left=left)
                for figure, right in self.formula(body.right, row):
                    yield figure, replace(body, right=right)
            case model.Cases():
                for position, case in enumerate(body.cases):
                    for figure, raised in self.case(case, row):
                        yield figure, model.Cases(_put(body.cases, position, raised))
            case model.Lookup() | model.Curve():
                yield from self._table(body, row)

    def _table(self, table: model.Lookup | model.Curve, outer: str) -> _Raised[model.Body]:
        yield from _within(self.formula(table.by, "by"), lambda by: replace(table, by=by))
        key, file = to_text(table.by.tree), self._definition.place.file
        labels = tuple(row.label for row in table.rows)
        for position, row in enumerate(table.rows):
            label = ", ".join(filter(None, [outer, f"{key} {row.label}"]))
            for figure, method in self.method(row.method, label):
                yield (
                    figure,
                    replace(table, rows=_put(table.rows, position, replace(row, method=method))),
                )
            # The rows of a two-way table, and the results of one table, have one heading.
            heading = Figure((file, key, labels, position), row.label, f"in the table by {key}")
            if row.limit and row.limit[1]:
                raised = replace(row, limit=(row.limit[0], row.limit[1] * RAISED_BY))
                yield heading, replace(table, rows=_put(table.rows, position, raised))
            elif isinstance(table, model.Curve) and (point := table.positions[position]):
                moved = _put(table.positions, position, point * RAISED_BY)
                yield heading, replace(table, positions=tuple(sorted(moved)))
