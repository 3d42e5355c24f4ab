"""A comparison of books, for a terminal."""

from __future__ import annotations

import string
from collections.abc import Sequence

from rulecore.errors import refusal, suggest
from rulecore.report.terminal.page import Cell, Page, Screen, status_cell
from rulecore.report.wording import figure, member_text, missing_text, utilisation_text, with_case
from rulecore.studies.compare import BookSummary, Comparison, Measure, Standing, by_member

_FIGURE_WIDTH = 4
_MATRIX_CELL_WIDTH = _FIGURE_WIDTH + 4


def comparison_text(comparison: Comparison, screen: Screen, of: str | None) -> str:
    page = Page(screen)
    page.line((comparison.design, "bold"))
    groups = by_member(comparison)
    if of is not None:
        ids = [rivals[0].member or rivals[0].entity for rivals in groups]
        if of not in ids:
            raise refusal(f"no member `{of}` is compared", suggest(of, ids))
        groups = [rivals for rivals, member in zip(groups, ids, strict=True) if member == of]
    for rivals in groups:
        _member(page, rivals, comparison.measures)
    if of is None:
        for measure in comparison.measures:
            if measure.is_least:
                _matrix(page, comparison, measure, screen)
        _books(page, comparison)
    page.gap()
    page.line("* strictest book   ! fails   ~ provisional: it rests on an unconfirmed rule")
    is_provisional = any(book.provisional for book in comparison.rulesets)
    page.line("Verdict on the whole design: ", status_cell(comparison.verdict, is_provisional))
    return page.text()


def _status(status: str, provisional: bool) -> Cell:
    return status_cell(status, provisional, mark=" ~")


def _member(page: Page, rivals: list[Standing], measures: Sequence[Measure]) -> None:
    present = [m for m in measures if any(s.values.get(m.name) is not None for s in rivals)]
    # The load, and the least that passes; JSON and CSV hold every common name.
    shown = [m for m in present if not m.is_least][:1] + [m for m in present if m.is_least]
    page.gap()
    page.line(
        (member_text(rivals[0].entity, rivals[0].member), "bold"),
        ("".join(f"; {m.unit}: {m.title.lower()}" for m in shown), "dim"),
    )
    units = [measure.unit for measure in shown]
    page.table(
        ["book", *units[:1], "governing check", "clause", "util.", *units[1:], "status"],
        [
            [
                f"{standing.ruleset} *" if standing.strictest else standing.ruleset,
                *(figure(standing.values.get(m.name)) for m in shown[:1]),
                *(
                    [with_case(standing.check, standing.case), standing.clause]
                    if standing.status in ("pass", "fail")
                    else ["", ""]
                ),
                utilisation_text(standing.utilisation, standing.status),
                *(figure(standing.values.get(m.name)) for m in shown[1:]),
                _status(standing.status, standing.provisional),
            ]
            for standing in rivals
        ],
        right=[*units, "util."],
        indent=2,
    )


def _letter(position: int) -> str:
    return string.ascii_uppercase[position % 26] + str(position // 26 or "")


def _matrix(page: Page, comparison: Comparison, measure: Measure, screen: Screen) -> None:
    labels = [book.ruleset for book in comparison.rulesets]
    groups = [g for g in by_member(comparison) if any(measure.name in s.values for s in g)]
    if not groups:
        return
    page.gap()
    page.line((f"{measure.title}, {measure.unit}", "bold"), " (books as lettered below)")
    name_width = max(len(rivals[0].member or "") for rivals in groups) + 2
    per_table = max(1, (screen.width - name_width) // _MATRIX_CELL_WIDTH)
    for start in range(0, len(labels), per_table):
        positions = range(start, min(start + per_table, len(labels)))
        headings = [_letter(i).rjust(_FIGURE_WIDTH) for i in positions]
        rows: list[list[Cell]] = []
        for rivals in groups:
            found = {standing.ruleset: standing for standing in rivals}
            cells = (_matrix_cell(found.get(labels[i]), measure) for i in positions)
            rows.append([rivals[0].member or rivals[0].entity, *cells])
        page.table(["", *headings], rows)


def _matrix_cell(standing: Standing | None, measure: Measure) -> Cell:
    if not standing:
        return "-".rjust(_FIGURE_WIDTH)
    digits = figure(standing.values.get(measure.name)) or "-"
    text = digits.rjust(_FIGURE_WIDTH)
    if standing.strictest:
        text += "*"
    if standing.status == "fail":
        return f"{text}!", "red"
    return text, ""


def _books(page: Page, comparison: Comparison) -> None:
    books = comparison.rulesets
    shown = [m for m in comparison.measures if any(m.name in book.values for book in books)]
    page.gap()
    page.line(("Books", "bold"), ("".join(f"; {m.unit}: {m.title}" for m in shown), "dim"))
    counts = ["pass", "fail", "undecided", "strictest"]
    page.table(
        ["", "book", *(measure.unit for measure in shown), *counts, "verdict"],
        [
            [
                _letter(position),
                book.ruleset,
                *(figure(book.values.get(measure.name)) for measure in shown),
                *(str(count) for count in _counts(book)),
                _status(book.verdict, book.provisional),
            ]
            for position, book in enumerate(books)
        ],
        right=[*(measure.unit for measure in shown), *counts],
    )
    for book in books:
        errors = (
            s.reason
            for s in comparison.members
            if s.ruleset == book.ruleset and s.status == "error"
        )
        lacks = [
            *(f"out of scope: {reason}" for reason in book.basis.out_of_scope),
            *(f"missing input: {missing_text(missing)}" for missing in book.basis.missing),
            *(f"it has no check for the {key}" for key in book.basis.left_to_others),
            *(f"error: {reason}" for reason in dict.fromkeys(errors)),
            *(
                f"overridden: {a.name}: {a.reason}"
                for a in book.basis.assumptions
                if a.kind == "override"
            ),
            *book.basis.notices,
        ]
        page.section(book.ruleset, lacks)
    page.gap()
    page.line(
        "`rulecore check -r BOOK` lists the defaults that a book used and what it leaves out."
    )


def _counts(book: BookSummary) -> list[int]:
    passed, failed = book.members.get("pass", 0), book.members.get("fail", 0)
    return [passed, failed, sum(book.members.values()) - passed - failed, book.strictest_for]
