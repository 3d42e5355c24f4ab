"""A definition written out as labelled lines, for showing it and for comparing two."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from rulecore.formula import tree
from rulecore.formula.quantities import format_quantity
from rulecore.formula.text import to_text
from rulecore.formula.types import Choice
from rulecore.ruleset import model
from rulecore.ruleset.model import Citation, Definition, Formula, Method


@dataclass(frozen=True)
class Line:
    """`lead` is the line's fixed text; any formulas follow it."""

    depth: int
    lead: str
    formulas: tuple[Formula, ...] = ()
    citation: Citation | None = None

    @property
    def text(self) -> str:
        written = " = ".join(to_text(formula.tree) for formula in self.formulas)
        units = numeric_units(*self.formulas)
        text = f"{self.lead} {written}".strip()
        return f"{text}   ({units})" if units else text


def numeric_units(*formulas: Formula) -> str:
    """How `numeric:` reads formulas, such as "V in kn, result in kPa"."""
    read: dict[str, str] = {}
    for formula in formulas:
        names = (node for node in tree.walk(formula.tree) if isinstance(node, tree.Name))
        bound = ((name.text, formula.bindings.get(name.span[0])) for name in names)
        read |= {
            name: binding.read_in.text for name, binding in bound if binding and binding.read_in
        }
        read |= {"result": formula.result_in.text} if formula.result_in else {}
    return ", ".join(f"{name} in {unit}" for name, unit in read.items() if unit)


def statement(definition: Definition) -> list[Line]:
    lines = []
    if definition.kind == "input":
        kind, accepts = definition.type, definition.accepts
        what = f"one of {', '.join(kind.options)}" if isinstance(kind, Choice) else str(kind)
        lines.append(Line(0, f"an input: {what}"))
        lines += [Line(0, f"must be {limit.wording}") for limit in accepts.valid]
    if definition.is_warning:
        lines.append(Line(0, "only a warning"))
    if definition.when:
        lines.append(Line(0, "where", (definition.when,)))
    leads = {"input": "by default", "rule": "=", "common": "=", "scaling": "="}
    if definition.method and not definition.makes:
        lines += _lines(definition, definition.method, leads.get(definition.kind, "requires"), 0)
    if reading := definition.read_as:
        if reading.when:
            lines.append(Line(0, "but where", (reading.when,)))
        lines += _lines(definition, reading.method, "it is read as", 1)
    for field, rule in definition.makes:
        assert rule.method
        lines += _lines(rule, rule.method, f"{field.label} =", 0)
    return lines


def fixed_text(definition: Definition, value: model.Plain) -> str:
    if isinstance(value, float):
        return format_quantity(definition.unit.from_base(value), definition.unit.text, digits=12)
    return str(value).lower() if isinstance(value, bool) else value


def _lines(definition: Definition, method: Method, lead: str, depth: int) -> Iterator[Line]:
    body, citation = method.body, method.citation
    match body:
        case Formula():
            yield Line(depth, lead, (body,), citation)
        case model.Fixed():
            yield Line(depth, f"{lead} {fixed_text(definition, body.value)}", (), citation)
        case model.OutOfScope():
            yield Line(depth, f"out of scope: {body.reason}")
        case model.Blank():
            yield Line(depth, f"blank: {body.wanted}", (), Citation(citation.clause))
        case model.Equation():
            unit = body.roots[0].result_in
            root = ["the", body.pick, "root", f"in {unit.text}" if unit and unit.text else "", "of"]
            yield Line(depth, " ".join(filter(None, root)), (body.left, body.right), citation)
        case model.Cases():
            for case in body.cases:
                yield Line(depth, "if", (case.when,)) if case.when else Line(depth, "otherwise")
                yield from _lines(definition, case.method, lead, depth + 1)
        case model.Lookup() | model.Curve():
            kind = "table"
            if isinstance(body, model.Curve):
                kind += f" ({body.interpolate} between points; outside: {body.outside})"
            yield Line(depth, f"{kind} by", (body.by,))
            for row in body.rows:
                if isinstance(row.method.body, Formula | model.Fixed):
                    yield from _lines(definition, row.method, f"{row.label}:", depth + 1)
                else:
                    yield Line(depth + 1, f"{row.label}:")
                    yield from _lines(definition, row.method, lead, depth + 2)
    for word, bound in (("at least", method.at_least), ("at most", method.at_most)):
        if bound and (bound.when or not isinstance(bound.method.body, Formula)):
            yield Line(depth, f"{word}, where", (bound.when,)) if bound.when else Line(depth, word)
            yield from _lines(definition, bound.method, "=", depth + 1)
        elif bound:
            yield from _lines(definition, bound.method, word, depth)
