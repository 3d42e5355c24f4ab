"""The metals, woods and cores that are used, and where each figure comes from."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from rulecore.design.members import collection_members
from rulecore.errors import Problems
from rulecore.report.document.items import Item, Reading, own_words, used, with_remarks
from rulecore.report.document.model import (
    Block,
    Content,
    Span,
    column_heading,
    paragraph,
    table,
)
from rulecore.ruleset.model import Citation
from rulecore.solver.values import citations
from rulecore.source.nodes import Node
from rulecore.words import match_word

_HEADINGS = {
    "density": "Density",
    "yield_strength": "Yield strength",
    "tensile_strength": "Tensile strength",
    "welded_yield_strength": "Welded yield",
    "welded_tensile_strength": "Welded tensile",
    "flexural_strength": "Flexural strength",
    "compressive_strength": "Compressive strength",
    "shear_strength": "Shear strength",
    "modulus": "Modulus",
    "shear_modulus": "Shear modulus",
}
_OF_CORE = ("compressive_strength", "shear_strength", "modulus", "shear_modulus")
_STATED = "stated in the design"
_Figures = dict[str, tuple[str, str]]  # by field: the figure and its origin


def material_tables(books: Sequence[Reading], design: Node) -> list[Block]:
    materials = [
        (material, [(seen.book, _own_figures(seen)) for seen in material.under(books)])
        for material in used(books, "material")
    ]
    plies = {
        (ply.text("core"), ply.text("density")): ply
        for ply in reversed(used(books, "ply"))
        if ply.text("core")
    }
    cores = [
        (_core_of(ply), [(seen.book, _core_figures(seen, books)) for seen in ply.under(books)])
        for ply in reversed(plies.values())
    ]
    in_plies = {core.id for core, _ in cores}
    bulkers = [core for core in used(books, "core") if core.id not in in_plies]
    cores += [(core, [(core.book, _own_figures(core))]) for core in bulkers]
    blocks = [*_table("Metal or wood", materials, books), *_table("Core", cores, books)]
    if blocks:
        words = (
            "Strengths and moduli as they are given to the books. A book may derive its own from "
            "the density, or set limits on them."
        )
        blocks.insert(0, paragraph(words))
    return blocks + table(["The design's own", "As stated"], _own_rows(books, design))


def _cited(citation: Citation) -> str:
    caveat = f" ({citation.word})" if citation.evidence == "unconfirmed" else ""
    return (citation.source or citation.clause or "the catalogue") + caveat


def _own_figures(item: Item) -> _Figures:
    figures = {}
    for name in _HEADINGS:
        if (field := item.symbol(name)) and (text := item.text(name, 5 if _is_metric(item) else 4)):
            cited = item.book.evaluation.columns.stated[field].catalogued.get(item.row)
            figures[name] = text, _cited(cited) if cited else _STATED
    return figures


def _is_metric(item: Item) -> bool:
    return item.book.evaluation.units == "metric"


def _core_of(ply: Item) -> Item:
    return ply.book.items("core")[ply.text("core")]


def _core_figures(ply: Item, books: Sequence[Reading]) -> _Figures:
    figures = _own_figures(_core_of(ply))
    if density := ply.text("density"):
        figures.setdefault("density", (density, _STATED))
    for name in (name for name in _OF_CORE if name not in figures):
        typical = ply.symbol(f"typical_{name}")
        if typical and ply.text(typical.name) and any(_reads(b, typical.name) for b in books):
            cited = citations(ply.book.evaluation, typical).get(ply.row, typical.citation)
            origin = f"typical of its kind, {_cited(cited)}"
            if ply.number("fitted_density") < ply.number("density"):
                origin += ", for the densest core there (stand-in)"
            figures[name] = ply.text(typical.name, 3), origin
    return figures


def _reads(book: Reading, name: str) -> bool:
    return book.symbols.get(("ply", name)) in book.run.used_by_checks


def _table(
    title: str,
    items: Sequence[tuple[Item, list[tuple[Reading, _Figures]]]],
    books: Sequence[Reading],
) -> list[Block]:
    """A row for each set of figures that the books have of an item."""
    if not items:
        return []
    rows: list[list[Content]] = []
    for item, by_book in items:
        alike: dict[tuple[str, ...], list[tuple[Reading, _Figures]]] = {}
        for book, figures in by_book:
            cells = tuple(figures.get(name, ("", ""))[0] for name in _HEADINGS)
            alike.setdefault(cells, []).append((book, figures))
        kind = item.text("kind")
        remarks = [] if kind in item.id else [kind]
        remarks += item.others(books, ("kind", *_HEADINGS), titled=False)
        remarks = [", ".join(remarks)] if remarks else []
        for i, (cells, group) in enumerate(alike.items()):
            origin = _origin(group[0][1])
            if len(alike) > 1:
                origin = f"Under {', '.join(book.name for book, _ in group)}. {origin}"
            lead = with_remarks(Span(item.id, "strong"), remarks) if i == 0 else ""
            words = own_words(item.member.fields) if i == 0 else []
            rows.append([lead, *cells, [Span("\n".join(filter(None, [origin, *words])))]])
    unit = items[0][0].unit
    headings = [
        column_heading(Span(text.replace(" ", "\n")), unit(name))
        for name, text in _HEADINGS.items()
    ]
    return table([title, *headings, "Origin"], rows, right=range(1, len(headings) + 1))


def _origin(figures: Mapping[str, tuple[str, str]]) -> str:
    """That of most figures goes last, for the rest."""
    names: dict[str, list[str]] = {}
    for name, (_, origin) in figures.items():
        names.setdefault(origin, []).append(_HEADINGS[name].lower())
    origins = sorted(names, key=lambda origin: len(names[origin]))
    parts = [f"{', '.join(names[origin])}: {origin}" for origin in origins[:-1]]
    parts += [f"the rest: {origin}" if parts else origin for origin in origins[-1:]]
    return " ".join(f"{part[0].upper()}{part[1:]}." for part in parts)


def _own_rows(books: Sequence[Reading], design: Node) -> Iterator[list[Content]]:
    """Fibres, resins and fabrics. The schedules already show a fabric's layers."""
    for item in (*used(books, "fibre"), *used(books, "resin")):
        if item.member.fields:
            lines = [
                "; ".join(item.others(books, (), titled=False)),
                *own_words(item.member.fields),
            ]
            yield [Span(f"{item.entity} {item.id}", "strong"), "\n".join(filter(None, lines))]
    if not books or "fabrics" not in design:
        return
    fabrics = {m.id or "": m for m in collection_members("fabrics", design["fabrics"], Problems())}
    plies = (*used(books, "ply"), *used(books, "laminate_coat"))
    laid = {match_word(ply.member.label.text_of("fabric"), fabrics) for ply in plies}
    for name, fabric in fabrics.items():
        if name in laid and (words := own_words(fabric.fields)):
            yield [Span(f"fabric {name}", "strong"), "\n".join(words)]
