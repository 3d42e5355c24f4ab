"""LibreOffice recalculates each workbook from its formulas alone."""

import json
import subprocess
from functools import partial

import openpyxl
import pytest
from support import DATA, EXAMPLES, program

import rulecore

HEADING_ROWS = 5
DASH = "–"
# Under all its books this boat alone would take longer than the rest of these tests.
ONE_BOOK = {"planing-42ft": ["gl-hsc@2012"]}


def cells(workbook):
    """By book number, entity, member and column: every cell of the calculation."""
    found = {}
    for sheet in workbook.worksheets[2:]:
        number, _, entity = sheet.title.rpartition(" ")
        book, rows = int(number or 1) - 1, list(sheet.iter_rows())
        if rows[0][2].value == "meaning":
            found |= {(book, entity, None, row[1].value): row[HEADING_ROWS] for row in rows[1:]}
        else:
            for row in rows[HEADING_ROWS:]:
                named = zip(rows[1][1:], row[1:], strict=True)
                found |= {(book, entity, row[0].value, head.value): cell for head, cell in named}
    return found


def summary(workbook):
    """The rows of the first sheet, by their labels. A book's name divides them."""
    rows = [row for row in workbook["Summary"].values if row[1] is not None]
    return {("summary", number, row[0]): row[1:] for number, row in enumerate(rows)}


def line(found, label):
    return next(row for key, row in found.items() if key[0] == "summary" and key[2] == label)


def shown(path):
    workbook = openpyxl.load_workbook(path, data_only=True)
    return {key: cell.value for key, cell in cells(workbook).items()} | summary(workbook)


@pytest.fixture(scope="module")
def recalculated(tmp_path_factory):
    """LibreOffice is slow to make a profile, so the tests share one."""
    return partial(recalculate, tmp_path_factory.mktemp("profile"))


def recalculate(profile_folder, path, edits=()):
    workbook = openpyxl.load_workbook(path)
    for key, cell in cells(workbook).items() if edits else ():
        if key[1:] in edits:
            cell.value = edits[key[1:]]
    # Saving through openpyxl drops every stored result.
    workbook.save(path)
    profile = f"-env:UserInstallation={profile_folder.as_uri()}"
    command = [program("soffice"), profile, "--headless", "--convert-to", "xlsx", "--outdir"]
    subprocess.run([*command, path.parent / "out", path], check=True, capture_output=True)
    return shown(path.parent / "out" / path.name)


def engine_values(calculation, folder):
    calculation.report(folder / "record.json")
    record = json.loads((folder / "record.json").read_text())
    book = {result["ruleset"]: number for number, result in enumerate(record["results"])}
    expected = {
        (book[v["ruleset"]], v["entity"], v["member"], v["name"]): v["value"]
        for v in record["values"]
    }
    for check in record["checks"]:
        for part in ("demand", "capacity", "utilisation", "status"):
            key = (
                book[check["ruleset"]],
                check["entity"],
                check["member"],
                f"{check['name']} {part}",
            )
            expected[key] = check[part]
    return {key: value for key, value in expected.items() if value is not None}


def assert_agree(found, expected):
    shared = [key for key in expected if key in found]
    assert len(shared) > 0.7 * len(expected)
    differing = [key for key in shared if not agree(found[key], expected[key])]
    assert {key: (found[key], expected[key]) for key in differing} == {}


def agree(found, expected):
    if not isinstance(expected, float) or isinstance(found, str):
        return found == expected
    # What is left of forces that balance is rounding, which no two programs share.
    is_noise = abs(expected) < 1e-6
    return found == pytest.approx(expected, rel=1e-9, abs=1e-6 * is_noise)


# The console stands for the larger boats that are built from a hull.
DESIGNS = [
    p for p in sorted(EXAMPLES.glob("*.yaml")) if p.stem not in ("catamaran-19m", "sloop-8m")
]


@pytest.mark.parametrize("design", DESIGNS, ids=lambda path: path.stem)
def test_the_formulas_give_the_engines_values(recalculated, tmp_path, design):
    calculation = rulecore.load(design, ONE_BOOK.get(design.stem, []))
    calculation.report(tmp_path / "book.xlsx")
    stored, found = shown(tmp_path / "book.xlsx"), recalculated(tmp_path / "book.xlsx")
    assert_agree(found, engine_values(calculation, tmp_path))
    errors = {key[-1] for key, value in found.items() if str(value).startswith("#")}
    assert errors <= {"part of a long formula"}  # hidden, and of a branch that is not taken
    # What is stored is the judge's own. Where checks tie, either may be named as governing.
    for key, value in stored.items():
        if key[0] == "summary":
            assert all(map(agree, found[key][:2], value[:2])), (key, found[key], value)
            assert (found[key][2] == DASH) == (value[2] == DASH), key
        elif DASH in (value, found[key]) or key[3] in ("member verdict", "other checks"):
            assert found[key] == value, (key, found[key], value)


@pytest.mark.parametrize(
    ("design", "rulesets", "edits", "changes"),
    [
        (
            "golden-series",
            [],
            {
                ("vessel", None, "speed"): 42,
                ("panel", "B1", "width"): 600,
                ("panel", "B1", "x"): 27,
            },
            {"vessel.speed": "42 kn", "B1.width": "600 mm", "B1.x": "27 m"},
        ),
        (
            "planing-42ft",
            ["iso-12215-5"],
            {
                ("vessel", None, "speed"): 12,
                ("vessel", None, "category"): "D",
                ("ply", "side/5", "thickness"): 12,
            },
            {"speed": "12 kn", "vessel.category": "D", "laminates.side.plies.3.thickness": "12 mm"},
        ),
    ],
    ids=["golden-series", "planing-42ft"],
)
def test_the_formulas_follow_a_changed_input(
    recalculated, tmp_path, design, rulesets, edits, changes
):
    path = EXAMPLES / f"{design}.yaml"
    rulecore.load(path, rulesets).report(tmp_path / "book.xlsx")
    expected = engine_values(rulecore.load(path, rulesets, changes=changes), tmp_path)
    assert_agree(recalculated(tmp_path / "book.xlsx", edits), expected)


def test_every_kind_of_formula(recalculated, desk):
    formulas = {
        "a": "-2^2 + 2^3^2 + 2^-1 + cbrt(-8) + clamp(5, 1, 3) + abs(-1) - (1 - 3)",
        "b": "floor(-1.5) + ceil(1.2) + round(2.5) + ln(exp(2)) + log10(1000) + pi",
        "c": "(asin(sin(20 deg)) + acos(cos(1 deg)) + atan(tan(3 deg))) * g0 / 1 deg",
        "d": "1 < 2 <= 2 and not (1 > 2 and 1 / 0 > 1) and 3 not in [1, 2]",
    }
    rules = desk.room_rules(**formulas) + (
        "  shelf:\n"
        "    log: {table: {by: 10, points: [[1, 0], [100, 4]], interpolate: log}}\n"
        "    past: {table: {by: 5, points: [[1, 1], [2, 3]], outside: extrapolate}}\n"
        "    root: {equation: root^2 + root = 6}\n"
    )
    calculation = desk.load(rules, "shelves: [{id: s}]")
    calculation.report(desk.folder / "book.xlsx")
    written = cells(openpyxl.load_workbook(desk.folder / "book.xlsx"))
    assert [key[3] for key, cell in written.items() if cell.data_type != "f"] == ["root"]
    assert written[0, "shelf", "s", "root"].font.italic
    assert_agree(recalculated(desk.folder / "book.xlsx"), engine_values(calculation, desk.folder))


def test_a_filled_in_value_counts_and_a_least_of_nothing_is_no_number(recalculated, desk):
    rules = """
        inputs: {shelf: {tested: {}, load: {}}}
        rules:
          shelf:
            strength: {cases: [{when: given(tested), formula: tested}, {formula: 9}]}
          room:
            lightest: {formula: min(i.load for i in shelves if i.load > 1)}
    """
    calculation = desk.load(rules, "shelves: [{id: a, load: 2}, {id: b, load: 1, tested: 7}]")
    calculation.report(desk.folder / "book.xlsx")
    edits = {("shelf", "a", "tested"): 4, ("shelf", "a", "load"): 1}
    found = recalculated(desk.folder / "book.xlsx", edits)
    assert (found[0, "shelf", "a", "strength"], found[0, "room", None, "lightest"]) == (4, "#N/A")


def test_users_text_is_never_a_formula(desk):
    text = (DATA / "launch.yaml").read_text().replace("id: A", "id: '=1+1'")
    design = desk.write("d.yaml", text.replace("name: Launch", "name: '=2+2'"))
    rulecore.load(design, DATA / "shed.yaml").report(desk.folder / "book.xlsx")
    workbook = openpyxl.load_workbook(desk.folder / "book.xlsx")
    found = [workbook["About"]["B1"], workbook["panel"]["A6"]]
    assert [(cell.value, cell.data_type) for cell in found] == [("=2+2", "s"), ("=1+1", "s")]


def test_twins_groups_and_several_results_are_live_formulas(recalculated, desk):
    rules = """
        indices: {use: {values: [stored, climbed]}}
        inputs: {shelf: {span: {unit: m}}}
        rules:
          shelf:
            loaded:
              for: use
              when: span > 0 m
              group:
                factors:
                  results: {a: {}, b: {}}
                  table: {by: use, values: {stored: [3, 0], climbed: [1, 4]}}
                F: {formula: a * span + b, numeric: {span: m}}
            total: {formula: max(F for use) + sum(b for use)}
        checks: {shelf: {holds: {clause: "1", for: use, require: F <= 8}}}
    """
    desk.load(rules, "shelves: [{id: s, span: 1 m}]").report(desk.folder / "book.xlsx")
    found = recalculated(desk.folder / "book.xlsx", {("shelf", "s", "span"): 3})
    names = ["F_stored", "F_climbed", "total", "holds_stored status", "holds_climbed status"]
    assert [found[0, "shelf", "s", name] for name in names] == [9, 7, 13, "fail", "pass"]


SHELVES = """
    inputs:
      shelf:
        load: {}
        strength: {}
        prop: {}
        use: {choices: [books, tools]}
    scope: {shelf: {light: {clause: "0", require: 100 / load > 1}}}
    rules:
      shelf:
        propped: {when: load > 5, formula: prop}
        spare: {when: strength > 2, formula: strength - 2}
    checks:
      shelf:
        holds: {title: Shelf holds, clause: "1", require: load <= strength}
        margin: {clause: "2", require: "max(spare, 1) >= 0.1"}
        prop_holds: {clause: "3", when: load > 5, require: propped >= load}
        hooks: {clause: "4", when: use == 'tools', require: load <= 0.5}
"""
EDITS = {
    "kept": ({}, "pass"),
    "weaker": ({"load": 5}, "fail"),
    "emptied": ({"load": None}, "missing-input"),
    "worded": ({"strength": "strong"}, "missing-input"),
    "misspelt": ({"use": "tool"}, "missing-input"),
    "needs_prop": ({"load": 6, "strength": 9}, "error"),
    "reads_dash": ({"load": 1, "strength": 2}, "error"),
    "scope_unknown": ({"load": 0}, "error"),
    "outside": ({"load": 200}, "out-of-scope"),
    "other_check": ({"use": "tools"}, "unchecked"),
}


def test_the_summary_is_live_and_nothing_missing_reads_as_a_pass(recalculated, desk):
    shelves = [f"{{id: {name}, load: 2, strength: 4, use: books}}" for name in EDITS]
    shelves.append("{id: propped, load: 6, strength: 8, prop: 7, use: books}")
    path = desk.folder / "book.xlsx"
    desk.load(SHELVES, f"shelves: [{', '.join(shelves)}]").report(path)
    before = shown(path)
    assert (line(before, "Verdict")[0], before[0, "shelf", "kept", "propped"]) == ("pass", DASH)
    edits = {("shelf", n, field): v for n, (edit, _) in EDITS.items() for field, v in edit.items()}
    found = recalculated(path, edits)
    assert {n: line(found, f"shelf {n}")[0] for n in EDITS} == {n: e[1] for n, e in EDITS.items()}
    assert line(found, "shelf weaker") == ("fail", 1.25, "Shelf holds")
    assert line(found, "Verdict")[0] == "fail"


def test_a_missing_input_leaves_the_verdict_open(recalculated, desk):
    shelves = "{id: a, load: 2, strength: 4, use: books}, {id: b, load: 2, use: books}"
    desk.load(SHELVES, f"shelves: [{shelves}]").report(desk.folder / "book.xlsx")
    found = recalculated(desk.folder / "book.xlsx")
    verdicts = [line(found, label)[0] for label in ("Verdict", "shelf a", "shelf b")]
    assert verdicts == ["incomplete", "pass", "missing-input"]
    assert found[0, "shelf", "b", "strength"] == "#N/A"


def test_it_opens_on_book_category_and_verdict_and_groups_its_columns(tmp_path):
    rulecore.load(EXAMPLES / "starter.yaml", ["iso-12215-5@2008"]).report(tmp_path / "book.xlsx")
    workbook = openpyxl.load_workbook(tmp_path / "book.xlsx")
    labels = [row[0] for row in workbook.active.values if row[0]]
    assert workbook.active.title == "Summary"
    assert "ISO 12215-5" in labels[1]
    assert "category" in labels[2].lower()
    assert labels.index("Verdict") < labels.index("Member")
    panels = workbook["panel"]
    bands = [cell.value for cell in panels[1][1:] if cell.value]
    assert bands == ["Result", "Inputs", "Working", "Checks"]
    assert [panels.column_dimensions[letter].outlineLevel for letter in "BE"] == [0, 1]


def test_comparisons_have_the_solvers_tolerance_and_long_formulas_stay_live(recalculated, desk):
    points = [[x, x * x] for x in range(200)]
    rules = f"""
        inputs: {{shelf: {{load: {{}}}}}}
        rules:
          room:
            total: {{formula: sum(i.load * i.load * i.load + 1 for i in shelves)}}
            square: {{table: {{by: total / 4, points: {points}}}}}
            near: {{formula: 1 + 1e-10}}
            within: {{formula: near <= 1 and near == 1 and not near > 1 and 1 >= near}}
            beyond: {{formula: near + 1e-8 <= 1}}
            whole: {{formula: ceil(near * 1000) + floor(1000 / near)}}
            root: {{equation: root^2 + root = total}}
    """
    shelves = ", ".join(f"{{id: s{i}, load: 1}}" for i in range(300))
    path = desk.folder / "book.xlsx"
    desk.load(rules, f"shelves: [{shelves}]").report(path)
    formulas = [str(cell.value) for cell in cells(openpyxl.load_workbook(path)).values()]
    assert max(map(len, formulas)) <= 8192
    found = recalculated(path, {("shelf", "s299", "load"): 3})
    names = ("total", "square", "within", "beyond", "whole", "root")
    # 299 x 2 + 28, and halfway from 156^2 to 157^2. A root that no formula gives is void.
    expected = [626, 24492.5, True, False, 2000, "#N/A"]
    assert [found[0, "room", None, name] for name in names] == expected


@pytest.mark.parametrize("limit", ["ROWS", "COLUMNS"])
@pytest.mark.parametrize("command", ["report", "members"])
def test_what_excel_cannot_hold_is_refused(desk, monkeypatch, command, limit):
    monkeypatch.setattr(f"rulecore.report.workbook.capacity.{limit}", 1)
    ran = desk.run(command, EXAMPLES / "starter.yaml", "-o", desk.folder / "book.xlsx")
    assert (ran.status, f"{limit.lower()}, and Excel has only 1" in ran.err) == (2, True)
    assert not (desk.folder / "book.xlsx").exists()
