"""The manual's links lead somewhere, and its reference tables match the product."""

import json
import re

import pytest
import typer
from support import EXAMPLES, ROOT

import rulecore
from rulecore import limits
from rulecore.cli.app import application
from rulecore.formula.functions import BUILT_IN
from rulecore.formula.parser import AGGREGATES, PRESENCE_TESTS, RUNNING_SUM

DOCS = ROOT / "docs"


def prose(page):
    return re.sub(r"^```.*?^```$", "", page.read_text("utf-8"), flags=re.MULTILINE | re.DOTALL)


def named(text):
    """The first word of everything that stands in backticks."""
    return {re.match(r"[\w-]*", span)[0] for span in re.findall(r"`([^`]+)`", text)}


def rows(page):
    lines = (line for line in prose(DOCS / page).splitlines() if line.startswith("| "))
    return [[cell.strip() for cell in line.strip("|").split("|")] for line in lines]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), flags=re.MULTILINE)
    plain = (re.sub(r"\]\(.*?\)", "", heading).lower() for heading in headings)
    return {re.sub(r"[^\w -]", "", heading).replace(" ", "-") for heading in plain}


def schema(name):
    return json.loads((ROOT / "schemas" / f"{name}.schema.json").read_text("utf-8"))


def words(part):
    """Every key and every fixed choice that a schema allows."""
    if isinstance(part, dict):
        yield from (*part.get("properties", ()), *part.get("enum", ()))
        part = list(part.values())
    for inner in part if isinstance(part, list) else ():
        yield from words(inner)


def commands(group, prefix=""):
    for name, command in group.commands.items():
        if hasattr(command, "commands"):
            yield from commands(command, f"{name} ")
        else:
            flags = {flag for each in command.params for flag in each.opts if flag[0] == "-"}
            yield prefix + name, flags


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))], ids=lambda page: page.name
)
def test_links_and_anchors_resolve(page):
    broken = []
    for link in re.findall(r"\]\((?!https?:)([^)\s]+)\)", prose(page)):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append(link)
    assert broken == []


def test_the_language_page_names_every_key_and_function():
    wanted = {*words(schema("ruleset")), *BUILT_IN, *AGGREGATES, *PRESENCE_TESTS, RUNNING_SUM}
    assert {"generates", "up_to", "extrapolate"} <= wanted
    assert wanted - named(prose(DOCS / "language.md")) == set()


def test_the_design_page_names_every_top_level_key():
    assert set(schema("design")["properties"]) - named(prose(DOCS / "design-files.md")) == set()


def test_the_table_of_limits_is_that_of_the_code():
    listed = {
        row[2].strip("`"): float(row[1].replace(",", ""))
        for row in rows("design-files.md")
        if re.fullmatch(r"`[A-Z_]+`", row[-1])
    }
    assert listed == {name: value for name, value in vars(limits).items() if name.isupper()}


def test_the_commands_page_gives_each_command_its_flags():
    listed, common = {}, []
    for row in rows("commands.md"):
        if len(row) == 3 and row[0].startswith("`-"):
            common.append((named(row[0]), re.findall(r"`([^`]+)`", row[2])))
        elif len(row) == 3 and (command := re.match(r"`([a-z][a-z-]*(?: [a-z]+)?)", row[0])):
            listed[command[1]] = {word for word in named(row[2]) if word.startswith("-")}
    for flags, users in common:
        for user in users:
            listed[user] |= flags
    assert listed == dict(commands(typer.main.get_command(application())))


def test_the_commands_page_lists_the_keys_of_the_json(desk):
    design, record = EXAMPLES / "golden-series.yaml", desk.folder / "record.json"
    desk.run("report", design, "-o", record)
    listed = {row[0]: named(row[1]) for row in rows("commands.md") if len(row) == 2}
    for command, *arguments in (
        ("check", design),
        ("eval", design),
        ("explain", design, "design_pressure"),
        ("compare", design),
        ("envelope", design),
        ("verify", record),
    ):
        printed = desk.run(command, *arguments, "--format", "json").json
        assert listed[f"`{command}`"] | {"format"} == set(printed)


def test_the_api_pages_name_the_whole_public_interface():
    text = "".join((DOCS / page).read_text("utf-8") for page in ("python-api.md", "plugins.md"))
    methods = [name for name in vars(rulecore.Calculation) if not name.startswith("_")]
    found = named(prose(DOCS / "python-api.md")) | set(re.findall(r"rulecore\.(\w+)", text))
    assert {*rulecore.__all__, *methods} - found == set()
