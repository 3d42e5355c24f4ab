"""ISO 12215-5:2008: its traps, and the mistakes that other programs have made with it.

Every expected value is worked here from the standard's formulas.
"""

import json
from math import sqrt

import pytest
from support import EXAMPLES, statuses

import rulecore

ISO = "iso-12215-5"
ALLOY = "aluminium-5083-h111"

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
PLATE = {"zone": "bottom", "x": "6 m", "width": "400 mm", "length": "1000 mm"}
BEAM = {"zone": "bottom", "x": "6 m", "spacing": "400 mm", "span": "1000 mm"}
SIDE = {"zone": "side", "z": "0.9 m", "deck_height": "1.5 m"}

# For both boats, and for MOTOR with PLATE or BEAM, whose kL is 1.
MASS_TERM = 6000**0.33
N1 = 0.32 * (9 / 27 + 0.084) * 32 * 28**2 * 2.7**2 / 6000
N2 = 0.5 * 28 / 6000**0.17
PBMD_BASE = 2.4 * MASS_TERM + 20
PDM_BASE = 0.35 * 9 + 14.6
KAR_PLANING = 0.1 * 6000**0.15 / 0.4**0.3
KZ = 0.6


def planing_base(kdc, ncg=N2):
    return 0.1 * 6000 / (9 * 2.7) * (1 + sqrt(kdc) * ncg)


def glass(weight, fabric="biaxial", content=0.5, **more):
    return {"fabric": fabric, "weight": f"{weight} g/m2", "fibre_content": content, **more}


def glass_thickness(weight, content=0.5):
    return weight / 1000 * (2.56 / content - 1.36) / 3.072


def laminate(*plies, **more):
    return {"fibre": "e-glass", "resin": "polyester", "plies": list(plies), **more}


def sandwich(density=100, core="pvc-cross-linked", outer=None, inner=None):
    foam = {"core": core, "density": f"{density} kg/m3", "thickness": "20 mm"}
    return laminate(outer or glass(1600), foam, inner or glass(1200))


class Boat:
    """One craft with one member, called M."""

    def __init__(self, calculation):
        self.calculation = calculation

    def found(self, name):
        values = self.calculation.evaluate(name).values
        return next(value for value in values if value.member in ("M", None))

    def __getitem__(self, name):
        value = self.found(name)
        assert value.status == "ok", value.reason
        return value.value

    def status(self, check):
        return statuses(self.calculation.check())["M", check]

    @property
    def verdict(self):
        return self.calculation.check().verdict


@pytest.fixture
def boat(desk):
    def build(vessel=MOTOR, *, panel=None, stiffener=None, cores=None, materials=None, **options):
        options = {"category": "B", "evaluation_level": "EL-b", **options}
        design = {"format": 1, "vessel": vessel, "options": {ISO: options}}
        if panel is not None:
            design["panels"] = [{"id": "M", **PLATE, **panel}]
        if stiffener is not None:
            design["stiffeners"] = [{"id": "M", **BEAM, **stiffener}]
        if cores:
            design["cores"] = cores
        if materials:
            design["materials"] = materials
        return Boat(rulecore.load(desk.write("boat.yaml", json.dumps(design)), ISO))

    return build


def near(expected):
    return pytest.approx(expected, rel=1e-6)


class TestScope:
    @pytest.mark.parametrize(
        "change",
        [
            {"length_hull": "30 m"},
            {"length_hull": "2.4 m"},
            {"speed": "51 kn"},
            {"hull_form": "catamaran"},
        ],
    )
    def test_a_craft_outside_it_is_not_passed(self, boat, change):
        thick = {"material": ALLOY, "thickness": "40 mm"}
        assert boat(panel=thick).verdict == "pass"
        outside = boat(MOTOR | change, panel=thick)
        assert outside.verdict == "incomplete"
        assert outside.status("metal_plating") == "out-of-scope"
        assert outside.found("design_pressure").status == "out-of-scope"

    @pytest.mark.parametrize(
        "panel",
        [
            {"zone": "wet-deck", "material": ALLOY, "thickness": "40 mm"},
            {"zone": "structural-bulkhead", "laminate": laminate(glass(5000))},
            {"laminate": laminate(glass(5000, angle="30 deg", count=4))},
            {"laminate": laminate(glass(5000, "double-bias", 0.15, count=4))},
            {"laminate": sandwich(density=30)},
        ],
    )
    def test_a_panel_with_no_strength_check_does_not_pass_on_its_minimums(self, boat, panel):
        assert boat(panel=panel).verdict == "incomplete"

    def test_a_simply_supported_stiffener_is_not_taken_as_built_in(self, boat):
        loose = boat(stiffener={"material": ALLOY, "ends": "simply-supported"})
        assert loose.found("required_section_modulus").status == "out-of-scope"

    def test_too_little_sail_makes_a_motor_craft(self, boat):
        assert 23 < 0.07 * 6000 ** (2 / 3) < 24
        assert boat(SAIL | {"sail_area": "23 m2"})["craft"] == "motor"
        assert boat(SAIL | {"sail_area": "24 m2"})["craft"] == "sail"

    def test_reports_warn_of_the_2019_edition(self, desk):
        assert "12215-5:2019" in desk.run("check", EXAMPLES / "planing-42ft.yaml").out


class TestLoadFactor:
    def test_above_3_it_is_the_lesser_of_the_two_and_not_7(self, boat):
        assert 3 < N2 < N1 < 7
        assert boat()["nCG"] == near(N2)
        assert boat()["vertical_acceleration"] == near(N2 * 9.81)
        assert boat(nCG_above_3="n1")["nCG"] == near(N1)

    def test_eq_2_has_no_floor(self, boat):
        flat = MOTOR | {"speed": "24 kn", "deadrise": "10 deg"}
        assert boat(flat)["n1"] > 3
        assert boat(flat)["nCG"] == near(0.5 * 24 / 6000**0.17)
        assert boat(flat)["nCG"] < 3

    def test_it_is_capped_at_7_and_in_kl_at_6(self, boat):
        fast = boat(MOTOR | {"speed": "50 kn"}, panel={"x": "0 m"}, nCG_above_3="n1")
        assert fast["nCG"] == 7
        assert fast["kL"] == 1

    def test_the_floor_of_3_is_for_kl_alone(self, boat):
        slow = boat(MOTOR | {"speed": "14 kn"}, panel={"x": "-0.2 m"})
        assert slow["nCG"] == near(N1 / 4)
        assert slow["PBMP_BASE"] == near(planing_base(0.8, N1 / 4))
        assert slow["kL"] == near(0.167 * 3)

    @pytest.mark.parametrize(("deadrise", "taken"), [(4, 10), (40, 30)])
    def test_deadrise_is_held_between_10_and_30_degrees(self, boat, deadrise, taken):
        assert boat(MOTOR | {"deadrise": f"{deadrise} deg"})["n1"] == near(N1 * (50 - taken) / 32)

    def test_speed_has_a_floor(self, boat):
        assert boat(MOTOR | {"speed": "5 kn"})["V"] == near(2.36 * 3)

    def test_a_mass_in_the_wrong_unit_is_questioned(self, boat):
        warnings = boat(MOTOR | {"displacement": "12 kg"}).calculation.warnings
        assert any("displacement" in warning.message for warning in warnings)


class TestAreaFactor:
    def test_kr_follows_the_mode_and_not_the_type_of_craft(self, boat):
        planing = boat(panel={})
        assert planing["is_planing"]
        assert planing["kAR_P"] == near(KAR_PLANING)
        assert planing["kAR_D"] == near(KAR_PLANING * (1.5 - 3e-4 * 400))
        assert planing["PBMD"] == near(PBMD_BASE * KAR_PLANING * 1.38 * 0.8)

    def test_kr_may_fall_below_1(self, boat):
        assert boat(stiffener={})["kAR_D"] == near(KAR_PLANING * (1 - 2e-4 * 1000))

    def test_it_is_capped_at_1(self, boat):
        assert boat(panel={"width": "100 mm", "length": "100 mm"})["kAR_D"] == 1

    def test_its_floor_holds_only_where_the_formula_gives_less(self, boat):
        assert boat(panel={})["kAR_P"] > 0.25
        assert boat(stiffener={"span": "6 m"}, cap_length=False)["kAR_D"] == 0.25

    @pytest.mark.parametrize(
        ("vessel", "category", "place", "least"),
        [
            (MOTOR, "A", {"x": "3 m"}, 0.4),
            (MOTOR, "A", {"x": "4.5 m"}, 0.45),
            (MOTOR, "A", {"x": "8 m"}, 0.5),
            (MOTOR, "B", {"x": "8 m"}, 0.4),
            (MOTOR, "A", {"x": "8 m", **SIDE}, 0.4),
            (SAIL, "A", {"x": "8 m", **SIDE}, 0.5),
            (MOTOR, "A", {"zone": "deck"}, 0.25),
        ],
    )
    def test_the_floor_of_a_sandwich(self, boat, vessel, category, place, least):
        large = {"width": "2 m", "length": "3 m", "laminate": sandwich(), **place}
        assert boat(vessel, panel=large, category=category)["kAR_D"] == near(least)

    def test_design_areas(self, boat):
        assert boat(panel={"length": "3 m"})["AD"] == near(2.5 * 0.4**2)
        assert boat(stiffener={"span": "2 m"})["AD"] == near(0.33 * 2**2)

    def test_long_members_are_capped_and_top_hats_narrow_a_panel(self, boat):
        assert boat(stiffener={"span": "4 m"})["lu"] == near(3300)
        panel = boat(panel={"length": "4 m", "stiffener_base": "80 mm"})
        assert (panel["l"], panel["b"]) == near((3300, 320))

    def test_pressures_need_no_hull_length_but_a_pass_does(self, boat):
        vessel = {name: value for name, value in MOTOR.items() if name != "length_hull"}
        unsized = boat(vessel, panel={"material": ALLOY, "thickness": "40 mm"})
        assert unsized["design_pressure"] == near(planing_base(0.8) * KAR_PLANING)
        assert unsized.verdict == "incomplete"

    def test_units_do_not_matter(self, boat):
        metres = boat(panel={"width": "0.4 m", "length": "1 m"})
        assert metres["kR_D"] == near(1.38)
        assert metres.found("design_pressure").unit == "kN/m2"

    @pytest.mark.parametrize(
        ("mode", "kr"), [("displacement", 0.8), ("planing", 1), ("greater", 1)]
    )
    def test_the_mode_of_a_deck(self, boat, mode, kr):
        deck = boat(stiffener={"zone": "deck"}, deck_mode=mode)
        assert deck["P"] == near(PDM_BASE * KAR_PLANING * kr * 0.8)


class TestMotorPressures:
    def test_the_category_enters_the_planing_bottom_only_under_the_root(self, boat):
        assert boat(panel={})["design_pressure"] == near(planing_base(0.8) * KAR_PLANING)

    def test_the_category_scales_only_the_length_term_of_the_minimum(self, boat):
        assert boat(category="D")["PBM_MIN"] == near(0.45 * MASS_TERM + 0.9 * 9 * 0.4)

    def test_the_side_in_categories_a_and_b_takes_the_greater_mode(self, boat):
        side = boat(panel=SIDE)
        displacement = (PDM_BASE + KZ * (PBMD_BASE - PDM_BASE)) * KAR_PLANING * 1.38 * 0.8
        planing = (PDM_BASE + KZ * (0.25 * planing_base(0.8) - PDM_BASE)) * KAR_PLANING * 0.8
        assert side["PSMP"] == near(planing)
        assert side["P"] == near(displacement)

    @pytest.mark.parametrize(("category", "kdc"), [("C", 0.6), ("D", 0.4)])
    def test_the_side_in_c_and_d_takes_the_mode_of_the_bottom(self, boat, category, kdc):
        side = boat(panel=SIDE, category=category)
        planing = (PDM_BASE + KZ * (0.25 * planing_base(kdc) - PDM_BASE)) * KAR_PLANING * kdc
        assert side["P"] == near(planing)
        assert side["PSMD"] > planing
        slow = boat(MOTOR | {"speed": "8 kn"}, panel=SIDE, category=category)
        assert slow["P"] == near(side["PSMD"])

    def test_a_displacement_craft_may_leave_out_the_planing_mode(self, boat):
        slow, large = MOTOR | {"speed": "14 kn"}, {"width": "1 m"}
        both = boat(slow, panel=large, category="C")
        one = boat(slow, panel=large, category="C", both_modes=False)
        area_factor = 0.1 * 6000**0.15
        assert both["PBMP"] == near(planing_base(0.6, N1 / 4) * area_factor)
        assert one.found("PBMP").status == "not-applicable"
        assert one["P"] == near(PBMD_BASE * area_factor * 1.2 * 0.6)

    def test_a_panel_across_the_waterline_is_weighted(self, boat):
        split = boat(panel=SIDE | {"z": "0.6 m", "vertical_extent": "0.4 m"})
        side = (PDM_BASE + 0.85 * (PBMD_BASE - PDM_BASE)) * KAR_PLANING * 1.38 * 0.8
        assert split["P"] == near(0.25 * planing_base(0.8) * KAR_PLANING + 0.75 * side)

    def test_a_side_panel_under_water_is_bottom(self, boat):
        assert boat(panel=SIDE | {"z": "0.4 m"})["P"] == near(planing_base(0.8) * KAR_PLANING)

    def test_a_bulwark_takes_the_least_side_pressure(self, boat):
        assert boat(panel={"zone": "side"}, bulwark=True)["P"] == near(0.9 * 9 * 0.8)

    @pytest.mark.parametrize(
        ("part", "ksup", "least"),
        [
            ({"facing": "front"}, 1, 0),
            ({"facing": "front", "tier": 2}, 1, 5),
            ({"facing": "side"}, 0.5, 0),
            ({"facing": "side", "walked_on": True}, 0.67, 5),
            ({"facing": "aft"}, 0.5, 0),
            ({"facing": "top", "z": "2.2 m", "deck_height": "1.5 m"}, 0.5, 5),
            ({"facing": "top", "z": "2.4 m", "deck_height": "1.5 m"}, 0.35, 5),
            ({"facing": "side", "tier": 2}, 0, 5),
        ],
    )
    def test_superstructures_have_no_kl(self, boat, part, ksup, least):
        house = boat(panel={"zone": "superstructure", "x": "0 m", **part}, category="A")
        assert house["P"] == near(max(PDM_BASE * KAR_PLANING * 1.38 * ksup, least))

    def test_the_relief_for_very_large_members_is_a_permission(self, boat):
        vessel, large = MOTOR | {"beam_waterline": "2.8 m"}, {"width": "2.6 m", "length": "3 m"}
        assert boat(vessel, panel=large)["P"] == near(planing_base(0.8) * 0.25)
        assert boat(vessel, panel=large, large_member_relief=True)["P"] == near(0.45 * MASS_TERM)
        small = boat(vessel, panel={}, large_member_relief=True)
        assert small["P"] == near(planing_base(0.8) * KAR_PLANING)


class TestSailPressures:
    def test_a_heavy_craft_needs_neither_speed_nor_righting_lever(self, boat):
        kar, bottom, deck = KAR_PLANING * 1.38, 2 * MASS_TERM + 18, 0.5 * MASS_TERM + 12
        assert boat(SAIL, panel={})["P"] == near(bottom * kar * 0.8)
        assert boat(SAIL, panel=SIDE)["P"] == near((deck + KZ * (bottom - deck)) * kar * 0.8)
        assert boat(SAIL, panel={"zone": "deck"})["P"] == near(deck * kar * 0.8)

    def test_a_light_craft_needs_its_lever_as_a_length(self, boat):
        light = SAIL | {"displacement": "4000 kg"}
        assert boat(light, panel={}).found("P").status == "missing-input"
        assert boat(light, category="C")["kSLS"] == 1
        assert boat(light, GZ60="1.1 m")["kSLS"] == near(sqrt(11 * sqrt(10) / 4000**0.33))
        assert boat(light, GZ60="0.2 m")["kSLS"] == 1
        with pytest.raises(rulecore.RulecoreError):
            boat(light, GZ60="60 deg")

    def test_minimums(self, boat):
        aft = {"x": "0 m", "span": "3 m"}
        assert boat(SAIL, stiffener=aft)["P"] == near(0.35 * MASS_TERM + 1.4 * 10 * 0.8)
        assert boat(SAIL, stiffener=aft | SIDE)["P"] == near(1.4 * 10 * 0.8)
        assert boat(SAIL, stiffener=aft | {"zone": "deck"})["P"] == near(5)


class TestBulkheadsAndTanks:
    @pytest.mark.parametrize(
        ("part", "options", "pressure"),
        [
            ({"zone": "watertight-bulkhead"}, {}, 7 * 1.1),
            ({"zone": "structural-bulkhead", "material": ALLOY}, {}, 7 * 1.1),
            ({"zone": "collision-bulkhead"}, {}, 10 * 1.1),
            ({"zone": "tank", "overflow_height": "0.5 m"}, {}, 10 * 3.1),
            ({"zone": "tank", "overflow_height": "3 m"}, {}, 10 * 4.1),
            ({"zone": "tank", "overflow_height": "0.5 m"}, {"mixed_plating": True}, 10 * 3.3),
        ],
    )
    def test_the_head_is_to_two_thirds_of_the_panel(self, boat, part, options, pressure):
        panel = {"head": "1 m", "vertical_extent": "0.6 m", **part}
        assert boat(panel=panel, **options)["P"] == near(pressure)

    @pytest.mark.parametrize(("direction", "head"), [("transverse", 1), ("vertical", 1 + 1 / 6)])
    def test_the_head_on_a_stiffener(self, boat, direction, head):
        post = {"zone": "watertight-bulkhead", "head": "1 m", "direction": direction}
        assert boat(stiffener=post)["P"] == near(7 * head)

    @pytest.mark.parametrize(("density", "factor"), [(0.85, 1), (1.435, 1.4)])
    def test_only_a_dense_liquid_changes_the_pressure(self, boat, density, factor):
        tank = {"zone": "tank", "head": "1 m", "vertical_extent": "0.6 m", "overflow_height": "1 m"}
        assert boat(panel=tank | {"liquid_density": f"{density} t/m3"})["P"] == near(31 * factor)

    def test_structural_bulkheads(self, boat):
        vessel, zone = MOTOR | {"depth": "2 m"}, {"zone": "structural-bulkhead"}
        plywood = zone | {"material": {"kind": "plywood"}, "thickness": "12 mm"}
        assert boat(vessel, panel=plywood)["required_thickness"] == near(14)
        assert boat(vessel, panel=plywood).verdict == "fail"

        frp = boat(vessel, panel=zone | {"laminate": sandwich()})
        assert frp["SMb_req"] == near(14**2 / 6 * 25 / 73.5)
        assert frp["Ib_req"] == near(14**3 / 12 * 4000 / 14000)
        assert frp["tk"] == near(glass_thickness(1200))

        core = {"plywood_core_thickness": "15 mm", "plywood_core_tau_d": "0.5 MPa"}
        assert boat(vessel, panel=plywood | {"thickness": "21 mm"}, **core).verdict == "pass"
        thin = boat(vessel, panel=plywood | {"thickness": "19 mm"}, **core)
        assert thin.status("bulkhead_strength") == "fail"


class TestPlating:
    @pytest.mark.parametrize(
        ("aspect", "kshc"), [(2.5, 0.478), (3, 0.493), (3.5, 0.4965), (5, 0.5)]
    )
    def test_the_fits_are_not_used_above_an_aspect_ratio_of_2(self, boat, aspect, kshc):
        long = boat(panel={"length": f"{400 * aspect} mm", "laminate": sandwich()})
        assert (long["k2"], long["k3"], long["kSHC"]) == near((0.5, 0.028, kshc))

    def test_only_wood_has_a_fixed_k2_and_no_credit_for_curvature(self, boat):
        square = {"length": "400 mm", "crown": "40 mm"}
        frp = boat(panel=square | {"laminate": laminate(glass(4000))})
        assert frp["k2"] == pytest.approx(0.308, abs=5e-4)
        assert frp["t_req"] == near(400 * 0.767 * sqrt(frp["P"] * frp["k2"] / (1000 * 116.25)))
        plywood = {"kind": "plywood", "flexural_strength": "40 MPa"}
        wood = boat(panel=square | {"material": plywood})
        assert wood["t_req"] == near(400 * sqrt(wood["P"] * 0.5 / (1000 * 20)))

    def test_top_hats_take_their_share_of_the_crown(self, boat):
        # An arc of radius 520 mm rises 40 mm over a chord of 400 mm.
        curved = boat(panel={"crown": "40 mm", "stiffener_base": "100 mm"})
        assert curved["kC"] == near(1.1 - 3.33 * (520 - sqrt(520**2 - 150**2)) / 300)

    def test_plywood_strength_goes_with_the_root_of_its_density(self, boat):
        sheet = {"material": {"kind": "plywood", "density": "450 kg/m3", "veneers": 9}}
        along, across = sqrt(0.45) * (68 - 18 + 2.43), sqrt(0.45) * (11 + 58.5 - 22.68)
        assert boat(panel=sheet | {"ply_direction": "width"})["sig_uf"] == near(along)
        assert boat(panel=sheet)["sig_uf"] == near(across)

    def test_neither_yield_nor_tensile_strength_is_the_design_stress(self, boat):
        tempered = {"material": "aluminium-5083-h32"}
        assert boat(panel=tempered)["sig_d"] == near(0.9 * 125)
        assert boat(panel=tempered, welded=False)["sig_d"] == near(0.6 * 305)
        assert boat(stiffener=tempered)["sig_d"] == near(0.7 * 125)
        assert boat(stiffener=tempered)["tau_d"] == near(0.4 * 125)

    @pytest.mark.parametrize(
        ("material", "bottom", "deck"),
        [
            ("aluminium-5083-h32", sqrt(125 / 215) * (1.56 + 0.1 * MASS_TERM), 1.35 + 0.54),
            ("steel-a", sqrt(240 / 235) * (1.42 + 0.08 * MASS_TERM), 1.5 + 0.63),
            (
                {"kind": "plywood", "flexural_strength": "40 MPa"},
                sqrt(30 / 40) * (4.4 + 0.3 * MASS_TERM),
                3.8 + 1.53,
            ),
        ],
    )
    def test_least_thickness_comes_from_speed_mass_and_yield(self, boat, material, bottom, deck):
        assert boat(panel={"material": material})["t_min"] == near(bottom)
        assert boat(panel={"material": material, "zone": "deck"})["t_min"] == near(deck)

    def test_a_minimum_is_a_check_of_its_own(self, boat):
        tiny = boat(panel={"width": "60 mm", "material": ALLOY, "thickness": "2 mm"})
        assert tiny["required_thickness"] < 2
        assert (tiny.status("metal_plating"), tiny.status("least_thickness")) == ("pass", "fail")

    def test_the_frp_minimum_is_a_mass_on_the_hull_and_a_thickness_on_deck(self, boat):
        skin = {"laminate": laminate(glass(3000))}
        assert boat(panel=skin)["w_min"] == near(0.43 * 0.9 * (2.34 + 0.15 * MASS_TERM))
        assert boat(panel=skin | SIDE)["w_min"] == near(0.43 * 0.9 * (1.5 + 0.15 * MASS_TERM))
        assert boat(panel=skin | {"zone": "deck"})["t_min"] == near(0.9 * (1.45 + 0.14 * 9))

    def test_frp_is_judged_by_its_fibre_and_not_by_a_measured_thickness(self, boat):
        resin_rich = boat(panel={"laminate": laminate(glass(3000)), "thickness": "30 mm"})
        assert resin_rich.status("frp_plating") == "fail"

    def test_the_lowest_level_cuts_defaults_but_not_tests(self, boat):
        plain, tested = laminate(glass(4000)), laminate(glass(4000), flexural_strength="300 MPa")
        assert boat(panel={"laminate": plain}, evaluation_level="EL-c")["sig_d"] == near(93)
        assert boat(panel={"laminate": tested}, evaluation_level="EL-c")["sig_d"] == near(150)
        untested = boat(panel={"laminate": plain}, evaluation_level="EL-a")
        assert untested.status("frp_plating") == "missing-input"

    def test_sprayed_mat_is_weaker(self, boat):
        sprayed = laminate(glass(4000, "mat", 0.3), process="spray-up")
        assert boat(panel={"laminate": sprayed})["sig_uf"] == near(300 * 0.3**2 + 107)


class TestSandwich:
    def test_curvature_enters_bending_squared_and_shear_under_a_root(self, boat):
        curved = boat(panel={"crown": "40 mm", "length": "2 m", "laminate": sandwich()})
        pressure, tau_d = curved["P"], 0.55 * 0.0024 * 100**1.334
        assert curved["SMo_req"] == near(400**2 * 0.767**2 * pressure * 0.5 / (6e5 * 98.5))
        assert curved["SMi_req"] == near(400**2 * 0.767**2 * pressure * 0.5 / (6e5 * 73.5))
        assert curved["ts_req"] == near(sqrt(0.767) * 0.5 * pressure * 400 / (1000 * tau_d))

    def test_the_least_skin_depends_on_the_category(self, boat):
        side = boat(panel=SIDE | {"laminate": sandwich()}, category="C")
        assert side["wos_min"] == near(0.6 * 0.9 * 0.9 * (0.1 * 9 + 0.15))

    def test_a_weak_bottom_core_fails_and_is_not_lifted(self, boat):
        weak = boat(panel={"laminate": sandwich(density=40)})
        assert weak["tau_d"] == near(0.55 * 0.0024 * 40**1.334)
        assert weak.status("core_strength") == "fail"

    def test_wrinkling_takes_a_cube_root(self, boat):
        moduli = 14000 * 0.1138 * 40**1.449 * 0.1633 * 40**1.136
        assert boat(panel={"laminate": sandwich(density=40)})["sig_dci"] == near(
            0.3 * moduli ** (1 / 3)
        )

    def test_a_core_has_the_default_strength_unless_the_design_gives_one(self, boat):
        panel = {"laminate": sandwich(80, "divinycell-h80")}
        assert boat(panel=panel)["tau_d"] == near(0.55 * 0.0024 * 80**1.334)
        tested = {"divinycell-h80": {"shear_strength": "1.1 MPa"}}
        assert boat(panel=panel, cores=tested)["tau_d"] == near(0.55 * 1.1)

    def test_unlike_skins_are_worked_ply_by_ply(self, boat):
        unlike = boat(panel={"laminate": sandwich(inner=glass(900, "mat", 0.3))})
        outer, inner = glass_thickness(1600), glass_thickness(900, 0.3)
        stiff, soft, distance = 14000 * outer, 6400 * inner, 20 + (outer + inner) / 2
        rigidity = stiff * soft / (stiff + soft) * distance**2
        rigidity += (stiff * outer**2 + soft * inner**2) / 12
        moment = 0.08333 * unlike["P"] * 400**2 / 1000
        stress = moment * (distance * stiff / (stiff + soft) + inner / 2) * 6400 / rigidity
        assert unlike.status("inner_skin_strength") == "not-applicable"
        assert unlike["EI"] == near(rigidity)
        assert unlike["bending_moment"] == near(moment)
        assert unlike["panel.compliance"] == near(58.5 / stress)


class TestPoorTestResults:
    """A figure that a design states is not hidden by a better default."""

    def test_a_weak_alloy_is_no_stronger_for_being_welded(self, boat):
        weak = {ALLOY: {"yield_strength": "100 MPa"}}
        assert boat(panel={"material": ALLOY}, materials=weak)["sig_d"] == near(90)
        assert boat(stiffener={"material": ALLOY}, materials=weak)["sig_d"] == near(70)

    def test_steel_with_weak_welds(self, boat):
        weak = {"steel-a": {"welded_yield_strength": "200 MPa"}}
        assert boat(panel={"material": "steel-a"}, materials=weak)["sig_d"] == near(180)
        assert boat(stiffener={"material": "steel-a"}, materials=weak)["sig_d"] == near(160)

    @pytest.mark.parametrize(
        ("test", "share"),
        [
            ({"tensile_strength": "98.5 MPa"}, 0.5),
            ({"compressive_strength": "110.25 MPa"}, 0.75),
            ({"tensile_strength": "300 MPa"}, 1),
        ],
    )
    def test_they_lower_the_default_flexural_strength(self, boat, test, share):
        skin = boat(panel={"laminate": laminate(glass(4000), **test)})
        assert skin["sig_uf"] == near(share * 232.5)
        assert skin.found("sig_uf").provisional == (share < 1)

    def test_a_flexural_test_caps_the_skins_of_a_sandwich(self, boat):
        skins = boat(panel={"laminate": sandwich() | {"flexural_strength": "100 MPa"}})
        assert (skins["sig_dto"], skins["sig_dci"]) == near((50, 50))

    def test_a_product_softer_than_its_kind_wrinkles_sooner(self, boat):
        soft = boat(panel={"laminate": sandwich(75, "termanto-c70-75")})
        assert soft["sig_dci"] == near(0.3 * (14000 * 0.1138 * 75**1.449 * 11) ** (1 / 3))


class TestOrthotropicPanels:
    """A 6 kg/m2 skin of glass tape: 22500 N/mm2 along the fibres, and 5150 across."""

    def build(self, boat, direction):
        tape = laminate(glass(3000, "unidirectional", count=2))
        return boat(panel={"laminate": tape, "ply_direction": direction})

    def test_fibres_across_the_short_side(self, boat):
        panel = self.build(boat, "width")
        e, load = 2.5 * (22500 / 5150) ** 0.25, panel["P"] * 400**2 / 1000
        across = 0.0833 / (1 + 0.623 / e**6) * load
        along = 0.057 * e**-0.1 * sqrt(5150 / 22500) / (1 + 0.111 / e**7) * load
        assert (panel["Mdb"], panel["Mdl"]) == near((across, along))
        assert panel["bending_moment"] == near(across)
        assert panel["required_thickness"] == near(sqrt(6 * along / 21))
        assert sqrt(6 * along / 21) > sqrt(6 * across / 157.5)

    def test_fibres_along_the_long_side(self, boat):
        panel = self.build(boat, "length")
        e = 2.5 * (5150 / 22500) ** 0.25
        across = 0.0833 / (1 + 0.623 / e**6) * panel["P"] * 400**2 / 1000
        assert panel["required_thickness"] == near(sqrt(6 * across / 21))


class TestStiffeners:
    def flat_bar(self, height, thickness=6, **more):
        bar = {"shape": "flat-bar", "height": f"{height} mm", "web_thickness": f"{thickness} mm"}
        return {"material": ALLOY, "section": bar, "plating_thickness": "5 mm", **more}

    def test_requirements_need_no_section(self, boat):
        bare = boat(stiffener={"material": "steel-a", "crown": "100 mm"})
        load = planing_base(0.8) * KAR_PLANING * 400
        assert bare["required_section_modulus"] == near(83.33 * 0.767 * load * 1e-3 / 188)
        assert bare["AW_req"] == near(5 * load * 1e-3 / (0.45 * 235))
        assert bare.found("required_inertia").status == "not-applicable"

    def test_frp_needs_stiffness_and_is_held_in_compression_at_the_crown(self, boat):
        hat = boat(stiffener={"section": {"laminate": laminate(glass(3000))}})
        load = planing_base(0.8) * KAR_PLANING * 400
        assert hat["required_inertia"] == near(26 * load * 1e-2 / (0.05 * 14000))
        assert hat["required_section_modulus"] == near(83.33 * load * 1e-3 / 73.5)

    def test_effective_plating(self, boat):
        assert boat(stiffener=self.flat_bar(60))["be"] == near(306)
        assert boat(stiffener=self.flat_bar(60), add_base_width=False)["be"] == near(300)
        assert boat(stiffener=self.flat_bar(60), beside_opening=True)["be"] == near(153)
        assert boat(stiffener=self.flat_bar(60, spacing="250 mm"))["be"] == near(250)

    def test_a_core_adds_nothing_to_the_effective_plating(self, boat):
        hat = {"shape": "top-hat", "flange_width": "60 mm"}
        on_sandwich = boat(stiffener={"section": hat, "plating_laminate": sandwich()})
        assert on_sandwich["be"] == near(20 * glass_thickness(2800) + 60)

    def test_metal_on_unlike_plating_needs_stiffness_too(self, boat):
        bar = self.flat_bar(60)
        assert boat(stiffener=bar).status("mixed_stiffness") == "not-applicable"
        del bar["plating_thickness"]
        on_frp = boat(stiffener=bar | {"plating_laminate": laminate(glass(5000))})
        assert on_frp["EI_req"] == near(26 * planing_base(0.8) * KAR_PLANING * 400 * 100 / 0.05)
        assert on_frp.status("mixed_stiffness") == "pass"

    def test_a_floating_one_has_no_plating_and_more_shear(self, boat):
        floating = boat(stiffener=self.flat_bar(60), floating=True)
        assert floating["SM"] == near(6 * 60**2 / 6 / 1000)
        assert floating["AW_req"] == near(7.5 * floating["P"] * 400 * 1e-3 / 50)

    def test_low_stress_relaxes_a_tee_but_not_a_flat_bar(self, boat):
        assert boat(stiffener=self.flat_bar(120, 10)).status("web_proportion") == "pass"
        assert boat(stiffener=self.flat_bar(130, 10)).status("web_proportion") == "fail"
        tee = self.flat_bar(200, 4)
        tee["section"] |= {"shape": "tee", "flange_width": "50 mm", "flange_thickness": "5 mm"}
        required = 5 * planing_base(0.8) * KAR_PLANING * 400 * 1e-3 / 50
        assert boat(stiffener=tee)["web_allowed"] == near(40 * sqrt(8 / required))

    def test_webs_can_fail_before_a_crown_of_another_fibre(self, boat):
        section = {
            "shape": "top-hat",
            "height": "60 mm",
            "flange_width": "40 mm",
            "laminate": laminate(glass(2000, "woven", fibre="carbon")),
            "flange_laminate": laminate(glass(3000, "unidirectional")),
        }
        hat = boat(stiffener={"section": section, "plating_laminate": laminate(glass(5000))})
        assert hat.status("flange_strength") == "pass"
        assert hat.status("web_compression") == "fail"


@pytest.mark.parametrize("name", ["planing-42ft", "sailing-11m", "aluminium-workboat"])
def test_an_example_boat_passes_with_members_in_every_zone(name):
    calculation = rulecore.load(EXAMPLES / f"{name}.yaml", ISO)
    zones = [value.value for value in calculation.evaluate("zone").values]
    assert calculation.check().verdict == "pass"
    assert len(zones) >= 30
    assert len(set(zones)) == 9


@pytest.mark.parametrize("name", ["planing-42ft", "sailing-11m", "aluminium-workboat"])
def test_a_pass_is_firm_once_the_design_makes_the_choices_that_the_standard_leaves_open(name):
    choices = {
        "any_resin": "true",
        "bulkhead_ts": "skin-thickness",
        "deck_mode": "displacement",
        "superstructure_minimum": "as-deck",
    }
    changes = {f"options.iso-12215-5.{option}": choice for option, choice in choices.items()}
    design = EXAMPLES / f"{name}.yaml"
    assert rulecore.load(design, ISO).check(strict=True).verdict == "incomplete"
    assert rulecore.load(design, ISO, changes=changes).check(strict=True).verdict == "pass"
