"""The `rulecore` command: a thin front on the Python interface."""

from __future__ import annotations

import atexit
import gc
import sys


def main(arguments: list[str] | None = None) -> None:
    # Importing and loading make many small objects and little garbage. Searching them for it,
    # then and at exit, would take a quarter of a short run.
    # A check leaves no garbage to speak of, so there it waits longer still.
    is_check = (sys.argv[1:] if arguments is None else arguments)[:1] == ["check"]
    gc.set_threshold(5_000_000 if is_check else 500_000)
    atexit.register(gc.freeze)
    from rulecore.cli.app import run
    from rulecore.cli.console import saying_warnings

    with saying_warnings():
        run(arguments)
