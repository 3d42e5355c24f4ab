"""Types and dimensions of a formula, checked once when its ruleset is loaded."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Protocol

from rulecore.errors import Span, TextError, suggest
from rulecore.formula import tree
from rulecore.formula.dimensions import ACCELERATION, ANGLE, raised
from rulecore.formula.functions import Function
from rulecore.formula.parser import AGGREGATES, PRESENCE_TESTS, RUNNING_SUM
from rulecore.formula.text import to_text
from rulecore.formula.tokens import IDENTIFIER
from rulecore.formula.tree import Expr
from rulecore.formula.types import (
    PLAIN,
    TRUTH,
    Amount,
    Choice,
    Collection,
    Reference,
    Type,
    common_type,
    is_plain,
)
from rulecore.formula.units import parse_unit

Variables = Mapping[str, str]
"""The item names of the enclosing aggregates, each with the entity that it runs over."""

_CONSTANTS: dict[str, Type] = {
    "pi": PLAIN,
    "g0": Amount(ACCELERATION),
    "true": TRUTH,
    "false": TRUTH,
}
_EMPIRICAL = "if the formula holds only in stated units, list its symbols under `numeric:`"
_LARGEST_POWER = 12


class Scope(Protocol):
    """The names that a formula can see."""

    @property
    def functions(self) -> Mapping[str, Function]: ...

    @property
    def in_list(self) -> bool:
        """Whether the formula belongs to an item of an ordered list."""

    def defines(self, symbol: str) -> bool: ...

    def type_of(self, name: tree.Name, variables: Variables) -> Type: ...

    def require_input(self, name: tree.Name, variables: Variables) -> None: ...


def check(expr: Expr, scope: Scope) -> dict[Span, Type]:
    """The type of each part of `expr`. Raises `TextError` at the first that does not fit."""
    types: dict[Span, Type] = {}
    _Checker(scope, {}, types).type_of(expr)
    return types


def check_alike(left: Expr, right: Expr, scope: Scope) -> None:
    """Check that the two sides of an equation have one dimension."""
    _Checker(scope, {}, {}).alike([left, right], "cannot equate")


def exact_value(expr: Expr) -> Fraction | None:
    """The value of plain arithmetic on literals, exactly as the digits were written."""
    match expr:
        case tree.Number(text, unit) if not unit.text:
            return Fraction(text)
        case tree.Brackets(inner):
            return exact_value(inner)
        case tree.Negative(operand):
            value = exact_value(operand)
            return None if value is None else -value
        case tree.Arithmetic(operator, left, right) if operator != "^":
            a, b = exact_value(left), exact_value(right)
            if a is not None and b is not None and (b or operator != "/"):
                return a / b if operator == "/" else {"+": a + b, "-": a - b, "*": a * b}[operator]
    return None


class _Checker:
    def __init__(self, scope: Scope, variables: Variables, types: dict[Span, Type]) -> None:
        self._scope = scope
        self._variables = variables
        self._types = types

    def type_of(self, expr: Expr) -> Type:
        self._types[expr.span] = self._infer(expr)
        return self._types[expr.span]

    def _infer(self, expr: Expr) -> Type:
        match expr:
            case tree.Number():
                return self._literal(expr)
            case tree.Constant(name):
                return _CONSTANTS[name]
            case tree.Quoted(text):
                return Choice((text,))
            case tree.Name():
                return self._scope.type_of(expr, self._variables)
            case tree.Presence(_, name):
                self._scope.require_input(name, self._variables)
                return TRUTH
            case tree.Brackets(inner):
                return self.type_of(inner)
            case tree.Negative(operand):
                return self._amount(operand)
            case tree.Not() | tree.Logic():
                for operand in expr.children():
                    self._truth(operand)
                return TRUTH
            case tree.Arithmetic():
                return self._arithmetic(expr)
            case tree.Relation(operands, operators):
                for i, operator in enumerate(operators):
                    self._comparable(operator, operands[i], operands[i + 1])
                return TRUTH
            case tree.Membership(subject, options):
                for option in options:
                    self._comparable("==", subject, option)
                return TRUTH
            case tree.Call():
                return self._call(expr)
            case tree.Aggregate():
                return self._aggregate(expr)
            case tree.RunningSum(term, condition):
                if not self._scope.in_list:
                    raise TextError("a running sum needs an item of an ordered list", expr.span)
                self._truth(condition)
                return self._amount(term)
        raise AssertionError(expr)

    def _literal(self, number: tree.Number) -> Amount:
        if not number.bracketed:
            for word in IDENTIFIER.findall(number.unit.text):
                if word in _CONSTANTS or word in self._variables or self._scope.defines(word):
                    raise TextError(
                        f"`{word}` could be a unit or the symbol of that name",
                        number.span,
                        hint=f"write `{number.text} [{number.unit.text}]` for the unit, "
                        f"or `{number.text} * {number.unit.text}` to multiply",
                    )
        is_zero = not number.unit.text and float(number.text) == 0
        return Amount(number.unit.dimension, is_zero)

    def _amount(self, expr: Expr) -> Amount:
        found = self.type_of(expr)
        if not isinstance(found, Amount):
            raise TextError(f"expected a number, but `{to_text(expr)}` is {found}", expr.span)
        return found

    def _truth(self, expr: Expr | None) -> None:
        if expr and (found := self.type_of(expr)) != TRUTH:
            raise TextError(f"expected a condition, but `{to_text(expr)}` is {found}", expr.span)

    def alike(self, operands: Sequence[Expr], complaint: str) -> Amount:
        leader, shared = operands[0], self._amount(operands[0])
        for operand in operands[1:]:
            found = self._amount(operand)
            if not common_type(shared, found):
                raise TextError(
                    f"{complaint} `{to_text(leader)}`, {shared}, and `{to_text(operand)}`, {found}",
                    leader.span,
                    operand.span,
                    hint=_mismatch_hint(shared, found),
                )
            if shared.is_zero:
                leader, shared = operand, found
        return shared

    def _arithmetic(self, expr: tree.Arithmetic) -> Amount:
        if expr.operator in "+-":
            verb = "add" if expr.operator == "+" else "subtract"
            return self.alike([expr.left, expr.right], f"cannot {verb}")
        left, right = self._amount(expr.left), self._amount(expr.right)
        if expr.operator == "*":
            return Amount(left.dimension * right.dimension)
        if expr.operator == "/":
            return Amount(left.dimension / right.dimension)
        if not is_plain(right):
            raise TextError(f"an exponent must be a plain number, not {right}", expr.right.span)
        if is_plain(left):
            return PLAIN
        power = exact_value(expr.right)
        if power is None or abs(power) > _LARGEST_POWER:
            raise TextError(
                f"`{to_text(expr.left)}` is {left}, so its exponent must be a small fixed number",
                expr.right.span,
                hint=_EMPIRICAL,
            )
        return Amount(raised(left.dimension, power))

    def _comparable(self, operator: str, left: Expr, right: Expr) -> None:
        first = self.type_of(left)
        if isinstance(first, Amount) or operator not in ("==", "!="):
            self.alike([left, right], "cannot compare")
            return
        second = self.type_of(right)
        if isinstance(first, Collection) or not common_type(first, second):
            hint = f"compare one of its fields: `{to_text(left)}.<field>`"
            raise TextError(
                f"cannot compare `{to_text(left)}`, {first}, and `{to_text(right)}`, {second}",
                left.span,
                right.span,
                hint=hint if isinstance(first, Reference) else "",
            )
        if isinstance(first, Choice) and isinstance(second, Choice):
            if isinstance(left, tree.Quoted):
                left, right, first, second = right, left, second, first
            if not set(first.options) & set(second.options):
                raise TextError(
                    f"`{to_text(left)}` is never {to_text(right)}",
                    right.span,
                    hint=suggest(second.options[0], first.options),
                )

    def _call(self, call: tree.Call) -> Amount:
        function = self._function(call)
        if function.takes is None:
            shared = self.alike(call.arguments, f"`{call.function}` cannot take both")
            return Amount(raised(shared.dimension, function.power))
        for argument, unit in zip(call.arguments, function.takes, strict=True):
            wanted, found = Amount(parse_unit(unit).dimension), self._amount(argument)
            if not common_type(wanted, found):
                raise TextError(
                    f"`{call.function}` needs {wanted}, but `{to_text(argument)}` is {found}",
                    argument.span,
                    hint=_mismatch_hint(wanted, found),
                )
        return Amount(parse_unit(function.gives).dimension)

    def _function(self, call: tree.Call) -> Function:
        name, functions = call.function, self._scope.functions
        span = (call.span[0], call.span[0] + len(name))
        over_list = f"over a list, write `{name}(i.x for i in <list>)`"
        if name not in functions:
            if name in AGGREGATES:
                raise TextError(f"`{name}` needs a list to run over", span, hint=over_list)
            known = [*functions, *AGGREGATES, *PRESENCE_TESTS, RUNNING_SUM]
            multiply = f"to multiply, write `{name} * (...)`"
            hint = multiply if self._scope.defines(name) else suggest(name, known)
            raise TextError(f"unknown function `{name}`", span, hint=hint)
        least, most = functions[name].arity
        if not least <= len(call.arguments) <= (most or len(call.arguments)):
            count = str(least) if most else f"{least} or more"
            noun = "argument" if least == 1 else "arguments"
            raise TextError(
                f"`{name}` takes {count} {noun}, not {len(call.arguments)}",
                call.span,
                hint=over_list if name in AGGREGATES else "",
            )
        return functions[name]

    def _aggregate(self, expr: tree.Aggregate) -> Type:
        collection = self.type_of(expr.collection)
        if not isinstance(collection, Collection):
            raise TextError(
                f"expected a list, but `{expr.collection.text}` is {collection}",
                expr.collection.span,
            )
        variables = {**self._variables, expr.variable: collection.entity}
        inner = _Checker(self._scope, variables, self._types)
        inner._truth(expr.condition)
        if expr.function in ("any", "all"):
            inner._truth(expr.term)
            return TRUTH
        if expr.function != "count":
            return inner._amount(expr.term)
        if expr.term != tree.Name((expr.variable,)):
            item = expr.variable
            raise TextError(
                "`count` counts items",
                expr.term.span,
                hint=f"write `count({item} for {item} in {expr.collection.text} if ...)`",
            )
        inner.type_of(expr.term)
        return PLAIN


def _mismatch_hint(first: Amount, second: Amount) -> str:
    if {first.dimension, second.dimension} == {ANGLE, PLAIN.dimension}:
        return "an angle needs its unit, as in `50 deg`; `numeric:` reads one as a plain number"
    return _EMPIRICAL
