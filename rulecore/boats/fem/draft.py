"""One side of a hull's mesh, while it is being laid."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from rulecore.boats.fem.model import unit
from rulecore.boats.fem.quality import corner_sines
from rulecore.formula.numerics import Index
from rulecore.geometry.arrangement import NEAR
from rulecore.geometry.planar import Numbers

_LEAST_SINE = 0.3  # of a quadrilateral's angles
_MOST_TWIST = 0.03  # its warp over its shorter diagonal


class Draft:
    def __init__(self) -> None:
        self.nodes = np.zeros((0, 3))
        self.shells: list[tuple[int, int, int, int]] = []
        self.panels: list[str] = []  # of each shell

    def add_nodes(self, points: Numbers) -> Index:
        points = np.where((np.abs(points) < NEAR) & np.array([False, True, False]), 0, points)
        self.nodes = np.vstack([self.nodes, points])
        return np.arange(len(self.nodes) - len(points), len(self.nodes))

    def add_shell(self, corners: Sequence[int], panel: str) -> None:
        """A poor quadrilateral becomes two triangles."""
        corners = list(dict.fromkeys(corners))
        if len(corners) == 4 and not self.is_fair(corners):
            points = self.nodes[corners]
            sines = corner_sines(points[None])[0]
            diagonals = np.linalg.norm(points[:2] - points[2:], axis=1)
            start = int(sines.argmin() if sines.min() <= 0 else diagonals.argmin())
            for first in (start, start + 2):
                self.add_shell([corners[(first + step) % 4] for step in range(3)], panel)
        elif len(corners) > 2:
            self.shells.append((corners[0], corners[1], corners[2], corners[-1]))
            self.panels.append(panel)

    def is_fair(self, corners: Sequence[int]) -> bool:
        points = self.nodes[list(corners)]
        diagonals = points[2:] - points[:2]
        warp = abs(float(unit(np.cross(*diagonals)) @ (points[1] - points[0])))
        is_flat = warp < _MOST_TWIST * np.linalg.norm(diagonals, axis=1).min()
        return bool(is_flat and corner_sines(points[None]).min() > _LEAST_SINE)
