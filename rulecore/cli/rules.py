"""`rulecore rules`: commands for those who read and write rulesets."""

from __future__ import annotations

from typing import Annotated

import typer

from rulecore.analysis.coverage import unreached
from rulecore.analysis.examples import examples_of, run_example
from rulecore.cli.console import ExitStatus, Format, FormatOption, screen, warn, write
from rulecore.report import authoring, data, terminal
from rulecore.ruleset.files import RulesetFiles
from rulecore.ruleset.model import RulesetInfo
from rulecore.ruleset.registry import Registry

app = typer.Typer(no_args_is_help=True, help="List, inspect and test rulesets.")

RulesetsArgument = Annotated[
    list[str] | None,
    typer.Argument(metavar="[RULESET]...", help="Ids or paths; with none, all that are installed."),
]


def _chosen(registry: Registry, references: list[str] | None) -> list[RulesetFiles]:
    chosen = [registry.find(reference) for reference in references or ()] or registry.installed
    warn(registry.warnings)
    return chosen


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


@app.command("test")
def run_examples(references: RulesetsArgument = None) -> None:
    """Run the worked examples, and list what no published figure reaches."""
    registry = Registry()
    trials = []
    for files in _chosen(registry, references):
        ruleset = registry.load(files)
        own = [run_example(example, registry) for example in examples_of(files)]
        write(authoring.trials_text(ruleset, own, unreached(ruleset, own), screen()))
        trials += own
    failed = sum(bool(trial.failures) for trial in trials)
    write(f"{len(trials) - failed} passed, {failed} failed\n")
    if failed or not trials:
        raise typer.Exit(ExitStatus.FAILED if failed else ExitStatus.INCOMPLETE)
