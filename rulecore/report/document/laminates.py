"""A schedule for each laminate, with its plies as the designer wrote them."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from rulecore.design.members import list_items
from rulecore.report.document.items import UNKNOWN, Item, Reading, own_words, used, with_remarks
from rulecore.report.document.model import (
    Block,
    Content,
    Line,
    Span,
    beside,
    column_heading,
    heading,
    paragraph,
    sketch,
    table,
)
from rulecore.report.drawings.model import Sheet
from rulecore.report.drawings.stack import Layer, stack_sheet
from rulecore.report.drawings.svg import to_svg
from rulecore.source.nodes import Node

_ASSUMED, _CONVERTED = "*", "‡"
_MARKS = {
    _ASSUMED: "is assumed by the book",
    _CONVERTED: "is the book's figure where the design states a volume share or a thickness",
}
_WIDTHS = (22, 7, 46, 15, 11, 19, 14, 18)
_MOST_BESIDE = 40  # lines of a schedule that is kept on one page with its picture


def laminate_schedules(books: Sequence[Reading]) -> list[Block]:
    if not (laminates := used(books, "laminate")):
        return []
    first = laminates[0].book
    words = (
        "Plies run from the outside in, numbered as in the results. Weight and thickness are those "
        f"of one ply, and fibre content is by mass. Thicknesses and masses are by {first.name}."
    )
    marks = {_mark(ply) for each in laminates for ply in each.book.plies(each.id)}
    words += "".join(f" A content marked {m} {said}." for m, said in _MARKS.items() if m in marks)
    alike: dict[str, tuple[list[str], list[Block]]] = {}
    for laminate in laminates:
        schedule = _schedule(laminate, books)
        alike.setdefault(repr(schedule), ([], schedule))[0].append(laminate.id)
    blocks = [paragraph(words)]
    for names, schedule in alike.values():
        title = f"Laminate {names[0]}" if len(names) == 1 else f"Laminates {', '.join(names)}"
        blocks += [heading(3, title), *schedule]
    return blocks + _under_other_books(laminates, books)


@dataclass
class _Written:
    """A ply or a `repeat`, with every position in the stack that it fills."""

    node: Node
    positions: list[int] = field(default_factory=list)


def _as_written(plies: Node, starts: Sequence[int]) -> Iterator[_Written]:
    """`starts` has the first position of each time that this list is laid."""
    offset = 0
    for node in plies.items:
        size = len(list_items("plies", Node("list", node.source, items=(node,))))
        if size:
            yield _Written(node, [start + offset + i for start in starts for i in range(size)])
            if "repeat" in node:
                once = len(list_items("plies", node["plies"]))
                again = [start + offset + i for start in starts for i in range(0, size, once)]
                yield from _as_written(node["plies"], again)
        offset += size


def _numbers(positions: Sequence[int], letter: str = "") -> str:
    """Neighbours as a range, and a long series by its start and its end."""
    runs: list[list[int]] = []
    for position in positions:
        if runs and not letter and runs[-1][-1] == position - 1:
            runs[-1][1:] = [position]
        else:
            runs.append([position])
    texts = ["–".join(f"{position}{letter}" for position in run) for run in runs]
    return ", ".join(texts) if len(texts) <= 3 else f"{texts[0]}, {texts[1]} … {texts[-1]}"


def _schedule(laminate: Item, books: Sequence[Reading]) -> list[Block]:
    plies, fields = laminate.book.plies(laminate.id), laminate.member.fields
    about = table([""], [[_about(laminate, books)]], widths=[1])
    if not plies or not fields:
        return about
    at: dict[int, list[Item]] = {}
    for ply in plies:
        at.setdefault(ply.position, []).append(ply)
    # Early versions of the library do not keep positions, but nor do they split a ply.
    at = dict(enumerate(at.values(), 1))
    rows: list[list[Content]] = []
    for written in _as_written(fields["plies"], [1]):
        if "repeat" in written.node:
            lead = f"{_numbers(written.positions)}: {_folded(written.node)}"
            rows.append([with_remarks(Span(lead), own_words(written.node))])
        else:
            rows += _ply_rows(at[written.positions[0]], written.positions, books)
    unit = next((ply for ply in plies if ply.entity == "ply"), plies[0]).unit
    headings: list[Content] = [
        "Ply",
        "No.",
        "Fabric or core",
        "Fibre",
        column_heading(Span("Angle"), unit("angle")),
        column_heading(Span("Dry weight"), unit("weight")),
        "Fibre content",
        column_heading(Span("Thickness"), unit("layer_thickness")),
    ]
    schedule = table(headings, rows, right=[1, 4, 5, 6, 7], widths=_WIDTHS)
    described = "The stack of plies"
    picture = sketch(to_svg(stack_of(plies), described), described)
    cells = (max(sum(len(s.text) for s in cell) for cell in row) for row in schedule[0].rows)
    if sum(1 + length // 30 for length in cells) > _MOST_BESIDE:
        return [picture, *schedule, *about]
    return [beside([*schedule, *about], [picture], widths=[5, 1])]


def stack_of(plies: Sequence[Item]) -> Sheet:
    return stack_sheet([Layer(_name(p), _fabric(p), p.number(_thickness(p))) for p in plies])


def _folded(node: Node) -> str:
    if "repeat" in node:
        inside = " + ".join(map(_folded, node["plies"].items))
        return f"{node.text_of('repeat')} × ({inside})"
    name = node.text_of("fabric") or node.text_of("core") or "core"
    return f"{node.text_of('count')} × {name}" if "count" in node else name


def _name(ply: Item) -> str:
    return ply.id.rpartition("/")[2]


def _fabric(ply: Item) -> str:
    if ply.entity != "ply":
        return "bulker" if ply.number("is_bulker") == 1 else "gelcoat"
    return "core" if ply.number("is_core") == 1 else ply.text("fabric")


def _is_fabric(ply: Item) -> bool:
    return ply.entity == "ply" and _fabric(ply) != "core"


def _thickness(ply: Item) -> str:
    return "layer_thickness" if ply.entity == "ply" else "thickness"


def _mark(ply: Item) -> str:
    """Of a fibre content that is not the one that the design states."""
    taken = ply.number("layer_fibre_content")
    if not taken > 0:
        return ""
    if ply.text("content_from") in ("volume", "laminate-volume", "thickness"):
        return _CONVERTED
    return "" if math.isclose(taken, ply.number("fibre_content"), rel_tol=1e-6) else _ASSUMED


def _ply_rows(
    layers: Sequence[Item], positions: Sequence[int], books: Sequence[Reading]
) -> Iterator[list[Content]]:
    """A row for each layer of one ply. What they have in common is said once."""
    said: set[str] = set()
    for ply in layers:
        letter = _name(ply).removeprefix(str(positions[0]))
        numbers = _name(ply) if "id" in ply.member.label else _numbers(positions, letter)
        remarks = [remark for remark in _remarks(ply, books) if remark not in said]
        said.update(remarks)
        figures = ["", "", "", ""]
        if _is_fabric(ply):
            content = ply.number("layer_fibre_content")
            figures = [
                ply.text("fibre"),
                "" if _fabric(ply) == "mat" and not ply.number("angle") else ply.text("angle"),
                ply.text("weight") or UNKNOWN,
                f"{_mark(ply)}{content:.3f}".removesuffix("0") if content > 0 else UNKNOWN,
            ]
        thickness = ply.text(_thickness(ply), 3 if _is_fabric(ply) else 4) or UNKNOWN
        what = with_remarks(Span(_what(ply)), remarks)
        yield [numbers, str(len(positions)), what, *figures, thickness]


def _what(ply: Item) -> str:
    fabric, written = _fabric(ply), ply.member.label.get("fabric")
    if core := ply.text("core"):
        return f"{fabric}: {core}, {ply.quantity('density')}"
    is_part = written and ply.member.fields and ply.member.fields.get("fabric") is not written
    return f"{written.text.strip()}: {fabric}" if written and is_part else fabric or UNKNOWN


def _remarks(ply: Item, books: Sequence[Reading]) -> list[str]:
    """A stated figure is left out only where the row shows that very figure."""
    columns = {"thickness": _thickness(ply)}
    if _is_fabric(ply):
        columns = {"weight": "weight", "angle": "angle", "fibre_content": "layer_fibre_content"}
    if ply.text("core"):
        columns["density"] = "density"
    shown = {"fabric", "core", *(["fibre"] if _is_fabric(ply) else [])}
    for given, raw, _ in ply.given():
        if math.isclose(raw, ply.number(columns.get(given.name, "")), rel_tol=1e-6):
            shown.add(given.name)
    others = ply.others(books, shown, titled=False)
    stated = [f"Stated: {'; '.join(others)}"] if others else []
    return [*stated, *own_words(ply.member.fields)]


def _about(laminate: Item, books: Sequence[Reading]) -> Line:
    quantity = laminate.quantity
    line = [Span(f"Thickness {quantity('thickness')}", "strong")]
    if laminate.number("has_coats") == 1:
        line.append(Span(f", or {quantity('thickness_with_coats')} with gelcoats and bulkers"))
    line.append(
        Span(f". Dry fibre {quantity('fibre_mass')}. Cured mass {quantity('mass_per_area')}.")
    )
    if laminate.number("is_sandwich") == 1:
        outer, inner = (
            f"{quantity(f'{skin}_skin', 3)} with {quantity(f'{skin}_fibre_mass')} of fibre"
            for skin in ("outer", "inner")
        )
        line.append(Span(f"\nOuter skin {outer}; inner skin {inner}."))
    is_stated = any(given.name == "process" for given, _, _ in laminate.given())
    process = laminate.text("process") + ("" if is_stated else " (assumed)")
    line.append(Span(f"\nResin: {laminate.text('resin') or 'not stated'}. Process: {process}."))
    others = laminate.others(books, ("resin", "process", "fibre"), titled=True)
    line += [Span(f" {other}.") for other in others]
    return line + [Span(f"\n{words}") for words in own_words(laminate.member.fields)]


def _under_other_books(laminates: Sequence[Item], books: Sequence[Reading]) -> list[Block]:
    totals = {
        "thickness": "Thickness",
        "outer_skin": "Outer skin",
        "inner_skin": "Inner skin",
        "mass_per_area": "Cured mass",
    }
    rows: list[list[Content]] = []
    for laminate in laminates:
        alike: dict[tuple[str, ...], list[str]] = {}
        for seen in (laminate, *laminate.under(books)):
            figures = tuple(seen.text(name, 3 if "skin" in name else 4) for name in totals)
            alike.setdefault(figures, []).append(seen.book.name)
        for i, (figures, names) in enumerate(list(alike.items())[1:]):
            lead = Span(laminate.id, "strong") if i == 0 else ""
            rows.append([lead, ", ".join(names), figures[0] or UNKNOWN, *figures[1:]])
    headings = [
        column_heading(Span(text), laminates[0].unit(name)) for name, text in totals.items()
    ]
    found = table(["Laminate", "Books", *headings], rows, right=range(2, 6))
    return [heading(3, "Totals that differ under the other books"), *found] if found else []
