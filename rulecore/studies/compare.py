"""One design under several books: which governs, where, and why."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from rulecore.formula.units import Unit
from rulecore.ruleset.model import Definition
from rulecore.solver.checks import run_checks
from rulecore.solver.provenance import Provenance
from rulecore.solver.results import Basis, BookVerdict, CheckResult, MemberVerdict, Verdict
from rulecore.studies.scaling import LEAST_FACTOR, has_minimum, least_passing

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
    case: str = ""  # of its worst check
    has_minimum: bool | None = None  # false where the least passing measure rests on strength alone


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


def compare(
    design: str,
    runs: Sequence[Provenance],
    strict: bool,
    advance: Callable[[float], None] = lambda _: None,
) -> Comparison:
    """`advance` is told of each share of the search that is done."""
    result = run_checks(design, runs, strict)
    measured = {d.name: d for run in runs for d in (*_commons(run), *_scalings(run))}
    units = {name: runs[0].evaluation.shown(d.common_unit) for name, d in measured.items()}
    by_member: dict[_Member, list[Standing]] = {}
    searched = sum(
        member.entity == scaling.entity and _is_searched(member)
        for run in runs
        for scaling in _scalings(run)
        for member in result.members
        if member.ruleset == run.evaluation.ruleset.label
    )
    for run in runs:
        for standing in _standings(run, result, units, lambda members: advance(members / searched)):
            by_member.setdefault((standing.entity, standing.member), []).append(standing)
    members = tuple(standing for rivals in by_member.values() for standing in _ranked(rivals))
    return Comparison(
        design=design,
        verdict=result.verdict,
        rulesets=tuple(
            _summary(*book, members, units)
            for book in zip(runs, result.rulesets, result.verdicts, strict=True)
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


def _standings(
    run: Provenance,
    result: CheckResult,
    units: Mapping[str, Unit],
    advance: Callable[[float], None],
) -> list[Standing]:
    ruleset = run.evaluation.ruleset
    judged = [member for member in result.members if member.ruleset == ruleset.label]
    standings: list[Standing] = []
    for entity in ruleset.entities:
        own = sorted((m for m in judged if m.entity == entity), key=lambda member: member._row)
        by_row = {
            member._row: Standing(
                ruleset=member.ruleset,
                entity=entity,
                member=member.member,
                status=member.status,
                provisional=member.provisional,
                check=member.check,
                clause=member.worst.clause if member.worst else "",
                utilisation=member.utilisation,
                values=_common_values(run, entity, member._row, units),
                scale=None,
                sized_by="",
                strictest=False,
                reason=member.reason,
                case=member.case,
            )
            for member in own
        }
        _add_least(run, entity, by_row, units, advance)
        standings += by_row.values()
    return standings


def _is_searched(member: Standing | MemberVerdict) -> bool:
    """With a check undecided, no thickness can be said to pass."""
    return member.status in _DECIDED and not member.reason


def _add_least(
    run: Provenance,
    entity: str,
    by_row: dict[int, Standing],
    units: Mapping[str, Unit],
    advance: Callable[[float], None],
) -> None:
    rows = [row for row, standing in by_row.items() if _is_searched(standing)]
    for scaling in (s for s in _scalings(run) if s.entity == entity and rows):
        found = least_passing(run, scaling, np.array(rows), lambda done: advance(done * len(rows)))
        minimums = has_minimum(run, scaling, found)
        is_stuck = run.overridden(entity, (way[-1] for way in scaling.scaled))
        for row in rows:
            standing, least = by_row[row], found.get(row)
            if is_stuck[row]:
                reason = "it rests on an override that would not scale with it"
                by_row[row] = replace(standing, reason=reason)
                continue
            if not least:
                by_row[row] = replace(standing, reason="no scaling of it passes")
                continue
            is_lowest = least.factor == LEAST_FACTOR
            measure = (
                None if math.isnan(least.measure) else units[scaling.name].from_base(least.measure)
            )
            by_row[row] = replace(
                standing,
                values={**standing.values, scaling.name: measure},
                scale=least.factor,
                has_minimum=minimums.get(row),
                sized_by=least.check.name if least.check else "",
                reason="it passes even at the least scale tried" if is_lowest else "",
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
    alone: BookVerdict,
    members: Sequence[Standing],
    units: Mapping[str, Unit],
) -> BookSummary:
    label = basis.ruleset.label
    own = [standing for standing in members if standing.ruleset == label]
    return BookSummary(
        ruleset=label,
        verdict=alone.verdict,
        provisional=alone.provisional,
        members=dict(Counter(standing.status for standing in own)),
        strictest_for=sum(standing.strictest for standing in own),
        values=_common_values(run, run.evaluation.ruleset.root, 0, units),
        basis=basis,
    )


def by_member(comparison: Comparison) -> list[list[Standing]]:
    return [list(g) for _, g in groupby(comparison.members, lambda s: (s.entity, s.member))]
