"""The public Python interface."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias, get_args

import numpy as np

from rulecore.calculation.setup import Setup, open_design, set_up, spare_inputs
from rulecore.errors import Problem, RulecoreError, refusal, suggest
from rulecore.formula.unit_systems import UnitSystem
from rulecore.report.wording import missing_inputs
from rulecore.ruleset.model import RulesetInfo
from rulecore.ruleset.registry import Reference, Registry
from rulecore.solver.questions import evaluate, single_members, single_value
from rulecore.solver.results import CheckResult, Derivation, EvalResult
from rulecore.solver.values import values_of
from rulecore.source.nodes import Source, from_data
from rulecore.source.schema import validate
from rulecore.source.writing import write_all

# Each method imports its own work, so that a check does not wait for the others.
if TYPE_CHECKING:
    import pint

    from rulecore.audit.verify import Verification
    from rulecore.boats.size import Sized
    from rulecore.studies.compare import Comparison
    from rulecore.studies.envelope import Envelope
    from rulecore.studies.solve import Limits
    from rulecore.studies.sweep import SweepResult

Given: TypeAlias = "str | float | bool | pint.Quantity[float]"
"""A value as a script gives it."""


class Calculation:
    """One design under one or more rulesets. Made by `load`; each value is computed once."""

    def __init__(self, setup: Setup) -> None:
        self._setup = setup

    @property
    def warnings(self) -> tuple[Problem, ...]:
        """What looks wrong but does not stop the work, such as an implausible value."""
        return (*self._setup.registry.warnings, *self._setup.warnings)

    def changed(self, changes: Mapping[str, Given]) -> Calculation:
        """The calculation with further changes. Only what depends on them is computed again."""
        typed = {path: _as_typed(value) for path, value in changes.items()}
        return Calculation(self._setup.changed(typed))

    def check(self, *, strict: bool = False) -> CheckResult:
        """Every check of every member. With `strict`, a provisional pass is incomplete."""
        return self._setup.weighed(strict)

    def compare(
        self, *, strict: bool = False, progress: Callable[[float], None] = lambda _: None
    ) -> Comparison:
        """Every member under every ruleset, with the strictest marked.

        `progress` is called with each share of the work that is done; they add up to 1.
        """
        from rulecore.studies.compare import compare

        return compare(self._setup.name, self._setup.runs, strict, progress)

    def envelopes(self) -> tuple[Envelope, ...]:
        """The curves that the rulesets declare, such as the wave height allowed at each speed."""
        from rulecore.studies.envelope import envelopes

        return envelopes(self._setup.name, self._setup.runs)

    def evaluate(self, *names: str, of: str | None = None) -> EvalResult:
        """The values of `names`, each with its status; with no name, all that can be computed."""
        return evaluate(self._setup.name, self._setup.runs, names, of)

    def quantity(self, name: str, *, of: str | None = None) -> pint.Quantity[float]:
        """One number. Raises `RulecoreError` if it is absent or outside the ruleset's scope."""
        run, definition, row = single_value(self._setup.runs, name, of)
        (value,) = values_of(run, definition, [row])
        if value.status != "ok":
            raise refusal(f"`{name}` is {value.status}: {value.reason}")
        return value.quantity

    def explain(self, name: str, *, of: str | None = None) -> tuple[Derivation, ...]:
        """How a value or a check came about: one derivation for each ruleset and each twin."""
        from rulecore.solver.trace import derive

        return tuple(derive(*found) for found in single_members(self._setup.runs, name, of))

    def report(
        self,
        path: str | os.PathLike[str],
        *more_paths: str | os.PathLike[str],
        full: bool = False,
        strict: bool = False,
        since: str | os.PathLike[str] | None = None,
    ) -> None:
        """Write `.pdf`, `.html`, `.xlsx`, `.json` or `.json.gz` files, all of one record.

        `full` derives every member. With `since`, an earlier record or its PDF, a PDF or HTML
        report lists what has changed.
        """
        from rulecore.report.files import render_reports, report_suffix

        targets = [Path(each) for each in (path, *more_paths)]
        earlier = None if since is None else Path(since)
        spare_inputs(self._setup, *targets, also=filter(None, [earlier]))
        suffixes = [report_suffix(target) for target in targets]
        contents = render_reports(self._setup, suffixes, full, strict, earlier)
        write_all(dict(zip(targets, contents, strict=True)))

    def solve(
        self,
        path: str,
        *,
        check: str | None = None,
        of: str | None = None,
        between: tuple[Given, Given] | None = None,
    ) -> Limits:
        """The values of the input at `path` at which a check, or the whole design, just passes."""
        from rulecore.studies.solve import solve, starting_point

        ends = None if between is None else _ends(between)
        _require_inputs(starting_point(self._setup, path, ends))
        return solve(self._setup, path, check, of, ends)

    def size(self) -> Sized:
        """The lightest plating and stiffeners that pass. Only its `write` saves anything."""
        from rulecore.boats.size import size

        _require_inputs(self._setup)
        return size(self._setup)

    def sweep(
        self,
        vary: Mapping[str, Mapping[str, object] | Iterable[Given]],
        results: str | Iterable[str] = (),
        *,
        samples: int | None = None,
        seed: int = 0,
    ) -> SweepResult:
        """The design at every point of a grid or, with `samples`, of a Sobol sample.

        `vary` gives each path a list of values, or a mapping with `from`, `to` and `steps`.
        """
        from rulecore.studies.study import study_of
        from rulecore.studies.sweep import Sweep

        study: dict[str, object] = {
            "format": 1,
            "design": self._setup.name,
            "vary": {path: _axis(values) for path, values in vary.items()},
        }
        if names := [results] if isinstance(results, str) else list(results):
            study["results"] = names
        if samples is not None:
            study |= {"sampling": "sobol", "samples": samples, "seed": seed}
        node = from_data(study, Source("sweep"), _as_typed)
        validate(node, "study")
        return Sweep(study_of(node, self._setup)).result()


def load(
    design: str | os.PathLike[str] | Mapping[str, object],
    rulesets: Reference | Iterable[Reference] = (),
    *,
    changes: Mapping[str, Given] | None = None,
    units: UnitSystem = "metric",
) -> Calculation:
    """Read a design from its file, or from a mapping with the same keys.

    `rulesets` takes ids, `id@edition` or paths, and replaces the design's own list. `changes`
    tries other values, as in `{"vessel.speed": "25 kn"}`; the file is not touched. With
    `units="us"`, results are in US units.
    """
    if units not in get_args(UnitSystem):
        raise refusal(f"unknown system of units `{units}`", suggest(units, get_args(UnitSystem)))
    references = [rulesets] if isinstance(rulesets, str | os.PathLike) else list(rulesets)
    typed = [(key, _as_typed(value)) for key, value in (changes or {}).items()]
    if isinstance(design, Mapping):
        tree = from_data({"format": 1, **design}, Source("design"), _as_typed)
        return Calculation(set_up(tree, Path(), Registry(), references, typed, units))
    return Calculation(open_design(Path(design), references, typed, units))


def verify(
    record: str | os.PathLike[str], *, hull: str | os.PathLike[str] | None = None
) -> Verification:
    """Recompute an audit record, or the one that a PDF report carries.

    With `hull`, the design's hull file, the record's measurements are made again too.
    """
    from rulecore.audit import verify as audit

    return audit.verify(Path(record), None if hull is None else Path(hull))


def list_rulesets() -> tuple[RulesetInfo, ...]:
    """The installed rulesets, bundled ones included."""
    return tuple(files.info for files in Registry().installed)


def _require_inputs(setup: Setup) -> None:
    """Nothing can be designed to checks that lack their inputs."""
    if lacking := missing_inputs(setup.check()):
        raise RulecoreError(*map(Problem, lacking))


def _axis(values: Mapping[str, object] | Iterable[Given]) -> Mapping[str, object]:
    return values if isinstance(values, Mapping) else {"values": _several(values)}


def _ends(between: Iterable[Given]) -> tuple[str, str]:
    if len(ends := _several(between)) != 2:
        raise refusal(f"`between` takes a low and a high value, found {len(ends)}")
    return ends[0], ends[1]


def _several(values: Iterable[Given]) -> list[str]:
    if isinstance(values, str) or not np.iterable(values):
        raise refusal(f"expected several values, found `{values}`", "put them in a list")
    return list(map(_as_typed, values))


def _as_typed(value: object) -> str:
    if isinstance(value, bool | np.bool_):
        return str(value).lower()
    # Whoever holds a quantity has imported pint.
    if (pint := sys.modules.get("pint")) and isinstance(value, pint.Quantity):
        if np.ndim(value.magnitude):
            raise refusal(
                "a design or a change takes one value, not an array", "for many, use a sweep"
            )
        return f"{float(value.magnitude)!r} {value.units:~C}"
    return str(value)
