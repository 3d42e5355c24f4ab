"""Demand against capacity: each member's governing check, then every check in turn."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from itertools import zip_longest

from rulecore.formula.quantities import format_quantity
from rulecore.report.document.figures import values_by_member
from rulecore.report.document.model import (
    Block,
    Content,
    Span,
    column_heading,
    paragraph,
    prose,
    section,
    status,
    table,
    unit_text,
)
from rulecore.report.wording import check_title, member_text, utilisation_text, with_case
from rulecore.solver.provenance import Provenance
from rulecore.solver.results import Check, MemberVerdict

CHECK_HEADINGS = ["Check", "Clause", "Demand", "Capacity", "Util.", "Status"]
_FEW_CHECKS = 15
_HALF_HEADINGS = ["Member", "Demand", "Capacity", "Util."]
_HALF_WIDTHS = [2.1, 1.1, 1.2, 1.3]


def _sides(check: Check, unit: str) -> list[str]:
    return [
        "" if side is None else f"{format_quantity(side, '', 4)}\u00a0{unit}".strip()
        for side in (check.demand, check.capacity)
    ]


def check_cells(check: Check, member: str | None) -> list[Content]:
    """The cells under CHECK_HEADINGS, in a row of `member`."""
    return [
        check_title(check, member),
        check.clause,
        *_sides(check, unit_text(check.unit)),
        utilisation_text(check.utilisation, check.status),
        status(check.status, check.provisional),
    ]


def results(
    run: Provenance,
    members: Sequence[MemberVerdict],
    anchor: Callable[[str, str | None], str],
) -> list[Block]:
    is_short = sum(len(member.checks) for member in members) <= _FEW_CHECKS
    blocks = []
    for entity in run.evaluation.ruleset.entities:
        own = {found.member: found for found in members if found.entity == entity}
        pressures = values_by_member(run, entity, "design_pressure") if own else {}
        unit = next((value.unit for value in pressures.values()), "")
        rows: list[list[Content]] = []
        left_out: dict[str, list[str]] = {}
        for member, found in own.items():
            if not is_short and not any(check.is_decided for check in found.checks):
                word = found.status if found.worst else "not checked"
                left_out.setdefault(word, []).append(member or entity)
                continue
            pressure = pressures[member].value if member in pressures else None
            lead: list[Content] = [
                Span(member or entity, "strong", link=anchor(entity, member)),
                format_quantity(pressure, "", 4) if isinstance(pressure, float) else "",
            ]
            for cells in _member_rows(found, is_short):
                rows.append([*lead, *cells])
                lead = ["", ""]
        headings: list[Content] = [
            entity.replace("_", " ").capitalize(),
            column_heading(Span("Pressure"), unit),
        ]
        blocks += table([*headings, *CHECK_HEADINGS], rows, right=[1, 4, 5, 6])
        blocks += [
            paragraph("No result (", status(word), "): ", member_text(entity, ", ".join(names)))
            for word, names in left_out.items()
        ]
    if is_short:
        return section(2, "Demand against capacity", blocks)
    lead_in = paragraph("The worst member comes first. A name in blue leads to its derivation.")
    return [
        *section(2, "The governing check of each member", [lead_in, *blocks]),
        *section(2, "Demand against capacity, check by check", _by_check(run, members)),
    ]


def _member_rows(member: MemberVerdict, every_check: bool) -> list[list[Content]]:
    checks = member.checks
    decided = [check for check in checks if check.is_decided]
    rows = [
        check_cells(check, member.member) for check in (decided if every_check else decided[:1])
    ]
    if decided and not every_check:
        # The member is provisional if any of its checks is, not only the governing one.
        rows[0][-1] = status(decided[0].status, member.provisional)
    # A pass beside something undecided is not the member's verdict.
    undecided = Counter(check.status for check in checks if not check.is_decided)
    for word, count in undecided.items():
        rows.append([f"Undecided checks: {count} of {len(checks)}", "", "", "", "", status(word)])
    if not member.worst:
        rows.append([prose(member.reason), "", "", "", "", status("not checked")])
    return rows


def _by_check(run: Provenance, members: Sequence[MemberVerdict]) -> list[Block]:
    found: dict[tuple[str, str], list[Check]] = {}
    for check in (check for member in members for check in member.checks):
        if check.is_decided:
            found.setdefault((check.entity, check.name), []).append(check)
    if not found:
        return []
    is_provisional = any(check.provisional for checks in found.values() for check in checks)
    blocks = [
        paragraph(
            "A check is met where its utilisation is at most 1. "
            "Members with the same figures share a row.",
            " † marks a provisional result." if is_provisional else "",
        )
    ]
    ruleset = run.evaluation.ruleset
    order = list(ruleset.entities)
    for definition in sorted(ruleset.of_kind("check"), key=lambda d: order.index(d.entity)):
        blocks += _check_table(found.get((definition.entity, definition.name), []))
    return blocks


def _outcome(check: Check) -> Span:
    """A decided check in brief: its utilisation, or "pass" where it has none, and any marks."""
    fails = check.status == "fail"
    words = ["†"] if check.provisional else []
    if fails:
        words.append("FAIL")
    if ratio := utilisation_text(check.utilisation, check.status):
        words.append(ratio)
    elif not fails:
        words.append("pass")
    return Span("\u00a0".join(words), "fail" if fails else "pass")


def _check_table(checks: Sequence[Check]) -> list[Block]:
    """One check's results as a table in two halves, side by side."""
    if not checks:
        return []
    alike: dict[tuple[Content, ...], list[str]] = {}
    for check in sorted(checks, key=lambda c: (c.status != "fail", -(c.utilisation or 0))):
        name = with_case(check.member or check.entity, check.case, check.title or check.name)
        alike.setdefault((*_sides(check, ""), _outcome(check)), []).append(name)
    halves: list[list[Content]] = [[", ".join(names), *cells] for cells, names in alike.items()]
    middle = (len(halves) + 1) // 2
    blank: list[Content] = [""] * len(_HALF_HEADINGS)
    pairs = zip_longest(halves[:middle], halves[middle:], fillvalue=blank)
    first = checks[0]
    about = [first.entity.replace("_", " "), first.clause, unit_text(first.unit)]
    return table(
        [*_HALF_HEADINGS, "", *(_HALF_HEADINGS if len(halves) > 1 else blank)],
        ([*left, "", *right] for left, right in pairs),
        right=[1, 2, 3, 6, 7, 8],
        caption=[
            Span(first.title or first.name, "strong"),
            Span("  " + "; ".join(filter(None, about)), "faint"),
        ],
        widths=[*_HALF_WIDTHS, 0.3, *_HALF_WIDTHS],
    )
