"""Plots. They read the hull library's names, and are left out where a ruleset has none."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING

import numpy as np

from rulecore.report.document.model import Block, as_line, unit_text
from rulecore.report.plots import COLOURS, MARKERS, plotted
from rulecore.solver.provenance import Provenance
from rulecore.solver.results import MemberVerdict, Value
from rulecore.solver.values import values_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_ALONG = "distance from the aft end of the waterline"


def figure_block(caption: str, draw: Callable[[Figure], None], height: float = 2.5) -> list[Block]:
    return [Block("figure", [as_line(caption)], svg=plotted(draw, (6.8, height), "svg").decode())]


def values_by_member(run: Provenance, entity: str, name: str) -> dict[str | None, Value]:
    """By member, for those that have one."""
    rows = (
        list(range(run.evaluation.size(entity)))
        if entity in run.evaluation.ruleset.entities
        else []
    )
    found = (
        v for d in run.evaluation.ruleset.named(f"{entity}.{name}") for v in values_of(run, d, rows)
    )
    return {value.member: value for value in found if value.value is not None}


def _label(name: str, values: Mapping[str | None, Value]) -> str:
    return f"{name}, {unit_text(_unit(values))}"


def _unit(values: Mapping[str | None, Value]) -> str:
    return next(iter(values.values())).unit


def along_the_hull(run: Provenance, judged: Sequence[MemberVerdict]) -> list[Block]:
    utilisation = {(found.entity, found.member): found.utilisation for found in judged}
    points: dict[tuple[str, str], list[tuple[object, object, float | None]]] = {}
    labels = {}
    for entity in ("panel", "stiffener"):
        x, zones, pressures = (
            values_by_member(run, entity, n) for n in ("x", "zone", "design_pressure")
        )
        for member in (member for member in x if member in zones and member in pressures):
            point = x[member].value, pressures[member].value, utilisation.get((entity, member))
            points.setdefault((str(zones[member].value), entity), []).append(point)
            labels = {
                "x": _label(_ALONG, x),
                "p": _label("design pressure", pressures),
            }
    zone_order = list(dict.fromkeys(zone for zone, _ in points))

    def draw(figure: Figure) -> None:
        top, bottom = figure.subplots(2, sharex=True)
        for (zone, entity), members in points.items():
            number = zone_order.index(zone)
            colour, marker = COLOURS[number % len(COLOURS)], MARKERS[number % len(MARKERS)]
            style = {"color": colour, "mfc": colour if entity == "panel" else "none", "ms": 5}
            x, pressure, ratio = np.array(members, float).T
            top.plot(x, pressure, marker, label=f"{zone} {entity}s", **style)
            bottom.plot(x, ratio, marker, **style)
        for length in values_by_member(
            run, run.evaluation.ruleset.root, "length_waterline"
        ).values():
            bottom.plot([0, length.value], [0, 0], linestyle="none")  # the axis spans the hull
        bottom.axhline(1, color="#B00020", linewidth=1)
        top.set(ylabel=labels["p"], ylim=(0, top.get_ylim()[1] * 1.05))
        bottom.set(xlabel=labels["x"], ylabel="utilisation", ylim=(0, bottom.get_ylim()[1] * 1.05))
        figure.legend(loc="outside lower center", ncols=4, fontsize=7, columnspacing=1)

    caption = (
        "Design pressure, and each member's greatest utilisation, along the hull. "
        "A member above the red line fails."
    )
    return figure_block(caption, draw, 4.0) if points else []


def bottom_pressures(runs: Sequence[Provenance]) -> list[Block]:
    """Under each ruleset, the greatest design pressure on a bottom panel at each station."""
    curves: dict[str, dict[float, float]] = {}
    labels = {}
    for run in runs:
        x, zones, pressures = (
            values_by_member(run, "panel", name) for name in ("x", "zone", "design_pressure")
        )
        for member in x.keys() & zones.keys() & pressures.keys():
            station, pressure = x[member].value, pressures[member].value
            is_bottom = zones[member].value == "bottom"
            if is_bottom and isinstance(station, float) and isinstance(pressure, float):
                curve = curves.setdefault(run.evaluation.ruleset.name, {})
                station = round(station, 1)  # a bay's panels differ a little in x
                curve[station] = max(pressure, curve.get(station, pressure))
                labels = {"x": _label(_ALONG, x), "p": _label("design pressure", pressures)}

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        for number, (label, curve) in enumerate(curves.items()):
            colour, marker = COLOURS[number % len(COLOURS)], MARKERS[number % len(MARKERS)]
            x, pressure = np.array(sorted(curve.items())).T
            line = "-" if number < len(COLOURS) else "--"
            axes.plot(x, pressure, marker + line, color=colour, ms=4, linewidth=0.8, label=label)
        axes.set(xlabel=labels["x"], ylabel=labels["p"], ylim=(0, axes.get_ylim()[1] * 1.05))
        figure.legend(loc="outside lower center", ncols=4, fontsize=7, columnspacing=1)

    caption = (
        "The greatest design pressure on a bottom panel at each station. "
        "A higher pressure need not mean a stricter book: the allowable stresses differ too."
    )
    return figure_block(caption, draw, 3.4) if len(curves) > 1 else []


def through_the_plies(run: Provenance, panels: Sequence[str]) -> list[Block]:
    depths, stresses = (
        [values_by_member(run, "panel_ply", f"{name}_{face}") for face in ("outer", "inner")]
        for name in ("depth", "stress")
    )
    plies = {
        panel: [m for m in stresses[0] if m and m.rpartition("/")[0] == panel] for panel in panels
    }
    plies = dict([(panel, members) for panel, members in plies.items() if members][:3])

    def draw(figure: Figure) -> None:
        for number, members in enumerate(plies.values(), 1):
            axes: Axes = figure.add_subplot(1, max(2, len(plies)), number)
            stress, depth = (
                np.array([face[member].value for member in members for face in faces], float)
                for faces in (stresses, depths)
            )
            axes.fill_betweenx(depth, stress, color=COLOURS[0], alpha=0.25, linewidth=0)
            axes.plot(stress, depth, color=COLOURS[0], linewidth=1)
            axes.axvline(0, color="#555555", linewidth=0.6)
            axes.set(
                xlabel=_label("stress", stresses[0]),
                ylim=(depth.max(), 0),
                title=f"({chr(96 + number)})" if len(plies) > 1 else "",
            )
            axes.set_ylabel(_label("depth from the outer face", depths[0]))

    names = [f"panel {panel}" for panel in plies]
    if len(names) > 1:
        names = [f"({chr(97 + i)}) {name}" for i, name in enumerate(names)]
    named = ", ".join(names)
    caption = (
        f"Stress through the plies, tension positive: {named}. It follows from the design bending "
        "moment and each ply's modulus. The checks may work with other stresses."
    )
    return figure_block(caption, draw) if plies else []
