"""A mesh of shells and beams, and its load cases. Each node has three shifts and three turns."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from rulecore.boats.fem.sections import Layup, Profile
from rulecore.formula.numerics import Index, Mask
from rulecore.geometry.planar import Numbers

_GAUSS, _GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(3)
_XI, _ETA = np.array([-1, 1, 1, -1]), np.array([-1, -1, 1, 1])
_ALONG = 1 + np.repeat(_GAUSS, 3)[:, None] * _XI
_ACROSS = 1 + np.tile(_GAUSS, 3)[:, None] * _ETA
SHARES = _ALONG * _ACROSS / 4  # of each corner, at nine points of a shell


def unit(vectors: Numbers) -> Numbers:
    lengths = np.linalg.norm(vectors, axis=-1, keepdims=True)
    scaled: Numbers = vectors / np.maximum(lengths, 1e-300)
    return scaled


@dataclass(frozen=True, eq=False)
class Plate:
    """The shells of one panel."""

    member: str
    layup: Layup
    lift: float = 0.0  # from the nodes inwards to the middle of the thickness
    direction: tuple[float, float, float] = (1, 0, 0)  # of the lay-up's first axis


@dataclass(frozen=True, eq=False)
class Bar:
    """The beams of one stiffener."""

    member: str
    profile: Profile
    lift: float = 0.0  # from the nodes to its foot
    plating: float = 0.0  # the thickness of that on which it stands


@dataclass(frozen=True, eq=False)
class Model:
    nodes: Numbers
    shells: Index  # four nodes, anticlockwise from inside; a triangle repeats its last
    plate_of: Index
    plates: Sequence[Plate]
    beams: Index = field(default_factory=lambda: np.zeros((0, 2), np.intp))
    bar_of: Index = field(default_factory=lambda: np.zeros(0, np.intp))
    bars: Sequence[Bar] = ()
    webs: Numbers = field(default_factory=lambda: np.zeros((0, 3)))  # the way each beam stands

    @cached_property
    def is_triangle(self) -> Mask:
        same: Mask = self.shells[:, 2] == self.shells[:, 3]
        return same

    @cached_property
    def points(self) -> Numbers:
        """Nine of each shell, at which loads are summed."""
        points: Numbers = SHARES @ self.nodes[self.shells]
        return points

    @cached_property
    def patches(self) -> Numbers:
        """The area that each of those stands for, as a vector that points inwards."""
        corners = self.nodes[self.shells]
        weights = np.outer(_GAUSS_WEIGHTS, _GAUSS_WEIGHTS).reshape(9, 1)
        spans = np.cross(_XI * _ACROSS / 4 @ corners, _ETA * _ALONG / 4 @ corners)
        patches: Numbers = spans * weights
        return patches

    @cached_property
    def areas(self) -> Numbers:
        areas: Numbers = np.linalg.norm(self.patches.sum(axis=1), axis=1)
        return areas

    @cached_property
    def centres(self) -> Numbers:
        corners = self.nodes[self.shells]
        centres: Numbers = corners.mean(axis=1)
        centres[self.is_triangle] = corners[self.is_triangle, :3].mean(axis=1)
        return centres

    @cached_property
    def axes(self) -> Numbers:
        """Of each shell, as rows: its lay-up's two, and the inward normal."""
        normals = unit(self.patches.sum(axis=1))
        wanted = np.array([plate.direction for plate in self.plates], float)[self.plate_of]
        # Shell that faces straight ahead has no fore-and-aft direction.
        wanted[np.abs((wanted * normals).sum(1)) > 0.999] = (0, 1, 0)
        second = unit(np.cross(normals, wanted))
        return np.stack([np.cross(second, normals), second, normals], axis=1)

    @cached_property
    def corners(self) -> Numbers:
        """Of each shell, in its own axes and from its centre. The third figure is its warp."""
        return (self.nodes[self.shells] - self.centres[:, None]) @ self.axes.transpose(0, 2, 1)

    @cached_property
    def lengths(self) -> Numbers:
        lengths: Numbers = np.linalg.norm(np.diff(self.nodes[self.beams], axis=1)[:, 0], axis=1)
        return lengths

    @cached_property
    def beam_axes(self) -> Numbers:
        """As rows: along, sideways, and up the web."""
        along = unit(np.diff(self.nodes[self.beams], axis=1)[:, 0])
        sideways = unit(np.cross(self.webs, along))
        return np.stack([along, sideways, np.cross(along, sideways)], axis=1)

    @property
    def size(self) -> int:
        return len(self.shells) + len(self.beams)

    def on_nodes(self, at_points: Numbers) -> Numbers:
        """What acts at the nine points of each shell, shared among the nodes."""
        total = np.zeros((len(self.nodes), at_points.shape[-1]))
        np.add.at(total, self.shells, SHARES.T @ at_points)
        return total

    def pressed(self, pressures: Numbers) -> Numbers:
        """The nodal forces of an outside pressure on each shell, or at each of its points."""
        return self.on_nodes(self.patches * pressures.reshape(len(self.shells), -1, 1))

    def shells_of(self, members: Sequence[str]) -> Mask:
        return np.array([plate.member in members for plate in self.plates])[self.plate_of]

    def without(self, shells: Mask) -> tuple[Model, Index]:
        """The rest, and the old number of each node that it still needs."""
        kept = np.union1d(self.shells[~shells], self.beams).astype(np.intp)
        rest = replace(
            self,
            nodes=self.nodes[kept],
            shells=np.searchsorted(kept, self.shells[~shells]),
            plate_of=self.plate_of[~shells],
            beams=np.searchsorted(kept, self.beams),
        )
        return rest, kept


@dataclass(frozen=True, eq=False)
class Loading:
    """Load cases that share their supports."""

    forces: dict[str, Numbers]  # by case: x, y and z at each node
    held: NDArray[np.bool_]  # by node and freedom
    is_afloat: bool = False  # the supports only stop it drifting, and must carry nothing


def digest(model: Model, loadings: Sequence[Loading]) -> str:
    """Of the mesh, its stiffness, supports and loads, rounded to hide the arithmetic's noise."""
    parts = [model.nodes, model.shells, model.plate_of, model.beams, model.bar_of, model.webs]
    for plate in model.plates:
        parts += [*plate.layup.matrices, plate.layup.shear_stiffness]
        parts.append(np.array([plate.lift, *plate.direction]))
    for bar in model.bars:
        walls = [(w.width, w.height, w.foot + bar.lift, w.aside) for w in bar.profile.walls]
        stiffness = [bar.profile.axial_stiffness, bar.profile.shear_stiffness]
        parts += [np.array(walls), np.array(stiffness)]
    for loading in loadings:
        parts += [loading.held.astype(np.intp), *loading.forces.values()]
    content = hashlib.sha256()
    for part in parts:
        scale = float(np.abs(part).max(initial=0)) or 1.0
        content.update(f"{scale:.5e}".encode())
        content.update(np.round(part / scale * 1e6).astype("<i8").tobytes())
    return f"sha256:{content.hexdigest()}"
