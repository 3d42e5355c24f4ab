"""The rules that a verdict rests on without a source, for a holder of the book to tick."""

from __future__ import annotations

import os
import re
from collections.abc import Collection
from itertools import takewhile

from rulecore.authoring.confirm import checklist
from rulecore.errors import RulecoreError, refusal
from rulecore.report.wording import turn_text
from rulecore.ruleset.confirmations import BOXES
from rulecore.ruleset.model import Attestation
from rulecore.source.writing import create
from rulecore.source.yaml_edits import Edit, edited, parse
from rulecore.source.yaml_writer import to_yaml
from rulecore.web import folder
from rulecore.web.results import Data, Results
from rulecore.web.workbench import Workbench

_BOX_WORDS = {"accepted": "I accept this stand-in"}


def _checklist(results: Results, label: str, identifier: str, attestation: Attestation) -> str:
    run, setup = results.run(label), results.setup
    return checklist(
        run,
        setup.registry.as_written(run.evaluation.ruleset.files[-1]),
        [doubt for doubt in setup.doubts if doubt.ruleset == label],
        identifier,
        attestation,
        lambda doubt: f"The design {turn_text(doubt)}.",
    ).text


def under_own_books(bench: Workbench) -> Results:
    """Ticks change the design's list of books, which a trial of others must not replace."""
    if bench.chosen:
        raise refusal(
            "these are not the books that the design lists",
            "first write them into the design, or go back to its list",
        )
    return bench.current


def entries_to_confirm(results: Results, label: str) -> list[Data]:
    text = _checklist(results, label, "list", Attestation("", ""))
    lines, entries = text.split("\n"), []
    for entry in parse(text).items_of("confirm"):
        above = takewhile(lambda line: line.startswith("  # "), reversed(lines[: entry.line]))
        entries.append(
            {
                "entry": entry.text_of("entry"),
                "about": [line.removeprefix("  # ") for line in above][::-1],
                "rule": to_yaml(entry["rule"], is_spread=True),
                "boxes": {
                    box: _BOX_WORDS.get(box, "The book agrees")
                    for box in BOXES.values()
                    if box in entry
                },
            }
        )
    return entries


def confirm(
    bench: Workbench,
    label: str,
    attestation: Attestation,
    is_the_book: bool,
    ticks: Collection[tuple[int, str]],
) -> None:
    """Writes the amendment beside the design, and lists it there in place of the book."""
    results = under_own_books(bench)
    if not (attestation.by and attestation.source and ticks):
        raise refusal("say who confirms and against what, and tick what you have compared")
    place = bench.opened.path.parent
    if not folder.holds(bench.folder, place):
        raise refusal("the list is kept beside the design", "save the design in this folder first")
    book = results.run(label).evaluation.ruleset.info.id
    stem = re.sub(r"-confirmed(-\d+)?$", "", book)
    paths = folder.numbered(folder.named(place, f"{stem}-confirmed.yaml"))
    path = next(p for p in paths if not os.path.lexists(p) and p.stem != book)
    text = _checklist(results, label, path.stem, attestation)
    entries = parse(text).items_of("confirm")
    for position, box in ticks:
        if not (
            0 <= position < len(entries) and box in BOXES.values() and box in entries[position]
        ):
            raise refusal("the list has no such box")
        text = edited(text, Edit("set", ("confirm", position, box), "true"))
    if not is_the_book:
        text = edited(text, Edit("set", ("evidence",), "secondary"))
    create(path, text.encode())
    try:
        bench.replace_book(label, path.name)
    except RulecoreError:
        path.unlink()
        raise
