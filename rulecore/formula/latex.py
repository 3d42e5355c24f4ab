"""A formula as LaTeX, in the author's order and with the author's brackets."""

from __future__ import annotations

import re

from rulecore.formula.layout import GREEK, Box, Typesetter
from rulecore.formula.tree import Expr

# LaTeX has no command for a Greek capital that looks like a Latin one.
_LIKE_LATIN = dict(zip("ΑΒΕΖΗΙΚΜΝΡΤΧ", "ABEZHIKMNPTX", strict=True))
_LETTERS = {letter: f"\\{name}" for name, letter in GREEK.items()} | _LIKE_LATIN
_SIGNS = {
    "·": r"\cdot", "×": r"\times", "−": "-", "≤": r"\le", "≥": r"\ge", "≠": r"\ne",
    "∈": r"\in", "∉": r"\notin", "∑": r"\sum", "∃": r"\exists", "∀": r"\forall",
}  # fmt: skip
_SPECIAL = {
    "\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}",
    "“": "``", "”": "''", "·": r"\textperiodcentered{}",
}  # fmt: skip
_PATTERNS = {
    "space": r"\,",
    "fraction": r"\frac{{{0}}}{{{1}}}",
    "power": "{{{0}}}^{{{1}}}",
    "index": "{0}_{{{1}}}",
    "under": "{0}_{{{1}}}",
    "root": r"\sqrt{{{0}}}",
    "cube-root": r"\sqrt[3]{{{0}}}",
    "brackets": r"\left({0}\right)",
    "bars": r"\left|{0}\right|",
    "braces": r"\left\{{{0}\right\}}",
}


def to_latex(expr: Expr) -> str:
    return _latex(Typesetter().box(expr))


def _latex(box: Box) -> str:
    parts = [_latex(part) for part in box.parts]
    match box.kind:
        case "row":
            return " ".join(parts)
        case "letter":
            return _LETTERS.get(
                box.text, box.text if len(box.text) == 1 else rf"\mathit{{{box.text}}}"
            )
        case "word":
            escaped = re.sub(
                r"[\\^~#$%&_{}“”·]", lambda m: _SPECIAL.get(m[0], f"\\{m[0]}"), box.text
            )
            return rf"\text{{{escaped}}}"
        case "number" | "sign":
            return _SIGNS.get(box.text, box.text.replace("−", "-"))
    return _PATTERNS[box.kind].format(*parts)
