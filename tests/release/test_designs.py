"""Designs and rulesets stored with the release give the results that they gave then."""

import pytest
from release.kept import KEPT, RELEASED_VERSION, differences, expected, require_none

import rulecore

EXAMPLES = sorted(f"examples/{path.stem}" for path in KEPT.glob("examples/*.yaml"))
DESIGNS = sorted(f"designs/{path.stem}" for path in KEPT.glob("designs/*.yaml"))
UNDER_BUNDLED_BOOKS = [*EXAMPLES, "designs/many-books", "designs/overridden"]


def kept_results(design):
    """Checks and values are kept as a list for each field, which packs smaller than rows."""
    kept = expected(design)
    for key in ("checks", "values"):
        columns = kept[key]
        rows = zip(*columns.values(), strict=True)
        kept[key] = [dict(zip(columns, row, strict=True)) for row in rows]
    return kept


def results(calculation, kept):
    def rows(found, fields):
        return [{field: getattr(each, field) for field in fields} for each in found]

    checked = calculation.check()
    return {
        "verdict": checked.verdict,
        "provisional": checked.provisional,
        "books": [basis.ruleset.label for basis in checked.rulesets],
        "overrides": [
            {"ruleset": each.ruleset, "entity": each.entity, "name": each.name, "why": each.reason}
            for basis in checked.rulesets
            for each in basis.assumptions
            if each.kind == "override"
        ],
        "checks": rows(checked.checks, kept["checks"][0]),
        "values": rows(calculation.evaluate().values, kept["values"][0]),
    }


def versions(calculation):
    return {basis.ruleset.version for basis in calculation.check().rulesets}


@pytest.mark.parametrize("design", EXAMPLES + DESIGNS)
def test_a_stored_design_keeps_its_verdict_checks_and_values(design):
    kept = kept_results(design)
    calculation = rulecore.load(KEPT / f"{design}.yaml")
    require_none(differences(kept, results(calculation, kept), design))


@pytest.mark.parametrize("design", UNDER_BUNDLED_BOOKS)
def test_pinned_to_the_released_rulesets_it_keeps_them_too_and_gains_no_check(design):
    kept = kept_results(design)
    pins = [f"{book}=={RELEASED_VERSION}" for book in kept["books"]]
    calculation = rulecore.load(KEPT / f"{design}.yaml", pins)
    now = results(calculation, kept)
    require_none(differences(kept, now, f"pinned/{design}"))
    assert len(now["checks"]) == len(kept["checks"])
    assert versions(calculation) == {RELEASED_VERSION}


def test_a_pin_in_a_design_file_selects_the_released_version():
    assert versions(rulecore.load(KEPT / "designs/pinned.yaml")) == {RELEASED_VERSION}


def test_what_an_amendment_removes_stays_removed():
    amended = rulecore.load(KEPT / "designs/amended.yaml")
    checks = {check.name for check in amended.check().checks if check.ruleset == "yard-dnv@1"}
    assert "inner_reinforcement" in checks
    assert not checks & {"outer_reinforcement", "continuous_fibre"}
    with pytest.raises(rulecore.RulecoreError, match="continuous_share"):
        amended.evaluate("continuous_share")
