import pytest
from support import by_member, statuses

import rulecore

INPUTS = """
inputs:
  room: {size: {default: 1}}
  shelf: {x: {}, y: {}, wood: {refers_to: timber}}
  timber: {z: {}}
"""
BELOW_TEN = "checks: {shelf: {c: {clause: '1', require: x <= 10}}}\n"


def checked(desk, rules, shelves, more="", **options):
    return desk.load(INPUTS + rules, f"shelves: {shelves}\n{more}").check(**options)


@pytest.mark.parametrize(
    ("shelves", "verdict"),
    [
        ("{a: {x: 10}}", "pass"),
        ("{a: {x: 1}, b: {x: 11}}", "fail"),
        ("{a: {x: 1}, b: {}}", "incomplete"),
        ("{a: {x: 11}, b: {}}", "fail"),
        ("[]", "incomplete"),
    ],
)
def test_verdict(desk, shelves, verdict):
    assert checked(desk, BELOW_TEN, shelves).verdict == verdict


def test_checks_come_worst_first(desk):
    result = checked(desk, BELOW_TEN, "{a: {x: 1}, b: {x: 11}, c: {}, d: {x: 9}, e: {x: 30}}")
    assert [check.member for check in result.checks] == ["e", "b", "c", "d", "a"]


@pytest.mark.parametrize(
    ("require", "status", "utilisation"),
    [
        ("x <= y", "pass", 0.25),
        ("x >= y", "fail", 4),
        ("y > x", "pass", 0.25),
        ("1 <= x <= y", "pass", 0.5),
        ("x <= y and x <= 1", "fail", 2),
        ("x <= y or x <= 1", "pass", 0.25),
        ("x <= 1 - y", "fail", None),
        ("x <= y and x == 3", "fail", None),
        ("x == 2", "pass", None),
    ],
)
def test_utilisation_is_demand_over_capacity(desk, require, status, utilisation):
    rules = f"checks: {{shelf: {{c: {{clause: '1', require: {require}}}}}}}"
    (check,) = checked(desk, rules, "{a: {x: 2, y: 8}}").checks
    assert (check.status, check.utilisation) == (status, utilisation)


def test_a_member_that_no_check_covers_is_not_a_pass(desk):
    rules = "checks: {shelf: {c: {clause: '1', when: y > 0, require: x <= 10}}}"
    result = checked(desk, rules, "{a: {x: 1, y: 1}, b: {y: 0}}")
    assert statuses(result) == {("a", "c"): "pass", ("b", "c"): "not-applicable"}
    assert (result.verdict, [m.member for m in result.unchecked]) == ("incomplete", ["b"])
    assert not result.rulesets[0].missing


def test_a_check_that_leans_on_an_inapplicable_value_is_an_error(desk):
    rules = """
rules: {shelf: {v: {when: y > 0, formula: x}}}
checks: {shelf: {c: {clause: '1', require: v <= 10}}}"""
    assert statuses(checked(desk, rules, "{a: {x: 1, y: 0}}")) == {("a", "c"): "error"}


def test_outside_the_scope_nothing_passes_or_fails_but_values_stand(desk):
    rules = INPUTS + BELOW_TEN + "scope: {room: {small: {clause: '1.1', require: size < 5}}}"
    calculation = desk.load(rules, "room: {size: 6}\nshelves: {a: {x: 1}, b: {x: 11}}")
    result = calculation.check()
    assert (result.verdict, set(statuses(result).values())) == ("incomplete", {"out-of-scope"})
    assert "clause 1.1" in result.rulesets[0].out_of_scope[0]
    (value,) = calculation.evaluate("x", of="a").values
    assert (value.value, value.status) == (1, "out-of-scope")
    with pytest.raises(rulecore.RulecoreError, match="out-of-scope"):
        calculation.quantity("x", of="a")


def test_scope_reaches_those_that_use_a_member_and_no_others(desk):
    rules = """
scope: {timber: {sound: {clause: '2', require: z < 5}}}
checks: {shelf: {c: {clause: '1', require: wood.z <= 10}}}"""
    timbers = "timbers: {good: {z: 1}, bad: {z: 6}, spare: {}}"
    result = checked(desk, rules, "{a: {wood: good}, b: {wood: bad}}", timbers)
    assert statuses(result) == {("a", "c"): "pass", ("b", "c"): "out-of-scope"}
    assert not result.rulesets[0].missing


def test_a_scope_that_cannot_be_decided_is_not_a_pass(desk):
    rules = BELOW_TEN + "scope: {shelf: {s: {clause: '1.1', require: y < 5}}}"
    result = checked(desk, rules, "{a: {x: 1}}")
    assert statuses(result) == {("a", "c"): "missing-input"}
    assert [(m.name, m.clauses) for m in result.rulesets[0].missing] == [("y", ("1.1",))]


def test_a_missing_input_names_its_members_and_the_clause_behind_an_alias(desk):
    rules = """
rules:
  shelf:
    Y: {formula: y}
    v: {cases: [{when: x > 0, formula: Y, clause: '7'}, {formula: 0, clause: '8'}]}
checks: {shelf: {c: {clause: '1', require: v <= 10}}}"""
    (missing,) = checked(desk, rules, "{a: {x: 1}, b: {x: 0}, c: {x: 2}}").rulesets[0].missing
    assert (missing.name, missing.members, missing.clauses) == ("y", ("a", "c"), ("7",))


GUESSED = """
rules:
  shelf:
    guess: {formula: x + 1, evidence: unconfirmed}
    v:
      cases:
        - {when: y == 1, formula: guess}
        - {when: y == 2, formula: x + 0, evidence: secondary}
        - {formula: x + 0}
      at_least: {formula: 2, evidence: unconfirmed}
checks: {shelf: {c: {clause: '1', require: v <= 10}}}"""


def test_evidence_is_the_weakest_that_was_really_used(desk):
    shelves = (
        "{branch: {x: 5, y: 1}, second: {x: 5, y: 2}, clean: {x: 5, y: 3}, bound: {x: 1, y: 3}}"
    )
    result = checked(desk, GUESSED, shelves)
    assert {check.member: (check.evidence, check.provisional) for check in result.checks} == {
        "branch": ("unconfirmed", True),
        "second": ("secondary", False),
        "clean": ("text", False),
        "bound": ("unconfirmed", True),
    }
    used = [(a.name, a.members) for a in result.rulesets[0].assumptions if a.kind == "unconfirmed"]
    assert used == [("guess", ("branch",)), ("v", ("bound",))]


def test_strict_turns_only_a_provisional_pass_into_incomplete(desk):
    assert checked(desk, GUESSED, "{a: {x: 5, y: 1}}").verdict == "pass"
    assert checked(desk, GUESSED, "{a: {x: 5, y: 1}}", strict=True).verdict == "incomplete"
    assert checked(desk, GUESSED, "{a: {x: 5, y: 3}}", strict=True).verdict == "pass"
    assert checked(desk, GUESSED, "{a: {x: 50, y: 1}}", strict=True).verdict == "fail"


def test_bounds(desk):
    calculation = desk.load(
        INPUTS
        + "rules: {shelf: {v: {formula: x, at_least: {when: y > 0, formula: y}, at_most: 5}}}",
        "shelves: {low: {x: 1, y: 2}, off: {x: -1, y: 0}, high: {x: 9, y: 2},"
        " crossed: {x: 1, y: 6}}",
    )
    assert by_member(calculation, "v") == {"low": 2, "off": -1, "high": 5, "crossed": None}
    working = calculation.explain("v", of="high")[0].steps[0].working
    bounds = [(line.role, line.holds) for line in working if line.role.startswith("at ")]
    assert bounds == [("at least", False), ("at most", True)]


EXEMPTING = """
inputs:
  timber: {density: {}}
  shelf: {load: {}, timber: {refers_to: timber}}
rules:
  room: {heavy: {formula: 900, evidence: %s}}
scope:
  timber: {tabled: {clause: "0", require: density > 100}}
checks:
  shelf:
    holds: {clause: "1", require: load <= 5}
    sags: {clause: "2", when: timber.density > heavy, require: load <= 1}
"""


@pytest.mark.parametrize(
    ("evidence", "density", "verdict", "provisional"),
    [
        ("text", 500, "pass", False),
        ("unconfirmed", 500, "pass", True),
        ("text", 50, "incomplete", False),
    ],
)
def test_an_exemption_is_only_as_good_as_what_it_rests_on(
    desk, evidence, density, verdict, provisional
):
    design = f"shelves: [{{id: a, load: 3, timber: {{density: {density}}}}}]"
    result = desk.load(EXEMPTING % evidence, design).check()
    assert (result.verdict, result.provisional) == (verdict, provisional)
