"""A PDF that carries its record, and a report that lists what changed since one."""

import gzip
import re

import pytest
from pypdf import PdfReader, PdfWriter
from support import DATA

import rulecore
from rulecore.report import files

SHED, LAUNCH = DATA / "shed.yaml", DATA / "launch.yaml"


@pytest.fixture(scope="module")
def first(tmp_path_factory):
    path = tmp_path_factory.mktemp("first") / "a.pdf"
    rulecore.load(LAUNCH, SHED).report(path, path.with_suffix(".json"))
    return path


def words(text):
    return " ".join(re.sub("<[^>]*>", " ", text).split())


def test_a_pdf_carries_the_very_record(first):
    (attached,) = PdfReader(first).attachments["record.json.gz"]
    assert gzip.decompress(attached) == first.with_suffix(".json").read_bytes()


@pytest.mark.parametrize("form", ["table", "json", "csv"])
def test_verify_takes_a_pdf_and_says_that_its_pages_are_not_verified(desk, first, form):
    ran = desk.run("verify", first, "--format", form)
    assert (ran.status, "not the printed pages" in words(ran.out)) == (0, True)
    assert "printed pages" not in desk.run("verify", first.with_suffix(".json")).out


def test_diff_takes_a_pdf(desk, first):
    faster = desk.write("b.yaml", LAUNCH.read_text().replace("32 kn", "33 kn"))
    ran = desk.run("diff", first, faster, "-r", SHED)
    assert "speed 32 kn 33 kn" in words(ran.out)
    assert "not the printed pages" in ran.err


@pytest.mark.parametrize(
    ("attached", "message"),
    [([], "carries no audit record"), ([b"\x1f\x8b."], "damaged"), ([b"", b""], "2 audit records")],
)
def test_a_pdf_without_one_whole_record_is_refused(desk, attached, message):
    writer = PdfWriter()
    writer.add_blank_page(10, 10)
    for content in attached:
        writer.add_attachment("record.json.gz", content)
    writer.write(desk.folder / "r.pdf")
    ran = desk.run("verify", desk.folder / "r.pdf")
    assert (ran.status, message in ran.err) == (2, True)


def test_half_a_pdf_is_refused(desk, first):
    (desk.folder / "r.pdf").write_bytes(first.read_bytes()[:5000])
    ran = desk.run("verify", desk.folder / "r.pdf")
    assert (ran.status, "this PDF cannot be read" in ran.err) == (2, True)


def test_a_revised_report_lists_what_changed(desk, first):
    page = desk.folder / "b.html"
    desk.run("report", LAUNCH, "-r", SHED, "--set", "B.width=400 mm", "--since", first, "-o", page)
    text = words(page.read_text("utf-8")).replace(" ,", ",")
    assert "The verdict was FAIL, and is now pass" in text
    assert "500 mm 400 mm" in text
    # 0.0242611 of the width, against 10 mm: see launch.yaml.
    assert "panel B thick_enough fail 1.213 pass 0.9704 panel.width of B" in text


def test_since_is_never_ignored_and_its_record_is_kept_and_must_be_sound(desk, first):
    calculation, record = rulecore.load(LAUNCH, SHED), first.with_suffix(".json")
    with pytest.raises(rulecore.RulecoreError, match="lists the changes"):
        calculation.report(desk.folder / "b.json", since=record)
    with pytest.raises(rulecore.RulecoreError, match="is an input"):
        calculation.report(first, since=first)
    altered = desk.write("altered.json", record.read_text().replace("32 kn", "16 kn"))
    with pytest.raises(rulecore.RulecoreError, match="has been altered"):
        calculation.report(desk.folder / "b.html", since=altered)


def test_several_files_share_one_record(desk, monkeypatch):
    made, make = [], files.make_record
    monkeypatch.setattr(files, "make_record", lambda *given: made.append(1) or make(*given))
    targets = [
        part for name in ("r.json", "r.json.gz", "r.xlsx") for part in ("-o", desk.folder / name)
    ]
    desk.run("report", LAUNCH, "-r", SHED, *targets)
    assert (len(made), len(list(desk.folder.glob("r.*")))) == (1, 3)
