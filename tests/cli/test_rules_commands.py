import pytest
from support import DATA, HEAD

from rulecore.ruleset.digest import content_digest
from rulecore.ruleset.registry import Registry

SHED = DATA / "shed.yaml"
INPUTS = "inputs: {shelf: {x: {}, y: {}, kind: {choices: [a, b, c]}}}\n"


def amended(desk, old, new):
    assert old in SHED.read_text()
    return desk.write("amended.yaml", SHED.read_text().replace(old, new))


def test_new_writes_a_ruleset_that_passes_its_test_and_the_linter(desk):
    path = desk.folder / "mine.yaml"
    assert desk.run("rules", "new", "2026", "-o", path).status == 0
    assert path.read_text().startswith("# yaml-language-server: $schema=file:")
    assert desk.run("rules", "test", path).status == desk.run("rules", "lint", path).status == 0
    assert desk.run("rules", "new", "other", "-o", path).status == 2


def test_new_can_start_an_amendment(desk):
    path = desk.folder / "mine.yaml"
    desk.run("rules", "new", "mine", "--extends", "gl-bv-rina-hsc@2001", "-o", path)
    assert desk.run("rules", "diff", "gl-bv-rina-hsc@2001", path).out == "No difference.\n"


@pytest.mark.parametrize("base", ["shed", "shed.yaml"])
def test_new_can_amend_a_file_that_is_not_installed(desk, monkeypatch, base):
    desk.write("shed.yaml", SHED.read_text())
    monkeypatch.chdir(desk.folder)
    assert desk.run("rules", "new", "hut", "--extends", base).status == 0
    assert desk.run("rules", "diff", "shed.yaml", "hut.yaml").out == "No difference.\n"


def test_a_ruleset_can_extend_the_file_beside_it(desk):
    desk.write("shed.yaml", SHED.read_text())
    head = "{format: 1, id: hut, edition: 1, version: 1, title: T, extends: shed}"
    assert desk.run("check", DATA / "launch.yaml", "-r", desk.write("hut.yaml", head)).status == 1


@pytest.mark.parametrize(("figure", "status"), [("3.33", 0), ("3.34", 1), ("3.330", 1), ("3", 0)])
def test_a_figure_must_agree_to_its_last_digit(desk, figure, status):
    example = "examples: {e: {source: s, origin: published, design: {}, expect: {room: {a: X}}}}"
    ruleset = desk.ruleset(desk.room_rules(a="10 / 3") + example.replace("X", figure))
    ran = desk.run("rules", "test", ruleset)
    assert (ran.status, "found 3.3333333" in ran.out) == (status, bool(status))


def test_test_lists_what_no_published_figure_reaches(desk):
    ruleset = desk.ruleset(
        INPUTS
        + """\
rules:
  shelf:
    v: {cases: [{when: x > 0, formula: 2 * x}, {formula: 3 * x}], at_most: 9}
    w: {formula: 4 * x}
examples:
  outside: {source: s, origin: published, design: {shelves: {s: {x: 1}}}, expect: {s: {v: 2}}}
  own: {source: s, origin: derived, design: {shelves: {s: {x: -1}}}, expect: {s: {v: -3, w: -4}}}
"""
    )
    ran = desk.run("rules", "test", ruleset)
    assert ran.status == 0
    assert "- shelf: w\n" in ran.out
    assert "no example reaches\n  - shelf.v: at most\n" in ran.out
    assert desk.run("rules", "test", SHED).status == 3


def test_show(desk):
    text = desk.run("rules", "show", SHED, "p").out
    for words in ('if zone == "bottom"', "clause 5", "needs: panel.zone", "needed by: panel.t_min"):
        assert words in text
    assert "panel.thick_enough" in desk.run("rules", "show", SHED).out


@pytest.mark.parametrize(("form", "arrow"), [("dot", " -> "), ("mermaid", " --> ")])
def test_show_draws_what_is_upstream_and_downstream(desk, form, arrow):
    ruleset = desk.ruleset(desk.room_rules(a="1", b="a", c="b", apart="a"))
    text = desk.run("rules", "show", ruleset, "b", "--graph", form).out
    assert f"n1{arrow}n0" in text
    assert f"n0{arrow}n2" in text
    assert "apart" not in text


@pytest.mark.parametrize(
    ("rule", "status", "words"),
    [
        ("formula: x + 1 m", 2, "cannot add"),
        ("formula: v", 2, "cycle"),
        ("table: {by: x, points: [[2, 1], [1, 1]]}", 2, "must rise"),
        ("formula: 0.3 * x", 1, "no `clause`"),
        ("formula: x, clause: '1', evidence: secondary", 1, "no `source`"),
        ("cases: [{when: x < 3, formula: x}, {when: 3 < x, formula: y}]", 1, "covers `x == 3`"),
        ("cases: [{when: x < y, formula: x}, {when: x > y, formula: y}]", 1, "covers `x == y`"),
        ("cases: [{when: x <= 1, formula: x}, {when: x >= 2, formula: y}]", 1, "`1 < x < 2`"),
        ("table: {by: kind, values: {a: x, b: y}}", 1, 'no row covers `kind == "c"`'),
        ("table: {by: x, ranges: [{up_to: 5, value: y}]}", 1, "no row covers `x > 5`"),
        ("formula: x", 1, "`shelf.y` is unused"),
    ],
)
def test_lint_finds(desk, rule, status, words):
    ran = desk.run("rules", "lint", desk.ruleset(f"{INPUTS}rules: {{shelf: {{v: {{{rule}}}}}}}"))
    assert (ran.status, words in ran.out) == (status, True)


def test_lint_knows_what_the_earlier_conditions_rule_out(desk):
    rules = """
rules:
  shelf:
    v:
      clause: "1"
      when: kind != "c"
      cases:
        - {when: x < y, formula: x}
        - {when: y <= x, table: {by: kind, values: {a: x, b: y}}}
"""
    ran = desk.run("rules", "lint", desk.ruleset(INPUTS + rules))
    assert (ran.status, ran.out.splitlines()[-1]) == (0, "errors: 0, warnings: 0, notes: 1")


@pytest.mark.parametrize(
    ("old", "new", "change"),
    [
        ("width * sqrt(p / (2 * strength))", "sqrt(0.5 * p * width^2 / strength)", "rearranged"),
        ("width * sqrt(p / (2 * strength))", "width * sqrt(p / (2.001 * strength))", "changed"),
        ("8 kPa", "8000 Pa", "rearranged"),
        ("8 kPa", "8 MPa", "changed"),
        ("displacement: t,", "displacement: kg,", "changed"),
        ("at_least: g0", "at_most: g0", "changed"),
        ("thickness >= t_min", "t_min <= thickness", "rearranged"),
        ("thickness >= t_min", "thickness > t_min", "changed"),
        ("default: 1}", "default: 1.2}", "changed"),
        ("title: Pressure", "title: Load", "reworded"),
        ("    strength:", "    spare: {}\n    strength:", "added"),
    ],
)
def test_diff_tells_a_rearrangement_from_a_change(desk, old, new, change):
    ran = desk.run("rules", "diff", SHED, amended(desk, old, new), "--format", "json")
    assert [difference["change"] for difference in ran.json["differences"]] == [change]


def digest(path):
    return content_digest(Registry().find(path))


@pytest.mark.parametrize(
    ("old", "new", "is_same"),
    [
        ("rules:", "# a comment\n\nrules:", True),
        ("2 * sqrt(displacement) * a", "'2*sqrt( displacement )*a'", True),
        ("{title: Duty factor, default: 1}", "\n      default: 1\n      title: Duty factor", True),
        ("version: 0.3.0", "version: 0.4.0", True),
        ("8 kPa", "9 kPa", False),
        ('"4.10"', '"4.1"', False),
        ("evidence: text", "evidence: secondary", False),
        ("Paint.", "Varnish.", False),
    ],
)
def test_the_digest_ignores_comments_and_layout_only(desk, old, new, is_same):
    assert (digest(amended(desk, old, new)) == digest(SHED)) == is_same


def test_the_digest_ignores_the_division_into_files(desk):
    desk.write("book/ruleset.yaml", HEAD)
    desk.write("book/a.yaml", "title: A chapter\n" + INPUTS)
    assert digest(desk.folder / "book") == digest(desk.ruleset(INPUTS))


def test_a_design_can_pin_the_version(desk, monkeypatch):
    desk.write("installed/shed.yaml", SHED.read_text())
    monkeypatch.setenv("RULECORE_PATH", str(desk.folder / "installed"))

    def check(pin):
        text = (DATA / "launch.yaml").read_text() + f"rulesets: [{pin}]"
        return desk.run("check", desk.write("pinned.yaml", text))

    assert check("shed@2.10==0.3.0").status == 1
    stale = check("shed@2.10==0.2.0")
    assert (stale.status, "is installed as 0.3.0" in stale.err) == (2, True)


def test_choosing_another_version_than_the_design_pins_is_warned_of(desk):
    def warnings(pin):
        design = desk.write(
            "pinned.yaml", (DATA / "launch.yaml").read_text() + f"rulesets: [{pin}]"
        )
        return desk.run("check", design, "-r", SHED).err

    assert "pins version 0.2.0 of shed@2.10, but 0.3.0 is used" in warnings("shed@2.10==0.2.0")
    assert "pins" not in warnings("shed@2.10==0.3.0")


DIFFERING = """
inputs:
  room: {L: {unit: m}, M: {}}
validity:
  room: {short: {require: L < 9 m, message: too long, level: error}}
rules:
  room:
    t: {clause: "1", equation: t^2 = 3 * L, numeric: {t: mm, L: m}}
    size: {clause: "2", formula: sqrt(M^2)}
not_covered: [Buckling]
"""


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("L: m}", "L: ft}", "room.t: changed"),
        ("t: mm", "t: cm", "room.t: changed"),
        ("sqrt(M^2)", "M", "the same only while its symbols are positive"),
        ("level: error", "level: warning", "room.short: changed"),
        ("[Buckling]", "[Joints]", "not_covered: changed"),
    ],
)
def test_diff_overlooks_nothing_that_bears_on_a_result(desk, old, new, words):
    before, after = desk.ruleset(DIFFERING), desk.ruleset(DIFFERING.replace(old, new), "b.yaml")
    assert words in desk.run("rules", "diff", before, after).out


def test_lint_finds_the_gap_that_a_new_choice_opens_in_an_inherited_table(desk):
    table = "{clause: '1', table: {by: kind, values: {a: 1, b: 2, c: 3}}}"
    desk.ruleset(f"{INPUTS}rules: {{shelf: {{k: {table}}}}}")
    head = "format: 1\nid: more\nedition: 1\nversion: 1\ntitle: T\nextends: shelving\n"
    amendment = desk.write("more.yaml", head + "inputs: {shelf: {kind: {choices: [a, b, c, d]}}}")
    assert 'no row covers `kind == "d"`' in desk.run("rules", "lint", amendment).out


def test_lint_reads_each_case_in_its_own_unit(desk):
    rules = desk.ruleset("""
        inputs: {room: {L: {unit: m}}}
        rules:
          room:
            k:
              cases:
                - {when: L < 10, numeric: {L: ft}, formula: 1}
                - {when: L >= 10, numeric: {L: m}, formula: 2}
    """)
    assert "no case covers `10 ft < L < 10 m`" in desk.run("rules", "lint", rules).out


def test_lint_names_a_chapter_that_is_not_read(desk):
    desk.ruleset("", "book/ruleset.yaml")
    desk.write("book/more/chapter.yaml", INPUTS)
    assert "chapter.yaml is not read" in desk.run("rules", "lint", desk.folder / "book").out


def test_a_worked_example_reads_no_file(desk):
    desk.write("private.csv", "id,x\na,12345\n")
    example = "{source: s, origin: derived, design: {shelves: ../private.csv}, expect: {a: {x: 1}}}"
    ran = desk.run(
        "rules", "test", desk.ruleset(f"{INPUTS}examples: {{e: {example}}}", "book/r.yaml")
    )
    assert (ran.status, "12345" in ran.out + ran.err) == (1, False)


def test_choices_that_differ_only_in_case_are_refused(desk):
    assert "only in letter case" in desk.refusal("inputs: {room: {k: {choices: [A, a]}}}")


def test_lint_wants_a_clause_for_a_threshold_too(desk):
    rules = desk.ruleset(INPUTS + "rules: {shelf: {is_long: {formula: x > 25}}}")
    assert "figures of its own but no `clause`" in desk.run("rules", "lint", rules).out
