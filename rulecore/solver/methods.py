"""Cases, tables, equations and bounds, on columns.

Each step is a generator that yields the definitions it needs just before it needs them. So a
branch that no member takes costs nothing, and a chain of any length needs no recursion.
"""

from __future__ import annotations

from collections.abc import Generator
from dataclasses import replace
from functools import reduce

import numpy as np

from rulecore.formula.numerics import Column, Index, Mask, close, holds
from rulecore.formula.tape import by_member, is_lazy
from rulecore.formula.text import to_text
from rulecore.formula.types import TRUTH
from rulecore.ruleset import model
from rulecore.ruleset.model import Case, Definition, Formula, Method, Plain
from rulecore.solver.expressions import Expressions, Known
from rulecore.solver.frame import Frame
from rulecore.solver.journal import DetailedJournal, FaultKind, Journal, Position, Role, Unrecorded

Steps = Generator[Definition, None, Column]

# A root is true if the equation misses by less than it would with the root this much off.
_ROOT_NUDGE = 1e-7


class Methods:
    def __init__(self, known: Known, journal: Journal) -> None:
        self._known = known
        self._journal = journal
        self._depth = 0
        self.empty_lists: dict[str, Mask] = {}  # as `Expressions` has them, for a condition's value

    def encoded(self, value: Plain) -> Column:
        return np.array(
            self._known.ruleset.choices[value] if isinstance(value, str) else value, float
        )

    def formula(
        self, formula: Formula, frame: Frame, journal: Journal | None = None, is_value: bool = False
    ) -> Steps:
        yield from formula.needs
        parts = Expressions(self._known, formula, journal or self._journal)
        values = frame.full(parts.value(formula.tree, frame))
        if is_value and formula.type == TRUTH:
            for name, members in parts.empty_lists.items():
                self.empty_lists[name] = members | self.empty_lists.get(name, False)
        if formula.result_in:
            values = formula.result_in.to_base(values)
        if formula.result_in and not is_lazy(values):
            self._journal.fault("error", "the result is too large", frame.only(np.isinf(values)))
            values = np.where(np.isinf(values), np.nan, values)
        return values

    def condition(self, role: Role, when: Formula | None, frame: Frame, title: str = "") -> Steps:
        start = self._journal.position()
        truth = (yield from self.formula(when, frame)) if when else frame.full(np.array(1.0))
        if when:
            self._journal.set_aside(start, self._journal.position(), frame)
        if when or role == "case":
            formulas = (when,) if when else ()
            self._journal.note(role, frame, formulas, None, title, truth, self._depth)
        return truth

    def method(self, method: Method, frame: Frame) -> Steps:
        if not frame.count:
            return frame.empty()
        start = self._journal.position()
        values = yield from self._body(method, frame)
        limits = []
        for is_floor, bound in ((True, method.at_least), (False, method.at_most)):
            if bound:
                values, limit = yield from self._bounded(is_floor, bound, values, frame, start)
                limits.append(limit)
        if len(limits) == 2 and (crossed := holds(">", *limits)).any():
            self._journal.fault("error", "its floor is above its cap", frame.only(crossed))
            values = np.where(crossed, np.nan, values)
        return values

    def _body(self, method: Method, frame: Frame) -> Steps:
        match body := method.body:
            case model.Cases():
                return (yield from self._cases(body, frame))
            case model.Lookup():
                return (yield from self._lookup(body, frame))
            case model.Curve():
                return (yield from self._curve(body, frame))
            case model.Equation():
                values = yield from self._equation(body, frame)
            case model.OutOfScope():
                self._journal.fault("out-of-scope", body.reason, frame)
                values = frame.empty()
            case model.Blank():
                self._journal.fault(
                    "missing-input", "it is a blank, to be filled from the book", frame
                )
                return frame.empty()
            case model.Fixed():
                values = frame.full(self.encoded(body.value))
            case Formula():
                values = yield from self.formula(body, frame, is_value=True)
                self._journal.note("formula", frame, (body,), values, depth=self._depth)
        self._journal.cite(method.citation, frame)
        return values

    def _bounded(
        self, is_floor: bool, bound: Case, values: Column, frame: Frame, start: Position
    ) -> Generator[Definition, None, tuple[Column, Column]]:
        self._depth += 1
        applies = yield from self.condition("applies", bound.when, frame, bound.title)
        bounded = frame.only(applies == 1)
        first_citation, middle = len(self._journal.citations), self._journal.position()
        limit = np.where(applies == 1, (yield from self.method(bound.method, bounded)), np.nan)
        self._depth -= 1

        governs = holds("<" if is_floor else ">", values, limit)
        # The bound's own clause and evidence count only where it changes the result.
        self._journal.keep_citations(first_citation, frame.only(governs))
        self._journal.set_aside(start, middle, frame.only(governs))
        self._journal.set_aside(middle, self._journal.position(), frame.only(~governs))
        role: Role = "at least" if is_floor else "at most"
        self._journal.note(role, bounded, (), limit, "", governs, self._depth)
        within = np.maximum(values, limit) if is_floor else np.minimum(values, limit)
        return np.where(applies == 0, values, within), limit

    def _cases(self, cases: model.Cases, frame: Frame) -> Steps:
        values = frame.empty()
        for case in cases.cases:
            if not frame.count:
                break
            truth = yield from self.condition("case", case.when, frame, case.title)
            taken = frame.only(truth == 1)
            if taken.count:
                found = yield from self.method(case.method, taken)
                values = np.where(taken.active, found, values)
            frame = frame.only(truth == 0)
        self._journal.fault("error", "none of its cases applies", frame)
        return values

    def _lookup(self, table: model.Lookup, frame: Frame) -> Steps:
        key = yield from self.formula(table.by, frame)
        values, frame = frame.empty(), self._entered(table.by, key, frame)
        for row in table.rows:
            if not frame.count:
                break
            matches: Mask = frame.active
            if row.limit:
                matches = holds(row.limit[0], key, np.array(row.limit[1]))
            elif row.options:
                matches = reduce(np.logical_or, (key == self.encoded(word) for word in row.options))
            if not (taken := frame.only(matches)).count:
                continue
            self._journal.note("table", taken, (table.by,), key, row.label, depth=self._depth)
            values = np.where(taken.active, (yield from self.method(row.method, taken)), values)
            frame = frame.only(~matches)
        self._journal.note("table", frame, (table.by,), key, "no row", depth=self._depth)
        self._journal.fault("error", f"its table has no row for this `{_key(table.by)}`", frame)
        return values

    def _entered(self, by: Formula, key: Column, frame: Frame) -> Frame:
        self._journal.note("table", frame.only(np.isnan(key)), (by,), key, depth=self._depth)
        return frame.only(~np.isnan(key))

    def _curve(self, curve: model.Curve, frame: Frame) -> Steps:
        key = yield from self.formula(curve.by, frame)
        frame = self._entered(curve.by, key, frame)
        lower = _lower_point(curve, key)
        share = _share(curve, key, lower)
        beyond = (share < 0) | (share > 1) | np.isnan(share)
        if curve.outside == "clamp":
            share = np.fmin(np.fmax(share, 0), 1)
        elif curve.outside == "extrapolate":
            beyond = np.isnan(share)
        if curve.outside != "clamp":
            ends = f"{curve.rows[0].label} to {curve.rows[-1].label}"
            message = f"`{_key(curve.by)}` is outside its table, which runs from {ends}"
            kind: FaultKind = "out-of-scope" if curve.outside == "out-of-scope" else "error"
            self._journal.note(
                "table", frame.only(beyond), (curve.by,), key, "outside", depth=self._depth
            )
            self._journal.fault(kind, message, frame.only(beyond))
            frame = frame.only(~beyond)

        values = np.where(frame.active, 0.0, np.nan)
        trace = self._journal if isinstance(self._journal, DetailedJournal) else None
        first_event, shares = len(trace.events) if trace else 0, []
        for i, row in enumerate(curve.rows):
            weight = np.where(lower == i, 1 - share, np.where(lower + 1 == i, share, 0))
            taken = frame.only(weight != 0)
            if not taken.count:
                continue
            if trace:
                held = ", held at the end of the table" if beyond[0] else ""
                remark = f"point {row.label}, weight {weight[0]:.5g}{held}"
                trace.note("table", taken, (curve.by,), key, remark, depth=self._depth)
            point = yield from self.method(row.method, taken)
            values = np.where(taken.active, values + weight * point, values)
            if trace:
                shares.append((float(weight[0]), float(point[0])))
        if trace and len(shares) > 1:
            trace.interpolated(first_event, curve.by, shares, float(values[0]), self._depth)
        return values

    def _equation(self, equation: model.Equation, frame: Frame) -> Steps:
        unrecorded = Unrecorded(self._journal.definition)
        # Symbols that cancel in the roots are used all the same.
        for side in (equation.left, equation.right):
            yield from self.formula(side, replace(frame, unknown=frame.empty()))
        self._journal.note("equation", frame, (equation.left, equation.right), depth=self._depth)
        candidates = []
        for root in equation.roots:
            faults_before = len(self._journal.faults)
            values = yield from self.formula(root, frame)
            # One root without a value is no fault while another may have one.
            del self._journal.faults[faults_before:]
            trial = root.result_in.from_base(values) if root.result_in else values
            is_true = yield from self._satisfies(equation, trial, frame, unrecorded)
            candidates.append(np.where(is_true, values, np.nan))
        values, is_single = _picked(candidates, equation.pick)
        for root, candidate in zip(equation.roots, candidates, strict=True):
            remark = f"the {equation.pick} root" if equation.pick else ""
            taken = frame.only(candidate == values)
            self._journal.note("root", taken, (root,), values, remark, depth=self._depth)
        kind = f"{equation.pick} " if equation.pick in ("positive", "negative") else ""
        self._journal.fault(
            "error", f"its equation has no {kind}root", frame.only(np.isnan(values))
        )
        several = f"its equation has several {kind}roots: choose one with `root`"
        self._journal.fault("error", several, frame.only(~is_single))
        return np.where(is_single, values, np.nan)

    def _satisfies(
        self, equation: model.Equation, root: Column, frame: Frame, journal: Journal
    ) -> Generator[Definition, None, Mask]:
        sides = []
        for factor in (1, 1 - _ROOT_NUDGE, 1 + _ROOT_NUDGE):
            trial = replace(frame, unknown=root * factor)
            left = yield from self.formula(equation.left, trial, journal)
            sides.append((left, (yield from self.formula(equation.right, trial, journal))))
        miss, below, above = (left - right for left, right in sides)
        return close(*sides[0]) | (np.abs(miss) <= np.fmax(abs(below - miss), abs(above - miss)))


def _key(by: Formula) -> str:
    return to_text(by.tree)


@by_member
def _lower_point(curve: model.Curve, key: Column) -> Index:
    return np.clip(np.searchsorted(curve.positions, key) - 1, 0, len(curve.positions) - 2)


@by_member
def _share(curve: model.Curve, key: Column, lower: Index) -> Column:
    """How far each key lies from the point below it towards the next, from 0 to 1."""
    positions = np.array(curve.positions)
    start, end = positions[lower], positions[lower + 1]
    if curve.interpolate == "log":
        share = np.where(key > 0, np.log(key / start) / np.log(end / start), np.nan)
    else:
        share = (key - start) / (end - start)
    return np.where(close(key, start), 0, np.where(close(key, end), 1, share))


def _picked(candidates: list[Column], pick: str) -> tuple[Column, Mask]:
    """The chosen root, and where it is the only one that `pick` allows."""
    if pick in ("positive", "negative"):
        sign = 1 if pick == "positive" else -1
        candidates = [np.where(sign * root >= 0, root, np.nan) for root in candidates]
    smallest, largest = reduce(np.fmin, candidates), reduce(np.fmax, candidates)
    is_single = np.isnan(smallest) | close(smallest, largest) | (pick in ("smallest", "largest"))
    return (smallest if pick == "smallest" else largest), is_single
