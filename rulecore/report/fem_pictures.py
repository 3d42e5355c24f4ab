"""Pictures of a finite-element model."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.collections import PolyCollection
from matplotlib.colors import Normalize
from matplotlib.figure import Figure, FigureBase

from rulecore.boats.fem.findings import Analysis
from rulecore.boats.fem.model import Model
from rulecore.geometry.planar import Numbers
from rulecore.report.plots import COLOURS, plotted

# Each view's title, and how far it looks from ahead and from above, in degrees.
View = tuple[str, float, float]
_OBLIQUE: Sequence[View] = (
    ("from above", 20, 35),
    ("from below", 20, -35),
    ("inside the far half", 20, 15),
)
_SQUARE: Sequence[View] = (
    ("from above", 0, 90),
    ("from the side", 0, 0),
    ("from below", 0, -90),
    ("inside the far half", 25, 12),
)
_WIDTH = 11.0


def results_picture(analysis: Analysis, kind: str) -> bytes:
    model, findings = analysis.solved.model, analysis.findings
    cases = [case for case, each in analysis.solved.cases.items() if each.is_afloat]
    cases = cases or list(analysis.stresses)
    stresses = [np.append(analysis.stresses[c].shells, analysis.stresses[c].beams) for c in cases]
    shifts = {case: np.linalg.norm(analysis.solved.movement(case), axis=1) for case in cases}
    worst = max(shifts, key=lambda case: shifts[case].max())
    moved = np.append(shifts[worst][model.shells].mean(1), shifts[worst][model.beams].mean(1))
    views = _OBLIQUE if np.ptp(model.nodes[:, 2]) else [("", 0, 90)]

    def draw(figure: Figure) -> None:
        figure.suptitle(f"{findings.design}: {findings.subject}")
        body: FigureBase = figure
        if analysis.deck_edge is not None:
            grid = figure.add_gridspec(2, 1, height_ratios=[3.6, 1])
            body, below = figure.add_subfigure(grid[0]), figure.add_subfigure(grid[1])
            _deck_edge(below.subplots(), analysis)
        left, right = body.subplots(len(views), 2, squeeze=False).T
        label = "greatest stress of all cases, N/mm²"
        _column(left, model, views, np.max(stresses, axis=0) / 1e6, "turbo", label)
        _column(right, model, views, moved * 1000, "viridis", f"displacement in {worst}, mm")

    return plotted(draw, (_WIDTH, 9 if len(views) > 1 else 6), kind)


def densities_picture(
    title: str, model: Model, densities: Numbers, marks: Numbers, kind: str
) -> bytes:
    def draw(figure: Figure) -> None:
        figure.suptitle(title)
        axes = figure.subplots(len(_SQUARE))
        label = "density; stiffeners are not drawn, and circles mark point loads"
        _column(axes, model, _SQUARE, densities, "Blues", label)
        for each, view in zip(axes, _SQUARE[:3], strict=False):
            across, up, _ = _projection(view) @ np.vstack([marks, marks * (1, -1, 1)]).T
            each.plot(across, up, "o", color=COLOURS[5], fillstyle="none")

    return plotted(draw, (_WIDTH, 10), kind)


def _projection(view: View) -> Numbers:
    """To the right, up and towards the eye."""
    turn, rise = math.radians(view[1]), math.radians(view[2])
    right = np.array([math.cos(turn), math.sin(turn), 0])
    eye = np.array([math.sin(turn), -math.cos(turn), math.tan(rise)]) * math.cos(rise)
    return np.array([right, np.cross(eye, right), eye])


def _column(
    axes: Sequence[Axes],
    model: Model,
    views: Sequence[View],
    values: Numbers,
    scale: str,
    label: str,
) -> None:
    """`values` are those of the shells, and then of the beams if they are to be drawn."""
    faces = model.nodes[model.shells]
    if len(values) > len(faces) and len(model.beams):
        tops = np.array([bar.lift + bar.profile.fibres[-1][0] for bar in model.bars])[model.bar_of]
        feet = model.nodes[model.beams]
        heads = feet[:, ::-1] + (tops[:, None] * model.beam_axes[:, 2])[:, None]
        faces = np.vstack([faces, np.concatenate([feet, heads], axis=1)])
    colours = ScalarMappable(Normalize(0, float(values.max())), scale)
    for each, view in zip(axes, views, strict=True):
        seen = faces @ _projection(view).T
        order = np.argsort(seen[..., 2].mean(axis=1))
        if view[0].startswith("inside"):
            order = order[faces[order, :, 1].mean(axis=1) >= 0]
        fills = colours.to_rgba(values[order])
        each.add_collection(
            PolyCollection(
                list(seen[order, :, :2]),
                facecolors=fills,
                edgecolors=fills * (0.75, 0.75, 0.75, 1),
                linewidths=0.15,
                rasterized=True,
            )
        )
        each.autoscale()
        each.set(aspect=1, title=view[0])
        each.set_axis_off()
    assert axes[0].figure
    axes[0].figure.colorbar(colours, ax=list(axes), location="bottom", aspect=50, label=label)


def _deck_edge(axes: Axes, analysis: Analysis) -> None:
    edge, solved = analysis.deck_edge, analysis.solved
    assert edge is not None
    x = solved.model.nodes[edge[:, 0], 0]
    for colour, (case, solution) in zip(COLOURS, solved.cases.items(), strict=False):
        rise = solution.displacements[edge, 2].mean(axis=1) * 1000
        axes.plot(x, rise - np.interp(x, x[[0, -1]], rise[[0, -1]]), color=colour, label=case)
    axes.set(xlabel="x, m", ylabel="rise of the deck edge, mm")
    axes.legend(loc="center left", bbox_to_anchor=(1, 0.5))
