"""A report's chapter on the finite-element model whose results it judges."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from rulecore.report.document.model import (
    Block,
    Span,
    bullets,
    heading,
    paragraph,
    section,
    table,
    unit_text,
)
from rulecore.report.fem import case_table, change_text, figure_text, model_text


def fem_chapter(summary: Mapping[str, Any] | None) -> list[Block]:
    if not summary:
        return []
    headings, cases = case_table(summary)
    results = [
        [
            found["title"],
            f"{figure_text(found['value'])} {unit_text(found['unit'])}",
            found["case"],
            change_text(found["value"], found["coarse"]),
        ]
        for found in summary["values"]
    ]
    return [
        Block("page-break"),
        heading(1, "Finite-element model"),
        paragraph(f"The model is of {summary['subject']}: {model_text(summary)}"),
        paragraph("Its digest is ", Span(summary["model"]["digest"], "name"), "."),
        heading(2, "Load cases"),
        *table([unit_text(each) for each in headings], cases, right=range(1, len(headings))),
        paragraph("A hog is a negative sag. The residual is the greatest reaction at a support."),
        heading(2, "Results"),
        *table(["Result", "Value", "Case", "Change on halving the mesh"], results, right=[1, 3]),
        *section(2, "What the model assumes and leaves out", bullets(summary["notes"])),
    ]
