"""What the worked examples of abs-rpv cannot express."""

import pytest
from support import by_member, statuses

from rulecore import RulecoreError

BOAT = """
vessel: {propulsion: motor, length_waterline: 40 ft, depth: %(depth)s, speed: %(speed)s,
         deadrise: 15 deg}
laminates:
  solid:
    resin: polyester
    fibre: %(fibre)s
    plies: [&ply {fabric: %(fabric)s, weight: %(weight)s, fibre_content: %(content)s, count: 4}]
    %(tested)s
  cored:
    resin: polyester
    fibre: e-glass
    plies: [*ply, {core: divinycell-h80, thickness: %(core)s}, *ply]
panels:
  - &panel {id: P, zone: %(zone)s, z: 0 m, width: %(spacing)s, length: 80 in, laminate: solid}
  - {<<: *panel, id: C, laminate: cored}
stiffeners:
  - {id: F, zone: %(zone)s, z: 0 m, direction: %(direction)s, spacing: %(spacing)s, span: 5 ft,
     plating_laminate: solid,
     section: {shape: top-hat, height: %(height)s, flange_width: 3 in, laminate: solid}}
options:
  abs-rpv: {k2: 1}
"""
USUAL = {
    "depth": "6 ft",
    "speed": "7 kn",
    "fibre": "e-glass",
    "fabric": "woven",
    "weight": "1800 g/m2",
    "content": 0.5,
    "tested": "",
    "core": "1 in",
    "zone": "bottom",
    "spacing": "16 in",
    "direction": "transverse",
    "height": "4 in",
}
K_LONG_PANEL = 0.028
MM_PER_INCH, CM_PER_INCH = 25.4, 2.54


@pytest.fixture
def load(desk):
    return lambda **changes: desk.load_with("abs-rpv@1978", BOAT % (USUAL | changes))


def with_status(result, status):
    return {name for (_, name), found in statuses(result).items() if found == status}


@pytest.mark.parametrize(("s", "h"), [(12, 4), (16, 6), (30, 11)])
def test_plating_agrees_with_the_us_form(load, s, h):
    t = by_member(load(spacing=f"{s} in", depth=f"{h} ft"), "required_thickness")["P"]
    constant = t / MM_PER_INCH / (s * (K_LONG_PANEL * h) ** (1 / 3))
    assert constant == pytest.approx(0.0343, abs=0.00005)


@pytest.mark.parametrize(
    ("knots", "constant", "power"), [(20, 0.0384, 1), (31, 0.0384, 1), (31.1, 0.0122, 2)]
)
def test_planing_plating_holds_in_inches_too(load, knots, constant, power):
    t = by_member(load(speed=f"{knots} kn"), "required_thickness")["P"]
    inches = constant * 16 * (K_LONG_PANEL * knots**power) ** (1 / 3)
    assert t / MM_PER_INCH == pytest.approx(inches)


@pytest.mark.parametrize(("direction", "c"), [("transverse", 0.85), ("longitudinal", 1.08)])
def test_frames_agree_with_the_us_forms(load, direction, c):
    calculation = load(direction=direction, spacing="1.5 ft")
    modulus = by_member(calculation, "required_section_modulus")["F"] / CM_PER_INCH**3
    inertia = by_member(calculation, "required_inertia")["F"] / CM_PER_INCH**4
    assert modulus / (c * 6 * 1.5 * 5**2) == pytest.approx(0.0102, abs=0.00005)
    assert inertia / (c * 6 * 1.5 * 5**3) == pytest.approx(0.0022, abs=0.00005)


def test_every_check_can_pass_and_fail(load):
    passed = with_status(load().check(), "pass")
    flimsy = load(weight="100 g/m2", core="2 mm", height="1 in")
    assert len(passed) == 6
    assert with_status(flimsy.check(), "fail") == passed


@pytest.mark.parametrize(
    "changes",
    [
        {"fibre": "carbon"},
        {"fabric": "mat"},
        {"fabric": "double-bias"},
        {"content": 0.3},
        {"tested": "tensile_strength: 90 MPa"},
        {"tested": "shear_strength: 40 MPa"},
    ],
)
def test_only_glass_mat_and_roving_is_taken_as_the_basic_laminate(load, changes):
    assert statuses(load(**changes).check())["P", "plating"] == "missing-input"


def test_a_better_laminate_earns_nothing(load):
    better = load(tested="flexural_strength: 400 MPa\n    modulus: 20 GPa")
    assert by_member(better, "t_req")["P"] == by_member(load(), "t_req")["P"]


@pytest.mark.parametrize("zone", ["side", "deck", "tank"])
def test_nothing_but_the_bottom_is_checked_or_asked_about(load, zone):
    result = load(zone=zone).check()
    assert set(statuses(result).values()) <= {"out-of-scope", "not-applicable"}
    assert result.verdict == "incomplete"
    assert [missing for basis in result.rulesets for missing in basis.missing] == []


def test_a_planing_vessel_never_gets_a_displacement_vessels_frames_or_sandwich(load):
    calculation = load(speed="25 kn")
    assert by_member(calculation, "required_section_modulus") == {"F": None}
    found = statuses(calculation.check())
    assert {found["F", "bending"], found["F", "stiffness"], found["C", "plating"]} == {
        "out-of-scope"
    }


def test_a_metal_panel_is_out_of_scope(desk):
    design = BOAT.replace("id: C, laminate: cored", "id: C").replace(
        "80 in, laminate: solid", "80 in, material: steel-a, thickness: 20 mm"
    )
    result = desk.load_with("abs-rpv@1978", design % USUAL).check()
    assert statuses(result)["P", "plating"] == "out-of-scope"


def test_the_pressure_for_comparing_cannot_be_overridden_to_no_effect(desk):
    design = BOAT % USUAL + "overrides: {abs-rpv: {panel.p: {value: 500 kPa, reason: measured}}}"
    with pytest.raises(RulecoreError, match=r"no rule `panel\.p`"):
        desk.load_with("abs-rpv@1978", design)


def test_a_frame_whose_rule_is_not_known_still_has_its_head(desk):
    design = (BOAT % USUAL).replace("span: 5 ft,", "span: 5 ft, ends: simply-supported,")
    calculation = desk.load_with("abs-rpv@1978", design)
    head = 6 * 0.3048
    assert by_member(calculation, "design_pressure")["F"] == pytest.approx(1.025 * 9.81 * head)
    assert by_member(calculation, "required_section_modulus") == {"F": None}
    assert statuses(calculation.check())["F", "bending"] == "out-of-scope"


def test_an_option_above_a_tested_value_gets_a_warning(desk):
    design = (BOAT % (USUAL | {"tested": "flexural_strength: 150 MPa"})).replace(
        "k2: 1", "k2: 1, F: 160 MPa"
    )
    (warning,) = desk.load_with("abs-rpv@1978", design).warnings
    assert "above the tested one" in warning.message
