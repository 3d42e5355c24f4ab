"""`rulecore serve`."""

from __future__ import annotations

import threading
import webbrowser
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from rulecore.cli.console import say, write


def serve(
    design: Annotated[
        Path | None,
        typer.Argument(metavar="[DESIGN]", help="The design file. With none, start or open one."),
    ] = None,
    port: Annotated[
        int, typer.Option("--port", min=0, max=65535, help="The port; 0 takes a free one.")
    ] = 0,
    no_open: Annotated[bool, typer.Option("--no-open", help="Do not open a browser.")] = False,
) -> None:
    """Open the workbench: the hull, its results and its inputs, in a browser."""
    # No other command should pay for importing a web server.
    from rulecore.web.server import LocalServer
    from rulecore.web.workbench import Workbench

    workbench = Workbench(Path.cwd())
    # Once it has stopped, uvicorn raises the Ctrl+C again.
    with suppress(KeyboardInterrupt):
        server = LocalServer(workbench, port)
        with server.listener:
            if design:
                workbench.open(design)
            for problem in workbench.problems:
                say(f"error: {problem}")
            write(f"{server.url}\n")
            say("The workbench is at this address. Stop it with Ctrl+C.")
            if not no_open:
                # A text-mode browser returns only when it is closed.
                threading.Thread(target=webbrowser.open, args=[server.url], daemon=True).start()
            server.run()
    if workbench.is_dirty:
        kept = workbench.recovery.path
        where = f"; they are kept in {kept}, and are offered when you open the design again"
        say(f"warning: the last edits were not saved{where if kept else ''}")
