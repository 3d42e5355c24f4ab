"""pyfe3d's elements, each tied to its nodes by rigid arms.

The arms carry a shell to the middle of its thickness and flatten its warp, and carry a beam to its
centroid. So moving the model as a whole strains nothing.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pyfe3d
from pyfe3d.beamprop import BeamProp
from pyfe3d.shellprop import ShellProp
from scipy.sparse import coo_array

from rulecore.boats.fem.model import Model
from rulecore.boats.fem.sections import Layup, Profile
from rulecore.formula.numerics import Index
from rulecore.geometry.planar import Numbers

# A hundredth of the shear stiffness resists turning about the normal. With Nastran's usual 100,
# the facets of a curved sandwich would hinge on each other.
_DRILLING = 1e4
_TERMS = {"11": (0, 0), "12": (0, 1), "16": (0, 2), "22": (1, 1), "26": (1, 2), "66": (2, 2)}


@dataclass(frozen=True, eq=False)
class Elements:
    nodes: Index
    links: Numbers  # by element and node: from the node's freedoms to the element's own
    own: Numbers  # the stiffness of each, in its own axes

    @cached_property
    def freedoms(self) -> Index:
        return (6 * self.nodes[..., None] + np.arange(6)).reshape(self.own.shape[:2])

    @cached_property
    def at_nodes(self) -> Numbers:
        count, size = self.own.shape[:2]
        turn = np.zeros((count, size, size))
        for corner in range(size // 6):
            block = slice(6 * corner, 6 * corner + 6)
            turn[:, block, block] = self.links[:, corner]
        return turn.transpose(0, 2, 1) @ self.own @ turn

    def matrix(self, size: int, factors: Numbers | None = None) -> Any:
        values = self.at_nodes if factors is None else self.at_nodes * factors[:, None, None]
        freedoms = self.freedoms.astype(np.int32)
        rows = np.broadcast_to(freedoms[:, :, None], values.shape).ravel()
        columns = np.broadcast_to(freedoms[:, None, :], values.shape).ravel()
        return coo_array((values.ravel(), (rows, columns)), shape=(size, size)).tocsc()

    def movements(self, displacements: Numbers) -> Numbers:
        """By element, node and freedom, in the element's own axes."""
        return (self.links @ displacements[self.nodes][..., None])[..., 0]


def shell_elements(model: Model) -> Elements:
    flat = model.corners * (1, 1, 0)
    properties = {plate.layup: _shell_property(plate.layup) for plate in model.plates}
    quad = _numbered(pyfe3d.Quad4(pyfe3d.Quad4Probe()), 4)
    triangle = _numbered(pyfe3d.Tria3DSG(pyfe3d.Tria3DSGProbe()), 3)
    for element in (quad, triangle):
        # The plain membrane, whose edges stay straight, conforms with beams and triangles.
        element.drilling_model, element.K6ROT = 1, _DRILLING
    own = np.zeros((len(flat), 24, 24))
    for at, (plate, is_triangle) in enumerate(zip(model.plate_of, model.is_triangle, strict=True)):
        element, size = (triangle, 18) if is_triangle else (quad, 24)
        element.update_rotation_matrix(flat[at].ravel(), 1.0, 0.0, 0.0)
        element.update_probe_xe(flat[at].ravel())
        own[at, :size, :size] = _matrix(element, properties[model.plates[plate].layup], size)
    lifts = np.array([plate.lift for plate in model.plates])[model.plate_of]
    return Elements(model.shells, _links(model.axes, lifts[:, None] - model.corners[..., 2]), own)


def beam_elements(model: Model) -> Elements:
    properties = [_beam_property(bar.profile) for bar in model.bars]
    beam = _numbered(pyfe3d.BeamLR(pyfe3d.BeamLRProbe()), 2)
    own = np.zeros((len(model.beams), 12, 12))
    for at, (bar, length) in enumerate(zip(model.bar_of, model.lengths, strict=True)):
        ends = np.array([0, 0, 0, length, 0, 0])
        beam.update_rotation_matrix(0.0, 1.0, 0.0, ends)
        beam.update_probe_xe(ends)
        own[at] = _matrix(beam, properties[bar], 12)
    arms = np.array([bar.lift + bar.profile.centroid for bar in model.bars])[model.bar_of]
    return Elements(model.beams, _links(model.beam_axes, np.column_stack([arms, arms])), own)


def _numbered(element: Any, corners: int) -> Any:
    for corner in range(corners):
        setattr(element, f"c{corner + 1}", 6 * corner)
    return element


def _matrix(element: Any, section: Any, size: int) -> Numbers:
    rows, columns = np.zeros((2, size * size), pyfe3d.INT)
    values = np.zeros(size * size)
    element.update_KC0(rows, columns, values, section)
    return np.bincount(rows * size + columns, values, size * size).reshape(size, size).astype(float)


def _links(axes: Numbers, arms: Numbers) -> Numbers:
    """Each arm lies along its element's third axis."""
    links = np.zeros((*arms.shape, 6, 6))
    links[..., :3, :3] = links[..., 3:, 3:] = axes[:, None]
    links[..., 0, 3:] = arms[..., None] * axes[:, None, 1]
    links[..., 1, 3:] = -arms[..., None] * axes[:, None, 0]
    return links


def _shell_property(layup: Layup) -> Any:
    section = ShellProp()
    for letter, matrix in zip("ABD", layup.matrices, strict=True):
        for term, place in _TERMS.items():
            setattr(section, letter + term, matrix[place])
    section.A55, section.A44 = layup.shear_stiffness
    # pyfe3d reads the thickness only to integrate shear otherwise in elements smaller than it, and
    # that rule locks a sandwich. With none, every element is integrated alike.
    section.h = 1e-9
    return section


def _beam_property(profile: Profile) -> Any:
    section = BeamProp()
    section.E, section.A = 1.0, profile.axial_stiffness
    section.Iyy, section.Izz = profile.bending_stiffness, profile.sideways_stiffness
    section.G = profile.shear_stiffness / profile.axial_stiffness
    section.GJ = profile.torsional_stiffness
    return section
