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

    def __init__(self, evaluation: Evaluation, own: Callable[[Definition, Outcome], Index]) -> None:
        self._evaluation = evaluation
        self._own = own
        self._columns: dict[Definition, Index] = {}

    def __getitem__(self, wanted: Definition) -> Index:
        if wanted not in self._columns:
            self._evaluation.outcome(wanted)
            fresh = list(islice(self._evaluation.outcomes.items(), len(self._columns), None))
            for definition, outcome in fresh:
                column = self._own(definition, outcome).copy()
                for use in outcome.journal.uses:
                    if (inherited := self._columns[use.definition]).any():
                        np.maximum.at(column, use.by, inherited[use.of])
                self._columns[definition] = column
        return self._columns[wanted]


class Provenance:
    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self.cases = GoverningCases(evaluation)
        self._faults: dict[int, Fault] = {}
        self._fault_codes = _Inherited(evaluation, self._own_faults)
        self._evidence = _Inherited(evaluation, _own_evidence)
        self._scope = self._scope_by_entity()
        self._scope_codes = _Inherited(evaluation, lambda d, _: self._scope[d.entity][0])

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
        inside: Mask = self._scope_codes[definition] == 0
        return inside

    def member_scope_fault(self, entity: str, row: int) -> Fault | None:
        return self._faults.get(self._scope[entity][0][row])

    def evidence(self, definition: Definition, row: int) -> Evidence | None:
        """The weakest evidence behind a value. A verdict also rests on the scope."""
        rank: int = self._evidence[definition][row]
        if definition.kind == "check":
            rank = max(rank, self._scope[definition.entity][1][row])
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

    def _code(self, fault: Fault) -> int:
        # Within a kind the earliest fault wins: it is the cause, and later ones its effects.
        code = (_FAULT_KINDS.index(fault.kind) + 1) * _CODES_PER_KIND - len(self._faults) - 1
        self._faults[code] = fault
        return code

    def _own_faults(self, _: Definition, outcome: Outcome) -> Index:
        codes = np.zeros(len(outcome.values), np.intp)
        for fault, rows in outcome.journal.faults:
            codes[rows] = np.maximum(codes[rows], self._code(fault))
        return codes

    def _scope_by_entity(self) -> dict[str, tuple[Index, Index]]:
        """For each entity's members: the fault code and the evidence of their scope."""
        evaluation, ruleset = self.evaluation, self.evaluation.ruleset
        scope: dict[str, tuple[Index, Index]] = {}
        for entity in sorted(ruleset.entities.values(), key=lambda e: not e.is_root):
            codes, evidence = np.zeros((2, evaluation.size(entity.name)), np.intp)
            if not entity.is_root:
                owner, rows = ruleset.root, np.zeros(len(codes), np.intp)
                if entity.owner:
                    owner, rows = entity.owner, owner_rows(evaluation, entity.name, entity.owner)
                codes, evidence = (column[rows] for column in scope[owner])
            for condition in ruleset.of_kind("scope"):
                if condition.entity == entity.name:
                    codes = np.maximum(codes, self._condition_codes(condition))
                    evidence = np.maximum(evidence, self._evidence[condition])
            scope[entity.name] = codes, evidence
        return scope

    def _condition_codes(self, condition: Definition) -> Index:
        outcome = self.evaluation.outcome(condition)
        outside = self._code(outside_scope(condition))
        undecided = np.isnan(outcome.values) & ~outcome.excluded
        unexplained = self._code(Fault("error", condition, "it uses a value that does not apply"))
        causes = self._fault_codes[condition]
        causes = np.where(causes < _CODES_PER_KIND, unexplained, causes)
        return np.where(outcome.values == 0, outside, np.where(undecided, causes, 0))

    def used(self, results: Iterable[tuple[Definition, Mask]]) -> dict[Definition, Mask]:
        """The members of every definition that these results and their scope rest on."""
        ruleset = self.evaluation.ruleset
        wanted = dict(results)
        touched = {name: np.zeros(self.evaluation.size(name), bool) for name in ruleset.entities}
        touched[ruleset.root][:] = True
        for definition, rows in self.upstream(wanted).items():
            touched[definition.entity] |= rows
        # An item is outside the scope with its owner.
        for entity, rows in touched.items():
            for owner in owners_of(ruleset, entity)[1:]:
                touched[owner] |= by_owner(self.evaluation, entity, rows, owner)
        return self.upstream({c: touched[c.entity] for c in ruleset.of_kind("scope")} | wanted)

    @cached_property
    def used_by_checks(self) -> dict[Definition, Mask]:
        checks = self.evaluation.ruleset.of_kind("check")
        return self.used((c, np.ones(self.evaluation.size(c.entity), bool)) for c in checks)

    def upstream(self, wanted: Mapping[Definition, Mask]) -> dict[Definition, Mask]:
        """The members of every definition that these results used."""
        for definition in wanted:
            self.evaluation.outcome(definition)
        used = {definition: rows.copy() for definition, rows in wanted.items()}
        for definition, outcome in reversed(self.evaluation.outcomes.items()):
            for use in outcome.journal.uses if definition in used else ():
                rows = use.of[used[definition][use.by]]
                if rows.size:
                    size = self.evaluation.size(use.definition.entity)
                    used.setdefault(use.definition, np.zeros(size, bool))[rows] = True
        return used


def outside_scope(condition: Definition) -> Fault:
    return Fault("out-of-scope", condition, f"it needs `{to_text(condition.require.tree)}`")


def _own_evidence(_: Definition, outcome: Outcome) -> Index:
    ranks = np.zeros(len(outcome.values), np.intp)
    for citation, rows in outcome.journal.citations:
        ranks[rows] = np.maximum(ranks[rows], EVIDENCE_ORDER.index(citation.evidence))
    return ranks
