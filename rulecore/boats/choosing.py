"""The order of sizing: plating for its panels, then the stiffeners on it, and why each is so."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from rulecore.boats.candidates import Candidates, Offer
from rulecore.boats.library import ENTITIES
from rulecore.boats.parts import Part, Survey
from rulecore.boats.search import Hunt, Subject, search, tried
from rulecore.boats.trials import Bench, Objection, trial_of, utilisations
from rulecore.formula.numerics import Column
from rulecore.source.nodes import Node

Progress = Callable[[str, int], None]
"""Told the stage, and how many more trials have been made."""


@dataclass(frozen=True)
class Choice:
    offer: Offer
    option: int
    reason: str
    objection: Objection | None = None

    @property
    def is_change(self) -> bool:
        return self.option != self.offer.own


class Chooser:
    def __init__(self, survey: Survey, is_free: bool, progress: Progress) -> None:
        self._survey, self._stage = survey, "Reading"
        self._bench = Bench(survey, lambda count: progress(self._stage, count))
        self._candidates = Candidates(survey, self._bench, is_free)
        self._loads = {entity: self._utilisations(entity) for entity in ENTITIES}
        self._chosen: dict[Part, Node] = {}
        self._hunts: dict[Part, Hunt] = {}

    def _utilisations(self, entity: str) -> Column:
        greatest = np.zeros(len(self._survey.ids[entity]))
        for judge in self._survey.judges:
            for check in judge.checks_on(entity):
                if judge.check(check).applies.any():
                    greatest = np.maximum(greatest, utilisations(judge, check, entity))
        return greatest

    def _fails(self, part: Part) -> bool:
        """As designed."""
        return bool(self._loads[part.entity][part.members].max() > 1 + 1e-9)

    def choose(self) -> dict[Part, Choice]:
        self._chosen, self._hunts = {}, {}
        free = [part for part in self._survey.parts if not part.held]
        self._stage = "Plating"
        self._size([part for part in free if part.kind != "stiffener"])
        self._stage = "Stiffeners"
        stiffeners = [part for part in free if part.kind == "stiffener"]
        self._size_stiffeners(stiffeners)
        if raised := self._rescue():
            sections = self._survey.section
            above = {sections.get(row) for part in raised for row in part.rows["stiffener"]}
            self._size_stiffeners([part for part in stiffeners if part in above])
        self._stage = "Reasons"
        return self._explained()

    def _size_stiffeners(self, parts: Sequence[Part]) -> None:
        roles = self._survey.roles
        primary = {part for part in parts if any(roles[row] == "primary" for row in part.members)}
        self._size([part for part in parts if part not in primary])
        self._size([part for part in parts if part in primary], self._least_depths(primary))

    def _least_depths(self, primary: set[Part]) -> dict[Part, float]:
        """Secondary stiffeners pass through the primary ones that cross them in their zone."""
        survey, figures = self._survey, self._survey.figures
        depths = figures.values("section", "depth_above_plating")[
            figures.rows("stiffener", "section")
        ]
        deepest: dict[str, dict[str, float]] = defaultdict(dict)
        for row, part in survey.section.items():
            if survey.roles[row] != "primary":
                hunt, ways = self._hunts.get(part), deepest[survey.zones["stiffener"][row]]
                depth = (
                    hunt.offer.depth[hunt.best] if hunt and hunt.best is not None else depths[row]
                )
                ways[survey.directions[row]] = max(depth, ways.get(survey.directions[row], 0))
        factor = survey.stock.figure("primary_depth")
        return {
            part: factor
            * max(
                (
                    depth
                    for row in part.members
                    for way, depth in deepest[survey.zones["stiffener"][row]].items()
                    if way != survey.directions[row] or not way
                ),
                default=0.0,
            )
            for part in primary
        }

    def _size(self, parts: Sequence[Part], least_depths: dict[Part, float] | None = None) -> None:
        failing = set(filter(self._fails, parts))
        for part in parts:
            self._chosen.pop(part, None)
        hunts = []
        for offer in self._candidates.offers(parts, failing, least_depths or {}):
            entity, rows = offer.part.entity, offer.part.members
            first = rows[int(self._loads[entity][rows].argmax())]
            hunts.append(Hunt(offer, [(entity, row) for row in rows], [(entity, first)]))
        self._run(hunts)
        self._hunts |= {hunt.offer.part: hunt for hunt in hunts}

    def _run(self, hunts: Sequence[Hunt]) -> None:
        search(self._survey, self._bench, hunts, self._chosen)
        for hunt in hunts:
            if hunt.best is not None:
                self._chosen[hunt.offer.part] = hunt.offer.node(hunt.best)

    def _rescue(self) -> list[Part]:
        """Plating gives way only to a stiffener that no section on offer makes pass."""
        survey, chosen = self._survey, self._chosen
        stuck = [part for part in survey.parts if part.kind == "stiffener" and part not in chosen]
        nearest = {}
        for part in stuck:
            if hunt := self._hunts.get(part):
                misses = hunt.objections
                option = min(misses, key=lambda o: (misses[o].utilisation, o != hunt.offer.own))
                nearest[part] = hunt.offer.node(option) if self._fails(part) else part.own
        chosen |= nearest
        rows = [r for p in stuck for r in p.members if survey.plating["stiffener"].get(r) in chosen]
        found = self._bench.judged(
            "stiffener", (trial_of(survey, "stiffener", r, chosen) for r in rows)
        )
        under: dict[Part, list[Subject]] = defaultdict(list)
        for row, objection in zip(rows, found, strict=True):
            if objection:
                under[survey.plating["stiffener"][row]].append(("stiffener", row))
        hunts = []
        for part, stiffeners in under.items():
            before = self._hunts[part]
            first = [*before.witnesses, stiffeners[0]]
            hunts.append(Hunt(before.offer, [*before.members, *stiffeners], first))
        self._run(hunts)
        for part in nearest:
            del chosen[part]
        raised = {hunt.offer.part: hunt for hunt in hunts if hunt.best is not None}
        self._hunts |= raised
        return list(raised)

    def _explained(self) -> dict[Part, Choice]:
        """By what fails as designed, if it grew; else by what fails with the next lighter."""
        choices, requests = {}, []
        for part, hunt in self._hunts.items():
            offer, best = hunt.offer, hunt.best
            if best is None:
                worst = hunt.objections.get(offer.own)
                reason = f"nothing on offer passes; as designed, {_finding(worst)}"
                choices[part] = Choice(offer, offer.own, reason, worst)
            elif part.not_lighter and best == offer.own:
                choices[part] = Choice(offer, best, part.not_lighter)
            elif best != offer.own and self._fails(part):
                requests.append((offer, offer.own, hunt.members))
            elif (rival := _rival(offer, best)) is None:
                choices[part] = Choice(offer, best, "it is the lightest on offer")
            elif known := hunt.objections.get(rival):
                choices[part] = _against(offer, best, rival, known)
            else:
                requests.append((offer, rival, hunt.members))
        for (offer, rival, _), found in zip(
            requests, tried(self._survey, self._bench, requests, self._chosen), strict=True
        ):
            best = self._hunts[offer.part].best
            assert best is not None
            objections = filter(None, found.values())
            worst = max(objections, key=lambda o: (o.is_failure, o.utilisation), default=None)
            choices[offer.part] = _against(offer, best, rival, worst)
        return choices


def _rival(offer: Offer, best: int) -> int | None:
    if best > offer.own:
        return offer.own
    lighter = np.flatnonzero(offer.no_stronger(best)[:best])
    if not lighter.size and offer.part.kind == "stiffener":
        lighter = np.flatnonzero(offer.depth[:best] <= offer.depth[best])
    return int(lighter[-1]) if lighter.size else None


def _against(offer: Offer, best: int, rival: int, objection: Objection | None) -> Choice:
    if objection:
        lead = "as it was" if rival == offer.own else f"with {offer.description(rival)}"
        reason = f"{lead}, {_finding(objection)}"
    elif rival == offer.own:
        reason = "it is the lightest that passes on its new plating"
    elif offer.is_allowed[rival]:
        reason = f"{offer.description(rival)} passes too, but was not reached by the search"
    elif offer.part.kind == "laminate":
        reason = f"least practical skin ({offer.practice}); the books have none that asks as much"
    elif offer.depth[rival] < offer.depth[best]:
        reason = "it stays deep enough for the stiffeners that pass through it"
    else:
        reason = f"least practical web ({offer.practice}); the books have none that asks as much"
    return Choice(offer, best, reason, objection)


def _finding(objection: Objection | None) -> str:
    if not objection:
        return "it does not pass"
    condition, entity = objection.condition, objection.condition.entity.partition("_")[0]
    who = f"{entity} {objection.member}" if entity in ENTITIES else objection.member
    if not objection.is_failure:
        verb = "leaves undecided" if condition.kind == "check" else "goes against"
        return f"{who} {verb} {condition.name} of {objection.ruleset}"
    ratio = "" if math.isinf(objection.utilisation) else f" at {_above_one(objection.utilisation)}"
    return f"{who} fails {condition.name} of {objection.ruleset}{ratio}"


def _above_one(utilisation: float) -> str:
    return f"{max(utilisation, 1.001):.{2 if utilisation >= 1.005 else 3}f}"
