"""Tables by choice, by range or interpolated. A two-way table becomes a table of tables."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass

from rulecore.errors import suggest
from rulecore.formula.quantities import parse_quantity
from rulecore.formula.text import to_text
from rulecore.formula.types import Amount, Choice, Truth, Type
from rulecore.formula.units import plain_unit
from rulecore.ruleset.model import (
    Body,
    Case,
    Cases,
    Citation,
    Curve,
    Formula,
    Lookup,
    Method,
    Row,
)
from rulecore.ruleset.values import read_amount
from rulecore.source.nodes import Node


@dataclass(frozen=True)
class TableReader:
    read_formula: Callable[[Node], Formula]
    read_cell: Callable[[Node], Method]
    shared_type: Callable[[Sequence[tuple[Node, Type | None]]], Type | None]
    citation: Citation
    indices: Mapping[str, tuple[str, Sequence[str]]]  # of a twin: its value of each, and all values

    def table(self, node: Node) -> tuple[Body, Type | None]:
        if "values" in node:
            heads, cells = list(node["values"].keys.values()), [*node["values"].entries.values()]
            cells += [node["otherwise"]] if "otherwise" in node else []
        elif "otherwise" in node:
            raise node.keys["otherwise"].error("`otherwise` belongs with `values`")
        elif "ranges" in node:
            heads = list(node["ranges"].items)
            cells = [head["value"] for head in heads]
        else:
            for point in node["points"].items:
                if len(point.items) > 2:
                    raise point.error("a point is `[x, value]`; more values need `results`")
            heads, cells = ([point.items[i] for point in node["points"].items] for i in (0, 1))
        return self._axis(node, heads, cells, node.get("across"))

    def _cell(self, cell: Node, across: Node | None) -> Method:
        if cell.kind != "list":
            return self.read_cell(cell)
        if not across:
            raise cell.error("a row of values needs `across` to name its columns")
        heads = next(across[key].items for key in ("choices", "ranges", "points") if key in across)
        if len(heads) != len(cell.items):
            raise cell.error(f"this row has {len(cell.items)} values for {len(heads)} columns")
        body, found = self._axis(across, heads, cell.items, None)
        return (
            body.cases[0].method if isinstance(body, Cases) else Method(body, found, self.citation)
        )

    def _axis(
        self, node: Node, heads: Sequence[Node], cells: Sequence[Node], across: Node | None
    ) -> tuple[Body, Type | None]:
        for key in ("interpolate", "outside"):
            if key in node and "points" not in node:
                raise node.keys[key].error(f"`{key}` belongs with `points`")
        is_by_choice = "values" in node or "choices" in node
        if is_by_choice and node.text_of("by") in self.indices:
            method = self._cell(self._own_cell(node["by"], heads, cells), across)
            return Cases((Case(None, method),)), method.type
        methods = [self._cell(cell, across) for cell in cells]
        by = self.read_formula(node["by"])
        found = self.shared_type([(c, m.type) for c, m in zip(cells, methods, strict=True)])
        if is_by_choice:
            return Lookup(by, _choice_rows(node["by"], by, heads, methods)), found
        if not isinstance(by.type, Amount):
            raise node["by"].error(f"expected a number, but this is {by.type}")
        if "ranges" in node:
            return Lookup(by, _range_rows(by, heads, methods)), found
        if found and not isinstance(found, Amount):
            raise cells[0].error(f"only numbers can be interpolated, and this is {found}")
        return _curve(node, by, heads, methods), found

    def _own_cell(self, by: Node, heads: Sequence[Node], cells: Sequence[Node]) -> Node:
        """A twin reads its own row alone, so that another row may refer to this twin."""
        value, known = self.indices[by.text.strip()]
        for words, cell in zip(_row_words(by, heads, known), cells, strict=False):
            if value in words:
                return cell
        if len(cells) == len(heads):
            raise by.error(
                f"this table has no row for `{value}`", "write `null` if the book has none"
            )
        return cells[-1]


def _row_words(by: Node, heads: Sequence[Node], known: Collection[str]) -> list[list[str]]:
    rows, seen = [], set()
    for head in heads:
        rows.append([word.strip() for word in head.text.split(",")])
        for word in rows[-1]:
            if word not in known:
                raise head.error(f"`{by.text}` is never `{word}`", suggest(word, known))
            if word in seen:
                raise head.error(f"`{word}` is in this table twice")
            seen.add(word)
    return rows


def _choice_rows(
    by_node: Node, by: Formula, heads: Sequence[Node], methods: list[Method]
) -> tuple[Row, ...]:
    if not isinstance(by.type, Choice | Truth):
        raise by_node.error(f"expected a choice, but this is {by.type}")
    known: dict[str, str | bool] = {"true": True, "false": False}
    if isinstance(by.type, Choice):
        known = {option: option for option in by.type.options}
    listed = zip(heads, _row_words(by_node, heads, known), methods, strict=False)
    rows = [
        Row(head.text, method, tuple(known[word] for word in words))
        for head, words, method in listed
    ]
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
