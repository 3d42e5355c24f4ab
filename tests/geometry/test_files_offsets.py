"""Tables of offsets, against hulls whose volume or area is known exactly."""

import math
import re

import numpy as np
import openpyxl
import pytest
from hull_files import area, box, volume
from support import ROOT

from rulecore import RulecoreError
from rulecore.geometry.files import read_hull_file

# One side of each section is a triangle of 0.25 m² under a trapezium of 1.25 m².
VEE = """x [m],0,4,10
keel height [m],0,0,0
chine half breadth [m],1,1,1
chine height [m],0.5,0.5,0.5
sheer half breadth [m],1.5,1.5,1.5
sheer height [m],1.5,1.5,1.5
"""
BARE = VEE.replace(" [m]", "")
GROUPED = """Axis,Name,aft,1,stem
length,station,10,4,0
Heights,gunwale,1.5,1.5,1.5
,chine,0.5,0.5,0.5
,keel,0,0,0
Widths,chine,1,1,1
,gunwale,1.5,1.5,1.5
"""
HEADED = """Station,0,4,10
Heights above base
Keel,0,0,0
Chine,0.5,x,0.5
Sheer,1.5,1.5,1.5
Half-breadths
Chine,1,1,1
Sheer,1.5,,1.5
"""
POINTS = "".join(f"{x},{p}\n" for x in (0, 10) for p in ("0,0", "1,0.5", "1.5,1.5"))


def turned(text):
    rows = [line.split(",") for line in text.splitlines()]
    return "".join(",".join(column) + "\n" for column in zip(*rows, strict=True))


@pytest.fixture
def read(tmp_path):
    def read(text, **arguments):
        (tmp_path / "hull.csv").write_text(text, encoding="utf-8")
        return read_hull_file(tmp_path / "hull.csv", **arguments)

    return read


FORMS = {
    "a column a station": (VEE, 1),
    "a row a station": (turned(VEE.replace("l h", "l_h").replace("half b", "half_b")), 1),
    "a row of units": (turned(VEE.replace(" [m]", ",m")), 1),
    "bare": (BARE, None),
    "numbered stations": ("station,0,1,2\n" + BARE, None),
    "title and notes": (f"Our boat\n\n{turned(VEE)}\nNotes:\nTo plank, not frame\n# 2,3\n", 1),
    "decimal commas": (VEE.replace(",", ";").replace(".5", ",500"), 1),
    "tabs": (turned(VEE).replace(",", "\t").replace(".", ","), 1),
    "mixed units": (VEE.replace("x [m],0,4,10", "x (MM),0,400 cm,10000"), 1),
    "groups": (GROUPED, None),
    "groups over columns": (turned(GROUPED), None),
    "headed blocks with gaps": (HEADED, None),
    "points": ("x,y,z\n" + POINTS, None),
    "named points": ("station [m],half_breadth [m],height [m]\n" + POINTS, 1),
}


@pytest.mark.parametrize(("text", "unit"), FORMS.values(), ids=FORMS)
def test_every_form_gives_the_same_prism(read, text, unit):
    hull = read(text)
    assert (hull.unit, hull.warnings) == (unit, ())
    assert box(hull.triangles) == pytest.approx([0, 0, 0, 10, 1.5, 1.5])
    assert volume(hull.triangles) == pytest.approx(15)
    assert area(hull.triangles) == pytest.approx(20 * math.hypot(1, 0.5))


def test_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    sheet = book.create_sheet("Lines")
    for head, *cells in (line.split(",") for line in VEE.splitlines()):
        sheet.append([None, head, *map(float, cells)])
    book.save(tmp_path / "a.xlsx")
    assert volume(read_hull_file(tmp_path / "a.xlsx", sheet="Lines").triangles) == pytest.approx(15)
    sheet["D3"] = "#REF!"
    book.save(tmp_path / "a.xlsx")
    with pytest.raises(RulecoreError, match=r"Lines!D3.*#REF!"):
        read_hull_file(tmp_path / "a.xlsx", sheet="Lines")


SKIFF = """station,0,120
sheer height,{0},{0}
chine height,1-0-0,1-0-0
sheer width,2-0-4,2-0-4
chine width,2-0-4,2-0-4
"""


@pytest.mark.parametrize("sheer", ["2-0-0", "0-0-0"], ids=["heights up", "heights down"])
def test_a_flat_bottom_is_closed_and_bare_numbers_need_a_unit(read, sheer):
    with pytest.raises(RulecoreError, match=r"cell C1.*`120` has no unit.*\n.*state `unit`"):
        read(SKIFF.format(sheer))
    hull = read(SKIFF.format(sheer), bare_unit=0.0254)
    assert hull.unit == 1
    assert area(hull.triangles) == pytest.approx(120 * (24.5 + 12) * 0.0254**2)
    assert hull.triangles[hull.triangles[:, :, 1] == 0][:, 2] == pytest.approx(0.3048)


def test_a_catamaran_keeps_the_order_of_its_lines(read):
    lines = {"wet deck": (0, 1), "inner": (2, 1), "keel": (2.5, 0), "sheer": (3.5, 2)}
    rows = [f"{n} height,{z},{z}\n{n} half breadth,{y},{y}\n" for n, (y, z) in lines.items()]
    hull = read("x,0,10\n" + "".join(rows))
    assert area(hull.triangles) == pytest.approx(10 * (2 + math.hypot(0.5, 1) + math.hypot(1, 2)))


def test_a_twisted_strip_is_true(read):
    # y = x z on the unit square; its area is the integral of sqrt(1 + x² + z²).
    hull = read("x,0,1\nkeel height,0,0\nsheer height,1,1\nsheer half breadth,0,1\n")
    middles = (np.arange(500) + 0.5) / 500
    exact = np.sqrt(1 + middles**2 + middles[:, None] ** 2).mean()
    assert (volume(hull.triangles), area(hull.triangles)) == pytest.approx((0.25, exact), rel=1e-3)


def test_fair_or_straight_between_stations(read):
    text = "x,0,5,10\nkeel height,0,0,0\nsheer height,1,1,1\nsheer half breadth,0,1,0\n"
    # Through three points of a parabola the fair curve is that parabola.
    assert volume(read(text).triangles) == pytest.approx(10 * 2 / 3 / 2, rel=1e-3)
    assert volume(read(text, is_faired=False).triangles) == pytest.approx(10 / 2 / 2)
    stepped = "x,0,4,5,9\nkeel height,0,0,0,0\nsheer height,1,1,1,1\nsheer half breadth,1,1,2,2\n"
    assert box(read(stepped).triangles)[4] == pytest.approx(2)


def test_a_line_that_stops_short_merges_by_the_next_station(read):
    text = BARE.replace("1,1,1", "1,1,x").replace("0.5,0.5,0.5", "0.5,0.5,x")
    # The section shrinks evenly, from 1.5 to the triangle between keel and sheer.
    assert volume(read(text).triangles) == pytest.approx(4 * 1.5 + 6 * (1.5 + 1.125) / 2)


def wigley(corner, waterline):
    """100 long, 10 wide and 6.25 deep."""
    x, z = np.linspace(0, 100, 21), np.linspace(0, 6.25, 11)
    y = 5 * np.outer(1 - (x / 50 - 1) ** 2, 1 - (z / 6.25 - 1) ** 2)
    rows = [[corner, *map(waterline.format, z)], *np.column_stack([x, y]).round(5)]
    return "".join(",".join(map(str, row)) + "\n" for row in rows)


@pytest.mark.parametrize("turn", [str, turned])
@pytest.mark.parametrize(
    ("corner", "waterline", "unit"),
    [("x", "{}", None), ("", "{}", None), ("x [m]", "WL {} [m]", 1), ("station [m]", "{}", 1)],
)
def test_waterlines_either_way_round(read, turn, corner, waterline, unit):
    hull = read(turn(wigley(corner, waterline)))
    assert (hull.unit, hull.warnings) == (unit, ())
    assert box(hull.triangles) == pytest.approx([0, 0, 0, 100, 5, 6.25])
    assert volume(hull.triangles) == pytest.approx(4 / 9 * 100 * 5 * 6.25, rel=1e-3)


def test_the_corner_says_which_are_the_stations(read):
    text = ",0,1.5\n0,1,1\n2,1,1\n"
    assert box(read("x \\ z" + text).triangles) == pytest.approx([0, 0, 0, 2, 1, 1.5])
    assert box(read("z \\ x" + text).triangles) == pytest.approx([0, 0, 0, 1.5, 1, 2])
    with pytest.raises(RulecoreError, match="not clear which are the stations"):
        read("x" + text)


def test_waterlines_with_a_rising_keel_and_a_sheer(read):
    # Every section is a V of 45°, from a keel at x / 10 to a sheer at 2.
    hull = read(
        "x,0,5,10\nkeel,0,0.5,1\nWL 0.4,0.4,,\nWL 0.8,0.8,0.3,0\nWL 1.2,1.2,0.7,0.2\n"
        "sheer height,2,2,2\nsheer half breadth,2,1.5,1\n"
    )
    assert hull.warnings == ()
    assert volume(hull.triangles) == pytest.approx(10 * (2**3 - 1) / 6, rel=1e-3)


def test_points_round_a_bilge_are_faired(read):
    angles = np.linspace(0, math.pi / 2, 13)
    rows = [f"{x},{math.sin(a):.6f},{1 - math.cos(a):.6f}\n" for x in (0, 9) for a in angles]
    # Straight lines between these points would lose 0.29 %.
    assert volume(read("x,y,z\n" + "".join(rows)).triangles) == pytest.approx(
        9 * math.pi / 4, rel=1e-3
    )


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (BARE + "diagonal A,1,1,1\n", "cell A7.*`diagonal A` is not used"),
        (HEADED.replace("Half-b", "Buttock 2,1,1,1\nHalf-b"), "`Buttock 2` is not used"),
        (BARE + "to outside of plank\n", "cell A7.*not used"),
        (BARE.replace("1,1,1", "1,1,"), "cell D4.*needs a height and a half breadth"),
        (BARE.replace("x,0,4,10", "station,0,1,2"), "taken as distances"),
        (BARE.replace("x,0,4,10", "x,0,40,10"), "out of order"),
    ],
    ids=range(6),
)
def test_warnings(read, text, warning):
    (found,) = read(text).warnings
    assert re.search(warning, str(found))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (VEE.replace("1,1,1", "1,l.2,1"), "cell C3.*expected a number"),
        (VEE.replace("1,1,1", "1,1 kg,1"), "cell C3.*not a length"),
        (VEE.replace("1,1,1", "1,1-12-0,1"), "cell C3.*not feet, inches"),
        (VEE.replace("1,1,1", '1,"1,200",1'), "cell C3.*ambiguous"),
        (VEE.replace("1,1,1", "1,1e300,1"), "cell C3.*too large"),
        (VEE.replace("1,1,1", "1,-1,1"), "cell C3.*negative"),
        (VEE.replace("1,1,1", "1,1,2,1"), "cell E3.*no station"),
        (turned(VEE).replace("\n4,", "\n#N/A,"), "cell A3.*expected a number"),
        (VEE.replace("0,4,10", "O,4,10"), "cell B1.*expected a number"),
        (VEE.replace("0,4,10", ",4,10"), "cell B2.*no station"),
        (VEE.replace("0,4,10", "0,4,4"), "cell D1.*given twice"),
        (VEE + "chine height [m],1,1,1\n", "cell A7.*given twice"),
        (VEE.replace("sheer half", "shear half"), "`shear` has half breadths but no heights"),
        (VEE.replace("chine half breadth", "chine beam"), "`chine` has heights but no half"),
        (BARE + "knuckle height,1,1,1\nknuckle y,1.4,1.4,1.4\n", "lines are out of order"),
        ("x,0,9\nWL 1,1,1\nWL 2,1,1\nWL 3,1,1\n", "waterlines are numbered"),
        ("x,y,z\n0,0,0\n0,1,1\n", "two stations or more"),
        ("x,0,9\n", "two stations or more"),
        ("id,width\nP1,500\n", "has no stations"),
        ("nothing here\n", "has no stations"),
    ],
    ids=range(20),
)
def test_refusals(read, text, message):
    with pytest.raises(RulecoreError, match=message):
        read(text)


def test_the_manuals_tables_are_read(read):
    page = (ROOT / "docs" / "hull-files.md").read_text(encoding="utf-8")
    tables = re.findall(r"```csv\n(.*?)```", page, re.DOTALL)
    assert len(tables) >= 4
    for table in tables:
        hull = read(table)
        assert (hull.unit, hull.warnings) == (1, ())


def test_a_point_that_may_mark_thousands_of_millimetres_is_refused(tmp_path):
    path = tmp_path / "t.csv"
    rows = (
        "x;0;4.000;10.000",
        "keel height;0;0;0",
        "sheer y;1.500;1.500;750",
        "sheer z;2.000;2.000;2.000",
    )
    path.write_text("\n".join(row.replace(";", " [mm];", 1) for row in rows))
    with pytest.raises(RulecoreError, match="thousands or decimals"):
        read_hull_file(path)
    path.write_text("\n".join(rows))
    with pytest.raises(RulecoreError, match="thousands or decimals"):
        read_hull_file(path, bare_unit=0.001)
    path.write_text("\n".join(rows).replace("750", "1.750"))
    assert read_hull_file(path, bare_unit=1.0).triangles[..., 0].max() == pytest.approx(10)
    path.write_text("\n".join(rows).replace("10.000", "1000.000"))
    assert read_hull_file(path, bare_unit=0.001).triangles[..., 0].max() == pytest.approx(1000)


def test_a_table_that_has_lost_its_headings_says_how_it_was_taken(tmp_path):
    path = tmp_path / "t.csv"
    path.write_text("0,0,4,10\n0,0.5,0.5,0.5\n1,1,1,1\n2,1.5,1.5,1.5\n")
    assert any("no headings" in warning.message for warning in read_hull_file(path).warnings)
