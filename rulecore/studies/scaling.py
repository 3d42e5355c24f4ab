"""The least factor on a member's scantlings at which it passes, found through the solver."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from rulecore.design.columns import Columns
from rulecore.design.copies import Path, rows_copied, scaled_copies
from rulecore.design.excerpts import excerpt
from rulecore.formula.numerics import Column, Index, Mask, to_rows
from rulecore.formula.types import Reference
from rulecore.ruleset.graph import reachable
from rulecore.ruleset.model import Definition, Ruleset
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.judge import Judge, Ruling
from rulecore.solver.provenance import Provenance

LEAST_FACTOR, GREATEST_FACTOR = 1 / 20, 20.0
# Three passes of this many trials narrow that range to 0.06 %.
_TRIALS = 23
_PASSES = 3
_ROWS_IN_A_BATCH = 40_000  # members and all their items, such as plies
# A member this much thinner is still far too strong for spans this much shorter.
_THINNED, _SHRUNK = 1e-2, 1e-6


@dataclass(frozen=True)
class Least:
    factor: float
    measure: float  # in base units
    check: Definition | None  # what fails just below it


def least_passing(
    run: Provenance, scaling: Definition, rows: Index, advance: Callable[[float], None]
) -> dict[int, Least]:
    """By member. One that passes nowhere in the range has no entry.

    Rules have steps and floors, so each pass tries a whole row of factors and narrows on the
    first that passes. The answer is always a factor that was seen to pass. `advance` is told
    of each share of the work that is done.
    """
    evaluation, checks = run.evaluation, run.evaluation.ruleset.of_kind("check")
    low, high = np.full(len(rows), LEAST_FACTOR), np.full(len(rows), GREATEST_FACTOR)
    members, tried = np.arange(len(rows)), rows.repeat(_TRIALS)
    for _ in range(_PASSES):
        factors, found = np.geomspace(low, high, _TRIALS, axis=1), []
        for batch, columns, own in _batches(evaluation, scaling, tried, scaling.scaled):
            found.append(_tried(evaluation.ruleset, columns, scaling, own, factors.ravel()[batch]))
            advance(len(own) / len(tried) / _PASSES)
        passes, failed, measures = (
            np.concatenate(parts).reshape(factors.shape) for parts in zip(*found, strict=True)
        )
        first = passes.argmax(axis=1)
        before = np.maximum(first - 1, 0)
        low, high = factors[members, before], factors[members, first]
    return {
        int(row): Least(
            float(high[i]),
            float(measures[i, first[i]]),
            checks[failed[i, before[i]]] if failed[i, before[i]] >= 0 else None,
        )
        for i, row in enumerate(rows)
        if passes[i].any()
    }


def _batches(
    evaluation: Evaluation, scaling: Definition, rows: Index, paths: Sequence[Path], copies: int = 1
) -> Iterator[tuple[Index, Columns, Index]]:
    """Some positions in `rows`, the part of the design that those members read, and their rows."""
    ruleset, columns = evaluation.ruleset, evaluation.columns
    judged = {scaling.entity, *(named for named, _ in _scaled_references(scaling))}
    checks = [check for entity in judged for check in Judge(evaluation).checks_on(entity)]
    needed = reachable([scaling, *checks, *ruleset.of_kind("scope")], lambda d: d.needs)
    sizes = copies * rows_copied(ruleset, columns, scaling.entity, paths)[rows]
    starts = np.flatnonzero(np.diff(np.cumsum(sizes) // _ROWS_IN_A_BATCH)) + 1
    for batch in np.split(np.arange(len(rows)), starts):
        yield batch, *excerpt(ruleset, columns, scaling.entity, rows[batch], needed)


def has_minimum(
    run: Provenance, scaling: Definition, found: Mapping[int, Least]
) -> dict[int, bool]:
    """By member: whether the book still asks for some scantlings when its spans shrink to nothing.

    Strength, stiffness and buckling then ask for none. So this finds a minimum whether it is a
    check of its own or a floor inside a formula, and only for the members to which it applies.
    """
    if not scaling.spans or not found:
        return {}
    evaluation, rows = run.evaluation, np.array(list(found))
    least = np.array([each.factor for each in found.values()])
    batches = _batches(evaluation, scaling, rows, (*scaling.scaled, *scaling.spans), copies=3)
    is_held = [
        _is_held(evaluation.ruleset, columns, scaling, own, least[batch])
        for batch, columns, own in batches
    ]
    return dict(zip(found, np.concatenate(is_held).tolist(), strict=True))


def _is_held(
    ruleset: Ruleset, columns: Columns, scaling: Definition, rows: Index, least: Column
) -> Mask:
    columns, shrunk = scaled_copies(
        ruleset, columns, rows, scaling.spans, np.full(len(rows), _SHRUNK)
    )
    factors = np.outer(least, [1, _THINNED])
    columns, copies = scaled_copies(
        ruleset, columns, shrunk.repeat(2), scaling.scaled, factors.ravel()
    )
    # No provenance: it does not matter that so small a member may be outside the book's scope.
    judge = Judge(Evaluation(ruleset, columns))
    is_held = np.zeros(len(rows), bool)
    for check in judge.checks_on(scaling.entity):
        ruling = judge.for_owners(check)
        is_held |= ruling.at(copies[0::2]).passes & ruling.at(copies[1::2]).fails
    return is_held


def _tried(
    ruleset: Ruleset, columns: Columns, scaling: Definition, rows: Index, factors: Column
) -> tuple[Mask, Index, Column]:
    """For each member with its factor: whether it passes, a check that fails, and the measure."""
    checks = ruleset.of_kind("check")
    columns, copies = scaled_copies(ruleset, columns, rows, scaling.scaled, factors)
    judge = Judge.of(Provenance(Evaluation(ruleset, columns)))
    ruling, failed = Ruling.none(len(copies)), np.full(len(copies), -1)
    for entity, judged in _scaled_members(judge.evaluation, scaling, copies).items():
        ruling |= judge.members(entity).at(judged)
        for check in judge.checks_on(entity):
            is_first = judge.for_owners(check).at(judged).fails & (failed < 0)
            failed[is_first] = checks.index(check)
    return ruling.passes, failed, judge.evaluation.outcome(scaling).values[copies]


def _scaled_members(evaluation: Evaluation, scaling: Definition, copies: Index) -> dict[str, Index]:
    """By entity: the copies, and the members that they name and that are scaled with them."""
    found = {scaling.entity: copies}
    for entity, reference in _scaled_references(scaling):
        found.setdefault(entity, to_rows(evaluation.columns.stated[reference].values[copies]))
    return found


def _scaled_references(scaling: Definition) -> list[tuple[str, Definition]]:
    return [(d.type.entity, d) for d, *_ in scaling.scaled if isinstance(d.type, Reference)]
