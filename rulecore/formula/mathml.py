"""Boxes as MathML, which browsers typeset with no script and no download."""

from __future__ import annotations

from html import escape

from rulecore.formula.layout import Box

_ELEMENTS = {
    "row": "mrow",
    "fraction": "mfrac",
    "power": "msup",
    "index": "msub",
    "under": "munder",
    "root": "msqrt",
}
_FENCES = {"brackets": "()", "bars": "||", "braces": "{}"}


def to_mathml(box: Box) -> str:
    # The empty start makes a piece that opens with a sign keep that sign's spacing.
    start = "<mrow></mrow>" if box.parts and box.parts[0].kind == "sign" else ""
    inner = (
        "".join(_element(part, box.link) for part in box.parts)
        if box.kind == "row"
        else _element(box, "")
    )
    return f'<math displaystyle="true">{start}{inner}</math>'


def _element(box: Box, link: str) -> str:
    link = box.link or link
    inner = "".join(_element(part, link) for part in box.parts)
    match box.kind:
        case "letter" | "word" | "number":
            text = f"<i>{escape(box.text)}</i>" if box.kind == "letter" else escape(box.text)
            text = f'<a href="#{escape(link)}">{text}</a>' if link else text
            if box.kind == "number":
                return f"<mn>{text}</mn>"
            # Browsers take `mtext` for white space, and set a sign between two of them too tight.
            return f'<mi mathvariant="normal">{text}</mi>'
        case "sign":
            return f'<mo stretchy="false">{escape(box.text)}</mo>'
        case "space":
            return '<mspace width="0.2em"></mspace>'
        case "cube-root":
            return f"<mroot>{inner}<mn>3</mn></mroot>"
        case "brackets" | "bars" | "braces":
            opening, closing = _FENCES[box.kind][0], _FENCES[box.kind][1]
            return f"<mrow><mo>{opening}</mo>{inner}<mo>{closing}</mo></mrow>"
    return f"<{_ELEMENTS[box.kind]}>{inner}</{_ELEMENTS[box.kind]}>"
