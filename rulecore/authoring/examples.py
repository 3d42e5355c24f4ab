"""Runs the worked examples that stand beside a ruleset."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import get_args

from rulecore.calculation.setup import Setup, set_up
from rulecore.errors import Place, Problem, RulecoreError
from rulecore.formula.quantities import format_quantity, parse_quantity
from rulecore.formula.types import Amount
from rulecore.ruleset.files import RulesetFiles
from rulecore.ruleset.model import Definition, Ruleset
from rulecore.ruleset.registry import Registry
from rulecore.ruleset.values import read_amount
from rulecore.solver.checks import checks_of
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.provenance import Provenance
from rulecore.solver.questions import single_value
from rulecore.solver.results import ValueStatus
from rulecore.solver.values import value_text, values_of
from rulecore.source.nodes import Node

_DIGITS = re.compile(r"[-+]?[0-9]*(?:\.([0-9]*))?(?:[eE]([-+]?[0-9]+))?(?=\s|$|%)")
_ROUNDING_SLACK = 1 + 1e-9


@dataclass(frozen=True)
class Example:
    files: RulesetFiles
    name: str
    node: Node
    is_inherited: bool = False  # it stands with the ruleset that `files` extends

    @property
    def is_published(self) -> bool:
        return self.node.text_of("origin") == "published"


@dataclass(frozen=True)
class Expectation:
    """One figure or status that an example expects, and what came out."""

    definition: Definition
    row: int
    subject: str
    expected: str
    found: str
    agrees: bool
    place: Place
    band: tuple[float, float] | None = (
        None  # of a number: what is wanted, and how far off it may be
    )

    def is_missed_in(self, evaluation: Evaluation) -> bool:
        """Whether a number comes out wrong, or not at all."""
        if not self.band:
            return False
        return not _is_within(evaluation.outcome(self.definition).values[self.row], self.band)

    def agrees_in(self, run: Provenance) -> bool:
        if self.band:
            return not self.is_missed_in(run.evaluation)
        return self.expected in _words(run, self.definition, self.row)


@dataclass(frozen=True)
class Trial:
    """One run of an example. `problems` says why it could not be run at all."""

    example: Example
    run: Provenance | None = None
    figures: tuple[Expectation, ...] = ()
    problems: tuple[Problem, ...] = ()

    @property
    def failures(self) -> list[Problem]:
        """An amendment may change what the examples of its book give, so those never fail."""
        return [] if self.example.is_inherited else self.misses

    @property
    def status(self) -> str:
        if self.failures:
            return "fail"
        return "differs" if self.misses else "pass"

    @property
    def misses(self) -> list[Problem]:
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


def inherited_examples(ruleset: Ruleset) -> list[Example]:
    """Those of the rulesets that an amendment extends, to be run under the amendment."""
    *others, own = ruleset.files
    return [
        replace(example, files=own, is_inherited=True)
        for files in others
        if files.info.id in ruleset.ids
        for example in examples_of(files)
    ]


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


def _figures(run: Provenance, example: Node) -> Iterator[Expectation]:
    for member, expectations in example.pairs_of("expect"):
        for name, node in expectations.pairs():
            try:
                _, definition, row = single_value([run], name.text, member.text)
            except RulecoreError as error:
                raise name.error(error.problems[0].message, error.problems[0].hint) from None
            expected = node.get("value") or node
            tolerance = node.get("tolerance") or example.get("tolerance")
            found, agrees, band = _compared(run, definition, row, expected, tolerance)
            subject, place = f"{name.text} of {member.text}", expected.place()
            yield Expectation(definition, row, subject, expected.text, found, agrees, place, band)


def _words(run: Provenance, definition: Definition, row: int) -> list[str]:
    """What an example may expect besides a number. The first says best what was found."""
    if definition.kind == "check":
        return [next(checks_of(run, definition, [row])).status]
    (value,) = values_of(run, definition, [row])
    with_reason = f"{value.status} ({value.reason})"
    if value.value is None:
        return [with_reason, value.status]
    return [value_text(value.value, ""), value.status]


def _is_within(value: float, band: tuple[float, float]) -> bool:
    wanted, allowed = band
    return abs(value - wanted) <= allowed * _ROUNDING_SLACK


def _compared(
    run: Provenance, definition: Definition, row: int, expected: Node, tolerance: Node | None
) -> tuple[str, bool, tuple[float, float] | None]:
    computed = float(run.evaluation.outcome(definition).values[row])
    is_number = isinstance(definition.type, Amount) and not math.isnan(computed)
    if not is_number or expected.text in get_args(ValueStatus):
        words = _words(run, definition, row)
        return words[0], expected.text in words, None

    wanted = read_amount(definition.name, definition.type, definition.unit, expected)
    unit = parse_quantity(expected.text).unit
    if not tolerance:
        allowed = unit.to_base(_half_last_digit(expected))
    elif tolerance.text.endswith("%"):
        with tolerance.reading():
            allowed = abs(wanted) * parse_quantity(tolerance.text).base
    else:
        allowed = read_amount("tolerance", definition.type, definition.unit, tolerance)
    found = format_quantity(unit.from_base(computed), unit.text, digits=8)
    return found, _is_within(computed, (wanted, allowed)), (wanted, allowed)


def _half_last_digit(expected: Node) -> float:
    digits = _DIGITS.match(expected.text)
    if not digits:
        raise expected.error("write this figure as a plain decimal, or give it a `tolerance`")
    return 0.5 * 10.0 ** (int(digits[2] or 0) - len(digits[1] or ""))
