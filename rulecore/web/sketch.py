"""The hull in profile and plan, in metres. Nothing here feeds a result.

A design has no offsets, and gives a member no distance from the centre line. So `x`, `z` and the
sizes are the design's own; the outline and the positions athwartships are sketched. The names
are the hull library's, and there is no sketch where no ruleset has them.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from rulecore.solver.provenance import Provenance
from rulecore.solver.values import decoded
from rulecore.web.results import Data

Polygon = list[tuple[float, float]]
_BULKHEADS = ("watertight-bulkhead", "collision-bulkhead", "structural-bulkhead", "tank")
_LEVEL_ZONES = ("deck", "internal-deck", "wet-deck")
_STATIONS = 60


class _Inputs:
    """One member's inputs. Base units are metres and radians."""

    def __init__(self, run: Provenance, entity: str, row: int) -> None:
        self._evaluation, self.entity, self._row = run.evaluation, entity, row
        self.id = run.evaluation.member(entity, row)

    def number(self, name: str, otherwise: float = math.nan) -> float:
        definition = self._evaluation.ruleset.symbols.get((self.entity, name))
        value = self._evaluation.outcome(definition).values[self._row] if definition else math.nan
        return otherwise if math.isnan(value) else float(value)

    def word(self, name: str) -> str:
        definition = self._evaluation.ruleset.symbols.get((self.entity, name))
        if not definition:
            return ""
        return str(
            decoded(self._evaluation, definition.type, definition.unit, self.number(name)) or ""
        )


class _Hull:
    def __init__(self, vessel: _Inputs, members: Sequence[_Inputs]) -> None:
        self.waterline = vessel.number("length_waterline")
        self.is_sail = vessel.word("propulsion") != "motor"
        overhang = max(vessel.number("length_hull", 1.06 * self.waterline) - self.waterline, 0)
        self.stern = -0.5 * overhang * self.is_sail
        self.length = self.waterline + overhang
        self.bow = self.stern + self.length
        self.beam = vessel.number("beam", self.waterline / 4)
        self.draught = vessel.number("draught", self.waterline / 20)
        self.bar = self.length / 130  # the width of what is seen edge on
        stated = [(member.number("x"), member.number("deck_height")) for member in members]
        self._sheer = sorted(dict(p for p in stated if not math.isnan(sum(p))).items()) or [
            (0, vessel.number("depth", 2.5 * self.draught))
        ]

    def sheer(self, x: float) -> float:
        stations, heights = np.array(self._sheer).T
        return float(np.interp(x, stations, heights))

    def keel(self, x: float) -> float:
        share = x / self.waterline
        if self.is_sail:
            return self.draught * (2 * share - 1) ** 2
        return self.draught * (max(share - 0.62, 0) / 0.38) ** 4

    def half_beam(self, x: float) -> float:
        share = min(max((x - self.stern) / self.length, 0), 1)
        aft = (0.25 if self.is_sail else 0.06) * (1 - share / 0.42) ** 2
        return self.beam / 2 * (1 - (aft if share < 0.42 else ((share - 0.42) / 0.58) ** 3.2))

    def profile(self) -> Polygon:
        keel = [(x, self.keel(x)) for x in np.linspace(self.stern, self.waterline, _STATIONS)]
        return keel + [(x, self.sheer(x)) for x in np.linspace(self.bow, self.stern, _STATIONS)]

    def plan(self) -> Polygon:
        port = [(x, self.half_beam(x)) for x in np.linspace(self.stern, self.bow, _STATIONS)]
        return port + [(x, -y) for x, y in reversed(port)]


def sketch(runs: Sequence[Provenance]) -> Data | None:
    for run in runs:
        vessel = _Inputs(run, run.evaluation.ruleset.root, 0)
        if vessel.number("length_waterline") > 0:
            break
    else:
        return None
    members = [
        _Inputs(run, entity, row)
        for entity in ("panel", "stiffener")
        if entity in run.evaluation.ruleset.entities
        for row in range(run.evaluation.size(entity))
    ]
    hull = _Hull(vessel, members)
    return {
        "profile": hull.profile(),
        "plan": hull.plan(),
        "draught": vessel.number("draught", 0) or None,
        "waterline": hull.waterline,
        "members": [_placed(hull, member) for member in members],
    }


def _box(x: float, y: float, wide: float, high: float) -> Polygon:
    return [(x + i * wide / 2, y + j * high / 2) for i, j in ((-1, -1), (1, -1), (1, 1), (-1, 1))]


def _extent(hull: _Hull, member: _Inputs) -> tuple[float, float]:
    """Its size along the hull and round the girth."""
    if member.entity == "panel":
        long, short = member.number("length", 4 * hull.bar), member.number("width", 4 * hull.bar)
        return (short, long) if member.word("framing") == "transverse" else (long, short)
    span = member.number("span", 4 * hull.bar)
    return (0, span) if member.word("direction") in ("transverse", "vertical") else (span, 0)


def _placed(hull: _Hull, member: _Inputs) -> Data:
    """A view in which its position is not stated leaves it out."""
    placed: Data = {"entity": member.entity, "member": member.id, "profile": None, "plan": None}
    x, z = member.number("x"), member.number("z")
    zone, facing = member.word("zone"), member.word("facing")
    if math.isnan(x):
        return placed
    along, girth = _extent(hull, member)
    is_transom = zone in ("bottom", "side") and x <= hull.stern + hull.bar
    faces_ends = is_transom or zone in _BULKHEADS or facing in ("front", "aft")
    is_level = zone in _LEVEL_ZONES or facing == "top"
    slope = 0 if is_level else member.number("deadrise", 0 if zone == "bottom" else math.pi / 2)
    high, wide = girth * math.sin(slope), girth * math.cos(slope)
    if faces_ends:
        is_upright = member.word("direction") == "vertical"
        along, high = 0, girth if is_upright else min(along, girth)
        wide = 0 if is_upright else max(_extent(hull, member))
    high = member.number("vertical_extent", high)
    along, high, wide = (max(size, hull.bar) for size in (along, high, wide))
    if not math.isnan(z):
        placed["profile"] = _box(x, z, along, high)

    # The plan has the bottom and sides below its centre line, and all else above.
    half = max(hull.half_beam(x), hull.bar)
    if zone == "bottom":
        rise = member.number("z", 0) - hull.keel(x)
        y = -min(max(rise / max(math.tan(slope), 0.05), wide / 2), max(half - wide / 2, wide / 2))
    elif zone == "side" and not is_transom:
        wide = 1.6 * hull.bar
        y = -half - wide * (0.5 if member.entity == "panel" else 1.7)
    elif zone == "superstructure" and facing == "side":
        y = 0.7 * half
    else:
        is_side_deck = zone == "deck" and wide < 0.4 * half
        y = half - wide / 2 if is_side_deck else min(wide, half) / 2
    if faces_ends or (y > 0 and wide > half) or along == hull.bar:
        placed["plan"] = _box(x, y, along, min(wide, 2 * half))
    else:
        # A long member keeps its place across the hull as the hull narrows.
        edge = [
            (at, hull.half_beam(at) / half) for at in np.linspace(x - along / 2, x + along / 2, 7)
        ]
        if zone == "side":
            sides = [[(at, y + half * (1 - k) + s * wide / 2) for at, k in edge] for s in (-1, 1)]
        else:
            sides = [[(at, (y + s * wide / 2) * min(k, 1.3)) for at, k in edge] for s in (-1, 1)]
        placed["plan"] = sides[0] + sides[1][::-1]
    return placed
