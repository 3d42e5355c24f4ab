"""`solve`, `size`, `sweep` and `optimise`. Each imports its work only when it is run."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from rulecore import limits
from rulecore.calculation.setup import Setup, open_design, spare_inputs
from rulecore.cli.calculate import (
    EXIT_STATUS,
    DesignArgument,
    MemberOption,
    RulesetOption,
    SetOption,
    parse_changes,
)
from rulecore.cli.console import (
    ExitStatus,
    Format,
    FormatOption,
    progress,
    say,
    screen,
    stages,
    warn,
    write,
)
from rulecore.errors import refusal
from rulecore.report import data
from rulecore.report.wording import missing_inputs, provisional_mark
from rulecore.solver.results import CheckResult, as_data
from rulecore.source.text import file_error
from rulecore.source.writing import Outputs, is_same_file, write_all

StudyArgument = Annotated[Path, typer.Argument(metavar="STUDY", help="The study file.")]
TableOption = Annotated[
    Path | None, typer.Option("--output", "-o", help="The CSV file [STUDY.csv].")
]
PlotOption = Annotated[
    Path | None, typer.Option("--plot", help="A .png, .svg or .pdf file [beside the CSV file].")
]


def _ready(setup: Setup) -> CheckResult:
    """Nothing can be designed to checks that lack their inputs."""
    warn(setup.warnings)
    result = setup.check()
    if _say_missing(result):
        raise typer.Exit(ExitStatus.INCOMPLETE)
    return result


def _say_missing(result: CheckResult) -> bool:
    lacking = missing_inputs(result)
    for line in lacking:
        say(line)
    return bool(lacking)


def _outputs(study: Path, table: Path | None, plot: Path | None) -> tuple[Path, Path, str]:
    """A name that was not asked for is written over only where an earlier study wrote it."""
    named = table, plot
    table = table or Path(f"{study.stem}.csv")
    plot = plot or table.with_suffix(".png")
    for path in (path for path in (table, plot) if path not in named and path.exists()):
        if not _is_from_a_study(table):
            hint = f"give another name, or this one, with `{'-o' if path == table else '--plot'}`"
            raise file_error(path, "this file already exists, and no study wrote it", hint)
    if (kind := plot.suffix.lower()[1:]) not in ("png", "svg", "pdf"):
        raise refusal(f"a plot cannot be `{plot.name}`", "use .png, .svg or .pdf")
    if is_same_file(table, plot):
        raise file_error(table, "the table and the plot have this one name", "give each its own")
    return table, plot, kind


def _is_from_a_study(table: Path) -> bool:
    from rulecore.report.study_data import is_study_header

    with suppress(OSError), table.open("rb") as file:
        return is_study_header(file.readline(limits.FILE_BYTES).decode(errors="replace"))
    return False


def solve(
    design: DesignArgument,
    path: Annotated[str, typer.Argument(metavar="INPUT", help="As for --set: vessel.speed.")],
    check: Annotated[str | None, typer.Option("--check", help="Only this check.")] = None,
    member: MemberOption = None,
    between: Annotated[
        tuple[str, str] | None,
        typer.Option("--between", metavar="LOW HIGH", help="Where to search, with units."),
    ] = None,
    rulesets: RulesetOption = None,
    changes: SetOption = None,
    output: FormatOption = Format.TABLE,
) -> None:
    """The value of an input at which a check, or the whole design, just passes."""
    from rulecore.report.terminal.studies import limits_text
    from rulecore.studies import solve as limits_of_input

    setup = open_design(design, rulesets or (), parse_changes(changes).items())
    _ready(limits_of_input.starting_point(setup, path, between))
    result = limits_of_input.solve(setup, path, check, member, between)
    if output is Format.TABLE:
        write(limits_text(result, screen()))
    elif output is Format.JSON:
        write(data.to_json(vars(result)))
    else:
        write(data.to_csv(data.columns_of(limits_of_input.Limit), map(vars, result.limits)))
    if not result.limits:
        raise typer.Exit(ExitStatus.INCOMPLETE if result.passes_anywhere else ExitStatus.FAILED)
    raise typer.Exit(ExitStatus.INCOMPLETE if result.left_out else ExitStatus.DONE)


def size(
    design: DesignArgument,
    target: Annotated[
        Path | None, typer.Option("--output", "-o", help="The new design [DESIGN-sized.yaml].")
    ] = None,
    rulesets: RulesetOption = None,
    changes: SetOption = None,
    output: FormatOption = Format.TABLE,
) -> None:
    """The lightest plating and stiffeners that pass, written into a copy of the design."""
    from rulecore.boats import size as sizing
    from rulecore.report.terminal.studies import sized_text

    setup = open_design(design, rulesets or (), parse_changes(changes).items())
    path = target or Path(f"{design.stem}-sized.yaml")
    spare_inputs(setup, path)
    _ready(setup)
    with stages() as progress:
        result = sizing.size(setup, progress)
    # A name that was not asked for may be that of a design which has been worked on since.
    written = sizing.save(result, path, may_replace=bool(target))
    if output is Format.TABLE:
        write(sized_text(result, screen()))
    elif output is Format.JSON:
        write(data.to_json({"verdict": result.check.verdict, **as_data(result)}))
    else:
        write(data.to_csv(data.columns_of(sizing.Resized), map(vars, result.changes)))
    say(f"Wrote {' and '.join(map(str, written))}.")
    raise typer.Exit(EXIT_STATUS[result.check.verdict])


def sweep(
    study_file: StudyArgument,
    table: TableOption = None,
    plot: PlotOption = None,
    rulesets: RulesetOption = None,
    output: FormatOption = Format.TABLE,
) -> None:
    """Check a design over a grid or a Sobol sample of its inputs."""
    from rulecore.report import study_data
    from rulecore.report.study_plots import sweep_plot
    from rulecore.report.terminal import studies
    from rulecore.studies.study import read_study
    from rulecore.studies.sweep import Sweep, Tally

    study = read_study(study_file, rulesets)
    table, plot, kind = _outputs(study_file, table, plot)
    spare_inputs(study.setup, table, plot, also=[study_file])
    warn(study.setup.warnings)
    # Results may be had without them, but no variant can then pass.
    _say_missing(study.setup.check())
    swept = Sweep(study)
    tally, whole_bytes = Tally(swept.count), 0
    with Outputs() as outputs:
        with outputs.opened(table) as file, progress("Sweeping", swept.count) as advance:
            try:
                whole_bytes = file.write(study_data.sweep_header(swept).encode())
                for batch in swept.batches():
                    written = file.write(study_data.sweep_rows(swept, batch).encode())
                    tally.add(batch)
                    whole_bytes += written
                    advance(len(batch.verdicts))
            except KeyboardInterrupt:
                file.truncate(whole_bytes)
        if tally.count:
            outputs.add(plot, sweep_plot(swept, tally, kind))
        else:
            outputs.discard()
    if tally.count:
        provisional = study.setup.check().provisional
        summary = study_data.sweep_summary(swept, tally)
        if output is Format.TABLE:
            write(studies.sweep_text(swept, tally, provisional, screen()))
        elif output is Format.JSON:
            write(data.to_json({**summary, "design_is_provisional": provisional}))
        else:
            write(data.to_csv(["input", "result", "r"], summary["correlations"]))
        say(f"Wrote {table} and {plot}.")
    raise typer.Exit(ExitStatus.DONE if tally.count == swept.count else ExitStatus.INCOMPLETE)


def optimise(
    study_file: StudyArgument,
    table: TableOption = None,
    plot: PlotOption = None,
    target: Annotated[
        Path | None, typer.Option("--export", help="Write one point as a design.")
    ] = None,
    point: Annotated[
        int, typer.Option("--point", min=1, help="Which point to export; 1 is the lightest.")
    ] = 1,
    rulesets: RulesetOption = None,
    output: FormatOption = Format.TABLE,
) -> None:
    """Search a study's inputs for least mass against lowest VCG, sizing each candidate."""
    from rulecore.boats.optimise import Optimiser
    from rulecore.boats.size import save
    from rulecore.report import study_data
    from rulecore.report.study_plots import pareto_plot
    from rulecore.report.terminal import studies
    from rulecore.studies.study import read_study

    study = read_study(study_file, rulesets)
    table, plot, kind = _outputs(study_file, table, plot)
    spare_inputs(study.setup, table, plot, *filter(None, [target]), also=[study_file])
    provisional = _ready(study.setup).provisional
    optimiser = Optimiser(study)
    with progress("Optimising", optimiser.generations) as advance:
        result = optimiser.run(lambda: advance(1))
    write_all({table: study_data.pareto_csv(result).encode(), plot: pareto_plot(result, kind)})
    sized = optimiser.sized(result.pareto[point - 1]) if point <= len(result.pareto) else None
    provisional = provisional or bool(sized and sized.check.provisional)
    if output is Format.TABLE:
        write(studies.optimum_text(result, provisional, screen()))
    else:
        as_json = data.to_json({**as_data(result), "provisional": provisional})
        write(as_json if output is Format.JSON else study_data.pareto_csv(result))
    say(f"Wrote {table} and {plot}.")
    if not result.pareto:
        raise typer.Exit(ExitStatus.FAILED)
    if not sized:
        raise refusal(f"there is no point {point}: the front has {len(result.pareto)}")
    if target:
        written = save(sized, target, True, study_file)
        say(f"Wrote {' and '.join(map(str, written))}.")
    verdict = sized.check.verdict + provisional_mark(sized.check.provisional)
    say(f"Point {point}, checked again as a design: {verdict}")
    raise typer.Exit(
        EXIT_STATUS[sized.check.verdict] if result.is_finished else ExitStatus.INCOMPLETE
    )
