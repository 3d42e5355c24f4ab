"""The whole hull: against beam theory, a published model and other programs."""

import json
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from support import EXAMPLES, program

pytest.importorskip("pyfe3d")

import meshio

from rulecore.boats.fem.calculix import calculix_deck
from rulecore.boats.fem.nastran import nastran_deck
from rulecore.boats.fem.quality import edges_of, require_sound
from rulecore.boats.fem.solver import resultant, solve
from rulecore.boats.fem.stresses import Recovery
from rulecore.boats.fem.whole_hull import WholeHull
from rulecore.calculation.setup import open_design
from rulecore.report.fem import change_text

WATER = 1025 * 9.81
BOX = """\
x [m],0,40
keel height [m],0,0
keel half breadth [m],0,0
chine height [m],0,0
chine half breadth [m],1,1
sheer height [m],2,2
sheer half breadth [m],1,1
"""
BARGE = """\
rulesets: [direct-calculation]
hull: {file: box.csv, bow: +x, waterline: 1 m}
vessel: {propulsion: motor}
arrangement:
  frames: [{id: W, from: 4 m, to: 36 m, every: 8 m, zone: structural-bulkhead}]
  longitudinals:
    - {id: L, zone: deck, y: 0.5 m, section: FB 100 x 20, material: steel-a}
  plating: [{zone: [bottom, side, deck, structural-bulkhead], material: steel-a, thickness: 20 mm}]
options:
  direct-calculation: {wave_height: 1.6 m}
"""


def barge(desk, more=""):
    desk.write("box.csv", BOX)
    return desk.design(BARGE + more)


def example(name, size):
    return WholeHull(open_design(EXAMPLES / f"{name}.yaml"), size)


def test_a_prismatic_hull_in_a_wave_bends_as_a_beam(desk):
    hull = WholeHull(open_design(barge(desk)), 0.5)
    analysis = hull.analysis()
    model, solved = analysis.solved.model, analysis.solved
    # Half the difference of hogging and sagging is the wave's load alone: a cosine along the hull.
    forces = hull.problem.loadings[0].forces
    wave = (forces["hogging"] - forces["sagging"]) / 2
    moment = WATER * 2 * 0.8 * 40**2 / (2 * np.pi**2)
    aft = model.nodes[:, 0] < 20
    assert wave[aft, 2] @ (model.nodes[aft, 0] - 20) == pytest.approx(moment, rel=0.005)

    areas = np.array([2 * 0.02, 2 * 0.02, 2 * 2 * 0.02, 2 * 0.1 * 0.02])
    heights, depths = np.array([0.01, 1.99, 1, 1.93]), np.array([0.02, 0.02, 2, 0.1])
    axis = areas @ heights / areas.sum()
    inertia = areas @ (depths**2 / 12 + (heights - axis) ** 2)
    bending = moment * 40**2 * (1 / 16 + 1 / (4 * np.pi**2)) / (206e9 * inertia)
    shearing = moment / (206e9 / 2.6 * 2 * 2 * 0.02)
    # The water on the ends, 1.8 m deep in one case and 0.2 m in the other, pushes below the axis.
    thrusts = [WATER * depth**2 * (axis - depth / 3) for depth in (1.8, 0.2)]
    bending -= (thrusts[0] - thrusts[1]) / 2 * 40**2 / 8 / (206e9 * inertia)
    sags = {case.name: case.values["sag [mm]"] for case in analysis.findings.cases}
    assert (sags["sagging"] - sags["hogging"]) / 2000 == pytest.approx(bending + shearing, rel=0.01)

    # The water on the sides also bends the deck across, and so its stiffeners at a bulkhead.
    # Midway between two, at x = 16 m, only the girder stretches them.
    hog, sag = (solved.cases[case] for case in ("hogging", "sagging"))
    alone = replace(hog, displacements=(hog.displacements - sag.displacements) / 2)
    recovery = Recovery(replace(solved, cases={"wave": alone}))
    slope = moment * (1 + np.cos(2 * np.pi * 4 / 40)) / 2 / inertia
    in_deck = (model.centres[:, 2] > 1.99) & (np.abs(model.centres[:, 0] - 16) < 0.3)
    in_bay = np.abs(model.nodes[model.beams, 0].mean(axis=1) - 16) < 0.3
    along, across = recovery.at_centres("wave")[in_deck, :2].mean(axis=0)
    in_plating = 206e9 / 0.91 * (along + 0.3 * across)
    assert in_plating == pytest.approx(slope * (1.99 - axis), rel=0.03)
    assert recovery.of("wave").beams[in_bay].mean() == pytest.approx(
        slope * (1.98 - axis), rel=0.03
    )

    for case, loads in forces.items():
        assert np.abs(resultant(model.nodes, loads)).max() < 0.01
        assert hull.fine.balances[case].water[:, 2].sum() == pytest.approx(WATER * 80, rel=1e-4)


def test_the_pontoon_deflects_as_the_thesiss_solid_model():
    hull = example("fem/pontoon", 1.2)
    solved = solve(hull.problem.model, hull.problem.loadings)
    nodes = solved.model.nodes
    deck, bottom = (np.linalg.norm(nodes - (21.35, 4.4, z), axis=1).argmin() for z in (5, 0))
    # Table 3.4, in which down is positive.
    for case, expected in (("weight-on-ends", [24, 24]), ("wave-on-ends", [-31, -30])):
        found = -1000 * solved.cases[case].displacements[[deck, bottom], 2]
        assert found == pytest.approx(expected, rel=0.1)
    assert hull.fine.sag(solved.cases["hogging"].displacements) == pytest.approx(-0.007, rel=0.1)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "size"), [("console-9m", 0.25), ("sloop-8m", 0.25), ("catamaran-19m", 0.6)]
)
def test_a_mesh_is_conforming_and_holds_every_member(name, size):
    hull = example(name, size)
    model, pieces = hull.problem.model, hull.mesher.pieces
    require_sound(model)
    edges = edges_of(model.shells)
    edges, counts = np.unique(edges[edges[:, 0] != edges[:, 1]], axis=0, return_counts=True)
    free = model.nodes[edges[counts == 1]].mean(axis=1)
    is_expected = {
        "console-9m": (free[:, 2] > 1.2) | np.isclose(free[:, 0], 5.3),  # gunwale, end of the sole
        "sloop-8m": np.zeros(len(free), bool),
        "catamaran-19m": free[:, 0] > 18.99,  # the open front of the bridge deck
    }
    assert is_expected[name].all()
    assert {tuple(beam) for beam in np.sort(model.beams)} <= {tuple(edge) for edge in edges}
    # Lines that nearly coincide are one line of the mesh, so a sliver of plating has no element.
    absent = pieces["panels"].keys() - {plate.member for plate in model.plates}
    assert [name for name in absent if pieces["panels"][name].number("width") > size / 2] == []
    stiffeners = {hull.mesher.stands_for("stiffener", name) for name in pieces["stiffeners"]}
    own = [pieces["stiffeners"][name] for name in stiffeners]
    measured = sum(piece.number("span") * piece.number("quantity") for piece in own)
    assert model.lengths.sum() == pytest.approx(measured, rel=0.03)


@pytest.mark.slow
def test_the_yacht_heels_until_it_rights_its_rig():
    hull = example("fem/sailing-46m-hull", 1.2)
    model, heeled = hull.problem.model, hull.fine.balances["heeled"]
    righting = resultant(model.nodes, heeled.water + heeled.weight)
    assert -righting[3] == pytest.approx(2638817, rel=0.02)  # the thesis's eq. 3.5
    assert np.linalg.norm(heeled.weight.sum(axis=0)) == pytest.approx(250000 * 9.81, rel=1e-3)
    sag = hull.fine.sag(solve(model, hull.problem.loadings).cases["heeled"].displacements)
    assert 0.181 / 3 < sag < 0.181 * 3  # on another hull, only its order is the thesis's


@pytest.mark.slow
def test_a_stiffener_that_zigzags_over_the_mesh_has_a_stress():
    problem = example("fem/sailing-46m-hull", 1.4).problem  # as `DL1.22` does at the bow
    stresses = Recovery(solve(problem.model, problem.loadings)).of("hogging")
    assert np.isfinite(stresses.beams).all()


@pytest.mark.parametrize(
    ("more", "refusal"),
    [
        ("panels: [{id: B2.1, options: {direct-calculation: {opening: true}}}]", "do not balance"),
        ("panels: [{id: S2.1, options: {direct-calculation: {opening: true}}}]", "sea comes in"),
        ("point_masses: [{id: lead, mass: 60 t, x: 20 m, z: 0 m}]", "cannot balance"),
    ],
)
def test_a_hull_that_cannot_float_is_an_error_and_no_number(desk, more, refusal):
    ran = desk.run("fem", barge(desk, more), "--size", "1 m")
    assert (ran.status, ran.out) == (2, "")
    assert refusal in ran.err


def test_a_heavy_item_and_an_opening_each_add_to_the_sag(desk):
    def sags(more):
        """In still water, and from the wave alone."""
        hull = WholeHull(open_design(barge(desk, more)), 1)
        solved = solve(hull.problem.model, hull.problem.loadings)
        still, hogging, sagging = (hull.fine.sag(s.displacements) for s in solved.cases.values())
        return still, sagging - hogging

    plain = sags("")
    loaded = sags("point_masses: [{id: engine, mass: 10 t, x: 20 m, z: 0.5 m}]")
    # A force amidships on a beam that is borne evenly, by the section of the first test.
    bending, shearing = 98100 * 40**3 / (128 * 206e9 * 0.1085), 98100 * 5 / (206e9 / 2.6 * 0.08)
    assert loaded[0] - plain[0] == pytest.approx(bending + shearing, rel=0.03)
    opened = sags("panels: [{id: D4.2, options: {direct-calculation: {opening: true}}}]")
    assert opened[1] > 1.05 * plain[1]


@pytest.mark.slow
def test_results_are_judged_reported_and_recorded(desk):
    design, folder = barge(desk), desk.folder
    files = [folder / name for name in ("r.json", "r.html", "r.vtu", "r.png")]
    outputs = [word for path in files for word in ("-o", path)]
    ran = desk.run("fem", design, "--size", "1 m", "--format", "json", *outputs)
    deflection = ran.json["values"][0]
    check = next(c for c in ran.json["checks"] if c["name"] == "girder_deflection")
    bound = deflection["value"] + abs(deflection["value"] - deflection["coarse"])
    assert (ran.status, ran.json["verdict"]) == (0, "pass")
    assert check["utilisation"] == pytest.approx(bound / (40000 / 200), rel=1e-4)

    digest = ran.json["model"]["digest"]
    assert json.loads(files[0].read_text("utf-8"))["fem"]["model"]["digest"] == digest
    assert digest in files[1].read_text("utf-8")
    assert "Deflection of the finite-element model" in files[1].read_text("utf-8")
    verified = desk.run("verify", files[0])
    assert verified.status == 0
    assert "finite-element results are the record's own word" in " ".join(verified.out.split())
    stresses = meshio.read(files[2]).cell_data[f"{ran.json['values'][1]['case']} stress [N/mm2]"]
    assert max(map(np.max, stresses)) == pytest.approx(ran.json["values"][1]["value"])
    assert files[3].read_bytes().startswith(b"\x89PNG")

    weak = barge(
        desk, "panels: [{id: D4.2, options: {direct-calculation: {allowable_stress: 5 MPa}}}]"
    )
    ran = desk.run("fem", weak, "--size", "1 m", "--check", "--format", "json")
    failed = [(c["member"], c["name"]) for c in ran.json["checks"] if c["status"] == "fail"]
    assert (ran.status, failed) == (1, [("D4.2", "plating_stress")])


@pytest.mark.parametrize(
    ("way", "on_shell", "on_bulkhead"), [("longitudinal", 0, 1), ("vertical", 2, 2)]
)
def test_fibres_run_as_the_plating_says(desk, way, on_shell, on_bulkhead):
    plating = f"laminate: ud, ply_direction: {way}"
    laminate = """
laminates:
  ud:
    resin: epoxy
    fibre: carbon
    plies: [{fabric: unidirectional, weight: 600 g/m2, fibre_content: 0.6, count: 9}]
"""
    desk.write("box.csv", BOX)
    design = desk.design(BARGE.replace("material: steel-a, thickness: 20 mm", plating) + laminate)
    model = WholeHull(open_design(design), 1).problem.model
    for member, axis in (("S2.1", on_shell), ("W2.1", on_bulkhead)):
        at = model.shells_of([member]).argmax()
        in_plane = np.diag(model.plates[model.plate_of[at]].layup.matrices[0])[:2]
        assert abs(model.axes[at, in_plane.argmax(), axis]) == pytest.approx(1)


def test_a_typed_result_never_passes_for_the_models_own(desk):
    typed = (
        "panels: [{id: D4.2, options: {direct-calculation: {sigma: 0 MPa, sigma_coarse: 0 MPa}}}]"
    )
    ran = desk.run("fem", barge(desk, typed), "--size", "1 m", "--check")
    assert (ran.status, ran.out) == (2, "")
    assert "`sigma` of D4.2" in ran.err
    ran = desk.run("check", barge(desk, typed), "--format", "json")
    assert "results are typed in" in " ".join(ran.json["caveats"])


@pytest.mark.parametrize(
    ("vessel", "is_said"),
    [("propulsion: sail", True), ("displacement: 82 t", True), ("propulsion: motor", False)],
)
def test_a_missing_case_under_sail_stands_beside_the_verdict(desk, vessel, is_said):
    desk.write("box.csv", BOX)
    design = desk.design(BARGE.replace("propulsion: motor", vessel))
    ran = desk.run("fem", design, "--size", "1 m", "--check", "--format", "json")
    caveats = " ".join(ran.json["caveats"])
    assert ("forces of a rig" in caveats) == is_said
    assert ("NO case under sail" in " ".join(ran.json["notes"])) == is_said
    assert "typed in" not in caveats


@pytest.mark.parametrize(
    ("old", "new", "caveat"),
    [
        ("w_coarse: 20", "w_coarse: 18", "deflection is not settled"),
        ("sigma_coarse: 80", "sigma_coarse: 70", "1 did not settle"),
        ("tau_coarse: 0.3", "tau_coarse: 0.2", "1 did not settle"),
        ("1.7 m", "1.5 m", "lower than the steepest"),  # of 1.67 * 0.075 * 2 pi * 20 / 9.81 = 1.6 m
        ("monohull", "catamaran", "oblique or beam sea"),
    ],
)
def test_a_pass_says_what_it_may_understate(desk, old, new, caveat):
    design = """\
rulesets: [direct-calculation]
vessel: {length_hull: 20 m, length_waterline: 20 m, hull_form: monohull}
laminates:
  deck:
    resin: polyester
    fibre: e-glass
    plies:
      - &mat {fabric: mat, weight: 600 g/m2, fibre_content: 0.3}
      - {core: divinycell-h80, thickness: 20 mm}
      - *mat
panels:
  - id: D1
    laminate: deck
    options:
      direct-calculation:
        {allowable_stress: 100 MPa, sigma: 80 MPa, sigma_coarse: 80 MPa, tau: 0.3 MPa,
         tau_coarse: 0.3 MPa}
options:
  direct-calculation: {w: 20 mm, w_coarse: 20 mm, wave_height: 1.7 m}
"""
    for text, is_said in ((design, False), (design.replace(old, new), True)):
        ran = desk.run("check", desk.design(text), "--format", "json")
        assert (ran.status, caveat in " ".join(ran.json["caveats"])) == (0, is_said)


def test_every_view_marks_a_change_of_over_a_tenth():
    assert change_text(110.5, 100) == "+10.5 %, not settled"
    assert change_text(90.5, 100) == "-9.5 %"


def test_without_results_the_ruleset_passes_nothing(desk):
    assert desk.run("check", barge(desk)).status == 3


@pytest.mark.slow
def test_calculix_agrees_on_a_stiffened_hull(tmp_path):
    hull = example("sloop-8m", 0.3)
    afloat = hull.problem.loadings[0]
    problem = replace(
        hull.problem, loadings=[replace(afloat, forces={"hogging": afloat.forces["hogging"]})]
    )
    (tmp_path / "hull.inp").write_text(calculix_deck(problem))
    subprocess.run([program("ccx"), "hull"], cwd=tmp_path, check=True, capture_output=True)
    theirs = np.loadtxt(tmp_path / "hull.dat", skiprows=3)[:, 1:] / 1000
    ours = solve(problem.model, problem.loadings).cases["hogging"].displacements
    assert hull.fine.sag(ours) == pytest.approx(hull.fine.sag(theirs), rel=0.05)


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_pynastran_reads_the_plies_beams_and_loads(tmp_path):
    from pyNastran.bdf.bdf import read_bdf

    problem = example("console-9m", 0.4).problem
    model = problem.model
    (tmp_path / "hull.bdf").write_text(nastran_deck(problem))
    deck = read_bdf(str(tmp_path / "hull.bdf"), debug=None)
    assert (len(deck.nodes), len(deck.elements)) == (len(model.nodes), model.size)
    for number, plate in enumerate(model.plates, 1):
        stack = deck.properties[number]
        assert stack.z0 == pytest.approx((plate.lift - plate.layup.thickness / 2) * 1000, abs=1e-6)
        in_plane = stack.get_ABD_matrices()[:3, :3] * 1000
        assert in_plane == pytest.approx(plate.layup.matrices[0], rel=1e-4, abs=1e3)
    for at in range(0, len(model.shells), 50):
        first_axis = deck.elements[at + 1].material_coordinate_system()[2]
        assert first_axis @ model.axes[at, 0] > 0.99
    bar, profile = deck.elements[model.size].pid_ref, model.bars[model.bar_of[-1]].profile
    assert bar.mid_ref.e * bar.i1 / 1e6 == pytest.approx(profile.bending_stiffness)
    forces = np.array([force.xyz for force in deck.loads[2]])
    assert forces == pytest.approx(problem.loadings[0].forces["hogging"], rel=1e-7)


def test_other_commands_load_none_of_it():
    script = (
        "import sys, rulecore, rulecore.cli.app as cli; cli.application();"
        "import rulecore.report.document.content;"
        "print([m for m in sys.modules if m.startswith(('pyfe3d', 'rulecore.boats.fem'))])"
    )
    ran = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert ran.stdout == "[]\n"
