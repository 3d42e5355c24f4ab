"""The picture of a finite-element analysis, with its greatest figures. It changes no verdict."""

from __future__ import annotations

import base64
from importlib.util import find_spec
from typing import TYPE_CHECKING

from rulecore.calculation.setup import Setup
from rulecore.errors import refusal
from rulecore.report.fem import change_text, figure_text, model_text
from rulecore.solver.results import as_data
from rulecore.web.results import Data

if TYPE_CHECKING:
    from rulecore.boats.fem.findings import Finding


def analysed(setup: Setup, member: str) -> Data:
    """Of the whole hull, unless a member is named."""
    if not find_spec("pyfe3d"):
        hint = "in rulecore's folder, run `pip install '.[fem]'`"
        raise refusal("finite elements need `pyfe3d`", hint)
    from rulecore.boats.fem.quality import require_sound
    from rulecore.boats.fem.subjects import subject_of
    from rulecore.report.fem_pictures import results_picture

    subject = subject_of(setup, member or None)
    require_sound(subject.problem.model)
    analysis = subject.analysis()
    findings = analysis.findings
    greatest: dict[tuple[str, str, str], Finding] = {}
    for found in (found for found in findings.values if found.entity != "panel_ply"):
        kind = found.ruleset, found.entity, found.name
        greatest[kind] = max(greatest.get(kind, found), found, key=lambda each: each.value)
    names = {run.evaluation.ruleset.label: run.evaluation.ruleset.name for run in setup.runs}
    return {
        "png": base64.b64encode(results_picture(analysis, "png")).decode(),
        "model": model_text(as_data(findings)),
        "rows": [
            [
                found.title,
                found.member or "",
                f"{figure_text(found.value)} {found.unit}".strip(),
                found.case or names.get(found.ruleset, found.ruleset),
                change_text(found.value, found.coarse),
            ]
            for found in greatest.values()
        ],
        "notes": findings.notes,
    }
