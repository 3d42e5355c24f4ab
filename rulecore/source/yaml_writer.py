"""A tree of nodes as YAML that reads back to the same tree."""

from __future__ import annotations

from collections.abc import Iterator

import yaml

from rulecore.source.nodes import Node

# The emitter would break a line between a number and its unit.
_NO_WRAPPING = 1_000_000
_LONGEST_LINE = 90


def to_yaml(node: Node, is_spread: bool = False) -> str:
    """With `is_spread`, each key of the outermost mapping has a line of its own."""
    events = [yaml.StreamStartEvent(), yaml.DocumentStartEvent(), *_events(node, is_spread)]
    events += [yaml.DocumentEndEvent(), yaml.StreamEndEvent()]
    text: str = yaml.emit(events, allow_unicode=True, width=_NO_WRAPPING)
    return text


def _events(node: Node, is_spread: bool = False) -> Iterator[yaml.Event]:
    if node.kind == "scalar":
        # Text that spells a null must stay text; the emitter quotes whatever else needs it.
        is_plain = node.is_null or not Node("scalar", node.source, text=node.text).is_null
        yield yaml.ScalarEvent(None, None, (is_plain, True), "null" if node.is_null else node.text)
        return
    children = node.items or [part for pair in node.pairs() for part in pair]
    on_one_line = all(child.kind == "scalar" for child in children) and len(children) != 1
    on_one_line &= sum(len(child.text) + 2 for child in children) <= _LONGEST_LINE
    is_list = node.kind == "list"
    start = yaml.SequenceStartEvent if is_list else yaml.MappingStartEvent
    yield start(None, None, True, flow_style=on_one_line and not is_spread)
    for child in children:
        yield from _events(child)
    yield yaml.SequenceEndEvent() if is_list else yaml.MappingEndEvent()
