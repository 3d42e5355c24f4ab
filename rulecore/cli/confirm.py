"""`rulecore rules confirm`."""

from __future__ import annotations

import getpass
import re
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from rulecore.authoring.confirm import checklist
from rulecore.calculation.setup import Setup, open_design
from rulecore.cli.calculate import DesignArgument, RulesetOption, SetOption, parse_changes
from rulecore.cli.console import say, warn
from rulecore.errors import listing, refusal
from rulecore.report.wording import missing_text, turn_text
from rulecore.ruleset.model import Attestation
from rulecore.source.writing import create


def confirm(
    design: DesignArgument,
    source: Annotated[
        str, typer.Option("--source", help="The book that you hold: its title, edition and date.")
    ],
    output: Annotated[Path, typer.Option("--output", "-o", help="The amendment to write.")],
    rulesets: RulesetOption = None,
    by: Annotated[
        str, typer.Option("--by", help="Who confirms; else the design's `prepared_by`, or you.")
    ] = "",
    changes: SetOption = None,
) -> None:
    """List what a verdict rests on without a source, as an amendment with boxes to tick."""
    if not source.strip():
        raise refusal("`--source` is empty", "name the book that you will compare the rules with")
    setup = open_design(design, rulesets or (), parse_changes(changes).items())
    warn(setup.warnings)
    if len(setup.runs) > 1:
        labels = listing(run.evaluation.ruleset.label for run in setup.runs)
        raise refusal(
            f"one book is confirmed at a time, and this run has {labels}", "name it with `-r`"
        )
    (run,) = setup.runs
    book = run.evaluation.ruleset.files[-1]
    written = checklist(
        run,
        setup.registry.as_written(book),
        setup.doubts,
        _identifier(output, setup),
        Attestation(by.strip() or _preparer(setup), source.strip()),
        lambda doubt: f"The design {turn_text(doubt)}.",
    )
    create(output, written.text.encode())
    for missing in setup.check().rulesets[0].missing:
        say(f"The list may grow once the design states {missing_text(missing)}.")
    is_found = book in setup.registry.installed + setup.registry.released or (
        book.path.is_file() and book.path.resolve().parent == output.resolve().parent
    )
    also = "" if is_found else f" -r {book.path}"
    say(f"Wrote {output}, with {written.entries} to confirm.")
    say(f"Next: tick its boxes, then rulecore check {design}{also} -r {output}")


def _identifier(output: Path, setup: Setup) -> str:
    identifier = re.sub("[^a-z0-9_]+", "-", output.stem.lower()).strip("-_") or "book"
    while identifier in setup.registry.known_ids:
        identifier += "-confirmed"
    return identifier


def _preparer(setup: Setup) -> str:
    block = setup.design.get("title_block")
    if block and block.text_of("prepared_by"):
        return block.text_of("prepared_by")
    with suppress(OSError, KeyError, ImportError):
        return getpass.getuser()
    return "the designer"
