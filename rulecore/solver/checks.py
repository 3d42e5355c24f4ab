"""The judge's rulings on one design, as results: each check, each member and each book."""

from __future__ import annotations

import math
from collections.abc import Container, Iterator, Sequence
from dataclasses import replace

import numpy as np

from rulecore.formula.numerics import Mask
from rulecore.ruleset.model import Definition
from rulecore.solver.basis import basis_from
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.judge import Judge, Ruling, together
from rulecore.solver.owners import owner_rows, top_owner
from rulecore.solver.provenance import Provenance
from rulecore.solver.results import (
    Basis,
    BookVerdict,
    Check,
    CheckResult,
    CheckStatus,
    MemberStatus,
    MemberVerdict,
    Unchecked,
)
from rulecore.solver.utilisation import measures
from rulecore.solver.values import fault_text

WORST_FIRST = (
    "fail",
    "error",
    "missing-input",
    "out-of-scope",
    "unchecked",
    "pass",
    "not-applicable",
)


def severity(status: str, utilisation: float | None) -> tuple[int, float]:
    """A sort key that puts the worst first."""
    if utilisation is None:
        # A failure with no utilisation has no capacity at all.
        utilisation = math.inf if status == "fail" else 0.0
    return WORST_FIRST.index(status), -utilisation


def _severity_of(found: Check | MemberVerdict) -> tuple[int, float]:
    return severity(found.status, found.utilisation)


def run_checks(design: str, runs: Sequence[Provenance], strict: bool) -> CheckResult:
    judges = [Judge.of(run) for run in runs]
    books = [_Book(run, judge, judges, strict) for run, judge in zip(runs, judges, strict=True)]
    return CheckResult(
        design=design,
        verdict=together(book.ruling for book in books).verdict,
        provisional=any(book.is_provisional for book in books),
        checks=tuple(sorted((c for book in books for c in book.checks), key=_severity_of)),
        unchecked=tuple(member for book in books for member in book.unchecked),
        rulesets=tuple(book.basis for book in books),
        members=tuple(sorted((m for book in books for m in book.members()), key=_severity_of)),
        verdicts=tuple(book.verdict_alone() for book in books),
    )


class _Book:
    def __init__(self, run: Provenance, judge: Judge, peers: Sequence[Judge], strict: bool) -> None:
        self._run = run
        self._evaluation = run.evaluation
        self._ruleset = run.evaluation.ruleset
        # By the entity and row of the member for which they count.
        self._checks: dict[tuple[str, int], list[Check]] = {}
        self._gaps: dict[tuple[str, int], list[Unchecked]] = {}
        self.checks: list[Check] = []
        self.unchecked: list[Unchecked] = []
        for definition in self._ruleset.of_kind("check"):
            self._add_checks(definition)
        uncovered = judge.uncovered(peers)
        self._add_gaps(judge, uncovered)
        self.basis = _basis(run, answered_for=uncovered.keys())
        self.is_provisional = any(check.provisional for check in self.checks)
        # A value from outside the scope cannot even show that a check does not apply.
        is_in_doubt = bool(self.basis.out_of_scope) or (strict and self.is_provisional)
        self.ruling = judge.design(peers) | Ruling.doubt(np.array([is_in_doubt]))

    def _owners(self, entity: str) -> list[tuple[str, int]]:
        owner = top_owner(self._ruleset, entity)
        return [(owner, row) for row in owner_rows(self._evaluation, entity).tolist()]

    def _add_checks(self, definition: Definition) -> None:
        checks = list(checks_of(self._run, definition))
        self.checks += checks
        for owner, check in zip(self._owners(definition.entity), checks, strict=True):
            if check.status != "not-applicable":
                self._checks.setdefault(owner, []).append(check)

    def _add_gaps(self, judge: Judge, uncovered: dict[str, Mask]) -> None:
        reasons: dict[tuple[str, int], str] = {}
        for entity, rows in uncovered.items():
            for row in np.flatnonzero(rows).tolist():
                reasons[entity, row] = "no check covers this member"
        for listed, rows in judge.empty_lists().items():
            for row in np.flatnonzero(rows).tolist():
                reasons[listed.owner, row] = f"it has no `{listed.key}` to check"
        owners = {entity: self._owners(entity) for entity in {entity for entity, _ in reasons}}
        for (entity, row), reason in reasons.items():
            outside = self._run.member_scope_fault(entity, row)
            gap = Unchecked(
                ruleset=self._ruleset.label,
                entity=entity,
                member=self._evaluation.member(entity, row),
                reason=fault_text(outside) if outside else reason,
            )
            self.unchecked.append(gap)
            self._gaps.setdefault(owners[entity][row], []).append(gap)

    def members(self) -> Iterator[MemberVerdict]:
        for entity, row in self._checks | self._gaps:
            checks = sorted(self._checks.get((entity, row), ()), key=_severity_of)
            gaps = self._gaps.get((entity, row), [])
            worst = checks[0] if checks and not (gaps and checks[0].status == "pass") else None
            findings: list[Check | Unchecked] = [*checks, *gaps]
            yield MemberVerdict(
                ruleset=self._ruleset.label,
                entity=entity,
                member=self._evaluation.member(entity, row),
                status=_status_of_member(worst, self._run, entity, row),
                provisional=any(check.provisional for check in checks),
                check=worst.name if worst else "",
                case=worst.case if worst else "",
                utilisation=worst.utilisation if worst else None,
                reason=next((finding.reason for finding in findings if finding.reason), ""),
                _checks=tuple(checks),
                _row=row,
            )

    def verdict_alone(self) -> BookVerdict:
        leaves_members = Ruling.doubt(np.array([bool(self.basis.left_to_others)]))
        return BookVerdict(
            ruleset=self._ruleset.label,
            verdict=(self.ruling | leaves_members).verdict,
            provisional=self.is_provisional,
        )


def _status_of_member(worst: Check | None, run: Provenance, entity: str, row: int) -> MemberStatus:
    if worst:
        assert worst.status != "not-applicable"
        return worst.status
    outside = run.member_scope_fault(entity, row)
    return "out-of-scope" if outside and outside.kind == "out-of-scope" else "unchecked"


def _basis(run: Provenance, answered_for: Container[str]) -> Basis:
    evaluation = run.evaluation
    basis = basis_from(evaluation, run.used_by_checks)
    left = _left_to_others(evaluation, answered_for)
    # Records hold this sentence and `verify` compares it, so its wording must stay.
    skipped = (f"The {key}, which are left to the other rulesets." for key in left)
    return replace(basis, left_to_others=left, not_covered=(*skipped, *basis.not_covered))


def _left_to_others(evaluation: Evaluation, answered_for: Container[str]) -> tuple[str, ...]:
    return tuple(
        entity.key
        for entity in evaluation.ruleset.entities.values()
        if entity.checked and entity.name not in answered_for and evaluation.size(entity.name)
    )


def checks_of(run: Provenance, definition: Definition, rows: Sequence[int] = ()) -> Iterator[Check]:
    evaluation, ruling = run.evaluation, Judge.of(run).check(definition)
    label = evaluation.ruleset.label
    rows = rows or range(evaluation.size(definition.entity))
    cases, measured = run.cases.of(definition, rows), measures(evaluation, definition, rows)
    for row, case, (*figures, unit, part, _) in zip(rows, cases, measured, strict=True):
        status, reason = _status(run, definition, ruling, row)
        is_decided = status in ("pass", "fail")
        # That a check does not apply is a finding too, and may rest on a doubtful threshold.
        has_finding = is_decided or status == "not-applicable"
        evidence = run.evidence(definition, row) if has_finding else None
        demanded, provided, utilised = (
            figure if is_decided and math.isfinite(figure) else None for figure in figures
        )
        yield Check(
            ruleset=label,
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
            unit=unit,
            evidence=evidence,
            reason=reason,
            case=", ".join(filter(None, (part, case))) if part and is_decided else case,
        )


def _status(
    run: Provenance, definition: Definition, ruling: Ruling, row: int
) -> tuple[CheckStatus, str]:
    if not ruling.applies[row]:
        return "not-applicable", ""
    if not ruling.undecided[row]:
        return "fail" if ruling.fails[row] else "pass", ""
    fault = run.scope_fault(definition, row) or run.fault(definition, row)
    assert fault
    # A check that applies must not lean on a value that does not.
    return "error" if fault.kind == "not-applicable" else fault.kind, fault_text(fault)
