"""The plot of an envelope, with every book on it."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from itertools import groupby
from typing import TYPE_CHECKING, Any

import numpy as np

from rulecore.report.envelope import axis_text, verdict_text
from rulecore.report.plots import COLOURS, MARKERS, plotted
from rulecore.report.wording import provisional_mark
from rulecore.studies.envelope import Envelope

if TYPE_CHECKING:
    from matplotlib.figure import Figure, SubFigure

_CHARACTERS_IN_A_LINE = 125


def draw_envelope(figure: Figure | SubFigure, envelope: Envelope) -> None:
    from matplotlib.lines import Line2D  # slow to import

    axes, keys = figure.subplots(), []
    for number, curve in enumerate(envelope.drawn):
        colour, marker = COLOURS[number % len(COLOURS)], MARKERS[number % len(MARKERS)]
        style: dict[str, Any] = {"color": colour, "marker": marker, "ms": 3.5, "linewidth": 1}
        if curve.provisional:
            style |= {"linestyle": "--", "markerfacecolor": "white"}
        remark = f"; {verdict_text(curve)}" if verdict_text(curve) else ""
        label = curve.ruleset + provisional_mark(curve.provisional) + remark
        keys.append(Line2D([], [], label=label, **style))
        # A book's formulas need not meet, so no line joins the points of two clauses.
        for _, points in groupby(curve.points, lambda point: point.clause):
            axes.plot(*np.array([(p.input, p.result) for p in points], float).T, **style)
    if envelope.designed in envelope.inputs and envelope.designed is not None:
        keys.append(axes.axvline(envelope.designed, label="as designed", c="#555555", ls=":", lw=1))
    axes.locator_params(steps=[1, 2, 5, 10])
    low, high = axes.get_ylim()
    is_negative = any((p.result or 0) < 0 for curve in envelope.drawn for p in curve.points)
    axes.set(
        xlabel=axis_text(envelope.input, envelope.input_unit),
        ylabel=axis_text(envelope.result, envelope.result_unit),
        ylim=(low if is_negative else 0, high * 1.05 if high > 0 else high),
    )
    axes.legend(handles=keys, loc="upper center", bbox_to_anchor=(0.5, -0.17), fontsize=7)


def envelopes_plot(design: str, envelopes: Sequence[Envelope], kind: str) -> bytes:
    """A sheet that can stand alone: it names the design, and the books that give no curve."""
    drawn = [envelope for envelope in envelopes if envelope.drawn]

    def draw(figure: Figure) -> None:
        parts = figure.subfigures(len(drawn), squeeze=False)[:, 0]
        for part, envelope in zip(parts, drawn, strict=True):
            draw_envelope(part, envelope)
            part.suptitle(f"{design}\n{envelope.title}", fontsize=9)
            absent = ", ".join(curve.ruleset for curve in envelope.curves if not curve.points)
            notes = [envelope.note, f"No curve: {absent}." if absent else ""]
            lines = (textwrap.fill(note, _CHARACTERS_IN_A_LINE) for note in notes if note)
            part.supxlabel("\n".join(lines), fontsize=7, color="#555555")

    return plotted(draw, (6.8, 5.4 * len(drawn)), kind)
