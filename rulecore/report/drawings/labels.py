"""Finding room for each member's label, so that no text lies on another."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from rulecore.geometry.planar import Points, area_and_centre, girths
from rulecore.report.drawings.model import Finding, Shape, Text, bounds

_FEW = 10  # with more labels than this left over, only those that do not pass get a leader
_MANY = 30  # the same, among scattered members
_CLEARANCE = 0.22  # in text heights
_LEADER_REACHES = (2.2, 3.5, 5, 7, 9.5)  # in text heights
_LEADER_TURNS = (90, 270, 45, 135, 315, 225, 0, 180)


class Room:
    """The texts of one view."""

    def __init__(self) -> None:
        self.texts: list[Text] = []
        self._boxes = np.empty((0, 3), complex)  # centre, direction, half extent

    def take(self, text: Text) -> bool:
        """False if it would touch another. Two boxes are apart if an axis of either parts them."""
        centres, ways, halves = self._boxes.T
        way, half = cmath.rect(1, text.angle), text.extent / 2
        turn = ways * way.conjugate()
        cos, sin = abs(turn.real), abs(turn.imag)
        is_apart = np.zeros(len(centres), bool)
        for axis, own, other in ((way, half, halves), (ways, halves, half)):
            gap = (centres - text.centre) * np.conj(axis)
            is_apart |= abs(gap.real) > own.real + other.real * cos + other.imag * sin
            is_apart |= abs(gap.imag) > own.imag + other.real * sin + other.imag * cos
        if not is_apart.all():
            return False
        self._boxes = np.vstack([self._boxes, [text.centre, way, half]])
        self.texts.append(text)
        return True


def label(shapes: Sequence[Shape], room: Room, size: float) -> tuple[list[Shape], list[Finding]]:
    """The leaders that some labels need, and the members for whose labels there is no room."""
    wanted = _by_urgency(shapes)
    over = [pair for pair in wanted if not any(map(room.take, _on_member(*pair, size)))]
    low, high = bounds(np.concatenate([shape.points for shape in shapes]))
    low, high = low - (1 + 1j) * size, high + (1 + 2j) * size
    frame = np.array([low, complex(high.real, low.imag), high, complex(low.real, high.imag)])
    leaders, left_out = [], []
    for shape, finding in over:
        is_led = len(over) <= _FEW or not finding.passes or shape.kind == "spot"
        start = _middle(shape)
        beside = (t for t in _beside(start, finding, size) if _holds(frame, t.corners))
        if is_led and any(map(room.take, beside)):
            leaders.append(Shape("annotation", np.array([start, room.texts[-1].at])))
        else:
            left_out.append(finding)
    return leaders, left_out


def label_clear(
    shapes: Sequence[Shape], room: Room, size: float
) -> tuple[list[Shape], list[Finding]]:
    """As `label`, for scattered members: each label is whole, and hides no other member."""
    wanted = _by_urgency(shapes)
    boxes = np.array([bounds(shape.points) for shape, _ in wanted]).reshape(-1, 2)
    is_panel = np.array([shape.kind == "panel" for shape, _ in wanted], bool)

    def is_clear(text: Text, of: Points) -> bool:
        low, high = bounds(text.corners_with(_CLEARANCE * size))
        before, after = of[:, 1] - low, high - of[:, 0]
        return not (np.min([before.real, before.imag, after.real, after.imag], axis=0) > 0).any()

    over = []
    for shape, finding in wanted:
        texts = (t for t in _on_member(shape, finding, size) if t.lines != (finding.member,))
        clear = (t for t in texts if shape.kind == "panel" or is_clear(t, boxes[is_panel]))
        if not any(map(room.take, clear)):
            over.append((shape, finding))
    low, high = bounds(np.concatenate([shape.points for shape in shapes]))
    low, high = low - (1 + 2j) * size, high + (4 + 2j) * size
    frame = np.array([low, complex(high.real, low.imag), high, complex(low.real, high.imag)])
    leaders, left_out = [], []
    for shape, finding in over:
        start = _middle(shape)
        # Among very many, leaders would only make a thicket.
        places = _beside(start, finding, size) if len(over) <= _MANY or not finding.passes else ()
        beside = [text for text in places if _holds(frame, text.corners)]
        beside.sort(key=lambda text: not is_clear(text, boxes))
        if any(map(room.take, beside)):
            leaders.append(Shape("annotation", np.array([start, room.texts[-1].at])))
            leaders.append(Shape("outline", start + 0.08 * size * 1j ** np.arange(5)))
        else:
            left_out.append(finding)
    return leaders, left_out


def _by_urgency(shapes: Sequence[Shape]) -> list[tuple[Shape, Finding]]:
    wanted = [(shape, shape.finding) for shape in shapes if shape.is_labelled and shape.finding]
    return sorted(
        wanted,
        key=lambda pair: (pair[1].status != "fail", pair[1].passes, pair[0].kind != "panel"),
    )


def _text(finding: Finding, lines: tuple[str, ...], at: complex, size: float) -> Text:
    return Text(lines, at, size, is_bold=not finding.passes, ground=finding.band, is_label=True)


def _middle(shape: Shape) -> complex:
    if shape.kind == "stiffener":
        along = girths(shape.points)
        return complex(np.interp(along[-1] / 2, along, shape.points))
    centre = complex(shape.points.mean())
    with np.errstate(all="ignore"):
        area, exact = area_and_centre(shape.points) if shape.kind == "panel" else (0, centre)
    return exact if area else centre


def _upright(way: complex) -> float:
    angle = cmath.phase(way)
    return angle - math.pi * math.ceil((angle - math.radians(100)) / math.pi)


def _on_member(shape: Shape, finding: Finding, size: float) -> Iterator[Text]:
    name, whole = finding.member, f"{finding.member} {finding.figure}"
    points = shape.points
    if shape.kind == "panel":
        centre = _middle(shape)
        slant = _upright(cmath.sqrt(complex(((points - centre) ** 2).sum())))
        forms = [(name, finding.figure), (whole,), *([(name,)] if finding.passes else [])]
        for lines in forms:
            for share in (1, 0.8):
                for angle in (0, slant):
                    text = replace(_text(finding, lines, centre, share * size), angle=angle)
                    # Its ground must not cover the stiffeners at the panel's edges.
                    if _holds(points, text.corners_with(_CLEARANCE * size)):
                        yield text
    elif shape.kind == "stiffener":
        along = girths(points)
        for line in (whole, name) if finding.passes else (whole,):
            text = replace(_text(finding, (line,), 0, 0.8 * size), is_framed=True)
            half = text.extent.real / 2
            for at in along[-1] * np.array([0.5, 0.3, 0.7]):
                if half <= at <= along[-1] - half:
                    aft, here, forward = np.interp([at - half, at, at + half], along, points)
                    yield replace(text, at=complex(here), angle=_upright(forward - aft))


def _beside(start: complex, finding: Finding, size: float) -> Iterator[Text]:
    text = _text(finding, (f"{finding.member} {finding.figure}",), start, 0.8 * size)
    for reach in _LEADER_REACHES:
        for turn in _LEADER_TURNS:
            way = cmath.rect(1, math.radians(turn))
            at = start + way * reach * size + way.real * text.extent.real / 2
            yield replace(text, at=at, is_framed=True)


def _holds(polygon: Points, points: Points) -> bool:
    rays = polygon[None, :] - points[:, None]
    turns = np.angle(np.roll(rays, -1, axis=1) * rays.conj()).sum(axis=1)
    return bool((abs(turns) > math.pi).all())
