"""The chapter of a revised report on what has changed since an earlier record."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from rulecore.audit.diff import BookDiff, Moved, diff_calculations
from rulecore.audit.verify import Replayed
from rulecore.calculation.setup import Setup
from rulecore.errors import listing
from rulecore.report.document.model import (
    Block,
    Content,
    Document,
    Span,
    bullets,
    heading,
    paragraph,
    status,
    table,
    typeset,
)
from rulecore.report.wording import member_text

_MOST_CHECKS = 20  # of those that kept their status


def with_changes(
    document: Document, earlier: Replayed, setup: Setup, strict: bool, full: bool
) -> Document:
    """The changes come first of the chapters: whoever read the last revision needs them most."""
    blocks = document.blocks
    first = next(i for i, b in enumerate(blocks) if b.kind == "heading" and b.level == 1)
    chapter = _chapter(earlier, setup, strict, full)
    return replace(document, blocks=[*blocks[:first], *chapter, *blocks[first:]])


def _chapter(earlier: Replayed, setup: Setup, strict: bool, full: bool) -> list[Block]:
    diff, was, now = diff_calculations(earlier.setup, setup), earlier.record, setup.check(strict)
    title_block = earlier.setup.design.get("title_block")
    revision = title_block.text_of("revision") if title_block else ""
    names = _book_names(earlier.setup) | _book_names(setup)
    inputs = dict.fromkeys(moved for book in diff.rulesets for moved in book.inputs)
    titles = _titles(earlier.setup) | _titles(setup)
    rows = (
        [_member(moved), _title(moved, titles), typeset(moved.before), typeset(moved.after)]
        for moved in inputs
    )
    blocks = [
        heading(1, f"Changes since {f'revision {revision}' if revision else 'the earlier record'}"),
        paragraph(
            f"Compared with the record of {was['name']} whose digest is ",
            Span(was["digest"], "faint"),
            ". That record was recomputed under its own rules.",
        ),
        paragraph(
            "The verdict was ",
            status(was["verdict"], was["provisional"]),
            ", and is now ",
            status(now.verdict, now.provisional),
            ".",
        ),
        *bullets(
            [
                *(f"No longer checked: {names[label]}." for label in diff.removed_rulesets),
                *(f"Newly checked: {names[label]}." for label in diff.added_rulesets),
                *(f"Of the earlier record: {caution}." for caution in earlier.cautions),
            ]
        ),
        heading(2, "Changes to the design"),
        *(
            table(["Member", "What", "Was", "Is now"], rows)
            or [paragraph("No input differs under the rules that both calculations have.")]
        ),
    ]
    for book in diff.rulesets:
        blocks += [heading(2, f"Changes under {names[book.after]}"), *_book(book, titles, full)]
    return blocks


def _book_names(setup: Setup) -> dict[str, str]:
    return {run.evaluation.ruleset.label: run.evaluation.ruleset.info.title for run in setup.runs}


def _titles(setup: Setup) -> dict[tuple[str, str, str], str]:
    """By ruleset, entity and name. A field that the books share is under no ruleset."""
    found = {}
    for ruleset in (run.evaluation.ruleset for run in setup.runs):
        for each in ruleset.definitions:
            if each.kind == "check":
                found[ruleset.label, each.entity, each.name] = each.title
            elif each.is_field:
                found["", each.entity, each.name] = each.title
    return found


def _title(moved: Moved, titles: dict[tuple[str, str, str], str], book: str = "") -> str:
    return titles.get((book, moved.entity, moved.name)) or moved.name


def _member(moved: Moved) -> str:
    return member_text(moved.entity, moved.member)


def _book(book: BookDiff, titles: dict[tuple[str, str, str], str], full: bool) -> list[Block]:
    blocks = []
    if book.before != book.after:
        blocks.append(paragraph(f"The earlier calculation was made under {book.before}."))
    blocks += table(
        ["Clause", "Rule", "Change"],
        (
            [rule.clause, ".".join(filter(None, [rule.entity, rule.name])), rule.change]
            for rule in book.rules
            if full or rule.alters_values
        ),
        caption="Rules that differ",
    )
    flipped = [check for check in book.checks if check.status_changed]
    others = [check for check in book.checks if not check.status_changed]
    shown = others if full else others[:_MOST_CHECKS]
    blocks += table(
        ["Member", "Check", "Was", "Is now", "Because of"],
        (_check_row(check, _title(check, titles, book.after)) for check in [*flipped, *shown]),
        caption="Checks that moved, with their utilisations",
    ) or [paragraph("No check has moved.")]
    if unshown := len(others) - len(shown):
        words = f"{unshown} more moved and kept their status; the full report lists them."
        blocks.append(paragraph(words))
    return blocks


def _check_row(check: Moved, title: str) -> Sequence[Content]:
    after = Span(check.after, "strong" if check.status_changed else "")
    return [_member(check), title, check.before, after, listing(check.because, 3)]
