"""The parts of a document. They hold text, never markup."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import zip_longest
from typing import Literal

from rulecore.formula.layout import Box, lines

Style = Literal["", "strong", "faint", "name", "pass", "fail", "open"]
_STATUS_STYLES: dict[str, Style] = {"pass": "pass", "fail": "fail", "not-applicable": "faint"}
_UNIT_POWER = re.compile(r"(?<=[A-Za-z])[234](?![0-9.])")
_POWER_AFTER_FIGURE = re.compile(
    r"(?<=[0-9]) ((?:[A-Za-z]+/)?(?:mm|cm|m|s|in|ft)[234](?:/[a-z]+)?)\b"
)


@dataclass(frozen=True)
class Span:
    """Text, or mathematics in pieces between which a line may break."""

    text: str = ""
    style: Style = ""
    math: tuple[Box, ...] = ()
    link: str = ""
    anchor: str = ""


Line = list[Span]
Content = str | Span | Line


def as_line(content: Content) -> Line:
    if isinstance(content, str):
        return [Span(content)] if content else []
    return [content] if isinstance(content, Span) else content


def prose(text: str, style: Style = "") -> Line:
    """A ruleset's or the engine's own words, in which backquotes mark a name."""
    parts = re.split("`([^`]+)`", text)
    return [
        Span(part, "name") if i % 2 else Span(typeset(part), style)
        for i, part in enumerate(parts)
        if part
    ]


def math(box: Box, anchor: str = "") -> Span:
    return Span(math=tuple(lines(box)), anchor=anchor)


def unit_text(unit: str) -> str:
    """`N/mm2` as N/mm²."""
    return _UNIT_POWER.sub(lambda power: "²³⁴"[int(power[0]) - 2], unit).replace("*", "·")


def typeset(text: str) -> str:
    """A value with its unit, such as `54 N/mm2`, as it is printed."""
    return _POWER_AFTER_FIGURE.sub(lambda found: "\u00a0" + unit_text(found[1]), text)


def unbroken(clause: str) -> str:
    """So that no line ends between `Table` and its number."""
    return re.sub(r"(?<=[A-Za-z]) (?=[A-Z]?[0-9.])", "\u00a0", clause)


def column_heading(name: Span, unit: str) -> Line:
    second_line = f"\n{unit_text(unit)}" if unit else ""
    return [name, Span(second_line, "faint")]


def status(word: str, provisional: bool = False) -> Span:
    text = word.upper() if word == "fail" else word
    if provisional:
        text += ", provisional"
    return Span(text, _STATUS_STYLES.get(word, "open"))


@dataclass(frozen=True)
class Block:
    kind: Literal[
        "heading",
        "paragraph",
        "list",
        "table",
        "figure",
        "drawing",
        "sketch",
        "beside",
        "box",
        "fold",
        "step",
        "page-break",
        "contents",
    ]
    lines: list[Line] = field(default_factory=list)
    level: int = 0
    anchor: str = ""
    # A table has its headings in `lines`.
    rows: list[list[Line]] = field(default_factory=list)
    caption: Line = field(default_factory=list)
    widths: list[float] = field(default_factory=list)  # as shares of the page
    right: list[bool] = field(default_factory=list)
    is_form: bool = False
    svg: str = ""
    paper: str = ""  # of a drawing, which has a page to itself
    parts: list[list[Block]] = field(default_factory=list)  # of a block that holds others
    style: Style = ""  # of a box


def heading(level: int, text: str, anchor: str = "") -> Block:
    return Block("heading", [as_line(text)], level, anchor)


def paragraph(*parts: Content) -> Block:
    return Block("paragraph", [[span for part in parts for span in as_line(part)]])


def bullets(items: Iterable[str]) -> list[Block]:
    found = [prose(item) for item in items]
    return [Block("list", found)] if found else []


def table(
    headings: Sequence[Content],
    rows: Iterable[Sequence[Content]],
    right: Iterable[int] = (),
    is_form: bool = False,
    caption: Content = "",
    widths: Sequence[float] = (),
) -> list[Block]:
    """Columns that are empty in every row are left out, unless it is a form or has `widths`.

    A row of one cell in a wider table is a heading across it.
    """
    cells, to_right = [[as_line(cell) for cell in row] for row in rows], set(right)
    widths = [1.0] * len(headings) if is_form else widths
    whole = [row for row in cells if len(row) == len(headings)]
    kept = [i for i in range(len(headings)) if widths or any(row[i] for row in whole)]
    if not cells:
        return []
    return [
        Block(
            "table",
            [as_line(headings[i]) for i in kept] if any(headings) else [],
            rows=[[row[i] for i in kept] if len(row) > 1 else row for row in cells],
            right=[i in to_right for i in kept],
            is_form=is_form,
            caption=as_line(caption),
            widths=[width / sum(widths) for width in widths],
        )
    ]


def two_halves(
    rows: Sequence[Sequence[Content]], widths: Sequence[float], right: int | None = None
) -> list[Block]:
    """A narrow table with no headings, cut in the middle and set side by side."""
    middle, count = (len(rows) + 1) // 2, len(widths)
    blank: Sequence[Content] = [""] * count
    pairs = zip_longest(rows[:middle], rows[middle:], fillvalue=blank)
    return table(
        [""] * (2 * count + 1),
        ([*first, "", *second] for first, second in pairs),
        right=[] if right is None else [right, count + 1 + right],
        widths=[*widths, 0.2, *widths],
    )


def sketch(svg: str, description: str) -> Block:
    """A picture at the size that it states. `description` is for those who cannot see it."""
    return Block("sketch", [as_line(description)], svg=svg)


def beside(*parts: list[Block], widths: Sequence[float] = ()) -> Block:
    """Blocks side by side, kept on one page."""
    widths = widths or [1.0] * len(parts)
    return Block("beside", parts=list(parts), widths=[width / sum(widths) for width in widths])


def box(blocks: list[Block], style: Style) -> Block:
    return Block("box", parts=[blocks], style=style)


def fold(title: Block, blocks: list[Block]) -> Block:
    """A heading whose blocks a browser shows only when it is opened."""
    return replace(title, kind="fold", parts=[blocks])


def section(level: int, title: str, blocks: list[Block]) -> list[Block]:
    """A heading and its blocks, or nothing if there are none."""
    return [heading(level, title), *blocks] if blocks else []


@dataclass(frozen=True)
class Document:
    title: str
    subtitle: str
    footer: str
    blocks: list[Block]
    reference: str = ""  # the document's number and revision, for every page
