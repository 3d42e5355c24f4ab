"""A row for each member: its size, build and load, and what is required against what is offered."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Mapping, Sequence

from rulecore.formula.quantities import format_quantity
from rulecore.formula.types import Amount, Choice
from rulecore.report.document.book import Book, in_words, quantity_text
from rulecore.report.document.model import (
    Block,
    Content,
    Line,
    Span,
    column_heading,
    paragraph,
    prose,
    section,
    status,
    table,
    unbroken,
)
from rulecore.report.wording import check_title, member_text
from rulecore.ruleset.model import Definition, Template
from rulecore.ruleset.presentation import PLACEHOLDER
from rulecore.solver.results import Check, MemberVerdict, Value
from rulecore.solver.values import value_text
from rulecore.words import in_runs

CHECK_HEADINGS = ["Check", "Required", "Offered", "Margin", "Clause"]
_READING = (
    "Each row gives the member's governing check, and any other that fails. Where a check limits a "
    "stress or a deflection, “required” is what the load causes and “offered” what is allowed. The "
    "margin is offered over required, less 1."
)
_FEW_CHECKS = 15
_MOST_DEFAULT_COLUMNS = 3
_GREATEST_MARGIN = 999  # per cent


def margin(check: Check, is_provisional: bool) -> Span:
    """Rounded down, so that a failure never reads as 0 %."""
    fails, words = check.status == "fail", []
    if check.utilisation and check.utilisation > 0:
        share = math.floor(round(100 / check.utilisation - 100, 6))
        share = min(share, -1) if fails else max(share, 0)
        words.append(f">{_GREATEST_MARGIN} %" if share > _GREATEST_MARGIN else f"{share:+d} %")
    elif not fails:
        words.append("met")
    text = " ".join([*(["FAIL"] if fails else []), *words]) + ("†" if is_provisional else "")
    return Span(text.replace("-", "−").replace(" ", "\u00a0"), "fail" if fails else "pass")


def check_cells(check: Check, member: str | None, is_provisional: bool = False) -> list[Content]:
    """The cells under CHECK_HEADINGS, in a row of `member`."""
    sides = (
        "" if s is None else quantity_text(s, check.unit) for s in (check.demand, check.capacity)
    )
    outcome = margin(check, is_provisional or check.provisional)
    return [prose(check_title(check, member)), *sides, outcome, unbroken(check.clause)]


class _Column:
    """One declared column. Where all its figures have one unit, the heading has it."""

    def __init__(self, book: Book, heading: str, templates: Sequence[Template]) -> None:
        self._templates = templates
        symbols = dict.fromkeys(s for template in templates for s in template.symbols.values())
        self._values = {symbol: book.values(symbol) for symbol in symbols}
        units = {book.run.evaluation.shown(symbol.unit).text for symbol in symbols}
        self.is_figures = len(units) == 1 and all(isinstance(s.type, Amount) for s in symbols)
        self.heading = column_heading(Span(heading), units.pop() if self.is_figures else "")

    def cell(self, row: int) -> str:
        for template in self._templates:
            values = {name: self._values[s][row] for name, s in template.symbols.items()}
            if all(value.value is not None and value.status == "ok" for value in values.values()):
                return self._filled(template.text, values)
        return ""

    def _filled(self, text: str, values: Mapping[str, Value]) -> str:
        filled = PLACEHOLDER.sub(lambda found: self._text(values[found[1]]), text)
        return filled.replace(" ", "\u00a0") if self.is_figures else filled

    def _text(self, value: Value) -> str:
        if not isinstance(value.value, float):
            return value_text(value.value, "")
        digits = 4 if self.is_figures and abs(value.value) >= 1000 else 3
        if self.is_figures:
            return format_quantity(value.value, "", digits)
        return quantity_text(value.value, value.unit, digits)


def _columns(book: Book, entity: str) -> list[_Column]:
    """Where a ruleset declares none: the first figures that its members state, and common names."""
    declared: Mapping[str, Sequence[Template]] = book.ruleset.presentations[entity].columns
    if not declared and entity != book.ruleset.root:
        stated, own = book.run.evaluation.columns.stated, book.ruleset.definitions
        numbers = [d for d in own if d.entity == entity and isinstance(d.type, Amount)]
        fields = [d for d in numbers if d.is_field and stated[d].given.any()]
        shown = [*fields[:_MOST_DEFAULT_COLUMNS], *[d for d in numbers if d.kind == "common"][:1]]
        declared = {
            in_words(d.name).capitalize(): [Template("{value}", {"value": d})] for d in shown
        }
    return [_Column(book, heading, templates) for heading, templates in declared.items()]


def scantling_tables(book: Book, anchor: Callable[[MemberVerdict], str]) -> list[Block]:
    blocks: list[Block] = []
    for entity in book.checked_entities:
        lead = [] if blocks else [paragraph(Span(_READING, "faint"))]
        blocks += section(2, book.title_of(entity), [*lead, *_entity_table(book, entity, anchor)])
    return blocks


def _entity_table(book: Book, entity: str, anchor: Callable[[MemberVerdict], str]) -> list[Block]:
    members = sorted((m for m in book.members if m.entity == entity), key=lambda m: m._row)
    columns, is_short = _columns(book, entity), len(book.checks) <= _FEW_CHECKS
    rows: list[list[Content]] = []
    left_out: dict[str, list[str]] = {}
    for title, group in grouped(book, entity, members).items():
        judged = []
        for member in group:
            if is_short or any(check.is_decided for check in member.checks):
                judged.append(member)
            else:
                word = member.status if member.worst else "not checked"
                left_out.setdefault(word, []).append(member.member or entity)
        rows += [[Span(in_words(title).capitalize(), "strong")]] if title and judged else []
        for member in judged:
            name = Span(member.member or entity, "strong", link=anchor(member))
            lead: list[Content] = [name, *(column.cell(member._row) for column in columns)]
            for cells in _member_rows(member, is_short):
                rows.append([*lead, *cells])
                lead = [""] * len(lead)
    headings: list[Content] = [in_words(entity).capitalize(), *(c.heading for c in columns)]
    figures = [number for number, column in enumerate(columns, 1) if column.is_figures]
    right = [*figures, *range(len(headings) + 1, len(headings) + 4)]
    return [
        *table([*headings, *CHECK_HEADINGS], rows, right),
        *(
            paragraph(
                "No result (", status(word), "): ", member_text(entity, ", ".join(in_runs(names)))
            )
            for word, names in left_out.items()
        ),
    ]


def grouped(
    book: Book, entity: str, members: Sequence[MemberVerdict]
) -> dict[str, list[MemberVerdict]]:
    """By the declared choice, in the order of its words."""
    by: Definition | None = book.ruleset.presentations[entity].group_by
    if not by or not isinstance(by.type, Choice):
        return {"": list(members)}
    values = book.values(by)
    groups: dict[str, list[MemberVerdict]] = {word: [] for word in (*by.type.options, "not stated")}
    for member in members:
        groups[str(values[member._row].value or "not stated")].append(member)
    return {word: group for word, group in groups.items() if group}


def _member_rows(member: MemberVerdict, every_check: bool) -> list[list[Content]]:
    decided = [check for check in member.checks if check.is_decided]
    shown = (
        decided if every_check else [c for c in decided if c is decided[0] or c.status == "fail"]
    )
    # The member is provisional if any of its checks is, not only the governing one.
    is_provisional = member.provisional and not every_check
    rows = [check_cells(check, member.member, is_provisional) for check in shown]
    # A pass beside something undecided is not the member's verdict.
    undecided = Counter(check.status for check in member.checks if not check.is_decided)
    for word, count in undecided.items():
        rows.append(
            [f"Undecided: {count} of {len(member.checks)} checks", "", "", status(word), ""]
        )
    if not member.worst:
        rows.append([prose(member.reason), "", "", status("not checked"), ""])
    return rows


def checks_made(book: Book) -> list[Block]:
    """Each check once, with the member that comes nearest to failing it."""
    if len(book.checks) <= _FEW_CHECKS:
        return []
    owners = {check: member for member in book.members for check in member.checks}
    found: dict[tuple[str, str], list[Check]] = {}
    for check in (check for check in book.checks if check.is_decided):
        found.setdefault((check.entity, check.name), []).append(check)
    rows: list[list[Content]] = []
    for entity in book.checked_entities:
        kinds = (found.get((d.entity, d.name)) for d in book.ruleset.of_kind("check"))
        own = [checks for checks in kinds if checks and owners[checks[0]].entity == entity]
        rows += [[Span(book.title_of(entity), "strong")]] if own else []
        for checks in own:
            worst, failing = owners[checks[0]], sum(check.status == "fail" for check in checks)
            title, *cells = check_cells(checks[0], worst.member)
            count: Line = [
                Span(str(len(checks))),
                Span(f", {failing} fail" if failing else "", "fail"),
            ]
            rows.append([title, count, worst.member or "", *cells])
    headings = ["Check", "Made", "Worst", *CHECK_HEADINGS[1:]]
    return section(2, "Every check that was made", table(headings, rows, right=[3, 4, 5]))
