"""The immutable tree of a formula, exactly as it was written: same order, same brackets."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from rulecore.errors import Span
from rulecore.formula.units import NO_UNIT, Unit


@dataclass(frozen=True)
class Expr:
    span: Span = field(default=(0, 0), compare=False, kw_only=True)

    def children(self) -> Iterator[Expr]:
        for value in vars(self).values():
            parts = value if isinstance(value, tuple) else (value,)
            yield from (part for part in parts if isinstance(part, Expr))


@dataclass(frozen=True)
class Number(Expr):
    text: str
    unit: Unit = NO_UNIT
    bracketed: bool = False

    @property
    def base_value(self) -> float:
        return self.unit.to_base(float(self.text))


@dataclass(frozen=True)
class Constant(Expr):
    """`pi`, `g0`, `true` or `false`."""

    name: str


@dataclass(frozen=True)
class Quoted(Expr):
    """One option of a choice."""

    text: str


@dataclass(frozen=True)
class Name(Expr):
    """A symbol, perhaps reached through references: `a.b.c`."""

    parts: tuple[str, ...]
    case: tuple[tuple[str, str], ...] = field(default=(), compare=False)  # each index's value

    @property
    def text(self) -> str:
        return ".".join(self.parts)


@dataclass(frozen=True)
class Brackets(Expr):
    inner: Expr


@dataclass(frozen=True)
class Negative(Expr):
    operand: Expr


@dataclass(frozen=True)
class Not(Expr):
    operand: Expr


@dataclass(frozen=True)
class Arithmetic(Expr):
    operator: str  # + - * / ^
    left: Expr
    right: Expr


@dataclass(frozen=True)
class Logic(Expr):
    operator: str  # and, or
    left: Expr
    right: Expr
    # Where it is `all(term for index)` spelt out: that index, and its value on each side. A side
    # that joins several values has none of its own.
    index: str = field(default="", compare=False)
    cases: tuple[str, str] = field(default=("", ""), compare=False)


@dataclass(frozen=True)
class Relation(Expr):
    """One comparison or a chain of them: `a < b <= c`."""

    operands: tuple[Expr, ...]
    operators: tuple[str, ...]


@dataclass(frozen=True)
class Membership(Expr):
    subject: Expr
    options: tuple[Expr, ...]
    negated: bool = False


@dataclass(frozen=True)
class Call(Expr):
    function: str
    arguments: tuple[Expr, ...]
    # Where it is `max(term for index)` spelt out: that index, and its value in each argument.
    index: str = field(default="", compare=False)
    cases: tuple[str, ...] = field(default=(), compare=False)


@dataclass(frozen=True)
class Presence(Expr):
    """`given(x)`: the design states x. `known(x)`: the design or a catalogue does."""

    function: str
    name: Name


@dataclass(frozen=True)
class Aggregate(Expr):
    """`sum(term for variable in collection if condition)` and its kin."""

    function: str
    term: Expr
    variable: str
    collection: Name
    condition: Expr | None = None


@dataclass(frozen=True)
class OverIndex(Expr):
    """`max(term for index)` and its kin. It is spelt out before the formula is checked."""

    function: str
    term: Expr
    index: Name


@dataclass(frozen=True)
class RunningSum(Expr):
    """The sum of `term` over an item's list, from the first item to this one."""

    term: Expr
    condition: Expr | None = None


def walk(expr: Expr) -> Iterator[Expr]:
    """Every node of a tree, parents first, left to right."""
    yield expr
    for child in expr.children():
        yield from walk(child)


def unbracketed(expr: Expr) -> Expr:
    while isinstance(expr, Brackets):
        expr = expr.inner
    return expr


def with_children(expr: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """`expr` with `change` made to each of its children."""

    def changed(value: Any) -> Any:
        if isinstance(value, tuple):
            return tuple(map(changed, value))
        return change(value) if isinstance(value, Expr) else value

    return replace(expr, **{key: changed(value) for key, value in vars(expr).items()})


def shifted(expr: Expr, offset: int) -> Expr:
    """`expr` as if it stood `offset` characters further on."""
    moved = with_children(expr, lambda child: shifted(child, offset))
    return replace(moved, span=(expr.span[0] + offset, expr.span[1] + offset))


def substituted(expr: Expr, substitute: Callable[[Expr], Expr | None]) -> Expr:
    """`expr` with other nodes, such as a symbol's value, wherever `substitute` gives one."""
    if isinstance(expr, Aggregate | RunningSum | Presence):
        return substitute(expr) or expr
    return substitute(expr) or with_children(expr, lambda child: substituted(child, substitute))


def demands_and_capacities(comparison: Relation) -> list[tuple[Expr, Expr]]:
    """For each inequality: the side that must be the smaller, and the other."""
    sides = comparison.operands
    return [
        (left, right) if "<" in operator else (right, left)
        for operator, left, right in zip(comparison.operators, sides, sides[1:], strict=False)
        if operator not in ("==", "!=")
    ]


def is_one_comparison(expr: Expr) -> bool:
    expr = unbracketed(expr)
    return isinstance(expr, Relation) and len(expr.operands) == 2


def has_inequality(expr: Expr) -> bool:
    """Whether a change in some number could change the outcome of a condition."""
    return any(isinstance(node, Relation) and demands_and_capacities(node) for node in walk(expr))
