"""The results that every view presents. They are plain, immutable data."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, is_dataclass
from typing import TYPE_CHECKING, Any, Literal

from rulecore.errors import refusal
from rulecore.formula.tree import Expr
from rulecore.formula.units import parse_unit
from rulecore.ruleset.model import Definition, EntryName, Evidence, Formula, Grounds, RulesetInfo

if TYPE_CHECKING:
    import pint

CheckStatus = Literal["pass", "fail", "not-applicable", "out-of-scope", "missing-input", "error"]
ValueStatus = Literal["ok", "not-applicable", "out-of-scope", "missing-input", "error"]
MemberStatus = Literal["pass", "fail", "unchecked", "out-of-scope", "missing-input", "error"]
Verdict = Literal["pass", "fail", "incomplete"]
Origin = Literal["computed", "given", "default", "catalogue", "overridden", "absent"]


@dataclass(frozen=True, kw_only=True)
class Value:
    """One symbol of one member. `value` is unrounded, in `unit`; `member` is None for the root."""

    ruleset: str
    entity: str
    member: str | None
    name: str
    value: float | bool | str | None
    unit: str
    clause: str
    title: str
    status: ValueStatus
    origin: Origin
    evidence: Evidence | None
    provisional: bool
    reason: str  # why it is absent or out of scope, or why it was overridden
    case: str = ""  # the case that it is worked for, or that governs it

    @property
    def quantity(self) -> pint.Quantity[float]:
        if not isinstance(self.value, float):
            subject = f"`{self.name}` of {self.member or self.entity}"
            raise refusal(f"{subject} is no number: {self.reason or self.value}")
        return parse_unit(self.unit).quantity(self.value)


@dataclass(frozen=True, kw_only=True)
class Check:
    """One check of one member. `demand` and `capacity` are in `unit`."""

    ruleset: str
    entity: str
    member: str | None
    name: str
    clause: str
    status: CheckStatus
    utilisation: float | None
    provisional: bool
    title: str
    demand: float | None
    capacity: float | None
    unit: str
    evidence: Evidence | None
    reason: str
    case: str = ""  # the case that it is made for, or that governs it

    @property
    def is_decided(self) -> bool:
        return self.status in ("pass", "fail")


@dataclass(frozen=True, kw_only=True)
class MemberVerdict:
    """One member under one ruleset. A check on an item that it owns counts as its own."""

    ruleset: str
    entity: str
    member: str | None
    status: MemberStatus
    provisional: bool
    check: str  # its worst; empty where the want of a check is worse
    case: str
    utilisation: float | None
    reason: str  # why something about it is undecided
    _checks: tuple[Check, ...] = field(repr=False, compare=False)
    _row: int = field(repr=False, compare=False)

    @property
    def checks(self) -> tuple[Check, ...]:
        """The checks that apply to the member, worst first."""
        return self._checks

    @property
    def worst(self) -> Check | None:
        return self._checks[0] if self.check else None

    @property
    def is_decided(self) -> bool:
        return self.status in ("pass", "fail")


@dataclass(frozen=True, kw_only=True)
class BookVerdict:
    """The verdict that one ruleset of a run would give alone."""

    ruleset: str
    verdict: Verdict
    provisional: bool


@dataclass(frozen=True, kw_only=True)
class Unchecked:
    """A member that no check of a ruleset covers."""

    ruleset: str
    entity: str
    member: str | None
    reason: str


@dataclass(frozen=True, kw_only=True)
class MissingInput:
    ruleset: str
    entity: str
    name: str
    title: str
    unit: str
    expected: str
    option_of: str  # the key under `options`; empty for an ordinary field
    members: tuple[str, ...]
    clauses: tuple[str, ...]  # the clauses that want it


@dataclass(frozen=True, kw_only=True)
class NeededBlank:
    """A rule that the ruleset leaves blank, and that a result needs."""

    ruleset: str
    entity: str
    name: str
    title: str
    unit: str
    clause: str
    wanted: str  # what to look up in the book
    members: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class Assumption:
    """A default, an override or an unconfirmed rule that a result really rests on."""

    kind: Literal["default", "override", "unconfirmed"]
    ruleset: str
    entity: str
    name: str
    title: str
    clause: str
    members: tuple[str, ...]
    value: str  # empty when it differs between members
    reason: str
    is_option: bool
    grounds: Grounds = ""  # `stand-in`, where an unconfirmed rule is not the book's at all


@dataclass(frozen=True, kw_only=True)
class Confirmation:
    """A rule that a result rests on, and that someone has compared with a source."""

    ruleset: str
    entity: str
    name: str
    title: str
    clause: str
    how: Grounds  # confirmed, corrected, or of a stand-in, accepted
    by: str
    source: str


@dataclass(frozen=True, kw_only=True)
class Doubt:
    """An unconfirmed rule, and how wrong it would have to be to change its book's verdict."""

    ruleset: str
    entity: str
    name: str
    title: str
    clause: str
    is_stand_in: bool
    is_check: bool  # the factor is then on its demand
    is_weighed: bool  # no factor measures a condition or a choice
    factor: float | None  # none, where nothing from a half to twice its value changes the verdict
    other_verdict: Verdict | None
    _entry: EntryName = field(repr=False, compare=False)


@dataclass(frozen=True, kw_only=True)
class Effect:
    """How a member fares with a default, and how it would with another value in its place."""

    entity: str
    member: str | None
    instead: str  # the other value
    status: Literal["pass", "fail"]
    utilisation: float | None
    other_status: Literal["pass", "fail"]
    other_utilisation: float | None


@dataclass(frozen=True, kw_only=True)
class DecidingDefault:
    """A value that the design leaves out, and on which a member's verdict turns."""

    ruleset: str
    entity: str
    name: str
    title: str
    value: str
    members: tuple[str, ...]  # those that take it
    option_of: str  # the key under `options`; empty for an ordinary field
    effects: tuple[Effect, ...]  # the gravest first


@dataclass(frozen=True, kw_only=True)
class Basis:
    """What the results under one ruleset rest on, and what they leave out."""

    ruleset: RulesetInfo
    notices: tuple[str, ...]
    not_covered: tuple[str, ...]
    left_to_others: tuple[str, ...] = ()  # collections that only other rulesets of the run check
    out_of_scope: tuple[str, ...]
    missing: tuple[MissingInput, ...]
    assumptions: tuple[Assumption, ...]
    blanks: tuple[NeededBlank, ...] = ()
    confirmations: tuple[Confirmation, ...] = ()


@dataclass(frozen=True, kw_only=True)
class CheckResult:
    """Every check of every member, worst first."""

    design: str
    verdict: Verdict
    provisional: bool
    checks: tuple[Check, ...]
    unchecked: tuple[Unchecked, ...]
    rulesets: tuple[Basis, ...]
    warnings: tuple[str, ...] = ()  # about the design's input
    members: tuple[MemberVerdict, ...] = ()  # worst first
    verdicts: tuple[BookVerdict, ...] = ()  # in the order of `rulesets`
    caveats: tuple[str, ...] = ()  # what the verdict does not reach, such as an outboard's load
    deciding_defaults: tuple[DecidingDefault, ...] = ()
    unread: tuple[str, ...] = ()  # fields that no rule read, and that need no warning
    doubts: tuple[Doubt, ...] = ()  # book by book, those that matter most first


@dataclass(frozen=True, kw_only=True)
class EvalResult:
    design: str
    values: tuple[Value, ...]
    rulesets: tuple[Basis, ...]

    @property
    def complete(self) -> bool:
        statuses = {value.status for value in self.values}
        return "ok" in statuses and statuses <= {"ok", "not-applicable"}


@dataclass(frozen=True, kw_only=True)
class Working:
    """One line of a derivation: a condition, table row, formula, interpolation or bound."""

    role: str
    formula: str = ""
    numbers: str = ""  # the formula with its values put in
    latex: str = ""
    result: str = ""
    remark: str = ""
    holds: bool | None = None  # the case was taken, or the bound governs
    depth: int = 0  # above 0 inside a bound
    terms: tuple[tuple[str, str, str], ...] = ()  # of its sums: member, numbers, result
    is_at_point: bool = False  # it gives the value at one point of an interpolation
    case: str = ""  # the one that governs its `max` or `min` over an index
    # For typesetting: each formula, and its tree with the values put in.
    _trees: tuple[tuple[Formula, Expr], ...] = field(default=(), repr=False, compare=False)
    # Where it runs over a list only to pick the greatest or least: their names in that list.
    _picked: frozenset[str] | None = field(default=None, repr=False, compare=False)


@dataclass(frozen=True, kw_only=True)
class Step:
    """How one value came about. `uses` holds positions in the derivation's steps."""

    result: Value
    working: tuple[Working, ...]
    uses: tuple[int, ...]
    is_input: bool
    rule_evidence: Evidence | None  # of this step alone; the result's is the weakest behind it
    source: str
    note: str
    written_in: tuple[str, ...]  # the ruleset that wrote it, then those that it replaced
    _definition: Definition = field(repr=False, compare=False)
    measured: str = ""  # how an input that no one typed was found
    grounds: Grounds = ""  # what lies behind `rule_evidence`

    @property
    def evidence_word(self) -> str:
        return self.grounds or self.rule_evidence or ""

    @property
    def origin_text(self) -> str:
        return f"measured: {self.measured}" if self.measured else self.result.origin


@dataclass(frozen=True, kw_only=True)
class Derivation:
    """A value and all that it rests on. The first step is the value asked for."""

    steps: tuple[Step, ...]
    check: Check | None  # when what was asked for is a check
    basis: Basis

    @property
    def result(self) -> Value:
        return self.steps[0].result


def as_data(result: object) -> Any:
    """A result as plain lists and dictionaries, without its private fields."""
    if is_dataclass(result):
        result = {key: part for key, part in vars(result).items() if not key.startswith("_")}
    if isinstance(result, Mapping):
        return {key: as_data(part) for key, part in result.items()}
    return [as_data(part) for part in result] if isinstance(result, list | tuple) else result
