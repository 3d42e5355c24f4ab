import math

import pytest
from support import DATA, EXAMPLES

import rulecore

LAUNCH = (DATA / "launch.yaml", "-r", DATA / "shed.yaml", "--format", "json")
STEPPED = """
inputs:
  room: {load: {title: Load, unit: kg}}
rules:
  room:
    felt:
      cases:
        - {when: 20 kg <= load <= 30 kg, formula: 3 * load}
        - {formula: load}
checks:
  room:
    holds: {clause: '1', require: felt <= 50 kg}
"""


def limits(ran):
    return [(limit["kind"], limit["value"]) for limit in ran.json["limits"]]


def test_widest_panel_has_a_closed_form_and_is_rounded_to_the_safe_side(desk):
    ran = desk.run("solve", *LAUNCH, "panels.B.width", "--check", "thick_enough", "--of", "B")
    widest = next(limit for limit in ran.json["limits"] if limit["kind"] == "greatest")
    exact = 10 / math.sqrt(117.72 / 200_000)
    assert widest["method"] == "closed form"
    assert exact - 1e-3 < widest["value"] <= exact


def test_top_speed_is_set_by_the_weakest_member(desk):
    ran = desk.run("solve", *LAUNCH, "vessel.speed")
    # Panel B passes while p <= 200000 * (10 / 500)^2 = 80 kPa, and p is 117.72 kPa at 32 kn.
    assert limits(ran) == [("greatest", pytest.approx(32 * 80 / 117.72, rel=1e-5))]
    assert "B" in ran.json["limits"][0]["beyond"]


def test_every_edge_of_a_rule_with_a_step_is_found(desk):
    design, rules = desk.design("room: {load: 10 kg}"), desk.ruleset(STEPPED)
    ran = desk.run("solve", design, "room.load", "-r", rules, "--format", "json")
    edges = [("greatest", 20), ("least", 30), ("greatest", 50)]
    assert limits(ran) == [(kind, pytest.approx(value, rel=1e-5)) for kind, value in edges]
    assert limits(ran)[0][1] < 20 < 30 < limits(ran)[1][1]


def test_it_says_so_when_a_floor_leaves_no_value_that_passes(desk):
    # At 1 g, the floor, panel B still needs 8.6 mm.
    ran = desk.run("solve", *LAUNCH[:3], "vessel.speed", "--set", "panels.B.thickness=8 mm")
    assert ran.status == 1
    assert "no value passes" in ran.out


def test_a_limit_under_a_real_book_passes_and_a_hair_beyond_it_fails(desk):
    design = EXAMPLES / "golden-series.yaml"
    ran = desk.run("solve", design, "panels.B1.width", "--format", "json")
    widest = dict(limits(ran))["greatest"]
    for width, verdict in ((widest, "pass"), (widest + 0.01, "fail")):
        boat = rulecore.load(design, changes={"panels.B1.width": f"{width} mm"})
        assert boat.check().verdict == verdict


def test_a_choice_has_no_limit(desk):
    ran = desk.run("solve", *LAUNCH, "panels.B.zone")
    assert (ran.status, "has no limit" in ran.err) == (2, True)


RATED = """
inputs:
  shelf: {load: {unit: kg}, brackets: {type: integer}}
rules:
  shelf:
    strain: {table: {by: load, points: [[10 kg, 2], [50 kg, 0]], outside: out-of-scope}}
checks:
  shelf:
    holds: {clause: '1', when: load < 100 kg, require: strain <= 1}
    fixed: {clause: '2', when: given(brackets), require: brackets >= 2.5}
"""


def solved(desk, shelves, path):
    design = desk.design(f"shelves: {shelves}")
    return desk.run("solve", design, path, "-r", desk.ruleset(RATED), "--format", "json")


def test_a_check_that_the_input_brings_into_scope_counts(desk):
    """At 5 kg the table has no answer. Inside it, the strain is 1 at 30 kg."""
    ran = solved(desk, "[{id: a, load: 5 kg, brackets: 3}]", "a.load")
    assert limits(ran)[:2] == [("least", pytest.approx(30)), ("greatest", pytest.approx(50))]
    assert (ran.json["passes_at_present"], ran.json["left_out"]) == (False, [])


@pytest.mark.parametrize("load", ["5 kg", "200 kg"])
def test_a_limit_that_leaves_a_member_out_is_incomplete(desk, load):
    ran = solved(desk, f"[{{id: a, load: 40 kg}}, {{id: b, load: {load}}}]", "a.load")
    assert (ran.status, ran.json["left_out"], len(limits(ran))) == (3, ["shelf b"], 2)


def test_a_member_does_not_pass_by_losing_its_checks(desk):
    ran = solved(desk, "[{id: a, load: 40 kg}, {id: b, load: 40 kg}]", "a.load")
    assert limits(ran) == [("least", pytest.approx(30)), ("greatest", pytest.approx(50))]


def test_the_limit_of_a_count_is_a_whole_number(desk):
    ran = solved(desk, "[{id: a, load: 40 kg, brackets: 7}]", "a.brackets")
    assert (ran.status, limits(ran)) == (0, [("least", 3)])


def test_the_limit_of_the_whole_design_is_where_check_stops_passing(desk):
    """The timber is used only to show that a check does not apply, but its scope still counts."""
    rules = desk.ruleset("""
        inputs: {room: {load: {}}, shelf: {timber: {refers_to: timber}}, timber: {density: {}}}
        scope: {timber: {tabled: {clause: "0", require: load <= 25}}}
        checks:
          shelf:
            holds: {clause: "1", require: load <= 40}
            sags: {clause: "2", when: timber.density > 900, require: load <= 1}
    """)
    design = desk.design("room: {load: 9}\nshelves: [{id: a, timber: {density: 500}}]")
    ran = desk.run("solve", design, "room.load", "-r", rules, "--format", "json")
    assert limits(ran) == [("greatest", pytest.approx(25))]
