"""The sketch as a labelled sheet, with members that would hide each other in different views."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from rulecore.formula.units import Unit
from rulecore.geometry.planar import Points
from rulecore.report.drawings.findings import Findings
from rulecore.report.drawings.layout import Layout
from rulecore.report.drawings.model import Shape, Sheet, View, bounds
from rulecore.report.drawings.sketch import Placed, Sketch
from rulecore.report.drawings.sketched_hull import Polygon

_WIDTH, _TEXT = 178.0, 2.5  # mm
_HEIGHT = 150.0  # mm for the views' shapes, so that the sheet fits a page
_FEW = 6  # so many members share one small profile
_TITLES = {
    "few": "Profile, bow to the right",
    "sides": "Sides, transom and deckhouse, in profile",
    "inside": "Bulkheads, tanks and the interior, in profile",
    "decks": "Decks and roofs, in half plan",
    "bottom": "Bottom, in plan: panels above the centre line, stiffeners below it",
}


def sketch_sheet(sketch: Sketch, findings: Findings, unit: Unit) -> Sheet | None:
    """`unit` is that of the scale of x. There is no sheet if no member has a place."""
    if not (placed := [member for member in sketch.members if member.profile()]):
        return None
    is_small = len(placed) <= _FEW
    views = [
        findings.on(_view(sketch, group, members))
        for group in _TITLES
        if (members := [m for m in placed if group == ("few" if is_small else _group(m))])
    ]
    corners = np.array([bounds(np.concatenate([s.points for s in v.shapes])) for v in views])
    length, height = np.ptp(corners.real), np.ptp(corners.imag, axis=1).sum()
    room = (0.7 if is_small else 1) * _WIDTH - 7.5 * _TEXT
    layout = Layout(_WIDTH, _TEXT, 1000 * max(length / room, height / _HEIGHT), is_sketch=True)
    views[-1] = replace(views[-1], stations=_stations(sketch.hull.bow, unit))
    # One shift for all, so that the scale of x under the last view holds for each.
    blocks = layout.blocks(views)
    shift = _TEXT / 2 - min(block.bounds[0].real for block in blocks)
    return layout.sheet([*(block.moved(shift) for block in blocks), layout.key(True)])


def _group(member: Placed) -> str:
    if member.zone in ("deck", "wet-deck") or member.facing == "top":
        return "decks"
    if member.zone == "bottom":
        return "bottom"
    return "sides" if member.zone in ("side", "superstructure") else "inside"


def _points(polygon: Polygon) -> Points:
    return np.array([complex(*point) for point in polygon])


def _view(sketch: Sketch, group: str, members: Sequence[Placed]) -> View:
    hull, is_plan = sketch.hull, group in ("decks", "bottom")
    outline = _points(hull.plan() if is_plan else hull.profile())
    if group == "decks":
        outline = outline[: len(outline) // 2 + 1]
        outline = np.append(outline, hull.stern)
    lines = [Shape("lines", np.append(outline, outline[0]))]
    if sketch.house and group in ("few", "sides"):
        lines.append(Shape("lines", _points(sketch.house)))
    remarks = []
    if (level := 0 if is_plan else sketch.draught) is not None:
        ends = np.array([hull.stern, hull.bow + hull.bar]) + 1j * level
        lines.append(Shape("datum" if is_plan else "waterline", ends))
        remarks.append(("CL" if is_plan else "WL", complex(ends[1])))
    shapes = sorted(_shapes(members, group, hull.bar), key=_order)
    return View(group, _TITLES[group], [*lines, *shapes], remarks=remarks)


def _shapes(members: Sequence[Placed], group: str, bar: float) -> Iterator[Shape]:
    for member in members:
        strip = _points(member.plan() if group in ("decks", "bottom") else member.profile())
        runs_along = np.ptp(strip.real) > 1.01 * bar
        if member.key[0] == "panel":
            if not runs_along:  # seen edge on, it must show behind its stiffener
                strip += strip.real - strip.real.mean()
            yield Shape("panel", strip.conj() if group == "bottom" else strip, (member.key,), True)
            continue
        lower, upper = strip[: len(strip) // 2], strip[len(strip) // 2 :][::-1]
        across = np.array([lower[len(lower) // 2], upper[len(upper) // 2]])
        yield Shape("stiffener", (lower + upper) / 2 if runs_along else across, (member.key,), True)


def _order(shape: Shape) -> tuple[bool, float]:
    """What is drawn last is never hidden: stiffeners, and small panels."""
    return shape.kind == "stiffener", -float(np.ptp(shape.points.real) * np.ptp(shape.points.imag))


def _stations(bow: float, unit: Unit) -> list[tuple[str, float]]:
    length = unit.from_base(bow)
    power = 10.0 ** math.floor(math.log10(length / 14))
    step = next(digit * power for digit in (1, 2, 5, 10) if length / (digit * power) <= 14)
    marks = [n * step for n in range(int(length / step) + 1)]
    return [
        (f"{x:g}" + (f" {unit.text}" if x == marks[-1] else ""), x * bow / length) for x in marks
    ]
