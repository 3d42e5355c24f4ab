"""Drawings and member tables of a vee-bottomed prism, whose figures are known exactly.

It is 6 m long. The chine is 1.2 m out and 0.5 m up, so 1.3 m round the girth.
The sheer is 1 m above it.
"""

import base64
import csv
import hashlib
import re
from itertools import combinations
from xml.etree import ElementTree

import ezdxf
import numpy as np
import pytest
from matplotlib.path import Path as Polygon

import rulecore
from rulecore.audit.replay import replay
from rulecore.audit.storage import read_record
from rulecore.calculation.setup import open_design
from rulecore.report.bands import BANDS
from rulecore.report.drawings.findings import Findings
from rulecore.report.drawings.sheets import Drawings
from rulecore.report.drawings.views import Views
from rulecore.resources import EXAMPLES

OFFSETS = """\
x [m],0,3,6
keel height [m],0,0,0
chine half breadth [m],1.2,1.2,1.2
chine height [m],0.5,0.5,0.5
sheer half breadth [m],1.2,1.2,1.2
sheer height [m],1.5,1.5,1.5
"""
HULL = """\
format: 1
name: Prism <b> & co
rulesets: [iso-12215-5]
hull: {file: prism.csv, bow: +x, waterline: 0.6 m}
vessel: {propulsion: motor, speed: 20 kn}
sections:
  bar: {shape: flat-bar, height: 120 mm, web_thickness: 10 mm}
options:
  iso-12215-5: {category: C}
"""
ARRANGEMENT = """\
arrangement:
  frames:
    - {id: F, x: 2 m, zone: bottom, section: bar, material: &alloy aluminium-5083-h116}
    - {id: W, x: 4 m, zone: watertight-bulkhead}
  longitudinals:
    - {id: L, y: 0.6 m, section: bar, material: *alloy}
  tanks:
    - {id: fuel, from: 2 m, to: 4 m, top: 0.45 m, material: *alloy, thickness: 8 mm}
  plating:
    - {zone: [bottom, side], material: *alloy, thickness: 12 mm}
panels:
  - {id: B1.1, thickness: 1 mm}
  - {id: "a<&>", zone: deck, x: 1 m, z: 1.5 m, width: 300 mm, length: 600 mm, material: *alloy}
"""


@pytest.fixture
def design(desk):
    desk.write("prism.csv", OFFSETS)
    return desk.write("prism.yaml", HULL + ARRANGEMENT)


def shapes_of(view, member):
    return [shape for shape in view.shapes if member in (name for _, name in shape.members)]


def box(points):
    return [points.real.min(), points.real.max(), points.imag.min(), points.imag.max()]


def svg_texts(content):
    return [text.text for text in ElementTree.fromstring(content).findall(".//{*}text")]


@pytest.mark.parametrize(
    ("group", "expected"),
    [
        ("profile", [0, 2, 0.25, 0.5]),
        ("plan", [0, 2, -1.2, -0.6]),
        ("expansion", [0, 2, 0.65, 1.3]),
    ],
)
def test_a_panel_lies_where_the_offsets_put_it(design, group, expected):
    (view,) = Views(open_design(design)).of([group])
    (shape,) = shapes_of(view, "B1.2")
    assert box(shape.points) == pytest.approx(expected, abs=1e-3)


def test_a_panel_that_runs_past_a_floor_has_no_edge_there(design):
    (view,) = Views(open_design(design)).of(["expansion"])
    (side,) = shapes_of(view, "S1.1")
    assert box(side.points) == pytest.approx([0, 4, 1.3, 2.3], abs=1e-3)
    assert abs(side.points - np.roll(side.points, 1)).sum() == pytest.approx(10, abs=1e-2)


def test_an_unplated_bulkhead_is_hatched_right_across_but_an_open_deck_is_not(design):
    views = {view.title: view for view in Views(open_design(design)).of()}
    (bulkhead,) = (shape for shape in views["W, x = 4 m"].shapes if shape.kind == "unplated")
    assert box(bulkhead.points) == pytest.approx([-1.2, 1.2, 0, 1.5], abs=1e-3)
    plan = next(view for view in views.values() if view.group == "plan")
    assert "unplated" not in {shape.kind for shape in plan.shapes}


def test_every_member_is_drawn_and_a_shared_shape_shows_the_worst(design):
    setup = open_design(design)
    result = setup.check()
    found = {(each.entity, each.member): each for each in result.members if each.member}
    shapes = [s for view in Views(setup).of() for s in Findings(result).on(view).shapes]
    assert {key for shape in shapes for key in shape.members} == set(found)
    shared = [shape for shape in shapes if len(shape.members) > 1]
    assert {"L.1b", "B2.1-fuel"} <= {name for shape in shared for _, name in shape.members}
    for shape in shared:
        statuses = {found[key].status for key in shape.members}
        shown = found[shape.members[0][0], shape.finding.member]
        assert shape.finding.passes == (statuses == {"pass"})
        if shown.is_decided:
            assert shown.utilisation == max(found[key].utilisation or 0 for key in shape.members)


def test_the_svg_says_in_words_what_fails_and_what_is_undecided(desk, design):
    assert desk.run("draw", design, "-o", desk.folder / "a.svg").status == 0
    content = (desk.folder / "a.svg").read_text("utf-8")
    texts = svg_texts(content)
    assert {"Prism <b> & co", "a<&> ?", "WL 0.600 m", "F, x = 2 m"} <= set(texts)
    assert re.search(r'fill="url\(#fail-1\)"[^>]*><title>B1\.1 [0-9.]+†? FAIL<', content)
    assert texts[texts.index("B1.1") + 1].endswith("FAIL")


def test_labels_keep_clear_of_each_other_on_a_crowded_page(desk, design):
    crowded = ARRANGEMENT.replace("x: 2 m, zone: bottom", "from: 0.2 m, to: 3.8 m, every: 0.2 m")
    setup = open_design(desk.write("crowded.yaml", HULL + crowded.replace("12 mm", "2 mm")))
    pages = Drawings(setup, setup.check()).pages()
    assert sum(text.is_label for page in pages for text in page.texts) > 100
    for page in pages:
        boxes = [(t.centre, abs(t.extent) / 2, t.corners) for t in page.texts]
        for (at, reach, one), (other_at, other_reach, other) in combinations(boxes, 2):
            if abs(at - other_at) < reach + other_reach:
                first, second = (
                    Polygon(np.c_[c.real, c.imag][[0, 1, 2, 3, 0]]) for c in (one, other)
                )
                assert not first.intersects_path(second)


def test_the_dxf_is_true_size_in_millimetres(desk, design):
    desk.run("draw", design, "--view", "expansion", "-o", desk.folder / "a.dxf")
    document = ezdxf.readfile(desk.folder / "a.dxf")
    assert not document.audit().has_errors
    assert document.units == ezdxf.units.MM
    panels = document.modelspace().query('LWPOLYLINE[layer=="PANELS"]')
    assert all(panel.closed for panel in panels)
    sizes = [tuple(np.ptp(panel.get_points("xy"), axis=0).round()) for panel in panels]
    assert (sizes.count((2000, 650)), sizes.count((4000, 1000))) == (6, 1)
    assert "B1.2" in {t.dxf.text for t in document.modelspace().query('TEXT[layer=="LABELS"]')}


def test_a_hull_with_no_arrangement_gives_its_lines(desk, design):
    bare, target = desk.write("bare.yaml", HULL), desk.folder / "a.svg"
    assert desk.run("draw", bare, "-o", target, "-o", desk.folder / "a.png").status == 0
    words = " ".join(svg_texts(target.read_bytes()))
    assert "Body plan" in words
    assert "on the waterline 6.000 m; draught 0.600 m" in words
    assert (desk.folder / "a.png").read_bytes().startswith(b"\x89PNG")
    assert "nothing to show" in desk.run("draw", bare, "--view", "decks", "-o", target).err


def test_what_cannot_be_drawn_is_refused(desk, design):
    assert "no drawing format" in desk.run("draw", design, "-o", desk.folder / "a.dwg").err
    listed = desk.run("draw", EXAMPLES / "golden-series.yaml", "-o", desk.folder / "a.svg")
    assert (listed.status, "`hull`, and it has none" in listed.err) == (2, True)
    desk.run("report", design, "-o", desk.folder / "record.json")
    with pytest.raises(rulecore.RulecoreError, match="not its shape"):
        Views(replay(read_record(desk.folder / "record.json")))


def test_the_report_shows_the_drawings_and_names_the_hull_file(desk, design):
    desk.run("report", design, "-o", desk.folder / "a.html")
    html = (desk.folder / "a.html").read_text("utf-8")
    digest = hashlib.sha256((desk.folder / "prism.csv").read_bytes()).hexdigest()
    assert f"prism.csv, SHA-256 {digest}" in html
    first = re.search('alt="Drawing 1 of .*?base64,(.*?)"', html)[1]
    assert "Profile, bow to the right" in svg_texts(base64.b64decode(first))


@pytest.mark.parametrize(
    ("name", "tables"),
    [
        ("m.xlsx", "panels: m.xlsx\nstiffeners: m.xlsx\n"),
        ("m.csv", "panels: m-panels.csv\nstiffeners: m-stiffeners.csv\n"),
    ],
)
def test_exported_members_read_back_to_the_same_results(desk, design, name, tables):
    assert desk.run("members", design, "-o", desk.folder / name).status == 0
    before, after = (
        {(c.member, c.name, c.status): c.utilisation for c in rulecore.load(path).check().checks}
        for path in (design, desk.write("again.yaml", HULL + tables))
    )
    assert len(before) > 50
    assert after == pytest.approx(before)


def test_the_table_has_numbers_under_their_units_and_spares_the_hull_file(desk, design):
    printed = desk.run("members", design, "--kind", "panels").out
    row = next(row for row in csv.DictReader(printed.splitlines()) if row["id"] == "B1.2")
    assert (float(row["width [mm]"]), float(row["length [mm]"])) == pytest.approx((650, 2000))
    refused = desk.run("members", design, "--kind", "panels", "-o", desk.folder / "prism.csv")
    assert "is an input" in refused.err
    assert (desk.folder / "prism.csv").read_text() == OFFSETS


def test_the_workbench_has_the_drawings_colours():
    css = (EXAMPLES.parent / "rulecore/web/static/results.css").read_text()
    fills = dict(re.findall(r"^\.([\w-]+) \{ --fill: (#\w+);", css, re.MULTILINE))
    assert fills == {name: band.fill.replace("#ffffff", "#fff") for name, band in BANDS.items()}
