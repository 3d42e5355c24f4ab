"""Studies of a design whose members come from a hull."""

import math

import numpy as np
import pytest

import rulecore
from rulecore import RulecoreError

# A prism 6 m long. Its half bottom is a 3-4-5 triangle, 1 m from keel to chine; its side is 0.9 m.
OFFSETS = """\
x [m],0,3,6
keel height [m],0,0,0
chine half breadth [m],0.8,0.8,0.8
chine height [m],0.6,0.6,0.6
sheer half breadth [m],0.8,0.8,0.8
sheer height [m],1.5,1.5,1.5
"""

RULES = """\
format: 1
id: yard
edition: "1"
version: 1.0.0
title: A made-up yard standard
uses: [hull]
evidence: text
checks:
  panel:
    thick_enough:
      clause: "1"
      when: not given(laminate)
      require: thickness >= (width - stiffener_base) / 200
    heavy_enough:
      clause: "2"
      when: given(laminate)
      require: laminate.mass_per_area >= (width - stiffener_base) * 19 kg/m3
  stiffener:
    deep_enough: {clause: "3", require: section.height >= span / 40}
"""

BARGE = """\
format: 1
name: Barge
rulesets: [yard.yaml]
hull: {file: barge.csv, bow: +x}
vessel: {displacement: 3 t, speed: 10 kn}
arrangement:
  frames:
    - {id: F, x: [2 m, 4 m], zone: structural-bulkhead, material: alloy, thickness: 12 mm}
  longitudinals:
    - {id: L, y: 0.4 m, section: bar, material: alloy}
  transom: {material: alloy, thickness: 12 mm, carries: none}
  plating:
    - {zone: bottom, material: alloy, thickness: 3 mm}
    - {zone: side, material: alloy, thickness: 7 mm}
materials:
  alloy: {kind: aluminium, density: 2700 kg/m3}
sections:
  bar: {shape: flat-bar, height: 60 mm, web_thickness: 5 mm}
"""

# Each ply weighs 0.6 / 0.3 = 2 kg/m2.
LAMINATES = """\
laminates:
  skin:
    resin: polyester
    fibre: e-glass
    plies: [{fabric: mat, weight: 600 g/m2, fibre_content: 0.3, count: 9}]
  grid:
    resin: polyester
    fibre: e-glass
    plies: [{fabric: mat, weight: 600 g/m2, fibre_content: 0.3}]
sections:
  narrow: {shape: top-hat, height: 60 mm, flange_width: 70 mm, laminate: grid}
  low: {shape: top-hat, height: 70 mm, flange_width: 100 mm, laminate: grid}
  bar: {shape: top-hat, height: 150 mm, flange_width: 100 mm, laminate: grid}
"""

STRINGER, FRAME = "arrangement.longitudinals.L.y", "arrangement.frames.F.x.2"
BOTTOM = "arrangement.plating.1.thickness"


@pytest.fixture
def barge(desk):
    desk.write("barge.csv", OFFSETS)
    desk.write("yard.yaml", RULES)
    return desk.write("barge.yaml", BARGE)


@pytest.fixture
def moulded(barge):
    text = BARGE.partition("sections:")[0].replace("bar, material: alloy", "bar")
    barge.write_text(text.replace("material: alloy, thickness: 3 mm", "laminate: skin") + LAMINATES)
    return barge


def amend(design, old, new):
    assert old in design.read_text()
    design.write_text(design.read_text().replace(old, new))


def limits(result):
    return [(limit.kind, limit.value) for limit in result.limits]


def swept_as_checked(design, vary, results):
    """The sweep's columns, once each row has been held against a design of its own."""
    columns = rulecore.load(design).sweep(vary, results).columns
    headings = list(columns)[len(vary) : len(vary) + len(results)]
    for row, steps in enumerate(np.ndindex(*map(len, vary.values()))):
        changes = {path: vary[path][step] for path, step in zip(vary, steps, strict=True)}
        try:
            boat = rulecore.load(design, changes=changes)
        except RulecoreError:
            assert columns["verdict"][row] == "invalid"
            continue
        checked = boat.check()
        assert columns["verdict"][row] == checked.verdict
        greatest = max(check.utilisation or 0 for check in checked.checks)
        assert columns["utilisation"][row] == pytest.approx(greatest)
        for result, heading in zip(results, headings, strict=True):
            name, _, member = result.partition(" of ")
            try:
                expected = boat.quantity(name, of=member or None).magnitude
            except RulecoreError:
                expected = math.nan
            assert columns[heading][row] == pytest.approx(expected, nan_ok=True), (changes, result)
    return columns


def test_positions_and_generated_members_can_be_set(barge):
    changes = {STRINGER: "0.2 m", FRAME: "4.5 m", "B2.2.thickness": "7 mm"}
    boat = rulecore.load(barge, changes=changes)
    assert boat.quantity("width", of="B2.2").m_as("m") == pytest.approx(0.75)
    assert boat.quantity("span", of="L.2").m_as("m") == pytest.approx(2.5)
    thicknesses = [boat.quantity("thickness", of=name).m_as("mm") for name in ("B2.1", "B2.2")]
    assert thicknesses == pytest.approx([3, 7])


def test_a_sweep_of_positions_and_plating_agrees_with_forward_checks(barge):
    vary = {BOTTOM: ["3 mm", "4 mm"], STRINGER: ["0.2 m", "0.4 m"], FRAME: ["4.2 m", "9 m"]}
    columns = swept_as_checked(barge, vary, ["structure_mass", "width of B2.2", "span of L.2"])
    assert list(columns["verdict"][::2]) == ["fail", "pass", "pass", "pass"]
    assert set(columns["verdict"][1::2]) == {"invalid"}


def test_a_member_that_a_variant_lacks_has_no_result(barge):
    amend(barge, "y: 0.4 m", "count: 2, zone: bottom")
    vary = {"arrangement.longitudinals.L.count": ["1", "2", "3"]}
    columns = swept_as_checked(barge, vary, ["width of B1.3", "structure_mass"])
    assert columns["width of B1.3 [mm]"] == pytest.approx(
        [math.nan, 333.33, 250], 1e-4, nan_ok=True
    )


def test_the_displacement_moves_the_waterline(barge):
    columns = swept_as_checked(barge, {"vessel.displacement": ["1 t", "2 t"]}, ["draught"])
    # Below the chine, the section's area is 4/3 of the draught squared.
    expected = [math.sqrt(mass / 1025 / 6 * 3 / 4) for mass in (1000, 2000)]
    assert columns["draught [m]"] == pytest.approx(expected, rel=1e-4)


def test_a_top_hats_base_and_shape_reach_its_panels(moulded):
    amend(moulded, "150 mm, flange_width", "150 mm, web_thickness: 4 mm, flange_width")
    vary = {"sections.bar.flange_width": ["100 mm", "200 mm"]}
    columns = swept_as_checked(moulded, vary, ["stiffener_base of B1.1"])
    assert columns["stiffener_base of B1.1 [mm]"] == pytest.approx([50, 100])
    swept_as_checked(
        moulded, {"sections.bar.shape": ["top-hat", "tee"]}, ["stiffener_base of B1.1"]
    )


def test_a_stiffener_is_checked_with_the_thinner_plating_on_either_side(barge):
    rules = barge.parent / "yard.yaml"
    rules.write_text(RULES + "    backed: {clause: '4', require: plating_thickness >= 2.8 mm}\n")
    for panel in ("B2.1", "B2.2"):
        path = f"{panel}.thickness"
        columns = swept_as_checked(barge, {path: ["2.6 mm", "3 mm", "4 mm"]}, ["structure_mass"])
        assert list(columns["verdict"]) == ["fail", "pass", "pass"]
        assert limits(rulecore.load(barge).solve(path)) == [("least", pytest.approx(2.8))]


def test_a_measured_particular_has_a_value_to_start_from(barge):
    rules = barge.parent / "yard.yaml"
    rules.write_text(RULES + "  vessel:\n    slim: {clause: '4', require: beam <= 2 m}\n")
    result = rulecore.load(barge).solve("vessel.beam", between=("1.6 m", "3 m"))
    assert (result.present, limits(result)) == (pytest.approx(1.6), [("greatest", 2)])


def test_a_stringer_is_solved_for_across_the_hull(barge):
    result = rulecore.load(barge).solve(STRINGER, check="thick_enough", of="B1.1")
    # 3 mm spans 0.6 m of the slope, which is 0.48 m across.
    assert limits(result)[-1] == ("greatest", pytest.approx(0.48, abs=1e-3))
    assert 0 < result.searched[0] < result.searched[1] < 0.8


def test_a_bulkhead_has_a_limit_either_way(barge):
    result = rulecore.load(barge).solve(FRAME, between=("3 m", "5 m"))
    # The bar spans 2.4 m: from the bulkhead at 2 m, and to the end at 6 m.
    least, greatest = (pytest.approx(x, abs=2e-3) for x in (3.6, 4.4))
    assert limits(result) == [("least", least), ("greatest", greatest)]
    assert "L.3" in result.limits[0].beyond


def test_members_that_the_design_does_not_yet_have_count_too(barge):
    amend(barge, "y: 0.4 m", "count: 1, zone: bottom")
    rules = barge.parent / "yard.yaml"
    rules.write_text(RULES + "    inboard: {clause: '4', require: y <= 0.62 m}\n")
    # The outermost of n lies at 0.8 m * n / (n + 1).
    result = rulecore.load(barge).solve("arrangement.longitudinals.L.count")
    assert limits(result) == [("greatest", 3)]


def test_nothing_is_gained_by_leaving_shell_unplated(barge):
    amend(barge, "zone: side,", "zone: side, to: 6 m,")
    path = "arrangement.plating.2.to"
    verdicts = rulecore.load(barge).sweep({path: ["4 m", "6 m"]}).columns["verdict"]
    assert list(verdicts) == ["incomplete", "pass"]


def test_nothing_is_gained_by_losing_a_deck_panel(barge):
    deck = "    - {zone: deck, from: 4.9 m, material: alloy, thickness: 12 mm}\nmaterials:"
    amend(barge, "materials:", deck)
    # With the bulkhead at 3.7 m, the last bay's centre lies aft of that plating.
    verdicts = rulecore.load(barge).sweep({FRAME: ["3.7 m", "4.2 m"]}).columns["verdict"]
    assert list(verdicts) == ["incomplete", "pass"]


def test_each_point_of_a_sobol_sample_is_measured_anew(barge):
    vary = {STRINGER: {"from": "0.2 m", "to": "0.6 m"}, BOTTOM: {"from": "2 mm", "to": "4 mm"}}
    across, thickness, width, _, verdict = (
        rulecore.load(barge).sweep(vary, "width of B1.1", samples=8).columns.values()
    )
    assert width == pytest.approx(across / 0.8 * 1000, abs=0.02)
    assert list(verdict == "pass") == list(thickness >= np.maximum(width, 1000 - width) / 200)


def test_too_many_rebuilt_variants_are_refused(barge):
    with pytest.raises(RulecoreError, match="over the limit of 2000"):
        rulecore.load(barge).sweep({STRINGER: {"from": "0.3 m", "to": "0.5 m"}}, samples=4096)


def test_sizing_keeps_the_base_that_the_panels_were_measured_with(moulded):
    amend(moulded, "materials:", "sizing: {sections: [narrow, low]}\nmaterials:")
    sized = rulecore.load(moulded).size()
    # (0.5 m - 0.05 m) * 19 kg/m3 takes five plies. `narrow` is lighter, but has less base.
    assert {(c.entity, c.after) for c in sized.changes if c.entity != "panel"} == {
        ("laminate", "5 x mat"),
        ("stiffener", "low"),
    }


def test_sizing_gives_one_stiffener_one_section(moulded, desk):
    amend(moulded, "materials:", "panels: [{id: B2.1, laminate: other}]\nmaterials:")
    amend(moulded, "  skin:\n", "  skin: &skin\n")
    amend(moulded, "  grid:\n", "  other: *skin\n  grid:\n")
    sized = rulecore.load(moulded).size()
    assert {c.member for c in sized.changes if c.entity == "stiffener"} == {"L.1, L.2, L.2b, L.3"}
    sized.write(desk.folder / "sized.yaml")
    assert not rulecore.load(desk.folder / "sized.yaml").size().changes


def test_a_sized_design_keeps_the_caveats_of_its_hull(moulded, desk):
    amend(moulded, "zone: side,", "zone: side, to: 4 m,")
    target = desk.folder / "sized.yaml"
    ran = desk.run("size", moulded, "-o", target)
    # Both sides of the last bay: 2 * 2 m * 0.9 m.
    for text in (ran.out, *rulecore.load(target).check().caveats[:1]):
        assert "3.6 m2 of the side" in " ".join(text.split())


def test_an_optimised_position_weighs_what_its_export_does(moulded, desk):
    study = desk.write(
        "study.yaml",
        f"format: 1\ndesign: barge.yaml\nvary: {{{STRINGER}: {{from: 0.1 m, to: 0.9 m}}}}\n"
        "population: 6\ngenerations: 2\n",
    )
    target, table = desk.folder / "best.yaml", desk.folder / "front.csv"
    ran = desk.run("optimise", study, "-o", table, "--export", target, "--format", "json")
    best, boat = ran.json["pareto"][0], rulecore.load(target)
    assert (ran.status, boat.check().verdict) == (0, "pass")
    assert boat.quantity("structure_mass").m_as("kg") == pytest.approx(best["mass"])
    across = float(best["inputs"][0].removesuffix(" m"))
    assert boat.quantity("width", of="B1.1").m_as("m") == pytest.approx(across / 0.8, abs=1e-4)


def test_plating_is_optimised_on_the_tape(moulded, desk):
    vary = "{S2.1.thickness: {from: 3 mm, to: 8 mm}}"
    study = desk.write("study.yaml", f"format: 1\ndesign: barge.yaml\nvary: {vary}\ngenerations: 9")
    ran = desk.run("optimise", study, "-o", desk.folder / "front.csv", "--format", "json")
    thickness = float(ran.json["pareto"][0]["inputs"][0].removesuffix(" mm"))
    assert 900 / 200 <= thickness < 4.6
