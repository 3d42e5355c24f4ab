"""The conditions that any sensible design meets, tested before anything is computed from it."""

from __future__ import annotations

import numpy as np

from rulecore.errors import Problem, Problems
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.judge import Judge


def check_validity(evaluation: Evaluation, problems: Problems, warnings: Problems) -> None:
    """A condition that lacks an input is passed over; whatever needs that input reports it."""
    judge = Judge(evaluation)
    for condition in evaluation.ruleset.of_kind("validity"):
        table = evaluation.columns.tables[condition.entity]
        fields = [
            d for d in condition.require.needs if d.is_stated and d.entity == condition.entity
        ]
        for row in np.flatnonzero(judge.check(condition).fails).tolist():
            subject = " ".join(filter(None, [condition.entity, table.id(row)]))
            place = table.place(row, fields[0].name if fields else "")
            found = warnings if condition.is_warning else problems
            found.add(Problem(f"{subject}: {condition.message}", place))
