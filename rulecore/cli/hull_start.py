"""The design that `rulecore init --hull` writes."""

from __future__ import annotations

import json
from pathlib import Path

from rulecore.geometry.measuring import extents, measure, open_hull_file
from rulecore.geometry.reading import NumberReader
from rulecore.source.nodes import Source, from_data
from rulecore.source.writing import path_from

_REMARKS = {
    "unit": "of the file's numbers: mm, m, in or ft",
    "bow": "the axis that points to the bow: +x, -x, +y or -y",
    "up": "the axis that points up",
    "waterline": "its height in the file, such as 620 mm; or state `displacement` below",
}

_DESIGN = """\
# Every panel and stiffener is measured on the hull. The manual's page is docs/hulls.md.
format: 1
name: {name}
rulesets: [iso-12215-5]

# In the file, {extents}.
hull:
  file: {file}
{placing}

# Lengths, beams, draught and deadrise come from the hull.
vessel:
  # propulsion: motor             # or sail
  # speed: 25 kn
  # displacement: 4 t             # fully loaded

# x runs from the aft end of the waterline, y from the centre line and z from the base line.
# These lines, sizes and materials are only a beginning: put your own in their place.
arrangement:
  frames:
    - {{id: F, count: 9, section: frame, material: &alloy aluminium-5083-h111}}
    # - {{id: G, from: 1 m, to: 9 m, every: 1 m, section: frame, material: *alloy}}
    # - {{id: collision, x: 8 m, zone: collision-bulkhead, material: *alloy, thickness: 4 mm}}
  longitudinals:
    - {{id: L, count: 5, section: stringer, material: *alloy}}
    # - {{id: M, y: 0.5 m, to: 8 m, section: stringer, material: *alloy}}
  plating:
    - {{zone: bottom, material: *alloy, thickness: 6 mm}}
    - {{zone: side, material: *alloy, thickness: 5 mm}}
    # - {{zone: [deck, wet-deck], material: *alloy, thickness: 4 mm}}

sections:
  frame: {{shape: flat-bar, height: 150 mm, web_thickness: 12 mm}}
  stringer: {{shape: flat-bar, height: 70 mm, web_thickness: 7 mm}}

options:
  # iso-12215-5: {{category: B}}
"""


def design_on_hull(path: Path, folder: Path, options: dict[str, str]) -> tuple[str, list[str]]:
    """The text, and the keys that are left for the user to state: nothing is guessed."""
    stated = {key: text for key, text in options.items() if text}
    design = from_data({"hull": {"file": str(path), **stated}}, Source("--"), str)
    file = open_hull_file(design["hull"], Path())
    needed = [key for key in _REMARKS if key != "unit" or not file.unit or key in stated]
    lacking = [key for key in needed if key not in stated]
    if not lacking:
        measure(file, design, None, NumberReader())
    lines = (f"  {key}: {stated[key]}" if key in stated else f"  # {key}:" for key in needed)
    text = _DESIGN.format(
        name=json.dumps(path.stem, ensure_ascii=False),
        extents=extents(file),
        file=json.dumps(path_from(folder, path), ensure_ascii=False),
        placing="\n".join(
            f"{line:<33} # {_REMARKS[key]}" for key, line in zip(needed, lines, strict=True)
        ),
    )
    return text, lacking
