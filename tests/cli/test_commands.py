import csv
import io

import pytest
from support import DATA, EXAMPLES

LAUNCH = (DATA / "launch.yaml", "-r", DATA / "shed.yaml")
GOLDEN = EXAMPLES / "golden-series.yaml"


def test_check_as_json(desk):
    ran = desk.run("check", *LAUNCH, "--format", "json")
    assert (ran.status, ran.json["format"], ran.json["verdict"]) == (1, 1, "fail")
    worst = {
        "ruleset": "shed@2.10",
        "entity": "panel",
        "member": "B",
        "name": "thick_enough",
        "clause": "6",
        "status": "fail",
        "utilisation": pytest.approx(1.213054, abs=1e-6),
        "provisional": False,
    }
    assert {key: ran.json["checks"][0][key] for key in worst} == worst


def test_check_as_a_table(desk):
    lines = [line.split() for line in desk.run("check", *LAUNCH).out.splitlines()]
    assert ["panel", "B", "thick_enough", "6", "12.13", "mm", "10", "mm", "1.21", "FAIL"] in lines
    assert ["-", "Paint."] in lines
    assert lines[-1] == ["Verdict:", "FAIL:", "1", "fail,", "2", "pass"]


def test_a_narrow_failure_does_not_print_as_one(desk):
    assert " 1.0005 " in desk.run("check", *LAUNCH, "--set", "B.thickness=12.125 mm").out


@pytest.mark.parametrize(
    ("change", "status"),
    [
        ("panels.B.thickness=13 mm", 0),
        ("panels.B.thickness=12 mm", 1),
        ("panels.B.thickness=12", 2),
        ("nonsense", 2),
        ("vessel.length_waterline=21 m", 3),
        ("options.shed.strength=0 MPa", 3),
    ],
)
def test_exit_status(desk, change, status):
    ran = desk.run("check", *LAUNCH, "--set", change)
    assert ran.status == status
    assert (bool(ran.out), bool(ran.err)) == (status != 2, status == 2)
    assert "Traceback" not in ran.err


def test_strict_counts_a_provisional_pass_as_incomplete(desk):
    thicker = ("check", GOLDEN, "--set", "laminates.bottom.plies.2.repeat=12")
    assert (desk.run(*thicker).status, desk.run(*thicker, "--strict").status) == (0, 3)


def test_missing_inputs_are_listed_together(desk):
    design = desk.design("panels: [{id: A, zone: bottom, width: 1 m}]")
    ran = desk.run("check", design, "-r", DATA / "shed.yaml")
    assert ran.status == 3
    text = " ".join(ran.out.split())
    assert "vessel.displacement (Mass, fully loaded; a value in t), wanted by clause 5" in text
    assert "options.shed.strength (Strength; a value in MPa), wanted by clause 6" in text
    assert "panel.thickness of A" in text


def test_eval_takes_symbols_and_common_names(desk):
    values = desk.run("eval", *LAUNCH, "a", "design_pressure", "--format", "json").json["values"]
    assert [(v["member"], v["name"], v["value"], v["unit"], v["clause"]) for v in values] == [
        (None, "a", pytest.approx(19.62), "m/s2", "4.10"),
        ("A", "design_pressure", pytest.approx(117.72), "kPa", "5"),
        ("B", "design_pressure", pytest.approx(117.72), "kPa", "5"),
        ("C", "design_pressure", 8, "kPa", "5"),
    ]


def test_eval_with_no_name_gives_all_that_can_be_computed(desk):
    design = desk.design("vessel: {length_waterline: 16 m, speed: 32 kn}\npanels: [{id: A}]")
    ran = desk.run("eval", design, "-r", DATA / "shed.yaml", "--format", "csv")
    names = {row["name"] for row in csv.DictReader(io.StringIO(ran.out))}
    assert (ran.status, names) == (
        0,
        {"length_waterline", "speed", "duty", "a", "vertical_acceleration"},
    )
    assert desk.run("eval", design, "-r", DATA / "shed.yaml", "p").status == 3


def test_explain_gives_clause_formula_numbers_branch_bound_and_origins(desk):
    ran = desk.run("explain", *LAUNCH, "required_thickness", "--of", "A", "--set", "speed=8 kn")
    text = " ".join(ran.out.split())
    assert ran.status == 0
    for words in (
        "clause 4.10",
        "t_min = width * sqrt(p / (2 * strength)) = 400 mm * sqrt(58.86 kPa / (2 * 100 MPa))",
        'if zone == "bottom": yes',
        "at least g0 = 9.81 m/s2: GOVERNS",
        "duty 1 default",
        "speed 8 kn given",
    ):
        assert words in text


@pytest.mark.parametrize("output", ["json", "csv"])
def test_explain_for_programs(desk, output):
    assert (
        "2 * sqrt(9) * 19.62"
        in desk.run("explain", *LAUNCH, "p", "--of", "A", "--format", output).out
    )


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("explain", *LAUNCH, "p"), "say which with `--of`: A, B, C"),
        (("explain", *LAUNCH, "p", "--of", "Z"), "no member `Z`"),
        (("eval", *LAUNCH, "t_mim"), "did you mean `t_min`?"),
        (("check", DATA / "lunch.yaml"), "did you mean `launch.yaml`?"),
        (("check", DATA), "cannot be read"),
        (("check", DATA / "launch.yaml"), "names no ruleset"),
        (("check", DATA / "shed.yaml"), "this is a ruleset, not a design"),
        (("check", GOLDEN, "-r", DATA / "launch.yaml"), "this is not a ruleset"),
        (("check", GOLDEN, "-r", "gl-bv-rina"), "did you mean `gl-bv-rina-hsc`?"),
        (("init", "golden"), "there is no example"),
    ],
)
def test_unusable_input(desk, arguments, words):
    ran = desk.run(*arguments)
    assert (ran.status, ran.out) == (2, "")
    assert words in ran.err


def test_users_text_stays_text(desk):
    design = desk.write(
        "odd.yaml",
        (DATA / "launch.yaml")
        .read_text()
        .replace("id: A", "id: '=1+1'")
        .replace("name: Launch", 'name: "[red]x\\e[2J"'),
    )
    arguments = ("check", design, "-r", DATA / "shed.yaml")
    assert desk.run(*arguments).out.startswith("[red]x [2J\n")
    assert ",'=1+1," in desk.run(*arguments, "--format", "csv").out


def test_init_writes_a_design_that_passes_and_never_overwrites(desk, monkeypatch):
    monkeypatch.chdir(desk.folder)
    assert desk.run("init").status == 0
    ran = desk.run("check", "starter.yaml")
    assert (ran.status, ran.err) == (0, "")
    mine = desk.write("starter.yaml", "my work")
    assert (desk.run("init").status, mine.read_text()) == (2, "my work")


def test_rules_list(desk):
    assert "gl-bv-rina-hsc@2001" in desk.run("rules", "list").out
    listed = desk.run("rules", "list", "--format", "json").json["rulesets"]
    assert {"id": "hull", "provider": "rulecore"}.items() <= next(
        ruleset for ruleset in listed if ruleset["is_library"]
    ).items()


def test_the_golden_series_panel_fails_deflection_and_explain_reaches_the_plies(desk):
    ran = desk.run("check", GOLDEN, "--format", "json")
    checks = {check["name"]: check for check in ran.json["checks"]}
    assert (ran.status, ran.err) == (1, "")
    for name, status, demand, capacity, digits in (
        ("deflection", "fail", 28.4, 10.5, 1),
        ("bending", "pass", 35.18, 52.23, 2),
    ):
        check = checks[name]
        found = [round(check[side], digits) for side in ("demand", "capacity")]
        assert (check["status"], found) == (status, [demand, capacity])
    text = " ".join(desk.run("explain", GOLDEN, "deflection").out.split())
    # The second figure is the third ply's share of EI in the paper's table.
    for words in ("4728218 Nmm2/mm", "1056747 Nmm2/mm", "weight 1150 g/m2 given"):
        assert words in text
