"""The `rulecore` command: a thin front on the Python interface."""

from __future__ import annotations

import atexit
import gc


def main(arguments: list[str] | None = None) -> None:
    # Importing and loading make many small objects and little garbage. Searching them for it,
    # then and at exit, would take a quarter of a short run.
    gc.set_threshold(500_000)
    atexit.register(gc.freeze)
    from rulecore.cli.app import run
    from rulecore.cli.console import redirect_as_utf8, saying_warnings

    redirect_as_utf8()
    with saying_warnings():
        run(arguments)
