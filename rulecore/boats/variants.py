"""Sizing many variants of a design at once, on a recorded calculation.

The order is that of `choosing`: every panel is tried with every plating, and then each stiffener
with every section, but only on the plating that its variant chose.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rulecore.boats.candidates import Candidates
from rulecore.boats.lanes import at_lanes, shared_by_copies
from rulecore.boats.library import ENTITIES, Figures, has_hull_library
from rulecore.boats.parts import Part, Survey, build_of
from rulecore.boats.trials import Bench, Trial, keep_totals
from rulecore.calculation.setup import redesigned
from rulecore.errors import refusal
from rulecore.formula.numerics import Column, Index, Mask
from rulecore.formula.tape import recordable, widened
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.judge import Judge
from rulecore.solver.provenance import Provenance
from rulecore.source.nodes import Node
from rulecore.studies.variation import Variation

_MOST_TRIALS = 100_000


@dataclass(frozen=True)
class _Group:
    """Members that take the same option. Their trials stand option by option, from `start`."""

    rows: list[int]
    options: list[Node | None]
    own: int
    start: int

    @property
    def end(self) -> int:
        return self.start + len(self.rows) * len(self.options)

    def of(self, column: Column) -> Column:
        """As variants by options by members."""
        return column[:, self.start : self.end].reshape(len(column), len(self.options), -1)


class VariantSizer:
    def __init__(
        self, variation: Variation, paths: Sequence[str], wholes: list[Evaluation], refused: Mask
    ) -> None:
        """`wholes` are the variation's evaluations, and `refused` the variants that cannot pass."""
        self._survey = survey = Survey(redesigned(variation.setup, variation.marked), paths)
        bench = Bench(survey)
        candidates = Candidates(survey, bench, is_free=False)
        self._options: dict[Part | None, tuple[list[Node | None], int]] = {}
        for entity in ENTITIES:
            parts = [p for p in survey.parts if p.entity == entity and not p.held]
            for offer in candidates.offers(parts, set(), {}):
                allowed = np.flatnonzero(offer.is_allowed).tolist()
                self._options[offer.part] = [*map(offer.node, allowed)], allowed.index(offer.own)
        self._platings = self._groups("panel", survey.plating["panel"])
        self._sections = self._groups("stiffener", survey.section)
        kinds = [
            (repr(build_of(part.own)), len(group.options)) if part and part.names else i
            for i, (part, group) in enumerate(self._platings.items())
        ]
        self._twins = [[k for k, other in enumerate(kinds) if other == kind] for kind in kinds]
        self.has_twins = any(len(twins) > 1 for twins in self._twins)
        trials, firsts, strides = self._trials()
        whole = survey.setup.expanded if survey.setup.from_hull else variation.design
        pairs = zip(wholes, variation.evaluations(bench.design(trials, whole)), strict=True)
        judges = [_judge(*pair) for pair in pairs if has_hull_library(pair[0].ruleset)]
        panels, stiffeners = (_outputs(bench, judges, e, trials[e]) for e in ENTITIES)
        self._panels = variation.tape.program([*panels, refused])
        # For each lane of the stiffeners: the position of its plating among `_platings`.
        position = {part: i for i, part in enumerate(self._platings)}
        self._under = np.array(
            [
                position.get(survey.plating["stiffener"].get(row), 0) if stride else -1
                for row, stride in zip(self._lane_rows(), strides, strict=True)
            ],
            np.intp,
        )
        chosen = [variation.tape.input(0.0) for _ in self._platings]
        if self._sections:
            lanes = _lanes(np.array(firsts), np.array(strides), self._under, *chosen)
            stiffeners = at_lanes(stiffeners, lanes, len(trials["stiffener"]))
        self._stiffeners = variation.tape.program([widened(s, len(firsts)) for s in stiffeners])

    def _groups(self, entity: str, parts: dict[int, Part]) -> dict[Part | None, _Group]:
        rows: dict[Part | None, list[int]] = {}
        for row in range(len(self._survey.ids[entity])):
            rows.setdefault(part if (part := parts.get(row)) in self._options else None, []).append(
                row
            )
        groups, start = {}, 0
        for part, members in rows.items():
            options, own = self._options.get(part) or (list[Node | None]([None]), 0)
            groups[part] = _Group(members, options, own, start)
            start = groups[part].end
        return groups

    def _lane_rows(self) -> list[int]:
        return [
            row for group in self._sections.values() for _ in group.options for row in group.rows
        ]

    def _platings_of(self, entity: str, row: int) -> list[Node | None]:
        part = self._survey.plating[entity].get(row)
        return self._options[part][0] if part in self._options else [part.own if part else None]

    def _trials(self) -> tuple[dict[str, list[Trial]], list[int], list[int]]:
        """Also, for each stiffener with each section: its first trial, and the step to the next."""
        panels = [
            Trial(row, option or self._platings_of("panel", row)[0])
            for group in self._platings.values()
            for option in group.options
            for row in group.rows
        ]
        stiffeners: list[Trial] = []
        firsts, strides = [], []
        for part, group in self._sections.items():
            for section in group.options:
                for row in group.rows:
                    platings = self._platings_of("stiffener", row)
                    firsts.append(len(stiffeners))
                    strides.append(int(len(platings) > 1))
                    other = None if part and section is part.own else section
                    stiffeners += (Trial(row, plating, other) for plating in platings)
        if (count := len(panels) + len(stiffeners)) > _MOST_TRIALS:
            raise refusal(
                f"each candidate would have {count} trials, over the limit of {_MOST_TRIALS}",
                "narrow `repeat`, `sections` or `cores` under `sizing`, or `keep` some members",
            )
        return {"panel": panels, "stiffener": stiffeners}, firsts, strides

    def sized(
        self, inputs: Sequence[Column], is_uniform: bool = False
    ) -> tuple[Column, Column, Index, Mask]:
        """For each variant: mass, VCG, how many members cannot pass, and if it is refused.

        With `is_uniform`, laminates that are alike as designed stay alike.
        """
        *panels, refused = self._panels(inputs)
        groups = list(self._platings.values())
        ties = self._twins if is_uniform else [[i] for i in range(len(groups))]
        own_costs = [_costs(group, panels) for group in groups]
        costs = [np.sum([own_costs[i] for i in tied], axis=0) for tied in ties]
        chosen = np.array([_lightest(g, cost) for g, cost in zip(groups, costs, strict=True)])
        chosen = chosen.reshape(len(groups), len(refused)).astype(np.intp)
        totals, stuck = self._on_plating(inputs, chosen)
        pending, raised = np.flatnonzero(stuck.any(axis=0)), chosen.copy()
        if pending.size:
            # Most that are stuck would be so on any plating, which the heaviest shows at once.
            heaviest = np.array([_heaviest(cost[pending]) for cost in costs])
            at_best, _ = self._on_plating([each[pending] for each in inputs], heaviest)
            pending = pending[at_best[2] < totals[2, pending]]
        stuck = stuck[:, pending]
        while pending.size:
            # Under a stiffener that no section makes pass, the plating takes its next option.
            has_moved = np.zeros(pending.size, bool)
            for i, tied in enumerate(ties):
                cost = costs[i][pending]
                is_heavier = np.arange(cost.shape[1]) > raised[i, pending, np.newaxis]
                is_open = is_heavier & np.isfinite(cost)
                moves = stuck[tied].any(axis=0) & is_open.any(axis=1)
                raised[i, pending[moves]] = is_open.argmax(axis=1)[moves]
                has_moved |= moves
            if not (pending := pending[has_moved]).size:
                break
            found, stuck = self._on_plating([each[pending] for each in inputs], raised[:, pending])
            is_better = found[2] < totals[2, pending]
            totals[:, pending[is_better]] = found[:, is_better]
            chosen[:, pending[is_better]] = raised[:, pending[is_better]]
        totals += _totals(groups, panels, chosen)
        with np.errstate(all="ignore"):
            return totals[0], totals[1] / totals[0], totals[2].astype(np.intp), refused[:, 0]

    def _on_plating(self, inputs: Sequence[Column], platings: Index) -> tuple[Column, Mask]:
        """The stiffeners' totals, and by variants the platings under those that cannot pass."""
        stuck = np.zeros(platings.shape, bool)
        groups = list(self._sections.values())
        if not groups:
            return np.zeros((3, len(inputs[0]))), stuck
        outputs = self._stiffeners([*inputs, *platings.astype(float)])
        chosen, variants = [], np.arange(len(inputs[0]))
        for group in groups:
            cost = _costs(group, outputs)
            chosen.append(_lightest(group, cost))
            if (is_lost := np.isinf(cost.min(axis=1))).any():
                unmet = group.of(outputs[0])
                # Of the sections that fail fewest members, the heaviest.
                nearest = len(group.options) - 1 - unmet.sum(axis=2)[:, ::-1].argmin(axis=1)
                fails = (unmet[variants, nearest] > 0) & is_lost[:, np.newaxis]
                for member, plating in enumerate(self._under[group.start :][: len(group.rows)]):
                    if plating >= 0:
                        stuck[plating] |= fails[:, member]
        return _totals(groups, outputs, chosen), stuck


def _judge(whole: Evaluation, trial: Evaluation) -> Judge:
    """A variant keeps no journal, so a trial's scope is that of the first."""
    return Judge(keep_totals(whole, trial), Provenance(Evaluation(trial.ruleset, trial.columns)))


def _outputs(bench: Bench, judges: list[Judge], entity: str, trials: list[Trial]) -> list[Column]:
    """Whether each trial falls short, its mass and its height."""
    rows = np.array([trial.row for trial in trials], np.intp)
    unmet = np.zeros(len(rows), bool)
    for book, judge in enumerate(judges if trials else ()):
        for _, fails, doubt in bench.unmet(book, judge, entity, rows):
            unmet = unmet | fails | doubt
    figures = Figures(judges[0].evaluation)
    outputs = [np.where(unmet, 1.0, 0.0), *(figures.values(entity, name) for name in ("mass", "z"))]
    return shared_by_copies(outputs, rows) if trials else outputs


@recordable
def _lanes(firsts: Index, strides: Index, under: Index, *chosen: Column) -> Index:
    if not chosen:
        return firsts
    options = np.hstack(np.broadcast_arrays(*chosen)).astype(np.intp)
    return firsts + strides * options[:, under]


def _costs(group: _Group, outputs: Sequence[Column]) -> Column:
    """As variants by options: the mass, which is infinite where a member falls short."""
    unmet, mass = (group.of(column).sum(axis=2) for column in outputs[:2])
    return np.where(unmet > 0, np.inf, np.where(np.isnan(mass), 0, mass))


def _lightest(group: _Group, cost: Column) -> Index:
    return np.where(np.isinf(cost.min(axis=1)), group.own, cost.argmin(axis=1))


def _heaviest(cost: Column) -> Index:
    """The last option that passes."""
    last: Index = cost.shape[1] - 1 - np.isfinite(cost)[:, ::-1].argmax(axis=1)
    return last


def _totals(
    groups: list[_Group], outputs: Sequence[Column], chosen: Sequence[Index] | Index
) -> Column:
    """Mass, its moment and the number of members that fall short, by variants."""
    lanes = [
        group.start + len(group.rows) * option[:, np.newaxis] + np.arange(len(group.rows))
        for group, option in zip(groups, chosen, strict=True)
    ]
    if not lanes:
        return np.zeros((3, len(outputs[0])))
    unmet, mass, z = (np.take_along_axis(column, np.hstack(lanes), axis=1) for column in outputs)
    return np.array([mass.sum(axis=1), (mass * z).sum(axis=1), unmet.sum(axis=1)])
