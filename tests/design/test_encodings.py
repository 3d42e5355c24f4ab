"""Files in a code page, and text that a stream or a font cannot hold."""

import io
import sys
import zipfile

import openpyxl
import pytest
from support import DATA, EXAMPLES, by_member

import rulecore
from rulecore.cli import main
from rulecore.errors import RulecoreWarning
from rulecore.geometry.files import read_hull_file
from rulecore.report.document.scripts import warn_of_missing_scripts
from rulecore.studies.study import read_study
from rulecore.web.design_file import DesignFile

SHED = DATA / "shed.yaml"
NAMES = {"cp1251": "Днище", "cp1250": "Pokład", "cp1253": "Γάστρα", "gbk": "船底", "cp932": "船底"}
TABLE = "id,zone,width [mm],length [m]\n{},bottom,400,1\n"


def saved(desk, name, text, encoding):
    (desk.folder / name).write_bytes(text.encode(encoding))
    return desk.folder / name


def guessed(warnings):
    return [w.message.split()[0] for w in warnings if "Windows-1252" in w.message]


@pytest.mark.parametrize(("encoding", "name"), NAMES.items())
def test_a_guess_is_warned_of_and_a_stated_code_page_is_used(desk, encoding, name):
    saved(desk, "t.csv", TABLE.format(name), encoding)
    assert guessed(desk.load_with(SHED, "panels: t.csv").warnings) == ["t.csv"]
    for text in (
        f"name: {name}\nencoding: {encoding}\npanels: t.csv",
        f"encoding: cp437\npanels: {{file: t.csv, encoding: {encoding}}}",
    ):
        found = rulecore.load(saved(desk, "d.yaml", f"format: 1\n{text}", encoding), SHED)
        assert (list(by_member(found, "width")), guessed(found.warnings)) == ([name], [])


def test_unicode_is_read_as_such_whatever_is_stated(desk):
    saved(desk, "t.csv", TABLE.format("Днище"), "utf-8")
    assert "Днище" in by_member(desk.load_with(SHED, "encoding: cp1251\npanels: t.csv"), "width")


@pytest.mark.parametrize("name", ["cp9999", "hex", "undefined"])
def test_an_unknown_encoding_is_refused(desk, name):
    with pytest.raises(rulecore.RulecoreError, match="not a known encoding"):
        desk.load_with(SHED, f"encoding: {name}")


def test_every_kind_of_text_file_is_named(desk):
    def copy(name, source, more=""):
        return saved(desk, name, f"{source.read_text('utf-8')}\n# Днище\n{more}", "cp1251")

    offsets = (EXAMPLES / "console-9m-offsets.csv").read_text("utf-8")
    saved(desk, "console-9m-offsets.csv", f"Днище\n{offsets}", "cp1251")
    saved(desk, "yard.yaml", "format: 1\nname: Верфь", "cp1251")
    design = copy("d.yaml", EXAMPLES / "console-9m.yaml", "library: yard.yaml\n")
    expected = ["d.yaml", "yard.yaml", "console-9m-offsets.csv"]
    assert guessed(rulecore.load(design, "iso-12215-5").warnings) == expected
    assert guessed(DesignFile.read(design).warnings) == ["d.yaml"]
    copy("d.yaml", EXAMPLES / "console-9m.yaml", "library: yard.yaml\nencoding: cp1251\n")
    assert guessed(rulecore.load(design, "iso-12215-5").warnings) == []
    assert "Днище" in DesignFile.read(design).text

    copy("launch.yaml", DATA / "launch.yaml")
    copy("rules.yaml", SHED)
    study = "format: 1\ndesign: launch.yaml # Катер\nrulesets: [./rules.yaml]\nresults: [verdict]\n"
    study += "vary: {A.width: {values: [400 mm, 500 mm]}}"
    warnings = read_study(saved(desk, "s.yaml", study, "cp1251")).setup.warnings
    assert guessed(warnings) == ["s.yaml", "launch.yaml", "rules.yaml"]


def test_the_layers_of_a_mesh_are_read_in_the_code_page(desk):
    mesh = saved(desk, "h.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\ng Борт\nf 1 2 3\n", "cp1251")
    assert len(read_hull_file(mesh, ("Борт",), code_page="cp1251").triangles) == 1
    assert guessed(read_hull_file(mesh, ("Áîðò",)).warnings) == ["h.obj"]


def test_redirected_csv_is_utf_8(desk, monkeypatch):
    saved(desk, "t.csv", TABLE.format("Днище"), "utf-8")
    design, file = desk.design("panels: t.csv"), io.BytesIO()
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(file, "cp1252"))
    with pytest.raises(SystemExit):
        main(["eval", str(design), "width", "-r", str(SHED), "--format", "csv"])
    assert "Днище" in file.getvalue().decode("utf-8")


def test_a_pdf_warns_of_a_script_that_no_font_has(desk, monkeypatch):
    import typst

    compile_ = typst.compile
    monkeypatch.setattr(
        typst, "compile", lambda *a, **k: compile_(*a, **k, ignore_system_fonts=True)
    )
    warn_of_missing_scripts("Днище, Pokład, Γάστρα, Đáy tàu, ộ")
    with pytest.warns(RulecoreWarning, match="has all of: 底船\n"):
        warn_of_missing_scripts("船底, ộ")
    text = (DATA / "launch.yaml").read_text("utf-8").replace("name: Launch", "name: 船")
    ran = desk.run("report", desk.write("d.yaml", text), "-r", SHED, "-o", desk.folder / "d.pdf")
    assert "warning: the PDF shows empty boxes, as no installed font has all of: 船" in ran.err


@pytest.mark.parametrize("name", ["t.csv", "t.xlsx"])
def test_the_limit_is_on_cells(desk, monkeypatch, name):
    rows = [["id", "zone", "width [mm]"], ["A, a, a, a, a", "side", 400]]
    desk.write("t.csv", "".join(",".join(f'"{cell}"' for cell in row) + "\n" for row in rows))
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(desk.folder / "t.xlsx")
    monkeypatch.setattr("rulecore.limits.TABLE_CELLS", 6)
    assert list(by_member(desk.load_with(SHED, f"panels: {name}"), "width").values()) == [400]
    monkeypatch.setattr("rulecore.limits.TABLE_CELLS", 5)
    with pytest.raises(rulecore.RulecoreError, match="limit of 5 cells"):
        desk.load_with(SHED, f"panels: {name}")


def test_a_strict_workbook_is_called_so(desk):
    usual = io.BytesIO()
    openpyxl.Workbook().save(usual)
    spaces = (
        b"schemas.openxmlformats.org/spreadsheetml/2006",
        b"purl.oclc.org/ooxml/spreadsheetml",
    )
    with zipfile.ZipFile(usual) as old, zipfile.ZipFile(desk.folder / "t.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(*spaces))
    with pytest.raises(rulecore.RulecoreError, match="Strict Open XML"):
        desk.load_with(SHED, "panels: t.xlsx")
