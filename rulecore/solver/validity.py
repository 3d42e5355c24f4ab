"""The conditions that any sensible design meets, tested before anything is computed from it."""

from __future__ import annotations

import re

import numpy as np

from rulecore.errors import Place, Problem, Problems, listing
from rulecore.ruleset.model import Definition
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.judge import Judge
from rulecore.solver.values import decoded, value_text
from rulecore.words import in_runs

_MEMBERS_NAMED = 12


class Caveat(Problem):
    """A warning that limits what the verdict says, and so stands beside it."""


def check_validity(evaluation: Evaluation, problems: Problems, warnings: Problems) -> None:
    """A condition that lacks an input is passed over; whatever needs that input reports it."""
    judge = Judge(evaluation)
    for condition in evaluation.ruleset.of_kind("validity"):
        table = evaluation.columns.tables[condition.entity]
        needs = (*condition.require.needs, *condition.needs)
        fields = [d.design_name for d in needs if d.is_stated and d.entity == condition.entity]
        # The items that a `count` repeats are one line to their writer.
        members: dict[tuple[Place, str, str], list[str]] = {}
        for row in np.flatnonzero(judge.check(condition).fails).tolist():
            member = table.id(row) or ""
            owner = member.rpartition("/")[0] or member
            place = table.place(row, *fields)
            # So are the members that one line of a file generates.
            if not table.place(row).line:
                owner = ""
            finding = place, _message(evaluation, condition, row), owner
            members.setdefault(finding, []).append(member)
        for (place, message, _), ids in members.items():
            subject = f"{condition.entity} {listing(in_runs(ids), _MEMBERS_NAMED)}".strip()
            kind = Caveat if condition.is_caveat else Problem
            (warnings if condition.is_warning else problems).add(
                kind(f"{subject}: {message}", place)
            )


def _message(evaluation: Evaluation, condition: Definition, row: int) -> str:
    """With its value for each `{name}` of the member's own that the condition reads."""
    own = {d.name: d for d in condition.needs if d.entity == condition.entity}

    def value(found: re.Match[str]) -> str:
        if not (symbol := own.get(found[1])):
            return found[0]
        unit, raw = evaluation.shown(symbol.unit), evaluation.outcome(symbol).values[row]
        return value_text(decoded(evaluation, symbol.type, unit, raw), unit.text, 3)

    return re.sub(r"\{(\w+)\}", value, condition.message)
