"""The one error class, and the located problems that it carries."""

from __future__ import annotations

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

Span = tuple[int, int]
"""Start and end offsets in a piece of text."""

_MOST_PROBLEMS_SHOWN = 50
_WIDEST_EXCERPT = 160
_MOST_NAMES_LISTED = 16


@dataclass(frozen=True)
class Place:
    """A position in a file. Line and column count from 1; 0 means unknown."""

    file: str
    line: int = 0
    column: int = 0
    excerpt: str = ""
    marks: tuple[Span, ...] = ()
    cell: str = ""  # in a table, such as `Panels!C5`

    def __str__(self) -> str:
        if self.cell:
            return f"{self.file}:{self.line} (cell {self.cell})"
        return ":".join([self.file, *(str(n) for n in (self.line, self.column) if n)])

    def underlined(self) -> list[str]:
        """The source line with carets under the marked parts."""
        if not self.excerpt.strip():
            return []
        carets = "".join(
            "^" if any(start <= i < end for start, end in self.marks) else " "
            for i in range(len(self.excerpt))
        )
        first = 0
        if len(self.excerpt) > _WIDEST_EXCERPT:
            first = max(0, self.column - _WIDEST_EXCERPT // 2)
        window = slice(first, first + _WIDEST_EXCERPT)
        shown = "".join(c if c.isprintable() else " " for c in self.excerpt[window])
        return [line.rstrip() for line in (shown, carets[window]) if line.strip()]


@dataclass(frozen=True)
class Problem:
    """One thing wrong with an input: where it is, what it is, and a likely fix."""

    message: str
    place: Place | None = None
    hint: str = ""

    def __str__(self) -> str:
        lines = [f"{self.place}: {self.message}" if self.place else self.message]
        if self.place:
            lines += [f"    {line}" for line in self.place.underlined()]
        if self.hint:
            lines.append(f"  {self.hint}")
        return "\n".join(lines)


class RulecoreError(Exception):
    """Unusable input or ruleset. `problems` holds everything that was found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        shown = [str(problem) for problem in self.problems[:_MOST_PROBLEMS_SHOWN]]
        if len(self.problems) > len(shown):
            shown.append(f"... and {len(self.problems) - len(shown)} more problems")
        return "\n".join(shown)


class RulecoreWarning(UserWarning):
    """A flaw in a file that was written all the same."""


class TextError(RulecoreError):
    """A fault in a formula, unit or quantity, raised before its file is known."""

    def __init__(self, message: str, *spans: Span, hint: str = "") -> None:
        super().__init__(Problem(message, hint=hint))
        self.message = message
        self.spans = spans
        self.hint = hint


def refusal(message: str, hint: str = "") -> RulecoreError:
    """An error that belongs to no place in a file."""
    return RulecoreError(Problem(message, hint=hint))


class Problems:
    """Gathers problems, so that one run reports all that is wrong with a file."""

    def __init__(self) -> None:
        self._found: dict[Problem, None] = {}

    def __iter__(self) -> Iterator[Problem]:
        return iter(self._found)

    def __len__(self) -> int:
        return len(self._found)

    def add(self, *problems: Problem) -> None:
        self._found.update(dict.fromkeys(problems))

    @contextmanager
    def gathered(self) -> Iterator[None]:
        """Record an error raised in the block, and carry on after it."""
        try:
            yield
        except RulecoreError as error:
            self.add(*error.problems)

    def raise_if_any(self) -> None:
        if self._found:
            raise RulecoreError(*sorted(self._found, key=_file_order))


def _file_order(problem: Problem) -> tuple[str, int, int]:
    place = problem.place or Place("")
    return place.file, place.line, place.column


def closest(word: str, known: Iterable[str], cutoff: float = 0.7) -> str | None:
    """The known word that `word` is most likely a misspelling of."""
    by_folded = {name.casefold(): name for name in known}
    matches = difflib.get_close_matches(word.casefold(), by_folded, n=1, cutoff=cutoff)
    return by_folded[matches[0]] if matches else None


def suggest(word: str, known: Iterable[str]) -> str:
    """A hint for an unknown word: the nearest known one, or else the choices."""
    names = list(dict.fromkeys(known))
    if match := closest(word, names, cutoff=0.65):
        return f"did you mean `{match}`?"
    return f"expected one of: {listing(names)}" if names else ""


def listing(names: Iterable[str], most: int = _MOST_NAMES_LISTED) -> str:
    """Names joined by commas, cut short when there are many."""
    every = list(names)
    rest = f" and {len(every) - most} more" if len(every) > most else ""
    return ", ".join(every[:most]) + rest
