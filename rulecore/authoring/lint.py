"""What is amiss in a ruleset that nevertheless loads."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from rulecore.authoring.gaps import gaps
from rulecore.errors import Problem, RulecoreError
from rulecore.formula import tree
from rulecore.formula.types import Amount, Collection
from rulecore.ruleset.branches import Branch, branches_of
from rulecore.ruleset.files import RulesetFiles, unread_files
from rulecore.ruleset.graph import users
from rulecore.ruleset.model import (
    Blank,
    Citation,
    Curve,
    Definition,
    Equation,
    Formula,
    Lookup,
    Ruleset,
)
from rulecore.ruleset.registry import Registry
from rulecore.ruleset.statement import statement

Level = Literal["error", "warning", "note"]


@dataclass(frozen=True)
class Finding:
    level: Level
    problem: Problem


def lint(files: RulesetFiles, registry: Registry) -> list[Finding]:
    """An error stops a ruleset from loading, or leaves it ambiguous. A note may be as intended."""
    try:
        ruleset = registry.load(files)
    except RulecoreError as error:
        return [Finding("error", problem) for problem in error.problems]
    written = [d for d in ruleset.definitions if d.origins[0] == ruleset.label and d.kind != "link"]
    # A choice that an amendment adds can open a gap in a rule that it inherits.
    findings = [
        _finding("warning", definition, gap, "cover it, if only with `out_of_scope`")
        for definition in filter(ruleset.is_own, ruleset.definitions)
        for gap in gaps(definition)
    ]
    findings += [
        _finding(level, definition, message)
        for definition in written
        for level, message in _citation_flaws(ruleset, definition)
    ]
    findings += [*_captured_names(ruleset), *_two_meanings(ruleset, written)]
    findings += [*_stray_chapters(files), *_unlisted_rows(ruleset, written)]
    findings += [Finding("warning", problem) for problem in ruleset.warnings]
    findings += [Finding("error", problem) for problem in ruleset.ambiguities]
    if not ruleset.info.is_library:
        warned = {problem.place for problem in ruleset.warnings}
        findings += [f for f in _unused(ruleset, written) if f.problem.place not in warned]
    return findings


def _finding(level: Level, definition: Definition, message: str, hint: str = "") -> Finding:
    return Finding(level, Problem(f"`{definition.label}`: {message}", definition.place, hint))


def _captured_names(ruleset: Ruleset) -> Iterator[Finding]:
    """A ruleset's own symbol on the root gives way to another ruleset's on the nearer entity."""
    for definition in ruleset.own("rule") + ruleset.own("check"):
        formulas = (formula for line in statement(definition) for formula in line.formulas)
        names = {n.text for f in formulas for n in tree.walk(f.tree) if isinstance(n, tree.Name)}
        for taken in definition.needs:
            meant = ruleset.symbols.get((ruleset.root, taken.name))
            is_bare = taken.name in names and taken.entity == definition.entity
            writer = definition.origins[0]
            if meant and is_bare and writer in meant.origins and writer not in taken.origins:
                message = f"`{taken.name}` is here `{taken.label}` of {taken.origins[0]}"
                hint = f"if `{meant.label}` is meant, write that, or rename one of them"
                yield _finding("warning", definition, message, hint)


def _two_meanings(ruleset: Ruleset, written: list[Definition]) -> Iterator[Finding]:
    """A rule that forgets its `for` would read the other symbol of that name, in silence."""
    for twin in written:
        if twin.case and twin.kind in ("input", "rule"):
            slots = (twin.entity, twin.family), (ruleset.root, twin.family)
            plain = next(filter(None, map(ruleset.symbols.get, slots)), None)
            if plain and plain.family != twin.family:
                message = f"`{twin.entity}.{twin.family}`: without its `for`, a rule reads"
                hint = "write the twins under another name; `names` keeps what each is called"
                yield Finding("warning", Problem(f"{message} `{plain.label}`", twin.place, hint))


def _unlisted_rows(ruleset: Ruleset, written: list[Definition]) -> Iterator[Finding]:
    """Load cases in a catalogue count only where the design lists them, unless it is whole."""
    for definition in written:
        for listed in (d.type.entity for d in definition.needs if isinstance(d.type, Collection)):
            entity = ruleset.entities[listed]
            if listed in ruleset.catalogue and not entity.whole_catalogue:
                message = f"`{entity.key}` holds only the catalogue's rows that a design names"
                hint = "if every row is to count, give the entity `whole_catalogue: true`"
                yield _finding("note", definition, message, hint)


def _stray_chapters(files: RulesetFiles) -> Iterator[Finding]:
    for path in unread_files(files.path):
        hint = "a chapter lies beside `ruleset.yaml`, and worked examples in `examples`"
        yield Finding("warning", Problem(f"{path} is not read", hint=hint))


def _citation_flaws(ruleset: Ruleset, definition: Definition) -> Iterator[tuple[Level, str]]:
    leaves = [branch for branch in branches_of(definition.method) if branch.gives_value]
    citations = [leaf.method.citation for leaf in leaves]
    for word in dict.fromkeys(
        c.word for c in citations if c.evidence == "secondary" and not c.source
    ):
        yield "warning", f"its evidence is `{word}`, but no `source` is named"
    if definition.is_blank and not ruleset.files[-1].is_partial:
        yield "warning", "it is a blank, so the ruleset's head needs `partial: true`"
    is_from_book = definition.kind == "rule" and not ruleset.info.is_library
    uncited = [leaf for leaf in leaves if is_from_book and _lacks_clause(leaf.method.citation)]
    is_computed = isinstance(definition.type, Amount) and not all(map(_is_alias, uncited))
    is_table = any(
        isinstance(b.method.body, Lookup | Curve) for b in branches_of(definition.method)
    )
    if (is_computed and is_table) or any(map(_has_figures, uncited)):
        yield "warning", "it has figures of its own but no `clause`"
    elif is_computed and any(definition in check.needs for check in ruleset.of_kind("check")):
        yield "note", "a check rests on it; give it a `clause` if it comes from the book"


def _lacks_clause(citation: Citation) -> bool:
    """Neither a stand-in nor mechanics has a clause to cite."""
    is_our_own = citation.grounds or (citation.evidence == "unconfirmed" and citation.source)
    return not citation.clause and not is_our_own


def _is_alias(leaf: Branch) -> bool:
    body = leaf.method.body
    return isinstance(body, Formula) and isinstance(body.tree, tree.Name)


def _has_figures(leaf: Branch) -> bool:
    body = leaf.method.body
    formulas = [body.left, body.right] if isinstance(body, Equation) else [body]
    nodes = [node for f in formulas if isinstance(f, Formula) for node in tree.walk(f.tree)]
    exponents = [n.right for n in nodes if isinstance(n, tree.Arithmetic) and n.operator == "^"]
    numbers = (n for n in nodes if isinstance(n, tree.Number) and n not in exponents)
    return any(float(number.text) not in (0, 1, 2) for number in numbers)


def _unused(ruleset: Ruleset, written: list[Definition]) -> Iterator[Finding]:
    # One entry may serve several entities or cases; it is unused only if all of them leave it so.
    used = {definition.place for definition, others in users(ruleset).items() if others}
    for envelope in ruleset.envelopes:
        read = (needed for end in envelope.ends for needed in end.needs)
        used |= {definition.place for definition in (envelope.result, *read)}
    # What a blank's text offers is there for the formula that fills it.
    bodies = (d.method.body for d in ruleset.definitions if d.method)
    offered = " ".join(body.wanted for body in bodies if isinstance(body, Blank))
    used |= {definition.place for definition in written if f"`{definition.name}`" in offered}
    for definition in {definition.place: definition for definition in written}.values():
        if (
            definition.kind in ("input", "rule")
            and not (definition.shared or definition.accepts.copy_of)
            and definition.place not in used
        ):
            clauses = (branch.method.citation.clause for branch in branches_of(definition.method))
            is_result = definition.kind == "rule" and any(clauses)
            message = f"`{definition.label}` is unused: no rule, check or common name needs it"
            yield Finding("note" if is_result else "warning", Problem(message, definition.place))
