"""Records made by the release still verify, and still match the designs that they came from."""

import json

import pytest
from release.kept import differences, expected, require_none, table, unpack_record

RECORDS = expected("records")
OWN_RULESETS = {"yard-dnv@1", "yard-gl@1", "yard-bv@1", "yard-pinned@1", "stranger@2026"}


@pytest.mark.parametrize("name", RECORDS)
def test_a_record_verifies_and_its_bundled_rulesets_are_identical(desk, folder, name):
    ran = desk.run("verify", unpack_record(name, folder), "--format", "json")
    assert ran.status == 0, ran.out + ran.err
    assert ran.json["digest"] == RECORDS[name]["digest"]
    assert ran.json["recomputed"] == RECORDS[name]["recomputed"]
    for book in ran.json["rulesets"]:
        is_own = book["ruleset"] in OWN_RULESETS
        assert book["installed"] == ("not installed" if is_own else "identical"), book
    require_none(differences(RECORDS[name], ran.json, f"pinned/records/{name}"))


@pytest.mark.parametrize("name", ["amended", "pinned-amendment"])
def test_nothing_has_moved_between_a_record_and_its_design(desk, folder, name):
    record = unpack_record(name, folder)
    ran = desk.run("diff", record, f"designs/{name}.yaml", "--format", "json")
    assert ran.status == 0, ran.err
    diff = ran.json
    assert diff["verdict_before"] == RECORDS[name]["verdict"]
    assert diff["removed_rulesets"] == diff["added_rulesets"] == []
    assert diff["rulesets"]
    # Rules may be written in another way, and there may be more values and checks.
    require_none(
        (
            f"designs/{name}/{what}/{book['after']} {moved['entity']} {moved['member']} "
            f"{moved['name']}/diff",
            f"was {moved['before']}, and is {moved['after']}",
        )
        for book in diff["rulesets"]
        for what in ("inputs", "checks", "values")
        for moved in book[what]
        if moved["before"] != "none"
    )


def test_an_altered_record_does_not_verify(desk, folder):
    record = unpack_record("golden-series", folder)
    record.write_text(json.dumps(json.loads(record.read_bytes()) | {"verdict": "pass"}))
    ran = desk.run("verify", record, "--format", "csv")
    assert ran.status == 1
    assert table(ran.out)["rows"][0]["mismatch"]
