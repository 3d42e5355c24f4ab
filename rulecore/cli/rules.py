"""`rulecore rules`: commands for those who read and write rulesets."""

from __future__ import annotations

import typer

from rulecore.cli.console import Format, FormatOption, screen, warn, write
from rulecore.report import data, terminal
from rulecore.ruleset.model import RulesetInfo
from rulecore.ruleset.registry import Registry

app = typer.Typer(no_args_is_help=True, help="List and inspect rulesets.")


@app.command("list")
def list_rulesets(output: FormatOption = Format.TABLE) -> None:
    """The installed rulesets."""
    registry = Registry()
    rulesets = [files.info for files in registry.installed]
    warn(registry.warnings)
    if output is Format.TABLE:
        write(terminal.rulesets_text(rulesets, screen()))
    elif output is Format.JSON:
        write(data.to_json({"rulesets": rulesets}))
    else:
        write(data.to_csv(data.columns_of(RulesetInfo), map(vars, rulesets)))
