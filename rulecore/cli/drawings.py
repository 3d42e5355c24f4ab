"""`draw` and `members`."""

from __future__ import annotations

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from rulecore.calculation.setup import Setup, open_design, spare_inputs
from rulecore.cli.calculate import DesignArgument, RulesetOption, SetOption, parse_changes
from rulecore.cli.console import say, warn, write
from rulecore.errors import refusal
from rulecore.report.drawings.files import render_drawing
from rulecore.report.drawings.sheets import Drawings
from rulecore.report.member_tables import member_tables
from rulecore.source.writing import write_all


class ViewName(StrEnum):
    PROFILE = "profile"
    PLAN = "plan"
    EXPANSION = "expansion"
    SECTIONS = "sections"
    DECKS = "decks"


def _opened(design: Path, rulesets: list[str] | None, changes: list[str] | None) -> Setup:
    setup = open_design(design, rulesets or (), parse_changes(changes).items())
    warn((*setup.registry.warnings, *setup.warnings))
    return setup


def _write_all(setup: Setup, files: dict[Path, bytes]) -> None:
    spare_inputs(setup, *files)
    write_all(files)
    say(f"Wrote {', '.join(map(str, files))}.")


def draw(
    design: DesignArgument,
    targets: Annotated[
        list[Path],
        typer.Option("--output", "-o", help="A .svg, .dxf, .pdf or .png file. May be repeated."),
    ],
    views: Annotated[
        list[ViewName] | None,
        typer.Option("--view", case_sensitive=False, help="Only this view. May be repeated."),
    ] = None,
    rulesets: RulesetOption = None,
    changes: SetOption = None,
) -> None:
    """Draw the hull with its members, coloured by utilisation; with no arrangement, its lines."""
    setup = _opened(design, rulesets, changes)
    sheet = Drawings(setup, setup.check()).sheet([view.value for view in views or ViewName])
    _write_all(setup, {t: render_drawing(sheet, setup.name, t.suffix.lower()) for t in targets})


def members(
    design: DesignArgument,
    target: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="A .xlsx file, or a .csv file for each kind."),
    ] = None,
    kind: Annotated[
        str | None, typer.Option("--kind", help="Only one kind, such as panels or stiffeners.")
    ] = None,
    rulesets: RulesetOption = None,
    changes: SetOption = None,
) -> None:
    """Every member, generated or listed, as tables that a design can read back."""
    setup = _opened(design, rulesets, changes)
    tables = member_tables(setup, kind)
    if not target:
        write("\n".join(table.csv() for table in tables))
    elif target.suffix.lower() == ".xlsx":
        from rulecore.report.workbook.members import tables_workbook  # openpyxl is slow to import

        _write_all(setup, {target: tables_workbook(tables)})
    elif target.suffix.lower() == ".csv":
        paths = [target.with_stem(f"{target.stem}-{table.key}") for table in tables]
        contents = (table.csv().encode() for table in tables)
        _write_all(setup, dict(zip(paths if len(paths) > 1 else [target], contents, strict=True)))
    else:
        raise refusal(f"there is no table format `{target.suffix}`", "use .csv or .xlsx")
