"""A small picture of a laminate's plies, outside uppermost."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rulecore.report.drawings.labels import Room
from rulecore.report.drawings.layout import Block, cropped
from rulecore.report.drawings.model import Shape, Sheet, Text

_WIDTH, _TEXT = 19.0, 2.1  # mm
_CORE, _PER_PLY, _MOST = 6.0, 2.5, 24.0  # mm of height: a core, a mean ply, and all the plies
_LONGEST_NAME = 6
_HATCHING = {
    **dict.fromkeys(["woven", "biaxial", "roving-mat"], "square"),
    "double-bias": "diagonal",
    "quadraxial": "crossed",
    "unidirectional": "straight",
    **{name: name for name in ("mat", "core", "gelcoat", "bulker")},
}


@dataclass(frozen=True)
class Layer:
    name: str
    fabric: str  # or `core`
    thickness: float  # in any unit; NaN where it is not known


def stack_sheet(layers: Sequence[Layer]) -> Sheet:
    """Plies are in proportion to each other. A core would dwarf them, so it is broken."""
    is_core = np.array([layer.fabric == "core" for layer in layers])
    heights = np.array([layer.thickness for layer in layers], float)
    if (plies := heights[~is_core]).size:
        plies = plies if (plies > 0).all() else np.ones(plies.size)
        heights[~is_core] = plies / plies.sum() * min(_PER_PLY * plies.size, _MOST)
    heights[is_core] = _CORE
    edges = -np.append(0, heights.cumsum())
    shapes = []
    for layer, top, foot in zip(layers, edges, edges[1:], strict=False):
        box = np.array([0, _WIDTH, _WIDTH, 0]) + 1j * np.array([top, top, foot, foot])
        shapes.append(Shape("cut", box, material=_HATCHING.get(layer.fabric, "square")))
        if layer.fabric == "core":
            zigzag = np.array([0, 8, 8.7 + 1j, 10.3 - 1j, 11, _WIDTH]) + 0.5j * (top + foot)
            shapes.append(Shape("annotation", zigzag))
    room = Room()
    room.take(Text(("outside",), complex(_WIDTH / 2, 0.75 * _TEXT), _TEXT))
    room.take(Text(("inside",), complex(_WIDTH / 2, edges[-1] - 0.75 * _TEXT), _TEXT))
    for i in dict.fromkeys([0, len(layers) - 1, *np.flatnonzero(is_core), *range(len(layers))]):
        name, edge = layers[i].name, complex(_WIDTH, (edges[i] + edges[i + 1]) / 2)
        name = name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 1]}…"
        if room.take(Text((name,), edge + 1.8, _TEXT, is_flush_left=True)):
            shapes.append(Shape("annotation", np.array([edge, edge + 1.3])))
    return cropped(Block(shapes, room.texts))
