"""The report's map of members and its schedules. Expected figures are worked by hand."""

from itertools import combinations
from xml.etree import ElementTree

import pytest

from rulecore.calculation.setup import open_design
from rulecore.report.document.drawings import member_map
from rulecore.report.document.model import Document
from rulecore.report.document.render import to_pdf
from rulecore.report.document.schedules import schedules
from rulecore.report.drawings.model import bounds
from rulecore.report.drawings.stack import Layer, stack_sheet
from rulecore.resources import EXAMPLES

DESIGN = """\
rulesets: [iso-12215-5@2008]
vessel: {propulsion: motor, length_hull: 8 m, length_waterline: 7 m, beam_chine: 2.2 m,
         draught: 0.45 m, displacement: 3 t, speed: 30 kn, deadrise: 18 deg}
options: {iso-12215-5: {category: C}}
fabrics:
  WR8: {fabric: woven, weight: 800 g/m2, source: weaver's sheet}
cores:
  foam: {kind: pet, density: 100 kg/m3, shear_strength: 0.8 MPa, source: foam sheet}
materials:
  alloy: {kind: aluminium, yield_strength: 200 MPa, modulus: 70 GPa, note: mill certificate}
laminates:
  shell:
    resin: polyester
    fibre: e-glass
    source: test report 12
    plies:
      - {fabric: gelcoat, thickness: 0.5 mm}
      - {fabric: mat, weight: 300 g/m2, note: skin coat}
      - repeat: 4
        plies:
          - {fabric: WR8, fibre_content: 0.5}
          - {fabric: mat, weight: 300 g/m2, fibre_content: 0.3, count: 2}
  deck:
    resin: polyester
    tensile_strength: 150 MPa
    fibre: e-glass
    plies:
      - {fabric: triaxial, weight: 900 g/m2, straight_share: 0.4, fibre_content: 0.5}
      - {core: foam, thickness: 20 mm}
      - {id: "<i&>", fabric: woven, weight: 800 g/m2, fibre_volume: 0.3}
  idle: {resin: epoxy, fibre: e-glass, plies: [{fabric: mat, weight: 300 g/m2}]}
sections:
  bar: {shape: flat-bar, height: 100 mm, web_thickness: 10 mm, source: drawing 7}
  spare: {shape: flat-bar, height: 50 mm, web_thickness: 5 mm}
panels:
  - {id: "B<&>", zone: bottom, x: 3 m, z: 0.2 m, width: 400 mm, length: 1 m, laminate: shell}
  - {id: nowhere, zone: deck, width: 400 mm, length: 1 m, laminate: deck}
stiffeners:
  - {id: L1, zone: bottom, x: 5 m, spacing: 200 mm, span: 1 m, section: bar, material: alloy,
     plating_material: aluminium-5083-h116, plating_thickness: 5 mm}
"""


def flat(blocks):
    for block in blocks:
        yield block
        for part in block.parts:
            yield from flat(part)


def plain(line):
    return "".join(span.text for span in line).replace("\u00a0", " ")


def rows_of(blocks):
    return [[plain(cell) for cell in row] for block in flat(blocks) for row in block.rows]


def words_of(blocks):
    lines = [plain(line) for block in flat(blocks) for line in block.lines]
    return "\n".join([*lines, *(" | ".join(row) for row in rows_of(blocks))])


def pictured(blocks):
    """The texts of each picture."""
    return [
        [text.text for text in ElementTree.fromstring(block.svg).findall(".//{*}text")]
        for block in flat(blocks)
        if block.svg
    ]


def mapped(setup):
    return member_map(setup, setup.check())


def size_of(blocks):
    (block,) = (block for block in flat(blocks) if block.svg)
    return [float(size) for size in ElementTree.fromstring(block.svg).get("viewBox").split()[2:]]


@pytest.fixture
def setup(desk):
    return open_design(desk.design(DESIGN))


def test_a_schedule_folds_repeats_and_numbers_plies_as_the_results_do(setup):
    # ISO 12215-5 Annex C: t = w / 3.072 x (2.56 / psi - 1.36), and a mat laid by hand has 0.30.
    rows = rows_of(schedules(setup))
    assert rows[:5] == [
        ["1", "1", "gelcoat", "", "", "", "", "0.5"],
        ["2", "1", "mat\nNote: skin coat", "e-glass", "", "300", "*0.30", "0.701"],
        ["3–14: 4 × (WR8 + 2 × mat)"],
        ["3, 6 … 12", "4", "WR8: woven", "e-glass", "0", "800", "0.50", "0.979"],
        ["4–5, 7–8 … 13–14", "8", "mat", "e-glass", "", "300", "0.30", "0.701"],
    ]
    # 9 x 0.70052 + 4 x 0.97917 mm; 2.7 + 3.2 kg of fibre; 2.7 / 0.3 + 3.2 / 0.5 + 0.6 kg cured.
    assert "Thickness 10.22 mm, or 10.72 mm with gelcoats" in rows[5][0]
    assert "Dry fibre 5.9 kg/m². Cured mass 16 kg/m²." in rows[5][0]
    assert [(row[0], row[5]) for row in rows[6:10]] == [
        ("1a", "360"),
        ("1b", "540"),
        ("2", ""),
        ("<i&>", "800"),
    ]
    assert rows[9][6].startswith("‡")


def test_all_that_is_stated_of_what_is_used_is_printed_and_nothing_of_the_rest(setup):
    words = words_of(schedules(setup))
    for stated in (
        "Tested tensile strength: 150 N/mm²",
        "Source: test report 12",
        "weight 900 g/m²; straight share 0.4",
        "fibre volume 0.3",
        "Source: weaver's sheet",
        "Source: drawing 7",
        "foam\npet | 100 | 0.8 | Stated in the design.\nSource: foam sheet",
        "Note: mill certificate",
        "from memory (unconfirmed)",
    ):
        assert stated in words
    assert "idle" not in words
    assert "spare" not in words


def test_a_section_has_its_dimensions_and_its_properties_with_plating(desk):
    design = DESIGN.replace("plating_material: aluminium-5083-h116, ", "")
    blocks = schedules(open_design(desk.design(design)))
    assert pictured(blocks)[-1] == ["100", "10"]
    # 1000 mm2 at 2.5 mm and 1000 mm2 at 55 mm: the axis is at 28.75 mm, and
    # I = 2083 + 833333 + 2 x 1000 x 26.25^2 = 2213542 mm4, over 76.25 mm.
    row = next(row for row in rows_of(blocks) if row[0] == "bar")
    assert row[2:] == ["10", "L1", "200 × 5", "28.75", "221.4", "29.03"]


def test_us_units_reach_tables_and_pictures(desk):
    setup = open_design(desk.design(DESIGN), units="us")
    blocks = schedules(setup)
    assert "Thickness 0.4024 in" in words_of(blocks)  # 10.221 / 25.4
    assert " mm" not in words_of(blocks)
    assert pictured(blocks)[-1] == ["3.937", "0.3937"]
    assert "26 ft" in pictured(mapped(setup))[0]  # the last mark on 8 m


def test_other_books_add_only_their_totals(desk):
    blocks = schedules(open_design(desk.design(DESIGN), ["iso-12215-5@2008", "abs-rpv@1978"]))
    assert words_of(blocks).count("Laminate shell") == 1
    assert ["shell", "ABS RPV 1978"] in [row[:2] for row in rows_of(blocks)]


def test_laminates_that_are_alike_share_a_schedule(desk):
    design = DESIGN.replace("  deck:\n", "  deck: &deck\n").replace(
        "  idle:", "  twin: *deck\n  idle:"
    )
    design = design.replace("panels:\n", "panels:\n  - {id: T, zone: deck, laminate: twin}\n")
    words = words_of(schedules(open_design(desk.design(design))))
    assert "Laminates deck, twin" in words
    assert words.count("straight share 0.4") == 1


def test_a_small_boat_has_a_small_sketch_and_names_stay_text(setup):
    blocks = mapped(setup)
    assert "only a sketch" in words_of(blocks)
    assert "for want of an x on the hull: nowhere." in words_of(blocks)
    assert any(text.startswith("B<&>") for text in pictured(blocks)[0])
    assert size_of(blocks)[1] < 70
    assert "<i&>" in pictured(schedules(setup))[1]
    assert to_pdf(Document("", "", "", [*blocks, *schedules(setup)])).startswith(b"%PDF")


def test_the_42_ft_boat_has_every_member_labelled_on_one_page():
    setup = open_design(EXAMPLES / "planing-42ft.yaml", ["iso-12215-5@2008"])
    blocks, members = mapped(setup), {each.member for each in setup.check().members}
    (texts,) = pictured(blocks)
    assert members <= {text.split()[0] for text in texts}
    width, height = size_of(blocks)
    assert width <= 178
    assert height < 230


def test_a_hull_keeps_the_views_that_name_further_members():
    setup = open_design(EXAMPLES / "console-9m.yaml")
    texts = [text for page in pictured(mapped(setup)) for text in page]
    unnamed = {each.member for each in setup.check().members} - {text.split()[0] for text in texts}
    assert unnamed == {"F4.2b", "F4.3b"}  # the twins of F4.2 and F4.3, on the same shapes
    assert "collision, x = 6.6 m" in texts
    assert "F2, x = 2.6 m" not in texts


def test_a_ruleset_without_the_hull_library_has_neither(desk):
    rules = desk.ruleset("inputs: {shelf: {span: {unit: m}}}")
    setup = open_design(desk.design("shelves: [{id: a, span: 1 m}]"), [rules])
    assert mapped(setup) == schedules(setup) == []


def test_plies_are_drawn_in_proportion_and_their_numbers_stay_apart():
    layers = [Layer(str(i), "mat", 1 + 2 * (i % 2)) for i in range(40)]
    sheet = stack_sheet(layers)
    thin, thick = (bounds(shape.points) for shape in sheet.shapes[:2])
    assert (thick[1] - thick[0]).imag == pytest.approx(3 * (thin[1] - thin[0]).imag)
    levels = [text.at.imag for text in sheet.texts if text.is_flush_left]
    assert min(abs(a - b) for a, b in combinations(levels, 2)) > sheet.texts[0].size
