"""What the benchmarks share."""

from __future__ import annotations

import os
import subprocess
import sys
import time
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import NamedTuple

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


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float  # at the peak


# A child's peak memory starts from its parent's, so a small process stands in between.
_METER = """
import os, subprocess, sys
child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL)
_, status, usage = os.wait4(child.pid, 0)
print(os.waitstatus_to_exitcode(status), usage.ru_utime + usage.ru_stime, usage.ru_maxrss)
"""


def process(*command: str | Path, environment: Mapping[str, str] | None = None) -> Cost:
    """Runs a command to its end, on Linux."""
    start = time.perf_counter()
    ran = subprocess.run(
        [sys.executable, "-c", _METER, *command],
        env={**os.environ, **(environment or {})},
        capture_output=True,
        text=True,
        check=True,
    )
    status, cpu_seconds, kilobytes = map(float, ran.stdout.split())
    if status not in (0, 1, 3):
        sys.exit(f"{command} ended with status {status:.0f}\n{ran.stderr}")
    return Cost(time.perf_counter() - start, cpu_seconds, kilobytes / 1024)


def many_panels(folder: Path, count: int, plies: int = 22) -> Path:
    """The 42 ft boat with nothing but so many bottom panels, each of so many plies."""
    boat = (EXAMPLES / "planing-42ft.yaml").read_text().partition("\npanels:")[0]
    boat = boat.replace("repeat: 10", f"repeat: {plies // 2 - 1}", 1)
    rows = (
        f"P{n},bottom,{12 * n / count:.4f},0.3,{400 + n % 200},1240,bottom\n" for n in range(count)
    )
    header = "id,zone,x [m],z [m],width [mm],length [mm],laminate\n"
    folder.mkdir(exist_ok=True)
    (folder / "panels.csv").write_text(header + "".join(rows))
    path = folder / "boat.yaml"
    path.write_text(f"{boat}\npanels: panels.csv\noptions: {{iso-12215-5: {{category: B}}}}\n")
    return path
