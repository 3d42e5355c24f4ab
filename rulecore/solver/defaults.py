"""The defaults that decide a verdict, found by trying their other values through the solver."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cached_property

import numpy as np

from rulecore.formula.numerics import Column
from rulecore.formula.types import Choice, Truth
from rulecore.ruleset.model import Definition, Fixed
from rulecore.solver.basis import defaulted
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.judge import Judge
from rulecore.solver.owners import owner_rows
from rulecore.solver.provenance import Provenance
from rulecore.solver.results import DecidingDefault, Effect
from rulecore.solver.values import decoded, value_text

# A member that fails either way is still misjudged, if it would be sized to the default.
_MUCH_WORSE = 1.1


class _Standing:
    """How each member of one entity fares."""

    def __init__(self, judge: Judge, entity: str) -> None:
        self._judge, self._entity = judge, entity
        self.ruling = judge.members(entity)

    @cached_property
    def utilisation(self) -> Column:
        evaluation = self._judge.evaluation
        greatest = np.full(evaluation.size(self._entity), np.nan)
        for check in self._judge.checks_on(self._entity):
            rows = owner_rows(evaluation, check.entity)
            np.fmax.at(greatest, rows, self._judge.utilisation(check))
        return greatest


def deciding_defaults(run: Provenance) -> Iterator[DecidingDefault]:
    """One default at a time, for all the members that take it."""
    evaluation, ruleset = run.evaluation, run.evaluation.ruleset
    used = run.used_by_checks
    designed = _standings(Judge.of(run))
    for field in (field for field in ruleset.of_kind("input") if field in used):
        assumed = used[field] & defaulted(evaluation, field)
        effects: dict[tuple[str, str | None], Effect] = {}
        for values in _alternatives(evaluation, field) if assumed.any() else ():
            rows = assumed & ~np.isnan(values) & (values != evaluation.column(field))
            if not rows.any():
                continue
            trial = evaluation.with_stated(field, values, rows)
            # Following the scope is dear, and matters only where something has changed.
            if not any(_changes(designed, _standings(Judge(trial)))):
                continue
            instead = _text(evaluation, field, values[rows])
            for entity, row, before, after in _changes(
                designed, _standings(Judge.of(Provenance(trial)))
            ):
                effect = _effect(evaluation, entity, row, instead, before, after)
                known = effects.setdefault((entity, effect.member), effect)
                if _reach(effect) > _reach(known):
                    effects[entity, effect.member] = effect
        if effects:
            members = (evaluation.member(field.entity, r) for r in np.flatnonzero(assumed).tolist())
            yield DecidingDefault(
                ruleset=ruleset.label,
                entity=field.entity,
                name=field.name,
                title=field.title,
                value=_text(evaluation, field, evaluation.column(field)[assumed]),
                members=tuple(filter(None, members)),
                option_of=field.accepts.option_of[0] if field.is_option else "",
                effects=tuple(sorted(effects.values(), key=_reach, reverse=True)),
            )


def _alternatives(evaluation: Evaluation, field: Definition) -> list[Column]:
    """Those that the input lists; or else its other choices, or the ends of its plausible range."""
    if (listed := evaluation.ruleset.reviews[field].alternatives) is not None:
        return [evaluation.outcome(rule).values for rule in listed]
    codes: list[float] = []
    if isinstance(field.type, Choice):
        codes = [evaluation.ruleset.choices[word] for word in field.type.options]
    elif isinstance(field.type, Truth):
        codes = [0.0, 1.0]
    elif field.method and isinstance(field.method.body, Fixed):
        codes = [limit.value for limit in field.accepts.plausible]
    return [np.full(evaluation.size(field.entity), code) for code in codes]


def _standings(judge: Judge) -> dict[str, _Standing]:
    return {entity: _Standing(judge, entity) for entity in judge.judged_entities()}


def _changes(
    designed: Mapping[str, _Standing], tried: Mapping[str, _Standing]
) -> Iterator[tuple[str, int, _Standing, _Standing]]:
    for entity, before in designed.items():
        after = tried[entity]
        changed = before.ruling.fails & after.ruling.fails
        if changed.any():
            changed &= after.utilisation > _MUCH_WORSE * before.utilisation
        changed |= before.ruling.passes & after.ruling.fails
        changed |= before.ruling.fails & after.ruling.passes
        yield from ((entity, row, before, after) for row in np.flatnonzero(changed).tolist())


def _effect(
    evaluation: Evaluation, entity: str, row: int, instead: str, before: _Standing, after: _Standing
) -> Effect:
    was, would_be = (
        float(each.utilisation[row]) if np.isfinite(each.utilisation[row]) else None
        for each in (before, after)
    )
    return Effect(
        entity=entity,
        member=evaluation.member(entity, row),
        instead=instead,
        status="fail" if before.ruling.fails[row] else "pass",
        utilisation=was,
        other_status="fail" if after.ruling.fails[row] else "pass",
        other_utilisation=would_be,
    )


def _reach(effect: Effect) -> tuple[bool, float]:
    """A sort key: a change of status comes before a worse failure."""
    return effect.status != effect.other_status, effect.other_utilisation or 0.0


def _text(evaluation: Evaluation, field: Definition, values: Column) -> str:
    unit, distinct = evaluation.shown(field.unit), sorted(set(values.tolist()))
    ends = distinct if isinstance(field.type, Choice | Truth) else [distinct[0], distinct[-1]]
    texts = (value_text(decoded(evaluation, field.type, unit, v), unit.text, 3) for v in ends)
    return (" or " if ends is distinct else " to ").join(dict.fromkeys(texts))
