import codecs
import os

import pytest
from support import EXAMPLES

from rulecore import resources
from rulecore.errors import RulecoreError
from rulecore.source.yaml_edits import Edit
from rulecore.web.workbench import Workbench

GOLDEN = (EXAMPLES / "golden-series.yaml").read_text("utf-8")
SLOWER = Edit("set", ("vessel", "speed"), "25 kn")


def opened(tmp_path, content):
    path = tmp_path / "boat.yaml"
    path.write_bytes(content)
    bench = Workbench(tmp_path)
    bench.open(path)
    return bench, path


@pytest.mark.parametrize(
    ("mark", "codec", "newline"),
    [
        (b"", "utf-8", "\n"),
        (codecs.BOM_UTF8, "utf-8", "\r\n"),
        (b"", "cp1252", "\r\n"),
        (codecs.BOM_UTF16_LE, "utf-16-le", "\r\n"),
        (codecs.BOM_UTF16_BE, "utf-16-be", "\n"),
        (b"", "utf-16-le", "\r"),
    ],
)
def test_saving_keeps_comments_encoding_line_ends_and_mode(tmp_path, mark, codec, newline):
    text = f"# Größe 13°\n{GOLDEN}".replace("\n", newline)
    bench, path = opened(tmp_path, mark + text.encode(codec))
    path.chmod(0o640)
    bench.edit(SLOWER)
    bench.save()
    assert path.read_bytes() == mark + text.replace("30 kn", "25 kn").encode(codec)
    assert path.stat().st_mode & 0o777 == 0o640
    assert not bench.is_dirty


def test_a_character_that_the_encoding_lacks_is_refused(tmp_path):
    bench, _ = opened(tmp_path, f"# Größe\n{GOLDEN}".encode("cp1252"))
    with pytest.raises(RulecoreError, match="cp1252"):
        bench.edit(Edit("set", ("name",), "Ωμέγα"))
    assert not bench.is_dirty


def test_a_change_made_while_the_save_is_being_written_survives(tmp_path, monkeypatch):
    bench, path = opened(tmp_path, GOLDEN.encode())
    bench.edit(SLOWER)
    monkeypatch.setattr(os, "fsync", lambda _: path.write_text("theirs"))
    with pytest.raises(RulecoreError, match="another program"):
        bench.save()
    assert [each.read_text() for each in tmp_path.iterdir()] == ["theirs"]


def test_a_full_disk_leaves_the_old_file_and_the_edits(tmp_path, monkeypatch):
    def fail(_):
        raise OSError(28, "No space left on device")

    bench, _ = opened(tmp_path, GOLDEN.encode())
    bench.edit(SLOWER)
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(RulecoreError, match="No space"):
        bench.save()
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [GOLDEN.encode()]
    assert bench.is_dirty


def test_edits_and_a_change_on_disk_are_both_kept_until_the_user_chooses(serve):
    served = serve("golden-series")
    served.set("vessel/speed", "25 kn")
    theirs = GOLDEN.replace("30 kn", "31 kn")
    served.path.write_text(theirs)
    assert "Another program" in served.ask("overview")["file"]["conflict"]
    assert served.send("save").status_code == 422
    assert served.path.read_text() == theirs
    assert "25 kn" in served.http.get("/download/yaml").text
    reloaded = served.send("reload").json()
    assert (reloaded["file"]["conflict"], reloaded["undo"]) == ("", "")
    assert served.http.get("/download/yaml").text == theirs


def test_a_deleted_file_is_reported_and_not_brought_back(serve):
    served = serve("golden-series")
    served.set("vessel/speed", "25 kn")
    served.path.unlink()
    assert "no such file" in served.ask("overview")["file"]["conflict"]
    assert served.send("save").status_code == 422
    assert not served.path.exists()


def test_a_file_broken_on_disk_has_no_results_until_it_is_mended(serve):
    served = serve("golden-series")
    served.path.write_text(GOLDEN.replace("30 kn", "30 kg"))
    broken = served.ask("overview")
    assert broken["results"] is None
    assert "30 kg" in broken["problems"][0]["excerpt"]
    assert served.http.get("/download/json").status_code == 422
    served.path.write_text(GOLDEN)
    assert served.rows()["B1"]["status"] == "fail"


def test_a_request_from_an_outdated_page_does_nothing(serve):
    served = serve("golden-series")
    seen = served.ask("pulse")
    served.send("edit", action="move-down", path=["laminates", "bottom", "plies", 0])
    late = served.set("laminates/bottom/plies/0/count", "9", layout=seen["layout"])
    assert late.status_code == 409
    assert served.send("save", revision=seen["revision"]).status_code == 409
    assert served.path.read_text() == GOLDEN


@pytest.mark.parametrize("name", ["golden-series", "spreadsheet"])
def test_an_example_is_saved_as_a_new_file(serve, desk, tmp_path, name):
    installed = {path: path.read_bytes() for path in resources.EXAMPLES.rglob("*.*")}
    mine = desk.write(f"{name}.yaml", "mine")
    served = serve()
    served.send("example", example=name)
    served.set("vessel/speed", "25 kn")
    assert served.send("save").json()["file"]["name"] == f"{name}-2.yaml"
    assert mine.read_text() == "mine"
    speed = desk.run("eval", tmp_path / f"{name}-2.yaml", "speed", "--format", "json").json
    assert speed["values"][0]["value"] == pytest.approx(25)
    assert {path: path.read_bytes() for path in resources.EXAMPLES.rglob("*.*")} == installed


def test_nothing_is_written_among_the_examples_even_when_served_from_there(tmp_path, monkeypatch):
    monkeypatch.setattr(resources, "EXAMPLES", tmp_path)
    bench, _ = opened(tmp_path, GOLDEN.encode())
    bench.edit(SLOWER)
    with pytest.raises(RulecoreError, match="never changed"):
        bench.save()
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [GOLDEN.encode()]
