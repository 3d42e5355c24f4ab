"""Adding, renaming and pasting members; solving, sizing and confirming."""

import json
import re

import numpy as np
import pytest
import yaml
from support import EXAMPLES

from rulecore.web.confirming import entries_to_confirm

STARTER = (EXAMPLES / "starter.yaml").read_text()


def design(served):
    return yaml.safe_load(served.http.get("/download/yaml").text)


def paste(served, text, columns=(), ids=()):
    return served.send("paste", entity="panel", text=text, columns=[*columns], ids=[*ids])


def test_a_renamed_laminate_is_followed_by_all_that_name_it_and_by_no_zone(serve):
    served = serve("starter")
    before = served.rows()
    rename = {"entity": "laminate", "path": ["laminates", "bottom"]}
    assert "already in use" in served.send("rename", **rename, name="Side").text
    served.send("rename", **rename, name="keel").raise_for_status()
    wanted = STARTER.replace("laminate: bottom", "laminate: keel")
    assert served.bench.text == wanted.replace("  bottom:\n", "  keel:\n")
    assert served.rows() == before


def test_what_a_table_names_is_not_renamed_until_the_table_is_moved_in(serve):
    served = serve("spreadsheet")
    before, rename = served.rows(), {"entity": "laminate", "path": ["laminates", "bottom"]}
    assert "a table" in served.send("rename", **rename, name="keel").text
    for key in ("panels", "stiffeners"):
        served.send("move-table", path=[key]).raise_for_status()
    served.send("rename", **rename, name="keel").raise_for_status()
    assert served.rows() == before


def test_no_addition_names_a_file(serve, desk):
    served, _ = serve("starter"), desk.write("secret.csv", "a secret")
    refused = [
        served.send("add", path=["laminates"], item={"id": "a", "plies": "secret.csv"}),
        served.send("add", path=["laminates"], item={"id": "a", "plies": [{"file": "b"}]}),
        served.send("add", path=["library"], item={"id": "a"}),
        served.set("laminates/side/plies", "secret.csv"),
        served.set("sizing/stock", "secret"),
        served.set("hull/file", "secret.stl"),
    ]
    assert all("not an input" in response.text for response in refused)


def test_pasted_cells_go_under_the_grids_columns_and_an_empty_one_clears(serve):
    served = serve("starter")
    columns = ["z [m]", "width [mm]", "length [mm]"]
    paste(served, "1\t700\r\n\t16 in\r\n", columns, ["S1", "B1"]).raise_for_status()
    bottom, side = design(served)["panels"]
    assert (side["z"], side["width"], bottom["width"]) == ("1 m", "700 mm", "16 in")
    assert "z" not in bottom


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("id\tzone\twidht [mm]\nB1\tbottom\t900", "is not known"),
        ("id\twidth\nB1\t900", "needs a unit"),
        ("id\twidth [mm]\nB1\t900\nB1\t800", "id of its own"),
        ("id\twidth [mm]\nB1\t900\nS1\t1.200", "ambiguous"),
        ("900\n800\n700", "more rows than members"),
        ("900\t800", "wider than the grid"),
    ],
)
def test_a_doubtful_paste_changes_nothing(serve, text, reason):
    served = serve("starter")
    assert reason in paste(served, text, ["width [mm]"], ["B1", "S1"]).text
    assert served.bench.text == STARTER


def test_emptying_one_of_a_list_of_frames_misplaces_no_value_sent_with_it(serve):
    served, row = serve("console-9m"), ["arrangement", "frames", 0, "x"]
    values = [{"path": [*row, at], "value": text} for at, text in enumerate(["", "2.5 m", ""])]
    assert served.send("values", values=values).json()["refused"] == {}
    assert design(served)["arrangement"]["frames"][0]["x"] == ["2.5 m", "5.3 m"]


def test_the_grid_has_the_pressures_that_eval_gives(serve, desk):
    served = serve("starter")
    values = desk.run("eval", served.path, "design_pressure", "--format", "json").json["values"]
    cells = [cell for grid in served.ask("grids")["grids"] for cell in grid["pressures"]]
    wanted = {value["member"]: value["value"] for value in values}
    assert {c["member"]: float(c["text"]) for c in cells} == pytest.approx(wanted, rel=5e-3)


def test_the_3d_panels_have_their_measured_areas_and_a_row_of_frames_its_places(serve):
    served = serve("console-9m")
    served.send(
        "add", path=["arrangement", "frames"], item={"id": "G", "count": "1", "section": "frame"}
    )
    model, built = served.ask("model"), served.bench.current.setup.from_hull.members["panels"]
    # One frame, spread along a hull of 8.95 m, stands amidships.
    assert model["frames"][-1] == {"id": "G1", "x": pytest.approx(4.475, abs=0.05), "path": None}
    sheets = served.ask("overview")["results"]["drawing"]["sheets"]
    assert any(text["text"].startswith("G1, x = 4.4") for s in sheets for text in s["texts"])
    assert model["frames"][1]["path"] == ["arrangement", "frames", 0, "x", 1]
    for part in (part for part in model["parts"] if part["kind"] == "panel"):
        area = 0
        for net in map(np.array, part["nets"]):
            across = np.cross(net[1:, 1:] - net[:-1, :-1], net[1:, :-1] - net[:-1, 1:])
            area += np.linalg.norm(across, axis=-1).sum() / 2
        assert 2 * area == pytest.approx(built[part["members"][0]["member"]].piece.area, rel=0.05)


@pytest.mark.slow
def test_a_solution_changes_nothing_until_accepted_and_lapses_with_an_edit(serve):
    served, path = serve("starter"), json.dumps(["panels", 0, "width"])
    found = served.ask("solve", path=path)
    assert served.bench.text == STARTER
    served.set("vessel/speed", "25 kn")
    late = served.send("accept", proposal=found["proposals"][0]["id"], revision=found["revision"])
    assert late.status_code == 409
    assert served.send("accept", proposal=found["proposals"][0]["id"]).status_code == 422


def test_sizing_members_in_tables_leaves_the_tables_and_agrees_with_its_preview(serve, tmp_path):
    served = serve("spreadsheet")
    tables = {path: path.read_bytes() for path in tmp_path.glob("*.csv")}
    (proposal,) = served.ask("size")["proposals"]
    view = served.send("accept", proposal=proposal["id"]).json()["results"]["views"][""]
    assert view["verdict"] == proposal["verdict"] == "pass"
    assert view["members"][0]["utilisation"] == proposal["worst"]["utilisation"]
    assert {path: path.read_bytes() for path in tmp_path.glob("*.csv")} == tables


def test_ticked_rules_stop_making_the_result_provisional(serve, desk, tmp_path):
    served, book = serve("sailing-11m"), "iso-12215-5@2008"
    entries = served.ask("to-confirm", ruleset=book)["entries"]
    ticks = [f"{i} {box}" for i, entry in enumerate(entries) for box in entry["boxes"]]
    signed = {"ruleset": book, "by": "Design office", "source": "our copy", "is_the_book": True}
    assert "no such box" in served.send("confirm", **signed, ticks=["0 rule"]).text
    partly = served.send("confirm", **signed, ticks=ticks[1:]).json()["results"]["views"]
    assert partly[""]["provisional"]

    (own,) = (label for label in partly if label)
    (left,) = served.ask("to-confirm", ruleset=own)["entries"]
    served.send("confirm", **signed | {"ruleset": own}, ticks=[f"0 {box}" for box in left["boxes"]])
    served.send("save").raise_for_status()
    assert not desk.run("check", served.path, "--format", "json").json["provisional"]


SIGNED = {"by": "Design office", "source": "our copy", "is_the_book": True}


def test_ticks_never_write_a_trial_of_books_into_the_design(serve, tmp_path):
    served, book = serve("starter"), "gl-hsc@2012"
    served.send("books", labels=[book]).raise_for_status()
    boxes = [f"0 {box}" for box in entries_to_confirm(served.bench.current, book)[0]["boxes"]]
    answer = served.send("confirm", **SIGNED, ruleset=book, ticks=boxes)
    assert served.bench.text == STARTER
    assert not list(tmp_path.glob("*-confirmed*"))
    assert "not the books that the design lists" in answer.text
    # Said before the list is shown, so that no ticks are made in vain.
    listed = served.http.get("/api/to-confirm", params={"ruleset": book})
    assert "not the books that the design lists" in listed.text


def test_a_confirmed_book_keeps_its_place_and_its_comment(serve, desk):
    books = "rulesets:\n  - gl-hsc@2012  # the owner's choice\n  - iso-12215-5\n"
    text = re.sub(r"rulesets:.*\n", books, STARTER)
    served, book = serve(desk.write("boat.yaml", text)), "gl-hsc@2012"
    boxes = [f"0 {box}" for box in served.ask("to-confirm", ruleset=book)["entries"][0]["boxes"]]
    served.send("confirm", **SIGNED, ruleset=book, ticks=boxes).raise_for_status()
    assert served.bench.text == text.replace(book, "gl-hsc-confirmed.yaml")


def test_a_new_name_is_followed_in_every_list_of_sizing(serve, desk):
    sizing = "sizing: {apart: [B1], alike: [[S1, B1]]}\n"
    served = serve(desk.write("boat.yaml", STARTER + sizing))
    served.send("rename", entity="panel", path=["panels", 0], name="B9").raise_for_status()
    assert design(served)["sizing"] == {"apart": ["B9"], "alike": [["S1", "B9"]]}


def test_a_kept_laminate_stays_kept_when_a_section_of_its_name_is_renamed(serve, desk):
    data = yaml.safe_load(STARTER) | {"sizing": {"keep": ["side"], "sections": ["side"]}}
    flat_bar = {"shape": "flat-bar", "height": "50 mm", "web_thickness": "5 mm"}
    data.setdefault("sections", {})["side"] = flat_bar
    served = serve(desk.write("boat.yaml", yaml.safe_dump(data)))
    served.send("rename", entity="section", path=["sections", "side"], name="a").raise_for_status()
    assert design(served)["sizing"] == {"keep": ["side"], "sections": ["a"]}
    served.send(
        "rename", entity="laminate", path=["laminates", "side"], name="b"
    ).raise_for_status()
    assert design(served)["sizing"] == {"keep": ["b"], "sections": ["a"]}
