"""The one place that decides whether something passes: a check, a member or a whole design.

It works on masks, so the same code judges one design and a study's variants.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np

from rulecore.design.pairs import paired_list
from rulecore.formula.numerics import Column, Index, Mask, gather_mask, over_members
from rulecore.formula.types import Collection, Reference
from rulecore.ruleset.graph import reachable
from rulecore.ruleset.model import Definition, Entity
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.owners import by_owner, owner_rows, owners_of, top_owner
from rulecore.solver.provenance import Provenance
from rulecore.solver.results import Verdict
from rulecore.solver.utilisation import utilisations


@dataclass(frozen=True)
class Ruling:
    """What was found of each member. Rulings on the same members join with `|`."""

    applies: Mask  # something was checked
    fails: Mask
    undecided: Mask

    @classmethod
    def none(cls, size: int = 1) -> Ruling:
        return cls(*np.zeros((3, size), bool))

    @classmethod
    def doubt(cls, undecided: Mask) -> Ruling:
        """No check, but a reason why the `undecided` members cannot pass."""
        nowhere = np.zeros(undecided.shape[-1], bool)
        return cls(nowhere, nowhere, undecided)

    @property
    def unmet(self) -> Mask:
        return self.fails | self.undecided

    @property
    def passes(self) -> Mask:
        return self.applies & ~self.unmet

    @property
    def verdict(self) -> Verdict:
        """The verdict on all the members together. Only for one design."""
        whole = self.overall()
        if whole.fails[0]:
            return "fail"
        return "pass" if whole.passes[0] else "incomplete"

    def __or__(self, other: Ruling) -> Ruling:
        return Ruling(
            self.applies | other.applies, self.fails | other.fails, self.undecided | other.undecided
        )

    def only(self, counted: Mask) -> Ruling:
        return Ruling(self.applies & counted, self.fails & counted, self.undecided & counted)

    def excusing(self, excused: Mask) -> Ruling:
        """The ruling in which the `excused` members may go undecided, though not fail."""
        return Ruling(self.applies, self.fails, self.undecided & ~excused)

    def at(self, rows: Index) -> Ruling:
        """The ruling on each of `rows`; nothing for row -1."""
        return Ruling(*(gather_mask(mask, rows) for mask in vars(self).values()))

    def overall(self) -> Ruling:
        """One ruling for all the members."""
        return Ruling(*(over_members(np.logical_or, False, m) for m in vars(self).values()))


def together(rulings: Iterable[Ruling]) -> Ruling:
    """One ruling for a design, or for each of its variants, from those on any of its parts."""
    return reduce(Ruling.__or__, (ruling.overall() for ruling in rulings), Ruling.none())


class Judge:
    """Decides what passes, for one ruleset on one design."""

    def __init__(self, evaluation: Evaluation, provenance: Provenance | None = None) -> None:
        """`provenance` tells which checks rest on something outside the book's scope.

        Variants keep no journal and so have none: `scope` stands in for it, for a whole design.
        """
        self.evaluation = evaluation
        self._ruleset = evaluation.ruleset
        self._provenance = provenance
        self._rulings: dict[Definition, Ruling] = {}

    @classmethod
    def of(cls, run: Provenance) -> Judge:
        return cls(run.evaluation, run)

    def check(self, condition: Definition) -> Ruling:
        """The ruling of a check, scope or validity entry on each member of its own entity."""
        if condition not in self._rulings:
            outcome = self.evaluation.outcome(condition)
            undecided = np.isnan(outcome.values)
            if self._provenance and condition.kind == "check":
                undecided = undecided | ~self._provenance.in_scope(condition)
            applies, fails = ~outcome.excluded, (outcome.values == 0) & ~undecided
            self._rulings[condition] = Ruling(applies, fails, applies & undecided)
        return self._rulings[condition]

    def checks_on(self, entity: str) -> list[Definition]:
        """The checks that count for a member: its own, and those on the items that it owns."""
        checks = self._ruleset.of_kind("check")
        return [check for check in checks if entity in owners_of(self._ruleset, check.entity)]

    def judged_entities(self) -> list[str]:
        """The unowned entities for whose members some check counts."""
        checks = self._ruleset.of_kind("check")
        return list(dict.fromkeys(top_owner(self._ruleset, check.entity) for check in checks))

    def for_owners(self, check: Definition) -> Ruling:
        """A check's ruling on each member for which it counts."""
        masks = vars(self.check(check)).values()
        return Ruling(*(by_owner(self.evaluation, check.entity, mask) for mask in masks))

    def members(self, entity: str, excused: Mapping[Definition, Mask] | None = None) -> Ruling:
        """The ruling on each member of an unowned entity, by all the checks that count for it."""
        ruling = Ruling.none(self.evaluation.size(entity))
        for check in self.checks_on(entity):
            found = self.for_owners(check)
            ruling |= found.excusing(excused[check]) if excused else found
        for listed, empty in self.empty_lists().items():
            if top_owner(self._ruleset, listed.name) == entity:
                ruling |= Ruling.doubt(by_owner(self.evaluation, listed.owner, empty))
        return ruling

    def empty_lists(self) -> dict[Entity, Mask]:
        """For each kind of item that is checked: the owners that have none of them."""
        found = {}
        for check in self._ruleset.of_kind("check"):
            for name in owners_of(self._ruleset, check.entity):
                listed = self._ruleset.entities[name]
                if listed.owner and not listed.optional:
                    link = self._ruleset.link(listed.owner, listed.key)
                    lengths = self.evaluation.columns.stated[link].values
                    found[listed] = ~(lengths > 0) & self._should_have(link)
        return found

    def _should_have(self, link: Definition) -> Mask:
        """An owner that names no member to take its items from is of another kind, and has none."""
        size = self.evaluation.size(link.entity)
        if not link.method:
            return np.ones(size, bool)
        return paired_list(link, size, self.evaluation.columns.stated)[1] >= 0

    def uncovered(self, run: Sequence[Judge]) -> dict[str, Mask]:
        """By entity that must be checked: the members to which no check applies.

        A book that says nothing of an entity leaves it to the other books of the run.
        """
        found = {}
        for entity in self._ruleset.entities.values():
            if not entity.checked:
                continue
            own = self.checks_on(entity.name)
            if own or not any(judge.checks_on(entity.name) for judge in run):
                is_covered = np.zeros(self.evaluation.size(entity.name), bool)
                for check in own:
                    applies = self.check(check).applies
                    is_covered = is_covered | by_owner(
                        self.evaluation, check.entity, applies, entity.name
                    )
                found[entity.name] = ~is_covered
        return found

    def design(self, run: Sequence[Judge]) -> Ruling:
        """The ruling on the whole design under this book, as one of the books of a run."""
        gaps = (*self.uncovered(run).values(), *self.empty_lists().values())
        checks = map(self.check, self._ruleset.of_kind("check"))
        return together([*checks, *map(Ruling.doubt, gaps)])

    def scope(self, counted: Mapping[Definition, Mask] | None = None) -> Ruling:
        """The scope entries' ruling on the whole design: it `fails` where it is outside them.

        Without `counted`, every member counts that a check could come to use.
        """
        conditions = self._ruleset.of_kind("scope")
        if counted is None:
            needed = reachable(self._ruleset.of_kind("check"), lambda definition: definition.needs)
            counted = {c: self._within_reach(c.entity, needed) for c in conditions}
        return together(self.check(c).only(counted[c]) for c in conditions if c in counted)

    def _within_reach(self, entity: str, needed: Sequence[Definition]) -> Mask:
        """The members of an entity that the `needed` definitions read, or whose items they do."""
        ruleset, size = self._ruleset, self.evaluation.size(entity)
        if entity == ruleset.root:
            return np.ones(size, bool)
        if not any(entity in owners_of(ruleset, definition.entity) for definition in needed):
            return np.zeros(size, bool)
        top = top_owner(ruleset, entity)
        if (
            top == ruleset.root
            or self.checks_on(top)
            or Collection(top) in {d.type for d in needed}
        ):
            return np.ones(size, bool)
        references = (d for d in ruleset.of_kind("input") if d.type == Reference(top))
        named = [self.evaluation.columns.stated[d].values for d in references]
        return np.isin(owner_rows(self.evaluation, entity), np.concatenate([[], *named]))

    def validity(self) -> Ruling:
        """The ruling on the whole design: it `fails` where it would be refused as an input."""
        conditions = self._ruleset.of_kind("validity")
        return together(self.check(c) for c in conditions if not c.is_warning)

    def utilisation(self, check: Definition) -> Column:
        """A check's utilisation, for the members for which it is decided."""
        ruling = self.check(check)
        is_decided = ruling.applies & ~ruling.undecided
        return np.where(is_decided, utilisations(self.evaluation, check), np.nan)

    def greatest_utilisation(self) -> Column:
        """The greatest utilisation among the checks that are decided."""
        greatest: Column = np.full(1, np.nan)
        for check in self._ruleset.of_kind("check"):
            greatest = np.fmax(greatest, over_members(np.fmax, np.nan, self.utilisation(check)))
        return greatest


def lost_cover(designed: Sequence[Judge], varied: Sequence[Judge]) -> Ruling:
    """In doubt where no check applies to a member that has one as designed."""
    return together(
        Ruling.doubt(rows & ~before.uncovered(designed)[entity])
        for before, after in zip(designed, varied, strict=True)
        for entity, rows in after.uncovered(varied).items()
    )
