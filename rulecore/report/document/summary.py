"""The head of a report: title block, verdict, governing members and provenance."""

from __future__ import annotations

from collections import Counter

from rulecore.audit.record import Record
from rulecore.calculation.setup import Setup
from rulecore.report.document.model import (
    Block,
    Content,
    Span,
    bullets,
    heading,
    paragraph,
    prose,
    section,
    status,
    table,
)
from rulecore.report.document.results import CHECK_HEADINGS, check_cells
from rulecore.report.wording import (
    DOUBTS_SHOWN,
    assumed_text,
    confirmation_lines,
    deciding_lines,
    doubt_lines,
    member_text,
)
from rulecore.solver.results import Basis, BookVerdict, Check, CheckResult, MemberVerdict

DISCLAIMER = (
    "rulecore is not affiliated with or approved by any classification society or standards body. "
    "Check this calculation against the printed rules."
)
_TITLE_BLOCK = ("project", "document", "revision", "date", "client")
_BUILD = ("builder", "hull_number", "drawings")
_SIGN_OFF = ("prepared_by", "checked_by", "approved_by")
_GOVERNING_SHOWN = 6


def _stated(setup: Setup, key: str) -> str:
    block = setup.design.get("title_block")
    return block.text_of(key) if block else ""


def _words(key: str) -> str:
    return key.replace("_", " ").capitalize()


def first_page(setup: Setup, result: CheckResult) -> list[Block]:
    block = setup.design.get("title_block")
    history = [
        [row.text_of(key) for key in ("revision", "date", "note")]
        for row in (block.items_of("history") if block else ())
    ]
    build = [_stated(setup, key) for key in _BUILD]
    return [
        *table(
            [*map(_words, _TITLE_BLOCK)],
            [[_stated(setup, key) for key in _TITLE_BLOCK]],
            is_form=True,
        ),
        *table([*map(_words, _BUILD)], [build] if any(build) else [], is_form=True),
        *table(
            ["", "Name", "Signature", "Date"],
            ([_words(key), _stated(setup, key), "", ""] for key in _SIGN_OFF),
            is_form=True,
        ),
        *table(["Earlier revision", "Date", "Change"], history),
        *([paragraph(setup.design.text_of("note"))] if "note" in setup.design else []),
        heading(0, "Verdict"),
        paragraph(status(result.verdict, result.provisional), " ", _verdict_in_words(result)),
        *table(
            ["Ruleset", "Checks", "Verdict"],
            (
                _book_row(*book, result)
                for book in zip(result.rulesets, result.verdicts, strict=True)
            ),
        ),
        *section(0, "The verdict does not reach", bullets(result.caveats)),
        *section(0, "Defaults that decide a verdict", bullets(deciding_lines(result, titled=True))),
        *section(0, "Rules that the designer has overridden", bullets(_overrides(result))),
        *section(0, "Warnings on the input", bullets(result.warnings)),
        *section(0, "Governing members", _governing(result)),
        *section(0, "What is provisional", _provisional(result)),
        *section(0, "Notice", _notices(result)),
        paragraph(Span(DISCLAIMER, "faint")),
    ]


def _verdict_in_words(result: CheckResult) -> str:
    failing = {(found.entity, found.member) for found in result.members if found.status == "fail"}
    if failing:
        where = " under at least one ruleset" if len(result.rulesets) > 1 else ""
        return (
            f"— {len(failing)} member{'s fail' if len(failing) > 1 else ' fails'} a check{where}."
        )
    if result.verdict == "pass":
        caveat = ", given the overrides below" if _overrides(result) else ""
        limit = " What it does not reach is named below." if result.caveats else ""
        assumed = " It rests on the defaults named below." if result.deciding_defaults else ""
        return f"— every check that applies is met{caveat}.{limit}{assumed}"
    return "— no check fails, but not all could be decided."


def _overrides(result: CheckResult) -> list[str]:
    return [
        assumed_text(f"{a.ruleset}: `{a.name}`", a) + f", because: {a.reason}"
        for basis in result.rulesets
        for a in basis.assumptions
        if a.kind == "override"
    ]


def _book_row(basis: Basis, alone: BookVerdict, result: CheckResult) -> list[Content]:
    label = basis.ruleset.label
    checks = [c for c in result.checks if c.ruleset == label and c.status != "not-applicable"]
    counts = Counter[str](check.status for check in checks)
    counts["with no check"] = sum(member.ruleset == label for member in result.unchecked)
    title = f" {basis.ruleset.title}" if len(result.rulesets) <= 3 else ""
    return [
        [Span(label, "strong"), Span(title)],
        ", ".join(f"{count} {word}" for word, count in counts.items() if count),
        status(alone.verdict, alone.provisional),
    ]


def _governing(result: CheckResult) -> list[Block]:
    """The worst members; with several rulesets, the worst under each."""
    is_several = len(result.rulesets) > 1
    worst: dict[object, tuple[MemberVerdict, Check]] = {}
    owners = {check: member for member in result.members for check in member.checks}
    for check in (check for check in result.checks if check.is_decided):
        member = owners[check]
        key = member.ruleset if is_several else (member.entity, member.member)
        worst.setdefault(key, (member, check))
    shown = list(worst.values())[: None if is_several else _GOVERNING_SHOWN]
    rows = (
        [
            [
                Span(member_text(member.entity, member.member)),
                Span(f"\n{member.ruleset}" if is_several else "", "faint"),
            ],
            *check_cells(check, member.member),
        ]
        for member, check in shown
    )
    return table(["Member", *CHECK_HEADINGS], rows, right=[3, 4, 5])


def _provisional(result: CheckResult) -> list[Block]:
    confirmed = bullets(line for basis in result.rulesets for line in confirmation_lines(basis))
    if not result.provisional:
        return [paragraph("Nothing: no decided check rests on an unconfirmed rule."), *confirmed]
    decided = [check for check in result.checks if check.is_decided]
    rules = {
        (a.ruleset, a.name, a.clause)
        for basis in result.rulesets
        for a in basis.assumptions
        if a.kind == "unconfirmed"
    }
    return [
        paragraph(
            f"Provisional checks: {sum(check.provisional for check in decided)} of {len(decided)}. "
            f"The verdict rests on rules for which no source was seen ({len(rules)} in all), "
            "listed under “Unconfirmed rules that were used”."
        ),
        *bullets(
            f"{basis.ruleset.label}: {line}" if len(result.rulesets) > 1 else line
            for basis in result.rulesets
            for line in doubt_lines(result, basis, 1 if len(result.rulesets) > 1 else DOUBTS_SHOWN)
        ),
        *confirmed,
    ]


def _notices(result: CheckResult) -> list[Block]:
    if len(result.rulesets) == 1:
        return [paragraph(prose(notice)) for notice in result.rulesets[0].notices]
    if any(basis.notices for basis in result.rulesets):
        return [paragraph("Read the notice at the head of each ruleset's chapter.")]
    return []


def provenance(record: Record) -> list[Block]:
    rulesets = (
        [
            "@".join(filter(None, [r["id"], r["edition"]])),
            r["version"],
            r["provider"],
            Span(r["digest"], "faint"),
        ]
        for r in record["rulesets"]
    )
    return [
        heading(1, "Program and record"),
        paragraph(
            f"Computed by rulecore {record['engine']['version']}. "
            "The digest at the foot of the page is that of this calculation's audit record, "
            "which “rulecore verify” recomputes from the record alone. "
            "A digest shows that a record is unaltered; it is not a signature."
        ),
        *table(["Ruleset", "Version", "Supplied by", "SHA-256 of its content"], rulesets),
        *bullets(f"The function {f['name']} is from {f['provider']}." for f in record["functions"]),
    ]
