"""The shared mechanics, against textbook formulas worked here."""

import pytest
from support import by_member

import rulecore
from rulecore.ruleset.registry import Registry

BOOK = """
format: 1
id: plain
edition: 1
version: 1
title: Fixed moduli
uses: [hull]
rules:
  ply:
    E:
      cases:
        - {when: is_core, formula: 0 MPa}
        - {when: fabric == "mat", formula: 8000 MPa}
        - {formula: 30000 MPa}
supplies:
  ply:
    modulus_0: E
    modulus_90: min(E, 8000 MPa)
    layer_thickness: {cases: [{when: is_core, formula: thickness}, {formula: weight / 1000 kg/m3}]}
  stiffener: {attached_width: 300 mm}
"""
LAMINATES = """
laminates:
  sandwich:
    plies:
      - {fabric: mat, weight: 1500 g/m2, fibre_content: 0.3, count: 2}
      - {core: pvc-cross-linked, density: 100 kg/m3, thickness: 20 mm}
      - {fabric: mat, weight: 2000 g/m2, fibre_content: 0.4}
  one-way:
    plies: [{fabric: unidirectional, weight: 2000 g/m2, count: 3}]
"""


@pytest.fixture
def load(desk):
    return lambda design: desk.load_with(desk.write("plain.yaml", BOOK), design)


def test_sandwich(load):
    calculation = load(LAMINATES)
    names = ("outer_skin", "inner_skin", "skin_distance", "mass_per_area", "rigidity_0")
    values = calculation.evaluate(*names, of="sandwich").values
    assert {value.name: value.value for value in values} == pytest.approx(
        {
            "outer_skin": 3,
            "inner_skin": 2,
            "skin_distance": 22.5,
            "mass_per_area": 3 / 0.3 + 2 + 2 / 0.4,
            "rigidity_0": 8000 * (3 * 2 * 22.5**2 / 5 + (3**3 + 2**3) / 12),
        }
    )


def test_a_one_way_laminate_needs_its_direction(load):
    calculation = load(
        LAMINATES
        + """
panels:
  - {id: across, laminate: one-way, ply_direction: width}
  - {id: along, laminate: one-way, ply_direction: length}
  - {id: unsaid, laminate: one-way}
"""
    )
    assert by_member(calculation, "panel.rigidity") == pytest.approx(
        {"across": 30000 * 6**3 / 12, "along": 8000 * 6**3 / 12, "unsaid": None}
    )


def properties(rectangles):
    """Neutral axis and stiffness of (modulus, width, bottom, top) rectangles, by integration."""
    moments = [
        sum(
            e * b * (top ** (n + 1) - bottom ** (n + 1)) / (n + 1)
            for e, b, bottom, top in rectangles
        )
        for n in range(3)
    ]
    return moments[1] / moments[0], moments[2] - moments[1] ** 2 / moments[0]


METAL = "material: steel-a, plating_thickness: 5 mm, section: {height: 80 mm, web_thickness: 6 mm, "
HAT = "section: {shape: top-hat, height: 80 mm, flange_width: 60 mm, laminate: one-way}"


@pytest.mark.parametrize(
    ("stiffener", "rectangles"),
    [
        (METAL + "shape: flat-bar}", [(206000, 300, 0, 5), (206000, 6, 5, 85)]),
        (
            METAL + "shape: tee, flange_width: 50 mm, flange_thickness: 8 mm}",
            [(206000, 300, 0, 5), (206000, 6, 5, 85), (206000, 50, 85, 93)],
        ),
        (
            HAT + ", plating_laminate: one-way, ply_direction: across",
            [(8000, 300, 0, 6), (30000, 12, 6, 86), (30000, 60, 86, 92)],
        ),
        (
            HAT + ", plating_laminate: sandwich",
            [(8000, 300, 0, 3), (8000, 300, 23, 25), (30000, 12, 25, 105), (30000, 60, 105, 111)],
        ),
    ],
    ids=["flat-bar", "tee", "top-hat", "top-hat-on-sandwich"],
)
def test_section_with_attached_plating(load, stiffener, rectangles):
    calculation = load(f"{LAMINATES}stiffeners: [{{id: s, {stiffener}}}]")
    axis, rigidity = properties(rectangles)
    modulus, _, _, top = rectangles[-1]
    assert calculation.quantity("neutral_axis", of="s").m_as("mm") == pytest.approx(axis)
    assert calculation.quantity("rigidity", of="s").m_as("N*mm^2") == pytest.approx(rigidity)
    assert calculation.quantity("section_modulus", of="s").m_as("mm^3") == pytest.approx(
        rigidity / modulus / max(top - axis, axis)
    )


def test_a_cores_own_figures_outrank_those_typical_of_its_density(load):
    def strength(core):
        design = f"laminates: {{a: {{plies: [{{}}, {{{core}, thickness: 9 mm}}, {{}}]}}}}"
        value = load(design).evaluate("core_shear_strength", of="a/2").values[0]
        return value.value or value.status

    assert strength("core: pvc-cross-linked, density: 100 kg/m3") == pytest.approx(1.12, abs=0.005)
    assert strength("core: divinycell-h100") == 1.5
    assert strength("core: pvc-linear, density: 200 kg/m3") == "out-of-scope"


@pytest.mark.parametrize(
    ("plies", "words"),
    [
        ("[]", "it has no plies"),
        ("[{core: balsa}, {fabric: mat}]", "a core needs a skin on each side"),
        ("[{fabric: mat, thickness: 1 mm}]", "only a `core` has `thickness`"),
        ("[{fabric: mat, fibre_content: 30}]", "for a percentage write `30 %`"),
        ("[{fabric: mat, count: 1.5}]", "must be a whole number"),
        ("[{fabric: mat, repeat: 2}]", "give it a `count`"),
        ("[{repeat: 100, plies: [{repeat: 100, plies: [{}]}]}]", "past the limit"),
    ],
)
def test_an_impossible_laminate_is_refused(load, plies, words):
    with pytest.raises(rulecore.RulecoreError) as caught:
        load(f"laminates: {{a: {{plies: {plies}}}}}")
    assert words in str(caught.value)


def test_every_catalogue_row_names_its_source():
    registry = Registry()
    catalogue = registry.load(registry.find("hull")).catalogue
    cells = [cell for rows in catalogue.values() for row in rows.values() for cell in row.values()]
    assert len(cells) > 100
    assert all(cell.citation.source for cell in cells)
