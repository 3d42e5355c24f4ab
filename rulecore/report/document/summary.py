"""The head of a report: title block, verdict, governing members and provenance."""

from __future__ import annotations

from rulecore.audit.record import Record
from rulecore.calculation.setup import Setup
from rulecore.report.document.model import (
    Block,
    Span,
    bullets,
    heading,
    paragraph,
    table,
)
from rulecore.report.wording import (
    confirmation_lines,
    deciding_lines,
)

DISCLAIMER = (
    "rulecore is not affiliated with or approved by any classification society or standards body. "
    "Check this calculation against the printed rules."
)
_TITLE_BLOCK = ("project", "document", "revision", "date", "client")
_BUILD = ("builder", "hull_number", "drawings")
_SIGN_OFF = ("prepared_by", "checked_by", "approved_by")


def _stated(setup: Setup, key: str) -> str:
    block = setup.design.get("title_block")
    return block.text_of(key) if block else ""


def _words(key: str) -> str:
    return key.replace("_", " ").capitalize()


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
        paragraph(Span(DISCLAIMER, "faint")),
    ]


def front_matter(setup: Setup, record: Record) -> list[tuple[str, str]]:
    """A report's title block, verdict, caveats and provenance in brief, as labels and texts."""
    rows = [("Design", setup.name)]
    rows += [
        (_words(key), _stated(setup, key))
        for key in _TITLE_BLOCK + _BUILD + _SIGN_OFF
        if _stated(setup, key)
    ]
    verdict = record["verdict"]
    if record["provisional"]:
        verdict += ", provisional"
    rows.append(("Verdict as written", verdict))
    rows += [("Not reached", caveat) for caveat in record["caveats"]]
    deciding = deciding_lines(setup.reviewed(record["strict"]))
    rows += [("Deciding default", line) for line in deciding]
    bases = setup.check().rulesets
    rows += [("Confirmed", line) for basis in bases for line in confirmation_lines(basis)]
    rows += [("Warning", warning) for warning in record["warnings"]]
    for number, (run, basis) in enumerate(zip(setup.runs, record["results"], strict=True), 1):
        info = run.evaluation.ruleset.info
        unconfirmed = dict.fromkeys(
            a["name"] for a in basis["assumptions"] if a["kind"] == "unconfirmed"
        )
        rows.append((f"Ruleset {number}", f"{info.label}, version {info.version}: {info.title}"))
        rows += [("  notice", notice) for notice in basis["notices"]]
        rows += [("  out of scope", reason) for reason in basis["out_of_scope"]]
        if unconfirmed:
            rows.append(("  unconfirmed rules", ", ".join(unconfirmed)))
        rows += [("  not checked", subject) for subject in basis["not_covered"]]
    rows += [
        ("No check covers", f"{m['entity']} {m['member']} under {m['ruleset']}")
        for m in record["unchecked"]
    ]
    engine = f"rulecore {record['engine']['version']}. {DISCLAIMER}"
    return [*rows, ("Program", engine), ("Digest of the record", record["digest"])]
