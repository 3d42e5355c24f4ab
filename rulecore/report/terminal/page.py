"""Terminal output: lines and tables in which a user's text is never markup."""

from __future__ import annotations

import io
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from rich.cells import cell_len
from rich.console import Console
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from rulecore.report.wording import PROVISIONAL

Cell = str | tuple[str, str]
"""Text, or text and a style."""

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
    return "".join(c if c.isprintable() or c == "\n" else " " for c in text)


class Page:
    def __init__(self, screen: Screen) -> None:
        self._buffer = io.StringIO()
        self._console = Console(
            file=self._buffer,
            width=screen.width,
            force_terminal=screen.colour,
            color_system="standard" if screen.colour else None,
            legacy_windows=False,
        )

    def text(self) -> str:
        lines = self._buffer.getvalue().strip("\n").split("\n")
        return "".join(f"{line.rstrip()}\n" for line in lines)

    def gap(self) -> None:
        self._console.print()

    def line(self, *cells: Cell, indent: int = 0) -> None:
        self._console.print(Padding(Text.assemble(*map(_text, cells)), (0, 0, 0, indent)))

    def hanging(self, lead: Cell, body: Cell | Text, indent: int = 0) -> None:
        """A line whose overflow lines up after its lead."""
        grid = Table.grid()
        grid.add_column(no_wrap=True)
        grid.add_column(overflow="fold")
        grid.add_row(_text(lead), _text(body))
        self._console.print(Padding(grid, (0, 0, 0, indent)))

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
        cells = [[_text(cell) for cell in row] for row in rows]
        kept = [i for i in range(len(headings)) if any(row[i].plain for row in cells)]
        texts = [[headings[i], *(row[i].plain for row in cells)] for i in kept]
        widths = _widths(texts, self._console.width - indent - 2 * (len(kept) - 1))
        if not widths:
            for row in cells:
                self._stacked([(headings[i], row[i]) for i in kept if row[i]], indent)
            return
        table = Table(box=None, pad_edge=False, header_style="bold", show_header=any(headings))
        for i, width in zip(kept, widths, strict=True):
            table.add_column(
                _text(headings[i]),
                justify="right" if headings[i] in right else "left",
                overflow="fold",
                width=width,
            )
        for row in cells:
            table.add_row(*(row[i] for i in kept))
        self._console.print(Padding(table, (0, 0, 0, indent)))

    def _stacked(self, row: Sequence[tuple[str, Text]], indent: int) -> None:
        """A row too wide for the screen, as running text: a cut figure would be a wrong one."""
        parts = []
        for name, cell in row:
            label = f"{name} " if name else ""
            parts.append(Text.assemble(_text((label, "dim")), cell))
        self.hanging("- ", Text("; ").join(parts), indent)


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


def _text(cell: Cell | Text) -> Text:
    if isinstance(cell, Text):
        return cell
    text, style = (cell, "") if isinstance(cell, str) else cell
    return Text(printable(text), style)
