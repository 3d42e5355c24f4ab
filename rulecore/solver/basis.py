"""What a set of results rests on: missing inputs, defaults, overrides and unconfirmed rules."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Literal

import numpy as np

from rulecore.errors import listing
from rulecore.formula.numerics import Column, Index, Mask
from rulecore.formula.types import Reference
from rulecore.ruleset.model import Blank, Definition, Formula, Grounds
from rulecore.ruleset.values import expected
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.journal import Fault
from rulecore.solver.provenance import Provenance, outside_scope
from rulecore.solver.results import Assumption, Basis, Confirmation, MissingInput, NeededBlank
from rulecore.solver.values import decoded, fault_text, value_text
from rulecore.words import in_runs

Used = Mapping[Definition, Mask]


def basis_of(provenance: Provenance, results: Iterable[tuple[Definition, Mask]]) -> Basis:
    return basis_from(provenance.evaluation, provenance.used(results))


def basis_from(evaluation: Evaluation, upstream: Used) -> Basis:
    ruleset = evaluation.ruleset
    used = {d: upstream[d] for d in ruleset.definitions if d in upstream}
    assumptions = tuple(a for d in used for a in _assumptions(evaluation, d, used[d]))
    blanks = tuple(_blanks(evaluation, used))
    confirmations = tuple(dict.fromkeys(_confirmations(evaluation, used)))
    is_open = not confirmations or blanks or any(a.kind == "unconfirmed" for a in assumptions)
    return Basis(
        ruleset=ruleset.info,
        notices=tuple(n for n in ruleset.notices if is_open or n not in ruleset.interim_notices),
        not_covered=ruleset.not_covered,
        out_of_scope=tuple(_out_of_scope(evaluation, used)),
        missing=tuple(_missing(evaluation, used)),
        assumptions=assumptions,
        blanks=blanks,
        confirmations=confirmations,
    )


def _members(evaluation: Evaluation, entity: str, rows: Index) -> tuple[str, ...]:
    return tuple(filter(None, (evaluation.member(entity, row) for row in _distinct(rows))))


def _distinct(values: Column | Index) -> list[Any]:
    return sorted(set(values.tolist()))


def _faults(evaluation: Evaluation, used: Used, kind: str) -> Iterator[tuple[Fault, Index]]:
    for definition, wanted in used.items():
        for fault, rows in evaluation.outcome(definition).journal.faults:
            if fault.kind == kind and wanted[rows].any():
                yield fault, rows[wanted[rows]]


def _out_of_scope(evaluation: Evaluation, used: Used) -> Iterator[str]:
    failed = [
        (outside_scope(condition), np.flatnonzero(wanted & (evaluation.column(condition) == 0)))
        for condition, wanted in used.items()
        if condition.kind == "scope"
    ]
    for fault, rows in (*failed, *_faults(evaluation, used, "out-of-scope")):
        entity = fault.definition.entity
        if rows.size:
            members = _members(evaluation, entity, rows)
            whose = f"{entity} {listing(in_runs(members), 8)}: " if members else ""
            yield whose + fault_text(fault)


def _missing(evaluation: Evaluation, used: Used) -> Iterator[MissingInput]:
    lacking = _faults(evaluation, used, "missing-input")
    faults = [(fault, rows) for fault, rows in lacking if not fault.definition.is_blank]
    clauses = _wanting_clauses(evaluation, used) if faults else {}
    for fault, rows in faults:
        field = fault.definition
        yield MissingInput(
            ruleset=evaluation.ruleset.label,
            entity=field.entity,
            name=field.design_name,
            title=field.title,
            unit=field.unit.text,
            expected=expected(field),
            option_of=next(iter(field.accepts.option_of), ""),
            members=_members(evaluation, field.entity, rows),
            clauses=tuple(sorted(clauses.get(field, ()))),
        )


def _blanks(evaluation: Evaluation, used: Used) -> Iterator[NeededBlank]:
    for fault, rows in _faults(evaluation, used, "missing-input"):
        rule = fault.definition
        if rule.method and isinstance(rule.method.body, Blank):
            yield NeededBlank(
                ruleset=evaluation.ruleset.label,
                entity=rule.entity,
                name=rule.name,
                title=rule.title,
                unit=rule.unit.text,
                clause=rule.citation.clause,
                wanted=rule.method.body.wanted,
                members=_members(evaluation, rule.entity, rows),
            )


def _confirmations(evaluation: Evaluation, used: Used) -> Iterator[Confirmation]:
    for definition, wanted in used.items():
        for citation, rows in evaluation.outcome(definition).journal.citations:
            if citation.attestation and wanted[rows].any():
                yield Confirmation(
                    ruleset=evaluation.ruleset.label,
                    entity=definition.entity,
                    name=definition.name,
                    title=definition.title,
                    clause=citation.clause,
                    how=citation.grounds,
                    by=citation.attestation.by,
                    source=citation.attestation.source,
                )


def _wanting_clauses(evaluation: Evaluation, used: Used) -> dict[Definition, set[str]]:
    """For each absent value, the nearest clauses that went without it."""
    wanting: dict[Definition, set[str]] = {}
    for definition, outcome in reversed(evaluation.outcomes.items()):
        if definition not in used:
            continue
        for use in outcome.journal.uses:
            lacking = used[definition][use.by] & np.isnan(evaluation.column(use.definition)[use.of])
            if lacking.any():
                cited = outcome.journal.citations
                own = {c.clause for c, rows in cited if np.isin(rows, use.by[lacking]).any()}
                own = (own or {definition.citation.clause}) - {""}
                inherited = wanting.get(definition, set())
                wanting.setdefault(use.definition, set()).update(own or inherited)
    return wanting


def _assumptions(
    evaluation: Evaluation, definition: Definition, wanted: Mask
) -> Iterator[Assumption]:
    outcome = evaluation.outcome(definition)
    cited = [pair for pair in outcome.journal.citations if pair[0].evidence == "unconfirmed"]
    has_default = definition.kind == "input" and (definition.method or definition.read_as)
    if not (cited or has_default or definition in evaluation.columns.overrides):
        return
    unit = evaluation.shown(definition.unit)
    wanted = wanted & ~np.isnan(outcome.values)

    def assumed(
        kind: Literal["default", "override", "unconfirmed"],
        rows: Index,
        clause: str,
        reason: str,
        grounds: Grounds = "",
    ) -> Iterator[Assumption]:
        rows = rows[wanted[rows]]
        if not rows.size:
            return
        first, *others = _distinct(outcome.values[rows])
        value = decoded(evaluation, definition.type, unit, first)
        is_shown = not others and definition.kind in ("input", "rule")
        yield Assumption(
            kind=kind,
            ruleset=evaluation.ruleset.label,
            entity=definition.entity,
            name=definition.name,
            title=definition.title,
            clause=clause,
            members=_members(evaluation, definition.entity, rows),
            value=value_text(value, unit.text) if is_shown else "",
            reason=reason,
            is_option=bool(definition.accepts.option_of),
            grounds=grounds,
        )

    clause = definition.citation.clause
    if definition.kind == "input":
        rows = np.flatnonzero(defaulted(evaluation, definition))
        yield from assumed("default", rows, clause, definition.note)
    if override := evaluation.columns.overrides.get(definition):
        for reason in dict.fromkeys(override.reasons.values()):
            rows = np.array([row for row, why in override.reasons.items() if why == reason])
            yield from assumed("override", rows, clause, reason)
    for citation in dict.fromkeys(c for c, _ in cited):
        rows = np.concatenate([rows for other, rows in cited if other == citation])
        yield from assumed("unconfirmed", rows, citation.clause, citation.source, citation.grounds)


def defaulted(evaluation: Evaluation, field: Definition) -> Mask:
    """The members for which an input's value is assumed."""
    outcome = evaluation.outcome(field)
    assumed: Mask = np.isnan(evaluation.columns.stated[field].values) & ~np.isnan(outcome.values)
    if _follows_reference(field):
        return np.zeros_like(assumed)
    return assumed if outcome.restated is None else assumed & ~outcome.restated


def _follows_reference(field: Definition) -> bool:
    """A default that only fetches what the design says of another member assumes nothing."""
    body = field.method.body if field.method else None
    is_fetched = isinstance(body, Formula) and body.symbol(body.tree) and len(body.needs) > 1
    return isinstance(field.type, Reference) or bool(is_fetched)
