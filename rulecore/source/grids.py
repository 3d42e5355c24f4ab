"""CSV files and XLSX sheets as grids of text."""

from __future__ import annotations

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sized
from dataclasses import dataclass, field
from datetime import date, time, timedelta
from decimal import Decimal
from itertools import compress
from pathlib import Path
from typing import Any, TypeVar

from rulecore import limits
from rulecore.errors import RulecoreError, suggest
from rulecore.source.nodes import Node, Source
from rulecore.source.text import STATE_ENCODING, decoded, file_error, read_bytes

_Row = TypeVar("_Row", bound=Sized)
_STRICT = b"purl.oclc.org/ooxml/spreadsheetml/main"
_DELIMITERS = ",;\t"
_CALCULATES_ON_LOAD = re.compile(rb'fullCalcOnLoad="(?:1|true)"')
_SUFFIX = re.compile(r'(?:[0#?]|General) *((?:"[^"]*"|\\.)(?:"[^"]*"|\\.| )*)')
_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3}[0-9]{1,7}:[A-Z]{1,3}[0-9]{1,7})"')


@dataclass(frozen=True, slots=True)
class Cell:
    text: str = ""  # as a person sees it, which for an id such as 007 is what counts
    number: str = ""  # in full, when the workbook holds a true number
    fault: str = ""  # why it cannot be used
    shown_unit: str = ""  # what its number format prints after the number


@dataclass(frozen=True)
class Grid:
    source: Source
    rows: list[list[Cell]] = field(default_factory=list)
    delimiter: str = ""

    def node(self, row: int, column: int, text: str = "") -> Node:
        # The style marks it as text, so that a cell which says `null` is not an empty one.
        return Node("scalar", self.source, row, column, text, style="cell")


def read_csv(path: Path, fit: Callable[[Grid], int], code_page: str = "") -> Grid:
    """Split at whichever delimiter `fit` scores highest."""
    text = decoded(path, read_bytes(path), code_page, STATE_ENCODING)
    source = Source(str(path), is_grid=True, warnings=text.warnings)
    splits, faults = {}, []
    for delimiter in _DELIMITERS:
        reader = csv.reader(io.StringIO(text.content), delimiter=delimiter, skipinitialspace=True)
        try:
            splits[delimiter] = list(_counted(path, reader))
        except csv.Error as error:
            faults.append(Node("scalar", source, reader.line_num - 1).error(f"not CSV: {error}"))
    if not splits:
        raise faults[0]
    grids = (
        Grid(source, [[Cell(cell.strip()) for cell in row] for row in rows], delimiter)
        for delimiter, rows in splits.items()
    )
    return max(grids, key=fit)


def _counted(path: Path, rows: Iterable[_Row]) -> Iterator[_Row]:
    """An empty row counts as one cell."""
    count = 0
    for row in rows:
        count += max(1, len(row))
        if count > limits.TABLE_CELLS:
            raise _too_many_cells(path)
        yield row


def read_sheet(path: Path, sheet: str, usual_name: str) -> Grid:
    """The sheet called `sheet`; with no name, the only one, or else the one called `usual_name`."""
    import openpyxl  # slow to import

    data = read_bytes(path)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_BYTES:
                raise file_error(path, f"unpacked, over the limit of {limits.WORKBOOK_BYTES} bytes")
            if _STRICT in archive.read("xl/workbook.xml"):
                hint = "save it as an Excel Workbook (.xlsx), or as CSV"
                raise file_error(path, "a Strict Open XML workbook cannot be read", hint)
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=cached)
                for cached in (True, False)
            )
            # A hidden sheet may be an old one, so it is read only when it is asked for by name.
            offered = (s.title for s in values.worksheets if sheet or s.sheet_state == "visible")
            name = _sheet_name(path, list(offered), sheet, usual_name)
            grid = Grid(Source(str(path), is_grid=True, sheet=name))
            is_uncalculated = bool(_CALCULATES_ON_LOAD.search(archive.read("xl/workbook.xml")))
            grid.rows.extend(_rows(path, values[name], formulas[name], is_uncalculated))
            _fill_merged(grid, archive.read(getattr(values[name], "_worksheet_path")))  # noqa: B009
    except RulecoreError:
        raise
    except Exception as error:  # a damaged file can fail anywhere inside openpyxl
        hint = "save it as .xlsx with no password, or as CSV"
        raise file_error(path, f"cannot be read as a workbook: {error}", hint) from None
    return grid


def _too_many_cells(path: Path) -> RulecoreError:
    return file_error(path, f"the table is over the limit of {limits.TABLE_CELLS} cells")


def _sheet_name(path: Path, names: list[str], wanted: str, usual: str) -> str:
    for name in sorted(names, key=lambda name: name != wanted):
        if name.strip().casefold() == (wanted or usual).casefold() or (
            not wanted and len(names) == 1
        ):
            return name
    if wanted:
        raise file_error(path, f"there is no sheet `{wanted}`", suggest(wanted, names))
    hint = f"write `{{file: {path.name}, sheet: ...}}` with one of: {', '.join(names)}"
    raise file_error(path, "the workbook has several sheets", hint)


def _rows(path: Path, values: Any, formulas: Any, is_uncalculated: bool) -> Iterator[list[Cell]]:
    for sheet in (values, formulas):
        sheet.reset_dimensions()  # the size that a file states may be wrong
    for row, written in zip(_counted(path, values.iter_rows()), formulas.iter_rows(), strict=True):
        yield [
            _formula(cell, is_uncalculated) if twin.data_type == "f" else _cell(cell)
            for cell, twin in zip(row, written, strict=True)
        ]


def _formula(cell: Any, is_uncalculated: bool) -> Cell:
    """A program that writes formulas but cannot work them out stores nothing, or 0."""
    is_empty = cell.value is None and cell.data_type not in ("s", "str")
    if is_empty or (is_uncalculated and cell.data_type == "n" and cell.value == 0):
        fault = "this formula has no stored value: open the workbook, recalculate and save it"
        return Cell("=", fault=fault)
    return _cell(cell)


def _cell(cell: Any) -> Cell:
    value = cell.value
    if value is None:
        return Cell()
    if cell.data_type == "e":
        return Cell(str(value), fault=f"this cell holds the error {value}")
    if isinstance(value, date | time | timedelta):
        return Cell(
            str(value), fault="the spreadsheet has turned this into a date: retype it as text"
        )
    if isinstance(value, bool):
        return Cell(str(value).lower())
    if not isinstance(value, int | float):
        return Cell(str(value).strip())
    layout = re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
    if "%" in layout:
        percent = f"{Decimal(repr(value)) * 100:f} %"
        return Cell(percent, percent)
    number = shown = repr(value).removesuffix(".0")
    if padded := re.fullmatch(r"(0+)(?:\.(0+))?", layout):
        decimals = len(padded[2] or "")
        shown = f"{value:0{len(layout)}.{decimals}f}"
    suffix = _SUFFIX.search(cell.number_format or "")
    unit = re.sub(r'["\\]', "", suffix[1]).strip() if suffix else ""
    return Cell(shown if float(shown) == value else number, number, shown_unit=unit)


def _fill_merged(grid: Grid, xml: bytes) -> None:
    """A cell merged over several rows means the same for each of them."""
    from openpyxl.utils.cell import range_boundaries

    count = sum(map(len, grid.rows))
    filled = 0
    # A row with nothing of its own is only the lower half of a tall one.
    is_own = [any(cell.text for cell in row) for row in grid.rows]
    for reference in _MERGED.findall(xml):
        left, top, _, bottom = (int(edge or 0) - 1 for edge in range_boundaries(reference.decode()))
        if top < len(grid.rows) and left < len(grid.rows[top]):
            below = slice(top + 1, bottom + 1)
            for row in compress(grid.rows[below], is_own[below]):
                filled += 1
                count += max(0, left + 1 - len(row))
                if max(filled, count) > limits.TABLE_CELLS:
                    raise _too_many_cells(Path(grid.source.name))
                row.extend([Cell()] * (left + 1 - len(row)))
                row[left] = grid.rows[top][left]
