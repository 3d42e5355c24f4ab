"""ISO 12215-5:2019, which has blanks, and how it lives beside the 2008 edition."""

import re
from math import sqrt

import pytest
import yaml
from support import DATA, EXAMPLES, by_member, statuses, unreviewed

import rulecore
from rulecore.ruleset.registry import Registry

ISO, OLD, NEW = "iso-12215-5", "iso-12215-5@2008", "iso-12215-5@2019"
MADE_UP = DATA / "iso-2019-made-up.yaml"

MOTOR = {
    "propulsion": "motor",
    "length_hull": "10 m",
    "length_waterline": "9 m",
    "beam_chine": "2.7 m",
    "draught": "0.5 m",
    "displacement": "6000 kg",
    "speed": "28 kn",
    "deadrise": "18 deg",
}
SAIL = {
    "propulsion": "sail",
    "length_hull": "11 m",
    "length_waterline": "10 m",
    "draught": "0.5 m",
    "displacement": "6000 kg",
}
PLATE = {
    "id": "B1",
    "zone": "bottom",
    "x": "7 m",
    "width": "400 mm",
    "length": "1000 mm",
    "material": "aluminium-5083-h111",
    "thickness": "6 mm",
}


def boat(desk, vessel, *panels, options=None, **more):
    options = {ISO: {"category": "B", **(options or {})}}
    design = {"vessel": vessel, "panels": panels or [PLATE], "options": options}
    return desk.json("boat.yaml", design | more)


def blanks(result):
    return {blank.name for basis in result.rulesets for blank in basis.blanks}


def loaded(reference):
    registry = Registry()
    return registry.load(registry.find(reference))


def test_a_bare_id_means_2008(desk):
    (basis,) = unreviewed(rulecore.load(boat(desk, MOTOR), ISO)).rulesets
    assert basis.ruleset.label == OLD


def test_a_sailing_boat_has_its_pressures_with_no_amendment(desk):
    side = PLATE | {"id": "S1", "zone": "side", "z": "1.1 m", "vertical_extent": "0.4 m"}
    deck = PLATE | {"id": "D1", "zone": "deck", "z": "1.7 m"}
    calculation = rulecore.load(boat(desk, SAIL, PLATE, side, deck), NEW)
    bottom_base, deck_base = 2 * 6000**0.33 + 18, 0.5 * 6000**0.33 + 12
    factors = 1.38 * 0.1 * 6000**0.15 / 0.4**0.3 * 0.8
    deck_edge = (0.286 + 0.115) * 0.7 + 0.571 + 0.229
    assert by_member(calculation, "P") == pytest.approx(
        {
            "B1": bottom_base * factors,
            "S1": (bottom_base - (bottom_base - deck_base) * 0.6 / deck_edge) * factors,
            "D1": deck_base * factors,
        }
    )
    result = unreviewed(calculation)
    assert (result.verdict, blanks(result)) == ("pass", set())


def test_a_check_that_needs_a_blank_is_undecided_and_names_it(desk):
    ran = desk.run("check", boat(desk, MOTOR), "-r", NEW)
    assert "Verdict: incomplete" in ran.out
    assert "panel.PBMD of B1" in ran.out
    assert "no basis for CE marking" in " ".join(ran.out.split())
    result = unreviewed(rulecore.load(boat(desk, MOTOR), NEW))
    assert statuses(result)["B1", "metal_plating"] == "missing-input"
    assert blanks(result) == {"PBMD", "PBM_MIN_PLT"}


@pytest.mark.parametrize(("factor", "verdict"), [(1.01, "pass"), (0.99, "fail")])
def test_filled_blanks_take_a_motor_boat_to_a_verdict(desk, factor, verdict):
    load_factor = 0.5 * 28 / 6000**0.17  # kDYN2, as kDYN1 is 4.07
    area_factor = 0.1 * 6000**0.15 / 0.4**0.3
    planing = 0.1 * 6000 / (9 * 2.7) * (1 + sqrt(0.8) * load_factor) * area_factor
    made_up = 77 * 1.38 * area_factor * 0.8
    required = 400 * sqrt(max(planing, made_up) * 0.5 / (1000 * 0.9 * 125))
    design = boat(desk, MOTOR, PLATE | {"thickness": f"{factor * required} mm"})
    assert unreviewed(rulecore.load(design, MADE_UP)).verdict == verdict


@pytest.mark.parametrize(
    ("allowed", "status"), [(1, "pass"), (0, "out-of-scope"), (None, "missing-input")]
)
def test_frp_passes_only_where_the_simplified_method_is_known_to_be_allowed(desk, allowed, status):
    amendment = yaml.safe_load(MADE_UP.read_text(encoding="utf-8"))
    amendment["rules"]["laminate"]["method_1_allowed"]["formula"] = allowed
    if allowed is None:
        del amendment["rules"]["laminate"]["method_1_allowed"]
    laminate = {"fibre": "e-glass", "plies": [{"fabric": "mat", "weight": "6000 g/m2"}]}
    panel = {key: PLATE[key] for key in ("id", "zone", "x", "width", "length")} | {"laminate": "L"}
    design = boat(desk, SAIL, panel, laminates={"L": laminate})
    result = unreviewed(rulecore.load(design, desk.json("filled.yaml", amendment)))
    assert statuses(result)["B1", "frp_plating"] == status


def test_the_made_up_amendment_fills_every_blank():
    assert [d.label for d in loaded(MADE_UP).definitions if d.is_blank] == []


@pytest.mark.parametrize("name", ["planing-42ft", "aluminium-workboat", "sailing-11m", "sloop-8m"])
def test_filling_the_blanks_that_a_boat_names_brings_up_no_others(desk, name):
    design = EXAMPLES / f"{name}.yaml"
    named = blanks(unreviewed(rulecore.load(design, NEW)))
    amendment = yaml.safe_load(MADE_UP.read_text(encoding="utf-8"))
    families = {d.family or d.name for d in loaded(NEW).definitions if d.name in named}
    amendment["rules"] = {
        entity: kept
        for entity, rules in amendment["rules"].items()
        if (kept := {name: rule for name, rule in rules.items() if name in families})
    }
    result = unreviewed(rulecore.load(design, desk.json("filled.yaml", amendment)))
    assert named
    assert blanks(result) == set()
    assert "pass" in statuses(result).values()


def test_every_symbol_that_a_blank_offers_exists():
    definitions = loaded(NEW).definitions
    known = {name for d in definitions for name in (d.name, d.family)}
    texts = (d.method.body.wanted for d in definitions if d.is_blank)
    offered = {word for text in texts for word in re.findall(r"`(?:\w+\.)*([A-Za-z]\w*)`", text)}
    assert len(offered) > 50
    assert offered - known == set()


@pytest.mark.parametrize("editions", [[NEW], [OLD, NEW]])
def test_a_design_for_2008_opens_and_is_told_what_2019_does_not_use(desk, editions):
    overrides = {ISO: {"nCG": {"value": 4, "reason": "tank tests"}}}
    design = boat(desk, MOTOR, options={"evaluation_level": "EL-b"}, overrides=overrides)
    ran = desk.run("check", design, *(word for each in editions for word in ("-r", each)))
    assert "Verdict" in ran.out
    assert f"{NEW} has no option `evaluation_level`" in ran.err
    assert f"{NEW} has no rule `nCG`" in ran.err


def test_an_option_of_2019_alone_is_refused_under_2008_unless_both_are_run(desk):
    design = boat(desk, MOTOR, options={"building_quality": "high"})
    with pytest.raises(rulecore.RulecoreError, match=f"it is an option of {NEW}"):
        rulecore.load(design, ISO)
    both = desk.run("check", design, "-r", OLD, "-r", NEW)
    assert "Verdict" in both.out
    assert f"{OLD} has no option `building_quality`" in both.err


@pytest.mark.parametrize("editions", [[OLD], [NEW], [OLD, NEW]])
def test_a_misspelt_option_or_override_is_refused(desk, editions):
    with pytest.raises(rulecore.RulecoreError, match="has no option `building_qualty`"):
        rulecore.load(boat(desk, MOTOR, options={"building_qualty": "high"}), editions)
    overrides = {ISO: {"nGC": {"value": 4, "reason": "tank tests"}}}
    with pytest.raises(rulecore.RulecoreError, match="has no rule `nGC`"):
        rulecore.load(boat(desk, MOTOR, overrides=overrides), editions)
