"""One field of a form, made from the ruleset's own definition of the input."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from rulecore.formula.types import Amount, Choice, Reference, Truth
from rulecore.ruleset.model import Definition
from rulecore.ruleset.values import expected, words_of
from rulecore.solver.provenance import Provenance
from rulecore.solver.values import value_text, values_of
from rulecore.source.nodes import Node
from rulecore.source.yaml_syntax import KeyPath
from rulecore.web.results import Data, Results
from rulecore.words import match_word

Use = tuple[Provenance, Definition, Sequence[int]]
"""An input of one book, and the rows to which a field gives its value."""


def node_at(node: Node | None, path: KeyPath) -> Node | None:
    for step in path:
        if node is None:
            break
        if isinstance(step, int):
            node = node.items[step] if step < len(node.items) else None
        else:
            node = node.get(step)
    return node


def plain_field(results: Results, path: KeyPath, title: str, default: str = "") -> Data:
    node = node_at(results.tree, path)
    place = node.place() if node else None
    return {
        "path": path,
        "name": path[-1],
        "title": title,
        "text": node.text if node else "",
        "default": default,
        "warnings": [w.message for w in results.warnings if place and w.place == place],
    }


def input_field(results: Results, path: KeyPath, uses: Sequence[Use]) -> Data:
    definition = uses[0][1]
    field = plain_field(results, path, definition.title or definition.name)
    offered = (word for run, d, _ in uses for word in _choices(results.tree, run, d))
    choices = list(dict.fromkeys(offered))
    text = match_word(field["text"], choices, definition.accepts.spellings) or field["text"]
    return field | {
        "text": text,
        "default": "" if field["text"] else _default(uses),
        "unit": definition.unit.text,
        "is_amount": isinstance(definition.type, Amount),
        "expected": expected(definition),
        "choices": choices,
        "meanings": dict(definition.accepts.meanings),
        "note": definition.note,
        "clause": definition.citation.clause,
        "is_missing": any(_is_missing(results, use) for use in uses),
    }


def offered_field(
    results: Results, entities: Iterable[str], name: str, path: KeyPath
) -> Data | None:
    """The field of the first of these entities that has it, for no member in particular."""
    for entity in entities:
        uses: list[Use] = [
            (run, field, ())
            for run in results.setup.runs
            for field in run.evaluation.ruleset.of_kind("input")
            if (field.entity, field.name) == (entity, name) and field.is_field
        ]
        if uses:
            return input_field(results, path, uses) | {"is_missing": False}
    return None


def adder(kind: str, path: KeyPath, fields: Iterable[Data]) -> Data:
    """What the page asks before it adds one more to the list at `path`."""
    return {"kind": kind, "path": path, "fields": list(fields)}


def _choices(design: Node, run: Provenance, definition: Definition) -> Iterable[str]:
    match definition.type:
        case Choice():
            # A ply's fabric may also be one of the design's own.
            own = run.evaluation.ruleset.shorthands[definition.entity].own
            named = own and own.named_by == definition.name and design.get(own.collection)
            ids = [*named.entries, *(i.text_of("id") for i in named.items)] if named else []
            return [*ids, *words_of(definition)]
        case Truth():
            return "true", "false"
        case Reference(entity):
            members = run.evaluation.columns.tables[entity].members
            # One that is written in place has no name of its own.
            listed = (m.id for m in members if m.id and m.label is not m.fields)
            return [*listed, *run.evaluation.ruleset.catalogue.get(entity, {})]
    return ()


def _default(uses: Sequence[Use]) -> str:
    """What holds while the field is empty."""
    texts = {
        value_text(value.value, value.unit, 4)
        for run, definition, rows in uses
        if rows
        for value in values_of(run, definition, list(rows))
        if value.value is not None
    }
    return "varies" if len(texts) > 1 else "".join(texts)


def _is_missing(results: Results, use: Use) -> bool:
    run, definition, rows = use
    wanted = run.evaluation.ruleset.label, definition.entity, definition.name
    return any(
        not missing.members
        or any(run.evaluation.member(missing.entity, row) in missing.members for row in rows)
        for basis in results.checked.rulesets
        for missing in basis.missing
        if (missing.ruleset, missing.entity, missing.name) == wanted
    )
