"""A verification and a difference between two calculations, for a terminal."""

from __future__ import annotations

from collections.abc import Sequence

from rulecore.audit.diff import CalculationDiff, Moved
from rulecore.audit.verify import PLATFORM_TOLERANCE, Verification
from rulecore.errors import listing
from rulecore.report.terminal.authoring import add_differences
from rulecore.report.terminal.page import Cell, Page, Screen, status_cell
from rulecore.report.wording import member_text

_MATCHES = {
    "identical": "identical to the installed one",
    "different": "DIFFERS from the installed ruleset of that version",
    "not installed": "not installed in that version, so it could not be compared",
}


def verification_text(result: Verification, screen: Screen) -> str:
    page = Page(screen)
    page.line((result.name or "Audit record", "bold"))
    page.line(f"digest {result.digest}")
    page.section(
        "Rulesets in the record",
        (f"{r.ruleset} {r.version}: {_MATCHES[r.installed]}" for r in result.rulesets),
    )
    page.section("Corrected since", result.corrections)
    page.section("Mismatches", result.mismatches)
    page.gap()
    if result.is_sound:
        page.line(
            ("Verified", "green"),
            f": all {result.recomputed} values and checks recompute within {PLATFORM_TOLERANCE:g}."
            " The recorded verdict is ",
            status_cell(result.verdict, result.provisional),
            ".",
        )
    else:
        page.line(("NOT verified.", "bold red"))
    for caution in result.cautions:
        page.line(("Take care", "bold yellow"), f": {caution}.")
    return page.text()


def diff_text(result: CalculationDiff, screen: Screen, every_value: bool) -> str:
    page = Page(screen)
    page.section("Rulesets only in A", result.removed_rulesets)
    page.section("Rulesets only in B", result.added_rulesets)
    for book in result.rulesets:
        page.gap()
        page.line((" -> ".join(dict.fromkeys([book.before, book.after])), "bold"))
        if not (book.inputs or book.rules or book.checks or book.values):
            page.line("No difference.", indent=2)
        _moved(page, "Inputs that changed", book.inputs)
        add_differences(page, book.rules)
        _moved(page, "Checks that moved", book.checks)
        shown = [value for value in book.values if every_value or value.is_common]
        _moved(page, "Values that moved", shown)
        if len(shown) < len(book.values):
            page.line(f"--all shows all {len(book.values)} values that moved.", indent=2)
    page.gap()
    page.line(
        "Verdict: ",
        status_cell(result.verdict_before, result.provisional_before),
        " -> ",
        status_cell(result.verdict_after, result.provisional_after),
    )
    return page.text()


def _moved(page: Page, heading: str, changes: Sequence[Moved]) -> None:
    rows: list[list[Cell]] = [
        [
            member_text(moved.entity, moved.member),
            moved.name,
            moved.before,
            (moved.after, "bold" if moved.status_changed else ""),
            listing(moved.because, 4),
        ]
        for moved in changes
    ]
    if rows:
        page.gap()
        page.line((heading, "bold"))
        page.table(["member", "name", "A", "B", "because of"], rows, indent=2)
