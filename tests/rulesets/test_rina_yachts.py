"""What the worked examples of rina-yachts cannot express."""

import pytest
from support import by_member, statuses

import rulecore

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
        ("double-bias", "e-glass", "missing-input"),
        ("woven, angle: 45 deg", "e-glass", "missing-input"),
        ("woven, angle: 90 deg", "e-glass", "pass"),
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


# At a glass content of 0.5 the fits give 187.5 in tension, 147 in compression, 232.5 in flexure
# and 78 in shear.
@pytest.mark.parametrize(
    ("tested", "axial", "flexural"),
    [
        ("tensile_strength: 93.75 MPa", 93.75, 116.25),
        ("tensile_strength: 300 MPa", 300, 232.5),
        ("compressive_strength: 73.5 MPa", 73.5, 116.25),
        ("flexural_strength: 116.25 MPa", 93.75, 116.25),
        ("shear_strength: 39 MPa", 93.75, 116.25),
    ],
)
def test_a_poor_test_lowers_the_strengths_not_tested(desk, tested, axial, flexural):
    calculation = desk.load_with("rina-yachts@2011", BOAT % ("woven", "e-glass", tested))
    assert by_member(calculation, "laminate.Ko")["skin"] == pytest.approx(85 / axial)
    assert by_member(calculation, "Kof")["skin"] == pytest.approx((152 / flexural) ** 0.5)


def test_an_option_cannot_hide_a_lower_tested_value(desk):
    design = BOAT % ("woven", "e-glass", "flexural_strength: 150 MPa")
    with pytest.raises(rulecore.RulecoreError, match="above its tested"):
        desk.load_with("rina-yachts@2011", design + "options: {rina-yachts: {Rmf: 250 MPa}}")


MOTOR = """
vessel: {propulsion: motor, length_waterline: 12.4 m, beam_waterline: 3.4 m, beam_chine: 3.3 m,
         depth: 1.9 m, draught: 0.85 m, displacement: 15.5 t, speed: %s, deadrise: 19.3 deg}
laminates:
  single:
    <<: &glass {resin: polyester, fibre: e-glass}
    plies: [&skin {fabric: woven, weight: 800 g/m2, fibre_content: 0.5, count: 4}]
  sandwich:
    <<: *glass
    plies: [*skin, {core: pvc-cross-linked, density: 100 kg/m3, thickness: 30 mm}, *skin]
panels:
  - {id: P, <<: &size {zone: bottom, x: 4 m, z: 0.3 m, width: 0.4 m, length: 2 m}, laminate: single}
  - {id: Q, <<: *size, laminate: sandwich}
stiffeners:
  - {id: L, zone: bottom, x: 4 m, z: 0.3 m, spacing: 0.4 m, span: 1 m, plating_laminate: single,
     section: {shape: flat-bar, height: 80 mm, laminate: single}}
options:
  rina-yachts: {kW1: 0.05, kW2: 0.02, kZ1: 4, kZ2: 2, tau_a: %s}
overrides:
  rina-yachts:
    panel.p: &measured {value: 400 kPa, reason: measured}
    stiffener.p: *measured
"""


@pytest.mark.parametrize(
    ("speed", "k1", "k_sandwich", "k_stiffener"),
    [("9 kn", 0.26, 0.05, 4), ("31 kn", 0.15, 0.02, 2)],
)
def test_an_overridden_pressure_reaches_the_scantlings(desk, speed, k1, k_sandwich, k_stiffener):
    calculation = desk.load_with("rina-yachts@2011", MOTOR % (speed, "0.4 MPa"))
    ko, kof = 85 / 187.5, (152 / 232.5) ** 0.5
    assert by_member(calculation, "t_req")["P"] == pytest.approx(k1 * 22.4 * 0.4 * kof * 20)
    assert by_member(calculation, "W_req")["Q"] == pytest.approx(k_sandwich * 400 * 0.4**2 * ko)
    assert by_member(calculation, "Z_req")["L"] == pytest.approx(k_stiffener * 0.4 * ko * 400)


def test_the_cores_allowable_stress_is_below_its_strength(desk):
    with pytest.raises(rulecore.RulecoreError, match="shear strength"):
        desk.load_with("rina-yachts@2011", MOTOR % ("9 kn", "4 MPa"))
