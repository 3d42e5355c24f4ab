"""`rulecore rules`: commands for those who read and write rulesets."""

from __future__ import annotations

import re
from collections import Counter
from enum import StrEnum
from pathlib import Path
from string import Template
from typing import Annotated

import typer

from rulecore.authoring.coverage import unreached
from rulecore.authoring.examples import examples_of, inherited_examples, run_example
from rulecore.authoring.lint import lint
from rulecore.authoring.mutation import mutate
from rulecore.authoring.ruleset_diff import Difference, ruleset_differences
from rulecore.cli.confirm import confirm
from rulecore.cli.console import ExitStatus, Format, FormatOption, say, screen, warn, write
from rulecore.cli.start import schema_line
from rulecore.errors import refusal, suggest
from rulecore.report import data, graphs
from rulecore.report.terminal import authoring
from rulecore.report.terminal.page import printable
from rulecore.report.terminal.results import rulesets_text
from rulecore.ruleset import graph
from rulecore.ruleset.digest import content_digest
from rulecore.ruleset.files import RulesetFiles
from rulecore.ruleset.model import RulesetInfo
from rulecore.ruleset.registry import Registry
from rulecore.source.writing import create

app = typer.Typer(no_args_is_help=True, help="List, read, write and test rulesets.")

_TEMPLATES = Path(__file__).with_name("templates")
_REFERENCE = "An id, id@edition or path."

RulesetsArgument = Annotated[
    list[str] | None,
    typer.Argument(metavar="[RULESET]...", help="Ids or paths; with none, all that are installed."),
]


class Graph(StrEnum):
    DOT = "dot"
    MERMAID = "mermaid"


def _chosen(registry: Registry, references: list[str] | None) -> list[RulesetFiles]:
    chosen = [registry.find(reference) for reference in references or ()] or registry.installed
    warn(registry.warnings)
    return chosen


@app.command("list")
def list_rulesets(output: FormatOption = Format.TABLE) -> None:
    """The installed rulesets."""
    registry = Registry()
    rulesets = [files.info for files in _chosen(registry, None)]
    if output is Format.TABLE:
        write(rulesets_text(rulesets, screen()))
    elif output is Format.JSON:
        write(data.to_json({"rulesets": rulesets}))
    else:
        write(data.to_csv(data.columns_of(RulesetInfo), map(vars, rulesets)))
    registry.refuse_twins()


@app.command("show")
def show(
    reference: Annotated[str, typer.Argument(metavar="RULESET", help=_REFERENCE)],
    name: Annotated[
        str | None, typer.Argument(metavar="[NAME]", help="A symbol, common name or check.")
    ] = None,
    drawn_as: Annotated[
        Graph | None, typer.Option("--graph", help="Print the dependency graph instead.")
    ] = None,
) -> None:
    """A rule, what it needs and what needs it; with no name, the whole ruleset."""
    registry = Registry()
    (files,) = _chosen(registry, [reference])
    ruleset = registry.load(files)
    named = ruleset.named(name) if name else []
    if name and not named:
        hint = suggest(name, (definition.name for definition in ruleset.definitions))
        raise refusal(f"there is no `{name}` in {ruleset.label}", hint)
    if drawn_as:
        starts = named or ruleset.own("rule") + ruleset.own("check")
        above = graph.reachable(named, graph.users(ruleset).__getitem__)
        drawn = list(dict.fromkeys(graph.reachable(starts, graph.needs) + above))
        write(graphs.to_dot(drawn) if drawn_as is Graph.DOT else graphs.to_mermaid(drawn))
    elif named:
        write(authoring.definitions_text(ruleset, named, screen()))
    else:
        write(authoring.overview_text(ruleset, content_digest(files), screen()))


@app.command("lint")
def lint_rulesets(references: RulesetsArgument = None) -> None:
    """Find unit slips, unknown and unused names, cycles, missing clauses and gaps."""
    registry = Registry()
    chosen = _chosen(registry, references)
    findings = dict.fromkeys(finding for files in chosen for finding in lint(files, registry))
    for finding in findings:
        write(printable(f"{finding.level}: {finding.problem}\n"))
    counts = Counter(finding.level for finding in findings)
    write(f"errors: {counts['error']}, warnings: {counts['warning']}, notes: {counts['note']}\n")
    if counts["error"] or counts["warning"]:
        raise typer.Exit(ExitStatus.UNUSABLE if counts["error"] else ExitStatus.FAILED)


@app.command("test")
def run_examples(
    references: RulesetsArgument = None,
    mutating: Annotated[
        bool,
        typer.Option("--mutate", help="Also list the figures whose change no example notices."),
    ] = False,
) -> None:
    """Run the worked examples, and list the cases, cells and bounds that none reaches."""
    registry = Registry()
    trials = []
    for files in _chosen(registry, references):
        ruleset = registry.load(files)
        examples = examples_of(files) + inherited_examples(ruleset)
        own = [run_example(example, registry) for example in examples]
        published = (trial for trial in own if trial.example.is_published)
        gaps, unpublished = unreached(ruleset, own), unreached(ruleset, published)
        write(authoring.trials_text(ruleset, own, gaps, unpublished, screen()))
        if mutating:
            write(authoring.mutation_text(mutate(ruleset, own), screen()))
        trials += own
    counts = Counter(trial.status for trial in trials)
    differing = f", {counts['differs']} changed by an amendment" if counts["differs"] else ""
    write(f"{counts['pass']} passed, {counts['fail']} failed{differing}\n")
    if counts["fail"] or not trials:
        raise typer.Exit(ExitStatus.FAILED if counts["fail"] else ExitStatus.INCOMPLETE)


app.command("confirm")(confirm)


@app.command("new")
def new(
    identifier: Annotated[str, typer.Argument(metavar="ID", help="Such as `our-yard`.")],
    base: Annotated[
        str | None, typer.Option("--extends", help="Start as an amendment to this ruleset.")
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Where to write it [ID.yaml].")
    ] = None,
) -> None:
    """Write a working ruleset to start from."""
    if not re.fullmatch("[a-z0-9][a-z0-9_-]*", identifier):
        hint = "an id holds lower-case letters, digits and `-`; to name the file, use `-o`"
        raise refusal(f"`{identifier}` cannot be an id", hint)
    template = _TEMPLATES / ("amendment.yaml" if base else "ruleset.yaml")
    label = _base_label(base) if base else ""
    text = Template(template.read_text("utf-8")).substitute(id=f'"{identifier}"', base=label)
    target = output or Path(f"{identifier}.yaml")
    create(target, (schema_line("ruleset") + text).encode())
    say(f"Wrote {target}. Next: rulecore rules {'lint' if base else 'test'} {target}")


def _base_label(base: str) -> str:
    """As `extends` finds it: installed, or in a file beside the new one."""
    registry, beside = Registry(), Path(f"{base}.yaml")
    is_beside = base not in registry.known_ids and beside.is_file()
    return registry.find(beside if is_beside else base).info.label


@app.command("diff")
def diff(
    old: Annotated[str, typer.Argument(metavar="A", help=_REFERENCE)],
    new: Annotated[str, typer.Argument(metavar="B", help=_REFERENCE)],
    output: FormatOption = Format.TABLE,
) -> None:
    """What changed from A to B, clause by clause; a mere rearrangement is told apart."""
    # A registry each, as two versions of one ruleset share their id and edition.
    first, second = Registry(), Registry()
    before = first.load(_chosen(first, [old])[0])
    files = second.find(new)
    if files.info.label != before.label:
        second.find(old)  # B may extend A, which may be known only by its path
    differences = ruleset_differences(before, second.load(files))
    if output is Format.TABLE:
        write(authoring.differences_text(differences, screen()))
    elif output is Format.JSON:
        write(data.to_json({"differences": differences}))
    else:
        write(data.to_csv(data.columns_of(Difference), map(vars, differences)))
