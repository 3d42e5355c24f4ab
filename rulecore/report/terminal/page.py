"""Terminal output: lines and tables in which a user's text is never markup."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from rich.cells import cell_len, chop_cells

from rulecore.report.wording import PROVISIONAL

Cell = str | tuple[str, str]
"""Text, or text and a style."""
_Line = list[tuple[str, str]]

_WORD = re.compile(r"\s*\S+\s*")
_STYLE_CODES = {"bold": "1", "dim": "2", "red": "31", "green": "32", "yellow": "33"}
_LONG_WORD = 14  # characters; no figure is longer
STATUS_STYLES = {"pass": "green", "ok": "", "fail": "bold red", "not-applicable": "dim"}


@dataclass(frozen=True)
class Screen:
    width: int = 100
    colour: bool = False


def status_cell(status: str, provisional: bool = False, mark: str = PROVISIONAL) -> tuple[str, str]:
    word = status.upper() if status == "fail" else status
    if provisional:
        word += mark
    return word, STATUS_STYLES.get(status, "yellow")


def printable(text: str) -> str:
    """Text with no control character, so that it cannot steer a terminal."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() or c == "\n" else " " for c in text)


class Page:
    """It lays out its own text, as rich's tables took a tenth of a check."""

    def __init__(self, screen: Screen) -> None:
        self._screen = screen
        self._lines: list[str] = []

    def text(self) -> str:
        return "\n".join(self._lines).strip("\n") + "\n"

    def gap(self) -> None:
        self._lines.append("")

    def line(self, *cells: Cell, indent: int = 0) -> None:
        self._row([list(map(_span, cells))], [self._screen.width - indent], indent)

    def hanging(self, lead: Cell, body: Cell, indent: int = 0) -> None:
        """A line whose overflow lines up after its lead."""
        self._hanging(_span(lead), [_span(body)], indent)

    def _hanging(self, lead: tuple[str, str], body: _Line, indent: int) -> None:
        room = self._screen.width - indent
        width = min(cell_len(lead[0]), room - _LONG_WORD)
        self._row([[lead], body], [width, room - width], indent)

    def _row(
        self,
        cells: Sequence[_Line],
        widths: Sequence[int],
        indent: int,
        right: Sequence[bool] = (),
        between: str = "",
    ) -> None:
        columns = [_wrapped(cell, width) for cell, width in zip(cells, widths, strict=True)]
        for number in range(max(map(len, columns), default=0)):
            parts = []
            for i, lines in enumerate(columns):
                spans = lines[number] if number < len(lines) else []
                space = " " * (widths[i] - sum(cell_len(text) for text, _ in spans))
                shown = "".join(map(self._styled, spans))
                parts.append(space + shown if right and right[i] else shown + space)
            self._lines.append((" " * indent + between.join(parts)).rstrip())

    def _styled(self, span: tuple[str, str]) -> str:
        text, style = span
        if not (self._screen.colour and style):
            return text
        codes = ";".join(_STYLE_CODES[word] for word in style.split())
        return f"\x1b[{codes}m{text}\x1b[0m"

    def section(self, heading: str, items: Iterable[str]) -> None:
        if lines := list(items):
            self.gap()
            self.line((heading, "bold"))
            for item in lines:
                self.hanging("- ", item, indent=2)

    def table(
        self,
        headings: Sequence[str],
        rows: Sequence[Sequence[Cell]],
        right: Sequence[str] = (),
        indent: int = 0,
    ) -> None:
        """Columns that are empty in every row are left out."""
        cells = [[_span(cell) for cell in row] for row in rows]
        kept = [i for i in range(len(headings)) if any(row[i][0] for row in cells)]
        texts = [[headings[i], *(row[i][0] for row in cells)] for i in kept]
        widths = _widths(texts, self._screen.width - indent - 2 * (len(kept) - 1))
        if not widths:
            for row in cells:
                self._stacked([(headings[i], row[i]) for i in kept if row[i][0]], indent)
            return
        if any(headings):
            cells.insert(0, [_span((heading, "bold")) for heading in headings])
        is_right = [headings[i] in right for i in kept]
        for row in cells:
            self._row([[row[i]] for i in kept], widths, indent, is_right, "  ")

    def _stacked(self, row: Sequence[tuple[str, tuple[str, str]]], indent: int) -> None:
        """A row too wide for the screen, as running text: a cut figure would be a wrong one."""
        parts: _Line = []
        for name, cell in row:
            parts += [("; ", ""), _span((f"{name} " if name else "", "dim")), cell]
        self._hanging(("- ", ""), parts[1:], indent)


def _wrapped(spans: _Line, width: int) -> list[_Line]:
    lines = []
    for start, end in _breaks("".join(text for text, _ in spans), max(width, 1)):
        line, at = [], 0
        for text, style in spans:
            if part := text[max(start - at, 0) : max(end - at, 0)]:
                line.append((part, style))
            at += len(text)
        lines.append(line)
    return lines


def _breaks(text: str, width: int) -> Iterator[tuple[int, int]]:
    """Where each line starts and ends. Only a word that is wider than a line is broken."""
    offset = 0
    for paragraph in text.split("\n"):
        starts, filled = [0], 0
        for word in _WORD.finditer(paragraph) if cell_len(paragraph) > width else ():
            if filled + cell_len(word[0].rstrip()) <= width:
                filled += cell_len(word[0])
                continue
            at, is_too_wide = word.start(), cell_len(word[0].rstrip()) > width
            for piece in chop_cells(word[0], width) if is_too_wide else [word[0]]:
                starts += [at] if at else []
                at, filled = at + len(piece), cell_len(piece)
        for start, end in zip(starts, [*starts[1:], len(paragraph)], strict=True):
            yield offset + start, offset + start + len(paragraph[start:end].rstrip())
        offset += len(paragraph) + 1


def _widths(columns: Sequence[Sequence[str]], room: int) -> list[int]:
    """Widths that break no word, or else only long words. Empty if there is too little room."""
    widths = [max(map(cell_len, texts)) for texts in columns]
    least = [max(map(cell_len, " ".join(texts).split()), default=1) for texts in columns]
    if sum(least) > room:
        least = [min(width, _LONG_WORD) for width in least]
    if sum(least) > room:
        return []
    while sum(widths) > room:
        slack = [i for i in range(len(widths)) if widths[i] > least[i]]
        widths[max(slack, key=widths.__getitem__)] -= 1
    return widths


def _span(cell: Cell) -> tuple[str, str]:
    text, style = (cell, "") if isinstance(cell, str) else cell
    return printable(text), style
