"""Writes the amendment in which a holder of the book confirms what a verdict rests on."""

from __future__ import annotations

import json
import textwrap
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

from rulecore.ruleset.confirmations import BOXES, digest_of, entries_named, shown
from rulecore.ruleset.entries import Entry
from rulecore.ruleset.model import Attestation, Citation, Definition, EntryName
from rulecore.ruleset.modules import Module
from rulecore.ruleset.released import release_of
from rulecore.solver.doubts import doubtful_entries
from rulecore.solver.provenance import Provenance
from rulecore.solver.results import Doubt
from rulecore.source.yaml_writer import to_yaml

_WIDTH = 100
_GUIDE = """\
# Compare each entry with the book, and set its box to true where it is right.
# Where the book differs, correct what stands under `rule`, and then set the box.
# A box `accepted` marks our own stand-in: accept it, or put the book's rule in its place.
# An entry with `blank` needs the book's `formula`, `cases` or `table` in place of that line.
# Leave `entry` and `digest` alone: a tick lapses when the rule that it was made on changes.
"""


@dataclass
class _Item:
    """One entry as it is written, for all the entities that share it."""

    name: EntryName
    entries: Sequence[Entry]
    entities: list[str]
    definition: Definition
    citations: dict[Citation, None] = field(default_factory=dict)
    doubt: Doubt | None = None


@dataclass(frozen=True)
class Checklist:
    text: str
    entries: int


def checklist(
    run: Provenance,
    module: Module,
    doubts: Sequence[Doubt],
    identifier: str,
    attestation: Attestation,
    worth: Callable[[Doubt], str],
) -> Checklist:
    """`module` is the run's ruleset as written, and `worth` words what a doubt is worth."""
    book = run.evaluation.ruleset.files[-1]
    info, items = book.info, _items(run, module, doubts)
    lines = [
        "format: 1",
        f"id: {_quoted(identifier)}",
        f"edition: {_quoted(info.edition)}",
        "version: 1.0.0",
        f"title: {_quoted(info.title)}",
        f"extends: {_quoted(info.pin if release_of(book) else info.label)}",
        "evidence: text  # write `secondary` if the source below is not the book itself",
        "confirmation:",
        f"  by: {_quoted(attestation.by)}",
        f"  source: {_quoted(attestation.source)}",
        "",
        f"{_GUIDE}confirm:{'' if items else ' []'}",
    ]
    turning = [item for item in items if item.doubt and item.doubt.factor]
    turning.sort(key=lambda item: doubts.index(item.doubt))
    blanks = [item for item in items if item.definition.is_blank]
    for heading, part in (
        ("Blanks that this design needs", blanks),
        ("Could change the verdict, the nearest first", turning),
        ("The rest, in the book's order", [i for i in items if i not in (*blanks, *turning)]),
    ):
        lines += ["", f"  # ----- {heading} -----"] if part else []
        for item in part:
            lines += ["", *_comments(item, worth), *_item_lines(item)]
    return Checklist("\n".join([*lines, ""]), len(items))


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def _items(run: Provenance, module: Module, doubts: Sequence[Doubt]) -> list[_Item]:
    items: dict[object, _Item] = {}

    def item_of(name: EntryName, definition: Definition) -> _Item:
        entries = entries_named(module, name)
        place = entries[0].place
        siblings = (name._replace(entity=entity) for entity in run.evaluation.ruleset.entities)
        entities = [
            s.entity for s in siblings if any(e.place == place for e in entries_named(module, s))
        ]
        return items.setdefault((place, name.name), _Item(name, entries, entities, definition))

    used = run.used_by_checks
    for rule in run.evaluation.ruleset.of_kind("rule"):
        faults = run.evaluation.outcome(rule).journal.faults if rule in used else []
        is_needed = any(f.kind == "missing-input" and used[rule][rows].any() for f, rows in faults)
        if rule.is_blank and is_needed:
            item_of(rule.entry, rule).citations[Citation()] = None
    named = {}
    for doubtful in doubtful_entries(run):
        named[doubtful.name] = item_of(doubtful.name, next(iter(doubtful.rows)))
        named[doubtful.name].citations |= doubtful.citations
    for doubt in reversed(doubts):
        named[doubt._entry].doubt = doubt
    return list(items.values())


def _comments(item: _Item, worth: Callable[[Doubt], str]) -> Iterator[str]:
    entry, definition = item.entries[0], item.definition
    title, note = definition.title or item.name.name, definition.note
    if item.name.section == "catalogue":
        title, note = f"The catalogue's figures for {item.name.name}", entry.node.text_of("note")
    cases = [", ".join(value for _, value in twin.case) for twin in item.entries if twin.case]
    sources = dict.fromkeys(citation.source for citation in item.citations if citation.source)
    worth_text = worth(item.doubt) if item.doubt and item.doubt.factor else ""
    if item.doubt and worth_text and item.name.section == "catalogue":
        worth_text = f"Nearest to the verdict is `{item.doubt.name}`. {worth_text}"
    for text in (
        title,
        note,
        "Only where " + " and ".join(when.text for when in entry.conditions)
        if entry.conditions
        else "",
        f"It stands for each of these cases: {'; '.join(cases)}" if cases else "",
        f"Basis: {'; '.join(sources)}" if sources else "",
        worth_text,
    ):
        words = " ".join(text.split())
        yield from textwrap.wrap(words, _WIDTH, initial_indent="  # ", subsequent_indent="  # ")


def _item_lines(item: _Item) -> list[str]:
    name = item.name
    boxes = [
        box for grounds, box in BOXES.items() if any(c.grounds == grounds for c in item.citations)
    ]
    return [
        f"  - entry: {_quoted(' / '.join([name.section, ', '.join(item.entities), name.name]))}",
        *([f"    library: {name.library}"] if name.library else []),
        f"    digest: {_quoted(digest_of(item.entries))}",
        *(f"    {box}: false" for box in boxes),
        "    rule:",
        textwrap.indent(to_yaml(shown(item.entries), is_spread=True).rstrip(), " " * 6),
    ]
