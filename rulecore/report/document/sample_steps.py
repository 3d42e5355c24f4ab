"""Which steps a worked sample shows, and which it only lists or leaves out."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

from rulecore.formula.types import Amount
from rulecore.report.document.steps import giving_formulas
from rulecore.ruleset.model import Definition
from rulecore.solver.owners import top_member
from rulecore.solver.provenance import Provenance
from rulecore.solver.questions import rows_of
from rulecore.solver.results import Check, Step
from rulecore.solver.trace import single_step

Top = tuple[str, str]  # the entity and id of a member that nothing owns


MOST_SORTS = 4  # of item; with more values than this, a figure is one that runs through the list
_Key = tuple[Definition, int]


class SampleSteps:
    """Each step is worked out when it is first asked for, as a sample needs few of them."""

    def __init__(self, run: Provenance) -> None:
        self._run, self._evaluation, self._ruleset = run, run.evaluation, run.evaluation.ruleset
        self._checks = {(d.entity, d.name): d for d in self._ruleset.of_kind("check")}
        self._steps: dict[_Key, Step] = {}
        self._uses: dict[int, list[_Key]] = {}  # by the step's identity

    def step(self, symbol: Definition, row: int) -> Step:
        if (symbol, row) not in self._steps:
            step, uses = single_step(self._run, symbol, row)
            self._steps[symbol, row], self._uses[id(step)] = step, self._giving(step, uses)
        return self._steps[symbol, row]

    def of_check(self, check: Check) -> Step:
        row = int(rows_of(self._evaluation, check.entity, check.member).argmax())
        return self.step(self._checks[check.entity, check.name], row)

    def top(self, step: Step) -> Top:
        return top_member(self._ruleset, step.result.entity, step.result.member or "")

    def used_by(self, step: Step) -> list[Step]:
        """The figures that went into it. What only chose a branch is left out."""
        return [self.step(*key) for key in self._uses[id(step)]]

    def _giving(self, step: Step, uses: Sequence[_Key]) -> list[_Key]:
        needs = {need for formula in giving_formulas(step) for need in formula.needs}
        picks = [line._picked for line in step.working if line.role == "formula" and line.terms]
        picked = None if None in picks else {name for found in picks for name in found or ()}
        rows: dict[Definition, list[int]] = {}
        for symbol, row in uses:
            is_figure = symbol in needs and isinstance(symbol.type, Amount)
            if is_figure and not math.isnan(self._evaluation.column(symbol)[row]):
                rows.setdefault(symbol, []).append(row)
        return [(s, row) for s, found in rows.items() for row in self._telling(s, found, picked)]

    def _telling(self, symbol: Definition, rows: list[int], picked: set[str] | None) -> list[int]:
        """Of a list's items: the one that gives a greatest or least, or else one of each sort."""
        names = {row: self._evaluation.member(symbol.entity, row) or "" for row in rows}
        if governing := [r for r in rows if picked and names[r].rpartition("/")[2] in picked]:
            return governing
        column = self._evaluation.column(symbol)
        sorts = {(names[row].rpartition("/")[0], column[row]): row for row in reversed(rows)}
        if len(sorts) > MOST_SORTS:
            return [max(rows, key=lambda row: abs(column[row]))]
        return sorted(sorts.values())

    def named_by(self, step: Step) -> Step | None:
        """The step for which this one is only another name."""
        formulas = giving_formulas(step)
        is_plain = all(line.role in ("applies", "case", "formula") for line in step.working)
        if len(formulas) != 1 or formulas[0].result_in or not is_plain:
            return None
        named = formulas[0].symbol(formulas[0].tree)
        return next((used for used in self.used_by(step) if used._definition is named), None)

    def origin(self, step: Step) -> Step:
        return self.origin(named) if (named := self.named_by(step)) else step

    def is_worked(self, step: Step) -> bool:
        """The book's own formulas are. A library's mechanics is only listed, as an input is."""
        if step.result.origin == "overridden" or step._definition.kind == "check":
            return True
        if self.named_by(step):
            origin = self.origin(step)
            is_beside = self.top(origin) == self.top(step) and not self.is_item(step)
            return bool(step.result.clause) and is_beside and self.is_worked(origin)
        if step.is_input and not giving_formulas(step):
            return False
        return self._ruleset.is_own(step._definition) or bool(step.result.clause)

    def is_item(self, step: Step) -> bool:
        return step.result.entity != self.top(step)[0]

    def _goes_without_saying(self, step: Step) -> bool:
        """An item's stated figures are in its owner's schedule, and a namesake has its row."""
        origin = self.origin(step)
        is_namesake = origin is not step and origin.result.name == step.result.name
        return self.is_item(step) and (origin.is_input or is_namesake)

    def shown(self, ends: Iterable[Step]) -> list[Step]:
        """Those that are worked, the figures that these read, and the inputs behind them all."""
        shown: dict[int, Step] = {}
        seen: set[int] = set()
        waiting = [(step, True) for step in ends]
        while waiting:
            step, is_read = waiting.pop()
            is_worked, is_alias = self.is_worked(step), bool(self.named_by(step))
            is_listed = is_read or (step.is_input and not is_alias)
            if is_worked or (is_listed and not self._goes_without_saying(step)):
                shown[id(step)] = step
            if id(step) not in seen:
                seen.add(id(step))
                # Another name for an input says all that the input would.
                if is_worked or not (is_alias and is_read and not self.used_by(self.origin(step))):
                    waiting += ((used, is_worked) for used in self.used_by(step))
            if not is_worked and is_alias and self.is_worked(self.origin(step)):
                waiting.append((self.origin(step), True))
        return list(shown.values())
