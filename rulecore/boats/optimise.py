"""NSGA-II over a study's inputs, for least mass against lowest centre of gravity."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.config import Config
from pymoo.core.problem import Problem
from pymoo.util.nds.non_dominated_sorting import NonDominatedSorting

from rulecore.boats.library import ENTITIES, hull_runs, other_checks, structure_value
from rulecore.boats.size import Sized, size
from rulecore.boats.variants import VariantSizer
from rulecore.calculation.setup import redesigned
from rulecore.design.changes import change_node
from rulecore.errors import RulecoreError, refusal
from rulecore.formula.numerics import Column, Mask
from rulecore.solver.judge import Judge, Ruling, lost_cover, together
from rulecore.solver.results import CheckResult
from rulecore.studies.reshaping import loses_plating, refuse_many_rebuilds
from rulecore.studies.study import Study

Config.warnings["not_compiled"] = False
_DIGITS = 5  # of an input, as an exported design states it
_POPULATION_AND_GENERATIONS, _WHEN_REBUILT = (40, 100), (12, 10)


@dataclass(frozen=True, kw_only=True)
class Point:
    """A candidate, sized."""

    mass: float  # kg
    vcg: float  # m
    inputs: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class Optimum:
    design: str
    paths: tuple[str, ...]
    generations: int
    is_finished: bool
    baseline: Point | None  # the design's own inputs, sized the same way; None if it cannot pass
    pareto: tuple[Point, ...]  # lightest first
    _tried: Column  # mass and height of every candidate that passed
    # The baseline with one schedule for all laminates that are alike as designed, if any are.
    uniform: Point | None = None


class Optimiser:
    def __init__(self, study: Study) -> None:
        self._study = study
        variation = study.variation
        self._member_count = sum(map(hull_runs(variation.setup)[0].evaluation.size, ENTITIES))
        self._axes = study.axes()
        self._paths = tuple(axis.knob.path for axis in self._axes)
        if not all(axis.is_range for axis in self._axes):
            raise study.node.keys["vary"].error("to optimise, each input needs `from` and `to`")
        population, generations = (
            _WHEN_REBUILT if variation.reshaping else _POPULATION_AND_GENERATIONS
        )
        self._population = study.number("population", population)
        self.generations = study.number("generations", generations)
        if variation.reshaping:
            count, hint = self._population * self.generations, "take fewer `generations`"
            refuse_many_rebuilds(count, variation.reshaping, study.node.keys["vary"], hint)
            self._excused = _gaps(study.setup.check())
        else:
            wholes = variation.evaluations()
            refused = self._is_refused([Judge(whole) for whole in wholes])
            self._sizer = VariantSizer(variation, self._paths, wholes, refused)

    def _is_refused(self, judges: list[Judge]) -> Mask:
        """Every constraint but the checks of panels and stiffeners, which the sizer judges."""
        designed = [Judge.of(run) for run in self._study.variation.setup.runs]
        rulings = [lost_cover(designed, judges)]
        for before, judge in zip(designed, judges, strict=True):
            ruleset = judge.evaluation.ruleset
            counted = {
                c: ~before.check(c).unmet | (c.entity == ruleset.root)
                for c in ruleset.of_kind("scope")
            }
            rulings += [judge.scope(counted), Ruling.doubt(judge.validity().fails)]
            rulings += [
                judge.check(check).excusing(before.check(check).undecided)
                for check in other_checks(judge.evaluation)
            ]
        return together(rulings).unmet

    def _rounded(self, candidates: Column) -> list[tuple[str, ...]]:
        return [
            tuple(
                axis.knob.text(value, _DIGITS) for axis, value in zip(self._axes, row, strict=True)
            )
            for row in candidates.tolist()
        ]

    def objectives(self, candidates: Column) -> tuple[Column, Column]:
        """Mass and height of each, sized; and how many members cannot be made to pass."""
        if self._study.variation.reshaping:
            rebuilt = np.array([self._rebuilt(inputs) for inputs in self._rounded(candidates)])
            return rebuilt[:, :2], rebuilt[:, 2]
        mass, vcg, failures, is_refused = self._sizer.sized(list(candidates.T))
        found = np.column_stack([mass, vcg])
        is_refused = is_refused | np.isnan(found).any(axis=1)
        # One that is refused ranks as if all its members failed as well.
        violations = failures + np.where(is_refused, self._member_count + 1.0, 0.0)
        return np.nan_to_num(found), violations.astype(float)

    def _rebuilt(self, inputs: tuple[str, ...]) -> tuple[float, float, float]:
        """The objectives and violations of one whose members are its own, by forward sizing."""
        refused = 0.0, 0.0, 2.0 * self._member_count
        try:
            sized = self._sized(inputs)
        except RulecoreError:
            return refused
        is_bare = loses_plating(sized._setup, self._study.setup)
        if is_bare or sized.mass_after is None or sized._vcg is None:
            return refused
        failing = {(c.entity, c.member) for c in sized.check.checks if c.status == "fail"}
        undecided = {gap[1:3] for gap in _gaps(sized.check) - self._excused}
        return sized.mass_after, sized._vcg, len(failing | undecided)

    def run(self, on_generation: Callable[[], None]) -> Optimum:
        """An interrupt ends the search early, and keeps the generations that are finished."""
        baseline, uniform = self._baselines()
        history: list[tuple[Column, Column]] = []
        bounds = np.sort([axis.values[[0, -1]] for axis in self._axes]).T
        algorithm = NSGA2(pop_size=self._population, sampling=self._first_generation(bounds))
        problem = _Layouts(self, bounds, history)
        algorithm.setup(
            problem, termination=("n_gen", self.generations), seed=self._study.number("seed", 0)
        )
        try:
            while algorithm.has_next():
                algorithm.next()
                on_generation()
        except KeyboardInterrupt:
            if not history:
                raise
        candidates, found = (np.vstack(part) for part in zip(*history, strict=True))
        front = NonDominatedSorting().do(found, only_non_dominated_front=True) if len(found) else []
        points = [
            Point(mass=found[i, 0], vcg=found[i, 1], inputs=inputs)
            for i, inputs in zip(front, self._rounded(candidates[front]), strict=True)
        ]
        return Optimum(
            design=self._study.setup.name,
            paths=self._paths,
            generations=len(history),
            is_finished=not algorithm.has_next(),
            baseline=baseline,
            pareto=tuple(sorted(set(points), key=lambda point: (point.mass, point.inputs))),
            _tried=found,
            uniform=uniform,
        )

    def _first_generation(self, bounds: Column) -> Column:
        """Random, but for the design itself, so that the search ends no worse than it began."""
        random = np.random.default_rng(self._study.number("seed", 0))
        first: Column = random.uniform(bounds[0], bounds[1], (self._population, len(self._axes)))
        first[0] = np.clip(self._own(), *bounds)
        return first

    def _baselines(self) -> tuple[Point | None, Point | None]:
        setup = self._study.setup
        if structure_value(setup, "structure_vcg") is None:
            raise refusal(
                "the structure's mass or height cannot be worked out",
                "`rulecore eval DESIGN structure_vcg` says what is missing",
            )
        inputs = tuple(map(setup.value_at, self._paths))
        if not self._study.variation.reshaping:
            uniform = self._as_designed(inputs, True) if self._sizer.has_twins else None
            return self._as_designed(inputs, False), uniform
        sized = size(setup, varied=self._paths)
        if sized.check.verdict == "fail" or sized.mass_after is None:
            return None, None
        return Point(mass=sized.mass_after, vcg=sized._vcg or 0.0, inputs=inputs), None

    def _as_designed(self, inputs: tuple[str, ...], is_uniform: bool) -> Point | None:
        mass, vcg, failures, _ = self._sizer.sized(list(self._own()[:, np.newaxis]), is_uniform)
        return None if failures[0] else Point(mass=float(mass[0]), vcg=float(vcg[0]), inputs=inputs)

    def _own(self) -> Column:
        """The design's own inputs."""
        knobs, setup = (axis.knob for axis in self._axes), self._study.setup
        return np.array([k.read(change_node(k.path, setup.value_at(k.path))) for k in knobs])

    def sized(self, point: Point) -> Sized:
        """A point as a design, sized and checked again by the ordinary solver."""
        return self._sized(point.inputs)

    def _sized(self, inputs: tuple[str, ...]) -> Sized:
        setup, changes = self._study.setup, tuple(zip(self._paths, inputs, strict=True))
        point = redesigned(setup, setup.design, changes)
        return size(replace(point, library_files=setup.library_files), varied=self._paths)

    def snapped(self, candidates: Column) -> Column:
        """Onto the digits that an exported design will state, so that it is the very candidate."""
        columns = []
        for axis, values in zip(self._axes, candidates.T, strict=True):
            unit = axis.knob.field.unit
            columns.append(
                [unit.to_base(float(f"{v:.{_DIGITS}g}")) for v in unit.from_base(values).tolist()]
            )
        return np.array(columns).T


def _gaps(result: CheckResult) -> set[tuple[str, str, str | None, str]]:
    """The checks that are not decided, and the members that have none."""
    undecided = (c for c in result.checks if c.status not in ("pass", "fail", "not-applicable"))
    return {(c.ruleset, c.entity, c.member, c.name) for c in undecided} | {
        (gap.ruleset, gap.entity, gap.member, "") for gap in result.unchecked
    }


class _Layouts(Problem):  # type: ignore[misc]
    def __init__(
        self, optimiser: Optimiser, bounds: Column, history: list[tuple[Column, Column]]
    ) -> None:
        super().__init__(n_var=bounds.shape[1], n_obj=2, n_ieq_constr=1, xl=bounds[0], xu=bounds[1])
        self._optimiser = optimiser
        self._history = history

    def _evaluate(self, x: Column, out: dict[str, Any], *_: object, **__: object) -> None:
        candidates = self._optimiser.snapped(x)
        out["F"], out["G"] = self._optimiser.objectives(candidates)
        passes = out["G"] == 0
        self._history.append((candidates[passes], out["F"][passes]))
