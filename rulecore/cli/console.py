"""Standard output, standard error and the exit status."""

from __future__ import annotations

import errno
import os
import shutil
import sys
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from enum import IntEnum, StrEnum
from io import TextIOWrapper
from typing import Annotated, TextIO

import typer

from rulecore.errors import Problem, RulecoreWarning, refusal
from rulecore.report.terminal.page import Screen, printable
from rulecore.solver.validity import Caveat

_CLOSED_PIPE = (errno.EPIPE, errno.EINVAL)  # the second is Windows' word for it


class ExitStatus(IntEnum):
    DONE = 0
    FAILED = 1
    UNUSABLE = 2
    INCOMPLETE = 3


class Format(StrEnum):
    TABLE = "table"
    JSON = "json"
    CSV = "csv"


def _prepare_output(chosen: Format) -> Format:
    """Data that goes to a file or a program is UTF-8, whatever the system's code page."""
    if chosen != Format.TABLE and isinstance(sys.stdout, TextIOWrapper) and not sys.stdout.isatty():
        sys.stdout.reconfigure(encoding="utf-8")
    return chosen


FormatOption = Annotated[
    Format,
    typer.Option(
        "--format", case_sensitive=False, callback=_prepare_output, help="How to print the result."
    ),
]


def screen() -> Screen:
    is_terminal = sys.stdout.isatty()
    plain = bool(os.environ.get("NO_COLOR")) or os.environ.get("TERM") == "dumb"
    # Piped output does not depend on the window that it was started from.
    sized = is_terminal or "COLUMNS" in os.environ
    width = shutil.get_terminal_size((Screen.width, 24)).columns if sized else Screen.width
    return Screen(max(width, 60), is_terminal and not plain and _shows_colour())


def _shows_colour() -> bool:
    """An older Windows console would print the codes as they are."""
    if sys.platform != "win32":
        return True
    from rich.console import detect_legacy_windows

    return not detect_legacy_windows()


def write(text: str) -> None:
    _send(text, sys.stdout)


def say(message: str) -> None:
    _send(f"{printable(message)}\n", sys.stderr)


def warn(problems: Iterable[Problem]) -> None:
    for problem in problems:
        say(f"{'caveat' if isinstance(problem, Caveat) else 'warning'}: {problem}")


@contextmanager
def progress(description: str, total: float) -> Iterator[Callable[[float], None]]:
    """A bar, if standard error is a terminal. It gives the function that moves it on."""
    if not sys.stderr.isatty():
        yield lambda _: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(description, total=total)
        yield lambda done: bar.advance(task, done)


@contextmanager
def stages() -> Iterator[Callable[[str, int], None]]:
    """For work whose length is not known beforehand: its stage, and the trials made so far."""
    from rich.console import Console
    from rich.progress import Progress, SpinnerColumn, TextColumn, TimeElapsedColumn

    with Progress(
        SpinnerColumn(),
        TextColumn("{task.description}: {task.completed:,.0f} trials"),
        TimeElapsedColumn(),
        console=Console(stderr=True),
        transient=True,
        disable=not sys.stderr.isatty(),
    ) as bar:
        task = bar.add_task("Sizing", total=None)
        yield lambda stage, done: bar.update(task, description=stage, advance=done)


@contextmanager
def saying_warnings() -> Iterator[None]:
    """Python's warnings, in the form of the command's own."""
    with warnings.catch_warnings():
        warnings.simplefilter("always", RulecoreWarning)
        warnings.showwarning = lambda message, *_, **__: say(f"warning: {message}")
        yield


def _send(text: str, stream: TextIO) -> None:
    encoding = stream.encoding or "utf-8"
    try:
        stream.write(text.encode(encoding, "backslashreplace").decode(encoding))
        stream.flush()
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        # Where the reader has gone, the exit status must still tell the verdict.
        if error.errno not in _CLOSED_PIPE and stream is sys.stdout:
            raise refusal(f"the output cannot be written: {error.strerror}") from None
