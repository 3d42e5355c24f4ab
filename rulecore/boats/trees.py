"""Changed copies of a design's tree, in which what sizing wrote can be told from the rest."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace

from rulecore.source.nodes import Node, mapping_of
from rulecore.source.yaml_syntax import KeyPath, Step

SIZED = "sized"  # the style of a scalar that sizing wrote


def written(old: Node, text: str) -> Node:
    """A value that stands where `old` does, so that a table's cell can be found again."""
    return Node("scalar", old.source, old.line, old.column, text, SIZED)


def with_fields(holder: Node, **fields: Node | str) -> Node:
    nodes = {
        key: written(holder.get(key) or holder, new) if isinstance(new, str) else new
        for key, new in fields.items()
    }
    return mapping_of(holder, {**holder.entries, **nodes})


def without(holder: Node, *keys: str) -> Node:
    return mapping_of(holder, {k: node for k, node in holder.entries.items() if k not in keys})


def children(node: Node) -> Iterator[tuple[Step, Node]]:
    yield from node.entries.items()
    yield from enumerate(node.items)


def walked(node: Node, path: KeyPath = ()) -> Iterator[tuple[KeyPath, Node]]:
    yield path, node
    for step, child in children(node):
        yield from walked(child, (*path, step))


def node_at(node: Node, path: KeyPath) -> Node | None:
    for step in path:
        if isinstance(step, int) and step < len(node.items):
            node = node.items[step]
        elif isinstance(step, str) and step in node:
            node = node[step]
        else:
            return None
    return node


def with_values(node: Node, values: Mapping[KeyPath, Node | None]) -> Node:
    """With each path set, or with None removed. A position past a list's end adds an item."""
    if whole := values.get(()):
        return whole
    below: dict[Step, dict[KeyPath, Node | None]] = defaultdict(dict)
    for path, value in values.items():
        below[path[0]][path[1:]] = value
    parts, blank = dict(children(node)), mapping_of(node, {})
    for step, inner in below.items():
        if inner == {(): None}:
            del parts[step]
        else:
            parts[step] = with_values(parts.get(step, blank), inner)
    if any(isinstance(step, int) for step in parts):
        return replace(blank, kind="list", items=tuple(parts.values()))
    return mapping_of(node, {str(key): part for key, part in parts.items()}) if values else node
