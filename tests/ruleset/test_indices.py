"""Indices, groups and tables with several results."""

from textwrap import dedent

import pytest
from support import by_member

import rulecore

LOADS = """
indices:
  load: {title: Load case, values: {stored: books at rest, climbed: a child climbing}}
inputs:
  shelf:
    span: {unit: m}
    strength: {unit: Nm}
rules:
  shelf:
    F:
      title: Force
      for: load
      table:
        by: load
        values: {stored: 200 N/m * span, climbed: {formula: F_stored + 300 N, clause: "2b"}}
      clause: "2"
    M: {title: "Moment when {load}", for: load, formula: F * span / 4, unit: Nm}
    M_max: {formula: max(M for load), unit: Nm}
checks:
  shelf:
    bending: {clause: "3", for: load, require: M <= strength}
"""
SHELVES = "shelves: [{id: S1, span: 1 m, strength: 100 Nm}, {id: S2, span: 2 m, strength: 400 Nm}]"


def values(calculation, name, of="S1"):
    return {v.name: v.value for v in calculation.evaluate(name, of=of).values}


def amended(desk, body, rules=LOADS, design=SHELVES):
    desk.ruleset(rules)
    head = 'format: 1\nid: yard\nedition: "1"\nversion: 1.0.0\ntitle: Yard\nextends: shelving\n'
    return desk.load_with(desk.write("yard.yaml", head + dedent(body)), design)


def test_one_rule_stands_for_a_twin_in_each_case(desk):
    shelves = desk.load(LOADS, SHELVES)
    assert values(shelves, "M") == pytest.approx({"M_stored": 50, "M_climbed": 125})
    assert by_member(shelves, "M_max") == pytest.approx({"S1": 125, "S2": 350})


def test_a_twin_has_its_own_title_clause_and_formula(desk):
    shelves = desk.load(LOADS, SHELVES)
    found = [(v.title, v.clause) for v in shelves.evaluate("F", "M", of="S1").values]
    assert found == [
        ("Force, books at rest", "2"),
        ("Force, a child climbing", "2b"),
        ("Moment when stored", ""),
        ("Moment when climbed", ""),
    ]
    (derivation,) = shelves.explain("M_climbed", of="S1")
    assert derivation.steps[0].working[0].formula == "F_climbed * span / 4"


@pytest.mark.parametrize(
    ("formula", "answer"),
    [
        ("sum(x - 1 for side)", 1 + 4),
        ("2 * sum(x for side)", 14),
        ("min(x for side)", 2),
        ("max(x - min(x for side) for side)", 3),
        ("any(x > 4 for side)", True),
        ("all(x > 4 for side)", False),
        ('all(x > 4 or side == "left" for side)', True),
        ('all(x > 4 or "left" == side for side)', True),
        ('any(x > 4 and side not in ["right"] for side)', False),
    ],
)
def test_a_formula_runs_over_an_index(desk, formula, answer):
    rules = f"""
    indices: {{side: {{values: [left, right]}}}}
    rules:
      room:
        x: {{for: side, cases: [{{when: side == "left", formula: 2}}, {{formula: 5}}]}}
        answer:
          formula: {formula}
    """
    assert values(desk.load(rules), "answer", None) == {"answer": answer}


def test_twins_take_the_books_names_and_follow_paths_lists_and_numeric(desk):
    rules = """
    indices:
      axis: {values: [x, y]}
      sign: {values: [t, c]}
    inputs:
      timber: {E: {for: axis, names: "E{axis}", unit: MPa}}
      shelf: {timber: {refers_to: timber}}
      book: {lies: {choices: [x, y]}}
    rules:
      shelf:
        n: {for: axis, formula: count(b for b in books if b.lies == axis)}
        f:
          for: [sign, axis]
          names: {"t, x": f1}
          table: {by: sign, values: {t: n * timber.E, c: -1}}
          numeric: {f: kPa, timber.E: MPa}
        root: {for: axis, equation: root^2 = n + 2}
    """
    design = """
    timbers: {oak: {Ex: 10 MPa, Ey: 3 MPa}}
    shelves: [{id: S1, timber: oak, books: [{lies: x, count: 2}, {lies: y, count: 7}]}]
    """
    shelves = desk.load(rules, design)
    assert values(shelves, "f") == pytest.approx({"f1": 20, "f_t_y": 21, "f_c_x": -1, "f_c_y": -1})
    assert values(shelves, "root") == pytest.approx({"root_x": 2, "root_y": 3})


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("y: {formula: M}", "`M` has a value for each `load`"),
        ("y: {for: laod, formula: M}", "did you mean `load`?"),
        ("y: {formula: max(M for laod)}", "there is no index `laod`"),
        ("y: {for: load, table: {by: load, values: {stored: 1}}}", "no row for `climbed`"),
        ('y: {for: load, cases: [{when: load == "stored", formula: 1}]}', "gives `y_climbed`"),
        ('y: {for: load, when: load == "stord", formula: 1}', 'never "stord"'),
        ("y: {for: load, names: z, formula: 1}", "gives two twins one name"),
        ("y: {for: load, names: {stord: z}, formula: 1}", "no case `stord`"),
        ("y: {names: z, formula: 1}", "`names` belongs with `for`"),
        ("y: {for: load, formula: M, numeric: {spam: m}}", "which no formula here uses"),
        ("y: {for: [load, load], formula: 1}", "already written for each `load`"),
        ("y: {equation: y = max(M for load)}", "cannot run over an index"),
        ("y: {formula: sum(span for load)}", "the same for every `load`"),
        (
            "y: {for: load, cases: [{when: span > 1 m, formula: span},"
            " {formula: 3 m, numeric: {span: m}}]}",
            "which no formula here uses",
        ),
        ("y: {results: {a: {numeric: {b: m}}, b: {}}, formula: [1, 2]}", "no formula here uses"),
        (
            'y: {for: load, cases: [{when: load == "stored", formula: 1},'
            ' {when: load == "stored", formula: 2}, {formula: 3}]}',
            "no twin reaches this case",
        ),
        (
            "y: {for: load, table: {by: load, values: {stored: 1}, otherwise: 2, outside: clamp}}",
            "belongs with `points`",
        ),
        ("y: {formula: [1, 2]}", "needs `results`"),
        ("y: {table: {by: span, points: [[1 m, 1, 2], [2 m, 3, 4]]}}", "need `results`"),
        ("y: {results: {a: {}, b: {}}, formula: 1}", "gives 1 of the 2 results"),
        ("y: {results: {a: {}, b: {}}, formula: [1, 2, 3]}", "gives 3 of the 2 results"),
        ("y: {when: span > 1 m, unit: m, group: {z: {formula: 1}}}", "unknown key `unit`"),
    ],
)
def test_a_slip_is_refused_with_its_cause(desk, entry, message):
    assert message in desk.refusal(LOADS.replace("    M_max:", f"    {entry}\n    M_max:"))


def test_a_fault_inside_a_run_over_an_index_is_marked_where_it_is_written(desk):
    refusal = desk.refusal(LOADS.replace("max(M for load)", "max(M + span for load)"))
    line, carets = refusal.splitlines()[1:3]
    assert "".join(c for c, mark in zip(line, carets, strict=False) if mark == "^") == "Mspan"


def test_one_twin_can_be_overridden(desk):
    override = "\noverrides: {shelving: {%s: {value: 40 N, reason: weighed}}}"
    shelves = desk.load(LOADS, SHELVES + override % "F_climbed")
    assert values(shelves, "M") == pytest.approx({"M_stored": 50, "M_climbed": 10})
    assert "shelf.F_stored, shelf.F_climbed" in desk.refusal(LOADS, SHELVES + override % "F")


def test_an_amendment_replaces_one_twin_or_all(desk):
    one = amended(desk, "rules: {shelf: {F_stored: {formula: 20 N}}}")
    assert values(one, "M") == pytest.approx({"M_stored": 5, "M_climbed": 80})
    every = amended(desk, "rules: {shelf: {M: {for: load, formula: F * span}}}")
    assert values(every, "M_max") == pytest.approx({"M_max": 500})
    assert one.warnings == every.warnings == ()


def test_a_twin_that_is_replaced_by_its_own_name_is_still_one_of_them(desk):
    body = "checks: {shelf: {bending_climbed: {clause: Y, require: 2 * M_climbed <= strength}}}"
    shelves = amended(desk, body)
    assert [d.check.case for d in shelves.explain("bending", of="S1")] == ["stored", "climbed"]
    (limit,) = shelves.solve("S1.strength", check="bending", of="S1").limits
    assert limit.value == 250
    with pytest.raises(rulecore.RulecoreError, match="several cases"):
        amended(desk, "rules: {shelf: {F_stored: {formula: 1 N}}}").quantity("F", of="S1")


@pytest.mark.parametrize(
    ("rule", "case"),
    [
        ("formula: 2 * M_max", "climbed"),
        ("formula: min(M for load)", "stored"),
        ("formula: M_max, at_least: 10 Nm", "climbed"),
        ("formula: max(M for load), at_least: 900 Nm", ""),
        ("formula: 1 Nm, at_least: M_max", "climbed"),
        ("formula: 900 Nm, at_least: M_max", ""),
        ("formula: 1, when: M_max > 1 Nm", ""),
    ],
)
def test_a_case_is_named_only_where_it_gave_the_value(desk, rule, case):
    rules = LOADS.replace("    M_max:", f"    y: {{{rule}}}\n    M_max:")
    assert by_member(desk.load(rules, SHELVES), "y", "case")["S1"] == case


def test_an_amendment_adds_a_load_case_to_every_rule_and_check(desk):
    shelves = amended(
        desk,
        """
        indices: {load: {values: [stored, climbed, dropped]}}
        rules:
          shelf:
            F: {for: load, table: {by: load, values: {dropped: 2 kN}, otherwise: 1 N}}
        """,
        LOADS.replace(
            ', climbed: {formula: F_stored + 300 N, clause: "2b"}}', "}\n        otherwise: 0 N"
        ),
    )
    worst = shelves.check().checks[0]
    assert (worst.name, worst.utilisation) == ("bending_dropped", pytest.approx(5))


def test_an_amendment_removes_twins_by_their_shared_name(desk):
    assert amended(desk, "remove: {checks: {shelf: [bending]}}").check().checks == ()


SHARED = """
inputs:
  shelf, book: {mass: {unit: kg}}
rules:
  shelf, book:
    W_min: {formula: 1 kg}
checks:
  shelf, book:
    heavy: {clause: "1", require: mass >= W_min}
"""


@pytest.mark.parametrize(
    ("rules", "body", "message", "hint"),
    [
        (SHARED, "rules: {shelf: {Wmin: {formula: 2 kg}}}", "replaces nothing", "`W_min`?"),
        (SHARED, "rules: {room: {W_min: {formula: 2 kg}}}", "replaces nothing", "shelf, book"),
        (SHARED, "rules: {shelf: {W_min: {formula: 2 kg}}}", "book keeps", "`shelf, book`"),
        (SHARED, "checks: {book: {heavy: {clause: a, require: true}}}", "shelf keeps", "book"),
        (SHARED, "checks: {book: {Heavy: {clause: a, require: true}}}", "nothing", "`heavy`?"),
        (
            LOADS,
            "rules: {shelf: {F: {formula: 1 N}}}",
            "leaves F_stored, F_climbed",
            "`for: [load]`",
        ),
        (
            LOADS,
            "checks: {shelf: {bending: {clause: a, require: true}}}",
            "leaves bending_stored",
            "`for: [load]`",
        ),
        (
            LOADS,
            "rules: {shelf: {M: {for: load, names: 'M{load}', formula: 1 Nm}}}",
            "leaves M_stored",
            "the same `names`",
        ),
        (
            LOADS,
            "rules: {shelf: {M_max: {for: load, formula: M}}}",
            "leaves M_max",
            "without `for`",
        ),
        (
            LOADS,
            "indices: {loads: {values: [stored, climbed, dropped]}}",
            "no rule uses it",
            "`load`?",
        ),
        (
            "indices: {load: {values: [a, b]}}\n"
            "checks: {shelf: {c: {for: load, clause: a, require: true}}}",
            "indices: {load: {values: [a, z]}}",
            "no longer has the case b",
            "to add a case",
        ),
        (
            SHARED,
            "rules: {shelf: {w_MIN: {formula: 2 kg}}}\n"
            "checks: {shelf: {own: {clause: a, require: mass > w_MIN}}}",
            "replaces nothing",
            "`W_min`?",
        ),
        (
            LOADS.replace("formula: F * span", "names: {stored: M}, formula: F * span"),
            "rules: {shelf: {M: {formula: 1 Nm}}}",
            "leaves M_climbed",
            "`for: [load]`",
        ),
    ],
)
def test_an_amendment_that_does_less_than_it_seems_draws_a_warning(
    desk, rules, body, message, hint
):
    (warning,) = amended(desk, body, rules, "shelves: [{id: S1}]").warnings
    assert message in warning.message
    assert hint in warning.hint
    assert warning.place.file.endswith("yard.yaml")
    linted = desk.run("rules", "lint", desk.folder / "yard.yaml")
    assert (linted.status, linted.out.count(warning.message)) == (1, 1)


def test_an_amendment_that_adds_a_rule_for_a_check_of_its_own_draws_none(desk):
    body = """
    rules:
      shelf, book: {W_min: {formula: 2 kg}}
      shelf: {W_max: {formula: 9 kg}}
    checks: {shelf: {light: {clause: a, require: mass <= W_max}}}
    """
    assert amended(desk, body, SHARED, "shelves: [{id: S1}]").warnings == ()


def test_an_amendment_cannot_replace_a_librarys_rule_in_silence(desk):
    amendment = desk.write(
        "yard.yaml",
        """
        {format: 1, id: yard, edition: "1", version: 1.0.0, title: Yard, extends: iso-12215-5@2008,
         rules: {laminate: {thickness: {formula: 1 mm}}, ply: {centre: {formula: 1 mm}}}}
        """,
    )
    messages = [warning.message for warning in desk.load_with(amendment, "").warnings]
    assert len(messages) == 2
    assert "`ply.centre` does not replace the one of hull" in messages[1]


def test_lint_warns_where_a_forgotten_for_would_read_another_symbol(desk):
    rules = desk.ruleset(LOADS.replace("rules:", "rules:\n  room: {M: {formula: 1 Nm, clause: a}}"))
    assert "without its `for`, a rule reads `room.M`" in desk.run("rules", "lint", rules).out


def test_a_difference_between_rulesets_names_the_twin_that_changed(desk):
    old = desk.ruleset(LOADS)
    new = desk.ruleset(LOADS.replace("300 N", "400 N"), "new/rules.yaml")
    differences = desk.run("rules", "diff", old, new, "--format", "json").json["differences"]
    assert [(d["name"], d["change"]) for d in differences] == [("F_climbed", "changed")]


GROUPED = """
inputs:
  shelf:
    span: {unit: m}
    glass: {default: false}
    tint: {}
rules:
  shelf:
    long_shelves:
      when: span > 1 m or glass
      clause: "7"
      evidence: secondary
      source: a joiner's handbook
      group:
        sag: {formula: 2 * span, numeric: {span: mm, sag: mm}, when: span < 5000}
        glazed:
          when: glass
          evidence: unconfirmed
          group:
            shade: {formula: tint, clause: "7.1"}
checks:
  shelf:
    stiffness:
      clause: "8"
      when: span > 1 m
      group:
        sagging: {require: sag <= 5 m}
"""


def test_a_group_gives_its_condition_clause_and_evidence_to_each_entry(desk):
    design = """
    shelves:
      - {id: short, span: 1 m}
      - {id: long, span: 2 m}
      - {id: huge, span: 6 m, glass: true, tint: 3}
    """
    shelves = desk.load(GROUPED, design)
    assert by_member(shelves, "sag") == {"short": None, "long": pytest.approx(4000), "huge": None}
    assert by_member(shelves, "shade", "status") == {
        "short": "not-applicable",
        "long": "not-applicable",
        "huge": "ok",
    }
    (sag,), (shade,) = shelves.explain("sag", of="long"), shelves.explain("shade", of="huge")
    cited = [(d.result.clause, d.result.evidence, d.steps[0].source) for d in (sag, shade)]
    assert cited == [("7", "secondary", "a joiner's handbook"), ("7.1", "unconfirmed", "")]
    assert sag.steps[0].working[0].formula == "(span > 1 m or glass) and span < 5000"
    (check,) = (c for c in shelves.check().checks if c.member == "long")
    assert (check.clause, check.utilisation) == ("8", pytest.approx(0.8))


def test_a_check_needs_a_clause_from_itself_or_its_group(desk):
    assert "`clause` is missing" in desk.refusal(GROUPED.replace('      clause: "8"\n', ""))


def test_a_table_gives_several_results(desk):
    rules = """
    inputs:
      shelf:
        span: {unit: m}
        wood: {choices: [oak, pine, ash, elm]}
    rules:
      shelf:
        properties:
          clause: Table 1
          results:
            k: {title: Factor, at_most: 2.5}
            t: {title: Thickness, numeric: {t: mm}, evidence: unconfirmed}
          numeric: {span: m}
          table:
            by: wood
            values:
              oak: {table: {by: span, points: [[1, 1, 10], [3, 4, 30]]}}
              pine: [span, null]
              ash:
                table:
                  by: span
                  across: {by: span > 2, choices: [false, true]}
                  ranges: [{below: 9, value: [[1, 2], [2, 7]]}]
            otherwise: {cases: [{when: span < 1, formula: [0, 0]}, {out_of_scope: rotten}]}
    """
    design = """
    shelves:
      - {id: A, wood: oak, span: 1.5 m}
      - {id: B, wood: oak, span: 3 m}
      - {id: C, wood: pine, span: 2 m}
      - {id: D, wood: ash, span: 3 m}
      - {id: E, wood: elm, span: 3 m}
    """
    shelves = desk.load(rules, design)
    assert by_member(shelves, "k") == pytest.approx(
        {"A": 1.75, "B": 2.5, "C": 2, "D": 2, "E": None}
    )
    assert by_member(shelves, "t") == pytest.approx(
        {"A": 15, "B": 30, "C": None, "D": 7, "E": None}
    )
    k, t = shelves.evaluate("k", "t", of="A").values
    assert (k.clause, k.evidence, t.clause, t.evidence) == (
        "Table 1",
        "text",
        "Table 1",
        "unconfirmed",
    )
    with pytest.raises(rulecore.RulecoreError, match="there is no `properties`"):
        shelves.evaluate("properties")
