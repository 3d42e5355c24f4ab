"""A ruleset's `shorthands` and its catalogue's `spellings`, checked against its inputs."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from rulecore.errors import Problems, suggest
from rulecore.formula.types import Reference
from rulecore.ruleset.entries import Entry
from rulecore.ruleset.methods import read_unit
from rulecore.ruleset.model import (
    PLACEHOLDER,
    WHOLE,
    Definition,
    Designation,
    OwnSplits,
    Shorthands,
    Split,
)
from rulecore.ruleset.names import Names
from rulecore.ruleset.values import read_value
from rulecore.source.nodes import Node
from rulecore.words import squeezed


def read_shorthands(
    names: Names, definitions: Sequence[Definition], problems: Problems
) -> dict[str, Shorthands]:
    reader = _Reader(names, definitions)
    found = dict.fromkeys(names.entities.by_name, Shorthands())
    for module in names.modules:
        written = (entry for entry in module.entries.values() if entry.section == "shorthands")
        for entry in (e for e in (*module.catalogue, *written) if e.entity in found):
            with problems.gathered():
                found[entry.entity] = reader.added(found[entry.entity], entry)
    return found


class _Reader:
    def __init__(self, names: Names, definitions: Sequence[Definition]) -> None:
        self._entities = names.entities.by_name
        self._inputs: dict[str, dict[str, Definition]] = {name: {} for name in self._entities}
        for field in (d for d in definitions if d.kind == "input" and not d.accepts.option_of):
            self._inputs[field.entity].setdefault(field.name, field)

    def added(self, known: Shorthands, entry: Entry) -> Shorthands:
        node = entry.node
        if entry.section == "catalogue":
            return self._with_spellings(known, entry) if node.items_of("spellings") else known
        if "patterns" in node:
            return replace(known, designations=(*known.designations, self._designation(entry)))
        if not self._entities[entry.entity].owner:
            raise entry.key.error("only the items of a list can be split or moved")
        if "position" in node:
            return replace(known, position=self._input(entry.entity, node["position"]).name)
        if "collection" in node:
            return replace(known, own=self._own(entry))
        return replace(known, splits=(*known.splits, self._split(entry)))

    def _with_spellings(self, known: Shorthands, row: Entry) -> Shorthands:
        taken = {squeezed(name): meant for name, meant in known.spellings.items()}
        for name in row.node.items_of("spellings"):
            if (meant := taken.get(squeezed(name.text), row.name)) != row.name:
                raise name.error(f"`{name.text}` already means `{meant}`")
        more = {name.text: row.name for name in row.node.items_of("spellings")}
        return replace(known, spellings={**known.spellings, **more})

    def _input(self, entity: str, key: Node, name: str = "") -> Definition:
        name, inputs = name or key.text, self._inputs[entity]
        if name not in inputs:
            raise key.error(f"`{entity}` has no field `{name}`", suggest(name, inputs))
        return inputs[name]

    def _names(self, entity: str, keys: Iterable[Node]) -> tuple[str, ...]:
        return tuple(self._input(entity, key).name for key in keys)

    def _designation(self, entry: Entry) -> Designation:
        node = entry.node
        for pattern in node.items_of("patterns"):
            for name in PLACEHOLDER.findall(pattern.text):
                self._input(entry.entity, pattern, name)
        fields = {self._input(entry.entity, k).name: v.text for k, v in node.pairs_of("fields")}
        unit = read_unit(node["unit"]).text if "unit" in node else ""
        return Designation(tuple(p.text for p in node.items_of("patterns")), unit, fields)

    def _own(self, entry: Entry) -> OwnSplits:
        node = entry.node
        for total in node.items_of("totals"):
            self._input(entry.entity, total, WHOLE + total.text)
        return OwnSplits(
            collection=node.text_of("collection"),
            named_by=self._input(entry.entity, node["named_by"]).name,
            list=node.text_of("list"),
            totals=self._names(entry.entity, node.items_of("totals")),
        )

    def _split(self, entry: Entry) -> Split:
        node, where = entry.node, {}
        for key, words in node.pairs_of("where"):
            first, _, inner = key.text.partition(".")
            field = self._input(entry.entity, key, first)
            if inner and not isinstance(field.type, Reference):
                raise key.error(f"`{first}` names no other member")
            if inner and isinstance(field.type, Reference):
                field = self._input(field.type.entity, key, inner)
            where[key.text] = tuple(str(read_value(field, word)) for word in words.items)
        for key, value in (pair for part in node.items_of("parts") for pair in part.pairs()):
            read_value(self._input(entry.entity, key), value)
        owner = self._entities[entry.entity].owner
        lists = [e.key for e in self._entities.values() if e.owner == owner and not e.each]
        if (target := node.text_of("moves_to")) and target not in lists:
            raise node["moves_to"].error(f"`{owner}` has no `{target}`", suggest(target, lists))
        parts = ({k.text: v.text for k, v in part.pairs()} for part in node.items_of("parts"))
        return Split(
            where, self._names(entry.entity, node.items_of("stated")), tuple(parts), target
        )
