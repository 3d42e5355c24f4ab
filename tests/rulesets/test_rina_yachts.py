"""What the worked examples of rina-yachts cannot express."""

import pytest
from support import by_member, statuses

BOAT = """
vessel: {propulsion: sail, length_waterline: 20 m, depth: 2.5 m, draught: 1 m}
laminates:
  skin:
    resin: epoxy
    plies: [{fabric: %s, fibre: %s, weight: 800 g/m2, fibre_content: 0.5, count: 12}]
    %s
panels:
  - {id: P, zone: bottom, x: 6 m, z: 0.3 m, width: 400 mm, length: 800 mm, laminate: skin}
"""


@pytest.mark.parametrize(
    ("fabric", "fibre", "status"),
    [
        ("woven", "e-glass", "pass"),
        ("woven", "aramid", "missing-input"),
        ("unidirectional", "e-glass", "missing-input"),
    ],
)
def test_the_fits_serve_only_balanced_glass(desk, fabric, fibre, status):
    result = desk.load_with("rina-yachts@2011", BOAT % (fabric, fibre, "")).check()
    assert statuses(result)["P", "plating"] == status


@pytest.mark.parametrize("fibre", ["e-glass", "aramid"])
def test_a_tested_strength_replaces_the_fit(desk, fibre):
    design = BOAT % ("woven", fibre, "flexural_strength: 608 MPa")
    calculation = desk.load_with("rina-yachts@2011", design)
    assert by_member(calculation, "Kof")["skin"] == pytest.approx(0.5)
