"""The page's data against the commands, and against the design itself."""

import io
import re

import openpyxl
import pytest
from support import EXAMPLES

import rulecore
from rulecore.ruleset import compiled, registry

ISO, GL = "iso-12215-5@2008", "gl-bv-rina-hsc@2001"
SHELVES = """
    inputs:
      shelf:
        load: {unit: kg}
        open: {type: boolean, default: false}
    checks:
      shelf:
        strength: {clause: "1", when: not open, require: load <= 10 kg}
"""


@pytest.fixture
def planing(serve, desk):
    """The 42 ft boat under two of its books."""
    text = (EXAMPLES / "planing-42ft.yaml").read_text("utf-8")
    others = rf"(?m)^  - (?!{ISO}|{GL})[\w-]+@\d+\n"
    return serve(desk.write("boat.yaml", re.sub(others, "", text)))


def fields(card):
    return {field["name"]: field for field in card["fields"]}


def test_an_edit_of_the_42_ft_boat_neither_reads_nor_compiles_a_ruleset(planing, monkeypatch):
    work = []
    monkeypatch.setattr(compiled, "_through_disk", lambda *what: work.append(what))
    monkeypatch.setattr(registry, "open_ruleset", lambda *what: work.append(what))
    monkeypatch.setattr("rulecore.studies.compare.least_passing", lambda *what: work.append(what))
    assert planing.set("vessel/speed", "36 kn").status_code == 200
    assert planing.ask("comparison")["measures"]
    assert planing.rows()["B5"]["was"]["trend"] == "worse"
    assert planing.rows()["cabin-bulkhead"]["was"] is None
    assert work == []


def test_each_row_is_the_worst_check_that_the_command_gives(planing, desk):
    checks = desk.run("check", planing.path, "--format", "json").json["checks"]
    for view in ("", ISO, GL):
        worst = {}
        for check in checks:
            if view in ("", check["ruleset"]) and check["status"] != "not-applicable":
                worst.setdefault(check["member"], check)
        rows = {m: row for m, row in planing.rows(view).items() if row["status"] != "unchecked"}
        assert len(rows) > 30
        for member, row in rows.items():
            assert (row["status"], row["check"]) == (worst[member]["status"], worst[member]["name"])
            wanted = worst[member]["utilisation"] or 0
            assert float(row["utilisation"] or 0) == pytest.approx(wanted, abs=0.005)
        ratios = [float(row["utilisation"]) for row in rows.values() if row["status"] == "pass"]
        assert ratios == sorted(ratios, reverse=True)


def test_members_are_drawn_where_the_design_puts_them(planing):
    drawn = {m["member"]: m for m in planing.ask("overview")["results"]["sketch"]["members"]}
    assert drawn.keys() == planing.rows().keys()
    # The design: x 5.6 m, z 2.35 m, 2480 mm long and 900 mm high.
    x, z = zip(*drawn["house-side"]["profile"], strict=True)
    assert (min(x), max(x), min(z), max(z)) == pytest.approx((4.36, 6.84, 1.9, 2.8))
    x, _ = zip(*drawn["F4"]["plan"], strict=True)
    assert (min(x) + max(x)) / 2 == pytest.approx(4.96)


def test_a_member_far_from_the_hull_is_left_out_of_the_drawing(serve):
    results = serve("golden-series").set("panels/0/x", "1e200 m").json()["results"]
    assert results["sketch"]["members"][0]["plan"] is None
    assert "far beyond" in results["warnings"][0]["message"]


def test_books_are_switched_as_a_trial_until_they_are_written(planing, desk):
    trial = planing.send("books", labels=[ISO]).json()
    assert trial["results"]["views"][""]["verdict"] == "pass"
    assert (trial["is_trial_of_books"], trial["file"]["is_dirty"]) == (True, False)
    assert not planing.send("write-books").json()["is_trial_of_books"]
    planing.send("save")
    assert desk.run("check", planing.path).status == 0


def test_no_member_passes_for_want_of_a_check(serve, desk):
    desk.ruleset(SHELVES)
    design = desk.design("""
        rulesets: [rules.yaml]
        shelves: [{id: light, load: 4 kg}, {id: bare}, {id: open, open: true},
                  {id: just, load: 10.01 kg}]
    """)
    served = serve(design)
    assert [(m, r["status"], r["utilisation"]) for m, r in served.rows().items()] == [
        ("just", "fail", "1.001"),
        ("bare", "missing-input", ""),
        ("open", "unchecked", ""),
        ("light", "pass", "0.40"),
    ]
    assert len({row["band"] for row in served.rows().values()}) == 4
    assert served.ask("options")["missing"][0]["of"] == [{"entity": "shelf", "member": "bare"}]

    served.set("shelves/3/load", "")
    assert served.rows()["just"]["was"]["trend"] == "other"
    desk.ruleset(SHELVES.replace("10 kg", "2 kg"))
    assert served.rows()["light"]["utilisation"] == "2.00"


def test_a_missing_option_is_asked_for_with_the_books_own_choices(serve):
    served = serve("starter")
    served.send("books", labels=["gl-hsc@2012"])
    service = fields(served.ask("options")["cards"][0])["service"]
    assert (service["is_missing"], service["choices"][:2]) == (True, ["passenger", "ferry"])
    served.set("/".join(service["path"]), "pilot")
    assert not fields(served.ask("options")["cards"][0])["service"]["is_missing"]


def test_an_option_is_edited_where_the_value_that_counts_is_written(serve):
    served = serve("golden-series")
    served.path.write_text(served.path.read_text() + f"  {GL}: {{service: cargo}}\n")
    service = fields(served.ask("options")["cards"][0])["service"]
    assert (service["path"], service["text"]) == (["options", GL, "service"], "cargo")


def test_members_in_a_table_are_read_only_and_follow_their_file(serve, tmp_path):
    served = serve("spreadsheet")
    panel, laminate = served.ask("form", entity="panel", member="B1")["cards"]
    assert "spreadsheet-panels.csv" in panel["read_only"]
    assert not laminate["read_only"]
    assert served.set("panels/0/width", "1 mm").status_code == 422
    table = tmp_path / "spreadsheet-panels.csv"
    table.write_bytes(table.read_bytes().replace(b"B1", b"B100"))
    assert "B100" in served.rows()


def test_generated_members_are_read_only_beside_written_ones(serve, desk):
    text = (EXAMPLES / "planing-42ft-layout.yaml").read_text("utf-8")
    text = re.sub(r"(?m)^rulesets:.*\n(?: .*\n)*", f"rulesets: [{ISO}]\n", text)
    text = re.sub(
        r"(?m)^panels:.*\n(?: .*\n)*", "panels: {mine: {zone: bottom, laminate: side}}\n", text
    )
    served = serve(desk.write("boat.yaml", text))
    generated, layout, *_ = served.ask("form", entity="panel", member="B1.1")["cards"]
    assert "generates" in generated["read_only"]
    assert (layout["entity"], layout["read_only"]) == ("layout", "")
    path = fields(generated)["width"]["path"]
    assert served.send("edit", action="set", path=path, value="1 mm").status_code == 422
    width = fields(served.ask("form", entity="panel", member="mine")["cards"][0])["width"]
    assert (width["path"], width["is_missing"]) == (["panels", "mine", "width"], True)


def test_a_refused_edit_changes_nothing_and_a_doubtful_one_is_marked(serve):
    served = serve("golden-series")
    before = served.ask("overview")
    assert "more than half" in served.set("panels/0/crown", "2 m").text
    assert served.ask("overview") == before
    served.set("vessel/trim", "40 deg")
    assert fields(served.ask("form", entity="vessel")["cards"][0])["trim"]["warnings"]


def test_each_kind_of_member_has_a_form_and_its_figures_a_derivation(serve):
    served = serve("sailing-46m")
    assert "M_max" in served.ask("overview")["results"]["overridden"]
    for member in served.ask("library")["members"]:
        assert served.ask("form", **member)["cards"][0]["fields"]
    rows = served.ask("overview")["results"]["views"][""]["members"]
    for row in {row["entity"]: row for row in rows}.values():
        member = {"entity": row["entity"], "member": row["member"]}
        assert served.ask("form", **member)["cards"][0]["fields"]
        book = served.ask("member", **member)["books"][0]
        values = served.ask("values", **member, ruleset=book["ruleset"])["values"]
        for figure in (*book["checks"][:1], *book["values"][:1], *values[-1:]):
            found = served.ask("derivation", **figure["trace"])
            html = found["inputs_html"]
            html += "".join(step["html"] + step["others_html"] for step in found["steps"])
            assert "<math" in html
            assert set(re.findall('href="#(.*?)"', html)) <= set(re.findall('id="(.*?)"', html))


def test_the_comparison_gives_the_figures_of_the_command(serve):
    served = serve("golden-series")
    (standing,) = rulecore.load(served.path).compare().members
    measures = served.ask("comparison")["measures"] + served.ask("least")["measures"]
    texts = {each["name"]: each["cells"][0]["text"] for each in measures if each["cells"]}
    for name in ("design_pressure", "least_thickness"):
        assert texts[name] == f"{standing.values[name]:.3g}"


def test_downloads_are_of_the_design_as_edited(serve, desk, tmp_path):
    desk.ruleset(SHELVES)
    served = serve(desk.design("rulesets: [rules.yaml]\nshelves: [{id: top, load: 12 kg}]"))
    served.set("name", "Edited room")
    served.set("shelves/0/load", "8 kg")
    record = served.http.get("/download/json")
    assert record.json()["verdict"] == "pass"
    assert served.http.get("/download/pdf").content.startswith(b"%PDF")
    book = openpyxl.load_workbook(io.BytesIO(served.http.get("/download/xlsx").content))
    assert any("Edited room" in str(row) for sheet in book for row in sheet.values)
    served.send("save")
    rulecore.load(served.path).report(tmp_path / "record.json")
    assert record.content == (tmp_path / "record.json").read_bytes()


def edition(desk, name, number, limit):
    text = desk.ruleset(SHELVES.replace("10 kg", limit), name).read_text()
    return desk.write(name, text.replace('edition: "1"', f'edition: "{number}"'))


def test_a_new_edition_on_disk_is_taken_up(serve, desk):
    edition(desk, "books/old/ruleset.yaml", 1, "10 kg")
    served = serve(desk.design("rulesets: [books]\nshelves: [{id: a, load: 4 kg}]"))
    assert served.rows()["a"]["status"] == "pass"
    edition(desk, "books/new/ruleset.yaml", 2, "2 kg")
    assert served.rows()["a"]["status"] == "fail"


def test_a_missing_ruleset_is_found_once_it_is_written(serve, desk):
    desk.write(
        "mine.yaml", "{format: 1, id: m, edition: 1, version: 1, title: T, extends: shelving}"
    )
    served = serve(desk.design("rulesets: [mine.yaml]\nshelves: [{id: a, load: 4 kg}]"))
    assert not served.ask("overview")["results"]
    edition(desk, "base.yaml", 1, "10 kg")
    assert served.rows()["a"]["status"] == "pass"


def test_a_broken_ruleset_never_gives_way_to_an_installed_namesake(serve, desk, monkeypatch):
    edition(desk, "installed/lax.yaml", 1, "10 kg")
    other = edition(desk, "installed/other.yaml", 1, "10 kg")
    other.write_text(other.read_text().replace("id: shelving", "id: other"))
    monkeypatch.setenv("RULECORE_PATH", str(desk.folder / "installed"))
    own = edition(desk, "own/strict.yaml", 1, "2 kg")
    served = serve(desk.design("rulesets: [own/strict.yaml]\nshelves: [{id: a, load: 4 kg}]"))
    served.send("books", labels=["shelving@1", "other@1"]).raise_for_status()
    text = own.read_text()
    own.write_text(text + ": [ slip")
    assert not served.ask("overview")["results"]
    own.write_text(text)
    assert served.rows()["a"]["status"] == "fail"


def test_of_two_spellings_of_an_option_the_one_that_counts_is_edited(serve):
    served = serve("starter")
    text = served.path.read_text().replace("category: B", "category: B, vessel.category: C")
    served.path.write_text(text)
    category = fields(served.ask("options")["cards"][0])["vessel.category"]
    assert (category["path"][-1], category["text"]) == ("vessel.category", "C")


def test_a_check_on_an_item_marks_its_owner_and_leads_to_its_own_derivation(serve, desk):
    desk.ruleset("""
        inputs: {book: {mass: {unit: kg}}}
        checks:
          shelf: {stands: {clause: "1", require: 1 <= 2}}
          book: {carried: {title: Carried, clause: "2", require: mass <= 2 kg}}
    """)
    design = "rulesets: [rules.yaml]\nshelves: [{id: S, books: [{mass: 1 kg}, {mass: 6 kg}]}]"
    served = serve(desk.design(design))
    (row,) = served.rows().values()
    assert (row["member"], row["status"], row["utilisation"]) == ("S", "fail", "3.00")
    assert row["title"] == "Carried (S/2)"
    (book,) = served.ask("member", entity="shelf", member="S", view="")["books"]
    assert [check["demand"] for check in book["checks"]] == ["6 kg", "1", "1 kg"]
    assert served.ask("derivation", **row["trace"])["status"] == "fail"
