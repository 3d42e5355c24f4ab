"""One ruleset on one design: each definition is computed once, when it is first needed."""

from __future__ import annotations

from collections.abc import Generator, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from rulecore.design.columns import Columns
from rulecore.formula.indices import settled
from rulecore.formula.numerics import Column, Mask, gather_mask
from rulecore.formula.text import to_text
from rulecore.formula.types import Choice
from rulecore.formula.unit_systems import UnitSystem, shown_in
from rulecore.formula.units import Unit
from rulecore.ruleset.model import Definition, Ruleset
from rulecore.ruleset.values import words_of
from rulecore.solver.frame import Frame
from rulecore.solver.journal import DetailedJournal, Journal, Unrecorded
from rulecore.solver.methods import Methods, Steps


@dataclass(frozen=True, eq=False)
class Outcome:
    values: Column
    excluded: Mask  # the members for which the definition's own `when` is false
    journal: Journal
    # Of a condition: the members for which it ran over an empty list, by the list's name.
    empty_lists: Mapping[str, Mask] = field(default_factory=dict)
    restated: Mask | None = None  # of an input: the members for which its `read_as` holds


_Steps = Generator[Definition, None, Outcome]


class Evaluation:
    def __init__(self, ruleset: Ruleset, columns: Columns, units: UnitSystem = "metric") -> None:
        self.ruleset = ruleset
        self.columns = columns
        self.units = units
        self.outcomes: dict[Definition, Outcome] = {}  # each after all that it used

    def shown(self, unit: Unit) -> Unit:
        """The unit in which results show a value whose rule has `unit`."""
        return shown_in(self.units, unit)

    def size(self, entity: str) -> int:
        return len(self.columns.tables[entity])

    def member(self, entity: str, row: int) -> str | None:
        return self.columns.tables[entity].id(row)

    def frame(self, entity: str) -> Frame:
        return Frame.of(np.arange(self.size(entity)))

    def column(self, definition: Definition) -> Column:
        return self.outcomes[definition].values

    def empty_lists(self, definition: Definition) -> Mapping[str, Mask]:
        return self.outcomes[definition].empty_lists

    def outcome(self, definition: Definition) -> Outcome:
        waiting: list[tuple[Definition, _Steps]] = []
        needed = definition
        with np.errstate(all="ignore"):
            while definition not in self.outcomes:
                if needed not in self.outcomes:
                    steps = self._steps(self._journal(needed), self.frame(needed.entity))
                    waiting.append((needed, steps))
                try:
                    needed = next(waiting[-1][1])
                except StopIteration as finished:
                    needed = waiting.pop()[0]
                    self.outcomes[needed] = finished.value
        return self.outcomes[definition]

    def resumed(self, other: Evaluation, *changed: Definition) -> Evaluation:
        """`other`, given all that is computed here and cannot depend on what is `changed`."""
        stale = {*changed, *(definition.as_stated for definition in changed)}
        for definition, outcome in self.outcomes.items():
            if definition in stale or not stale.isdisjoint(definition.needs):
                stale.add(definition)
            else:
                other.outcomes[definition] = outcome
        return other

    def with_stated(self, varied: Definition, values: Column, rows: Mask) -> Evaluation:
        """The design with other values in one column. What did not read it is kept."""
        stated = self.columns.stated[varied]
        column = replace(stated, values=np.where(rows, values, stated.values))
        columns = replace(self.columns, stated={**self.columns.stated, varied: column})
        return self.resumed(Evaluation(self.ruleset, columns, self.units), varied)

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
        applies = yield from methods.condition("applies", written.when, frame)
        if definition.when:
            message = f"it applies only where `{to_text(definition.when.tree)}`"
            if definition.case and settled(definition.when.tree) is False:
                message = "it does not apply in this case"
            journal.fault("not-applicable", message, frame.only(applies == 0))
        override = self.columns.overrides.get(definition)
        imposed = override.values[frame.rows] if override else frame.empty()
        computed = frame.only((applies == 1) & np.isnan(imposed))
        values = yield from methods.method(written.method, computed)
        values = np.where(computed.active, values, np.where(applies == 1, imposed, np.nan))
        if definition.kind == "check":
            for name, members in methods.empty_lists.items():
                hollow = frame.only(gather_mask(members, frame.rows) & (values == 1))
                journal.fault("error", f"`{name}` is empty, so there is nothing to pass", hollow)
                values = np.where(hollow.active, np.nan, values)
        return Outcome(values, applies == 0, journal, methods.empty_lists)

    def _stated(self, journal: Journal, methods: Methods, frame: Frame) -> _Steps:
        definition, written = journal.definition, self._as_written(journal.definition)
        stated = self.columns.stated[definition]
        values = yield from self._as_stated(definition, frame)
        if isinstance(definition.type, Choice):
            for word in words_of(definition)[len(definition.type.options) :]:
                values = np.where(values == self.ruleset.choices[word], np.nan, values)
        for citation in dict.fromkeys(stated.catalogued.values()):
            rows = [row for row, cited in stated.catalogued.items() if cited == citation]
            journal.cite(citation, frame.only(np.isin(frame.rows, rows)))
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
        if written.method and absent.active.any():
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
