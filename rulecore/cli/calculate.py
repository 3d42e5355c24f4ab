"""`check`, `eval`, `explain` and `compare`."""

from __future__ import annotations

from collections.abc import Iterable
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from rulecore import api
from rulecore.calculation.setup import open_design
from rulecore.cli.console import (
    ExitStatus,
    Format,
    FormatOption,
    progress,
    say,
    screen,
    warn,
    write,
)
from rulecore.errors import refusal
from rulecore.formula.unit_systems import UnitSystem
from rulecore.report import data
from rulecore.report.data import comparison_csv
from rulecore.report.terminal.comparison import comparison_text
from rulecore.report.terminal.derivation import derivations_text
from rulecore.report.terminal.results import check_text, values_text
from rulecore.report.wording import blank_text, deciding_lines, missing_text
from rulecore.solver.results import Basis, Verdict


class Units(StrEnum):
    METRIC = "metric"
    US = "us"

    @property
    def system(self) -> UnitSystem:
        return "us" if self is Units.US else "metric"


UnitsOption = Annotated[
    Units, typer.Option("--units", case_sensitive=False, help="The units of the results.")
]
DesignArgument = Annotated[Path, typer.Argument(metavar="DESIGN", help="The design file.")]
RulesetOption = Annotated[
    list[str] | None,
    typer.Option("--ruleset", "-r", help="An id, id@edition or path. May be repeated."),
]
SetOption = Annotated[
    list[str] | None,
    typer.Option("--set", help='Try a change, such as "vessel.speed=25 kn". May be repeated.'),
]
MemberOption = Annotated[str | None, typer.Option("--of", help="The id of one member.")]
StrictOption = Annotated[
    bool, typer.Option("--strict", help="Count a provisional pass as incomplete.")
]

EXIT_STATUS: dict[Verdict, ExitStatus] = {
    "pass": ExitStatus.DONE,
    "fail": ExitStatus.FAILED,
    "incomplete": ExitStatus.INCOMPLETE,
}


def parse_changes(changes: list[str] | None) -> dict[str, str]:
    pairs = {}
    for change in changes or ():
        path, equals, value = change.partition("=")
        if not equals or not path.strip():
            raise refusal(f"`--set {change}` is not `path=value`", 'write "vessel.speed=25 kn"')
        pairs[path.strip()] = value.strip()
    return pairs


def load(
    design: Path,
    rulesets: list[str] | None,
    changes: list[str] | None,
    units: Units = Units.METRIC,
    *,
    with_review: bool = False,
) -> api.Calculation:
    """A command that gives a verdict also warns of what the review finds."""
    setup = open_design(design, rulesets or (), parse_changes(changes).items(), units.system)
    calculation = api.Calculation(setup)
    warn(calculation.warnings)
    if with_review:
        warn(setup.review.warnings)
    return calculation


def _say_what_is_lacking(bases: Iterable[Basis]) -> None:
    """For the formats that a program reads, where a person would not see it otherwise."""
    for basis in bases:
        for reason in basis.out_of_scope:
            say(f"{basis.ruleset.label}: out of scope: {reason}")
        for missing in basis.missing:
            say(f"{basis.ruleset.label}: missing input: {missing_text(missing)}")
        for blank in basis.blanks:
            say(f"{basis.ruleset.label}: blank: {blank_text(blank)}")


def check(
    design: DesignArgument,
    rulesets: RulesetOption = None,
    changes: SetOption = None,
    output: FormatOption = Format.TABLE,
    units: UnitsOption = Units.METRIC,
    strict: StrictOption = False,
    every_check: Annotated[
        bool, typer.Option("--all", help="List every check, and every default with its members.")
    ] = False,
) -> None:
    """The verdict and utilisation of every member, worst first."""
    result = load(design, rulesets, changes, units, with_review=True).check(strict=strict)
    if output is Format.TABLE:
        write(check_text(result, screen(), every_check))
    else:
        write(data.to_json(vars(result)) if output is Format.JSON else data.check_csv(result))
        _say_what_is_lacking(result.rulesets)
        for line in deciding_lines(result):
            say(f"a default decides: {line}")
    raise typer.Exit(EXIT_STATUS[result.verdict])


def evaluate(
    design: DesignArgument,
    names: Annotated[
        list[str] | None, typer.Argument(metavar="[NAME]...", help="Symbols or common names.")
    ] = None,
    member: MemberOption = None,
    rulesets: RulesetOption = None,
    changes: SetOption = None,
    output: FormatOption = Format.TABLE,
    units: UnitsOption = Units.METRIC,
) -> None:
    """Values; with no name, all that can be computed."""
    result = load(design, rulesets, changes, units).evaluate(*names or (), of=member)
    if output is Format.TABLE:
        write(values_text(result, screen()))
    else:
        write(data.to_json(vars(result)) if output is Format.JSON else data.values_csv(result))
        _say_what_is_lacking(result.rulesets)
    raise typer.Exit(ExitStatus.DONE if result.complete else ExitStatus.INCOMPLETE)


def explain(
    design: DesignArgument,
    name: Annotated[str, typer.Argument(metavar="NAME", help="A symbol, common name or check.")],
    member: MemberOption = None,
    rulesets: RulesetOption = None,
    changes: SetOption = None,
    output: FormatOption = Format.TABLE,
    units: UnitsOption = Units.METRIC,
) -> None:
    """The derivation of a value: clause, formula, numbers put in, branch taken."""
    derivations = load(design, rulesets, changes, units).explain(name, of=member)
    if output is Format.TABLE:
        write(derivations_text(derivations, screen()))
    elif output is Format.JSON:
        write(data.to_json({"derivations": derivations}))
    else:
        write(data.derivations_csv(derivations))
    statuses = {(each.check or each.result).status for each in derivations}
    is_complete = statuses <= {"ok", "pass", "fail", "not-applicable"}
    raise typer.Exit(ExitStatus.DONE if is_complete else ExitStatus.INCOMPLETE)


def compare(
    design: DesignArgument,
    member: Annotated[str | None, typer.Option("--of", help="Print one member's table.")] = None,
    rulesets: RulesetOption = None,
    changes: SetOption = None,
    output: FormatOption = Format.TABLE,
    units: UnitsOption = Units.METRIC,
    strict: StrictOption = False,
    full: Annotated[
        bool, typer.Option("--full", help="Add every member's table, and all that each book lacks.")
    ] = False,
) -> None:
    """Rule books side by side: which governs, where, and why."""
    calculation = load(design, rulesets, changes, units)
    with progress("Finding the least scantlings", 1) as advance:
        result = calculation.compare(strict=strict, progress=advance)
    if output is Format.TABLE:
        write(comparison_text(result, screen(), member, full))
    else:
        write(data.to_json(vars(result)) if output is Format.JSON else comparison_csv(result))
        _say_what_is_lacking(book.basis for book in result.rulesets)
    raise typer.Exit(EXIT_STATUS[result.verdict])
