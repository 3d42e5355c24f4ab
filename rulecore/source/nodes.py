"""The tree that every input file becomes. Scalars keep their text exactly as typed."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Literal

from rulecore import limits
from rulecore.errors import Place, Problem, RulecoreError, Span, TextError

Json = bool | float | str | list["Json"] | dict[str, "Json"] | None

# Decimal notation only: no octal, no base 60, no .nan or .inf.
_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")
_WORDS: dict[str, Json] = {"true": True, "false": False, "null": None, "~": None, "": None}


def column_letters(column: int) -> str:
    """0 is A, 26 is AA."""
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


@dataclass(frozen=True, eq=False)
class Source:
    """A named text, for quoting in messages."""

    name: str
    lines: tuple[str, ...] = ()
    is_grid: bool = False
    sheet: str = ""
    method: str = ""  # how its one value was measured, where no one typed it
    warnings: tuple[Problem, ...] = ()  # on how its bytes were read


@dataclass(frozen=True, eq=False, slots=True, repr=False)
class Node:
    """A scalar, a list or a mapping. `line` and `column` count from 0; line -1 is no line."""

    kind: Literal["scalar", "list", "mapping"]
    source: Source
    line: int = -1
    column: int = 0
    text: str = ""
    style: str = ""  # a scalar's opening quote or block sign
    items: tuple[Node, ...] = ()
    entries: Mapping[str, Node] = field(default_factory=dict)
    keys: Mapping[str, Node] = field(default_factory=dict)

    def __contains__(self, key: str) -> bool:
        return key in self.entries

    def __getitem__(self, key: str) -> Node:
        return self.entries[key]

    def get(self, key: str) -> Node | None:
        return self.entries.get(key)

    def text_of(self, key: str, default: str = "") -> str:
        return self.entries[key].text.strip() if key in self.entries else default

    def flag(self, key: str) -> bool:
        return self.text_of(key) == "true"

    def items_of(self, key: str) -> tuple[Node, ...]:
        return self.entries[key].items if key in self.entries else ()

    def pairs(self) -> list[tuple[Node, Node]]:
        """A mapping's keys and values."""
        return [(self.keys[key], value) for key, value in self.entries.items()]

    def pairs_of(self, key: str) -> list[tuple[Node, Node]]:
        return self.entries[key].pairs() if key in self.entries else []

    @property
    def is_null(self) -> bool:
        return self.kind == "scalar" and not self.style and _WORDS.get(self.text, 0) is None

    def as_json(self) -> Json:
        """Plain data, for validation against a schema."""
        if self.kind == "mapping":
            return {key: value.as_json() for key, value in self.entries.items()}
        if self.kind == "list":
            return [item.as_json() for item in self.items]
        if self.style:
            return self.text
        if self.text in _WORDS:
            return _WORDS[self.text]
        return float(self.text) if _NUMBER.fullmatch(self.text) else self.text

    def place(self, *spans: Span) -> Place:
        """Where this node stands, with `spans` of its text (or all of it) marked."""
        if self.source.is_grid:
            cell = f"{self.source.sheet}!{column_letters(self.column)}{self.line + 1}".lstrip("!")
            return Place(self.source.name, self.line + 1, self.column + 1, cell=cell)
        if not 0 <= self.line < len(self.source.lines):
            return Place(self.source.name, self.line + 1)
        if not self.text.strip():
            marked = [(self.line, (self.column, self.column + 1))]
        else:
            marked = [self._locate(span) for span in spans or [(0, len(self.text))]]
        line, (column, _) = marked[0]
        marks = tuple(mark for at, mark in marked if at == line)
        return Place(self.source.name, line + 1, column + 1, self.source.lines[line], marks)

    def _locate(self, span: Span) -> tuple[int, Span]:
        # YAML folds white space, so positions are matched by counting everything else.
        before = len("".join(self.text[: span[0]].split()))
        length = max(1, len("".join(self.text[span[0] : span[1]].split())))
        before = min(before, len("".join(self.text.split())) - 1)
        line, columns = self.line, list[int]()
        for count, (at_line, at_column) in enumerate(self._visible_characters()):
            if count >= before + length or (columns and at_line != line):
                break
            if count >= before:
                line = at_line
                columns.append(at_column)
        columns = columns or [self.column]
        return line, (columns[0], columns[-1] + 1)

    def _visible_characters(self) -> Iterator[tuple[int, int]]:
        is_block = self.style in ("|", ">")
        first = 0 if is_block else self.column + len(self.style)
        first_line = self.line + 1 if is_block else self.line
        for line in range(first_line, len(self.source.lines)):
            text = self.source.lines[line]
            yield from ((line, i) for i in range(first, len(text)) if not text[i].isspace())
            first = 0

    def problem(self, message: str, hint: str = "") -> Problem:
        return Problem(message, self.place(), hint)

    def error(self, message: str, hint: str = "") -> RulecoreError:
        return RulecoreError(self.problem(message, hint))

    @contextmanager
    def reading(self, subject: str = "") -> Iterator[None]:
        """Give a fault found in this scalar's text its place in the file."""
        try:
            yield
        except TextError as fault:
            message = f"{subject}: {fault.message}" if subject else fault.message
            raise RulecoreError(Problem(message, self.place(*fault.spans), fault.hint)) from None


def as_typed(node: Node) -> Json:
    """Plain data in which every scalar is still the text that was typed."""
    if node.kind == "mapping":
        return {key: as_typed(value) for key, value in node.entries.items()}
    if node.kind == "list":
        return [as_typed(item) for item in node.items]
    return None if node.is_null else node.text


def from_typed(data: Json, source: Source) -> Node:
    """The inverse of `as_typed`."""
    return from_data(data, source, str)


def from_data(
    data: object, source: Source, as_text: Callable[[object], str], path: str = ""
) -> Node:
    """Mappings, lists and values as a tree. Having no lines, each node is placed by its path."""
    here = Node("scalar", Source(f"{source.name}{path}"))
    if path.count(".") > limits.YAML_NESTING:
        raise here.error(f"nested deeper than the limit of {limits.YAML_NESTING}")
    if isinstance(data, Mapping):
        entries = {
            str(key): from_data(part, source, as_text, f"{path}.{str(key).replace('.', '_')}")
            for key, part in data.items()
        }
        if len(entries) < len(data):
            raise here.error("two of these keys are the same once they are written as text")
        keys = {key: replace(here, text=key) for key in entries}
        return replace(here, kind="mapping", entries=entries, keys=keys)
    if isinstance(data, list | tuple):
        items = (from_data(item, source, as_text, f"{path}.{i}") for i, item in enumerate(data, 1))
        return replace(here, kind="list", items=tuple(items))
    if data is None:
        return here
    # Text stays text, even `null`. A record keeps its `format` as text too, but that is a number.
    is_text = isinstance(data, str) and path != ".format"
    return replace(here, text=as_text(data), style='"' if is_text else "")


def mapping_of(model: Node, entries: Mapping[str, Node]) -> Node:
    """A mapping that stands where `model` does. Keys that `model` has keep their places."""
    blank = Node("scalar", model.source, model.line, model.column)
    keys = {key: model.keys.get(key) or replace(blank, text=key) for key in entries}
    return replace(blank, kind="mapping", entries=dict(entries), keys=keys)
