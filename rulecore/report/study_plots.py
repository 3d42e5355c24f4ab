"""Plots of a sweep and of an optimisation."""

from __future__ import annotations

import textwrap
from typing import TYPE_CHECKING

import numpy as np
from matplotlib.figure import Figure

from rulecore.report.plots import COLOURS, plotted
from rulecore.studies.sweep import VERDICTS, Sweep, Tally

if TYPE_CHECKING:
    from rulecore.boats.optimise import Optimum

_MOST_PANELS = 4
_STYLES = {
    "pass": (COLOURS[0], "."),
    "fail": (COLOURS[5], "x"),
    "incomplete": (COLOURS[1], "+"),
    "out-of-scope": (COLOURS[6], "1"),
}


def sweep_plot(sweep: Sweep, tally: Tally, kind: str) -> bytes:
    """The first results and the utilisation, against the inputs that move them most."""
    strength = np.nan_to_num(np.abs(tally.correlations())).max(axis=1)
    inputs = sorted(np.argsort(-strength, kind="stable")[:_MOST_PANELS].tolist())
    last = len(sweep.result_headings) - 1
    results = [*range(min(last, _MOST_PANELS - 1)), last]
    x, y = (
        np.vstack([getattr(batch, part) for batch in tally.kept]) for part in ("inputs", "results")
    )
    verdicts = np.concatenate([batch.verdicts for batch in tally.kept])

    def draw(figure: Figure) -> None:
        grid = figure.subplots(len(results), len(inputs), squeeze=False, sharex="col", sharey="row")
        for row, result in zip(grid, results, strict=True):
            row[0].set_ylabel(textwrap.fill(sweep.result_headings[result], 24))
            for axes, varied in zip(row, inputs, strict=True):
                for verdict, (colour, marker) in _STYLES.items():
                    if (shown := verdicts == VERDICTS.index(verdict)).any():
                        style = {"color": colour, "ms": 3, "mew": 0.6, "label": verdict}
                        axes.plot(x[shown, varied], y[shown, result], marker, **style)
        for axes, varied in zip(grid[-1], inputs, strict=True):
            axes.set_xlabel(textwrap.fill(sweep.input_headings[varied], 28))
            if words := sweep.axes[varied].knob.words:
                axes.set_xticks(range(len(words)), [str(word) for word in words])
        figure.legend(
            *grid[0, 0].get_legend_handles_labels(),
            loc="outside upper center",
            ncols=4,
            markerscale=2,
        )

    return plotted(draw, (1.5 + 2.1 * len(inputs), 0.8 + 1.7 * len(results)), kind)


def pareto_plot(optimum: Optimum, kind: str) -> bytes:
    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        axes.plot(*optimum._tried.T, ".", color="#BBBBBB", ms=2, label="candidates that pass")
        front = np.array([(point.mass, point.vcg) for point in optimum.pareto]).reshape(-1, 2)
        axes.plot(*front.T, "o-", color=COLOURS[0], ms=3.5, linewidth=0.8, label="Pareto front")
        if baseline := optimum.baseline:
            axes.plot(
                baseline.mass, baseline.vcg, "D", color=COLOURS[5], label="as designed, sized"
            )
        axes.set(xlabel="structure mass, kg", ylabel="height of its centre of gravity, m")
        axes.legend()

    return plotted(draw, (6.8, 4.2), kind)
