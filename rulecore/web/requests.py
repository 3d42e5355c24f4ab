"""The parts of a request, refused unless they have the expected form."""

from __future__ import annotations

from rulecore.errors import refusal
from rulecore.source.nodes import Json
from rulecore.source.yaml_syntax import KeyPath


def one_line(text: object) -> str:
    if not isinstance(text, str):
        raise refusal("a text is needed here")
    if not (line := " ".join(text.split())).isprintable():
        raise refusal("this holds a control character", "type it again")
    return line


def read_path(path: object) -> KeyPath:
    if not (isinstance(path, list) and path and all(map(_is_step, path))):
        raise refusal("a path is a list of keys and positions")
    return tuple(path)


def _is_step(step: object) -> bool:
    return step.isprintable() if isinstance(step, str) else type(step) is int and step >= 0


def read_texts(texts: object) -> list[str]:
    if not isinstance(texts, list):
        raise refusal("a list of texts is needed here")
    return [one_line(text) for text in texts]


def read_item(item: object, depth: int = 0) -> dict[str, Json]:
    """Keys with texts, or with lists of texts or of further items."""
    if not isinstance(item, dict) or depth > 1:
        raise refusal("an item is keys with their texts")
    return {
        one_line(key): [
            read_item(p, depth + 1) if isinstance(p, dict) else one_line(p) for p in part
        ]
        if isinstance(part, list)
        else one_line(part)
        for key, part in item.items()
    }
