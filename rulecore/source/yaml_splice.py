"""Changes to a YAML text that leave every other character of it as it was."""

from __future__ import annotations

import json
import re

from rulecore.source.nodes import Json
from rulecore.source.yaml_syntax import Written

_PLAIN = re.compile(r"(?!null$)[-+.]?\w([\w .+/%°@()-]*[\w.%°)])?")
_LINE_END = re.compile(r"\r\n|\r|\n|\Z")
_DASH = re.compile(r"(?<![^\r\n]) *(-)\s")


def flow(data: Json) -> str:
    """`data` on one line, quoted wherever YAML could read it as anything else."""
    if isinstance(data, dict):
        return "{" + ", ".join(f"{flow(key)}: {flow(part)}" for key, part in data.items()) + "}"
    if isinstance(data, list):
        return "[" + ", ".join(map(flow, data)) + "]"
    if data is None:
        return "null"
    return str(data) if _PLAIN.fullmatch(str(data)) else json.dumps(data, ensure_ascii=False)


def _entry_lines(key: str, data: Json) -> list[str]:
    """In block style as far as there are lists of items in it, as a person would write it."""
    if isinstance(data, list) and any(isinstance(item, dict) for item in data):
        return [f"{flow(key)}:", *(f"  {line}" for item in data for line in _item_lines(item))]
    if isinstance(data, dict) and any(isinstance(part, list | dict) for part in data.values()):
        inner = (line for name, part in data.items() for line in _entry_lines(name, part))
        return [f"{flow(key)}:", *(f"  {line}" for line in inner)]
    return [f"{flow(key)}: {flow(data)}"]


def _item_lines(data: Json) -> list[str]:
    if isinstance(data, dict) and any(isinstance(part, list) for part in data.values()):
        first, *rest = (line for key, part in data.items() for line in _entry_lines(key, part))
        return [f"- {first}", *(f"  {line}" for line in rest)]
    return [f"- {flow(data)}"]


class Splicer:
    """Each method returns the whole of the changed text."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._newline = self._line_end(0)[0] or "\n"

    def _between(self, start: int, end: int, new: str) -> str:
        return self._text[:start] + new + self._text[end:]

    def _line_end(self, offset: int) -> re.Match[str]:
        match = _LINE_END.search(self._text, offset)
        assert match
        return match

    def _line_start(self, offset: int) -> int:
        return max(self._text.rfind(sign, 0, offset) for sign in "\r\n") + 1

    def _start(self, parent: Written, position: int) -> int:
        """Where an entry or an item begins: at its key, its dash, or else its value."""
        if parent.keys or parent.is_flow:
            return (parent.keys or parent.values)[position].start
        after = parent.values[position - 1].end if position else self._line_start(parent.start)
        dash = _DASH.search(self._text, after)
        return dash.start(1) if dash else parent.values[position].start

    def replaced(self, old: Written, new: str) -> str:
        if old.anchor and old.kind != "alias":
            new = f"&{old.anchor} {new}"
        if old.start == old.end:
            new = f" {new}"
        # A comment that was lined up with others stays in its column.
        gap = re.compile(" {2,}(?=#)").match(self._text, old.end)
        if gap and self._line_start(old.end) <= old.start:
            return self._between(old.start, gap.end(), f"{new}  ".ljust(gap.end() - old.start))
        return self._between(old.start, old.end, new)

    def inserted(self, parent: Written, after: int, key: str | None, data: Json) -> str:
        """With a new entry, or with no `key` a new item, behind the one at position `after`."""
        if parent.is_flow:
            new = flow(data) if key is None else f"{flow(key)}: {flow(data)}"
            if not parent.values:
                return self._between(parent.end - 1, parent.end - 1, new)
            end = parent.values[after].end
            return self._between(end, end, f", {new}")
        start = self._start(parent, after)
        lead = self._newline + " " * (start - self._line_start(start))
        lines = _item_lines(data) if key is None else _entry_lines(key, data)
        end = self._line_end(parent.values[after].end).start()
        return self._between(end, end, "".join(lead + line for line in lines))

    def removed(self, parent: Written, position: int) -> str:
        start, end = self._start(parent, position), parent.values[position].end
        if parent.is_flow:
            before = parent.values[position - 1].end if position else start
            if position and "#" not in self._text[before:start]:
                return self._between(before, end, "")
            comma = re.compile(r"\s*, *").match(self._text, end)
            return self._between(start, comma.end() if comma else end, "")
        if len(parent.values) == 1:
            return self._between(
                start, self._line_end(end).start(), "{}" if parent.keys else "  []"
            )
        if self._text[self._line_start(start) : start].strip():
            # It shares its line with the dash of the item that it opens.
            return self._between(start, end, "")
        return self._between(self._line_start(start), self._line_end(end).end(), "")

    def has_comment(self, parent: Written) -> bool:
        """Between the items of a list in brackets."""
        ends = [parent.start, *(value.end for value in parent.values)]
        starts = [*(value.start for value in parent.values), parent.end]
        return any("#" in self._text[end:start] for end, start in zip(ends, starts, strict=True))

    def swapped(self, parent: Written, position: int) -> str:
        """With an item and the next one exchanged, each with the comment at its end."""
        (a, b), (c, d) = (
            (self._start(parent, i), end if parent.is_flow else self._line_end(end).start())
            for i in (position, position + 1)
            for end in [parent.values[i].end]
        )
        return self._between(a, d, self._text[c:d] + self._text[b:c] + self._text[a:b])
