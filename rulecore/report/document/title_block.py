"""The design's title block: who made the report, for which boat, and who signs it."""

from __future__ import annotations

from rulecore.calculation.setup import Setup
from rulecore.report.document.book import in_words
from rulecore.report.document.model import Block, Line, Span, table

_FIELDS = (
    ("project", "client", "builder", "hull_number"),
    ("document", "revision", "date", "drawings"),
)
_SIGN_OFF = ("prepared_by", "checked_by", "approved_by")


def _stated(setup: Setup, key: str) -> str:
    block = setup.design.get("title_block")
    return block.text_of(key) if block else ""


def _field(setup: Setup, key: str) -> Line:
    return [Span(f"{in_words(key).capitalize()}\n", "faint"), Span(_stated(setup, key) or "\u00a0")]


def reference(setup: Setup) -> str:
    """For the head of every page. What is not stated is said to be so."""
    document, revision = (_stated(setup, key) for key in ("document", "revision"))
    numbered = f"Document {document}" if document else "No document number"
    return f"{numbered}, revision {revision}" if revision else f"{numbered}, no revision"


def title_block(setup: Setup) -> list[Block]:
    block = setup.design.get("title_block")
    history = (
        [row.text_of(key) for key in ("revision", "date", "note")]
        for row in (block.items_of("history") if block else ())
    )
    fields = ([_field(setup, key) for key in keys] for keys in _FIELDS)
    signed = [[*_field(setup, key), Span("\n\nSignature and date", "faint")] for key in _SIGN_OFF]
    return [
        *table([""] * 4, fields, is_form=True),
        *table([""] * 3, [signed], is_form=True),
        *table(["Earlier revision", "Date", "Change"], history),
    ]
