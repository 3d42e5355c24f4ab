import re

import pytest
from support import EXAMPLES

import rulecore


def sized(desk, design, *options):
    target = desk.folder / "sized.yaml"
    ran = desk.run("size", design, "-o", target, "--format", "json", *options)
    return ran, {change["member"]: change["after"] for change in ran.json["changes"]}, target


def test_the_lightest_schedule_and_sections_are_chosen(desk, punt):
    ran, changes, target = sized(desk, punt)
    # The widest panel needs 0.6 * 19 = 11.4 kg/m2; a span of 1 m needs 47.6 mm, and 2 m twice that.
    # The longitudinal runs through both bays with one section.
    assert changes == {"skin": "6 x group", "L1.1, L2.1": "mid", "F1": "low"}
    assert [c["check"] for c in ran.json["changes"]] == ["heavy_enough", "deep_enough", ""]
    assert ran.json["mass_before"] == pytest.approx(120 + 8 * 0.38 * 2)
    assert ran.json["mass_after"] == pytest.approx(72 + 2 * 0.14 * 2 + 6 * 0.26 * 2)
    assert rulecore.load(target).check().verdict == "pass"


def test_what_is_listed_under_keep_stays(desk, punt):
    punt.write_text(punt.read_text() + "  keep: [skin, F1]\n")
    assert sized(desk, punt)[1] == {"L1.1, L2.1": "mid"}


def test_a_base_that_a_panel_counts_on_is_not_narrowed(desk, punt):
    hatch = "{id: H, zone: deck, width: 0.5 m, length: 1 m, stiffener_base: 60 mm, laminate: skin}"
    punt.write_text(punt.read_text() + f"panels: [{hatch}]\n")
    assert sized(desk, punt)[1]["F1"] == "mid"


def test_a_member_that_nothing_makes_pass_is_named_and_the_run_fails(desk, punt):
    punt.write_text(punt.read_text() + "  repeat: [1, 3]\n")
    punt.write_text(punt.read_text().replace("repeat: 10", "repeat: 2"))
    ran = desk.run("size", punt, "-o", desk.folder / "sized.yaml")
    assert ran.status == 1
    assert re.search(r"makes these pass\n.*B\d\.\d", ran.out)


def test_the_design_itself_is_never_written_over(desk, punt):
    before = punt.read_text()
    assert desk.run("size", punt, "-o", punt).status == 2
    assert punt.read_text() == before


@pytest.mark.parametrize(
    ("example", "books"),
    [("golden-series", []), ("planing-42ft", ["iso-12215-5"])],
)
def test_a_sized_example_passes_and_one_ply_group_fewer_fails(desk, example, books):
    result = rulecore.load(EXAMPLES / f"{example}.yaml", books).size()
    result.write(target := desk.folder / "sized.yaml")
    assert rulecore.load(target, books).check().verdict == "pass"
    (path, count), *_ = ((p, n) for p, n in result.edits.items() if p[-1] == "repeat")
    thinner = {f"laminates.{path[1]}.plies.{path[3] + 1}.repeat": int(count) - 1}
    assert rulecore.load(target, books, changes=thinner).check().verdict == "fail"


def test_plies_behind_an_override_are_not_taken_out(desk, punt):
    override = "    overrides: {yard: {mass_per_area: {value: 20 kg/m2, reason: weighed}}}\n"
    punt.write_text(punt.read_text().replace("  skin:\n", "  skin:\n" + override))
    ran, changes, _ = sized(desk, punt)
    assert "skin" not in changes
    assert "override" in ran.json["not_sized"]["skin"]
    standings = rulecore.load(punt).compare().members
    assert {s.scale for s in standings if s.entity == "panel"} == {None}


def test_a_check_of_the_whole_craft_is_not_broken(desk, punt):
    rules = desk.folder / "yard.yaml"
    whole = "  vessel: {ballast: {clause: '3', require: sum(i.mass for i in panels) >= 100 kg}}\n"
    rules.write_text(rules.read_text() + whole)
    ran, changes, _ = sized(desk, punt)
    assert (ran.status, "skin" in changes, changes["F1"]) == (0, False, "low")


def test_a_reversed_range_of_counts_is_refused(desk, punt):
    punt.write_text(punt.read_text() + "  repeat: [12, 2]\n")
    assert "the least count comes first" in desk.run("size", punt, "-o", desk.folder / "s.yaml").err
