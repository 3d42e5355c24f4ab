"""What a report says, in order."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from rulecore.audit.record import Record
from rulecore.authoring.examples import examples_of, run_example
from rulecore.calculation.setup import Setup
from rulecore.report.document import figures, summary
from rulecore.report.document.assumptions import choices_table, confirmed_table, unconfirmed_table
from rulecore.report.document.comparison import comparison_chapter
from rulecore.report.document.derivations import Derivations
from rulecore.report.document.design_tables import design_tables
from rulecore.report.document.drawings import member_map
from rulecore.report.document.envelope import book_envelope, compared_envelope
from rulecore.report.document.model import (
    Block,
    Content,
    Document,
    Span,
    bullets,
    heading,
    paragraph,
    prose,
    section,
    table,
)
from rulecore.report.document.results import results
from rulecore.report.document.schedules import schedules
from rulecore.report.wording import blank_text, member_text, missing_text
from rulecore.ruleset.model import Definition
from rulecore.solver.provenance import Provenance
from rulecore.solver.questions import rows_of
from rulecore.solver.results import Basis, CheckResult, MemberVerdict, Unchecked
from rulecore.solver.trace import steps_behind
from rulecore.studies.compare import compare
from rulecore.studies.envelope import Envelope, envelopes


def calculation_document(setup: Setup, record: Record, full: bool) -> Document:
    result = setup.weighed(record["strict"])
    blocks = summary.first_page(setup, result)
    # Every chapter has the same sections, so with many their list says nothing.
    depth = 2 if len(setup.runs) <= 3 else 1
    blocks += [Block("page-break"), Block("contents", level=depth), *design_tables(setup.runs)]
    blocks += [*member_map(setup, result), *schedules(setup)]
    curves = envelopes(setup.name, setup.runs)
    if len(setup.runs) > 1:
        blocks += comparison_chapter(compare(setup.name, setup.runs, record["strict"]), setup.runs)
        blocks += [block for envelope in curves for block in compared_envelope(envelope)]
    for number, (run, basis) in enumerate(zip(setup.runs, result.rulesets, strict=True)):
        blocks += _chapter(setup, run, basis, result, curves, full, f"r{number}")
    blocks += summary.provenance(record)
    return Document(setup.name, "Structural calculation", f"Record {record['digest']}", "", blocks)


def _chapter(
    setup: Setup,
    run: Provenance,
    basis: Basis,
    result: CheckResult,
    curves: Sequence[Envelope],
    full: bool,
    prefix: str,
) -> list[Block]:
    info, ruleset = basis.ruleset, run.evaluation.ruleset
    checks = [c for c in result.checks if c.ruleset == info.label and c.status != "not-applicable"]
    members = [member for member in result.members if member.ruleset == info.label]
    derived = members if full else _governing_of_each_kind(run, members)
    unchecked = [member for member in result.unchecked if member.ruleset == info.label]
    steps = steps_behind(run, _to_derive(run, derived))
    derivations = Derivations(ruleset, steps, checks, prefix, full)
    panels = [found.member for found in derived if found.entity == "panel" and found.checks]
    left_out = [
        *(f"Out of scope: {reason}" for reason in basis.out_of_scope),
        *(f"Missing input: {missing_text(missing)}" for missing in basis.missing),
        *(f"Blank in the ruleset: {blank_text(blank)}" for blank in basis.blanks),
        *dict.fromkeys(f"Error: {check.reason}" for check in checks if check.status == "error"),
        *_by_reason(unchecked),
        *basis.not_covered,
    ]
    plots = [
        *figures.along_the_hull(run, members),
        *figures.through_the_plies(run, list(filter(None, panels))),
    ]
    extent = "Every member is" if full else "The governing member of each kind is"
    return [
        Block("page-break"),
        heading(1, info.label),
        paragraph(Span(info.title, "strong"), f". Transcription version {info.version}."),
        *(paragraph(prose(notice, "open")) for notice in basis.notices),
        *results(run, members, derivations.member_anchor),
        *section(2, "Plots", plots),
        *(block for envelope in curves for block in book_envelope(envelope, info.label)),
        *section(2, "What was NOT checked", bullets(left_out)),
        *section(2, "Options, defaults and overrides", choices_table(run, basis)),
        *section(2, "Unconfirmed rules that were used", unconfirmed_table(basis)),
        *section(2, "Rules that were compared with the book", confirmed_table(basis)),
        heading(2, "Published examples that this ruleset reproduces"),
        *_examples(setup, run),
        heading(2, "Derivations"),
        paragraph(f"{extent} derived in full. Each symbol leads to where it comes from."),
        *derivations.blocks(),
    ]


def _by_reason(unchecked: Sequence[Unchecked]) -> list[str]:
    names: dict[tuple[str, str], list[str]] = {}
    for member in unchecked:
        names.setdefault((member.entity, member.reason), []).append(member.member or "")
    return [
        f"{member_text(entity, ', '.join(members))}: {reason}"
        for (entity, reason), members in names.items()
    ]


def _governing_of_each_kind(
    run: Provenance, worst_first: Sequence[MemberVerdict]
) -> list[MemberVerdict]:
    """Members are of one kind when their checks are among those of a worse member.

    The hull's bottom is a kind of its own: its loads are the ones that a surveyor traces first.
    """
    entities = {member.entity for member in worst_first}
    bottom = {
        (entity, member)
        for entity in entities
        for member, zone in figures.values_by_member(run, entity, "zone").items()
        if zone.value == "bottom"
    }
    derived: list[MemberVerdict] = []
    covered: set[tuple[str, str]] = set()
    # A member whose worst check is undecided stands for its kind only if no other can.
    for member in sorted(worst_first, key=lambda member: not member.is_decided):
        names = {(check.entity, check.name) for check in member.checks if check.is_decided}
        if names and (member.entity, member.member) in bottom:
            names.add((member.entity, "in the bottom"))
        if names - covered:
            derived.append(member)
            covered |= names
    return derived


def _to_derive(run: Provenance, derived: Sequence[MemberVerdict]) -> list[tuple[Definition, int]]:
    evaluation, ruleset = run.evaluation, run.evaluation.ruleset
    checks = {(d.entity, d.name): d for d in ruleset.of_kind("check")}
    # The root's own results, such as a limit wave height, need not feed any check.
    wanted = [
        (rule, 0)
        for rule in ruleset.own("rule")
        if rule.entity == ruleset.root
        and rule.citation.clause
        and not np.isnan(evaluation.outcome(rule).values[0])
    ]
    for check in (check for member in derived for check in member.checks):
        row = int(rows_of(evaluation, check.entity, check.member).argmax())
        wanted.append((checks[check.entity, check.name], row))
    return wanted


def _examples(setup: Setup, run: Provenance) -> list[Block]:
    """The published examples, run now, so the table shows what this installation really gives."""
    rows: list[list[Content]] = []
    for example in examples_of(run.evaluation.ruleset.files[-1]):
        if example.is_published:
            trial, node = run_example(example, setup.registry), example.node
            count = f"{sum(figure.agrees for figure in trial.figures)} of {len(trial.figures)}"
            agreement = Span(count.replace(" ", "\u00a0"), "fail" if trial.failures else "")
            rows.append([node.text_of("title", example.name), node.text_of("source"), agreement])
    return table(["Example", "Source", "Figures"], rows, right=[2]) or [paragraph("None.")]
