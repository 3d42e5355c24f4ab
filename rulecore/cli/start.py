"""`rulecore init`."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from rulecore import resources
from rulecore.cli.console import say
from rulecore.errors import refusal, suggest
from rulecore.source.text import file_error

_STARTER = "starter"


def example_names() -> list[str]:
    return sorted(path.stem for path in resources.EXAMPLES.glob("*.yaml"))


def init(
    example: Annotated[
        str, typer.Argument(metavar="[EXAMPLE]", help=f"One of: {', '.join(example_names())}.")
    ] = _STARTER,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Where to write it [EXAMPLE.yaml].")
    ] = None,
) -> None:
    """Write a commented example design to start from."""
    name = example.removesuffix(".yaml")
    if name not in example_names():
        hint = f"{suggest(name, example_names())}; to name the new file, use `-o`"
        raise refusal(f"there is no example `{name}`", hint)
    target = output or Path(f"{name}.yaml")
    create(target, (resources.EXAMPLES / f"{name}.yaml").read_bytes())
    say(f"Wrote {target}. Next: rulecore check {target}")


def create(path: Path, content: bytes) -> None:
    """Write a new file. One that exists is never touched."""
    try:
        with path.open("xb") as file:
            file.write(content)
    except FileExistsError:
        raise file_error(
            path, "this file already exists", "choose another name with `-o`"
        ) from None
    except OSError as error:
        raise file_error(path, f"cannot be written: {error.strerror}") from None
