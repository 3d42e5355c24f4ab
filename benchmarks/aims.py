"""The everyday commands on the 42 ft boat, each against its aim: `aims.py [GROUP...]`.

Times are CPU seconds, the least of several turns. Needs Linux.
"""

from __future__ import annotations

import os
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from itertools import count
from pathlib import Path
from typing import NamedTuple

from measuring import EXAMPLES, RULECORE, many_panels, process

import rulecore

BOAT = EXAMPLES / "planing-42ft.yaml"
ISO = ("-r", "iso-12215-5")
FLOOR = (sys.executable, "-c", "import numpy, pint; pint.UnitRegistry()")
TURNS = 5


class Row(NamedTuple):
    work: str
    aim: str
    measured: float
    reference: float
    unit: str = "s"


def command(*arguments: str | Path) -> Callable[[], float]:
    return lambda: process(*RULECORE, *arguments).cpu_seconds


def call(work: Callable[[], object]) -> Callable[[], float]:
    def timed() -> float:
        start = time.process_time()
        work()
        return time.process_time() - start

    return timed


def in_turns(*contenders: Callable[[], float], turns: int = TURNS) -> list[float]:
    """The least of each. The first turn fills the caches, so it is never the least."""
    rounds = [[contender() for contender in contenders] for _ in range(turns)]
    return [min(times) for times in zip(*rounds, strict=True)]


def against_floor(
    *works: tuple[str, str, Callable[[], float]], turns: int = TURNS
) -> Iterator[Row]:
    runs = (run for *_, run in works)
    floor, *times = in_turns(lambda: process(*FLOOR).cpu_seconds, *runs, turns=turns)
    for (work, aim, _), seconds in zip(works, times, strict=True):
        yield Row(work, aim, seconds, floor)


def checks(folder: Path) -> Iterator[Row]:
    def cold() -> float:
        empty = {"XDG_CACHE_HOME": tempfile.mkdtemp(dir=folder)}
        return process(*RULECORE, "check", BOAT, *ISO, environment=empty).cpu_seconds

    yield from against_floor(
        ("starting `check`, with no work", "", command("check", "--help")),
        ("first `check`, one book", "", cold),
        ("warm `check`, one book", "1.0", command("check", BOAT, *ISO)),
        ("warm `check`, all its books", "2.5", command("check", BOAT)),
    )


def edits(_: Path) -> Iterator[Row]:
    loaded, steps = rulecore.load(BOAT), count(1)
    loaded.check()

    def width() -> rulecore.Calculation:
        return loaded.changed({"panels.B5.width": f"{500 + next(steps)} mm"})

    def speed() -> rulecore.Calculation:
        return loaded.changed({"vessel.speed": f"{20 + next(steps) / 10} kn"})

    yield from against_floor(
        ("edit of a panel's width, to the verdicts", "0.5", call(lambda: width()._setup.check())),
        ("edit of the speed, to the verdicts", "0.5", call(lambda: speed()._setup.check())),
        ("edit of a panel's width, with the review", "0.5", call(lambda: width().check())),
    )


def pdf(folder: Path) -> Iterator[Row]:
    report = command("report", BOAT, *ISO, "-o", folder / "boat.pdf")
    yield from against_floor(("PDF under ISO", "5", report), turns=2)


def optimisation(_: Path) -> Iterator[Row]:
    from optimisation import pymoo_alone

    from rulecore.boats.optimise import Optimiser
    from rulecore.studies.study import read_study

    def optimised() -> None:
        Optimiser(read_study(EXAMPLES / "studies" / "frames.yaml")).run(lambda: None)

    alone, whole = in_turns(call(pymoo_alone), call(optimised), turns=2)
    yield Row("optimisation, against pymoo alone", "10", whole, alone)


def memory(folder: Path) -> Iterator[Row]:
    for work, aim, arguments in (
        ("memory of `compare`, against `check`", "2", [BOAT]),
        ("the same, 2,000 panels under ISO", "1 GB", [many_panels(folder / "a", 2000), *ISO]),
        ("the same, 20 panels of 142 plies", "1 GB", [many_panels(folder / "b", 20, 142), *ISO]),
    ):
        process(*RULECORE, "check", *arguments)  # compiling would add to the reference
        compared, checked = (process(*RULECORE, verb, *arguments) for verb in ("compare", "check"))
        yield Row(work, aim, compared.megabytes, checked.megabytes, "MB")


GROUPS = {group.__name__: group for group in (checks, edits, pdf, optimisation, memory)}

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        # As a user has it: with bytecode, and with a cache that holds nothing else.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["PYTHONPYCACHEPREFIX"] = str(Path(scratch, "bytecode"))
        os.environ["XDG_CACHE_HOME"] = str(Path(scratch, "cache"))
        # Idle threads of the linear algebra would count as CPU time, on both sides of a ratio.
        os.environ["OPENBLAS_NUM_THREADS"] = "1"
        print(f"{'work':44}{'aim':>6}{'ratio':>8}{'measured':>13}{'against':>13}")
        for name in sys.argv[1:] or GROUPS:
            for work, aim, measured, reference, unit in GROUPS[name](Path(scratch)):
                figures = "".join(f"{each:10.2f} {unit:2}" for each in (measured, reference))
                print(f"{work:44}{aim:>6}{measured / reference:8.2f}{figures}", flush=True)
