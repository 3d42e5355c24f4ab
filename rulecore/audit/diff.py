"""What changed between two calculations, what moved as a result, and which change moved it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from rulecore.audit.alignment import MemberKey, Splice, align
from rulecore.audit.record import recorded_values
from rulecore.authoring.ruleset_diff import Difference, ruleset_differences
from rulecore.calculation.setup import Setup
from rulecore.formula.numerics import RELATIVE_TOLERANCE
from rulecore.formula.quantities import format_number
from rulecore.formula.units import parse_unit
from rulecore.ruleset.model import Definition
from rulecore.solver.provenance import Provenance
from rulecore.solver.results import Check, Value
from rulecore.solver.values import value_text

_Key = tuple[str, str | None, str]  # entity, member and name
_ABSENT = "none"


@dataclass(frozen=True, kw_only=True)
class Moved:
    entity: str
    member: str | None
    name: str
    before: str
    after: str
    status_changed: bool = False
    is_common: bool = False
    because: tuple[str, ...] = ()  # the changed inputs and rules that it rests on


@dataclass(frozen=True, kw_only=True)
class BookDiff:
    before: str
    after: str
    inputs: tuple[Moved, ...]
    rules: tuple[Difference, ...]
    checks: tuple[Moved, ...]
    values: tuple[Moved, ...]


@dataclass(frozen=True, kw_only=True)
class CalculationDiff:
    verdict_before: str
    verdict_after: str
    provisional_before: bool
    provisional_after: bool
    removed_rulesets: tuple[str, ...]
    added_rulesets: tuple[str, ...]
    rulesets: tuple[BookDiff, ...]


def diff_calculations(old: Setup, new: Setup) -> CalculationDiff:
    results = [setup.check() for setup in (old, new)]
    before, after, pairs = list(old.runs), list(new.runs), []
    # A book is matched with itself, else with another edition, else with the only other book.
    for trait in ("label", "id", ""):
        for first in list(before):
            same = [run for run in after if _trait(run, trait) == _trait(first, trait)]
            if same and (trait or len(old.runs) == len(new.runs) == 1):
                pairs.append((first, same[0]))
                before.remove(first)
                after.remove(same[0])
    return CalculationDiff(
        verdict_before=results[0].verdict,
        verdict_after=results[1].verdict,
        provisional_before=results[0].provisional,
        provisional_after=results[1].provisional,
        removed_rulesets=tuple(_trait(run, "label") for run in before),
        added_rulesets=tuple(_trait(run, "label") for run in after),
        rulesets=tuple(
            _book(_Side(first, results[0].checks), _Side(second, results[1].checks))
            for first, second in pairs
        ),
    )


def _trait(run: Provenance, name: str) -> str:
    return str(getattr(run.evaluation.ruleset.info, name, ""))


def _key(result: Value | Check) -> _Key:
    return result.entity, result.member, result.name


def _subject(key: _Key) -> str:
    entity, member, name = key
    return f"{entity}.{name} of {member}" if member else f"{entity}.{name}"


class _Side:
    def __init__(self, run: Provenance, checks: Sequence[Check]) -> None:
        self.run = run
        self.ruleset = run.evaluation.ruleset
        self.checks = {
            _key(check): check for check in checks if check.ruleset == self.ruleset.label
        }
        self.values = {_key(value): value for value in recorded_values(run)}
        self.commons = {(d.entity, d.name) for d in self.ruleset.of_kind("common")}

        self.renamed: Mapping[MemberKey, str] = {}

    def rename(self, renamed: Mapping[MemberKey, str]) -> None:
        self.renamed = renamed
        self.checks = {self._renamed(key): check for key, check in self.checks.items()}
        self.values = {self._renamed(key): value for key, value in self.values.items()}

    def _renamed(self, key: _Key) -> _Key:
        return key[0], self.renamed.get(key[:2], key[1]), key[2]

    def causes(
        self, changed: Mapping[_Key, str], rules: Sequence[Difference]
    ) -> dict[_Key, set[str]]:
        """For each value and check: the changes that it really used."""
        evaluation = self.run.evaluation
        rewritten = {(rule.entity, rule.name) for rule in rules if rule.alters_values}
        found: dict[Definition, list[frozenset[str]]] = {}
        by_key: dict[_Key, set[str]] = {}
        for definition, outcome in evaluation.outcomes.items():
            entity, name = definition.entity, definition.name
            keys = [
                self._renamed((entity, evaluation.member(entity, row), name))
                for row in range(len(outcome.values))
            ]
            own = frozenset([f"rule {entity}.{name}"] if (entity, name) in rewritten else [])
            causes = [own | {changed[key]} if key in changed else own for key in keys]
            for use in outcome.journal.uses:
                if any(upstream := found[use.definition]):
                    for by, of in np.unique([use.by, use.of], axis=1).T.tolist():
                        causes[by] |= upstream[of]
            found[definition] = causes
            for key, each in zip(keys, causes, strict=True):
                by_key.setdefault(key, set()).update(each)
                if definition.kind == "scope":
                    by_key.setdefault((*key[:2], ""), set()).update(each)
        return by_key


def _book(old: _Side, new: _Side) -> BookDiff:
    lists = align(old.run.evaluation, new.run.evaluation, old.values.values(), new.values.values())
    old.rename(lists.renamed)
    spliced: dict[MemberKey, Splice] = {
        (each.entity, member): each for each in lists.splices for member in each.members
    }
    inputs, moved, changed = list[_Key](), list[_Key](), dict[_Key, str]()
    for key in old.values | new.values:
        was, now = old.values.get(key), new.values.get(key)
        if splice := spliced.get(key[:2]):
            changed[key] = f"{splice.entity} {splice.label} {_splice_word(splice)}"
        elif not _same_value(was, now):
            origins = {value.origin for value in (was, now) if value}
            is_input = origins & {"given", "overridden"} or origins == {"catalogue"}
            (inputs if is_input else moved).append(key)
    stated = [_moved(key, old.values.get(key), new.values.get(key)) for key in inputs]
    stated += map(_spliced, lists.splices)
    changed |= {key: _subject(key) for key in inputs}
    rules = ruleset_differences(old.ruleset, new.ruleset)
    causes = [side.causes(changed, rules) for side in (old, new)]

    def because(*keys: _Key) -> tuple[str, ...]:
        return tuple(sorted({c for side in causes for key in keys for c in side.get(key, ())}))

    checks = []
    for key, was_text, now_text, flipped in _moved_checks(old.checks, new.checks):
        scopes: list[_Key] = []
        if "scope" in was_text + now_text:
            scopes = [(*key[:2], ""), (new.ruleset.root, None, "")]
        checks.append(
            Moved(
                entity=key[0],
                member=key[1],
                name=key[2],
                before=was_text,
                after=now_text,
                status_changed=flipped,
                because=because(key, *scopes),
            )
        )
    commons = old.commons | new.commons
    return BookDiff(
        before=old.ruleset.label,
        after=new.ruleset.label,
        inputs=tuple(stated),
        rules=tuple(rules),
        checks=tuple(sorted(checks, key=lambda check: not check.status_changed)),
        values=tuple(
            _moved(key, old.values.get(key), new.values.get(key), because(key), key[::2] in commons)
            for key in moved
        ),
    )


def _splice_word(splice: Splice) -> str:
    return "inserted" if splice.is_inserted else "removed"


def _spliced(splice: Splice) -> Moved:
    text = ", ".join(f"{v.name} {value_text(v.value, v.unit)}" for v in splice.stated)
    before, after = (_ABSENT, text) if splice.is_inserted else (text, _ABSENT)
    name = _splice_word(splice)
    return Moved(entity=splice.entity, member=splice.label, name=name, before=before, after=after)


def _close(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=RELATIVE_TOLERANCE)


def _same_value(was: Value | None, now: Value | None) -> bool:
    if not was or not now:
        return False
    if isinstance(was.value, float) and isinstance(now.value, float):
        return _close(
            parse_unit(was.unit).to_base(was.value), parse_unit(now.unit).to_base(now.value)
        )
    return was.value == now.value


def _moved(
    key: _Key,
    was: Value | None,
    now: Value | None,
    because: tuple[str, ...] = (),
    is_common: bool = False,
) -> Moved:
    def text(value: Value | None, digits: int) -> str:
        if not value:
            return _ABSENT
        remark = f" ({value.origin})" if value.origin in ("default", "overridden") else ""
        return value_text(value.value, value.unit, digits) + remark

    digits = 5 if text(was, 5) != text(now, 5) else 12
    return Moved(
        entity=key[0],
        member=key[1],
        name=key[2],
        before=text(was, digits),
        after=text(now, digits),
        is_common=is_common,
        because=because,
    )


def _moved_checks(
    old: Mapping[_Key, Check], new: Mapping[_Key, Check]
) -> Iterator[tuple[_Key, str, str, bool]]:
    for key in {**new, **old}:
        sides = old.get(key), new.get(key)
        was, now = (check.status if check else "not-applicable" for check in sides)
        ratios = [check.utilisation if check else None for check in sides]
        if was != now or not _close(ratios[0] or 0, ratios[1] or 0):
            before, after = (
                " ".join([check.status, *([] if ratio is None else [format_number(ratio, 4)])])
                if check
                else _ABSENT
                for check, ratio in zip(sides, ratios, strict=True)
            )
            yield key, before, after, was != now
