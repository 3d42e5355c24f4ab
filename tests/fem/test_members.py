"""One panel and one stiffener, against plate and beam theory."""

import numpy as np
import pytest
from numpy.polynomial import Legendre, Polynomial

pytest.importorskip("pyfe3d")

from rulecore import RulecoreError
from rulecore.boats.fem.model import Bar, Loading, Model, Plate
from rulecore.boats.fem.plates import clamped, rectangle
from rulecore.boats.fem.sections import Layer, Layup, Profile, Wall, plane_stress, rotated
from rulecore.boats.fem.solver import solve
from rulecore.boats.fem.stresses import Recovery

PRESSURE = 1e4
ALLOY = plane_stress(70e9, 70e9, 0.3, 70e9 / 2.6)
SHEET = Layup("sheet", (Layer("metal", 0.004, ALLOY, 70e9 / 2.6),), 10.8)

BOOK = """\
format: 1
id: even
edition: "1"
version: 1.0.0
title: One pressure everywhere
uses: [hull]
evidence: unconfirmed
rules:
  panel, stiffener:
    p: {formula: 10 kPa}
compare:
  panel: {design_pressure: p}
  stiffener: {design_pressure: p}
"""


def clamped_series(a, b, d11, d22, d12, d66, shear, terms=14):
    """Ritz's series for a clamped Mindlin plate: central deflection and greatest edge moment."""
    points, weights = np.polynomial.legendre.leggauss(terms + 4)
    bubble = Polynomial([1, 0, -1]).convert(kind=Legendre)
    shapes = [bubble * Legendre.basis(n) for n in range(terms)]

    def at(x, y, by_x=0, by_y=0):
        along = np.array([s.deriv(by_x)(x) for s in shapes]).T * (2 / a) ** by_x
        across = np.array([s.deriv(by_y)(y) for s in shapes]).T * (2 / b) ** by_y
        return np.kron(along, across)

    plain, dx, dy = (at(points, points, *by) for by in ((0, 0), (1, 0), (0, 1)))
    zero, areas = 0 * plain, np.kron(weights, weights)[:, None] * a * b / 4
    kx, ky, twist, gx, gy = map(
        np.hstack,
        ([zero, dx, zero], [zero, zero, dy], [zero, dy, dx], [dx, plain, zero], [dy, zero, plain]),
    )
    energy = [(d11, kx, kx), (d22, ky, ky), (d12, kx, ky), (d12, ky, kx), (d66, twist, twist)]
    energy += [(shear, gx, gx), (shear, gy, gy)]
    matrix = sum(factor * one.T @ (areas * other) for factor, one, other in energy)
    load = PRESSURE * (areas * np.hstack([plain, zero, zero])).sum(axis=0)
    w, turn, _ = np.linalg.solve(matrix, load).reshape(3, -1)
    return (at([0], [0]) @ w).item(), abs(d11 * (at([1], [0], 1) @ turn).item())


def analysed(layup, a, b):
    model = rectangle(Plate("P", layup), (a, b), (40, 40))
    solved = solve(model, [clamped(model, "p", PRESSURE)])
    return solved.cases["p"].displacements[:, 2].max(), Recovery(solved).of("p")


def test_a_clamped_metal_panel_has_timoshenkos_deflection_and_moment(desk):
    design = desk.design(
        """\
        vessel: {}
        panels:
          - {id: P, zone: bottom, width: 500 mm, length: 750 mm, thickness: 6 mm, material: steel-a}
        """
    )
    ran = desk.run("fem", design, "--of", "P", "-r", desk.write("b.yaml", BOOK), "--format", "json")
    found = {value["name"]: value["value"] for value in ran.json["values"]}
    # Theory of Plates and Shells, table 35, for sides as 1 to 1.5. In mm and N.
    rigidity, moment = 206000 * 6**3 / 12 / 0.91, 0.0757 * 0.01 * 500**2
    assert ran.status == 0
    assert found["deflection"] == pytest.approx(0.00220 * 0.01 * 500**4 / rigidity, rel=0.02)
    assert found["bending_moment"] == pytest.approx(moment, rel=0.02)
    assert found["stress"] == pytest.approx(moment / 6 * np.sqrt(1 - 0.3 + 0.09), rel=0.02)
    assert found["design_pressure"] == pytest.approx(10)


def test_a_clamped_orthotropic_plate_agrees_with_the_series():
    e1, e2, nu, g, t = 40e9, 8e9, 0.25, 4e9, 0.008
    layup = Layup("ud", (Layer("fabric", t, plane_stress(e1, e2, nu, g), g),), 0).turned()
    scale = t**3 / 12 / (1 - nu**2 * e2 / e1)
    stiffness = e2 * scale, e1 * scale, nu * e2 * scale, g * t**3 / 12, 5 / 6 * g * t
    deflection, moment = clamped_series(0.5, 0.8, *stiffness)
    found, stresses = analysed(layup, 0.5, 0.8)
    assert found == pytest.approx(deflection, rel=0.02)
    assert np.abs(stresses.plate_moments[..., 0]).max() == pytest.approx(moment, rel=0.02)


def test_a_clamped_sandwich_agrees_with_the_series_and_its_core_shears():
    e, t, c, g = 15e9, 0.001, 0.03, 30e6
    skin = Layer("fabric", t, plane_stress(e, e, 0.3, e / 2.6), 3e9)
    layup = Layup("sandwich", (skin, Layer("core", c, ALLOY * 1e-8, g), skin), 0)
    d = e * t * (c + t) ** 2 / 2 / 0.91
    deflection, moment = clamped_series(0.6, 0.9, d, d, 0.3 * d, 0.35 * d, g * (c + t) ** 2 / c)
    found, stresses = analysed(layup, 0.6, 0.9)
    assert deflection > 2 * 0.0022 * PRESSURE * 0.6**4 / d  # so most of it is the core's
    assert found == pytest.approx(deflection, rel=0.02)
    outer_face = moment / (t * (c + t)) * (c + 2 * t) / (c + t)
    assert stresses.shells.max() == pytest.approx(outer_face, rel=0.02)
    long = rectangle(Plate("P", layup), (0.6, 4.8), (20, 20))
    strip = Recovery(solve(long, [clamped(long, "p", PRESSURE)])).of("p")
    assert strip.cores[10] == pytest.approx(PRESSURE * 0.6 / 2 / (c + t), rel=0.02)


def test_an_angled_ply_is_stiffest_along_its_fibres():
    layer = Layer("fabric", 0.004, rotated(plane_stress(40e9, 8e9, 0.25, 4e9), 0.5), 4e9, 0.5)
    model = rectangle(Plate("P", Layup("ply", (layer,), 0)), (1, 1), (1, 1))
    held = np.ones((4, 6), bool)
    held[1:, 1] = held[2:, 0] = held[:, 5] = False
    forces = np.array([[0, 0, 0], [0, 0, 0], [500.0, 0, 0], [500, 0, 0]])
    solved = solve(model, [Loading({"pull": forces}, held)])
    c, s = np.cos(0.5), np.sin(0.5)
    # Jones, Mechanics of Composite Materials: the off-axis compliances.
    along = c**4 / 40e9 + (1 / 4e9 - 0.5 / 40e9) * (c * s) ** 2 + s**4 / 8e9
    skew = (2.5 / 40e9 - 1 / 4e9) * s * c**3 - (2 / 8e9 + 0.5 / 40e9 - 1 / 4e9) * s**3 * c
    recovery = Recovery(solved)
    assert recovery.at_centres("pull")[0, [0, 2]] == pytest.approx([250e3 * along, 250e3 * skew])
    assert recovery.of("pull").shells[0] == pytest.approx(250e3)


def test_a_clamped_tee_on_its_plating_bends_as_one_beam():
    span, width, count = 2.0, 0.1, 32
    plating = Layup("strip", (Layer("metal", 0.006, plane_stress(70e9, 70e9, 0, 35e9), 27e9),), 0)
    strip = rectangle(Plate("P", plating, lift=0.003), (span, width), (count, 2))
    walls = Wall(0.005, 0.1, 0, 70e9, 27e9), Wall(0.05, 0.008, 0.1, 70e9, 27e9, is_web=False)
    bar = Bar("T", Profile("tee", walls, 0, ((0, 70e9), (0.108, 70e9))), 0.006, 0.006)
    line = np.arange(count + 1) * 3 + 1
    beams, webs = np.column_stack([line[:-1], line[1:]]), np.tile([0.0, 0, 1], (count, 1))
    parts = strip.nodes, strip.shells, strip.plate_of, strip.plates
    model = Model(*parts, beams, np.zeros(count, int), [bar], webs)
    held = np.repeat(np.isin(model.nodes[:, :1], [0, span]), 6, axis=1)
    solved = solve(model, [Loading({"p": model.pressed(np.full(2 * count, PRESSURE))}, held)])
    stresses = Recovery(solved).of("p")

    widths, heights, centres = np.array([[0.1, 0.005, 0.05], [0.006, 0.1, 0.008], [3, 56, 110]])
    areas, centres, load = widths * heights, centres / 1000, PRESSURE * width
    axis = areas @ centres / areas.sum()
    inertia, moment = areas @ (heights**2 / 12 + (centres - axis) ** 2), load * span**2 / 12
    sag = load * span**4 / (384 * 70e9 * inertia) + load * span**2 / (8 * 27e9 * 0.005 * 0.107)
    assert solved.cases["p"].displacements[line, 2].max() == pytest.approx(sag, rel=0.04)
    assert stresses.beams.max() == pytest.approx(moment * (0.114 - axis) / inertia, rel=0.02)
    assert -stresses.beam_moments.min() == pytest.approx(moment, rel=0.02)
    assert stresses.beam_moments.max() == pytest.approx(moment / 2, rel=0.02)


# Posts with pinned feet hold a beam by k / (k + 2 I / span), where k is 3 I / height. With their
# plating, the beam has 764 cm4 and these posts have 56 and 148000 cm4. The plating is thin beside
# the bars, as its effective width falls towards a fixed end, which beam theory leaves out.
@pytest.mark.parametrize(("post", "fixity"), [("40 mm", 24.8), ("600 mm", 99.9)])
def test_a_deck_beam_is_as_fixed_as_the_frames_that_hold_it(desk, post, fixity):
    desk.write(
        "box.csv",
        """\
        x [m],0,4
        keel height [m],0,0
        keel half breadth [m],0,0
        chine height [m],0,0
        chine half breadth [m],1.5,1.5
        sheer height [m],1,1
        sheer half breadth [m],1.5,1.5
        """,
    )
    design = desk.design(
        f"""\
        hull: {{file: box.csv, bow: +x, waterline: 0.5 m}}
        arrangement:
          frames:
            - {{id: post, x: [1.6 m, 2 m, 2.4 m], zone: [bottom, side], section: post}}
            - {{id: beam, x: [1.6 m, 2 m, 2.4 m], zone: deck, section: FB 100 x 80}}
          plating: [{{zone: [bottom, side, deck], material: steel-a, thickness: 1 mm}}]
        sections:
          post: {{shape: flat-bar, height: {post}, web_thickness: 80 mm}}
        """
    )
    book = desk.write("b.yaml", BOOK)
    ran = desk.run("fem", design, "--of", "beam2.1", "-r", book, "--format", "json")
    own = ran.json["cases"][0]["values"]
    assert own["end fixity [%]"] == pytest.approx(fixity, abs=5)
    clamped_moment = next(v["value"] for v in ran.json["values"] if v["name"] == "clamped_moment")
    assert clamped_moment == pytest.approx(10 * 0.4 * 3**2 / 12)


def small_plate():
    model = rectangle(Plate("P", SHEET), (1, 1), (4, 4))
    return model, clamped(model, "p", PRESSURE)


def test_a_plate_on_one_hinge_is_a_mechanism_even_if_the_load_does_not_stir_it():
    model, _ = small_plate()
    held = np.zeros((25, 6), bool)
    held[:5, :3] = True
    with pytest.raises(RulecoreError, match=r"mechanism"):
        solve(model, [Loading({"pull": np.tile([1.0, 0, 0], (25, 1))}, held)])


def test_a_folded_element_is_a_bad_mesh():
    model, loading = small_plate()
    nodes = model.nodes.copy()
    nodes[12, :2] = 0.7
    with pytest.raises(RulecoreError, match="bad mesh: an element of `P` folds over itself"):
        solve(Model(nodes, model.shells, model.plate_of, model.plates), [loading])


def test_a_model_in_two_pieces_is_refused():
    model, _ = small_plate()
    parted, _ = model.without(np.arange(16) // 4 == 1)
    with pytest.raises(RulecoreError, match="it is in 2 pieces"):
        solve(parted, [clamped(parted, "p", PRESSURE)])


def test_loads_afloat_that_lean_on_the_supports_are_refused():
    model, loading = small_plate()
    with pytest.raises(RulecoreError, match="the loads of `p` do not balance"):
        solve(model, [Loading(loading.forces, loading.held, is_afloat=True)])
