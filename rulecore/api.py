"""The public Python interface."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import get_args

import numpy as np
import pint

from rulecore.audit import verify as audit
from rulecore.audit.replay import read_record
from rulecore.calculation.setup import Setup, input_files, open_design
from rulecore.errors import Problem, listing, refusal, suggest
from rulecore.formula.unit_systems import UnitSystem
from rulecore.report.files import render_report
from rulecore.ruleset.model import RulesetInfo
from rulecore.ruleset.registry import Reference, Registry
from rulecore.solver.questions import evaluate, single_members
from rulecore.solver.results import CheckResult, Derivation, EvalResult
from rulecore.solver.trace import derive
from rulecore.solver.values import values_of
from rulecore.source.writing import write_atomically
from rulecore.studies.compare import Comparison, compare


class Calculation:
    """One design under one or more rulesets. Made by `load`; each value is computed once."""

    def __init__(self, setup: Setup) -> None:
        self._setup = setup

    @property
    def warnings(self) -> tuple[Problem, ...]:
        """What looks wrong but does not stop the work, such as an implausible value."""
        return (*self._setup.registry.warnings, *self._setup.warnings)

    def check(self, *, strict: bool = False) -> CheckResult:
        """Every check of every member. With `strict`, a provisional pass is incomplete."""
        return self._setup.check(strict)

    def compare(self, *, strict: bool = False) -> Comparison:
        """Every member under every ruleset, with the strictest marked."""
        return compare(self._setup.name, self._setup.runs, strict)

    def evaluate(self, *names: str, of: str | None = None) -> EvalResult:
        """The values of `names`, each with its status; with no name, all that can be computed."""
        return evaluate(self._setup.name, self._setup.runs, names, of)

    def quantity(self, name: str, *, of: str | None = None) -> pint.Quantity[float]:
        """One number. Raises `RulecoreError` if it is absent or outside the ruleset's scope."""
        (run, definition, row), *others = single_members(self._setup.runs, name, of)
        if others:
            labels = listing(each.evaluation.ruleset.label for each, _, _ in others)
            raise refusal(f"`{name}` is also in {labels}", "load one ruleset, or use `evaluate`")
        (value,) = values_of(run, definition, [row])
        if value.status != "ok":
            raise refusal(f"`{name}` is {value.status}: {value.reason}")
        return value.quantity

    def explain(self, name: str, *, of: str | None = None) -> tuple[Derivation, ...]:
        """How a value or a check came about: one derivation for each ruleset that has it."""
        return tuple(derive(*found) for found in single_members(self._setup.runs, name, of))

    def report(
        self, path: str | os.PathLike[str], *, full: bool = False, strict: bool = False
    ) -> None:
        """Write a `.pdf`, `.html`, `.xlsx` or `.json` file. `full` derives every member."""
        target = Path(path)
        if target.resolve() in input_files(self._setup):
            raise refusal(f"{target} is an input of this calculation", "choose another name")
        write_atomically(target, render_report(self._setup, target.suffix.lower(), full, strict))


def load(
    design: str | os.PathLike[str],
    rulesets: Reference | Iterable[Reference] = (),
    *,
    changes: Mapping[str, str | float | bool | pint.Quantity[float]] | None = None,
    units: UnitSystem = "metric",
) -> Calculation:
    """Read a design file.

    `rulesets` takes ids, `id@edition` or paths, and replaces the design's own list. `changes`
    tries other values, as in `{"vessel.speed": "25 kn"}`; the file is not touched. With
    `units="us"`, results are in US units.
    """
    if units not in get_args(UnitSystem):
        raise refusal(f"unknown system of units `{units}`", suggest(units, get_args(UnitSystem)))
    references = [rulesets] if isinstance(rulesets, str | os.PathLike) else list(rulesets)
    typed = [(key, _as_typed(value)) for key, value in (changes or {}).items()]
    return Calculation(open_design(Path(design), references, typed, units))


def verify(record: str | os.PathLike[str]) -> audit.Verification:
    """Recompute an audit record from the record alone."""
    return audit.verify(read_record(Path(record)))


def list_rulesets() -> tuple[RulesetInfo, ...]:
    """The installed rulesets, bundled ones included."""
    return tuple(files.info for files in Registry().installed)


def _as_typed(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, pint.Quantity):
        if np.ndim(value.magnitude):
            raise refusal("a change takes one value, not an array", "for many, use a sweep")
        return f"{float(value.magnitude)!r} {value.units:~C}"
    return str(value)
