"""The hull's members in space and laid flat, in metres, and the frames that can be dragged."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

import numpy as np

from rulecore.geometry.arrangement import NEAR
from rulecore.geometry.bays import placed_frames
from rulecore.geometry.figures import Piece
from rulecore.geometry.hull import Hull
from rulecore.geometry.planar import Numbers, crossings
from rulecore.report.drawings.views import hull_of, parts_of
from rulecore.web.fields import node_at
from rulecore.web.results import Data, Results
from rulecore.web.structure import line_path

_STATIONS = 14  # of a hull with no members
_LINES = 9  # each way across a panel
Line = list[list[float]]


def _points(points: Numbers) -> Line:
    rounded: Line = np.asarray(points).round(3).tolist()
    return rounded


def model(results: Results) -> Data:
    if not (hull := hull_of(results.setup)):
        return {"parts": None}
    aft, forward = hull.ends
    stations = [hull.section(x) for x in np.linspace(aft.reach, forward.reach, _STATIONS).tolist()]
    return {
        "parts": [
            {
                "kind": part.kind,
                "members": [{"entity": entity, "member": name} for entity, name in part.members],
                "zone": part.piece.zone,
                "is_shell": part.piece.surface == "shell",
                "nets": None if part.kind == "stiffener" else _nets(hull, part.piece),
                "outlines": [_points(outline) for outline in part.piece.outlines],
                "flat": [_points(outline[:, :2]) for outline in part.piece.laid_flat],
            }
            for part in parts_of(results.setup)
        ],
        "stations": [_points(section.in_space(section.points)) for section in stations],
        "frames": list(_frames(results, hull)),
        "ends": [hull.start, hull.end],
    }


def _nets(hull: Hull, piece: Piece) -> list[list[Line]]:
    """A panel's surface, as lines with equally many points, each joined to the next."""
    if piece.surface == "shell":
        return [[_points(line) for line in _girth_lines(hull, flat)] for flat in piece.laid_flat]
    rims = (np.vstack([outline, outline[:1]]) for outline in piece.outlines)
    return [[_points(np.broadcast_to(rim.mean(axis=0), rim.shape)), _points(rim)] for rim in rims]


def _girth_lines(hull: Hull, flat: Numbers) -> Iterator[Numbers]:
    aft, forward = hull.ends
    rim = np.vstack([flat, flat[:1]])
    start, end = max(rim[:, 0].min(), aft.reach), min(rim[:, 0].max(), forward.reach)
    first = aft.section if start <= aft.reach + NEAR else hull.section(float(start))
    last = forward.section if end >= forward.reach - NEAR else hull.section(float(end))
    between = [section for section in hull.stations if start < section.x < end]
    for section in (first, *between[:: len(between) // _LINES + 1], last):
        x = float(np.clip(section.x, start + NEAR, end - NEAR))
        if (edges := crossings(rim[:, 0], x, rim[:, 1])).size:
            girths = np.linspace(edges.min(), edges.max(), _LINES).tolist()
            yield section.in_space(np.array([section.point(girth) for girth in girths]))


def _frames(results: Results, hull: Hull) -> Iterator[Data]:
    """One of an evenly spaced row has no `x` of its own, and so no path."""
    built, seen = results.setup.from_hull, Counter[str]()
    for frame in placed_frames(hull, built.arrangement) if built and built.arrangement else ():
        path = (*line_path(frame.key), "x")
        node = node_at(results.tree, path)
        own = node and ((*path, seen[frame.key]) if node.kind == "list" else path)
        seen[frame.key] += 1
        yield {"id": frame.id, "x": frame.x, "path": own}
