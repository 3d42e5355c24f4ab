"""NSGA-II over a study's inputs, for least mass against lowest centre of gravity."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.config import Config
from pymoo.core.problem import Problem
from pymoo.util.nds.non_dominated_sorting import NonDominatedSorting

from rulecore.boats.size import Sized, size, structure_value
from rulecore.boats.trials import Sizer, other_checks
from rulecore.calculation.setup import redesigned
from rulecore.errors import refusal
from rulecore.formula.numerics import Column, Mask
from rulecore.solver.judge import Judge, Ruling, lost_cover, together
from rulecore.studies.study import Study

Config.warnings["not_compiled"] = False
_DIGITS = 5  # of an input, as an exported design states it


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


class Optimiser:
    def __init__(self, study: Study) -> None:
        self._study = study
        self._sizer = Sizer(study.setup, study.variation.design)
        evaluations = study.variation.evaluations(self._sizer.trial_design)
        self._axes = study.axes()
        if not all(axis.is_range for axis in self._axes):
            raise study.node.keys["vary"].error("to optimise, each input needs `from` and `to`")
        self._program = study.variation.tape.program(
            [*self._sizer.outputs(evaluations), self._is_refused()]
        )
        self.generations = study.number("generations", 100)

    def _is_refused(self) -> Mask:
        """Every constraint but the checks of panels and stiffeners, which the sizer judges."""
        designed = [Judge.of(run) for run in self._study.setup.runs]
        judges = self._study.variation.judges()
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
        *outputs, is_refused = self._program(list(candidates.T))
        choice = self._sizer.choose(outputs)
        found = np.column_stack([choice.mass, choice.vcg])
        is_refused = is_refused[:, 0] | np.isnan(found).any(axis=1)
        # One that is refused ranks as if all its members failed as well.
        violations = choice.failures + np.where(is_refused, self._sizer.member_count + 1.0, 0.0)
        return np.nan_to_num(found), violations.astype(float)

    def run(self, on_generation: Callable[[], None]) -> Optimum:
        """An interrupt ends the search early, and keeps the generations that are finished."""
        baseline = self._baseline()
        history: list[tuple[Column, Column]] = []
        algorithm = NSGA2(pop_size=self._study.number("population", 40))
        problem = _Layouts(self, np.sort([axis.values[[0, -1]] for axis in self._axes]).T, history)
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
            paths=tuple(axis.knob.path for axis in self._axes),
            generations=len(history),
            is_finished=not algorithm.has_next(),
            baseline=baseline,
            pareto=tuple(sorted(set(points), key=lambda point: (point.mass, point.inputs))),
            _tried=found,
        )

    def _baseline(self) -> Point | None:
        setup = self._study.setup
        if structure_value(setup, "structure_vcg") is None:
            raise refusal(
                "the structure's mass or height cannot be worked out",
                "`rulecore eval DESIGN structure_vcg` says what is missing",
            )
        sized = size(setup)
        if sized.check.verdict == "fail" or sized.mass_after is None:
            return None
        vcg = structure_value(redesigned(setup, sized._tree), "structure_vcg") or 0.0
        inputs = tuple(setup.value_at(axis.knob.path) for axis in self._axes)
        return Point(mass=sized.mass_after, vcg=vcg, inputs=inputs)

    def sized(self, point: Point) -> Sized:
        """A point as a design, sized and checked again by the ordinary solver."""
        changes = tuple(zip((axis.knob.path for axis in self._axes), point.inputs, strict=True))
        return size(redesigned(self._study.setup, self._study.setup.design, changes))

    def snapped(self, candidates: Column) -> Column:
        """Onto the digits that an exported design will state, so that it is the very candidate."""
        columns = []
        for axis, values in zip(self._axes, candidates.T, strict=True):
            unit = axis.knob.field.unit
            columns.append(
                [unit.to_base(float(f"{v:.{_DIGITS}g}")) for v in unit.from_base(values).tolist()]
            )
        return np.array(columns).T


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
