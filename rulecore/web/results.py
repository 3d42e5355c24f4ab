"""The results of one text, and each member's standing under each book and under all."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from rulecore.calculation.setup import Setup
from rulecore.errors import refusal
from rulecore.report.wording import utilisation_text
from rulecore.solver.provenance import Provenance
from rulecore.solver.results import Check
from rulecore.source.nodes import mapping_of

Data = dict[str, Any]
"""What is sent to the page. Every figure in it is already text, or a position to draw at."""
MemberKey = tuple[str, str | None]  # entity and id

EVERY_BOOK = ""
GENERATED = "<generated>"
"""The first step of a path to a member that the design generates, and so has no text for."""
_WORST_FIRST = ("fail", "error", "missing-input", "out-of-scope", "unchecked", "pass")
_PASSING_BANDS = (0.5, 0.75, 0.9)
_FAILING_BY_FAR = 1.5


@dataclass(frozen=True)
class Standing:
    """A member's worst check, or the want of any."""

    status: str
    ruleset: str
    check: Check | None = None
    provisional: bool = False
    reason: str = ""

    @classmethod
    def of(cls, check: Check) -> Standing:
        return cls(check.status, check.ruleset, check, check.provisional, check.reason)

    @property
    def utilisation(self) -> float | None:
        return self.check.utilisation if self.check else None

    @property
    def severity(self) -> tuple[int, float]:
        unrated = math.inf if self.status == "fail" else 0.0
        utilisation = unrated if self.utilisation is None else self.utilisation
        return _WORST_FIRST.index(self.status), -utilisation

    @property
    def band(self) -> str:
        """The name of its colour."""
        if self.status == "pass":
            return f"pass-{bisect_right(_PASSING_BANDS, self.utilisation or 0)}"
        if self.status == "fail":
            return f"fail-{int(-self.severity[1] > _FAILING_BY_FAR)}"
        return "unchecked" if self.status == "unchecked" else "undecided"

    @property
    def text(self) -> str:
        return utilisation_text(self.utilisation, self.status)

    def shown(self, before: Standing | None = None) -> Data:
        check, was = self.check, None
        if before and (before.status, before.text) != (self.status, self.text):
            trend = "worse" if self.severity < before.severity else "better"
            # A failure that merely leaves the book's scope has not got any better.
            if not {before.status, self.status} <= {"pass", "fail"}:
                trend = "other"
            was = {"status": before.status, "utilisation": before.text, "trend": trend}
        return {
            "status": self.status,
            "band": self.band,
            "utilisation": self.text,
            "provisional": self.provisional,
            "ruleset": self.ruleset,
            "check": check.name if check else "",
            "title": (check.title or check.name) if check else "",
            "clause": check.clause if check else "",
            "reason": self.reason,
            "was": was,
            "trace": check and trace(self.ruleset, "check", check.entity, check.member, check.name),
        }


def trace(ruleset: str, kind: str, entity: str, member: str | None, name: str) -> Data:
    """What the page sends back to ask for a derivation."""
    return {
        "ruleset": ruleset,
        "kind": kind,
        "entity": entity,
        "member": member or "",
        "name": name,
    }


def row_of(run: Provenance, entity: str, member: str | None) -> int | None:
    table = run.evaluation.columns.tables.get(entity)
    if table is None:
        return None
    if entity == run.evaluation.ruleset.root:
        return 0
    rows = table.rows_called(member or "").nonzero()[0]
    return int(rows[0]) if rows.size else None


class Results:
    def __init__(self, setup: Setup) -> None:
        self.setup = setup
        self.tree = mapping_of(setup.design, {**setup.design.entries, GENERATED: setup.expanded})
        self.checked = setup.check()
        self.runs = {run.evaluation.ruleset.label: run for run in setup.runs}
        self.checks: dict[MemberKey, list[Check]] = {}
        for check in self.checked.checks:
            if check.status != "not-applicable":
                self.checks.setdefault((check.entity, check.member), []).append(check)
        # By ruleset label or EVERY_BOOK, and in each the worst member first.
        self.standings = {
            view: dict(sorted(self._standings(view), key=lambda pair: pair[1].severity))
            for view in (EVERY_BOOK, *self.runs)
        }

    def run(self, label: str) -> Provenance:
        if label not in self.runs:
            raise refusal(f"`{label}` is not switched on")
        return self.runs[label]

    def _standings(self, view: str) -> Iterator[tuple[MemberKey, Standing]]:
        found: dict[MemberKey, list[Standing]] = {
            key: [Standing.of(check) for check in checks if view in (EVERY_BOOK, check.ruleset)]
            for key, checks in self.checks.items()
        }
        for member in self.checked.unchecked:
            own = found.setdefault((member.entity, member.member), [])
            if view in (EVERY_BOOK, member.ruleset):
                own.append(Standing("unchecked", member.ruleset, reason=member.reason))
        for key, own in found.items():
            if own:
                worst = min(own, key=lambda standing: standing.severity)
                provisional = any(standing.provisional for standing in own)
                yield key, replace(worst, provisional=provisional)
            elif key[1] is not None:
                yield key, Standing("unchecked", view, reason="this book has no check for it")
