"""Terminal output for those who write rulesets."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from difflib import ndiff

from rulecore.authoring.coverage import Unreached
from rulecore.authoring.examples import Trial
from rulecore.authoring.mutation import Mutation
from rulecore.authoring.ruleset_diff import Difference
from rulecore.report.terminal.page import Page, Screen, printable, status_cell
from rulecore.report.wording import citation_text, ruleset_text, survivors_text
from rulecore.ruleset.graph import needs, users
from rulecore.ruleset.model import Definition, Kind, Ruleset
from rulecore.ruleset.statement import statement

_HEADINGS: dict[Kind, str] = {
    "input": "Inputs",
    "scope": "Scope",
    "rule": "Rules",
    "check": "Checks",
    "common": "Common names",
}


def trials_text(
    ruleset: Ruleset,
    trials: Sequence[Trial],
    gaps: Sequence[Unreached],
    unpublished: Sequence[Unreached],
    screen: Screen,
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
                    status_cell(trial.status),
                    trial.example.node.text_of("title"),
                ]
                for trial in trials
            ],
            right=["figures"],
        )
    if any(trial.example.is_published for trial in trials):
        page.section("Rules and checks that no published figure reaches", _whole(unpublished))
    page.section("Rules and checks that no example reaches", _whole(gaps))
    page.section(
        "Cases, cells and bounds that no example reaches",
        (f"{gap.definition.label}: {'; '.join(gap.branches)}" for gap in gaps if gap.branches),
    )
    failures = "".join(f"\n{failure}" for trial in trials for failure in trial.misses)
    return f"{page.text()}{printable(failures)}\n"


def _whole(gaps: Sequence[Unreached]) -> list[str]:
    names: dict[str, list[str]] = {}
    for gap in gaps:
        if not gap.branches:
            names.setdefault(gap.definition.entity, []).append(gap.definition.name)
    return [f"{entity}: {', '.join(listed)}" for entity, listed in names.items()]


def mutation_text(mutation: Mutation, screen: Screen) -> str:
    page = Page(screen)
    page.section(
        "Figures that can be a tenth higher with no example noticing",
        (f"{each.subject}: {each.figure} ({each.where})" for each in mutation.survivors),
    )
    page.gap()
    page.line(f"Unnoticed: {survivors_text(len(mutation.survivors), mutation.figures)}.")
    return f"{page.text()}\n"


def overview_text(ruleset: Ruleset, digest: str, screen: Screen) -> str:
    page = Page(screen)
    page.line((ruleset_text(ruleset.info), "bold"))
    page.line(f"from {ruleset.info.provider}: {ruleset.info.path}")
    page.line(f"content digest {digest}")
    page.section("Notice", ruleset.notices)
    for kind, heading in _HEADINGS.items():
        if definitions := ruleset.own(kind):
            page.gap()
            page.line((heading, "bold"))
            rows = [[d.label, d.unit.text, d.citation.clause, d.title] for d in definitions]
            page.table(["name", "unit", "clause", "title"], rows, indent=2)
    page.section("Not checked by this ruleset", ruleset.not_covered)
    return page.text()


def definitions_text(ruleset: Ruleset, definitions: Sequence[Definition], screen: Screen) -> str:
    page = Page(screen)
    page.line(ruleset_text(ruleset.info))
    needed_by = users(ruleset)
    for definition in definitions:
        page.gap()
        title = f": {definition.title}" if definition.title else ""
        unit = f" [{definition.unit.text}]" if definition.unit.text else ""
        page.line((definition.label, "bold"), title, unit)
        writer, *replaced = definition.origins
        origin = f"{definition.kind} from {writer}"
        if replaced:
            origin += f", in place of {', '.join(replaced)}"
        page.line((f"{origin}; {definition.place}", "dim"), indent=2)
        cited = None
        for line in statement(definition):
            page.hanging("  " * (line.depth + 1), line.text)
            if line.citation and line.citation != cited:
                cited = line.citation
                if words := citation_text(cited.clause, cited.word, cited.source):
                    page.hanging("  " * (line.depth + 2), (words, "dim"))
        for lead, text in (
            ("note: ", definition.note),
            ("needs: ", ", ".join(d.label for d in needs(definition))),
            ("needed by: ", ", ".join(d.label for d in needed_by[definition])),
        ):
            if text:
                page.hanging(lead, text, indent=2)
    return page.text()


def differences_text(differences: Sequence[Difference], screen: Screen) -> str:
    page = Page(screen)
    add_differences(page, differences)
    counts = Counter(difference.change for difference in differences)
    page.gap()
    page.line(
        ", ".join(f"{count} {change}" for change, count in counts.items()) or "No difference."
    )
    return page.text()


def add_differences(page: Page, differences: Sequence[Difference]) -> None:
    for difference in differences:
        clause = f"{difference.clause}  " if difference.clause else ""
        name = ".".join(filter(None, [difference.entity, difference.name]))
        change = f": {difference.change}"
        if difference.only_if_positive:
            change += "; the same only while its symbols are positive"
        page.gap()
        page.line((f"{clause}{difference.kind} {name}", "bold"), change)
        for line in ndiff(difference.before, difference.after):
            if line[0] != "?":
                style = {"-": "red", "+": "green"}.get(line[0], "dim")
                page.hanging((line[:2], style), (line[2:], style), indent=2)
