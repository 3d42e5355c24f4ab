"""What computing one definition really used and what went wrong, member by member."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

import numpy as np

from rulecore.formula.numerics import Column, Index, Mask
from rulecore.formula.tree import Call, Expr
from rulecore.ruleset.model import Citation, Definition, Formula
from rulecore.solver.frame import Frame

FaultKind = Literal["not-applicable", "error", "missing-input", "out-of-scope"]
Role = Literal[
    "applies",
    "case",
    "table",
    "formula",
    "interpolation",
    "equation",
    "root",
    "at least",
    "at most",
]


@dataclass(frozen=True)
class Fault:
    """Why a value is absent, stated where it first went absent."""

    kind: FaultKind
    definition: Definition
    message: str


class Use(NamedTuple):
    """Members `by` read `definition` in its members `of`. Where `by is of`, each read its own."""

    definition: Definition
    by: Index
    of: Index


@dataclass(frozen=True, eq=False)
class Event:
    """One move in the working of a single member, for the trace."""

    role: Role
    formulas: tuple[Formula, ...] = ()
    value: float = np.nan
    remark: str = ""
    holds: bool | None = None  # the case was taken, or the bound governs
    depth: int = 0
    is_at_point: bool = False  # it is part of the value at one point of an interpolation
    shares: tuple[tuple[float, float], ...] = ()  # of an interpolation: each weight and value


class Position(NamedTuple):
    """How long a journal's lists were at some moment."""

    uses: int
    governing: int


@dataclass(eq=False)
class Journal:
    definition: Definition
    uses: list[Use] = field(default_factory=list)
    faults: list[tuple[Fault, Index]] = field(default_factory=list)
    citations: list[tuple[Citation, Index]] = field(default_factory=list)
    # Each `max` or `min` over an index: the members, and the argument that governs in each.
    governing: list[tuple[Call, Index, Index]] = field(default_factory=list)
    asides: list[tuple[Position, Position, Frame]] = field(default_factory=list)

    def position(self) -> Position:
        return Position(len(self.uses), len(self.governing))

    def set_aside(self, start: Position, end: Position, frame: Frame) -> None:
        """For the active members, what was read between two positions did not give the value."""
        self.asides.append((start, end, frame))

    def use(self, definition: Definition, frame: Frame, rows: Index) -> None:
        if rows is frame.origin:
            if frame.count or not rows.size:
                self.uses.append(Use(definition, members := frame.members, members))
            return
        counted = frame.active & (rows >= 0)
        if (count := np.count_nonzero(counted)) == len(rows):
            self.uses.append(Use(definition, frame.origin, rows))
        elif count:
            self.uses.append(Use(definition, frame.origin[counted], rows[counted]))

    def fault(self, kind: FaultKind, message: str, frame: Frame) -> None:
        if frame.count:
            self.faults.append((Fault(kind, self.definition, message), frame.members))

    def cite(self, citation: Citation, frame: Frame) -> None:
        if frame.count:
            self.citations.append((citation, frame.members))

    def govern(self, call: Call, frame: Frame, arguments: list[Column], result: Column) -> None:
        decided = frame.active & ~np.isnan(result)
        winners = np.argmax([frame.full(argument) == result for argument in arguments], axis=0)
        self.governing.append((call, frame.origin[decided], winners[decided]))

    def keep_citations(self, first: int, frame: Frame) -> None:
        """Narrow the citations from number `first` on to the active members."""
        if not frame.count:
            del self.citations[first:]
        kept = frame.members
        narrowed = [(cited, rows[np.isin(rows, kept)]) for cited, rows in self.citations[first:]]
        self.citations[first:] = [(cited, rows) for cited, rows in narrowed if rows.size]

    def saw(self, formula: Formula, expr: Expr, frame: Frame, values: Column) -> None:
        """Only a trace keeps the parts of formulas."""

    def note(
        self,
        role: Role,
        frame: Frame,
        formulas: tuple[Formula, ...] = (),
        values: Column | None = None,
        remark: str = "",
        holds: Column | Mask | None = None,
        depth: int = 0,
    ) -> None:
        """Only a trace keeps events."""


class Unrecorded(Journal):
    """Keeps nothing: for trials whose faults do not count, and for variants."""

    def set_aside(self, start: Position, end: Position, frame: Frame) -> None: ...

    def use(self, definition: Definition, frame: Frame, rows: Index) -> None: ...

    def fault(self, kind: FaultKind, message: str, frame: Frame) -> None: ...

    def cite(self, citation: Citation, frame: Frame) -> None: ...

    def govern(self, call: Call, frame: Frame, arguments: list[Column], result: Column) -> None: ...

    def keep_citations(self, first: int, frame: Frame) -> None: ...


@dataclass(eq=False)
class DetailedJournal(Journal):
    """The journal of one member, with all that its trace shows."""

    seen: dict[tuple[Formula, int], tuple[Frame, Column]] = field(default_factory=dict)
    events: list[Event] = field(default_factory=list)

    def saw(self, formula: Formula, expr: Expr, frame: Frame, values: Column) -> None:
        self.seen[formula, id(expr)] = frame, frame.full(values)

    def note(
        self,
        role: Role,
        frame: Frame,
        formulas: tuple[Formula, ...] = (),
        values: Column | None = None,
        remark: str = "",
        holds: Column | Mask | None = None,
        depth: int = 0,
    ) -> None:
        if frame.active[0]:
            value = np.nan if values is None else float(frame.full(values)[0])
            truth = np.nan if holds is None else float(frame.full(holds.astype(float))[0])
            outcome = None if np.isnan(truth) else bool(truth)
            self.events.append(Event(role, formulas, value, remark, outcome, depth))

    def interpolated(
        self, first: int, by: Formula, shares: list[tuple[float, float]], value: float, depth: int
    ) -> None:
        """The events from number `first` on gave the points that `value` lies between."""
        self.events[first:] = [
            replace(event, is_at_point=event.is_at_point or event.depth == depth)
            for event in self.events[first:]
        ]
        if not np.isnan(value):
            remark = "extrapolated" if min(weight for weight, _ in shares) < 0 else "interpolated"
            event = Event("interpolation", (by,), value, remark, None, depth, shares=tuple(shares))
            self.events.append(event)
