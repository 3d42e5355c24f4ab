"""A rule as a spreadsheet formula, printed from the same tree that the solver computes.

Each cell holds its value in the unit of its column; inside a formula all is in base units.
"""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from rulecore.formula import tree
from rulecore.formula.numerics import RELATIVE_TOLERANCE, list_lanes, list_starts
from rulecore.formula.tree import Expr, unbracketed
from rulecore.formula.types import Amount, Reference
from rulecore.formula.units import NO_UNIT, Unit
from rulecore.report.workbook.capacity import Unsayable
from rulecore.ruleset import model
from rulecore.ruleset.model import Binding, Definition, Formula, Method
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.values import is_input

NO_VALUE = "NA()"
DASH = "–"  # what a cell shows where its value does not apply
NOTHING = f'"{DASH}"'
_SLACK = f"{RELATIVE_TOLERANCE:G}"
_NUMBER = re.compile(r"\(?(-?[0-9.]+(?:E[-+][0-9]+)?)\)?")
_CONSTANTS = {"pi": "PI()", "g0": "9.81", "true": "TRUE", "false": "FALSE"}
_FUNCTIONS = {
    **{name: name.upper() + "({})" for name in ("sqrt", "abs", "min", "max", "exp", "ln", "log10")},
    **{name: name.upper() + "({})" for name in ("sin", "cos", "tan", "asin", "acos", "atan")},
    "cbrt": "(SIGN({0})*ABS({0})^(1/3))",
    "floor": "INT({0}+" + _SLACK + "*ABS({0}))",
    "ceil": "(-INT(" + _SLACK + "*ABS({0})-({0})))",
    "round": "ROUND(({})*(1+" + _SLACK + "),0)",
}
# For each aggregate: its function, and the term that an item left out stands in with.
_AGGREGATES = {
    "sum": ("SUM", "0"),
    "count": ("SUM", "0"),
    "min": ("MIN", "1E+300"),
    "max": ("MAX", "-1E+300"),
    "any": ("OR", "FALSE"),
    "all": ("AND", "TRUE"),
}


def text_literal(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def branch(condition: str, then: str, otherwise: str) -> str:
    return {"TRUE": then, "FALSE": otherwise}.get(condition, f"IF({condition},{then},{otherwise})")


def _scaled(text: str, factor: float) -> str:
    if math.isclose(factor, 1, rel_tol=1e-14) or text == NO_VALUE:
        return text
    inner = text if re.fullmatch(r"[\w.]+|VALUE\([^()]*\)", text) else f"({text})"
    return f"({inner}*{factor:.15g})"


@dataclass(frozen=True)
class CellPrinter:
    """Prints for one member. `address` gives None for a value that has no cell."""

    evaluation: Evaluation
    address: Callable[[Definition, int], str | None]
    may_be_dash: Callable[[Definition, int], bool]
    definition: Definition
    row: int
    items: Mapping[str, int] = field(default_factory=dict)

    def rule(self) -> str:
        definition = self.definition
        value = NO_VALUE
        if definition.method:
            value = self._method(definition.method, self._unit(definition))
        otherwise = NO_VALUE if definition.is_stated else NOTHING
        value = branch(self.when(definition.when), value, otherwise)
        if not is_input(self.evaluation, definition, self.row) and definition.read_as:
            value = self._method(definition.read_as.method, self._unit(definition))
        return value

    def _unit(self, definition: Definition) -> Unit:
        is_amount = isinstance(definition.type, Amount)
        return self.evaluation.shown(definition.unit) if is_amount else NO_UNIT

    def when(self, condition: Formula | None) -> str:
        return self.part(condition, condition.tree) if condition else "TRUE"

    def part(self, formula: Formula, expr: Expr, unit: Unit = NO_UNIT) -> str:
        """A part of a formula, as a number in `unit`."""
        if symbol := formula.symbol(expr):
            name = unbracketed(expr)
            assert isinstance(name, tree.Name)
            return self._symbol(replace(formula.binding(name), read_in=unit), symbol)
        return _scaled(self._expr(formula, expr), 1 / unit.factor)

    def _result(self, formula: Formula, unit: Unit) -> str:
        if formula.result_in:
            return _scaled(
                self._expr(formula, formula.tree), formula.result_in.factor / unit.factor
            )
        if isinstance(formula.tree, tree.Number):
            return _number(unit.from_base(formula.tree.base_value))
        return self.part(formula, formula.tree, unit)

    def _method(self, method: Method, unit: Unit) -> str:
        value = self._body(method.body, unit)
        limits = []
        for function, bound, never in (
            ("MAX", method.at_least, "-1E+300"),
            ("MIN", method.at_most, "1E+300"),
        ):
            if bound and (applies := self.when(bound.when)) != "FALSE":
                limits.append(branch(applies, self._method(bound.method, unit), never))
                value = f"{function}({value},{limits[-1]})"
        return _if_ordered(limits[0], limits[1], value) if len(limits) == 2 else value

    def _body(self, body: model.Body, unit: Unit) -> str:
        match body:
            case Formula():
                return self._result(body, unit)
            case model.Fixed(value):
                return (
                    _number(unit.from_base(value)) if isinstance(value, float) else literal(value)
                )
            case model.Equation(_, _, (root,), ""):
                return self._result(root, unit)
            case model.Equation():
                raise Unsayable
            case model.Cases(cases):
                return self._first([(self.when(case.when), case.method) for case in cases], unit)
            case model.Lookup(by, rows):
                key = self.part(by, by.tree)
                return self._first([(_matches(key, row), row.method) for row in rows], unit)
            case model.Curve():
                return self._curve(body, unit)
        return NO_VALUE

    def _first(self, branches: list[tuple[str, Method]], unit: Unit) -> str:
        value = NO_VALUE
        for condition, method in reversed(branches):
            if condition != "FALSE":
                value = branch(condition, self._method(method, unit), value)
        return value

    def _curve(self, curve: model.Curve, unit: Unit) -> str:
        key = f"({self.part(curve.by, curve.by.tree)})"
        points = [
            (_number(x), f"({self._method(row.method, unit)})")
            for x, row in zip(curve.positions, curve.rows, strict=True)
        ]
        segments = []
        for (x0, y0), (x1, y1) in itertools.pairwise(points):
            share = f"({key}-{x0})/({x1}-{x0})"
            if curve.interpolate == "log":
                share = f"LN({key}/{x0})/LN({x1}/{x0})"
            segments.append(f"{y0}+({y1}-{y0})*{share}")
        below, above = {
            "clamp": (points[0][1], points[-1][1]),
            "extrapolate": (segments[0], segments[-1]),
        }.get(curve.outside, (NO_VALUE, NO_VALUE))
        value = above
        for (x, y), segment in zip(reversed(points), [*reversed(segments), below], strict=True):
            # On a point its neighbour is not read, so it need have no value.
            on_point = f"IF({_compared(key, '>=', x)},{y},{segment})"
            value = f"IF({_compared(key, '<=', x)},{on_point},{value})"
        return value

    def _holder(self, binding: Binding) -> int | None:
        """References are followed here and now: a workbook cannot be rewired."""
        row = {"own": self.row, "root": 0}.get(binding.start, self.items.get(binding.variable, 0))
        for reference in binding.path[:-1]:
            target = self.evaluation.outcome(reference).values[row]
            if math.isnan(target):
                return None
            row = int(target)
        return row

    def _symbol(self, binding: Binding, symbol: Definition) -> str:
        row = self._holder(binding)
        address = None if row is None else self.address(symbol, row)
        if row is None or not address:
            return NO_VALUE
        if self.may_be_dash(symbol, row):
            # As it is, MAX would skip the dash, and a comparison would rank it above any number.
            is_amount = isinstance(symbol.type, Amount)
            as_error = f"IF({address}={NOTHING},{NO_VALUE},{address})"
            address = f"VALUE({address})" if is_amount else as_error
        return _scaled(address, self._unit(symbol).factor / (binding.read_in or NO_UNIT).factor)

    def _expr(self, formula: Formula, expr: Expr) -> str:
        def inner(part: Expr) -> str:
            return self._expr(formula, part)

        match expr:
            case tree.Number():
                return _number(expr.base_value)
            case tree.Constant(name):
                return _CONSTANTS[name]
            case tree.Quoted(option):
                return text_literal(option)
            case tree.Name():
                binding = formula.binding(expr)
                if isinstance(formula.part_types[expr.span], Reference):
                    raise Unsayable
                return self._symbol(binding, binding.path[-1])
            case tree.Presence(function, subject):
                binding = formula.binding(subject)
                stated, row = (
                    self.evaluation.columns.stated[binding.path[-1]],
                    self._holder(binding),
                )
                if row is None:
                    return NO_VALUE
                symbol, is_known = binding.path[-1], not math.isnan(stated.values[row])
                is_plain = isinstance(symbol.type, Amount) and not symbol.method
                if is_plain and not is_known and (cell := self.address(symbol, row)):
                    return f"ISNUMBER({cell})"  # someone may fill it in
                return literal(bool(stated.given[row]) if function == "given" else is_known)
            case tree.Brackets(part):
                text = inner(part)
                return text if text in ("TRUE", "FALSE") else f"({text})"
            case tree.Negative(part):
                # A spreadsheet takes -a^2 as (-a)^2.
                return f"(-({inner(part)}))"
            case tree.Not(part):
                text = inner(part)
                return {"TRUE": "FALSE", "FALSE": "TRUE"}.get(text, f"NOT({text})")
            case tree.Arithmetic("^", left, right):
                return f"{inner(left)}^({inner(right)})"
            case tree.Arithmetic(operator, left, right):
                return f"{inner(left)}{operator}{inner(right)}"
            case tree.Logic(operator, left, right):
                # AND and OR would compute the side that is not needed, and fail with it.
                sides = (inner(right), "FALSE") if operator == "and" else ("TRUE", inner(right))
                return branch(inner(left), *sides)
            case tree.Relation(operands, operators):
                pairs = itertools.pairwise(map(inner, operands))
                test = _compared if _is_amount(formula, operands[0]) else _exactly
                tests = [test(a, sign, b) for sign, (a, b) in zip(operators, pairs, strict=True)]
                return tests[0] if len(tests) == 1 else f"AND({','.join(tests)})"
            case tree.Membership(subject, options, negated):
                test = _compared if _is_amount(formula, subject) else _exactly
                found = f"OR({','.join(test(inner(subject), '==', inner(o)) for o in options)})"
                return f"NOT({found})" if negated else found
            case tree.Call("clamp", arguments):
                value, low, high = map(inner, arguments)
                return _if_ordered(low, high, f"MEDIAN({value},{low},{high})")
            case tree.Call(function, arguments) if function in _FUNCTIONS:
                return _FUNCTIONS[function].format(",".join(map(inner, arguments)))
            case tree.Aggregate() | tree.RunningSum():
                return self._aggregate(formula, expr)
        raise Unsayable

    def for_items(self, formula: Formula, expr: tree.Aggregate) -> list[CellPrinter] | None:
        """A printer for each item, unless the list is not stated."""
        binding = formula.binding(expr.collection)
        owner, lengths = self._holder(binding), self.evaluation.outcome(binding.path[-1]).values
        if owner is None or math.isnan(lengths[owner]):
            return None
        first = int(list_starts(lengths)[owner])
        rows = range(first, first + int(lengths[owner]))
        return [replace(self, items={**self.items, expr.variable: r}) for r in rows]

    def _aggregate(self, formula: Formula, expr: tree.Aggregate | tree.RunningSum) -> str:
        if isinstance(expr, tree.RunningSum):
            ruleset = self.evaluation.ruleset
            entity = ruleset.entities[self.definition.entity]
            lengths = self.evaluation.columns.stated[ruleset.link(entity.owner, entity.key)].values
            first = self.row - int(list_lanes(lengths)[1][self.row])
            function, printers = "sum", [replace(self, row=r) for r in range(first, self.row + 1)]
        else:
            if (listed := self.for_items(formula, expr)) is None:
                return NO_VALUE
            function, printers = expr.function, listed
        name, left_out = _AGGREGATES[function]
        tests = [p._expr(formula, expr.condition) if expr.condition else "TRUE" for p in printers]
        terms = [
            branch(test, "1" if function == "count" else p._expr(formula, expr.term), left_out)
            for p, test in zip(printers, tests, strict=True)
        ]
        is_extreme = function in ("min", "max")
        if not terms:
            return NO_VALUE if is_extreme else left_out
        value = f"{name}({','.join(terms)})"
        if is_extreme and "TRUE" not in tests:
            value = f"IF(OR({','.join(tests)}),{value},{NO_VALUE})"
        return value


def _number(value: float) -> str:
    text = f"{value:.15G}"
    return f"({text})" if value < 0 else text


def literal(value: float | bool | str) -> str:
    if isinstance(value, float):
        return _number(value)
    return str(value).upper() if isinstance(value, bool) else text_literal(value)


def _matches(key: str, row: model.Row) -> str:
    if row.limit:
        return _compared(key, row.limit[0], _number(row.limit[1]))
    tests = [f"({key})={literal(option)}" for option in row.options]
    return f"OR({','.join(tests)})" if len(tests) > 1 else next(iter(tests), "TRUE")


def sides(expr: Expr) -> list[tuple[Expr, Expr]]:
    """The demand and the capacity of each inequality of a comparison."""
    expr = unbracketed(expr)
    return tree.demands_and_capacities(expr) if isinstance(expr, tree.Relation) else []


def still(cell: str, value: float | bool | str) -> str:
    """A test that a cell holds this value."""
    return (_compared if isinstance(value, float) else _exactly)(cell, "==", literal(value))


def _is_amount(formula: Formula, expr: Expr) -> bool:
    return isinstance(formula.part_types[expr.span], Amount)


def _exactly(left: str, sign: str, right: str) -> str:
    return left + {"==": "=", "!=": "<>"}.get(sign, sign) + right


def _compared(left: str, sign: str, right: str) -> str:
    """With the solver's tolerance, so that a value on a limit falls on the same side of it."""
    slack = f"{_SLACK}*ABS({right})"
    if sign in ("==", "!="):
        return f"ABS({left}-({right})){'<=' if sign == '==' else '>'}{slack}"
    direction = 1 if sign in ("<=", ">") else -1
    if number := _NUMBER.fullmatch(right):
        limit = float(number[1])
        return left + sign + _number(limit + direction * RELATIVE_TOLERANCE * abs(limit))
    return f"{left}{sign}{right}{'+' if direction > 0 else '-'}{slack}"


def _if_ordered(low: str, high: str, value: str) -> str:
    """A floor above its cap is an error."""
    floor, cap = _NUMBER.fullmatch(low), _NUMBER.fullmatch(high)
    if floor and cap and float(floor[1]) <= float(cap[1]):
        return value
    return f"IF({_compared(low, '<=', high)},{value},{NO_VALUE})"
