"""Whether two formulas are one and the same, merely rearranged. sympy decides."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import sympy

from rulecore import limits
from rulecore.formula import tree
from rulecore.formula.checker import exact_value
from rulecore.formula.deadline import deadline
from rulecore.formula.text import to_text
from rulecore.formula.tree import Expr
from rulecore.formula.units import Unit, parse_unit

_EXACT = {"sqrt": sympy.sqrt, "cbrt": sympy.cbrt, "exp": sympy.exp, "ln": sympy.log}
_UNORDERED = ("min", "max")
_FLIPPED = {">": "<", ">=": "<="}
_LARGEST_EXACT_POWER = 12


@dataclass(frozen=True)
class Meaning:
    """A formula, with the units in which `numeric:` reads its symbols and its result."""

    expr: Expr
    read_in: Callable[[tree.Name], Unit | None]
    result_in: Unit | None
    all_positive: bool = True  # or else its symbols may have any sign


def are_equivalent(first: Meaning, second: Meaning) -> bool:
    """True only if sympy shows them equal, in the time allowed."""
    try:
        with deadline(limits.ALGEBRA_SECONDS):
            return _same(as_sympy(first), as_sympy(second))
    except (TimeoutError, RecursionError, OverflowError, ValueError, TypeError):
        return False


def as_sympy(meaning: Meaning) -> Any:
    term = _term(meaning.expr, meaning)
    return term * _factor(meaning.result_in) if meaning.result_in else term


def _same(first: Any, second: Any) -> bool:
    if first == second:
        return True
    if isinstance(first, sympy.core.function.AppliedUndef) and first.func == second.func:
        return len(first.args) == len(second.args) and all(map(_same, first.args, second.args))
    return bool(sympy.expand(first - second) == 0 or sympy.simplify(first - second) == 0)


def _factor(unit: Unit) -> Any:
    exact = Fraction(unit.factor).limit_denominator(10**7)
    is_exact = abs(float(exact) - unit.factor) <= 1e-14 * unit.factor
    return sympy.Rational(exact if is_exact else Fraction(f"{unit.factor:.14g}"))


def _opaque(name: str, arguments: list[Any], is_ordered: bool = True) -> Any:
    """A function of which sympy knows nothing, so it is equal only to itself."""
    arguments = [sympy.expand(argument) for argument in arguments]
    ordered = arguments if is_ordered else sorted(arguments, key=sympy.default_sort_key)
    return sympy.Function(name)(*ordered)


def _term(expr: Expr, meaning: Meaning) -> Any:
    parts = [] if isinstance(expr, tree.Presence) else [_term(c, meaning) for c in expr.children()]
    match expr:
        case tree.Number(text, unit):
            return sympy.Rational(Fraction(text)) * _factor(unit)
        case tree.Constant("pi"):
            return sympy.pi
        case tree.Constant("g0"):
            return _factor(parse_unit("g0"))
        case tree.Name():
            sign = {"positive" if meaning.all_positive else "real": True}
            symbol, read_in = sympy.Symbol(expr.text, **sign), meaning.read_in(expr)
            return symbol / _factor(read_in) if read_in else symbol
        case tree.Brackets():
            return parts[0]
        case tree.Negative():
            return -parts[0]
        case tree.Arithmetic("^", _, right):
            power = exact_value(right)
            is_huge = parts[1].is_number and (power is None or abs(power) > _LARGEST_EXACT_POWER)
            return _opaque("power", parts) if is_huge else parts[0] ** parts[1]
        case tree.Arithmetic(operator):
            a, b = parts
            return {"+": a + b, "-": a - b, "*": a * b, "/": a / b}[operator]
        case tree.Call(function):
            if function in _EXACT:
                return _EXACT[function](*parts)
            return _opaque(function, parts, function not in _UNORDERED)
        case tree.Relation(_, operators):
            # Sides stay on their sides: moving a term across would change the utilisation.
            if set(operators) <= _FLIPPED.keys():
                return _opaque(" ".join(_FLIPPED[o] for o in reversed(operators)), parts[::-1])
            return _opaque(" ".join(operators), parts)
        case tree.Logic(operator):
            return _opaque(operator, parts)
        case tree.Not():
            return _opaque("not", parts)
        case tree.Membership(_, _, negated):
            return _opaque(f"in {negated}", [parts[0], _opaque("set", parts[1:], False)])
        case tree.Aggregate(function, _, variable):
            return _opaque(f"{function} over {variable}", parts)
        case tree.RunningSum():
            return _opaque("running sum", parts)
    return sympy.Symbol(to_text(expr))
