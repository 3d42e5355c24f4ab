"""What differs between two rulesets, rule by rule."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from rulecore.formula.tree import Name
from rulecore.formula.units import Unit
from rulecore.ruleset.model import Definition, Formula, Ruleset
from rulecore.ruleset.statement import Line, fixed_text, statement
from rulecore.source.text import natural_order

Change = Literal["added", "removed", "changed", "rearranged", "reworded"]
_Slot = tuple[str, str, str]


@dataclass(frozen=True, kw_only=True)
class Difference:
    """`rearranged` and `reworded` leave every value as it was."""

    change: Change
    kind: str
    entity: str
    name: str
    clause: str
    before: tuple[str, ...]
    after: tuple[str, ...]
    only_if_positive: bool = False  # a rearrangement that may not hold for a negative symbol

    @property
    def alters_values(self) -> bool:
        return self.only_if_positive or self.change not in ("rearranged", "reworded")


def ruleset_differences(old: Ruleset, new: Ruleset) -> list[Difference]:
    """In the order of the clauses. Libraries count too, as the results rest on them."""
    before, after = _slots(old), _slots(new)
    found = [_difference(before.get(slot), after.get(slot)) for slot in before | after]
    differences = [*filter(None, found), *_listed_differences(old, new)]
    return sorted(differences, key=lambda d: (not d.clause, natural_order(d.clause)))


def _slots(ruleset: Ruleset) -> dict[_Slot, Definition]:
    slots = {}
    for d in ruleset.definitions:
        group: str = d.kind
        if d.kind in ("input", "rule"):
            is_hidden = ruleset.symbols.get((d.entity, d.name)) is not d
            group = d.origins[-1] if is_hidden else "symbol"
        if d.kind != "link":
            slots[group, d.entity, d.name] = d
    return slots


def _texts(lines: list[Line]) -> tuple[str, ...]:
    return tuple("  " * line.depth + line.text for line in lines)


def _about(definition: Definition, lines: list[Line]) -> list[str]:
    cited = [line.citation for line in lines if line.citation] or [definition.citation]
    facts: dict[str, list[str]] = {
        "title": [definition.title],
        "note": [definition.note],
        "unit": [definition.unit.text],
        "plausible": [limit.wording for limit in definition.accepts.plausible],
        "message": [definition.message],
        "clause": [citation.clause for citation in cited],
        "evidence": [citation.word for citation in cited],
        "source": [citation.source for citation in cited],
    }
    return [
        f"{key}: {', '.join(dict.fromkeys(filter(None, texts)))}" for key, texts in facts.items()
    ]


def _difference(old: Definition | None, new: Definition | None) -> Difference | None:
    old_lines, new_lines = (statement(d) if d else [] for d in (old, new))
    before, after = _texts(old_lines), _texts(new_lines)
    change: Change = "added" if new else "removed"
    if old and new:
        change = "rearranged" if _are_equivalent(old_lines, new_lines, True) else "changed"
        old_about, new_about = _about(old, old_lines), _about(new, new_lines)
        if before == after:
            # The same text means something else once a name in it is found on another entity.
            was, now = ({f"uses {needed.label}" for needed in d.needs} for d in (old, new))
            before, after = tuple(sorted(was - now)), tuple(sorted(now - was))
            change = "changed" if before and after else "reworded"
        before += tuple(fact for fact in old_about if fact not in new_about)
        after += tuple(fact for fact in new_about if fact not in old_about)
        if before == after:
            return None
    definition = new or old
    assert definition
    clauses = (line.citation.clause for line in new_lines or old_lines if line.citation)
    return Difference(
        change=change,
        kind=definition.kind,
        entity=definition.entity,
        name=definition.name,
        clause=definition.citation.clause or next(filter(None, clauses), ""),
        before=before,
        after=after,
        only_if_positive=change == "rearranged"
        and not _are_equivalent(old_lines, new_lines, False),
    )


def _are_equivalent(old: list[Line], new: list[Line], all_positive: bool) -> bool:
    shapes = [
        [(line.depth, line.lead, len(line.formulas)) for line in lines] for lines in (old, new)
    ]
    return shapes[0] == shapes[1] and all(
        _is_rearrangement(first, second, all_positive)
        for a, b in zip(old, new, strict=True)
        if a.text != b.text
        for first, second in zip(a.formulas, b.formulas, strict=True)
    )


def _is_rearrangement(old: Formula, new: Formula, all_positive: bool) -> bool:
    from rulecore.formula.equivalence import Meaning, are_equivalent  # sympy is slow to import

    def meaning(formula: Formula) -> Meaning:
        def read_in(name: Name) -> Unit | None:
            return formula.binding(name).read_in

        return Meaning(formula.tree, read_in, formula.result_in, all_positive)

    return old.type == new.type and are_equivalent(meaning(old), meaning(new))


def _listed(ruleset: Ruleset) -> dict[_Slot, set[str]]:
    """All that is no definition, as facts by kind, entity and name."""
    facts = {
        ("catalogue", entity, member): {
            f"{d.name}: {fixed_text(d, cell.value)}" for d, cell in row.items()
        }
        for entity, rows in ruleset.catalogue.items()
        for member, row in rows.items()
    }
    for entity in ruleset.entities.values():
        facts["entity", "", entity.name] = {
            f"key: {entity.key}",
            f"checked: {str(entity.checked).lower()}",
            f"optional: {str(entity.optional).lower()}",
            f"whole_catalogue: {str(entity.whole_catalogue).lower()}",
        }
    for index in ruleset.indices.values():
        facts["index", "", index.name] = {f"case: {value}" for value in index.meanings}
    facts["list", "", "not_covered"] = set(ruleset.not_covered)
    return facts


def _listed_differences(old: Ruleset, new: Ruleset) -> Iterator[Difference]:
    before, after = _listed(old), _listed(new)
    for key in before | after:
        was, now = before.get(key, set()), after.get(key, set())
        if was != now:
            yield Difference(
                change="changed" if was and now else "added" if now else "removed",
                kind=key[0],
                entity=key[1],
                name=key[2],
                clause="",
                before=tuple(sorted(was - now)),
                after=tuple(sorted(now - was)),
            )
