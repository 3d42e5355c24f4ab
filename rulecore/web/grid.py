"""All the members of one kind as a grid: their sizes and make, and their design pressures."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress

from rulecore.errors import RulecoreError
from rulecore.formula.quantities import parse_quantity
from rulecore.ruleset.model import Entity
from rulecore.source.nodes import Node
from rulecore.web.additions import member_adder
from rulecore.web.comparison import common_cells
from rulecore.web.fields import node_at, offered_field
from rulecore.web.forms import Forms
from rulecore.web.results import GENERATED, Data, Results
from rulecore.words import match_word

# A measured member states many more, which its own form shows.
_USUAL = (
    *("zone", "x", "z", "width", "length", "spacing", "span", "section", "laminate"),
    *("plating_laminate", "material", "thickness", "plating_thickness"),
)
_DECIMALS = {"m": 3, "mm": 0}  # of what is measured
_PRESSURE = "design_pressure"


def grids(results: Results, forms: Forms) -> list[Data]:
    return [_grid(results, forms, entity) for entity in forms.listed_entities()]


def _grid(results: Results, forms: Forms, entity: Entity) -> Data:
    built = results.setup.from_hull
    measured = built.members.get(entity.key, {}) if built else {}
    paths = forms.paths(entity)
    paths |= {n: p for n, p in forms.paths(entity, only_generated=True).items() if n in measured}
    nodes = {name: node for name, path in paths.items() if (node := node_at(results.tree, path))}
    listed = [node for name, node in nodes.items() if paths[name][0] != GENERATED]
    columns = list(_columns(results, entity, list(nodes.values()), listed))
    pressures, unit = [], ""
    for run in results.setup.runs:
        for common in run.evaluation.ruleset.of_kind("common"):
            is_wanted = (common.entity, common.name) == (entity.name, _PRESSURE)
            if is_wanted and common.method and common.method.type:
                pressures += common_cells(run, common)
                unit = common.common_unit.text
    return {
        "entity": entity.name,
        "title": entity.key.replace("_", " ").capitalize(),
        "columns": columns,
        "rows": [
            {
                "member": name,
                "path": paths[name],
                "read_only": forms.read_only(paths[name]),
                "cells": [_cell(node.get(column["name"]), column) for column in columns],
            }
            for name, node in nodes.items()
        ],
        "pressures": pressures,
        "pressure_unit": unit,
        "table": forms.table_at((entity.key,)),
        "adder": member_adder(results, entity),
    }


def _columns(
    results: Results, entity: Entity, every: Sequence[Node], listed: Sequence[Node]
) -> Iterator[Data]:
    stated = {key for node in every for key in node.entries}
    usual = [name for name in _USUAL if name in stated or not every]
    for name in dict.fromkeys([*usual, *(key for node in listed for key in node.entries)]):
        if field := offered_field(results, (entity.name,), name, ("", name)):
            units = Counter(_unit(node.text_of(name)) for node in every if name in node)
            if field["is_amount"] and units:
                field["unit"] = units.most_common(1)[0][0] or field["unit"]
            yield field


def _unit(text: str) -> str:
    with suppress(RulecoreError):
        return parse_quantity(text).unit.text
    return ""


def _cell(node: Node | None, column: Data) -> Data:
    if not node:
        return {"text": ""}
    if node.kind != "scalar":
        return {"text": "its own", "is_nested": True}
    cell: Data = {"text": match_word(node.text, column["choices"]) or node.text}
    if column["is_amount"]:
        with suppress(RulecoreError):
            quantity = parse_quantity(node.text)
            cell["order"] = quantity.base
            if node.source.method:
                unit = quantity.unit.text
                cell["text"] = f"{quantity.magnitude:.{_DECIMALS.get(unit, 1)}f} {unit}".strip()
    return cell
