"""The values that keep a design from being calculated, as fields in which to mend them."""

from __future__ import annotations

from collections.abc import Iterator

from rulecore.errors import Place, RulecoreError
from rulecore.source.nodes import Node, as_typed
from rulecore.source.yaml_edits import parse, place_text
from rulecore.source.yaml_syntax import KeyPath
from rulecore.web.editable import could_name_a_file
from rulecore.web.results import Data
from rulecore.web.workbench import Workbench


def fields_to_mend(bench: Workbench) -> list[Data | None]:
    """For each problem, the field of the value that it blames, if the page can edit that."""
    name = str(bench.opened.path)
    try:
        design = parse(bench.text, name)
    except RulecoreError:
        return [None] * len(bench.problems)
    places = (problem.place for problem in bench.problems)
    return [_field(design, place) if place and place.file == name else None for place in places]


def _field(design: Node, place: Place) -> Data | None:
    for path, key, node in _values(design, ()):
        is_blamed = _stands_at(node, place) or (key and _stands_at(key, place))
        if is_blamed and not could_name_a_file(path, node.text):
            title = place_text(as_typed(design), path)
            return {"path": path, "name": "", "title": title, "text": node.text, "warnings": []}
    return None


def _stands_at(node: Node, place: Place) -> bool:
    end = node.column + len(node.text) + len(node.style)
    return node.line == place.line - 1 and node.column <= place.column - 1 <= end


def _values(node: Node, path: KeyPath) -> Iterator[tuple[KeyPath, Node | None, Node]]:
    steps: list[tuple[str | int, Node]] = [*node.entries.items(), *enumerate(node.items)]
    for step, part in steps:
        if part.kind == "scalar":
            yield (*path, step), node.keys.get(str(step)), part
        yield from _values(part, (*path, step))
