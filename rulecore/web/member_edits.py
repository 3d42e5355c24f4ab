"""Edits of whole members: each takes the design's text and gives the new one."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from rulecore.errors import refusal
from rulecore.formula.types import Reference
from rulecore.source.nodes import Json, Node, as_typed
from rulecore.source.yaml_edits import Edit, edited, parse
from rulecore.source.yaml_splice import flow
from rulecore.source.yaml_syntax import KeyPath, outline
from rulecore.web.fields import node_at
from rulecore.web.results import Results
from rulecore.words import squeezed

MOVE_FIRST = "move the table into the design first"
# The lists under `sizing` that name parts. A section or a material of the same name is not meant.
_PART_LISTS = ("keep", "alike", "apart")
_PARTS = ("laminate", "panel", "stiffener")


def is_table(node: Node | None) -> bool:
    return node is not None and not node.is_null and bool(node.text or node.text_of("file"))


def appended(text: str, path: KeyPath, item: dict[str, Json], may_spread: bool = False) -> str:
    """With one more in a list, or in a mapping by id."""
    node = node_at(parse(text), path)
    if is_table(node):
        raise refusal("these are kept in a table", MOVE_FIRST)
    if node and node.items:
        edit = Edit("add", (*path, len(node.items) - 1), item)
    elif node and node.entries and len(path) > 1:  # one item may stand for a list of it
        edit = Edit("set", path, [as_typed(node), item])
    elif node and node.entries:
        name = str(item.get("id", ""))
        if not name or name in node:
            raise refusal("it needs a name that is not yet in use")
        edit = Edit("set", (*path, name), {k: v for k, v in item.items() if k != "id"})
    else:
        edit = Edit("set", path, [item])
    return edited(text, edit, may_spread)


def with_table_moved_in(text: str, results: Results, path: KeyPath) -> str:
    members = node_at(results.setup.design, path)
    if not (members and is_table(node_at(parse(text), path))):
        raise refusal("there is no table here")
    # A key that is new gets a line for each member.
    return edited(edited(text, Edit("remove", path)), Edit("set", path, as_typed(members)))


def renamed(text: str, results: Results, entity: str, path: KeyPath, name: str) -> str:
    """All that names the member follows it."""
    design = parse(text)
    if not (member := node_at(design, path)) or len(path) != 2 or not name:
        raise refusal("only a member of the design's own file can be renamed, and it needs a name")
    old = path[1] if isinstance(path[1], str) else member.text_of("id")
    fields = (d for run in results.setup.runs for d in run.evaluation.ruleset.of_kind("input"))
    keys = {field.name for field in fields if field.type == Reference(entity)}
    if squeezed(name) != squeezed(old) and any(_mentions(results.setup.design, (), keys, name)):
        raise refusal(f"`{name}` is already in use")
    mentions = list(_mentions(results.setup.design, (), keys, old))
    if any(not node_at(design, place) for place in mentions):
        raise refusal(f"a table or a library names `{old}` too", f"{MOVE_FIRST}, or edit that file")
    for key in (*(_PART_LISTS if entity in _PARTS else ()), *([str(path[0])] if keys else [])):
        if names := node_at(design, ("sizing", key)):
            mentions += _places_of(old, names, ("sizing", key))
    for place in mentions:
        text = edited(text, Edit("set", place, name), may_spread=True)
    if isinstance(path[1], int):
        return edited(text, Edit("set", (*path, "id"), name))
    return _with_key(text, str(path[0]), path[1], name)


def _places_of(name: str, names: Node, path: KeyPath) -> Iterator[KeyPath]:
    """In a list of names, or of such lists."""
    for i, item in enumerate(names.items):
        if item.text == name:
            yield (*path, i)
        yield from _places_of(name, item, (*path, i))


def _mentions(node: Node, path: KeyPath, keys: Collection[str], name: str) -> Iterator[KeyPath]:
    if node.kind == "scalar" and path[-1] in keys and squeezed(node.text) == squeezed(name):
        yield path
    for i, item in enumerate(node.items):
        yield from _mentions(item, (*path, i), keys, name)
    for key, part in node.entries.items():
        yield from _mentions(part, (*path, key), keys, name)


def _with_key(text: str, collection: str, old: str, new: str) -> str:
    members = outline(text).child(collection)
    if not members or (position := members.position(old)) is None:
        raise refusal("this comes by a YAML alias or merge key", "rename it in a text editor")
    if new != old and members.position(new) is not None:
        raise refusal(f"`{new}` is already in use")
    key = members.keys[position]
    return text[: key.start] + flow(new) + text[key.end :]
