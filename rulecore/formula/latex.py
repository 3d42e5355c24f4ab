"""A formula as LaTeX, in the author's order and with the author's brackets."""

from __future__ import annotations

import re

from rulecore.formula import tree
from rulecore.formula.text import Substitute
from rulecore.formula.tree import Expr, unbracketed

_GREEK = re.compile(
    "alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau"
    "|upsilon|phi|chi|psi|omega|Gamma|Delta|Theta|Lambda|Xi|Pi|Sigma|Phi|Psi|Omega"
)
_SIGNS = {
    "*": r"\cdot", "<=": r"\le", ">=": r"\ge", "==": "=", "!=": r"\ne",
    "and": r"\;\text{and}\;", "or": r"\;\text{or}\;",
}  # fmt: skip
_CONSTANTS = {"pi": r"\pi", "g0": "g_{0}", "true": r"\text{true}", "false": r"\text{false}"}
_OVER_LIST = {"sum": r"\sum", "min": r"\min", "max": r"\max", "any": r"\exists", "all": r"\forall"}
_SPECIAL = {"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}"}


def to_latex(expr: Expr, substitute: Substitute | None = None) -> str:
    def tex(node: Expr) -> str:
        return to_latex(node, substitute)

    def shown(node: Expr) -> Expr:
        return (substitute and substitute(node)) or node

    def operand(node: Expr) -> str:
        # A sum sign reaches over whatever follows it, so inside arithmetic it is fenced in.
        is_open = isinstance(shown(node), tree.Aggregate | tree.RunningSum)
        return _brackets(tex(node)) if is_open else tex(node)

    def summand(node: Expr) -> str:
        is_loose = isinstance(node, tree.Logic) or (
            isinstance(node, tree.Arithmetic) and node.operator in "+-"
        )
        return _brackets(tex(node)) if is_loose else tex(node)

    match shown(expr):
        case tree.Number() as number:
            return _number(number)
        case tree.Constant(name):
            return _CONSTANTS[name]
        case tree.Quoted(option):
            return rf"\text{{{_escaped(option)}}}"
        case tree.Name(parts):
            return "{.}".join(map(symbol_latex, parts))
        case tree.Brackets(inner):
            return _brackets(tex(inner))
        case tree.Negative(inner):
            return f"-{tex(inner)}"
        case tree.Not(inner):
            return rf"\text{{not}}\;{tex(inner)}"
        case tree.Arithmetic("/", left, right):
            # The fraction bar does the work of the outer brackets.
            return rf"\frac{{{tex(unbracketed(left))}}}{{{tex(unbracketed(right))}}}"
        case tree.Arithmetic("^", left, right):
            base = shown(left)
            is_compound = isinstance(base, tree.Number) and not re.fullmatch(
                "[0-9.]+", base.text + base.unit.text
            )
            below = _brackets(tex(left)) if is_compound else operand(left)
            return f"{{{below}}}^{{{tex(unbracketed(right))}}}"
        case tree.Arithmetic(operator, left, right) | tree.Logic(operator, left, right):
            return f"{operand(left)} {_SIGNS.get(operator, operator)} {operand(right)}"
        case tree.Comparison(operands, operators):
            rest = zip(operators, operands[1:], strict=True)
            return tex(operands[0]) + "".join(f" {_SIGNS.get(s, s)} {tex(x)}" for s, x in rest)
        case tree.Membership(subject, options, negated):
            sign = r"\notin" if negated else r"\in"
            return rf"{tex(subject)} {sign} \{{{', '.join(map(tex, options))}\}}"
        case tree.Call(function, arguments):
            return _call(function, ", ".join(map(tex, arguments)))
        case tree.Presence(function, subject):
            return _call(function, to_latex(subject))
        case tree.Aggregate(function, term, variable, collection, condition):
            items = rf"{symbol_latex(variable)} \in {to_latex(collection)}"
            items += rf",\; {tex(condition)}" if condition else ""
            if function == "count":
                return rf"\#\left\{{{items}\right\}}"
            return f"{_OVER_LIST[function]}_{{{items}}} {summand(term)}"
        case tree.RunningSum(term, condition):
            items = r"\text{up to here}" + (rf",\; {tex(condition)}" if condition else "")
            return rf"\sum_{{{items}}} {summand(term)}"
    raise AssertionError(expr)


def symbol_latex(name: str) -> str:
    """`sigma_d` as a Greek letter with subscript d; `K2` as K with subscript 2; words upright."""
    match = re.fullmatch(rf"({_GREEK.pattern}|[^\W\d_]{{1,3}})(?:_(\w+)|([0-9]\w*))?", name)
    if not match:
        return rf"\mathrm{{{_escaped(name)}}}"
    head, subscript = match[1], (match[2] or match[3] or "").replace("_", ",")
    if _GREEK.fullmatch(head):
        head = f"\\{head}"
    elif len(head) > 1:
        head = rf"\mathit{{{head}}}"
    return rf"{head}_{{\mathrm{{{subscript}}}}}" if subscript else head


def _call(function: str, arguments: str) -> str:
    match function:
        case "sqrt":
            return rf"\sqrt{{{arguments}}}"
        case "cbrt":
            return rf"\sqrt[3]{{{arguments}}}"
        case "abs":
            return rf"\left|{arguments}\right|"
    return rf"\operatorname{{{_escaped(function)}}}{_brackets(arguments)}"


def _number(number: tree.Number) -> str:
    digits, _, exponent = number.text.lower().partition("e")
    if exponent:
        digits += rf" \times 10^{{{int(exponent)}}}"
    if not number.unit.text:
        return digits
    pieces = re.split(r"(?<=[A-Za-z])(?<!g(?=0))\^?(-?[0-9][0-9.]*|\([-0-9/]+\))", number.unit.text)
    unit = "".join(
        f"^{{{piece}}}" if i % 2 else _escaped(piece).replace("*", r"\,").replace(" ", r"\,")
        for i, piece in enumerate(pieces)
    )
    return rf"{digits}\,\mathrm{{{unit}}}"


def _brackets(inner: str) -> str:
    return rf"\left({inner}\right)"


def _escaped(text: str) -> str:
    return re.sub(r"[\\^~#$%&_{}]", lambda sign: _SPECIAL.get(sign[0], f"\\{sign[0]}"), text)
