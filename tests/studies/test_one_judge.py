"""Every command gives the same answer to "does it pass?", for load cases and owned items too."""

import itertools
import re

import pytest

import rulecore

HEAD = """\
format: 1
id: made-up
edition: "1"
version: 1.0.0
title: Made up
uses: [hull]
evidence: text
"""
# A rudder must carry 10 kN ahead and 50 kN astern. The same book, written in three ways.
RUDDER_BOOKS = {
    "catalogue": """
entities:
  rudder: {collection: rudders, checked: true}
  course: {collection: courses}
  rudder_case: {owner: rudder, list: cases, each: course, of: courses}
catalogue:
  course: {ahead: {load: 10 kN}, astern: {load: 50 kN}}
inputs:
  course: {load: {unit: kN}}
  rudder: {strength: {unit: kN}}
checks:
  rudder:
    least: {clause: "1", require: strength >= 1 kN}
  rudder_case:
    holds: {clause: "2", require: rudder.strength >= course.load}
""",
    "twin checks": """
entities: {rudder: {collection: rudders, checked: true}}
indices: {course: {values: [ahead, astern]}}
inputs:
  rudder: {strength: {unit: kN}}
rules:
  vessel:
    load: {for: course, table: {by: course, values: {ahead: 10 kN, astern: 50 kN}}}
checks:
  rudder:
    holds: {clause: "2", for: course, require: strength >= load}
""",
    "worst case": """
entities: {rudder: {collection: rudders, checked: true}}
indices: {course: {values: [ahead, astern]}}
inputs:
  rudder: {strength: {unit: kN}}
rules:
  rudder:
    load: {for: course, table: {by: course, values: {ahead: 10 kN, astern: 50 kN}}}
    worst: {formula: max(load for course)}
checks:
  rudder:
    holds: {clause: "2", require: strength >= worst}
""",
}
RUDDER = "format: 1\nrulesets: [book.yaml]\nrudders: [{id: R1, strength: 5 kN}]\n"


@pytest.fixture(params=RUDDER_BOOKS)
def rudder(request, desk):
    desk.write("book.yaml", HEAD + RUDDER_BOOKS[request.param])
    return desk.write("rudder.yaml", RUDDER)


def test_the_books_own_load_cases_are_checked_and_the_worst_is_named(rudder, desk):
    result = rulecore.load(rudder).check()
    (member,) = result.members
    assert (result.verdict, member.member, member.status) == ("fail", "R1", "fail")
    assert (member.case, member.utilisation) == ("astern", pytest.approx(10))
    assert member.worst is result.checks[0]
    assert re.search(r"astern.* 10\.00 +FAIL", desk.run("check", rudder).out)


def test_compare_solve_and_sweep_count_the_load_cases(rudder):
    calculation = rulecore.load(rudder)
    (standing,) = calculation.compare().members
    assert (standing.member, standing.status, standing.case) == ("R1", "fail", "astern")
    for asked in ({}, {"of": "R1"}, {"check": "holds"}):
        (limit,) = calculation.solve("R1.strength", **asked).limits
        assert (limit.kind, limit.value) == ("least", 50)
    swept = calculation.sweep({"R1.strength": ["20 kN", "50 kN"]}).columns
    assert list(swept["verdict"]) == ["fail", "pass"]
    assert list(swept["utilisation"]) == pytest.approx([2.5, 1])


def test_reports_name_the_case_and_their_records_verify(rudder, desk):
    names = [desk.folder / f"report.{suffix}" for suffix in ("html", "pdf", "xlsx", "json")]
    assert desk.run("report", rudder, *(part for n in names for part in ("-o", n))).status == 1
    page = names[0].read_text("utf-8")
    assert "1 member fails a check" in page
    assert "astern" in page
    assert "R1/1" not in page
    assert "rudder case R1/ahead" not in page  # the sample that is worked is the worst
    assert rulecore.verify(names[-1]).is_sound


def test_a_design_adds_to_the_books_cases_and_a_case_keeps_its_position_as_a_name(desk):
    desk.write("book.yaml", HEAD + RUDDER_BOOKS["catalogue"])
    design = desk.write("rudder.yaml", RUDDER + "courses: {grounding: {load: 60 kN}}")
    calculation = rulecore.load(design)
    found = [(check.member, check.utilisation) for check in calculation.check().checks]
    assert found == [("R1/grounding", 12), ("R1/astern", 10), ("R1/ahead", 2), ("R1", 0.2)]
    assert calculation.explain("holds", of="R1/1")[0].check.member == "R1/grounding"


def test_a_derivation_says_which_case_governs(desk):
    desk.write("book.yaml", HEAD + RUDDER_BOOKS["worst case"])
    printed = desk.run("explain", desk.write("rudder.yaml", RUDDER), "worst").out
    assert "max(load_ahead, load_astern)" in printed
    assert "the case `astern` GOVERNS" in printed


NO_CASES = RUDDER_BOOKS["catalogue"].replace(
    "catalogue:\n  course: {ahead: {load: 10 kN}, astern: {load: 50 kN}}\n", ""
)
OWN_LIST = NO_CASES.replace(", each: course, of: courses", "").replace("course.load", "2 kN")
OVER_ALL = (
    NO_CASES[: NO_CASES.index("  rudder_case:\n")] + "    holds: {clause: '2', require: %s}\n"
)


@pytest.mark.parametrize(
    "book",
    [
        NO_CASES,
        OWN_LIST,
        OVER_ALL % "all(c.load <= strength for c in courses)",
        OVER_ALL % "not any(c.load > strength for c in courses)",
        OVER_ALL % "is_strong"
        + "rules: {rudder: {is_strong: {formula: all(c.course.load <= strength for c in cases)}}}",
    ],
    ids=["paired", "own list", "all", "not any", "through a rule"],
)
def test_an_empty_list_of_cases_never_makes_a_pass(desk, book):
    desk.write("book.yaml", HEAD + book)
    calculation = rulecore.load(desk.write("rudder.yaml", RUDDER))
    result = calculation.check()
    assert (result.verdict, result.members[0].is_decided) == ("incomplete", False)
    assert re.search("`(cases|courses)`", result.members[0].reason)
    assert list(calculation.sweep({"R1.strength": ["9 kN"]}).columns["verdict"]) == ["incomplete"]
    limits = calculation.solve("R1.strength")
    assert limits.left_out or not limits.passes_anywhere


@pytest.mark.parametrize(
    "book",
    [
        OWN_LIST.replace("list: cases", "list: cases, optional: true"),
        (OVER_ALL % "all(c.load <= strength for c in courses)").replace(
            "collection: courses", "collection: courses, optional: true"
        ),
        OVER_ALL % "strength > 2 kN or all(c.load <= strength for c in courses)",
    ],
    ids=["items", "all", "not reached"],
)
def test_a_list_that_is_optional_or_not_reached_may_be_empty(desk, book):
    desk.write("book.yaml", HEAD + book)
    assert rulecore.load(desk.write("rudder.yaml", RUDDER)).check().verdict == "pass"


# Each ply is 600 / 2540 + 600 * (0.7 / 0.3) / 1200 = 1.40 mm thick, so 8 mm takes six.
PLY_BOAT = """\
format: 1
rulesets: [book.yaml]
resins: {own: {density: 1200 kg/m3}}
fibres: {glass: {density: 2540 kg/m3}}
laminates:
  skin:
    resin: own
    fibre: glass
    plies: [{fabric: mat, weight: 600 g/m2, fibre_content: 0.3, count: 12}]
panels: [{id: B1, z: 0.2 m, width: 400 mm, length: 1000 mm, laminate: skin}]
"""
ON_PLIES = """
checks:
  panel:
    least: {clause: "1", require: thickness >= 2 mm}
  panel_ply:
    strong: {clause: "2", require: panel.thickness >= 8 mm}
"""
ONLY_ON_PLIES = ON_PLIES.replace(
    '  panel:\n    least: {clause: "1", require: thickness >= 2 mm}\n', ""
)
ON_THE_LAMINATE = ON_PLIES.replace("panel_ply", "laminate").replace("panel.", "")


@pytest.mark.parametrize("book", [ON_PLIES, ONLY_ON_PLIES, ON_THE_LAMINATE])
def test_the_least_thickness_heeds_checks_on_plies_and_on_the_laminate(desk, book):
    desk.write("book.yaml", HEAD + book)
    comparison = rulecore.load(desk.write("boat.yaml", PLY_BOAT)).compare()
    (panel,) = (standing for standing in comparison.members if standing.member == "B1")
    assert (comparison.verdict, panel.status, panel.sized_by) == ("pass", "pass", "strong")
    assert panel.values["least_thickness"] == pytest.approx(8, rel=1e-3)


@pytest.mark.parametrize("book", [ON_PLIES, ONLY_ON_PLIES])
def test_sizing_heeds_a_check_on_the_plies(desk, book):
    desk.write("book.yaml", HEAD + book)
    sized = rulecore.load(desk.write("boat.yaml", PLY_BOAT)).size()
    assert ([change.after for change in sized.changes], sized.check.verdict) == (
        ["6 x mat"],
        "pass",
    )


def test_a_metal_panel_has_no_plies_to_check_and_needs_a_check_of_its_own(desk):
    design = "format: 1\npanels: [{id: M1, material: steel-a, thickness: 3 mm}]"
    verdicts = [
        rulecore.load(desk.write("boat.yaml", design), desk.write("book.yaml", HEAD + book))
        .check()
        .verdict
        for book in (ON_PLIES, ONLY_ON_PLIES)
    ]
    assert verdicts == ["pass", "incomplete"]


ROOF = """\
format: 1
id: roofs
edition: "1"
version: 1.0.0
title: Entities of its own, under the hull library's names
evidence: text
entities:
  roof: {root: true}
  panel: {collection: panels, checked: true}
  stiffener: {collection: stiffeners}
inputs: {panel: {r: {}}}
rules:
  panel:
    k: {clause: "1", table: {by: r, points: [[1, 0.3], [2, 0.5]]}}
    capped: {clause: "1", formula: 1, at_most: {table: {by: r, points: [[1, 0.3], [2, r]]}}}
checks: {panel: {ok: {clause: "2", require: k <= 1}}}
"""


@pytest.fixture
def roof(desk):
    desk.write("book.yaml", ROOF)
    return desk.write("roof.yaml", "format: 1\nrulesets: [book.yaml]\npanels: [{id: P, r: 1.5}]")


def test_an_interpolation_shows_its_points_and_only_one_result(roof, desk):
    printed = desk.run("explain", roof, "k").out
    assert re.findall(r"value at that point = (.*)", printed) == ["0.3", "0.5"]
    assert re.findall(r"\bk = .*", printed) == ["k = 0.5 * 0.3 + 0.5 * 0.5 = 0.4"]
    assert "0.5 * 0.3 + 0.5 * 0.5" in desk.run("explain", roof, "k", "--format", "csv").out
    assert "at most 0.5 * 0.3 + 0.5 * 1.5 = 0.9: GOVERNS" in desk.run("explain", roof, "capped").out


def test_sizing_refuses_panels_that_are_not_the_hull_librarys(roof, desk):
    ran = desk.run("size", roof, "-o", desk.folder / "out.yaml")
    assert (ran.status, "of the `hull` library" in ran.err) == (2, True)
    assert desk.run("report", roof, "-o", desk.folder / "roof.html").status == 0
    assert desk.run("compare", roof).status == 0


def test_a_sweep_gives_each_variant_the_verdict_that_check_gives_it(desk):
    rules = """
    inputs:
      timber: {density: {unit: kg/m3}}
      shelf: {span: {unit: m}, timber: {refers_to: timber}}
      book: {mass: {unit: kg}}
    scope:
      timber: {light: {clause: "1", require: density <= 900 kg/m3}}
    rules:
      shelf:
        limit:
          cases:
            - {when: span < 2 m, formula: timber.density * 0.01 m4 / span}
            - {out_of_scope: too long}
    checks:
      book: {carried: {clause: "2", when: mass > 1 kg, require: mass <= shelf.limit}}
    """
    design = """
    timbers: {oak: {density: 700 kg/m3}, unused: {density: 1200 kg/m3}}
    shelves: [{id: S, span: 1 m, timber: oak, books: [{mass: 5 kg}, {mass: 0.5 kg}]}]
    """
    vary = {
        "S.span": ["0.5 m", "1.9 m", "3 m"],
        "oak.density": ["700 kg/m3", "1000 kg/m3"],
        "shelves.S.books.1.mass": ["0.5 kg", "5 kg"],
    }
    swept = desk.load(rules, design).sweep(vary).columns["verdict"]
    checked = [
        desk.load(rules, design, changes=dict(zip(vary, values, strict=True))).check().verdict
        for values in itertools.product(*vary.values())
    ]
    assert set(checked) == {"pass", "fail", "incomplete"}
    assert [word.replace("out-of-scope", "incomplete") for word in swept] == checked


def test_a_catalogue_to_choose_from_counts_only_what_the_design_lists(desk):
    book = OVER_ALL.replace(NO_CASES[: NO_CASES.index("inputs:")], SHOP) % (
        "strength <= sum(c.load for c in courses)"
    )
    design = desk.write("rudder.yaml", RUDDER + "courses: [{id: light}]")
    path = desk.write("book.yaml", HEAD + book)
    assert rulecore.load(design).explain("holds")[0].check.capacity == 2
    assert "`whole_catalogue: true`" in desk.run("rules", "lint", path).out
    desk.write("book.yaml", HEAD + book.replace("courses}", "courses, whole_catalogue: true}", 1))
    assert rulecore.load(design).explain("holds")[0].check.capacity == 52


SHOP = """
entities:
  rudder: {collection: rudders, checked: true}
  course: {collection: courses}
catalogue:
  course: {light: {load: 2 kN}, heavy: {load: 50 kN}}
"""


def test_an_item_leaves_the_scope_with_its_owner_in_solve_as_in_check(desk):
    rules = """
    inputs: {shelf: {span: {unit: m}}, book: {mass: {unit: kg}}}
    scope: {shelf: {short: {clause: "1", require: span <= 2 m}}}
    checks: {book: {light: {clause: "2", require: mass <= 5 kg}}}
    """
    shelves = desk.load(rules, "shelves: [{id: S, span: 1 m, books: [{mass: 1 kg}]}]")
    assert [(limit.kind, limit.value) for limit in shelves.solve("S.span").limits] == [
        ("greatest", 2)
    ]


def test_the_scope_of_something_that_no_check_reads_holds_back_neither_check_nor_sweep(desk):
    rules = """
    inputs: {shelf: {span: {unit: m}}, book: {mass: {unit: kg}}}
    scope: {book: {light: {clause: "1", require: mass <= 5 kg}}}
    checks: {shelf: {short: {clause: "2", require: span <= 2 m}}}
    """
    shelves = desk.load(rules, "shelves: [{id: S, span: 1 m, books: [{mass: 9 kg}]}]")
    assert [shelves.check().verdict, *shelves.sweep({"S.span": ["1 m"]}).columns["verdict"]] == [
        "pass",
        "pass",
    ]
