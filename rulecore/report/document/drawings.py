"""Where each panel and stiffener is: on the hull's drawings, or else on a sketch."""

from __future__ import annotations

from rulecore.calculation.setup import Setup
from rulecore.errors import listing
from rulecore.formula.units import parse_unit
from rulecore.report.document.items import hull_runs
from rulecore.report.document.model import Block, as_line, beside, paragraph, section, sketch
from rulecore.report.drawings.findings import Findings
from rulecore.report.drawings.sheets import READING, Drawings, hull_file_text
from rulecore.report.drawings.sketch import sketch_of
from rulecore.report.drawings.sketch_map import sketch_sheet
from rulecore.report.drawings.svg import to_svg
from rulecore.report.drawings.views import NO_SHAPE, hull_of
from rulecore.solver.results import CheckResult

_MOST_NAMED = 60


def member_map(setup: Setup, result: CheckResult) -> list[Block]:
    if hull_of(setup):
        return section(2, "Hull and drawings", _drawn(setup, result))
    about = [paragraph(hull_file_text(setup), f" Here {NO_SHAPE}.")] if setup.from_hull else []
    return section(2, "Where the members are", about or _sketched(setup, result))


def _drawn(setup: Setup, result: CheckResult) -> list[Block]:
    drawings = Drawings(setup, result)
    pages = drawings.pages()
    return [
        *map(paragraph, drawings.notes()),
        *(
            Block(
                "drawing",
                [as_line(f"Drawing {number} of {len(pages)}")],
                svg=to_svg(page),
                paper=drawings.paper,
            )
            for number, page in enumerate(pages, 1)
        ),
    ]


def _sketched(setup: Setup, result: CheckResult) -> list[Block]:
    runs = hull_runs(setup)
    if not (drawn := sketch_of(runs)):
        has_members = any(run.evaluation.size(e) for run in runs for e in ("panel", "stiffener"))
        return [paragraph("With no waterline length there is no sketch.")] if has_members else []
    blocks, findings = [], Findings(result)
    if sheet := sketch_sheet(drawn, findings, runs[0].evaluation.shown(parse_unit("m"))):
        words = (
            "This is only a sketch, as the design has no hull file. Sizes, x and z are the "
            "design's own; the outline and the positions athwartships are guessed"
        )
        if guessed := sum(m.lacks_height for m in drawn.members if m.profile()):
            words += f", as are the heights of the members with no z ({guessed})"
        title = "Sketch of the panels and stiffeners"
        # The warning stays on the sketch's page.
        blocks.append(
            beside([paragraph(f"{words}. {READING}"), sketch(to_svg(sheet, title), title)])
        )
    if unplaced := [findings.of([m.key]) for m in drawn.members if not m.profile()]:
        unplaced.sort(key=lambda finding: finding.passes)
        named = listing([each.member for each in unplaced], _MOST_NAMED)
        blocks.append(paragraph(f"Not drawn, for want of an x on the hull: {named}."))
    return blocks
