"""Tables of offsets: by lines, by waterlines, or a point a row."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from rulecore import limits
from rulecore.errors import Problems
from rulecore.geometry.files.loft import Section, loft_lines, loft_sections
from rulecore.geometry.files.offset_cells import Lengths, Spot
from rulecore.geometry.files.offset_layout import Series, names_distance, read_layout
from rulecore.geometry.files.surface import Floats, Surface, check_count
from rulecore.source.grids import Cell, Grid, read_csv, read_sheet
from rulecore.source.text import file_error

_BOTTOM = re.compile(r"keel|bottom|profile|rabbet|fairbody|garboard|stem|wet ?deck|tunnel")
_TOP = re.compile(r"she[ea]r|gunwale|(?<!wet)(?<!wet )deck|coaming|bulwark|toe ?rail")
_OFF_CENTRE = re.compile(r"she[ea]r|gunwale|chine|knuckle|coaming")
_BELOW_SHEER = re.compile(r"chine|knuckle|bilge")
_MOST_CHINE_POINTS = 4  # a section of so few points is not a curve
_CORNER = np.radians(35)


def read_offsets(
    path: Path, sheet: str, is_faired: bool, bare_unit: float | None, code_page: str = ""
) -> Surface:
    is_workbook = path.suffix.lower() == ".xlsx"
    grid = read_sheet(path, sheet, "offsets") if is_workbook else read_csv(path, _fit, code_page)
    filled = [[at for at, cell in enumerate(row) if cell.text] for row in grid.rows]
    if sum(map(bool, filled)) * len(set().union(*filled)) > limits.OFFSETS:
        raise file_error(path, f"the table is over the limit of {limits.OFFSETS} cells")
    table = _Table(path, grid, bare_unit)
    labels = [series.label for series in table.series]
    if any(label.level for label in labels):
        triangles = loft_sections(*table.waterline_sections(), is_faired)
    elif labels and not any(label.name for label in labels):
        triangles = loft_sections(*table.point_sections(), is_faired)
    else:
        stations, lines, is_closed = table.lines_round()
        triangles = loft_lines(stations, lines, is_faired, is_closed)
    warnings = (*grid.source.warnings, *table.warnings)
    return Surface(triangles, 1.0 if table.is_in_metres else None, warnings)


def _cell_at(grid: Grid, spot: Spot) -> Cell:
    """As it was typed, before the layout gave it a meaning."""
    row = grid.rows[spot.row]
    return row[spot.column] if spot.column < len(row) else Cell()


def _fit(grid: Grid) -> int:
    """How well a delimiter splits the table: into many numbers."""
    rows = [row for row in grid.rows[:200] if len(row) > 2]
    return sum(Spot(grid, 0, 0, cell).is_number for row in rows for cell in row[:200]) + (
        # A decimal comma splits into many numbers, but leaves the true delimiter in its cells.
        -1000 * sum(bool(re.search(r"\d[;\t]", cell.text)) for row in rows for cell in row[:200])
    )


@dataclass(frozen=True, eq=False)
class _Line:
    name: str
    head: Spot
    points: Floats  # (station, 2)

    @property
    def rank(self) -> int:
        """Where its name puts it: 0 at the keel, 2 at the sheer, else 1."""
        return 2 if _TOP.search(self.name) else 0 if _BOTTOM.search(self.name) else 1


class _Table:
    def __init__(self, path: Path, grid: Grid, bare_unit: float | None) -> None:
        layout = read_layout(path, grid)
        self._path, self._stations = path, layout.stations
        self.series, self.warnings = layout.series, layout.warnings
        every = [layout.stations, *layout.series]
        lengths = Lengths([spot for series in every for spot in series.spots], bare_unit)
        self._values = {series: np.full(len(series.spots), np.nan) for series in every}
        self._levels: dict[Series, float] = {}
        problems = Problems()
        for series in every:
            for spot, text in [(series.head, series.label.level), *((s, "") for s in series.spots)]:
                if text or spot is not series.head:
                    with problems.gathered():
                        lengths.note_unit(spot, series.label.unit, text)
        for series in every:
            with problems.gathered():  # one fault a row is enough
                self._read(series, lengths)
        problems.raise_if_any()
        self.is_in_metres = lengths.is_stated
        self._x = self._values[layout.stations]
        for series in self.series:
            for at in np.flatnonzero(np.isnan(self._x) & ~np.isnan(self._values[series])):
                hint = "a decimal comma needs quotes round its cell, or semicolons between cells"
                hint = hint if grid.delimiter == "," else ""
                raise series.spots[at].error("this offset has no station", hint)
        head = self._stations.head
        if Spot(grid, head.row, head.column, _cell_at(grid, head)).is_number:
            message = "the table has no headings, and is taken as half breadths on waterlines"
            hint = "write `x \\ z` here if each row is a station, or head each line"
            self.warnings.append(head.problem(message, hint))
        if not names_distance(head.text) and _counts(
            [spot.text for spot in self._stations.spots], self._stations.label.unit
        ):
            message = "the stations count 1 at a time, and are taken as distances along the hull"
            hint = "head their distances `x`, or give them a unit"
            self.warnings.append(head.problem(message, hint))

    def _read(self, series: Series, lengths: Lengths) -> None:
        label = series.label
        if label.level:
            self._levels[series] = lengths.scaled(series.head, label.unit, label.level)
        for at, spot in enumerate(series.spots):
            self._values[series][at] = value = lengths.scaled(spot, label.unit)
            if label.kind == "breadth" and value < 0:
                raise spot.error("a half breadth cannot be negative", "give one side only")

    def _order(self) -> list[int]:
        """The stations that have any offset, by rising x."""
        offsets = np.array([self._values[series] for series in self.series])
        order = [int(at) for at in np.flatnonzero(~np.isnan(offsets).all(axis=0))]
        steps = np.sign(np.diff(self._x[order]))
        self._need_two(len(order))
        by_x = sorted(order, key=lambda at: self._x[at])
        for at in np.flatnonzero(np.diff(self._x[by_x]) == 0):
            raise self._stations.spots[by_x[at + 1]].error("this station is given twice")
        for at in np.flatnonzero(steps != steps[0])[:1]:
            spot = self._stations.spots[order[at + 1]]
            self.warnings.append(spot.problem("this station is out of order", "is it mistyped?"))
        check_count(self._path, 4 * max(len(order), 80) * max(128, 8 * len(self.series)))
        return by_x

    def _need_two(self, stations: int) -> None:
        if stations < 2:
            hint = "give each line's `height` and `half breadth`, or half breadths on waterlines"
            raise self._stations.head.error("a hull needs offsets at two stations or more", hint)

    def _lines(self, order: list[int]) -> list[_Line]:
        """In the order of their heights in the table."""
        named: dict[str, dict[str, Series]] = {"height": {}, "breadth": {}}
        for series in self.series:
            label = series.label
            if not label.level and named[label.kind].setdefault(label.name, series) is not series:
                raise series.head.error(f"`{series.head.text}` is given twice")
        for name, series in named["breadth"].items():
            if name not in named["height"]:
                hint = f"add `{name} height`; a waterline is headed by its height, as `WL 0.5 m`"
                raise series.head.error(f"`{name}` has half breadths but no heights", hint)
        lines = []
        for name, series in named["height"].items():
            across = named["breadth"].get(name)
            if across is None and _OFF_CENTRE.search(name):
                message = f"`{name}` has heights but no half breadths"
                raise series.head.error(message, f"add `{name} half breadth`")
            breadths = self._values[across] if across else self._values[series] * 0
            points = np.column_stack([breadths, self._values[series]])[order]
            whole = np.flatnonzero(~np.isnan(points).any(axis=1))
            for at in np.flatnonzero(np.isnan(points).sum(axis=1) == 1):
                if across and (self._levels or not len(whole) or not whole[0] < at < whole[-1]):
                    spot = (across if np.isnan(points[at, 1]) else series).spots[order[at]]
                    message = f"this is not used: `{name}` needs a height and a half breadth here"
                    self.warnings.append(spot.problem(message))
            if len(whole):
                lines.append(_Line(name, series.head, points))
        return lines

    def lines_round(self) -> tuple[Floats, Floats, bool]:
        """The stations, the lines from keel to sheer, and whether the first is the bottom's."""
        order = self._order()
        lines = self._lines(order)
        if len(lines) < 2:
            hint = "give a `height` and a `half breadth` for each, such as keel, chine and sheer"
            raise file_error(self._path, "a hull needs two lines or more", hint)
        if all(np.isnan(line.points[[0, -1]]).any() for line in lines):
            raise file_error(self._path, "no line runs from the first station to the last")
        off_centre = [at for at, line in enumerate(lines) if np.nanmax(line.points[:, 0]) > 0]
        for at, line in enumerate(lines):
            if off_centre and off_centre[0] < at < off_centre[-1] and at not in off_centre:
                message = f"`{line.name}` is on the centre line, between two lines that are not"
                raise line.head.error(message, "list the lines in order, from keel to sheer")
        first, last = lines[0], lines[-1]
        if first.rank == last.rank != 2:
            wider, higher = np.nanmean(last.points, axis=0) > np.nanmean(first.points, axis=0)
            if wider != higher and {0, len(lines) - 1} <= set(off_centre):
                message = "it is not clear which end of the list of lines is the bottom"
                raise first.head.error(message, "call the lowest `bottom`, or the highest `sheer`")
            lines = lines if wider else lines[::-1]
        elif first.rank > last.rank:
            lines.reverse()
        for line in lines[1:-1]:
            if line.rank == 2 and lines[-1].rank < 2 and _BELOW_SHEER.search(lines[-1].name):
                raise line.head.error("the lines are out of order", "list them from keel to sheer")
        return self._x[order], np.array([line.points for line in lines]), lines[0].rank != 2

    def waterline_sections(self) -> tuple[Floats, list[Section]]:
        order = self._order()
        levels = sorted(self._levels, key=self._levels.__getitem__)
        self._check_levels(levels)
        lines = self._lines(order)
        heights = np.array([self._levels[series] for series in levels])
        breadths = np.array([self._values[series][order] for series in levels]).T
        keel = next((line for line in lines if line.rank == 0), None)
        tops = [line for line in lines if line.rank == 2]
        up = _upward(breadths, keel, tops)
        sections = {}
        for column, at in enumerate(order):
            floor = up * keel.points[column, 1] if keel else np.nan
            ceiling = up * tops[0].points[column, 1] if tops else np.nan
            found = {}  # by height: the half breadth, and whether it is a corner
            for series, y, z in zip(levels, breadths[column], heights, strict=True):
                if up * z < floor or up * z > ceiling:
                    if y > 0:
                        message = "this is not used: it is below the keel or above the sheer"
                        self.warnings.append(series.spots[at].problem(message))
                elif not np.isnan(y):
                    found[up * z] = (y, z, False)
            for line in lines:
                y, z = line.points[column]
                # A waterline level with the keel is the edge of a flat bottom.
                if not np.isnan(y + z) and (line is not keel or up * z not in found):
                    found[up * z] = (y, z, True)
            if found:
                sections[self._x[at]] = _section([found[z] for z in sorted(found)])
        return self._checked(sections)

    def _check_levels(self, levels: list[Series]) -> None:
        for at in np.flatnonzero(np.diff([self._levels[series] for series in levels]) == 0):
            raise levels[at + 1].head.error("this waterline is given twice")
        head, label = levels[0].head, levels[0].label
        if re.search(r"(?i)wl|water", head.text) and _counts(
            [series.label.level for series in levels], label.unit
        ):
            message = "the waterlines are numbered, and their heights are not given"
            raise head.error(message, "head each by its height, as `WL 0.25 m` or `z = 1`")

    def point_sections(self) -> tuple[Floats, list[Section]]:
        if sorted(series.label.kind for series in self.series) != ["breadth", "height"]:
            message = "a list of points needs one half breadth and one height for each"
            raise self.series[0].head.error(message, "head its columns `x`, `y` and `z`")
        across, up = sorted(self.series, key=lambda series: series.label.kind)
        points = np.column_stack([self._values[across], self._values[up]])
        for at in np.flatnonzero(~np.isnan(points[:, 0]) & np.isnan(points[:, 1])):
            raise up.spots[at].error("this point has no height")
        is_point = ~np.isnan(points[:, 0])
        stations = np.unique(self._x[is_point])
        self._need_two(len(stations))
        check_count(self._path, 4 * 128 * len(stations))
        runs = []
        for x in stations:
            rows = np.flatnonzero(is_point & (self._x == x))
            rises = np.sign(np.diff(points[rows, 1]))
            # A tunnel, a keel and a cambered deck turn a section three times at most.
            if np.count_nonzero(np.diff(rises[rises != 0])) > 3:
                message = "the points of this station go up and down"
                raise up.spots[rows[0]].error(message, "list them in order, from keel to sheer")
            (y0, z0), (y1, z1) = points[rows[[0, -1]]]
            runs.append(points[rows if (z0, y0) <= (z1, y1) else rows[::-1]])
        if _is_hanging(np.array([run[[0, -1], 0] for run in runs])):
            runs = [run[::-1] for run in runs]
        is_chined = max(map(len, runs)) <= _MOST_CHINE_POINTS
        sections = [_section(_with_corners(run, is_chined)) for run in runs]
        return self._checked(dict(zip(stations, sections, strict=True)))

    def _checked(self, sections: dict[float, Section]) -> tuple[Floats, list[Section]]:
        self._need_two(len(sections))
        if all(len(section.points) < 2 for section in sections.values()):
            raise file_error(self._path, "no station has more than one point")
        return np.array(list(sections)), list(sections.values())


def _counts(texts: list[str], unit: str) -> bool:
    """Whether these look like serial numbers."""
    numbers = sorted({int(text) for text in texts if text.isdecimal() and len(text) < 5})
    is_whole = all(text.isdecimal() for text in texts if text)
    return not unit and is_whole and len(numbers) > 2 and set(np.diff(numbers)) == {1}


def _is_hanging(ends: Floats) -> bool:
    """Whether heights run down, judged by each section's half breadths at its least and most."""
    return bool(ends[:, 1].sum() < ends[:, 0].sum() / 2)


def _upward(breadths: Floats, keel: _Line | None, tops: list[_Line]) -> int:
    """1 if the table's heights run up, and -1 if they run down."""
    if keel and tops:
        return 1 if np.nanmean(tops[0].points[:, 1]) >= np.nanmean(keel.points[:, 1]) else -1
    given = [row[~np.isnan(row)] for row in breadths]
    ends = np.array([row[[0, -1]] for row in given if len(row)]).reshape(-1, 2)
    return -1 if _is_hanging(ends) else 1


def _with_corners(points: Floats, is_chined: bool) -> list[tuple[float, float, bool]]:
    """A corner is a sharp turn, or a point that is given twice."""
    is_new = np.r_[True, np.diff(points, axis=0).any(axis=1)]
    is_twice, points = ~np.r_[is_new[1:], True][is_new], points[is_new]
    steps = np.diff(points, axis=0) @ (1, 1j)
    turns = np.r_[0, np.abs(np.angle(steps[1:] / steps[:-1])), 0][: len(points)]
    is_corner = is_twice | (turns > _CORNER) | is_chined
    return [(y, z, bool(corner)) for (y, z), corner in zip(points, is_corner, strict=True)]


def _section(points: list[tuple[float, float, bool]]) -> Section:
    # Zeros below the hull stand for no hull, and it begins at the last of them.
    first = next((at for at, (y, _, _) in enumerate(points) if y > 0), 0)
    points = points[max(first - 1, 0) :]
    corners = tuple(at for at in range(1, len(points) - 1) if points[at][2])
    return Section(np.array([(y, z) for y, z, _ in points]), corners)
