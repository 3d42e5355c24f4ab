"""The hull floating freely under its weight, the sea's pressure and a rig."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.optimize import brentq, root

from rulecore.boats.fem.fastening import fastened, like_a_rigid_body
from rulecore.boats.fem.hull_mesh import HullMesh
from rulecore.boats.fem.quality import edges_of, place_text
from rulecore.boats.fem.solver import resultant
from rulecore.boats.fem.weights import Rig, Weights
from rulecore.errors import RulecoreError, refusal
from rulecore.geometry.hydrostatics import SEA_WATER
from rulecore.geometry.planar import Numbers

GRAVITY = 9.81
_HEELS = np.radians(np.arange(0, 61, 5)).tolist()
_MOST_TRIM = math.radians(15)
_MOST_SURGE = 0.15  # of the weight
_MOST_RIG_FORCE = 0.01  # its sum, as a share of its greatest


@dataclass(frozen=True)
class Wave:
    length: float  # that of the waterline, so that it has a crest or a trough amidships
    rise: float  # amidships, above its mean level
    is_triangle: bool = False

    def at(self, from_amidships: Numbers) -> Numbers:
        height: Numbers = np.cos(2 * np.pi * from_amidships / self.length)
        return self.rise * (np.arcsin(height) * 2 / np.pi if self.is_triangle else height)


@dataclass(frozen=True, eq=False)
class Balance:
    draught: float  # amidships, to the wave's mean level
    trim: float  # positive with the bow up
    heel: float
    surge: float  # the level force that the wave leaves to inertia, as a share of the weight
    water: Numbers  # nodal forces
    weight: Numbers
    others: Numbers  # of the rig and of inertia

    @property
    def forces(self) -> Numbers:
        return self.water + self.weight + self.others


class Floating:
    def __init__(self, mesh: HullMesh, weights: Weights, draught: float) -> None:
        self._mesh, self._model, self._draught = mesh, mesh.model, draught
        self._places = np.vstack([mesh.model.nodes, weights.items[:, :3]])
        self._masses = np.append(weights.on_nodes, weights.items[:, 3])
        self._centre = self._masses @ self._places / self._masses.sum()
        self._weight = float(self._masses.sum()) * GRAVITY
        self._points = mesh.model.points[mesh.is_outside].reshape(-1, 3)
        patches = mesh.model.patches[mesh.is_outside].reshape(-1, 3)
        self._levers = np.hstack([patches, np.cross(self._points - self._centre, patches)])

    def displaced(self, length: float) -> float:
        """The mass of water, at the design's draught."""
        pressures = _pressures(self._points, Wave(length, 0), (self._draught, 0, 0))
        return float(pressures @ self._levers[:, 2]) / GRAVITY

    def balance(self, case: str, wave: Wave, rig: Rig | None = None) -> Balance:
        pull = resultant(rig.points - self._centre, rig.forces) if rig else np.zeros(6)
        if rig and np.abs(pull[:3]).max() > _MOST_RIG_FORCE * np.abs(rig.forces).max():
            raise _unbalanced(case, f"the rig's forces add up to {np.linalg.norm(pull[:3]):.0f} N")
        heel = self._heel(case, wave, pull) if rig else 0.0
        attitude = self._settled(case, wave, pull, heel)
        self._require_dry_edges(case, wave, attitude)
        pressures = _pressures(self._model.points, wave, attitude) * self._mesh.is_outside[:, None]
        up = _earth(attitude)[2]
        left = self._left_over(wave, pull, attitude)
        if (surge := float(np.linalg.norm(left[:3])) / self._weight) > _MOST_SURGE:
            raise _unbalanced(
                case, f"the wave pushes the hull along with {surge:.0%} of its weight"
            )
        inertia = like_a_rigid_body(self._places, self._masses, self._centre, -left[:3], -left[3:])
        others = self._on_nodes(inertia)
        if rig:
            others += fastened(self._model, rig.points, rig.forces)
        weight = self._on_nodes(-GRAVITY * self._masses[:, None] * up)
        return Balance(*attitude, surge, self._model.pressed(pressures), weight, others)

    def _on_nodes(self, forces: Numbers) -> Numbers:
        count = len(self._model.nodes)
        return forces[:count] + fastened(self._model, self._places[count:], forces[count:])

    def _left_over(self, wave: Wave, pull: Numbers, attitude: tuple[float, ...]) -> Numbers:
        left: Numbers = _pressures(self._points, wave, attitude) @ self._levers + pull
        left[:3] -= self._weight * _earth(attitude)[2]
        return left

    def _settled(
        self, case: str, wave: Wave, pull: Numbers, heel: float
    ) -> tuple[float, float, float]:
        def lack(guess: Numbers) -> list[float]:
            attitude = (guess[0], guess[1] - 1, heel)
            left, (_, across, up) = self._left_over(wave, pull, attitude), _earth(attitude)
            return [left[:3] @ up / self._weight, left[3:] @ across / self._weight / wave.length]

        # The trim counts from 1, as the search takes its first steps in proportion.
        found = root(lack, [self._draught, 1.0], options={"factor": 0.1, "xtol": 1e-12})
        draught, trim = float(found.x[0]), float(found.x[1]) - 1
        if np.abs(found.fun).max() > 1e-7 or abs(trim) > _MOST_TRIM:
            raise _unbalanced(case, "no draught and trim were found at which the hull floats")
        return draught, trim, heel

    def _heel(self, case: str, wave: Wave, pull: Numbers) -> float:
        def heeling(heel: float) -> float:
            attitude = self._settled(case, wave, pull, heel)
            return float(self._left_over(wave, pull, attitude)[3:] @ _earth(attitude)[0])

        for low, high in pairwise(_HEELS):
            if heeling(high) <= 0 < heeling(low):
                return float(brentq(heeling, low, high, xtol=1e-9))
        raise _unbalanced(case, "at no heel up to 60 deg does the hull right the rig's moment")

    def _require_dry_edges(self, case: str, wave: Wave, attitude: tuple[float, ...]) -> None:
        outside = edges_of(self._model.shells[self._mesh.is_outside])
        edges, counts = np.unique(outside, axis=0, return_counts=True)
        rim = self._model.nodes[edges[(counts == 1) & (edges[:, 0] != edges[:, 1])].ravel()]
        if (pressures := _pressures(rim, wave, attitude)).any():
            where = place_text(rim[pressures.argmax()])
            raise _unbalanced(case, f"the sea comes in over an open edge, at {where}")


def _earth(attitude: tuple[float, ...]) -> Numbers:
    """Ahead, across and up, in the hull's axes."""
    _, trim, heel = attitude
    across = np.array([0, math.cos(heel), -math.sin(heel)])
    up = np.array([math.tan(trim), math.sin(heel), math.cos(heel)]) * math.cos(trim)
    return np.array([np.cross(across, up), across, up])


def _pressures(points: Numbers, wave: Wave, attitude: tuple[float, ...]) -> Numbers:
    ahead, _, up = _earth(attitude)
    places = points - (wave.length / 2, 0, 0)
    depths = attitude[0] + wave.at(places @ ahead) - places @ up
    pressures: Numbers = SEA_WATER * GRAVITY * np.maximum(depths, 0)
    return pressures


def _unbalanced(case: str, why: str) -> RulecoreError:
    return refusal(f"the loads of `{case}` do not balance: {why}")
