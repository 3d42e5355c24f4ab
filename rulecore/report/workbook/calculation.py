"""The calculation as a workbook of live formulas, for a reviewer to recompute without rulecore."""

from __future__ import annotations

import io
from datetime import datetime

import xlsxwriter

from rulecore.audit.record import Record
from rulecore.calculation.setup import Setup
from rulecore.report.workbook.cells import Cells
from rulecore.report.workbook.front_matter import write_about
from rulecore.report.workbook.layout import Layout
from rulecore.report.workbook.styles import add_styles
from rulecore.report.workbook.summary import Summary
from rulecore.report.workbook.verdicts import Verdicts


def workbook(setup: Setup, record: Record) -> bytes:
    content = io.BytesIO()
    book = xlsxwriter.Workbook(content, {"in_memory": True})
    book.set_properties({"title": setup.name[:255], "created": datetime(1980, 1, 1)})
    styles, result = add_styles(book), setup.reviewed(record["strict"])
    summary = book.add_worksheet("Summary")
    write_about(book.add_worksheet("About"), styles, setup, result, record)
    books = []
    for number, run in enumerate(setup.runs, 1):
        layout = Layout(book, styles, run.evaluation, f"{number} " if len(setup.runs) > 1 else "")
        layout.write_frames()
        cells = Cells(layout, run)
        cells.write()
        Verdicts(layout, cells).write()
        books.append((layout, cells))
    Summary(summary, styles, result, books).write(record["strict"])
    book.close()
    return content.getvalue()
