"""What Excel can hold. A formula that is too much for one cell is spread over several."""

from __future__ import annotations

import itertools
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from rulecore.errors import refusal

ROWS = 1_048_576
COLUMNS = 16_384
LONGEST_LIST = 255  # characters, of the choices that a cell offers
_LONGEST_FORMULA = 8000
_LONGEST_PART = 2000
_MOST_ARGUMENTS = 255
_DEEPEST_NESTING = 60
_DEPTH_CHANGES = {"(": 1, ")": -1}
_ASSOCIATIVE = ("SUM(", "MIN(", "MAX(", "AND(", "OR(")
_TOKEN = re.compile(r""""[^"]*"|'[^']*'|[A-Z][A-Z0-9]*\(|[A-Z0-9.]+|.""", re.DOTALL)


class Unsayable(Exception):
    """No spreadsheet formula can say this."""


def require_room(sheet: str, rows: int, columns: int) -> None:
    for count, most, what in ((rows, ROWS, "rows"), (columns, COLUMNS, "columns")):
        if count > most:
            raise refusal(
                f"the sheet `{sheet}` needs {count} {what}, and Excel has only {most}",
                "divide the design, or write another kind of file",
            )


@dataclass
class _Call:
    opening: str
    arguments: list[str] = field(default_factory=lambda: [""])
    depth: int = 1


def fitted(formula: str, set_aside: Callable[[str], str]) -> str:
    """`set_aside` gives a part a cell of its own, and returns the cell's address."""
    if len(formula) <= _LONGEST_FORMULA and _is_plain(formula):
        return formula
    calls = [_Call("")]
    for token in _TOKEN.findall(formula):
        if token.endswith("("):
            calls.append(_Call(token))
        elif token == ",":
            calls[-1].arguments.append("")
        elif token == ")":
            call, outer = calls.pop(), calls[-1]
            text = _closed(call, set_aside)
            is_long = len(outer.arguments[-1]) + len(text) > _LONGEST_PART
            if is_long or call.depth >= _DEEPEST_NESTING:
                text, call.depth = set_aside(_within_length(text)), 0
            outer.arguments[-1] += text
            outer.depth = max(outer.depth, call.depth + 1)
        else:
            calls[-1].arguments[-1] += token
    return _within_length(calls[0].arguments[0])


def _is_plain(formula: str) -> bool:
    if formula.count(",") >= _MOST_ARGUMENTS:
        return False
    if formula.count("(") <= _DEEPEST_NESTING:
        return True
    return max(itertools.accumulate(_DEPTH_CHANGES.get(c, 0) for c in formula)) <= _DEEPEST_NESTING


def _closed(call: _Call, set_aside: Callable[[str], str]) -> str:
    arguments = call.arguments
    while call.opening in _ASSOCIATIVE and len(batches := list(_batches(arguments))) > 1:
        arguments = [set_aside(_within_length(f"{call.opening}{','.join(b)})")) for b in batches]
    if len(arguments) > _MOST_ARGUMENTS:
        raise Unsayable
    return f"{call.opening}{','.join(arguments)})"


def _batches(arguments: list[str]) -> Iterator[list[str]]:
    batch: list[str] = []
    length = 0
    for argument in arguments:
        if batch and (len(batch) == _MOST_ARGUMENTS or length + len(argument) > 3 * _LONGEST_PART):
            yield batch
            batch, length = [], 0
        batch.append(argument)
        length += len(argument) + 1
    yield batch


def _within_length(formula: str) -> str:
    if len(formula) > _LONGEST_FORMULA:
        raise Unsayable
    return formula
