"""A book's indices, and the twins that an entry written `for` them stands for."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from rulecore import limits
from rulecore.errors import closest, suggest
from rulecore.formula.parser import RESERVED
from rulecore.ruleset.entries import Entry
from rulecore.ruleset.model import PLACEHOLDER, BookIndex
from rulecore.source.nodes import Node


@dataclass(frozen=True)
class Family:
    """The twins of one entry."""

    indices: tuple[str, ...]
    names: Mapping[tuple[str, ...], str]  # by the value of each index
    naming: Node | None  # its `names`, which an entry that replaces it takes over

    def twin(self, case: Mapping[str, str]) -> str | None:
        return self.names.get(tuple(case.get(index, "") for index in self.indices))


def read_index(key: Node, node: Node) -> BookIndex:
    if key.text in RESERVED:
        raise key.error(f"`{key.text}` is a word of the formula language", "rename it")
    values = node["values"]
    meanings = {word.text: meaning.text.strip() for word, meaning in values.pairs()}
    for word in values.items:
        if word.text in meanings:
            raise word.error(f"`{word.text}` is listed twice")
        meanings[word.text] = word.text
    for word in (*values.keys.values(), *values.items):
        if not re.fullmatch(r"[\w-]+", word.text):
            raise word.error("a value of an index holds letters, digits, `_` and `-`")
    return BookIndex(key.text, node.text_of("title"), meanings)


def family_of(entry: Entry, indices: Mapping[str, BookIndex], earlier: Family | None) -> Family:
    """`earlier` is the family that this one replaces or supplies."""
    for position, index in enumerate(entry.indices):
        if index.text not in indices:
            hint = suggest(index.text, indices) or "declare it under `indices`"
            raise index.error(f"there is no index `{index.text}`", hint)
        if any(other.text == index.text for other in entry.indices[:position]):
            raise index.error(f"`{entry.name}` is already written for each `{index.text}`")
    own = tuple(index.text for index in entry.indices)
    values = [list(indices[index].meanings) for index in own]
    if math.prod(map(len, values)) > limits.TWINS:
        raise entry.key.error(f"`{entry.name}` stands for over the limit of {limits.TWINS} cases")
    naming = entry.node.get("names")
    if not naming and earlier and earlier.indices == own:
        naming = earlier.naming
    names = {
        case: _twin_name(entry, dict(zip(own, case, strict=True)), naming)
        for case in itertools.product(*values)
    }
    if naming and len(set(names.values())) < len(names):
        raise naming.error("this gives two twins one name", "a pattern needs `{index}` for each")
    for key in naming.keys.values() if naming else ():
        if _words(key.text) not in names:
            hint = suggest(key.text, map(", ".join, names))
            raise key.error(f"`{entry.name}` has no case `{key.text}`", hint)
    return Family(own, names, naming)


def _words(text: str) -> tuple[str, ...]:
    return tuple(word.strip() for word in text.split(","))


def _twin_name(entry: Entry, case: Mapping[str, str], naming: Node | None) -> str:
    name = "_".join([entry.name, *case.values()])
    if naming and naming.kind == "scalar":
        name = _filled(naming.text, case)
    for key, stated in naming.pairs() if naming else ():
        if _words(key.text) == tuple(case.values()):
            name = stated.text
    name = name.replace("-", "_")
    if not name.isidentifier():
        hint = f"a pattern may hold {', '.join(f'`{{{index}}}`' for index in case)}"
        raise (naming or entry.key).error(f"`{name}` cannot be a name", hint)
    return name


def _filled(text: str, case: Mapping[str, str]) -> str:
    return PLACEHOLDER.sub(lambda found: case.get(found[1], found[0]), text)


def twins(entry: Entry, family: Family, indices: Mapping[str, BookIndex]) -> Iterator[Entry]:
    for values, name in family.names.items():
        case = dict(zip(family.indices, values, strict=True))
        yield replace(
            entry,
            key=replace(entry.key, text=name),
            node=_worded(entry.node, case, indices),
            family=entry.name,
            case=tuple(case.items()),
            is_part=True,
        )


def _worded(node: Node, case: Mapping[str, str], indices: Mapping[str, BookIndex]) -> Node:
    """A title names its case where it says `{index}`, and otherwise at its end."""
    texts = {key: node.text_of(key) for key in ("title", "note", "message") if key in node}
    for key, text in texts.items():
        for word in PLACEHOLDER.findall(text):
            if word not in case and (meant := closest(word, case)):
                raise node[key].error(f"there is no index `{word}`", f"did you mean `{meant}`?")
    if title := texts.get("title"):
        unnamed = (index for index in case if index not in PLACEHOLDER.findall(title))
        texts["title"] = ", ".join([title, *(indices[i].meanings[case[i]] for i in unnamed)])
    filled = {key: replace(node[key], text=_filled(text, case)) for key, text in texts.items()}
    return replace(node, entries={**node.entries, **filled})
