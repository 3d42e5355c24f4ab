"""Derivations, typeset member by member in the order in which one would calculate them."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence

from rulecore.formula import layout, tree
from rulecore.formula.layout import Box, Typesetter, row, sign, symbol
from rulecore.formula.text import to_text
from rulecore.report.document import model
from rulecore.report.document.design_tables import Column, column_heading, split_tables
from rulecore.report.document.model import Block, Content, Line, Span, heading, math, table
from rulecore.report.terminal import citation_text, member_text
from rulecore.ruleset.model import Definition, Formula, Ruleset
from rulecore.solver.results import Step, Working
from rulecore.solver.values import value_text

_WIDEST_PIECE = 62
_QUANTITY = re.compile(r"(-?[0-9.]+(?:e-?[0-9]+)?)(?: (.*))?")


def value_box(text: str) -> Box:
    match = _QUANTITY.fullmatch(text)
    return layout.quantity(match[1], match[2] or "") if match else Box("word", text)


def step_block(
    step: Step, target: Callable[[Definition], str], anchor: str = "", whose: str = ""
) -> Block:
    """One step. `target` says where the link on a symbol should lead."""
    result, definition = step.result, step._definition
    title: Line = [math(symbol(result.name)), Span(f"  {result.title}", "strong")]
    if definition.kind == "check":
        title = [Span(f"Check: {result.title or result.name}", "strong")]
    about = [whose, citation_text(result.clause, step.rule_evidence, step.source)]
    if len(step.written_in) > 1:
        about.append(f"from {step.written_in[0]}, in place of {', '.join(step.written_in[1:])}")
    style: model.Style = "open" if step.rule_evidence == "unconfirmed" else "faint"
    title.append(Span("  " + "; ".join(filter(None, about)), style))
    lines = [title, *_Lines(step, target).all()]
    lines += [model.prose(step.note, "faint")] * bool(step.note)
    return Block("step", lines, anchor=anchor)


class _Lines:
    def __init__(self, step: Step, target: Callable[[Definition], str]) -> None:
        self._step = step
        self._target = target

    def _written(self, formula: Formula) -> Box:
        names = (node for node in tree.walk(formula.tree) if isinstance(node, tree.Name))
        paths = {name.text: formula.binding(name).path for name in names}
        links = {text: self._target(path[-1]) for text, path in paths.items() if path}
        return Typesetter(links, _WIDEST_PIECE).box(formula.tree)

    def _forms(self, line: Working) -> list[Box]:
        """Formula, numbers and result, each only if it says something new."""
        formula, numbers = line._trees[0]
        forms = {line.formula: self._written(formula)}
        if not isinstance(formula.tree, tree.Number) and not isinstance(
            tree.unbracketed(numbers), tree.Number | tree.Quoted | tree.Constant
        ):
            forms.setdefault(line.numbers, Typesetter(widest=_WIDEST_PIECE).box(numbers))
        if isinstance(formula.tree, tree.Number):
            forms = {}
        if line.result:
            forms.setdefault(line.result, value_box(line.result))
        return list(forms.values())

    def all(self) -> Iterator[Line]:
        result, shown, inside = self._step.result, "", list[Working]()
        name = symbol(result.name)
        for line in self._step.working:
            if line.depth:
                inside.append(line)
            elif line.role in ("at least", "at most"):
                yield self._bound(line, inside)
                inside = []
            elif line.role in ("formula", "root"):
                yield from self._formula(name, line)
                shown = line.result
            elif line.role != "applies" or not line.holds:
                yield from self._choice(line)
        value = value_text(result.value, result.unit)
        if result.value is None:
            yield [model.status(result.status), Span(f": {result.reason}")]
        elif result.origin == "overridden":
            yield [
                math(row(name, sign("="), value_box(value))),
                Span(f"  Overridden: {result.reason}", "open"),
            ]
        elif value != shown:
            yield [math(row(name, sign("="), value_box(value)))]

    def _formula(self, name: Box, line: Working) -> Iterator[Line]:
        forms = self._forms(line)
        remark = [Span(f"  ({line.remark})", "faint")] * bool(line.remark)
        if self._step._definition.kind == "check":
            yield [math(forms[0])]
            verdict = [Span("   "), model.status("pass" if line.result == "true" else "fail")]
            yield [*map(math, forms[1:-1]), *verdict * (self._step.result.status == "ok")]
        elif sum(form.width for form in forms) <= _WIDEST_PIECE or len(forms) < 3:
            yield [
                math(row(name, *(part for form in forms for part in (sign("="), form)))),
                *remark,
            ]
        else:
            yield [math(row(name, sign("="), forms[0])), *remark]
            yield [math(row(*(part for form in forms[1:] for part in (sign("="), form))))]

    def _choice(self, line: Working) -> Iterator[Line]:
        if line.role == "equation":
            left, right = (self._written(formula) for formula, _ in line._trees)
            yield [Span("Solving ", "faint"), math(row(left, sign("="), right))]
        elif line.role == "table":
            key = row(
                self._written(line._trees[0][0]), sign("="), value_box(line.result or "no value")
            )
            remark = f"  ({line.remark})" * (line.remark not in ("", line.result))
            yield [Span("Table at ", "faint"), math(key), Span(remark, "faint")]
        elif line._trees and self._is_telling(line):
            formula, numbers = line._trees[0]
            has_figures = any(isinstance(node, tree.Number) for node in tree.walk(numbers))
            figures = [Span(", as ", "faint"), math(Typesetter(widest=_WIDEST_PIECE).box(numbers))]
            lead = {True: "Where ", False: "Not the case where ", None: "Cannot tell whether "}
            yield [
                Span(lead[line.holds], "faint"),
                math(self._written(formula)),
                *figures * (has_figures and bool(line.holds)),
            ]

    def _is_telling(self, line: Working) -> bool:
        """A case that is not taken matters only if the one taken has no condition of its own."""
        cases = [each for each in self._step.working if each.role == "case" and not each.depth]
        return line.holds is not False or not any(each.holds and each.formula for each in cases)

    def _bound(self, line: Working, inside: list[Working]) -> Line:
        formulas = [each for each in inside if each.role == "formula"]
        forms = self._forms(formulas[-1]) if formulas else [value_box(line.result)]
        limit = row(*[part for form in forms for part in (sign("="), form)][1:])
        outcome = Span(": governs", "strong") if line.holds else Span(": does not govern", "faint")
        return [Span(f"{line.role.capitalize()} ", "faint"), math(limit), outcome]


class Derivations:
    """The steps of one ruleset, sorted under the member that each belongs to."""

    def __init__(self, ruleset: Ruleset, steps: Sequence[Step], prefix: str) -> None:
        self._ruleset = ruleset
        self._steps = steps
        self._prefix = prefix
        self._anchors: dict[tuple[str, str, Definition], str] = {}
        # By the member at the top of its ownership, then by entity, then by symbol.
        self._grouped: dict[tuple[str, str], dict[str, dict[Definition, list[Step]]]] = {}
        # The book's order, as far as each value can come after those that it uses.
        order = {definition: i for i, definition in enumerate(ruleset.in_dependency_order)}
        for step in sorted(steps, key=lambda step: order[step._definition]):
            top = self._top(step)
            by_symbol = self._grouped.setdefault(top, {}).setdefault(step.result.entity, {})
            by_symbol.setdefault(step._definition, []).append(step)
            self._anchors.setdefault((*top, step._definition), f"{prefix}s{len(self._anchors)}")
        self._members = {top: f"{prefix}m{i}" for i, top in enumerate(self._grouped)}

    def member_anchor(self, entity: str, member: str | None) -> str:
        return self._members.get((entity, member or ""), "")

    def _top(self, step: Step) -> tuple[str, str]:
        entity, member = self._ruleset.entities[step.result.entity], step.result.member or ""
        while entity.owner:
            entity, member = self._ruleset.entities[entity.owner], member.rpartition("/")[0]
        return entity.name, member

    def _anchor(self, step: Step) -> str:
        return self._anchors[(*self._top(step), step._definition)]

    def blocks(self) -> list[Block]:
        order = list(self._ruleset.entities)
        blocks = []
        for top in sorted(self._grouped, key=lambda top: (order.index(top[0]), top[1])):
            blocks.append(heading(3, member_text(*top).replace("_", " "), self._members[top]))
            groups = self._grouped[top]
            blocks += self._inputs([steps[0] for steps in groups.get(top[0], {}).values()])
            for entity, by_symbol in groups.items():
                if entity != top[0]:
                    blocks += self._items(entity, by_symbol)
            own = (steps[0] for steps in groups.get(top[0], {}).values())
            worked = [step for step in own if not _is_stated(step)]
            worked.sort(key=lambda step: step._definition.kind == "check")
            blocks += [self._block(step, self._anchor(step)) for step in worked]
        return blocks

    def _block(self, step: Step, anchor: str, whose: str = "") -> Block:
        used = {self._steps[i]._definition: self._anchor(self._steps[i]) for i in step.uses}
        return step_block(step, lambda definition: used.get(definition, ""), anchor, whose)

    def _inputs(self, steps: list[Step]) -> list[Block]:
        """Inputs, and the symbols that are merely other names for values."""
        rows: list[list[Content]] = []
        for step in sorted(filter(_is_stated, steps), key=lambda step: not step.is_input):
            result = step.result
            origin: Content = result.origin + f" ({step.source})" * (result.origin == "catalogue")
            title = result.title
            if not step.is_input:
                other = self._steps[step.uses[-1]]
                formula = step.working[-1]._trees[0][0]
                links = {to_text(formula.tree): self._anchor(other)}
                origin, title = (
                    math(Typesetter(links).box(formula.tree)),
                    title or other.result.title,
                )
            value = value_text(result.value, result.unit, 7 if result.origin == "given" else 5)
            name = math(symbol(result.name), self._anchor(step))
            rows.append(
                [name, title, math(value_box(value)), "missing" if result.value is None else origin]
            )
        return table(["Symbol", "Meaning", "Value", "From"], rows)

    def _items(self, entity: str, by_symbol: dict[Definition, list[Step]]) -> list[Block]:
        """Each formula is worked once, for the first item that takes it; a table has the rest."""
        blocks: list[Block] = []
        cells: dict[Definition, dict[str, str]] = {}
        anchored = set()
        for definition, steps in by_symbol.items():
            cells[definition] = {
                s.result.member or "": value_text(s.result.value, "") for s in steps
            }
            firsts = {
                tuple((w.formula, w.holds) for w in s.working): s
                for s in reversed(steps)
                if not _is_stated(s)
            }
            for step in reversed(firsts.values()):
                anchor = "" if definition in anchored else self._anchor(step)
                blocks.append(
                    self._block(
                        step, anchor, member_text(entity.replace("_", " "), step.result.member)
                    )
                )
                anchored.add(definition)
        members = sorted(
            {m for column in cells.values() for m in column}, key=lambda m: (len(m), m)
        )
        columns: list[Column] = []
        for definition, steps in by_symbol.items():
            result = steps[0].result
            name = math(
                symbol(result.name), "" if definition in anchored else self._anchor(steps[0])
            )
            texts = [cells[definition].get(member, "") for member in members]
            columns.append(
                (column_heading(name, result.unit), isinstance(result.value, float), texts)
            )
        # Columns that repeat come first, so that their table has few rows.
        columns.sort(key=lambda column: len(set(column[2])) > max(2, len(members) / 2))
        return blocks + split_tables(entity, members, columns, are_items=True)


def _is_stated(step: Step) -> bool:
    """An input that needs no working, or another name for a value."""
    working = [line for line in step.working if line.role != "applies"]
    if step.is_input or step.result.value is None:
        return step.is_input and not (working and step.result.origin == "default")
    formula = working[0]._trees[0][0] if len(working) == 1 and working[0]._trees else None
    is_alias = formula is not None and formula.symbol(formula.tree) and not formula.result_in
    return bool(is_alias) and not step.result.clause and working[0].role == "formula"
