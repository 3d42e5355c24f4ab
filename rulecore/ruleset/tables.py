"""Tables by choice, by range or interpolated. A two-way table becomes a table of tables."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from rulecore.errors import suggest
from rulecore.formula.quantities import parse_quantity
from rulecore.formula.text import to_text
from rulecore.formula.types import Amount, Choice, Truth, Type
from rulecore.formula.units import plain_unit
from rulecore.ruleset.model import Citation, Curve, Formula, Lookup, Method, OutOfScope, Row
from rulecore.ruleset.values import read_amount
from rulecore.source.nodes import Node


@dataclass(frozen=True)
class TableReader:
    read_formula: Callable[[Node], Formula]
    read_cell: Callable[[Node], Method]
    shared_type: Callable[[Sequence[tuple[Node, Type | None]]], Type | None]
    citation: Citation

    def table(self, node: Node) -> tuple[Lookup | Curve, Type | None]:
        if "values" in node:
            heads, cells = list(node["values"].keys.values()), [*node["values"].entries.values()]
            cells += [node["otherwise"]] if "otherwise" in node else []
        elif "otherwise" in node:
            raise node.keys["otherwise"].error("`otherwise` belongs with `values`")
        elif "ranges" in node:
            heads = list(node["ranges"].items)
            cells = [head["value"] for head in heads]
        else:
            heads, cells = ([point.items[i] for point in node["points"].items] for i in (0, 1))
        methods = [self._cell(cell, node.get("across")) for cell in cells]
        return self._axis(node, heads, cells, methods)

    def _cell(self, cell: Node, across: Node | None) -> Method:
        if cell.is_null:
            return Method(OutOfScope("the table has no value here"), None, self.citation)
        if cell.kind != "list":
            return self.read_cell(cell)
        if not across:
            raise cell.error("a row of values needs `across` to name its columns")
        heads = next(across[key].items for key in ("choices", "ranges", "points") if key in across)
        if len(heads) != len(cell.items):
            raise cell.error(f"this row has {len(cell.items)} values for {len(heads)} columns")
        methods = [self._cell(item, None) for item in cell.items]
        return Method(*self._axis(across, heads, cell.items, methods), self.citation)

    def _axis(
        self, node: Node, heads: Sequence[Node], cells: Sequence[Node], methods: list[Method]
    ) -> tuple[Lookup | Curve, Type | None]:
        by = self.read_formula(node["by"])
        found = self.shared_type([(c, m.type) for c, m in zip(cells, methods, strict=True)])
        for key in ("interpolate", "outside"):
            if key in node and "points" not in node:
                raise node.keys[key].error(f"`{key}` belongs with `points`")
        if "values" in node or "choices" in node:
            return Lookup(by, _choice_rows(node["by"], by, heads, methods)), found
        if not isinstance(by.type, Amount):
            raise node["by"].error(f"expected a number, but this is {by.type}")
        if "ranges" in node:
            return Lookup(by, _range_rows(by, heads, methods)), found
        if found and not isinstance(found, Amount):
            raise cells[0].error(f"only numbers can be interpolated, and this is {found}")
        return _curve(node, by, heads, methods), found


def _choice_rows(
    by_node: Node, by: Formula, heads: Sequence[Node], methods: list[Method]
) -> tuple[Row, ...]:
    if not isinstance(by.type, Choice | Truth):
        raise by_node.error(f"expected a choice, but this is {by.type}")
    known: dict[str, str | bool] = {"true": True, "false": False}
    if isinstance(by.type, Choice):
        known = {option: option for option in by.type.options}
    rows, seen = [], set()
    for head, method in zip(heads, methods, strict=False):
        words = [word.strip() for word in head.text.split(",")]
        for word in words:
            if word not in known:
                raise head.error(f"`{by_node.text}` is never `{word}`", suggest(word, known))
            if word in seen:
                raise head.error(f"`{word}` is in this table twice")
            seen.add(word)
        rows.append(Row(head.text, method, tuple(known[word] for word in words)))
    return (*rows, *(Row("any other", method) for method in methods[len(heads) :]))


def _position(by: Formula, node: Node) -> float:
    assert isinstance(by.type, Amount)
    dimension = by.type.dimension
    position = read_amount(to_text(by.tree), Amount(dimension), plain_unit(dimension), node)
    read_in = (binding.read_in for binding in by.bindings.values() if binding.read_in)
    if any(unit.is_scaled_number for unit in read_in) and parse_quantity(node.text).unit.text:
        raise node.error(
            "`numeric:` reads this table's key as a plain number", "leave the unit out"
        )
    return position


def _range_rows(by: Formula, heads: Sequence[Node], methods: list[Method]) -> tuple[Row, ...]:
    rows: list[Row] = []
    previous: tuple[float, str] | None = None
    for i, (head, method) in enumerate(zip(heads, methods, strict=True)):
        ends = [key for key in ("below", "up_to") if key in head]
        if not ends and i == len(heads) - 1:
            rows.append(Row("above the other ranges", method))
            continue
        if len(ends) != 1:
            raise head.error("a range needs one of `below` and `up_to`; only the last may be open")
        end = head[ends[0]]
        operator, position = "<" if ends == ["below"] else "<=", _position(by, end)
        if previous and (position, operator) <= previous:
            raise end.error("the ranges of a table must rise")
        previous = position, operator
        label = f"{ends[0].replace('_', ' ')} {end.text}"
        rows.append(Row(label, method, limit=(operator, position)))
    return tuple(rows)


def _curve(node: Node, by: Formula, heads: Sequence[Node], methods: list[Method]) -> Curve:
    positions = tuple(_position(by, head) for head in heads)
    for head, before, position in zip(heads[1:], positions, positions[1:], strict=False):
        if position <= before:
            raise head.error("the points of a table must rise")
    interpolate = node.text_of("interpolate", "linear")
    if interpolate == "log" and positions[0] <= 0:
        raise heads[0].error("a logarithmic axis needs points above zero")
    rows = tuple(Row(head.text, method) for head, method in zip(heads, methods, strict=True))
    return Curve(by, positions, rows, interpolate, node.text_of("outside", "error"))
