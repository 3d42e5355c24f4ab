"""The named items of a section, with groups opened and a table of several results taken apart."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from rulecore.errors import Place
from rulecore.ruleset.model import EVIDENCE_WORDS, Citation, Vouching
from rulecore.source.nodes import Node

_CITATION_KEYS = ("clause", "evidence", "source")
STATED = "stated_"
"""Before an input's name, it names what the design states, whatever the input is read as."""


@dataclass(frozen=True, eq=False)
class Entry:
    """One named item of a section, still as YAML."""

    section: str
    entity_key: Node
    key: Node
    node: Node
    citation: Citation  # of its file and its groups
    origins: tuple[str, ...]
    is_cited: bool = False  # a group gives it a clause or evidence
    conditions: tuple[Node, ...] = ()  # the `when` of each group around it, outermost first
    indices: tuple[Node, ...] = ()  # what it and its groups list under `for`
    family: str = ""  # of a twin: the name under which it is written
    case: tuple[tuple[str, str], ...] = ()  # of a twin: each index with its value
    is_part: bool = False  # it is one twin, or one result, of what is written
    replaced: Entry | None = None  # in the ruleset that its own extends
    vouching: Vouching = field(default_factory=dict)

    @property
    def entity(self) -> str:
        return self.entity_key.text

    @property
    def name(self) -> str:
        return self.key.text

    @property
    def written_name(self) -> str:
        """What its own formulas and its `numeric` call it."""
        return self.family or self.name

    @property
    def place(self) -> Place:
        """Where it is written, which twins have in common."""
        return replace(self.key, text=self.written_name).place()

    def cited(self, node: Node, outer: Citation) -> Citation:
        """The citation of one of its parts, with what a holder of the book has confirmed."""
        citation = cited(node, outer)
        if outer.attestation and "evidence" not in node:
            return replace(outer, clause=citation.clause)
        if citation.evidence == "unconfirmed" and citation.grounds in self.vouching:
            return replace(self.vouching[citation.grounds], clause=citation.clause)
        return citation

    @property
    def as_twin(self) -> Entry:
        """Itself, or the twin whose place it has taken by name."""
        return self.replaced.as_twin if self.replaced and not self.case else self


def cited(node: Node, outer: Citation) -> Citation:
    """The citation of `node`; what it leaves out comes from what encloses it."""
    inherited = outer.evidence, outer.grounds
    evidence, grounds = EVIDENCE_WORDS.get(node.text_of("evidence"), inherited)
    # A source vouches only for the evidence that it was given with.
    source = node.text_of("source", outer.source if (evidence, grounds) == inherited else "")
    return Citation(node.text_of("clause", outer.clause), evidence, source, grounds)


def states_citation(node: Node) -> bool:
    return "clause" in node or "evidence" in node


def unfolded(entry: Entry) -> Iterator[Entry]:
    """The entries that one written item holds, each able to stand alone."""
    node = entry.node
    if stated := node.get("for"):
        entry = replace(entry, indices=entry.indices + (stated.items or (stated,)))
    if "group" not in node and "results" not in node:
        yield entry
        if "read_as" in node:
            yield _as_stated(entry)
        return
    entry = replace(
        entry,
        citation=cited(node, entry.citation),
        is_cited=entry.is_cited or states_citation(node),
    )
    if "results" in node:
        yield from _results(entry)
        return
    if "when" in node:
        entry = replace(entry, conditions=(*entry.conditions, node["when"]))
    for key, inner in node.pairs_of("group"):
        yield from unfolded(replace(entry, key=key, node=inner))


def _as_stated(entry: Entry) -> Entry:
    if entry.indices:
        raise entry.node.keys["read_as"].error("an input with `for` cannot have `read_as`")
    node = _without(entry.node, "read_as", "default", "alternatives", "may_be_unread")
    title = f"{node.text_of('title', entry.name)}, as the design states it"
    node = _with(node, "title", replace(entry.key, text=title))
    node = _with(node, "copy_of", entry.key)
    return replace(entry, key=replace(entry.key, text=STATED + entry.name), node=node)


def _results(entry: Entry) -> Iterator[Entry]:
    whole = entry.node
    if "names" in whole:
        raise whole.keys["names"].error("`names` belongs with each of the `results`")
    shared = _without(whole, "results", "title", "for", *_CITATION_KEYS)
    for position, (key, result) in enumerate(whole.pairs_of("results")):
        node = _merged(_ResultPicker(whole["results"], position).of_method(shared), result)
        if "numeric" in shared and "numeric" in result:
            node = _with(node, "numeric", _merged(shared["numeric"], result["numeric"]))
        yield replace(entry, key=key, node=node, is_part=True)


@dataclass(frozen=True)
class _ResultPicker:
    """Cuts a rule with several results down to one of them."""

    results: Node
    position: int

    def of_method(self, node: Node) -> Node:
        if "formula" in node:
            return _with(node, "formula", self._of_cell(node["formula"]))
        if "cases" in node:
            cases = tuple(map(self.of_method, node["cases"].items))
            return _with(node, "cases", replace(node["cases"], items=cases))
        if "table" in node:
            return _with(node, "table", self._of_table(node["table"]))
        if "out_of_scope" in node:
            return node
        raise node.error("several `results` need a `table`, `cases` or a list under `formula`")

    def _of_table(self, table: Node) -> Node:
        def of_row(row: Node) -> Node:
            if "across" in table and row.kind == "list":
                return replace(row, items=tuple(map(self._of_cell, row.items)))
            return self._of_cell(row)

        def of_point(point: Node) -> Node:
            position, *cells = point.items
            row = cells[0] if len(cells) == 1 else replace(point, items=tuple(cells))
            return replace(point, items=(position, of_row(row)))

        if values := table.get("values"):
            rows = {words: of_row(row) for words, row in values.entries.items()}
            table = _with(table, "values", replace(values, entries=rows))
        if "otherwise" in table:
            table = _with(table, "otherwise", of_row(table["otherwise"]))
        if ranges := table.get("ranges"):
            items = tuple(_with(item, "value", of_row(item["value"])) for item in ranges.items)
            table = _with(table, "ranges", replace(ranges, items=items))
        if points := table.get("points"):
            table = _with(
                table, "points", replace(points, items=tuple(map(of_point, points.items)))
            )
        return table

    def _of_cell(self, cell: Node) -> Node:
        if cell.is_null:
            return cell
        if cell.kind == "mapping":
            return self.of_method(cell)
        names = list(self.results.entries)
        if len(cell.items) != len(names):
            raise cell.error(
                f"this gives {len(cell.items) or 1} of the {len(names)} results",
                f"write a value for each of: {', '.join(names)}",
            )
        return cell.items[self.position]


def _with(node: Node, key: str, value: Node) -> Node:
    return replace(node, entries={**node.entries, key: value})


def _without(node: Node, *keys: str) -> Node:
    return replace(
        node,
        entries={key: value for key, value in node.entries.items() if key not in keys},
        keys={key: value for key, value in node.keys.items() if key not in keys},
    )


def _merged(first: Node, second: Node) -> Node:
    return replace(
        second, entries={**first.entries, **second.entries}, keys={**first.keys, **second.keys}
    )


def words_in(node: Node) -> Iterator[str]:
    yield from re.findall(r"\w+", node.text)
    for part in (*node.entries.values(), *node.items):
        yield from words_in(part)
