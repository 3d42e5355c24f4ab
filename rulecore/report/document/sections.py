"""A sketch of each section, and its properties alone and with plating."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from rulecore.report.document.items import UNKNOWN, Item, Reading, own_words, used, with_remarks
from rulecore.report.document.model import (
    Block,
    Content,
    Span,
    beside,
    column_heading,
    paragraph,
    sketch,
    table,
)
from rulecore.report.drawings.model import Sheet
from rulecore.report.drawings.profile import Profile, profile_sheet
from rulecore.report.drawings.svg import to_svg

_ROW, _GUTTER, _MOST_IN_A_ROW = 178, 4, 5  # mm, mm, sketches
_UNITS = {"mm": "millimetres", "in": "inches"}
_WITH_PLATING = {
    "neutral_axis": "Neutral axis",
    "inertia": "Inertia",
    "section_modulus": "Modulus",
}


def section_sketches(books: Sequence[Reading]) -> list[Block]:
    if not (sections := used(books, "section")):
        return []
    return [*_sketches(sections), *_properties(sections, books)]


def _sketches(sections: Sequence[Item]) -> Iterator[Block]:
    unit = sections[0].unit("height")
    yield paragraph(
        f"Dimensions are in {_UNITS.get(unit, unit)}, and t is the thickness of a wall. Each "
        "sketch has its own scale, and only indicates the plating."
    )
    sheets, cells = [section_sheet(section) for section in sections], []
    for section, sheet in zip(sections, sheets, strict=True):
        described = f"Section {section.id}"
        picture = paragraph(Span("Its shape is not given.", "faint"))
        if sheet:
            picture = sketch(to_svg(sheet, described), described)
        cells.append([paragraph(Span(section.id, "strong")), picture])
    widest = max((sheet.width for sheet in sheets if sheet), default=0)
    count = max(1, min(int((_ROW + _GUTTER) / (widest + _GUTTER)), _MOST_IN_A_ROW))
    for start in range(0, len(cells), count):
        row = cells[start : start + count]
        yield beside(*row, *([] for _ in range(count - len(row))))


def _properties(sections: Sequence[Item], books: Sequence[Reading]) -> list[Block]:
    first = sections[0]
    stiffeners = [_weakest(each, books) for each in sections]
    headings: list[Content] = [
        "Section",
        "Build",
        column_heading(Span("Area"), first.unit(_area_field(first))),
    ]
    rows: list[list[Content]] = [
        [Span(each.id, "strong"), _build(each, books), _area(each)] for each in sections
    ]
    if not (plated := [each for each in stiffeners if each]):
        return table(headings, rows, right=[2])
    unit, names = plated[0].unit, list(dict.fromkeys(each.book.name for each in plated))
    headings += ["Stiffener", column_heading(Span("Plating"), unit("attached_width"))]
    headings += [column_heading(Span(text), unit(name)) for name, text in _WITH_PLATING.items()]
    for cells_of_row, each in zip(rows, stiffeners, strict=True):
        if not each:
            cells_of_row += [UNKNOWN] * (2 + len(_WITH_PLATING))
            continue
        plating = f"{each.text('attached_width')}\u00a0×\u00a0{each.text('plating_thickness')}"
        name = with_remarks(Span(each.id), [each.book.name] if len(names) > 1 else [])
        cells_of_row += [name, plating, *map(each.text, _WITH_PLATING)]
    words = (
        "The area is that of the section alone. The other figures are those of its stiffener with "
        f"the least modulus, with the plating that {names[0] if len(names) == 1 else 'the book'} "
        "attaches. The neutral axis is from the plating's outer face. Inertia and modulus count "
        "every part as if it were of the flange's material."
    )
    return [paragraph(words), *table(headings, rows, right=[2, 4, 5, 6, 7])]


def section_sheet(section: Item) -> Sheet | None:
    number, shape = section.number, section.text("shape")
    has_flange = number("has_flange") == 1 and shape != "bulb-flat"
    profile = Profile(
        shape,
        height=number("depth_above_plating" if shape == "bulb-flat" else "height"),
        web=number("web_thickness"),
        flange_width=number("flange_width") if has_flange else math.nan,
        flange=number("flange_thickness") if has_flange else math.nan,
        base_width=number("base_width"),
        bonding_width=number("bonding_width"),
    )
    if shape in ("", "tabulated") or not profile.height > 0:
        return None
    return profile_sheet(profile, lambda length: section.worded("height", length))


def _build(section: Item, books: Sequence[Reading]) -> Content:
    shape, web, crown = map(section.text, ("shape", "laminate", "flange_laminate"))
    words = shape or UNKNOWN
    if web:
        words += f", laminate {web}" if crown in ("", web) else f", webs {web}, flange {crown}"
    elif materials := dict.fromkeys(s.text("material") for s in _stiffeners(section)):
        words = ", ".join(filter(None, [words, *materials]))
    if section.number("is_rolled_bulb") == 1:
        flange = f"{section.text('flange_width')} × {section.quantity('flange_thickness')}"
        words += f"; taken as an angle with a flange of {flange}"
    drawn = {"height", "web_thickness"} if section_sheet(section) else set()
    if drawn and shape != "bulb-flat":
        drawn |= {"flange_width", "flange_thickness"}
    if drawn and shape == "top-hat":
        drawn.add("base_width")
    shown = {"shape", "laminate", "flange_laminate", "area"}
    shown |= {
        field.name
        for field, raw, _ in section.given()
        if field.name in drawn and math.isclose(raw, section.number(field.name))
    }
    others = section.others(books, shown, titled=False)
    stated = [f"Stated: {'; '.join(others)}"] if others else []
    return with_remarks(Span(words), [*stated, *own_words(section.member.fields)])


def _area(section: Item) -> str:
    walls = section.number("web_area") + section.number("flange_area")
    return section.text("area") or section.worded(_area_field(section), walls) or UNKNOWN


def _area_field(section: Item) -> str:
    """Early versions of the library have no `area`."""
    return "area" if section.symbol("area") else "web_area"


def _stiffeners(section: Item) -> list[Item]:
    every = section.book.items("stiffener").values()
    return [each for each in every if each.number("section") == section.row]


def _weakest(section: Item, books: Sequence[Reading]) -> Item | None:
    """Under the first book that attaches plating to it."""
    for seen in section.under(books):
        if known := [each for each in _stiffeners(seen) if each.number("section_modulus") > 0]:
            return min(known, key=lambda each: each.number("section_modulus"))
    return None
