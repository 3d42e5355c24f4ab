"""What the benchmarks share."""

from __future__ import annotations

import os
import subprocess
import sys
import time
from collections.abc import Callable, Mapping
from pathlib import Path

import numpy as np

from rulecore.calculation.setup import open_design
from rulecore.formula.numerics import Column, gather
from rulecore.formula.units import parse_unit
from rulecore.solver.questions import members_named
from rulecore.studies.variation import Variation

HERE = Path(__file__).resolve().parent
EXAMPLES = HERE.parent / "examples"
RULECORE = [sys.executable, "-m", "rulecore"]

Ranges = Mapping[str, tuple[float, float, str]]  # by input path: least, greatest, unit


def cases(ranges: Ranges, count: int) -> list[Column]:
    random = np.random.default_rng(0)
    return [random.uniform(low, high, count) for low, high, _ in ranges.values()]


def through_rulecore(
    design: Path, ruleset: str, ranges: Ranges, inputs: list[Column], name: str, member: str | None
) -> Callable[[], Column]:
    """One result for every case, in base units, by the program that `rulecore sweep` runs."""
    setup = open_design(design, [ruleset], ())
    samples = {path: f"{low} {unit}" for path, (low, _, unit) in ranges.items()}
    variation = Variation(setup, samples)
    ((definition, rows),) = members_named(setup.runs, name, member)[0].items()
    values = variation.evaluations()[0].outcome(definition).values
    program = variation.tape.program([gather(values, np.flatnonzero(rows))])
    units = (parse_unit(unit) for _, _, unit in ranges.values())
    in_base_units = [unit.to_base(x) for unit, x in zip(units, inputs, strict=True)]
    return lambda: program(in_base_units)[0][:, 0]


def fastest(contenders: Mapping[str, Callable[[], object]], rounds: int = 7) -> dict[str, float]:
    """The best time of each. They take turns, so that a busy moment is shared."""
    best = dict.fromkeys(contenders, float("inf"))
    for _ in range(rounds):
        for name, run in contenders.items():
            start = time.perf_counter()
            run()
            best[name] = min(best[name], time.perf_counter() - start)
    return best


def print_ratios(seconds: Mapping[str, float]) -> None:
    """Print each time, and its ratio to the first."""
    reference = next(iter(seconds.values()))
    for name, time_taken in seconds.items():
        print(f"{name:32}{time_taken:10.3f} s{time_taken / reference:10.2f}x")


def process(*command: str | Path) -> tuple[float, float]:
    """Runs a command to its end. Gives its seconds, and its peak memory in MB (on Linux)."""
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as child:
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode not in (0, 1, 3):
        sys.exit(f"{command} ended with status {child.returncode}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024
