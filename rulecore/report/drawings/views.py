"""The views of a hull with its members, in metres. They hold no result."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from rulecore.calculation.setup import Setup
from rulecore.errors import refusal
from rulecore.geometry.arrangement import NEAR
from rulecore.geometry.bays import placed_frames
from rulecore.geometry.figures import Piece
from rulecore.geometry.hull import Hull
from rulecore.geometry.planar import Numbers, Points, crossings
from rulecore.report.drawings.lines import Lines
from rulecore.report.drawings.model import Kind, MemberKey, Shape, View
from rulecore.report.drawings.seams import without_seams

GROUPS = ("profile", "plan", "expansion", "sections", "decks")
NO_SHAPE = "nothing can be drawn, since a record holds the hull's figures but not its shape"
_ENTITIES = {"panels": "panel", "stiffeners": "stiffener"}
_ORDER: dict[Kind, int] = {"unplated": 0, "panel": 0, "stiffener": 1}


@dataclass(frozen=True)
class Part:
    """A piece with all the members that lie on it: itself, its twins, and those in a tank."""

    kind: Kind
    piece: Piece
    members: tuple[MemberKey, ...]

    def shapes(self, outlines: Sequence[Points], is_labelled: bool = True) -> Iterator[Shape]:
        widest = max(outlines, key=lambda points: np.ptp(points.real) * np.ptp(points.imag))
        for points in outlines:
            yield Shape(self.kind, points, self.members, is_labelled and points is widest)

    def seen(self, axes: str) -> list[Points]:
        return [_projected(outline, axes) for outline in self.piece.outlines]

    def mean(self, axis: str) -> float:
        return float(np.concatenate(self.piece.outlines)[:, "xyz".index(axis)].mean())


def _projected(outline: Numbers, axes: str) -> Points:
    return np.asarray(outline[:, "xyz".index(axes[0])] + 1j * outline[:, "xyz".index(axes[1])])


def hull_of(setup: Setup) -> Hull | None:
    return setup.from_hull.measured.hull if setup.from_hull else None


class Views:
    def __init__(self, setup: Setup) -> None:
        if not setup.from_hull:
            hint = "add `hull: {file: ..., unit: ..., bow: ...}`"
            raise refusal("a drawing is made from the design's `hull`, and it has none", hint)
        if not (hull := hull_of(setup)):
            raise refusal(NO_SHAPE, "draw the design itself")
        self._hull, self._lines = hull, Lines(hull)
        self._parts = sorted(parts_of(setup), key=lambda part: _ORDER[part.kind])
        self._shell = [part for part in self._parts if part.piece.surface == "shell"]
        self._flats: dict[str, list[Part]] = {}
        for part in self._parts:
            if part.piece.surface != "shell":
                self._flats.setdefault(part.piece.surface, []).append(part)
        arrangement = setup.from_hull.arrangement
        frames = placed_frames(hull, arrangement) if arrangement else ()
        self._frames: dict[float, list[str]] = {}
        for frame in sorted(frames, key=lambda frame: frame.x):
            if hull.start - NEAR <= frame.x <= hull.end + NEAR:
                self._frames.setdefault(round(frame.x, 3), []).append(frame.id)
        self._stations = [(", ".join(names), x) for x, names in self._frames.items()]
        self._listed: list[Shape] = []
        self.unplaced: list[MemberKey] = []  # listed members that have no place in the profile
        self._add_listed(setup)

    def of(self, groups: Sequence[str] = GROUPS) -> list[View]:
        return [view for view in self._every if view.group in groups]

    @cached_property
    def _every(self) -> list[View]:
        return list(self._structure() if self._parts else self._lines.views(self._listed))

    def _structure(self) -> Iterator[View]:
        yield from (self._profile(), self._plan(), self._expansion())
        flats = dict(self._flats)
        if transom := flats.pop("transom", None):
            yield self._section("Transom", self._hull.ends[0].section.points, transom)
        for x, names in self._frames.items():
            parts = [part for name in names for part in flats.pop(name, ())]
            parts += [p for p in self._shell if p.piece.runs == "y" and _stands_at(p, x)]
            title = f"{', '.join(names)}, x = {x:g} m"
            yield self._section(title, self._hull.section(x).points, parts, [*self._crossing(x)])
        if bow := flats.pop("bow", None):
            yield self._section("Bow face", self._hull.ends[1].section.points, bow)
        for name, parts in flats.items():
            yield self._flat(name, parts)

    def _add_listed(self, setup: Setup) -> None:
        generated = {key for part in self._parts for key in part.members}
        places: dict[MemberKey, complex | None] = {}
        reach = 2 * (self._hull.end - self._hull.start)
        for evaluation in (run.evaluation for run in setup.runs):
            for entity in (e for e in _ENTITIES.values() if e in evaluation.ruleset.entities):
                size = evaluation.size(entity)
                fields = (evaluation.ruleset.symbols.get((entity, axis)) for axis in "xz")
                x, z = (evaluation.outcome(f).values if f else [math.nan] * size for f in fields)
                for row in range(size):
                    key = entity, evaluation.member(entity, row) or ""
                    if key not in generated and places.get(key) is None:
                        # One slip of a unit must not shrink the whole hull to a dot.
                        at = complex(x[row], z[row])
                        places[key] = at if abs(at) < reach else None
        for key, place in places.items():
            if place is None:
                self.unplaced.append(key)
            else:
                self._listed.append(Shape("spot", np.array([place]), (key,), True))

    def _profile(self) -> View:
        outboard = [p for p in self._shell if np.concatenate(p.piece.laid_flat)[:, 1].max() > NEAR]
        shapes = [
            shape
            for part in sorted(outboard, key=lambda part: (_ORDER[part.kind], part.mean("y")))
            for shape in part.shapes(part.seen("xz"), part.piece.zone != "deck")
        ]
        for parts in self._flats.values():
            edge = np.concatenate([points for part in parts for points in part.seen("xz")])
            if (axes := parts[0].piece.axes) != "xz":
                along = edge.imag if axes == "yz" else edge.real
                shapes.append(Shape("hidden", edge[[along.argmin(), along.argmax()]]))
        return self._lines.profile(shapes, self._listed, self._stations)

    def _plan(self) -> View:
        shapes: list[Shape] = []
        for part in sorted(self._shell, key=lambda part: (_ORDER[part.kind], -part.mean("z"))):
            if part.piece.zone == "deck":
                shapes += part.shapes(part.seen("xy"))
            elif part.piece.zone != "side" or part.kind != "stiffener":
                below = [points.conj() for points in part.seen("xy")]
                shapes += part.shapes(below, part.piece.zone != "side")
        title = "Plan: the deck from above, and under it the bottom from below"
        return self._lines.plan(title, shapes, self._stations)

    def _expansion(self) -> View:
        shapes = [
            shape
            for part in self._shell
            for shape in part.shapes([_projected(flat, "xy") for flat in part.piece.laid_flat])
        ]
        return self._lines.expansion(shapes, self._stations)

    def _section(
        self, title: str, outline: Points, parts: list[Part], crossing: Sequence[Shape] = ()
    ) -> View:
        shapes = [shape for part in parts for shape in self._both_sides(part, "yz")]
        if not self._hull.is_twin:
            crossing = [*crossing, *(replace(s, points=-s.points.conj()) for s in crossing)]
        return self._lines.section(title, outline, [*shapes, *crossing])

    def _both_sides(self, part: Part, axes: str) -> Iterator[Shape]:
        """Panels are labelled on one side and stiffeners on the other. Of twin hulls, one side."""
        for shape in part.shapes(part.seen(axes)):
            mirrored = shape.points.conj() * (-1 if axes == "yz" else 1)
            is_off_centre = abs(mirrored - shape.points) > 2 * NEAR
            if self._hull.is_twin or "y" not in axes or not is_off_centre.any():
                yield shape
            elif part.kind == "stiffener":
                yield from (replace(shape, is_labelled=False), replace(shape, points=mirrored))
            elif part.piece.number("quantity") == 1:
                # One panel spans the centre line, so no edge is drawn there.
                start = int((~is_off_centre & np.roll(is_off_centre, -1)).argmax())
                own, other = np.roll(shape.points, -start), np.roll(mirrored, -start)
                end = int(np.flatnonzero(np.roll(is_off_centre, -start))[-1]) + 2
                yield replace(shape, points=np.concatenate([own[:end], other[:end][::-1]]))
            else:
                yield from (shape, replace(shape, points=mirrored, is_labelled=False))

    def _crossing(self, x: float) -> Iterator[Shape]:
        """The decks that meet a station, and the longitudinals that run forward from it."""
        for part in self._parts:
            piece, outline = part.piece, part.piece.outlines[0]
            if not piece.reach[0] - NEAR <= x < piece.reach[1] - NEAR:
                continue
            if part.kind == "stiffener" and piece.runs == "x":
                along = outline[outline[:, 0].argsort()]
                at = np.interp([x], along[:, 0], _projected(along, "yz"))
                yield Shape("spot", at, part.members)
            elif part.kind == "panel" and piece.axes == "yx":
                rim = np.vstack([outline, outline[:1]])
                if (ys := crossings(rim[:, 0], x + 2 * NEAR, rim[:, 1])).size:
                    yield Shape("hidden", np.array([ys.min(), ys.max()]) + 1j * outline[0, 2])

    def _flat(self, name: str, parts: list[Part]) -> View:
        axes = {"yx": "xy"}.get(parts[0].piece.axes, parts[0].piece.axes)
        (level,) = set("xyz") - set(axes)
        shapes = [shape for part in parts for shape in self._both_sides(part, axes)]
        aft = min(part.piece.reach[0] for part in parts) - NEAR
        forward = max(part.piece.reach[1] for part in parts) + NEAR
        stations = [each for each in self._stations if "x" in axes and aft <= each[1] <= forward]
        return View("decks", f"{name}, {level} = {parts[0].mean(level):.4g} m", shapes, stations)


def _stands_at(part: Part, x: float) -> bool:
    return part.kind == "stiffener" and abs(part.piece.laid_flat[0][0, 0] - x) < 2 * NEAR


def parts_of(setup: Setup) -> Iterator[Part]:
    assert setup.from_hull
    if not (structure := setup.from_hull.measured.structure):
        return
    for key, pieces in (("panels", structure.panels), ("stiffeners", structure.stiffeners)):
        # Twins and copies in a tank hold the very outlines of the piece that they come from.
        on_outline: dict[int, list[MemberKey]] = {}
        for name, built in setup.from_hull.members.get(key, {}).items():
            on_outline.setdefault(id(built.piece.outlines), []).append((_ENTITIES[key], name))
        for piece in (piece for piece in pieces if not piece.copy_of):
            if members := on_outline.get(id(piece.outlines)):
                kind: Kind = "panel" if key == "panels" else "stiffener"
                yield Part(kind, without_seams(piece), tuple(members))
            elif key == "panels" and not piece.is_optional:
                yield Part("unplated", without_seams(piece), ())
