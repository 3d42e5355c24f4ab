"""The body of one rule, from YAML to a checked `Method`."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import reduce

from rulecore.errors import Problem, Problems, RulecoreError, TextError
from rulecore.formula import tree
from rulecore.formula.checker import check, check_alike
from rulecore.formula.decimal_commas import decimal_comma_ambiguity
from rulecore.formula.functions import Function
from rulecore.formula.indices import at_written_places, settled, written_out
from rulecore.formula.parser import parse, parse_equation
from rulecore.formula.types import PLAIN, TRUTH, Amount, Choice, Type, common_type, is_plain
from rulecore.formula.units import NO_UNIT, Unit, parse_unit
from rulecore.ruleset import model
from rulecore.ruleset.conditions import both
from rulecore.ruleset.model import Case, Citation, Definition, Formula, Method
from rulecore.ruleset.names import Draft, Names
from rulecore.ruleset.scope import FormulaScope, Reading
from rulecore.ruleset.tables import TableReader
from rulecore.source.nodes import Node


@dataclass(frozen=True)
class Context:
    """What a case, a cell or a bound takes over from the rule around it."""

    citation: Citation
    numeric: Mapping[str, Reading]


def read_unit(node: Node) -> Unit:
    with node.reading():
        return parse_unit(node.text)


def _refuse_unread_shares(formula: Formula, context: Context) -> None:
    """Beside a symbol that is read as 30 for 30 %, another `5 %` would count as 0.05."""
    if not any(reading.unit.is_scaled_number for reading in context.numeric.values()):
        return
    for part in tree.walk(formula.tree):
        unit, hint = NO_UNIT, "write the number alone, in the unit under `numeric:`"
        if isinstance(part, tree.Number):
            unit = part.unit
        elif (
            isinstance(part, tree.Name)
            and part is not formula.tree
            and part.span in formula.part_types
        ):
            binding, hint = formula.binding(part), f"list `{part.text}` under `numeric:` too"
            unit = binding.path[-1].unit if binding.path and not binding.read_in else NO_UNIT
        if unit.is_scaled_number:
            message = (
                f"`numeric:` reads shares as plain numbers here, so `{unit.text}` would mislead"
            )
            raise TextError(message, part.span, hint=hint)


def _without_idle_case(method: Method) -> Method:
    """Where the twin's case leaves one branch, the rule is that branch."""
    if not isinstance(method.body, model.Cases) or method.body.cases[0].when:
        return method
    only = method.body.cases[0].method
    if not (method.at_least or method.at_most):
        return only
    if only.at_least or only.at_most:
        return method
    return replace(method, body=only.body, citation=only.citation)


class MethodReader:
    """Reads the parts of one entry, and keeps what they need."""

    def __init__(
        self, names: Names, draft: Draft, functions: Mapping[str, Function], unit: Unit | None
    ) -> None:
        self._names = names
        self._draft = draft
        self._functions = functions
        self._unit = unit
        self._name = draft.entry.written_name
        self._case = dict(draft.entry.case)
        self._indices = {name: list(index.meanings) for name, index in draft.module.indices.items()}
        self._readings: list[Reading] = []
        self.needs: dict[Definition, None] = {}

    def context(self, node: Node, outer: Context) -> Context:
        own = {key.text: Reading(key, read_unit(unit)) for key, unit in node.pairs_of("numeric")}
        self._readings += own.values()
        return Context(self._draft.entry.cited(node, outer.citation), {**outer.numeric, **own})

    def refuse_idle_readings(self) -> None:
        self._names.read.update(reading.key for reading in self._readings if reading.used)
        message = "`numeric:` lists `{}`, which no formula here uses"
        idle = {
            r.key: r.key.problem(message.format(r.key.text)) for r in self._readings if not r.used
        }
        if self._draft.entry.is_part:
            self._pass_over(idle)
        elif idle:
            raise RulecoreError(*idle.values())

    def _pass_over(self, slips: Mapping[Node, Problem]) -> None:
        # An amendment may have replaced the one twin that reads an inherited line.
        if self._draft.entry.origins[0] == self._draft.module.info.label:
            self._names.passed_over |= slips

    def formula(self, node: Node, context: Context) -> Formula:
        if node.kind == "list":
            raise node.error("a list of values needs `results` to name them")
        with node.reading():
            formula = self._checked(parse(node.text), context)
        self._note_second_reading(node, lambda text: [parse(text)], context)
        return replace(formula, written_at=(node.source.name, node.line, node.column))

    def _note_second_reading(
        self,
        node: Node,
        read: Callable[[str], Sequence[tree.Expr]],
        context: Context,
        unknown: Type | None = None,
    ) -> None:
        def is_formula(text: str) -> bool:
            try:
                for part in read(text):
                    self._aside()._checked(part, context, unknown)
            except TextError:
                return False
            return True

        if ambiguity := decimal_comma_ambiguity(node.text, is_formula):
            problem = Problem(ambiguity.message, node.place(*ambiguity.spans), ambiguity.hint)
            self._names.ambiguities.add(problem)

    def _aside(self) -> MethodReader:
        """A reader for trials, whose needs are not the entry's."""
        return MethodReader(self._names, self._draft, self._functions, self._unit)

    def _scope(self, context: Context, unknown: Type | None) -> FormulaScope:
        return FormulaScope(self._names, self._draft, self._functions, context.numeric, unknown)

    def _checked(self, expr: tree.Expr, context: Context, unknown: Type | None = None) -> Formula:
        scope = self._scope(context, unknown)
        with at_written_places():
            in_case = self._in_case(expr)
            types = check(in_case, scope)
            named = in_case
            if in_case is not expr:
                scope.refuse_idle_runs(expr)
                named = scope.with_twins_named(in_case)
            formula = Formula(named, types[named.span], scope.bindings, types)
            _refuse_unread_shares(formula, context)
        self.needs.update(dict.fromkeys(formula.needs))
        return formula

    def _in_case(self, expr: tree.Expr) -> tree.Expr:
        return written_out(expr, self._case, self._indices)

    def _settled(self, when: Node | None) -> bool | None:
        """Whether a condition holds, where the twin's own case is enough to tell."""
        if not when or not self._case:
            return None
        with when.reading(), at_written_places():
            return settled(self._in_case(parse(when.text)))

    def applies(self, node: Node, context: Context) -> Formula | None:
        """The condition under `when`, if there is one that can be false."""
        when = node.get("when")
        return self.condition(when, context) if when and not self._settled(when) else None

    def within_groups(self, own: Formula | None) -> Formula | None:
        """The conditions of the entry's groups, and then its own. Its `numeric` is not theirs."""
        entry = self._draft.entry
        shared = [
            self.condition(when, Context(entry.citation, {}))
            for when in entry.conditions
            if not self._settled(when)
        ]
        conditions = [*shared, own] if own else shared
        return reduce(both, conditions) if conditions else None

    def condition(self, node: Node, context: Context) -> Formula:
        formula = self.formula(node, context)
        if formula.type != TRUTH:
            raise node.error(f"expected a condition, but this is {formula.type}")
        return formula

    def case(self, node: Node, outer: Context, is_bound: bool = False) -> Case:
        context = self.context(node, outer)
        when = self.applies(node, context)
        return Case(when, self.method(node, context, is_bound), node.text_of("title"))

    def method(self, node: Node, context: Context, is_bound: bool = False) -> Method:
        """Read a bare formula, or a mapping whose own `context` is already made."""
        body, found = self._body(node, context, is_bound)
        if "root" in node and "equation" not in node:
            raise node.keys["root"].error("`root` belongs with an `equation`")
        bounds = {}
        for key in ("at_least", "at_most"):
            if key in node and self._settled(node[key].get("when")) is not False:
                bounds[key] = self.case(node[key], context, is_bound=True)
                if not isinstance(found, Amount):
                    raise node.keys[key].error("only a number can have a bound")
                found = self.shared_type([(node, found), (node[key], bounds[key].method.type)])
        method = Method(body, found, context.citation, **bounds)
        return _without_idle_case(method) if self._case else method

    def _body(self, node: Node, context: Context, is_bound: bool) -> tuple[model.Body, Type | None]:
        if node.kind != "mapping" or "formula" in node:
            written = node.get("formula") or node
            if written.is_null or written.kind == "mapping":  # one cell of several results
                cell = self._cell(written, context, is_bound)
                return model.Cases((Case(None, cell),)), cell.type
            formula = self._result(written, context, is_bound)
            return formula, formula.type
        if "cases" in node:
            return self._cases(node["cases"], context, is_bound)
        if "table" in node:
            return TableReader(
                lambda by: self.formula(by, context),
                lambda cell: self._cell(cell, context, is_bound),
                self.shared_type,
                context.citation,
                {index: (value, self._indices[index]) for index, value in self._case.items()},
            ).table(node["table"])
        if "equation" in node:
            equation = self._equation(node["equation"], node.text_of("root"), context)
            return equation, equation.roots[0].type
        if "choice" in node:
            return model.Fixed(node.text_of("choice")), Choice((node.text_of("choice"),))
        if "blank" in node:
            return model.Blank(" ".join(node.text_of("blank").split())), None
        return model.OutOfScope(node.text_of("out_of_scope")), None

    def _cell(self, cell: Node, outer: Context, is_bound: bool) -> Method:
        if cell.is_null:
            return Method(model.OutOfScope("the table has no value here"), None, outer.citation)
        return self.method(cell, self.context(cell, outer), is_bound)

    def _result(self, node: Node, context: Context, is_bound: bool) -> Formula:
        formula = self.formula(node, context)
        if not (reading := context.numeric.get(self._name)):
            return formula
        reading.used = True
        wanted = Amount(reading.unit.dimension)
        if isinstance(formula.tree, tree.Name):
            binding = formula.binding(formula.tree)
            unit = binding.read_in or binding.path[-1].unit
            if not binding.read_in and unit.is_scaled_number and formula.type == wanted:
                return formula
            is_rescaled = not math.isclose(unit.factor, reading.unit.factor)
            if binding.read_in and unit.dimension == wanted.dimension and is_rescaled:
                raise node.error(
                    f"`numeric:` would take this number of `{unit.text}` for as many "
                    f"`{reading.unit.text}`",
                    f"if that is meant, write `1 * {node.text}`; if not, list it in "
                    f"`{reading.unit.text}` under a `numeric:` of this part",
                )
        if is_plain(formula.type):
            return replace(formula, type=wanted, result_in=reading.unit)
        # Inside an empirical rule, only what cannot be misread may bring its own unit.
        is_simple = isinstance(formula.tree, tree.Number | tree.Name)
        if formula.type == wanted and (is_simple or is_bound):
            return formula
        raise node.error(
            f"`numeric:` reads the result as a plain number in `{reading.unit.text}`, {wanted}, "
            f"but the formula still gives {formula.type}",
            "list its other dimensioned symbols under `numeric:` too",
        )

    def _cases(
        self, node: Node, context: Context, is_bound: bool
    ) -> tuple[model.Cases, Type | None]:
        problems, cases = Problems(), dict[Node, Case]()
        for item in node.items:
            with problems.gathered():
                if "when" not in item and item is not node.items[-1]:
                    raise item.error("only the last case may go without `when`")
                is_reached = all(case.when for case in cases.values())
                if is_reached and self._settled(item.get("when")) is not False:
                    cases[item] = self.case(item, context, is_bound)
                    self._names.read.add(item)
                elif "when" in item:
                    self._pass_over({item: item["when"].problem("no twin reaches this case")})
        problems.raise_if_any()
        if not cases:
            raise node.error(f"none of these cases gives `{self._draft.entry.name}`")
        typed = [(item, case.method.type) for item, case in cases.items()]
        return model.Cases(tuple(cases.values())), self.shared_type(typed)

    def shared_type(self, parts: Sequence[tuple[Node, Type | None]]) -> Type | None:
        """The one type that several branches of this rule give."""
        shared: Type | None = None
        for node, found in parts:
            if shared and found and not common_type(shared, found):
                raise (node.get("formula") or node).error(
                    f"this gives {found}, but the rest of `{self._name}` gives {shared}"
                )
            shared = common_type(shared, found) if shared and found else shared or found
        return shared

    def _equation(self, node: Node, pick: str, context: Context) -> model.Equation:
        from rulecore.formula.algebra import solve  # sympy is slow to import

        reading = context.numeric.get(self._name)
        unit = reading.unit if reading else self._unit
        result = Amount(unit.dimension) if unit else PLAIN
        unknown = PLAIN if reading else result
        if reading:
            reading.used = True
        with node.reading():
            left, right = parse_equation(node.text)
            for part in (*tree.walk(left), *tree.walk(right)):
                if isinstance(part, tree.OverIndex):
                    hint = "work it out in a rule of its own"
                    raise TextError("an equation cannot run over an index", part.span, hint=hint)
            check_alike(self._in_case(left), self._in_case(right), self._scope(context, unknown))
            solutions = solve(left, right, self._name)
            try:
                roots = [self._checked(parse(text), context) for text in solutions]
            except TextError as fault:
                raise TextError(f"once rearranged, {fault.message}", hint=fault.hint) from None
        self._note_second_reading(node, parse_equation, context, unknown)
        result_in = reading.unit if reading else None
        return model.Equation(
            self._checked(left, context, unknown),
            self._checked(right, context, unknown),
            tuple(replace(root, type=result, result_in=result_in) for root in roots),
            pick or ("positive" if len(roots) > 1 else ""),
        )
