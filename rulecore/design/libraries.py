"""A yard's own materials and sections, kept in a file that many designs name."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from rulecore.design.attachments import with_tables
from rulecore.design.members import collection_members
from rulecore.errors import Problems, listing
from rulecore.formula.types import Reference
from rulecore.ruleset.model import Ruleset
from rulecore.source.nodes import Node, mapping_of
from rulecore.source.schema import validate
from rulecore.source.text import named_path
from rulecore.source.yaml_reader import code_page_of, read_design
from rulecore.words import match_word, squeezed

KEY = "library"
_HEAD = ("format", "name", "note", "encoding")
Shelved = dict[tuple[str, str], Node]
"""The members that come from a library, by design key and id."""


def with_libraries(
    design: Node, folder: Path, rulesets: list[Ruleset], warnings: Problems
) -> tuple[Node, Shelved]:
    """The design as if it held its libraries' members itself, so that a record needs no file."""
    entities = (entity for ruleset in rulesets for entity in ruleset.entities.values())
    if KEY not in design or any(entity.key == KEY for entity in entities):
        return design, {}
    problems, shelved = Problems(), Shelved()
    for name in design[KEY].items or (design[KEY],):
        with problems.gathered():
            library = _library(name, folder, rulesets, warnings, code_page_of(design))
            for key in (key for key in library.entries if key not in _HEAD):
                for member in collection_members(key, library[key], problems):
                    assert member.id
                    assert member.fields
                    first = shelved.setdefault((key, member.id), member.fields)
                    if first is not member.fields:
                        raise member.label.error(f"`{member.id}` is also at {first.place()}")
    entries = {key: node for key, node in design.entries.items() if key != KEY}
    for key in dict.fromkeys(key for key, _ in shelved):
        own = collection_members(key, design[key], problems) if key in design else []
        for member in own:
            twin = match_word(member.id or "", (each for under, each in shelved if under == key))
            if kept := shelved.pop((key, twin or ""), None):
                message = f"this `{member.id}` is used, and not the one at {kept.place()}"
                warnings.add(member.label.problem(message))
        added = {name: node for (under, name), node in shelved.items() if under == key}
        entries[key] = _joined(design.get(key), added, design)
    problems.raise_if_any()
    return mapping_of(design, entries), shelved


def without_unused(design: Node, shelved: Shelved, rulesets: list[Ruleset]) -> Node:
    """Without the library's members that nothing names, which would only crowd a report."""
    unused = {slot: _member_at(design, *slot) for slot in shelved}
    named = set(_texts(design, skipped=set(unused.values())))
    names = {slot: _names_of(*slot, rulesets) for slot in shelved}
    while found := [slot for slot in unused if names[slot] & named]:
        named.update(text for slot in found for text in _texts(unused.pop(slot), set()))
    entries, dropped = dict(design.entries), set(unused.values())
    for key in {key for key, _ in unused}:
        entries[key] = _keeping(design[key], dropped)
    return mapping_of(design, entries) if unused else design


def _names_of(key: str, name: str, rulesets: list[Ruleset]) -> set[str]:
    """A member that restates a catalogue's row is named by any of that row's trade names."""
    meanings = {
        (squeezed(spelling), squeezed(row))
        for ruleset in rulesets
        for entity in ruleset.entities.values()
        if entity.key == key
        for spelling, row in ruleset.shorthands[entity.name].spellings.items()
    }
    own = squeezed(name)
    rows = {own, *(row for spelling, row in meanings if spelling == own)}
    return rows | {spelling for spelling, row in meanings if row in rows}


def _library(
    name: Node, folder: Path, rulesets: list[Ruleset], warnings: Problems, code_page: str
) -> Node:
    if name.kind != "scalar" or name.is_null:
        raise name.error(f"`{KEY}` needs the name of a YAML file, or a list of them")
    path = named_path(folder, name.text)
    library = read_design(path, code_page)
    warnings.add(*library.source.warnings)
    validate(library, "design", "outline")
    allowed = _shareable_keys(rulesets)
    if stray := [key for key in library.keys.values() if key.text not in (*allowed, *_HEAD)]:
        raise stray[0].error(
            f"a library cannot hold `{stray[0].text}`", f"it holds: {listing(allowed)}"
        )
    return with_tables(library, path.parent, rulesets, warnings, code_page)


def _shareable_keys(rulesets: list[Ruleset]) -> list[str]:
    """The collections whose members count only where another member names them."""
    keys = []
    for ruleset in rulesets:
        referred = {field.type for field in ruleset.of_kind("input")}
        for entity in ruleset.entities.values():
            if Reference(entity.name) in referred and not entity.checked:
                keys.append(entity.key)
            if own := ruleset.shorthands[entity.name].own:
                keys.append(own.collection)
    return list(dict.fromkeys(keys))


def _joined(own: Node | None, added: dict[str, Node], design: Node) -> Node:
    if not own or not own.items:
        return mapping_of(own or design, {**(own.entries if own else {}), **added})
    named = (
        mapping_of(node, {**node.entries, "id": Node("scalar", node.source, node.line, text=name)})
        for name, node in added.items()
    )
    return Node("list", own.source, own.line, own.column, items=(*own.items, *named))


def _member_at(design: Node, key: str, name: str) -> Node:
    listed = (item for item in design.items_of(key) if item.text_of("id") == name)
    return design[key].get(name) or next(listed)


def _texts(node: Node, skipped: set[Node]) -> Iterator[str]:
    if node not in skipped:
        yield squeezed(node.text)
        for part in (*node.items, *node.entries.values()):
            yield from _texts(part, skipped)


def _keeping(members: Node, dropped: set[Node]) -> Node:
    if members.items:
        kept = tuple(item for item in members.items if item not in dropped)
        return Node("list", members.source, members.line, members.column, items=kept)
    return mapping_of(members, {k: n for k, n in members.entries.items() if n not in dropped})
