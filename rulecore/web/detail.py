"""One member's checks and values, and what each book's results rest on."""

from __future__ import annotations

from collections.abc import Iterator

from rulecore.formula.quantities import format_quantity
from rulecore.report.wording import (
    blank_text,
    confirmation_lines,
    member_text,
    missing_text,
    with_case,
)
from rulecore.ruleset.model import Definition
from rulecore.solver.provenance import Provenance
from rulecore.solver.questions import computable
from rulecore.solver.results import Assumption, Basis, Check
from rulecore.solver.values import value_text, values_of
from rulecore.web.results import EVERY_BOOK, Data, Mark, MemberKey, Results, row_of, trace


def member_detail(results: Results, previous: Results | None, key: MemberKey, view: str) -> Data:
    """Under each book in the view, the worst book first."""
    earlier = previous.checks(key) if previous else []
    before = {(c.ruleset, c.member, c.name): Mark.of_check(c, key[1]) for c in earlier}
    marks = [
        results.marks[label][key]
        for label in results.runs
        if view in (EVERY_BOOK, label) and key in results.marks[label]
    ]
    return {
        "books": [
            {
                **mark.shown(),
                "values": list(_common_values(results.run(mark.ruleset), key)),
                "checks": [
                    _check(check, key[1], before.get((check.ruleset, check.member, check.name)))
                    for check in results.checks(key)
                    if check.ruleset == mark.ruleset
                ],
            }
            for mark in sorted(marks, key=lambda mark: mark.severity)
        ]
    }


def _check(check: Check, member: str | None, before: Mark | None) -> Data:
    demand, capacity = (
        "" if side is None else format_quantity(side, check.unit, 4)
        for side in (check.demand, check.capacity)
    )
    shown = Mark.of_check(check, member).shown(before)
    return {**shown, "demand": demand, "capacity": capacity}


def _value(run: Provenance, definition: Definition, row: int) -> Data:
    (value,) = values_of(run, definition, [row])
    return {
        "name": value.name,
        "title": with_case(value.title, value.case, value.name),
        "clause": value.clause,
        "text": value_text(value.value, value.unit, 4) if value.status == "ok" else value.status,
        "status": value.status,
        "provisional": value.provisional,
        "trace": trace(value.ruleset, definition.kind, value.entity, value.member, value.name),
    }


def _common_values(run: Provenance, key: MemberKey) -> Iterator[Data]:
    ruleset = run.evaluation.ruleset
    rows = {ruleset.root: 0, key[0]: row_of(run, *key)}
    for common in sorted(ruleset.of_kind("common"), key=lambda d: d.entity != key[0]):
        row = rows.get(common.entity)
        if row is not None and common.method and common.method.type:
            value = _value(run, common, row)
            if value["status"] == "ok":
                yield value


def member_values(run: Provenance, key: MemberKey) -> list[Data]:
    """All that `rulecore eval --of` gives for the member."""
    row = row_of(run, *key)
    return [
        _value(run, definition, row)
        for definition, rows in computable(run, key[1] or key[0]).items()
        if row is not None and definition.entity == key[0] and rows[row]
        if run.evaluation.ruleset.symbols.get((key[0], definition.name)) is definition
    ]


def bases(results: Results) -> list[Data]:
    return [_basis(basis) for basis in results.checked.rulesets]


def _basis(basis: Basis) -> Data:
    def assumed(kind: str) -> list[str]:
        return list(dict.fromkeys(_assumed(a) for a in basis.assumptions if a.kind == kind))

    sections = {
        "Out of scope": basis.out_of_scope,
        "Missing inputs": [missing_text(missing) for missing in basis.missing],
        "Blanks to fill from the book": [blank_text(blank) for blank in basis.blanks],
        "Compared with the book": confirmation_lines(basis),
        "Overridden": assumed("override"),
        "Notices": basis.notices,
        "Not checked by this ruleset": basis.not_covered,
        "Unconfirmed rules that make results provisional": assumed("unconfirmed"),
        "Defaults used": assumed("default"),
    }
    return {
        "label": basis.ruleset.label,
        "title": f"{basis.ruleset.title} (version {basis.ruleset.version})",
        "sections": [
            {"title": title, "items": items} for title, items in sections.items() if items
        ],
    }


def _assumed(assumption: Assumption) -> str:
    only = assumption.members[0] if len(assumption.members) == 1 else None
    value = (
        f" = {assumption.value}" if assumption.value and assumption.kind != "unconfirmed" else ""
    )
    about = assumption.reason if assumption.kind == "override" else assumption.title
    subject = f"`{assumption.name}`{value} ({member_text(assumption.entity, only)})"
    return f"{subject}: {about}" if about else subject
