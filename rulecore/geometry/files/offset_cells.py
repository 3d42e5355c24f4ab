"""The cells of a table of offsets: what a heading means, and what length a number is."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import Literal

from rulecore.errors import Problem, RulecoreError
from rulecore.formula.dimensions import LENGTH
from rulecore.formula.quantities import parse_quantity
from rulecore.source.grids import Cell, Grid

Kind = Literal["", "station", "height", "breadth"]

_UNIT = r"(?:(?:milli|centi)?met(?:re|er)s?|mm|cm|m|inch(?:es)?|in|ft|feet|foot)"
_EIGHTHS = r"(?:feet|ft)\W*in(?:ches|s)?\W*(?:eighths?|8ths?)"
_NUMBER = re.compile(rf"[-+−]? ?[.,]?[\d½¼¾⅛⅜⅝⅞](?:[\d\W½¼¾⅛⅜⅝⅞]|e(?=[-+\d])|{_UNIT})*+", re.I)
_TRIPLE = re.compile(r"[-−]?\d+-\d+-\d+[-+]?")
_MAY_BE_THOUSANDS = re.compile(r"[-−]?[1-9]\d{0,2}\.\d{3}\D*")
_SMALL_UNIT = 0.011  # metres: in such a unit, an offset runs to thousands
_LARGEST = 1e9
_NO_POINT = {"", "x", "-", "–", "—", "--"}
_BRACKETS = re.compile(r"[\[(]\s*(?:in\s+(?=\w))?(.*?)\s*[\])]")
_TRAILING_UNIT = re.compile(rf"(?<=[a-z])(?:\s+in\s+|[\s_,]+)({_UNIT})$")
_DATUM = re.compile(r"\b(?:above|below|from|aft of|forward of)\b.*")
_WATERLINE = re.compile(r"(?<![a-z])(?:[dl]?wl|waterlines?)(?![a-z])|^(?:z|height)\b\s*=?")
_KINDS: dict[Kind, re.Pattern[str]] = {
    "breadth": re.compile(r"\b(?:half ?(?:breadth|beam|width)s?|widths?|hb|y)\b"),
    "height": re.compile(r"\b(?:heights?|ht|z)\b"),
    "station": re.compile(r"\b(?:x|stations?|stn|sta|length|position|distance)\b"),
}


@dataclass(frozen=True, eq=False)
class Spot:
    """A cell with its place in the file."""

    grid: Grid
    row: int
    column: int
    cell: Cell

    @property
    def text(self) -> str:
        return self.cell.text

    @property
    def is_number(self) -> bool:
        return len(self.text) < 100 and bool(_NUMBER.fullmatch(self.text))

    @property
    def is_blank(self) -> bool:
        return self.text.lower() in _NO_POINT

    def problem(self, message: str, hint: str = "") -> Problem:
        return self.grid.node(self.row, self.column).problem(message, hint)

    def error(self, message: str, hint: str = "") -> RulecoreError:
        return RulecoreError(self.problem(message, hint))


@dataclass(frozen=True)
class Label:
    kind: Kind = ""
    name: str = ""  # of a line
    unit: str = ""
    level: str = ""  # a waterline's height, as typed


def read_label(text: str) -> Label:
    """`chine half breadth`, `keel_height [m]`, `x, mm` or `WL 250 mm`."""
    text, unit = " ".join(text[:200].lower().split()), ""
    if match := _BRACKETS.search(text) or _TRAILING_UNIT.search(text):
        if re.fullmatch(_EIGHTHS, match[1]):
            text = text.replace(match[0], " ").strip()
        elif not any(kind.fullmatch(match[1]) for kind in _KINDS.values()):
            text, unit = text.replace(match[0], " ").strip(), match[1]
            text = text.removesuffix(f" {unit}").strip()  # repeated in a row of units
    level = _WATERLINE.sub("", _KINDS["breadth"].sub("", text.replace("_", " "))).strip(" =:@")
    if _NUMBER.fullmatch(level):
        return Label("breadth", unit=unit, level=level)
    words = " ".join(re.findall(r"[^\W_]+", _DATUM.sub("", text.replace("_", " "))))
    for kind, pattern in _KINDS.items():
        if pattern.search(words):
            name = re.sub(r"\b(?:of|at|the)\b", "", pattern.sub("", words))
            return Label(kind, " ".join(name.split()), unit)
    return Label("", words, unit)


class Lengths:
    """Reads a table's numbers: in metres if it states any unit, or else as they are."""

    def __init__(self, spots: list[Spot], bare_unit: float | None) -> None:
        self.is_stated = False
        self._bare_unit = bare_unit
        typed = "\n".join(spot.text for spot in spots if spot.is_number and not spot.cell.number)
        self._signs = {
            sign
            for sign in ".,"
            if re.search(rf"(?<![\d.,])0[{sign}]\d|\d[{sign}](?:\d\d?|\d{{4,}})(?![\d.,])", typed)
            or re.search(rf"\d{{4}}[{sign}]\d", typed)
        }

    def read(self, spot: Spot, unit: str, text: str = "") -> tuple[float, bool]:
        """The number, and whether a unit has made metres of it. NaN is no point."""
        if not text:
            if spot.cell.fault:
                raise spot.error(spot.cell.fault)
            if spot.is_blank:
                return math.nan, True
            text = f"{spot.cell.number or spot.text} {spot.cell.shown_unit}".strip()
        if _TRIPLE.fullmatch(text):
            text += " ft"
        elif self._signs == {","} and not spot.cell.number:
            if _MAY_BE_THOUSANDS.fullmatch(text):
                message = f"`{text}` is ambiguous in a table with decimal commas"
                raise spot.error(message, "leave out the point, or write a comma")
            text = text if "." in text else text.replace(",", ".")
        with spot.grid.node(spot.row, spot.column, text).reading():
            length = parse_quantity(text, LENGTH)
            if unit and not length.unit.parts:
                length = parse_quantity(f"{text} {unit}", LENGTH)
        if abs(length.magnitude) > _LARGEST:
            raise spot.error(f"`{text}` is too large for an offset")
        factor = length.unit.factor if length.unit.parts else self._bare_unit or 1
        is_in_doubt = "." not in self._signs and not spot.cell.number and factor < _SMALL_UNIT
        if is_in_doubt and _MAY_BE_THOUSANDS.fullmatch(text):
            message = f"`{text}` is ambiguous: its `.` may mark thousands or decimals"
            raise spot.error(message, "leave out the point, or write a fourth decimal")
        if not length.unit.parts:
            return length.magnitude, length.magnitude == 0
        if length.unit.dimension != LENGTH:
            raise spot.error(f"`{text}` is not a length")
        return length.base, True

    def scaled(self, spot: Spot, unit: str, text: str = "") -> float:
        value, is_metres = self.read(spot, unit, text)
        if is_metres or not self.is_stated:
            return value
        if self._bare_unit is None:
            message = f"`{text or spot.text}` has no unit, and other numbers in the table have one"
            raise spot.error(message, "state `unit` under `hull`, or a unit in this heading")
        return value * self._bare_unit

    def note_unit(self, spot: Spot, unit: str, text: str = "") -> None:
        """To be called for every number before any is scaled."""
        if not self.is_stated:
            value, is_metres = self.read(spot, unit, text)
            self.is_stated = is_metres and abs(value) > 0
