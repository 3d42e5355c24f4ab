"""The whole job on the page, from an empty folder to the report."""

import subprocess
from importlib import import_module

import pytest
import yaml
from playwright.sync_api import expect
from support import EXAMPLES, program
from web.page_parts import assert_as_checked, enter, field, pick, press, settled, shown

pytestmark = pytest.mark.slow

DROP = """([name, text]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""
PASTE = """text => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
}"""
INFUSED = {"resin": "vinylester", "fibre": "e-glass", "process": "infusion"}
QUADRAXIAL = {"fabric": "quadraxial", "weight": "850", "fibre_content": "0.68"}


def tab(page, name):
    page.get_by_role("tab", name=name).click()


def answer(page, **answers):
    for name, text in answers.items():
        box = page.locator(f"dialog [name={name}]")
        is_list = box.evaluate("box => box.matches('select')")
        box.select_option(text) if is_list else box.fill(text)


def submit(page, verb):
    page.locator("dialog").get_by_role("button", name=verb, exact=True).click()
    expect(page.locator("dialog")).to_have_count(0)
    settled(page)


def add(page, kind, **answers):
    page.get_by_role("button", name=f"Add {kind}", exact=True).last.click()
    answer(page, **answers)
    submit(page, "Add")


def middle(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def saved(page, path):
    press(page, "Save")
    expect(page.locator("#file")).to_have_text(f"{path.name} · saved")
    return yaml.safe_load(path.read_text())


def test_the_console_is_built_from_its_offsets_sized_and_reported(visit, desk, tmp_path):
    page, _ = visit()
    expect(page.locator(".drop")).to_be_visible()
    assert not list(tmp_path.iterdir())
    page.evaluate(DROP, ["lines.csv", (EXAMPLES / "console-9m-offsets.csv").read_text()])
    answer(page, name="CC9", speed="46", displacement="4200")
    expect(page.locator(".preview:not(.is-stale)")).to_contain_text("Displacement4.2 t")
    expect(page.locator(".preview")).to_contain_text("Length8.95 mBeam2.84 m")  # as in the offsets
    submit(page, "Create")

    press(page, "Show what")
    field(page, "options/iso-12215-5/category").select_option("B")
    tab(page, "Library")
    add(page, "laminate", id="deck", **INFUSED, **QUADRAXIAL, count="2")
    add(page, "core", core="pvc-cross-linked", density="80", thickness="20", **QUADRAXIAL)
    add(page, "fabric", **QUADRAXIAL)
    # Four plies of 850 g/m2.
    expect(page.locator(".picture")).to_contain_text("Dry fibre3.4\u00a0kg/m²")
    expect(page.locator(".picture svg polygon")).to_have_count(5)

    tab(page, "Structure")
    add(page, "frame", x="1.2; 2.6; 4; 5")
    add(page, "bulkhead", id="collision", x="6.6", zone="collision-bulkhead", laminate="deck")
    add(page, "deck", id="sole", z="0.72", to="5.3", zone="deck", laminate="deck")
    press(page, "Draw a stringer")
    expect(page.locator("#hull .canvas")).to_be_visible()
    (aft, _), (forward, _) = (middle(field(page, f"frame F{n}").locator("rect")) for n in (1, 3))
    per_metre = (forward - aft) / (4 - 1.2)
    _, centre_line = [sum(each) / 2 for each in zip(*map(middle, bay(page)), strict=True)]
    page.mouse.click(aft, centre_line - 0.42 * per_metre)
    assert float(page.input_value("dialog [name=y]")) == pytest.approx(0.42, abs=0.025)
    answer(page, id="L", y="0.42", to="6.6")
    submit(page, "Add")

    press(page, "Shell expansion")
    expect(page.locator("#hull svg[aria-label='Shell expansion']")).to_be_visible()
    before = shown(page)
    (aft, _), (x, y) = (middle(field(page, f"frame F{n}").locator("rect")) for n in (1, 4))
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 0.3 * (x - aft) / (5 - 1.2), y, steps=3)
    page.mouse.up()
    dragged = field(page, "arrangement/frames/0/x/3")
    expect(dragged).not_to_have_value("5")
    assert float(dragged.input_value()) == pytest.approx(5.3, abs=0.025)
    assert shown(page)["F4.1"] != before["F4.1"]
    enter(page, "arrangement/frames/0/x/3", "5.3")
    add(page, "plating", zone="deck", laminate="deck", **{"from": "6.6"})
    expect(page.locator("#verdict")).to_contain_text("FAIL")

    press(page, "Size…")
    expect(page.locator("dialog .verdict")).to_contain_text("pass", timeout=180_000)
    expect(page.locator("#verdict")).to_contain_text("FAIL")
    submit(page, "Accept")
    expect(page.locator("#verdict")).to_contain_text("pass")

    tab(page, "Report")
    enter(page, "title_block/document", "CC9-S-01")
    design = saved(page, tmp_path / "CC9.yaml")
    assert design["arrangement"]["frames"][0]["x"] == ["1.2 m", "2.6 m", "4 m", "5.3 m"]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["CC9.yaml", "lines.csv"]
    assert_as_checked(page, desk, tmp_path / "CC9.yaml")

    press(page, "3D")
    label = page.locator(".solid [data-member^=B]").first
    member = label.get_attribute("data-member")
    page.mouse.click(*middle(label))
    expect(page.locator("#detail h2")).to_have_text(f"panel {member}")

    page.locator("#download-menu summary").click()
    with page.expect_download(timeout=180_000) as download:
        press(page, "Calculation report (PDF)")
    report = subprocess.check_output([program("pdftotext"), download.value.path(), "-"], text=True)
    assert all(word in report for word in ("CC9-S-01", "collision.1", "lines.csv"))


def bay(page):
    """One panel, on each side of the centre line."""
    return page.locator('#hull [data-member="B2.1"] polygon').all()


def test_the_grid_takes_a_table_in_and_is_pasted_into_sorted_and_typed_in(visit, desk):
    page, served = visit("spreadsheet")
    press(page, "Grid")
    page.locator("#grid").get_by_role("button", name="Edit them here").click()
    submit(page, "Move them")
    rows = page.locator("#grid tbody tr")
    expect(rows.first.locator("input").first).to_be_visible()
    count = rows.count()
    headings = "ID\tZone\tx [m]\tz [m]\tWidth (in)\tLength (mm)\tLaminate"
    page.evaluate(PASTE, f"{headings}\r\n<b>N\tbottom\t3\t0,2\t40\t1500\tbottom\r\n")
    expect(rows).to_have_count(count + 1)
    for _ in range(2):
        press(page, "width [mm]")
    expect(rows.first).to_contain_text("<b>N")
    second = int(rows.nth(1).locator("input").first.get_attribute("data-key").split("/")[1])

    rows.first.locator("[data-key$=width]").fill("350")
    page.keyboard.press("Enter")
    page.keyboard.type("360\n")
    design = saved(page, served.path)
    assert (design["panels"][-1]["width"], design["panels"][-1]["z"]) == ("350 mm", "0,2 m")
    assert design["panels"][second]["width"] == "360 mm"
    assert_as_checked(page, desk, served.path)


def test_a_bad_file_is_mended_solved_for_a_field_and_saved_under_a_new_name(visit, desk, tmp_path):
    text = (EXAMPLES / "starter.yaml").read_text()
    original = desk.write("bad.yaml", text.replace("28 kn", "28 kg"))
    page, _ = visit()
    press(page, "bad.yaml")
    enter(page, "vessel/speed", "28 kn")
    pick(page, "B1")
    field(page, "panels/0/width").press("?")
    expect(page.locator("dialog .proposal")).to_be_visible()
    submit(page, "Accept")
    assert shown(page)["B1"] == ("1.00", "pass")

    page.locator("#file-menu summary").click()
    press(page, "Save as…")
    page.locator("dialog input").fill("good")
    submit(page, "Save")
    assert "28 kg" in original.read_text()
    assert_as_checked(page, desk, tmp_path / "good.yaml")


def test_a_panel_in_finite_elements_has_the_figures_of_the_command(visit, desk, monkeypatch):
    pytest.importorskip("pyfe3d")
    subjects = import_module("rulecore.boats.fem.subjects")
    subject_of = subjects.subject_of
    # A coarse mesh, for the page and for the command.
    monkeypatch.setattr(subjects, "subject_of", lambda setup, of, *_: subject_of(setup, of, 0.05))
    page, served = visit("starter")
    pick(page, "B1")
    tab(page, "Report")
    press(page, "B1 alone…")
    expect(page.locator("dialog canvas")).to_be_visible(timeout=120_000)
    first = desk.run("fem", served.path, "--of", "B1", "--format", "json").json["values"][0]
    cells = page.locator("dialog tbody tr").first.locator("td").all_inner_texts()
    assert float(cells[2].split()[0]) == pytest.approx(first["value"], rel=5e-3)
