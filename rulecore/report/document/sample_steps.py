"""Which steps a worked sample shows, and which it only lists or leaves out."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from rulecore.formula.types import Amount
from rulecore.report.document.steps import giving_formulas
from rulecore.ruleset.model import Definition, Ruleset
from rulecore.solver.owners import top_member
from rulecore.solver.results import Check, Step

Top = tuple[str, str]  # the entity and id of a member that nothing owns


class SampleSteps:
    """The steps behind some checks. Each goes by its position."""

    def __init__(self, ruleset: Ruleset, steps: Sequence[Step]) -> None:
        self._ruleset, self._steps = ruleset, steps
        self._checks = {
            (step.result.entity, step.result.member, step.result.name): step
            for step in steps
            if step._definition.kind == "check"
        }

    def of_check(self, check: Check) -> Step:
        return self._checks[check.entity, check.member, check.name]

    def of_values(self, symbols: Sequence[Definition]) -> list[Step]:
        return [step for step in self._steps if step._definition in symbols]

    def top(self, step: Step) -> Top:
        return top_member(self._ruleset, step.result.entity, step.result.member or "")

    def used_by(self, step: Step) -> list[Step]:
        """The figures that went into it. What only chose a branch is left out."""
        needs = {need for formula in giving_formulas(step) for need in formula.needs}
        used = (self._steps[position] for position in step.uses)
        figures = [each for each in used if each._definition in needs and _is_figure(each)]
        picks = [line._picked for line in step.working if line.role == "formula" and line.terms]
        if not picks or None in picks:
            return figures
        # Of the items that a greatest or least is taken over, only the one that gives it counts.
        picked = {name for found in picks for name in found or ()}
        return [each for each in figures if self._is_picked(each, step, picked)]

    def _is_picked(self, used: Step, by: Step, names: set[str]) -> bool:
        member = used.result.member or ""
        is_listed = self.is_item(used) and member != by.result.member
        return not is_listed or member.rpartition("/")[2] in names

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


def _is_figure(step: Step) -> bool:
    return isinstance(step._definition.type, Amount) and step.result.value is not None
