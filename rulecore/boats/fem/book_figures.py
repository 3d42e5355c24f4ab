"""What the design's books ask of one member."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rulecore.boats.fem.findings import Finding
from rulecore.calculation.setup import Setup
from rulecore.errors import refusal
from rulecore.formula.units import parse_unit
from rulecore.solver.provenance import Provenance
from rulecore.solver.questions import rows_of
from rulecore.solver.results import Value
from rulecore.solver.values import values_of


@dataclass(frozen=True)
class Governing:
    """The book with the greatest design pressure on a member."""

    run: Provenance
    value: Value

    @property
    def pressure(self) -> float:
        return _in_base(self.value)

    @property
    def note(self) -> str:
        doubt = ", and rests on an unconfirmed rule" if self.value.provisional else ""
        return f"The pressure is that of {self.value.ruleset}, the greatest of the books{doubt}."

    def figures(self, names: Sequence[str]) -> Iterator[Finding]:
        for name in names:
            for value in _values(self.run, self.value.entity, self.value.member, name):
                if value.status == "ok" and isinstance(value.value, float):
                    yield Finding(
                        ruleset=value.ruleset,
                        entity=value.entity,
                        member=value.member,
                        name=name if name.startswith(("design_", "required_")) else f"rule_{name}",
                        value=value.value,
                        unit=value.unit,
                        clause=value.clause,
                        title=value.title,
                    )


def governing(setup: Setup, entity: str, member: str) -> Governing:
    found = [
        Governing(run, value)
        for run in setup.runs
        for value in _values(run, entity, member, "design_pressure")
    ]
    if usable := [each for each in found if each.value.status == "ok" and each.pressure > 0]:
        return max(usable, key=lambda each: each.pressure)
    reasons = "; ".join(f"{f.value.ruleset}: {f.value.reason}" for f in found if f.value.reason)
    raise refusal(f"no book gives `{member}` a design pressure", reasons or "name one with `-r`")


def _in_base(value: Value) -> float:
    assert isinstance(value.value, float)
    return value.value * parse_unit(value.unit).factor


def _values(run: Provenance, entity: str, member: str | None, name: str) -> Iterator[Value]:
    for definition in run.evaluation.ruleset.named(name):
        if definition.entity == entity:
            rows = rows_of(run.evaluation, entity, member).nonzero()[0]
            yield from values_of(run, definition, rows.tolist())
