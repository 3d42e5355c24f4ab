"""The hull in profile and plan, in metres. Nothing here feeds a result.

A design needs no offsets, and gives a member no distance from the centre line. So `x`, `z` and the
sizes are the design's own; the outline and the positions athwartships are sketched. The names
are the hull library's, and there is no sketch where no ruleset has them.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from rulecore.report.drawings.sketched_hull import Hull, Inputs, Polygon
from rulecore.solver.provenance import Provenance

_BULKHEADS = ("watertight-bulkhead", "collision-bulkhead", "structural-bulkhead", "tank")
_LEVEL_ZONES = ("deck", "internal-deck", "wet-deck")
_ACROSS = ("transverse", "vertical")


@dataclass(frozen=True)
class Sketch:
    hull: Hull
    house: Polygon
    draught: float | None
    members: list[Placed]


def sketch_of(runs: Sequence[Provenance]) -> Sketch | None:
    for run in runs:
        vessel = Inputs(run, run.evaluation.ruleset.root, 0)
        if vessel.number("length_waterline") > 0:
            break
    else:
        return None
    members = [
        Inputs(run, entity, row)
        for entity in ("panel", "stiffener")
        if entity in run.evaluation.ruleset.entities
        for row in range(run.evaluation.size(entity))
    ]
    hull = Hull(vessel, members)
    placed = [Placed(hull, member) for member in members]
    house = [point for each in placed if each.zone == "superstructure" for point in each.profile()]
    return Sketch(hull, hull.house(house), vessel.number("draught", 0) or None, placed)


class Placed:
    """One member's shapes. With no `x` near the hull it has none."""

    def __init__(self, hull: Hull, member: Inputs) -> None:
        self._hull, self._is_panel = hull, member.entity == "panel"
        self.key = member.entity, member.id or ""
        self._x, self._z = member.number("x"), member.number("z")
        # One slip of a unit must not shrink the whole hull to a dot.
        if max(abs(self._x), abs(self._z)) > 2 * hull.length:
            self._x = math.nan
        self.zone, self.facing = member.word("zone"), member.word("facing")
        is_shell = self.zone in ("bottom", "side")
        self._is_transom = is_shell and self._x <= hull.stern + hull.bar
        self._is_shell = is_shell and not self._is_transom
        self._slope = member.number("deadrise", 0 if self.zone == "bottom" else math.pi / 2)
        if self.zone in _LEVEL_ZONES or self.facing == "top":
            self._slope = 0
        along, wide, high = self._size(member)
        high = member.number("vertical_extent", high)
        self._along, self._wide, self._high = (max(size, hull.bar) for size in (along, wide, high))
        self.lacks_height = math.isnan(self._z)
        if self.lacks_height:
            self._z = self._likely_height(member)

    def _likely_height(self, member: Inputs) -> float:
        """Many books need no `z` of a deck or a bulkhead, so a design often has none."""
        keel, deck = (
            self._hull.keel(self._x),
            member.number("deck_height", self._hull.sheer(self._x)),
        )
        if self.zone == "superstructure":
            return deck + (0.4 * deck if self.facing == "top" else self._high / 2)
        return {"deck": deck, "bottom": keel + self._high / 2}.get(self.zone, (keel + deck) / 2)

    def _size(self, member: Inputs) -> tuple[float, float, float]:
        """Along the hull, across it, and upwards."""
        unstated, direction = 4 * self._hull.bar, member.word("direction")
        if self._is_panel:
            long, short = member.number("length", unstated), member.number("width", unstated)
        else:
            long, short = member.number("span", unstated), 0
        if self._is_transom or self.zone in _BULKHEADS or self.facing in ("front", "aft"):
            return (0, short, long) if direction == "vertical" else (0, long, short)
        is_across = member.word("framing") == "transverse" or direction in _ACROSS
        along, girth = (short, long) if is_across else (long, short)
        return along, girth * math.cos(self._slope), girth * math.sin(self._slope)

    def _strip(self, edges: Callable[[float], tuple[float, float]]) -> Polygon:
        stations = np.linspace(self._x - self._along / 2, self._x + self._along / 2, 7).tolist()
        lower, upper = ([(x, edges(x)[side]) for x in stations] for side in (0, 1))
        return lower + upper[::-1]

    def profile(self) -> Polygon:
        hull = self._hull
        if math.isnan(self._x):
            return []

        def edges(x: float) -> tuple[float, float]:
            # A member keeps its height at its centre, and from there follows the hull's lines.
            rise = hull.sheer(x) - hull.sheer(self._x) if self.zone in ("side", "deck") else 0
            if self.zone == "bottom":
                rise = (hull.keel(x) - hull.keel(self._x)) * 0.7
            return self._z + rise - self._high / 2, self._z + rise + self._high / 2

        return self._strip(edges)

    def plan(self) -> Polygon:
        """The bottom and sides lie below the centre line, and half of all else above it."""
        hull, wide = self._hull, self._wide
        if math.isnan(self._x):
            return []
        if self._is_shell and self.zone == "side":
            near, far = (0, 1.6) if self._is_panel else (1.9, 2.9)
            return self._strip(
                lambda x: (
                    -hull.half_beam(x) - far * hull.bar,
                    -hull.half_beam(x) - near * hull.bar,
                )
            )
        half = max(hull.half_beam(self._x), 2 * hull.bar)
        if self._is_shell:
            height = self._z - hull.keel(self._x)
            wide = min(wide, half)
            out = min(max(height / max(math.tan(self._slope), 0.05), wide / 2), half - wide / 2)
            low, high = -out - wide / 2, -out + wide / 2
        elif self._is_transom and self.zone == "bottom":
            low, high = -min(wide, half), 0
        elif self.facing == "side":
            low, high = 0.68 * half - wide / 2, 0.68 * half + wide / 2
        elif self.zone == "deck" and self._is_panel and wide < 0.3 * half:
            low, high = half - wide, half
        else:
            low, high = 0, min(max(wide / 2, hull.bar), half)

        def edges(x: float) -> tuple[float, float]:
            narrowing = min(max(hull.half_beam(x) / half, 0.2), 1.5)
            return low * narrowing, high * narrowing

        return self._strip(edges)
