"""The figures of a ruleset that could be a tenth higher with no worked example noticing."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from rulecore.authoring.examples import Trial
from rulecore.authoring.figures import RAISED_BY, Figure, raised_figures
from rulecore.errors import Place
from rulecore.ruleset.model import Catalogued, Definition, Ruleset
from rulecore.ruleset.statement import fixed_text
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.provenance import Provenance

# What the others give, no example can expect.
_KINDS = ("input", "rule", "common", "check", "scope")


@dataclass(frozen=True)
class Survivor:
    subject: str
    figure: str
    where: str
    place: Place | None


@dataclass(frozen=True)
class Mutation:
    figures: int
    survivors: tuple[Survivor, ...]


class _Altered(Evaluation):
    def __init__(self, original: Evaluation, altered: Mapping[Definition, Definition]) -> None:
        super().__init__(original.ruleset, original.columns)
        self._altered = altered

    def _as_written(self, definition: Definition) -> Definition:
        return self._altered.get(definition, definition)


@dataclass
class _RuleMutant:
    figure: Figure
    altered: dict[Definition, Definition] = field(default_factory=dict)

    def evaluation(self, original: Evaluation) -> Evaluation | None:
        """Nothing, where the change leaves every value as it was."""
        computed = [definition for definition in self.altered if definition in original.outcomes]
        alone = _Altered(original, self.altered)
        for definition in computed:
            alone.outcomes = dict(original.outcomes)
            del alone.outcomes[definition]
            if not _are_alike(original, alone, definition):
                return original.resumed(_Altered(original, self.altered), *self.altered)
        return None

    @property
    def survivor(self) -> Survivor:
        first = next(iter(self.altered))
        subject = f"{first.entity}.{first.family or first.name}"
        return Survivor(subject, self.figure.text, self.figure.where, first.place)


@dataclass
class _CatalogueMutant:
    member: str
    input: Definition
    listed: Catalogued

    def evaluation(self, original: Evaluation) -> Evaluation | None:
        stated = original.columns.stated[self.input]
        rows = np.zeros(len(stated.values), bool)
        rows[[r for r, cited in stated.catalogued.items() if cited is self.listed.citation]] = True
        if not rows.any():
            return None
        return original.with_stated(self.input, stated.values * RAISED_BY, rows)

    @property
    def survivor(self) -> Survivor:
        text = fixed_text(self.input, self.listed.value)
        return Survivor(self.input.label, text, f"in the catalogue's {self.member}", None)


def mutate(ruleset: Ruleset, trials: Iterable[Trial]) -> Mutation:
    """Of an amendment, only the figures that it writes itself."""
    mutants: list[_RuleMutant | _CatalogueMutant] = [*_in_rules(ruleset), *_in_catalogue(ruleset)]
    # The example that noticed the last figure is the likeliest to notice its neighbour.
    order = [trial for trial in trials if trial.run]
    survivors = []
    for mutant in mutants:
        for position, trial in enumerate(order):
            assert trial.run
            if (changed := mutant.evaluation(trial.run.evaluation)) and _notices(trial, changed):
                order.insert(0, order.pop(position))
                break
        else:
            survivors.append(mutant.survivor)
    return Mutation(len(mutants), tuple(survivors))


def _in_rules(ruleset: Ruleset) -> Sequence[_RuleMutant]:
    mutants: dict[Hashable, _RuleMutant] = {}
    for definition in ruleset.definitions:
        if definition.kind in _KINDS and definition.origins[0] == ruleset.label:
            for figure, raised in raised_figures(definition):
                mutant = mutants.setdefault(figure.identity, _RuleMutant(figure))
                mutant.altered.setdefault(definition, raised)
    return list(mutants.values())


def _in_catalogue(ruleset: Ruleset) -> Iterator[_CatalogueMutant]:
    for rows in ruleset.catalogue.values():
        for member, row in rows.items():
            for column, listed in row.items():
                is_figure = isinstance(listed.value, float) and listed.value
                if is_figure and listed.written_in == ruleset.label:
                    yield _CatalogueMutant(member, column, listed)


def _are_alike(first: Evaluation, second: Evaluation, definition: Definition) -> bool:
    a, b = first.outcome(definition), second.outcome(definition)
    return (
        np.array_equal(a.values, b.values, equal_nan=True)
        and np.array_equal(a.excluded, b.excluded)
        and [fault.kind for fault, _ in a.journal.faults] == [f.kind for f, _ in b.journal.faults]
    )


def _notices(trial: Trial, changed: Evaluation) -> bool:
    assert trial.run
    original = trial.run.evaluation
    expectations = [expectation for expectation in trial.figures if expectation.agrees]
    if any(expectation.is_missed_in(changed) for expectation in expectations):
        return True
    if all(_are_alike(original, changed, entry) for entry in original.ruleset.of_kind("scope")):
        expectations = [
            e
            for e in expectations
            if not e.band and not _are_alike(original, changed, e.definition)
        ]
    if not expectations:
        return False
    run = Provenance(changed)
    return not all(expectation.agrees_in(run) for expectation in expectations)
