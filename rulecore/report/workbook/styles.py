"""How cells look, and what each look means."""

from __future__ import annotations

from typing import Any

from rulecore.report.workbook.formulas import DASH, text_literal

Styles = dict[str, Any]

_HEADING = {"bold": True, "bg_color": "#E8ECF1", "valign": "top"}
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 16},
    "band": {"bold": True, "bg_color": "#33475B", "font_color": "#FFFFFF"},
    "heading": _HEADING,
    "symbol": {**_HEADING, "text_wrap": True},
    "about": {"bg_color": "#E8ECF1", "text_wrap": True, "valign": "top", "font_size": 9},
    "prose": {"text_wrap": True, "valign": "top"},
    "plain": {},
    "figure": {"num_format": "0.00", "align": "left", "valign": "top"},
    "text": {"indent": 1},
    "verdict": {"bold": True, "font_size": 13, "valign": "top"},
    "input": {"bg_color": "#FFF6CC", "font_color": "#0000C0", "align": "right"},
    "formula": {"align": "right"},
    "ratio": {"num_format": "0.000", "align": "right"},
    "fixed": {"bg_color": "#F4D6F0", "italic": True, "align": "right"},
    "absent": {"font_color": "#909090"},
    "passing": {"font_color": "#1B6E2D"},
    "failing": {"font_color": "#B00020", "bg_color": "#FBE3E6", "bold": True},
    "open": {"font_color": "#8A4B00", "bg_color": "#FFE2B8", "bold": True},
}
_WORDS = {
    "absent": (DASH, "not-applicable"),
    "passing": ("pass",),
    "failing": ("fail",),
    "open": ("incomplete", "error", "missing-input", "out-of-scope", "unchecked"),
}
LEGEND = {
    ("input", "input"): "An input, a default or an override. Change it, and the results follow.",
    ("formula", "formula"): "A live formula, in m, kg, s and rad. Its result is in its own unit.",
    ("fixed", "fixed"): "A link, or a result that no formula can give. It is void once what it "
    "rests on changes.",
    ("formula", DASH): "It does not apply to this member, is outside the book, or lacks an input "
    "and no check needs it.",
    ("open", "an error"): "An input is missing, or a rule gives no value. No check that needs it "
    "can pass.",
}


def add_styles(book: Any) -> Styles:
    return {name: book.add_format(style) for name, style in _STYLES.items()}


def colour_verdicts(sheet: Any, styles: Styles, rows: int, columns: int) -> None:
    area = (0, 0, rows - 1, columns - 1)
    sheet.conditional_format(*area, {"type": "errors", "format": styles["open"]})
    for style, words in _WORDS.items():
        tests = ",".join(f"A1={text_literal(word)}" for word in words)
        rule = {"type": "formula", "criteria": f"=OR({tests})", "format": styles[style]}
        sheet.conditional_format(*area, rule)
