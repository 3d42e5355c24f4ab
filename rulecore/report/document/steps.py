"""One step of a derivation, typeset: clause, formula, numbers, branch and bound."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator

from rulecore.formula import layout, tree
from rulecore.formula.layout import Box, Typesetter, row, sign, symbol
from rulecore.report.document import model
from rulecore.report.document.model import Block, Line, Span, math
from rulecore.report.wording import citation_text
from rulecore.ruleset.model import Definition, Formula
from rulecore.solver.results import Step, Working
from rulecore.solver.values import value_text

_WIDEST_PIECE = 62
_NAMED_PLACE = re.compile(r"(Tables?|Eq|Annex|Figure|Fig|Pt|Part|Ch|Sec|Section)\b")
_BETWEEN_POINTS = re.compile(r", weight (?!1([,;]|$))")
_QUANTITY = re.compile(r"(-?[0-9.]+(?:e-?[0-9]+)?)(?: (.*))?")


def value_box(text: str) -> Box:
    match = _QUANTITY.fullmatch(text)
    return layout.quantity(match[1], match[2] or "") if match else Box("word", text)


def step_block(
    step: Step, target: Callable[[Definition], str], anchor: str = "", whose: str = ""
) -> Block:
    """One step. `target` says where the link on a symbol should lead."""
    result, definition = step.result, step._definition
    title: Line = [math(symbol(result.name)), *model.prose(f"  {result.title}", "strong")]
    if definition.kind == "check":
        title = [Span(f"Check: {result.title or result.name}", "strong")]
    # The source of a book's own text is the book, which the chapter names.
    source = step.source * (step.rule_evidence != "text" or definition.shared)
    # "Table 3" and "Eq 44" say for themselves what they are.
    clause = "clause " * (not _NAMED_PLACE.match(result.clause)) + result.clause
    about = [whose, clause * bool(result.clause), citation_text("", step.rule_evidence, source)]
    if len(step.written_in) > 1 and not definition.shared:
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
        name, is_between = symbol(result.name), False
        for line in self._step.working:
            if line.depth:
                inside.append(line)
            elif line.role in ("at least", "at most"):
                yield self._bound(line, inside)
                inside, is_between = [], is_between and not line.holds
            elif line.role in ("formula", "root"):
                # The value at a table's point must not read as the result.
                first, *rest = self._formula(name, line)
                yield from ([Span("At that point ", "faint")] * is_between + first, *rest)
                shown = "" if is_between else line.result
            elif line.role != "applies" or not line.holds:
                is_between |= line.role == "table" and bool(_BETWEEN_POINTS.search(line.remark))
                yield from self._choice(line)
        value = value_text(result.value, result.unit)
        if result.value is None:
            yield [model.status(result.status), *model.prose(f": {result.reason}")]
        elif result.origin == "overridden":
            yield [
                math(row(name, sign("="), value_box(value))),
                Span(f"  Overridden: {result.reason}", "open"),
            ]
        elif value != shown:
            lead = [Span("Interpolated, ", "faint")] * is_between
            yield [*lead, math(row(name, sign("="), value_box(value)))]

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
            worked = Typesetter(widest=_WIDEST_PIECE).box(numbers)
            has_figures = tree.has_inequality(formula.tree) and worked.width <= _WIDEST_PIECE
            figures = [Span(", as ", "faint"), math(worked)]
            lead = {True: "Where ", False: "Not the case where ", None: "Cannot tell whether "}
            yield [
                Span(lead[line.holds], "faint"),
                math(self._written(formula)),
                *figures * (has_figures and bool(line.holds)),
            ]

    def _is_telling(self, line: Working) -> bool:
        """A case not taken matters if a number decided it, and the one taken has no condition."""
        cases = [each for each in self._step.working if each.role == "case" and not each.depth]
        is_explained = any(each.holds and each.formula for each in cases)
        is_numeric = tree.has_inequality(line._trees[0][0].tree)
        return line.holds is not False or (is_numeric and not is_explained)

    def _bound(self, line: Working, inside: list[Working]) -> Line:
        formulas = [each for each in inside if each.role == "formula"]
        forms = self._forms(formulas[-1]) if formulas else [value_box(line.result)]
        limit = row(*[part for form in forms for part in (sign("="), form)][1:])
        outcome = Span(": governs", "strong") if line.holds else Span(": does not govern", "faint")
        return [Span(f"{line.role.capitalize()} ", "faint"), math(limit), outcome]
