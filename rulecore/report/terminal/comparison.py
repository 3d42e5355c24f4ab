"""A comparison of books, for a terminal."""

from __future__ import annotations

from collections.abc import Sequence

from rulecore.errors import listing, refusal, suggest
from rulecore.report.terminal.matrix import matrix
from rulecore.report.terminal.page import Cell, Page, Screen, status_cell
from rulecore.report.wording import (
    MEMBERS_NAMED,
    NO_MINIMUM,
    NO_MINIMUM_MARK,
    blank_text,
    book_letter,
    figure,
    least_figure,
    member_text,
    missing_name,
    missing_text,
    utilisation_text,
    with_case,
)
from rulecore.studies.compare import BookSummary, Comparison, Measure, Standing, by_member


def comparison_text(comparison: Comparison, screen: Screen, of: str | None, full: bool) -> str:
    page = Page(screen)
    page.line((comparison.design, "bold"))
    groups = by_member(comparison)
    if of is None:
        matrix(page, comparison, screen.width, full)
        _books(page, comparison)
        _remarks(page, comparison, full)
    else:
        ids = [rivals[0].member or rivals[0].entity for rivals in groups]
        if of not in ids:
            raise refusal(f"no member `{of}` is compared", suggest(of, ids))
        groups = [rivals for rivals, member in zip(groups, ids, strict=True) if member == of]
    if full or of is not None:
        for rivals in groups:
            _member(page, rivals, comparison.measures)
    page.gap()
    page.line("* strictest book   ! fails   ~ provisional: it rests on an unconfirmed rule")
    if any(standing.has_minimum is False for rivals in groups for standing in rivals):
        page.line(f"{NO_MINIMUM_MARK} {NO_MINIMUM}")
    is_provisional = any(book.provisional for book in comparison.rulesets)
    page.line("Verdict on the whole design: ", status_cell(comparison.verdict, is_provisional))
    return page.text()


def _figure(standing: Standing, measure: Measure) -> str:
    value = standing.values.get(measure.name)
    return least_figure(value, standing.has_minimum) if measure.is_least else figure(value)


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
                *(_figure(standing, m) for m in shown[:1]),
                *(
                    [with_case(standing.check, standing.case), standing.clause]
                    if standing.status in ("pass", "fail")
                    else ["", ""]
                ),
                utilisation_text(standing.utilisation, standing.status),
                *(_figure(standing, m) for m in shown[1:]),
                _status(standing.status, standing.provisional),
            ]
            for standing in rivals
        ],
        right=[*units, "util."],
        indent=2,
    )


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
                book_letter(position),
                book.ruleset,
                *(figure(book.values.get(measure.name)) for measure in shown),
                *(str(count) for count in _counts(book)),
                _status(book.verdict, book.provisional),
            ]
            for position, book in enumerate(books)
        ],
        right=[*(measure.unit for measure in shown), *counts],
    )


def _counts(book: BookSummary) -> list[int]:
    passed, failed = book.members.get("pass", 0), book.members.get("fail", 0)
    return [passed, failed, sum(book.members.values()) - passed - failed, book.strictest_for]


def _remarks(page: Page, comparison: Comparison, full: bool) -> None:
    """What stands between each book and a verdict that can be trusted."""
    brief = []
    for book in comparison.rulesets:
        own = [standing for standing in comparison.members if standing.ruleset == book.ruleset]
        basis = book.basis
        errors = dict.fromkeys(s.reason for s in own if s.status == "error")
        always = [
            *(f"it has no check for the {key}" for key in basis.left_to_others),
            *(
                f"overridden: {a.name}: {a.reason}"
                for a in basis.assumptions
                if a.kind == "override"
            ),
        ]
        if bare := [s.member or s.entity for s in own if s.has_minimum is False]:
            always.append(f"no minimum ({NO_MINIMUM_MARK}) for {listing(bare, MEMBERS_NAMED)}")
        if full:
            lacks = [
                *(f"out of scope: {reason}" for reason in basis.out_of_scope),
                *(f"missing input: {missing_text(missing)}" for missing in basis.missing),
                *(f"blank: {blank_text(blank)}" for blank in basis.blanks),
                *(f"error: {reason}" for reason in errors),
            ]
            page.section(book.ruleset, [*lacks, *always, *basis.notices])
            continue
        names = list(dict.fromkeys(map(missing_name, basis.missing)))
        blanks = list(dict.fromkeys(blank.name for blank in basis.blanks))
        lacks = [
            *_first("out of scope", basis.out_of_scope),
            *([f"missing input: {listing(names, MEMBERS_NAMED)}"] if names else []),
            *([f"blank: {listing(blanks, MEMBERS_NAMED)}"] if blanks else []),
            *_first("error", list(errors)),
        ]
        if lacks or always:
            brief.append(f"{book.ruleset}: {'; '.join([*lacks, *always])}")
    page.section("Remarks", brief)
    page.gap()
    if not full:
        page.line(
            "`--of MEMBER` gives the governing checks; `--full` gives all, with each book's notice."
        )
    page.line(
        "`rulecore check -r BOOK` lists the defaults that a book used and what it leaves out."
    )


def _first(lead: str, reasons: Sequence[str]) -> list[str]:
    more = f" (and {len(reasons) - 1} more)" if len(reasons) > 1 else ""
    return [f"{lead}: {reason}{more}" for reason in reasons[:1]]
