"""A formula as boxes to typeset. LaTeX, MathML and PDF are all printed from this one layout."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from rulecore.formula import tree
from rulecore.formula.tree import Expr, unbracketed

Kind = Literal[
    "row", "letter", "word", "number", "sign", "space",
    "fraction", "power", "index", "under", "root", "cube-root", "brackets", "bars", "braces",
]  # fmt: skip

GREEK = {
    spelling: unicodedata.lookup(f"GREEK {case} LETTER {name.replace('lambda', 'lamda')}")
    for name in re.findall(
        r"\w+",
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau"
        " upsilon phi chi psi omega",
    )
    for spelling, case in ((name, "SMALL"), (name.title(), "CAPITAL"))
}
_SPELLINGS = GREEK | {"sig": GREEK["sigma"], "eps": GREEK["epsilon"]}
_WORDS = re.compile(r"[a-z]{2,3}_[a-z_]{4,}|(is|at)_\w+")
_SYMBOL = re.compile(rf"({'|'.join(_SPELLINGS)}|[^\W\d_]{{1,3}})(?:_(\w+)|([0-9]\w*))?")
_UNIT_POWER = re.compile(r"(?<=[A-Za-z])(?<!g(?=0))\^?(-?[0-9][0-9.]*|\([-0-9/]+\))")
_SIGNS = {"*": "·", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_OVER_LIST = {"sum": "∑", "any": "∃", "all": "∀"}
_FENCES: dict[str, Kind] = {"sqrt": "root", "cbrt": "cube-root", "abs": "bars"}


@dataclass(frozen=True)
class Box:
    kind: Kind
    text: str = ""
    parts: tuple[Box, ...] = ()
    link: str = ""

    @property
    def width(self) -> float:
        """The rough width of the box, in digits."""
        widths = [part.width for part in self.parts]
        if self.kind in ("fraction", "under"):
            return max(widths) + 1
        if self.kind in ("power", "index"):
            return widths[0] + 0.75 * widths[1]
        padding = {"row": 0, "letter": 0.3, "word": 0, "number": 0, "space": 0.4, "sign": 1.2}
        return sum(widths) + len(self.text) + padding.get(self.kind, 2.0)


SPACE = Box("space")


def row(*parts: Box) -> Box:
    flat = (
        p
        for part in parts
        for p in (part.parts if part.kind == "row" and not part.link else [part])
    )
    return Box("row", parts=tuple(flat))


def sign(text: str) -> Box:
    if text.isalpha():
        return row(SPACE, SPACE, Box("word", text), SPACE, SPACE)
    return Box("sign", _SIGNS.get(text, text))


def symbol(name: str) -> Box:
    """`sigma_d` as a Greek letter with subscript d; `K2` as K with subscript 2; words upright."""
    match = _SYMBOL.fullmatch(name)
    # `is_core` is two words, not a symbol with a subscript.
    if not match or (match[1] not in _SPELLINGS and _WORDS.fullmatch(name)):
        return Box("word", name)
    head, subscript = Box("letter", _SPELLINGS.get(match[1], match[1])), match[2] or match[3]
    return (
        Box("index", parts=(head, Box("word", subscript.replace("_", ",")))) if subscript else head
    )


def quantity(digits: str, unit: str) -> Box:
    mantissa, _, exponent = digits.lower().replace("-", "−").partition("e")
    parts = [Box("number", mantissa)]
    if exponent:
        parts += [
            sign("×"),
            Box("power", parts=(Box("number", "10"), Box("number", exponent.lstrip("+")))),
        ]
    pieces = _UNIT_POWER.split(unit.replace("*", "·"))
    if unit:
        parts.append(SPACE)
    for name, power in zip(pieces[::2], [*pieces[1::2], ""], strict=True):
        word = Box("word", name)
        if power:
            parts.append(Box("power", parts=(word, Box("number", power))))
        elif name:
            parts.append(word)
    return parts[0] if len(parts) == 1 else row(*parts)


def lines(box: Box) -> list[Box]:
    """The pieces between which a long formula may break: each but the first starts with a sign."""
    pieces: list[list[Box]] = [[]]
    for part in box.parts if box.kind == "row" and not box.link else [box]:
        is_break = (part.kind == "sign" and part.text not in "×(),") or part.text in ("and", "or")
        follows_comma = pieces[-1] and pieces[-1][-1].text == ","
        if (is_break or follows_comma) and sum(each.width for each in pieces[-1]) > 6:
            pieces.append([])
        pieces[-1].append(part)
    return [row(*piece) for piece in pieces]


def _after_last_quotient(product: Expr) -> tuple[Expr, Expr] | None:
    """`a / b * c * d` as its two factors `a / b` and `c * d`."""
    match product:
        case tree.Arithmetic("*", tree.Arithmetic("/") as quotient, factor):
            return quotient, factor
        case tree.Arithmetic("*", left) if halves := _after_last_quotient(left):
            return halves[0], replace(product, left=halves[1])
    return None


@dataclass(frozen=True)
class Typesetter:
    """`links` gives names their targets. Nothing that cannot break grows wider than `widest`."""

    links: Mapping[str, str] = field(default_factory=dict)
    widest: float = math.inf

    def box(self, expr: Expr) -> Box:
        match expr:
            case tree.Number(digits, unit):
                return quantity(digits, unit.text)
            case tree.Constant(name):
                return symbol(name)
            case tree.Quoted(option):
                return Box("word", f"“{option}”")
            case tree.Name(parts):
                path = self._joined(map(symbol, parts), Box("word", "."))
                return replace(path, link=self.links.get(expr.text, ""))
            case tree.Brackets(inner):
                return self._fenced(self.box(inner))
            case tree.Negative(inner):
                return row(sign("-"), self.box(inner))
            case tree.Not(inner):
                return row(Box("word", "not"), SPACE, SPACE, self.box(inner))
            case tree.Arithmetic("/", left, right) if halves := _after_last_quotient(left):
                # `a / b * c / d` is two fractions side by side, as books print it, not a tower.
                return row(self.box(halves[0]), sign("*"), self.box(replace(expr, left=halves[1])))
            case tree.Arithmetic("/", left, right):
                # The fraction bar does the work of the outer brackets.
                sides = self.box(unbracketed(left)), self.box(unbracketed(right))
                if (fraction := Box("fraction", parts=sides)).width <= self.widest:
                    return fraction
                return row(self._operand(left), sign("/"), self._operand(right))
            case tree.Arithmetic("^", left, right):
                base = self._operand(left)
                if isinstance(left, tree.Number) and base.kind != "number":
                    base = self._fenced(base)
                return self._raised(base, self.box(unbracketed(right)))
            case tree.Arithmetic(operator, left, right) | tree.Logic(operator, left, right):
                return row(self._operand(left), sign(operator), self._operand(right))
            case tree.Relation(operands, operators):
                rest = (
                    row(sign(o), self.box(x)) for o, x in zip(operators, operands[1:], strict=True)
                )
                return row(self.box(operands[0]), *rest)
            case tree.Membership(subject, options, negated):
                listed = self._fenced(self._joined(map(self.box, options), sign(",")), "braces")
                return row(self.box(subject), sign("∉" if negated else "∈"), listed)
            case tree.Call(function) | tree.Presence(function):
                return self._call(function, self._joined(map(self.box, expr.children()), sign(",")))
            case tree.Aggregate(function, term, variable, collection, condition):
                items = row(symbol(variable), sign("∈"), self.box(collection))
                if function == "count":
                    tail = [sign("if"), self.box(condition)] if condition else []
                    return row(Box("word", "count"), self._fenced(row(items, *tail)))
                return self._over(function, items, term, condition)
            case tree.RunningSum(term, condition):
                return self._over("sum", Box("word", "up to here"), term, condition)
        raise AssertionError(expr)

    def _joined(self, boxes: Iterable[Box], between: Box) -> Box:
        return row(*[part for box in boxes for part in (between, box)][1:])

    def _operand(self, expr: Expr) -> Box:
        # A sum sign reaches over whatever follows it, so inside arithmetic it is fenced in.
        is_open = isinstance(expr, tree.RunningSum) or (
            isinstance(expr, tree.Aggregate) and expr.function != "count"
        )
        return self._fenced(self.box(expr)) if is_open else self.box(expr)

    def _fenced(self, inner: Box, kind: Kind = "brackets") -> Box:
        if inner.width + 2 <= self.widest:
            return Box(kind, parts=(inner,))
        return row(sign("("), inner, sign(")"))

    def _raised(self, base: Box, exponent: Box) -> Box:
        if base.width <= self.widest:
            return Box("power", parts=(base, exponent))
        return row(*base.parts[:-1], Box("power", parts=(base.parts[-1], exponent)))

    def _call(self, function: str, arguments: Box) -> Box:
        if function in _FENCES and arguments.width + 2 <= self.widest:
            return Box(_FENCES[function], parts=(arguments,))
        return row(Box("word", function), self._fenced(arguments))

    def _over(self, function: str, items: Box, term: Expr, condition: Expr | None) -> Box:
        operator = sign(_OVER_LIST[function]) if function in _OVER_LIST else Box("word", function)
        body = self.box(term)
        if condition:
            body = self._fenced(row(body, sign("if"), self.box(condition)))
        elif isinstance(term, tree.Logic) or getattr(term, "operator", "") in ("+", "-"):
            body = self._fenced(body)
        return row(Box("under", parts=(operator, items)), SPACE, body)
