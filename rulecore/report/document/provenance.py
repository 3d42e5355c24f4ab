"""The end of a report: the program, the rulesets and the record that it was made from."""

from __future__ import annotations

from rulecore.audit.record import Record
from rulecore.report.document.model import (
    Block,
    Span,
    bullets,
    heading,
    paragraph,
    table,
)

DISCLAIMER = (
    "rulecore is not affiliated with or approved by any classification society or standards body. "
    "Check this calculation against the printed rules."
)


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
            "which “rulecore verify” recomputes from the record alone. A PDF carries the record as "
            "an attachment; to verify that is not to verify the printed pages. "
            "A digest shows that a record is unaltered; it is not a signature."
        ),
        *table(["Ruleset", "Version", "Supplied by", "SHA-256 of its content"], rulesets),
        *bullets(f"The function {f['name']} is from {f['provider']}." for f in record["functions"]),
        paragraph(Span(DISCLAIMER, "faint")),
    ]
