"""The form of one member: its fields, its lists, its options, and the members that it names."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

from rulecore.calculation.generation import generating_keys
from rulecore.design.columns import Member
from rulecore.errors import listing, refusal
from rulecore.formula.types import Collection, Reference
from rulecore.ruleset.model import Entity
from rulecore.solver.provenance import Provenance
from rulecore.source.nodes import Node
from rulecore.source.yaml_syntax import KeyPath
from rulecore.web.additions import item_adders, member_adder
from rulecore.web.fields import Use, input_field, node_at, plain_field
from rulecore.web.member_edits import is_table
from rulecore.web.options import option_fields
from rulecore.web.pictures import picture
from rulecore.web.results import GENERATED, Data, MemberKey, Results
from rulecore.web.structure import line_card


def _place(node: Node | None) -> object:
    return node and (node.source, node.line, node.column)


class Forms:
    """`written` is the design as its own file has it, before any table is read in."""

    def __init__(self, results: Results, written: Node) -> None:
        self._results = results
        self._written = written
        self._design = results.tree
        self._runs = results.setup.runs
        self._entities = {
            e.name: e for run in self._runs for e in run.evaluation.ruleset.entities.values()
        }

    def library(self) -> list[Data]:
        """The members that others refer to, those with schedules first."""
        owners = {entity.owner for entity in self._entities.values()}
        return [
            {"entity": entity.name, "member": member}
            for entity in sorted(self._entities.values(), key=lambda e: e.name not in owners)
            if not (entity.owner or entity.is_root or entity.checked)
            for member in self.paths(entity)
        ]

    def cards(self, entity: str, member: str) -> list[Data]:
        """The member's own card, then one for each member of the design that it leads to."""
        if entity not in self._entities:
            raise refusal(f"there is no `{entity}` in these rulesets")
        while owner := self._entities[entity].owner:
            entity, member = owner, member.rpartition("/")[0]
        waiting, cards = [(entity, member)], []
        for kind, name in waiting:
            if (path := self._path(kind, name)) is None:
                continue
            card = self._card(kind, path, f"{kind} {name}".strip())
            is_root = self._entities[kind].is_root
            if is_root:
                card["fields"].insert(0, plain_field(self._results, ("name",), "Name"))
            users = self._users.get((kind, name), {})
            note = f"Used by {listing(users, 12)}." if users else ""
            drawn = picture(self._results, kind, name)
            cards.append(card | {"entity": kind, "member": name, "note": note, "picture": drawn})
            cards += self._line_of(kind, name)
            onward = self._generators() if path[0] == GENERATED else []
            waiting += [key for key in onward + self._named_by(kind, path) if key not in waiting]
        if not cards:
            raise refusal(
                f"{entity} {member} has no entry of its own in the design",
                "it comes from a catalogue, or is written inside another member",
            )
        return cards

    def _line_of(self, entity: str, member: str) -> list[Data]:
        hull = self._results.setup.from_hull
        built = hull.members.get(self._entities[entity].key, {}).get(member) if hull else None
        line = line_card(self._results, built.piece.line) if built else None
        return [line] if line else []

    def listed_entities(self) -> list[Entity]:
        """The kinds of member that are checked."""
        return [e for e in self._entities.values() if e.checked and not (e.owner or e.is_root)]

    def adders(self) -> list[Data]:
        """For what members are made of."""
        entities = (self._entities.get(name) for name in ("laminate", "section", "core"))
        return [member_adder(self._results, entity) for entity in entities if entity]

    def table_at(self, path: KeyPath) -> Data | None:
        """The table that holds what is at `path`, if one does."""
        for length in range(1, len(path) + 1):
            if (node := node_at(self._written, path[:length])) and is_table(node):
                return {"path": path[:length], "name": node.text_of("file") or node.text}
        return None

    def paths(self, entity: Entity, only_generated: bool = False) -> dict[str, KeyPath]:
        paths: dict[str, KeyPath] = {}
        for start in [(entity.key,), (GENERATED, entity.key)][only_generated:]:
            if node := node_at(self._design, start):
                for key in node.entries:
                    paths.setdefault(key.strip(), (*start, key))
                for position, item in enumerate(node.items):
                    paths.setdefault(item.text_of("id"), (*start, position))
        return paths

    def _generators(self) -> list[tuple[str, str]]:
        keys = {key for run in self._runs for key in generating_keys(run.evaluation.ruleset)}
        entities = (e for e in self._entities.values() if e.key in keys and not e.owner)
        return [(entity.name, member) for entity in entities for member in self.paths(entity)]

    def _path(self, entity: str, member: str) -> KeyPath | None:
        kind = self._entities[entity]
        return (kind.key,) if kind.is_root else self.paths(kind).get(member)

    def _members(self, run: Provenance, entity: str) -> list[Member]:
        table = run.evaluation.columns.tables.get(entity)
        return list(table.members) if table and table.owners is None else []

    def _rows(self, run: Provenance, entity: str, node: Node | None) -> list[int]:
        # By place, since a member's node is made anew when generated ones join its collection.
        members = enumerate(self._members(run, entity))
        return [row for row, member in members if _place(member.fields) == _place(node)]

    def _references(self, run: Provenance, entity: str, row: int) -> Iterator[tuple[str, str]]:
        evaluation = run.evaluation
        for field, stated in evaluation.columns.stated.items():
            is_named = field.entity == entity and field.kind == "input" and stated.given[row]
            if is_named and isinstance(field.type, Reference):
                member = evaluation.member(field.type.entity, int(stated.values[row]))
                yield field.type.entity, member or ""

    def _named_by(self, entity: str, path: KeyPath) -> list[tuple[str, str]]:
        node = node_at(self._design, path)
        named = (
            key
            for run in self._runs
            for row in self._rows(run, entity, node)
            for key in self._references(run, entity, row)
        )
        return list(dict.fromkeys(named))

    @cached_property
    def _users(self) -> dict[MemberKey, dict[str, None]]:
        users: dict[MemberKey, dict[str, None]] = {}
        for run in self._runs:
            for field, stated in run.evaluation.columns.stated.items():
                if field.kind == "input" and isinstance(field.type, Reference):
                    for row in stated.given.nonzero()[0].tolist():
                        used = run.evaluation.member(field.type.entity, int(stated.values[row]))
                        user = run.evaluation.member(field.entity, row) or field.entity
                        users.setdefault((field.type.entity, used), {})[user] = None
        return users

    def read_only(self, path: KeyPath) -> str:
        if path[0] == GENERATED and (hull := self._results.setup.from_hull) and hull.members:
            return "The design generates this member from the hull. Change it under Structure."
        if path[0] == GENERATED:
            return "The design generates this member. To change it, edit what generates it, below."
        shown = node_at(self._design, path)
        if shown and shown.source.name in self._results.setup.library_files:
            name = Path(shown.source.name).name
            return f"Kept in {name}. Edit that file, and the page will follow."
        if table := self.table_at(path):
            return f"Kept in {table['name']}. Edit that file, and the page will follow."
        return ""

    def _card(self, entity: str, path: KeyPath, title: str) -> Data:
        node = node_at(self._design, path)
        uses: dict[str, list[Use]] = {}
        lists: dict[str, str] = {}
        options = []
        for run in self._runs:
            ruleset, rows = run.evaluation.ruleset, self._rows(run, entity, node)
            for d in (d for d in ruleset.definitions if d.entity == entity and d.is_stated):
                if isinstance(d.type, Collection):
                    listed = ruleset.entities[d.type.entity]
                    lists |= {d.name: listed.name} if listed.owner and not listed.each else {}
                elif d.is_field:
                    uses.setdefault(d.name, []).append((run, d, rows))
            if entity != ruleset.root:
                own = option_fields(self._results, run, path, {entity: rows}.get)
                if own:
                    options.append({"title": ruleset.name, "fields": own})
        fields, inner = [], []
        for name, each in uses.items():
            stated, kind = node.get(name) if node else None, each[0][1].type
            if stated and stated.kind == "mapping" and isinstance(kind, Reference):
                inner.append(self._card(kind.entity, (*path, name), f"Its own {name}"))
            else:
                fields.append(input_field(self._results, (*path, name), each))
        return {
            "key": repr(path),
            "title": title,
            "path": path,
            "read_only": self.read_only(path),
            "table": self.table_at(path),
            "fields": fields,
            "options": options,
            "lists": [
                {
                    "title": name,
                    "items": self._items(listed, (*path, name)),
                    "table": self.table_at((*path, name)),
                    "adders": item_adders(self._results, listed, (*path, name)),
                }
                for name, listed in lists.items()
                if node and name in node
            ],
            "cards": inner,
        }

    def _items(self, entity: str, path: KeyPath) -> list[Data]:
        node, items = node_at(self._design, path), []
        for position, item in enumerate(node.items if node else ()):
            here = (*path, position)
            if "repeat" in item:
                times = plain_field(
                    self._results, (*here, "repeat"), "Times that the group repeats"
                )
                group = self._items(entity, (*here, path[-1]))
                card: Data = {"key": repr(here), "path": here, "fields": [times], "group": group}
            else:
                card = self._card(entity, here, entity)
                card["fields"].append(plain_field(self._results, (*here, "count"), "How many", "1"))
            items.append(card | {"id": item.text_of("id"), "read_only": self.read_only(here)})
        return items
