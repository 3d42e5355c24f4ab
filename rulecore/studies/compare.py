"""One design under several books: which governs, where, and why."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from rulecore.formula.units import Unit
from rulecore.ruleset.model import Definition
from rulecore.solver.checks import is_provisional_under, run_checks, verdict_under
from rulecore.solver.provenance import Provenance
from rulecore.solver.results import Basis, Check, CheckResult, Verdict
from rulecore.studies.scaling import LEAST_FACTOR, least_passing

_Member = tuple[str, str | None]  # entity and id
_DECIDED = ("pass", "fail")


@dataclass(frozen=True, kw_only=True)
class Standing:
    """One member under one book. `values` holds common names and least passing measures."""

    ruleset: str
    entity: str
    member: str | None
    status: str  # of its worst check, or `unchecked`
    provisional: bool
    check: str
    clause: str
    utilisation: float | None
    values: Mapping[str, float | None]
    scale: float | None  # least passing scantlings over those fitted
    sized_by: str  # the check that sets `scale`
    strictest: bool
    reason: str


@dataclass(frozen=True, kw_only=True)
class BookSummary:
    ruleset: str
    verdict: Verdict
    provisional: bool
    members: Mapping[str, int]  # by status
    strictest_for: int
    values: Mapping[str, float | None]  # the root's common values
    basis: Basis


@dataclass(frozen=True, kw_only=True)
class Measure:
    name: str
    title: str
    unit: str
    is_least: bool


@dataclass(frozen=True, kw_only=True)
class Comparison:
    design: str
    verdict: Verdict
    rulesets: tuple[BookSummary, ...]
    members: tuple[Standing, ...]
    measures: tuple[Measure, ...]


def compare(design: str, runs: Sequence[Provenance], strict: bool) -> Comparison:
    result = run_checks(design, runs, strict)
    measured = {d.name: d for run in runs for d in (*_commons(run), *_scalings(run))}
    units = {name: runs[0].evaluation.shown(d.common_unit) for name, d in measured.items()}
    by_member: dict[_Member, list[Standing]] = {}
    for run in runs:
        for standing in _standings(run, result, units):
            by_member.setdefault((standing.entity, standing.member), []).append(standing)
    members = tuple(standing for rivals in by_member.values() for standing in _ranked(rivals))
    return Comparison(
        design=design,
        verdict=result.verdict,
        rulesets=tuple(
            _summary(run, basis, result, members, units, strict)
            for run, basis in zip(runs, result.rulesets, strict=True)
        ),
        members=members,
        measures=tuple(
            Measure(name=name, title=d.title, unit=units[name].text, is_least=d.kind == "scaling")
            for name, d in measured.items()
        ),
    )


def _commons(run: Provenance) -> list[Definition]:
    commons = run.evaluation.ruleset.of_kind("common")
    return [common for common in commons if common.method and common.method.type]


def _scalings(run: Provenance) -> list[Definition]:
    return run.evaluation.ruleset.of_kind("scaling")


def _common_values(
    run: Provenance, entity: str, row: int, units: Mapping[str, Unit]
) -> dict[str, float | None]:
    raw = {
        d.name: run.evaluation.outcome(d).values[row] for d in _commons(run) if d.entity == entity
    }
    return {n: None if math.isnan(x) else units[n].from_base(float(x)) for n, x in raw.items()}


def _standings(run: Provenance, result: CheckResult, units: Mapping[str, Unit]) -> list[Standing]:
    evaluation, label = run.evaluation, run.evaluation.ruleset.label
    checks: dict[_Member, list[Check]] = {}
    for check in result.checks:
        if check.ruleset == label and check.status != "not-applicable":
            checks.setdefault((check.entity, check.member), []).append(check)
    unchecked = {(m.entity, m.member): m.reason for m in result.unchecked if m.ruleset == label}

    standings: list[Standing] = []
    compared = {entity for entity, _ in (*checks, *unchecked)}
    for entity in (entity for entity in evaluation.ruleset.entities if entity in compared):
        by_row = {}
        for row in range(evaluation.size(entity)):
            key = (entity, evaluation.member(entity, row))
            if key in checks or key in unchecked:
                own = checks.get(key, [])
                worst = own[0] if own else None
                outside = run.member_scope_fault(entity, row)
                is_outside = outside and outside.kind == "out-of-scope"
                by_row[row] = Standing(
                    ruleset=label,
                    entity=entity,
                    member=key[1],
                    status=worst.status if worst else "out-of-scope" if is_outside else "unchecked",
                    provisional=any(check.provisional for check in own),
                    check=worst.name if worst else "",
                    clause=worst.clause if worst else "",
                    utilisation=worst.utilisation if worst else None,
                    values=_common_values(run, entity, row, units),
                    scale=None,
                    sized_by="",
                    strictest=False,
                    reason=next((c.reason for c in own if c.reason), unchecked.get(key, "")),
                )
        _add_least(run, entity, by_row, units)
        standings += by_row.values()
    return standings


def _add_least(
    run: Provenance, entity: str, by_row: dict[int, Standing], units: Mapping[str, Unit]
) -> None:
    # With a check undecided, no thickness can be said to pass.
    rows = [row for row, s in by_row.items() if s.status in _DECIDED and not s.reason]
    for scaling in (s for s in _scalings(run) if s.entity == entity and rows):
        found = least_passing(run, scaling, np.array(rows))
        is_stuck = run.overridden(entity, (way[-1] for way in scaling.scaled))
        for row in rows:
            standing, least = by_row[row], found.get(row)
            if is_stuck[row] or not least:
                stuck = "it rests on an override that would not scale with it" * bool(is_stuck[row])
                by_row[row] = replace(standing, reason=stuck or "no scaling of it passes")
                continue
            measure = (
                None if math.isnan(least.measure) else units[scaling.name].from_base(least.measure)
            )
            by_row[row] = replace(
                standing,
                values={**standing.values, scaling.name: measure},
                scale=least.factor,
                sized_by=least.check.name if least.check else "",
                reason="it passes even at the least scale tried" * (least.factor == LEAST_FACTOR),
            )


def _ranked(rivals: list[Standing]) -> list[Standing]:
    """Mark the book that asks most: by least scantlings where known, else by utilisation."""
    decided = [standing for standing in rivals if standing.status in _DECIDED]
    by_scale = any(standing.scale for standing in decided)

    def demand(standing: Standing) -> float:
        measure = standing.scale if by_scale else standing.utilisation
        if measure is None:
            return math.inf if standing.status == "fail" else 0
        return measure

    strictest = max(decided, key=demand, default=None)
    return [replace(standing, strictest=standing is strictest) for standing in rivals]


def _summary(
    run: Provenance,
    basis: Basis,
    result: CheckResult,
    members: Sequence[Standing],
    units: Mapping[str, Unit],
    strict: bool,
) -> BookSummary:
    label = basis.ruleset.label
    own = [standing for standing in members if standing.ruleset == label]
    return BookSummary(
        ruleset=label,
        verdict=verdict_under(label, result, strict),
        provisional=is_provisional_under(label, result),
        members=dict(Counter(standing.status for standing in own)),
        strictest_for=sum(standing.strictest for standing in own),
        values=_common_values(run, run.evaluation.ruleset.root, 0, units),
        basis=basis,
    )


def by_member(comparison: Comparison) -> list[list[Standing]]:
    return [list(g) for _, g in groupby(comparison.members, lambda s: (s.entity, s.member))]
