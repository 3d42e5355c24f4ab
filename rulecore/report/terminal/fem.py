"""The findings of a finite-element analysis."""

from __future__ import annotations

from rulecore.boats.fem.findings import Finding, Findings
from rulecore.report.fem import case_table, change_text, figure_text, is_unsettled, model_text
from rulecore.report.terminal.page import Cell, Page, Screen
from rulecore.solver.results import as_data

_SHOWN = 6  # of each kind of a hull's results


def findings_text(findings: Findings, screen: Screen) -> str:
    page, summary = Page(screen), as_data(findings)
    page.line((f"{findings.design}: {findings.subject}", "bold"))
    page.line(model_text(summary))
    page.gap()
    headings, rows = case_table(summary)
    page.table(headings, rows, right=headings[1:])
    page.gap()
    shown = _shown(findings)
    page.table(
        ["member", "name", "value", "unit", "case or book", "on refining"],
        [
            [f.member or "", f.name, figure_text(f.value), f.unit, f.case or f.ruleset, _change(f)]
            for f in shown
        ],
        right=["value"],
    )
    if len(shown) < len(findings.values):
        page.line(("These are the greatest; `--format csv` lists every member and ply.", "dim"))
    page.section("Notes", findings.notes)
    return page.text()


def _shown(findings: Findings) -> list[Finding]:
    if findings.values[0].entity != "vessel":
        return list(findings.values)
    kinds: dict[tuple[str, str], list[Finding]] = {}
    for found in (found for found in findings.values if found.entity != "panel_ply"):
        kinds.setdefault((found.entity, found.name), []).append(found)
    return [f for kind in kinds.values() for f in sorted(kind, key=lambda f: -f.value)[:_SHOWN]]


def _change(found: Finding) -> Cell:
    text = change_text(found.value, found.coarse)
    return (text, "yellow") if is_unsettled(found.value, found.coarse) else text
