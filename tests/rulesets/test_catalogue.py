"""The catalogues of metals and timbers, and ABS's own alloy strengths."""

import re
from math import sqrt

import pytest
import yaml
from support import ROOT, by_member, statuses

import rulecore

STRENGTHS = (
    "tensile_strength",
    "welded_tensile_strength",
    "yield_strength",
    "welded_yield_strength",
)
# ISO 12215-5:2008 Annex F, for the strongest temper of each alloy.
ANNEX_F = {
    "5052": (210, 170, 160, 65),
    "5059": (370, 300, 270, 160),
    "5083": (305, 270, 215, 125),
    "5086": (275, 240, 185, 100),
    "5383": (305, 290, 220, 145),
    "5754": (240, 190, 190, 80),
    "6061": (260, 165, 240, 115),
    "6082": (310, 170, 260, 115),
}

RUNABOUT = """
vessel: {propulsion: motor, length_hull: 8 m, length_waterline: 7 m, beam_chine: 2.2 m,
         draught: 0.45 m, displacement: 3 t, speed: 35 kn, deadrise: 18 deg}
options: {iso-12215-5: {category: C}}
panels:
  - {id: P, zone: bottom, x: 4.5 m, width: 400 mm, length: 1000 mm, thickness: 5 mm, material: %s}
"""
RUNABOUT_PRESSURE = 38.14

FAST_CRAFT = """
vessel: {propulsion: motor, length_waterline: 22.5 m, beam: 6 m, beam_waterline: 5.2 m, depth: 3 m,
         draught: 1.1 m, displacement: 60 t, speed: 30 kn, deadrise: 15 deg, trim: 4 deg, lcg: 9 m}
options: {abs-hsc: {service: coastal, L: 24 m}}
"""
PLATE = "panels: [{id: P, zone: bottom, x: 15 m, z: 0 m, length: 1200 mm, %s}]\n"
STRINGER = """
stiffeners:
  - {id: S, zone: bottom, x: 15 m, z: 0 m, direction: longitudinal, spacing: 400 mm, span: 1 m,
     material: aluminium-6061-t6, %s}
"""
# ABS 3-2-2/1.1.2, with the acceleration at its limit and the least area factor for 400 mm.
SLAMMING = 0.1 * 60000 / (22.5 * 5.2) * (1 + 1.39 + 0.256 * 30 / sqrt(24)) * 0.79


def rows(chapter):
    text = (ROOT / "rulesets" / f"{chapter}.yaml").read_text("utf-8")
    return yaml.safe_load(text)["catalogue"]["material"]


def strengths(row):
    return [float(row[name].removesuffix(" N/mm2")) for name in STRENGTHS]


def at_most(figures, limits):
    return all(figure <= limit for figure, limit in zip(figures, limits, strict=True))


METALS = rows("hull/3c-metals")
TIMBERS = rows("hull/3e-timbers")
ABS_ALLOYS = rows("abs-hsc/2022/2-5-aluminium-alloys")
ALLOYS = [name for name, row in METALS.items() if row["kind"] == "aluminium"]


def thickness(pressure, stress):
    return pytest.approx(400 * sqrt(pressure * 0.5 / (1000 * stress)), rel=2e-4)


@pytest.fixture
def iso(desk):
    return lambda material, more="": desk.load_with("iso-12215-5@2008", RUNABOUT % material + more)


@pytest.fixture
def abs_hsc(desk):
    return lambda members: desk.load_with("abs-hsc@2022", FAST_CRAFT + members)


def test_no_alloy_is_stronger_than_in_annex_f():
    for name in ALLOYS:
        if limits := ANNEX_F.get(name.split("-")[1]):
            assert at_most(strengths(METALS[name]), limits), name
        else:
            assert METALS[name]["evidence"] == "stand-in", name


def test_every_metal_has_a_density():
    assert rows("hull/3d-metal-densities").keys() == METALS.keys()


@pytest.mark.parametrize(
    ("material", "stress"),
    [
        ("aluminium-5083-h116", 0.9 * 125),
        ("aluminium-5083-h321", 0.9 * 125),
        ("aluminium-5086-h116", 0.9 * 100),
        ("aluminium-5754-h111", 0.9 * 80),
        ("steel-a36", 0.9 * 250),
        ("steel-dh32", 0.6 * 440),
        ("steel-s235", 0.9 * 235),
    ],
)
def test_iso_plating_in_a_trade_metal(iso, material, stress):
    assert by_member(iso(material), "t_req")["P"] == thickness(RUNABOUT_PRESSURE, stress)


@pytest.mark.parametrize(
    ("timber", "strength"), [("western-red-cedar", 0.137 * 370), ("okoume-timber", 0.130 * 430)]
)
def test_iso_takes_a_timbers_strength_from_its_density(iso, timber, strength):
    planking = "materials: {%s: {options: {iso-12215-5: {planking: diagonal-veneers}}}}\n"
    found = by_member(iso(timber, planking % timber), "t_req")["P"]
    assert found == thickness(RUNABOUT_PRESSURE, 0.5 * 0.3 * strength)


def test_a_timber_is_not_checked_as_plating_until_its_planking_is_stated(iso):
    assert "missing-input" in statuses(iso("sapele").check()).values()


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("5083 H116", "aluminium-5083-h116"),
        ("5083H32", "aluminium-5083-h32"),
        ("EN AW-5083 H321", "aluminium-5083-h321"),
        ("Aluminum 5086-H116", "aluminium-5086-h116"),
        ("AA6061-T6", "aluminium-6061-t6"),
        ("ASTM A36", "steel-a36"),
        ("AH 36", "steel-ah36"),
        ("Grade A", "steel-a"),
        ("S355J2", "steel-s355"),
        ("Douglas fir", "douglas-fir"),
    ],
)
def test_a_trade_name_finds_its_row(iso, typed, meant):
    assert list(by_member(iso(typed), "is_metal")) == [meant]


def test_every_spelling_holds_its_own_grade_and_temper():
    for name, row in METALS.items():
        grade = name.split("-", 1)[1]
        for spelling in row["spellings"]:
            assert re.fullmatch(rf"([a-z-]+-)?{grade}(j[r02])?", spelling), name


@pytest.mark.parametrize(
    "typed",
    ["5083", "5083-h11", "6061-t4", "okoume", "fir", "cedar", "spruce", "oak", "mahogany", "pine"],
)
def test_a_name_that_could_mean_several_things_is_refused(iso, typed):
    with pytest.raises(rulecore.RulecoreError, match="unknown material"):
        iso(typed)


def test_abs_has_a_row_for_every_alloy():
    only_abs = ["aluminium-5383-h111-extrusion", "aluminium-5456-h111-extrusion"]
    assert sorted(ABS_ALLOYS) == sorted([*ALLOYS, *only_abs])


def test_a_stand_in_under_abs_is_no_stronger_than_the_librarys_row():
    stronger = [
        name
        for name, row in ABS_ALLOYS.items()
        if row.get("evidence") == "stand-in"
        and not at_most(strengths(row), strengths(METALS[name]))
    ]
    assert stronger == ["aluminium-5083-h32"]


@pytest.mark.parametrize(
    ("alloy", "strength", "evidence"),
    [
        ("5083-h116", 165, "secondary"),
        ("5083-h32", 165, "unconfirmed"),
        ("5083-h111", 125, "unconfirmed"),
        ("5083-h111-extrusion", 145, "secondary"),
        ("5086-h116", 131, "secondary"),
        ("5456-h116", 179, "secondary"),
        ("6061-t6", 103, "secondary"),
        ("6061-t5", 103, "unconfirmed"),
        ("6082-t6", 115, "unconfirmed"),
    ],
)
def test_abs_plating_takes_the_books_strength(abs_hsc, alloy, strength, evidence):
    plate = abs_hsc(PLATE % f"width: 400 mm, thickness: 12 mm, material: aluminium-{alloy}")
    assert by_member(plate, "t_req")["P"] == thickness(SLAMMING, 0.9 * strength)
    assert by_member(plate, "sigma_y", "evidence") == {f"aluminium-{alloy}": evidence}


@pytest.mark.parametrize(
    ("plate", "strength"),
    [
        ("width: 300 mm, thickness: 9.4 mm", 0.7 * 165),
        ("width: 300 mm, thickness: 9.5 mm", 103),
        ("width: 300 mm", 0.7 * 165),
        # The wider plate needs more than 9.5 mm even at the strength of a thin one.
        ("width: 400 mm, thickness: 6 mm", 103),
        ("width: 400 mm", 103),
    ],
)
def test_6061_plate_is_weaker_when_thick(abs_hsc, plate, strength):
    found = by_member(abs_hsc(PLATE % f"{plate}, material: aluminium-6061-t6"), "sigma_a_slam")
    assert found["P"] == pytest.approx(0.9 * strength)


@pytest.mark.parametrize(
    ("stated", "strength"),
    [
        ("welded_yield_strength: 110 MPa", 110),
        ("welded_yield_strength: 90 MPa", 90),
        ("welded_tensile_strength: 180 MPa", 103),
        ("welded_tensile_strength: 140 MPa", 0.7 * 140),
        ("yield_strength: 95 MPa", 95),
    ],
)
def test_a_designs_own_strength_of_thick_6061(abs_hsc, stated, strength):
    plate = PLATE % "width: 400 mm, thickness: 12 mm, material: aluminium-6061-t6"
    own = abs_hsc(plate + f"materials: {{aluminium-6061-t6: {{{stated}}}}}\n")
    assert by_member(own, "sigma_a_slam")["P"] == pytest.approx(0.9 * strength)


@pytest.mark.parametrize(
    ("web", "flange", "plating", "bending", "shear"),
    [
        (6, 8, "6 mm", 0.7 * 165, 138),
        (6, None, "6 mm", 0.7 * 165, 138),
        (10, None, "6 mm", 103, 103),
        (6, 10, "6 mm", 103, 138),
        (6, 8, "10 mm", 103, 138),
        (6, 8, "10 mm, plating_material: aluminium-5083-h116", 0.7 * 165, 138),
    ],
)
def test_a_6061_stiffener_is_weaker_where_it_is_thick(
    abs_hsc, web, flange, plating, bending, shear
):
    shape = f"tee, flange_width: 50 mm, flange_thickness: {flange} mm" if flange else "flat-bar"
    section = f"section: {{height: 80 mm, web_thickness: {web} mm, shape: {shape}}}"
    stringer = abs_hsc(STRINGER % f"{section}, plating_thickness: {plating}")
    assert by_member(stringer, "sigma_ref")["S"] == pytest.approx(bending)
    assert by_member(stringer, "tau_a")["S"] == pytest.approx(0.5 * shear / sqrt(3))


def test_a_6061_stiffener_with_no_section_counts_as_thick(abs_hsc):
    stringer = abs_hsc(STRINGER % "plating_thickness: 6 mm")
    assert by_member(stringer, "sigma_ref")["S"] == pytest.approx(103)


TABLE = "area: 10 cm2, centroid: 46 mm, inertia: 60 cm4"


@pytest.mark.parametrize(
    ("section", "strength"),
    [
        ("shape: bulb-flat, height: 80 mm, web_thickness: 5 mm", 0.7 * 165),
        ("shape: bulb-flat, height: 80 mm, web_thickness: 10 mm", 103),
        (f"shape: tabulated, height: 80 mm, web_thickness: 10 mm, {TABLE}", 103),
        (f"shape: tabulated, height: 80 mm, {TABLE}", 103),
    ],
)
def test_a_6061_bulb_or_tabulated_section_may_be_thick(abs_hsc, section, strength):
    stringer = abs_hsc(STRINGER % f"section: {{{section}}}, plating_thickness: 6 mm")
    assert by_member(stringer, "sigma_ref")["S"] == pytest.approx(strength)
