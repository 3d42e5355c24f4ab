import json

import pytest
from jsonschema import Draft202012Validator
from support import HEAD, ROOT, by_member

import rulecore


@pytest.mark.parametrize("path", sorted((ROOT / "schemas").glob("*.json")), ids=lambda p: p.name)
def test_the_schemas_are_valid_json_schema(path):
    Draft202012Validator.check_schema(json.loads(path.read_text()))


def test_a_dimension_slip_gives_file_line_and_both_dimensions(desk):
    message = desk.refusal(
        """\
        inputs: {shelf: {b: {unit: mm}, p: {unit: kPa}}}
        rules:
          shelf:
            t:
              formula: b * p
              unit: mm
        """
    )
    assert "rules.yaml:16:16:" in message
    assert "a force per length [mass / time^2]" in message
    assert "a length [length]" in message


def test_a_fault_in_a_folded_formula_is_marked_on_its_own_line(desk):
    message = desk.refusal(
        "rules:\n  room:\n    depth: {formula: 1}\n    a:\n      formula: >-\n"
        "        1 + 2\n        + dpeth\n"
    )
    assert "rules.yaml:18:11: unknown name `dpeth`" in message
    assert "did you mean `depth`?" in message


def test_all_problems_are_reported_at_once_but_not_their_echoes(desk):
    with pytest.raises(rulecore.RulecoreError) as caught:
        desk.load(desk.room_rules(a="1 m + 1", b="nothing", c="a + b"))
    assert len(caught.value.problems) == 2


def test_a_cycle_is_shown_as_its_path(desk):
    message = desk.refusal(desk.room_rules(start="a", a="b + 1", b="c + 1", c="a + 1"))
    assert "cycle: room.a -> room.b -> room.c -> room.a" in message


def test_a_long_chain_needs_no_recursion(desk):
    chain = {f"x{i}": f"x{i + 1} + 1" for i in range(1200)} | {"x1200": "0"}
    calculation = desk.load(desk.room_rules(**chain))
    assert by_member(calculation, "x0") == {None: 1200}
    assert len(calculation.explain("x0")[0].steps) == 1201


@pytest.mark.parametrize(
    ("rules", "words"),
    [
        ("rule: {}", "did you mean `rules`?"),
        ("rules: {room: {a: {formla: 1}}}", "did you mean `formula`?"),
        ("rules: {room: {a: {formula: 1, choice: b}}}", "exactly one of"),
        ("rules: {room: {a: 1}}", "expected keys with values, found `1`"),
        ("rules: {room: {a b: {formula: 1}}}", "a name starts with a letter"),
        ("rules: {rom: {a: {formula: 1}}}", "did you mean `room`?"),
        ("rules: {room: {pi: {formula: 3}}}", "a word of the formula language"),
        ("rules: {room: {a: {formula: 1, evidence: sure}}}", "expected one of: text, secondary"),
        ("rules: {room: {a: {formula: 1, unit: mm}}}", "add `numeric: {a: ...}`"),
        ("rules: {room: {a: {formula: 1 m, unit: furlong}}}", "unknown unit `furlong`"),
        ("rules: {room: {a: {formula: 1 m, at_least: 2}}}", "the rest of `a` gives a length"),
        ("rules: {room: {a: {formula: 1, numeric: {b: m}}}}", "which no formula here uses"),
        ("rules: {room: {a: {formula: 2 * 1 m, numeric: {a: m}}}}", "still gives a length"),
        ("rules: {room: {b: {formula: 1 m}, a: {formula: b, numeric: {b: t}}}}", "cannot read it"),
        ("rules: {room: {a: {cases: [{formula: 1}, {formula: 2}]}}}", "only the last case"),
        ("rules: {room: {a: {cases: [{when: 1, formula: 1}]}}}", "expected a condition"),
        ("inputs: {room: {a: {}}}\nrules: {room: {a: {formula: 1}}}", "already defined at"),
        ("inputs: {room: {a: {unit: m, default: 3}}}", "needs a unit"),
        ("inputs: {room: {a: {unit: m, default: {formula: 3 kg}}}}", "the default of `a` gives"),
        ("inputs: {room: {a: {unit: m, choices: [b]}}}", "cannot go with"),
        ("inputs: {shelf: {b: {}}}\nrules: {room: {a: {formula: b}}}", "is defined on shelf"),
        ("rules: {shelf: {a: {formula: books.x}}}", "sum(i.x for i in books)"),
        ("checks: {room: {a: {require: 1 < 2}}}", "`clause` is missing"),
        ("checks: {room: {a: {clause: '1', require: 1 + 2}}}", "expected a condition"),
        ("compare: {room: {a: 1}}", "is not a common name"),
        ("supplies: {room: {a: 1}}", "is not an open rule"),
        ("uses: [hul]", "did you mean `hull`?"),
        ("catalogue: {timber: {oak: {colour: brown}}}", "has no field `colour`"),
        (
            "inputs: {room: {k: {choices: [oak]}}}\nrules: {room: {a: {formula: k == 'oka'}}}",
            'is never "oka"',
        ),
    ],
)
def test_refusal(desk, rules, words):
    assert words in desk.refusal(rules)


def test_a_later_format_asks_for_an_upgrade(desk):
    path = desk.write("new.yaml", HEAD.replace("format: 1", "format: 2"))
    with pytest.raises(rulecore.RulecoreError, match="upgrade rulecore"):
        desk.load_with(path, "")


def test_names_resolve_in_the_own_entity_then_in_the_root(desk):
    calculation = desk.load(
        """
        inputs: {room: {x: {}, y: {}}, shelf: {x: {}}}
        rules: {shelf: {a: {formula: 100 * x + 10 * room.x + y}}}
        """,
        "room: {x: 2, y: 3}\nshelves: [{id: s, x: 1}]",
    )
    assert by_member(calculation, "a") == {"s": 123}


def test_one_entry_can_serve_several_entities(desk):
    calculation = desk.load(
        "inputs: {'shelf, timber': {x: {}}}\nrules: {'shelf, timber': {a: {formula: 2 * x}}}",
        "shelves: [{id: s, x: 1}]\ntimbers: [{id: t, x: 5}]",
    )
    assert by_member(calculation, "a") == {"s": 2, "t": 10}


def test_a_folder_holds_a_file_a_chapter_each_with_its_evidence(desk):
    desk.write("book/ruleset.yaml", HEAD + "rules: {room: {a: {formula: 2 * 1}}}")
    desk.write("book/2.yaml", "evidence: secondary\nrules: {room: {b: {formula: a + 1}}}")
    calculation = desk.load_with(desk.folder / "book", "")
    assert [(v.value, v.evidence) for v in calculation.evaluate("a", "b").values] == [
        (2, "text"),
        (3, "secondary"),
    ]


def test_an_edited_ruleset_is_read_again(desk):
    assert [desk.compute(formula).value for formula in ("1", "2")] == [1, 2]


def test_a_link_out_of_the_folder_is_refused(desk):
    desk.write("book/ruleset.yaml", HEAD)
    (desk.folder / "book/2.yaml").symlink_to(desk.write("private.yaml", "password: swordfish"))
    with pytest.raises(rulecore.RulecoreError, match="leads out") as caught:
        desk.load_with(desk.folder / "book", "")
    assert "swordfish" not in str(caught.value)


@pytest.mark.parametrize(
    ("rule", "words"),
    [
        ("{formula: 2 * L, numeric: {y: '%', L: m}, at_least: 5 %}", "`%` would mislead"),
        (
            "{table: {by: share, points: [[20 %, 1], [60 %, 5]]}, numeric: {share: '%'}}",
            "plain number",
        ),
        ("{formula: 100 * sqrt(L), numeric: {y: mm, L: m}, at_least: L}", "`m` for as many `mm`"),
        ("{formula: 2 * L, numeric: {y: '%', L: m}, at_most: 2 * share}", "list `share` under"),
        ("{equation: y^4 + share * y^2 = 10 * y, root: largest}", "no closed form"),
    ],
)
def test_what_would_be_misread_is_refused(desk, rule, words):
    inputs = "inputs: {room: {L: {unit: m}, share: {unit: '%'}}}"
    assert words in desk.refusal(f"{inputs}\nrules: {{room: {{y: {rule}}}}}")


def test_a_lone_percentage_keeps_its_unit_in_an_empirical_rule(desk):
    rules = """
        inputs: {room: {L: {unit: m}, share: {unit: '%'}}}
        rules: {room: {y: {formula: 2 * L, numeric: {y: '%', L: m}, at_least: share, unit: '%'}}}
    """
    (found,) = desk.load(rules, "room: {L: 3 m, share: 30 %}").evaluate("y").values
    assert found.value == pytest.approx(30)


def test_a_lone_symbol_may_be_read_in_another_spelling_of_the_results_unit(desk):
    rules = """
        inputs: {room: {q: {unit: kPa}}}
        rules: {room: {p: {formula: q, numeric: {p: kN/m2, q: kPa}, unit: kPa}}}
    """
    assert desk.load(rules, "room: {q: 7 kPa}").quantity("p").m_as("kPa") == pytest.approx(7)
