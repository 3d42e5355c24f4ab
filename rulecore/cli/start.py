"""`rulecore init`."""

from __future__ import annotations

import json
import re
from pathlib import Path
from typing import Annotated

import typer

from rulecore import resources
from rulecore.cli.console import say
from rulecore.cli.hull_start import design_on_hull
from rulecore.errors import listing, refusal, suggest
from rulecore.ruleset.registry import Registry
from rulecore.source.text import read_text
from rulecore.source.writing import create, write_all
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
    hull: Annotated[
        Path | None, typer.Option("--hull", help="Start from this hull file, not from an example.")
    ] = None,
    unit: Annotated[str, typer.Option(help="With --hull: its unit, if it states none.")] = "",
    bow: Annotated[str, typer.Option(help="With --hull: +x, -x, +y or -y.")] = "",
    up: Annotated[str, typer.Option(help="With --hull: the axis that points up.")] = "+z",
    waterline: Annotated[str, typer.Option(help="With --hull: its height in the file.")] = "",
) -> None:
    """Write a commented design to start from: an example, or one on your hull."""
    if hull:
        if workbook or example != _STARTER:
            raise refusal("`--hull` takes no example and no `--workbook`")
        stated = {"unit": unit, "bow": bow, "up": up, "waterline": waterline}
        _init_on_hull(hull, output or Path(f"{hull.stem}.yaml"), stated)
        return
    if unit or bow or waterline:
        raise refusal("`--unit`, `--bow` and `--waterline` describe a hull file", "add `--hull`")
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
    write_all(files, only_new=True)
    say(f"Wrote {', '.join(map(str, files))}. Next: rulecore check {target}")


def _init_on_hull(hull: Path, target: Path, stated: dict[str, str]) -> None:
    text, lacking = design_on_hull(hull, target.parent, stated)
    create(target, (schema_line("design") + text).encode())
    first = (
        f"state the hull's {listing(f'`{key}`' for key in lacking)} in it; then " if lacking else ""
    )
    say(f"Wrote {target}. Next: {first}rulecore draw {target} -o {target.stem}.svg")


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


def schema_line(name: str) -> str:
    """The comment that gives completion and checking in YAML editors."""
    schema = resources.SCHEMAS / f"{name}.schema.json"
    return f"# yaml-language-server: $schema={schema.as_uri()}\n"
