import json
import re
import subprocess
from html.parser import HTMLParser

import pytest
from support import DATA, EXAMPLES, program

import rulecore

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
    assert len(links) > 100
    assert links <= set(page.ids)
    assert len(page.ids) == len(set(page.ids))
    assert all(address.startswith(("#", "data:")) for address in page.addresses)
    assert {"math", "mfrac", "msqrt"} <= page.tags
    assert not {"script", "link"} & page.tags


@pytest.mark.parametrize(
    "words",
    [
        "What was NOT checked",
        "Bottom panel of the motor yacht FALCON",
        "along the hull",
        "through the plies",
        "wave height at which each speed",
        ": governs",
        "4728218",
    ],
)
def test_the_report_holds(golden, words):
    assert words in Page(golden / "report.html").text


def test_the_pdf_opens_with_the_verdict_and_has_the_digest_on_every_page(golden):
    pages = pdf_pages(golden / "report.pdf")
    digest = json.loads((golden / "report.json").read_text())["digest"]
    for words in ("FAIL, provisional", "panel B1 Deflection", "Approved by"):
        assert words in pages[0]
    assert all(digest in page.replace(" ", "") for page in pages)


def test_only_the_governing_member_is_derived_unless_all_are_asked_for(desk):
    def derived(*flags):
        desk.run("report", DATA / "launch.yaml", "-r", SHED, "-o", desk.folder / "r.html", *flags)
        return re.findall(r"<h4[^>]*>panel (\w)", (desk.folder / "r.html").read_text("utf-8"))

    assert (derived(), derived("--full")) == (["B"], ["A", "B", "C"])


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
