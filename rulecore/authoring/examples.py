"""Runs the worked examples that stand beside a ruleset."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from rulecore.calculation.setup import Setup, set_up
from rulecore.errors import Place, Problem, RulecoreError
from rulecore.formula.quantities import format_quantity, parse_quantity
from rulecore.formula.types import Amount
from rulecore.ruleset.files import RulesetFiles
from rulecore.ruleset.model import Definition
from rulecore.ruleset.registry import Registry
from rulecore.ruleset.values import read_amount
from rulecore.solver.checks import checks_of
from rulecore.solver.provenance import Provenance
from rulecore.solver.questions import single_value
from rulecore.solver.values import value_text, values_of
from rulecore.source.nodes import Node

_DIGITS = re.compile(r"[-+]?[0-9]*(?:\.([0-9]*))?(?:[eE]([-+]?[0-9]+))?(?=\s|$|%)")
_ROUNDING_SLACK = 1 + 1e-9


@dataclass(frozen=True)
class Example:
    files: RulesetFiles
    name: str
    node: Node

    @property
    def is_published(self) -> bool:
        return self.node.text_of("origin") == "published"


@dataclass(frozen=True)
class Figure:
    """One expectation of an example, and what came out."""

    definition: Definition
    row: int
    subject: str
    expected: str
    found: str
    agrees: bool
    place: Place


@dataclass(frozen=True)
class Trial:
    """One run of an example. `problems` says why it could not be run at all."""

    example: Example
    run: Provenance | None = None
    figures: tuple[Figure, ...] = ()
    problems: tuple[Problem, ...] = ()

    @property
    def failures(self) -> list[Problem]:
        misses = (figure for figure in self.figures if not figure.agrees)
        return [
            *self.problems,
            *(
                Problem(f"{f.subject}: expected {f.expected}, found {f.found}", f.place)
                for f in misses
            ),
        ]


def examples_of(files: RulesetFiles) -> list[Example]:
    examples: dict[str, Example] = {}
    for document in files.example_documents():
        for key, node in document.pairs_of("examples"):
            if key.text in examples:
                raise key.error(f"there is already an example called `{key.text}`")
            examples[key.text] = Example(files, key.text, node)
    return list(examples.values())


def run_example(example: Example, registry: Registry) -> Trial:
    try:
        setup = _set_up(example, registry)
        (run,) = setup.runs
        return Trial(example, run, tuple(_figures(run, example.node)))
    except RulecoreError as error:
        return Trial(example, problems=error.problems)


def _set_up(example: Example, registry: Registry) -> Setup:
    design = example.node["design"]
    one = replace(design, kind="scalar", text="1")
    design = replace(
        design,
        entries={"format": one, **design.entries},
        keys={"format": replace(one, text="format"), **design.keys},
    )
    # With no folder, a stranger's example cannot name a file.
    return set_up(design, None, registry, [example.files])


def _figures(run: Provenance, example: Node) -> Iterator[Figure]:
    for member, expectations in example.pairs_of("expect"):
        for name, node in expectations.pairs():
            try:
                _, definition, row = single_value([run], name.text, member.text)
            except RulecoreError as error:
                raise name.error(error.problems[0].message, error.problems[0].hint) from None
            expected = node.get("value") or node
            tolerance = node.get("tolerance") or example.get("tolerance")
            found, agrees = _compared(run, definition, row, expected, tolerance)
            subject = f"{name.text} of {member.text}"
            yield Figure(definition, row, subject, expected.text, found, agrees, expected.place())


def _compared(
    run: Provenance, definition: Definition, row: int, expected: Node, tolerance: Node | None
) -> tuple[str, bool]:
    if definition.kind == "check":
        status = next(checks_of(run, definition, [row])).status
        return status, status == expected.text
    (value,) = values_of(run, definition, [row])
    if value.value is None or expected.text == value.status:
        return f"{value.status} ({value.reason})", expected.text == value.status
    if not isinstance(definition.type, Amount):
        found = value_text(value.value, "")
        return found, found == expected.text

    wanted = read_amount(definition.name, definition.type, definition.unit, expected)
    unit = parse_quantity(expected.text).unit
    if not tolerance:
        allowed = unit.to_base(_half_last_digit(expected))
    elif tolerance.text.endswith("%"):
        with tolerance.reading():
            allowed = abs(wanted) * parse_quantity(tolerance.text).base
    else:
        allowed = read_amount("tolerance", definition.type, definition.unit, tolerance)
    computed = float(run.evaluation.column(definition)[row])
    agrees = abs(computed - wanted) <= allowed * _ROUNDING_SLACK
    return format_quantity(unit.from_base(computed), unit.text, digits=8), agrees


def _half_last_digit(expected: Node) -> float:
    digits = _DIGITS.match(expected.text)
    if not digits:
        raise expected.error("write this figure as a plain decimal, or give it a `tolerance`")
    return 0.5 * 10.0 ** (int(digits[2] or 0) - len(digits[1] or ""))
