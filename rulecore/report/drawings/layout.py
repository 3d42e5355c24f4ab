"""Views at one scale, with their titles, stations and labels, set in rows on a sheet."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from rulecore.errors import listing
from rulecore.geometry.planar import Points
from rulecore.report.bands import BANDS
from rulecore.report.drawings.labels import Room, label, label_clear
from rulecore.report.drawings.model import Finding, Shape, Sheet, Text, View, bounds

_GAP = 2.0  # between views and round the sheet, in text heights
_REMARK_ROOM = 7.0  # in text heights
_MOST_NAMED = 12


@dataclass(frozen=True)
class Block:
    """In millimetres of paper."""

    shapes: list[Shape]
    texts: list[Text]
    group: str = ""
    labelled: frozenset[str] = frozenset()  # the members that it names

    @cached_property
    def bounds(self) -> tuple[complex, complex]:
        parts = [*(shape.points for shape in self.shapes), *(text.corners for text in self.texts)]
        return bounds(np.concatenate(parts))

    @property
    def extent(self) -> complex:
        low, high = self.bounds
        return high - low

    def moved(self, by: complex) -> Block:
        shapes = [replace(shape, points=shape.points + by) for shape in self.shapes]
        return Block(shapes, [replace(text, at=text.at + by) for text in self.texts], self.group)


def joined(blocks: Sequence[Block]) -> Block:
    return Block([s for b in blocks for s in b.shapes], [t for b in blocks for t in b.texts])


def cropped(block: Block) -> Sheet:
    """A small picture, on a sheet that just holds it."""
    low, high = block.bounds
    edge = 0.4  # mm
    placed = block.moved(complex(edge - low.real, -edge - high.imag))
    size = high - low + 2 * complex(edge, edge)
    return Sheet(size.real, size.imag, 1, placed.shapes, placed.texts)


def extent_of(view: View) -> complex:
    low, high = bounds(np.concatenate([shape.points for shape in view.shapes]))
    return high - low


class Layout:
    def __init__(self, width: float, size: float, scale: float, is_sketch: bool = False) -> None:
        """`size` is the height of the text, and `scale` is 20 for 1:20."""
        self._is_sketch = is_sketch
        self.width, self.size, self.scale = width, size, scale
        self._gap = _GAP * size

    @staticmethod
    def margins(size: float) -> float:
        """The part of a sheet's width that a view's shapes cannot have."""
        return (2 * _GAP + _REMARK_ROOM) * size

    def _block(self, view: View) -> Block:
        per_metre, size, room = 1000 / self.scale, self.size, Room()
        shapes = [replace(shape, points=shape.points * per_metre) for shape in view.shapes]
        low, high = bounds(np.concatenate([shape.points for shape in shapes]))
        for words, at in view.remarks:
            room.take(Text((words,), at * per_metre + size / 3, size, is_flush_left=True))
        ticks = list(self._stations(view, low.imag - 1.2 * size, room))
        leaders, left_out = (label_clear if self._is_sketch else label)(shapes, room, size)
        shapes = [self._spot(shape) if shape.kind == "spot" else shape for shape in shapes]
        body = Block([*shapes, *ticks, *leaders], room.texts)
        corner = complex(low.real, max(body.bounds[1].imag, high.imag) + 1.5 * size)
        texts = [
            Text(
                (view.title,),
                corner,
                (1.1 if self._is_sketch else 1.3) * size,
                is_bold=True,
                is_flush_left=True,
            )
        ]
        if left_out:
            under = complex(low.real, body.bounds[0].imag - size / 2)
            texts += self.prose(_left_out(left_out), under, max((high - low).real, 20 * size))
        found = {shape.finding for shape in shapes if shape.is_labelled} - {*left_out}
        labelled = frozenset(finding.member for finding in found if finding)
        return Block(body.shapes, body.texts + texts, view.group, labelled)

    def _spot(self, shape: Shape) -> Shape:
        radius = self.size * (0.8 if shape.is_labelled else 0.35)
        return replace(shape, points=shape.points[0] + radius * np.array([1, 1j, -1, -1j]))

    def _stations(self, view: View, level: float, room: Room) -> Iterator[Shape]:
        places = [x * 1000 / self.scale for _, x in view.stations]
        texts = [
            Text((name,) if self._is_sketch else (name, f"{round(x, 3):g}"), 0, self.size)
            for name, x in view.stations
        ]
        pairs = zip(texts, texts[1:], np.diff(places), strict=False)
        is_crowded = any((a.extent + b.extent).real / 2 > apart for a, b, apart in pairs)
        for x, text in zip(places, texts, strict=True):
            drop = text.extent.imag
            if is_crowded:
                text = Text(("  ".join(text.lines),), 0, 0.8 * self.size, math.pi / 2)
                drop = text.extent.real
            room.take(replace(text, at=complex(x, level - 0.6 * self.size - drop / 2)))
            yield Shape("annotation", x + 1j * (level + self.size * np.array([-0.5, 0.7])))
        if len(places) > 1:
            yield Shape("annotation", np.array([places[0], places[-1]]) + 1j * level)

    def prose(self, words: str, corner: complex, width: float) -> list[Text]:
        lines = textwrap.wrap(words, int(width / (0.6 * self.size)))
        return [
            Text((line,), corner - 1.3j * self.size * (row + 0.5), self.size, is_flush_left=True)
            for row, line in enumerate(lines)
        ]

    def blocks(self, views: Sequence[View]) -> list[Block]:
        return [self._block(view) for view in views]

    def rows(self, blocks: Sequence[Block]) -> list[Block]:
        """Views of the whole length stand one under another, and sections side by side."""
        rows: list[list[Block]] = []
        right = math.inf
        for block in blocks:
            low, high = block.bounds
            follows_its_like = bool(rows) and rows[-1][-1].group == block.group
            is_beside = follows_its_like and block.group in ("sections", "decks")
            if not is_beside or right + (high - low).real > self.width - self._gap:
                rows.append([])
                right = self._gap
            # Sections share their base line; other views hang from their titles.
            rise = 0 if block.group == "sections" else -high.imag
            rows[-1].append(block.moved(complex(right - low.real, rise)))
            right += (high - low).real + self._gap
        return [joined(row) for row in rows]

    def heading(self, title: str, notes: Sequence[str]) -> Block:
        size, width = self.size, self.width - 2 * self._gap
        texts = [Text((title,), self._gap, 2 * size, is_bold=True, is_flush_left=True)]
        for note in notes:
            texts += self.prose(note, texts[-1].at - 1j * 0.8 * texts[-1].size, width)
        return Block([], texts)

    def key(self, has_members: bool) -> Block:
        """The scale bar, and what the colours and marks mean."""
        size = self.size
        steps = [digit * 10.0**power for power in range(-2, 3) for digit in (1, 2, 5)]
        step = next((s for s in steps if s * 1000 / self.scale > 2.4 * size), steps[-1])
        xs = self._gap + size + np.arange(5) * step * 1000 / self.scale
        shapes = [Shape("outline", np.array([xs[0], xs[-1]], complex))]
        shapes += [Shape("outline", x + np.array([0, 0.6j * size])) for x in xs]
        texts = [
            Text((f"{n * step:g}" + (" m" if n == 4 else ""),), xs[n] - 0.8j * size, size)
            for n in (0, 2, 4)
        ]
        left = xs[-1] + 3 * size
        if self._is_sketch:  # it is not to be measured
            shapes, texts, left = [], [], self._gap
        at = complex(left)
        for words, sample in self._samples() if has_members else ():
            text = Text((words,), 2.7 * size, size, is_flush_left=True)
            if at.real + 3 * size + text.extent.real > self.width - self._gap:
                at = complex(left, at.imag - 2 * size)
            shapes.append(replace(sample, points=sample.points + at))
            texts.append(replace(text, at=text.at + at))
            at += 3.4 * size + text.extent.real
        return Block(shapes, texts)

    def _samples(self) -> Iterator[tuple[str, Shape]]:
        box: Points = self.size * (np.array([0, 2.3, 2.3 + 1.4j, 1.4j]) - 0.7j)
        for name, band in BANDS.items():
            yield band.words, Shape("panel", box, finding=Finding("", name, "", ""))
        plain = Finding("", "pass-1", "", "pass")
        yield "stiffener", Shape("stiffener", box[:2] + 0.7j * self.size, finding=plain)
        if self._is_sketch:
            return
        yield "no plating", Shape("unplated", box)
        spot = Shape("spot", np.array([1.5 * self.size + 0j]), (), True, plain)
        yield "listed or cut", self._spot(spot)

    def column(self, rows: Sequence[Block]) -> Block:
        top, placed = -self._gap, []
        for row in rows:
            placed.append(row.moved(1j * (top - row.bounds[1].imag)))
            top -= row.extent.imag + self._gap
        return joined(placed)

    def beside(self, left: Block, blocks: Sequence[Block]) -> Block:
        """The blocks go to the right of a column, in rows long enough to fit its height."""
        for share in np.arange(0.5, 2.1, 0.15).tolist():
            right = self.column(Layout(share * self.width, self.size, self.scale).rows(blocks))
            if right.extent.imag < 1.1 * left.extent.imag:
                break
        return joined([left, right.moved(self.width)])

    def sheet(self, rows: Sequence[Block]) -> Sheet:
        whole = self.column(rows)
        low, high = whole.bounds
        width = max(self.width, high.real + self.size)
        return Sheet(width, self._gap - low.imag, self.scale, whole.shapes, whole.texts)

    def pages(self, rows: Sequence[Block], foot: Block, height: float) -> Iterator[Sheet]:
        page: list[Block] = []
        for row in rows:
            needed = sum(each.extent.imag + self._gap for each in (*page, row, foot)) + self._gap
            if page and needed > height:
                yield self.sheet([*page, foot])
                page = []
            page.append(row)
        yield self.sheet([*page, foot])


def _left_out(findings: Sequence[Finding]) -> str:
    words = f"No room for {len(findings)} label{'s' if len(findings) > 1 else ''}"
    named = [f"{each.member} {each.figure}" for each in findings if not each.passes]
    if named:
        return f"{words}. Not passing: {listing(named, _MOST_NAMED)}."
    return f"{words}; those members pass."
