import json
import shutil

import pytest
from jsonschema import Draft202012Validator
from support import DATA, EXAMPLES, ROOT

import rulecore
from rulecore.audit.record import record_digest

SHED, LAUNCH = DATA / "shed.yaml", DATA / "launch.yaml"


@pytest.fixture
def record(desk):
    rulecore.load(LAUNCH, SHED).report(desk.folder / "record.json")
    return json.loads((desk.folder / "record.json").read_text())


def verified(desk, record):
    ran = desk.run("verify", desk.write("edited.json", json.dumps(record)))
    return ran.status, " ".join(ran.out.split())


def row(record, section, member, name):
    return next(r for r in record[section] if (r["member"], r["name"]) == (member, name))


def test_a_record_fits_its_schema_and_verifies_with_no_ruleset_at_hand(desk, record):
    Draft202012Validator(json.loads((ROOT / "schemas/record.schema.json").read_text())).validate(
        record
    )
    status, text = verified(desk, record)
    assert status == 0
    assert f"hull {record['rulesets'][0]['version']}: identical to the installed one" in text
    assert "shed@2.10 0.3.0: not installed" in text
    assert "Take care: the rules of shed@2.10" in text


def test_verify_and_diff_say_that_a_verdict_is_provisional(desk):
    path = desk.folder / "golden.json"
    rulecore.load(EXAMPLES / "golden-series.yaml").report(path)
    assert "The recorded verdict is FAIL (provisional)." in " ".join(
        desk.run("verify", path).out.split()
    )
    assert "Take care" not in desk.run("verify", path).out
    assert "Verdict: FAIL (provisional) -> FAIL (provisional)" in desk.run("diff", path, path).out


def test_the_same_inputs_give_the_same_bytes_wherever_they_lie(desk, monkeypatch):
    contents = []
    for folder in ("here", "somewhere/else"):
        shutil.copytree(DATA, desk.folder / folder)
        monkeypatch.chdir(desk.folder / folder)
        design = desk.write(f"{folder}/d.yaml", LAUNCH.read_text() + f"rulesets: [{SHED.name}]")
        assert desk.run("report", design, "-o", "r.json").status == 1
        contents.append((desk.folder / folder / "r.json").read_bytes())
    assert contents[0] == contents[1]
    assert str(ROOT).encode() not in contents[0]


def test_a_record_holds_the_tables_and_trial_changes_that_were_used(desk):
    path = desk.folder / "r.json"
    desk.run("report", EXAMPLES / "spreadsheet.yaml", "--set", "speed=20 kn", "-o", path)
    content = json.loads(path.read_text())["design"]["content"]
    assert (content["vessel"]["speed"], content["panels"][0]["width"]) == ("20 kn", "400 mm")
    assert desk.run("verify", path).status == 0


def edit_rule(old, new):
    def edit(record):
        files = record["rulesets"][-1]["files"]
        assert old in "".join(files["ruleset.yaml"])
        files["ruleset.yaml"] = [line.replace(old, new) for line in files["ruleset.yaml"]]

    return edit


ALTERATIONS = {
    "vessel speed: value": lambda r: r["design"]["content"]["vessel"].update(speed="30 kn"),
    "panel C length: value": lambda r: r["design"]["content"]["panels"][2].update(length="1 m"),
    "rules panel.t_min has been altered": edit_rule("(2 * strength)", "(3 * strength)"),
    "rules vessel.a has been altered": edit_rule("at_least: g0", "at_least: 0.5 * g0"),
    "cannot be recomputed": edit_rule("8 kPa", "__import__('os')"),
    "panel A p: value": lambda r: row(r, "values", "A", "p").update(value=117.720000000001),
    "panel A p: unit": lambda r: row(r, "values", "A", "p").update(unit="Pa"),
    "thick_enough: status": lambda r: row(r, "checks", "B", "thick_enough").update(status="pass"),
    "panel B thick_enough: missing from the record": lambda r: r["checks"].pop(0),
    "verdict: recorded pass": lambda r: r.update(verdict="pass"),
}


@pytest.mark.parametrize("words", ALTERATIONS)
def test_any_alteration_is_named(desk, record, words):
    ALTERATIONS[words](record)
    status, text = verified(desk, record)
    assert (status, words in text) == (1, True)


@pytest.mark.parametrize(("error", "status"), [(1e-13, 0), (1e-7, 1)])
def test_a_fresh_digest_hides_no_more_than_a_platforms_rounding(desk, record, error, status):
    row(record, "values", "A", "p")["value"] *= 1 + error
    assert verified(desk, record | {"digest": record_digest(record)})[0] == status


def test_a_ruleset_that_passes_itself_off_as_the_installed_one_is_caught(desk, record, monkeypatch):
    desk.write("installed/shed.yaml", SHED.read_text().replace("8 kPa", "9 kPa"))
    monkeypatch.setenv("RULECORE_PATH", str(desk.folder / "installed"))
    status, text = verified(desk, record)
    assert (status, "shed@2.10 0.3.0: DIFFERS" in text) == (1, True)


def test_a_record_cannot_make_verify_read_a_file(desk, record):
    table = desk.write("t.csv", "id,width [mm]\nsecret,1\n")
    record["design"]["content"]["panels"] = str(table)
    status, text = verified(desk, record)
    assert (status, "secret" in text, "needs a list" in text) == (1, False, True)


@pytest.mark.parametrize("text", ["", "[]", '{"kind": "rulecore audit record"}', '{"a": NaN}'])
def test_what_is_no_record_is_unusable(desk, text):
    ran = desk.run("verify", desk.write("r.json", text))
    assert (ran.status, "Traceback" in ran.err) == (2, False)


def test_the_format_1_record_still_verifies():
    """Never regenerate this file: it stands for the records that users have kept."""
    result = rulecore.verify(DATA / "record-format-1.json")
    assert (result.mismatches, result.is_sound) == ((), True)


def test_a_failed_run_leaves_the_old_file_whole(desk, monkeypatch):
    def full_disk(_):
        raise OSError(28, "No space left on device")

    old = desk.write("out/r.json", "last week's record")
    monkeypatch.setattr("os.fsync", full_disk)
    ran = desk.run("report", LAUNCH, "-r", SHED, "-o", old)
    assert (ran.status, "No space left" in ran.err) == (2, True)
    assert [(path.name, path.read_text()) for path in old.parent.iterdir()] == [
        ("r.json", "last week's record")
    ]


def test_a_report_never_replaces_an_input(desk):
    design = desk.folder / "boat.yaml"
    desk.run("init", "--workbook", "-o", design)
    ran = desk.run("report", design, "-o", desk.folder / "boat.xlsx")
    assert (ran.status, "is an input" in ran.err) == (2, True)


def test_a_report_in_us_units_has_the_same_record(desk):
    for units in ("metric", "us"):
        rulecore.load(LAUNCH, SHED, units=units).report(desk.folder / f"{units}.json")
    assert (desk.folder / "us.json").read_bytes() == (desk.folder / "metric.json").read_bytes()


def test_a_fresh_digest_hides_no_override(desk):
    design = LAUNCH.read_text() + "overrides: {shed: {a: {value: 5 m/s2, reason: trials}}}"
    rulecore.load(desk.write("d.yaml", design), SHED).report(desk.folder / "record.json")
    record = json.loads((desk.folder / "record.json").read_text())
    record["results"][0]["assumptions"] = []
    status, text = verified(desk, record | {"digest": record_digest(record)})
    assert (status, "assumptions override shed@2.10 vessel a: missing" in text) == (1, True)
