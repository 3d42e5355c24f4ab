"""Items of a list that stand for several, such as a fabric of several layers, written out."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace

from rulecore.design.members import collection_members, list_items
from rulecore.errors import Problems, TextError
from rulecore.formula.quantities import parse_quantity
from rulecore.ruleset.model import WHOLE, OwnSplits, Shorthands, Split
from rulecore.source.nodes import Node, mapping_of
from rulecore.words import match_word, says_not_applicable

# They describe the group itself, and are no part's.
_ABOUT_GROUP = ("id", "name", "note", "source")

WordOf = Callable[[Node, str], str | None]
"""The word that an item has in a field, or in `reference.field`, however it is spelt."""


@dataclass(frozen=True)
class Part:
    fields: Node
    moves_to: str = ""  # another list of the same owner, if that is where it belongs


class Splitter:
    """Writes out the items of one entity."""

    def __init__(
        self, shorthands: Shorthands, design: Node, word_of: WordOf, problems: Problems
    ) -> None:
        self._shorthands = shorthands
        self._word_of = word_of
        self._own: dict[str, Node] = {}
        if (own := shorthands.own) and own.collection in design:
            with problems.gathered():
                members = collection_members(own.collection, design[own.collection], problems)
                self._own = {m.id: m.fields for m in members if m.id and m.fields}
        # By node, as a `count` repeats one many times.
        self._parts: dict[Node, list[Part]] = {}

    def parts(self, item: Node) -> list[Part]:
        if item not in self._parts:
            parts = [Part(fields) for fields in self._own_parts(item)]
            for split in self._shorthands.splits:
                parts = [new for part in parts for new in self._split(part, split)]
            self._parts[item] = parts
        return self._parts[item]

    def _own_parts(self, item: Node) -> list[Node]:
        own = self._shorthands.own
        name = match_word(item.text_of(own.named_by), self._own) if own and self._own else None
        if not own or not name:
            return [item]
        group = self._own[name]
        shared = _without(group.entries, own.list, *_ABOUT_GROUP)
        if own.list not in group:
            layers = [shared]
        elif listed := list_items(own.list, group[own.list]):
            for total in (key for key in own.totals if key in shared):
                shared[WHOLE + total] = shared.pop(total)
            layers = [{**shared, **_without(layer.entries, "count")} for layer in listed]
        else:
            raise group.keys[own.list].error(f"`{name}` has no `{own.list}`")
        keys = {**group.keys, **{k: v for n in group.items_of(own.list) for k, v in n.keys.items()}}
        model = replace(item, keys={**keys, **item.keys})
        return [mapping_of(model, layer) for layer in _with_own_fields(item, name, layers, own)]

    def _split(self, part: Part, split: Split) -> list[Part]:
        item = part.fields
        if part.moves_to or (split.stated and not any(_counts(item, f) for f in split.stated)):
            return [part]
        if any(self._word_of(item, path) not in words for path, words in split.where.items()):
            return [part]
        if split.moves_to:
            return [Part(item, split.moves_to)]
        # What the ruleset fills in stands, for a message, where the design names the whole.
        place = next((item[path] for path in split.where if path in item), item)
        return [
            Part(
                mapping_of(item, {**item.entries, **{k: filled(place, v) for k, v in own.items()}})
            )
            for own in split.parts
        ]


def filled(place: Node, text: str) -> Node:
    """A value that the design does not write, at the place of what it follows from."""
    return Node("scalar", place.source, place.line, place.column, text, place.style)


def _with_own_fields(
    item: Node, name: str, layers: list[dict[str, Node]], own: OwnSplits
) -> list[dict[str, Node]]:
    """What an item states outranks its group, unless that would make unlike layers alike."""
    for key, node in _without(item.entries, own.named_by).items():
        theirs = {layer[key].text if key in layer else None for layer in layers}
        if says_not_applicable(node.text):
            continue
        if key in own.totals and (len(layers) > 1 or theirs != {None}):
            layers = [{**layer, WHOLE + key: node} for layer in layers]
        elif len(theirs) == 1 or key in _ABOUT_GROUP:
            layers = [{**layer, key: node} for layer in layers]
        elif None in theirs:
            layers = [{key: node, **layer} for layer in layers]
        else:
            message = f"the {own.list} of `{name}` each have their own `{key}`"
            raise item.keys[key].error(message, "leave it out here")
    return layers


def _without(entries: Mapping[str, Node], *keys: str) -> dict[str, Node]:
    return {key: node for key, node in entries.items() if key not in keys}


def _counts(item: Node, field: str) -> bool:
    with suppress(TextError):
        return bool(parse_quantity(item.text_of(field)).magnitude)
    return False
