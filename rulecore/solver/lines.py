"""A step's working as typed lines. The terminal, the documents and the page only word them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rulecore.solver.results import Step, Value, Working
from rulecore.solver.values import value_text


@dataclass(frozen=True)
class CaseLine:
    """A condition that was tried: of a case, or of a rule that turned out not to apply."""

    working: Working
    is_case: bool


@dataclass(frozen=True)
class TableLine:
    """The key with which a table was entered, and the row or point that it led to."""

    working: Working


@dataclass(frozen=True)
class EquationLine:
    working: Working


@dataclass(frozen=True)
class FormulaLine:
    working: Working


@dataclass(frozen=True)
class PointLine:
    """The value at one of the points that an interpolation lies between. It is not the result."""

    working: Working


@dataclass(frozen=True)
class InterpolationLine:
    """The points' values, weighted. Its remark says whether that is an extrapolation."""

    working: Working


@dataclass(frozen=True)
class BoundLine:
    """A floor or a cap. `limit` is the line that gave its value, where one line did."""

    working: Working
    limit: Working | None

    @property
    def governs(self) -> bool:
        return bool(self.working.holds)


@dataclass(frozen=True)
class ResultLine:
    """The outcome, where the line before it does not give it: absent, overridden or bounded."""

    result: Value


@dataclass(frozen=True)
class GoverningLine:
    case: str


TraceLine = (
    CaseLine
    | TableLine
    | EquationLine
    | FormulaLine
    | PointLine
    | InterpolationLine
    | BoundLine
    | ResultLine
    | GoverningLine
)


def lines_of(step: Step) -> list[TraceLine]:
    lines = list(_worked(step.working))
    result, giving = step.result, giving_line(lines)
    is_shown = giving and giving.result == value_text(result.value, result.unit)
    if result.value is None or result.origin == "overridden" or not is_shown:
        lines.append(ResultLine(result))
    governing = [working.case for working in step.working if working.case and not working.depth]
    return [*lines, *map(GoverningLine, governing)]


def giving_line(lines: Sequence[TraceLine]) -> Working | None:
    """The line that gives the value before any bound."""
    giving = [line.working for line in lines if isinstance(line, FormulaLine | InterpolationLine)]
    return giving[-1] if giving and not giving[-1].is_at_point else None


def _worked(working: Sequence[Working], depth: int = 0) -> Iterator[TraceLine]:
    inside_bound: list[Working] = []
    for line in working:
        if line.depth > depth:
            inside_bound.append(line)
        elif line.role in ("at least", "at most"):
            limit = giving_line(list(_worked(inside_bound, depth + 1)))
            yield BoundLine(line, limit if limit and limit.result == line.result else None)
            inside_bound = []
        elif line.role in ("formula", "root"):
            yield PointLine(line) if line.is_at_point else FormulaLine(line)
        elif line.role == "interpolation":
            yield InterpolationLine(line)
        elif line.role == "table":
            yield TableLine(line)
        elif line.role == "equation":
            yield EquationLine(line)
        elif line.role == "case" or not line.holds:
            yield CaseLine(line, is_case=line.role == "case")
