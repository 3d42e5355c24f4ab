"""Forms for what only one book asks, and for the inputs that the checks went without."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from rulecore.ruleset.model import Definition, Ruleset
from rulecore.solver.owners import top_member
from rulecore.solver.provenance import Provenance
from rulecore.source.nodes import Node
from rulecore.source.yaml_syntax import KeyPath
from rulecore.web.fields import Use, input_field, node_at
from rulecore.web.results import Data, Results


def option_fields(
    results: Results, run: Provenance, holder: KeyPath, rows: Callable[[str], Sequence[int] | None]
) -> list[Data]:
    """The book's options on the design or on a member. `rows` is None for other entities."""
    ruleset, stated = run.evaluation.ruleset, node_at(results.tree, (*holder, "options"))
    options = [d for d in ruleset.of_kind("input") if d.is_option]
    uses: dict[KeyPath, list[Use]] = {}
    for option in options:
        if (own := rows(option.entity)) is not None:
            path = (*holder, "options", *_keys(ruleset, stated, option, options))
            uses.setdefault(path, []).append((run, option, own))
    return [input_field(results, path, each) for path, each in uses.items()]


def _keys(
    ruleset: Ruleset, stated: Node | None, option: Definition, options: list[Definition]
) -> tuple[str, str]:
    """Where the value that counts is written, or else where a new one should go."""
    for book in ruleset.design_keys([*ruleset.ids, *option.accepts.option_of]):
        written = [key.text for key, _ in stated.pairs_of(book)] if stated else []
        for name in (option.label, option.name):
            if name in written:
                return book, name
    # A bare name gives the value to every entity that has an option of that name.
    is_ambiguous = any(o.name == option.name and o.type != option.type for o in options)
    return option.accepts.option_of[0], option.label if is_ambiguous else option.name


def option_cards(results: Results) -> list[Data]:
    cards = []
    for label, run in results.runs.items():

        def every_row(entity: str, run: Provenance = run) -> range:
            return range(run.evaluation.size(entity))

        if fields := option_fields(results, run, (), every_row):
            note = "These hold for every member that sets none of its own."
            title = run.evaluation.ruleset.name
            cards.append({"key": label, "title": title, "note": note, "fields": fields})
    return sorted(cards, key=lambda card: not any(f["is_missing"] for f in card["fields"]))


def missing_on_members(results: Results) -> list[Data]:
    """Ordinary fields that some check lacks, each with the members whose forms ask for it."""
    found: dict[tuple[str, str], Data] = {}
    for basis in results.checked.rulesets:
        ruleset = results.run(basis.ruleset.label).evaluation.ruleset
        for missing in (each for each in basis.missing if not each.option_of):
            entry = found.setdefault(
                (missing.entity, missing.name), {"title": missing.title or missing.name, "of": []}
            )
            for member in missing.members or [""]:
                entity, name = top_member(ruleset, missing.entity, member)
                if (owner := {"entity": entity, "member": name}) not in entry["of"]:
                    entry["of"].append(owner)
    return list(found.values())
