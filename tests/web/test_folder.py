"""New, Open, Save As and uploads stay within the folder."""

import shutil

import pytest
from support import EXAMPLES

from rulecore import limits

OFFSETS = (EXAMPLES / "console-9m-offsets.csv").read_bytes()
NEW = {"name": "boat", "book": "iso-12215-5@2008", "build": "aluminium", "propulsion": "motor"}
NO_NAMES = ["../x", "a/b", "..\\x", "C:x", ".hidden", "", "nul", "x" * 300]


@pytest.fixture
def outside(tmp_path, tmp_path_factory):
    """A folder elsewhere, to which links in the served one lead."""
    place = tmp_path_factory.mktemp("outside")
    shutil.copy(EXAMPLES / "starter.yaml", place)
    (place / "hull.csv").write_bytes(OFFSETS)
    (tmp_path / "door").symlink_to(place)
    for name in ("starter.yaml", "hull.csv", "absent.yaml", "absent.csv"):
        (tmp_path / f"link-{name}").symlink_to(place / name)
    yield place
    assert sorted(path.name for path in place.iterdir()) == ["hull.csv", "starter.yaml"]
    assert (place / "hull.csv").read_bytes() == OFFSETS


def upload(served, name, content=OFFSETS):
    headers = {"x-rulecore-token": served.token}
    return served.http.post("/upload", params={"name": name}, content=content, headers=headers)


def test_nothing_outside_is_listed_opened_or_drawn(serve, outside):
    served = serve()
    assert (served.ask("folder")["designs"], served.ask("folder")["hulls"]) == ([], [])
    for way in ("link-", "door/", f"{outside}/", f"../{outside.name}/"):
        assert "no such file" in served.send("open", name=f"{way}starter.yaml").text
        hull = {"file": f"{way}hull.csv", "bow": "+x", "displacement": "4 t"}
        assert "no such file" in served.http.get("/api/hull", params=hull).text
        assert "no such file" in served.send("new", answers=NEW | hull).text


def test_nothing_is_written_outside_or_over_another_file(serve, outside, tmp_path):
    served = serve("golden-series")
    before = sorted(tmp_path.iterdir())
    for name in (*NO_NAMES, "door/x", f"{outside}/x", "link-absent", "golden-series"):
        assert served.send("save-as", name=name).status_code == 422
        assert served.send("new", answers=NEW | {"name": name}).status_code == 422
    for name in (*NO_NAMES[:5], "door/x"):
        assert upload(served, f"{name}.csv").status_code == 422
    assert sorted(tmp_path.iterdir()) == before
    assert upload(served, "link-absent.csv").json() == {"file": "link-absent-2.csv"}
    assert upload(served, "link-hull.csv").json() == {"file": "link-hull-2.csv"}


def test_an_upload_is_a_hull_within_the_limit_and_needs_the_token(serve, monkeypatch, tmp_path):
    served = serve()
    assert served.http.post("/upload?name=a.csv", content=OFFSETS).status_code == 403
    assert "no kind of hull file" in upload(served, "a.yaml").text
    monkeypatch.setattr(limits, "HULL_BYTES", len(OFFSETS))
    assert upload(served, "a.csv", OFFSETS + b"\n").status_code == 403
    assert not list(tmp_path.iterdir())
    names = [upload(served, "a.csv", each).json()["file"] for each in (OFFSETS, OFFSETS, b"x")]
    assert names == ["a.csv", "a.csv", "a-2.csv"]


def test_a_new_design_is_written_only_if_it_can_be_calculated(serve, tmp_path):
    served = serve()
    hull = {"file": upload(served, "a.csv").json()["file"], "bow": "+x"}
    assert "how deep" in served.send("new", answers=NEW | hull).text
    assert not (tmp_path / "boat.yaml").exists()
    afloat = hull | {"waterline": "0.5 m"}
    assert served.send("new", answers=NEW | afloat).json()["file"]["name"] == "boat.yaml"
    assert served.send("new", answers=NEW | {"name": "bare"}).json()["file"]["name"] == "bare.yaml"
    assert served.ask("folder")["designs"] == ["bare.yaml", "boat.yaml"]


def test_the_picture_of_a_hull_asks_for_its_unit_and_warns_of_the_wrong_bow(serve):
    served = serve()
    upload(served, "a.csv")
    dry = served.ask("hull", file="a.csv", bow="+x")
    assert [figure["text"] for figure in dry["figures"]] == ["8.95 m", "2.84 m"]
    assert "waterline" not in [shape["kind"] for shape in dry["sheet"]["shapes"]]
    assert "finer aft" in served.ask("hull", file="a.csv", bow="-x")["faults"][0]
    upload(served, "a.obj", b"v 0 0 0\nv 9 0 0\nv 9 1 1\nf 1 2 3\n")
    assert served.ask("hull", file="a.obj", bow="+x")["faults"] == ["a.obj states no unit"]


def test_unsaved_edits_are_dropped_for_another_design_only_on_request(serve):
    served = serve("starter")
    served.set("vessel/speed", "25 kn")
    assert "not saved" in served.send("open", name="starter.yaml").text
    assert not served.send("open", name="starter.yaml", may_drop=True).json()["file"]["is_dirty"]
