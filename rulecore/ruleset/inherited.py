"""`inherited`: the most evidence that an edition claims for what it takes over from another."""

from __future__ import annotations

from dataclasses import replace

from rulecore.ruleset.entries import Entry
from rulecore.ruleset.model import EVIDENCE_ORDER, EVIDENCE_WORDS, Citation
from rulecore.source.nodes import Node, mapping_of

# Under these, the keys are the author's own names, and one may well be `source`.
_KEYED_BY_NAME = ("group", "results", "values", "fields")
_HOLD_METHODS = (
    *("cases", "table", "ranges", "points", "value", "otherwise", "formula"),
    *("at_least", "at_most", "default", "read_as"),
)


def capped(entry: Entry, cap: Node) -> Entry:
    """A written item, as if its book had claimed no more than `cap` anywhere in it."""
    citation = entry.citation
    if is_lowered := _is_above(citation.word, cap):
        evidence, _ = EVIDENCE_WORDS[cap.text_of("evidence")]
        citation = Citation(citation.clause, evidence, cap.text_of("source"))
    return replace(entry, citation=citation, node=_capped(entry.node, cap, is_lowered))


def _is_above(word: str, cap: Node) -> bool:
    """Mechanics and stand-ins are not the book's, so they hold alike for every edition."""
    if word not in EVIDENCE_WORDS:
        return False
    evidence, grounds = EVIDENCE_WORDS[word]
    most, _ = EVIDENCE_WORDS[cap.text_of("evidence")]
    return not grounds and EVIDENCE_ORDER.index(evidence) < EVIDENCE_ORDER.index(most)


def _capped(node: Node, cap: Node, is_lowered: bool) -> Node:
    """`is_lowered` tells whether the evidence of what encloses the node was capped."""
    if node.kind == "scalar":
        return node
    if node.kind == "list":
        return replace(node, items=tuple(_capped(item, cap, is_lowered) for item in node.items))
    if "evidence" in node:
        is_lowered = _is_above(node.text_of("evidence"), cap)
    entries = dict(node.entries)
    for key, part in node.entries.items():
        if key in _KEYED_BY_NAME:
            named = {name: _capped(each, cap, is_lowered) for name, each in part.entries.items()}
            entries[key] = replace(part, entries=named)
        elif key in _HOLD_METHODS:
            entries[key] = _capped(part, cap, is_lowered)
    if is_lowered and "evidence" in node:
        entries["evidence"] = cap["evidence"]
    if is_lowered and ("evidence" in node or "source" in node):
        entries["source"] = cap["source"]  # its own vouches only for the other edition
    return replace(node, entries=entries, keys=mapping_of(node, entries).keys)
