"""Where each value of a YAML text starts and ends. Aliases and merge keys stay as written."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

import yaml

_PARSER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
# All that the parser counts as the end of a line.
_BREAK = re.compile("\r\n|[\r\n\x85\u2028\u2029]")

Step = str | int
KeyPath = tuple[Step, ...]
"""Keys, and positions in lists from 0, that lead from the top of a design to one value."""


@dataclass
class Written:
    kind: Literal["scalar", "alias", "list", "mapping"]
    start: int
    end: int
    anchor: str = ""  # the one that it defines; of an alias, the one that it names
    text: str = ""
    is_flow: bool = False
    keys: list[Written] = field(default_factory=list)
    values: list[Written] = field(default_factory=list)

    def position(self, step: Step) -> int | None:
        if isinstance(step, int):
            return step if self.kind == "list" and step < len(self.values) else None
        return next((i for i, key in enumerate(self.keys) if key.text == step), None)

    def child(self, step: Step) -> Written | None:
        position = self.position(step)
        return None if position is None else self.values[position]


def outline(text: str) -> Written:
    """The top of a text that is known to be one valid document."""
    line_starts = [0, *(match.end() for match in _BREAK.finditer(text)), len(text)]
    events: Iterator[Any] = yaml.parse(text, Loader=_PARSER)

    def offset(mark: Any) -> int:
        return int(line_starts[mark.line] + mark.column)

    def read(event: Any) -> Written:
        start, end, anchor = offset(event.start_mark), offset(event.end_mark), event.anchor or ""
        if isinstance(event, yaml.AliasEvent):
            return Written("alias", start, end, anchor)
        if isinstance(event, yaml.ScalarEvent):
            # A block scalar's end mark lies after its last line break.
            end = start + len(text[start:end].rstrip())
            return Written("scalar", start, end, anchor, event.value)
        children = []
        while not isinstance(last := next(events), yaml.CollectionEndEvent):
            children.append(read(last))
        is_flow = bool(event.flow_style)
        end = offset(last.end_mark) if is_flow else children[-1].end
        if isinstance(event, yaml.SequenceStartEvent):
            return Written("list", start, end, anchor, is_flow=is_flow, values=children)
        return Written("mapping", start, end, anchor, "", is_flow, children[::2], children[1::2])

    return read(next(event for event in events if isinstance(event, yaml.CollectionStartEvent)))
