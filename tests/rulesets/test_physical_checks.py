"""A surveyor can read each check alone: a short title, and two quantities with their unit."""

from functools import cache

import pytest
from support import EXAMPLES, by_member, unreviewed

import rulecore
from rulecore.ruleset.registry import Registry

# These limit a share of a whole. Any other check in per cent must be one of strain.
TRUE_RATIOS = {
    "continuous_fibre",
    *("force_balance", "moment_balance", "heeling_balance"),
    *("mass_balance", "buoyancy_balance", "trim_balance", "righting_balance"),
}
LONGEST_TITLE = 48  # with the words that a twin adds


@cache
def bundled_checks():
    registry = Registry()
    books = (registry.load(f) for f in registry.installed if f.info.provider == "rulecore")
    return [check for book in books for check in book.of_kind("check")]


def test_every_check_compares_quantities():
    for check in bundled_checks():
        is_strain = check.unit.text == "%" and "strain" in check.title
        is_physical = is_strain or check.unit.text not in ("", "%")
        assert is_physical != (check.name in TRUE_RATIOS), check.place


def test_every_check_has_a_short_title():
    unfit = [c.title or c.name for c in bundled_checks() if not 0 < len(c.title) <= LONGEST_TITLE]
    assert not unfit


@pytest.mark.parametrize(
    "boat", ["planing-42ft", "aluminium-workboat", "sailing-11m", "sailing-46m", "golden-series"]
)
def test_every_decided_check_gives_its_demand_and_capacity(boat):
    checks = unreviewed(rulecore.load(EXAMPLES / f"{boat}.yaml")).checks
    decided = [check for check in checks if check.status in ("pass", "fail")]
    assert decided
    for check in decided:
        assert check.unit, check
        assert check.demand / check.capacity == pytest.approx(check.utilisation), check


@pytest.mark.parametrize(
    "tested",
    [
        "",
        "modulus: 4 GPa",
        "compressive_strength: 40 MPa",
        "tensile_strength_90: 5 MPa",
        "tensile_strength: 60 MPa, tensile_strength_90: 30 MPa",
    ],
)
@pytest.mark.parametrize("fabric", ["woven", "unidirectional", "double-bias"])
def test_ply_stresses_under_bv_agree_with_its_safety_factors(desk, fabric, tested):
    ply = f"{{fabric: {fabric}, weight: 800 g/m2, fibre_content: 0.5, count: 6}}"
    calculation = desk.load_with(
        "bv-nr600@2026",
        f"""
        vessel: {{length_waterline: 12 m, length_hull: 13 m, beam_waterline: 3.4 m, draught: 0.8 m,
                 displacement: 14 t, speed: 30 kn, deadrise: 20 deg}}
        options: {{bv-nr600: {{service: pilot, navigation: coastal}}}}
        panels:
          - {{id: P, zone: bottom, x: 6 m, z: 0.2 m, width: 400 mm, length: 600 mm,
             ply_direction: width,
             laminate: {{resin: epoxy, fibre: e-glass, plies: [{ply}], {tested}}}}}
        """,
    )
    checks = {check.name: check for check in unreviewed(calculation).checks}
    for name, rule in (("main_stress", "u_main"), ("combined_stress", "u_combined")):
        assert checks[name].utilisation == pytest.approx(float(by_member(calculation, rule)["P"]))
        assert checks[name].case.startswith(("ply 1, in tension", "ply 6, in compression"))
