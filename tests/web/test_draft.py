"""What the page shows is what was computed, however fast one types."""

import random
import re
import threading
import time

import pytest
import yaml
from playwright.sync_api import expect
from web.page_parts import assert_as_checked, enter, field, pick, press, settled, shown

from rulecore.web import app

pytestmark = pytest.mark.slow


@pytest.fixture
def gate(monkeypatch):
    """While it is clear, the server finishes no change."""
    is_open, overview = threading.Event(), app.overview
    is_open.set()
    monkeypatch.setattr(app, "overview", lambda bench: is_open.wait(30) and overview(bench))
    yield is_open
    is_open.set()


def no_verdict_and_not_saved(page):
    expect(page.locator("#verdict")).not_to_contain_text(re.compile("pass|FAIL"))
    expect(page.locator("#file")).to_contain_text("not applied")
    expect(page.locator(".status:visible")).to_have_count(0)


def test_a_value_whose_field_is_drawn_away_is_neither_lost_nor_passed(visit, gate, desk):
    page, served = visit("starter")
    pick(page, "B1")
    settled(page)
    gate.clear()
    enter(page, "panels/0/x", "5.6 m")
    pick(page, "S1")
    field(page, "panels/0/width").fill("950 mm")
    gate.set()
    expect(field(page, "panels/1/width")).to_be_visible()
    pick(page, "B1")
    expect(field(page, "panels/0/width")).to_have_value("950 mm")
    press(page, "Save")
    expect(page.locator("#banners")).to_contain_text("Nothing was done")
    no_verdict_and_not_saved(page)

    press(page, "Apply it")
    press(page, "Save")
    expect(page.locator("#file")).to_contain_text("· saved")
    assert "x: 5.6 m, z: 0.25 m, width: 950 mm" in served.path.read_text()
    assert shown(page)["B1"][1] == "fail"
    assert_as_checked(page, desk, served.path)


def test_a_refused_value_holds_up_a_copy_and_is_applied_once_another_makes_it_valid(visit):
    page, served = visit("starter")
    pick(page, "B1")
    settled(page)
    page.get_by_text("not stated").locator("visible=true").first.click()
    enter(page, "panels/0/stiffener_base", "450")
    expect(page.locator(".refused")).to_contain_text(re.compile("“.*” leaves none of “.*” clear"))
    press(page, "Copy")
    page.locator("dialog input").press("Enter")
    expect(page.locator("dialog")).to_contain_text("Nothing was done")
    press(page, "Cancel")
    no_verdict_and_not_saved(page)

    expect(field(page, "panels/0/stiffener_base")).to_have_value("450")
    enter(page, "panels/0/width", "900")
    expect(page.locator("#file")).to_contain_text("edited, not saved")
    assert re.search("width: 900 mm.*stiffener_base: 450 mm", served.bench.text)
    assert "B1-2" not in served.bench.text


def test_quick_ticks_all_count_and_queued_values_are_one_step(visit, gate):
    page, served = visit("starter")
    pick(page, "B1")
    settled(page)
    gate.clear()
    for key, text in (("x", "5"), ("width", "1200"), ("length", "2000"), ("z", "0.2")):
        enter(page, f"panels/0/{key}", text)
    page.locator("#book-menu summary").click()
    books = ["gl-hsc@2012", "rina-yachts@2011"]
    for label in books:
        field(page, label).check()
        page.locator(".chip").first.dispatch_event("click")  # draws the ticks again
    gate.set()
    expect(page.locator(".chip")).to_have_count(4)
    assert list(served.bench.current.runs) == ["iso-12215-5@2008", *books]
    assert "x: 5 m, z: 0.2 m, width: 1200 mm, length: 2000 mm" in served.bench.text
    assert len(served.bench.done) == 2


def test_a_second_click_on_remove_takes_no_second_member(visit):
    page, _ = visit("starter")
    pick(page, "B1")
    settled(page)
    page.get_by_role("button", name="Remove", exact=True).first.dblclick()
    page.get_by_role("button", name="Remove it").dblclick(delay=150)
    expect(page.locator("#members tbody tr")).to_have_count(2)
    settled(page)
    assert shown(page).keys() == {"S1", "L1"}


FIELDS = {
    "B1": {"panels/0/width": (300, 990, "mm"), "panels/0/x": (2, 8, "m")},
    "S1": {"panels/1/width": (300, 990, "mm"), "panels/1/length": (1000, 2500, "mm")},
    "L1": {"stiffeners/0/span": (600, 2500, "mm"), "stiffeners/0/spacing": (300, 590, "mm")},
}
UNITS = {key: unit for fields in FIELDS.values() for key, (_, _, unit) in fields.items()}
# Notes any moment at which a verdict or "saved" stands beside a value that is not applied.
WATCH = """async () => {
    const { draft } = await import("/static/draft.js");
    window.lies = [];
    const look = () => {
        const said = document.querySelector("header").textContent;
        if (draft.unapplied().length && /pass|FAIL|· saved/.test(said)) lies.push(said);
    };
    new MutationObserver(look).observe(document.body, { subtree: true, childList: true });
    addEventListener("input", ({ target }) => target.type === "text" && look());
}"""
# In one go, since the form may be drawn anew between any two commands.
TYPE = """([keys, choice, texts]) => {
    const boxes = keys.map(key => document.querySelector(`#form [data-key="${key}"]`));
    const live = boxes.filter(Boolean), box = live[choice % live.length];
    box.focus();
    box.value = texts[boxes.indexOf(box)];
    box.dispatchEvent(new Event("input", { bubbles: true }));
    return [box.dataset.key, box.value];
}"""


def stated(path):
    design = yaml.safe_load(path.read_text())
    return {key: design[a][int(b)][c] for key in UNITS for a, b, c in [key.split("/")]}


def random_texts(chance):
    ranges = [each for fields in FIELDS.values() for each in fields.values()]
    ending = chance.choice(["", "", " {}", " {}", " kg"])
    return [f"{chance.randint(low, high)}{ending.format(unit)}" for low, high, unit in ranges]


def test_quick_random_edits_leave_page_file_and_check_alike(visit, desk, monkeypatch):
    chance, delays, overview = random.Random(1), random.Random(1), app.overview
    monkeypatch.setattr(
        app, "overview", lambda bench: time.sleep(delays.uniform(0.05, 0.3)) or overview(bench)
    )
    page, served = visit("starter")
    settled(page)
    page.evaluate(WATCH)
    wanted = stated(served.path)
    for _ in range(3):
        for _ in range(10):
            key, text = page.evaluate(TYPE, [[*UNITS], chance.randrange(6), random_texts(chance)])
            wanted[key] = text if " " in text else f"{text} {UNITS[key]}"
            ending = chance.choice(["Enter", "Enter", "Tab", "Control+s", "", ""])
            if ending:
                page.keyboard.press(ending)
            if chance.random() < 0.5:
                name = page.locator("#members .member-name", has_text=chance.choice([*FIELDS]))
                name.dispatch_event("click")
            page.wait_for_timeout(chance.choice([0, 0, 30, 120]))
        settled(page)
        if any(text.endswith("kg") for text in wanted.values()):
            no_verdict_and_not_saved(page)
        for member, fields in FIELDS.items():
            pick(page, member)
            for key, (low, _, unit) in fields.items():
                assert field(page, key).input_value().split()[0] == wanted[key].split()[0]
                if wanted[key].endswith("kg"):
                    wanted[key] = f"{low} {unit}"
                    field(page, key).fill(wanted[key])
                field(page, key).press("Enter")
        page.keyboard.press("Control+s")
        expect(page.locator("#file")).to_contain_text("· saved")
        assert stated(served.path) == wanted
        assert_as_checked(page, desk, served.path)
    assert page.evaluate("lies") == []
