import pytest
from support import DATA, EXAMPLES

import rulecore

SHED, LAUNCH = DATA / "shed.yaml", DATA / "launch.yaml"


def moved(book, section):
    return {(row["member"], row["name"]): row for row in book[section]}


def test_each_result_names_only_the_changes_upstream_of_it(desk):
    rulecore.load(LAUNCH, SHED).report(desk.folder / "a.json")
    rules = SHED.read_text().replace("(2 * strength)", "(strength * 2)")
    changes = {"vessel.speed": "16 kn", "C.width": "400 mm"}
    calculation = rulecore.load(LAUNCH, desk.write("shed.yaml", rules), changes=changes)
    calculation.report(desk.folder / "b.json")
    ran = desk.run("diff", desk.folder / "a.json", desk.folder / "b.json", "--format", "json")
    (book,) = ran.json["rulesets"]
    assert (ran.status, ran.json["verdict_before"], ran.json["verdict_after"]) == (
        0,
        "fail",
        "pass",
    )
    assert [(row["before"], row["after"]) for row in book["inputs"]] == [
        ("32 kn", "16 kn"),
        ("500 mm", "400 mm"),
    ]
    assert [(rule["name"], rule["change"]) for rule in book["rules"]] == [("t_min", "rearranged")]
    checks = moved(book, "checks")
    assert {key[0]: (row["status_changed"], row["because"]) for key, row in checks.items()} == {
        "A": (False, ["vessel.speed"]),
        "B": (True, ["vessel.speed"]),
        "C": (False, ["panel.width of C"]),
    }


def test_a_record_against_a_design_under_changed_rules(desk):
    rulecore.load(LAUNCH, SHED).report(desk.folder / "a.json")
    rules = desk.write("shed.yaml", SHED.read_text().replace("8 kPa", "32 kPa"))
    text = " ".join(desk.run("diff", desk.folder / "a.json", LAUNCH, "-r", rules).out.split())
    assert "5 rule panel.p: changed" in text
    assert "panel C thick_enough pass 0.7906 fail 1.581 rule panel.p" in text


def test_other_units_are_no_difference(desk):
    other = desk.write("b.yaml", LAUNCH.read_text().replace("9 t", "9000 kg"))
    assert "No difference." in desk.run("diff", LAUNCH, other, "-r", SHED).out


def test_leaving_the_scope_is_traced_to_its_input(desk):
    other = desk.write("b.yaml", LAUNCH.read_text().replace("16 m", "21 m"))
    (book,) = desk.run("diff", LAUNCH, other, "-r", SHED, "--format", "json").json["rulesets"]
    side = moved(book, "checks")["C", "thick_enough"]
    assert (side["after"], side["because"]) == ("out-of-scope", ["vessel.length_waterline"])


STARTER = (EXAMPLES / "starter.yaml").read_text()
SKIN = "      - {fabric: biaxial, weight: 800 g/m2, fibre_content: 0.50, count: 2}\n"
WOVEN = "      - {fabric: woven, weight: 600 g/m2, fibre_content: 0.5}\n"
WITH_WOVEN = STARTER.replace(SKIN, WOVEN + SKIN)


def diff_of(desk, old, new):
    designs = desk.write("a.yaml", old), desk.write("b.yaml", new)
    return desk.run("diff", *designs, "--format", "json").json["rulesets"][0]


def test_an_inserted_ply_is_one_change_and_the_cause_of_all_that_moved(desk):
    book = diff_of(desk, STARTER, WITH_WOVEN)
    (ply,) = book["inputs"]
    assert (ply["member"], ply["name"], ply["before"]) == ("side/2", "inserted", "none")
    assert "woven" in ply["after"]
    assert "600 g/m2" in ply["after"]
    assert {tuple(row["because"]) for row in book["checks"]} == {("ply side/2 inserted",)}
    # The plies beyond it have other numbers, and the thickness that they had.
    assert not [v for v in book["values"] if (v["entity"], v["name"]) == ("ply", "thickness")]


@pytest.mark.parametrize(
    ("old", "new", "changes"),
    [
        (WITH_WOVEN, STARTER, {("side/2", "removed")}),
        (
            STARTER,
            STARTER.replace("repeat: 6", "repeat: 7"),
            {("bottom/15", "inserted"), ("bottom/16", "inserted")},
        ),
        (STARTER, STARTER.replace("count: 6", "count: 9"), {("stringer/7-9", "inserted")}),
        (STARTER, STARTER.replace("20 mm", "25 mm"), {("side/4", "thickness")}),
        (
            STARTER,
            WITH_WOVEN.replace("20 mm", "25 mm"),
            {("side/2", "inserted"), ("side/5", "thickness")},
        ),
    ],
    ids=["removed", "repeated", "counted", "edited", "inserted and edited"],
)
def test_plies_are_matched_by_what_they_are(desk, old, new, changes):
    assert set(moved(diff_of(desk, old, new), "inputs")) == changes
