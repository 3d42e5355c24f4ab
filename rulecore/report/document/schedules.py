"""What the boat is built of: its laminates, its sections and its materials."""

from __future__ import annotations

from rulecore.calculation.setup import Setup
from rulecore.report.document.items import Reading, hull_runs
from rulecore.report.document.laminates import laminate_schedules
from rulecore.report.document.materials import material_tables
from rulecore.report.document.model import Block, section
from rulecore.report.document.sections import section_sketches


def schedules(setup: Setup) -> list[Block]:
    books = [Reading(run) for run in hull_runs(setup)]
    return [
        *section(2, "Laminates", laminate_schedules(books)),
        *section(2, "Sections", section_sketches(books)),
        *section(2, "Materials", material_tables(books, setup.expanded)),
    ]
