"""Where a mesh has its lines, along one axis."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from rulecore.geometry.planar import Numbers

# What a line is for. Of two that nearly coincide, the lower rank stays.
END, DECK_EDGE, CHINE, LEVEL, STIFFENER, GUIDE = range(6)
Mark = tuple[int, float]


@dataclass(frozen=True)
class Spacing:
    size: float  # of the fine mesh's elements, at most
    is_coarse: bool = False  # it then has every second line of the fine one

    @property
    def step(self) -> float:
        return self.size * (2 if self.is_coarse else 1)

    def kept(self, marks: Iterable[Mark]) -> Numbers:
        kept: list[float] = []
        for rank, at in sorted(marks):
            room = self.size * {END: 1e-6, DECK_EDGE: 0.1, CHINE: 0.1}.get(rank, 0.25)
            if all(abs(at - other) > room for other in kept):
                kept.append(at)
        return np.sort(kept)

    def filled(self, kept: Numbers) -> Numbers:
        lines = [kept[:1]]
        for low, high in pairwise(kept.tolist()):
            count = math.ceil((high - low) / self.size / 2 - 1e-3)
            if not self.is_coarse and high - low > self.size / 2:
                count *= 2
            lines.append(np.linspace(low, high, max(count, 1) + 1)[1:])
        return np.concatenate(lines)
