"""Lists that a design keeps in CSV or XLSX files, put in their place in its tree."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from rulecore.design.headings import Headings
from rulecore.design.tables import header_row, table_members
from rulecore.errors import Problems
from rulecore.formula.types import Collection, Reference
from rulecore.ruleset.model import Ruleset
from rulecore.source.grids import read_csv, read_sheet
from rulecore.source.nodes import Node
from rulecore.source.schema import validate
from rulecore.source.text import named_path
from rulecore.source.yaml_reader import code_page_of

_TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
_WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")


def with_tables(
    design: Node, folder: Path, rulesets: list[Ruleset], warnings: Problems, code_page: str = ""
) -> Node:
    reader = _Attachments(folder, rulesets, warnings, code_page_of(design, code_page))
    entries = dict(design.entries)
    for entity in {e.name: e for ruleset in rulesets for e in ruleset.entities.values()}.values():
        if not entity.owner and (node := design.get(entity.key)):
            is_root = entity.is_root
            entries[entity.key] = (
                reader.member(node, entity.name)
                if is_root
                else reader.members(node, entity.name, entity.key)
            )
    for entity_name, shorthands in (pair for r in rulesets for pair in r.shorthands.items()):
        if (own := shorthands.own) and (node := design.get(own.collection)):
            entries[own.collection] = reader.members(node, entity_name, own.list)
    reader.problems.raise_if_any()
    return replace(design, entries=entries)


class _Attachments:
    def __init__(
        self, folder: Path, rulesets: list[Ruleset], warnings: Problems, code_page: str
    ) -> None:
        self._code_page = code_page
        self._folder = folder
        self._rulesets = rulesets
        self._warnings = warnings
        self.problems = Problems()
        self._links = {
            (field.entity, field.name): field.type
            for ruleset in rulesets
            for field in ruleset.definitions
            if field.is_stated and isinstance(field.type, Collection | Reference)
        }
        # By node, so that a table behind a much-used YAML alias is read once.
        self._tables: dict[Node, Node] = {}

    def member(self, node: Node, entity: str, own_list: str = "") -> Node:
        changed = {}
        for name, value in node.entries.items():
            link = self._links.get((entity, name))
            if isinstance(link, Collection) or name == own_list:
                changed[name] = self.members(value, link.entity if link else entity, name)
            elif link and value.kind == "mapping":
                changed[name] = self.member(value, link.entity)
        return replace(node, entries={**node.entries, **changed}) if changed else node

    def members(self, node: Node, entity: str, key: str) -> Node:
        if node.text_of("file") or (node.kind == "scalar" and not node.is_null):
            if node not in self._tables:
                self._tables[node] = node
                with self.problems.gathered():
                    self._tables[node] = self._table(node, entity, key)
            return self._tables[node]
        return replace(
            node,
            items=tuple(self.member(item, entity, key) for item in node.items),
            entries={name: self.member(item, entity) for name, item in node.entries.items()},
        )

    def _table(self, node: Node, entity: str, key: str) -> Node:
        if node.kind == "mapping":
            validate(node, "design", "table")
        name = node.get("file") or node
        path = named_path(self._folder, name.text)
        headings, suffix = Headings(entity, self._rulesets), path.suffix.lower()
        if suffix in _WORKBOOK_SUFFIXES:
            grid = read_sheet(path, node.text_of("sheet"), key)
        elif suffix in _TEXT_SUFFIXES:
            code_page = code_page_of(node, self._code_page)
            grid = read_csv(path, lambda split: header_row(split, headings)[1], code_page)
            self._warnings.add(*grid.source.warnings)
        else:
            raise name.error(
                f"`{key}` needs a list, or the name of a .csv or .xlsx file; found `{name.text}`",
                "to name a sheet, write `{file: ..., sheet: ...}`",
            )
        return table_members(grid, headings, node.text_of("decimal"), self._warnings)
