"""The sheet on which the workbook opens: the books, the verdict, and a live row a member."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from rulecore.report.wording import member_text
from rulecore.report.workbook.capacity import require_room
from rulecore.report.workbook.cells import Cells, Member
from rulecore.report.workbook.formulas import DASH, NOTHING, text_literal
from rulecore.report.workbook.front_matter import as_written
from rulecore.report.workbook.layout import Column, Layout
from rulecore.report.workbook.styles import Styles, colour_verdicts
from rulecore.report.workbook.verdicts import RESULT_PARTS, greatest_utilisation, worst_status
from rulecore.solver.owners import owner_rows, top_member, top_owner
from rulecore.solver.results import CheckResult, MemberVerdict

_WIDTHS = (46, 17, 12, 66)
_NOTE = (
    "Verdicts and utilisations follow the inputs on the other sheets. "
    "The sheet About says what the verdict rests on, and what it does not reach."
)


@dataclass(frozen=True)
class _Row:
    member: Member
    found: MemberVerdict | None  # none, where no check applied as written
    parts: list[tuple[str, int, int]]  # the rows that count for it: entity, first and last


class Summary:
    def __init__(
        self, sheet: Any, styles: Styles, result: CheckResult, books: Sequence[tuple[Layout, Cells]]
    ) -> None:
        self._sheet = sheet
        self._styles = styles
        self._result = result
        self._books = books

    def write(self, strict: bool) -> None:
        sheet, result = self._sheet, self._result
        tables = [list(self._rows(layout)) for layout, _ in self._books]
        heads = [len(self._headline(*book)) + 3 for book in self._books]
        is_several = len(tables) > 1
        top = 2 + sum(heads) + 2 * is_several + len(result.caveats) + 2
        require_room(sheet.name, top + sum(len(rows) + 2 for rows in tables), len(_WIDTHS))
        sheet.write_string(0, 0, result.design, self._styles["title"])
        line, areas, doubts = 2 + 2 * is_several, [], []
        for (layout, cells), rows, basis, alone in zip(
            self._books, tables, result.rulesets, result.verdicts, strict=True
        ):
            areas.append(f"B{top + 2}:B{top + 1 + max(1, len(rows))}")
            doubts.append(bool(basis.out_of_scope) or (strict and alone.provisional))
            line = self._write_head(line, layout, cells)
            formula = _verdict(areas[-1:], doubts[-1] or bool(basis.left_to_others))
            self._write_verdict(line, "Verdict", formula, alone.verdict, alone.provisional)
            top = self._write_members(top, layout, rows) + 1
            line += 2
        if is_several:
            formula = _verdict(areas, any(doubts))
            label = "Verdict under all the books"
            self._write_verdict(2, label, formula, result.verdict, result.provisional)
        for number, text in enumerate(
            [*(f"Not reached: {c}" for c in result.caveats), _NOTE], line
        ):
            sheet.merge_range(number, 0, number, len(_WIDTHS) - 1, "", self._styles["prose"])
            sheet.write_string(number, 0, text, self._styles["prose"])
            sheet.set_row(number, 15 * (1 + len(text) // sum(_WIDTHS)))
        for across, width in enumerate(_WIDTHS):
            sheet.set_column(across, across, width)
        colour_verdicts(sheet, self._styles, top, len(_WIDTHS))
        sheet.hide_gridlines(2)
        sheet.fit_to_pages(1, 0)

    def _headline(self, layout: Layout, cells: Cells) -> list[Column]:
        ruleset = layout.evaluation.ruleset
        return [
            Column.of(definition)
            for definition in ruleset.presentations[ruleset.root].headline
            if (value := cells.values.get((definition, 0))) and value.value is not None
        ]

    def _write_band(self, line: int, *texts: str) -> None:
        for across in range(len(_WIDTHS)):
            self._sheet.write_blank(line, across, None, self._styles["band"])
        for across, text in enumerate(texts):
            self._sheet.write_string(line, across, text, self._styles["band"])

    def _write_head(self, line: int, layout: Layout, cells: Cells) -> int:
        sheet, styles = self._sheet, self._styles
        self._write_band(line, _book_name(layout))
        for column in self._headline(layout, cells):
            assert column.definition
            value, line = cells.values[column.definition, 0], line + 1
            style = styles["figure" if isinstance(value.value, float) else "prose"]
            sheet.write_string(line, 0, value.title or value.name, styles["symbol"])
            sheet.write_formula(line, 1, f"={layout.address(column, 0)}", style, value.value)
            if value.unit:
                sheet.write_string(line, 2, value.unit, styles["prose"])
        return line + 1

    def _write_verdict(
        self, line: int, label: str, formula: str, verdict: str, is_provisional: bool
    ) -> None:
        self._sheet.write_string(line, 0, label, self._styles["heading"])
        self._sheet.write_formula(line, 1, f"={formula}", self._styles["verdict"], verdict)
        self._sheet.write_string(line, 2, f"As written: {as_written(verdict, is_provisional)}")

    def _rows(self, layout: Layout) -> Iterator[_Row]:
        """Worst first, as written."""
        evaluation, ruleset = layout.evaluation, layout.evaluation.ruleset
        parts: dict[Member, list[tuple[str, int, int]]] = defaultdict(list)
        for entity in (e for e in layout.sheets if Column(e, None, RESULT_PARTS[0]) in layout):
            owned = defaultdict(list)
            for row, owner in enumerate(owner_rows(evaluation, entity).tolist()):
                owned[owner].append(row)
            for owner, rows in owned.items():
                parts[top_owner(ruleset, entity), owner].append((entity, rows[0], rows[-1]))
        for found in (m for m in self._result.members if m.ruleset == ruleset.label):
            member = (found.entity, found._row)
            yield _Row(member, found, parts.pop(member, []))
        yield from (_Row(member, None, rows) for member, rows in parts.items())

    def _write_members(self, line: int, layout: Layout, rows: list[_Row]) -> int:
        sheet, styles, evaluation = self._sheet, self._styles, layout.evaluation
        title = _book_name(layout) if len(self._books) > 1 else "Member"
        self._write_band(line, title, "Verdict", "Utilisation", "Governing check")
        with_gaps = {
            top_member(evaluation.ruleset, gap.entity, gap.member or "")
            for gap in self._result.unchecked
            if gap.ruleset == evaluation.ruleset.label
        }
        for number, row in enumerate(rows, line + 1):
            entity, name = row.member[0], evaluation.member(*row.member)
            sheet.write_string(number, 0, member_text(entity, name))
            formulas = _formulas(layout, row, number + 1, (entity, name or "") in with_gaps)
            cells = zip(formulas, _stored(row.found), ("plain", "ratio", "text"), strict=True)
            for across, (formula, stored, style) in enumerate(cells, 1):
                sheet.write_formula(number, across, f"={formula}", styles[style], stored)
        return line + 1 + len(rows)


def _book_name(layout: Layout) -> str:
    ruleset = layout.evaluation.ruleset
    return ruleset.name or ruleset.label


def _verdict(areas: list[str], is_in_doubt: bool) -> str:
    """A pass takes every row, so that nothing unforeseen in a cell can make one."""

    def count(word: str) -> str:
        return "+".join(f'COUNTIF({area},"{word}")' for area in areas)

    every = "+".join(f"COUNTA({area})" for area in areas)
    is_met = f"AND({count('pass')}>0,{count('pass')}+{count('not-applicable')}={every})"
    otherwise = '"incomplete"' if is_in_doubt else f'IF({is_met},"pass","incomplete")'
    return f'IF({count("fail")}>0,"fail",{otherwise})'


def _formulas(layout: Layout, row: _Row, line: int, has_gap: bool) -> tuple[str, str, str]:
    statuses, ratios, titles = (
        [layout.span(Column(entity, None, part), first, last) for entity, first, last in row.parts]
        for part in RESULT_PARTS
    )
    unmet = "unchecked" if row.found else "not-applicable"
    if not layout.evaluation.ruleset.entities[row.member[0]].checked and not has_gap:
        unmet = "not-applicable"
    elif row.found and not row.found.check:
        unmet = row.found.status
    status = worst_status(statuses, unmet)
    if has_gap:
        status = f'SUBSTITUTE({status},"pass",{text_literal(unmet)})'
    by_status = by_ratio = NOTHING
    for of_status, of_ratio, title in zip(statuses, ratios, titles, strict=True):
        by_status = f"IFERROR(INDEX({title},MATCH(B{line},{of_status},0)),{by_status})"
        by_ratio = f"IFERROR(INDEX({title},MATCH(C{line},{of_ratio},0)),{by_ratio})"
    governing = f"IF(ISNUMBER(C{line}),{by_ratio},{by_status})"
    return status, greatest_utilisation(ratios, f"B{line}"), governing


def _stored(found: MemberVerdict | None) -> tuple[object, ...]:
    if not found:
        return "not-applicable", DASH, DASH
    title = (found.worst.title or found.worst.name) if found.worst else DASH
    return found.status, DASH if found.utilisation is None else found.utilisation, title
