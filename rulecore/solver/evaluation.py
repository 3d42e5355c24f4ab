"""One ruleset on one design: each definition is computed once, when it is first needed."""

from __future__ import annotations

from collections.abc import Generator, Iterable, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from rulecore.design.columns import Columns
from rulecore.formula.indices import settled
from rulecore.formula.numerics import Column, Mask, gather_mask
from rulecore.formula.tape import is_lazy
from rulecore.formula.text import to_text
from rulecore.formula.types import Choice
from rulecore.formula.unit_systems import UnitSystem, shown_in
from rulecore.formula.units import Unit
from rulecore.ruleset.model import Citation, Definition, Ruleset
from rulecore.ruleset.values import words_of
from rulecore.solver.frame import Frame, whole_frame
from rulecore.solver.journal import DetailedJournal, Journal, Unrecorded
from rulecore.solver.methods import Methods, Steps


@dataclass(eq=False, slots=True)
class Outcome:
    values: Column
    excluded: Mask  # the members for which the definition's own `when` is false
    journal: Journal
    # Of a condition: the members for which it ran over an empty list, by the list's name.
    empty_lists: Mapping[str, Mask] = field(default_factory=dict)
    restated: Mask | None = None  # of an input: the members for which its `read_as` holds
    needed: tuple[Definition, ...] = ()  # all that computing it asked for, in that order

    def reads_like(self, other: Outcome) -> bool:
        """Whether no formula could tell the two apart."""
        return self is other or (
            self.values.tobytes() == other.values.tobytes()
            and list(self.empty_lists) == list(other.empty_lists)
            and all(np.array_equal(m, other.empty_lists[n]) for n, m in self.empty_lists.items())
        )


_Steps = Generator[Definition, None, Outcome]


class Evaluation:
    def __init__(self, ruleset: Ruleset, columns: Columns, units: UnitSystem = "metric") -> None:
        self.ruleset = ruleset
        self.columns = columns
        self.units = units
        self.outcomes: dict[Definition, Outcome] = {}  # each after all that it used
        # From an evaluation of nearly the same design: what may still hold, and what cannot.
        self._earlier: Mapping[Definition, Outcome] = {}
        self._restated: set[Definition] = set()

    def shown(self, unit: Unit) -> Unit:
        """The unit in which results show a value whose rule has `unit`."""
        return shown_in(self.units, unit)

    def size(self, entity: str) -> int:
        return len(self.columns.tables[entity])

    def member(self, entity: str, row: int) -> str | None:
        return self.columns.tables[entity].id(row)

    def frame(self, entity: str) -> Frame:
        return whole_frame(self.size(entity))

    def column(self, definition: Definition) -> Column:
        return self.outcomes[definition].values

    def empty_lists(self, definition: Definition) -> Mapping[str, Mask]:
        return self.outcomes[definition].empty_lists

    def outcome(self, definition: Definition) -> Outcome:
        outcomes = self.outcomes
        if definition in outcomes:
            return outcomes[definition]
        waiting = [self._begun(definition)]
        with np.errstate(all="ignore"):
            while waiting:
                current, steps, asked = waiting[-1]
                try:
                    while (needed := next(steps)) in outcomes:
                        asked[needed] = None
                    asked[needed] = None
                    waiting.append(self._begun(needed))
                except StopIteration as finished:
                    outcomes[current] = finished.value
                    finished.value.needed = tuple(waiting.pop()[2])
        return outcomes[definition]

    def _begun(self, definition: Definition) -> tuple[Definition, _Steps, dict[Definition, None]]:
        if definition in self._earlier and definition not in self._restated:
            return definition, self._kept_or_computed(definition), {}
        return definition, self._computed(definition), {}

    def _computed(self, definition: Definition) -> _Steps:
        return self._steps(self._journal(definition), self.frame(definition.entity))

    def _kept_or_computed(self, definition: Definition) -> _Steps:
        """Up to the first that differs, computing it would ask for the same needs in turn."""
        earlier = self._earlier[definition]
        for needed in earlier.needed:
            yield needed
            if needed in self._restated or not self.outcomes[needed].reads_like(
                self._earlier[needed]
            ):
                return (yield from self._computed(definition))
        return earlier

    def follow(self, earlier: Evaluation, restated: Iterable[Definition]) -> None:
        """Keep what `earlier` has computed, wherever all that it read comes out the same here.

        `restated` are those of which the two designs say anything different.
        """
        self._earlier, self._restated = dict(earlier.outcomes), set(restated)

    def resumed(self, other: Evaluation, *changed: Definition) -> Evaluation:
        """`other`, given all that is computed here and does not depend on what is `changed`."""
        stale = {*changed, *(definition.as_stated for definition in changed)}
        for definition, outcome in self.outcomes.items():
            if definition in stale or not stale.isdisjoint(outcome.needed):
                stale.add(definition)
            else:
                other.outcomes[definition] = outcome
        return other

    def with_stated(self, varied: Definition, values: Column, rows: Mask) -> Evaluation:
        """The design with other values in one column. What did not read it is kept."""
        stated = self.columns.stated[varied]
        column = replace(stated, values=np.where(rows, values, stated.values))
        columns = replace(self.columns, stated={**self.columns.stated, varied: column})
        trial = Evaluation(self.ruleset, columns, self.units)
        trial.follow(self, filter(None, [varied, varied.as_stated]))
        return self.resumed(trial, varied)

    def _journal(self, definition: Definition) -> Journal:
        return Journal(definition)

    def replay(self, definition: Definition, row: int) -> DetailedJournal:
        """Compute one member again, keeping every move."""
        self.outcome(definition)
        journal = DetailedJournal(definition)
        with np.errstate(all="ignore"):
            for needed in self._steps(journal, Frame.of(np.array([row]))):
                self.outcome(needed)
        return journal

    def _steps(self, journal: Journal, frame: Frame) -> _Steps:
        definition, methods = journal.definition, Methods(self, journal)
        if definition.is_stated:
            return (yield from self._stated(journal, methods, frame))
        written = self._as_written(definition)
        assert written.method
        if written.when or definition.when or definition in self.columns.overrides:
            values, excluded = yield from self._where_it_applies(methods, journal, frame)
        else:
            values = yield from methods.method(written.method, frame)
            excluded = np.zeros(len(frame), bool)
        if definition.kind == "check":
            for name, members in methods.empty_lists.items():
                hollow = frame.only(gather_mask(members, frame.rows) & (values == 1))
                journal.fault("error", f"`{name}` is empty, so there is nothing to pass", hollow)
                values = np.where(hollow.active, np.nan, values)
        return Outcome(values, excluded, journal, methods.empty_lists)

    def _where_it_applies(
        self, methods: Methods, journal: Journal, frame: Frame
    ) -> Generator[Definition, None, tuple[Column, Mask]]:
        """The values of a rule with a `when` or an override, and the members that it excludes."""
        definition, written = journal.definition, self._as_written(journal.definition)
        assert written.method
        applies = yield from methods.condition("applies", written.when, frame)
        excluded = applies == 0
        if definition.when and not is_lazy(excluded) and excluded.any():
            message = f"it applies only where `{to_text(definition.when.tree)}`"
            if definition.case and settled(definition.when.tree) is False:
                message = "it does not apply in this case"
            journal.fault("not-applicable", message, frame.only(excluded))
        imposed, computed = frame.empty(), frame.only(applies == 1)
        if override := self.columns.overrides.get(definition):
            imposed = np.where(computed.active, override.values[frame.rows], np.nan)
            computed = computed.only(np.isnan(override.values[frame.rows]))
        values = yield from methods.method(written.method, computed)
        return np.where(computed.active, values, imposed), excluded

    def _stated(self, journal: Journal, methods: Methods, frame: Frame) -> _Steps:
        definition, written = journal.definition, self._as_written(journal.definition)
        stated = self.columns.stated[definition]
        values = yield from self._as_stated(definition, frame)
        if isinstance(definition.type, Choice):
            for word in words_of(definition)[len(definition.type.options) :]:
                values = np.where(values == self.ruleset.choices[word], np.nan, values)
        cited: dict[Citation, list[int]] = {}
        for row, citation in stated.catalogued.items():
            cited.setdefault(citation, []).append(row)
        for citation, rows in cited.items():
            is_cited = np.zeros(len(stated.values), bool)
            is_cited[rows] = True
            journal.cite(citation, frame.only(is_cited[frame.rows]))
        restated, kept = None, frame
        if reading := written.read_as:
            # A trace shows the condition only for the members that it concerns.
            quietly = Methods(self, Unrecorded(definition))
            restated = ~((yield from quietly.condition("case", reading.when, frame)) == 0)
            if restated.any():
                holds = yield from methods.condition("case", reading.when, frame.only(restated))
                read = yield from methods.method(reading.method, frame.only(holds == 1))
                values = np.where(restated, np.where(holds == 1, read, np.nan), values)
                kept = frame.only(~restated)
        absent = kept.only(np.isnan(values))
        if written.method and absent.count:
            applies = yield from methods.condition("applies", written.when, absent)
            defaulted = absent.only(applies == 1)
            default = yield from methods.method(written.method, defaulted)
            values = np.where(defaulted.active, default, values)
            absent = absent.only(applies == 0)
        journal.fault("missing-input", "it is not stated", absent)
        return Outcome(values, np.zeros(len(frame), bool), journal, restated=restated)

    def _as_written(self, definition: Definition) -> Definition:
        """Where the formulas of a definition are taken from."""
        return definition

    def _as_stated(self, definition: Definition, frame: Frame) -> Steps:
        yield from ()
        return self.columns.stated[definition].values[frame.rows]
