"""Limits, sizing, sweeps and optimisation, for a terminal."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from rulecore.boats.size import Sized
from rulecore.errors import listing
from rulecore.formula.quantities import format_quantity
from rulecore.report.terminal.page import Page, Screen, status_cell
from rulecore.report.wording import deciding_lines, member_text, provisional_mark
from rulecore.studies.solve import Limits
from rulecore.studies.sweep import VERDICTS, Sweep, Tally

if TYPE_CHECKING:
    from rulecore.boats.optimise import Optimum

_POINTS_SHOWN = 15
_UNIFORM = "the same, with like laminates kept alike"


def limits_text(result: Limits, screen: Screen) -> str:
    page = Page(screen)
    page.line((result.design, "bold"))
    if result.present is not None:
        state = "passes" if result.passes_at_present else "does not pass"
        page.line(
            f"{result.input} is {format_quantity(result.present, result.unit, 6)}, which {state}."
        )
    for limit in result.limits:
        page.gap()
        value = format_quantity(limit.value, limit.unit, 6)
        page.line(
            (f"{limit.kind.capitalize()} {result.input}: {value}", "bold"),
            provisional_mark(limit.provisional),
        )
        page.line(f"Found by {limit.method}, and confirmed by a forward check.", indent=2)
        page.line(f"Just beyond it: {limit.beyond}.", indent=2)
    low, high = (format_quantity(end, result.unit, 4) for end in result.searched)
    page.gap()
    if result.limits:
        page.line(f"Searched from {low} to {high}.")
    else:
        outcome = "every value passes" if result.passes_anywhere else "no value passes"
        page.line((f"There is no limit from {low} to {high}: {outcome}.", "bold"))
    if in_the_way := [name for name in result.in_the_way if name not in result.left_out]:
        page.line(
            f"No value makes these pass, so they keep the design from passing: "
            f"{listing(in_the_way, 12)}. To leave them out, name a member with --of."
        )
    if result.left_out:
        page.line(
            ("Incomplete", "bold yellow"),
            f": this leaves out {listing(result.left_out, 6)}, out of scope or with no check.",
        )
    return page.text()


def _kilograms(mass: float | None) -> str:
    return "unknown" if mass is None else f"{mass:.1f} kg"


def sized_text(result: Sized, screen: Screen) -> str:
    page = Page(screen)
    page.line((result.design, "bold"))
    page.gap()
    for change in result.changes:
        page.line((member_text(change.entity, change.member), "bold"))
        for lead, text in (
            ("was ", change.before),
            ("now ", change.after),
            ("why ", change.reason),
        ):
            page.hanging((f"{lead} ", "dim"), text, indent=2)
    if not result.changes:
        page.line("Nothing was changed.")
    for heading, reasons in (("Left alone", result.not_sized), ("Unchanged", result.unchanged)):
        page.section(heading, (f"{name}: {reason}" for name, reason in reasons.items()))
    if result.bill:
        page.gap()
        page.line(("Bill of materials", "bold"), ", net of laps and waste")
        rows = [
            [i.kind, i.item, f"{i.quantity:.1f}", i.unit, "" if i.mass is None else f"{i.mass:.1f}"]
            for i in result.bill
        ]
        page.table(["", "item", "quantity", "unit", "kg"], rows, ["quantity", "kg"], indent=2)
    for basis in result.check.rulesets:
        page.section(f"Notice of {basis.ruleset.label}", basis.notices)
        page.section(f"Not checked by {basis.ruleset.label}", basis.not_covered)
    page.section("Notes", result.notes)
    failing = dict.fromkeys(
        member_text(m.entity, m.member) for m in result.check.members if m.status == "fail"
    )
    page.section("Nothing that was tried makes these pass", failing)
    page.section("Defaults that decide a verdict", deciding_lines(result.check))
    page.section("The verdict does not reach", result.check.caveats)
    page.gap()
    before, after = _kilograms(result.mass_before), _kilograms(result.mass_after)
    page.line(f"Structure mass: {before} before, {after} after")
    page.line(
        "Verdict of the sized design: ", status_cell(result.check.verdict, result.check.provisional)
    )
    return page.text()


def sweep_text(sweep: Sweep, tally: Tally, is_provisional: bool, screen: Screen) -> str:
    page = Page(screen)
    counts = ", ".join(
        f"{n} {verdict}" for verdict, n in zip(VERDICTS, tally.verdicts, strict=True) if n
    )
    page.line((f"{tally.count} of {sweep.count} variants", "bold"), f": {counts}")
    page.line(
        "The design's verdict is provisional, and so are these."
        if is_provisional
        else "A variant may rest on an unconfirmed rule; `check` it with --set to see."
    )
    correlations = tally.correlations()
    for i, result in enumerate(sweep.result_headings):
        order = np.argsort(-np.nan_to_num(np.abs(correlations[:, i])), kind="stable")
        rows = [
            [sweep.input_headings[k], "" if np.isnan(r := correlations[k, i]) else f"{r:+.2f}"]
            for k in order
            if not sweep.axes[k].knob.words
        ]
        if any(r for _, r in rows):
            page.gap()
            page.line((f"Correlation with {result}", "bold"))
            page.table(["", ""], rows, indent=2)
    return page.text()


def optimum_text(optimum: Optimum, is_provisional: bool, screen: Screen) -> str:
    page, baseline = Page(screen), optimum.baseline
    page.line((optimum.design, "bold"))
    stopped = "" if optimum.is_finished else ", when it was stopped"
    searched = f"{optimum.generations} generations{stopped}"
    page.line(f"{len(optimum.pareto)} points on the Pareto front after {searched}.")
    if is_provisional:
        page.line("These are provisional: they rest on an unconfirmed rule.")
    if not optimum.pareto:
        page.line("No candidate could be sized to pass.")
        return page.text()
    count = len(optimum.pareto)
    shown = np.unique(np.linspace(0, count - 1, min(count, _POINTS_SHOWN)).round().astype(int))
    points = [(str(i + 1), optimum.pareto[i]) for i in shown]
    rows = [
        [
            name,
            f"{p.mass:.1f}",
            f"{p.vcg:.4f}",
            f"{100 * (1 - p.mass / baseline.mass):.1f} %" if baseline else "",
        ]
        for name, p in [*points, ("as designed, sized", baseline), (_UNIFORM, optimum.uniform)]
        if p
    ]
    page.gap()
    headings = ["point", "mass, kg", "VCG, m", "saving"]
    page.table(headings, rows, right=headings[1:])
    page.gap()
    as_designed = baseline.inputs if baseline else [""] * len(optimum.paths)
    inputs = zip(optimum.paths, as_designed, optimum.pareto[0].inputs, strict=True)
    page.table(["input", "as designed", "point 1"], list(inputs))
    return page.text()
