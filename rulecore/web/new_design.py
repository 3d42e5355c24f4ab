"""A new design, and the picture on which its hull file's unit, bow and waterline are confirmed."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

import numpy as np

from rulecore.calculation.setup import set_up
from rulecore.errors import RulecoreError, refusal
from rulecore.geometry.files import SUFFIXES, HullFile
from rulecore.geometry.measuring import extents, measure, open_hull_file
from rulecore.geometry.placing import AXES
from rulecore.geometry.reading import NumberReader
from rulecore.report.drawings.lines import Lines
from rulecore.source.nodes import Json, Source, from_data
from rulecore.source.writing import create
from rulecore.source.yaml_edits import Edit, edited, parse
from rulecore.web import folder
from rulecore.web.drawing import sheet_data
from rulecore.web.results import Data
from rulecore.web.workbench import Workbench

_TEMPLATES = Path(__file__).parent / "templates"
BUILDS = {"composite": "Glass fibre", "aluminium": "Aluminium"}
_PLACING = ("unit", "bow", "up", "waterline", "sheet", "layers")
_PARTICULARS = ("propulsion", "speed", "displacement")
_SHOWN = {
    "length_hull": "Length",
    "beam": "Beam",
    "length_waterline": "Waterline",
    "draught": "Draught",
    "displacement": "Displacement",
}


def _stated(answers: Mapping[str, str], keys: tuple[str, ...]) -> dict[str, Json]:
    return {key: answers[key] for key in keys if answers.get(key)}


def _hull(place: Path, answers: Mapping[str, str]) -> dict[str, Json]:
    path = folder.existing(place, answers.get("file", ""), SUFFIXES)
    return {"file": path.relative_to(place).as_posix(), **_stated(answers, _PLACING)}


def hull_preview(place: Path, answers: Mapping[str, str]) -> Data:
    hull, vessel = _hull(place, answers), _stated(answers, ("displacement",))
    file = open_hull_file(from_data(hull, Source("hull"), str), place)
    about = f"In the file, {extents(file)}" + (" m." if file.unit == 1 else ".")
    is_afloat = "waterline" in hull or bool(vessel)
    try:
        hull |= {} if is_afloat else _trial_waterline(file, hull)
        design = from_data({"hull": hull, "vessel": vessel}, Source("hull"), str)
        measured = measure(file, design, None, NumberReader())
    except RulecoreError as error:
        return {"about": about, "faults": [problem.message for problem in error.problems]}
    assert measured.hull
    views = [view for view in Lines(measured.hull).views([]) if view.group != "sections"]
    for i, view in enumerate(views):
        shapes = [shape for shape in view.shapes if is_afloat or shape.kind != "waterline"]
        remarks = view.remarks if is_afloat else []
        views[i] = replace(view, shapes=shapes, remarks=remarks, stations=[])
    figures = {title: measured.particulars[name] for name, title in _SHOWN.items()}
    shown = list(figures.items())[: None if is_afloat else 2]
    return {
        "about": about,
        "sheet": sheet_data(views),
        "figures": [{"title": title, "text": _rounded(figure.text)} for title, figure in shown],
        "faults": [problem.message for problem in measured.warnings],
        "is_afloat": is_afloat,
    }


def _rounded(text: str) -> str:
    number, _, unit = text.partition(" ")
    return f"{float(f'{float(number):.4g}'):g} {unit}"


def _trial_waterline(file: HullFile, hull: Mapping[str, Json]) -> dict[str, Json]:
    """Only an afloat hull can be drawn. This waterline is neither shown nor kept."""
    up = str(hull.get("up", "+z"))
    if up not in AXES or not (file.unit or "unit" in hull):
        return {}
    heights = file.triangles[:, :, "xyz".index(up[1])] * (file.unit or 1)
    level = np.interp(0.3 if up[0] == "+" else 0.7, [0, 1], [heights.min(), heights.max()])
    return {"waterline": f"{level:.6f} {'m' if file.unit else hull['unit']}"}


def create_design(bench: Workbench, answers: Mapping[str, str]) -> None:
    """It is written only if it can be calculated."""
    name, build, book = (answers.get(key, "") for key in ("name", "build", "book"))
    if not name:
        raise refusal("the design needs a name")
    if build not in BUILDS or book not in (f.info.label for f in bench.registry.installed):
        raise refusal("choose what it is built of, and a rule book")
    path = folder.named_design(bench.folder, name)
    text = (_TEMPLATES / f"{build}.yaml").read_text("utf-8")
    edits = [Edit("set", ("name",), name), Edit("set", ("rulesets", 0), book)]
    edits += [Edit("set", ("vessel", k), v) for k, v in _stated(answers, _PARTICULARS).items()]
    if not answers.get("propulsion"):
        raise refusal("choose motor or sail")
    if answers.get("file"):
        edits.append(Edit("set", ("hull",), _hull(bench.folder, answers)))
    else:
        edits += [Edit("remove", (key,)) for key in ("hull", "arrangement")]
    for edit in edits:
        text = edited(text, edit)
    set_up(parse(text, str(path)), path.parent, bench.registry)
    create(path, text.encode())
    bench.open(path)
