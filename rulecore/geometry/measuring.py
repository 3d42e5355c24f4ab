"""All that is measured on a design's hull. Nothing is done twice while the hull is unchanged."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from rulecore.errors import Problem, RulecoreError, TextError
from rulecore.formula.units import in_its_own_case, is_unit, parse_unit
from rulecore.geometry.arrangement import Arrangement
from rulecore.geometry.figures import Figure
from rulecore.geometry.files import HullFile, read_hull_file
from rulecore.geometry.hull import Floating, Hull
from rulecore.geometry.particulars import particulars
from rulecore.geometry.placing import AXES, Placing, one_side
from rulecore.geometry.reading import NumberReader
from rulecore.geometry.slicing import Slicer
from rulecore.geometry.structure import Structure, structure_of
from rulecore.source.nodes import Node
from rulecore.source.text import named_path
from rulecore.source.yaml_reader import code_page_of


@dataclass(frozen=True, eq=False)
class Measurements:
    file_name: str
    digest: str  # of the file
    particulars: Mapping[str, Figure]
    structure: Structure | None
    warnings: tuple[Problem, ...]  # on the file
    hull: Hull | None  # a record holds the figures, but not the shape


def open_hull_file(node: Node, folder: Path, code_page: str = "") -> HullFile:
    path = named_path(folder, node.text_of("file"))
    layers = node.items_of("layers") or ([node["layers"]] if node.text_of("layers") else [])
    return read_hull_file(
        path,
        layers=tuple(layer.text for layer in layers),
        sheet=node.text_of("sheet"),
        is_faired=node.text_of("between_stations") != "straight",
        bare_unit=_stated_unit(node),
        code_page=code_page_of(node, code_page),
    )


def measure(
    file: HullFile, design: Node, arrangement: Arrangement | None, numbers: NumberReader
) -> Measurements:
    node, vessel = design["hull"], design.get("vessel") or design
    placing, warnings = _placing(file, node, numbers), []
    waterline, base_line = (numbers.of(node, key) for key in ("waterline", "base_line"))
    if waterline is None and "displacement" not in vessel:
        hint = "state the `waterline` here, as a height in the file, or the vessel's `displacement`"
        raise design.keys["hull"].error("nothing says how deep the hull floats", hint)
    floating = Floating(
        waterline=None if waterline is None else placing.height(waterline),
        mass=numbers.positive(vessel, "displacement", "t") if waterline is None else None,
        base_line=None if base_line is None else placing.height(base_line),
    )
    try:
        hull = _afloat(file, placing, floating)
    except TextError as fault:
        raise node["file"].error(f"{file.path.name}: {fault.message}", fault.hint) from None
    if _slicer(file, placing).side.is_lopsided:
        message = f"the two sides of {file.path.name} differ; one was measured, and stands for both"
        warnings.append(node["file"].problem(message, "choose the hull's `layers`"))
    if hull.is_finer_aft or 2 * hull.section(hull.end / 2).points.real.max() > 1.2 * hull.end:
        message = (
            f"with `bow: {placing.bow}` the hull is finer aft than forward, or wider than long"
        )
        warnings.append(node["bow"].problem(message, "`rulecore draw` shows which way it lies"))
    return Measurements(
        file.path.name,
        file.digest,
        _particulars(hull, numbers.of(vessel, "lcg")),
        structure_of(hull, arrangement) if arrangement else None,
        (*file.warnings, *warnings),
        hull,
    )


_particulars = lru_cache(maxsize=8)(particulars)


@lru_cache(maxsize=4)
def _slicer(file: HullFile, placing: Placing) -> Slicer:
    return Slicer(one_side(file.triangles, placing))


@lru_cache(maxsize=8)
def _afloat(file: HullFile, placing: Placing, floating: Floating) -> Hull:
    return Hull(_slicer(file, placing), floating)


def _stated_unit(node: Node) -> float | None:
    if "unit" not in node:
        return None
    length = parse_unit("m").dimension
    text = in_its_own_case(node.text_of("unit"), length)
    if not is_unit(text) or parse_unit(text).dimension != length:
        raise node["unit"].error(f"`{text}` is not a unit of length", "such as mm, m, in or ft")
    return parse_unit(text).factor


def _placing(file: HullFile, node: Node, numbers: NumberReader) -> Placing:
    unit, lacking = _stated_unit(node), []
    if unit is None and file.unit is None:
        message = f"{file.path.name} states no unit"
        hint = f"add its `unit`, such as mm or m; {extents(file)}"
        lacking.append(node["file"].problem(message, hint))
    if "bow" not in node:
        hint = f"add `bow`: +x, -x, +y or -y; {extents(file)}"
        lacking.append(node["file"].problem("nothing says which end is the bow", hint))
    if lacking:
        raise RulecoreError(*lacking)
    # In a table, `unit` is that of the numbers which have none.
    is_table = file.path.suffix.lower() in (".csv", ".xlsx")
    if unit and file.unit and not is_table and abs(unit / file.unit - 1) > 1e-9:
        raise node["unit"].error(
            f"{file.path.name} states its own unit, of {file.unit:g} m, which is another",
            "leave `unit` out; if the file is wrong, or a model, give a `scale`",
        )
    bow, up = _axis(node, "bow", ""), _axis(node, "up", "+z")
    if bow[1] == up[1]:
        raise node["bow"].error(f"`bow` and `up` are both along {up[1]}")
    scale = numbers.positive(node, "scale", "") if "scale" in node else 1.0
    return Placing(
        metres_per_number=(file.unit or unit or 0) * scale,
        bow=bow,
        up=up,
        centre_line=numbers.of(node, "centre_line"),
        spacing=numbers.of(node, "spacing"),
    )


def extents(file: HullFile) -> str:
    """From which a user can tell the unit and the axes."""
    by_axis = zip("xyz", file.triangles.reshape(-1, 3).T, strict=True)
    return ", ".join(f"{axis} runs from {at.min():.5g} to {at.max():.5g}" for axis, at in by_axis)


def _axis(node: Node, key: str, default: str) -> str:
    axis = node.text_of(key, default).lower().replace("−", "-").replace(" ", "")
    if axis not in AXES:
        raise node[key].error(f"`{key}` cannot be `{axis}`", f"write one of: {', '.join(AXES)}")
    return axis
