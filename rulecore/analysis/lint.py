"""What is amiss in a ruleset that nevertheless loads."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from rulecore.analysis.gaps import gaps
from rulecore.errors import Problem, RulecoreError
from rulecore.formula import tree
from rulecore.ruleset.branches import Branch, branches_of
from rulecore.ruleset.files import RulesetFiles
from rulecore.ruleset.graph import users
from rulecore.ruleset.model import Definition, Equation, Formula, Ruleset
from rulecore.ruleset.registry import Registry

Level = Literal["error", "warning", "note"]


@dataclass(frozen=True)
class Finding:
    level: Level
    problem: Problem


def lint(files: RulesetFiles, registry: Registry) -> list[Finding]:
    """Errors stop a ruleset from loading; a note may well be as intended."""
    try:
        ruleset = registry.load(files)
    except RulecoreError as error:
        return [Finding("error", problem) for problem in error.problems]
    written = [d for d in ruleset.definitions if d.origins[0] == ruleset.label and d.kind != "link"]
    findings = [
        Finding("warning", Problem(f"`{definition.label}`: {message}", definition.place, hint))
        for definition in written
        for message, hint in _flaws(ruleset, definition)
    ]
    return findings + ([] if ruleset.info.is_library else list(_unused(ruleset, written)))


def _flaws(ruleset: Ruleset, definition: Definition) -> Iterator[tuple[str, str]]:
    for gap in gaps(definition):
        yield gap, "cover it, if only with `out_of_scope`"
    leaves = [branch for branch in branches_of(definition.method) if branch.gives_value]
    citations = [leaf.method.citation for leaf in leaves]
    if any(citation.evidence == "secondary" and not citation.source for citation in citations):
        yield "its evidence is `secondary`, but no `source` is named", ""
    is_from_book = definition.kind == "rule" and not ruleset.info.is_library
    if is_from_book and any(map(_lacks_clause, leaves)):
        yield "it has figures of its own but no `clause`", ""


def _lacks_clause(leaf: Branch) -> bool:
    """Only a formula with a coefficient claims anything, and a stand-in has no clause to cite."""
    body, citation = leaf.method.body, leaf.method.citation
    if citation.clause or (citation.evidence == "unconfirmed" and citation.source):
        return False
    formulas = [body.left, body.right] if isinstance(body, Equation) else [body]
    nodes = [node for f in formulas if isinstance(f, Formula) for node in tree.walk(f.tree)]
    exponents = [n.right for n in nodes if isinstance(n, tree.Arithmetic) and n.operator == "^"]
    numbers = (n for n in nodes if isinstance(n, tree.Number) and n not in exponents)
    return any(float(number.text) not in (0, 1, 2) for number in numbers)


def _unused(ruleset: Ruleset, written: list[Definition]) -> Iterator[Finding]:
    # One entry may serve several entities; it is unused only if all of them leave it so.
    used = {definition.place for definition, others in users(ruleset).items() if others}
    for definition in {definition.place: definition for definition in written}.values():
        if (
            definition.kind in ("input", "rule")
            and not definition.shared
            and definition.place not in used
        ):
            clauses = (branch.method.citation.clause for branch in branches_of(definition.method))
            is_result = definition.kind == "rule" and any(clauses)
            message = f"`{definition.label}` is unused: no rule, check or common name needs it"
            yield Finding("note" if is_result else "warning", Problem(message, definition.place))
