"""Terminal output for those who write rulesets."""

from __future__ import annotations

from collections.abc import Sequence

from rulecore.analysis.coverage import Unreached
from rulecore.analysis.examples import Trial
from rulecore.report.page import Page, Screen, printable, status_cell
from rulecore.report.terminal import ruleset_text
from rulecore.ruleset.model import Ruleset


def trials_text(
    ruleset: Ruleset, trials: Sequence[Trial], gaps: Sequence[Unreached], screen: Screen
) -> str:
    page = Page(screen)
    page.line((ruleset_text(ruleset.info), "bold"))
    if trials:
        page.gap()
        page.table(
            ["example", "origin", "figures", "status", "title"],
            [
                [
                    trial.example.name,
                    trial.example.node.text_of("origin"),
                    str(len(trial.figures)),
                    status_cell("fail" if trial.failures else "pass"),
                    trial.example.node.text_of("title"),
                ]
                for trial in trials
            ],
            right=["figures"],
        )
    whole: dict[str, list[str]] = {}
    for gap in gaps:
        if not gap.branches:
            whole.setdefault(gap.definition.entity, []).append(gap.definition.name)
    page.section(
        "Rules and checks that no published figure reaches",
        (f"{entity}: {', '.join(names)}" for entity, names in whole.items()),
    )
    page.section(
        "Branches that no published figure reaches",
        (f"{gap.definition.label}: {'; '.join(gap.branches)}" for gap in gaps if gap.branches),
    )
    failures = "".join(f"\n{failure}" for trial in trials for failure in trial.failures)
    return f"{page.text()}{printable(failures)}\n"
