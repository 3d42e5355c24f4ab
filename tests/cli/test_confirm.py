"""Weighing what is unconfirmed, and confirming it."""

import json
import re

import pytest
import yaml
from support import statuses

import rulecore

RULES = """\
interim_notice: From memory.
notice: Mind the wall.
inputs:
  timber: {strength: {unit: MPa}}
  shelf:
    load: {unit: MPa}
    timber: {refers_to: timber}
    margin: {default: 1.25, evidence: stand-in, source: our own choice}
catalogue:
  timber:
    oak: {strength: 20 MPa, evidence: unconfirmed}
rules:
  shelf:
    k: {title: Load factor, clause: "2", formula: 1.5, evidence: unconfirmed}
    extra: {clause: "3", formula: 0.01 MPa, evidence: unconfirmed}
    is_loaded: {clause: "4", formula: load > 0, evidence: unconfirmed}
    stress: {clause: "5", formula: k^2 * margin * load + extra}
checks:
  shelf:
    bending: {clause: "6", when: is_loaded, require: stress <= timber.strength}
examples:
  one:
    source: 2.25 * 1.25 * 4 + 0.01
    origin: derived
    design: {shelves: {s: {load: 4 MPa}}}
    expect: {s: {stress: 11.26 MPa}}
"""
SIDE_PANEL = {
    "rulesets": ["dnv-hslc"],
    "vessel": {
        "propulsion": "motor",
        "length_waterline": "12.4 m",
        "depth": "1.9 m",
        "draught": "0.85 m",
    },
    "laminates": {
        "side": {
            "resin": "polyester",
            "fibre": "e-glass",
            "tensile_strength": "180 N/mm2",
            "plies": [{"fabric": "woven", "weight": "800 g/m2", "fibre_content": 0.5, "count": 10}],
        }
    },
    "panels": {
        "S1": {"zone": "side", "x": "3 m", "z": "1.2 m", "laminate": "side"}
        | {"width": "400 mm", "length": "1000 mm"}
    },
    "options": {"dnv-hslc": {"service": "yacht", "restriction": "R2"}},
}


def shelf(load):
    return f"shelves: {{s: {{load: {load} MPa, timber: oak}}}}"


def doubts(desk, load, rules=RULES):
    return {doubt.name: doubt for doubt in desk.load(rules, shelf(load)).check().doubts}


def listed(desk, rules=RULES, load=6):
    design, book, output = desk.design(shelf(load)), desk.ruleset(rules), desk.folder / "ours.yaml"
    ran = desk.run("rules", "confirm", design, "-r", book, "--source", "The book", "-o", output)
    assert ran.status == 0, ran.err
    return design, output


def edit(path, *changes, ticks=True):
    text = path.read_text()
    if ticks:
        text = re.sub("(confirmed|accepted): false", r"\1: true", text)
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    path.write_text(text)


def test_a_pass_names_the_factor_at_which_each_figure_would_fail_it(desk):
    found, stress = doubts(desk, 6), 2.25 * 1.25 * 6
    assert (next(iter(found)), list(found)[3:]) == ("k", ["extra", "is_loaded"])
    assert found["k"].factor == pytest.approx((19.99 / stress) ** 0.5, rel=0.002)
    assert found["margin"].factor == pytest.approx(19.99 / stress, rel=0.002)
    assert found["oak.strength"].factor == pytest.approx((stress + 0.01) / 20, rel=0.002)
    assert (found["k"].other_verdict, found["margin"].is_stand_in) == ("fail", True)
    assert (found["extra"].is_weighed, found["extra"].factor) == (True, None)
    assert not found["is_loaded"].is_weighed


def test_a_failure_names_what_would_mend_it(desk):
    k = doubts(desk, 8)["k"]
    assert (k.factor, k.other_verdict) == (pytest.approx((19.99 / 22.5) ** 0.5, rel=0.002), "pass")


def test_no_rule_can_mend_a_failure_that_does_not_rest_on_it(desk):
    firm = RULES.replace("examples:", '    light: {clause: "7", require: load <= 7 MPa}\nexamples:')
    assert [doubt.factor for doubt in doubts(desk, 8, firm).values()] == [None] * 5


@pytest.mark.parametrize(("load", "verdict"), [(4, "fail"), (6, "pass")])
def test_a_check_is_weighed_by_its_demand(desk, load, verdict):
    check = '    light: {clause: "7", require: load <= 5 MPa, evidence: unconfirmed}\n'
    light = doubts(desk, load, RULES.replace("examples:", f"{check}examples:"))["light"]
    assert (light.factor, light.other_verdict) == (pytest.approx(5 / load), verdict)


def test_the_terminal_shows_the_few_that_matter(desk):
    out = desk.run("check", desk.design(shelf(6)), "-r", desk.ruleset(RULES)).out
    assert "fails if `k` is 9 % higher: Load factor (2; not seen in the book)" in out
    assert "`extra`" not in out
    assert "rests on `is_loaded`: " in out
    out = desk.run("check", desk.design(shelf(1)), "-r", desk.ruleset(RULES)).out
    assert "no single one matters within a factor of two" in out


def test_mechanics_makes_nothing_provisional(desk):
    rules = re.sub("unconfirmed|stand-in, source: our own choice", "mechanics", RULES)
    result = desk.load(rules, shelf(6)).check(strict=True)
    assert (result.verdict, result.checks[0].evidence) == ("pass", "secondary")


def test_ticks_alone_give_a_strict_pass_and_are_on_record(desk):
    design, ours = listed(desk)
    before = rulecore.load(design, ours).check(strict=True)
    assert (before.verdict, before.rulesets[0].notices) == (
        "incomplete",
        ("From memory.", "Mind the wall."),
    )
    edit(ours)
    after = rulecore.load(design, ours).check(strict=True)
    assert (after.verdict, after.rulesets[0].notices) == ("pass", ("Mind the wall.",))
    record = desk.folder / "record.json"
    desk.run("report", design, "-r", ours, "-o", record)
    confirmed = json.loads(record.read_text())["results"][0]["confirmations"]
    assert {(each["name"], each["how"], each["source"]) for each in confirmed} >= {
        ("k", "confirmed", "The book"),
        ("strength", "confirmed", "The book"),
        ("margin", "accepted", "The book"),
    }
    assert desk.run("verify", record).status == 0


def test_one_box_left_open_keeps_the_verdict_provisional(desk):
    design, ours = listed(desk)
    edit(ours, ("accepted: true", "accepted: false"))
    result = rulecore.load(design, ours).check()
    assert [doubt.name for doubt in result.doubts] == ["margin"]
    assert "From memory." in result.rulesets[0].notices


def test_a_tick_lapses_when_the_rule_changes_but_not_when_its_title_does(desk):
    design, ours = listed(desk)
    edit(ours)
    desk.ruleset(RULES.replace("Load factor", "Factor on the load"))
    assert not rulecore.load(design, ours).check().provisional
    desk.ruleset(RULES.replace("formula: 1.5", "formula: 1.4"))
    calculation = rulecore.load(design, ours)
    result = calculation.check()
    assert [doubt.name for doubt in result.doubts] == ["k"]
    assert "the tick on `rules / shelf / k` has lapsed" in result.warnings[0]
    assert calculation.evaluate("k").values[0].value == 1.4


@pytest.mark.parametrize("ticks", [True, False])
@pytest.mark.parametrize(
    "change", [("formula: 1.5", "formula: 1.7"), ("20 MPa", "15 MPa"), ("1.25", "1.6")]
)
def test_a_correction_counts_whether_or_not_it_is_ticked(desk, change, ticks):
    design, ours = listed(desk)
    edit(ours, change, ticks=ticks)
    result = rulecore.load(design, ours).check()
    assert (result.verdict, result.provisional) == ("fail", not ticks)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (("formula: 1.5", "formla: 1.7"), "formla"),
        (("formula: 1.5", "formula: 1.7 *"), "ours.yaml"),
        (("rules / shelf / k", "k"), "section / entity / name"),
        (("formula: 1.5", "formula: 1.5\n      for: side"), "a correction cannot have `for`"),
    ],
)
def test_a_faulty_correction_is_refused(desk, change, message):
    design, ours = listed(desk)
    edit(ours, change)
    ran = desk.run("check", design, "-r", ours)
    assert (ran.status, message in ran.err) == (2, True)


def test_a_correction_of_a_rule_that_is_gone_says_that_it_is_not_used(desk):
    design, ours = listed(desk)
    edit(ours, ("formula: 1.5", "formula: 1.7"), ("shelf / k", "shelf / gone"))
    assert "your correction is not used" in rulecore.load(design, ours).check().warnings[0]


def test_a_row_names_the_figure_that_could_change_the_verdict(desk):
    assert "# Nearest to the verdict is `oak.strength`. The" in listed(desk)[1].read_text()


def test_a_corrected_figure_that_the_book_replaces_is_refused(desk):
    """The library's row is listed for its modulus, but the book has its own welded strength."""
    book = desk.folder / "book.yaml"
    book.write_text("""\
format: 1
id: book
edition: "1"
version: 1.0.0
title: A book on the hull library
evidence: text
uses: [hull]
entities:
  shelf: {collection: shelves, checked: true}
inputs:
  shelf: {metal: {refers_to: material}}
catalogue:
  material:
    aluminium-6005a-t6: {welded_yield_strength: 115 N/mm2, evidence: unconfirmed}
rules:
  shelf:
    sig_yw: {clause: "1", formula: metal.welded_yield_strength, unit: N/mm2}
checks:
  shelf:
    strain: {clause: "2", require: sig_yw <= 0.01 * metal.modulus}
""")
    design, ours = desk.design("shelves: {s: {metal: aluminium-6005a-t6}}"), desk.folder / "o.yaml"
    ran = desk.run("rules", "confirm", design, "-r", book, "--source", "The book", "-o", ours)
    assert ran.status == 0, ran.err
    in_library = "160 N/mm2\n      welded_yield_strength: "
    edit(ours, (f"{in_library}115", f"{in_library}90"))
    with pytest.raises(rulecore.RulecoreError, match="this correction would have no effect"):
        rulecore.load(design, ours)
    edit(ours, ("welded_yield_strength: 115", "welded_yield_strength: 90"))
    assert rulecore.load(design, ours).evaluate("sig_yw").values[0].value == 90


def test_a_second_list_holds_only_the_rest_and_keeps_the_corrections(desk):
    design, ours = listed(desk)
    edit(ours, ("accepted: true", "accepted: false"), ("formula: 1.5", "formula: 1.2"))
    more = desk.folder / "more.yaml"
    desk.run("rules", "confirm", design, "-r", ours, "--source", "Ours", "--by", "Yard", "-o", more)
    assert re.findall('entry: "(.*)"', more.read_text()) == ["inputs / shelf / margin"]
    edit(more)
    calculation = rulecore.load(design, more)
    assert calculation.check(strict=True).verdict == "pass"
    assert (calculation.evaluate("k").values[0].value, calculation.warnings) == (1.2, ())


def test_a_blank_is_named_listed_and_filled(desk):
    rules = "partial: true\n" + RULES.replace(
        "formula: 1.5, evidence: unconfirmed", 'unit: "", blank: Its table'
    )
    result = desk.load(rules, shelf(6)).check()
    assert statuses(result) == {("s", "bending"): "missing-input"}
    assert "`shelf.k` (clause 2): it is a blank" in result.checks[0].reason
    assert ([b.name for b in result.rulesets[0].blanks], result.rulesets[0].missing) == (["k"], ())
    design, ours = listed(desk, rules)
    edit(ours)
    assert "still blank" in rulecore.load(design, ours).check().warnings[0]
    edit(ours, ("blank: Its table", "formula: 1.5"))
    assert rulecore.load(design, ours).check(strict=True).verdict == "pass"


def test_an_amendment_runs_the_examples_of_its_book(desk):
    _, ours = listed(desk)
    assert "1 passed, 0 failed\n" in desk.run("rules", "test", ours).out
    edit(ours, ("formula: 1.5", "formula: 1"))
    out = desk.run("rules", "test", ours).out
    assert "expected 11.26 MPa, found 5.01 MPa" in out
    assert "1 changed by an amendment" in out


def test_mutation_finds_the_figures_that_no_example_holds(desk):
    out = desk.run("rules", "test", desk.ruleset(RULES), "--mutate").out
    assert re.findall(r"- (\S+): \S+ (?:MPa )?\(", out) == ["shelf.extra", "timber.strength"]
    assert "Unnoticed: 2 of 4 figures (50.0 %)" in out


def test_a_class_verdict_becomes_a_strict_pass_even_through_another_yaml_editor(desk):
    design, ours = desk.json("panel.yaml", SIDE_PANEL), desk.folder / "dnv-hslc.yaml"
    desk.run("rules", "confirm", design, "-r", "dnv-hslc", "--source", "Part 3", "-o", ours)
    assert desk.run("check", design, "-r", ours, "--strict").status == 3
    edit(ours)
    ours.write_text(yaml.safe_dump(yaml.safe_load(ours.read_text()), sort_keys=False))
    result = rulecore.load(design, ours).check(strict=True)
    assert result.verdict == "pass"
    assert {each.how for each in result.rulesets[0].confirmations} == {"confirmed", "accepted"}
