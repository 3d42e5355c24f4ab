"""Where each value of one book stands: a sheet an entity, and a row a member.

The root's one member runs downwards, so there a `Column` is a row of the sheet.
"""

from __future__ import annotations

import itertools
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from rulecore.formula import tree
from rulecore.formula.types import Amount
from rulecore.report.workbook import capacity
from rulecore.report.workbook.formulas import sides
from rulecore.report.workbook.styles import Styles, colour_verdicts
from rulecore.ruleset.graph import needs, reachable
from rulecore.ruleset.model import Definition
from rulecore.ruleset.statement import statement
from rulecore.solver.evaluation import Evaluation
from rulecore.source.nodes import column_letters

_HEADINGS = ("group", "symbol", "meaning", "clause", "unit")
_CODES = "0 all is well, 1 out of scope, 2 an input is emptied or mistyped"
_OWN_COLUMNS = {
    "member verdict": "The worst of the checks in this row",
    "member utilisation": "Their greatest utilisation",
    "governing check": "The check that gives it",
    "own standing": f"Its inputs and scope: {_CODES}",
    "whole standing": "The worst standing of all that its checks read",
    "other checks": "A check that is not on this sheet has come to apply",
}
_NARROW, _WIDE = 14, 44


@dataclass(frozen=True)
class Column:
    entity: str
    definition: Definition | None = None  # none, for a column of the workbook's own
    part: str = ""  # of a check: demand, capacity, utilisation or status

    @classmethod
    def of(cls, definition: Definition, part: str = "") -> Column:
        return cls(definition.entity, definition, part)

    @property
    def is_folded(self) -> bool:
        """Whether it closes with its group. Those that do not keep the groups apart."""
        return self.definition is not None and self.part != "status"


class Layout:
    def __init__(self, book: Any, styles: Styles, evaluation: Evaluation, prefix: str) -> None:
        self.evaluation = evaluation
        self._styles = styles
        self._ruleset = evaluation.ruleset
        self.definitions = _shown_definitions(evaluation)
        self._groups: dict[str, dict[str, list[Column]]] = {}
        self._position: dict[Column, int] = {}
        self._ends: dict[str, int] = {}
        self._set_aside = Counter[tuple[str, int]]()
        self.sheets: dict[str, Any] = {}
        used = {definition.entity for definition in self.definitions}
        used |= {check.entity for check in self._ruleset.of_kind("check")}
        for entity in (e for e in self._ruleset.entities if e in used and evaluation.size(e)):
            self._groups[entity] = self._grouped(entity)
            columns = itertools.chain(*self._groups[entity].values())
            self._position |= {column: i for i, column in enumerate(columns, 1)}
            self._ends[entity] = 1 + sum(map(len, self._groups[entity].values()))
            name = prefix + re.sub(r"\W", "_", entity)[:24]
            taken = {sheet.name.casefold() for sheet in book.worksheets()}
            if name.casefold() in (*taken, "history"):
                name += f" {len(taken)}"
            capacity.require_room(name, *self._extent(entity))
            self.sheets[entity] = book.add_worksheet(name)

    def __contains__(self, column: Column) -> bool:
        return column in self._position

    def of_kind(self, entity: str, *kinds: str) -> list[Definition]:
        return [d for d in self.definitions if d.entity == entity and d.kind in kinds]

    def _grouped(self, entity: str) -> dict[str, list[Column]]:
        def plain(*kinds: str) -> list[Column]:
            return [Column.of(definition) for definition in self.of_kind(entity, *kinds)]

        is_judged = any(check.entity == entity for check in self._ruleset.of_kind("check"))
        *result, own, whole, others = (Column(entity, None, part) for part in _OWN_COLUMNS)
        checks = [Column.of(c, part) for c in self.of_kind(entity, "check") for part in _parts(c)]
        return {
            "Result": result if is_judged else [],
            "Inputs": plain("input"),
            "Working": [own, *plain("rule", "common", "scope")],
            "Checks": [whole, others, *checks] if is_judged else [],
        }

    def _turned(self, entity: str, down: int, across: int) -> tuple[int, int]:
        return (across, down) if entity == self._ruleset.root else (down, across)

    def _extent(self, entity: str) -> tuple[int, int]:
        members = self.evaluation.size(entity)
        return self._turned(entity, len(_HEADINGS) + members, self._ends[entity])

    def cell(self, column: Column, row: int) -> tuple[int, int]:
        return self._turned(column.entity, len(_HEADINGS) + row, self._position[column])

    def address(self, column: Column, row: int, seen_from: str = "") -> str:
        sheet = f"'{self.sheets[column.entity].name}'!" if column.entity != seen_from else ""
        return sheet + _a1(*self.cell(column, row))

    def span(self, column: Column, first: int, last: int, seen_from: str = "") -> str:
        return f"{self.address(column, first, seen_from)}:{_a1(*self.cell(column, last))}"

    def title_address(self, column: Column) -> str:
        return self.address(column, _HEADINGS.index("meaning") - len(_HEADINGS), column.entity)

    def put(
        self, column: Column, row: int, formula: str | None, value: object, style: str = "formula"
    ) -> None:
        """With a formula, `value` is stored for the viewers that do not recalculate."""
        sheet, cell, look = self.sheets[column.entity], self.cell(column, row), self._styles[style]
        if formula:
            formula = capacity.fitted(formula, lambda part: self._aside(column.entity, row, part))
            sheet.write_formula(*cell, f"={formula}", look, "#N/A" if value is None else value)
        elif isinstance(value, str):
            sheet.write_string(*cell, value, look)
        else:
            sheet.write(*cell, value, look)

    def _aside(self, entity: str, row: int, part: str) -> str:
        position = self._ends[entity] + self._set_aside[entity, row]
        self._set_aside[entity, row] += 1
        sheet, (down, across) = (
            self.sheets[entity],
            self._turned(entity, len(_HEADINGS) + row, position),
        )
        capacity.require_room(sheet.name, down + 1, across + 1)
        # With no stored result, a spreadsheet has to work it out.
        sheet.write_formula(down, across, f"={part}", None, "")
        sheet.write_string(*self._turned(entity, 1, position), "part of a long formula")
        self._outline(entity, position, _NARROW, {"level": 1, "hidden": True})
        return _a1(down, across)

    def write_frames(self) -> None:
        for entity, sheet in self.sheets.items():
            self._write_heading(entity, 0, _HEADINGS)
            for group, columns in self._groups[entity].items():
                for column in columns:
                    position, band = self._position[column], group if column is columns[0] else ""
                    heading = self._heading(column)
                    self._write_heading(entity, position, (band, *heading))
                    longest = max(_NARROW, *(len(word) + 3 for word in heading[0].split()))
                    width = _WIDE if column.part == "governing check" else longest
                    self._outline(entity, position, width, {"level": int(column.is_folded)})
            # The button of a group stands on the column that opens it.
            sheet.outline_settings(True, False, False)
            members = [
                self.evaluation.member(entity, row) or "value"
                for row in range(self.evaluation.size(entity))
            ]
            for row, member in enumerate(members, len(_HEADINGS)):
                sheet.write_string(*self._turned(entity, row, 0), member, self._styles["heading"])
            if entity == self._ruleset.root:
                for across, width in enumerate((10, 30, 62, 18, 10, 24)):
                    sheet.set_column(across, across, width)
                sheet.freeze_panes(1, 2)
            else:
                sheet.set_column(0, 0, min(_WIDE, max(10, *map(len, members)) + 2))
                sheet.set_row(1, 32)
                sheet.set_row(2, 64)
                sheet.freeze_panes(len(_HEADINGS), 1)
            colour_verdicts(sheet, self._styles, *self._extent(entity))

    def _outline(self, entity: str, position: int, width: int, options: dict[str, int]) -> None:
        if entity == self._ruleset.root:
            self.sheets[entity].set_row(position, None, None, options)
        else:
            self.sheets[entity].set_column(position, position, width, None, options)

    def _write_heading(self, entity: str, position: int, texts: tuple[str, ...]) -> None:
        looks = ("band", "symbol", "about", "about", "about")
        for i, (text, look) in enumerate(zip(texts, looks, strict=True)):
            style = self._styles[look if position else "heading"]
            self.sheets[entity].write(*self._turned(entity, i, position), None, style)
            if text:
                self.sheets[entity].write_string(*self._turned(entity, i, position), text, style)

    def _heading(self, column: Column) -> tuple[str, ...]:
        if not (definition := column.definition):
            return column.part, _OWN_COLUMNS[column.part], "", ""
        clauses = (line.citation.clause for line in statement(definition) if line.citation)
        has_unit = isinstance(definition.type, Amount) or column.part in ("demand", "capacity")
        return (
            f"{definition.name} {column.part}".strip(),
            f"Within scope: {definition.title}"
            if definition.kind == "scope"
            else title_of(definition),
            definition.citation.clause or ", ".join(dict.fromkeys(filter(None, clauses))),
            self.evaluation.shown(definition.unit).text if has_unit else "",
        )


def title_of(definition: Definition) -> str:
    return definition.title or definition.name


def _a1(down: int, across: int) -> str:
    return f"{column_letters(across)}{down + 1}"


def _parts(check: Definition) -> Iterator[str]:
    yield from ("status", "utilisation")
    if len(sides(check.require.tree)) == 1:
        yield from ("demand", "capacity")


def _shown_definitions(evaluation: Evaluation) -> list[Definition]:
    """Each after what it needs."""
    ruleset = evaluation.ruleset
    ends = [*ruleset.own("rule"), *ruleset.of_kind("scope"), *ruleset.of_kind("check")]
    ends += [*ruleset.of_kind("common"), *ruleset.presentations[ruleset.root].headline]
    wanted = set(reachable(ends, lambda definition: _needs(evaluation, definition)))
    may_switch: set[Definition] = set()
    kept = []
    for definition in ruleset.in_dependency_order:
        if definition not in wanted or not evaluation.size(definition.entity):
            continue
        outcome = evaluation.outcome(definition)
        has_value = not np.isnan(outcome.values).all()
        # A rule that is idle only because of a number may wake when an input is changed.
        turns_on_number = definition.when and tree.has_inequality(definition.when.tree)
        if not has_value and (turns_on_number or may_switch & {*definition.needs}):
            may_switch.add(definition)
        is_undecided = definition.kind == "check" and not outcome.excluded.all()
        if has_value or definition in may_switch or is_undecided or definition.kind == "scope":
            kept.append(definition)
    return kept


def _needs(evaluation: Evaluation, definition: Definition) -> list[Definition]:
    """An input that every member has as stated needs no second column for the same figure."""
    restated = evaluation.outcome(definition).restated
    if restated is None or restated.any():
        return needs(definition)
    formulas = (f for line in statement(replace(definition, read_as=None)) for f in line.formulas)
    return [need for formula in formulas for need in formula.needs if need.kind != "link"]
