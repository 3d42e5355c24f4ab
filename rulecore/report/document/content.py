"""What a report says, in order."""

from __future__ import annotations

from rulecore.audit.record import Record
from rulecore.calculation.setup import Setup
from rulecore.report.document.book import Book
from rulecore.report.document.chapter import chapter
from rulecore.report.document.comparison import comparison_chapter
from rulecore.report.document.cover import cover
from rulecore.report.document.design_tables import design_tables, particulars
from rulecore.report.document.drawings import member_map
from rulecore.report.document.envelope import compared_envelope
from rulecore.report.document.fem import fem_chapter
from rulecore.report.document.items import hull_runs
from rulecore.report.document.model import Block, Document, heading, paragraph, section
from rulecore.report.document.provenance import provenance
from rulecore.report.document.schedules import schedules
from rulecore.report.document.title_block import reference
from rulecore.solver.results import CheckResult
from rulecore.studies.compare import compare
from rulecore.studies.envelope import envelopes

_MOST_MEASURED = 300  # members; with more, their figures would fill dozens of pages


def calculation_document(setup: Setup, record: Record, full: bool) -> Document:
    result = setup.weighed(record["strict"])
    books = [
        Book(*each, result)
        for each in zip(setup.runs, result.rulesets, result.verdicts, strict=True)
    ]
    # Every chapter has the same sections, so with many their list says nothing.
    blocks = [*cover(setup, books), Block("contents", level=2 if len(books) <= 2 else 1)]
    curves = envelopes(setup.name, setup.runs)
    if len(books) > 1:
        blocks += comparison_chapter(
            compare(setup.name, setup.runs, record["strict"]), setup.runs, full
        )
        names = {book.ruleset.label: book.name for book in books}
        blocks += [block for envelope in curves for block in compared_envelope(envelope, names)]
    blocks += [heading(1, "The design"), *section(2, "Particulars", particulars(setup.runs))]
    blocks += [*member_map(setup, result), *schedules(setup)]
    blocks += fem_chapter(setup.fem)
    is_compared = len(books) > 1 and not full and all(len(each.drawn) > 1 for each in curves)
    for number, book in enumerate(books):
        blocks += chapter(book, [] if is_compared else curves, setup.registry, full, f"r{number}")
    blocks += section(1, "The members as they were entered", _as_entered(setup, result, full))
    blocks += provenance(record)
    footer = f"Record {record['digest']}"
    return Document(setup.name, "Structural calculation", footer, blocks, reference(setup))


def _as_entered(setup: Setup, result: CheckResult, full: bool) -> list[Block]:
    if full:
        return design_tables(setup.runs, [])
    members = {(member.entity, member.member) for member in result.members}
    if setup.from_hull and len(members) > _MOST_MEASURED:
        where = (
            "The members were measured on the hull. Their figures are in the record, in the full "
            "report, and in the tables of “rulecore members”."
        )
        return [paragraph(where)]
    return design_tables(setup.runs, hull_runs(setup))
