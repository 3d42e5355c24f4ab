"""The sizes that can be bought and the practice to keep to: the bundled file, or a yard's own."""

from __future__ import annotations

from pathlib import Path

from rulecore.errors import suggest
from rulecore.formula.types import Amount
from rulecore.formula.units import parse_unit
from rulecore.ruleset.values import read_amount
from rulecore.source.nodes import Node
from rulecore.source.text import named_path
from rulecore.source.yaml_reader import read_yaml

BUNDLED = Path(__file__).with_name("stock.yaml")
_KINDS = ("aluminium", "steel", "plywood", "softwood", "hardwood")
# The keys of each level of mappings, and whether a list stands below them.
_SHAPES: dict[str, tuple[list[tuple[str, ...]], bool]] = {
    "evidence": ([], False),
    "source": ([], False),
    "plates": ([_KINDS], True),
    "profiles": ([_KINDS[:2], ("secondary", "primary")], True),
    "heights": ([], True),
    "core_thicknesses": ([], True),
    "core_densities": ([], True),
    "least_fibre": ([("shell", "other", "stiffener"), ("single", "outer", "inner")], False),
    "primary_depth": ([], False),
    "crown_to_web": ([], False),
    "loaded_names": ([("motor", "sail")], True),
}


def amount(node: Node, unit: str = "mm") -> float:
    """In base units."""
    wanted = parse_unit(unit)
    return read_amount("stock", Amount(wanted.dimension), wanted, node)


def stock_path(design: Node) -> Path | None:
    name = design["sizing"].text_of("stock") if "sizing" in design else ""
    return named_path(Path(design.source.name).parent, name) if name else None


class Stock:
    def __init__(self, design: Node) -> None:
        bundled = read_yaml(BUNDLED)
        self._entries = dict(bundled.entries)
        self.basis = f"the bundled stock list ({_evidence(bundled)})"
        if path := stock_path(design):
            own = read_yaml(path)
            _require_keys(own, tuple(_SHAPES))
            for key, node in own.entries.items():
                _require_shape(node, *_SHAPES[key])
            self._entries |= own.entries
            is_whole = _SHAPES.keys() - {"evidence", "source"} <= own.entries.keys()
            rest = "" if is_whole else f", and for the rest {self.basis}"
            self.basis = f"{path.name} ({_evidence(own)}){rest}"

    def _at(self, key: str, *steps: str) -> Node | None:
        node = self._entries.get(key)
        for step in steps:
            node = node.get(step) if node else None
        return node

    def listed(self, key: str, *steps: str) -> tuple[Node, ...]:
        return node.items if (node := self._at(key, *steps)) else ()

    def sizes(self, key: str, *steps: str, unit: str = "mm") -> dict[float, Node]:
        """By their values in base units, least first."""
        found = {amount(node, unit): node for node in self.listed(key, *steps)}
        if found and min(found) <= 0:
            raise found[min(found)].error("a stock size must be above 0")
        return dict(sorted(found.items()))

    def figure(self, key: str, *steps: str, unit: str = "") -> float:
        return amount(node, unit) if (node := self._at(key, *steps)) else 0.0


def _evidence(file: Node) -> str:
    stated = filter(None, map(file.text_of, ("evidence", "source")))
    return ": ".join(stated) or "it states no source"


def _require_keys(node: Node, known: tuple[str, ...]) -> None:
    if node.kind != "mapping":
        raise node.error(f"expected keys with values: {', '.join(known)}")
    for key in node.keys.values():
        if key.text not in known:
            raise key.error(f"unknown key `{key.text}`", suggest(key.text, known))


def _require_shape(node: Node, levels: list[tuple[str, ...]], is_list: bool) -> None:
    if levels:
        _require_keys(node, levels[0])
        for child in node.entries.values():
            _require_shape(child, levels[1:], is_list)
    elif node.kind != ("list" if is_list else "scalar") or any(
        item.kind != "scalar" for item in node.items
    ):
        raise node.error("expected a list of sizes" if is_list else "expected a single value")
