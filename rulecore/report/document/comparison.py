"""The chapter that sets the rulesets side by side."""

from __future__ import annotations

from rulecore.analysis.compare import Comparison
from rulecore.report.comparison import by_member, figure
from rulecore.report.document.model import (
    Block,
    Content,
    Span,
    heading,
    paragraph,
    section,
    status,
    table,
)
from rulecore.report.terminal import member_text, utilisation_text

_BOOKS_IN_A_TABLE = 5


def comparison_chapter(comparison: Comparison) -> list[Block]:
    blocks = [Block("page-break"), heading(1, "Comparison of the rulesets")]
    books, groups = comparison.rulesets, by_member(comparison)
    shared = [m for m in comparison.measures if any(m.name in book.values for book in books)]
    blocks += table(
        [
            "Ruleset",
            *(f"{m.title}, {m.unit}" for m in shared),
            "Members for which it is strictest",
            "Verdict",
        ],
        (
            [
                book.ruleset,
                *(figure(book.values.get(m.name)) for m in shared),
                str(book.strictest_for),
                status(book.verdict, book.provisional),
            ]
            for book in books
        ),
        right=range(1, len(shared) + 2),
    )
    strictest = (standing for standing in comparison.members if standing.strictest)
    blocks += section(
        2,
        "The strictest ruleset for each member",
        table(
            ["Member", "Ruleset", "Check", "Clause", "Util.", "Status"],
            (
                [
                    member_text(s.entity, s.member),
                    s.ruleset,
                    s.check,
                    s.clause,
                    utilisation_text(s.utilisation, s.status),
                    status(s.status, s.provisional),
                ]
                for s in strictest
            ),
            right=[4],
        ),
    )
    for measure in (m for m in comparison.measures if m.is_least or m.name == "design_pressure"):
        tables = []
        for start in range(0, len(books), _BOOKS_IN_A_TABLE):
            labels = [book.ruleset for book in books[start : start + _BOOKS_IN_A_TABLE]]
            rows: list[list[Content]] = []
            for rivals in (g for g in groups if any(s.values.get(measure.name) for s in g)):
                cells = {
                    s.ruleset: Span(
                        figure(s.values.get(measure.name)) or s.status,
                        "fail" if measure.is_least and s.status == "fail" else "",
                    )
                    for s in rivals
                }
                rows.append(
                    [
                        member_text(rivals[0].entity, rivals[0].member),
                        *(cells.get(label, "") for label in labels),
                    ]
                )
            tables += table(["Member", *labels], rows, right=range(1, len(labels) + 1))
        note = [paragraph("A figure in bold red is more than is fitted.")] * bool(
            measure.is_least and tables
        )
        blocks += section(2, f"{measure.title}, {measure.unit}", note + tables)
    return blocks
