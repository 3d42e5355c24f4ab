"""Which entry a name means: a ruleset's own first, then those of the rulesets that it uses."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

from rulecore.errors import Problem, Problems, TextError, suggest
from rulecore.formula.types import Type
from rulecore.ruleset.entities import Entities
from rulecore.ruleset.entries import Entry
from rulecore.ruleset.model import Citation, Definition
from rulecore.ruleset.modules import SYMBOLS, Module
from rulecore.ruleset.twins import Family
from rulecore.source.nodes import Node

LINKS = "links"


@dataclass(frozen=True, eq=False)
class Draft:
    """An entry waiting to be compiled, with the module whose names it sees."""

    module: Module
    entry: Entry
    link: Type | None = None
    declaration: Entry | None = None  # the open rule that it supplies, or its common name


class NotYetCompiled(Exception):
    """A formula has met a symbol that must be compiled first."""

    def __init__(self, draft: Draft) -> None:
        self.draft = draft


class Broken(Exception):
    """A formula has met a symbol whose own fault is already reported."""


class Names:
    def __init__(self, top: Module, problems: Problems) -> None:
        self.modules = top.with_used
        self.entities = Entities(self.modules)
        self.compiled: dict[Draft, Definition | None] = {}
        self.drafts: list[Draft] = []
        # A line that one twin or result passes over is a slip only if they all do.
        self.passed_over: dict[Node, Problem] = {}
        self.read: set[Node] = set()
        self.ambiguities = Problems()
        self._symbols: dict[tuple[str, str], list[Draft]] = {}
        self._supplied: dict[Draft, Draft] = {}
        self._visible = {module: set(module.with_used) for module in self.modules}
        for module in self.modules:
            self._add_links(module)
            for (namespace, _, _), entry in module.entries.items():
                if module is top or namespace not in ("checks", "compare"):
                    with problems.gathered():
                        self.entities.require(entry.entity_key)
                        self._add(module, namespace, entry)
        self._add_unanswered(top)
        self.drafts = [draft for draft in self.drafts if draft not in self._supplied]

    def _add_links(self, module: Module) -> None:
        origins = (module.info.label,)
        for key, node in module.entities.values():
            for entity, name, link in self.entities.links(self.entities.by_name[key.text]):
                entity_key, name_key = replace(key, text=entity), replace(key, text=name)
                entry = Entry(LINKS, entity_key, name_key, node, Citation(), origins)
                self._add_symbol(Draft(module, entry, link))

    def _add_symbol(self, draft: Draft) -> None:
        entry = draft.entry
        rivals = self._symbols.setdefault((entry.entity, entry.name), [])
        if any(rival.module is draft.module for rival in rivals):
            raise entry.key.error(f"`{entry.name}` is already a link between entities")
        rivals.append(draft)
        self.drafts.append(draft)

    def _add(self, module: Module, namespace: str, entry: Entry) -> None:
        if namespace == SYMBOLS:
            self._add_symbol(Draft(module, entry))
        elif namespace == "supplies":
            self._add_supply(module, entry)
        elif namespace == "compare":
            common = {
                name: declared
                for seen in module.with_used
                for (section, entity, name), declared in seen.entries.items()
                if (section, entity) == ("common", entry.entity)
            }
            if entry.name not in common:
                message = f"`{entry.name}` is not a common name of `{entry.entity}`"
                raise entry.key.error(message, suggest(entry.name, common))
            self.drafts.append(Draft(module, entry, declaration=common[entry.name]))
        elif namespace not in ("common", "shorthands", "envelopes", "report"):
            self.drafts.append(Draft(module, entry))

    def _add_unanswered(self, top: Module) -> None:
        """A common name that a book does not give can still be asked for."""
        for module in self.modules:
            for (section, entity, name), common in module.entries.items():
                is_known = entity in self.entities.by_name
                if (
                    section == "common"
                    and is_known
                    and ("compare", entity, name) not in top.entries
                ):
                    reason = replace(common.key, text="this ruleset gives no such value")
                    node = replace(common.node, entries={"out_of_scope": reason})
                    entry = replace(common, section="compare", node=node)
                    self.drafts.append(Draft(module, entry, declaration=common))

    def _add_supply(self, module: Module, entry: Entry) -> None:
        open_rules = {
            draft.entry.name: draft
            for draft in self.drafts
            if draft.entry.entity == entry.entity
            and draft.entry.node.flag("open")
            and draft.module in self._visible[module] - {module}
        }
        if entry.name not in open_rules:
            message = f"`{entry.entity}.{entry.name}` is not an open rule of a ruleset in `uses`"
            raise entry.key.error(message, suggest(entry.name, open_rules))
        original = open_rules[entry.name]
        if original in self._supplied:
            first = self._supplied[original].module.info.label
            raise entry.key.error(f"`{entry.name}` is already supplied by {first}")
        self._supplied[original] = Draft(module, entry, declaration=original.entry)
        self.drafts.append(self._supplied[original])

    def find(self, module: Module, entity: str, name: str) -> Draft | None:
        visible = self._visible[module]
        seen = [draft for draft in self._symbols.get((entity, name), ()) if draft.module in visible]
        nearest = [
            draft
            for draft in seen
            if not any(draft.module in self._visible[o.module] for o in seen if o is not draft)
        ]
        if len(nearest) > 1:
            labels = " and ".join(draft.module.info.label for draft in nearest)
            raise TextError(f"`{name}` is defined by both {labels}")
        return self._supplied.get(nearest[0], nearest[0]) if nearest else None

    def find_in_case(
        self, module: Module, entity: str, name: str, case: Mapping[str, str]
    ) -> Draft | None:
        """The twin that `name` stands for in this case, or else the symbol of that name."""
        for writer in reversed(module.with_used if case else []):
            family = writer.families.get((SYMBOLS, entity, name))
            if family and (twin := family.twin(case)):
                return self.find(module, entity, twin)
            if (SYMBOLS, entity, name) in writer.entries:
                break
        return self.find(module, entity, name)

    def family(self, module: Module, entity: str, name: str) -> Family | None:
        found = (writer.families.get((SYMBOLS, entity, name)) for writer in module.with_used[::-1])
        return next(filter(None, found), None)

    def definition(self, draft: Draft) -> Definition:
        if draft not in self.compiled:
            raise NotYetCompiled(draft)
        if not (definition := self.compiled[draft]):
            raise Broken
        return definition

    def symbols(self, module: Module) -> list[tuple[str, str]]:
        """The entity and name of every symbol that `module` can see."""
        visible = self._visible[module]
        return [
            slot
            for slot, drafts in self._symbols.items()
            if any(draft.module in visible for draft in drafts)
        ]
