"""Every result of every check, as a table for each check."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import zip_longest

from rulecore.formula.quantities import format_quantity
from rulecore.report.document.book import Book
from rulecore.report.document.model import (
    Block,
    Content,
    Span,
    paragraph,
    table,
    unit_text,
)
from rulecore.report.wording import utilisation_text, with_case
from rulecore.solver.results import Check

_HALF_HEADINGS = ["Member", "Required", "Offered", "Util."]
_HALF_WIDTHS = [2.1, 1.1, 1.2, 1.3]


def _sides(check: Check) -> list[str]:
    return [
        "" if side is None else format_quantity(side, "", 4)
        for side in (check.demand, check.capacity)
    ]


def check_by_check(book: Book) -> list[Block]:
    found: dict[tuple[str, str], list[Check]] = {}
    for check in (check for member in book.members for check in member.checks):
        if check.is_decided:
            found.setdefault((check.entity, check.name), []).append(check)
    if not found:
        return []
    is_provisional = any(check.provisional for checks in found.values() for check in checks)
    blocks = [
        paragraph(
            "A check is met where its utilisation is at most 1. "
            "Members with the same figures share a row.",
            " † marks a provisional result." if is_provisional else "",
        )
    ]
    ruleset = book.ruleset
    order = list(ruleset.entities)
    for definition in sorted(ruleset.of_kind("check"), key=lambda d: order.index(d.entity)):
        blocks += _check_table(found.get((definition.entity, definition.name), []))
    return blocks


def _outcome(check: Check) -> Span:
    """A decided check in brief: its utilisation, or "pass" where it has none, and any marks."""
    fails = check.status == "fail"
    words = ["†"] if check.provisional else []
    if fails:
        words.append("FAIL")
    if ratio := utilisation_text(check.utilisation, check.status):
        words.append(ratio)
    elif not fails:
        words.append("pass")
    return Span("\u00a0".join(words), "fail" if fails else "pass")


def _check_table(checks: Sequence[Check]) -> list[Block]:
    """One check's results as a table in two halves, side by side."""
    if not checks:
        return []
    alike: dict[tuple[Content, ...], list[str]] = {}
    for check in sorted(checks, key=lambda c: (c.status != "fail", -(c.utilisation or 0))):
        name = with_case(check.member or check.entity, check.case, check.title or check.name)
        alike.setdefault((*_sides(check), _outcome(check)), []).append(name)
    halves: list[list[Content]] = [[", ".join(names), *cells] for cells, names in alike.items()]
    middle = (len(halves) + 1) // 2
    blank: list[Content] = [""] * len(_HALF_HEADINGS)
    pairs = zip_longest(halves[:middle], halves[middle:], fillvalue=blank)
    first = checks[0]
    about = [first.entity.replace("_", " "), first.clause, unit_text(first.unit)]
    return table(
        [*_HALF_HEADINGS, "", *(_HALF_HEADINGS if len(halves) > 1 else blank)],
        ([*left, "", *right] for left, right in pairs),
        right=[1, 2, 3, 6, 7, 8],
        caption=[
            Span(first.title or first.name, "strong"),
            Span("  " + "; ".join(filter(None, about)), "faint"),
        ],
        widths=[*_HALF_WIDTHS, 0.3, *_HALF_WIDTHS],
    )
