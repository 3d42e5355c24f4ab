import re
import shutil
import signal
import subprocess
import sys

import httpx
import pytest
from support import EXAMPLES


@pytest.mark.slow
def test_ctrl_c_says_where_the_unsaved_edits_are(tmp_path):
    shutil.copy(EXAMPLES / "starter.yaml", tmp_path)
    command = [sys.executable, "-m", "rulecore", "serve", tmp_path / "starter.yaml", "--no-open"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, **pipes) as process:
        try:
            url = process.stdout.readline().strip()
            with httpx.Client(base_url=url, timeout=60, trust_env=False) as http:
                token = re.search('name="token" content="(.*?)"', http.get("/").text)[1]
                edit = {"action": "set", "path": ["vessel", "speed"], "value": "25 kn"}
                body = edit | http.get("/api/pulse").json()
                http.post("/change/edit", json=body, headers={"x-rulecore-token": token})
        finally:
            process.send_signal(signal.SIGINT)
        said = process.communicate()[1]
    (kept,) = tmp_path.glob("*.unsaved")
    assert f"not saved; they are kept in {kept}" in said
    assert kept.read_text() == (EXAMPLES / "starter.yaml").read_text().replace("28 kn", "25 kn")


def test_the_next_run_offers_the_edits_and_its_own_do_not_replace_them(serve, tmp_path):
    first = serve("starter")
    first.set("vessel/speed", "25 kn")
    first.close()
    second = serve(first.path)
    assert second.ask("overview")["file"]["left_behind"]["is_older"] is False
    second.set("vessel/speed", "26 kn")
    restored = second.send("recover").json()["file"]
    assert (restored["is_dirty"], restored["left_behind"]) == (True, None)
    second.send("save")
    assert "25 kn" in first.path.read_text()
    assert list(tmp_path.iterdir()) == [first.path]


def test_the_file_goes_when_the_edits_are_undone_or_thrown_away(serve, tmp_path):
    served = serve("starter")
    served.set("vessel/speed", "25 kn")
    served.send("undo")
    assert not list(tmp_path.glob("*.unsaved"))
    served.set("vessel/speed", "25 kn")
    served.close()
    assert not serve(served.path).send("recover", is_wanted=False).json()["file"]["is_dirty"]
    assert not list(tmp_path.glob("*.unsaved"))


def test_of_values_sent_together_only_the_bad_one_is_refused(serve):
    served = serve("starter")
    typed = {"stiffener_base": "450 mm", "x": "3 kg", "width": "900 mm"}
    values = [{"path": ["panels", 0, name], "value": text} for name, text in typed.items()]
    assert list(served.send("values", values=values).json()["refused"]) == ["1"]
    assert re.search("x: 5.5 m.*width: 900 mm.*stiffener_base: 450 mm", served.bench.text)
