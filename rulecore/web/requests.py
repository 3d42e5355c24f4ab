"""The parts of a request, refused unless they have the expected form."""

from __future__ import annotations

from rulecore.errors import refusal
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
