"""The judge's rulings as formulas: on each row, and on what its checks may rely on."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from contextlib import suppress

from rulecore.report.workbook.capacity import Unsayable
from rulecore.report.workbook.cells import Cells, Member
from rulecore.report.workbook.formulas import DASH, NOTHING, text_literal
from rulecore.report.workbook.layout import Column, Layout, title_of
from rulecore.ruleset.model import Definition
from rulecore.solver.checks import WORST_FIRST, severity
from rulecore.solver.owners import owner_rows, owners_of

RESULT_PARTS = ("member verdict", "member utilisation", "governing check")


def worst_status(areas: Sequence[str], otherwise: str) -> str:
    formula = text_literal(otherwise)
    for status in reversed(WORST_FIRST[:-1]) if areas else ():
        count = "+".join(f'COUNTIF({area},"{status}")' for area in areas)
        formula = f'IF({count}>0,"{status}",{formula})'
    return formula


def greatest_utilisation(areas: Sequence[str], status: str) -> str:
    """None where it would contradict the status: a check can fail without a ratio."""
    if not areas:
        return NOTHING
    greatest = f"MAX({','.join(areas)})"
    is_telling = f'OR({status}="pass",AND({status}="fail",{greatest}>0.999999))'
    count = "SUM(" + ",".join(f"COUNT({area})" for area in areas) + ")"
    return f"IF(AND({count}>0,{is_telling}),{greatest},{NOTHING})"


class Verdicts:
    def __init__(self, layout: Layout, cells: Cells) -> None:
        self._layout = layout
        self._cells = cells
        self._evaluation = layout.evaluation
        self._ruleset = layout.evaluation.ruleset

    def write(self) -> None:
        for entity in self._layout.sheets:
            scope, checks = (self._layout.of_kind(entity, kind) for kind in ("scope", "check"))
            every = (check for check in self._ruleset.of_kind("check") if check.entity == entity)
            others = [check for check in every if check not in checks]
            owners = {
                owner: owner_rows(self._evaluation, entity, owner).tolist()
                for owner in owners_of(self._ruleset, entity)
            }
            for row in range(self._evaluation.size(entity)):
                self._own_standing(entity, row, scope)
                if checks or others:
                    self._other_checks(entity, row, others)
                    read = {(self._ruleset.root, 0), *((o, at[row]) for o, at in owners.items())}
                    read.update(*(self._cells.reach[check, row] for check in (*checks, *others)))
                    self._whole_standing(entity, row, read)
                    self._result(entity, row, checks)

    def _own(self, entity: str, part: str, row: int) -> str:
        return self._layout.address(Column(entity, None, part), row, entity)

    def _own_standing(self, entity: str, row: int, scope: list[Definition]) -> None:
        """The checks that rest on a condition that was not met as written are fixed already."""
        met = (
            self._layout.address(Column.of(condition), row, entity)
            for condition in scope
            if self._cells.values[condition, row].value
            or self._evaluation.outcome(condition).excluded[row]
        )
        inside = [f"OR({cell}={NOTHING},{cell}=TRUE)" for cell in met]
        sound = [self._cells.is_sound(typed, row) for typed in self._cells.typed[entity, row]]
        formula = f"IF(AND({','.join(inside)}),0,1)" if inside else "0"
        if sound:
            formula = f"IF(AND({','.join(sound)}),{formula},2)"
        self._layout.put(Column(entity, None, "own standing"), row, formula, 0)

    def _whole_standing(self, entity: str, row: int, read: set[Member]) -> None:
        areas = [
            self._layout.span(Column(of, None, "own standing"), first, last, entity)
            for of, first, last in _runs(read)
            if of in self._layout.sheets
        ]
        self._layout.put(Column(entity, None, "whole standing"), row, f"MAX({','.join(areas)})", 0)

    def _other_checks(self, entity: str, row: int, others: list[Definition]) -> None:
        conditions = {"FALSE": None}
        for check in others:
            with suppress(Unsayable):
                conditions[self._cells.printer(check, row).when(check.when)] = None
        formula = f"IFERROR(OR({','.join(conditions)}),TRUE)"
        self._layout.put(Column(entity, None, "other checks"), row, formula, False)

    def _result(self, entity: str, row: int, checks: list[Definition]) -> None:
        layout = self._layout
        statuses, ratios = (
            [layout.address(Column.of(check, part), row, entity) for check in checks]
            for part in ("status", "utilisation")
        )
        verdict, ratio = (self._own(entity, part, row) for part in RESULT_PARTS[:2])
        areas = [f"{statuses[0]}:{statuses[-1]}"] if checks else []
        status = worst_status(areas, "not-applicable")
        fails = f'COUNTIF({areas[0]},"fail")=0' if checks else "TRUE"
        standing, others = (self._own(entity, p, row) for p in ("whole standing", "other checks"))
        status = f'IF(AND({others},{fails}),"unchecked",{status})'
        # An emptied input can also make a check seem not to apply.
        status = f'IFERROR(IF({standing}=2,"missing-input",{status}),"error")'
        governing = NOTHING
        for check, own, own_ratio in reversed(list(zip(checks, statuses, ratios, strict=True))):
            title = layout.title_address(Column.of(check, "status"))
            governing = f"IF(AND({own}={verdict},{own_ratio}={ratio}),{title},{governing})"
        governing = f'IF({verdict}="not-applicable",{NOTHING},{governing})'
        formulas = (status, greatest_utilisation(ratios, verdict), governing)
        stored = self._as_written(row, checks)
        for part, formula, value, style in zip(
            RESULT_PARTS, formulas, stored, ("formula", "ratio", "text"), strict=True
        ):
            layout.put(Column(entity, None, part), row, formula, value, style)

    def _as_written(self, row: int, checks: list[Definition]) -> tuple[object, ...]:
        found = {check: self._cells.checks[check, row] for check in checks}
        worst = min(
            found, key=lambda c: severity(found[c].status, found[c].utilisation), default=None
        )
        if not worst or found[worst].status == "not-applicable":
            return "not-applicable", DASH, DASH
        ratio = found[worst].utilisation
        return found[worst].status, DASH if ratio is None else ratio, title_of(worst)


def _runs(members: set[Member]) -> Iterator[tuple[str, int, int]]:
    """Each unbroken run of rows: its entity, and its first and last row."""
    numbered = enumerate(sorted(members))
    for (entity, _), run in itertools.groupby(numbered, lambda n: (n[1][0], n[1][1] - n[0])):
        rows = [row for _, (_, row) in run]
        yield entity, rows[0], rows[-1]
