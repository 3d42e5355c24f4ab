"""Figures of a design, as a ruleset works them out. One that is lacking is an error."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from rulecore.calculation.setup import Setup, set_up
from rulecore.errors import refusal
from rulecore.ruleset.files import RulesetFiles
from rulecore.solver.provenance import Provenance
from rulecore.solver.values import fault_text
from rulecore.source.nodes import Node

RULESET = "direct-calculation"


def ruleset_files(setup: Setup) -> list[RulesetFiles]:
    return [run.evaluation.ruleset.files[-1] for run in setup.runs]


def files_of(setup: Setup, identifier: str) -> RulesetFiles:
    """A ruleset, or the amendment of it that the design is run under."""
    for run in setup.runs:
        ruleset = run.evaluation.ruleset
        if any(files.info.id == identifier for files in ruleset.files):
            return ruleset.files[-1]
    return setup.registry.by_id(identifier)


def reopened(setup: Setup, design: Node, rulesets: Sequence[RulesetFiles]) -> Setup:
    listed = [*setup.vocabulary.listed, *ruleset_files(setup)]
    hull = setup.from_hull.source if setup.from_hull else None
    return set_up(design, None, setup.registry, rulesets, listed=listed.copy, hull=hull)


def figures_under(setup: Setup, identifier: str = RULESET) -> Figures:
    """Those of the vessel."""
    (run,) = reopened(setup, setup.design, [files_of(setup, identifier)]).runs
    return Figures(run, "vessel", 0)


class Figures:
    """Those of one member, in SI units."""

    def __init__(self, run: Provenance, entity: str, row: int) -> None:
        self.run, self.entity, self.row = run, entity, row
        self._evaluation, self._ruleset = run.evaluation, run.evaluation.ruleset

    @property
    def id(self) -> str:
        return self._evaluation.member(self.entity, self.row) or self.entity

    def get(self, name: str) -> float | None:
        definition = self._ruleset.symbols[self.entity, name]
        value = float(self._evaluation.outcome(definition).values[self.row])
        return None if math.isnan(value) else value

    def __getitem__(self, name: str) -> float:
        if (value := self.get(name)) is None:
            fault = self.run.fault(self._ruleset.symbols[self.entity, name], self.row)
            raise refusal(
                f"the model needs `{name}` of {self.entity} `{self.id}`",
                fault_text(fault) if fault else "",
            )
        return value

    def says(self, name: str, word: str) -> bool:
        return self[name] == self._ruleset.choices[word]

    def to(self, name: str, entity: str) -> Figures:
        """The member that a field refers to."""
        return Figures(self.run, entity, int(self[name]))

    def every(self, entity: str) -> list[Figures]:
        return [Figures(self.run, entity, row) for row in range(self._evaluation.size(entity))]

    def items(self, entity: str) -> list[Figures]:
        owners = self._evaluation.outcome(self._ruleset.link(entity, self.entity)).values
        rows = np.flatnonzero(owners == self.row).tolist()
        return [Figures(self.run, entity, row) for row in rows]
