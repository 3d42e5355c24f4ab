"""One ruleset's share of a report's results, and its values in a reader's words."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rulecore.formula.quantities import format_quantity
from rulecore.report.document.model import unit_text
from rulecore.ruleset.model import Definition, Ruleset
from rulecore.solver.provenance import Provenance
from rulecore.solver.results import Basis, BookVerdict, Check, CheckResult, MemberVerdict, Value
from rulecore.solver.values import values_of

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Book:
    run: Provenance
    basis: Basis
    verdict: BookVerdict
    result: CheckResult  # of all the books

    @property
    def ruleset(self) -> Ruleset:
        return self.run.evaluation.ruleset

    @property
    def name(self) -> str:
        return self.ruleset.name

    @cached_property
    def members(self) -> list[MemberVerdict]:
        """The worst first."""
        return [member for member in self.result.members if member.ruleset == self.ruleset.label]

    @cached_property
    def checks(self) -> list[Check]:
        """Those that apply, the worst first."""
        own = (check for check in self.result.checks if check.ruleset == self.ruleset.label)
        return [check for check in own if check.status != "not-applicable"]

    @property
    def checked_entities(self) -> list[str]:
        """Those that have results, in the order declared."""
        found = {member.entity for member in self.members}
        return [entity for entity in self.ruleset.entities if entity in found]

    def values(self, symbol: Definition) -> list[Value]:
        """For each member of its entity."""
        return values_of(self.run, symbol, list(range(self.run.evaluation.size(symbol.entity))))

    def title_of(self, entity: str) -> str:
        declared, found = self.ruleset.presentations[entity].title, self.ruleset.entities[entity]
        return declared or in_words(found.key or found.name).capitalize()

    @cached_property
    def headline(self) -> list[Definition]:
        """The root's values for the cover. Where none are declared, its stated options."""
        ruleset, stated = self.ruleset, self.run.evaluation.columns.stated
        declared = ruleset.presentations[ruleset.root].headline
        if not any(map(ruleset.is_own, (d for d in declared if d.kind != "common"))):
            inputs = (d for d in ruleset.own("input") if d.entity == ruleset.root)
            declared = (*(d for d in inputs if d.is_option and stated[d].given.any()), *declared)
        return [d for d in declared if not np.isnan(self.run.evaluation.outcome(d).values).any()]


def in_words(name: str) -> str:
    return name.replace("_", " ").replace("-", " ")


def quantity_text(value: float, unit: str, digits: int = 4) -> str:
    figure, _, exponent = format_quantity(value, "", digits).partition("e")
    if exponent:
        figure += f"\u00a0×\u00a010{str(int(exponent)).translate(_RAISED)}"
    return f"{figure}\u00a0{unit_text(unit)}".strip()


def answer(symbol: Definition, value: Value, digits: int = 4) -> str:
    """A value as the answer to its title: a choice with its meaning, and yes or no for a truth."""
    if isinstance(value.value, float):
        return quantity_text(value.value, value.unit, digits)
    return choice_answer(symbol, value.value) if value.value is not None else "not known"


def choice_answer(symbol: Definition, word: str | bool) -> str:
    if isinstance(word, bool) or word in ("true", "false"):
        return "yes" if word in (True, "true") else "no"
    meaning = symbol.accepts.meanings.get(word)
    return f"{word}: {meaning}" if meaning else word
