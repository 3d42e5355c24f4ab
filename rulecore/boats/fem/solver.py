"""Linear statics. A mechanism, or loads that do not balance, is an error and never a number."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.sparse import diags_array
from scipy.sparse.linalg import splu

from rulecore import limits
from rulecore.boats.fem.model import Loading, Model
from rulecore.boats.fem.quality import place_text, require_sound
from rulecore.boats.fem.stiffness import Elements, beam_elements, shell_elements
from rulecore.errors import refusal
from rulecore.geometry.planar import Numbers

_LEAST_STIFFNESS = 1e-14  # of the softest way to move, with the matrix scaled to a unit diagonal
_MOST_RESIDUAL = 1e-5  # as a share of all the loads


@dataclass(frozen=True, eq=False)
class Solution:
    displacements: Numbers  # by node and freedom
    reactions: Numbers
    residual: float  # afloat: the greatest reaction; else, what reactions and loads leave over
    is_afloat: bool


@dataclass(frozen=True, eq=False)
class Solved:
    model: Model
    shells: Elements
    beams: Elements
    cases: dict[str, Solution]

    def movement(self, case: str) -> Numbers:
        """Of each node. Afloat, it is without the drift that the choice of supports gives."""
        shifts = self.cases[case].displacements[:, :3]
        if not self.cases[case].is_afloat:
            return shifts
        arms = self.model.nodes - self.model.nodes.mean(axis=0)
        spread = arms.T @ arms
        turn = np.linalg.solve(np.trace(spread) * np.eye(3) - spread, resultant(arms, shifts)[3:])
        strained: Numbers = shifts - shifts.mean(axis=0) - np.cross(turn, arms)
        return strained


def solve(model: Model, loadings: Sequence[Loading]) -> Solved:
    shells, beams = elements_of(model)
    size = 6 * len(model.nodes)
    matrix = shells.matrix(size) + beams.matrix(size)
    cases: dict[str, Solution] = {}
    for loading in loadings:
        cases |= solve_loading(model, matrix, loading)
    return Solved(model, shells, beams, cases)


def elements_of(model: Model) -> tuple[Elements, Elements]:
    if model.size > limits.SOLVED_ELEMENTS:
        raise refusal(
            f"{model.size} elements are over the limit of {limits.SOLVED_ELEMENTS}",
            "give a larger `--size`, or write the model as .inp or .bdf for another solver",
        )
    require_sound(model)
    return shell_elements(model), beam_elements(model)


def solve_loading(model: Model, matrix: Any, loading: Loading) -> dict[str, Solution]:
    free = np.flatnonzero(~loading.held.ravel())
    factors, scale = _factorised(model, matrix[free][:, free], free)
    solutions = {}
    for case, forces in loading.forces.items():
        loads = np.pad(forces, ((0, 0), (0, 3))).ravel()
        moved = np.zeros(len(loads))
        for _ in range(2):  # the second pass mends the rounding of the first
            moved[free] += scale * factors.solve(scale * (loads - matrix @ moved)[free])
        reactions = (matrix @ moved - loads).reshape(-1, 6) * loading.held
        residual = _residual(model, case, forces, reactions, loading.is_afloat)
        solutions[case] = Solution(moved.reshape(-1, 6), reactions, residual, loading.is_afloat)
    return solutions


def resultant(points: Numbers, forces: Numbers) -> Numbers:
    """Three forces, and three moments about the origin."""
    return np.concatenate([forces.sum(axis=0), np.cross(points, forces).sum(axis=0)])


def _factorised(model: Model, matrix: Any, free: Any) -> tuple[Any, Numbers]:
    scale = 1 / np.sqrt(matrix.diagonal())
    scaled = (diags_array(scale) @ matrix @ diags_array(scale)).tocsc()
    hint = "look for a part that hangs on one edge or one point"
    try:
        factors = splu(
            scaled, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True}
        )
    except RuntimeError:
        raise refusal("the model is a mechanism", hint) from None
    # Inverse iteration finds the softest way to move, even one that no load case stirs.
    shape = np.random.default_rng(0).normal(size=len(scale))
    for _ in range(2):
        shape = factors.solve(shape / np.linalg.norm(shape))
    if not np.linalg.norm(shape) < 1 / _LEAST_STIFFNESS:
        where = place_text(model.nodes[free[np.abs(shape).argmax()] // 6])
        raise refusal(f"the model is a mechanism: nothing holds it at {where}", hint)
    return factors, scale


def _residual(
    model: Model, case: str, forces: Numbers, reactions: Numbers, is_afloat: bool
) -> float:
    allowed = _MOST_RESIDUAL * float(np.linalg.norm(forces, axis=1).sum())
    left = resultant(model.nodes - model.nodes.mean(axis=0), forces + reactions[:, :3])
    left[3:] = (left[3:] + reactions[:, 3:].sum(axis=0)) / np.ptp(model.nodes, axis=0).max()
    if not (residual := float(np.abs(left).max())) <= allowed:
        raise refusal(f"the solution of `{case}` is not in equilibrium, by {residual:.3g} N")
    if is_afloat and not (residual := float(np.abs(reactions).max())) <= allowed:
        raise refusal(f"the loads of `{case}` do not balance: a support carries {residual:.3g} N")
    return residual
