"""A check of several parts gives the figures of the one that governs, and names it."""

import json

import pytest

from rulecore.audit.record import record_digest

RULES = """
indices:
  way: {values: {up: when lifted, down: when dropped, along: when pushed}}
inputs:
  book: {w: {unit: kg}, most: {unit: kg, default: 10 kg}, loose: {default: false}}
  shelf: {span: {unit: m, default: 1 m}}
rules:
  book:
    load:
      for: way
      table: {by: way, values: {up: w, down: 2 * w, along: 6 kg - w}}
      unit: kg
checks:
  shelf:
    c: {clause: "1", require: "%s"%s}
"""
DESIGN = """
shelves:
  - {id: a, books: [{w: 1 kg, count: 2}, {w: 4 kg}, {w: 3 kg, most: 5 kg, loose: true}]}
  - {id: b, books: [{id: atlas, w: 1 kg}]}
"""
EACH = "all(i.w <= i.most for i in books)"
EVERY_WAY = "all(all(i.load <= i.most for way) for i in books)"


def figures(desk, require, unit="", design=DESIGN):
    checks = desk.load(RULES % (require, unit and f", unit: {unit}"), design).check().checks
    return {c.member: (c.demand, c.capacity, c.unit, c.utilisation, c.case) for c in checks}


@pytest.mark.parametrize(
    ("require", "expected"),
    [
        (EACH, (3, 5, "kg", 0.6, "book 4")),
        ("all(i.w <= i.most for i in books if not i.loose)", (4, 10, "kg", 0.4, "book 3")),
        ("any(i.w <= i.most for i in books)", (1, 10, "kg", 0.1, "book 1")),
        (EVERY_WAY, (6, 5, "kg", 1.2, "book 4, when dropped")),
        (
            "all(all(i.load <= i.most for i in books) for way)",
            (6, 5, "kg", 1.2, "book 4, when dropped"),
        ),
        (
            "all(all(i.w <= 2 * j.w for j in books) for i in books)",
            (4, 2, "kg", 2, "book 3, book 1"),
        ),
        (f"span <= 2 m and {EACH}", (3, 5, "kg", 0.6, "book 4")),
        (f"span <= 1.25 m and {EACH}", (1, 1.25, "m", 0.8, "")),
        ("span <= 0.5 m or span <= 4 m", (1, 4, "m", 0.25, "")),
        ("0.5 m <= span <= 4 m", (0.5, 1, "m", 0.5, "")),
        # With no capacity there is no ratio, but the part that fails is still named.
        ("all(i.w <= i.most - 5 kg for i in books)", (3, 0, "kg", None, "book 4")),
        ("all(i.w <= i.most and not i.loose for i in books)", (None, None, "kg", None, "")),
    ],
)
def test_the_governing_part(desk, require, expected):
    assert figures(desk, require)["a"] == pytest.approx(expected)


def test_each_member_has_its_own_part_in_the_checks_unit(desk):
    found = figures(desk, EVERY_WAY, "g")["b"]
    assert found == pytest.approx((5000, 10000, "g", 0.5, "book atlas, when pushed"))


def test_unlike_quantities_share_no_unit(desk):
    assert "like quantities" in desk.refusal(RULES % (f"span <= 2 m and {EACH}", ", unit: kg"))


def test_a_case_after_one_that_fails_still_counts_for_the_evidence(desk):
    rules = RULES.replace("down: 2 * w", "down: {formula: 2 * w, evidence: unconfirmed}")
    design = "shelves: [{id: a, books: [{w: 11 kg}]}]"
    (check,) = desk.load(rules % (EVERY_WAY, ""), design).check().checks
    assert (check.demand, check.provisional) == (22, True)


def test_variants_have_the_utilisation_of_their_own_governing_part(desk):
    require = "all(all(i.load * span <= i.most * 1 m for way) for i in books) and span >= 0.3 m"
    calculation = desk.load(RULES % (require, ""), DESIGN)
    table = calculation.sweep({"shelves.a.span": ["0.2 m", "0.8 m", "2 m"]})
    assert list(table.columns["utilisation"]) == pytest.approx([1.5, 0.96, 2.4])


@pytest.mark.parametrize(("demand", "is_sound"), [(None, True), (1.0, False)])
def test_a_record_may_lack_the_governing_part_but_not_misstate_it(desk, demand, is_sound):
    path = desk.folder / "record.json"
    desk.load(RULES % (EACH, ""), DESIGN).report(path)
    record = json.loads(path.read_text("utf-8"))
    for check in record["checks"]:
        check |= {"demand": demand, "capacity": None, "utilisation": None, "unit": "", "case": ""}
    desk.write("record.json", json.dumps(record | {"digest": record_digest(record)}))
    assert (desk.run("verify", path).status == 0) == is_sound
