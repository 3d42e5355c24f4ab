"""`fem` and `load-paths`. Their libraries are an extra, so each imports them only when run."""

from __future__ import annotations

from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rulecore.calculation.setup import Setup, open_design, spare_inputs
from rulecore.cli.calculate import (
    EXIT_STATUS,
    DesignArgument,
    MemberOption,
    RulesetOption,
    SetOption,
    parse_changes,
)
from rulecore.cli.console import ExitStatus, Format, FormatOption, say, screen, warn, write
from rulecore.errors import listing, refusal
from rulecore.formula.types import Amount
from rulecore.formula.units import parse_unit
from rulecore.limits import SOLVED_ELEMENTS
from rulecore.report import data
from rulecore.report.files import render_report
from rulecore.report.terminal.results import check_text
from rulecore.ruleset.values import read_amount
from rulecore.solver.validity import Caveat
from rulecore.source.nodes import Node, Source
from rulecore.source.writing import write_all

if TYPE_CHECKING:
    from rulecore.boats.fem.simp import Step

_DECKS, _PICTURES, _REPORTS = (".inp", ".bdf"), (".png", ".svg"), (".pdf", ".html", ".json")

SizeOption = Annotated[
    str | None, typer.Option("--size", help='The longest side of an element, such as "200 mm".')
]


def fem(
    design: DesignArgument,
    member: MemberOption = None,
    targets: Annotated[
        list[Path] | None,
        typer.Option(
            "--output",
            "-o",
            help="A model (.inp, .bdf), results (.vtu, .png, .svg), or a report or record "
            "(.pdf, .html, .json). May be repeated.",
        ),
    ] = None,
    size: SizeOption = None,
    is_judged: Annotated[
        bool, typer.Option("--check", help="Check the design, with the hull's results.")
    ] = False,
    rulesets: RulesetOption = None,
    changes: SetOption = None,
    output: FormatOption = Format.TABLE,
) -> None:
    """Finite-element analysis of the hull, or of one panel or stiffener."""
    files = _by_suffix(targets or (), (*_DECKS, ".vtu", *_PICTURES, *_REPORTS))
    is_judged = is_judged or any(suffix in _REPORTS for _, suffix in files)
    if is_judged and member:
        raise refusal("only the whole hull is checked and reported", "leave out `--of`")
    setup = _opened(design, rulesets, changes, files)

    from rulecore.boats.fem import calculix, judged, nastran, paraview, subjects, whole_hull
    from rulecore.boats.fem.findings import Finding
    from rulecore.boats.fem.quality import require_sound
    from rulecore.report.terminal.fem import findings_text

    if is_judged:
        judged.refuse_typed_results(setup)
    subject = subjects.subject_of(setup, member, _length(size))
    problem, decks = subject.problem, {".inp": calculix.calculix_deck, ".bdf": nastran.nastran_deck}
    require_sound(problem.model)
    contents = {path: decks[suffix](problem).encode() for path, suffix in files if suffix in decks}
    if problem.model.size <= SOLVED_ELEMENTS:
        say(f"solving {problem.model.size} elements, and a coarser mesh")
    elif files and not is_judged and all(suffix in decks for _, suffix in files):
        _write(contents)
        say(f"With over {SOLVED_ELEMENTS} elements, the model was not solved here.")
        raise typer.Exit(ExitStatus.INCOMPLETE)
    analysis = subject.analysis()
    findings, result = analysis.findings, None
    if is_judged:
        assert isinstance(subject, whole_hull.WholeHull)
        setup = judged.with_results(setup, subject.mesher, findings)
        result = setup.weighed()
    for path, suffix in files:
        if suffix == ".vtu":
            contents[path] = paraview.results_vtu(analysis)
        elif suffix in _PICTURES:
            from rulecore.report.fem_pictures import results_picture

            contents[path] = results_picture(analysis, suffix[1:])
        elif suffix in _REPORTS:
            contents[path] = render_report(setup, suffix, False, False)
    _write(contents)
    if output is Format.TABLE:
        write(findings_text(findings, screen()))
        write(f"\n{check_text(result, screen(), False)}" if result else "")
    elif output is Format.JSON:
        write(data.to_json({**(vars(result) if result else {}), **vars(findings)}))
    else:
        write(data.to_csv(data.columns_of(Finding), map(vars, findings.values)))
        for note in findings.notes:
            say(f"note: {note}")
    raise typer.Exit(EXIT_STATUS[result.verdict] if result else ExitStatus.DONE)


def load_paths(
    design: DesignArgument,
    targets: Annotated[
        list[Path] | None,
        typer.Option(
            "--output",
            "-o",
            help="A .png, .svg or .vtu file. May be repeated. [DESIGN-load-paths.png and .vtu]",
        ),
    ] = None,
    volume: Annotated[float, typer.Option(help="The share of the plating to keep.")] = 0.3,
    cases: Annotated[
        list[str] | None, typer.Option("--case", help="A load case. May be repeated. [all]")
    ] = None,
    kept: Annotated[
        list[str] | None,
        typer.Option("--keep", help="A panel, zone or bulkhead that stays whole. May be repeated."),
    ] = None,
    steps: Annotated[int, typer.Option(min=1, help="The most steps to take.")] = 40,
    size: SizeOption = None,
    rulesets: RulesetOption = None,
    changes: SetOption = None,
    output: FormatOption = Format.TABLE,
) -> None:
    """Where the plating does most for stiffness. Ctrl-C keeps the best so far."""
    usual = [Path(f"{design.stem}-load-paths{suffix}") for suffix in (".png", ".vtu")]
    files = _by_suffix(targets or usual, (*_PICTURES, ".vtu"))
    setup = _opened(design, rulesets, changes, files)

    from rulecore.boats.fem import load_paths as search
    from rulecore.boats.fem.paraview import densities_vtu
    from rulecore.report.fem_pictures import densities_picture

    found = search.load_paths(setup, _length(size), volume, steps, cases or (), kept or (), _show)
    best, title = found.best, f"{found.design}: load paths in {listing(found.cases)}"
    contents = {}
    for path, suffix in files:
        if suffix == ".vtu":
            contents[path] = densities_vtu(found.model, best.densities)
        else:
            drawn = found.model, best.densities, found.marks
            contents[path] = densities_picture(title, *drawn, suffix[1:])
    _write(contents)
    row = {"ending": found.ending, "steps": found.steps, "volume": best.volume}
    row |= {"compliance": best.compliance, "even_compliance": found.first.compliance, "unit": "Nm"}
    if output is Format.TABLE:
        write(
            f"{title}\n{found.ending.replace('-', ' ').capitalize()} after {found.steps} steps: "
            f"compliance {best.compliance:.4g} Nm at {best.volume:.1%} of the volume, from "
            f"{found.first.compliance:.4g} Nm at an even density.\n"
            "It shows where stiffness is needed, and checks no strength.\n"
        )
    elif output is Format.JSON:
        write(
            data.to_json({"design": found.design, "model": found.mesh, "cases": found.cases, **row})
        )
    else:
        write(data.to_csv(list(row), [row]))
    raise typer.Exit(ExitStatus.INCOMPLETE if found.ending == "interrupted" else ExitStatus.DONE)


def _show(step: Step) -> None:
    say(f"step {step.number}: compliance {step.compliance:.4g} Nm, volume {step.volume:.1%}")


def _by_suffix(targets: Sequence[Path], known: Sequence[str]) -> list[tuple[Path, str]]:
    for target in targets:
        if target.suffix.lower() not in known:
            raise refusal(f"`{target}` cannot be written", f"end its name in: {', '.join(known)}")
        if not target.parent.is_dir():
            raise refusal(f"there is no folder `{target.parent}`")
    return [(target, target.suffix.lower()) for target in targets]


def _opened(
    design: Path,
    rulesets: list[str] | None,
    changes: list[str] | None,
    files: list[tuple[Path, str]],
) -> Setup:
    if lacking := [name for name in ("pyfe3d", "meshio", "pymoto") if not find_spec(name)]:
        hint = "in rulecore's folder, run `pip install '.[fem]'`"
        raise refusal(f"finite elements need {listing(lacking)}", hint)
    setup = open_design(design, rulesets or (), parse_changes(changes).items())
    spare_inputs(setup, *(path for path, _ in files))
    # A caveat says what the books leave unchecked, which a verdict repeats.
    warn(w for w in (*setup.registry.warnings, *setup.warnings) if not isinstance(w, Caveat))
    return setup


def _length(text: str | None) -> float | None:
    if text is None:
        return None
    unit = parse_unit("mm")
    node = Node("scalar", Source("--size"), text=text)
    if (size := read_amount("--size", Amount(unit.dimension), unit, node)) <= 0:
        raise refusal(f"`--size` must be more than 0; found `{text}`")
    return size


def _write(contents: dict[Path, bytes]) -> None:
    if contents:
        write_all(contents)
        say(f"Wrote {', '.join(map(str, contents))}.")
