"""The spade rudder beside other rulesets, and how its stock's stress must behave."""

import pytest
from support import statuses

import rulecore

BOOK = "kr-rc-rudders"
RUDDER = {
    "height": "500 mm",
    "top_chord": "400 mm",
    "bottom_chord": "300 mm",
    "top_balance": "90 mm",
    "bottom_balance": "70 mm",
    "bearing_height": "50 mm",
    "material": "steel-s355",
    "welded": False,
    "stock_diameter": "60 mm",
    "stock_bore": "0 mm",
}
VESSEL = {
    "propulsion": "motor",
    "length_hull": "8 m",
    "length_waterline": "7 m",
    "beam_chine": "2.2 m",
    "draught": "0.45 m",
    "displacement": "3 t",
    "speed": "35 kn",
    "deadrise": "18 deg",
}
PANEL = {"zone": "bottom", "x": "4.5 m", "width": "400 mm", "length": "1 m", "material": "steel-a"}
OWN_BOOK = """
format: 1
id: own
edition: "1"
version: 1.0.0
title: A yard's rudders
uses: [hull]
entities: {rudder: {collection: rudders, checked: true}}
inputs: {rudder: {height: {unit: m}}}
checks: {rudder: {short: {clause: "1", require: height <= 1 m}}}
"""


def design(vessel=None, **rudder):
    return {
        "vessel": VESSEL | (vessel or {}),
        "options": {BOOK: {"category": "C"}, "iso-12215-5": {"category": "C"}},
        "spade_rudders": {"R": RUDDER | rudder},
    }


def utilisation(vessel=None, **rudder):
    (check,) = rulecore.load(design(vessel, **rudder), BOOK).check().checks
    return check.utilisation


@pytest.mark.parametrize(
    ("plate", "stock", "verdict"),
    [("6 mm", "60 mm", "pass"), ("6 mm", "25 mm", "fail"), ("2 mm", "60 mm", "fail")],
)
def test_hull_and_rudder_share_one_verdict(plate, stock, verdict):
    boat = design(stock_diameter=stock) | {"panels": {"P": PANEL | {"thickness": plate}}}
    result = rulecore.load(boat, ["iso-12215-5", BOOK]).check()
    assert (result.verdict, result.warnings) == (verdict, ())


def test_a_users_own_rudders_stand_beside_it(desk):
    boat = design() | {"rudders": {"mine": {"height": "2 m"}}}
    result = rulecore.load(boat, [BOOK, desk.write("own.yaml", OWN_BOOK)]).check()
    assert statuses(result) == {("R", "stock_stress"): "pass", ("mine", "short"): "fail"}


def test_a_stock_of_the_least_diameter_is_fully_used():
    least = rulecore.load(design(), BOOK).quantity("d_req", of="R").m_as("mm")
    assert utilisation(stock_diameter=f"{least} mm") == pytest.approx(1)


def test_a_faster_boat_never_loads_its_stock_less():
    used = [utilisation({"speed": f"{speed} kn"}, profile="flat") for speed in range(2, 80, 6)]
    assert used == sorted(used)
    assert used[0] < used[-1]


def test_a_catamarans_rudder_is_out_of_scope():
    result = rulecore.load(design({"hull_form": "catamaran"}), BOOK).check()
    assert statuses(result) == {("R", "stock_stress"): "out-of-scope"}


def test_a_bore_as_wide_as_the_stock_is_refused():
    with pytest.raises(rulecore.RulecoreError, match="no wall"):
        rulecore.load(design(stock_bore="60 mm"), BOOK)
