"""`report`, `verify` and `diff`."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from rulecore import api
from rulecore.audit.diff import Moved, diff_calculations
from rulecore.audit.storage import is_record
from rulecore.audit.verify import replayed
from rulecore.calculation.setup import Setup, open_design
from rulecore.cli.calculate import (
    EXIT_STATUS,
    DesignArgument,
    RulesetOption,
    SetOption,
    StrictOption,
    Units,
    UnitsOption,
    load,
)
from rulecore.cli.console import ExitStatus, Format, FormatOption, say, screen, warn, write
from rulecore.errors import Problem
from rulecore.report import data
from rulecore.report.terminal.audit import diff_text, verification_text
from rulecore.report.wording import provisional_mark


def report(
    design: DesignArgument,
    targets: Annotated[
        list[Path],
        typer.Option(
            "--output", "-o", help="A .pdf, .html, .xlsx, .json or .json.gz file. May be repeated."
        ),
    ],
    rulesets: RulesetOption = None,
    changes: SetOption = None,
    units: UnitsOption = Units.METRIC,
    strict: StrictOption = False,
    full: Annotated[
        bool, typer.Option("--full", help="Derive every member, not just those that govern.")
    ] = False,
    since: Annotated[
        Path | None,
        typer.Option(
            "--since", metavar="RECORD", help="List what changed since this record or PDF."
        ),
    ] = None,
) -> None:
    """Write the calculation for a surveyor. The exit status is that of `check`."""
    calculation = load(design, rulesets, changes, units, with_review=True)
    calculation.report(*targets, full=full, strict=strict, since=since)
    result = calculation.check(strict=strict)
    verdict = result.verdict + provisional_mark(result.provisional)
    say(f"Wrote {', '.join(map(str, targets))}. Verdict: {verdict}")
    raise typer.Exit(EXIT_STATUS[result.verdict])


def verify(
    record: Annotated[
        Path, typer.Argument(metavar="RECORD", help="An audit record, or a PDF report.")
    ],
    output: FormatOption = Format.TABLE,
    hull: Annotated[
        Path | None,
        typer.Option("--hull", metavar="FILE", help="The hull file, to measure it again."),
    ] = None,
) -> None:
    """Recompute an audit record from the record alone, and name whatever differs."""
    result = api.verify(record, hull=hull)
    if output is Format.TABLE:
        write(verification_text(result, screen()))
    elif output is Format.JSON:
        write(data.to_json({"verified": result.is_sound, **vars(result)}))
    else:
        rows = [{"mismatch": text, "caution": ""} for text in result.mismatches]
        rows += [
            {"mismatch": "", "caution": text} for text in (*result.cautions, *result.corrections)
        ]
        write(data.to_csv(["mismatch", "caution"], rows))
        warn(map(Problem, result.corrections))
    raise typer.Exit(ExitStatus.DONE if result.is_sound else ExitStatus.FAILED)


def _calculation(path: Path, rulesets: list[str] | None) -> Setup:
    if not is_record(path):
        setup = open_design(path, rulesets or ())
        warn(setup.warnings)
        return setup
    earlier = replayed(path)
    warn(Problem(f"{path}: {caution}") for caution in earlier.cautions)
    return earlier.setup


def diff(
    old: Annotated[Path, typer.Argument(metavar="A", help="A design, a record or a PDF report.")],
    new: Annotated[Path, typer.Argument(metavar="B", help="A design, a record or a PDF report.")],
    rulesets: RulesetOption = None,
    output: FormatOption = Format.TABLE,
    every_value: Annotated[
        bool, typer.Option("--all", help="List every value that moved, not just the main ones.")
    ] = False,
) -> None:
    """Which inputs and rules changed, which results moved, and which change moved each."""
    result = diff_calculations(_calculation(old, rulesets), _calculation(new, rulesets))
    if output is Format.TABLE:
        write(diff_text(result, screen(), every_value))
    elif output is Format.JSON:
        write(data.to_json(vars(result)))
    else:
        rows = (
            {"ruleset": book.after, "what": what, **vars(moved)}
            for book in result.rulesets
            for what in ("inputs", "rules", "checks", "values")
            for moved in getattr(book, what)
        )
        write(data.to_csv(["ruleset", "what", *data.columns_of(Moved)], rows))
