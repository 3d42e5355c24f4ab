"""The unconfirmed rules behind a verdict, and how wrong each would have to be to change it."""

from __future__ import annotations

import math
from collections.abc import Generator, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from rulecore.errors import RulecoreError
from rulecore.formula.numerics import Column, Index, Mask
from rulecore.formula.tape import Program, Tape
from rulecore.formula.types import Amount
from rulecore.ruleset.model import Citation, Definition, EntryName, Ruleset, id_of
from rulecore.solver.evaluation import Evaluation, Outcome
from rulecore.solver.frame import Frame
from rulecore.solver.journal import Journal
from rulecore.solver.judge import Judge, Ruling, together
from rulecore.solver.provenance import Provenance
from rulecore.solver.results import Doubt, Verdict
from rulecore.solver.variants import VariantEvaluation

GREATEST_FACTOR = 2.0
# As powers of the greatest factor: first a few steps outwards, then finer ones where it turned.
_FIRST_STEPS = np.array([0.25, 0.6, 1.0])
_FINER_STEPS = np.linspace(0, 1, 7)[1:]
_REFINEMENTS = 3


@dataclass(eq=False)
class Doubtful:
    """One entry that is unconfirmed, with the members of its definitions that really used it."""

    name: EntryName
    citations: dict[Citation, None] = field(default_factory=dict)
    rows: dict[Definition, Mask] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class _Knob:
    """What one factor scales: a rule with its twins, or one figure of a catalogue's row."""

    doubtful: Doubtful
    rows: Mapping[Definition, Mask]


@dataclass(frozen=True)
class _Turn:
    factor: float
    verdict: Verdict
    definition: Definition

    @property
    def distance(self) -> float:
        return abs(math.log(self.factor))


def doubtful_entries(run: Provenance) -> list[Doubtful]:
    """In the order in which they are written."""
    evaluation, ruleset, used = run.evaluation, run.evaluation.ruleset, run.used_by_checks
    catalogued = _catalogue_rows(ruleset)
    found: dict[EntryName, Doubtful] = {}
    for definition in (d for d in ruleset.definitions if d in used):
        stated = evaluation.columns.stated.get(definition)
        for citation, rows in evaluation.outcome(definition).journal.citations:
            if citation.evidence != "unconfirmed":
                continue
            rows = rows[used[definition][rows]]
            by_entry: dict[EntryName, list[int]] = {}
            if stated and stated.catalogued:
                for row in rows.tolist():
                    listed = stated.catalogued.get(row)
                    name = catalogued[id(listed)] if listed == citation else definition.entry
                    by_entry.setdefault(name, []).append(row)
            elif rows.size:
                by_entry[definition.entry] = rows.tolist()
            for name, own in by_entry.items():
                entry = found.setdefault(name, Doubtful(name))
                entry.citations[citation] = None
                entry.rows.setdefault(definition, np.zeros_like(used[definition]))[own] = True
    return list(found.values())


def _catalogue_rows(ruleset: Ruleset) -> dict[int, EntryName]:
    """Each row of a catalogue has a citation object of its own."""
    found = {}
    for entity, rows in ruleset.catalogue.items():
        for member, row in rows.items():
            for listed in row.values():
                writer = id_of(listed.written_in)
                library = "" if writer in ruleset.ids else writer
                found[id(listed.citation)] = EntryName(library, "catalogue", entity, member)
    return found


def weighed_doubts(run: Provenance) -> list[Doubt]:
    """Those that turn the verdict of this book alone soonest come first."""
    entries, judge = doubtful_entries(run), Judge.of(run)
    verdict = judge.design([judge]).verdict
    knobs = [knob for entry in entries for knob in _knobs(run.evaluation, entry)]
    is_weighed = {knob.doubtful for knob in knobs}
    turns: dict[Doubtful, list[_Turn]] = {entry: [] for entry in entries}
    if verdict == "fail":
        knobs = _behind_every_failure(run, knobs)
    checks = [knob for knob in knobs if knob.doubtful.name.section == "checks"]
    values = [knob for knob in knobs if knob not in checks]
    found = [(knob, _turn_of_check(run, knob, verdict)) for knob in checks]
    try:
        found += _Scan(run, values, verdict).turns() if values else []
    except RulecoreError:  # a value chooses a member, which cannot vary
        is_weighed -= {knob.doubtful for knob in values}
    for knob, turn in found:
        turns[knob.doubtful] += [turn] if turn else []
    nearest = {e: min(turns[e], key=lambda turn: turn.distance, default=None) for e in entries}
    ranked = sorted(entries, key=lambda e: min((t.distance for t in turns[e]), default=math.inf))
    label = run.evaluation.ruleset.label
    return [_doubt(label, entry, nearest[entry], entry in is_weighed) for entry in ranked]


def _doubt(ruleset: str, entry: Doubtful, turn: _Turn | None, is_weighed: bool) -> Doubt:
    definition = turn.definition if turn else next(iter(entry.rows))
    name, title = entry.name.name, definition.title
    if entry.name.section == "catalogue":
        name = f"{name}.{definition.name}"
    return Doubt(
        ruleset=ruleset,
        entity=definition.entity,
        name=name,
        title=title,
        clause=next((c.clause for c in entry.citations if c.clause), ""),
        is_stand_in=all(citation.grounds == "stand-in" for citation in entry.citations),
        is_check=definition.kind == "check",
        is_weighed=is_weighed,
        factor=turn.factor if turn else None,
        other_verdict=turn.verdict if turn else None,
        _entry=entry.name,
    )


def _knobs(evaluation: Evaluation, entry: Doubtful) -> Iterator[_Knob]:
    """No factor measures a condition, a choice or a zero."""

    def has_size(definition: Definition, rows: Mask) -> bool:
        if definition.kind == "check":
            return bool(np.isfinite(Judge(evaluation).utilisation(definition)[rows]).any())
        is_number = isinstance(definition.type, Amount)
        return is_number and bool(np.nan_to_num(evaluation.column(definition)[rows]).any())

    sized = {d: rows for d, rows in entry.rows.items() if has_size(d, rows)}
    if entry.name.section == "catalogue":
        yield from (_Knob(entry, {figure: rows}) for figure, rows in sized.items())
    elif sized:
        yield _Knob(entry, sized)


def _failures(run: Provenance) -> dict[Definition, Mask]:
    judge = Judge.of(run)
    fails = {check: judge.check(check).fails for check in run.evaluation.ruleset.of_kind("check")}
    return {check: rows for check, rows in fails.items() if rows.any()}


def _behind_every_failure(run: Provenance, knobs: list[_Knob]) -> list[_Knob]:
    """Only such a rule could mend them all, so the others need no trial."""
    for check, rows in _failures(run).items():
        behind = run.upstream({check: rows}) if knobs else {}
        knobs = [
            k for k in knobs if any((behind.get(d, False) & r).any() for d, r in k.rows.items())
        ]
    return knobs


def _turn_of_check(run: Provenance, knob: _Knob, verdict: Verdict) -> _Turn | None:
    """A check's own figures are as wrong as its demand may be greater, or must be less."""
    judge = Judge.of(run)
    utilisations = np.concatenate([judge.utilisation(c)[rows] for c, rows in knob.rows.items()])
    greatest = float(np.fmax.reduce(utilisations, initial=0.0))
    if not 1 / GREATEST_FACTOR <= greatest <= GREATEST_FACTOR:
        return None
    if verdict != "fail":
        return _Turn(1 / greatest, "fail", next(iter(knob.rows)))
    for check, rows in _failures(run).items():
        if (rows & ~(knob.rows[check] & np.isfinite(judge.utilisation(check)))).any():
            return None
    return _Turn(1 / greatest, _without_failures(judge), next(iter(knob.rows)))


def _without_failures(judge: Judge) -> Verdict:
    return "incomplete" if judge.design([judge]).undecided[0] else "pass"


class _Scaled(VariantEvaluation):
    def __init__(self, designed: Evaluation, factors: Mapping[_Knob, Column]) -> None:
        super().__init__(designed.ruleset, designed.columns, {})
        self._factors: dict[Definition, list[tuple[Mask, Column]]] = {}
        for knob, factor in factors.items():
            for definition, rows in knob.rows.items():
                self._factors.setdefault(definition, []).append((rows, factor))
        designed.resumed(self, *self._factors)

    def _steps(self, journal: Journal, frame: Frame) -> Generator[Definition, None, Outcome]:
        outcome = yield from super()._steps(journal, frame)
        values = outcome.values
        for rows, factor in self._factors.get(journal.definition, ()):
            values = np.where(rows, values * factor, values)
        return replace(outcome, values=values)


class _Scan:
    """Runs the solver once with a factor on every knob, then replays it for each in turn."""

    def __init__(self, run: Provenance, knobs: Sequence[_Knob], verdict: Verdict) -> None:
        self._knobs, self._verdict = knobs, verdict
        tape, designed = Tape(), Judge.of(run)
        judge = Judge(_Scaled(run.evaluation, {knob: tape.input(1.0) for knob in knobs}))
        checks = run.evaluation.ruleset.of_kind("check")
        # What is undecided as designed stays so, whatever the factor.
        ruling = together(judge.check(c).only(~designed.check(c).undecided) for c in checks)
        in_scope = {d: rows & ~designed.check(d).unmet for d, rows in _scope_used(run).items()}
        ruling |= Ruling.doubt(judge.scope(in_scope).unmet)
        ruling |= Ruling.doubt(designed.design([designed]).undecided)
        self._program: Program = tape.program([ruling.fails, ruling.undecided])

    def turns(self) -> list[tuple[_Knob, _Turn | None]]:
        count = len(self._knobs)
        knobs, sides = np.repeat(np.arange(count), 2), np.tile([1.0, -1.0], count)
        near, far, steps = np.zeros(len(knobs)), sides, _FIRST_STEPS
        for _ in range(1 + _REFINEMENTS):
            powers = near[:, np.newaxis] + np.outer(far - near, steps)
            verdicts = self._verdicts(knobs, powers)
            turned = verdicts != self._verdict
            kept, first = np.flatnonzero(turned.any(axis=1)), turned.argmax(axis=1)
            if not kept.size:
                return []
            near = np.column_stack([near, powers])[kept, first[kept]]
            far, verdicts = powers[kept, first[kept]], verdicts[kept, first[kept]]
            knobs, steps = knobs[kept], _FINER_STEPS
        found = zip(
            (self._knobs[k] for k in knobs.tolist()), far.tolist(), verdicts.tolist(), strict=True
        )
        return [
            (knob, _Turn(GREATEST_FACTOR**power, verdict, next(iter(knob.rows))))
            for knob, power, verdict in found
        ]

    def _verdicts(self, knobs: Index, powers: Column) -> Column:
        """For each row of `powers`, with only that row's knob turned."""
        turned, factors = np.repeat(knobs, powers.shape[1]), GREATEST_FACTOR ** powers.ravel()
        inputs = [np.where(turned == knob, factors, 1.0) for knob in range(len(self._knobs))]
        fails, undecided = (found.reshape(powers.shape) for found in self._program(inputs))
        return np.where(fails, "fail", np.where(undecided, "incomplete", "pass"))


def _scope_used(run: Provenance) -> dict[Definition, Mask]:
    return {d: rows for d, rows in run.used_by_checks.items() if d.kind == "scope"}
