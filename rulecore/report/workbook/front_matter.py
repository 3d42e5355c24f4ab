"""The About sheet: title block, caveats and provenance, as they stood when it was written."""

from __future__ import annotations

from typing import Any

from rulecore.audit.record import Record
from rulecore.calculation.setup import Setup
from rulecore.report.document.provenance import DISCLAIMER
from rulecore.report.wording import confirmation_lines, deciding_lines
from rulecore.report.workbook.styles import LEGEND, Styles
from rulecore.solver.results import CheckResult

_WIDTH = 110
_AFTER_A_CHANGE = (
    "The sheets hold the rules that this design uses. A changed choice or a value that was not"
    " stated can call for others, and the sheets do not test whether an input is a possible one."
    " A check that was undecided stays so. So confirm a changed design with rulecore."
)


def write_about(
    sheet: Any, styles: Styles, setup: Setup, result: CheckResult, record: Record
) -> None:
    sheet.set_column(0, 0, 28)
    sheet.set_column(1, 1, _WIDTH)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    rows = [*front_matter(setup, result, record), ("After a change", _AFTER_A_CHANGE)]
    for number, (label, text) in enumerate(rows):
        sheet.write_string(number, 0, label, styles["heading"])
        sheet.write_string(number, 1, text, styles["prose"])
        sheet.set_row(number, 15 * (1 + len(text) // _WIDTH))
    for number, ((style, sample), meaning) in enumerate(LEGEND.items(), len(rows) + 1):
        sheet.write_string(number, 0, sample, styles[style])
        sheet.write_string(number, 1, meaning, styles["text"])


def front_matter(setup: Setup, result: CheckResult, record: Record) -> list[tuple[str, str]]:
    rows = [("Design", setup.name)]
    rows += [
        (key.text.replace("_", " ").capitalize(), value.text.strip())
        for key, value in setup.design.pairs_of("title_block")
        if value.text.strip()
    ]
    rows.append(("Verdict as written", as_written(result.verdict, result.provisional)))
    rows += [("Not reached", caveat) for caveat in result.caveats]
    rows += [("Deciding default", line) for line in deciding_lines(result)]
    rows += [("Confirmed", line) for basis in result.rulesets for line in confirmation_lines(basis)]
    rows += [("Warning", warning) for warning in result.warnings]
    for number, basis in enumerate(result.rulesets, 1):
        info = basis.ruleset
        unconfirmed = dict.fromkeys(a.name for a in basis.assumptions if a.kind == "unconfirmed")
        rows.append((f"Ruleset {number}", f"{info.label}, version {info.version}: {info.title}"))
        rows += [("  notice", notice) for notice in basis.notices]
        rows += [("  out of scope", reason) for reason in basis.out_of_scope]
        if unconfirmed:
            rows.append(("  unconfirmed rules", ", ".join(unconfirmed)))
        rows += [("  not checked", subject) for subject in basis.not_covered]
    rows += [
        ("No check covers", f"{m.entity} {m.member} under {m.ruleset}") for m in result.unchecked
    ]
    engine = f"rulecore {record['engine']['version']}. {DISCLAIMER}"
    return [*rows, ("Program", engine), ("Digest of the record", record["digest"])]


def as_written(verdict: str, is_provisional: bool) -> str:
    return f"{verdict}, provisional" if is_provisional else verdict
