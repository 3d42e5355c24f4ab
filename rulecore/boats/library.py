"""A design's figures by the hull library's names."""

from __future__ import annotations

import numpy as np

from rulecore.calculation.setup import Setup
from rulecore.design.members import collection_members
from rulecore.errors import Problems, refusal
from rulecore.formula.numerics import Column, Index, to_rows
from rulecore.ruleset.model import Definition, Ruleset
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.owners import top_owner
from rulecore.solver.provenance import Provenance
from rulecore.source.nodes import Node

LAMINATE_FIELD = {"panel": "laminate", "stiffener": "plating_laminate"}
THICKNESS_FIELD = {"panel": "thickness", "stiffener": "plating_thickness"}
MATERIAL_FIELD = {"panel": "material", "stiffener": "plating_material"}
ENTITIES = tuple(LAMINATE_FIELD)


def has_hull_library(ruleset: Ruleset) -> bool:
    """Another ruleset's own `panel` is not the one that sizing knows how to change."""
    return any(files.info.id == "hull" and files.info.is_library for files in ruleset.files)


def hull_runs(setup: Setup) -> list[Provenance]:
    if runs := [run for run in setup.runs if has_hull_library(run.evaluation.ruleset)]:
        return runs
    raise refusal(
        "none of these rulesets checks panels or stiffeners of the `hull` library",
        "to find the least value of another input, use `rulecore solve`",
    )


def library_symbol(ruleset: Ruleset, entity: str, name: str) -> Definition | None:
    """The hull library's own, even where a book hides it. An earlier version may lack it."""
    shared = (d for d in ruleset.definitions if d.name == name and d.entity == entity and d.shared)
    return next(shared, None)


def other_checks(evaluation: Evaluation) -> list[Definition]:
    """The checks of the whole craft and the like, which no trial of one member can judge."""
    ruleset = evaluation.ruleset
    return [c for c in ruleset.of_kind("check") if top_owner(ruleset, c.entity) not in ENTITIES]


def listed(design: Node, key: str) -> dict[str, Node]:
    members = collection_members(key, design[key], Problems()) if key in design else []
    return {member.id: member.fields for member in members if member.id and member.fields}


class Figures:
    """Columns in base units."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation

    def values(self, entity: str, name: str) -> Column:
        if symbol := library_symbol(self.evaluation.ruleset, entity, name):
            return self.evaluation.outcome(symbol).values
        return np.full(self.evaluation.size(entity), np.nan)

    def rows(self, entity: str, reference: str) -> Index:
        return to_rows(self.values(entity, reference))

    def ids(self, entity: str) -> list[str]:
        rows = range(self.evaluation.size(entity))
        return [self.evaluation.member(entity, row) or "" for row in rows]

    def named(self, entity: str, reference: str, target: str) -> list[str]:
        """The id of the member that each refers to; empty for none."""
        ids = [*self.ids(target), ""]
        return [ids[row] for row in self.rows(entity, reference).tolist()]

    def words(self, entity: str, name: str) -> list[str]:
        words = {code: word for word, code in self.evaluation.ruleset.choices.items()}
        return [words.get(code, "") for code in self.values(entity, name).tolist()]


def structure_value(setup: Setup, name: str) -> float | None:
    """In base units, by the first ruleset that has the hull library."""
    value = float(Figures(hull_runs(setup)[0].evaluation).values("vessel", name)[0])
    return None if np.isnan(value) else value
