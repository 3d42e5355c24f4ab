"""The list of commands, and the exit status of an error in any of them."""

from __future__ import annotations

import sys
import traceback
from importlib import metadata
from typing import Annotated

import typer

from rulecore.cli import audit, calculate, drawings, envelope, rules, serve, start, studies
from rulecore.cli.console import ExitStatus, say, write
from rulecore.errors import RulecoreError

app = typer.Typer(
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
    epilog="Exit status: 0 nothing failed; 1 a check failed; 2 unusable input; 3 incomplete.",
)
app.command("init")(start.init)
app.command("check")(calculate.check)
app.command("eval")(calculate.evaluate)
app.command("explain")(calculate.explain)
app.command("compare")(calculate.compare)
app.command("envelope")(envelope.envelope)
app.command("report")(audit.report)
app.command("draw")(drawings.draw)
app.command("members")(drawings.members)
app.command("verify")(audit.verify)
app.command("diff")(audit.diff)
app.command("solve")(studies.solve)
app.command("size")(studies.size)
app.command("sweep")(studies.sweep)
app.command("optimise")(studies.optimise)
app.command("serve")(serve.serve)
app.add_typer(rules.app, name="rules")


def _show_version(is_asked: bool) -> None:
    if is_asked:
        write(f"rulecore {metadata.version('rulecore')}\n")
        raise typer.Exit


@app.callback()
def _top(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    """Check a boat's structure against class rules, and show where every number came from."""


def run(arguments: list[str] | None) -> None:
    try:
        app(arguments, prog_name="rulecore")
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
