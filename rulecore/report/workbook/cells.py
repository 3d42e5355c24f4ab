"""The inputs, rules and checks of one book, cell by cell."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress

from rulecore.formula import tree
from rulecore.formula.types import Amount, Choice, Reference
from rulecore.report.workbook.capacity import LONGEST_LIST, Unsayable
from rulecore.report.workbook.formulas import (
    DASH,
    NO_VALUE,
    NOTHING,
    CellPrinter,
    branch,
    literal,
    sides,
    still,
    text_literal,
)
from rulecore.report.workbook.layout import Column, Layout
from rulecore.ruleset.model import Definition, Fixed, Formula
from rulecore.solver.checks import checks_of
from rulecore.solver.provenance import Provenance
from rulecore.solver.results import Check, Value
from rulecore.solver.values import values_of

Member = tuple[str, int]  # entity and row
Slot = tuple[Definition, int]


class Cells:
    def __init__(self, layout: Layout, run: Provenance) -> None:
        self._layout = layout
        self._run = run
        self._evaluation = run.evaluation
        self.values: dict[Slot, Value] = {}
        self.checks: dict[Slot, Check] = {}
        self.typed: dict[Member, list[Definition]] = defaultdict(list)  # the cells to type in
        self.reach: dict[Slot, set[Member]] = {}  # whose cells a cell reads, at any remove
        self._dashed: set[Slot] = set()  # the cells that hold a dash, or may come to

    def write(self) -> None:
        for definition in self._layout.definitions:
            rows = list(range(self._evaluation.size(definition.entity)))
            if definition.kind != "check":
                for row, value in enumerate(values_of(self._run, definition, rows)):
                    self.values[definition, row] = value
                    self._value(definition, row, value)
                self._offer_choices(definition, rows)
            else:
                for row, check in enumerate(checks_of(self._run, definition)):
                    self.checks[definition, row] = check
                    self._check(definition, row, check)

    def printer(self, definition: Definition, row: int) -> CellPrinter:
        reach = self.reach.setdefault((definition, row), {(definition.entity, row)})

        def address(symbol: Definition, at: int) -> str | None:
            if Column.of(symbol) not in self._layout:
                return None
            reach.update(self.reach.get((symbol, at), [(symbol.entity, at)]))
            return self._layout.address(Column.of(symbol), at, definition.entity)

        return CellPrinter(self._evaluation, address, self._may_be_dash, definition, row)

    def _may_be_dash(self, symbol: Definition, row: int) -> bool:
        return (symbol, row) in self._dashed or (symbol, row) not in self.values

    def _value(self, definition: Definition, row: int, value: Value) -> None:
        column, method = Column.of(definition), definition.method
        is_idle = self._is_idle(definition, row, value)
        shown = DASH if is_idle else value.value
        if is_idle:
            self._dashed.add((definition, row))
        is_worked = value.origin == "computed" or (
            value.origin in ("absent", "default")
            and bool(method or definition.read_as)
            and not (value.origin == "default" and method and isinstance(method.body, Fixed))
        )
        if isinstance(definition.type, Reference):
            self._layout.put(column, row, None, value.value or DASH, "fixed")
        elif is_worked:
            self._rule(definition, row, shown)
            if value.origin == "default":
                self.typed[definition.entity, row].append(definition)
        else:
            self.typed[definition.entity, row].append(definition)
            self._layout.put(column, row, NO_VALUE if shown is None else None, shown, "input")
        if value.origin == "overridden":
            sheet, cell = self._layout.sheets[definition.entity], self._layout.cell(column, row)
            sheet.write_comment(*cell, f"Overridden: {value.reason}")

    def _is_idle(self, definition: Definition, row: int, value: Value) -> bool:
        """Whether the want of a value is no fault of the design."""
        if value.value is not None:
            return False
        if self._evaluation.outcome(definition).excluded[row]:
            return True
        if definition.kind == "scope":
            return False
        used = self._run.used_by_checks.get(definition)
        is_needed = used is not None and used[row]
        fault = self._run.fault(definition, row)
        kind = fault.kind if fault else "error"
        return not is_needed if kind == "missing-input" else kind != "error"

    def _rule(self, definition: Definition, row: int, shown: object) -> None:
        column, printer = Column.of(definition), self.printer(definition, row)
        try:
            formula = printer.rule()
            if shown == DASH and not self._evaluation.outcome(definition).excluded[row]:
                formula = f"IFERROR({formula},{NOTHING})"
            self._layout.put(column, row, formula, shown)
            if NOTHING in formula.replace(f"={NOTHING}", ""):
                self._dashed.add((definition, row))
        except Unsayable:
            self._put_fixed(column, row, shown)

    def _put_fixed(self, column: Column, row: int, shown: object) -> None:
        """It stands only while the cells that it was worked from hold what they did."""
        assert column.definition
        tests = list(dict.fromkeys(self._unchanged(column.definition, row)))
        formula = NO_VALUE if shown is None else None
        if tests and isinstance(shown, float | bool | str):
            void = text_literal("error") if column.part == "status" else NO_VALUE
            formula = f"IF(IFERROR(AND({','.join(tests)}),FALSE),{literal(shown)},{void})"
        self._layout.put(column, row, formula, shown, "fixed")

    def _unchanged(self, definition: Definition, row: int) -> Iterator[str]:
        printer = self.printer(definition, row)
        for use in self._evaluation.outcome(definition).journal.uses:
            for at in use.of[use.by == row].tolist():
                was = self.values.get((use.definition, at))
                if was and was.value is not None and not isinstance(use.definition.type, Reference):
                    yield still(printer.address(use.definition, at) or NO_VALUE, was.value)

    def _offer_choices(self, definition: Definition, rows: list[int]) -> None:
        if definition.kind == "input" and isinstance(definition.type, Choice):
            options, column = list(definition.type.options), Column.of(definition)
            if len(",".join(options)) <= LONGEST_LIST:
                area = (*self._layout.cell(column, 0), *self._layout.cell(column, rows[-1]))
                choices = {"validate": "list", "source": options}
                self._layout.sheets[definition.entity].data_validation(*area, choices)

    def _check(self, definition: Definition, row: int, check: Check) -> None:
        self.printer(definition, row)
        for part in ("status", "utilisation", "demand", "capacity"):
            if (column := Column.of(definition, part)) not in self._layout:
                continue
            shown = DASH if getattr(check, part) is None else getattr(check, part)
            if not check.is_decided and check.status != "not-applicable":
                self._layout.put(column, row, None, shown, "fixed")
                continue
            with suppress(Unsayable):
                formula = self._check_formula(definition, part, row, check)
                style = "ratio" if part == "utilisation" else "formula"
                self._layout.put(column, row, formula, shown, style)
                continue
            self._put_fixed(column, row, shown)

    def _check_formula(self, definition: Definition, part: str, row: int, check: Check) -> str:
        printer, require = self.printer(definition, row), definition.require
        if part == "status":
            return self._status(printer, check)
        if part == "utilisation":
            value = f"IFERROR({_utilisation(printer, require, require.tree)},{NOTHING})"
        else:
            side = sides(require.tree)[0][part == "capacity"]
            value = printer.part(require, side, self._evaluation.shown(definition.unit))
        status = self._layout.address(Column.of(definition, "status"), row, definition.entity)
        return f'IF(OR({status}="pass",{status}="fail"),{value},{NOTHING})'

    def _status(self, printer: CellPrinter, check: Check) -> str:
        definition, row = printer.definition, printer.row
        applies, require = printer.when(definition.when), definition.require
        value = branch(printer.part(require, require.tree), '"pass"', '"fail"')
        whole = Column(definition.entity, None, "whole standing")
        standing = self._layout.address(whole, row, definition.entity)
        value = f'CHOOSE({standing}+1,{value},"out-of-scope","missing-input")'
        # A standing tells only of what has left the scope since the workbook was written.
        reach = self.reach[definition, row]
        if not check.is_decided and any(self._run.member_scope_fault(*m) for m in reach):
            value = text_literal("out-of-scope")
        return f'IFERROR({branch(applies, value, text_literal("not-applicable"))},"error")'

    def is_sound(self, definition: Definition, row: int) -> str:
        """A test that an input holds a value of its kind. An empty cell would count as 0."""
        cell = self._layout.address(Column.of(definition), row, definition.entity)
        if isinstance(definition.type, Amount):
            tests = [f"ISNUMBER({cell})"]
        elif isinstance(definition.type, Choice):
            tests = [f"{cell}={text_literal(option)}" for option in definition.type.options]
        else:
            tests = [f'AND({cell}<>"",OR({cell}=TRUE,{cell}=FALSE))']
        if (definition, row) in self._dashed:
            tests.append(f"{cell}={NOTHING}")
        test = f"OR({','.join(tests)})" if len(tests) > 1 else tests[0]
        is_wanting = self.values[definition, row].value is None and not self._may_be_dash(
            definition, row
        )
        return f"IF(ISNA({cell}),TRUE,{test})" if is_wanting else test


def _utilisation(printer: CellPrinter, require: Formula, expr: tree.Expr) -> str:
    expr = tree.unbracketed(expr)
    if isinstance(expr, tree.Logic):
        ratios = [_utilisation(printer, require, side) for side in (expr.left, expr.right)]
        if NO_VALUE in ratios:
            raise Unsayable
        return f"{'MAX' if expr.operator == 'and' else 'MIN'}({','.join(ratios)})"
    if isinstance(expr, tree.Aggregate):
        return _utilisation_over_list(printer, require, expr)
    pairs = ([printer.part(require, side) for side in pair] for pair in sides(expr))
    ratios = [f"IF({can}>0,({must})/({can}),{NO_VALUE})" for must, can in pairs]
    if len(ratios) > 1:
        return f"MAX({','.join(f'IFERROR({ratio},-1E+300)' for ratio in ratios)})"
    return next(iter(ratios), NO_VALUE)


def _utilisation_over_list(printer: CellPrinter, require: Formula, expr: tree.Aggregate) -> str:
    function, left_out = ("MAX", "-1E+300") if expr.function == "all" else ("MIN", "1E+300")
    items = printer.for_items(require, expr) or []
    ratios = [_utilisation(item, require, expr.term) for item in items]
    if not ratios or NO_VALUE in ratios:
        return NO_VALUE
    tests = [item.part(require, expr.condition) if expr.condition else "TRUE" for item in items]
    terms = [branch(test, ratio, left_out) for test, ratio in zip(tests, ratios, strict=True)]
    return f"{function}({','.join(terms)})"
