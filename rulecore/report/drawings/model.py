"""The parts of a drawing. A point is a complex number: across the sheet, plus i times up it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from rulecore.geometry.planar import Points

MemberKey = tuple[str, str]  # entity and id
Kind = Literal[
    "panel",
    "stiffener",
    "spot",  # a member that is marked at one point
    "unplated",
    "cut",  # through a ply or a section
    "outline",
    "lines",
    "hidden",
    "waterline",
    "datum",
    "annotation",
]
AREAS = ("panel", "spot", "unplated", "cut")
LINE_HEIGHT = 1.15


@dataclass(frozen=True)
class Finding:
    """The worst that the books found of the members that share a shape."""

    member: str
    band: str
    figure: str  # its utilisation, or a sign that it has none
    status: str

    @property
    def passes(self) -> bool:
        return self.status == "pass"


@dataclass(frozen=True, eq=False)
class Shape:
    kind: Kind
    points: Points
    members: tuple[MemberKey, ...] = ()
    is_labelled: bool = False
    finding: Finding | None = None
    material: str = ""  # of a cut, by which it is hatched


@dataclass(frozen=True)
class Text:
    lines: tuple[str, ...]
    at: complex  # its centre; or the middle of its left edge, if it `is_flush_left`
    size: float
    angle: float = 0.0  # in radians, anticlockwise
    is_bold: bool = False
    is_flush_left: bool = False
    ground: str = ""  # the band of the box on which it stands, if any
    is_framed: bool = False
    is_label: bool = False  # of a member

    @property
    def extent(self) -> complex:
        """Its width and height, generously, since the reader's font is not known."""
        ems = max(sum(map(_ems, line)) for line in self.lines) * (1.1 if self.is_bold else 1)
        return self.size * complex(ems + 0.35, LINE_HEIGHT * len(self.lines))

    @property
    def centre(self) -> complex:
        return self.at + (self.extent.real / 2 if self.is_flush_left else 0)

    @property
    def corners(self) -> Points:
        return self.corners_with(0)

    def corners_with(self, margin: float) -> Points:
        half = self.extent / 2 + complex(margin, margin)
        box = np.array([half, -half.conjugate(), -half, half.conjugate()])
        return np.asarray(self.centre + box * np.exp(1j * self.angle))

    def placed_lines(self) -> list[tuple[str, complex]]:
        step = -1j * LINE_HEIGHT * self.size * complex(np.exp(1j * self.angle))
        middle = (len(self.lines) - 1) / 2
        return [(line, self.at + (row - middle) * step) for row, line in enumerate(self.lines)]


def _ems(character: str) -> float:
    if character in " .,:;ilItfj-()":
        return 0.35
    if character in "mwMW" or ord(character) > 0x2E7F:
        return 1.0
    return 0.72 if character.isupper() else 0.63


@dataclass(frozen=True)
class View:
    """In metres."""

    group: str  # the name by which it is asked for
    title: str
    shapes: list[Shape]
    stations: list[tuple[str, float]] = field(default_factory=list)  # name and x
    remarks: list[tuple[str, complex]] = field(default_factory=list)  # each just right of a point


@dataclass(frozen=True)
class Sheet:
    """In millimetres of paper, from its top left corner; so every height is negative."""

    width: float
    height: float
    scale: float  # 20 for 1:20
    shapes: list[Shape]
    texts: list[Text]


def bounds(points: Points) -> tuple[complex, complex]:
    x, y = points.real, points.imag
    return complex(x.min(), y.min()), complex(x.max(), y.max())
