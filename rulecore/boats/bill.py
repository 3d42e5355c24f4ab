"""A bill of materials for the members of a design: net, with no laps, offcuts or waste."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from dataclasses import dataclass

import numpy as np

from rulecore.boats.library import Figures, hull_runs
from rulecore.boats.schedules import ply_text
from rulecore.calculation.setup import Setup
from rulecore.design.members import list_items
from rulecore.formula.numerics import Column, Index


@dataclass(frozen=True, kw_only=True)
class BillItem:
    kind: str  # plating or stiffener; a ply is part of those, and has no mass of its own here
    item: str
    quantity: float
    unit: str
    mass: float | None  # kg


def bill_of(setup: Setup) -> tuple[BillItem, ...]:
    figures = Figures(hull_runs(setup)[0].evaluation)
    values = figures.values
    areas = values("panel", "quantity") * values("panel", "width") * values("panel", "length")
    lengths = values("stiffener", "quantity") * values("stiffener", "span")
    plates = zip(
        figures.named("panel", "laminate", "laminate"),
        figures.named("panel", "material", "material"),
        values("panel", "thickness").tolist(),
        figures.named("panel", "sheathing", "laminate"),
        strict=True,
    )
    platings = [
        laminate or f"{material}, {1000 * size:.4g} mm{f', sheathed in {skin}' if skin else ''}"
        for laminate, material, size, skin in plates
    ]
    bars = zip(
        figures.named("stiffener", "section", "section"),
        figures.named("stiffener", "material", "material"),
        strict=True,
    )
    sections = [", ".join(filter(None, names)) for names in bars]
    return (
        *_summed("plating", platings, areas, "m2", values("panel", "mass")),
        *_summed("stiffener", sections, lengths, "m", values("stiffener", "mass")),
        *_plies(figures, areas, lengths),
    )


def _summed(
    kind: str, names: list[str], sizes: Column, unit: str, masses: Column
) -> list[BillItem]:
    totals: dict[str, Column] = defaultdict(lambda: np.zeros(2))
    for name, pair in zip(names, np.column_stack([sizes, masses]), strict=True):
        totals[name] += pair
    return [
        BillItem(
            kind=kind, item=name, quantity=size, unit=unit, mass=None if math.isnan(mass) else mass
        )
        for name, (size, mass) in ((name, totals[name].tolist()) for name in sorted(totals))
        if size > 0
    ]


def _plies(figures: Figures, areas: Column, lengths: Column) -> list[BillItem]:
    """The area of each fabric, coat and core, as the design writes them."""
    laminates = figures.evaluation.columns.tables["laminate"].members
    laid = np.zeros(len(laminates) + 1)  # the last is for members with no laminate

    def lay(rows: Index, area: Column) -> None:
        np.add.at(laid, rows, np.nan_to_num(area))

    lay(figures.rows("panel", "laminate"), areas)
    lay(figures.rows("panel", "sheathing"), areas)
    sections = figures.rows("stiffener", "section")
    lengths, sections = lengths[sections >= 0], sections[sections >= 0]
    for reference, width in (("laminate", "web_girth"), ("flange_laminate", "flange_width")):
        widths = figures.values("section", width)[sections]
        lay(figures.rows("section", reference)[sections], lengths * widths)
    totals: dict[str, float] = defaultdict(float)
    for member, area in zip(laminates, laid.tolist(), strict=False):
        if area and member.fields and "plies" in member.fields:
            for ply, count in Counter(list_items("plies", member.fields["plies"])).items():
                fibre = "" if "core" in ply or "fibre" in ply else member.fields.text_of("fibre")
                is_fabric = fibre and ("weight" in ply or "thickness" not in ply)
                totals[ply_text(ply) + (f", {fibre}" if is_fabric else "")] += count * area
    return [
        BillItem(kind="ply", item=name, quantity=totals[name], unit="m2", mass=None)
        for name in sorted(totals)
    ]
