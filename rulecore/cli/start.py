"""`rulecore init`."""

from __future__ import annotations

import json
import re
from pathlib import Path
from typing import Annotated

import typer

from rulecore import resources
from rulecore.cli.console import say
from rulecore.errors import RulecoreError, refusal, suggest
from rulecore.ruleset.registry import Registry
from rulecore.source.text import file_error, read_text
from rulecore.source.yaml_reader import parse_yaml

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
    workbook: Annotated[
        bool, typer.Option("--workbook", help="Keep the members in a workbook beside the design.")
    ] = False,
) -> None:
    """Write a commented example design to start from."""
    name = example.removesuffix(".yaml")
    if name not in example_names():
        hint = f"{suggest(name, example_names())}; to name the new file, use `-o`"
        raise refusal(f"there is no example `{name}`", hint)
    target = output or Path(f"{name}.yaml")
    text = read_text(resources.EXAMPLES / f"{name}.yaml")
    files = {
        target.parent / table.name: table.read_bytes()
        for table in sorted(resources.EXAMPLES.glob("*.csv"))
        if table.name in text
    }
    if workbook:
        if files:
            raise refusal(f"`{name}` already keeps its members in tables")
        tables = target.parent / f"{target.stem}.xlsx"
        text, files[tables] = _moved_to_workbook(text, tables.name)
    files = {target: (schema_line("design") + text).encode(), **files}
    if existing := next(filter(Path.exists, files), None):
        raise _already_exists(existing)
    for path, content in files.items():
        create(path, content)
    say(f"Wrote {', '.join(map(str, files))}. Next: rulecore check {target}")


def _moved_to_workbook(text: str, workbook_name: str) -> tuple[str, bytes]:
    from rulecore.report.workbook.members import member_workbook  # openpyxl is slow to import

    design, registry = parse_yaml(text, "example"), Registry()
    ruleset = registry.load(registry.by_id(design["rulesets"].items[0].text))
    # A table with no rows is refused, so only the kinds that the example has get a sheet.
    entities = [e for e in ruleset.entities.values() if e.checked and e.key in design.entries]
    for entity in entities:
        line = f"{entity.key}: {{file: {json.dumps(workbook_name)}, sheet: {entity.key}}}\n"
        block = re.search(rf"^{entity.key}:.*\n(?:\n* .*\n)*", text, re.MULTILINE)
        assert block
        text = text.replace(block[0], line)
    return text, member_workbook(design, ruleset, entities)


def _already_exists(path: Path) -> RulecoreError:
    return file_error(path, "this file already exists", "choose another name with `-o`")


def schema_line(name: str) -> str:
    """The comment that gives completion and checking in YAML editors."""
    schema = resources.SCHEMAS / f"{name}.schema.json"
    return f"# yaml-language-server: $schema={schema.as_uri()}\n"


def create(path: Path, content: bytes) -> None:
    """Write a new file. One that exists is never touched."""
    try:
        with path.open("xb") as file:
            file.write(content)
    except FileExistsError:
        raise _already_exists(path) from None
    except OSError as error:
        raise file_error(path, f"cannot be written: {error.strerror}") from None
