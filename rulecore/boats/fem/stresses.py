"""Stresses from displacements.

These elements know their strain best at their centres, while stress peaks at a support. So each
element's strain is carried out to its edges along the slope that its neighbours show.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.sparse import coo_array

from rulecore.boats.fem.sections import Layer
from rulecore.boats.fem.solver import Solved
from rulecore.formula.numerics import Index
from rulecore.geometry.planar import Numbers

_ALIGNED = 0.9  # the cosine between neighbours' axes, below which a fold parts them
_ABREAST = 1e-6  # m


@dataclass(frozen=True, eq=False)
class Stresses:
    """Of one load case, as magnitudes: von Mises in metal, else the greatest principal stress."""

    layers: Numbers  # by shell and layer; in a core, the shear through its thickness
    shells: Numbers  # the greatest of the layers that are no core
    cores: Numbers
    beams: Numbers  # along each beam
    plate_moments: Numbers  # by shell, edge and axis; positive stretches the inner face
    beam_moments: Numbers  # by beam and end, about the middle of the plating; likewise


class Recovery:
    def __init__(self, solved: Solved) -> None:
        self._solved, self._model = solved, solved.model

    def of(self, case: str) -> Stresses:
        model, moved = self._model, self._solved.cases[case].displacements
        at_edges = self._shell_slopes.carried(self.at_centres(case))
        layers = np.zeros((len(model.shells), max(len(p.layup.layers) for p in model.plates)))
        is_core = np.zeros(layers.shape, bool)
        moments = np.zeros((len(model.shells), 4, 2))
        for layup in dict.fromkeys(plate.layup for plate in model.plates):
            rows = np.array([plate.layup is layup for plate in model.plates])[model.plate_of]
            strain, curvature, shear = np.split(at_edges[rows], [3, 6], axis=-1)
            a, b, d = layup.matrices
            # About the neutral plane, where an in-plane force has no moment.
            bending = strain @ b + curvature @ d - (strain @ a + curvature @ b) * _neutral(a, b)
            moments[rows] = bending[..., :2]
            for at, layer in enumerate(layup.layers):
                if layer.kind == "core":
                    flow = layup.shear_flow[:, at].max(axis=1)
                    stress = np.linalg.norm(shear * flow, axis=-1)
                else:
                    faces = (strain + depth * curvature for depth in layup.faces[at : at + 2])
                    stress = np.maximum(*(_equivalent(layer, face) for face in faces))
                layers[rows, at], is_core[rows, at] = stress.max(axis=1), layer.kind == "core"
        beams, beam_moments = self._of_beams(moved)
        skins, cores = (layers * ~is_core).max(axis=1), (layers * is_core).max(axis=1)
        return Stresses(layers, skins, cores, beams, moments, beam_moments)

    def at_centres(self, case: str) -> Numbers:
        """Of each shell, in its own axes: three strains, three curvatures and two shear forces."""
        model, elements = self._model, self._solved.shells
        own = elements.movements(self._solved.cases[case].displacements)
        own[model.is_triangle, 3] = own[model.is_triangle, 2]
        x, y = model.corners[..., 0], model.corners[..., 1]
        by_x, by_y = (
            np.einsum("ec,ecf->fe", np.roll(c, -1, 1) - np.roll(c, 1, 1), own) / (2 * model.areas)
            for c in (y, -x)
        )
        # The first moment of an element's nodal forces is the integral of its shear force.
        across = np.einsum("eij,ej->ei", elements.own[:, 2::6], own.reshape(len(own), 24))
        shears = [(across * c).sum(axis=1) / model.areas for c in (x, y)]
        strains = [by_x[0], by_y[1], by_y[0] + by_x[1]]
        return np.column_stack([*strains, by_x[4], -by_y[3], by_y[4] - by_x[3], *shears])

    def _of_beams(self, moved: Numbers) -> tuple[Numbers, Numbers]:
        model = self._model
        stresses, moments = np.zeros(len(model.beams)), np.zeros((len(model.beams), 2))
        if not len(model.beams):
            return stresses, moments
        change = np.diff(self._solved.beams.movements(moved), axis=1)[:, 0]
        at_ends = self._beam_slopes.carried(change[:, [0, 4]] / model.lengths[:, None])
        for number, bar in enumerate(model.bars):
            rows, profile = model.bar_of == number, bar.profile
            strain, curvature = at_ends[rows, :, 0], at_ends[rows, :, 1]
            fibres = [e * (strain + (z - profile.centroid) * curvature) for z, e in profile.fibres]
            stresses[rows] = np.abs(fibres).max(axis=(0, 2))
            lever = profile.centroid + bar.plating / 2
            axial = profile.axial_stiffness * strain
            moments[rows] = profile.bending_stiffness * curvature + axial * lever
        return stresses, moments

    @cached_property
    def _shell_slopes(self) -> _Slopes:
        model = self._model
        corners = model.nodes[model.shells]
        edges = (corners + np.roll(corners, -1, axis=1)) / 2
        edges[model.is_triangle, 2] = model.centres[model.is_triangle]
        return _Slopes(model.shells, model.plate_of, model.centres, model.axes, 2, edges)

    @cached_property
    def _beam_slopes(self) -> _Slopes:
        model = self._model
        ends = model.nodes[model.beams]
        return _Slopes(model.beams, model.bar_of, ends.mean(axis=1), model.beam_axes, 1, ends)


class _Slopes:
    """Least-squares gradients, from the neighbours in the same member and on the same side."""

    def __init__(
        self, nodes: Index, members: Index, centres: Numbers, axes: Numbers, ways: int, to: Numbers
    ) -> None:
        rows = np.repeat(np.arange(len(nodes)), nodes.shape[1])
        touching = coo_array((np.ones(nodes.size), (rows, nodes.ravel()))).tocsr()
        one, other = (touching @ touching.T).tocoo().coords
        is_alike = (one != other) & (members[one] == members[other])
        is_alike &= centres[one, 1] * centres[other, 1] > -1e-12
        # A beam's strains are the same whichever way it runs.
        cosines = (axes[one] * axes[other]).sum(axis=2)
        is_alike &= (cosines.min(axis=1) if ways == 2 else cosines[:, 2]) > _ALIGNED
        steps = np.einsum("pij,pj->pi", axes[one, :ways], centres[other] - centres[one])
        # Where a stiffener zigzags over the mesh, a neighbour may lie abreast and show no slope.
        is_alike &= np.linalg.norm(steps, axis=1) > _ABREAST
        self._one, self._other, steps = one[is_alike], other[is_alike], steps[is_alike]
        self._weights = steps / (steps**2).sum(axis=1, keepdims=True)
        spread = np.zeros((len(nodes), ways, ways))
        np.add.at(spread, self._one, self._weights[:, :, None] * steps[:, None])
        reach = (to - centres[:, None]) @ axes[:, :ways].transpose(0, 2, 1)
        self._reach = reach @ np.linalg.pinv(spread, rcond=0.05, hermitian=True)

    def carried(self, values: Numbers) -> Numbers:
        sums = np.zeros((len(values), self._weights.shape[1], values.shape[1]))
        rises = values[self._other] - values[self._one]
        np.add.at(sums, self._one, self._weights[:, :, None] * rises[:, None])
        carried: Numbers = values[:, None] + self._reach @ sums
        return carried


def _neutral(a: Numbers, b: Numbers) -> Numbers:
    return np.diag(b) / np.diag(a)


def _equivalent(layer: Layer, strains: Numbers) -> Numbers:
    along, across, shear = np.moveaxis(strains @ layer.stiffness, -1, 0)
    mean, radius = (along + across) / 2, np.hypot((along - across) / 2, shear)
    stress: Numbers = (
        np.sqrt(mean**2 + 3 * radius**2) if layer.kind == "metal" else np.abs(mean) + radius
    )
    return stress
