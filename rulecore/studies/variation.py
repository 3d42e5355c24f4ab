"""A design with some of its inputs left open, under all the rulesets of a run."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from rulecore.calculation.from_hull import with_hull
from rulecore.calculation.generation import Made, with_generated
from rulecore.calculation.setup import Setup, redesigned, refuse_partial_wildcards
from rulecore.design.binding import bind
from rulecore.design.changes import change_node
from rulecore.errors import Problems, RulecoreError, refusal
from rulecore.formula.numerics import Column, Index
from rulecore.formula.tape import Tape, recordable
from rulecore.formula.types import Amount, Reference
from rulecore.ruleset.model import Definition, Plain, Ruleset
from rulecore.ruleset.values import read_value
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.judge import Judge
from rulecore.solver.variants import VariantEvaluation, Varied
from rulecore.source.nodes import Node
from rulecore.studies.reshaping import is_reshaping, placing_field


@dataclass(frozen=True)
class Knob:
    """One open input. Its values are in base units; a choice is its position in `words`."""

    path: str
    field: Definition
    words: tuple[Plain, ...] = ()

    def text(self, value: float, digits: int = 15) -> str:
        """The value as a design would state it."""
        if not isinstance(self.field.type, Amount):
            return str(self.words[int(value)]).replace("True", "true").replace("False", "false")
        unit = self.field.unit
        return f"{unit.from_base(value):.{digits}g} {unit.text}".strip()

    def read(self, node: Node) -> float:
        value = read_value(self.field, node)
        return value if isinstance(value, float) else float(self.words.index(value))


class Variation:
    """`samples` gives each path a value that it may take; the design is bound with those.

    The tape holds only while the `reshaping` paths keep their samples: see `rebuilt`.
    """

    def __init__(self, setup: Setup, samples: Mapping[str, str]) -> None:
        self.setup = setup  # it has the same members as `design`
        self._rulesets = [run.evaluation.ruleset for run in setup.runs]
        self._markers = {path: change_node(path, text) for path, text in samples.items()}
        self.reshaping: list[str] = []
        if setup.from_hull:
            # A stiffener between two platings that read alike is one member, which could follow
            # only one of them. With blanks after it, a sample reads like no other value.
            self._markers = {
                path: replace(marker, text=marker.text + " " * number)
                for number, (path, marker) in enumerate(self._markers.items(), 1)
            }
        self.marked = design = setup.design_with(self._markers)  # before members are generated
        if setup.from_hull:
            self.setup = redesigned(setup, design)
            self.design, self._made = self.setup.expanded, self.setup.made
            built = self.setup.from_hull
            assert built
            self.reshaping = [p for p, m in self._markers.items() if is_reshaping(p, m, built)]
        else:
            self.design, self._made = with_generated(design, self._rulesets, setup.vocabulary)
        refuse_partial_wildcards(samples, design, self.design, self._rulesets)
        self.tape = Tape()
        self._inputs = {marker: self.tape.input(0.0) for marker in self._markers.values()}
        self._fields: dict[Node, Definition] = {}

    def evaluations(self, design: Node | None = None) -> list[Evaluation]:
        """Each ruleset's evaluation of the design, or of one made from its nodes."""
        return [self._evaluation(ruleset, design or self.design) for ruleset in self._rulesets]

    def judges(self) -> list[Judge]:
        return [Judge(evaluation) for evaluation in self.evaluations()]

    def knobs(self) -> list[Knob]:
        """Known once the design has been bound, by `evaluations`."""
        knobs = []
        for path, marker in self._markers.items():
            field = self._fields.get(marker)
            if not field and path in self.reshaping:
                field = placing_field(path, marker)
            if not field or isinstance(field.type, Reference):
                raise refusal(
                    f"`{path}` is not a number or a choice that these rulesets read",
                    "ply counts and sections are chosen by `rulecore size`",
                )
            knobs.append(Knob(path, field, _words(field)))
        return knobs

    def _evaluation(self, ruleset: Ruleset, design: Node) -> Evaluation:
        columns = bind(design, ruleset, self.setup.vocabulary, Problems())
        varied: dict[Definition, list[Varied]] = {}
        for field, stated in columns.stated.items():
            by_source: dict[Node | Made, dict[int, int]] = {}
            for row, node in stated.nodes.items():
                if node in self._inputs:
                    self._fields.setdefault(node, field)
                    by_source.setdefault(node, {})[row] = 0
                elif made := self._made.get(node):
                    by_source.setdefault(Made(made.entity, made.generator, made.field, 0), {})[
                        row
                    ] = made.row
            for key, mapping in by_source.items() if not isinstance(field.type, Reference) else ():
                rows = np.full(len(stated.values), -1)
                rows[list(mapping)] = list(mapping.values())
                source = (
                    key.rule(ruleset) if isinstance(key, Made) else self._coded(ruleset, field, key)
                )
                if source is None:
                    raise refusal(f"{ruleset.label} cannot follow the members that vary")
                varied.setdefault(field, []).append(Varied(source, rows))
        return VariantEvaluation(ruleset, columns, varied)

    def _coded(self, ruleset: Ruleset, field: Definition, marker: Node) -> Column:
        """Each ruleset has codes of its own for the words of a choice."""
        if isinstance(field.type, Amount):
            return self._inputs[marker]
        words = _words(self._fields[marker])
        codes = [ruleset.choices.get(w, np.nan) if isinstance(w, str) else float(w) for w in words]
        return _looked_up(np.array(codes), self._inputs[marker])


def rebuilt(
    setup: Setup, knobs: Sequence[Knob], inputs: Sequence[Column], reshaping: Sequence[str]
) -> Iterator[tuple[Index, Variation | None]]:
    """The variants that share a geometry, with a variation built for them; none if refused."""
    columns = {knob.path: column for knob, column in zip(knobs, inputs, strict=True)}
    pending = np.arange(len(inputs[0]))
    while pending.size:
        first = pending[0]
        samples = {knob.path: knob.text(columns[knob.path][first]) for knob in knobs}
        placing = {path: samples[path] for path in reshaping}
        try:
            variation = Variation(setup, samples) if _fits(setup, placing) else None
            shared = variation.reshaping if variation else reshaping
        except RulecoreError:
            variation, shared = None, list(samples)
        is_alike = np.ones(pending.size, bool)
        for path in shared:
            is_alike &= columns[path][pending] == columns[path][first]
        yield pending[is_alike], variation
        pending = pending[~is_alike]


def _fits(setup: Setup, placing: Mapping[str, str]) -> bool:
    assert setup.from_hull
    rulesets = [run.evaluation.ruleset for run in setup.runs]
    try:
        design = setup.design_with({p: change_node(p, text) for p, text in placing.items()})
        with_hull(design, setup.from_hull.source, rulesets, Problems())
    except RulecoreError:
        return False
    return True


def _words(field: Definition) -> tuple[Plain, ...]:
    return () if isinstance(field.type, Amount) else getattr(field.type, "options", (False, True))


@recordable
def _looked_up(table: Column, positions: Column) -> Column:
    return table[positions.astype(np.intp)]
