"""One step of a derivation, typeset: clause, formula, numbers, branch and bound."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator

from rulecore.formula import layout, tree
from rulecore.formula.layout import Box, Typesetter, row, sign, symbol
from rulecore.formula.types import Amount
from rulecore.report.document import model
from rulecore.report.document.model import Block, Line, Span, math
from rulecore.report.wording import citation_text
from rulecore.ruleset.model import Definition, Formula
from rulecore.solver import lines
from rulecore.solver.lines import lines_of
from rulecore.solver.results import Step, Value, Working
from rulecore.solver.values import value_text

_WIDEST_PIECE = 62
_SHORT_REASON = 42
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}
_NAMED_PLACE = re.compile(r"(Tables?|Eq|Annex|Figure|Fig|Pt|Part|Ch|Sec|Section)\b")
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
    source = step.source if step.rule_evidence != "text" or definition.shared else ""
    # "Table 3" and "Eq 44" say for themselves what they are.
    clause = result.clause
    if clause and not _NAMED_PLACE.match(clause):
        clause = f"clause {clause}"
    about = [whose, clause, citation_text("", step.evidence_word, source)]
    if len(step.written_in) > 1 and not definition.shared:
        about.append(f"from {step.written_in[0]}, in place of {', '.join(step.written_in[1:])}")
    style: model.Style = "open" if step.rule_evidence == "unconfirmed" else "faint"
    title.append(Span("  " + "; ".join(filter(None, about)), style))
    note = [model.prose(step.note, "faint")] if step.note else []
    return Block("step", [title, *_Lines(step, target).all(), *note], anchor=anchor)


def giving_formulas(step: Step) -> list[Formula]:
    """Those that gave a step its value: not its conditions, nor a bound that does not govern."""
    found: list[Working] = []
    for line in lines_of(step):
        match line:
            case lines.BoundLine(_, limit) if line.governs and limit:
                found.append(limit)
            case lines.FormulaLine(working) | lines.PointLine(working):
                found.append(working)
            case lines.TableLine(working) | lines.EquationLine(working):
                found.append(working)
    return list(dict.fromkeys(formula for working in found for formula, _ in working._trees))


def brief_lines(step: Step, target: Callable[[Definition], str]) -> list[Line]:
    """A step's working for a sample: the branch taken, on as few lines as will hold it."""
    return _Lines(step, target).brief()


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
        forms = {line.formula: self._written(formula)} if line.formula else {}
        if not isinstance(tree.unbracketed(numbers), tree.Number | tree.Quoted | tree.Constant):
            forms.setdefault(line.numbers, Typesetter(widest=_WIDEST_PIECE).box(numbers))
        if line.formula and isinstance(formula.tree, tree.Number):
            forms = {}
        if line.result:
            forms.setdefault(line.result, value_box(line.result))
        return list(forms.values())

    def all(self) -> Iterator[Line]:
        name = symbol(self._step.result.name)
        for line in lines_of(self._step):
            match line:
                case lines.CaseLine(working):
                    yield from self._case(working)
                case lines.TableLine(working):
                    yield self._table_entry(working)
                case lines.EquationLine(working):
                    left, right = (self._written(formula) for formula, _ in working._trees)
                    yield [Span("Solving ", "faint"), math(row(left, sign("="), right))]
                case lines.FormulaLine(working):
                    yield from self._formula(name, working)
                case lines.PointLine(working):
                    first, *rest = self._formula(name, working)
                    yield from ([Span("At that point ", "faint"), *first], *rest)
                case lines.InterpolationLine(working):
                    worked = _equal([name, *self._forms(working)])
                    yield [Span(f"{working.remark.capitalize()}, ", "faint"), math(worked)]
                case lines.BoundLine():
                    yield self._bound(line)
                case lines.GoverningLine(case):
                    yield [Span("The case ", "faint"), Span(f"{case} governs", "strong")]
                case lines.ResultLine(result):
                    yield _outcome(name, result)

    def brief(self) -> list[Line]:
        name, is_check = symbol(self._step.result.name), self._step._definition.kind == "check"
        found: list[Line] = []
        reasons: list[Line] = list(self._case_reasons())
        for line in lines_of(self._step):
            match line:
                case lines.TableLine(working):
                    reasons += [key] if (key := self._table_key(working)) not in reasons else []
                case lines.EquationLine(working):
                    left, right = (self._written(formula) for formula, _ in working._trees)
                    found.append([math(row(left, sign("="), right))])
                case lines.FormulaLine(working) if is_check:
                    first, *worked = self._forms(working)[:-1] or self._forms(working)
                    found.append(
                        [math(first), *(s for w in worked for s in (Span(":   "), math(w)))]
                    )
                case lines.FormulaLine(working) | lines.InterpolationLine(working):
                    found.append([math(_equal([name, *self._forms(working)]))])
                case lines.BoundLine() if line.governs:
                    found.append(self._bound(line))
                case lines.BoundLine(working) if working.result:
                    reasons.append(
                        [Span(f"{working.role} {model.typeset(working.result)}", "faint")]
                    )
                case lines.ResultLine(result) if found and result.origin != "overridden":
                    found[-1] += (
                        [] if is_check else [Span(", so ", "faint"), *_outcome(name, result)]
                    )
                case lines.ResultLine(result):
                    found.append(_outcome(name, result))
        if found and reasons:
            joined = [span for reason in reasons for span in (Span("; ", "faint"), *reason)][1:]
            found[0] += [Span("   (", "faint"), *joined, Span(")", "faint")]
        return found

    def _table_key(self, line: Working) -> Line:
        formula = line._trees[0][0]
        key = formula.symbol(formula.tree)
        if isinstance(formula.type, Amount):
            entered = _equal([self._written(formula), value_box(line.result)])
            return [Span("table at\u00a0", "faint"), math(entered)]
        named = f"{key.name.replace('_', ' ')} " if key and key.is_stated else ""
        return [Span(f"{named}{line.result}", "faint")]

    def _case_reasons(self) -> Iterator[Line]:
        """Why a case applies, where one comparison of figures decided that."""
        cases = [line for line in self._step.working if line.role == "case" and not line.depth]
        for before, case in zip([None, *cases], cases, strict=False):
            # The last case has no condition: it applies as the one before it does not.
            told = case if case._trees else before
            if not (case.holds and told and told._trees):
                continue
            formula, numbers = told._trees[0]
            written = formula.tree
            if not (isinstance(written, tree.Relation) and isinstance(numbers, tree.Relation)):
                continue
            if len(written.operators) > 1 or written.operators[0] not in _OPPOSITES:
                continue
            operator = written.operators[0] if told.holds else _OPPOSITES[written.operators[0]]
            left, right = map(_with_its_value, written.operands, numbers.operands)
            if (reason := row(left, sign(operator), right)).width <= _SHORT_REASON:
                yield [Span("as\u00a0", "faint"), math(reason)]

    def _formula(self, name: Box, line: Working) -> Iterator[Line]:
        forms = self._forms(line)
        remark = [Span(f"  ({line.remark})", "faint")] if line.remark else []
        if self._step._definition.kind == "check":
            yield [math(forms[0])]
            worked = [math(form) for form in forms[1:-1]]
            if self._step.result.status == "ok":
                worked += [Span("   "), model.status("pass" if line.result == "true" else "fail")]
            yield worked
        elif sum(form.width for form in forms) <= _WIDEST_PIECE or len(forms) < 3:
            yield [
                math(_equal([name, *forms])),
                *remark,
            ]
        else:
            yield [math(row(name, sign("="), forms[0])), *remark]
            yield [math(row(*(part for form in forms[1:] for part in (sign("="), form))))]

    def _table_entry(self, line: Working) -> Line:
        key = _equal([self._written(line._trees[0][0]), value_box(line.result or "no value")])
        remark = f"  ({line.remark})" if line.remark not in ("", line.result) else ""
        return [Span("Table at ", "faint"), math(key), Span(remark, "faint")]

    def _case(self, line: Working) -> Iterator[Line]:
        if not line._trees or not self._is_telling(line):
            return
        formula, numbers = line._trees[0]
        lead = {True: "Where ", False: "Not the case where ", None: "Cannot tell whether "}
        spans = [Span(lead[line.holds], "faint"), math(self._written(formula))]
        worked = Typesetter(widest=_WIDEST_PIECE).box(numbers)
        if line.holds and tree.has_inequality(formula.tree) and worked.width <= _WIDEST_PIECE:
            spans += [Span(", as ", "faint"), math(worked)]
        yield spans

    def _is_telling(self, line: Working) -> bool:
        """A case not taken matters if a number decided it, and the one taken has no condition."""
        cases = [each for each in self._step.working if each.role == "case" and not each.depth]
        is_explained = any(each.holds and each.formula for each in cases)
        is_numeric = tree.has_inequality(line._trees[0][0].tree)
        return line.holds is not False or (is_numeric and not is_explained)

    def _bound(self, bound: lines.BoundLine) -> Line:
        forms = self._forms(bound.limit) if bound.limit else [value_box(bound.working.result)]
        outcome = (
            Span(": governs", "strong") if bound.governs else Span(": does not govern", "faint")
        )
        return [Span(f"{bound.working.role.capitalize()} ", "faint"), math(_equal(forms)), outcome]


def _with_its_value(side: tree.Expr, numbers: tree.Expr) -> Box:
    return _equal([Typesetter().box(each) for each in dict.fromkeys([side, numbers])])


def _equal(forms: list[Box]) -> Box:
    return row(*[part for form in forms for part in (sign("="), form)][1:])


def _outcome(name: Box, result: Value) -> Line:
    if result.value is None:
        return [model.status(result.status), *model.prose(f": {result.reason}")]
    equality = math(_equal([name, value_box(value_text(result.value, result.unit))]))
    if result.origin == "overridden":
        return [equality, Span(f"  Overridden: {result.reason}", "open")]
    return [equality]
