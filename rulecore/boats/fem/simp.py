"""Where material does most for stiffness: SIMP, with a density filter and pyMOTO's MMA."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import pymoto
from scipy.sparse import coo_array, diags_array
from scipy.spatial import KDTree

from rulecore.boats.fem.model import Loading, Model
from rulecore.boats.fem.solver import elements_of, solve_loading
from rulecore.formula.numerics import Index, Mask
from rulecore.geometry.planar import Numbers

PENALTY = 3
_MOVE = 0.2
_SETTLED = 1e-4  # the change of compliance in a step, as a share of it


@dataclass(frozen=True, eq=False)
class Step:
    number: int
    densities: Numbers  # of each shell
    compliance: float  # the work of the loads, summed over the cases
    volume: float  # as a share of the shells that may change
    is_settled: bool


class Simp:
    """A shell keeps `floor` of its stiffness at no density. The loads never change."""

    def __init__(
        self,
        model: Model,
        loading: Loading,
        radius: float,
        floor: float,
        is_kept: Mask | None = None,
        twin_of: Index | None = None,
    ) -> None:
        self._model, self._loading, self._floor = model, loading, floor
        self._shells, beams = elements_of(model)
        self._of_beams = beams.matrix(6 * len(model.nodes))
        every = np.arange(len(model.shells))
        self._free = every if is_kept is None else every[~is_kept]
        pairs = every if twin_of is None else np.minimum(every, twin_of)
        _, variables = np.unique(pairs[self._free], return_inverse=True)
        self.size = int(variables.max()) + 1
        tree = KDTree(model.centres[self._free])
        near = tree.sparse_distance_matrix(tree, radius, output_type="ndarray")
        weights = (radius - near["v"]) * model.areas[self._free][near["j"]]
        blur = coo_array((weights, (near["i"], variables[near["j"]]))).tocsr()
        self._blur = diags_array(1 / blur.sum(axis=1)) @ blur
        thickness = np.array([plate.layup.thickness for plate in model.plates])[model.plate_of]
        volumes = (model.areas * thickness)[self._free]
        self._volumes: Numbers = volumes / volumes.sum() @ self._blur

    def densities(self, variables: Numbers) -> Numbers:
        densities = np.ones(len(self._model.shells))
        densities[self._free] = self._blur @ variables
        return densities

    def compliance(self, variables: Numbers) -> tuple[float, Numbers]:
        """And its derivative by each variable."""
        densities, span = self.densities(variables), 1 - self._floor
        factors = self._floor + span * densities**PENALTY
        matrix = self._shells.matrix(self._of_beams.shape[0], factors) + self._of_beams
        work, energies = 0.0, np.zeros(len(densities))
        for case, solution in solve_loading(self._model, matrix, self._loading).items():
            work += float((self._loading.forces[case] * solution.displacements[:, :3]).sum())
            own = self._shells.movements(solution.displacements).reshape(-1, 24, 1)
            energies += (own * (self._shells.own @ own)).sum(axis=(1, 2))
        slopes = -PENALTY * span * densities ** (PENALTY - 1) * energies
        return work, slopes[self._free] @ self._blur

    def steps(self, volume: float, most: int) -> Iterator[Step]:
        variables = np.full(self.size, volume)
        responses = [pymoto.Signal(state=0.0), pymoto.Signal(state=0.0)]
        optimiser = pymoto.MMA(
            pymoto.Signal(state=variables), responses, pymoto.Network(), move=_MOVE, verbosity=0
        )
        history: list[float] = []
        for number in range(most + 1):
            work, slopes = self.compliance(variables)
            history.append(work)
            share = float(self._volumes @ variables)
            is_settled = number > 5 and np.ptp(history[-4:]) < 3 * _SETTLED * work
            yield Step(number, self.densities(variables), work, share, bool(is_settled))
            if is_settled or number == most:
                return
            # MMA wants responses of some tens.
            values = np.array([100 * work / history[0], 10 * (share / volume - 1)])
            gradients = np.array([100 * slopes / history[0], 10 * self._volumes / volume])
            variables = optimiser.step(variables, values, gradients)[0]


def best_of(steps: Sequence[Step], volume: float) -> Step:
    """The stiffest that keeps to the volume. The first always does."""
    return min((s for s in steps if s.volume <= 1.001 * volume), key=lambda s: s.compliance)
