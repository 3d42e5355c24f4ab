"""The mesh of shell and weather deck: rings of nodes, with a line of edges under every support."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from scipy.interpolate import PchipInterpolator

from rulecore.boats.fem.draft import Draft
from rulecore.boats.fem.spacing import CHINE, DECK_EDGE, END, GUIDE, LEVEL, STIFFENER, Mark, Spacing
from rulecore.errors import refusal
from rulecore.formula.numerics import Index
from rulecore.geometry.arrangement import NEAR, Arrangement, Longitudinal
from rulecore.geometry.bays import Bay, Line, bays_of
from rulecore.geometry.planar import Numbers
from rulecore.geometry.shell import Shell

_RANKS = {"the centre line": END, "the deck edge": DECK_EDGE}


@dataclass(frozen=True, eq=False)
class Ring:
    """The nodes of one cut, by girth."""

    girths: Numbers
    nodes: Index
    sheer: int  # the node on the deck edge

    def position(self, girth: float) -> int:
        return int(np.abs(self.girths - girth).argmin())


class _Surface:
    """The shell of one bay. A place along it counts its cuts, and may lie between two."""

    def __init__(self, bay: Bay, guides: Bay) -> None:
        self.bay = bay
        ranked = [(_rank(line), line.girths) for line in bay.lines]
        for line in (*guides.lines, *guides.loose):
            if np.isfinite(line.girths).all():
                ranked.append((LEVEL if line.member else GUIDE, line.girths))
        girths = np.array([each for _, each in ranked])
        order = np.argsort(girths, axis=0, kind="stable")
        self._lines = np.take_along_axis(girths, order, axis=0)
        self._ranks = np.array([rank for rank, _ in ranked])[order]
        self._cuts = np.arange(len(bay.sections))

    def lines_at(self, place: float) -> Numbers:
        return np.array([self.along(line, place) for line in self._lines])

    def along(self, values: Sequence[float] | Numbers, place: float) -> float:
        return float(np.interp(place, self._cuts, values))

    def marks_at(self, place: float) -> list[Mark]:
        ranks = np.maximum(self._ranks[:, round(place)], DECK_EDGE)
        ranks[[0, -1]] = END
        return list(zip(ranks.tolist(), self.lines_at(place).tolist(), strict=True))

    def points_at(self, place: float, girths: Numbers) -> Numbers:
        """Each point keeps its share of the way between two lines, so chines stay sharp."""
        here = self.lines_at(place)
        pairs = zip(self.bay.sections, self._lines.T, strict=True)
        cuts = np.array([s.in_space(s.at(np.interp(girths, here, lines))) for s, lines in pairs])
        points: Numbers = PchipInterpolator(self._cuts, cuts)(place)
        points[:, 0] = [self.along(xs, place) for xs in cuts[..., 0].T]
        return points

    def places(self, spacing: Spacing, xs: Sequence[float]) -> Numbers:
        """Those of its rings, which include any of `xs` that lie within it."""
        ends = np.array([s.in_space(s.points)[:, 0].min() for s in self.bay.sections[:-1]])
        last = self.bay.sections[-1]
        ends = np.append(ends, last.in_space(last.points)[:, 0].max())
        marks = [(END, ends[0]), (END, ends[-1])]
        marks += [(LEVEL, x) for x in xs if ends[0] < x < ends[-1]]
        return np.interp(spacing.filled(spacing.kept(marks)), ends, self._cuts)


def _rank(line: Line) -> int:
    if line.member:
        return STIFFENER
    return CHINE if line.angle else _RANKS.get(line.name, LEVEL)


class Skin:
    """`landings` are the points x, y, z at which a flat, or a stiffener on one, meets the shell."""

    def __init__(
        self,
        draft: Draft,
        shell: Shell,
        arrangement: Arrangement,
        spacing: Spacing,
        landings: Numbers,
        bays: range,
    ) -> None:
        self._draft, self._shell, self._spacing, self._landings = draft, shell, spacing, landings
        if len({section.is_bridged for bay in shell.bays for section in bay.sections}) > 1:
            raise refusal("a bridge deck that ends short of the hulls' ends cannot be meshed")
        guides = bays_of(shell.hull, _guide_lines(arrangement), shell.stations)
        surfaces = [_Surface(shell.bays[at], guides[at]) for at in bays]
        self.rings = [self._ring([(surfaces[0], 0.0)])]
        for surface, following in zip(surfaces, [*surfaces[1:], None], strict=True):
            places = surface.places(spacing, landings[:, 0].tolist()).tolist()
            for aft, forward in pairwise(places):
                hands = [(surface, forward)]
                if following and forward == places[-1]:
                    hands.append((following, 0.0))
                self.rings.append(self._ring(hands))
                self._join(surface, aft, forward)

    def _ring(self, hands: list[tuple[_Surface, float]]) -> Ring:
        surface, place = hands[0]
        marks = [mark for each, at in hands for mark in each.marks_at(at)]
        if place in (0, len(surface.bay.sections) - 1):
            marks += self._landing_marks(surface, int(place))
        girths = self._spacing.filled(self._spacing.kept(marks))
        points = surface.points_at(place, girths)
        hull, cut = self._shell.hull, surface.bay.sections[round(place)]
        is_end = place == round(place) and any(cut.x == end.section.x for end in hull.ends)
        if is_end and not hull.is_twin and not hull.ends[place > 0].has_face:
            # A stem is closed, and the deck above it comes to a point.
            girths = self._spacing.filled(
                self._spacing.kept((rank, min(girth, cut.sheer)) for rank, girth in marks)
            )
            points = surface.points_at(place, girths) * (1, 0, 1)
        is_new = np.append(True, np.linalg.norm(np.diff(points, axis=0), axis=1) > 2 * NEAR)
        nodes = self._draft.add_nodes(points[is_new])[np.cumsum(is_new) - 1]
        sheer = surface.along([section.sheer for section in surface.bay.sections], place)
        return Ring(girths, nodes, int(nodes[np.abs(girths - sheer).argmin()]))

    def _landing_marks(self, surface: _Surface, at: int) -> Iterator[Mark]:
        section = surface.bay.sections[at]
        girths = np.linspace(section.start, section.end, 4001)
        points = section.in_space(section.at(girths))
        for landing in self._landings[np.abs(self._landings[:, 0] - section.x) < 2]:
            misses = np.linalg.norm(points - landing, axis=1)
            if misses.min() < NEAR + (girths[1] - girths[0]):
                yield GUIDE, float(girths[misses.argmin()])

    def _join(self, surface: _Surface, aft: float, forward: float) -> None:
        """The strips between the last two rings."""
        middle, rings = (aft + forward) / 2, self.rings[-2:]
        cells = self._shell.cells[surface.bay.number - 1]
        reach = np.array([[surface.along(g, middle) for g in (c.low, c.high)] for c in cells])
        lines = np.column_stack([surface.lines_at(aft), surface.lines_at(forward)])
        for low, high in pairwise(lines):
            girth = (low.sum() + high.sum()) / 4
            cell = cells[int(np.maximum(reach[:, 0] - girth, girth - reach[:, 1]).argmin())]
            one, other = (
                slice(ring.position(start), ring.position(end) + 1)
                for ring, start, end in zip(rings, low, high, strict=True)
            )
            for corners in _zipped(rings[0], one, rings[1], other):
                self._draft.add_shell(corners, self._shell.panel_of[cell].id)


def _guide_lines(arrangement: Arrangement) -> Arrangement:
    """Every knuckle, however slight, and the edge of every deck within the hull."""
    levels = (
        Longitudinal(key=deck.key, id=deck.id, by="z", aft_value=deck.z, forward_value=deck.z)
        for deck in arrangement.decks
    )
    return replace(arrangement, chine_angle=math.pi, longitudinals=tuple(levels), decks=())


def _zipped(aft: Ring, one: slice, forward: Ring, other: slice) -> Iterator[list[int]]:
    """Quadrilaterals between two rows of nodes, and a triangle for each node that one has more."""
    a, b = aft.nodes[one].tolist(), forward.nodes[other].tolist()
    s, t = ((g - g[0]) / (np.ptp(g) or 1) for g in (aft.girths[one], forward.girths[other]))
    i = j = 0
    while i + 1 < len(a) or j + 1 < len(b):
        spare = (len(a) - i) - (len(b) - j)
        moves = [(i + 1, j + 1)] if i + 1 < len(a) and j + 1 < len(b) else []
        if spare:
            moves.append((i + 1, j) if spare > 0 else (i, j + 1))
        k, m = min(moves, key=lambda move: abs(s[move[0]] - t[move[1]]))
        yield [a[i], b[j], b[m], a[k]]
        i, j = k, m
