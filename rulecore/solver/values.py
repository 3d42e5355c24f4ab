"""Columns back to values that a person can read."""

from __future__ import annotations

import math

from rulecore.formula.quantities import format_quantity
from rulecore.formula.types import Amount, Choice, Reference, Truth, Type
from rulecore.formula.units import Unit
from rulecore.ruleset.model import Citation, Definition
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.journal import Fault
from rulecore.solver.provenance import Provenance
from rulecore.solver.results import Origin, Value, ValueStatus


def decoded(
    evaluation: Evaluation, kind: Type, unit: Unit, raw: float
) -> float | bool | str | None:
    if math.isnan(raw):
        return None
    match kind:
        case Amount():
            return unit.from_base(float(raw))
        case Truth():
            return bool(raw)
        case Choice():
            return next(word for word in kind.options if evaluation.ruleset.choices[word] == raw)
        case Reference():
            return evaluation.member(kind.entity, int(raw))
    return float(raw)


def value_text(value: float | bool | str | None, unit: str, digits: int = 5) -> str:
    if isinstance(value, float):
        return format_quantity(value, unit, digits)
    if isinstance(value, bool):
        return "true" if value else "false"
    return "no value" if value is None else value


def fault_text(fault: Fault) -> str:
    definition = fault.definition
    if fault.kind == "missing-input" and not definition.is_blank:
        return f"`{definition.entity}.{definition.design_name}` is not stated"
    subject = f"`{definition.label}`"
    if definition.kind == "scope":
        subject = definition.title or f"scope `{definition.name}`"
    clause = f" (clause {definition.citation.clause})" if definition.citation.clause else ""
    return f"{subject}{clause}: {fault.message}"


def citations(evaluation: Evaluation, definition: Definition) -> dict[int, Citation]:
    """By member: the citation of the branch or bound that gave its value."""
    cited = evaluation.outcome(definition).journal.citations
    return {row: citation for citation, rows in cited for row in rows.tolist()}


def is_input(evaluation: Evaluation, definition: Definition, row: int) -> bool:
    """Whether a value is an input's own, and not one that it is read as."""
    restated = evaluation.outcome(definition).restated
    return definition.is_stated and (restated is None or not restated[row])


def origin(evaluation: Evaluation, definition: Definition, row: int) -> Origin:
    if math.isnan(evaluation.outcome(definition).values[row]):
        return "absent"
    if not is_input(evaluation, definition, row):
        override = evaluation.columns.overrides.get(definition)
        return "overridden" if override and row in override.reasons else "computed"
    stated = evaluation.columns.stated[definition]
    return "given" if stated.given[row] else "catalogue" if row in stated.catalogued else "default"


def values_of(provenance: Provenance, definition: Definition, rows: list[int]) -> list[Value]:
    evaluation = provenance.evaluation
    column = evaluation.outcome(definition).values
    clauses = _clauses(evaluation, definition)
    unit = evaluation.shown(definition.unit)
    values = []
    for row, case in zip(rows, provenance.cases.of(definition, rows), strict=True):
        fault, scope = provenance.fault(definition, row), provenance.scope_fault(definition, row)
        if scope and scope.kind == "out-of-scope" and (not fault or fault.kind == "error"):
            fault = scope
        status: ValueStatus = fault.kind if fault else "ok"
        came_from = origin(evaluation, definition, row)
        reason = fault_text(fault) if fault else ""
        if came_from == "overridden" and not fault:
            reason = evaluation.columns.overrides[definition].reasons[row]
        evidence = provenance.evidence(definition, row)
        values.append(
            Value(
                ruleset=evaluation.ruleset.label,
                entity=definition.entity,
                member=evaluation.member(definition.entity, row),
                name=definition.name,
                value=decoded(evaluation, definition.type, unit, column[row]),
                unit=unit.text if isinstance(definition.type, Amount) else "",
                clause=clauses.get(row) or definition.citation.clause,
                title=definition.title,
                status=status,
                origin=came_from,
                evidence=evidence,
                provisional=evidence == "unconfirmed",
                reason=reason,
                case=case,
            )
        )
    return values


def _clauses(evaluation: Evaluation, definition: Definition) -> dict[int, str]:
    """By member: the clause taken. A common name answers with that of the book's own symbol."""
    clauses = {}
    if definition.kind == "common":
        for use in evaluation.outcome(definition).journal.uses:
            cited = citations(evaluation, use.definition)
            for by, of in zip(use.by.tolist(), use.of.tolist(), strict=True):
                if clause := cited.get(of, use.definition.citation).clause:
                    clauses[by] = clause
    own = citations(evaluation, definition).items()
    return clauses | {row: citation.clause for row, citation in own if citation.clause}
