"""The steps of one member, as a list of its figures and a table with a row for each formula."""

from __future__ import annotations

from collections.abc import Sequence

from rulecore.formula.layout import row, sign, symbol
from rulecore.formula.tree import Relation, unbracketed
from rulecore.report.document.book import Book, answer, in_words, quantity_text
from rulecore.report.document.model import (
    Block,
    Content,
    Line,
    Span,
    math,
    prose,
    table,
    two_halves,
    unbroken,
)
from rulecore.report.document.sample_steps import MOST_SORTS, SampleSteps, Top
from rulecore.report.document.scantlings import margin
from rulecore.report.document.steps import brief_lines, giving_formulas, value_box
from rulecore.report.wording import check_title
from rulecore.ruleset.model import Definition
from rulecore.solver.results import Check, Step
from rulecore.solver.values import value_text

_MARKS = {"unconfirmed": "†", "stand-in": "‡"}
_ORIGINS = {"default": "assumed", "catalogue": "catalogue"}
_Key = tuple[Top, Definition]


class Worked:
    def __init__(self, book: Book, steps: SampleSteps, shown: Sequence[Step], prefix: str) -> None:
        self._ruleset, self._steps = book.ruleset, steps
        self._order = {d: rank for rank, d in enumerate(book.ruleset.in_dependency_order)}
        self._grouped: dict[_Key, list[Step]] = {}
        for step in sorted(shown, key=self._place):
            if step._definition.kind != "check":
                self._grouped.setdefault(self._key(step), []).append(step)
        self._anchors = {key: f"{prefix}f{number}" for number, key in enumerate(self._grouped)}
        self._formulas_shown: set[object] = set()

    def _place(self, step: Step) -> tuple[int, int, str]:
        member = step.result.member or ""
        return self._order[step._definition], len(member), member

    def _key(self, step: Step) -> _Key:
        return self._steps.top(step), step._definition

    @property
    def tops(self) -> list[Top]:
        """Whose figures are shown, in the order of their entities."""
        entities = list(self._ruleset.entities)
        return sorted({top for top, _ in self._grouped}, key=lambda t: (entities.index(t[0]), t[1]))

    def blocks(self, top: Top, checks: Sequence[Check]) -> list[Block]:
        """A member with no checks, such as a second laminate, repeats no formula of the first."""
        listed, rows = [], []
        for key, steps in self._grouped.items():
            if key[0] != top:
                continue
            formulas = {(key[1], *giving_formulas(step)) for step in steps}
            is_repeat = not checks and formulas <= self._formulas_shown
            is_overridden = any(step.result.origin == "overridden" for step in steps)
            if self._steps.is_worked(steps[0]) and (is_overridden or not is_repeat):
                rows.append(self._row(steps, self._anchors[key]))
                self._formulas_shown |= formulas
            else:
                listed.append(self._listed(steps, self._anchors[key]))
        rows += [[Span("Checks", "strong")]] if checks else []
        ordered = sorted(checks, key=lambda c: self._order[self._steps.of_check(c)._definition])
        rows += [self._check_row(check) for check in ordered]
        return [*two_halves(listed, [1, 1]), *table(["", ""], rows, widths=[1, 2.3])]

    def _title(self, step: Step) -> str:
        return step.result.title or self._steps.origin(step).result.title

    def _sorts(self, steps: Sequence[Step]) -> list[Step]:
        """The first item with each value; where there are many values, the greatest."""
        sorts: dict[str, Step] = {}
        for step in steps:
            sorts.setdefault(answer(step._definition, step.result), step)
        if len(sorts) <= MOST_SORTS:
            return list(sorts.values())
        return [max(steps, key=lambda step: abs(float(step.result.value or 0)))]

    def _listed(self, steps: Sequence[Step], anchor: str) -> list[Content]:
        first, origin = steps[0], self._steps.origin(steps[0])
        remark = _ORIGINS.get(origin.result.origin, "") if not self._steps.is_worked(origin) else ""
        name = symbol(first.result.name)
        values: Line = []
        for step in self._sorts(steps):
            whose = f" ({self._item_name(step)})" if self._steps.is_item(step) else ""
            lead = [] if values else [name, sign("=")]
            figure = math(row(*lead, value_box(value_text(step.result.value, step.result.unit))))
            values += [Span(", " if values else ""), figure, Span(whose, "faint")]
        about = self._about(self._title(first), [first], anchor)
        return [[*about, Span(f" ({remark})" if remark else "", "faint")], values]

    def _working(self, step: Step) -> Line:
        links = {}
        for used in self._steps.used_by(step):
            keys = self._key(self._steps.origin(used)), self._key(used)
            links[used._definition] = next(filter(None, map(self._anchors.get, keys)), "")
        lines = brief_lines(step, lambda definition: links.get(definition, ""))
        return [span for line in lines for span in (Span("\n"), *line)][1:]

    def _about(self, title: str, steps: Sequence[Step], anchor: str = "") -> Line:
        clauses = "; ".join(dict.fromkeys(filter(None, (step.result.clause for step in steps))))
        marks = "".join(sorted({_MARKS.get(step.evidence_word, "") for step in steps}))
        cited = Span(f"  {unbroken(clauses)}" if clauses else "", "faint")
        return [Span(anchor=anchor), *prose(title), Span(marks, "open"), cited]

    def _row(self, steps: Sequence[Step], anchor: str) -> list[Content]:
        first = steps[0]
        if not self._steps.is_item(first):
            return [self._about(self._title(first), steps, anchor), self._working(first)]
        cell: Line = []
        formulas: list[object] = []
        for step in (shown := self._sorts(steps)):
            whose = Span(f"{self._item_name(step)}:\u00a0\u00a0", "faint")
            if giving_formulas(step) in formulas or not self._steps.is_worked(step):
                cell += [Span(";  " if cell else ""), whose]
                cell.append(Span(answer(step._definition, step.result, 5)))
            else:
                cell += [Span("\n" if cell else ""), whose, *self._working(step)]
            formulas.append(giving_formulas(step))
        return [self._about(self._title(first), shown, anchor), cell]

    def _item_name(self, step: Step) -> str:
        entity = self._ruleset.entities[step.result.entity]
        position = (step.result.member or "").rpartition("/")[2]
        return f"{in_words(entity.each or entity.name)}\u00a0{position}"

    def _check_row(self, check: Check) -> list[Content]:
        step = self._steps.of_check(check)
        title = check_title(check, self._steps.top(step)[1] or None)
        outcome = [
            Span("   margin " if check.utilisation else "   ", "faint"),
            margin(check, check.provisional),
        ]
        working = self._working(step)
        is_one_comparison = isinstance(unbracketed(step._definition.require.tree), Relation)
        if not is_one_comparison and check.demand is not None and check.capacity is not None:
            # The whole condition would hide the one part of it that governs.
            demand, capacity = (
                quantity_text(s, check.unit, 5) for s in (check.demand, check.capacity)
            )
            working = [Span(f"{demand} required, {capacity} offered")]
        return [self._about(title, [step]), [*working, *outcome]]
