"""Sizing as a yard would have it, and its search against trying everything."""

import itertools

import openpyxl
import pytest
from support import EXAMPLES

import rulecore
from rulecore.boats import trials
from rulecore.source.nodes import as_typed
from rulecore.source.yaml_edits import parse
from rulecore.source.yaml_rewrite import rewritten

PILOT_BOAT = """\
format: 1
vessel: {propulsion: motor, length_hull: 12.8 m, length_waterline: 12.4 m, beam: 3.8 m,
         beam_waterline: 3.4 m, beam_chine: 3.3 m, depth: 1.9 m, draught: 0.85 m,
         displacement: 15.5 t, speed: 31 kn, deadrise: 19.3 deg, trim: 4 deg}
"""
UNDER_ISO = PILOT_BOAT + "rulesets: [iso-12215-5]\noptions: {iso-12215-5: {category: B}}\n"
SANDWICH = """\
laminates:
  skin:
    resin: epoxy
    fibre: e-glass
    plies:
      - {fabric: woven, weight: %(weight)s g/m2, fibre_content: 0.5, count: %(count)s}
      - {core: pvc-cross-linked, density: %(density)s kg/m3, thickness: 30 mm}
      - {fabric: woven, weight: %(weight)s g/m2, fibre_content: 0.5, count: %(count)s}
"""
STRINGER = """\
rulesets: [gl-hsc]
options: {gl-hsc: {service: pilot, range: rsa-50}}
laminates:
  skin: {resin: polyester, fibre: e-glass,
         plies: [{fabric: woven, weight: 800 g/m2, fibre_content: 0.5, count: 16}]}
  wall: {resin: polyester, fibre: e-glass,
         plies: [{fabric: quadraxial, weight: 800 g/m2, fibre_content: 0.5, count: 8}]}
sections: {hat: {shape: top-hat, height: 102 mm, flange_width: 80 mm, laminate: wall}}
panels: [{id: B1, zone: bottom, x: 7 m, z: 0.2 m, width: 400 mm, length: 1200 mm, laminate: skin}]
stiffeners:
  - {id: L1, zone: bottom, x: 7 m, z: 0.2 m, spacing: 400 mm, span: 1200 mm, section: hat,
     plating_laminate: skin}
"""
METAL_RULES = """\
format: 1
id: plates
edition: "1"
version: 1.0.0
title: A made-up standard for metal
uses: [hull]
evidence: text
checks:
  panel:
    thick: {clause: "1", require: thickness >= width / 70}
  stiffener:
    deep: {clause: "2", require: section.depth_above_plating >= span / 22}
"""
METAL = """\
# The yard's own remark.
format: 1
rulesets: [plates.yaml]
title_block: {revision: A, checked_by: Office, approved_by: Director}
panels: panels.csv              # from the drawing office
stiffeners:
  - &bar {id: L1, zone: bottom, spacing: 400 mm, span: 1000 mm, section: FB 100x10,
          material: 5083-H116, plating_thickness: 10 mm}
  - {<<: *bar, id: W1, role: primary, direction: transverse, section: FB 200x15}
"""
PANELS = (
    "Shell;;;;;\r\nid;zone;width [mm];length [mm];material;thickness [mm]\r\n"
    "B1;bottom;400;1000;5083-H116;10\r\nB2;bottom;300;1000;5083-H116;10\r\n"
    "D1;deck;200;1000;5083-H116;4\r\n"
)


def changes_of(result):
    return {change.member: change.after for change in result.changes}


@pytest.fixture
def metal(desk):
    desk.write("plates.yaml", METAL_RULES)
    (desk.folder / "panels.csv").write_bytes(PANELS.encode())
    return desk.write("metal.yaml", METAL)


@pytest.mark.parametrize(("carries", "is_sized"), [("", False), (", carries: none", True)])
def test_a_transom_is_left_alone_until_it_is_said_to_carry_nothing(desk, carries, is_sized):
    panel = "id: transom, zone: side, x: 0 m, z: 1 m, deck_height: 1.9 m, width: 0.5 m, length: 1 m"
    text = UNDER_ISO + SANDWICH % {"weight": 850, "count": 5, "density": 250}
    text += f"panels: [{{{panel}, laminate: skin{carries}}}]"
    result = rulecore.load(desk.write("boat.yaml", text)).size()
    assert bool(result.changes) == is_sized
    assert ("unchecked loads" in result.not_sized.get("skin", "")) != is_sized


def test_a_stringer_grows_and_the_shell_does_not(desk):
    boat = rulecore.load(desk.write("boat.yaml", PILOT_BOAT + STRINGER))
    assert [m.member for m in boat.check().members if m.status == "fail"] == ["L1"]
    result = boat.size()
    assert (result.check.verdict, "L1" in changes_of(result)) == ("pass", True)
    assert int(result.edits.get(("laminates", "skin", "plies", 0, "count"), 16)) <= 16


def test_a_stringer_that_may_not_grow_is_named_as_the_cause(desk):
    text = PILOT_BOAT + STRINGER + "sizing: {keep: [L1]}"
    (change,) = rulecore.load(desk.write("boat.yaml", text)).size().changes
    assert change.member == "skin"
    assert "stiffener L1 fails" in change.reason


def test_a_deck_keeps_a_practical_skin_where_the_book_has_none(desk):
    text = PILOT_BOAT + SANDWICH % {"weight": 200, "count": 6, "density": 80}
    text += """\
rulesets: [bv-nr600]
options: {bv-nr600: {service: pilot, navigation: coastal}}
panels: [{id: D1, zone: deck, x: 7 m, z: 1.9 m, width: 700 mm, length: 1200 mm, laminate: skin}]
"""
    (change,) = rulecore.load(desk.write("boat.yaml", text)).size().changes
    # The stock list asks for 800 and 600 g/m2.
    assert change.after == "4 x woven, 3 x woven"
    assert "the books have none" in change.reason


def test_the_search_finds_what_trying_every_schedule_finds(desk, monkeypatch):
    monkeypatch.setattr(trials, "_BATCH", 300)
    text = UNDER_ISO + SANDWICH % {"weight": 600, "count": 5, "density": 250}
    text += """\
sizing: {repeat: [2, 6]}
panels:
  - {id: B1, zone: bottom, x: 7 m, z: 0.2 m, width: 950 mm, length: 1500 mm, laminate: skin}
  - {id: B2, zone: bottom, x: 2 m, z: 0.2 m, width: 1200 mm, length: 1300 mm, laminate: skin}
"""
    path = desk.write("boat.yaml", text)
    passing = []
    for inner, outer in itertools.combinations_with_replacement(range(2, 7), 2):
        counts = {"laminates.skin.plies.1.count": outer, "laminates.skin.plies.3.count": inner}
        boat = rulecore.load(path, changes=counts)
        if boat.check().verdict == "pass":
            passing.append(boat.quantity("structure_mass").m_as("kg"))
    assert 0 < len(passing) < 15
    assert rulecore.load(path).size().mass_after == pytest.approx(min(passing))


def test_a_window_of_passing_counts_is_found_though_more_is_not_better(desk, punt):
    rules = desk.folder / "yard.yaml"
    window = "33 kg/m2 <= laminate.mass_per_area <= 35 kg/m2"
    rules.write_text(
        rules.read_text().replace("laminate.mass_per_area >= width * 19 kg/m3", window)
    )
    assert changes_of(rulecore.load(punt).size())["skin"] == "17 x group"


def test_a_lighter_fabric_is_chosen_from_those_named(desk, punt):
    woven = "{fabric: woven, weight: 1000 g/m2, fibre_content: 0.5}"
    text = punt.read_text().replace("{fabric: mat, weight: 600 g/m2, fibre_content: 0.3}", woven, 1)
    punt.write_text(text + "  fabrics: [WR950]\nfabrics: {WR950: {fabric: woven, weight: 950 gsm}}")
    # Six plies of 1.9 kg/m2 give just the 11.4 that is needed.
    assert changes_of(rulecore.load(punt).size())["skin"] == "of WR950, 6 x group"


def test_metal_is_sized_from_stock_and_written_into_copies_of_the_files(desk, metal):
    ran = desk.run("size", metal, "-o", desk.folder / "new.yaml", "--format", "json")
    assert ran.status == 0
    # 400 / 70 = 5.7 mm of plate; 1000 / 22 = 45 mm of bar; a web twice as deep as that bar.
    wanted = (
        METAL.replace("panels.csv    ", "new-panels.csv")
        .replace(", checked_by: Office, approved_by: Director", "")
        .replace("FB 100x10", "FB 50x5")
        .replace("FB 200x15", "FB 100x8")
        .replace("10 mm}", "6 mm}")
    )
    assert (desk.folder / "new.yaml").read_text() == wanted
    table = (desk.folder / "new-panels.csv").read_bytes().decode()
    assert table == PANELS.replace(";10\r", ";6 mm\r")
    assert (metal.read_text(), (desk.folder / "panels.csv").read_bytes()) == (
        METAL,
        PANELS.encode(),
    )
    assert rulecore.load(desk.folder / "new.yaml").check().verdict == "pass"
    plate = next(item for item in ran.json["bill"] if "6 mm" in item["item"])
    assert plate["quantity"] == pytest.approx(0.4 + 0.3)


def test_a_preview_writes_nothing_and_a_table_is_never_written_over(desk, metal):
    (desk.folder / "panels.csv").rename(desk.folder / "new-panels.csv")
    metal.write_text(METAL.replace("panels.csv", "new-panels.csv"))
    before = set(desk.folder.iterdir())
    result = rulecore.load(metal).size()
    assert result.edits["stiffeners", 0, "section"] == "FB 50x5"
    assert len(result.files(desk.folder / "other.yaml")) == 2
    with pytest.raises(rulecore.RulecoreError, match="is an input"):
        result.write(desk.folder / "new.yaml")
    assert set(desk.folder.iterdir()) == before


def test_a_library_s_laminate_is_written_into_the_design_and_the_rest_stays_shelved(desk, punt):
    head, rest = punt.read_text().split("laminates:\n")
    laminates, rest = rest.split("sections:\n", 1)
    desk.write("shelf.yaml", f"format: 1\nlaminates:\n{laminates}")
    punt.write_text(f"{head}library: shelf.yaml\nsections:\n{rest}")
    (desk.folder / "out").mkdir()
    result = rulecore.load(punt, changes={"layouts.hull.bays.1.to": "1.02 m"}).size()
    result.write(target := desk.folder / "out" / "sized.yaml")
    new = parse(target.read_text())
    assert (list(new["laminates"].entries), new.text_of("library")) == (["skin"], "../shelf.yaml")
    assert "{to: 1.02 m, frame: low}" in target.read_text()
    mass = rulecore.load(target).quantity("structure_mass")
    assert mass.m_as("kg") == pytest.approx(72 + 2 * 0.14 * 2 + 6 * 0.26 * 2)


def test_a_sheet_s_members_are_written_into_the_design(desk, metal):
    book = openpyxl.Workbook()
    for line in PANELS.splitlines():
        book.active.append(line.split(";"))
    book.save(desk.folder / "panels.xlsx")
    metal.write_text(METAL.replace("panels.csv", "panels.xlsx"))
    rulecore.load(metal).size().write(target := desk.folder / "sized.yaml")
    sizes = [panel.text_of("thickness") for panel in parse(target.read_text())["panels"].items]
    assert sizes == ["6 mm", "6 mm", "4 mm"]


def test_a_yard_s_own_stock_replaces_the_bundled(desk, metal):
    desk.write("stock.yaml", "source: our supplier\nplates: {aluminium: [3/16 in, 1/4 in]}")
    metal.write_text(METAL + "sizing: {stock: stock.yaml}")
    result = rulecore.load(metal).size()
    assert changes_of(result)["B1, B2"] == "1/4 in"
    assert "our supplier" in result.notes[0]
    desk.write("stock.yaml", "plates: {aluminum: [5 mm]}")
    assert "did you mean `aluminium`" in desk.run("size", metal, "-o", desk.folder / "a.yaml").err


def test_members_are_sized_apart_or_alike_where_asked(desk, metal):
    metal.write_text(METAL + "sizing: {apart: [B2]}")
    # Nothing says which of the two the stiffeners stand on, so neither is thinned.
    assert "may stand on it" in rulecore.load(metal).size().not_sized["B2"]
    metal.write_text(METAL.split("stiffeners:")[0] + "sizing: {apart: [B2]}")
    assert changes_of(rulecore.load(metal).size()) == {"B1": "6 mm", "B2": "5 mm"}
    metal.write_text(METAL.split("stiffeners:")[0] + "sizing: {apart: [B2], alike: [[B1, B2]]}")
    assert changes_of(rulecore.load(metal).size()) == {"B1, B2": "6 mm"}


@pytest.mark.parametrize(
    "example",
    ["console-9m", "sloop-8m", pytest.param("catamaran-19m", marks=pytest.mark.slow)],
)
def test_a_hull_design_stays_one_and_its_loaded_members_stay_as_they_are(desk, example):
    before = rulecore.load(EXAMPLES / f"{example}.yaml")
    result = before.size()
    result.write(target := desk.folder / "sized.yaml")
    after = rulecore.load(target)
    assert (after.check().verdict, "arrangement" in parse(target.read_text())) == ("pass", True)
    assert after.evaluate("structure_mass").values[0].value == pytest.approx(result.mass_after)
    assert result.mass_after < result.mass_before
    loaded = {"sloop-8m": ["main.1", "floor1.1"], "catamaran-19m": ["transom.S1"]}
    for member in loaded.get(example, ["transom.1"]):
        was, now = (each.evaluate("mass", of=member).values[0].value for each in (before, after))
        assert now == was > 0


@pytest.mark.parametrize(
    ("text", "wanted", "new"),
    [
        ("a: &x {k: 1}\nb: *x\n", "{a: {k: 2}, b: {k: 2}}", "a: &x {k: 2}\nb: *x\n"),
        ("a: &x {k: 1}\nb: *x\n", "{a: {k: 2}, b: {k: 1}}", "a: &x {k: 2}\nb: {<<: *x, k: 1}\n"),
        ("a: &x 1\nb: *x  # b\n", "{a: 2, b: 1}", "a: &x 2\nb: 1   # b\n"),
        ("a: {p: 1, q: 2, r: 3}\n", "{a: {r: 3}}", "a: {r: 3}\n"),
        ("a:\n  p: 1\n  q: 2\nb: 1\n", "{a: {}, b: 1}", "a:\n    {}\nb: 1\n"),
        ("a:\n  - 1  # one\n", "{a: [1, 2], b: 3}", "a:\n  - 1  # one\n  - 2\nb: 3\n"),
    ],
)
def test_a_rewrite_changes_no_more_than_it_must(text, wanted, new):
    assert rewritten(text, as_typed(parse(wanted))) == new


def test_sizing_names_the_defaults_that_its_pass_rests_on(desk):
    out = desk.run("size", EXAMPLES / "starter.yaml", "-o", desk.folder / "sized.yaml").out
    assert "stiffener L1 fails" in " ".join(out.partition("Defaults that decide")[2].split())
