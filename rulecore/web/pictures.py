"""The report's pictures of a laminate and of a section, with their leading figures."""

from __future__ import annotations

from rulecore.report.document.items import Reading, hull_runs
from rulecore.report.document.laminates import stack_of
from rulecore.report.document.sections import section_sheet
from rulecore.report.drawings.svg import to_svg
from rulecore.web.results import Data, Results

_FIGURES = {
    "laminate": {"thickness": "Thickness", "mass_per_area": "Mass", "fibre_mass": "Dry fibre"},
    "section": {"depth_above_plating": "Depth"},
}


def picture(results: Results, entity: str, member: str) -> Data | None:
    if entity not in _FIGURES or not (runs := hull_runs(results.setup)):
        return None
    book = Reading(runs[0])
    if not (item := book.items(entity).get(member)):
        return None
    if entity == "section":
        sheet, note = section_sheet(item), f"Dimensions in {item.unit('height')}."
    else:
        plies = book.plies(member)
        sheet, note = stack_of(plies) if plies else None, f"By {book.name}."
    names = dict(_FIGURES[entity])
    if item.number("has_coats") == 1:
        names["thickness_with_coats"] = "With coats"
    return {
        "svg": to_svg(sheet, f"{entity} {member}") if sheet else "",
        "figures": [{"title": t, "text": item.quantity(name)} for name, t in names.items()],
        "note": note,
    }
