"""The bridge to sympy, which rearranges equations.

sympy never sees text. It gets a skeleton of the tree in which every part that is free of the
unknown is one opaque symbol, so those parts come back exactly as the author wrote them.
"""

from __future__ import annotations

from fractions import Fraction
from functools import lru_cache, reduce
from typing import Any

import sympy

from rulecore import limits
from rulecore.errors import TextError
from rulecore.formula import tree
from rulecore.formula.checker import exact_value
from rulecore.formula.deadline import deadline
from rulecore.formula.equivalence import Meaning, as_sympy
from rulecore.formula.text import to_text
from rulecore.formula.tree import Expr, unbracketed, walk
from rulecore.formula.units import parse_unit

_FUNCTIONS = {
    "sqrt": sympy.sqrt,
    "cbrt": sympy.cbrt,
    "exp": sympy.exp,
    "ln": sympy.log,
    "log10": lambda x: sympy.log(x) / sympy.log(10),
    "sin": sympy.sin,
    "cos": sympy.cos,
    "tan": sympy.tan,
}
_FUNCTION_NAMES = {
    sympy.exp: "exp",
    sympy.log: "ln",
    sympy.asin: "asin",
    sympy.acos: "acos",
    sympy.atan: "atan",
}
_PLAIN_ROOTS = {"check": False, "simplify": False, "cubics": False, "quartics": False}
_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_WRITE_IT_OUT = "rearrange it yourself and write it as a `formula`"


@lru_cache(maxsize=256)
def solve(left: Expr, right: Expr, unknown: str) -> tuple[str, ...]:
    """Formulas for the candidate roots. The solver tests each against the equation."""
    skeleton = _Skeleton(unknown)
    if not (skeleton.holds_unknown(left) or skeleton.holds_unknown(right)):
        raise TextError(f"the equation does not hold `{unknown}`, the name of its rule")
    equation = skeleton.of(left) - skeleton.of(right)
    try:
        with deadline(limits.ALGEBRA_SECONDS):
            roots = sympy.solve(equation, skeleton.unknown, **_PLAIN_ROOTS)
            roots = roots if _has_all_roots(equation, skeleton.unknown) else []
    except TimeoutError:
        message = f"no solution was found within the limit of {limits.ALGEBRA_SECONDS:g} s"
        raise TextError(message, hint=_WRITE_IT_OUT) from None
    except (NotImplementedError, RecursionError, ValueError, TypeError, sympy.PolynomialError):
        roots = []
    real = [root for root in roots if not root.has(sympy.I)]
    if not real:
        raise TextError(f"the equation has no closed form for `{unknown}`", hint=_WRITE_IT_OUT)
    return tuple(to_text(unbracketed(skeleton.written(root))) for root in real)


def _has_all_roots(equation: Any, unknown: Any) -> bool:
    """Of a polynomial with a cubic factor, sympy gives the other factors' roots without a word."""
    above = sympy.numer(sympy.together(equation))
    if not above.is_polynomial(unknown):
        return True
    found = sympy.roots(above, unknown, cubics=False, quartics=False)
    return bool(sum(found.values()) == sympy.degree(above, unknown))


class _Skeleton:
    def __init__(self, unknown: str) -> None:
        self._name = tree.Name((unknown,))
        self.unknown = sympy.Symbol("unknown")
        self._symbols: dict[Expr, Any] = {}

    def holds_unknown(self, expr: Expr) -> bool:
        return self._name in walk(expr)

    def of(self, expr: Expr) -> Any:
        expr = unbracketed(expr)
        if exact_value(expr) == 0:
            return sympy.Integer(0)
        if not self.holds_unknown(expr):
            # Numbered in order of appearance, so that sympy's sorting follows the author's.
            return self._symbols.setdefault(expr, sympy.Symbol(f"part{len(self._symbols):04}"))
        match expr:
            case tree.Name():
                return self.unknown
            case tree.Negative(operand):
                return -self.of(operand)
            case tree.Arithmetic("^", left, right):
                power = exact_value(right)
                # Whole powers have several roots that matter; others have only the real one.
                is_whole = power is not None and power.denominator == 1 and abs(power) <= 4
                return self.of(left) ** (sympy.Integer(power) if is_whole else self.of(right))
            case tree.Arithmetic(operator, left, right):
                a, b = self.of(left), self.of(right)
                return {"+": a + b, "-": a - b, "*": a * b, "/": a / b}[operator]
            case tree.Call(function, (argument,)) if function in _FUNCTIONS:
                return _FUNCTIONS[function](self.of(argument))
        raise TextError(
            f"`{self._name.text}` cannot be taken out of `{to_text(expr)}`",
            expr.span,
            hint=_WRITE_IT_OUT,
        )

    def written(self, term: Any, inside: int = _SUM) -> Expr:
        """A sympy term as a tree, in brackets if it binds more loosely than `inside`."""
        expr = self._tree(term)
        return tree.Brackets(expr) if _binding(expr) < inside else expr

    def _tree(self, term: Any) -> Expr:
        if term.is_Symbol and term != self.unknown:
            return next(expr for expr, symbol in self._symbols.items() if symbol == term)
        if term.is_Integer and term >= 0:
            return tree.Number(str(term))
        if term == sympy.pi:
            # It enters only as the half turn in the second root of a sine or cosine.
            return tree.Number("180", parse_unit("deg"), bracketed=True)
        if term.is_Add:
            return self._sum(term)
        if term.could_extract_minus_sign():
            return tree.Negative(self.written(-term, _POWER))
        above, below = sympy.fraction(term)
        if below != 1:
            return tree.Arithmetic("/", self.written(above, _PRODUCT), self.written(below, _POWER))
        if term.is_Mul:
            factors = [self.written(factor, _PRODUCT) for factor in term.as_ordered_factors()]
            return reduce(lambda a, b: tree.Arithmetic("*", a, b), factors)
        if term.is_Pow:
            root = {Fraction(1, 2): "sqrt", Fraction(1, 3): "cbrt"}.get(_fraction(term.exp))
            if root:
                return tree.Call(root, (self.written(term.base),))
            base, exponent = self.written(term.base, _ATOM), self.written(term.exp, _ATOM)
            return tree.Arithmetic("^", base, exponent)
        if term.func in _FUNCTION_NAMES:
            return tree.Call(_FUNCTION_NAMES[term.func], (self.written(term.args[0]),))
        raise TextError(
            f"the equation has no closed form for `{self._name.text}`", hint=_WRITE_IT_OUT
        )

    def _sum(self, term: Any) -> Expr:
        first, *rest = sorted(term.as_ordered_terms(), key=lambda t: t.could_extract_minus_sign())
        total = self.written(first)
        for part in rest:
            sign, size = ("-", -part) if part.could_extract_minus_sign() else ("+", part)
            total = tree.Arithmetic(sign, total, self.written(size, _PRODUCT))
        return total


def _fraction(term: Any) -> Fraction:
    return Fraction(term.p, term.q) if term.is_Rational else Fraction(0)


def _binding(expr: Expr) -> int:
    match expr:
        case tree.Arithmetic(operator):
            return _SUM if operator in "+-" else _POWER if operator == "^" else _PRODUCT
        case tree.Negative():
            return _SUM
        case tree.Number(_, unit) if unit.text:
            return _POWER
    return _ATOM


def numeric_value(expr: Expr) -> float | None:
    """The value of a formula of plain numbers, if it is real."""
    value = sympy.N(as_sympy(Meaning(expr, lambda _: None, None)))
    return float(value) if value.is_Number and value.is_finite else None
