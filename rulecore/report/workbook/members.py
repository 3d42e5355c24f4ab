"""A workbook of a design's members."""

from __future__ import annotations

import io
from typing import Any

from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from rulecore.formula.types import Amount, Choice
from rulecore.report.member_tables import MemberTable, cell_of, heading_of, leaves
from rulecore.report.workbook.capacity import LONGEST_LIST, require_room
from rulecore.ruleset.model import Definition, Entity, Ruleset
from rulecore.ruleset.values import words_of
from rulecore.source.nodes import Node

_ROWS_TO_FILL = 1000


def member_workbook(design: Node, ruleset: Ruleset, entities: list[Entity]) -> bytes:
    """With a column for every field, to fill in."""
    tables = []
    for entity in entities:
        members = [dict(leaves(member)) for member in design.items_of(entity.key)]
        used = list(dict.fromkeys(["id", *(path for member in members for path in member)]))
        names = [d.name for d in ruleset.of_kind("input") if d.entity == entity.name and d.is_field]
        fields = {name: _field(ruleset, entity.name, name) for name in used + names}
        rows = [
            {
                heading_of(name, fields[name]): cell_of(node, fields[name])
                for name, node in m.items()
            }
            for m in members
        ]
        columns = {heading_of(name, field): field for name, field in fields.items()}
        tables.append(MemberTable(entity.key, columns, rows))
    return tables_workbook(tables)


def tables_workbook(tables: list[MemberTable]) -> bytes:
    workbook = Workbook()
    workbook.remove(workbook.worksheets[0])
    for table in tables:
        _fill(workbook.create_sheet(table.key), table)
    content = io.BytesIO()
    workbook.save(content)
    return content.getvalue()


def _field(ruleset: Ruleset, entity: str, path: str) -> Definition | None:
    if path.startswith("options."):
        return None
    *references, name = path.split(".")
    for reference in references:
        entity = getattr(ruleset.symbols[entity, reference].type, "entity", "")
    return ruleset.symbols.get((entity, name))


def _fill(sheet: Any, table: MemberTable) -> None:
    require_room(table.key, len(table.rows) + 1, len(table.columns))
    sheet.freeze_panes = "B2"
    for number, (name, field) in enumerate(table.columns.items(), 1):
        letter = get_column_letter(number)
        heading = sheet.cell(1, number, name)
        heading.font = Font(bold=True)
        texts = [name, *(str(member.get(name, "")) for member in table.rows)]
        sheet.column_dimensions[letter].width = min(30, max(map(len, texts)) + 3)
        is_amount = field and isinstance(field.type, Amount)
        if not is_amount:
            # As text, an id such as 1.10 is not turned into a number or a date.
            sheet.column_dimensions[letter].number_format = "@"
        if field:
            heading.comment = Comment(f"{field.title}. {field.note}".strip(), "rulecore")
        words = ",".join(words_of(field)) if field and isinstance(field.type, Choice) else ""
        if 0 < len(words) <= LONGEST_LIST:
            choices = DataValidation(type="list", formula1=f'"{words}"')
            choices.add(f"{letter}2:{letter}{_ROWS_TO_FILL}")
            sheet.add_data_validation(choices)
        for row, member in enumerate(table.rows, 2):
            if name in member:
                cell = sheet.cell(row, number, member[name])
                cell.data_type = "n" if is_amount else "s"
