"""Members tried with other scantlings, as the members of small trial designs."""

from __future__ import annotations

import gc
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeVar

import numpy as np

from rulecore.boats.library import ENTITIES, LAMINATE_FIELD, THICKNESS_FIELD, Figures, listed
from rulecore.boats.parts import Part, Survey
from rulecore.boats.trees import without
from rulecore.calculation.generation import generating_keys
from rulecore.design.binding import bind
from rulecore.design.members import list_items
from rulecore.errors import Problems
from rulecore.formula.numerics import Column, Index, Mask, gather, gather_mask, to_rows
from rulecore.formula.types import Collection, Reference
from rulecore.ruleset.model import Definition
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.journal import Journal
from rulecore.solver.judge import Judge
from rulecore.solver.owners import by_owner, owner_rows, top_owner
from rulecore.solver.provenance import Provenance
from rulecore.source.nodes import Node, mapping_of

# A batch's cost counts the plies of its members. This many take about 100 MB under ISO.
_BATCH, _MEMBER, _NEW_PLY = 40_000, 10, 4
_Found = TypeVar("_Found")


class Trial(NamedTuple):
    """A member with a laminate or a thickness, and a section. None leaves what it states."""

    row: int
    plating: Node | None
    section: Node | None = None


@dataclass(frozen=True)
class Objection:
    """The worst that a book finds with a trial."""

    ruleset: str
    condition: Definition
    member: str
    utilisation: float  # infinite where there is none
    is_failure: bool  # and not something undecided or implausible


def conditions(judge: Judge, entity: str) -> Iterator[tuple[Definition, Mask, Mask]]:
    """Each check and validity entry, with the members that fail it and those left in doubt."""
    evaluation, figures = judge.evaluation, Figures(judge.evaluation)
    for check in judge.checks_on(entity):
        ruling = judge.for_owners(check)
        yield check, ruling.fails, ruling.undecided
    nowhere = np.zeros(evaluation.size(entity), bool)
    reached = {"laminate": "laminate"} if entity == "panel" else {"section": "section"}
    for condition in evaluation.ruleset.of_kind("validity"):
        owner = top_owner(evaluation.ruleset, condition.entity)
        if owner in (entity, *reached) and not condition.is_caveat:
            fails = by_owner(evaluation, condition.entity, judge.check(condition).fails)
            if owner != entity:
                fails = gather_mask(fails, figures.rows(entity, reached[owner]))
            yield condition, nowhere, fails


def keep_totals(whole: Evaluation, trial: Evaluation) -> Evaluation:
    """What the craft takes from all its members, such as a wet deck's height, is as designed."""
    everyone = {Collection(entity) for entity in ENTITIES}
    for definition in whole.ruleset.definitions:
        is_root = definition.entity == whole.ruleset.root
        if is_root and any(needed.type in everyone for needed in definition.needs):
            outcome = whole.outcome(definition)
            trial.outcomes[definition] = replace(outcome, journal=Journal(definition))
    return trial


class Bench:
    def __init__(self, survey: Survey, advance: Callable[[int], None] = lambda _: None) -> None:
        self._survey, self._advance = survey, advance
        self._excused = [
            {e: {c: doubt for c, _, doubt in conditions(judge, e)} for e in ENTITIES}
            for judge in survey.judges
        ]
        self._checked = [{e: j.members(e).applies for e in ENTITIES} for j in survey.judges]
        self._shared = {name: survey.laminates[name] for name in self._other_laminates()}

    def _other_laminates(self) -> Iterator[str]:
        """Those that are named other than as plating."""
        for evaluation in (run.evaluation for run in self._survey.runs):
            dropped = generating_keys(evaluation.ruleset)
            for field, stated in evaluation.columns.stated.items():
                owner = evaluation.ruleset.entities[top_owner(evaluation.ruleset, field.entity)]
                is_plating = LAMINATE_FIELD.get(field.entity) == field.design_name
                if field.type == Reference("laminate") and not (is_plating or owner.key in dropped):
                    rows = set(to_rows(stated.values)[list(stated.nodes)].tolist())
                    names = (evaluation.member("laminate", row) or "" for row in sorted(rows))
                    yield from (name for name in names if name in self._survey.laminates)

    def design(self, trials: Mapping[str, Sequence[Trial]], whole: Node | None = None) -> Node:
        """`whole` stands for the design, if it has the same members with other values."""
        survey = self._survey
        design = whole or survey.setup.expanded
        tables = {
            "laminates": listed(design, "laminates") if whole else dict(self._shared),
            "sections": listed(design, "sections"),
        }
        names: dict[Node, Node] = {}

        def reference(key: str, node: Node) -> Node:
            if node.kind == "mapping" and node not in names:
                names[node] = Node("scalar", node.source, text=f"~{len(names)}")
                tables[key][names[node].text] = without(node, "id")
            return names.get(node, node)

        # The values that a variation generates follow their layout.
        dropped = () if whole else generating_keys(survey.runs[0].evaluation.ruleset)
        entries = {key: node for key, node in design.entries.items() if key not in dropped}
        for entity in ENTITIES:
            key = f"{entity}s"
            members = list(listed(design, key).values()) if whole else survey.members[entity]
            items = []
            for number, (row, plating, section) in enumerate(trials.get(entity, ())):
                member = members[row]
                fields = {**member.entries, "id": Node("scalar", member.source, text=str(number))}
                if plating and plating.kind == "mapping":
                    fields[LAMINATE_FIELD[entity]] = reference("laminates", plating)
                    # It would be that of the plies as designed.
                    fields.pop(THICKNESS_FIELD[entity], None)
                elif plating:
                    fields[THICKNESS_FIELD[entity]] = plating
                if section:
                    fields["section"] = reference("sections", section)
                items.append(replace(member, entries=fields))
            entries[key] = Node("list", design.source, items=tuple(items))
        entries |= {key: mapping_of(design, table) for key, table in tables.items()}
        return mapping_of(design, entries)

    def unmet(
        self, book: int, judge: Judge, entity: str, rows: Index
    ) -> Iterator[tuple[Definition, Mask, Mask]]:
        """As `conditions`, for trials of `rows`. A doubt that the design has too is excused."""
        for condition, fails, doubt in conditions(judge, entity):
            yield condition, fails, doubt & ~self._excused[book][entity][condition][rows]
        if checks := judge.checks_on(entity):
            ruling = judge.members(entity)
            lost = self._checked[book][entity][rows] & ~ruling.applies
            yield checks[0], np.zeros(len(rows), bool), lost

    def judged(self, entity: str, trials: Iterable[Trial]) -> list[Objection | None]:
        return self._in_batches(entity, trials, self._judged)

    def weighed(self, entity: str, trials: Iterable[Trial]) -> Column:
        """For each: mass; fibre in all of a wall, and in each skin; depth; fibre in a crown."""
        return np.array(self._in_batches(entity, trials, self._weighed)).reshape(-1, 6)

    def _in_batches(
        self,
        entity: str,
        trials: Iterable[Trial],
        work: Callable[[str, list[Trial]], list[_Found]],
    ) -> list[_Found]:
        found: list[_Found] = []
        for batch in _batches(trials):
            found += work(entity, batch)
            # An evaluation is a cycle of references, and its arrays would wait for the collector.
            gc.collect(1)
            self._advance(len(batch))
        return found

    def _evaluation(self, whole: Evaluation, design: Node) -> Evaluation:
        columns = bind(design, whole.ruleset, self._survey.setup.vocabulary, Problems())
        return keep_totals(whole, Evaluation(whole.ruleset, columns))

    def _weighed(self, entity: str, batch: list[Trial]) -> list[list[float]]:
        whole = self._survey.runs[0].evaluation
        figures = Figures(self._evaluation(whole, self.design({entity: batch})))
        if entity == "panel":
            laminates = figures.rows(entity, "laminate")
            mass = gather(figures.values("laminate", "mass_per_area"), laminates)
            depth, crowns = figures.values(entity, "thickness"), np.full(len(batch), -1)
        else:
            sections = figures.rows(entity, "section")
            laminates = to_rows(gather(figures.values("section", "laminate"), sections))
            crowns = to_rows(gather(figures.values("section", "flange_laminate"), sections))
            area = gather(figures.values("section", "whole_area"), sections)
            mass = figures.values(entity, "mass")
            mass = np.where(np.isnan(mass), area, mass)
            depth = gather(figures.values("section", "depth_above_plating"), sections)
        names = ("fibre_mass", "outer_fibre_mass", "inner_fibre_mass")
        fibre = [gather(figures.values("laminate", name), laminates) for name in names]
        crown = gather(figures.values("laminate", "fibre_mass"), crowns)
        found: list[list[float]] = np.column_stack([mass, *fibre, depth, crown]).tolist()
        return found

    def _judged(self, entity: str, batch: list[Trial]) -> list[Objection | None]:
        design, rows = self.design({entity: batch}), np.array([trial.row for trial in batch])
        found: list[Objection | None] = [None] * len(batch)
        worst = np.zeros(len(batch))
        for book, run in enumerate(self._survey.runs):
            evaluation = self._evaluation(run.evaluation, design)
            judge = Judge.of(Provenance(evaluation))
            for condition, fails, doubt in self.unmet(book, judge, entity, rows):
                ratios = np.full(len(batch), np.inf)
                if fails.any():
                    ratios = np.where(fails, utilisations(judge, condition, entity), np.inf)
                # A failure with a figure says more than anything without one.
                weight = np.where(fails, np.where(np.isinf(ratios), 0.5, ratios), 0.25 * doubt)
                for i in np.flatnonzero(weight > worst).tolist():
                    member = self._survey.ids[entity][rows[i]]
                    label = evaluation.ruleset.label
                    found[i] = Objection(label, condition, member, float(ratios[i]), bool(fails[i]))
                worst = np.maximum(worst, weight)
            evaluation.outcomes.clear()
        return found


def utilisations(judge: Judge, check: Definition, entity: str) -> Column:
    """For each member, the greatest among its items; infinite for a failure that has none."""
    ratios = np.where(judge.check(check).fails, np.inf, 0.0)
    ratios = np.where(np.isnan(own := judge.utilisation(check)), ratios, own)
    greatest = np.zeros(judge.evaluation.size(entity))
    np.maximum.at(greatest, owner_rows(judge.evaluation, check.entity), ratios)
    return greatest


def trial_of(survey: Survey, entity: str, row: int, chosen: Mapping[Part, Node]) -> Trial:
    """A member with what is chosen so far."""
    plating = survey.plating[entity].get(row)
    section = survey.section.get(row) if entity == "stiffener" else None
    return Trial(
        row,
        chosen.get(plating, plating.own) if plating else None,
        chosen.get(section) if section else None,
    )


def _batches(trials: Iterable[Trial]) -> Iterator[list[Trial]]:
    batch: list[Trial] = []
    plies: dict[Node | None, int] = {None: 0}
    cost = 0
    for trial in trials:
        for node in (trial.plating, trial.section):
            if node and node not in plies:
                plies[node] = _ply_count(node)
                cost += _NEW_PLY * plies[node]
        batch.append(trial)
        cost += _MEMBER + plies[trial.plating]
        if cost >= _BATCH:
            yield batch
            batch, plies, cost = [], {None: 0}, 0
    if batch:
        yield batch


def _ply_count(node: Node) -> int:
    if "plies" in node:
        return len(list_items("plies", node["plies"]))
    return sum(_ply_count(part) for part in node.entries.values())
