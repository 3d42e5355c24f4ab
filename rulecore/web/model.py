"""The hull's members in space and laid flat, in metres, and the frames that can be dragged."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

import numpy as np

from rulecore.geometry.bays import placed_frames
from rulecore.geometry.hull import Hull
from rulecore.geometry.planar import Numbers
from rulecore.report.drawings.views import hull_of, parts_of
from rulecore.web.fields import node_at
from rulecore.web.results import Data, Results
from rulecore.web.structure import line_path

_STATIONS = 14


def _points(points: Numbers) -> list[list[float]]:
    rounded: list[list[float]] = np.asarray(points).round(3).tolist()
    return rounded


def model(results: Results) -> Data:
    if not (hull := hull_of(results.setup)):
        return {"parts": None}
    aft, forward = hull.ends
    stations = [hull.section(x) for x in np.linspace(aft.reach, forward.reach, _STATIONS).tolist()]
    return {
        "parts": [
            {
                "id": part.piece.id,
                "kind": part.kind,
                "members": [{"entity": entity, "member": name} for entity, name in part.members],
                "zone": part.piece.zone,
                "is_shell": part.piece.surface == "shell",
                "beside": part.piece.neighbours if part.kind == "stiffener" else (),
                "outlines": [_points(outline) for outline in part.piece.outlines],
                "flat": [_points(outline[:, :2]) for outline in part.piece.laid_flat],
            }
            for part in parts_of(results.setup)
        ],
        "stations": [_points(section.in_space(section.points)) for section in stations],
        "frames": list(_frames(results, hull)),
        "ends": [hull.start, hull.end],
    }


def _frames(results: Results, hull: Hull) -> Iterator[Data]:
    """One of an evenly spaced row has no `x` of its own, and so no path."""
    built, seen = results.setup.from_hull, Counter[str]()
    for frame in placed_frames(hull, built.arrangement) if built and built.arrangement else ():
        path = (*line_path(frame.key), "x")
        node = node_at(results.tree, path)
        own = node and ((*path, seen[frame.key]) if node.kind == "list" else path)
        seen[frame.key] += 1
        yield {"id": frame.id, "x": frame.x, "path": own}
