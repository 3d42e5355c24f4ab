"""A design's YAML to the columns of one ruleset. Every problem is found in one pass."""

from __future__ import annotations

import math
from collections import Counter, deque
from contextlib import suppress
from dataclasses import replace
from functools import partial

import numpy as np

from rulecore import limits
from rulecore.design.columns import Columns, Member, Override, Stated, Table, item_id
from rulecore.design.designations import designated
from rulecore.design.members import collection_members, list_items
from rulecore.design.pairs import link_pairs
from rulecore.design.references import member_named, unknown_member
from rulecore.design.settings import Settings, SettingsReader
from rulecore.design.splitting import Splitter, filled
from rulecore.design.vocabulary import Vocabulary
from rulecore.errors import Problems, RulecoreError, suggest
from rulecore.formula.numerics import Column
from rulecore.formula.types import Collection, Reference
from rulecore.formula.units import parse_unit
from rulecore.ruleset.entities import DESIGN_KEYS
from rulecore.ruleset.model import Citation, Definition, Entity, Plain, Ruleset
from rulecore.ruleset.values import (
    advised,
    implausible,
    read_value,
    sound_value,
    typed_unit,
    words_of,
)
from rulecore.source.nodes import Node, column_letters, mapping_of
from rulecore.source.schema import describe
from rulecore.words import match_word, misspelling_of, says_not_applicable

_ANY_MEMBER_KEYS = ("id", "name", "note", "source", "options", "overrides")
# Before a field's name: the input that takes what a member's own name says of that field.
_NAMED = "named_"


def bind(design: Node, ruleset: Ruleset, vocabulary: Vocabulary, warnings: Problems) -> Columns:
    return _Binder(design, ruleset, vocabulary, warnings).columns()


class _Binder:
    def __init__(
        self, design: Node, ruleset: Ruleset, vocabulary: Vocabulary, warnings: Problems
    ) -> None:
        self._design = design
        self._ruleset = ruleset
        self._vocabulary = vocabulary
        self._warnings = warnings
        self._problems = Problems()
        self._settings = SettingsReader(ruleset, vocabulary, self._problems, warnings)
        self._design_wide = self._settings.read(design)

        entities = ruleset.entities
        self._members: dict[str, list[Member]] = {name: [] for name in entities}
        self._rows: dict[str, dict[str, int]] = {name: {} for name in entities}
        self._unread: deque[tuple[str, int]] = deque()
        # Two libraries may each declare a field of one name.
        self._fields: dict[str, dict[str, list[Definition]]] = {name: {} for name in entities}
        for definition in ruleset.definitions:
            if self._is_field(definition):
                self._fields[definition.entity].setdefault(definition.name, []).append(definition)

        stated = [definition for definition in ruleset.definitions if definition.is_stated]
        self._values: dict[Definition, dict[int, float]] = {d: {} for d in stated}
        self._catalogued: dict[Definition, dict[int, Citation]] = {d: {} for d in stated}
        self._nodes: dict[Definition, dict[int, Node]] = {d: {} for d in stated}
        self._overrides: dict[Definition, dict[int, tuple[float, str]]] = {}
        self._splitters = {
            name: Splitter(shorthands, design, partial(self._word_of, name), self._problems)
            for name, shorthands in ruleset.shorthands.items()
        }
        self._owner_links = {
            entity.name: ruleset.link(entity.name, entity.owner)
            for entity in entities.values()
            if entity.owner not in ("", ruleset.root)
        }
        self._unit_fields: dict[tuple[str, str], list[Definition]] = {}
        for field in (field for field in stated if field.accepts.unit_of):
            self._unit_fields.setdefault((field.entity, field.accepts.unit_of), []).append(field)
        self._parsed: dict[tuple[Definition, Node], float] = {}

    def _is_field(self, definition: Definition) -> bool:
        if isinstance(definition.type, Collection):
            listed = self._ruleset.entities[definition.type.entity]
            return bool(listed.owner) and not listed.each
        accepts = definition.accepts
        return definition.kind == "input" and not (accepts.option_of or accepts.copy_of)

    def columns(self) -> Columns:
        self._add_top_level()
        while self._unread:
            self._read_member(*self._unread.popleft())
        self._problems.raise_if_any()
        self._warn_of_idle_catalogue_members()

        for entity in self._ruleset.entities.values():
            if not entity.is_root and not entity.owner:
                everyone = self._ruleset.link(self._ruleset.root, entity.key)
                self._values[everyone][0] = len(self._members[entity.name])
        tables = {name: Table(members) for name, members in self._members.items()}
        stated = {definition: self._stated(definition) for definition in self._values}
        for entity in self._ruleset.entities.values():
            if entity.each:
                self._add_pairs(entity, tables, stated)
        self._problems.raise_if_any()
        overrides = {
            rule: Override(
                _column(len(tables[rule.entity]), {row: v for row, (v, _) in by_row.items()}),
                {row: reason for row, (_, reason) in by_row.items()},
            )
            for rule, by_row in self._overrides.items()
        }
        return Columns(tables, stated, overrides)

    def _warn_of_idle_catalogue_members(self) -> None:
        """With a slip in its id, a design's own material would give way to the catalogue's."""
        for entity, catalogue in self._ruleset.catalogue.items():
            kind = Reference(entity)
            references = (rows for d, rows in self._values.items() if rows and d.type == kind)
            referred = {row for rows in references for row in rows.values()}
            for row, member in enumerate(self._members[entity]):
                meant = misspelling_of(member.id or "", catalogue) or member_named(
                    member.id or "", entity, {entity: {}}, self._ruleset
                )
                is_passed_over = self._rows[entity].get(meant or "") in referred
                if row not in referred and is_passed_over:
                    message = f"nothing uses the {entity} `{member.id}`"
                    self._warnings.add(member.label.problem(message, f"did you mean `{meant}`?"))

    def _stated(self, definition: Definition) -> Stated:
        values = _column(len(self._members[definition.entity]), self._values[definition])
        given = ~np.isnan(values)
        if self._catalogued[definition]:
            given[list(self._catalogued[definition])] = False
        return Stated(values, given, self._catalogued[definition], self._nodes[definition])

    def _add_pairs(
        self, entity: Entity, tables: dict[str, Table], stated: dict[Definition, Stated]
    ) -> None:
        """An entity made by `each` has no members to write on, but design-wide settings hold."""
        link_pairs(self._ruleset, entity, tables, stated)
        size = len(tables[entity.name])
        for row in range(size if self._design_wide.concerns(entity.name) else 0):
            self._apply(self._design_wide, entity.name, row)
        for field in self._ruleset.of_kind("input"):
            if field.entity == entity.name:
                values = _column(size, self._values[field])
                stated[field] = Stated(values, ~np.isnan(values), nodes=self._nodes[field])

    def _add_top_level(self) -> None:
        by_key = {e.key: e for e in self._ruleset.entities.values() if not e.owner}
        groups = (each.own.collection for each in self._ruleset.shorthands.values() if each.own)
        known = [*by_key, *groups, *DESIGN_KEYS]
        for key in self._design.keys.values():
            if key.text not in known and not self._vocabulary.has_design_key(key.text):
                self._problems.add(
                    key.problem(f"unknown key `{key.text}`", suggest(key.text, known))
                )
        for name, entity in by_key.items():
            node = self._design.get(name)
            if entity.is_root:
                if node and node.kind != "mapping" and not node.is_null:
                    message = f"`{name}` needs keys with values, found {describe(node)}"
                    self._problems.add(node.problem(message))
                label = self._design.keys.get(name, self._design)
                self._add(entity.name, Member(None, label, node))
            elif node:
                with self._problems.gathered():
                    for member in collection_members(name, node, self._problems):
                        self._add(entity.name, member)
            if entity.whole_catalogue:
                self._add_catalogue(entity.name)

    def _add_catalogue(self, entity: str) -> None:
        for identifier in self._ruleset.catalogue.get(entity, ()):
            if identifier not in self._rows[entity]:
                self._add(entity, Member(identifier, self._design))

    def _add(self, entity: str, member: Member) -> int:
        row = len(self._members[entity])
        if row >= limits.ENTITY_MEMBERS:
            raise member.label.error(f"over the limit of {limits.ENTITY_MEMBERS} {entity} items")
        self._members[entity].append(member)
        self._rows[entity].setdefault(member.id or "", row)
        self._unread.append((entity, row))
        return row

    def _read_member(self, entity: str, row: int) -> None:
        member = self._members[entity][row]
        for field, listed in (
            self._ruleset.catalogue.get(entity, {}).get(member.id or "", {}).items()
        ):
            self._values[field][row] = self._encoded(listed.value)
            self._catalogued[field][row] = listed.citation
        self._apply(self._design_wide, entity, row)
        if not member.fields:
            return
        fields = self._fields[entity]
        for name, node in member.fields.entries.items():
            try:
                for field in fields.get(name, ()) if self._is_value(fields.get(name), node) else ():
                    self._set(field, row, node)
                if name not in fields and name not in _ANY_MEMBER_KEYS:
                    self._refuse_unless_foreign(entity, member.fields.keys[name])
            except RulecoreError as error:
                self._problems.add(*error.problems)
        sizes = designated(member.id or "", self._ruleset.shorthands[entity].designations) or {}
        for name, text in sizes.items():
            for field in fields.get(_NAMED + name, ()):
                # A name that gives no sensible size is only a name.
                with suppress(RulecoreError):
                    self._set(field, row, filled(member.label, text))
        if "options" in member.fields or "overrides" in member.fields:
            self._apply(self._settings.read(member.fields, entity), entity, row)

    def _is_value(self, fields: list[Definition] | None, node: Node) -> bool:
        """`N/A` states nothing, unless it is one of the field's words or a member's id."""
        if not fields or not says_not_applicable(node.text):
            return True
        kind = fields[0].type
        words = self._rows[kind.entity] if isinstance(kind, Reference) else words_of(fields[0])
        return match_word(node.text, words) is not None

    def _refuse_unless_foreign(self, entity: str, key: Node) -> None:
        is_item = self._ruleset.entities[entity].owner
        if (is_item and key.text == "count") or self._vocabulary.has_field(entity, key.text):
            return
        fields = [
            name for name, (d, *_) in self._fields[entity].items() if not d.accepts.is_internal
        ]
        hint = suggest(key.text, fields)
        if meant := self._ruleset.symbols.get((entity, key.text)):
            if meant.accepts.option_of:
                book = meant.accepts.option_of[0]
                hint = f"only one book asks for it: write it under `options: {{{book}: ...}}`"
            elif meant.kind == "rule":
                hint = "it is worked out by a rule: to replace its value, use `overrides`"
                if alike := [name for name in fields if name.endswith(key.text.split("_")[-1])]:
                    hint += f"; the fields for such a figure are: {', '.join(alike)}"
        raise key.error(f"`{entity}` has no field `{key.text}`", hint)

    def _apply(self, settings: Settings, entity: str, row: int) -> None:
        for option, node in settings.options.items():
            if option.entity == entity:
                with self._problems.gathered():
                    self._set(option, row, node)
        for rule, node in settings.overrides.items():
            if rule.entity == entity:
                with self._problems.gathered():
                    override = self._number(rule, row, node["value"]), node.text_of("reason")
                    self._overrides.setdefault(rule, {})[row] = override

    def _set(self, field: Definition, row: int, node: Node) -> None:
        if isinstance(field.type, Collection):
            self._add_items(field, field.type.entity, row, node)
            value = self._values[field][row]
        elif isinstance(field.type, Reference):
            value = float(self._referred(field, field.type.entity, row, node))
        else:
            value = self._number(field, row, node)
            for unit_field in self._unit_fields.get((field.entity, field.name), ()):
                typed = typed_unit(field, node).factor
                for word in words_of(unit_field):
                    if math.isclose(parse_unit(word).factor, typed):
                        self._values[unit_field][row] = self._encoded(word)
        self._values[field][row] = value
        self._nodes[field][row] = node
        self._catalogued[field].pop(row, None)

    def _number(self, field: Definition, row: int, node: Node) -> float:
        if (value := sound_value(field, node.kind, node.text, node.style)) is not None:
            return self._encoded(value)
        if (field, node) not in self._parsed:
            value = read_value(field, node)
            # A small piece of a measured hull is no slip; a hull of the wrong size is.
            is_piece = node.source.method and field.entity != self._ruleset.root
            if not is_piece and (warning := implausible(field, value, node)):
                subject = " ".join(
                    filter(None, [field.entity, self._members[field.entity][row].id])
                )
                self._warnings.add(replace(warning, message=f"{subject}: {warning.message}"))
            self._parsed[field, node] = self._encoded(value)
        return self._parsed[field, node]

    def _encoded(self, value: Plain) -> float:
        return self._ruleset.choices[value] if isinstance(value, str) else float(value)

    def _add_items(self, link: Definition, entity: str, owner_row: int, node: Node) -> None:
        owner = self._members[link.entity][owner_row]
        items = list_items(link.name, node)
        names = [item.text_of("id", str(position)) for position, item in enumerate(items, 1)]
        uses = Counter(names)
        for split in self._ruleset.shorthands[entity].splits:
            if split.moves_to:
                other = self._ruleset.link(link.entity, split.moves_to)
                self._values[other].setdefault(owner_row, 0)
        self._values[link].setdefault(owner_row, 0)
        for position, (name, item) in enumerate(zip(names, items, strict=True), 1):
            if "id" in item and (uses[name] > 1 or "/" in name):
                raise item["id"].error("an item's id must be its own alone, and hold no `/`")
            parts = []
            with self._problems.gathered():
                parts = self._splitters[entity].parts(item)
            for number, part in enumerate(parts):
                letter = column_letters(number).lower() if len(parts) > 1 else ""
                member = Member(item_id(owner.id, name + letter), item, part.fields)
                if part.moves_to:
                    self._move(
                        member,
                        entity,
                        self._ruleset.link(link.entity, part.moves_to),
                        owner_row,
                        position,
                    )
                else:
                    self._add_item(member, link, owner_row, position)

    def _add_item(self, member: Member, link: Definition, owner_row: int, position: int) -> None:
        assert isinstance(link.type, Collection)
        entity = link.type.entity
        row = self._add(entity, member)
        self._values[link][owner_row] += 1
        if link.entity != self._ruleset.root:
            self._values[self._owner_links[entity]][row] = owner_row
        for field in self._fields[entity].get(self._ruleset.shorthands[entity].position, ()):
            self._values[field][row] = position

    def _move(
        self, member: Member, entity: str, link: Definition, owner_row: int, position: int
    ) -> None:
        """A field of the list in which the item is written may mean nothing in the other."""
        assert member.fields
        assert isinstance(link.type, Collection)
        lost = self._fields[entity].keys() - self._fields[link.type.entity].keys()
        for key, node in member.fields.pairs():
            if key.text in lost and not says_not_applicable(node.text):
                message = f"{entity} {member.id}: no rule reads its `{key.text}`"
                self._warnings.add(node.problem(message))
        kept = {key: node for key, node in member.fields.entries.items() if key not in lost}
        moved = replace(member, fields=mapping_of(member.fields, kept))
        self._add_item(moved, link, owner_row, position)

    def _word_of(self, entity: str, item: Node, path: str) -> str | None:
        """The choice that an item states in a field, or the member that it names does."""
        name, _, inner = path.partition(".")
        field, node = self._fields[entity][name][0], item.get(name)
        if not node or not isinstance(field.type, Reference):
            return match_word(node.text, words_of(field), field.accepts.spellings) if node else None
        target = field.type.entity
        if node.kind == "mapping":
            return self._word_of(target, node, inner)
        identifier = member_named(node.text.strip(), target, self._rows, self._ruleset) or ""
        row = self._rows[target].get(identifier)
        if row is not None and (own := self._members[target][row].fields) and inner in own:
            return self._word_of(target, own, inner)
        listed = self._ruleset.catalogue.get(target, {}).get(identifier, {})
        return next((str(cell.value) for d, cell in listed.items() if d.name == inner), None)

    def _referred(self, field: Definition, entity: str, row: int, node: Node) -> int:
        if node.kind == "mapping":
            owner = self._members[field.entity][row].id or field.entity
            return self._add(entity, Member(f"{owner}/{field.name}", node, node))
        typed, rows = str(read_value(field, node)), self._rows[entity]
        if identifier := member_named(typed, entity, self._rows, self._ruleset):
            is_added = identifier in rows
            return rows[identifier] if is_added else self._add(entity, Member(identifier, node))
        if sizes := designated(typed, self._ruleset.shorthands[entity].designations):
            fields = mapping_of(node, {name: filled(node, text) for name, text in sizes.items()})
            return self._add(entity, Member(typed, node, fields))
        with advised(field):
            raise unknown_member(node, entity, self._rows, self._ruleset)


def _column(size: int, by_row: dict[int, float]) -> Column:
    values = np.full(size, np.nan)
    if by_row:
        values[list(by_row)] = list(by_row.values())
    return values
