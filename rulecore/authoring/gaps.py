"""Finds situations that no case and no row of a rule covers."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from rulecore.formula import tree
from rulecore.formula.numerics import holds
from rulecore.formula.text import to_text
from rulecore.formula.tree import Expr, unbracketed
from rulecore.formula.types import Choice, Truth
from rulecore.ruleset.model import Cases, Definition, Formula, Lookup, Method

_MOST_SITUATIONS = 20_000

_Value = str | bool | float
_Domain = dict[_Value, str]  # each value to try, and how to say it


@dataclass(frozen=True)
class _Test:
    """Holds when the variable has one of `values`, or compares so with `limit`."""

    variable: str
    values: tuple[_Value, ...] = ()
    limit: tuple[str, float] | None = None


@dataclass(frozen=True)
class _Joined:
    operator: str  # and, or, nor
    parts: tuple[_Test | _Joined, ...]


_Condition = _Test | _Joined


def gaps(definition: Definition) -> Iterator[str]:
    """One uncovered situation for each list of cases or table that has any.

    Unrelated comparisons count as independent, so a situation that is found may be one that
    cannot arise; a last case without `when` settles it either way.
    """
    if definition.method:
        finder = _Finder()
        given = [finder.condition(definition.when)] if definition.when else []
        yield from finder.within(definition.method, given)


class _Finder:
    def __init__(self) -> None:
        self._domains: dict[str, _Domain] = {}
        self._limits: dict[str, dict[float, str]] = {}

    def within(self, method: Method, given: list[_Condition]) -> Iterator[str]:
        body = method.body
        branches: list[tuple[_Condition | None, Method]] = []
        if isinstance(body, Cases):
            branches = [(self.condition(c.when) if c.when else None, c.method) for c in body.cases]
        elif isinstance(body, Lookup):
            for row in body.rows:
                test: _Test | None = None
                if row.options:
                    test = _Test(self._choice(body.by, body.by.tree), row.options)
                elif row.limit:
                    test = self._limited(
                        body.by, body.by.tree, *row.limit, re.sub("^(below|up to) ", "", row.label)
                    )
                branches.append((test, row.method))
        earlier: list[_Condition] = []
        for condition, inner in branches:
            own = [condition] if condition else []
            yield from self.within(inner, [*given, _Joined("nor", tuple(earlier)), *own])
            earlier += own
        is_open = branches and branches[-1][0]
        if is_open and (found := self._example([*given, _Joined("nor", tuple(earlier))])):
            yield f"no {'case' if isinstance(body, Cases) else 'row'} covers {found}"
        for bound in filter(None, (method.at_least, method.at_most)):
            applies = [self.condition(bound.when)] if bound.when else []
            yield from self.within(bound.method, given + applies)

    def condition(self, formula: Formula, expr: Expr | None = None) -> _Condition:
        match expr := unbracketed(expr or formula.tree):
            case tree.Not(operand):
                return _Joined("nor", (self.condition(formula, operand),))
            case tree.Logic(operator, left, right):
                return _Joined(operator, tuple(self.condition(formula, e) for e in (left, right)))
            case tree.Membership(subject, options, negated):
                tests = tuple(self._compared(formula, "==", subject, option) for option in options)
                return _Joined("nor" if negated else "or", tests)
            case tree.Relation(sides, operators):
                pairs = zip(operators, sides, sides[1:], strict=False)
                return _Joined("and", tuple(self._compared(formula, *pair) for pair in pairs))
        return _Test(self._choice(formula, expr), (True,))

    def _choice(self, formula: Formula, expr: Expr) -> str:
        name, kind = to_text(unbracketed(expr)), formula.part_types[expr.span]
        self._domains[name] = {True: name, False: f"not ({name})"}
        if isinstance(kind, Choice):
            self._domains[name] = {option: f'{name} == "{option}"' for option in kind.options}
        return name

    def _compared(self, formula: Formula, operator: str, left: Expr, right: Expr) -> _Condition:
        if _literal(left) is not None or (
            _literal(right) is None and to_text(left) > to_text(right)
        ):
            left, right = right, left
            operator = operator.translate(str.maketrans("<>", "><"))
        literal = _literal(right)
        if isinstance(literal, float):
            return self._limited(formula, left, operator, literal, to_text(right))
        if literal is not None and isinstance(formula.part_types[left.span], Choice | Truth):
            test = _Test(self._choice(formula, left), (literal,))
            return test if operator == "==" else _Joined("nor", (test,))
        a, b = to_text(left), to_text(right)
        self._domains[f"{a} - {b}"] = {-1.0: f"{a} < {b}", 0.0: f"{a} == {b}", 1.0: f"{a} > {b}"}
        return _Test(f"{a} - {b}", limit=(operator, 0.0))

    def _limited(
        self, formula: Formula, subject: Expr, operator: str, limit: float, written: str
    ) -> _Test:
        name = to_text(subject := unbracketed(subject))
        # Two cases may read one symbol in different units.
        if isinstance(subject, tree.Name) and (unit := formula.binding(subject).read_in):
            limit, written = unit.to_base(limit), f"{written} {unit.text}".strip()
        self._limits.setdefault(name, {})[limit] = written
        marks = sorted(self._limits[name].items())
        domain: _Domain = {marks[0][0] - abs(marks[0][0]) - 1: f"{name} < {marks[0][1]}"}
        for (low, low_text), (high, high_text) in itertools.pairwise(marks):
            domain[(low + high) / 2] = f"{low_text} < {name} < {high_text}"
        domain[marks[-1][0] + abs(marks[-1][0]) + 1] = f"{name} > {marks[-1][1]}"
        self._domains[name] = domain | {mark: f"{name} == {text}" for mark, text in marks}
        return _Test(name, limit=(operator, limit))

    def _example(self, conditions: list[_Condition]) -> str | None:
        wanted = _Joined("and", tuple(conditions))
        names = list(dict.fromkeys(_variables(wanted)))
        if math.prod(len(self._domains[name]) for name in names) > _MOST_SITUATIONS:
            return "every situation for certain: there are too many to try"
        for values in itertools.product(*(self._domains[name] for name in names)):
            situation = dict(zip(names, values, strict=True))
            if _holds(wanted, situation):
                return "`" + " and ".join(self._domains[n][v] for n, v in situation.items()) + "`"
        return None


def _literal(expr: Expr) -> _Value | None:
    match expr := unbracketed(expr):
        case tree.Number():
            return expr.base_value
        case tree.Negative(tree.Number() as number):
            return -number.base_value
        case tree.Quoted(option):
            return option
        case tree.Constant("true" | "false" as word):
            return word == "true"
    return None


def _variables(condition: _Condition) -> Iterator[str]:
    if isinstance(condition, _Test):
        yield condition.variable
    else:
        for part in condition.parts:
            yield from _variables(part)


def _holds(condition: _Condition, situation: Mapping[str, _Value]) -> bool:
    if isinstance(condition, _Joined):
        parts = (_holds(part, situation) for part in condition.parts)
        return (
            all(parts)
            if condition.operator == "and"
            else any(parts) == (condition.operator == "or")
        )
    value = situation[condition.variable]
    if condition.limit:
        return bool(holds(condition.limit[0], np.array(value), np.array(condition.limit[1])))
    return value in condition.values
