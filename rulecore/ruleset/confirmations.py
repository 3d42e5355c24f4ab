"""Applies the ticks and corrections that a holder of the book has made in an amendment."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from rulecore.errors import Problem, Problems, suggest
from rulecore.ruleset.digest import plain_content, sha256
from rulecore.ruleset.entries import Entry, cited
from rulecore.ruleset.model import Attestation, Citation, EntryName, Grounds, Vouching
from rulecore.ruleset.modules import Layer, Module
from rulecore.source.nodes import Node, mapping_of
from rulecore.source.schema import validate

# They have no part in the value that an entry gives, so they are neither shown nor corrected.
_UNSHOWN = (
    *("title", "note", "evidence", "source", "for", "names", "open", "spellings", "advice"),
    *("valid", "plausible", "alternatives", "may_be_unread", "other_words", "is_greatest"),
    *("internal", "unit_of", "copy_of"),
)
_WORDING = ("title", "note", "evidence", "source", "clause", "blank")
_SCHEMAS = {
    "rules": "rule",
    "supplies": "supply",
    "inputs": "input",
    "checks": "check",
    "scope": "check",
}
BOXES: dict[Grounds, str] = {"": "confirmed", "stand-in": "accepted"}
"""The box to tick for each kind of doubt."""


def entries_named(top: Module, name: EntryName) -> list[Entry]:
    """One entry as it is written: its twins, or the unconfirmed parts of a catalogue's row."""
    module = _module_named(top, name.library)
    if not module:
        return []
    entries = module.catalogue if name.section == "catalogue" else module.entries.values()
    return [
        entry
        for entry in entries
        if (entry.section, entry.entity, entry.written_name) == name[1:]
        and (name.section != "catalogue" or _is_doubtful_row(entry))
    ]


def _is_doubtful_row(entry: Entry) -> bool:
    return cited(entry.node, entry.citation).evidence == "unconfirmed"


def _module_named(top: Module, library: str) -> Module | None:
    return next((m for m in top.with_used if m.info.id == library), None) if library else top


def shown(entries: Sequence[Entry]) -> Node:
    """What a reader is to compare with the book, and may correct."""
    parts: dict[str, Node] = {}
    for entry in entries:
        stated = _parts_of(entry.node)
        if clause := cited(entry.node, entry.citation).clause:
            parts["clause"] = replace(entry.key, text=clause, style='"')
        parts |= {key: node for key, node in stated.items() if key not in (*_UNSHOWN, "clause")}
    return mapping_of(entries[0].node, parts)


def _parts_of(node: Node) -> dict[str, Node]:
    return dict(node.entries) if node.kind == "mapping" else {"formula": node}


def digest_of(entries: Sequence[Entry]) -> str:
    """Of what the entry computes, and after the dash, of all that is shown of it."""
    conditions = [plain_content(when) for when in entries[0].conditions]
    substance = plain_content(_without(shown(entries), _WORDING))
    cases = [entry.case for entry in entries]
    return f"{sha256([substance, conditions, cases])[:12]}-{_digest_of_copy(shown(entries))}"


def _digest_of_copy(copy: Node) -> str:
    return sha256(plain_content(_with_even_numbers(copy)))[:8]


def _with_even_numbers(node: Node) -> Node:
    """An editor that rewrites `0.50` as `0.5` has corrected nothing."""
    value = replace(node, style="").as_json() if node.kind == "scalar" else None
    if isinstance(value, float):
        return replace(node, text=repr(value))
    entries = {key: _with_even_numbers(part) for key, part in node.entries.items()}
    return replace(node, entries=entries, items=tuple(map(_with_even_numbers, node.items)))


def _without(node: Node, keys: Sequence[str]) -> Node:
    """At every depth. The keys of `values` and `numeric` are the book's own words, so they stay."""
    entries = {
        key: replace(part, entries={k: _without(v, keys) for k, v in part.entries.items()})
        if key in ("values", "numeric")
        else _without(part, keys)
        for key, part in node.entries.items()
        if key not in keys
    }
    return replace(node, entries=entries, items=tuple(_without(item, keys) for item in node.items))


def apply_confirmations(top: Module) -> tuple[Problem, ...]:
    """Marks or replaces the entries of `top` and its libraries. Gives the lapsed ticks."""
    problems, warnings, applied = Problems(), list[Problem](), list[_Item]()
    for module in top.with_used:
        for layer in module.layers:
            for node in layer.documents[0].items_of("confirm"):
                with problems.gathered():
                    item = _Item(module, layer, node)
                    warnings += item.apply()
                    applied.append(item)
    for item in applied:
        with problems.gathered():
            item.require_figures_to_count()
    problems.raise_if_any()
    return tuple(dict.fromkeys(warnings))


class _Item:
    """One item of an amendment's `confirm` list."""

    def __init__(self, module: Module, layer: Layer, node: Node) -> None:
        self._module, self._layer, self._node = module, layer, node
        self._boxes = {grounds: node.flag(box) for grounds, box in BOXES.items() if box in node}
        self._substance, _, copy = node.text_of("digest").partition("-")
        self._is_corrected = _digest_of_copy(node["rule"]) != copy
        self._corrected_figures: list[tuple[EntryName, str]] = []

    def apply(self) -> Iterator[Problem]:
        if not (self._is_corrected or any(self._boxes.values())):
            return
        for name in self._names():
            entries = entries_named(self._module, name)
            if any(self._is_superseded(entry) for entry in entries):
                continue
            if not entries:
                dropped = ", so your correction is not used" if self._is_corrected else ""
                yield self._lapse(f"is no longer there, or no longer in doubt{dropped}")
                continue
            if self._is_corrected and name.section == "catalogue":
                listed = shown(entries)
                self._corrected_figures += [
                    (name, key) for key in self._node["rule"].entries if self._differs(listed, key)
                ]
            is_current = digest_of(entries).startswith(f"{self._substance}-")
            if not is_current:
                yield self._lapse("has changed since this list was written")
            if "blank" in self._node["rule"] and any(self._boxes.values()):
                yield (
                    self._node["rule"]
                    .keys["blank"]
                    .problem(
                        f"`{name.name}` is ticked, but still blank",
                        "put the book's rule in its place",
                    )
                )
            for entry in entries:
                changed = (
                    self._corrected(entry, entry is entries[-1]) if self._is_corrected else entry
                )
                vouching = self._vouching(entry.vouching) if is_current else changed.vouching
                self._put(name, entry, replace(changed, vouching=vouching))

    def require_figures_to_count(self) -> None:
        """A book's own row replaces a library's figures, and so would hide their correction."""
        labels = [layer.info.label for layer in self._module.layers]
        later = labels[labels.index(self._layer.info.label) + 1 :]
        rows = [row for module in self._module.with_used for row in module.catalogue]
        for name, key in self._corrected_figures:
            stating = [
                row
                for row in rows
                if (row.entity, row.name) == (name.entity, name.name)
                and key in row.node
                and row.origins[0] not in later
            ]
            if stating and self._differs(stating[-1].node, key):
                raise self._node["rule"][key].error(
                    f"this correction would have no effect: `{key}` of `{name.name}` "
                    f"is taken from the row at {stating[-1].place}",
                    "correct that row's entry, or state the figure under `catalogue` in this file",
                )

    def _differs(self, row: Node, key: str) -> bool:
        if key in (*_WORDING, *_UNSHOWN):
            return False
        stated = _digest_of_copy(self._node["rule"][key])
        return key not in row or _digest_of_copy(row[key]) != stated

    def _names(self) -> list[EntryName]:
        written = self._node["entry"]
        parts = [part.strip() for part in written.text.split("/", 2)]
        if len(parts) != 3:
            raise written.error("an entry is named `section / entity / name`")
        section, entities, name = parts
        if section not in (sections := [*_SCHEMAS, "catalogue"]):
            raise written.error(f"`{section}` has nothing to confirm", suggest(section, sections))
        library = self._node.text_of("library")
        return [EntryName(library, section, e.strip(), name) for e in entities.split(",")]

    def _is_superseded(self, entry: Entry) -> bool:
        """An entry that this amendment or a later one writes out itself is not the one listed."""
        labels = [layer.info.label for layer in self._module.layers]
        if entry.origins[0] == self._layer.info.label and self._is_corrected:
            message = f"`{entry.written_name}` is corrected here, and at {entry.place} too"
            raise self._node["entry"].error(message, "keep one of them")
        return entry.origins[0] in labels[labels.index(self._layer.info.label) :]

    def _lapse(self, why: str) -> Problem:
        return self._node["entry"].problem(
            f"the tick on `{self._node.text_of('entry')}` has lapsed: the entry {why}",
            "`rulecore rules confirm` with this amendment lists what is still to confirm",
        )

    def _vouching(self, earlier: Vouching) -> Vouching:
        if not (head := self._layer.documents[0].get("confirmation")):
            raise self._node.error("a tick needs `confirmation`, with its `by` and `source`")
        attestation = Attestation(head.text_of("by"), head.text_of("source"))
        source = f"by {attestation.by}, against {attestation.source}"
        evidence = self._layer.citation.evidence
        if self._is_corrected:
            is_ticked = bool(self._boxes) and all(self._boxes.values())
            corrected = Citation("", evidence, source, "corrected", attestation)
            return {"": corrected} if is_ticked and evidence != "unconfirmed" else {}
        vouching = dict(earlier)
        if self._boxes.get("") and evidence != "unconfirmed":
            vouching[""] = Citation("", evidence, source, "confirmed", attestation)
        if self._boxes.get("stand-in"):
            # To accept our own rule does not make it the book's.
            vouching["stand-in"] = Citation("", "secondary", source, "accepted", attestation)
        return vouching

    def _corrected(self, entry: Entry, is_last: bool) -> Entry:
        copy = self._node["rule"]
        if entry.section in _SCHEMAS:
            validate(copy, "ruleset", _SCHEMAS[entry.section])
        for key in (key for key in ("for", "names", "results", "group") if key in copy):
            raise copy.keys[key].error(
                f"a correction cannot have `{key}`",
                f"write the whole entry out under `{entry.section}` in this file",
            )
        kept = {key: part for key, part in entry.node.entries.items() if key in _UNSHOWN}
        # The last part of a catalogue's row takes all its figures, so that one left out is gone.
        stated = copy.entries if is_last or entry.section != "catalogue" else {}
        node = _without(mapping_of(copy, {**kept, **stated}), ("evidence", "source"))
        return replace(
            entry,
            key=replace(self._node["entry"], text=entry.name),
            node=node,
            citation=Citation("", "unconfirmed", f"corrected in {self._layer.info.label}"),
            is_cited=True,
            origins=(self._layer.info.label, *entry.origins),
            replaced=entry,
            vouching={},
        )

    def _put(self, name: EntryName, old: Entry, new: Entry) -> None:
        module = _module_named(self._module, name.library)
        assert module
        module.catalogue = [new if entry is old else entry for entry in module.catalogue]
        module.entries = {s: new if entry is old else entry for s, entry in module.entries.items()}
