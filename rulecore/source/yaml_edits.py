"""One edit of a design's text. The new text is read back, and must mean just what was asked."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from copy import deepcopy
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal

from rulecore.errors import Problem, RulecoreError, listing, refusal
from rulecore.source.nodes import Json, Node, as_typed
from rulecore.source.yaml_reader import parse_yaml
from rulecore.source.yaml_splice import Splicer, flow
from rulecore.source.yaml_syntax import KeyPath, Step, Written, outline

Action = Literal["set", "remove", "copy", "add", "move-down"]
_BY_HAND = "make this change in a text editor; the page will follow"


@dataclass(frozen=True)
class Edit:
    """`value` is what to set, the id of a copy, or the item to add behind the one at `path`."""

    action: Action
    path: KeyPath
    value: Json = ""


class SharedValueError(RulecoreError):
    """The edit would reach other places too, through a YAML anchor."""


@lru_cache(maxsize=8)
def parse(text: str, name: str = "the design", warnings: tuple[Problem, ...] = ()) -> Node:
    return parse_yaml(text.replace("\r\n", "\n").replace("\r", "\n"), name, warnings)


def edited(text: str, edit: Edit, may_spread: bool = False) -> str:
    old = as_typed(parse(text))
    try:
        wanted = _applied(deepcopy(old), edit)
    except (LookupError, TypeError, AttributeError):
        raise refusal("the design's text has no such place", _BY_HAND) from None
    if wanted == old:
        return text
    new_text, is_anchored = _spliced(text, edit, wanted)
    try:
        found = as_typed(parse(new_text))
    except RulecoreError:
        reason = "other places rely on a YAML anchor here, or its layout is unusual"
        raise refusal(reason, _BY_HAND) from None
    if found == wanted:
        return new_text
    others = list(_differences(wanted, found, ()))
    parent = edit.path[:-1]
    if edit.action == "remove" and edit.path in others:
        raise refusal("a YAML merge key (`<<`) also gives this value", "type another value")
    if not is_anchored or any(path[: len(parent)] == parent for path in others):
        raise refusal("this cannot be written without changing something else", _BY_HAND)
    if not may_spread:
        places = listing((place_text(old, path) for path in others), 40)
        raise SharedValueError(*refusal(f"a YAML anchor shares this with: {places}").problems)
    return new_text


def describe(text: str, edit: Edit) -> str:
    """The edit in a few words, from the text before it."""
    data = as_typed(parse(text))
    place, old = place_text(data, edit.path), _at(data, edit.path)
    if edit.action == "set":
        return f"{place}: {old or 'not stated'} → {edit.value}"
    words = {"remove": "removed", "copy": "copied", "add": "an item added", "move-down": "moved"}
    return f"{place}: {words[edit.action]}"


def with_list(text: str, key: str, wanted: Sequence[str]) -> str:
    """With other words in a top-level list. Those that stay keep their places and comments."""
    old = [item.text for item in parse(text).items_of(key)]
    if not old:
        return edited(text, Edit("set", (key,), [*wanted]))
    for word in reversed([word for word in wanted if word not in old]):
        text = edited(text, Edit("add", (key, len(old) - 1), word))
    for position in reversed([i for i, word in enumerate(old) if word not in wanted]):
        text = edited(text, Edit("remove", (key, position)))
    return text


def place_text(data: Json, path: KeyPath) -> str:
    names = []
    for length, step in enumerate(path, 1):
        if isinstance(step, int):
            step = str(_at(data, (*path[:length], "id")) or step + 1)
        names.append(step)
    return " › ".join(names)


def _at(data: Any, path: KeyPath) -> Json:
    try:
        for step in path:
            data = data[step]
    except (LookupError, TypeError):
        return None
    found: Json = data
    return found


def _applied(data: Any, edit: Edit) -> Json:
    parent, last = data, edit.path[-1]
    for step in edit.path[:-1]:
        if edit.action == "set" and isinstance(step, str) and parent.get(step) is None:
            parent[step] = {}
        parent = parent[step]
    if not isinstance(parent, list if isinstance(last, int) else dict):
        raise TypeError
    holder: Any = parent
    if edit.action == "set":
        holder[last] = edit.value
    elif edit.action == "remove":
        del holder[last]
    elif edit.action == "copy":
        copy = dict(holder[last].items())
        if edit.value and ("id" in copy or isinstance(last, int)):
            copy["id"] = edit.value
        if isinstance(last, int):
            holder.insert(last + 1, copy)
        elif not edit.value or edit.value in holder:
            raise refusal("a copy needs a name that is not yet in use")
        else:
            holder[edit.value] = copy
    elif not isinstance(last, int) or last >= len(holder):
        raise LookupError
    elif edit.action == "add":
        holder.insert(last + 1, edit.value or {})
    else:
        holder[last], holder[last + 1] = holder[last + 1], holder[last]
    changed: Json = data
    return changed


def _spliced(text: str, edit: Edit, wanted: Json) -> tuple[str, bool]:
    """The new text, and whether the change lies inside something that has an anchor."""
    splicer, node, is_anchored = Splicer(text), outline(text), False
    for depth, step in enumerate(edit.path, 1):
        is_anchored |= bool(node.anchor)
        child, here = node.child(step), _at(wanted, edit.path[:depth])
        if depth == len(edit.path) and edit.action != "set":
            return _rearranged(splicer, node, step, edit, wanted), is_anchored
        if child is None:
            # It is new, or it comes by a merge key, which a key of its own outranks.
            return splicer.inserted(node, len(node.values) - 1, str(step), here), is_anchored
        if depth == len(edit.path) or child.kind in ("alias", "scalar"):
            rest, new = edit.path[depth:], flow(here)
            # What stands behind an alias is left alone: this place gets its own version.
            if child.kind == "alias" and edit.action == "set" and len(rest) == 1:
                new = f"{{<<: *{child.anchor}, {flow(str(rest[0]))}: {flow(edit.value)}}}"
            is_anchored |= child.kind != "alias" and bool(child.anchor)
            return splicer.replaced(child, new), is_anchored
        node = child
    raise AssertionError("an edit's path is never empty")


def _rearranged(splicer: Splicer, parent: Written, step: Step, edit: Edit, wanted: Json) -> str:
    position = parent.position(step)
    if position is None:
        raise refusal("this comes by a YAML merge key (`<<`)", f"type another value, or {_BY_HAND}")
    if edit.action == "remove":
        return splicer.removed(parent, position)
    if edit.action == "move-down":
        if parent.is_flow and splicer.has_comment(parent):
            raise refusal("the comments in this list would stay behind", _BY_HAND)
        return splicer.swapped(parent, position)
    key = None if isinstance(step, int) else str(edit.value)
    new = _at(wanted, (*edit.path[:-1], position + 1 if key is None else key))
    return splicer.inserted(parent, position, key, new)


def _differences(first: Json, second: Json, path: KeyPath) -> Iterator[KeyPath]:
    if isinstance(first, dict) and isinstance(second, dict):
        for key in first | second:
            yield from _differences(first.get(key), second.get(key), (*path, key))
    elif isinstance(first, list) and isinstance(second, list) and len(first) == len(second):
        for position, pair in enumerate(zip(first, second, strict=True)):
            yield from _differences(*pair, (*path, position))
    elif first != second:
        yield path
