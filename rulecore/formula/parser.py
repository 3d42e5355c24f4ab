"""The closed grammar. Nothing that a file holds is ever run as Python.

formula    = either
either     = both {"or" both}
both       = negation {"and" negation}
negation   = "not" negation | comparison
comparison = sum ({("<" | "<=" | ">" | ">=" | "==" | "!=") sum} | ["not"] "in" options)
sum        = product {("+" | "-") product}
product    = signed {("*" | "/") signed}
signed     = "-" signed | atom ["^" signed]
atom       = number [unit] | quoted | name | call | "(" formula ")"
"""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache

from rulecore import limits
from rulecore.errors import Span, TextError
from rulecore.formula import tree
from rulecore.formula.tokens import KEYWORDS, Token, tokenise
from rulecore.formula.tree import Expr

CONSTANTS = frozenset({"pi", "g0", "true", "false"})
RESERVED = KEYWORDS | CONSTANTS
AGGREGATES = ("sum", "min", "max", "count", "any", "all")
PRESENCE_TESTS = ("given", "known")
RUNNING_SUM = "running_sum"

_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


@lru_cache(maxsize=8192)
def parse(text: str) -> Expr:
    parser = _Parser(text)
    return parser.finish(parser.formula())


def parse_equation(text: str) -> tuple[Expr, Expr]:
    """The two sides of `left = right`."""
    parser = _Parser(text)
    left = parser.formula()
    parser.expect("=")
    return _not_too_deep(left), parser.finish(parser.formula())


def _not_too_deep(expr: Expr) -> Expr:
    level = [expr]
    for _ in range(limits.FORMULA_DEPTH):
        level = [child for node in level for child in node.children()]
        if not level:
            return expr
    raise _too_deep()


def _too_deep() -> TextError:
    return TextError("this formula is nested too deeply", hint="split it into several rules")


class _Parser:
    def __init__(self, text: str) -> None:
        if len(text) > limits.FORMULA_CHARACTERS:
            raise TextError(
                f"this formula is over the limit of {limits.FORMULA_CHARACTERS} characters",
                hint="split it into several rules",
            )
        self._tokens = tokenise(text)
        self._position = 0
        self._depth = 0

    @property
    def _next(self) -> Token:
        return self._tokens[self._position]

    @property
    def _last(self) -> Token:
        return self._tokens[self._position - 1]

    def _take(self, *signs: str) -> str | None:
        if self._next.kind != "sign" or self._next.text not in signs:
            return None
        self._position += 1
        return self._last.text

    def _since(self, first: Token) -> Span:
        return first.span[0], self._last.span[1]

    def _nested(self, rule: Callable[[], Expr]) -> Expr:
        self._depth += 1
        if self._depth > limits.FORMULA_BRACKETS:
            raise _too_deep()
        expr = rule()
        self._depth -= 1
        return expr

    def expect(self, sign: str) -> None:
        if not self._take(sign):
            raise self._unexpected(f"`{sign}`")

    def finish(self, expr: Expr) -> Expr:
        if self._next.kind != "end":
            raise self._unexpected("an operator or the end of the formula")
        return _not_too_deep(expr)

    def _unexpected(self, wanted: str) -> TextError:
        found, last = self._next, self._last
        after_value = last.kind in ("number", "name") or last.text == ")"
        if after_value and (found.kind in ("number", "name") or found.text == "("):
            return TextError(
                f"there is no operator between `{last.text}` and `{found.text}`",
                found.span,
                hint=f"to multiply, write `{last.text} * {found.text}`",
            )
        hints = {"=": "to compare, write `==`", ",": "a decimal is written with a point"}
        what = f"`{found.text}`" if found.text else "the end of the formula"
        return TextError(
            f"expected {wanted}, found {what}", found.span, hint=hints.get(found.text, "")
        )

    def _chain(
        self,
        node: type[tree.Logic | tree.Arithmetic],
        signs: tuple[str, ...],
        operand: Callable[[], Expr],
    ) -> Expr:
        first = self._next
        expr = operand()
        while sign := self._take(*signs):
            expr = node(sign, expr, operand(), span=self._since(first))
        return expr

    def formula(self) -> Expr:
        return self._nested(lambda: self._chain(tree.Logic, ("or",), self._both))

    def _both(self) -> Expr:
        return self._chain(tree.Logic, ("and",), self._negation)

    def _negation(self) -> Expr:
        first = self._next
        if self._take("not"):
            return tree.Not(self._nested(self._negation), span=self._since(first))
        return self._comparison()

    def _comparison(self) -> Expr:
        first = self._next
        operands, operators = [self._sum()], []
        if sign := self._take("in", "not"):
            if sign == "not":
                self.expect("in")
            options = self._options()
            return tree.Membership(operands[0], options, sign == "not", span=self._since(first))
        while sign := self._take(*_COMPARISONS):
            operators.append(sign)
            operands.append(self._sum())
        if not operators:
            return operands[0]
        return tree.Relation(tuple(operands), tuple(operators), span=self._since(first))

    def _options(self) -> tuple[Expr, ...]:
        opening = self._take("[", "(")
        if not opening:
            raise TextError('expected a list such as ["a", "b"]', self._next.span)
        return self._listed(self.formula(), "]" if opening == "[" else ")")

    def _listed(self, first: Expr, closing: str) -> tuple[Expr, ...]:
        items = [first]
        while self._take(","):
            items.append(self.formula())
        self.expect(closing)
        return tuple(items)

    def _sum(self) -> Expr:
        return self._chain(tree.Arithmetic, ("+", "-"), self._product)

    def _product(self) -> Expr:
        return self._chain(tree.Arithmetic, ("*", "/"), self._signed)

    def _signed(self) -> Expr:
        first = self._next
        if self._take("-"):
            return tree.Negative(self._nested(self._signed), span=self._since(first))
        base = self._atom()
        if not self._take("^"):
            return base
        if isinstance(base, tree.Number) and base.unit.text:
            raise TextError(
                "this power could belong to the unit or to the whole quantity",
                self._last.span,
                hint=f"write `({first.text})^...`, or put the power in the unit with no spaces",
            )
        return tree.Arithmetic("^", base, self._nested(self._signed), span=self._since(first))

    def _atom(self) -> Expr:
        token = self._next
        if self._take("("):
            inner = self.formula()
            self.expect(")")
            return tree.Brackets(inner, span=self._since(token))
        if token.kind in ("sign", "end"):
            what = f"`{token.text}`" if token.text else "the end of the formula"
            raise TextError(f"expected a number, a name or `(`, found {what}", token.span)
        self._position += 1
        if token.number:
            return token.number
        if token.kind == "quoted":
            return tree.Quoted(token.text[1:-1], span=token.span)
        if token.text in CONSTANTS:
            return tree.Constant(token.text, span=token.span)
        if self._take("("):
            return self._call(token)
        return tree.Name(tuple(token.text.split(".")), span=token.span)

    def _call(self, function: Token) -> Expr:
        name = function.text
        if name in PRESENCE_TESTS:
            subject = self._name()
            self.expect(")")
            return tree.Presence(name, subject, span=self._since(function))
        first = self.formula()
        if name == RUNNING_SUM:
            condition = self._condition()
            return tree.RunningSum(first, condition, span=self._since(function))
        if name in AGGREGATES and self._take("for"):
            variable = self._name()
            if len(variable.parts) > 1:
                raise TextError("expected a plain name for each item", variable.span)
            if name != "count" and self._take(")"):
                return tree.OverIndex(name, first, variable, span=self._since(function))
            self.expect("in")
            collection = self._name()
            condition = self._condition()
            span = self._since(function)
            return tree.Aggregate(name, first, variable.text, collection, condition, span=span)
        arguments = self._listed(first, ")")
        return tree.Call(name, arguments, span=self._since(function))

    def _condition(self) -> Expr | None:
        condition = self.formula() if self._take("if") else None
        self.expect(")")
        return condition

    def _name(self) -> tree.Name:
        token = self._next
        if token.kind != "name" or token.text in CONSTANTS:
            raise TextError("expected a name", token.span)
        self._position += 1
        return tree.Name(tuple(token.text.split(".")), span=token.span)
