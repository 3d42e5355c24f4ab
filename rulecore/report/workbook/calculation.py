"""The calculation as a workbook of live formulas, for a reviewer to recompute without rulecore."""

from __future__ import annotations

import io
import re
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any

import numpy as np
import xlsxwriter

from rulecore.audit.record import Record
from rulecore.calculation.setup import Setup
from rulecore.formula import tree
from rulecore.formula.types import Amount, Reference
from rulecore.report.document.summary import front_matter
from rulecore.report.workbook.formulas import NO_VALUE, CellPrinter, Unsayable, branch, text_literal
from rulecore.ruleset.graph import needs, reachable
from rulecore.ruleset.model import Definition, Fixed, Formula
from rulecore.ruleset.statement import statement
from rulecore.solver.checks import checks_of
from rulecore.solver.provenance import Provenance
from rulecore.solver.results import Check, Value
from rulecore.solver.values import values_of
from rulecore.source.nodes import column_letters

_HEADINGS = ("symbol", "meaning", "clause", "unit")
_STYLES: dict[str, dict[str, Any]] = {
    "heading": {"bold": True, "bg_color": "#E8ECF1", "valign": "top"},
    "about": {"bg_color": "#E8ECF1", "text_wrap": True, "valign": "top", "font_size": 9},
    "prose": {"text_wrap": True, "valign": "top"},
    "input": {"bg_color": "#FFF6CC", "font_color": "#0000C0"},
    "formula": {},
    "fixed": {"bg_color": "#F4D6F0", "italic": True},
    "absent": {"font_color": "#C8C8C8"},
    "failing": {"font_color": "#B00020", "bold": True},
}
_LEGEND = {
    "input": "An input, a default or an override. Change it, and the results follow.",
    "formula": "A live formula. Inside it all is in m, kg, s and rad; its result is in its unit.",
    "fixed": "A value that no formula here can give, such as a link to a laminate. It stays put.",
    "absent": "#N/A: a value that does not apply to this member, or that is not stated.",
}
_AFTER_A_CHANGE = (
    "The sheets hold the rules that this design uses. A changed choice, a value that was not"
    " stated, or a material taken out of the book's range can call for others. So confirm a changed"
    " design with rulecore."
)


def workbook(setup: Setup, record: Record) -> bytes:
    content = io.BytesIO()
    book = xlsxwriter.Workbook(content, {"in_memory": True})
    book.set_properties({"title": setup.name[:255], "created": datetime(1980, 1, 1)})
    styles = {name: book.add_format(style) for name, style in _STYLES.items()}
    front = book.add_worksheet("About")
    front.set_column(0, 0, 28)
    front.set_column(1, 1, 110)
    rows = [*front_matter(setup, record), ("After a change", _AFTER_A_CHANGE)]
    for number, (label, text) in enumerate(rows):
        front.write_string(number, 0, label, styles["heading"])
        front.write_string(number, 1, text, styles["prose"])
    for number, (style, meaning) in enumerate(_LEGEND.items(), len(rows) + 1):
        front.write_string(number, 0, style, styles[style])
        front.write_string(number, 1, meaning)
    for number, run in enumerate(setup.runs, 1):
        prefix = f"{number} " if len(setup.runs) > 1 else ""
        _BookSheets(book, styles, run, prefix).write()
    book.close()
    return content.getvalue()


@dataclass(frozen=True)
class _Column:
    definition: Definition
    part: str = ""  # of a check: demand, capacity, utilisation or status


class _BookSheets:
    """A sheet for each entity, with a row a member. The root's one member runs downwards."""

    def __init__(self, book: Any, styles: dict[str, Any], run: Provenance, prefix: str) -> None:
        self._styles = styles
        self._run = run
        self._evaluation = run.evaluation
        self._ruleset = run.evaluation.ruleset
        self._columns: dict[str, list[_Column]] = {}
        for definition in self._definitions():
            parts = _check_parts(definition) if definition.kind == "check" else [""]
            self._columns.setdefault(definition.entity, []).extend(
                _Column(definition, p) for p in parts
            )
        self._position = {c: i for columns in self._columns.values() for i, c in enumerate(columns)}
        self._sheets = {}
        for entity in (entity for entity in self._ruleset.entities if entity in self._columns):
            name = prefix + re.sub(r"\W", "_", entity)[:24]
            taken = {sheet.name.casefold() for sheet in book.worksheets()}
            if name.casefold() in (*taken, "history"):
                name += f" {len(taken)}"
            self._sheets[entity] = book.add_worksheet(name)

    def _definitions(self) -> list[Definition]:
        """Inputs, then each rule after what it needs, then the checks."""
        ruleset = self._ruleset
        ends = [*ruleset.own("rule"), *ruleset.of_kind("scope"), *ruleset.of_kind("check")]
        wanted = set(reachable(ends + ruleset.of_kind("common"), self._needs))
        may_switch: set[Definition] = set()
        kept = []
        for definition in ruleset.in_dependency_order:
            if definition not in wanted or not self._evaluation.size(definition.entity):
                continue
            has_value = not np.isnan(self._evaluation.outcome(definition).values).all()
            # A rule that is idle only because of a number may wake when an input is changed.
            if not has_value and (
                _turns_on_number(definition.when) or may_switch & {*definition.needs}
            ):
                may_switch.add(definition)
            if has_value or definition in may_switch or self._is_undecided(definition):
                kept.append(definition)
        order = {"input": 0, "rule": 1, "common": 2, "scope": 3, "check": 4}
        return sorted(kept, key=lambda definition: order[definition.kind])

    def _needs(self, definition: Definition) -> list[Definition]:
        """An input that every member has as stated needs no second column for the same figure."""
        restated = self._evaluation.outcome(definition).restated
        if restated is None or restated.any():
            return needs(definition)
        formulas = (
            f for line in statement(replace(definition, read_as=None)) for f in line.formulas
        )
        return [need for formula in formulas for need in formula.needs if need.kind != "link"]

    def _is_undecided(self, definition: Definition) -> bool:
        return (
            definition.kind == "check" and not self._evaluation.outcome(definition).excluded.all()
        )

    def _cell(self, column: _Column, row: int) -> tuple[int, int]:
        position = self._position[column] + 1
        is_root = column.definition.entity == self._ruleset.root
        return (position, len(_HEADINGS)) if is_root else (len(_HEADINGS) + row, position)

    def _address(self, column: _Column, row: int, seen_from: str) -> str | None:
        if column not in self._position:
            return None
        down, across = self._cell(column, row)
        entity = column.definition.entity
        sheet = f"'{self._sheets[entity].name}'!" if entity != seen_from else ""
        return f"{sheet}{column_letters(across)}{down + 1}"

    def write(self) -> None:
        for entity, sheet in self._sheets.items():
            rows = list(range(self._evaluation.size(entity)))
            self._frame(sheet, entity, rows)
            for column in self._columns[entity]:
                definition = column.definition
                if column.part:
                    for row, check in zip(rows, checks_of(self._run, definition), strict=True):
                        self._check(column, row, check)
                else:
                    for row, value in zip(
                        rows, values_of(self._run, definition, rows), strict=True
                    ):
                        self._value(column, row, value)

    def _frame(self, sheet: Any, entity: str, rows: list[int]) -> None:
        is_root = entity == self._ruleset.root
        lines = [list(_HEADINGS), *map(self._heading, self._columns[entity])]
        for position, line in enumerate(lines):
            for i, text in enumerate(line):
                style = self._styles["heading" if not i or not position else "about"]
                sheet.write_string(*((position, i) if is_root else (i, position)), text, style)
        if is_root:
            sheet.write_string(0, len(_HEADINGS), "value", self._styles["heading"])
            for across, width in enumerate((26, 62, 18, 10, 16)):
                sheet.set_column(across, across, width)
            sheet.freeze_panes(1, 1)
        else:
            for row in rows:
                member = self._evaluation.member(entity, row) or ""
                sheet.write_string(len(_HEADINGS) + row, 0, member, self._styles["heading"])
            for across, line in enumerate(lines):
                sheet.set_column(across, across, max(15, len(line[0]) + 2))
            sheet.set_row(1, 52)
            sheet.freeze_panes(len(_HEADINGS), 1)
        area = (0, 0, len(lines) + len(rows) + len(_HEADINGS), len(lines) + len(_HEADINGS))
        sheet.conditional_format(*area, {"type": "errors", "format": self._styles["absent"]})
        failing = {"type": "cell", "criteria": "==", "value": '"fail"'}
        sheet.conditional_format(*area, {**failing, "format": self._styles["failing"]})

    def _heading(self, column: _Column) -> list[str]:
        definition = column.definition
        clauses = (line.citation.clause for line in statement(definition) if line.citation)
        has_unit = isinstance(definition.type, Amount) or column.part in ("demand", "capacity")
        return [
            f"{definition.name} {column.part}".strip(),
            f"Within scope: {definition.title}" if definition.kind == "scope" else definition.title,
            definition.citation.clause or ", ".join(dict.fromkeys(filter(None, clauses))),
            self._evaluation.shown(definition.unit).text if has_unit else "",
        ]

    def _printer(self, definition: Definition, row: int) -> CellPrinter:
        def address(symbol: Definition, at: int) -> str | None:
            return self._address(_Column(symbol), at, definition.entity)

        return CellPrinter(self._evaluation, address, definition, row)

    def _value(self, column: _Column, row: int, value: Value) -> None:
        definition, formula, style = column.definition, None, "input"
        is_plain_default = definition.method and isinstance(definition.method.body, Fixed)
        if isinstance(definition.type, Reference):
            style = "fixed"
        elif value.origin in ("computed", "absent") or (
            value.origin == "default" and not is_plain_default
        ):
            try:
                formula, style = self._printer(definition, row).rule(), "formula"
            except Unsayable:
                style = "fixed"
        self._put(column, row, formula, value.value, style)
        if value.origin == "overridden":
            sheet = self._sheets[definition.entity]
            sheet.write_comment(*self._cell(column, row), f"Overridden: {value.reason}")

    def _check(self, column: _Column, row: int, check: Check) -> None:
        formula, style = None, "fixed"
        if check.status in ("pass", "fail", "not-applicable"):
            try:
                formula, style = self._check_formula(column, row), "formula"
            except Unsayable:
                style = "fixed"
        self._put(column, row, formula, getattr(check, column.part), style)

    def _check_formula(self, column: _Column, row: int) -> str:
        definition = column.definition
        printer, require = self._printer(definition, row), definition.require
        applies = printer.part(definition.when, definition.when.tree) if definition.when else "TRUE"
        sides = _sides(require.tree)
        if column.part == "status":
            value = branch(printer.part(require, require.tree), '"pass"', '"fail"')
            for condition in self._ruleset.of_kind("scope"):
                at = {self._ruleset.root: 0, definition.entity: row}.get(condition.entity)
                cell = (
                    None if at is None else self._address(_Column(condition), at, definition.entity)
                )
                if cell:
                    value = branch(f"IFERROR({cell},TRUE)", value, text_literal("out-of-scope"))
            return printer.fitting(branch(applies, value, text_literal("not-applicable")))
        if column.part == "utilisation":
            value = _utilisation(printer, require, require.tree)
        else:
            demand, capacity = sides[0]
            side = capacity if column.part == "capacity" else demand
            value = printer.part(require, side, self._evaluation.shown(definition.unit))
        return printer.fitting(branch(applies, value, NO_VALUE))

    def _put(
        self, column: _Column, row: int, formula: str | None, value: object, style: str
    ) -> None:
        sheet, cell = self._sheets[column.definition.entity], self._cell(column, row)
        if formula or value is None:
            # The stored result is for viewers that do not recalculate.
            stored = "#N/A" if value is None else value
            sheet.write_formula(*cell, f"={formula or NO_VALUE}", self._styles["formula"], stored)
        elif isinstance(value, str):
            sheet.write_string(*cell, value, self._styles[style])
        else:
            sheet.write(*cell, value, self._styles[style])


def _turns_on_number(when: Formula | None) -> bool:
    return when is not None and tree.has_inequality(when.tree)


def _sides(expr: tree.Expr) -> list[tuple[tree.Expr, tree.Expr]]:
    expr = tree.unbracketed(expr)
    return tree.demands_and_capacities(expr) if isinstance(expr, tree.Relation) else []


def _check_parts(check: Definition) -> list[str]:
    if len(_sides(check.require.tree)) == 1:
        return ["demand", "capacity", "utilisation", "status"]
    return ["utilisation", "status"]


def _utilisation(printer: CellPrinter, require: Formula, expr: tree.Expr) -> str:
    expr = tree.unbracketed(expr)
    if isinstance(expr, tree.Logic):
        ratios = [_utilisation(printer, require, side) for side in (expr.left, expr.right)]
        if NO_VALUE in ratios:
            raise Unsayable
        return f"{'MAX' if expr.operator == 'and' else 'MIN'}({','.join(ratios)})"
    if isinstance(expr, tree.Aggregate):
        return _utilisation_over_list(printer, require, expr)
    pairs = ([printer.part(require, side) for side in pair] for pair in _sides(expr))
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
