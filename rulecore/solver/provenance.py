"""What each value inherits from those it really used: faults, scope and evidence."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from itertools import islice

import numpy as np

from rulecore.formula.numerics import Index, Mask
from rulecore.formula.text import to_text
from rulecore.ruleset.graph import needs, reachable
from rulecore.ruleset.model import EVIDENCE_ORDER, Definition, Evidence
from rulecore.solver.cases import GoverningCases
from rulecore.solver.evaluation import Evaluation, Outcome
from rulecore.solver.journal import Fault, FaultKind
from rulecore.solver.owners import by_owner, owner_rows, owners_of, top_owner

# A member with several takes the last.
_FAULT_KINDS: tuple[FaultKind, ...] = ("not-applicable", "error", "missing-input", "out-of-scope")
_CODES_PER_KIND = 1 << 24


class _Inherited:
    """A whole number for every member of every definition: the greatest of all that it used."""

    def __init__(
        self, evaluation: Evaluation, own: Callable[[Definition, Outcome], Index | None]
    ) -> None:
        self._evaluation = evaluation
        self._own = own
        self._columns: dict[Definition, Index | None] = {}  # None for all zero, as most are

    def __getitem__(self, wanted: Definition) -> Index:
        columns = self._columns
        if wanted not in columns:
            self._evaluation.outcome(wanted)
            for definition, outcome in islice(
                self._evaluation.outcomes.items(), len(columns), None
            ):
                column = self._own(definition, outcome)
                for used, by, of in outcome.journal.uses:
                    if (inherited := columns[used]) is None:
                        continue
                    if by is of and len(by) == len(inherited) == len(outcome.values):
                        column = inherited if column is None else np.maximum(column, inherited)
                        continue
                    column = (
                        np.zeros(len(outcome.values), np.intp) if column is None else column.copy()
                    )
                    np.maximum.at(column, by, inherited[of])
                has_any = column is not None and np.count_nonzero(column)
                columns[definition] = column if has_any else None
        if (found := columns[wanted]) is None:
            return np.zeros(self._evaluation.size(wanted.entity), np.intp)
        return found


class _FaultCodes(dict[int, Fault]):
    def code(self, fault: Fault) -> int:
        # Within a kind the earliest fault wins: it is the cause, and later ones its effects.
        code = (_FAULT_KINDS.index(fault.kind) + 1) * _CODES_PER_KIND - len(self) - 1
        self[code] = fault
        return code

    def own(self, _: Definition, outcome: Outcome) -> Index | None:
        if not outcome.journal.faults:
            return None
        codes = np.zeros(len(outcome.values), np.intp)
        for fault, rows in outcome.journal.faults:
            codes[rows] = np.maximum(codes[rows], self.code(fault))
        return codes


class Provenance:
    """Nothing that it holds refers back to it, so a trial's arrays are freed with the trial."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self.cases = GoverningCases(evaluation)
        self._faults = _FaultCodes()
        self._fault_codes = _Inherited(evaluation, self._faults.own)
        self._evidence = _Inherited(evaluation, _own_evidence)
        self._scope = self._by_entity(self._condition_codes)
        outside = {entity: codes for entity, codes in self._scope.items() if codes.any()}
        self._is_all_in_scope = not outside
        self._scope_codes = _Inherited(evaluation, lambda d, _: outside.get(d.entity))

    @cached_property
    def _scope_evidence(self) -> dict[str, Index]:
        return self._by_entity(self._evidence.__getitem__)

    def fault(self, definition: Definition, row: int) -> Fault | None:
        """Why a member has no value."""
        if not np.isnan(self.evaluation.outcome(definition).values[row]):
            return None
        unexplained = Fault("error", definition, "it has no value")
        return self._faults.get(self._fault_codes[definition][row], unexplained)

    def scope_fault(self, definition: Definition, row: int) -> Fault | None:
        """Why a value is outside the book's scope, or why that cannot be told."""
        return self._faults.get(self._scope_codes[definition][row])

    def in_scope(self, definition: Definition) -> Mask:
        if self._is_all_in_scope:
            return np.ones(self.evaluation.size(definition.entity), bool)
        inside: Mask = self._scope_codes[definition] == 0
        return inside

    def member_scope_fault(self, entity: str, row: int) -> Fault | None:
        return self._faults.get(self._scope[entity][row])

    def evidence(self, definition: Definition, row: int) -> Evidence | None:
        """The weakest evidence behind a value. A verdict also rests on the scope."""
        rank: int = self._evidence[definition][row]
        if definition.kind == "check":
            rank = max(rank, self._scope_evidence[definition.entity][row])
        return EVIDENCE_ORDER[rank]

    def overridden(self, entity: str, inputs: Iterable[Definition]) -> Mask:
        """The members whose checks use an override that would not follow these inputs."""
        evaluation, inputs = self.evaluation, set(inputs)
        stuck = {
            rule: ~np.isnan(override.values)
            for rule, override in evaluation.columns.overrides.items()
            if inputs.intersection(reachable([rule], needs))
        }
        marks = _Inherited(
            evaluation, lambda d, outcome: np.zeros(len(outcome.values), np.intp) + stuck.get(d, 0)
        )
        found = np.zeros(evaluation.size(entity), bool)
        for check in evaluation.ruleset.of_kind("check") if stuck else ():
            if top_owner(evaluation.ruleset, check.entity) == entity:
                found |= by_owner(evaluation, check.entity, marks[check] > 0)
        return found

    def _by_entity(self, of_condition: Callable[[Definition], Index]) -> dict[str, Index]:
        """For each entity's members: the greatest over their scope entries and their owners'."""
        evaluation, ruleset = self.evaluation, self.evaluation.ruleset
        found: dict[str, Index] = {}
        for entity in sorted(ruleset.entities.values(), key=lambda e: not e.is_root):
            column = np.zeros(evaluation.size(entity.name), np.intp)
            if entity.owner:
                column = found[entity.owner][owner_rows(evaluation, entity.name, entity.owner)]
            elif not entity.is_root:
                column += found[ruleset.root][0]
            for condition in ruleset.of_kind("scope"):
                if condition.entity == entity.name:
                    column = np.maximum(column, of_condition(condition))
            found[entity.name] = column
        return found

    def _condition_codes(self, condition: Definition) -> Index:
        outcome = self.evaluation.outcome(condition)
        outside = self._faults.code(outside_scope(condition))
        undecided = np.isnan(outcome.values) & ~outcome.excluded
        unexplained = self._faults.code(
            Fault("error", condition, "it uses a value that does not apply")
        )
        causes = self._fault_codes[condition]
        causes = np.where(causes < _CODES_PER_KIND, unexplained, causes)
        return np.where(outcome.values == 0, outside, np.where(undecided, causes, 0))

    def used(self, results: Iterable[tuple[Definition, Mask]]) -> dict[Definition, Mask]:
        """The members of every definition that these results and their scope rest on."""
        ruleset = self.evaluation.ruleset
        wanted = dict(results)
        touched = {name: np.zeros(self.evaluation.size(name), bool) for name in ruleset.entities}
        touched[ruleset.root][:] = True
        used = self.upstream(wanted)
        for definition, rows in used.items():
            touched[definition.entity] |= rows
        # An item is outside the scope with its owner.
        for entity, rows in touched.items():
            for owner in owners_of(ruleset, entity)[1:]:
                touched[owner] |= by_owner(self.evaluation, entity, rows, owner)
        scope = {c: touched[c.entity] for c in ruleset.of_kind("scope") if c not in wanted}
        for definition, rows in self.upstream(scope).items():
            used[definition] = used[definition] | rows if definition in used else rows
        return used

    @cached_property
    def used_by_checks(self) -> dict[Definition, Mask]:
        checks = self.evaluation.ruleset.of_kind("check")
        return self.used((c, np.ones(self.evaluation.size(c.entity), bool)) for c in checks)

    def upstream(self, wanted: Mapping[Definition, Mask]) -> dict[Definition, Mask]:
        """The members of every definition that these results used."""
        for definition in wanted:
            self.evaluation.outcome(definition)
        used = {definition: rows.copy() for definition, rows in wanted.items()}
        outcomes = self.evaluation.outcomes
        for definition in reversed(outcomes):
            if (rows := used.get(definition)) is None or not (count := np.count_nonzero(rows)):
                continue
            for read, by, of in outcomes[definition].journal.uses:
                if count < len(rows):
                    of = of[rows[by]]
                if of.size:
                    if read not in used:
                        used[read] = np.zeros(len(outcomes[read].values), bool)
                    used[read][of] = True
        return used


def outside_scope(condition: Definition) -> Fault:
    return Fault("out-of-scope", condition, f"it needs `{to_text(condition.require.tree)}`")


def _own_evidence(_: Definition, outcome: Outcome) -> Index | None:
    ranks = None
    for citation, rows in outcome.journal.citations:
        if citation.evidence:
            ranks = np.zeros(len(outcome.values), np.intp) if ranks is None else ranks
            ranks[rows] = np.maximum(ranks[rows], EVIDENCE_ORDER.index(citation.evidence))
    return ranks
