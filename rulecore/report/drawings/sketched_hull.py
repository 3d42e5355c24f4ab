"""A plausible outline to draw, from the main particulars, since a design needs no offsets."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from rulecore.solver.provenance import Provenance
from rulecore.solver.values import decoded

Polygon = list[tuple[float, float]]
_STATIONS = 60


class Inputs:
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


class Hull:
    def __init__(self, vessel: Inputs, members: Sequence[Inputs]) -> None:
        self.waterline = vessel.number("length_waterline")
        self.is_sail = vessel.word("propulsion") != "motor"
        overhang = max(vessel.number("length_hull", 1.06 * self.waterline) - self.waterline, 0)
        share_aft = 0.5 if self.is_sail else 0.0
        self.stern = -share_aft * overhang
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
        share = min(max(x / self.waterline, -0.3), 1.1)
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

    def house(self, points: Polygon) -> Polygon:
        """A deckhouse round the points of the superstructure's members."""
        if not points:
            return []
        (aft, _), (front, top) = np.min(points, axis=0), np.max(points, axis=0)
        foot = front + 0.4 * max(top - self.sheer(front), 0)
        return [(aft, self.sheer(aft)), (aft, top), (front, top), (foot, self.sheer(foot))]
