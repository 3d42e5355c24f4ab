"""Records that release 0.1.0 made of rulesets with checks on owned items."""

import json

import pytest
from support import DATA

import rulecore
from rulecore.audit.record import record_digest


@pytest.mark.parametrize("name", ["cases-by-position", "numbered-cases"])
def test_a_record_that_calls_its_cases_by_position_verifies(name):
    verification = rulecore.verify(DATA / f"record-0.1.0-{name}.json")
    assert (verification.is_sound, verification.mismatches) == (True, ())


def test_a_changed_figure_in_such_a_record_is_still_found(tmp_path):
    record = json.loads((DATA / "record-0.1.0-cases-by-position.json").read_text("utf-8"))
    record["checks"][0]["utilisation"] /= 2
    path = tmp_path / "record.json"
    path.write_text(json.dumps(record | {"digest": record_digest(record)}), "utf-8")
    assert any("utilisation recorded" in line for line in rulecore.verify(path).mismatches)


def test_a_pass_on_an_empty_list_of_cases_is_not_verified_and_says_why():
    verification = rulecore.verify(DATA / "record-0.1.0-no-cases.json")
    assert "the record is from rulecore 0.1.0" in verification.mismatches[0]
    assert "verdict: recorded pass, recomputed incomplete" in verification.mismatches
