import pytest

# A flat-sided wedge whose half bottom is a 3-4-5 triangle: 1 m from keel to chine.
PUNT = """\
format: 1
name: Punt
rulesets: [yard.yaml]
laminates:
  skin:
    resin: polyester
    fibre: e-glass
    plies:
      - repeat: 10
        plies: [{fabric: mat, weight: 600 g/m2, fibre_content: 0.3}]
  grid:
    resin: polyester
    fibre: e-glass
    plies: [{fabric: mat, weight: 600 g/m2, fibre_content: 0.3}]
sections:
  low: {shape: top-hat, height: 50 mm, flange_width: 40 mm, laminate: grid}
  mid: {shape: top-hat, height: 100 mm, flange_width: 60 mm, laminate: grid}
  tall: {shape: top-hat, height: 150 mm, flange_width: 80 mm, laminate: grid}
layouts:
  hull:
    bottom_laminate: skin
    stations:
      - {x: 0 m, chine_half_breadth: 0.8 m, chine_height: 0.6 m,
         deck_half_breadth: 0.8 m, deck_height: 1.5 m}
      - {x: 3 m, chine_half_breadth: 0.8 m, chine_height: 0.6 m,
         deck_half_breadth: 0.8 m, deck_height: 1.5 m}
    strakes: [{to: 0.4, longitudinal: tall}, {to: 1}]
    bays: [{to: 1 m, frame: tall}, {to: 3 m}]
sizing:
  sections: [low, mid, tall]
"""

# Each ply of the punt weighs 0.6 / 0.3 = 2 kg/m2.
YARD = """\
format: 1
id: yard
edition: "1"
version: 1.0.0
title: A made-up yard standard
uses: [hull]
evidence: text
checks:
  panel:
    heavy_enough: {clause: "1", require: laminate.mass_per_area >= width * 19 kg/m3}
  stiffener:
    deep_enough: {clause: "2", require: section.height >= span / 21}
"""


@pytest.fixture
def punt(desk):
    desk.write("yard.yaml", YARD)
    return desk.write("punt.yaml", PUNT)
