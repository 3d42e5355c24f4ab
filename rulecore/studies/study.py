"""A study file: a design, the inputs to vary, and what to find."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from rulecore.calculation.setup import Setup, open_design, redesigned
from rulecore.errors import Problems, RulecoreError
from rulecore.formula.numerics import Column
from rulecore.formula.types import Amount
from rulecore.ruleset.registry import Reference, looks_like_path
from rulecore.source.nodes import Node
from rulecore.source.schema import validate
from rulecore.source.yaml_reader import read_yaml
from rulecore.studies.variation import Knob, Variation

_DEFAULT_STEPS = 11


@dataclass(frozen=True)
class Axis:
    """The values of one input: a list, or a range."""

    knob: Knob
    values: Column  # on a grid
    is_range: bool

    def at(self, shares: Column) -> Column:
        """For shares from 0 up to 1."""
        if self.is_range:
            return np.interp(shares, (0, 1), self.values[[0, -1]])
        return self.values.take((shares * len(self.values)).astype(int), mode="clip")


@dataclass(frozen=True)
class Study:
    node: Node
    setup: Setup
    variation: Variation
    knobs: list[Knob]

    def number(self, key: str, default: int) -> int:
        return int(float(self.node.text_of(key, str(default))))

    def axes(self) -> list[Axis]:
        problems, axes = Problems(), []
        for knob, node in zip(self.knobs, self.node["vary"].entries.values(), strict=True):
            with problems.gathered():
                axes.append(_axis(knob, node))
        problems.raise_if_any()
        return axes


def read_study(path: Path, rulesets: list[str] | None = None) -> Study:
    node = read_yaml(path)
    validate(node, "study")
    listed: list[Reference] = [
        path.parent / name.text if looks_like_path(name.text) else name.text
        for name in node.items_of("rulesets")
    ]
    changes = [(key.text, value.text) for key, value in node.pairs_of("set")]
    setup = open_design(path.parent / node.text_of("design"), rulesets or listed, changes)
    return study_of(node, replace(setup, warnings=(*node.source.warnings, *setup.warnings)))


def study_of(node: Node, setup: Setup) -> Study:
    """`node` is valid as a study file, and `setup` is its design."""
    samples = {
        key.text: setup.value_at(key.text) or (spec.items_of("values") or [spec["from"]])[0].text
        for key, spec in node.pairs_of("vary")
    }
    try:
        if unstated := [(path, text) for path, text in samples.items() if not setup.value_at(path)]:
            setup = redesigned(setup, setup.design, tuple(unstated))
        variation = Variation(setup, samples)
        variation.evaluations()
        return Study(node, setup, variation, variation.knobs())
    except RulecoreError as error:
        first = error.problems[0]
        raise node.keys["vary"].error(first.message, first.hint) from None


def _axis(knob: Knob, node: Node) -> Axis:
    if "values" in node:
        return Axis(knob, np.array([knob.read(value) for value in node.items_of("values")]), False)
    if not isinstance(knob.field.type, Amount) or knob.field.accepts.whole:
        raise node.error(f"`{knob.path}` does not run smoothly: list its `values`")
    steps = int(float(node.text_of("steps", str(_DEFAULT_STEPS))))
    return Axis(knob, np.linspace(knob.read(node["from"]), knob.read(node["to"]), steps), True)
