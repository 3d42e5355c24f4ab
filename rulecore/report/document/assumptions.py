"""The options, defaults, overrides and unconfirmed rules that a calculation rests on."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from rulecore.formula.layout import symbol
from rulecore.report.document.book import Book, answer, choice_answer, in_words
from rulecore.report.document.model import Block, Content, Span, math, prose, table
from rulecore.ruleset.model import Definition
from rulecore.solver.results import Basis
from rulecore.solver.values import values_of
from rulecore.words import in_runs

_MEMBERS_NAMED = 4


def options_table(book: Book) -> list[Block]:
    """Each option as a question and its answer: first the designer's, then those assumed."""
    options = {(d.entity, d.name): d for d in book.ruleset.of_kind("input") if d.is_option}
    assumed = (a for a in book.basis.assumptions if a.kind == "default" and a.is_option)
    defaults = (
        (
            options[a.entity, a.name],
            a.value and choice_answer(options[a.entity, a.name], a.value),
            a.members,
            "assumed",
        )
        for a in assumed
        if (a.entity, a.name) in options
    )
    whose: dict[tuple[str, str, str, str], list[str]] = {}
    for option, text, members, origin in (*_stated_options(book), *defaults):
        key = (
            option.title or option.name,
            option.citation.clause,
            text or "worked out for each",
            origin,
        )
        whose.setdefault(key, []).append(_whose(book, option.entity, members))
    rows: Iterator[list[Content]] = (
        [
            [*prose(title), Span(f"  {clause}", "faint")],
            prose(text, "strong" if origin == "stated" else ""),
            [
                Span(origin),
                Span(f", for {'; '.join(filter(None, of))}" if any(of) else "", "faint"),
            ],
        ]
        for (title, clause, text, origin), of in whose.items()
    )
    return table(["Question", "Answer", "From"], rows, widths=[4.4, 3.4, 2.2])


def _stated_options(book: Book) -> Iterator[tuple[Definition, str, Sequence[str], str]]:
    for option in book.ruleset.of_kind("input"):
        stated = book.run.evaluation.columns.stated[option]
        # A result that an analysis handed back is no answer of the designer's.
        found = {row for row, node in stated.nodes.items() if node.source.method}
        given = [row for row in np.flatnonzero(stated.given).tolist() if row not in found]
        by_answer: dict[str, list[str]] = {}
        for value in (
            values_of(book.run, option.as_stated or option, given) if option.is_option else ()
        ):
            by_answer.setdefault(answer(option, value, 7), []).extend(filter(None, [value.member]))
        yield from ((option, text, members, "stated") for text, members in by_answer.items())


def _whose(book: Book, entity: str, members: Sequence[str]) -> str:
    """Nothing where it holds for all."""
    if len(members) in (0, book.run.evaluation.size(entity)):
        return ""
    if len(runs := in_runs(members)) > _MEMBERS_NAMED:
        return f"{len(members)} {in_words(book.ruleset.entities[entity].key)}"
    return ", ".join(runs)


def assumed_values(book: Book) -> list[Block]:
    """The fields that the design leaves out, in one paragraph."""
    found: dict[str, None] = {}
    for a in book.basis.assumptions:
        if a.kind == "default" and not a.is_option:
            whose = _whose(book, a.entity, a.members)
            value = {"true": "yes", "false": "no", "": "worked out"}.get(a.value, a.value)
            found[f"{a.title or a.name}{f' ({whose})' if whose else ''}: {value}."] = None
    if not found:
        return []
    return table(
        [""],
        [[[Span("Not stated, and so assumed. ", "strong"), *prose(" ".join(found))]]],
        widths=[1],
    )


def confirmed_table(basis: Basis) -> list[Block]:
    rows: Iterator[list[Content]] = (
        [math(symbol(c.name)), prose(c.title), prose(c.clause), c.how, c.by, c.source]
        for c in basis.confirmations
    )
    return table(["Symbol", "Meaning", "Clause", "Finding", "By", "Against"], rows)


def unconfirmed_table(basis: Basis) -> list[Block]:
    """Rules with one basis stand together, so that it is said once."""
    by_basis: dict[str, dict[str, None]] = {}
    for a in (a for a in basis.assumptions if a.kind == "unconfirmed"):
        clause = f" ({a.clause})" if a.clause else ""
        kind = "Stand-in" if a.grounds == "stand-in" else "Not seen in the book"
        reason = f"{kind}: {a.reason}" if a.reason else kind
        by_basis.setdefault(reason, {})[f"{a.title or a.name}{clause}."] = None
    rows = ([prose(reason), prose(" ".join(rules))] for reason, rules in sorted(by_basis.items()))
    return table(["Basis", "Rules"], rows, widths=[1, 1.4])
