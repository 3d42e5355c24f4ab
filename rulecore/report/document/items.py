"""The laminates, sections and materials that a design uses, read by the hull library's names."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rulecore.calculation.setup import Setup
from rulecore.design.columns import Member
from rulecore.formula.quantities import format_number
from rulecore.formula.types import Amount, Reference
from rulecore.report.document.model import Line, Span, unit_text
from rulecore.ruleset.model import Definition, id_of
from rulecore.solver.provenance import Provenance
from rulecore.solver.values import decoded
from rulecore.source.nodes import Node

_LIBRARY = "hull"
_PLIES = ("ply", "laminate_coat")
# These count only where something else names them. Each names only those after it.
_SHELVED = ("section", "laminate", *_PLIES, "material", "core", "fibre", "resin")
AS_STATED = 7  # significant figures
UNKNOWN = "–"


def hull_runs(setup: Setup) -> list[Provenance]:
    return [
        run
        for run in setup.runs
        if any(files.info.id == _LIBRARY for files in run.evaluation.ruleset.files)
    ]


class Reading:
    """The design as one book sees it."""

    def __init__(self, run: Provenance) -> None:
        self.run, self.evaluation = run, run.evaluation
        ruleset = run.evaluation.ruleset
        self.name = ruleset.name
        # A book's own symbol may hide one of the library's.
        self.symbols = {
            (d.entity, d.name): d
            for d in ruleset.definitions
            if d.kind in ("input", "rule") and _LIBRARY in map(id_of, d.origins)
        }
        self._inputs: dict[str, list[Definition]] = {name: [] for name in ruleset.entities}
        for field in ruleset.of_kind("input"):
            self._inputs[field.entity].append(field)
        self._items: dict[str, dict[str, Item]] = {}

    def inputs(self, entity: str) -> list[Definition]:
        return self._inputs.get(entity, [])

    def items(self, entity: str) -> dict[str, Item]:
        if entity not in self._items:
            size = self.evaluation.size(entity) if entity in self._inputs else 0
            every = (Item(self, entity, row) for row in range(size))
            self._items[entity] = {item.id: item for item in every}
        return self._items[entity]

    def plies(self, laminate: str) -> list[Item]:
        """With the gelcoats and bulkers, outside first."""
        return self._plies.get(laminate, [])

    @cached_property
    def _plies(self) -> dict[str, list[Item]]:
        found: dict[str, list[Item]] = {}
        every = [item for entity in _PLIES for item in self.items(entity).values()]
        for item in sorted(every, key=lambda item: item.position):
            found.setdefault(item.id.rpartition("/")[0], []).append(item)
        return found

    @cached_property
    def used(self) -> list[Item]:
        rows: dict[str, set[int]] = {entity: set() for entity in _SHELVED}
        for entity in (*(e for e in self._inputs if e not in rows), *_SHELVED):
            for field in self.inputs(entity):
                if isinstance(field.type, Reference) and field.type.entity in rows:
                    values = self.evaluation.columns.stated[field].values
                    values = values[sorted(rows[entity])] if entity in rows else values
                    rows[field.type.entity].update(map(int, values[~np.isnan(values)]))
            for row in rows[entity] if entity == "laminate" else ():
                for ply in self.plies(Item(self, entity, row).id):
                    rows[ply.entity].add(ply.row)
        return [Item(self, entity, row) for entity in rows for row in sorted(rows[entity])]


@dataclass(frozen=True)
class Item:
    book: Reading
    entity: str
    row: int

    @property
    def id(self) -> str:
        return self.book.evaluation.member(self.entity, self.row) or ""

    @property
    def member(self) -> Member:
        return self.book.evaluation.columns.tables[self.entity].members[self.row]

    @property
    def position(self) -> int:
        """Of a ply, as the design writes it. Early versions of the library have only its id."""
        line, name = self.number("line"), self.id.rpartition("/")[2]
        return int(line) if line > 0 else int(name) if name.isdecimal() else self.row

    def symbol(self, name: str) -> Definition | None:
        return self.book.symbols.get((self.entity, name))

    def number(self, name: str) -> float:
        """In base units; NaN where it has none."""
        found = self.symbol(name)
        return float(self.book.evaluation.outcome(found).values[self.row]) if found else math.nan

    def unit(self, name: str) -> str:
        found = self.symbol(name)
        return unit_text(self.book.evaluation.shown(found.unit).text) if found else ""

    def text(self, name: str, digits: int = 4) -> str:
        """A word, or a figure without its unit; empty where it has none."""
        return self.worded(name, self.number(name), digits)

    def worded(self, name: str, raw: float, digits: int = 4) -> str:
        found = self.symbol(name)
        return self._worded(found, raw, digits) if found else ""

    def quantity(self, name: str, digits: int = 4) -> str:
        text = self.text(name, digits)
        return f"{text}\u00a0{self.unit(name)}".strip() if text else "unknown"

    def _worded(self, field: Definition, raw: float, digits: int) -> str:
        evaluation = self.book.evaluation
        value = decoded(evaluation, field.type, evaluation.shown(field.unit), raw)
        if isinstance(value, float):
            return format_number(value, digits)
        return ("yes" if value else "no") if isinstance(value, bool) else value or ""

    def under(self, books: Sequence[Reading]) -> list[Item]:
        return [item for book in books if (item := book.items(self.entity).get(self.id))]

    def given(self) -> Iterator[tuple[Definition, float, str]]:
        """Each field that the design states, with its value in base units and in words."""
        evaluation = self.book.evaluation
        digits = AS_STATED if evaluation.units == "metric" else 4
        for field in self.book.inputs(self.entity):
            stated = evaluation.columns.stated[field]
            is_whole = field.name.startswith("whole_") and not field.accepts.copy_of
            if (field.is_field or is_whole) and stated.given[self.row]:
                raw = float(stated.values[self.row])
                unit = evaluation.shown(field.unit).text if isinstance(field.type, Amount) else ""
                yield (
                    field,
                    raw,
                    f"{self._worded(field, raw, digits)}\u00a0{unit_text(unit)}".strip(),
                )

    def others(self, books: Sequence[Reading], shown: Collection[str], titled: bool) -> list[str]:
        """The stated fields that are not among those `shown`, whichever book reads them."""
        found: dict[str, str] = {}
        for item in self.under(books):
            for field, _, words in item.given():
                if field.name not in shown:
                    name = field.name.replace("whole_", "whole fabric's ").replace("_", " ")
                    name = f"{field.title or name}:" if titled else name
                    found.setdefault(field.name, f"{name} {words}")
        return list(found.values())


def used(books: Sequence[Reading], entity: str) -> list[Item]:
    """Each as the first book that uses it sees it."""
    found: dict[str, Item] = {}
    for item in (item for book in books for item in book.used if item.entity == entity):
        found.setdefault(item.id, item)
    return list(found.values())


def own_words(fields: Node | None) -> list[str]:
    """What the designer wrote about something."""
    keys = ("name", "source", "note") if fields else ()
    return [
        f"{key.capitalize()}: {' '.join(fields.text_of(key).split())}"
        for key in keys
        if fields and fields.text_of(key) and not fields[key].is_null
    ]


def with_remarks(lead: Span, remarks: Sequence[str]) -> Line:
    return [lead, *(Span(f"\n{remark}", "faint") for remark in remarks)]
