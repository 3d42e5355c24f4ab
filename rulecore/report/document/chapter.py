"""One book's chapter of a report."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from rulecore.authoring.examples import examples_of, run_example
from rulecore.report.document import figures
from rulecore.report.document.assumptions import (
    assumed_values,
    confirmed_table,
    options_table,
    unconfirmed_table,
)
from rulecore.report.document.book import Book
from rulecore.report.document.cover import headline, provisional, tally
from rulecore.report.document.derivations import full_derivations
from rulecore.report.document.envelope import book_envelope
from rulecore.report.document.model import (
    Block,
    Content,
    Span,
    bullets,
    heading,
    prose,
    section,
    status,
    table,
)
from rulecore.report.document.results import check_by_check
from rulecore.report.document.samples import Samples
from rulecore.report.document.scantlings import checks_made, scantling_tables
from rulecore.report.wording import (
    DOUBTS_SHOWN,
    blank_text,
    confirmation_lines,
    deciding_lines,
    member_text,
    missing_text,
)
from rulecore.ruleset.registry import Registry
from rulecore.studies.envelope import Envelope
from rulecore.words import in_runs


def chapter(
    book: Book, curves: Sequence[Envelope], registry: Registry, full: bool, prefix: str
) -> list[Block]:
    samples, label = Samples(book, prefix), book.ruleset.label
    is_alone = len(book.result.rulesets) == 1
    return [
        Block("page-break"),
        heading(1, book.name),
        *([] if is_alone else _head(book)),
        *section(2, "Options and assumptions", [*options_table(book), *assumed_values(book)]),
        *scantling_tables(book, samples.anchor),
        *checks_made(book),
        *samples.blocks(),
        *(block for envelope in curves for block in book_envelope(envelope, label)),
        *section(2, "Not checked", bullets(_left_out(book))),
        *section(2, "Unconfirmed rules", unconfirmed_table(book.basis)),
        *section(2, "Rules that were compared with the book", confirmed_table(book.basis)),
        *section(2, "Published examples that the program reproduces", _examples(book, registry)),
        *(_in_full(book, prefix) if full else []),
    ]


def _head(book: Book) -> list[Block]:
    """What the cover says of a single book."""
    result, label = book.result, book.ruleset.label
    own = tuple(default for default in result.deciding_defaults if default.ruleset == label)
    alone = replace(result, rulesets=(book.basis,), deciding_defaults=own)
    verdict = status(book.verdict.verdict, book.verdict.provisional)
    rows: list[list[Content]] = [
        ["Rules", book.ruleset.info.title],
    ]
    rows += [[prose(title), text] for title, text in headline(book)]
    rows.append(["Verdict", [verdict, Span(f": {tally(book)}")]])
    return [
        *table(["", ""], rows, widths=[1, 2.2]),
        *section(0, "Notice", bullets(book.basis.notices)),
        *section(0, "Defaults that decide a verdict", bullets(deciding_lines(alone, titled=True))),
        *section(0, "What is provisional", provisional(book, DOUBTS_SHOWN)),
        *section(0, "Compared with the book", bullets(confirmation_lines(book.basis))),
    ]


def _left_out(book: Book) -> list[str]:
    basis, names = book.basis, dict[tuple[str, str], list[str]]()
    for member in book.result.unchecked:
        if member.ruleset == book.ruleset.label:
            names.setdefault((member.entity, member.reason), []).append(member.member or "")
    return [
        *(f"Out of scope: {reason}" for reason in basis.out_of_scope),
        *(f"Missing input: {missing_text(missing)}" for missing in basis.missing),
        *(f"Blank in the ruleset: {blank_text(blank)}" for blank in basis.blanks),
        *dict.fromkeys(f"Error: {c.reason}" for c in book.checks if c.status == "error"),
        *(
            f"{member_text(entity, ', '.join(in_runs(members)))}: {reason}"
            for (entity, reason), members in names.items()
        ),
        *basis.not_covered,
    ]


def _examples(book: Book, registry: Registry) -> list[Block]:
    """Run now, so that the table shows what this installation really gives."""
    counts: dict[str, list[bool]] = {}
    for example in examples_of(book.ruleset.files[-1]):
        if example.is_published:
            trial = run_example(example, registry)
            agreeing = [figure.agrees for figure in trial.figures] or [False]
            counts.setdefault(example.node.text_of("source"), []).extend(agreeing)
    rows: list[list[Content]] = [
        [source, Span(f"{sum(found)}\u00a0of\u00a0{len(found)}", "" if all(found) else "fail")]
        for source, found in counts.items()
    ]
    return table(["Source", "Figures"], rows, right=[1])


def _in_full(book: Book, prefix: str) -> list[Block]:
    panels = [m.member for m in book.members if m.entity == "panel" and m.member and m.checks]
    plots = [
        *figures.along_the_hull(book.run, book.members),
        *figures.through_the_plies(book.run, panels),
    ]
    return [
        *section(2, "Plots", plots),
        *section(2, "Every result, check by check", check_by_check(book)),
        *section(2, "Every member in full", full_derivations(book, prefix)),
    ]
