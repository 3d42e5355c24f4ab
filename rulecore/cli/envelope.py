"""`envelope`."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from rulecore.calculation.setup import open_design, spare_inputs
from rulecore.cli.calculate import (
    DesignArgument,
    RulesetOption,
    SetOption,
    Units,
    UnitsOption,
    parse_changes,
)
from rulecore.cli.console import ExitStatus, Format, FormatOption, say, screen, warn, write
from rulecore.errors import refusal
from rulecore.report.data import to_json
from rulecore.report.envelope import envelopes_csv
from rulecore.report.terminal.envelope import envelopes_text
from rulecore.source.writing import write_all
from rulecore.studies.envelope import envelopes

_SUFFIXES = (".svg", ".png", ".pdf", ".csv", ".json")


def envelope(
    design: DesignArgument,
    targets: Annotated[
        list[Path] | None,
        typer.Option(
            "--output",
            "-o",
            help="A plot (.svg, .png, .pdf) or a table (.csv, .json). May be repeated.",
        ),
    ] = None,
    rulesets: RulesetOption = None,
    changes: SetOption = None,
    output: FormatOption = Format.TABLE,
    units: UnitsOption = Units.METRIC,
) -> None:
    """Each book's operating limits, such as the wave height allowed at each speed."""
    targets = targets or []
    for target in targets:
        if target.suffix.lower() not in _SUFFIXES:
            raise refusal(f"an envelope cannot be `{target.name}`", f"use {', '.join(_SUFFIXES)}")
    setup = open_design(design, rulesets or (), parse_changes(changes).items(), units.system)
    spare_inputs(setup, *targets)
    warn((*setup.registry.warnings, *setup.warnings))
    found = envelopes(setup.name, setup.runs)
    texts = {
        "table": envelopes_text(setup.name, found, screen()),
        "json": to_json({"design": setup.name, "envelopes": found}),
        "csv": envelopes_csv(found),
    }
    write(texts[output])
    files = {}
    for target in targets:
        kind = target.suffix.lower()[1:]
        if kind in texts:
            files[target] = texts[kind].encode()
        elif any(each.drawn for each in found):
            from rulecore.report.envelope_plot import envelopes_plot  # slow to import

            files[target] = envelopes_plot(setup.name, found, kind)
        else:
            say(f"There is no curve to plot, so {target} is not written.")
    write_all(files)
    for target in files:
        say(f"Wrote {target}.")
    is_complete = bool(found) and all(each.complete for each in found)
    raise typer.Exit(ExitStatus.DONE if is_complete else ExitStatus.INCOMPLETE)
