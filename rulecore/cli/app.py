"""The list of commands, and the exit status of an error in any of them."""

from __future__ import annotations

import sys
import traceback
from collections.abc import Iterable
from importlib import import_module, metadata
from typing import Annotated

import typer

from rulecore.cli.console import ExitStatus, say, write
from rulecore.errors import RulecoreError

# Each command's module and function in this package.
COMMANDS = {
    "init": "start.init",
    "check": "calculate.check",
    "eval": "calculate.evaluate",
    "explain": "calculate.explain",
    "compare": "calculate.compare",
    "envelope": "envelope.envelope",
    "report": "audit.report",
    "draw": "drawings.draw",
    "members": "drawings.members",
    "verify": "audit.verify",
    "diff": "audit.diff",
    "solve": "studies.solve",
    "size": "studies.size",
    "sweep": "studies.sweep",
    "optimise": "studies.optimise",
    "fem": "fem.fem",
    "load-paths": "fem.load_paths",
    "serve": "serve.serve",
    "rules": "rules.app",
}


def application(names: Iterable[str] = COMMANDS) -> typer.Typer:
    app = typer.Typer(
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
        epilog="Exit status: 0 nothing failed; 1 a check failed; 2 unusable input; 3 incomplete.",
    )
    app.callback()(_top)
    for name in names:
        module, function = COMMANDS[name].split(".")
        command = getattr(import_module(f"rulecore.cli.{module}"), function)
        if isinstance(command, typer.Typer):
            app.add_typer(command, name=name)
        else:
            app.command(name)(command)
    return app


def _show_version(is_asked: bool) -> None:
    if is_asked:
        write(f"rulecore {metadata.version('rulecore')}\n")
        raise typer.Exit


def _top(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    """Check a boat's structure against class rules, and show where every number came from."""


def run(arguments: list[str] | None) -> None:
    # Importing and building every command would take longer than most of them do.
    first = (sys.argv[1:] if arguments is None else arguments)[:1]
    try:
        application(COMMANDS.keys() & first or COMMANDS)(arguments, prog_name="rulecore")
    except RulecoreError as error:
        say(f"error: {error}")
        sys.exit(ExitStatus.UNUSABLE)
    except OSError as error:  # such as a full disk under a library's temporary file
        where = f"{error.filename}: " if error.filename else ""
        say(f"error: {where}{error.strerror or error}")
        sys.exit(ExitStatus.UNUSABLE)
    except Exception:
        # Python's own status for a crash is 1, which a script would take for a failed check.
        say(f"{traceback.format_exc()}error: this is a bug in rulecore; no result was reached")
        sys.exit(ExitStatus.UNUSABLE)
