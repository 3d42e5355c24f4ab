"""Derivations in full, member by member, in the order in which one would calculate them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import compress
from textwrap import fill

from rulecore.formula.layout import Typesetter, symbol
from rulecore.formula.text import to_text
from rulecore.formula.types import Amount, Reference
from rulecore.report.document.book import Book
from rulecore.report.document.design_tables import Column, split_tables
from rulecore.report.document.model import (
    Block,
    Content,
    Span,
    column_heading,
    fold,
    heading,
    math,
    prose,
    table,
    unit_text,
)
from rulecore.report.document.steps import step_block, value_box
from rulecore.report.wording import member_text, shortened
from rulecore.ruleset.model import Definition, Formula, Ruleset
from rulecore.solver.owners import top_member
from rulecore.solver.questions import rows_of
from rulecore.solver.results import Check, Step, Value
from rulecore.solver.trace import steps_behind
from rulecore.solver.values import value_text

_Top = tuple[str, str]  # the entity and id of a member that nothing owns
_MOST_SORTS = 6  # of item, side by side
_SORT_WIDTH = 16  # characters


def full_derivations(book: Book, prefix: str) -> list[Block]:
    ruleset = book.ruleset
    # The root's own results, such as a limit wave height, need not feed any check.
    cited = (r for r in ruleset.own("rule") if r.entity == ruleset.root and r.citation.clause)
    results = [(rule, 0) for rule in cited if book.values(rule)[0].value is not None]
    checks = {(d.entity, d.name): d for d in ruleset.of_kind("check")}
    for check in book.checks:
        row = int(rows_of(book.run.evaluation, check.entity, check.member).argmax())
        results.append((checks[check.entity, check.name], row))
    steps = steps_behind(book.run, results)
    return _Derivations(ruleset, steps, book.checks, prefix).blocks()


class _Derivations:
    """The steps of one ruleset, sorted under the member that each belongs to."""

    def __init__(
        self,
        ruleset: Ruleset,
        steps: Sequence[Step],
        worst_first: Sequence[Check],
        prefix: str,
    ) -> None:
        checked = dict.fromkeys((check.entity, check.member) for check in worst_first)
        self._rank = {member: rank for rank, member in enumerate(checked)}
        self._ruleset = ruleset
        self._steps = steps
        self._anchors: dict[tuple[_Top, Definition], str] = {}
        self._grouped: dict[_Top, dict[str, dict[Definition, list[Step]]]] = {}
        self._worked: dict[tuple[Definition, object], str] = {}
        # The book's order, as far as each value can come after those that it uses.
        order = {definition: i for i, definition in enumerate(ruleset.in_dependency_order)}
        for step in sorted(steps, key=lambda step: order[step._definition]):
            top = self._top(step)
            by_symbol = self._grouped.setdefault(top, {}).setdefault(step.result.entity, {})
            by_symbol.setdefault(step._definition, []).append(step)
            self._anchors.setdefault((top, step._definition), f"{prefix}s{len(self._anchors)}")
        self._members = {top: f"{prefix}m{i}" for i, top in enumerate(self._grouped)}

    def _top(self, step: Step) -> _Top:
        return top_member(self._ruleset, step.result.entity, step.result.member or "")

    def _anchor(self, step: Step) -> str:
        return self._anchors[self._top(step), step._definition]

    def blocks(self) -> list[Block]:
        order = list(self._ruleset.entities)
        folds = []
        for top in sorted(self._grouped, key=lambda top: (order.index(top[0]), top[1])):
            title = heading(3, member_text(top[0].replace("_", " "), top[1]), self._members[top])
            groups = self._grouped[top]
            own = [steps[0] for steps in groups.get(top[0], {}).values()]
            is_worked = [self._is_worked(step) for step in own]
            blocks = self._listed([s for s, w in zip(own, is_worked, strict=True) if not w])
            for entity, by_symbol in groups.items():
                if entity != top[0]:
                    blocks += self._items(entity, by_symbol)
            worked = sorted(compress(own, is_worked), key=lambda s: s._definition.kind == "check")
            blocks += [self._block(step, self._anchor(step)) for step in worked]
            folds.append(fold(title, blocks))
        return folds

    def _is_worked(self, step: Step) -> bool:
        result, definition = step.result, step._definition
        if step.is_input:
            has_working = any(line.role != "applies" for line in step.working)
            is_default = result.origin == "default" and not isinstance(definition.type, Reference)
            return is_default and has_working
        if result.value is None or result.clause or step.rule_evidence == "unconfirmed":
            return True
        return not _alias(step)

    def _block(self, step: Step, anchor: str, whose: str = "") -> Block:
        used = {self._steps[i]._definition: self._anchor(self._steps[i]) for i in step.uses}
        return step_block(step, lambda definition: used.get(definition, ""), anchor, whose)

    def _title(self, step: Step) -> str:
        if not step.result.title and not step.is_input and _alias(step):
            return self._steps[step.uses[-1]].result.title
        return step.result.title

    def _listed(self, steps: list[Step]) -> list[Block]:
        rows: list[list[Content]] = []
        for step in sorted(steps, key=lambda step: not step.is_input):
            result, title = step.result, self._title(step)
            origin: Content = step.origin_text
            if result.origin == "catalogue" and step.source:
                origin = f"catalogue ({step.source})"
            if not step.is_input and (formula := _alias(step)):
                other = self._steps[step.uses[-1]]
                links = {to_text(formula.tree): self._anchor(other)}
                origin = math(Typesetter(links).box(formula.tree))
            value = value_text(result.value, result.unit, 7 if result.origin == "given" else 5)
            name = math(symbol(result.name), self._anchor(step))
            origin = "missing" if result.value is None else origin
            rows.append([name, prose(title), math(value_box(value)), origin])
        return table(["Symbol", "Meaning", "Value", "From"], rows)

    def _rank_of(self, step: Step) -> int:
        return self._rank.get((step.result.entity, step.result.member), len(self._rank))

    def _items(self, entity: str, by_symbol: dict[Definition, list[Step]]) -> list[Block]:
        """Each formula is worked for one item, the worst of those checked; a table has them all."""
        self._worked.clear()
        found = {step.result.member or "" for steps in by_symbol.values() for step in steps}
        members = sorted(found, key=lambda member: (len(member), member))
        blocks: list[Block] = []
        columns: list[Column] = []
        repeating: list[tuple[Span, Value, list[str]]] = []
        for definition, steps in by_symbol.items():
            anchor, worked_at = self._anchor(steps[0]), ""
            for number, step in enumerate(
                sorted(filter(self._is_worked, steps), key=self._rank_of)
            ):
                branch = definition, tuple((line.formula, line.holds) for line in step.working)
                if branch not in self._worked:
                    self._worked[branch] = f"{anchor}w{number}"
                    whose = member_text(entity.replace("_", " "), step.result.member)
                    blocks.append(self._block(step, self._worked[branch], whose))
                worked_at = worked_at or self._worked[branch]
            result = steps[0].result
            name = math(replace(symbol(result.name), link=worked_at), anchor)
            texts = {step.result.member: value_text(step.result.value, "") for step in steps}
            cells = [texts.get(member, "") for member in members]
            sorts = set(zip(*(cells for _, _, cells in repeating), cells, strict=True))
            # What changes from each item to the next, such as a depth, reads best downwards.
            is_distinct = len(set(cells)) > max(2, len(members) / 2) and len(members) > _MOST_SORTS
            if len(sorts) <= _MOST_SORTS and not is_distinct:
                repeating.append((name, replace(result, title=self._title(steps[0])), cells))
            else:
                is_number = isinstance(definition.type, Amount)
                columns.append((column_heading(name, result.unit), is_number, cells))
        blocks += _sorts_table(entity, members, repeating)
        return blocks + split_tables(entity, members, columns, are_items=True)


def _sorts_table(
    entity: str, members: Sequence[str], symbols: Sequence[tuple[Span, Value, list[str]]]
) -> list[Block]:
    """A row for each symbol, and a column for each set of items that are alike."""
    sorts: dict[tuple[str, ...], list[str]] = {}
    for i, member in enumerate(members):
        sorts.setdefault(tuple(cells[i] for _, _, cells in symbols), []).append(member)
    headings = [
        fill(
            shortened(names, len(names)),
            _SORT_WIDTH,
            break_long_words=False,
            break_on_hyphens=False,
        )
        for names in sorts.values()
    ]
    rows: list[list[Content]] = [
        [name, prose(result.title), unit_text(result.unit), *(sort[i] for sort in sorts)]
        for i, (name, result, _) in enumerate(symbols)
    ]
    lead = ["Symbol", f"Meaning, for each {entity.replace('_', ' ')}", "Unit"]
    return table([*lead, *headings], rows, right=range(len(lead), len(lead) + len(sorts)))


def _alias(step: Step) -> Formula | None:
    """The formula of a step that is only another name for a value."""
    working = [line for line in step.working if line.role != "applies"]
    if len(working) != 1 or working[0].role != "formula" or not step.uses:
        return None
    formula = working[0]._trees[0][0]
    return formula if formula.symbol(formula.tree) and not formula.result_in else None
