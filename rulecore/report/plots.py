"""The common look of every plot."""

from __future__ import annotations

import io
from collections.abc import Callable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# The Okabe-Ito colours, which stay apart for colour-blind readers.
COLOURS = ("#0072B2", "#E69F00", "#009E73", "#CC79A7", "#56B4E9", "#D55E00", "#555555", "#999933")
MARKERS = "os^Dv"
_SETTINGS = {
    "font.size": 8,
    "svg.hashsalt": "rulecore",
    "text.parse_math": False,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": "#E4E4E4",
    "legend.frameon": False,
}


def plotted(draw: Callable[[Figure], None], size: tuple[float, float], kind: str) -> bytes:
    # Slow to import, and most reports have no plot.
    import matplotlib
    from matplotlib.figure import Figure

    with matplotlib.rc_context(_SETTINGS):  # type: ignore[arg-type]
        figure = Figure(size, layout="constrained")
        draw(figure)
        content = io.BytesIO()
        figure.savefig(
            content, format=kind, dpi=160, metadata={"Date": None} if kind == "svg" else None
        )
    return content.getvalue()
