"""Which of several statements about one value counts, and whom a statement reaches."""

import pytest
from support import DATA, EXAMPLES, by_member

import rulecore

BOOK = "format: 1\nid: %s\nedition: %s\nversion: 1\ntitle: T\nevidence: text\n"
YARD = """\
uses: [hull]
inputs:
  vessel: {k: {default: 1}, strain: {unit: "%", default: 1 %}}
  panel, stiffener: {f: {default: 1}}
rules:
  panel: {t: {clause: "1", formula: k * 4 mm, unit: mm}}
"""
PANELS = "panels: [{id: A, zone: bottom}]\n"


@pytest.fixture
def yard(desk):
    return desk.write("yard.yaml", BOOK % ("yard", "1.1") + YARD)


@pytest.mark.parametrize(
    "stated",
    [
        "options: {yard: {k: 3}}",
        "options: {yard@1.1: {k: 3}}",
        "options: {yard: {vessel.k: 3}}",
        "vessel: {options: {yard: {k: 3}}}",
    ],
)
@pytest.mark.parametrize("path", ["options.yard.k", "options.yard@1.1.k", "vessel.k"])
def test_a_trial_change_outranks_the_design(desk, yard, stated, path):
    calculation = desk.load_with(yard, PANELS + stated, changes={path: 2})
    assert by_member(calculation, "t") == {"A": 8}


@pytest.mark.parametrize("options", ["f: 2, panel.f: 5", "panel.f: 5, f: 2"])
def test_a_name_with_its_entity_outranks_the_bare_one(desk, yard, options):
    calculation = desk.load_with(yard, f"{PANELS}options: {{yard: {{{options}}}}}")
    assert by_member(calculation, "panel.f") == {"A": 5}


def test_a_percentage_needs_its_sign(desk, yard):
    with pytest.raises(rulecore.RulecoreError, match=r"write `1\.2 %`"):
        desk.load_with(yard, "options: {yard: {strain: 1.2}}")


def test_an_override_reaches_the_used_ruleset_that_it_addresses_and_no_other(desk, yard):
    own = "uses: [yard]\nrules: {panel: {t: {clause: '1', formula: 9 mm, unit: mm}}}"
    user = desk.write("user.yaml", BOOK % ("user", 1) + own)
    overrides = (
        "overrides: {yard: {t: {value: 1 mm, reason: r}}, hull: {hulls: {value: 3, reason: r}}}"
    )
    calculation = desk.load_with(user, PANELS + overrides)
    assert by_member(calculation, "t") == {"A": 9}
    assert by_member(calculation, "hulls") == {None: 3}


def test_a_field_reaches_every_library_that_declares_it(desk):
    wear = "uses: [hull]\nlibrary: true\ninputs: {panel: {wear: {default: 0}}}\n"
    desk.write("one.yaml", BOOK % ("one", 1) + wear + "rules: {panel: {lost: {formula: wear}}}")
    desk.write("two.yaml", BOOK % ("two", 1) + wear)
    book = desk.write("book.yaml", BOOK % ("book", 1) + "uses: [one, two]")
    assert by_member(desk.load_with(book, "panels: [{id: A, wear: 2}]"), "lost") == {"A": 2}


def test_the_edition_that_is_extended_does_not_depend_on_the_rest_of_the_run(desk, yard):
    desk.write("newer.yaml", BOOK % ("yard", 2) + YARD.replace("4 mm", "6 mm"))
    variant = desk.write("variant.yaml", BOOK % ("variant", 1) + "extends: yard")
    values = desk.load_with([yard, variant], PANELS).evaluate("t").values
    assert [value.value for value in values] == [4, 6]


def test_a_change_to_one_ply_leaves_its_alias_alone(desk):
    design = "laminates: {a: {plies: [&mat {fabric: mat, weight: 300 g/m2}, *mat]}}"
    changes = {"laminates.a.plies.2.weight": "450 g/m2"}
    calculation = desk.load_with(DATA / "shed.yaml", design, changes=changes)
    assert by_member(calculation, "ply.weight") == pytest.approx({"a/1": 300, "a/2": 450})


def test_a_change_to_every_member_is_refused_where_some_are_generated():
    with pytest.raises(rulecore.RulecoreError, match="would miss the generated members"):
        rulecore.load(EXAMPLES / "planing-42ft-layout.yaml", changes={"panels.*.crown": "1 mm"})


def test_a_change_takes_no_array():
    speeds = rulecore.units.Quantity([10, 20], "kn")
    with pytest.raises(rulecore.RulecoreError, match="not an array"):
        rulecore.load(EXAMPLES / "starter.yaml", changes={"vessel.speed": speeds})


def test_a_name_that_an_amendment_captures_is_pointed_out(desk, yard):
    rule = "extends: yard\nrules: {panel: {k: {clause: Y, formula: 0.5}}}"
    variant = desk.write("variant.yaml", BOOK % ("variant", 1) + rule)
    assert "`k` is here `panel.k` of variant@1" in desk.run("rules", "lint", variant).out
    assert "panel.t: changed" in desk.run("rules", "diff", yard, variant).out


@pytest.mark.parametrize("member", ["A", "*"])
def test_a_trial_change_outranks_what_a_member_says_to_one_edition(desk, yard, member):
    design = "panels: [{id: A, options: {yard@1.1: {f: 3}}}]"
    calculation = desk.load_with(yard, design, changes={f"panels.{member}.options.yard.f": 2})
    assert by_member(calculation, "panel.f") == {"A": 2}


def test_a_change_to_one_rulesets_override_leaves_a_namesakes_alone(desk, yard):
    own = "uses: [yard]\nrules: {panel: {t: {clause: '1', formula: 9 mm, unit: mm}}}"
    user = desk.write("user.yaml", BOOK % ("user", 1) + own)
    both = "overrides: {yard: {t: {value: 1 mm, reason: r}}, user: {t: {value: 5 mm, reason: r}}}"
    calculation = desk.load_with(user, PANELS + both, changes={"overrides.yard.t.value": "2 mm"})
    assert by_member(calculation, "t") == {"A": 5}
