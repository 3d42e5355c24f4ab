"""A design at every point of a grid or a Sobol sample, in batches that stand alone."""

from __future__ import annotations

import math
import warnings
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rulecore.errors import RulecoreError, refusal
from rulecore.formula.numerics import Column, Index, gather
from rulecore.formula.types import Amount
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.judge import Judge, Ruling, together
from rulecore.solver.questions import members_named
from rulecore.studies.study import Axis, Study

VERDICTS = ("pass", "incomplete", "fail", "out-of-scope", "invalid")
_VALUES_IN_A_BATCH = 2**20
_MOST_VARIANTS = 2**30
_MOST_VALUES_HELD = 10**8


@dataclass(frozen=True)
class Batch:
    """Variants by inputs and by results, each in the unit of its heading."""

    inputs: Column
    results: Column
    verdicts: Index


@dataclass(frozen=True, kw_only=True, eq=False)
class SweepResult:
    """A row for each variant, in columns headed as in the CSV file. The last is `verdict`."""

    design: str
    columns: Mapping[str, NDArray[Any]]
    design_is_provisional: bool  # a variant may rest on an unconfirmed rule even if this is false


class Sweep:
    def __init__(self, study: Study) -> None:
        self._study = study
        judges = study.variation.judges()
        self.axes: list[Axis] = study.axes()
        self._is_grid = study.node.text_of("sampling", "grid") == "grid"
        on_grid = math.prod(len(axis.values) for axis in self.axes)
        self.count = on_grid if self._is_grid else study.number("samples", 1024)
        if self.count > _MOST_VARIANTS:
            message = f"{self.count} variants are over the limit of {_MOST_VARIANTS}"
            raise study.node.keys["vary"].error(message, "use `sampling: sobol`")
        self.input_headings = [_heading(a.knob.path, a.knob.field.unit.text) for a in self.axes]
        results = self._results([judge.evaluation for judge in judges])
        results["utilisation"] = reduce(np.fmax, (judge.greatest_utilisation() for judge in judges))
        self.result_headings = list(results)
        self._program = study.variation.tape.program([*results.values(), self._verdicts(judges)])

    def _results(self, evaluations: list[Evaluation]) -> dict[str, Column]:
        runs, columns = self._study.setup.runs, {}
        for node in self._study.node.items_of("results"):
            name, _, member = node.text.partition(" of ")
            try:
                found = members_named(runs, name.strip(), member.strip() or None)
            except RulecoreError as error:
                raise node.error(error.problems[0].message, error.problems[0].hint) from None
            for evaluation, asked in zip(evaluations, found, strict=True):
                book = f"{evaluation.ruleset.label}: " if len(runs) > 1 else ""
                for definition, rows in asked.items():
                    if not isinstance(definition.type, Amount):
                        raise node.error(f"`{definition.label}` is {definition.type}, not a number")
                    values = definition.unit.from_base(evaluation.outcome(definition).values)
                    for row in np.flatnonzero(rows).tolist():
                        whose = evaluation.member(definition.entity, row)
                        subject = book + definition.name + (f" of {whose}" if whose else "")
                        columns[_heading(subject, definition.unit.text)] = gather(
                            values, np.array([row])
                        )
        return columns

    def _verdicts(self, judges: list[Judge]) -> Column:
        """Positions in VERDICTS. A variant outside any book's scope is marked so, whatever else."""
        scope = together(judge.scope() for judge in judges)
        ruling = together(judge.design(judges) for judge in judges) | Ruling.doubt(scope.unmet)
        is_invalid = together(judge.validity() for judge in judges).fails
        verdicts: Column = np.zeros(1)
        for position, state in enumerate(
            [~ruling.passes, ruling.fails, scope.fails, is_invalid], 1
        ):
            verdicts = np.where(state, float(position), verdicts)
        return verdicts

    def result(self) -> SweepResult:
        """The whole sweep, held in memory."""
        if self.count * (len(self.axes) + len(self.result_headings)) > _MOST_VALUES_HELD:
            message = f"{self.count} variants are too many to hold in memory"
            raise refusal(message, "`rulecore sweep` writes any number of them to a file")
        batches = list(self.batches())
        columns: dict[str, NDArray[Any]] = {}
        inputs = np.vstack([batch.inputs for batch in batches]).T
        for axis, heading, values in zip(self.axes, self.input_headings, inputs, strict=True):
            words = np.array(axis.knob.words, object)
            columns[heading] = words[values.astype(np.intp)] if words.size else values
        results = np.vstack([batch.results for batch in batches]).T
        columns |= dict(zip(self.result_headings, results, strict=True))
        verdicts = np.concatenate([batch.verdicts for batch in batches])
        columns["verdict"] = np.array(VERDICTS, object)[verdicts]
        setup = self._study.setup
        return SweepResult(
            design=setup.name, columns=columns, design_is_provisional=setup.check().provisional
        )

    def batches(self) -> Iterator[Batch]:
        width = len(self.axes) + len(self.result_headings)
        size = 2 ** max(4, int(math.log2(_VALUES_IN_A_BATCH / width)))
        sobol = None
        if not self._is_grid:
            from scipy.stats import qmc  # slow to import

            sobol = qmc.Sobol(len(self.axes), rng=self._study.number("seed", 0))
        for start in range(0, self.count, size):
            stop = min(start + size, self.count)
            if sobol:
                with warnings.catch_warnings():
                    warnings.simplefilter("ignore")  # that a power of two is balanced best
                    shares = sobol.random(stop - start).T
                inputs = [axis.at(share) for axis, share in zip(self.axes, shares, strict=True)]
            else:
                steps = np.unravel_index(np.arange(start, stop), [len(a.values) for a in self.axes])
                inputs = [axis.values[step] for axis, step in zip(self.axes, steps, strict=True)]
            *results, codes = self._program(inputs)
            verdicts = codes[:, 0].astype(np.intp)
            table = np.hstack(results)
            table[verdicts == VERDICTS.index("invalid")] = np.nan
            shown = [a.knob.field.unit.from_base(x) for a, x in zip(self.axes, inputs, strict=True)]
            yield Batch(np.column_stack(shown), table, verdicts)


def _heading(name: str, unit: str) -> str:
    return f"{name} [{unit}]" if unit else name


class Tally:
    """What is kept of a sweep of any length: counts, correlations and a sample to plot."""

    def __init__(self, total: int, most_kept: int = 2000) -> None:
        self.count = 0
        self.verdicts = np.zeros(len(VERDICTS), np.intp)
        self.kept: list[Batch] = []
        self._share_kept = most_kept / total
        self._random = np.random.default_rng(0)
        self._origin: tuple[Column, Column] | None = None
        self._sums: Column = np.zeros(())

    def add(self, batch: Batch) -> None:
        # Sums taken about a typical value lose no digits to cancellation.
        self._origin = self._origin or (batch.inputs[0], np.nan_to_num(batch.results[0]))
        x, y = batch.inputs - self._origin[0], batch.results - self._origin[1]
        has = (~np.isnan(y)).astype(float)
        y, ones = np.nan_to_num(y), np.ones_like(x)
        pairs = ((ones, has), (x, has), (x * x, has), (ones, y), (ones, y * y), (x, y))
        self._sums = self._sums + np.array([left.T @ right for left, right in pairs])
        self.count += len(x)
        self.verdicts += np.bincount(batch.verdicts, minlength=len(VERDICTS))
        picked = self._random.random(len(x)) < self._share_kept
        self.kept.append(Batch(batch.inputs[picked], batch.results[picked], batch.verdicts[picked]))

    def correlations(self) -> Column:
        """Pearson's r of each input (rows) with each result; NaN where either is constant."""
        n, x, xx, y, yy, xy = self._sums
        with np.errstate(all="ignore"):
            spreads = (n * xx - x * x) * (n * yy - y * y)
            return np.where(spreads > 0, (n * xy - x * y) / np.sqrt(spreads), np.nan)
