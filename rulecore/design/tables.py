"""A table of members to the nodes that YAML would have given."""

from __future__ import annotations

import re
from dataclasses import replace

from rulecore.design.headings import Heading, Headings
from rulecore.errors import Problems, closest
from rulecore.formula.units import in_its_own_case, is_unit, parse_unit
from rulecore.source.grids import Cell, Grid
from rulecore.source.nodes import Node
from rulecore.words import says_not_applicable

_ROWS_SEARCHED_FOR_HEADER = 100
_LEADING_NUMBER = re.compile(r"[-+−]?\s?[.,]?[0-9](?:[0-9.,]|[\s'’](?=[0-9]{3}))*")
_BARE_NUMBER = re.compile(
    r"[-+−]?\s?[.,]?[0-9¼½¾⅛⅜⅝⅞](?:[-0-9.,/\s¼½¾⅛⅜⅝⅞]|['’](?=[0-9]{3}))*(?:[eE][-+]?[0-9]+)?\+?"
)
_THOUSANDS_OR_DECIMALS = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_TOTAL = re.compile(r"(?:grand |sub-? ?)?totals?\b.{0,20}|sum:?", re.IGNORECASE)
_BLANKS = ("", "-", "–", "—")


def header_row(grid: Grid, headings: Headings) -> tuple[int, int]:
    """The first row with the most known headings, and how many it has."""
    counts = [len(_known(row, headings)) for row in grid.rows[:_ROWS_SEARCHED_FOR_HEADER]]
    return (counts.index(max(counts)), max(counts)) if counts else (0, 0)


def _known(row: list[Cell], headings: Headings) -> set[str]:
    return {heading.name for cell in row[:1000] if (heading := headings.read(cell.text))}


def table_members(grid: Grid, headings: Headings, decimal: str, warnings: Problems) -> Node:
    """`decimal` is the decimal sign, if the design states it."""
    return _TableReader(grid, headings, decimal, warnings).members()


class _TableReader:
    def __init__(self, grid: Grid, headings: Headings, decimal: str, warnings: Problems) -> None:
        self._grid = grid
        self._headings = headings
        self._decimal = decimal
        self._warnings = warnings
        self._problems = Problems()
        self._top, found = header_row(grid, headings)
        if not found:
            raise grid.node(0, 0).error(
                "no row of this table holds the headings of its columns",
                f"expected some of: {', '.join(headings.names[:12])}",
            )
        self._header = grid.rows[self._top]
        self._refuse_table_above(found)
        self._body = [
            (number, row)
            for number, row in enumerate(grid.rows[self._top + 1 :], self._top + 1)
            # A long table may repeat its header, and a merged header fills the row under it.
            if any(cell.text for cell in row) and row != self._header
        ]
        self._columns = self._read_header()
        if self._body and self._is_unit_row(self._body[0][1]):
            self._read_units(*self._body.pop(0))
        self._signs = self._decimal_signs()

    def members(self) -> Node:
        self._check_quotes()
        self._check_row_lengths()
        self._warn_of_totals()
        members = [self._member(number, row) for number, row in self._body]
        self._problems.raise_if_any()
        stated = tuple(member for member in members if member.entries)
        header = self._grid.node(self._top, 0)
        # The wrong sheet, or a failed export, must not pass for want of members to fail.
        if not stated:
            raise header.error(
                "this table has headings but no rows",
                "if there are none, take it out of the design",
            )
        return replace(header, kind="list", items=stated)

    def _refuse_table_above(self, most: int) -> None:
        """What stands above the header is skipped as titles, so it must hold no members."""
        above = self._grid.rows[: self._top]
        for number, row in enumerate(above):
            known = _known(row, self._headings) - {
                "name",
                "note",
                "source",
            }  # a title may say these
            is_header = len(known) > 1 and ("id" in known or 2 * len(known) > most)
            if is_header and any(cell.text for lower in above[number + 1 :] for cell in lower):
                raise self._grid.node(self._top, 0).error(
                    f"these headings differ from those on row {number + 1}",
                    "put all the rows under one row of headings",
                )

    def _read_header(self) -> dict[int, Heading]:
        columns: dict[int, Heading] = {}
        filled = {i for _, row in self._body for i, cell in enumerate(row) if cell.text}
        for i in sorted(filled | {i for i, cell in enumerate(self._header) if cell.text}):
            text = self._header[i].text if i < len(self._header) else ""
            node = self._grid.node(self._top, i, text)
            if not (heading := self._headings.read(text)):
                meant = closest(re.split(r"\s*[\[(]", text)[0], self._headings.names)
                what = f"the column `{text}` is not known" if text else "this column has no heading"
                hint = f"did you mean `{meant}`?" if meant else ""
                self._warnings.add(node.problem(f"{what}, so it is not used", hint))
            elif any(set(heading.paths) & set(other.paths) for other in columns.values()):
                self._problems.add(node.problem(f"there are two columns for `{heading.name}`"))
            else:
                columns[i] = self._with_unit(replace(heading, unit=""), heading.unit, node)
        return columns

    def _with_unit(self, heading: Heading, unit: str, node: Node) -> Heading:
        if not heading.is_amount or not heading.field or unit in _BLANKS:
            return replace(heading, unit="")
        unit = in_its_own_case(unit, heading.field.unit.dimension)
        with self._problems.gathered():
            with node.reading(f"`{heading.name}`"):
                found, stated = parse_unit(unit), parse_unit(heading.unit or unit)
            if found.dimension != heading.field.unit.dimension:
                raise node.error(
                    f"`{heading.name}` is {heading.field.type}: it cannot be in `{unit}`"
                )
            if found.parts != stated.parts:
                raise node.error(f"the heading says `{heading.unit}`, but this row says `{unit}`")
        return replace(heading, unit=unit if unit != "1" else "")

    def _amounts(self, row: list[Cell]) -> list[Cell]:
        return [
            row[i] for i, heading in self._columns.items() if heading.is_amount and i < len(row)
        ]

    def _is_unit_row(self, row: list[Cell]) -> bool:
        cells = [c for c in self._amounts(row) if not _is_blank(c) and c not in self._header]
        return bool(cells) and not any(c.fault or _LEADING_NUMBER.match(c.text) for c in cells)

    def _read_units(self, number: int, row: list[Cell]) -> None:
        for i, heading in self._columns.items():
            unit = row[i].text.strip("[]() ") if i < len(row) and row[i] != self._header[i] else ""
            if unit not in _BLANKS and not says_not_applicable(unit):
                self._columns[i] = self._with_unit(heading, unit, self._grid.node(number, i, unit))

    def _check_quotes(self) -> None:
        """In CSV a stray quote takes the rows below it into its own cell."""
        delimiter, row_worth = self._grid.delimiter, max(1, len(self._columns) - 1)
        for number, row in self._body if delimiter else ():
            for i, cell in enumerate(row):
                if "\n" in cell.text and cell.text.count(delimiter) >= row_worth:
                    raise self._grid.node(number, i).error(
                        'the `"` that opens this cell runs on into the rows below it',
                        "close it, or remove it",
                    )

    def _check_row_lengths(self) -> None:
        """In CSV a row of the wrong length has had its values shifted into other columns."""
        lengths = {len(row) for _, row in self._body}
        for number, row in self._body if self._grid.delimiter else ():
            node, extra = self._grid.node(number, 0), row[len(self._header) :]
            message = f"this row has {len(row)} cells, but the header has {len(self._header)}"
            if extra and (len(lengths) > 1 or any(cell.text for cell in extra)):
                hint = "a decimal comma needs quotes round its cell, or semicolons between cells"
                is_comma_separated = self._grid.delimiter == ","
                self._problems.add(node.problem(message, hint if is_comma_separated else ""))
            elif len(row) < len(self._header):
                self._warnings.add(node.problem(message, "its last columns are taken as empty"))

    def _warn_of_totals(self) -> None:
        """Among items that add up, a row of totals would count them all twice."""
        for number, row in self._body:
            i, first = next((i, cell) for i, cell in enumerate(row) if cell.text)
            if _TOTAL.fullmatch(first.text):
                message = f"the row `{first.text}` is read as one more member"
                hint = "if it only adds up the others, delete it"
                self._warnings.add(self._grid.node(number, i).problem(message, hint))

    def _decimal_signs(self) -> set[str]:
        """The signs that some number in this table can only be using as its decimal sign."""
        signs = set()
        for cell in (cell for _, row in self._body for cell in self._amounts(row)):
            digits = "" if cell.number else _digits(cell.text)
            sign = re.search(r"([.,])[0-9]+$", digits)
            if sign and digits.count(sign[1]) == 1 and not _THOUSANDS_OR_DECIMALS.fullmatch(digits):
                signs.add(sign[1])
        return signs

    def _member(self, number: int, row: list[Cell]) -> Node:
        member = replace(self._grid.node(number, 0), kind="mapping")
        for i, heading in self._columns.items():
            if i < len(row) and not _is_blank(row[i], heading):
                with self._problems.gathered():
                    value = self._value(heading, row[i], self._grid.node(number, i, row[i].text))
                    for path in heading.paths:
                        member = _with_value(member, path, value)
        return member

    def _value(self, heading: Heading, cell: Cell, node: Node) -> Node:
        if cell.fault:
            raise node.error(cell.fault)
        if not heading.is_amount:
            return node
        if is_unit(cell.shown_unit):
            shown, stated = parse_unit(cell.shown_unit), parse_unit(heading.unit)
            if heading.unit and (shown.dimension, shown.factor) != (
                stated.dimension,
                stated.factor,
            ):
                raise node.error(
                    f"this cell is formatted to show `{shown.text}`, but its column is in "
                    f"`{stated.text}`",
                    "change its number format, or the column's unit",
                )
        text = cell.number or self._unambiguous(node)
        is_bare = _BARE_NUMBER.fullmatch(text)
        return replace(node, text=f"{text} {heading.unit}".strip() if is_bare else text)

    def _unambiguous(self, node: Node) -> str:
        """`1.200` and `1,200` are read as decimals only if the table shows that they are."""
        digits = _digits(node.text)
        match = _THOUSANDS_OR_DECIMALS.fullmatch(digits)
        if not match:
            return node.text
        sign, whole = match[1], digits.replace(match[1], "")
        if self._decimal and sign != self._decimal:
            return node.text.replace(digits, whole, 1)
        is_plain_csv = not self._signs and (sign, self._grid.delimiter) == (".", ",")
        if self._decimal or self._signs == {sign} or is_plain_csv:
            return node.text.replace(digits, digits.replace(",", "."), 1)
        as_decimal = digits[:-1] if digits.endswith("0") else f"{digits}0"
        raise node.error(
            f"`{digits}` is ambiguous: its `{sign}` may mark thousands or decimals",
            f"write `{whole}` or `{as_decimal}`; or in the design, write the table as "
            '`{file: ..., decimal: ","}` or `decimal: "."`',
        )


def _is_blank(cell: Cell, heading: Heading | None = None) -> bool:
    is_free_text = heading is not None and heading.field is None and heading.name != "count"
    return cell.text in _BLANKS or (says_not_applicable(cell.text) and not is_free_text)


def _digits(text: str) -> str:
    match = _LEADING_NUMBER.match(text)
    return match[0].lstrip("-+− \u00a0") if match else ""


def _with_value(holder: Node, path: tuple[str, ...], value: Node) -> Node:
    name, rest = path[0], path[1:]
    inner = holder.get(name)
    if inner and (not rest or inner.kind != "mapping"):
        raise value.error(f"`{name}` is both named and described in this row; keep one")
    if rest:
        value = _with_value(inner or replace(value, kind="mapping", text=""), rest, value)
    key = Node("scalar", value.source, value.line, value.column, name)
    return replace(holder, entries={**holder.entries, name: value}, keys={**holder.keys, name: key})
