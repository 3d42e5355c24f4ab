"""The members of a collection or of an ordered list, as a design writes them."""

from __future__ import annotations

from rulecore import limits
from rulecore.design.columns import Member
from rulecore.errors import Problems
from rulecore.source.nodes import Node
from rulecore.source.schema import describe


def collection_members(key: str, node: Node, problems: Problems) -> list[Member]:
    """A list of members with an `id` each, or a mapping from id to member."""
    if node.kind == "scalar" and not node.is_null:
        raise node.error(f"`{key}` needs a list of members, found {describe(node)}")
    members: dict[str, Member] = {}
    for label, fields in (*node.pairs(), *((item.get("id"), item) for item in node.items)):
        with problems.gathered():
            _require_mapping(fields, key)
            if not label or not label.text.strip():
                raise (label or fields).error(f"this member of `{key}` has no `id`")
            identifier = label.text.strip()
            if fields.text_of("id", identifier) != identifier:
                raise fields["id"].error(f"this member is already called `{identifier}`")
            if first := members.get(identifier):
                raise label.error(
                    f"the id `{identifier}` is used twice in `{key}`, "
                    f"first at {first.label.place()}"
                )
            members[identifier] = Member(identifier, label, fields)
    return list(members.values())


def list_items(key: str, node: Node) -> list[Node]:
    """The items of an ordered list, with each `count` and `repeat` written out."""
    if node.kind != "list":
        raise node.error(f"`{key}` needs a list, found {describe(node)}")
    items: list[Node] = []
    for item in node.items:
        _require_mapping(item, key)
        if "repeat" in item:
            if item.entries.keys() - {"note", "id"} != {"repeat", key}:
                raise item.keys["repeat"].error(
                    f"a `repeat` group holds `repeat` and `{key}`, and nothing else",
                    "to repeat a single item, give it a `count`",
                )
            group, times = list_items(key, item[key]), _times(item, "repeat")
        else:
            group, times = [item], _times(item, "count")
        if len(items) + len(group) * times > limits.LIST_ITEMS:
            raise item.error(f"`{key}` grows past the limit of {limits.LIST_ITEMS} items here")
        items += group * times
    return items


def _times(item: Node, key: str) -> int:
    text = item.text_of(key, "1").removesuffix(".0")
    if not (text.isascii() and text.isdecimal() and len(text) < 12):
        raise item[key].error(f"`{key}` must be a whole number, found {describe(item[key])}")
    return int(text)


def _require_mapping(node: Node, key: str) -> None:
    if node.kind != "mapping":
        raise node.error(f"each member of `{key}` needs keys with values, found {describe(node)}")
