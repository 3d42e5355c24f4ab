import json
import math

import numpy as np
import pytest
from exact_hulls import (
    BAR,
    BOTTOM_GIRTH,
    CHINE,
    DEADRISE,
    PLATE,
    VEE,
    afloat,
    both_sides,
    capped,
    close,
    design_on,
    figures,
    half_cylinder,
    prism,
    skinned,
    wigley,
    write_stl,
)

import rulecore
from rulecore import RulecoreError, resources
from rulecore.audit.record import record_digest
from rulecore.geometry.structure import structure_of
from rulecore.ruleset.digest import sha256

SIZES = ("width", "length", "quantity")
FRAMES = {"id": "F", "from": "2 m", "to": "8 m", "every": "2 m", **BAR}
STRINGER = {"id": "L", "y": "0.5 m", **BAR}
PLATING = [{"zone": ["bottom", "side"], **PLATE}]
TO_STRINGER = 500 / math.cos(DEADRISE)
SIDE = 1500 - 1000 * CHINE


def framed(*longitudinals, frames=(FRAMES,), plating=PLATING, **more):
    return {
        "frames": list(frames),
        "longitudinals": list(longitudinals),
        "plating": plating,
        **more,
    }


def rows(calculation, entity, *names):
    found = figures(calculation, entity, *names)
    return {member: tuple(each[name] for name in names) for member, each in found.items()}


def shell_area(calculation, letters="BS"):
    panels = rows(calculation, "panel", *SIZES).items()
    return sum(math.prod(sizes) for name, sizes in panels if name[0] in letters) / 1e6


def surface_area(triangles):
    edges = triangles[:, 1:] - triangles[:, :1]
    return np.linalg.norm(np.cross(edges[:, 0], edges[:, 1]), axis=1).sum() / 2


@pytest.mark.parametrize(
    ("triangles", "hull"),
    [
        (prism(VEE), {}),
        (
            both_sides(prism(VEE, pieces=37))[:, :, [1, 0, 2]] * -1000,
            {"unit": "mm", "bow": "-y", "up": "-z", "waterline": "-0.6 m"},
        ),
    ],
)
def test_a_prism_gives_its_exact_panels_and_stiffeners(tmp_path, triangles, hull):
    boat = afloat(tmp_path, triangles, framed(STRINGER), **hull)
    panels = rows(
        boat,
        "panel",
        "zone",
        *SIZES,
        "x",
        "y",
        "z",
        "deadrise",
        "vertical_extent",
        "deck_height",
        "crown",
    )
    outer, rise = 1000 * BOTTOM_GIRTH - TO_STRINGER, math.tan(DEADRISE)
    assert panels["B2.1"] == close(
        ("bottom", TO_STRINGER, 2000, 2, 3, 0.25, 0.25 * rise, 20, 0.5 * rise, 1.5, 0)
    )
    assert panels["B2.2"] == close(
        ("bottom", outer, 2000, 2, 3, 0.85, 0.85 * rise, 20, 0.7 * rise, 1.5, 0)
    )
    assert panels["S2.1"] == close(
        ("side", SIDE, 2000, 2, 3, 1.2, (1.5 + CHINE) / 2, 90, SIDE / 1000, 1.5, 0)
    )
    stiffeners = rows(
        boat, "stiffener", "span", "spacing", "role", "direction", "plating_thickness"
    )
    assert stiffeners["L.2"] == close((2000, 500 * BOTTOM_GIRTH, "secondary", "longitudinal", 6))
    assert stiffeners["F1.1"] == close((1000 * BOTTOM_GIRTH, 2000, "primary", "transverse", 6))
    assert stiffeners["F1.2"] == close((SIDE, 2000, "secondary", "transverse", 6))
    assert len(stiffeners) == 5 + 4 * 2
    assert shell_area(boat) == close(20 * (BOTTOM_GIRTH + SIDE / 1000))


@pytest.mark.parametrize("facets", [24, 150])
def test_a_cylinder_gives_girth_crown_and_slope(tmp_path, facets):
    thirds = {"id": "L", "count": 2, **BAR}
    boat = afloat(tmp_path, prism(half_cylinder(1.5, facets)), framed(thirds))
    panels = rows(boat, "panel", "zone", "width", "crown", "deadrise", "quantity")
    arc, crown = 1500 * math.pi / 6, 1500 * (1 - math.cos(math.pi / 12))
    # Nothing stands on the centre line, so the first panel runs from stringer to stringer.
    assert panels["B2.1"][:3] == close(("bottom", 2 * arc, 1500 * (1 - math.cos(math.pi / 6))))
    assert panels["B2.1"][4] == 1
    assert panels["B2.2"] == close(("bottom", arc, crown, 45, 2))
    assert panels["S2.1"] == close(("side", arc, crown, 75, 2))
    assert rows(boat, "stiffener", "span", "crown")["F1.1"] == close((1500 * math.pi, 1500))
    assert shell_area(boat) == close(15 * math.pi)


def test_a_wigley_hull_gives_its_area_and_its_curve_along(tmp_path):
    above = {"id": "L", "z": "0.625 m", **BAR}
    boats = [afloat(tmp_path, wigley(*mesh), framed(above)) for mesh in ((60, 24), (150, 70))]
    assert shell_area(boats[1]) == close(2 * surface_area(wigley(300, 150)))
    # The upright side is a parabola in plan, which rises B/2 (l/L)^2 over a length l.
    length = sum(math.hypot(1, 0.04 * x) for x in np.linspace(-1, 1, 200)) * 10
    for boat in boats:
        assert rows(boat, "panel", "width", "length", "length_crown")["S3.1"] == close(
            (375, length, 20), 3e-3
        )
    coarse, fine = (rows(boat, "panel", "width", "length", "x", "deadrise") for boat in boats)
    assert coarse.keys() == fine.keys()
    assert all(coarse[name] == close(fine[name], 5e-3) for name in fine)


@pytest.mark.parametrize(("angle", "is_support"), [(149, True), (152, False)])
def test_a_chine_supports_only_within_its_angle(tmp_path, angle, is_support):
    slope = math.radians(200 - angle)
    section = [*VEE[:2], (1.2 + math.cos(slope), CHINE + math.sin(slope))]
    panels = rows(afloat(tmp_path, prism(section), framed()), "panel", "width", "length")
    expected = (1000 * BOTTOM_GIRTH, 2000) if is_support else (2000, 1000 * BOTTOM_GIRTH + 1000)
    assert panels["B2.1"] == close(expected)
    assert ("S2.1" in panels) == is_support


def test_a_design_may_ask_for_sharper_chines_but_not_for_flatter(tmp_path):
    boat = afloat(tmp_path, prism(VEE), framed(chine_angle="130 deg"))
    assert rows(boat, "panel", *SIZES)["B2.1"] == close((2000, 2000 * BOTTOM_GIRTH, 1))
    with pytest.raises(RulecoreError, match="flatter than 150"):
        afloat(tmp_path, prism(VEE), framed(chine_angle="170 deg"))


def test_stringers_keep_their_line_where_the_chine_fades(tmp_path):
    # The bottom turns up until it is in line with the side, and each keeps a girth of 1 m.
    def section(x):
        bottom, side = np.exp(1j * np.radians([30 + 3.5 * x, 65]))
        return [(x, point.real, point.imag) for point in (0j, bottom, bottom + side)]

    hull = skinned([section(x) for x in np.linspace(0, 10, 101)])
    boat = afloat(tmp_path, hull, framed({"id": "L", "zone": "bottom", "girth": 0.5, **BAR}))
    slope = math.radians(30 + 3.5 * 9)
    assert rows(boat, "stiffener", "y")["L.5"] == close((0.5 * math.cos(slope),), 5e-3)


def test_a_spray_rail_is_no_support(tmp_path):
    rise = math.tan(DEADRISE)
    railed = [(0, 0), (0.6, 0.6 * rise), (0.66, 0.6 * rise), (0.66, 0.66 * rise), *VEE[1:]]
    panels = rows(afloat(tmp_path, prism(railed), framed()), "panel", "width")
    assert panels["B2.1"][0] >= 1000 * BOTTOM_GIRTH
    assert "B2.2" not in panels


def test_floors_leave_the_side_to_span_between_frames(tmp_path):
    floors = {"id": "floor", "x": ["1 m", "3 m"], "zone": "bottom", **BAR}
    boat = afloat(tmp_path, prism(VEE), framed(frames=(FRAMES, floors)))
    panels = rows(boat, "panel", "width", "length")
    assert panels["B1.1"] == close((1000, 1000 * BOTTOM_GIRTH))
    assert panels["S1.1"] == close((SIDE, 2000))
    spacings = rows(boat, "stiffener", "spacing")
    assert spacings["F1.1"] + spacings["F1.2"] == close((1000, 2000))
    assert "floor1.2" not in spacings


def test_a_girder_carries_the_frames_from_bulkhead_to_bulkhead(tmp_path):
    bulkhead = {"id": "W", "x": "6 m", "zone": "watertight-bulkhead", **PLATE}
    boat = afloat(
        tmp_path, prism(VEE), framed(STRINGER | {"role": "primary"}, frames=(FRAMES, bulkhead))
    )
    stiffeners = rows(boat, "stiffener", "span", "role")
    assert stiffeners["L.1"] == close((6000, "primary"))
    assert stiffeners["F1.1"] == close((TO_STRINGER, "secondary"))
    assert "F3.1" not in stiffeners


def test_a_stringer_that_ends_between_frames_supports_nothing_there(tmp_path):
    boat = afloat(tmp_path, prism(VEE), framed(STRINGER | {"to": "5 m"}))
    assert rows(boat, "panel", "width")["B3.1"] == close((1000 * BOTTOM_GIRTH,))
    assert any("between frames" in str(warning) for warning in boat.warnings)


def test_a_tapered_panel_keeps_its_area_and_its_greatest_width(tmp_path):
    ends = {"from": {"x": "0 m", "y": "0.7 m"}, "to": {"x": "10 m", "y": "0.2 m"}}
    boat = afloat(
        tmp_path, prism([(0, 0), (1.2, 0), (1.2, 1.5)]), framed({"id": "L", **ends, **BAR})
    )
    assert rows(boat, "panel", "width", "length")["B2.1"] == close((1200, 2000 * 1100 / 1200), 2e-3)


@pytest.mark.parametrize("is_closed", [True, False])
def test_a_raked_transom_is_a_panel_and_the_shell_runs_to_it(tmp_path, is_closed):
    sides = skinned([[(-0.25 * z, y, z) for y, z in VEE], [(10, y, z) for y, z in VEE]])
    triangles = np.concatenate([sides, capped(VEE, 0, -0.25)]) if is_closed else sides
    boat = afloat(tmp_path, triangles, framed(transom={"carries": "none"}))
    width, length, _ = rows(boat, "panel", *SIZES)["transom.1"]
    assert width * length / 1e6 == close(2 * surface_area(capped(VEE, 0, -0.25)), 3e-3)
    assert shell_area(boat) == close(2 * surface_area(sides))


def test_a_catamaran_has_two_sides_to_each_hull_and_a_wet_deck(tmp_path):
    section = [(0, 1.2), (1.5, 1.2), (1.5, 0.3), (2, 0), (2.5, 0.3), (2.5, 1.8), (0, 1.8)]
    plating = [{"zone": ["bottom", "side", "wet-deck", "deck"], **PLATE}]
    boat = afloat(
        tmp_path, prism(section), framed({"id": "L", "z": "0.8 m", **BAR}, plating=plating)
    )
    bay = {name: row for name, row in rows(boat, "panel", *SIZES).items() if name[1:3] == "2."}
    bottom = (1000 * math.hypot(0.5, 0.3), 2000, 2)
    expected = {"W2.1": (2000, 3000, 1), "B2.1": bottom, "B2.2": bottom, "D2.1": (2000, 5000, 1)}
    expected |= {f"S2.{n}": (width, 2000, 2) for n, width in enumerate((400, 500, 500, 1000), 1)}
    assert bay == {name: close(row) for name, row in expected.items()}
    assert rows(boat, "stiffener", "zone", "span")["F1.1"] == close(("wet-deck", 3000))


BOX = [(0, 0), (1.2, 0), (1.2, 1.5)]


def test_a_bulkhead_is_cut_by_its_stiffeners_and_by_a_sole(tmp_path):
    posts = {"every": "850 mm", **BAR}
    bulkhead = {"id": "W", "x": "4 m", "zone": "watertight-bulkhead", "stiffeners": posts, **PLATE}
    sole = {"id": "sole", "z": "0.5 m", "to": "6 m", "zone": "deck", **PLATE}
    boat = afloat(tmp_path, prism(BOX), framed(frames=(FRAMES, bulkhead), decks=[sole]))
    panels = rows(boat, "panel", *SIZES, "head")
    assert [panels[f"W.{n}"] for n in (1, 2, 3, 4)] == [
        close(row)
        for row in (
            (500, 800, 1, 1.25),
            (500, 800, 2, 1.25),
            (800, 1000, 1, 0.5),
            (800, 1000, 2, 0.5),
        )
    ]
    assert rows(boat, "stiffener", "span", "spacing", "direction")["W.S2"] == close(
        (1000, 800, "vertical")
    )
    assert panels["sole.1"][:3] + panels["sole.2"][:3] == close((2400, 4000, 1, 2000, 2400, 1))
    assert panels["S1.1"][:2] + panels["S4.1"][:2] == close((500, 2000, 1500, 2000))


def test_a_tank_has_its_walls_and_loads_the_shell_that_bounds_it(tmp_path):
    tank = {"id": "fuel", "from": "2 m", "to": "4 m", "top": "0.5 m", "half_breadth": "0.6 m"}
    boat = afloat(tmp_path, prism(BOX), framed(tanks=[tank | PLATE | {"overflow_height": "1 m"}]))
    panels = rows(boat, "panel", "zone", *SIZES, "head", "overflow_height")
    assert {name: row for name, row in panels.items() if row[0] == "tank"} == {
        "fuel-top.1": pytest.approx(("tank", 1200, 2000, 1, 0, 1), abs=0.01),
        "fuel-aft.1": close(("tank", 500, 1200, 1, 0.25, 1)),
        "fuel-forward.1": close(("tank", 500, 1200, 1, 0.25, 1)),
        "fuel-side.1": close(("tank", 500, 2000, 2, 0.25, 1)),
        "B2.1-fuel": close(("tank", 2000, 2400, 0, 0.5, 1)),
    }


def test_shell_without_plating_is_named_beside_the_verdict(tmp_path):
    plating = [{"zone": "bottom", **PLATE}, {"zone": "side", "to": "6 m", **PLATE}]
    caveats = afloat(tmp_path, prism(VEE), framed(plating=plating)).check().caveats
    assert f"{8 * SIDE / 1000:.3g} m2 of the side between x = 6 and 10 m" in caveats[0]


def test_a_later_plating_line_wins_and_a_frame_between_two_is_checked_with_each(tmp_path):
    thicker = {"zone": "bottom", "from": "4 m", "thickness": "9 mm"}
    boat = afloat(tmp_path, prism(VEE), framed(plating=[*PLATING, thicker]))
    panels = rows(boat, "panel", "thickness")
    assert (panels["B2.1"], panels["B3.1"]) == ((6,), (9,))
    stiffeners = rows(boat, "stiffener", "plating_thickness", "quantity")
    assert (stiffeners["F2.1"], stiffeners["F2.1b"]) == ((6, 1), (9, 1))


def test_a_member_is_amended_by_its_id_and_listed_ones_stand_beside(tmp_path):
    hatch = {
        "id": "hatch",
        "zone": "deck",
        "x": "5 m",
        "width": "500 mm",
        "length": "600 mm",
        **PLATE,
    }
    listed = {"panels": [{"id": "B2.1", "thickness": "3 mm"}, hatch]}
    design = design_on(tmp_path, prism(VEE), framed(STRINGER), more=listed)
    boat = rulecore.load(
        design, changes={"S2.1.thickness": "11 mm", "arrangement.longitudinals.L.y": "0.6 m"}
    )
    panels = rows(boat, "panel", "width", "thickness")
    assert panels["B2.1"] == close((500 * BOTTOM_GIRTH, 3))
    assert (panels["S2.1"][1], panels["hatch"]) == (11, (500, 6))
    assert rows(boat, "stiffener", "plating_thickness")["L.2"] == (3,)


def test_an_amendment_of_a_member_that_is_gone_is_refused(tmp_path):
    stale = {"panels": [{"id": "B9.1", "thickness": "8 mm"}]}
    with pytest.raises(RulecoreError, match="amends no generated member"):
        afloat(tmp_path, prism(VEE), framed(), more=stale)


def test_fibres_and_top_hats_follow_the_side_that_they_lie_along():
    console = rulecore.load(
        resources.EXAMPLES / "console-9m.yaml", changes={"arrangement.frames.F.x.1": "0.6 m"}
    )
    panels = rows(
        console, "panel", "framing", "ply_direction", "stiffener_base", "length_stiffener_base"
    )
    assert panels["B1.1"] == ("longitudinal", "length", 30, 0)
    assert panels["B1.2"] == ("transverse", "width", 0, 30)
    assert rows(console, "stiffener", "ply_direction")["L.1"] == ("along",)


def test_six_stations_of_offsets_give_a_consoles_whole_shell(tmp_path):
    table = (resources.EXAMPLES / "console-9m-offsets.csv").read_text().splitlines()
    cells = [line.split(",")[:7] for line in table]
    (tmp_path / "offsets.csv").write_text("\n".join(map(",".join, cells)))
    changes = {"hull.file": str(tmp_path / "offsets.csv"), "hull.between_stations": "straight"}
    console = rulecore.load(resources.EXAMPLES / "console-9m.yaml", changes=changes)
    x, keel, *lines = np.array([row[1:] for row in cells], float)
    fine = np.linspace(0, 7.8, 157)
    y, z = (
        np.array([np.interp(fine, x, line) for line in each])
        for each in ((0 * x, *lines[::2]), (keel, *lines[1::2]))
    )
    grid = np.stack([np.broadcast_to(fine, y.shape), y, z], -1)
    assert shell_area(console) == close(2 * surface_area(skinned(grid)), 3e-3)
    assert not any("no plating" in caveat for caveat in console.check().caveats)


def test_explain_says_how_a_figure_was_measured(tmp_path):
    steps = afloat(tmp_path, prism(VEE), framed(STRINGER)).explain("width", of="B2.2")[0].steps
    assert steps[0].measured == "along the girth, from L to the chine (110 deg)"


def test_nothing_is_measured_again_for_another_material(tmp_path):
    design = design_on(tmp_path, prism(VEE, 9.5), framed(STRINGER))
    rulecore.load(design)
    before = structure_of.cache_info().misses
    rulecore.load(design, changes={"arrangement.plating.1.thickness": "7 mm", "speed": "30 kn"})
    assert structure_of.cache_info().misses == before


def test_a_record_verifies_without_the_hull_file_and_not_once_altered(tmp_path):
    afloat(tmp_path, prism(VEE), framed(STRINGER)).report(tmp_path / "record.json")
    next(tmp_path.glob("*.stl")).unlink()
    assert rulecore.verify(tmp_path / "record.json").is_sound
    record = json.loads((tmp_path / "record.json").read_text())
    assert len(record["hull"]["digest"]) == 64
    record["hull"]["structure"]["panels"][0]["figures"]["width"][0] /= 2
    (tmp_path / "record.json").write_text(json.dumps(record))
    assert any(
        "B1.1 width" in line for line in rulecore.verify(tmp_path / "record.json").mismatches
    )


def resealed(tmp_path, change):
    afloat(tmp_path, prism(VEE), framed(STRINGER)).report(tmp_path / "record.json")
    record = json.loads((tmp_path / "record.json").read_text())
    change(record["design"]["content"]["arrangement"])
    record["design"]["digest"] = sha256(record["design"]["content"])
    (tmp_path / "record.json").write_text(json.dumps(record | {"digest": record_digest(record)}))
    return tmp_path / "record.json"


def test_a_frame_moved_in_a_record_is_found_without_the_hull_file(tmp_path):
    record = resealed(tmp_path, lambda lines: lines["frames"][0].update({"every": "1.5 m"}))
    assert "the arrangement puts it at" in " ".join(rulecore.verify(record).mismatches)


def test_only_the_hull_file_shows_a_moved_longitudinal_and_verify_says_so(tmp_path):
    record = resealed(tmp_path, lambda lines: lines["longitudinals"][0].update(y="0.3 m"))
    assert "are not recomputed" in rulecore.verify(record).cautions[-1]
    result = rulecore.verify(record, hull=next(tmp_path.glob("*.stl")))
    assert "hull structure panels B1.1 figures width" in " ".join(result.mismatches)


def test_a_record_is_measured_again_on_its_own_hull_file_only(tmp_path):
    record = resealed(tmp_path, lambda _: None)
    hull = next(tmp_path.glob("*.stl")).rename(tmp_path / "renamed.stl")
    result = rulecore.verify(record, hull=hull)
    assert (result.is_sound, "not recomputed" in " ".join(result.cautions)) == (True, False)
    afloat(tmp_path, prism(VEE, 9.5), framed(STRINGER))
    other = next(path for path in tmp_path.glob("*.stl") if path != hull)
    assert "not the file that was measured" in rulecore.verify(record, hull=other).mismatches[0]


@pytest.mark.parametrize(
    ("arrangement", "words"),
    [
        (framed(frames=[FRAMES | {"to": "12 m"}]), "`F6` at x = 12 m is off the hull"),
        (framed(frames=[FRAMES | {"every": "2"}]), "needs a unit"),
        (framed(frames=[FRAMES | {"every": "2 mm"}]), "check the unit"),
        (framed(frames=[{"id": "W", "x": "3 m", **PLATE}]), "a bulkhead has a `zone`"),
        (framed(frames=[FRAMES | {"colour": "red"}]), "no field `colour`"),
        (framed(frames=[FRAMES | {"span": "1 m"}]), "takes no `span`"),
        (framed(frames=[FRAMES, FRAMES | {"from": "3 m"}]), "two members would be `F1.1`"),
        (framed(STRINGER | {"z": "1 m"}), "needs one of"),
        (framed({"id": "L", "girth": 1.5, **BAR}), "from 0 to 1"),
        (framed(plating=[{"zone": "botom", **PLATE}]), "bottom"),
        (framed(decks=[{"id": "D", "z": "3 m", "zone": "deck", **PLATE}]), "within the hull"),
        (framed(stringers=[]), "unknown key `stringers`"),
    ],
)
def test_a_fault_in_the_arrangement_is_refused_with_its_cause(tmp_path, arrangement, words):
    with pytest.raises(RulecoreError) as refusal:
        afloat(tmp_path, prism(VEE), arrangement)
    assert words in str(refusal.value)


@pytest.mark.parametrize(
    ("arrangement", "words"),
    [
        (framed(STRINGER | {"y": "5 m"}), "gives no member"),
        (framed(plating=[*PLATING, {"zone": "wet-deck", **PLATE}]), "is not used"),
        (
            framed(plating=[*PLATING, {"zone": "side", "from": "3 m", "thickness": "4 mm"}]),
            "ends within S2.1",
        ),
        (framed({"id": "L", "y": "0.5 m", "section": "bar"}), "of its plating's"),
    ],
)
def test_a_line_that_does_not_do_what_it_says_draws_a_warning(tmp_path, arrangement, words):
    assert words in " ".join(afloat(tmp_path, prism(VEE), arrangement).check().warnings)


def test_init_writes_a_design_that_asks_for_what_it_was_not_told(desk, monkeypatch):
    monkeypatch.chdir(desk.folder)
    write_stl(desk.folder / "boat.stl", prism(VEE) * 1000)
    assert "`unit`, `bow`, `waterline`" in desk.run("init", "--hull", "boat.stl").err
    assert "states no unit" in desk.run("check", "boat.yaml").err
    told = ("--unit", "mm", "--bow", "+x", "--waterline", "600 mm")
    desk.run("init", "--hull", "boat.stl", *told, "-o", "told.yaml")
    boat = rulecore.load(desk.folder / "told.yaml")
    assert rows(boat, "stiffener", "x")["F3.1"] == close((3,))
    assert shell_area(boat) == close(20 * (BOTTOM_GIRTH + SIDE / 1000))
