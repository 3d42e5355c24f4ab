"""What shells and beams are made of, in SI units. Depths run inwards, from the outer face."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np

from rulecore.geometry.planar import Numbers

_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(3)


def plane_stress(along: float, across: float, poisson: float, shear: float) -> Numbers:
    compliance = [[1 / along, -poisson / along, 0], [-poisson / along, 1 / across, 0]]
    return np.linalg.inv(np.array([*compliance, [0, 0, 1 / shear]])).astype(float)


def rotated(stiffness: Numbers, angle: float) -> Numbers:
    """The same material, laid with its first axis at this angle."""
    c, s = math.cos(angle), math.sin(angle)
    strains = np.array(
        [[c * c, s * s, c * s], [s * s, c * c, -c * s], [-2 * c * s, 2 * c * s, c * c - s * s]]
    )
    turned: Numbers = strains.T @ stiffness @ strains
    return turned


@dataclass(frozen=True, eq=False)
class Layer:
    kind: Literal["metal", "wood", "fabric", "core"]
    thickness: float
    stiffness: Numbers  # in plane stress, in the lay-up's axes
    shear_modulus: float  # through the thickness
    angle: float = 0.0  # of the axes in which it is orthotropic

    @property
    def constants(self) -> tuple[float, float, float, float]:
        """E1, E2, nu12 and G12, in its own axes."""
        s = np.linalg.inv(rotated(self.stiffness, -self.angle)).tolist()
        return 1 / s[0][0], 1 / s[1][1], -s[0][1] / s[0][0], 1 / s[2][2]


@dataclass(frozen=True, eq=False)
class Layup:
    name: str
    layers: tuple[Layer, ...]
    mass_per_area: float

    @cached_property
    def thickness(self) -> float:
        return sum(layer.thickness for layer in self.layers)

    @cached_property
    def faces(self) -> Numbers:
        """The depths of the layers' faces, from the middle."""
        depths: Numbers = np.cumsum([0.0, *(layer.thickness for layer in self.layers)])
        return depths - self.thickness / 2

    @cached_property
    def matrices(self) -> Numbers:
        """A, B and D, about the middle."""
        stiffness = np.array([layer.stiffness for layer in self.layers])
        return np.array([np.tensordot(np.diff(self.faces**n) / n, stiffness, 1) for n in (1, 2, 3)])

    @cached_property
    def shear_flow(self) -> Numbers:
        """Shear stress for a unit shear force, by axis, layer and three depths in each layer."""
        a, b, d = (np.diag(matrix)[:2, None, None] for matrix in self.matrices)
        moduli = np.array([np.diag(layer.stiffness)[:2] for layer in self.layers]).T[..., None]
        outer, inner = self.faces[:-1, None] - b / a, self.faces[1:, None] - b / a
        depths = (outer + inner) / 2 + (inner - outer) / 2 * _POINTS
        whole = moduli * (outer**2 - inner**2) / 2
        before = np.cumsum(whole, axis=1) - whole
        flow: Numbers = (before + moduli * (outer**2 - depths**2) / 2) / (d - b**2 / a)
        return flow

    @cached_property
    def shear_stiffness(self) -> Numbers:
        """Along each axis, from the energy of the shear flow. A soft core so has its full say."""
        softness = np.array([layer.thickness / layer.shear_modulus for layer in self.layers])
        stiffness: Numbers = 1 / (self.shear_flow**2 @ _WEIGHTS / 2 @ softness)
        return stiffness

    def turned(self) -> Layup:
        """Laid at right angles."""
        quarter = math.pi / 2
        layers = (
            replace(each, stiffness=rotated(each.stiffness, quarter), angle=each.angle + quarter)
            for each in self.layers
        )
        return Layup(f"{self.name}, turned", tuple(layers), self.mass_per_area)


@dataclass(frozen=True)
class Wall:
    """A rectangle of a stiffener's section. Its `foot` is measured from the plating."""

    width: float
    height: float
    foot: float
    modulus: float
    shear_modulus: float
    aside: float = 0.0
    is_web: bool = True

    @property
    def area(self) -> float:
        return self.width * self.height

    @property
    def centre(self) -> float:
        return self.foot + self.height / 2

    @property
    def torsional_stiffness(self) -> float:
        thin, long = sorted((self.width, self.height))
        ratio = thin / long
        return self.shear_modulus * long * thin**3 * (1 / 3 - 0.21 * ratio * (1 - ratio**4 / 12))


@dataclass(frozen=True)
class Profile:
    """A stiffener without its plating."""

    name: str
    walls: tuple[Wall, ...]
    mass_per_length: float
    fibres: tuple[tuple[float, float], ...]  # the heights at which stress is read, with the modulus
    cell_stiffness: float = 0.0  # in torsion, of a top hat that the plating closes

    @cached_property
    def axial_stiffness(self) -> float:
        return sum(wall.modulus * wall.area for wall in self.walls)

    @cached_property
    def centroid(self) -> float:
        return sum(w.modulus * w.area * w.centre for w in self.walls) / self.axial_stiffness

    @property
    def bending_stiffness(self) -> float:
        return sum(
            w.modulus * w.area * (w.height**2 / 12 + (w.centre - self.centroid) ** 2)
            for w in self.walls
        )

    @property
    def sideways_stiffness(self) -> float:
        return sum(w.modulus * w.area * (w.width**2 / 12 + w.aside**2) for w in self.walls)

    @property
    def shear_stiffness(self) -> float:
        webs = sum(wall.shear_modulus * wall.area for wall in self.walls if wall.is_web)
        return webs * 5 / 6 if len(self.walls) == 1 else webs

    @property
    def torsional_stiffness(self) -> float:
        return self.cell_stiffness + sum(wall.torsional_stiffness for wall in self.walls)
