"""The rules and branches of a ruleset that no figure of some worked examples reaches."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from rulecore.authoring.examples import Trial
from rulecore.ruleset.branches import branches_of
from rulecore.ruleset.model import Definition, Ruleset


@dataclass(frozen=True)
class Unreached:
    definition: Definition
    branches: tuple[str, ...]  # empty when the whole rule is unreached


def unreached(ruleset: Ruleset, trials: Iterable[Trial]) -> list[Unreached]:
    # Every branch has a citation object of its own, and the journal keeps that very object.
    reached: set[int] = set()
    for trial in trials:
        if trial.run:
            evaluation = trial.run.evaluation
            wanted = {
                f.definition: np.zeros(evaluation.size(f.definition.entity), bool)
                for f in trial.figures
            }
            for figure in trial.figures:
                wanted[figure.definition][figure.row] |= figure.agrees
            for definition, used in trial.run.used(wanted.items()).items():
                cited = evaluation.outcome(definition).journal.citations
                reached |= {id(citation) for citation, rows in cited if used[rows].any()}
    gaps = []
    for definition in ruleset.own("input") + ruleset.own("rule") + ruleset.own("check"):
        every = branches_of(definition.method)
        claims = [b for b in every if b.gives_value and b.method.citation.evidence]
        missed = [branch.label for branch in claims if id(branch.method.citation) not in reached]
        if missed:
            gaps.append(Unreached(definition, () if len(missed) == len(claims) else tuple(missed)))
    return gaps
