"""What the worked examples of dnv-hslc cannot express."""

import pytest
from support import by_member, statuses

import rulecore

BOAT = """
vessel: {propulsion: motor, length_waterline: 12.4 m, beam: 3.8 m, beam_waterline: 3.4 m,
         depth: 1.9 m, draught: 0.85 m, displacement: 15.5 t, speed: %(speed)s, deadrise: 19.3 deg}
laminates:
  sandwich:
    resin: polyester
    fibre: e-glass
    plies:
      - {fabric: %(fabric)s, weight: %(weight)s, fibre_content: 0.4, count: 3}
      - {core: pvc-cross-linked, density: %(density)s, thickness: %(core)s}
      - {fabric: %(fabric)s, weight: %(weight)s, fibre_content: 0.4, count: 3}
panels:
  - {id: P, zone: %(zone)s, x: 4 m, z: 0.3 m, width: 400 mm, length: 800 mm, laminate: sandwich}
options:
  dnv-hslc: {service: %(service)s, restriction: %(restriction)s, E: 12000 MPa, %(more)s}
"""
STRENGTHS = "sigma_nu: 180 MPa, sigma_nc: 150 MPa"
USUAL = {
    "speed": "31 kn",
    "fabric": "biaxial",
    "weight": "1000 g/m2",
    "density": "200 kg/m3",
    "core": "30 mm",
    "zone": "bottom",
    "service": "yacht",
    "restriction": "R1",
    "more": STRENGTHS,
}


@pytest.fixture
def load(desk):
    return lambda **changes: desk.load_with("dnv-hslc@2012", BOAT % (USUAL | changes))


def with_status(result, status):
    return {name for (_, name), found in statuses(result).items() if found == status}


def test_every_sandwich_check_can_pass_and_fail(load):
    passed = with_status(load().check(), "pass")
    flimsy = load(fabric="mat", weight="200 g/m2", density="40 kg/m3", core="6 mm")
    assert len(passed) == 8
    assert with_status(flimsy.check(), "fail") == passed


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"more": ""}, "missing-input"),
        ({"zone": "structural-bulkhead"}, "out-of-scope"),
        ({"service": "passenger", "restriction": "R0"}, "out-of-scope"),
    ],
)
def test_minimums_alone_do_not_pass_a_panel(load, changes, status):
    result = load(**changes).check()
    assert statuses(result)["P", "skin_stress"] == status
    assert result.verdict == "incomplete"


@pytest.mark.parametrize(
    ("restriction", "in_g"),
    [("R4", 1.0), ("R5", 0.5), ("R6", 4 / 12.4**0.5 * 3.2 / 12.4**0.76 * 0.5)],
)
def test_floor_on_the_acceleration(load, restriction, in_g):
    found = by_member(load(speed="4 kn", restriction=restriction), "acg")[None]
    assert found == pytest.approx(9.81 * in_g)


def test_the_books_coefficients_replace_the_stand_in(load):
    calculation = load(more=f"{STRENGTHS}, CN: 0.5, C1: 0.8")
    p, modulus = (by_member(calculation, name)["P"] for name in ("p", "W"))
    expected = 160 * p * 0.4**2 / modulus * 0.5 * 0.8
    assert by_member(calculation, "sigma_n")["P"] == pytest.approx(expected)


@pytest.mark.parametrize("name", ["CN", "C1", "C6", "C8"])
def test_a_books_coefficient_is_never_multiplied_by_a_stand_in(load, name):
    with pytest.raises(rulecore.RulecoreError, match="state both"):
        load(more=f"{STRENGTHS}, {name}: 0.7")
