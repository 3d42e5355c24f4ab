"""The derivation of a value: each step with its formula, its numbers and the branch taken."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from rulecore.formula import tree
from rulecore.formula.latex import to_latex
from rulecore.formula.quantities import format_number
from rulecore.formula.text import to_text
from rulecore.formula.tree import Expr
from rulecore.formula.types import Amount, Collection, Type
from rulecore.formula.units import NO_UNIT, Unit, plain_unit
from rulecore.ruleset.model import Definition, Formula
from rulecore.ruleset.statement import numeric_units
from rulecore.solver.basis import basis_of
from rulecore.solver.checks import checks_of
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.journal import DetailedJournal, Event
from rulecore.solver.provenance import Provenance
from rulecore.solver.results import Derivation, Step, Value, Working
from rulecore.solver.utilisation import measures
from rulecore.solver.values import decoded, is_input, value_text, values_of

_Sum = tree.Aggregate | tree.RunningSum
_PICKS = {"max": np.argmax, "min": np.argmin}


def derive(provenance: Provenance, definition: Definition, row: int) -> Derivation:
    is_check = definition.kind == "check"
    wanted = np.arange(provenance.evaluation.size(definition.entity)) == row
    return Derivation(
        steps=steps_behind(provenance, [(definition, row)]),
        check=next(checks_of(provenance, definition, [row])) if is_check else None,
        basis=basis_of(provenance, [(definition, wanted)]),
    )


def steps_behind(
    provenance: Provenance, ends: Sequence[tuple[Definition, int]]
) -> tuple[Step, ...]:
    """The steps of these results and of all that they used, each once."""
    evaluation = provenance.evaluation
    journals: dict[tuple[Definition, int], DetailedJournal] = {}
    uses: dict[tuple[Definition, int], list[tuple[Definition, int]]] = {}
    waiting = list(ends)
    while waiting:
        if (key := waiting.pop()) not in journals:
            journals[key] = evaluation.replay(*key)
            uses[key] = _used(evaluation, journals[key])
            waiting += reversed(uses[key])

    rows: dict[Definition, list[int]] = {}
    for symbol, member in journals:
        rows.setdefault(symbol, []).append(member)
    # Reading order: a value before those it uses, and the members of one symbol together.
    order = [(symbol, member) for symbol in _top_down(rows) for member in sorted(rows[symbol])]
    position = {key: i for i, key in enumerate(order)}
    results = {
        (symbol, member): value
        for symbol, members in rows.items()
        for member, value in zip(members, values_of(provenance, symbol, members), strict=True)
    }
    return tuple(
        _step(evaluation, journals[key], key[1], results[key], [position[u] for u in uses[key]])
        for key in order
    )


def single_step(
    provenance: Provenance, symbol: Definition, row: int
) -> tuple[Step, list[tuple[Definition, int]]]:
    """One step with no others, and the symbols and rows that it used."""
    evaluation, (result,) = provenance.evaluation, values_of(provenance, symbol, [row])
    journal = evaluation.replay(symbol, row)
    return _step(evaluation, journal, row, result, []), _used(evaluation, journal)


def _step(
    evaluation: Evaluation, journal: DetailedJournal, row: int, result: Value, uses: list[int]
) -> Step:
    symbol = journal.definition
    citation = journal.citations[-1][0] if journal.citations else None
    return Step(
        result=result,
        working=tuple(map(_Printer(evaluation, journal).working, journal.events)),
        uses=tuple(uses),
        is_input=is_input(evaluation, symbol, row),
        rule_evidence=citation.evidence if citation else None,
        grounds=citation.grounds if citation else "",
        source=citation.source if citation else "",
        note=symbol.note,
        written_in=symbol.origins,
        measured=_how_measured(evaluation, symbol, row),
        _definition=symbol,
    )


def _how_measured(evaluation: Evaluation, symbol: Definition, row: int) -> str:
    stated = evaluation.columns.stated.get(symbol)
    node = stated.nodes.get(row) if stated and is_input(evaluation, symbol, row) else None
    return node.source.method if node else ""


def _used(evaluation: Evaluation, journal: DetailedJournal) -> list[tuple[Definition, int]]:
    used = ((use.definition, row) for use in journal.uses for row in use.of.tolist())
    return [
        (symbol, row)
        for symbol, row in dict.fromkeys(used)
        # A link between entities is worth a step only when it is what is missing.
        if symbol.kind != "link" or math.isnan(evaluation.column(symbol)[row])
    ]


def _top_down(rows: dict[Definition, list[int]]) -> list[Definition]:
    """Depth first in the order written, but each symbol only after all that use it."""
    users = dict.fromkeys(rows, 0)
    for symbol in rows:
        for needed in symbol.needs:
            if needed in users:
                users[needed] += 1
    order, ready = [], [symbol for symbol, count in users.items() if not count]
    while ready:
        order.append(symbol := ready.pop())
        for needed in reversed(symbol.needs):
            if needed in users:
                users[needed] -= 1
                if not users[needed]:
                    ready.append(needed)
    return order


class _Printer:
    def __init__(self, evaluation: Evaluation, journal: DetailedJournal) -> None:
        self._evaluation = evaluation
        self._journal = journal

    def working(self, event: Event) -> Working:
        formulas, definition = event.formulas, self._journal.definition
        kind, unit = definition.type, self._evaluation.shown(definition.unit)
        if event.role == "interpolation":
            return self._interpolation(event, unit)
        if event.role == "table":
            kind, unit = formulas[0].type, self._unit(formulas[0], formulas[0].tree)
        worked = [formula for formula in formulas if not isinstance(formula.tree, tree.Number)]
        trees = tuple((f, self._numbers(f, f.tree, 0)) for f in formulas)
        return Working(
            role=event.role,
            formula=" = ".join(to_text(formula.tree) for formula in formulas),
            numbers=" = ".join(to_text(numbers) for _, numbers in trees),
            latex=" = ".join(to_latex(formula.tree) for formula in formulas),
            result="" if math.isnan(event.value) else self._text(kind, unit, event.value),
            remark="; ".join(filter(None, [event.remark, *map(numeric_units, worked[:1])])),
            holds=event.holds,
            depth=event.depth,
            is_at_point=event.is_at_point,
            case=self._governing(formulas) if event.role == "formula" else "",
            _trees=trees,
            _picked=self._picked(formulas[0]) if event.role == "formula" else None,
            terms=tuple(term for formula in formulas for term in self._terms(formula)),
        )

    def _interpolation(self, event: Event, unit: Unit) -> Working:
        (first_weight, first), (second_weight, second) = event.shares
        numbers = tree.Arithmetic(
            "+",
            tree.Arithmetic("*", _number(first_weight), _number(unit.from_base(first), unit)),
            tree.Arithmetic("*", _number(second_weight), _number(unit.from_base(second), unit)),
        )
        return Working(
            role=event.role,
            numbers=to_text(numbers),
            result=self._text(self._journal.definition.type, unit, event.value),
            remark=event.remark,
            depth=event.depth,
            is_at_point=event.is_at_point,
            _trees=((event.formulas[0], numbers),),
        )

    def _governing(self, formulas: Sequence[Formula]) -> str:
        parts = {id(part) for formula in formulas for part in tree.walk(formula.tree)}
        cases = (
            self._evaluation.ruleset.case_name(call.index, call.cases[winners[0]])
            for call, _, winners in self._journal.governing
            if id(call) in parts and len(set(winners.tolist())) == 1
        )
        return ", ".join(dict.fromkeys(cases))

    def _text(self, kind: Type, unit: Unit, raw: float) -> str:
        return value_text(decoded(self._evaluation, kind, unit, raw), unit.text)

    def _type(self, formula: Formula, expr: Expr) -> Type:
        return formula.part_types.get(expr.span, formula.type)

    def _unit(self, formula: Formula, expr: Expr) -> Unit:
        """The best unit in which to show a part of a formula."""
        kind, definition = self._type(formula, expr), self._journal.definition
        if not isinstance(kind, Amount):
            return NO_UNIT
        if symbol := formula.symbol(expr):
            return self._evaluation.shown(symbol.unit)
        units = (symbol.unit for symbol in (definition, *formula.needs))
        alike = (unit for unit in units if unit.dimension == kind.dimension and unit.dimension)
        return self._evaluation.shown(next(alike, plain_unit(kind.dimension)))

    def _numbers(self, formula: Formula, part: Expr, lane: int) -> Expr:
        def substitute(expr: Expr) -> Expr | None:
            seen = self._journal.seen.get((formula, id(expr)))
            if not seen or not isinstance(expr, tree.Name | tree.Presence | _Sum):
                return None
            frame, values = seen
            kind, unit = self._type(formula, expr), self._unit(formula, expr)
            value = decoded(self._evaluation, kind, unit, values[lane])
            if value is None or not frame.active[lane] or isinstance(kind, Collection):
                return None
            if isinstance(value, bool):
                return tree.Constant(value_text(value, ""))
            if isinstance(value, str):
                return tree.Quoted(value)
            return _number(value, unit)

        return tree.substituted(part, substitute)

    def _picked(self, formula: Formula) -> frozenset[str] | None:
        definition = self._journal.definition
        if definition.kind == "check" and any(_outer_sums(formula.tree)):
            member = int(self._journal.seen[formula, id(formula.tree)][0].origin[0])
            if items := next(measures(self._evaluation, definition, [member])).items:
                return frozenset(items)
        picked = set()
        for total in _outer_sums(formula.tree):
            seen = self._journal.seen.get((formula, id(total.term)))
            if not isinstance(total, tree.Aggregate) or total.function not in _PICKS:
                return None
            if seen and (counted := seen[0].active & ~np.isnan(seen[1])).any():
                lanes = np.flatnonzero(counted)
                row = seen[0].items[total.variable][lanes[_PICKS[total.function](seen[1][lanes])]]
                listed = self._type(formula, total.collection)
                assert isinstance(listed, Collection)
                picked.add((self._evaluation.member(listed.entity, row) or "").rpartition("/")[2])
        return frozenset(picked) or None

    def _terms(self, formula: Formula) -> list[tuple[str, str, str]]:
        terms = []
        for total in _outer_sums(formula.tree):
            seen = self._journal.seen.get((formula, id(total.term)))
            if not seen or (isinstance(total, tree.Aggregate) and total.function == "count"):
                continue
            frame, values = seen
            entity, rows = self._journal.definition.entity, frame.rows
            if isinstance(total, tree.Aggregate):
                listed = self._type(formula, total.collection)
                assert isinstance(listed, Collection)
                entity, rows = listed.entity, frame.items[total.variable]
            kind, unit = self._type(formula, total.term), self._unit(formula, total.term)
            terms += [
                (
                    self._evaluation.member(entity, rows[lane]) or entity,
                    to_text(self._numbers(formula, total.term, lane)),
                    self._text(kind, unit, values[lane]),
                )
                for lane in np.flatnonzero(frame.active).tolist()
            ]
        return terms


def _number(value: float, unit: Unit = NO_UNIT) -> Expr:
    number = tree.Number(format_number(value), unit)
    return tree.Brackets(number) if value < 0 else number


def _outer_sums(expr: Expr) -> list[_Sum]:
    if isinstance(expr, _Sum):
        return [expr]
    return [total for child in expr.children() for total in _outer_sums(child)]
