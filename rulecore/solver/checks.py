"""Statuses, utilisations and the verdict."""

from __future__ import annotations

import math
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import reduce

import numpy as np

from rulecore.formula import tree
from rulecore.formula.numerics import Column, Mask
from rulecore.ruleset.model import Definition
from rulecore.solver.basis import basis_of
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.expressions import Expressions
from rulecore.solver.journal import Unrecorded
from rulecore.solver.provenance import Provenance
from rulecore.solver.results import Check, CheckResult, CheckStatus, Unchecked, Verdict
from rulecore.solver.values import fault_text

_WORST_FIRST: tuple[CheckStatus, ...] = (
    "fail",
    "error",
    "missing-input",
    "out-of-scope",
    "pass",
    "not-applicable",
)


def run_checks(design: str, runs: Sequence[Provenance], strict: bool) -> CheckResult:
    checks: list[Check] = []
    unchecked: list[Unchecked] = []
    bases = []
    evaluations = [run.evaluation for run in runs]
    for run in runs:
        definitions = run.evaluation.ruleset.of_kind("check")
        checks += [check for definition in definitions for check in checks_of(run, definition)]
        gaps = uncovered(run.evaluation, evaluations)
        unchecked += _unchecked(run, gaps)
        basis = basis_of(
            run, ((d, np.ones(run.evaluation.size(d.entity), bool)) for d in definitions)
        )
        left = _left_to_others(run.evaluation, gaps.keys())
        # Records hold this sentence and `verify` compares it, so its wording must stay.
        skipped = (f"The {key}, which are left to the other rulesets." for key in left)
        bases.append(
            replace(basis, left_to_others=left, not_covered=(*skipped, *basis.not_covered))
        )
    checks.sort(key=severity)
    provisional = any(check.provisional for check in checks)
    # A value from outside the scope cannot even show that a check does not apply.
    is_covered = not unchecked and not any(basis.out_of_scope for basis in bases)
    return CheckResult(
        design=design,
        verdict=_verdict(checks, is_whole=is_covered and not (strict and provisional)),
        provisional=provisional,
        checks=tuple(checks),
        unchecked=tuple(unchecked),
        rulesets=tuple(bases),
    )


def _left_to_others(evaluation: Evaluation, answered_for: Container[str]) -> tuple[str, ...]:
    return tuple(
        entity.key
        for entity in evaluation.ruleset.entities.values()
        if entity.checked and entity.name not in answered_for and evaluation.size(entity.name)
    )


def severity(check: Check) -> tuple[int, float]:
    """A sort key that puts the worst first."""
    # A failure with no utilisation has no capacity at all.
    unrated = math.inf if check.status == "fail" else 0.0
    utilisation = unrated if check.utilisation is None else check.utilisation
    return _WORST_FIRST.index(check.status), -utilisation


def verdict_under(ruleset: str, result: CheckResult, strict: bool) -> Verdict:
    """The verdict that one of the result's rulesets would give alone."""
    checks = [check for check in result.checks if check.ruleset == ruleset]
    is_covered = all(member.ruleset != ruleset for member in result.unchecked) and not any(
        basis.left_to_others or basis.out_of_scope
        for basis in result.rulesets
        if basis.ruleset.label == ruleset
    )
    return _verdict(checks, is_covered and not (strict and is_provisional_under(ruleset, result)))


def is_provisional_under(ruleset: str, result: CheckResult) -> bool:
    return any(check.provisional for check in result.checks if check.ruleset == ruleset)


def _verdict(checks: Sequence[Check], is_whole: bool) -> Verdict:
    statuses = {check.status for check in checks} - {"not-applicable"}
    if "fail" in statuses:
        return "fail"
    return "pass" if statuses == {"pass"} and is_whole else "incomplete"


def checks_of(run: Provenance, definition: Definition, rows: Sequence[int] = ()) -> Iterator[Check]:
    evaluation = run.evaluation
    demand, capacity, utilisation = (c.tolist() for c in measures(evaluation, definition))
    for row in rows or range(evaluation.size(definition.entity)):
        status, reason = _status(run, definition, row)
        is_decided = status in ("pass", "fail")
        # That a check does not apply is a finding too, and may rest on a doubtful threshold.
        has_finding = is_decided or status == "not-applicable"
        evidence = run.evidence(definition, row) if has_finding else None
        demanded, provided, utilised = (
            column[row] if is_decided and math.isfinite(column[row]) else None
            for column in (demand, capacity, utilisation)
        )
        yield Check(
            ruleset=evaluation.ruleset.label,
            entity=definition.entity,
            member=evaluation.member(definition.entity, row),
            name=definition.name,
            clause=definition.citation.clause,
            status=status,
            utilisation=utilised,
            provisional=evidence == "unconfirmed",
            title=definition.title,
            demand=demanded,
            capacity=provided,
            unit=evaluation.shown(definition.unit).text,
            evidence=evidence,
            reason=reason,
        )


def _status(run: Provenance, definition: Definition, row: int) -> tuple[CheckStatus, str]:
    outcome = run.evaluation.outcome(definition)
    if outcome.excluded[row]:
        return "not-applicable", ""
    if fault := run.scope_fault(definition, row) or run.fault(definition, row):
        # A check that applies must not lean on a value that does not.
        return "error" if fault.kind == "not-applicable" else fault.kind, fault_text(fault)
    return "pass" if outcome.values[row] else "fail", ""


def measures(evaluation: Evaluation, definition: Definition) -> tuple[Column, Column, Column]:
    """Demand and capacity (of a single inequality) and utilisation, for every member."""
    require = definition.require
    for needed in require.needs:
        evaluation.outcome(needed)
    frame = evaluation.frame(definition.entity)
    parts = Expressions(evaluation, require, Unrecorded(definition))

    def sides(comparison: tree.Relation) -> list[tuple[Column, Column]]:
        return [
            (frame.full(parts.value(must, frame)), frame.full(parts.value(can, frame)))
            for must, can in tree.demands_and_capacities(comparison)
        ]

    def utilisation(expr: tree.Expr) -> Column:
        ratios = []
        match expr := tree.unbracketed(expr):
            case tree.Relation():
                ratios = [np.where(can > 0, must / can, np.nan) for must, can in sides(expr)]
            case tree.Logic("or", left, right):
                ratios = [np.fmin(utilisation(left), utilisation(right))]
            case tree.Logic("and", left, right):
                ratios = [utilisation(left), utilisation(right)]
        ratio: Column = reduce(np.fmax, ratios, frame.empty())
        # A part with no ratio may have decided the matter; a ratio must not contradict it.
        holds = parts.value(expr, frame) == 1
        return np.where(np.where(holds, ratio < 1 + 1e-6, ratio > 1 - 1e-6), ratio, np.nan)

    with np.errstate(all="ignore"):
        top = tree.unbracketed(require.tree)
        pairs = sides(top) if isinstance(top, tree.Relation) and len(top.operands) == 2 else []
        demand, capacity = pairs[0] if pairs else (frame.empty(), frame.empty())
        unit = evaluation.shown(definition.unit)
        return unit.from_base(demand), unit.from_base(capacity), utilisation(top)


def uncovered(evaluation: Evaluation, evaluations: Sequence[Evaluation]) -> dict[str, Mask]:
    """By entity: the members to which no check of one of a run's rulesets applies."""
    ruleset, found = evaluation.ruleset, {}
    with_checks = {c.entity for each in evaluations for c in each.ruleset.of_kind("check")}
    for entity in ruleset.entities.values():
        own = [check for check in ruleset.of_kind("check") if check.entity == entity.name]
        # A book that says nothing of an entity leaves it to the other books of the run.
        if entity.checked and (own or entity.name not in with_checks):
            rows = np.ones(evaluation.size(entity.name), bool)
            for check in own:
                rows = rows & evaluation.outcome(check).excluded
            found[entity.name] = rows
    return found


def _unchecked(run: Provenance, gaps: Mapping[str, Mask]) -> Iterator[Unchecked]:
    evaluation = run.evaluation
    for entity, rows in gaps.items():
        for row in np.flatnonzero(rows).tolist():
            outside = run.member_scope_fault(entity, row)
            yield Unchecked(
                ruleset=evaluation.ruleset.label,
                entity=entity,
                member=evaluation.member(entity, row),
                reason=fault_text(outside) if outside else "no check covers this member",
            )
