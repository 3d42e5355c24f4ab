"""The `report` section: what a ruleset wants a report to show of each entity."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from rulecore.errors import Problems, suggest
from rulecore.formula.types import Choice, Collection
from rulecore.ruleset.entries import Entry
from rulecore.ruleset.model import Definition, Presentation, Template
from rulecore.ruleset.modules import Module
from rulecore.ruleset.names import Names
from rulecore.source.nodes import Node

PLACEHOLDER = re.compile(r"\{([^{}]*)\}")


def read_presentations(
    names: Names, definitions: Sequence[Definition], problems: Problems
) -> dict[str, Presentation]:
    """Of every entity. A book adds to a library's lists and columns, and replaces the rest."""
    found = {entity: Presentation() for entity in names.entities.by_name}
    for module in names.modules:
        for (section, entity, _), entry in module.entries.items():
            if section == "report":
                with problems.gathered():
                    found[entity] = _Reader(names, module, entry, definitions).into(found[entity])
    return found


class _Reader:
    def __init__(
        self, names: Names, module: Module, entry: Entry, definitions: Sequence[Definition]
    ) -> None:
        self._names, self._module, self._entry = names, module, entry
        own = (d for d in definitions if d.entity == entry.entity)
        self._commons = {d.name: d for d in own if d.kind == "common"}

    def into(self, earlier: Presentation) -> Presentation:
        node = self._entry.node
        symbols = (self._symbol(item, item.text) for item in node.items)
        match self._entry.name:
            case "title":
                return replace(earlier, title=node.text.strip())
            case "headline":
                return replace(
                    earlier, headline=tuple(dict.fromkeys((*symbols, *earlier.headline)))
                )
            case "kinds":
                return replace(earlier, kinds=tuple(symbols))
            case "not_reached":
                texts = (item.text.strip() for item in node.items)
                return replace(earlier, not_reached=(*earlier.not_reached, *texts))
            case "columns":
                columns = {
                    key.text: tuple(map(self._template, cell.items or [cell]))
                    for key, cell in node.pairs()
                }
                return replace(earlier, columns={**earlier.columns, **columns})
        return self._grouped(node, earlier)

    def _grouped(self, node: Node, earlier: Presentation) -> Presentation:
        by = self._symbol(node["by"], node.text_of("by"))
        if not isinstance(by.type, Choice):
            raise node["by"].error(f"members are grouped by a choice, and this is {by.type}")
        for word in node.items_of("expected"):
            if word.text not in by.type.options:
                hint = suggest(word.text, by.type.options)
                raise word.error(f"`{by.name}` is never `{word.text}`", hint)
        expected = tuple(word.text for word in node.items_of("expected"))
        return replace(earlier, group_by=by, expected=expected)

    def _template(self, node: Node) -> Template:
        named = PLACEHOLDER.findall(node.text)
        return Template(node.text.strip(), {name: self._symbol(node, name) for name in named})

    def _symbol(self, node: Node, name: str) -> Definition:
        entity = self._entry.entity
        with node.reading():
            draft = self._names.find(self._module, entity, name)
        symbol = self._names.definition(draft) if draft else self._commons.get(name)
        if not symbol or isinstance(symbol.type, Collection):
            known = [each for of, each in self._names.symbols(self._module) if of == entity]
            hint = suggest(name, [*known, *self._commons])
            raise node.error(f"`{name}` is not a value of `{entity}`", hint)
        return symbol
