"""The entities that a ruleset and its libraries declare, and the links that follow from them."""

from __future__ import annotations

from typing import TYPE_CHECKING

from rulecore.errors import Problems, suggest
from rulecore.formula.types import Collection, Reference, Type
from rulecore.ruleset.model import Entity
from rulecore.source.nodes import Node

if TYPE_CHECKING:
    from rulecore.ruleset.modules import Module

DESIGN_KEYS = (
    "format",
    "name",
    "note",
    "encoding",
    "title_block",
    "sizing",
    "rulesets",
    "options",
    "overrides",
)
MEMBER_KEYS = ("id", "note", "source", "options", "overrides", "count", "repeat")


class Entities:
    def __init__(self, modules: list[Module]) -> None:
        self.by_name: dict[str, Entity] = {}
        self.declared_by: dict[str, Module] = {}
        problems = Problems()
        for module in modules:
            for key, node in module.entities.values():
                with problems.gathered():
                    self._declare(key, node, module)
        roots = [entity.name for entity in self.by_name.values() if entity.is_root]
        if not roots:
            hint = "name a library under `uses`, or declare an entity with `root: true`"
            problems.add(modules[-1].head.keys["id"].problem("there is no root entity", hint))
        problems.raise_if_any()
        self.root = roots[0]

    def require(self, name: Node) -> Entity:
        if name.text not in self.by_name:
            raise name.error(f"unknown entity `{name.text}`", suggest(name.text, self.by_name))
        return self.by_name[name.text]

    def _declare(self, key: Node, node: Node, module: Module) -> None:
        name = key.text
        if name in self.by_name:
            first = self.declared_by[name].info.label
            raise key.error(f"the entity `{name}` is already declared by {first}")
        if "root" in node and not node.flag("root"):
            raise node["root"].error("give a `collection` or an `owner` in place of `root: false`")
        entity = Entity(
            name,
            node.text_of("title"),
            is_root="root" in node,
            key=node.text_of("collection") or node.text_of("list") or name,
            # Declaring an owner first rules out entities that own each other.
            owner=self.require(node["owner"]).name if "owner" in node else "",
            each=self.require(node["each"]).name if "each" in node else "",
            checked=node.flag("checked"),
            optional=node.flag("optional"),
            whole_catalogue=node.flag("whole_catalogue") if "whole_catalogue" in node else None,
        )
        if entity.key in (MEMBER_KEYS if entity.owner else DESIGN_KEYS):
            raise key.error(f"`{entity.key}` already has a meaning in a design file")
        if entity.owner and self.by_name[entity.owner].each:
            raise node["owner"].error("an entity made by `each` cannot own a list")
        for other in self.by_name.values():
            if other.is_root and entity.is_root:
                raise key.error(f"`{other.name}` is already the root entity")
            if (other.owner, other.key) == (entity.owner, entity.key):
                raise key.error(f"`{entity.key}` already holds the entity `{other.name}`")
        self.by_name[name] = entity
        self.declared_by[name] = module

    def links(self, entity: Entity) -> list[tuple[str, str, Type]]:
        """The symbols that declaring `entity` brings: on which entity, under which name."""
        if entity.is_root:
            return []
        listed = (entity.owner or self.root, entity.key, Collection(entity.name))
        links: list[tuple[str, str, Type]] = [listed]
        if entity.owner not in ("", self.root):
            links.append((entity.name, entity.owner, Reference(entity.owner)))
        if entity.each:
            links.append((entity.name, entity.each, Reference(entity.each)))
        return links
