"""Checks, values and lists of rulesets, for reading in a terminal."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from rulecore.errors import listing
from rulecore.formula.quantities import format_quantity
from rulecore.report.terminal.page import Cell, Page, Screen, status_cell
from rulecore.report.wording import (
    DOUBTS_SHOWN,
    MEMBERS_NAMED,
    assumed_text,
    blank_text,
    confirmation_lines,
    deciding_lines,
    doubt_lines,
    member_text,
    missing_text,
    ruleset_text,
    utilisation_text,
    with_case,
)
from rulecore.ruleset.model import RulesetInfo
from rulecore.solver.results import (
    Assumption,
    Basis,
    Check,
    CheckResult,
    EvalResult,
    Value,
)
from rulecore.solver.values import value_text

_FEW_CHECKS = 20
_FEW_NAMES = 12


def check_text(result: CheckResult, screen: Screen, every_check: bool) -> str:
    page = Page(screen)
    page.line((result.design, "bold"))
    for basis in result.rulesets:
        label = basis.ruleset.label
        checks = [c for c in result.checks if c.ruleset == label and c.status != "not-applicable"]
        shown = checks
        if len(checks) > _FEW_CHECKS and not every_check:
            governing = {member.checks[0] for member in result.members if member.checks}
            shown = [check for check in checks if check.status == "fail" or check in governing]
        page.line(ruleset_text(basis.ruleset))
        if shown:
            page.gap()
            page.table(
                ["member", "check", "clause", "demand", "capacity", "utilisation", "status"],
                [_check_row(check) for check in shown],
                right=["demand", "capacity", "utilisation"],
            )
        if any(check.provisional for check in shown):
            page.line("~ provisional: it rests on an unconfirmed rule")
        if len(shown) < len(checks):
            page.line(f"Each member's governing and failing checks; --all shows all {len(checks)}.")
        unchecked = (member for member in result.unchecked if member.ruleset == label)
        page.section(
            "Members with no check",
            (f"{member_text(m.entity, m.member)}: {m.reason}" for m in unchecked),
        )
        _errors(page, checks)
        add_basis(page, basis, doubt_lines(result, basis, None if every_check else DOUBTS_SHOWN))
        _defaults(page, basis, result, every_check)
        page.section("Not checked by this ruleset", basis.not_covered)
        page.gap()
    if result.unread:
        page.line(("Stated, and not needed by these checks", "bold"))
        page.line(", ".join(result.unread), indent=2)
    page.section("Warnings on the input", result.warnings)
    page.section("Defaults that decide a verdict", deciding_lines(result))
    page.section("The verdict does not reach", result.caveats)
    if result.unread or result.warnings or result.deciding_defaults or result.caveats:
        page.gap()
    counts = Counter(check.status for check in result.checks if check.status != "not-applicable")
    tally = [f"{count} {status}" for status, count in counts.items()] or ["nothing was checked"]
    if result.unchecked:
        tally.append(f"{len(result.unchecked)} with no check")
    page.line("Verdict: ", status_cell(result.verdict, result.provisional), f": {', '.join(tally)}")
    return page.text()


def _check_row(check: Check) -> list[Cell]:
    demand, capacity = (
        "" if side is None else format_quantity(side, check.unit, 4)
        for side in (check.demand, check.capacity)
    )
    return [
        member_text(check.entity, check.member),
        with_case(check.name, check.case, check.member or ""),
        check.clause,
        demand,
        capacity,
        utilisation_text(check.utilisation, check.status),
        status_cell(check.status, check.provisional, mark=" ~"),
    ]


def _errors(page: Page, results: Sequence[Check | Value]) -> None:
    members: dict[str, dict[str, None]] = {}
    for result in results:
        if result.status == "error":
            members.setdefault(result.reason, {})[member_text(result.entity, result.member)] = None
    page.section(
        "Errors", (f"{listing(names, MEMBERS_NAMED)}: {why}" for why, names in members.items())
    )


def add_basis(page: Page, basis: Basis, doubts: Sequence[str] = ()) -> None:
    """Where there is a verdict, `doubts` say what the unconfirmed rules are worth."""
    page.section("Out of scope", basis.out_of_scope)
    page.section("Missing inputs", map(missing_text, basis.missing))
    page.section(
        "Blanks to fill from the book, with `rulecore rules confirm`", map(blank_text, basis.blanks)
    )
    overrides = (a for a in basis.assumptions if a.kind == "override")
    page.section("Overridden", (f"{_assumed(a)}: {a.reason}" for a in overrides))
    unconfirmed = [a for a in basis.assumptions if a.kind == "unconfirmed"]
    if doubts:
        page.section("Provisional (`rulecore rules confirm` lists every rule to confirm)", doubts)
    elif unconfirmed:
        names = dict.fromkeys(a.name for a in unconfirmed)
        page.gap()
        page.line(("Provisional", "bold"))
        page.line(f"These rules were used and are unconfirmed: {', '.join(names)}.", indent=2)
    page.section("Compared with the book", confirmation_lines(basis))
    page.section("Notice", basis.notices)


def _defaults(page: Page, basis: Basis, result: CheckResult, in_full: bool) -> None:
    """Those that decide a verdict stand beside it; the others share a line, unless `in_full`."""
    defaults = [a for a in basis.assumptions if a.kind == "default"]
    if in_full:
        page.section("Defaults used", map(_assumed, defaults))
        return
    deciding = {(d.ruleset, d.entity, d.name) for d in result.deciding_defaults}
    others = dict.fromkeys(
        f"{a.name} = {a.value}" if a.value else f"{a.name} (varies)"
        for a in defaults
        if (a.ruleset, a.entity, a.name) not in deciding
    )
    if others:
        page.gap()
        page.line(("Defaults used", "bold"), " (--all lists their members)")
        page.line(", ".join(others), indent=2)


def _assumed(assumption: Assumption) -> str:
    return assumed_text(f"{assumption.entity}.{assumption.name}", assumption)


def values_text(result: EvalResult, screen: Screen) -> str:
    page = Page(screen)
    page.line((result.design, "bold"))
    for basis in result.rulesets:
        values = [value for value in result.values if value.ruleset == basis.ruleset.label]
        page.line(ruleset_text(basis.ruleset))
        _values(page, values)
        _errors(page, values)
        add_basis(page, basis)
        page.gap()
    return page.text()


def _values(page: Page, values: Sequence[Value]) -> None:
    """A few names share one table; with many, each member has its own."""
    is_split = len({value.name for value in values}) > _FEW_NAMES
    tables: dict[str, list[list[Cell]]] = {}
    for value in values:
        member = member_text(value.entity, value.member)
        if is_split:
            tables.setdefault(member, []).append(["", *_value_row(value)])
        else:
            tables.setdefault("", []).append([member, *_value_row(value)])
    for heading, rows in tables.items():
        page.gap()
        if heading:
            page.line((heading, "bold"))
        headings = ["member", "name", "value", "unit", "clause", "title", "remark"]
        page.table(headings, rows, right=["value"])


def _value_row(value: Value) -> list[Cell]:
    remarks: list[str] = []
    if value.status != "ok":
        remarks.append(value.status)
    if value.origin not in ("computed", "absent"):
        remarks.append(value.origin)
    if value.provisional and value.value is not None:
        remarks.append("provisional")
    return [
        with_case(value.name, value.case, f"{value.member} {value.title}"),
        "" if value.value is None else value_text(value.value, ""),
        value.unit,
        value.clause,
        value.title,
        (", ".join(remarks), "" if value.status in ("ok", "not-applicable") else "yellow"),
    ]


def rulesets_text(rulesets: Sequence[RulesetInfo], screen: Screen) -> str:
    page = Page(screen)
    rows: list[list[Cell]] = []
    for info in rulesets:
        title = f"{info.title} (library)" if info.is_library else info.title
        rows.append([info.label, info.version, title, info.provider])
    page.table(["ruleset", "version", "title", "from"], rows)
    return page.text()
