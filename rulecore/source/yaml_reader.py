"""Strict YAML. PyYAML finds the structure; what a scalar means is decided by whoever reads it."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import yaml

from rulecore import limits
from rulecore.errors import Problem, Problems, RulecoreError
from rulecore.source.nodes import Node, Source
from rulecore.source.text import (
    BACKSLASH_HINT,
    STATE_ENCODING,
    Text,
    code_page_named,
    decoded,
    own_code_page,
    read_bytes,
)

_PARSER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_SYNTAX_HINTS = {
    "mapping values are not allowed": "check the indentation, or quote text that holds `: `",
    "cannot start any token": "indent with spaces, not tabs; quote text that starts with a sign",
    "escape": BACKSLASH_HINT,
    "hexdecimal": BACKSLASH_HINT,
    "tab character": "indent with spaces, not tabs",
    "expected key": "check the indentation; quote the whole of a value that starts with a quote",
    "expected ',' or": "close the bracket, or quote a value that holds brackets",
}
_PASTED_HINTS = {
    ":\u00a0": "a no-break space follows a colon, here or on the line above; type a plain one",
    "```": "remove the lines that start with ```",
}


def read_yaml(path: Path) -> Node:
    text = decoded(path, read_bytes(path))
    return parse_yaml(text.content, str(path), text.warnings)


def read_design(path: Path, code_page: str = "") -> Node:
    """A design or a library, whose own `encoding` outranks `code_page`."""
    text = design_text(path, read_bytes(path), code_page)
    return parse_yaml(text.content, str(path), text.warnings)


def design_text(path: Path, data: bytes, code_page: str = "") -> Text:
    return decoded(path, data, own_code_page(path, data) or code_page, STATE_ENCODING)


def code_page_of(node: Node, otherwise: str = "") -> str:
    """The `encoding` that a design, a library or the mention of a file states."""
    return code_page_named(Path(node.source.name), node.text_of("encoding")) or otherwise


def parse_yaml(text: str, name: str, warnings: tuple[Problem, ...] = ()) -> Node:
    source = Source(name, tuple(text.split("\n")), warnings=warnings)
    try:
        return _Composer(source, yaml.parse(text, Loader=_PARSER)).document()
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(source, error) from None
    except yaml.reader.ReaderError as error:
        position = max(0, text.find(chr(error.character)))
        line = text.count("\n", 0, position)
        column = position - text.rfind("\n", 0, position) - 1
        raise Node("scalar", source, line, column).error(
            f"the control character U+{error.character:04X} is not allowed", "delete it"
        ) from None


def _syntax_error(source: Source, error: yaml.MarkedYAMLError) -> RulecoreError:
    mark = error.problem_mark or error.context_mark
    line, column = (mark.line, mark.column) if mark else (0, 0)
    message = f"not valid YAML: {error.problem}"
    if error.context and error.context_mark:
        message += f" ({error.context}, from line {error.context_mark.line + 1})"
    # What pasting brings along is invisible or looks harmless, so it is named first.
    nearby = "\n".join(source.lines[max(0, line - 1) : line + 1])
    hints = [
        *(hint for sign, hint in _PASTED_HINTS.items() if sign in nearby),
        *(hint for sign, hint in _SYNTAX_HINTS.items() if sign in message),
    ]
    hint = hints[0] if hints else ""
    return Node("scalar", source, min(line, len(source.lines) - 1), column).error(message, hint)


class _Composer:
    def __init__(self, source: Source, events: Iterator[yaml.Event]) -> None:
        self._source = source
        self._events = events
        self._problems = Problems()
        # For each anchor: its node, and the number of values and levels that an alias brings.
        self._anchors: dict[str, tuple[Node, int, int]] = {}
        self._values = 0
        self._deepest = 0

    def document(self) -> Node:
        documents = [
            self._node(next(self._events), 0)
            for event in self._events
            if isinstance(event, yaml.DocumentStartEvent)
        ]
        documents = [document for document in documents if not document.is_null]
        if not documents:
            raise Node("scalar", self._source).error("the file is empty")
        if len(documents) > 1:
            raise documents[1].error("a second document starts here", "remove the `---` above it")
        self._problems.raise_if_any()
        return documents[0]

    def _at(self, event: yaml.Event) -> tuple[Source, int, int]:
        assert event.start_mark is not None
        return self._source, event.start_mark.line, event.start_mark.column

    def _error(self, event: yaml.Event, message: str, hint: str = "") -> RulecoreError:
        return Node("scalar", *self._at(event)).error(message, hint)

    def _count(self, event: yaml.Event, values: int, depth: int) -> None:
        self._values += values
        self._deepest = max(self._deepest, depth)
        if depth > limits.YAML_NESTING:
            raise self._error(event, f"nested deeper than the limit of {limits.YAML_NESTING}")
        if self._values > limits.YAML_VALUES:
            raise self._error(
                event, f"with aliases expanded, over the limit of {limits.YAML_VALUES} values"
            )

    def _node(self, event: yaml.Event, depth: int) -> Node:
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise self._error(event, f"no finished `&{event.anchor}` stands above this alias")
            node, values, levels = self._anchors[event.anchor]
            self._count(event, values, depth + levels)
            return node
        assert isinstance(event, yaml.ScalarEvent | yaml.CollectionStartEvent)
        if event.tag:
            raise self._error(event, "YAML tags are not allowed", "quote text that starts with `!`")
        values_before, deepest_before, self._deepest = self._values, self._deepest, depth
        self._count(event, 1, depth)
        if isinstance(event, yaml.ScalarEvent):
            node = Node("scalar", *self._at(event), event.value, event.style or "")
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Node("list", *self._at(event), items=tuple(self._children(depth)))
        else:
            node = self._mapping(event, depth)
        if event.anchor:
            self._anchors[event.anchor] = node, self._values - values_before, self._deepest - depth
        self._deepest = max(self._deepest, deepest_before)
        return node

    def _children(self, depth: int) -> list[Node]:
        children = []
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            children.append(self._node(event, depth + 1))
        return children

    def _mapping(self, start: yaml.CollectionStartEvent, depth: int) -> Node:
        children = self._children(depth)
        keys: dict[str, Node] = {}
        entries: dict[str, Node] = {}
        for key, value in zip(children[::2], children[1::2], strict=True):
            if key.kind != "scalar":
                self._problems.add(key.problem("a key must be plain text"))
            elif key.text in keys:
                first = keys[key.text].line + 1
                message = f"`{key.text}` is given twice, on lines {first} and {key.line + 1}"
                self._problems.add(key.problem(message, "keep one of them"))
            elif start.flow_style and value.is_null and not value.text:
                hint = (
                    "give it one; inside { } a comma ends a value, so put quotes round one "
                    "that holds a comma"
                )
                self._problems.add(key.problem(f"`{key.text}` stands alone, with no value", hint))
            else:
                keys[key.text], entries[key.text] = key, value
        if "<<" in entries:
            self._merge(entries.pop("<<"), keys, entries)
        return Node("mapping", *self._at(start), entries=entries, keys=keys)

    def _merge(self, merged: Node, keys: dict[str, Node], entries: dict[str, Node]) -> None:
        merge_key = keys.pop("<<")
        for base in merged.items or (merged,):
            if base.kind != "mapping":
                self._problems.add(merge_key.problem("`<<` needs a mapping to merge"))
            for key, value in base.pairs():
                keys.setdefault(key.text, key)
                entries.setdefault(key.text, value)
