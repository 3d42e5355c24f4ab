"""A ruleset's files gathered into one set of named entries, with `extends` applied."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce

from rulecore import limits
from rulecore.errors import Problems, suggest
from rulecore.formula.parser import RESERVED
from rulecore.ruleset.entries import Entry, cited, unfolded
from rulecore.ruleset.files import RulesetFiles
from rulecore.ruleset.inherited import capped
from rulecore.ruleset.model import BookIndex, Citation, RulesetInfo
from rulecore.ruleset.twins import Family, family_of, read_index, twins
from rulecore.source.nodes import Node

SYMBOLS = "symbols"
# Inputs and rules share their names; each other section has names of its own.
NAMESPACES = {
    "inputs": SYMBOLS,
    "rules": SYMBOLS,
    **{name: name for name in ("validity", "scope", "supplies", "checks")},
    **{name: name for name in ("common", "compare", "scaling", "generates", "shorthands")},
    **{name: name for name in ("envelopes", "report")},
}
_NOTICES = ("interim_notice", "notice")

Slot = tuple[str, str, str]  # namespace, entity and name


@dataclass(frozen=True)
class Layer:
    """The files of one ruleset in a chain of amendments."""

    info: RulesetInfo
    documents: tuple[Node, ...]
    citation: Citation
    caps: tuple[Node, ...] = ()  # the `inherited` of each ruleset that has taken it over

    @property
    def indices(self) -> list[tuple[Node, Node]]:
        return [pair for document in self.documents for pair in document.pairs_of("indices")]


@dataclass(eq=False)
class Module:
    info: RulesetInfo
    head: Node
    ids: tuple[str, ...]
    parent: RulesetFiles | None = None
    uses: list[Module] = field(default_factory=list)
    layers: list[Layer] = field(default_factory=list)  # the original first, its own last
    indices: dict[str, BookIndex] = field(default_factory=dict)  # all that it can see
    entities: dict[str, tuple[Node, Node]] = field(default_factory=dict)
    entries: dict[Slot, Entry] = field(default_factory=dict)
    families: dict[Slot, Family] = field(default_factory=dict)
    catalogue: list[Entry] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    interim_notices: list[str] = field(default_factory=list)
    not_covered: list[str] = field(default_factory=list)

    @cached_property
    def with_used(self) -> list[Module]:
        """This module and all that it uses, each after those that it uses itself."""
        return [*dict.fromkeys(m for used in self.uses for m in used.with_used), self]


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
        module.notices += [head.text_of(key) for key in _NOTICES if key in head]
        if "interim_notice" in head:
            module.interim_notices.append(head.text_of("interim_notice"))
        # A book that does not state its evidence has none.
        base = cited(head, Citation(evidence=None if files.info.is_library else "unconfirmed"))
        module.layers.append(Layer(files.info, files.documents, base))

        # What it inherits is read again, as a case that it adds to an index has twins there too.
        problems = Problems()
        _add_indices(module, problems)
        problems.raise_if_any()
        for layer in module.layers:
            for document in layer.documents:
                _remove(module, document, problems)
            for document in layer.documents:
                _add(module, layer, document, problems)
        problems.raise_if_any()
        return module


def _inherit(module: Module, parent: Module) -> None:
    module.ids = tuple(dict.fromkeys(module.ids + parent.ids))
    module.uses += parent.uses
    caps = (module.head["inherited"],) if "inherited" in module.head else ()
    module.layers += [replace(layer, caps=layer.caps + caps) for layer in parent.layers]
    module.notices += parent.notices
    module.interim_notices += parent.interim_notices


def by_entity(section: Node) -> list[tuple[Node, Node]]:
    """A key such as `a, b` gives the same entries to each entity that it lists."""
    return [
        (replace(key, text=name[0], column=key.column + name.start()), entries)
        for key, entries in section.pairs()
        for name in re.finditer(r"[^,\s]+", key.text)
    ]


def _add_indices(module: Module, problems: Problems) -> None:
    for used in module.uses:
        module.indices |= used.indices
    for layer in module.layers:
        declared: dict[str, Node] = {}
        for key, node in layer.indices:
            with problems.gathered():
                if (first := declared.setdefault(key.text, key)) is not key:
                    raise key.error(
                        f"the index `{key.text}` is already declared at {first.place()}"
                    )
                module.indices[key.text] = read_index(key, node)


def _remove(module: Module, document: Node, problems: Problems) -> None:
    for section, entities in document.pairs_of("remove"):
        for entity, names in by_entity(entities):
            within = (NAMESPACES[section.text], entity.text)
            for name in names.items:
                slot = (*within, name.text)
                if module.entries.pop(slot, None):
                    continue
                if family := module.families.pop(slot, None):
                    for twin in family.names.values():
                        module.entries.pop((*within, twin), None)
                else:
                    known = [key[2] for key in module.entries if key[:2] == within]
                    message = f"there is no `{entity.text}.{name.text}` to remove"
                    problems.add(name.problem(message, suggest(name.text, known)))


def _add(module: Module, layer: Layer, document: Node, problems: Problems) -> None:
    citation = cited(document, layer.citation)
    module.not_covered += [item.text.strip() for item in document.items_of("not_covered")]
    for key, node in document.pairs_of("entities"):
        if key.text in module.entities:
            first = module.entities[key.text][0].place()
            problems.add(key.problem(f"the entity `{key.text}` is already declared at {first}"))
        module.entities[key.text] = key, node
    for section in document.entries:
        if section not in NAMESPACES and section != "catalogue":
            continue
        for entity, named in by_entity(document[section]):
            for key, node in named.pairs():
                written = Entry(section, entity, key, node, citation, (layer.info.label,))
                written = reduce(capped, layer.caps, written)
                if section == "catalogue":
                    module.catalogue.append(written)
                    continue
                with problems.gathered():
                    for entry in unfolded(written):
                        for twin in _twins(module, entry):
                            _enter(module, twin)


def _twins(module: Module, entry: Entry) -> list[Entry]:
    if not entry.indices:
        if "names" in entry.node:
            raise entry.node.keys["names"].error("`names` belongs with `for`")
        return [entry]
    slot = (NAMESPACES[entry.section], entry.entity, entry.name)
    earlier = module.families.get(slot)
    if entry.section == "supplies":
        supplied = (used.families.get((SYMBOLS, *slot[1:])) for used in module.with_used[:-1])
        earlier = next(filter(None, supplied), None)
    family = family_of(entry, module.indices, earlier)
    for name in earlier.names.values() if earlier else ():
        old = module.entries.get((*slot[:2], name))
        if old and old.family == entry.name and old.origins[0] == entry.origins[0]:
            raise entry.key.error(
                f"`{entry.entity}.{entry.name}` is already defined at {old.place}"
            )
    module.families[slot] = family
    return list(twins(entry, family, module.indices))


def _enter(module: Module, entry: Entry) -> None:
    slot = (NAMESPACES[entry.section], entry.entity, entry.name)
    if slot[0] == SYMBOLS and entry.name in RESERVED:
        raise entry.key.error(f"`{entry.name}` is a word of the formula language", "rename it")
    if earlier := module.entries.get(slot):
        if earlier.origins[0] == entry.origins[0]:
            raise entry.key.error(
                f"`{entry.entity}.{entry.name}` is already defined at {earlier.place}"
            )
        entry = replace(entry, origins=entry.origins + earlier.origins, replaced=earlier)
    module.entries[slot] = entry
