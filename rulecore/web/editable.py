"""Which edits the page may make, and which of them move other things."""

from __future__ import annotations

from rulecore.errors import refusal
from rulecore.source.nodes import Json, Node
from rulecore.source.yaml_edits import Edit
from rulecore.source.yaml_syntax import KeyPath
from rulecore.web.fields import node_at

_NAME_FILES = ("rulesets", "library")
_TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm")
_FREE_TEXT = ("name", "title_block")


def could_name_a_file(path: KeyPath, value: Json) -> bool:
    if isinstance(value, dict):
        return any(could_name_a_file((*path, key), part) for key, part in value.items())
    if isinstance(value, list):
        return any(could_name_a_file((*path, i), part) for i, part in enumerate(value))
    if path[0] in _NAME_FILES or "file" in path or path[:2] == ("sizing", "stock"):
        return True
    return path[0] not in _FREE_TEXT and any(suffix in str(value).lower() for suffix in _TABLES)


def require_editable(path: KeyPath, value: Json) -> None:
    """A design that named another file would quote it in its errors."""
    if value and could_name_a_file(path, value):
        raise refusal(f"`{path[-1]}` is not an input", "the page cannot name a file here")


def moves_others(design: Node, edit: Edit) -> bool:
    """Whether some path may lead somewhere else after it."""
    old = node_at(design, edit.path)
    if edit.action not in ("set", "remove") or (old and old.kind != "scalar"):
        return True
    return edit.action == "remove" and isinstance(edit.path[-1], int)
