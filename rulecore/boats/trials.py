"""The lightest schedules and sections that pass every book of a run.

Every panel is tried with every schedule of its laminate, and every stiffener with every section
on every schedule of its plating, all as members of one trial design. A laminate's schedule is
then the one for which its panels and their stiffeners together weigh least.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from rulecore.boats.candidates import Schedule, named, schedules, sections_for
from rulecore.calculation.generation import generating_keys
from rulecore.calculation.setup import Setup
from rulecore.design.members import collection_members
from rulecore.errors import Problems, refusal
from rulecore.formula.numerics import Column, Index, Mask, to_rows
from rulecore.ruleset.model import Definition, Ruleset
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.provenance import Provenance
from rulecore.source.nodes import Node, mapping_of

_PLATING = {"panel": "laminate", "stiffener": "plating_laminate"}
# A member that nothing makes pass stays as designed, and weighs against any choice that fails it.
_FAILING_AS_DESIGNED, _FAILING_OTHERWISE = 1e9, 2e9


def library_symbol(ruleset: Ruleset, entity: str, name: str) -> Definition:
    """The hull library's own, even where a book hides it with a symbol of that name."""
    return next(d for d in ruleset.definitions if d.shared and (d.entity, d.name) == (entity, name))


def scantlings(ruleset: Ruleset) -> list[Definition]:
    """The inputs that stand for what sizing changes."""
    fields = (("ply", "weight"), ("ply", "thickness"), ("section", "height"))
    return [library_symbol(ruleset, entity, name) for entity, name in fields]


def other_checks(evaluation: Evaluation) -> list[Definition]:
    """Those of the whole craft and the like, which no trial of one member can judge."""
    return [check for check in evaluation.ruleset.of_kind("check") if check.entity not in _PLATING]


@dataclass(frozen=True)
class _Trials:
    """One member's rows in the trial design: a schedule of its plating by a section."""

    entity: str
    row: int
    laminate: str  # empty when its plating is not sized
    sections: list[str]  # besides its own
    trial_rows: Index


@dataclass(frozen=True)
class Selection:
    """What sizing chose in each variant."""

    schedules: Mapping[str, Index]
    sections: Mapping[int, Index]  # by stiffener row; 0 is its own
    failures: Index
    mass: Column
    vcg: Column


class Sizer:
    def __init__(self, setup: Setup, design: Node, spared: Collection[str] = ()) -> None:
        """`design` is the setup's expanded design, or one with the same members.

        `spared` are laminates and stiffeners that some other check needs as they are.
        """
        self._runs = [
            run for run in setup.runs if _PLATING.keys() <= run.evaluation.ruleset.entities.keys()
        ]
        if not self._runs:
            raise refusal("none of these rulesets checks panels or stiffeners")
        self._design = design
        self._base = self._runs[0].evaluation
        self._members = {
            key: self._listed(design, key)
            for key in ("laminates", "panels", "stiffeners", "sections")
        }
        self._ignored = [
            {c: _out_of_scope(run, c) for c in _checks(run.evaluation)} for run in self._runs
        ]
        sizing = design.get("sizing")
        names = [*self._members["laminates"], *self._members["stiffeners"]]
        self._kept = dict.fromkeys(spared, "a check of the whole craft needs it")
        self._kept |= dict.fromkeys(named(sizing, "keep", names) or [], "`sizing` keeps it")
        self._held = self._held_laminates()
        self._allowed = named(sizing, "sections", list(self._members["sections"]))
        self.schedules: dict[str, list[Schedule]] = {
            name: schedules(self._members["laminates"][name], sizing)
            for name in self._members["laminates"]
            if name not in self._held
        }
        self._trials: list[_Trials] = []
        self.trial_design = self._trial_design()

    @property
    def own_sections(self) -> dict[str, str]:
        return dict(
            zip(
                self._members["stiffeners"],
                self._referred("stiffener", "section", "section"),
                strict=True,
            )
        )

    @property
    def fixed_laminates(self) -> dict[str, str]:
        """Each that is not sized, and why."""
        return {
            name: self._held.get(name, "it has no `repeat` or `count` to vary")
            for name in self._members["laminates"]
            if len(self.schedules.get(name, ())) < 2
        }

    @staticmethod
    def _listed(design: Node, key: str) -> dict[str, Node]:
        members = collection_members(key, design[key], Problems()) if key in design else []
        return {member.id: member.fields for member in members if member.id and member.fields}

    def _referred(self, entity: str, field: str, target: str) -> list[str]:
        reference = library_symbol(self._base.ruleset, entity, field)
        rows = to_rows(self._base.columns.stated[reference].values).tolist()
        return [self._base.member(target, row) or "" if row >= 0 else "" for row in rows]

    def _is_covered(self, entity: str) -> Mask:
        """Whether some book decides all its checks of a member. No other is safe to lighten."""
        covered = np.zeros(self._base.size(entity), bool)
        for run, ignored in zip(self._runs, self._ignored, strict=True):
            checks = [check for check in ignored if check.entity == entity]
            applies = [~run.evaluation.outcome(check).excluded for check in checks]
            covered |= np.any(applies, axis=0) & ~np.any([ignored[c] for c in checks], axis=0)
        return covered

    def _is_overridden(self, entity: str) -> Mask:
        """An override would stay as it is, while the plies or the section behind it change."""
        marks = [run.overridden(entity, scantlings(run.evaluation.ruleset)) for run in self._runs]
        found: Mask = np.any(marks, axis=0)
        return found

    def _held_laminates(self) -> dict[str, str]:
        """Of several reasons, the last stands."""
        platings = {
            entity: np.array(self._referred(entity, field, "laminate"), object)
            for entity, field in _PLATING.items()
        }
        unused = self._members["laminates"].keys() - set(platings["panel"])
        held = dict.fromkeys(unused, "no panel is made of it")
        for field in ("laminate", "flange_laminate"):
            in_sections = self._referred("section", field, "laminate")
            held |= dict.fromkeys(in_sections, "a section is made of it")
        for entity, laminates in platings.items():
            uncovered, overridden = ~self._is_covered(entity), self._is_overridden(entity)
            held |= dict.fromkeys(laminates[uncovered], f"no book checks every {entity} on it")
            held |= dict.fromkeys(laminates[overridden], "an override would not follow its plies")
        return held | self._kept

    def _wide_enough(self, sections: list[str], own: str) -> list[str]:
        """Panels may count on a stiffener's base to narrow them, and do not say on whose."""
        base, ruleset = self._base, self._base.ruleset
        counted_on = base.outcome(library_symbol(ruleset, "panel", "stiffener_base")).values
        widths = base.outcome(library_symbol(ruleset, "section", "base_width")).values
        width_of = {base.member("section", row): width for row, width in enumerate(widths)}
        least = min(width_of[own], np.nanmax(counted_on, initial=0))
        return [section for section in sections if not width_of[section] < least]

    def _trial_design(self) -> Node:
        design, blank = self._design, replace(self._design, kind="scalar", entries={}, keys={})
        laminates = dict(self._members["laminates"])
        for name, options in self.schedules.items():
            laminates |= {
                f"{name}~{k}": _without_id(option.laminate) for k, option in enumerate(options)
            }
        entries = {**design.entries, "laminates": mapping_of(design, laminates)}
        catalogue = [
            m
            for m in self._base.columns.tables["section"].members
            if m.id in self._members["sections"]
        ]
        own_sections = self._referred("stiffener", "section", "section")
        by_id = {member.id: member for member in self._base.columns.tables["section"].members}
        for entity, field in _PLATING.items():
            key, trials = f"{entity}s", list[Node]()
            is_free = self._is_covered(entity) & ~self._is_overridden(entity)
            members = zip(
                self._members[key].items(), self._referred(entity, field, "laminate"), strict=True
            )
            for row, ((name, member), laminate) in enumerate(members):
                platings = [
                    {field: f"{laminate}~{k}"} for k in range(len(self.schedules.get(laminate, ())))
                ]
                sections = []
                if entity == "stiffener" and is_free[row] and name not in self._kept:
                    own = own_sections[row]
                    sections = sections_for(by_id[own], catalogue, self._allowed)
                    sections = self._wide_enough(sections, own)
                first = len(trials)
                for plating in platings or [{}]:
                    for section in ({}, *({"section": other} for other in sections)):
                        texts = {"id": str(len(trials)), **plating, **section}
                        changed = {key: replace(blank, text=text) for key, text in texts.items()}
                        trials.append(mapping_of(member, {**member.entries, **changed}))
                rows = np.arange(first, len(trials)).reshape(-1, 1 + len(sections))
                self._trials.append(_Trials(entity, row, laminate * bool(platings), sections, rows))
            entries[key] = replace(blank, kind="list", items=tuple(trials))
        return mapping_of(design, entries)

    def outputs(self, evaluations: Sequence[Evaluation]) -> list[Column]:
        """From evaluations of the trial design: for each entity, passes, masses and heights."""
        evaluations = [e for e in evaluations if _PLATING.keys() <= e.ruleset.entities.keys()]
        scopes = [Provenance(Evaluation(e.ruleset, e.columns)) for e in evaluations]
        outputs = []
        for entity in _PLATING:
            own = [trials for trials in self._trials if trials.entity == entity]
            origin = np.repeat([t.row for t in own], [t.trial_rows.size for t in own]).astype(
                np.intp
            )
            passes = np.ones(len(origin), bool)
            for evaluation, scope, ignored in zip(evaluations, scopes, self._ignored, strict=True):
                for check in (check for check in ignored if check.entity == entity):
                    outcome, inside = evaluation.outcome(check), scope.in_scope(check)
                    is_excused = ignored[check][origin] & ~((outcome.values == 0) & inside)
                    passes = passes & (
                        ((outcome.values == 1) & inside) | outcome.excluded | is_excused
                    )
            symbols = (
                library_symbol(evaluations[0].ruleset, entity, name) for name in ("mass", "z")
            )
            outputs += [
                passes * 1.0,
                *(evaluations[0].outcome(symbol).values for symbol in symbols),
            ]
        return outputs

    def choose(self, outputs: Sequence[Column]) -> Selection:
        """`outputs` are those of `outputs`, computed, as variants by trial rows."""
        columns = dict(zip(_PLATING, (outputs[:3], outputs[3:6]), strict=True))
        variants = np.arange(len(outputs[0]))
        costs = []
        totals: dict[str, Column] = {}
        for trials in self._trials:
            passes, mass, _ = (column[:, trials.trial_rows] for column in columns[trials.entity])
            penalty = np.full(trials.trial_rows.shape, _FAILING_OTHERWISE)
            penalty[:, 0] = _FAILING_AS_DESIGNED + np.arange(len(penalty)).clip(max=1) * 1e6
            costs.append(np.where(passes == 1, np.nan_to_num(mass), penalty))
            totals[trials.laminate] = totals.get(trials.laminate, 0) + costs[-1].min(axis=2)
        chosen = {name: total.argmin(axis=1) for name, total in totals.items()}

        sections, failures = {}, np.zeros(len(variants), np.intp)
        total_mass, moment = np.zeros((2, len(variants)))
        for trials, cost in zip(self._trials, costs, strict=True):
            schedule = chosen[trials.laminate]
            section = cost[variants, schedule].argmin(axis=1)
            rows = trials.trial_rows[schedule, section]
            passes, mass, height = (column[variants, rows] for column in columns[trials.entity])
            failures += passes != 1
            total_mass += mass
            moment += mass * height
            if trials.entity == "stiffener":
                sections[trials.row] = section
        chosen.pop("", None)
        with np.errstate(all="ignore"):
            return Selection(chosen, sections, failures, total_mass, moment / total_mass)

    def section_changes(self, choice: Selection, variant: int) -> dict[str, str]:
        names = list(self._members["stiffeners"])
        return {
            names[trials.row]: trials.sections[picked - 1]
            for trials in self._trials
            if trials.entity == "stiffener" and (picked := choice.sections[trials.row][variant])
        }

    def sized_design(self, choice: Selection, variant: int) -> Node:
        """The design with the choices made, and with its generated members written out."""
        design = self._design
        laminates, stiffeners = dict(self._members["laminates"]), dict(self._members["stiffeners"])
        for name, picked in choice.schedules.items():
            laminates[name] = self.schedules[name][picked[variant]].laminate
        for name, section in self.section_changes(choice, variant).items():
            stiffener = stiffeners[name]
            named_section = Node("scalar", stiffener.source, text=section)
            stiffeners[name] = mapping_of(
                stiffener, {**stiffener.entries, "section": named_section}
            )
        dropped = generating_keys(self._base.ruleset)
        entries = {key: node for key, node in design.entries.items() if key not in dropped}
        for key, members in (("laminates", laminates), ("stiffeners", stiffeners)):
            if members:
                as_list = replace(design[key], items=tuple(members.values()))
                entries[key] = as_list if design[key].items else mapping_of(design[key], members)
        return mapping_of(design, entries)


def _without_id(member: Node) -> Node:
    return mapping_of(member, {key: node for key, node in member.entries.items() if key != "id"})


def _checks(evaluation: Evaluation) -> list[Definition]:
    return [check for check in evaluation.ruleset.of_kind("check") if check.entity in _PLATING]


def _out_of_scope(run: Provenance, check: Definition) -> Mask:
    """The members of which a book, as designed, cannot make this check."""
    rows = range(run.evaluation.size(check.entity))
    faults = (run.scope_fault(check, row) or run.fault(check, row) for row in rows)
    is_outside = np.array([bool(fault and fault.kind == "out-of-scope") for fault in faults], bool)
    is_outside[run.evaluation.outcome(check).excluded] = False
    return is_outside
