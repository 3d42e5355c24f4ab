"""A ruleset's files gathered into one set of named entries, with `extends` applied."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import cast

from rulecore import limits
from rulecore.errors import Problems, suggest
from rulecore.formula.parser import RESERVED
from rulecore.ruleset.files import RulesetFiles
from rulecore.ruleset.model import Citation, Evidence, RulesetInfo
from rulecore.source.nodes import Node

SYMBOLS = "symbols"
# Inputs and rules share their names; each other section has names of its own.
_NAMESPACES = {
    "inputs": SYMBOLS,
    "rules": SYMBOLS,
    **{name: name for name in ("validity", "scope", "supplies", "checks")},
    **{name: name for name in ("common", "compare", "scaling", "generates")},
}


@dataclass(frozen=True, eq=False)
class Entry:
    """One named item of a section, still as YAML."""

    section: str
    entity_key: Node
    key: Node
    node: Node
    citation: Citation  # of its file
    origins: tuple[str, ...]

    @property
    def entity(self) -> str:
        return self.entity_key.text

    @property
    def name(self) -> str:
        return self.key.text


@dataclass(eq=False)
class Module:
    info: RulesetInfo
    head: Node
    ids: tuple[str, ...]
    parent: RulesetFiles | None = None
    uses: list[Module] = field(default_factory=list)
    entities: dict[str, tuple[Node, Node]] = field(default_factory=dict)
    entries: dict[tuple[str, str, str], Entry] = field(default_factory=dict)
    catalogue: list[Entry] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    not_covered: list[str] = field(default_factory=list)

    @cached_property
    def with_used(self) -> list[Module]:
        """This module and all that it uses, each after those that it uses itself."""
        return [*dict.fromkeys(m for used in self.uses for m in used.with_used), self]


def cited(node: Node, outer: Citation) -> Citation:
    """The citation of `node`; what it leaves out comes from what encloses it."""
    evidence = cast(Evidence | None, node.text_of("evidence") or outer.evidence)
    # A source vouches only for the evidence that it was given with.
    source = outer.source if evidence == outer.evidence else ""
    return Citation(node.text_of("clause", outer.clause), evidence, node.text_of("source", source))


class Modules:
    """Builds a module and those that it uses, once each."""

    def __init__(self, find: Callable[[str, RulesetFiles], RulesetFiles]) -> None:
        self._find = find
        self._built: dict[RulesetFiles, Module] = {}
        self._open: list[RulesetFiles] = []

    @property
    def files(self) -> tuple[RulesetFiles, ...]:
        return tuple(self._built)

    def of(self, files: RulesetFiles) -> Module:
        if files not in self._built:
            self._open.append(files)
            self._built[files] = self._build(files)
            self._open.pop()
        return self._built[files]

    def _referred(self, node: Node) -> RulesetFiles:
        with node.reading():
            files = self._find(node.text, self._open[-1])
        labels = [each.info.label for each in (*self._open, files)]
        if files.info.label in labels[:-1]:
            raise node.error(f"rulesets refer to each other in a circle: {' -> '.join(labels)}")
        if len(self._open) > limits.EXTENDS_DEPTH:
            raise node.error(
                f"`uses` and `extends` go deeper than the limit of {limits.EXTENDS_DEPTH}"
            )
        return files

    def _build(self, files: RulesetFiles) -> Module:
        head = files.documents[0]
        module = Module(files.info, head, (files.info.id,))
        if "extends" in head:
            module.parent = self._referred(head["extends"])
            _inherit(module, self.of(module.parent))
        for node in head.items_of("uses"):
            used = self.of(self._referred(node))
            module.uses = [*(m for m in module.uses if m.info.id != used.info.id), used]
        if "notice" in head:
            module.notices.append(head.text_of("notice"))

        problems = Problems()
        # A book that does not state its evidence has none.
        base = cited(head, Citation(evidence=None if files.info.is_library else "unconfirmed"))
        for document in files.documents:
            _remove(module, document, problems)
        for document in files.documents:
            _add(module, document, cited(document, base), problems)
        problems.raise_if_any()
        return module


def _inherit(module: Module, parent: Module) -> None:
    module.ids = tuple(dict.fromkeys(module.ids + parent.ids))
    module.uses += parent.uses
    module.entities |= parent.entities
    module.entries |= parent.entries
    module.catalogue += parent.catalogue
    module.notices += parent.notices
    module.not_covered += parent.not_covered


def by_entity(section: Node) -> list[tuple[Node, Node]]:
    """A key such as `a, b` gives the same entries to each entity that it lists."""
    return [
        (replace(key, text=name[0], column=key.column + name.start()), entries)
        for key, entries in section.pairs()
        for name in re.finditer(r"[^,\s]+", key.text)
    ]


def _remove(module: Module, document: Node, problems: Problems) -> None:
    for section, entities in document.pairs_of("remove"):
        for entity, names in by_entity(entities):
            within = (_NAMESPACES[section.text], entity.text)
            for name in names.items:
                if not module.entries.pop((*within, name.text), None):
                    known = [key[2] for key in module.entries if key[:2] == within]
                    message = f"there is no `{entity.text}.{name.text}` to remove"
                    problems.add(name.problem(message, suggest(name.text, known)))


def _add(module: Module, document: Node, citation: Citation, problems: Problems) -> None:
    label = module.info.label
    module.not_covered += [item.text.strip() for item in document.items_of("not_covered")]
    for key, node in document.pairs_of("entities"):
        if key.text in module.entities:
            first = module.entities[key.text][0].place()
            problems.add(key.problem(f"the entity `{key.text}` is already declared at {first}"))
        module.entities[key.text] = key, node
    for section in document.entries:
        if section not in _NAMESPACES and section != "catalogue":
            continue
        for entity, named in by_entity(document[section]):
            for key, node in named.pairs():
                entry = Entry(section, entity, key, node, citation, (label,))
                if section == "catalogue":
                    module.catalogue.append(entry)
                else:
                    with problems.gathered():
                        _enter(module, entry)


def _enter(module: Module, entry: Entry) -> None:
    slot = (_NAMESPACES[entry.section], entry.entity, entry.name)
    if slot[0] == SYMBOLS and entry.name in RESERVED:
        raise entry.key.error(f"`{entry.name}` is a word of the formula language", "rename it")
    if earlier := module.entries.get(slot):
        if earlier.origins[0] == entry.origins[0]:
            raise entry.key.error(
                f"`{entry.entity}.{entry.name}` is already defined at {earlier.key.place()}"
            )
        entry = replace(entry, origins=entry.origins + earlier.origins)
    module.entries[slot] = entry
