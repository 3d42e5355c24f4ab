"""What the worked examples of gl-hsc cannot say."""

from math import sqrt

import pytest
from support import by_member, statuses

BOAT = """
vessel: {{length_waterline: 16 m, beam: 4.5 m, draught: 1 m, displacement: 28 t, speed: {speed} kn,
         deadrise: 20 deg, block_coefficient: 0.45, hull_form: {form}, hull_spacing: 3.2 m,
         waterplane_area: 40 m2, lcg: 7 m}}
options: {{gl-hsc: {{service: {service}, range: unrestricted}}}}
laminates:
  solid:
    resin: polyester
    fibre: e-glass
    plies: [&mat {{fabric: mat, weight: 1000 g/m2, fibre_content: 0.3, count: 3}}]
  uneven:
    resin: polyester
    fibre: e-glass
    plies: [{{fabric: mat, weight: 100 g/m2, fibre_content: 0.3}},
            {{fabric: mat, weight: 2900 g/m2, fibre_content: 0.3}}]
  cored:
    resin: polyester
    fibre: e-glass
    plies: [*mat, {{core: foam, thickness: 20 mm}}, *mat]
  skewed:
    resin: polyester
    fibre: e-glass
    plies: [{{fabric: unidirectional, weight: 9 oz/yd2, fibre_content: 0.6, angle: 30 deg,
             count: 40}}]
cores:
  foam: {{kind: san, density: 80 kg/m3, modulus: 60 MPa, shear_modulus: 25 MPa,
         shear_strength: 1 MPa}}
sections:
  hat: {{shape: top-hat, height: 100 mm, flange_width: 70 mm, laminate: solid}}
"""
PLACE = "zone: bottom, x: 9 m, z: 0.2 m"
PANEL = f"{PLACE}, width: 400 mm, length: 1000 mm"
BEAM = f"{PLACE}, spacing: 400 mm, span: 1000 mm"
FRP_BEAM = f"{BEAM}, section: hat, plating_laminate: solid"


@pytest.fixture
def boat(desk):
    def load(members, speed=20, service="cargo", form="monohull", tested=""):
        head = BOAT.format(speed=speed, service=service, form=form)
        head = head.replace("  solid:\n", f"  solid:\n    {tested}\n")
        return desk.load_with("gl-hsc@2012", head + members)

    return load


def one(calculation, name):
    (value,) = calculation.evaluate(name).values
    return value.value


# The six faults of the german_lloyds_hsc_rules program.


def test_the_forward_wave_head_follows_the_acceleration(boat):
    acceleration = 0.24 * 18 / sqrt(16)  # 1.08, where the draught is 1
    assert one(boat("", speed=18), "S_fwd") == pytest.approx(0.36 * acceleration * 4 / 0.45)


def test_wrinkling_takes_a_cube_root(boat):
    calculation = boat(f"panels: [{{id: P, {PANEL}, laminate: cored}}]")
    # G3's ply of 30 % glass, as a mat in a plate
    skin = (3 / 8 * 14786.717 + 5 / 8 * 4256.598) / (1 - 0.2931**2)
    critical = 0.5 * (skin * 60 * 25) ** (1 / 3) / skin
    assert by_member(calculation, "eps_wr")["P/1"] == pytest.approx(100 * critical, rel=1e-5)


def test_a_deckhouse_wall_has_a_pressure(boat):
    calculation = boat("panels: [{id: P, zone: superstructure, facing: side, x: 10 m, z: 2 m}]")
    expected = 5 * (1 + 2 / (2 * 16 * 0.55)) * (1 + 0.045 * 16 - 0.38 * 1)
    assert one(calculation, "design_pressure") == pytest.approx(expected)


def test_how_a_plate_is_cut_into_plies_makes_no_difference(boat):
    stiffness = by_member(boat(""), "D11")
    assert stiffness["uneven"] == pytest.approx(stiffness["solid"])
    assert by_member(boat(""), "B11")["uneven"] == pytest.approx(0, abs=1e-9)


def test_a_stiffener_s_curvature_factor_is_bounded(boat):
    crowns = {"straight": 0, "curved": 50, "arched": 300}
    beams = ", ".join(f"{{id: {id}, {BEAM}, crown: {h} mm}}" for id, h in crowns.items())
    assert by_member(boat(f"stiffeners: [{beams}]"), "stiffener.rc") == pytest.approx(
        {"straight": 1, "curved": 0.9, "arched": 0.65}
    )


def test_the_buckling_coefficient_is_interpolated_between_curves(boat):
    calculation = boat(
        f"stiffeners: [{{id: L, {FRP_BEAM}}}]\n"
        "overrides: {gl-hsc: {seydel: {value: 1.3, reason: a quarter of the way to 1.6}}}"
    )
    assert one(calculation, "k_s") == pytest.approx(0.75 * 5.80 + 0.25 * 6.47)


@pytest.mark.parametrize(
    ("service", "speed", "bottom", "wet_deck"),
    [
        ("cargo", 16, 0.7, 0.8),  # 0.96 g at a relative speed of 4
        ("passenger", 18, 0.5, 0.7),  # 1 g at 4.5
        ("passenger", 20, 0.5, 0.7),  # 1 g at 5
        ("passenger", 21, 0, 0),
        ("supply", 16, 0.5, 0.7),  # 1.44 g at 4
        ("cargo", 20, 0, 0),  # 1.2 g at 5
        ("pilot", 16, 0, 0),  # 2 g at 4
    ],
)
def test_the_impact_area_grows_with_speed_and_acceleration(boat, service, speed, bottom, wet_deck):
    panels = "panels: [{id: B, zone: bottom}, {id: W, zone: wet-deck}]"
    calculation = boat(panels, speed=speed, service=service, form="catamaran")
    assert by_member(calculation, "x_lim") == {"B": bottom, "W": wet_deck}


def test_a_wet_deck_clear_of_the_waves_takes_the_sea_pressure_alone(boat):
    panel = "panels: [{id: W, zone: wet-deck, x: 8 m, z: 6 m, width: 1 m, length: 1 m}]"
    calculation = boat(panel, form="catamaran")
    assert one(calculation, "p_sl") == 0
    assert one(calculation, "design_pressure") == pytest.approx(10)


def test_pressures_do_not_depend_on_the_material(boat):
    metal = "material: aluminium-5083-h111"
    calculation = boat(
        f"panels: [{{id: P1, {PANEL}}}, {{id: P2, {PANEL}, {metal}}},"
        f" {{id: P3, {PANEL}, laminate: solid}}]\n"
        f"stiffeners: [{{id: L1, {BEAM}}}, {{id: L2, {BEAM}, {metal}}}, {{id: L3, {FRP_BEAM}}}]"
    )
    pressure = by_member(calculation, "design_pressure")
    assert set(by_member(calculation, "design_pressure", "status").values()) == {"ok"}
    assert pressure["P1"] == pressure["P2"] == pressure["P3"]
    assert pressure["L1"] == pressure["L2"] == pressure["L3"]


@pytest.mark.parametrize(
    ("members", "status"),
    [
        (f"panels: [{{id: M, {PANEL}}}]", "missing-input"),
        (f"panels: [{{id: M, {PANEL}, material: steel-a, thickness: 30 mm}}]", "out-of-scope"),
        (f"panels: [{{id: M, {PANEL}, laminate: skewed, ply_direction: width}}]", "out-of-scope"),
        (f"stiffeners: [{{id: M, {BEAM}, material: steel-a}}]", "out-of-scope"),
        (
            f"stiffeners: [{{id: M, {BEAM}, section: hat, plating_material: steel-a}}]",
            "out-of-scope",
        ),
    ],
)
def test_a_member_whose_strain_is_unknown_passes_nothing(boat, members, status):
    found = statuses(boat(members).check())
    assert found["M", "bending"] == status
    assert set(found.values()) <= {status, "not-applicable"}


MAT_MODULUS = 3 / 8 * 14786.717 + 5 / 8 * 4256.598  # of G3's ply of 30 % glass
BOTH = f"panels: [{{id: P, {PANEL}, laminate: solid}}]\nstiffeners: [{{id: L, {FRP_BEAM}}}]"


def utilisations(calculation):
    checks = calculation.check().checks
    return {(c.member, c.name): c.utilisation for c in checks if c.status in ("pass", "fail")}


def test_half_the_modulus_in_a_test_doubles_every_utilisation(boat):
    doubled = {key: 2 * value for key, value in utilisations(boat(BOTH)).items()}
    assert len(doubled) == 6
    soft = boat(BOTH, tested=f"modulus: {MAT_MODULUS / 2} MPa")
    assert utilisations(soft) == pytest.approx(doubled, rel=1e-5)


@pytest.mark.parametrize("kind", ["tensile", "compressive", "flexural"])
def test_a_low_tested_strength_lowers_the_allowable_strain(boat, kind):
    calculation = boat(BOTH, tested=f"{kind}_strength: 60 MPa")
    allowed = 100 * 60 / 3 / MAT_MODULUS
    assert by_member(calculation, "eps_a") == pytest.approx({"P": allowed, "L": allowed}, rel=1e-5)


def test_a_low_tested_shear_strength_lowers_the_allowable_shear_strain(boat):
    allowed = 100 * 30 / 3 / (MAT_MODULUS / (2 * 1.2931))
    calculation = boat(BOTH, tested="shear_strength: 30 MPa")
    assert one(calculation, "gamma_a") == pytest.approx(allowed, rel=1e-5)


@pytest.mark.parametrize("tested", ["modulus: 20 GPa", "tensile_strength: 400 MPa"])
def test_a_favourable_test_earns_nothing(boat, tested):
    assert utilisations(boat(BOTH, tested=tested)) == utilisations(boat(BOTH))


def test_a_flat_bar_gets_no_pass_from_the_curves_for_held_edges(boat):
    bar = "section: {shape: flat-bar, height: 100 mm, laminate: solid}, plating_laminate: solid"
    found = statuses(boat(f"stiffeners: [{{id: L, {BEAM}, {bar}}}]").check())
    assert found["L", "web_buckling"] == "out-of-scope"


@pytest.mark.parametrize(("edges", "sign"), [("fixed", 1), ("simply-supported", -1)])
def test_the_outer_face_s_stress_is_that_of_a_plain_plate(boat, edges, sign):
    options = f"options: {{gl-hsc: {{edges: {edges}}}}}"
    calculation = boat(f"panels: [{{id: P, {PANEL}, laminate: solid, {options}}}]")
    stress = 6e3 * one(calculation, "panel.M") / one(calculation, "panel.thickness") ** 2
    assert by_member(calculation, "stress_outer")["P/1"] == pytest.approx(sign * stress)
