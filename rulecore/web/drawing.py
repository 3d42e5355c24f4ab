"""The true drawing of a design with a hull. The page colours it, and names what is pointed at."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import numpy as np

from rulecore.calculation.setup import Setup
from rulecore.report.drawings.layout import Layout, extent_of
from rulecore.report.drawings.model import Sheet, View
from rulecore.report.drawings.views import Views, hull_of

_WIDTH, _HEIGHT, _TEXT = 620, 330, 10.0  # as the page's pixels
_TABS = {
    "Profile and plan": ("profile", "plan"),
    "Sections": ("sections",),
    "Decks and tanks": ("decks",),
}


def drawing(setup: Setup) -> dict[str, Any] | None:
    if not hull_of(setup):
        return None
    views = Views(setup)
    tabs = {title: views.of(groups) for title, groups in _TABS.items()}
    return {
        "sheets": [
            {"title": title, "scrolls": len(each) > 2, **sheet_data(each)}
            for title, each in tabs.items()
            if each
        ],
        "unplaced": [member for _, member in views.unplaced],
    }


def _sheet(views: list[View]) -> Sheet:
    # The plan under the profile shows the same frames.
    views = [replace(view, stations=[]) if view.group == "profile" else view for view in views]
    extents = [1000 * extent_of(view) for view in views]
    across = min(len(views), 3) if views[0].group == "sections" else 1
    room = _WIDTH / across - Layout.margins(_TEXT) / (1 if across == 1 else 1.4)
    widest, highest = max(e.real for e in extents), max(e.imag for e in extents)
    layout = Layout(_WIDTH, _TEXT, max(widest / room, highest / _HEIGHT))
    return layout.sheet(layout.rows(layout.blocks(views)))


def sheet_data(views: list[View]) -> dict[str, Any]:
    sheet = _sheet(views)
    return {
        "width": sheet.width,
        "height": sheet.height,
        "shapes": [
            {
                "kind": shape.kind,
                "points": np.column_stack([shape.points.real, -shape.points.imag])
                .round(1)
                .tolist(),
                "members": [{"entity": entity, "member": name} for entity, name in shape.members],
            }
            for shape in sheet.shapes
        ],
        "texts": [
            {
                "text": line,
                "at": [round(at.real, 1), round(-at.imag, 1)],
                "size": text.size,
                "turn": -math.degrees(text.angle),
                "anchor": "start" if text.is_flush_left else "middle",
            }
            for text in sheet.texts
            for line, at in text.placed_lines()
        ],
    }
