"""Sweeps and optimisations as CSV and as data for JSON."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

import numpy as np

from rulecore.report.data import to_csv
from rulecore.studies.sweep import VERDICTS, Batch, Sweep, Tally

if TYPE_CHECKING:
    from rulecore.boats.optimise import Optimum


def sweep_header(sweep: Sweep) -> str:
    return to_csv([*sweep.input_headings, *sweep.result_headings, "verdict"], [])


def is_study_header(line: str) -> bool:
    """Whether a table's first line is that of a sweep, whose inputs are paths, or of a front."""
    first, *others = line.strip().split(",")
    return ("." in first and others[-1:] == ["verdict"]) or line.startswith(
        "point,mass [kg],vcg [m]"
    )


def sweep_rows(sweep: Sweep, batch: Batch) -> str:
    columns = [*batch.inputs.T, *batch.results.T, np.array(VERDICTS, object)[batch.verdicts]]
    layouts = ["%.10g"] * (len(columns) - 1) + ["%s"]
    for i, axis in enumerate(sweep.axes):
        if axis.knob.words:
            words = [to_csv([axis.knob.text(k)], []).strip() for k in range(len(axis.knob.words))]
            columns[i], layouts[i] = np.array(words, object)[columns[i].astype(int)], "%s"
    line = ",".join(layouts) + "\n"
    text = "".join(map(line.__mod__, zip(*(column.tolist() for column in columns), strict=True)))
    # Twice, as two neighbours share a comma.
    return text.replace(",nan,", ",,").replace(",nan,", ",,")


def sweep_summary(sweep: Sweep, tally: Tally) -> dict[str, Any]:
    by_input = zip(sweep.axes, sweep.input_headings, tally.correlations().tolist(), strict=True)
    return {
        "variants": tally.count,
        "is_finished": tally.count == sweep.count,
        "verdicts": dict(zip(VERDICTS, tally.verdicts.tolist(), strict=True)),
        "correlations": [
            {"input": heading, "result": result, "r": None if math.isnan(r) else r}
            for axis, heading, row in by_input
            if not axis.knob.words
            for result, r in zip(sweep.result_headings, row, strict=True)
        ],
    }


def pareto_csv(optimum: Optimum) -> str:
    columns = ["point", "mass [kg]", "vcg [m]", *optimum.paths]
    rows = (
        dict(zip(columns, [number, point.mass, point.vcg, *point.inputs], strict=True))
        for number, point in enumerate(optimum.pareto, 1)
    )
    return to_csv(columns, rows)
