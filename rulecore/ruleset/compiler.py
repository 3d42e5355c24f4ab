"""A module and its libraries to a `Ruleset`: each entry is compiled after what it needs."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from rulecore.errors import Problem, Problems, RulecoreError, TextError, suggest
from rulecore.formula.functions import Function
from rulecore.formula.types import Choice, Collection, Reference, common_type
from rulecore.ruleset.amendments import amendment_warnings
from rulecore.ruleset.confirmations import apply_confirmations
from rulecore.ruleset.definitions import define, review_of
from rulecore.ruleset.envelopes import read_envelopes
from rulecore.ruleset.model import (
    EVIDENCE_WORDS,
    Catalogue,
    Catalogued,
    Definition,
    Entity,
    Ruleset,
)
from rulecore.ruleset.modules import Module
from rulecore.ruleset.names import Broken, Draft, Names, NotYetCompiled
from rulecore.ruleset.presentation import read_presentations
from rulecore.ruleset.shorthands import read_shorthands
from rulecore.ruleset.values import read_value, words_of

_ROW_KEYS = ("source", "evidence", "clause", "note", "spellings")


def compile_ruleset(
    module: Module, functions: Mapping[str, Function], parent: Ruleset | None
) -> Ruleset:
    lapsed = apply_confirmations(module)
    problems = Problems()
    names = Names(module, problems)
    for draft in names.drafts:
        _compile_with_needs(names, draft, functions, problems)
    problems.raise_if_any()
    problems.add(*(slip for node, slip in names.passed_over.items() if node not in names.read))

    definitions = tuple(names.definition(draft) for draft in names.drafts)
    symbols = {}
    for entity, name in names.symbols(module):
        # A name that two libraries both define is an error only in a formula that uses it.
        with suppress(TextError):
            if found := names.find(module, entity, name):
                symbols[entity, name] = names.definition(found)
    catalogue = _catalogue(names, definitions, problems)
    reviews = {}
    for draft in (draft for draft in names.drafts if draft.entry.section == "inputs"):
        with problems.gathered():
            reviews[names.definition(draft)] = review_of(names, draft, functions)
    shorthands = read_shorthands(names, definitions, problems)
    envelopes = read_envelopes(names, definitions, functions, problems)
    presentations = read_presentations(names, definitions, problems)
    problems.add(*_choices_alike(definitions))
    if parent:
        problems.add(*_changed_types(parent, symbols))
    problems.raise_if_any()

    choices = (d for d in definitions if isinstance(d.type, Choice))
    words = (word for d in choices for word in words_of(d))
    return Ruleset(
        module.info,
        module.ids,
        names.entities.root,
        _with_catalogued_members(names.entities.by_name, definitions),
        definitions,
        tuple(filter(None, names.compiled.values())),
        symbols,
        catalogue,
        {word: float(code) for code, word in enumerate(dict.fromkeys(words))},
        functions,
        tuple(dict.fromkeys(notice for used in names.modules for notice in used.notices)),
        tuple(notice for used in names.modules for notice in used.interim_notices),
        tuple(dict.fromkeys(module.not_covered)),
        module.indices,
        (*lapsed, *amendment_warnings(module, definitions)),
        shorthands,
        tuple(names.ambiguities),
        reviews,
        envelopes,
        presentations,
        _name_of(module),
    )


def _name_of(module: Module) -> str:
    """An amendment with no name of its own goes by its book's, and says that it is amended."""
    name = ""
    for layer in module.layers:
        inherited = f"{name}, amended by {layer.info.id}" if name else layer.info.label
        name = layer.documents[0].text_of("name") or inherited
    return name


def _compile_with_needs(
    names: Names, first: Draft, functions: Mapping[str, Function], problems: Problems
) -> None:
    # An explicit stack: chains of any length compile, and a cycle is simply the stack's tail.
    waiting = [first]
    while waiting:
        draft = waiting[-1]
        try:
            if draft not in names.compiled:
                names.compiled[draft] = define(names, draft, functions)
        except NotYetCompiled as pending:
            if pending.draft not in waiting:
                waiting.append(pending.draft)
                continue
            problems.add(_cycle(waiting[waiting.index(pending.draft) :]))
        except RulecoreError as error:
            problems.add(*error.problems)
        except Broken:
            pass
        names.compiled.setdefault(waiting.pop(), None)


def _cycle(drafts: list[Draft]) -> Problem:
    path = " -> ".join(f"{d.entry.entity}.{d.entry.name}" for d in [*drafts, drafts[0]])
    hint = ""
    if len(drafts) == 1:
        hint = "to use a value of the same name on another entity, put that entity before it"
    return drafts[0].entry.key.problem(f"these rules need each other in a cycle: {path}", hint)


def _catalogue(names: Names, definitions: tuple[Definition, ...], problems: Problems) -> Catalogue:
    """Rows in the order of the modules, so that a book's own figures replace a library's."""
    catalogue: dict[str, dict[str, dict[Definition, Catalogued]]] = {}
    for entry in (entry for module in names.modules for entry in module.catalogue):
        with problems.gathered():
            entity = names.entities.require(entry.entity_key)
            if entity.is_root or entity.owner:
                raise entry.entity_key.error("only a collection can have a catalogue")
            fields = {
                d.name: d
                for d in definitions
                if (d.kind, d.entity) == ("input", entity.name)
                and not isinstance(d.type, Reference)
                and not d.accepts.is_internal
            }
            if entry.node.text_of("evidence") not in ("", *EVIDENCE_WORDS):
                raise entry.node["evidence"].error(f"expected one of: {', '.join(EVIDENCE_WORDS)}")
            citation = entry.cited(entry.node, entry.citation)
            row = catalogue.setdefault(entity.name, {}).setdefault(entry.name, {})
            for key, node in entry.node.pairs():
                if key.text in fields:
                    value = read_value(fields[key.text], node)
                    row[fields[key.text]] = Catalogued(value, citation, entry.origins[-1])
                elif key.text not in _ROW_KEYS:
                    hint = suggest(key.text, [*fields, *_ROW_KEYS])
                    raise key.error(f"`{entity.name}` has no field `{key.text}`", hint)
    return catalogue


def _with_catalogued_members(
    entities: Mapping[str, Entity], definitions: tuple[Definition, ...]
) -> dict[str, Entity]:
    """A catalogue that a book pairs with `each` holds its cases, unless it says otherwise."""
    paired = {
        listed.type
        for link in definitions
        if link.kind == "link"
        for listed in link.needs
        # A library's catalogue is a shop to choose from, even for a book that runs over it.
        if link.shared or not listed.shared
    }
    return {
        name: replace(entity, whole_catalogue=Collection(name) in paired)
        if entity.whole_catalogue is None
        else entity
        for name, entity in entities.items()
    }


def _choices_alike(definitions: tuple[Definition, ...]) -> list[Problem]:
    """Designs and spreadsheets take a choice in any letter case."""
    return [
        Problem(f"two choices of `{d.label}` differ only in letter case", d.place, "rename one")
        for d in definitions
        if isinstance(d.type, Choice)
        and len({word.casefold() for word in d.type.options}) < len(set(d.type.options))
    ]


def _changed_types(parent: Ruleset, symbols: Mapping[tuple[str, str], Definition]) -> list[Problem]:
    return [
        Problem(
            f"`{new.label}` is {new.type}, but it replaces {old.type} in {parent.label}",
            new.place,
            "a replacement must keep its dimension",
        )
        for slot, new in symbols.items()
        if len(new.origins) > 1
        and (old := parent.symbols.get(slot))
        and not common_type(old.type, new.type)
    ]
