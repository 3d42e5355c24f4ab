"""The page itself, in Chromium."""

import json
import re

from playwright.sync_api import expect
from web.page_parts import enter, field, press

REPEAT = "laminates/bottom/plies/1/repeat"


def test_the_golden_series_panel_is_thickened_until_it_passes(visit, desk):
    page, served = visit("golden-series")
    original, row = served.path.read_text(), page.locator("#members tbody tr")
    expect(row).to_contain_text(re.compile("B1.*deflection.*FAIL"))
    expect(page.locator(".sketch .shape.fail-1.is-provisional")).to_have_count(2)

    for pairs in range(10, 20, 3):
        enter(page, REPEAT, str(pairs))
        expect(page.locator("#last-change")).to_contain_text(f"→ {pairs}")
        expect(row).to_contain_text("▼ was")
        if "pass" in row.inner_text():
            break
    expect(page.locator("#verdict")).to_have_text("pass, provisional")
    expect(page.locator("#last-change")).to_contain_text("1 newly passing")
    shown = row.locator(".figure").inner_text()

    row.locator(".figure").click()
    check = page.locator("#derivation .step").first
    expect(check).to_contain_text(re.compile("Deflection.*clause C3.8; evidence: secondary"))
    # The paper's limit: a hundredth of the 1.05 m span.
    expect(check.locator("math").last).to_contain_text("10.5")
    check.locator("a").first.click()
    expect(page.locator(".followed mfrac").first).to_be_visible()
    expect(page.locator("#derivation table")).to_contain_text("1150")
    plies = page.locator("#derivation .others").first
    plies.locator("summary").click()
    plies.locator(".step").last.locator("a").first.click()
    expect(page.locator(".followed")).to_contain_text("ply bottom/")

    assert desk.run("check", served.path).status == 1
    press(page, "Save")
    expect(page.locator("#file")).to_have_text("golden-series.yaml · saved")
    assert served.path.read_text() == original.replace("repeat: 8", f"repeat: {pairs}")
    ran = desk.run("check", served.path, "--format", "json")
    assert ran.status == 0
    assert f"{ran.json['checks'][0]['utilisation']:.2f}" == shown


def test_a_bad_value_is_explained_at_its_field_and_no_verdict_stands(visit):
    page, served = visit("golden-series")
    original = served.path.read_text()
    enter(page, REPEAT, "14")
    expect(page.locator("#verdict")).to_contain_text("pass")
    field(page, "panels/0/width").fill("1.4 kg")
    press(page, "Save")
    explanation = page.locator('label:has([data-key="panels/0/width"]) + .refused')
    expect(explanation).to_contain_text(re.compile("“.*side.*” is a length"))
    expect(page.locator("#verdict")).to_have_text("no result")
    expect(page.locator("#stage")).to_have_css("filter", "grayscale(1)")
    expect(page.locator("#save")).to_be_disabled()
    assert served.path.read_text() == original

    field(page, "panels/0/width").press("Escape")
    expect(field(page, "panels/0/width")).to_have_value("1.05")
    expect(page.locator("#verdict")).to_contain_text("pass")
    press(page, "Undo")
    expect(field(page, REPEAT)).to_have_value("8")
    expect(page.locator("#verdict")).to_contain_text("FAIL")
    press(page, "Redo")
    expect(field(page, REPEAT)).to_have_value("14")


def test_typing_on_from_field_to_field_loses_nothing(visit):
    page, served = visit("golden-series")
    field(page, "panels/0/width").fill("900 mm")
    page.keyboard.press("Tab")
    page.keyboard.type("1.2")
    expect(page.locator("#last-change")).to_contain_text("900 mm")
    page.keyboard.type("5 m")
    page.keyboard.press("Control+s")
    expect(page.locator("#last-change")).to_contain_text("1.25 m")
    expect(page.locator("#file")).to_contain_text("· saved")
    assert "width: 900 mm\n    length: 1.25 m\n" in served.path.read_text()


def test_another_programs_edit_shows_up_and_its_text_stays_text(visit):
    page, served = visit("golden-series")
    expect(page.locator("#name")).to_contain_text("FALCON")
    hostile = "<script>window.ran=1</script><img src=x onerror=window.ran=1>"
    text = served.path.read_text().replace("id: B1", f"id: {hostile}")
    served.path.write_text(text.replace("Golden Series motor yacht FALCON", hostile))
    expect(page.locator("#name")).to_have_text(hostile)
    page.locator(".key-values .figure").first.click()
    expect(page.locator("#derivation .step").first).to_contain_text(hostile)
    expect(page.locator("main script, main img, #name *")).to_have_count(0)
    press(page, "Close")

    enter(page, REPEAT, "9")
    expect(page.locator("#file")).to_contain_text("not saved")
    served.path.write_text(text)
    expect(page.locator("#banners")).to_contain_text("Another program")
    expect(page.locator("#save")).to_be_disabled()
    served.close()
    expect(page.locator("#banners")).to_contain_text("does not answer")
    expect(page.locator("#verdict")).to_have_text("no result")


def test_an_example_is_picked_compared_under_another_book_and_downloaded(visit):
    page, _ = visit()
    page.get_by_role("button", name="starter").click()
    page.locator("#book-menu summary").click()
    field(page, "gl-hsc@2012").check()
    expect(page.locator(".chip", has_text="GL")).to_contain_text("incomplete")
    page.get_by_role("tab", name="Options").click()
    field(page, "options/gl-hsc/service").select_option("cargo")
    expect(page.locator("#undo")).to_be_enabled()
    field(page, "options/gl-hsc/range").select_option("rsa-20")
    expect(page.locator(".chip", has_text="GL")).not_to_contain_text("incomplete")

    page.fill("#filter", "stiffener")
    expect(page.locator("#members tbody tr")).to_have_count(1)
    press(page, "Compare books")
    expect(page.locator(".matrix tbody .figure")).to_have_count(2)
    page.locator("#download-menu summary").click()
    with page.expect_download() as download:
        press(page, "Audit record (JSON)")
    record = json.loads(download.value.path().read_text())
    assert record["design"]["content"]["options"]["gl-hsc"] == {
        "service": "cargo",
        "range": "rsa-20",
    }


def test_a_shared_value_changes_only_with_consent_and_plies_can_be_rearranged(visit):
    page, served = visit("golden-series")
    text = served.path.read_text().replace("x: 14.3075 m", "x: &x 14.3075 m")
    served.path.write_text(text.replace("\noptions:", "  - {id: B2, x: *x}\noptions:"))
    expect(page.locator("#members tbody tr")).to_have_count(2)
    enter(page, "panels/0/x", "10 m")
    expect(page.locator("dialog")).to_contain_text("panels › B2 › x")
    press(page, "Cancel")
    expect(field(page, "panels/0/x")).to_have_value("14.3075")
    enter(page, "panels/0/x", "10 m")
    press(page, "Change them all")
    expect(page.locator("#last-change")).to_contain_text("→ 10 m")

    press(page, "More")
    press(page, "Move down")
    expect(field(page, "laminates/bottom/plies/0/repeat")).to_have_value("8")
    press(page, "Copy")
    page.locator("dialog input").press("Enter")
    expect(page.locator("#members .selected")).to_contain_text("B1-2")


def test_typing_that_a_change_on_disk_interrupts_goes_into_no_field(visit):
    page, served = visit("starter")
    field(page, REPEAT).fill("1")
    served.path.write_text(served.path.read_text() + "# a note\n")
    expect(page.locator("body")).to_contain_text("changed while you were typing")
    page.keyboard.type("2\n")
    expect(field(page, REPEAT)).to_have_value("6")


def test_a_failing_panel_is_drawn_over_its_passing_twin(visit):
    page, served = visit("starter")
    place = "zone: bottom, x: 5.5 m, z: 0.25 m, width: 400 mm, length: 1000 mm"
    twin = f"{{id: weak, {place}, laminate: thin}}"
    mat = "{fabric: mat, weight: 450 g/m2, fibre_content: 0.3}"
    thin = f"{{resin: epoxy, fibre: e-glass, plies: [{mat}]}}"
    text = served.path.read_text().replace("panels:\n", f"panels:\n  - {twin}\n")
    served.path.write_text(text.replace("laminates:\n", f"laminates:\n  thin: {thin}\n"))
    expect(page.locator("#members tbody tr")).to_have_count(4)
    drawn = [title.partition(":")[0] for title in page.locator(".shape title").all_text_contents()]
    assert drawn.index("panel weak") > drawn.index("panel B1")


def test_the_list_of_members_names_the_load_case_that_governs(visit, desk):
    desk.ruleset("""
        indices: {use: {values: [stored, climbed]}}
        rules: {shelf: {F: {for: use, table: {by: use, values: {stored: 1, climbed: 3}}}}}
        checks: {shelf: {holds: {clause: "1", require: max(F for use) <= 2}}}
    """)
    page, _ = visit(desk.design("rulesets: [rules.yaml]\nshelves: [{id: S}]"))
    expect(page.locator("td.check-name")).to_contain_text("holds (climbed)")


def test_a_hull_design_is_drawn_true_and_keeps_its_hull_when_saved(visit):
    page, served = visit("console-9m")
    original = served.path.read_text()
    press(page, "Profile and plan")
    page.locator('#hull [data-member="B2.2"]').last.click()
    expect(page.locator("#members tr.selected")).to_contain_text("B2.2")
    expect(page.locator("#hull .ring")).to_have_count(2)

    press(page, "collision.1")
    expect(page.locator('#hull [aria-pressed="true"]')).to_have_text("Sections")

    served.set("vessel/speed", "90 kn").raise_for_status()  # beyond the book's scope
    press(page, "Shell expansion")
    expect(page.locator("#hull .drawing .shape.undecided").first).to_be_attached()
    served.send("save").raise_for_status()
    assert served.path.read_text() == original.replace("46 kn", "90 kn")
