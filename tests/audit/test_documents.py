import json
import re
import subprocess
from html.parser import HTMLParser

import pytest
from support import DATA, EXAMPLES, program

import rulecore
from rulecore.formula.layout import symbol
from rulecore.report.document import model
from rulecore.report.document.render import to_pdf

GOLDEN, SHED = EXAMPLES / "golden-series.yaml", DATA / "shed.yaml"
AWKWARD = ["<script>alert(1)</script>", '#read("x")', "$a_b$ *c* \\", "Bordé à l’étrave", "船体"]


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.ids, self.addresses, self.text = set(), [], [], ""
        self.feed(path.read_text("utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.ids += [value for name, value in attributes if name == "id"]
        self.addresses += [value for name, value in attributes if name in ("href", "src")]

    def handle_data(self, data):
        self.text += data


def pdf_pages(path):
    command = [program("pdftotext"), "-raw", path, "-"]
    text = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


@pytest.fixture(scope="module")
def golden(tmp_path_factory):
    folder, calculation = tmp_path_factory.mktemp("golden"), rulecore.load(GOLDEN)
    for suffix in ("html", "pdf", "json"):
        calculation.report(folder / f"report.{suffix}")
    return folder


def test_the_page_stands_alone_and_every_link_leads_somewhere(golden):
    page = Page(golden / "report.html")
    links = {address[1:] for address in page.addresses if address.startswith("#")}
    assert len(links) > 30
    assert links <= set(page.ids)
    assert len(page.ids) == len(set(page.ids))
    assert all(address.startswith(("#", "data:")) for address in page.addresses)
    assert {"math", "mfrac", "msqrt"} <= page.tags
    assert not {"script", "link"} & page.tags


@pytest.mark.parametrize(
    "words",
    [
        "Not checked",
        "Published examples that the program reproduces",
        "wave height allowed at each speed",
        ": governs",
        "GL-BV-RINA HSC 2001",
    ],
)
def test_the_report_holds(golden, words):
    assert words in Page(golden / "report.html").text


def test_the_full_report_adds_the_plots_and_every_step(desk):
    rulecore.load(GOLDEN).report(desk.folder / "r.html", full=True)
    text = Page(desk.folder / "r.html").text
    for words in ("along the hull", "through the plies", "4728218", "does not govern"):
        assert words in text


def test_a_boat_of_one_panel_does_not_read_as_approved(desk):
    block = "title_block: {document: P7-S-1, revision: C, hull_number: H42}\n"
    design = desk.write("d.yaml", (EXAMPLES / "starter.yaml").read_text("utf-8") + block)
    rulecore.load(design).report(desk.folder / "r.pdf")
    pages = pdf_pages(desk.folder / "r.pdf")
    assert all("Document P7-S-1, revision C" in page for page in pages)
    for words in (
        "H42",
        "ISO 12215-5:2008",
        "Design category",
        "Design vertical acceleration",
        "for the 2 panels and 1 stiffener listed",
        "No panels are listed for these parts, if it has any: deck,",
        "keel, rig, rudder or engine",
    ):
        assert words in pages[0]


def test_a_sample_leaves_out_selectors_notes_and_branches_not_taken(desk):
    rules = """
    inputs:
      shelf: {load: {unit: kg, title: Load}, kind: {choices: [wall, floor]}}
    rules:
      shelf:
        is_hung: {title: It hangs, formula: kind == "wall"}
        mass: {title: Other name, formula: load}
        spare: {title: Floor allowance, clause: "3", formula: 7 kg}
        design_load:
          title: Design load
          note: For authors only.
          clause: "1"
          cases: [{when: not is_hung, formula: mass + spare}, {formula: 2 * mass}]
    checks:
      shelf:
        strong: {title: Strength, clause: "2", require: design_load <= 50 kg}
    """
    calculation = desk.load(rules, "shelves: {a: {load: 20 kg, kind: wall, source: Drawing 7}}")
    calculation.report(desk.folder / "r.html")
    text = Page(desk.folder / "r.html").text.replace("\u00a0", " ")
    assert "Drawing 7" in text
    assert "Strength40 kg50 kg+25 %2" in text
    assert re.search(r"Design load  1design_load=2.mass=2.20kg=40kg", text)
    assert not [words for words in ("It hangs", "Floor allowance", "For authors") if words in text]


def test_a_ruleset_declares_its_own_cover_and_tables(desk):
    rules = """
    name: Shelving Code 2026
    inputs:
      room: {use: {title: Use of the room, choices: {store: heavy goods, study: books}}}
      shelf: {wide: {unit: mm}, deep: {unit: mm}, wall: {choices: [north, south, east]}}
    checks:
      shelf:
        reach: {title: Depth, clause: "2", require: deep <= 300 mm}
    report:
      room: {headline: [use]}
      shelf:
        title: Wall shelves
        groups: {by: wall, expected: [north, south]}
        columns: {Board: "{wide} × {deep}"}
        not_reached: [The brackets.]
    """
    design = "room: {use: store}\nshelves: {a: {wide: 900 mm, deep: 301 mm, wall: north}}"
    desk.load(rules, design).report(desk.folder / "r.html")
    text = Page(desk.folder / "r.html").text.replace("\u00a0", " ")
    for words in (
        "Shelving Code 2026",
        "Use of the roomstore: heavy goods",
        "if it has any: south.",
        "The brackets.",
        "Wall shelves",
        "a900 × 301Depth301 mm300 mmFAIL −1 %",
    ):
        assert words in text
    assert "did you mean `deep`" in desk.refusal(rules.replace("{deep}", "{depe}"), design)


def test_the_pdf_opens_with_the_verdict_and_has_the_digest_on_every_page(golden):
    pages = pdf_pages(golden / "report.pdf")
    digest = json.loads((golden / "report.json").read_text())["digest"]
    for words in ("FAIL, provisional", "panel B1 Deflection", "Approved by"):
        assert words in pages[0]
    assert all(digest in page.replace(" ", "") for page in pages)


def test_the_wave_heights_tabled_are_those_of_the_paper(golden):
    # The Golden Series paper: a limit of 1.78 m, and 0.762 m at 30 kn.
    text = " ".join(pdf_pages(golden / "report.pdf"))
    assert re.search(r"operating speed, kn 10 [\d ]+ allowed wave height, m 1\.78†", text)
    assert re.search(r" 29 30 allowed wave height, m [\d.† ]+ 0\.76†", text)


def test_a_link_may_lead_to_the_heading_of_a_table_that_spans_pages(tmp_path):
    rows = ([str(number)] for number in range(150))
    blocks = model.table([model.math(symbol("t"), anchor="t")], rows)
    blocks.append(model.paragraph(model.Span("thickness", link="t")))
    (tmp_path / "r.pdf").write_bytes(to_pdf(model.Document("Long", "", "", blocks)))
    assert len(pdf_pages(tmp_path / "r.pdf")) > 1


def test_pages_are_numbered_in_order_after_contents_on_the_cover(tmp_path):
    blocks = [model.Block("contents", level=2), model.heading(1, "Design")]
    blocks += [model.Block("drawing", svg=BLANK_SVG, paper="a3"), model.heading(1, "Rules")]
    blocks += [model.Block("page-break"), model.heading(1, "Record")]
    (tmp_path / "r.pdf").write_bytes(to_pdf(model.Document("Boat", "", "", blocks)))
    numbers = [re.findall(r"(\d+) of 5", page) for page in pdf_pages(tmp_path / "r.pdf")]
    assert numbers == [["1"], ["2"], ["3"], ["4"], ["5"]]


BLANK_SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="10" height="10"/>'
SHELF_RULES = """
inputs:
  shelf: {load: {unit: kg}}
rules:
  shelf:
    k: {table: {by: load, points: [[0 kg, 1], [100 kg, 3]]}}
scope:
  shelf:
    light: {title: Light shelves, clause: "1", require: load < 50 kg}
checks:
  shelf:
    strong: {title: Strength, clause: "2", require: k <= 1.25}
"""


def shelves_page(desk, loads, full=False):
    shelves = [{"id": f"s_{number}", "load": f"{load} kg"} for number, load in enumerate(loads)]
    calculation = desk.load(SHELF_RULES, f"shelves: {json.dumps(shelves)}")
    calculation.report(desk.folder / "r.html", full=full)
    return Page(desk.folder / "r.html").text.replace("\u00a0", " ")


def test_each_member_has_a_row_and_those_out_of_scope_are_named(desk):
    text = shelves_page(desk, [25, 25, *[0] * 14, 60, 70])
    # k = 1 + 2 * 25 / 100 = 1.5, against 1.25.
    assert "s_125Strength1.51.25FAIL −17 %" in text
    assert "No result (out-of-scope): shelf s_16, s_17" in text


def test_a_value_between_two_points_of_a_table_is_told_from_theirs(desk):
    text = shelves_page(desk, [25], full=True)
    assert re.findall(r"At that point k=([\d.]+)", text) == ["1", "3"]
    assert re.search(r"Interpolated, k=0\.75.1\+0\.25.3=1\.5", text)


def test_the_comparison_has_a_column_for_each_book(desk):
    harsher = (
        SHED.read_text()
        .replace("id: shed", "id: barn")
        .replace("(2 * strength)", "(0.5 * strength)")
    )
    books = [SHED, desk.write("barn.yaml", harsher)]
    design = (DATA / "launch.yaml").read_text().replace("shed: {", "shed: &both {")
    design = desk.write("launch.yaml", design + "  barn: *both\n")
    rulecore.load(design, books).report(desk.folder / "r.html")
    chapter = (desk.folder / "r.html").read_text("utf-8").split("Greatest utilisation</h3>")[1]
    row = re.search(r"<tr><td>panel B</td>(.*)</tr>", chapter)[1]
    first, second = map(float, re.findall(r"\d+\.\d+", row))
    # A quarter of the strength needs twice the thickness.
    assert second == pytest.approx(2 * first, abs=0.015)


def test_only_the_governing_member_is_derived_unless_all_are_asked_for(desk):
    def derived(*flags):
        desk.run("report", DATA / "launch.yaml", "-r", SHED, "-o", desk.folder / "r.html", *flags)
        return re.findall(r"<h4[^>]*>[pP]anel (\w)", (desk.folder / "r.html").read_text("utf-8"))

    assert (derived(), derived("--full")) == (["B"], ["B", "A", "B", "C"])


def test_users_text_stays_text(desk):
    text = " | ".join(AWKWARD)
    design = (DATA / "launch.yaml").read_text().replace("id: B", f"id: {json.dumps(AWKWARD[0])}")
    design = design.replace("name: Launch", f"name: {json.dumps(text, ensure_ascii=False)}")
    design += (
        f"title_block: {{revision: 1.10, date: 2026-01-31, client: {json.dumps(AWKWARD[1])}}}\n"
    )
    design += f"overrides: {{shed: {{a: {{value: 30 m/s2, reason: {json.dumps(AWKWARD[2])}}}}}}}"
    calculation = rulecore.load(desk.write("d.yaml", design), SHED)
    for suffix in ("html", "pdf"):
        calculation.report(desk.folder / f"r.{suffix}")
    page = Page(desk.folder / "r.html")
    printed = "".join(pdf_pages(desk.folder / "r.pdf")).replace(" ", "")
    assert "script" not in page.tags
    for words in (*AWKWARD, "1.10", "2026-01-31"):
        assert words in page.text
    # Whether the last prints depends on the fonts that are installed.
    for words in (*AWKWARD[:-1], "1.10", "2026-01-31"):
        assert words.replace(" ", "") in printed


@pytest.mark.parametrize("suffix", ["html", "pdf", "xlsx", "json"])
def test_an_incomplete_design_under_several_books_still_gets_its_report(desk, suffix):
    books = ("-r", SHED, "-r", "iso-12215-5", "-r", "gl-bv-rina-hsc@2001")
    design = desk.design("vessel: {length_waterline: 30 m}\npanels: [{id: P, zone: bottom}]")
    ran = desk.run("report", design, *books, "-o", desk.folder / f"r.{suffix}")
    assert (ran.status, "Verdict: incomplete" in ran.err) == (3, True)


def test_the_page_that_is_signed_shows_every_override(desk):
    override = "overrides: {shed: {a: {value: 5 m/s2, reason: measured on trials}}}"
    design = desk.write("d.yaml", (DATA / "launch.yaml").read_text() + override)
    rulecore.load(design, SHED).report(desk.folder / "r.pdf")
    first = pdf_pages(desk.folder / "r.pdf")[0]
    assert "is met, given the overrides below" in first
    assert "5 m/s², because: measured on trials" in first
