"""A ruleset's page of the manual, in Markdown, made from its YAML alone."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence

from rulecore.authoring.examples import Trial
from rulecore.authoring.mutation import Mutation
from rulecore.formula.types import Choice, Reference, Truth
from rulecore.report.wording import survivors_text
from rulecore.ruleset.branches import branches_of
from rulecore.ruleset.files import RulesetFiles
from rulecore.ruleset.model import EVIDENCE_ORDER, Definition, Evidence, Fixed, Ruleset
from rulecore.ruleset.statement import fixed_text, statement


def evidence_counts(ruleset: Ruleset) -> Counter[Evidence]:
    """A ruleset's own rules and checks, each counted at its weakest branch. No alias counts."""
    weakest = {}
    for definition in (*ruleset.own("rule"), *ruleset.own("check")):
        leaves = (branch for branch in branches_of(definition.method) if branch.gives_value)
        levels = (leaf.method.citation.evidence for leaf in leaves)
        weakest[definition.place] = max(levels, key=EVIDENCE_ORDER.index, default=None)
    return Counter(filter(None, weakest.values()))


def ruleset_page(
    files: RulesetFiles, ruleset: Ruleset, trials: Sequence[Trial], mutation: Mutation
) -> str:
    info = ruleset.info
    lines = [f"# {info.label}", "", f"{info.title}. Version {info.version}.", ""]
    for paragraph in filter(None, [files.head.text_of("note")]):
        lines += [_text(paragraph), ""]
    for notice in ruleset.notices:
        lines += [f"> {_text(notice)}", ""]
    if "extends" in files.head:
        lines += [f"It amends `{files.head.text_of('extends')}`, and holds all that that does.", ""]
    lines += _list("Covered", _stated(files, "covers"))
    lines += _list("Not covered", ruleset.not_covered)
    lines += _table(
        "## Scope",
        ["of", "condition", "clause"],
        ([d.entity, _statement(d), d.citation.clause] for d in ruleset.of_kind("scope")),
    )
    lines += _inputs(ruleset)
    if counts := evidence_counts(ruleset):
        levels = [level for level in EVIDENCE_ORDER if level]
        lines += _table("## Evidence", levels, [[str(counts[level]) for level in levels]])
        lines += [f"Rules and checks, each counted at its weakest branch. {_grounds(ruleset)}", ""]
    lines += _table(
        "## Blanks",
        ["symbol", "meaning", "unit", "clause"],
        {
            d.place: [f"`{d.entry.name}`", d.title, d.unit.text, d.citation.clause]
            for d in ruleset.own("rule")
            if d.is_blank
        }.values(),
    )
    lines += _table(
        "## Worked examples",
        ["example", "origin", "figures reproduced", "source"],
        (_example(trial) for trial in trials),
    )
    if mutation.figures:
        share = survivors_text(len(mutation.survivors), mutation.figures)
        lines += [f"With each figure raised by a tenth in turn, no example notices {share}.", ""]
    corrections = [
        f"In {version.text}: {correction.text}"
        for version, listed in files.head.pairs_of("corrections")
        for correction in listed.items
    ]
    lines += _list("Corrected on the unsafe side", corrections)
    declared = (key.text for document in files.documents for key, _ in document.pairs_of("indices"))
    lines += _table(
        "## Indices",
        ["index", "meaning", "cases"],
        (
            [f"`{index.name}`", index.title, ", ".join(f"`{case}`" for case in index.meanings)]
            for index in map(ruleset.indices.__getitem__, declared)
        ),
    )
    lines += _list("Known slips in the sources", _stated(files, "known_slips"))
    lines += _catalogue(ruleset) if info.is_library and not files.head.items_of("uses") else []
    return "\n".join([*lines, "<!-- Made from the ruleset's YAML by .ci/regenerate.py. -->", ""])


def _grounds(ruleset: Ruleset) -> str:
    places: dict[str, set[object]] = {"stand-in": set(), "mechanics": set()}
    for definition in (*ruleset.own("rule"), *ruleset.own("check")):
        for branch in branches_of(definition.method):
            if branch.gives_value and branch.method.citation.grounds in places:
                places[branch.method.citation.grounds].add(definition.place)
    return (
        f"Of the unconfirmed, {len(places['stand-in'])} hold a stand-in of our own. "
        f"Textbook mechanics ({len(places['mechanics'])}) counts as secondary."
    )


def _stated(files: RulesetFiles, key: str) -> list[str]:
    return [item.text for document in files.documents for item in document.items_of(key)]


def _text(text: str) -> str:
    """One line of Markdown in which only `code` is markup."""
    parts = re.split("(`[^`]*`)", " ".join(text.split()))
    escaped = (
        part if i % 2 else re.sub(r"([*<\[])", r"\\\1", part) for i, part in enumerate(parts)
    )
    return "".join(escaped).replace("|", r"\|")


def _list(heading: str, items: Sequence[str]) -> list[str]:
    return [f"## {heading}", "", *(f"- {_text(item)}" for item in items), ""] if items else []


def _table(heading: str, columns: Sequence[str], rows: Iterable[Sequence[str]]) -> list[str]:
    body = [f"| {' | '.join(map(_text, row))} |" for row in rows]
    head = [f"| {' | '.join(columns)} |", "|" + "---|" * len(columns)]
    return [heading, "", *head, *body, ""] if body else []


def _statement(definition: Definition) -> str:
    return "; ".join(f"`{line.text.removeprefix('requires ')}`" for line in statement(definition))


def _inputs(ruleset: Ruleset) -> list[str]:
    options: dict[object, list[Definition]] = {}
    fields: dict[str, list[Definition]] = {}
    for field in ruleset.own("input"):
        if field.is_option:
            options.setdefault(field.place, []).append(field)
        elif field.is_field:
            fields.setdefault(field.entity, []).append(field)
    lines = _table(
        "## Options",
        ["option", "on", "meaning", "value", "default"],
        (
            [f"`{same[0].name}`", ", ".join(field.entity for field in same), *_about(same[0])]
            for same in options.values()
        ),
    )
    for entity in (entity for entity in ruleset.entities.values() if entity.name in fields):
        lines += _table(
            f"## `{entity.key}`\n\n{entity.title}.",
            ["field", "meaning", "value", "default"],
            ([f"`{field.name}`", *_about(field)] for field in fields[entity.name]),
        )
    return lines


def _choice(field: Definition, word: str) -> str:
    names = [word, *(name for name, meant in field.accepts.spellings.items() if meant == word)]
    spelt, meaning = " or ".join(f"`{name}`" for name in names), field.accepts.meanings[word]
    return f"{spelt}: {meaning}" if meaning else spelt


def _about(field: Definition) -> list[str]:
    value = ", ".join([field.unit.text or "number", *(v.wording for v in field.accepts.valid)])
    match field.type:
        case Choice():
            value = "; ".join(_choice(field, word) for word in field.accepts.meanings)
        case Truth():
            value = "`true`, `false`"
        case Reference(entity):
            value = f"the id of a {entity}"
    default = ""
    if field.method and isinstance(field.method.body, Fixed):
        default = fixed_text(field, field.method.body.value)
    elif field.method:
        default = "worked out" + (", where it can be" if field.when else "")
    return [f"{field.title}. {field.note}".strip(" ."), value, default]


def _example(trial: Trial) -> list[str]:
    node, agreeing = trial.example.node, sum(figure.agrees for figure in trial.figures)
    name = ": ".join(filter(None, [trial.example.name, node.text_of("title")]))
    return [
        name,
        node.text_of("origin"),
        f"{agreeing} of {len(trial.figures)}",
        node.text_of("source"),
    ]


def _catalogue(ruleset: Ruleset) -> list[str]:
    lines = []
    for entity, rows in ruleset.catalogue.items():
        fields = [*dict.fromkeys(field for row in rows.values() for field in row)]
        spellings = ruleset.shorthands[entity].spellings
        lines += _table(
            f"## Catalogue of `{ruleset.entities[entity].key}`",
            ["id", *(field.name.replace("_", " ") for field in fields), "source", "also"],
            (
                [
                    f"`{member}`",
                    *(fixed_text(f, row[f].value) if f in row else "" for f in fields),
                    "; ".join(dict.fromkeys(cell.citation.source for cell in row.values())),
                    ", ".join(f"`{name}`" for name in spellings if spellings[name] == member),
                ]
                for member, row in rows.items()
            ),
        )
    return lines
