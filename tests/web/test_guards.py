import re
import signal
import subprocess
import sys

import httpx
import pytest

from rulecore.web.changes import CHANGES

EDIT = {"action": "set", "path": ["vessel", "speed"], "value": "25 kn"}


def test_it_listens_on_loopback_alone(serve):
    assert serve().server.listener.getsockname()[0] == "127.0.0.1"


def test_another_host_name_gets_nothing_and_so_no_token(serve):
    served = serve("golden-series")
    port = served.server.port
    for host in (f"boats.example:{port}", f"localhost.example:{port}", "127.0.0.1:1", "localhost"):
        for path in ("/", "/api/overview", "/download/yaml"):
            response = served.http.get(path, headers={"host": host})
            assert response.status_code == 403
            assert served.token not in response.text
    assert served.http.get("/", headers={"host": f"localhost:{port}"}).status_code == 200


def test_another_page_can_neither_read_nor_change(serve):
    served = serve("golden-series")
    body = {**EDIT, "layout": served.ask("pulse")["layout"]}

    def change(headers):
        headers = {**headers, "x-rulecore-token": served.token}
        return served.http.post("/change/edit", json=body, headers=headers).status_code

    origins = ("https://boats.example", "null", "http://127.0.0.1:1")
    for headers in (*({"origin": each} for each in origins), {"sec-fetch-site": "same-site"}):
        assert change(headers) == 403
        assert served.http.get("/api/overview", headers=headers).status_code == 403
    assert not served.ask("overview")["file"]["is_dirty"]
    assert change({"origin": served.url.rstrip("/")}) == 200


def test_every_change_needs_this_runs_token(serve):
    served, other = serve("golden-series"), serve()
    before = served.ask("pulse")
    for name in CHANGES:
        for token in (None, "", other.token, served.token[:-1], b"\xe9"):
            headers = {} if token is None else {"x-rulecore-token": token}
            response = served.http.post(f"/change/{name}", json=EDIT | before, headers=headers)
            assert response.status_code == 403
        assert served.http.get(f"/change/{name}").status_code == 405
    assert served.ask("pulse") == before


def test_it_serves_no_file_but_its_own(serve, desk):
    served, secret = serve("golden-series"), desk.write("secret.csv", "a secret")
    paths = ["/secret.csv", "/static/..%2Fapp.py", "/static/%2e%2e", f"/static/{secret}"]
    for path in (*paths, "/static/index.html", "/download/csv", "/download/..%2Fsecret.csv"):
        assert served.http.get(path).status_code == 404
    refused = [
        served.set("panels", "secret.csv"),
        served.set("stiffeners/file", "secret.csv"),
        served.set("rulesets/0", "secret.csv"),
        served.send("edit", action="add", path=["rulesets", 0], value="secret.csv"),
    ]
    assert all("not an input" in response.text for response in refused)
    assert "unknown ruleset" in served.send("books", labels=[str(secret)]).text
    assert "no such example" in served.send("example", example="../tests/data/launch").text


def test_the_page_may_load_nothing_from_elsewhere(serve):
    policy = serve().http.get("/").headers["content-security-policy"]
    assert "default-src 'none'" in policy
    assert "frame-ancestors 'none'" in policy
    assert {word for rule in policy.split(";") for word in rule.split()[1:]} == {"'none'", "'self'"}


def test_a_malformed_change_is_refused_without_a_crash(serve):
    served = serve("golden-series")
    odd = [{"path": []}, {"path": ["panels", -1, "x"]}, {"path": 5}, {"value": 5}, {"action": []}]
    odd += [{"value": "a\x00"}, {"action": "copy"}, {"path": ["name", "speed"]}]
    for change in odd:
        assert served.send("edit", **EDIT | change).status_code == 422
    assert served.send("edit", **EDIT | {"value": "1" * 200_000}).status_code == 403
    headers = {"x-rulecore-token": served.token}
    assert served.http.post("/change/edit", content="[1", headers=headers).status_code == 422


def test_the_command_prints_its_address_and_stops_cleanly(tmp_path):
    command = [sys.executable, "-m", "rulecore", "serve", "--no-open"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, cwd=tmp_path, **pipes) as process:
        try:
            url = process.stdout.readline().strip()
            assert re.fullmatch(r"http://127\.0\.0\.1:\d+/", url)
            examples = httpx.get(f"{url}api/examples", timeout=60, trust_env=False).json()
        finally:
            process.send_signal(signal.SIGINT)
        assert "Traceback" not in process.communicate()[1]
    assert process.returncode == 0
    assert "golden-series" in [example["id"] for example in examples["examples"]]


@pytest.mark.parametrize("fault", ["cannot listen on port", "no such file"])
def test_the_command_explains_why_it_cannot_start(serve, desk, fault):
    port = serve().server.port if "port" in fault else 0
    ran = desk.run("serve", desk.folder / "absent.yaml", "--port", port, "--no-open")
    assert ran.status == 2
    assert fault in ran.err


def test_no_other_command_imports_the_server():
    code = (
        "import sys, rulecore.cli.app as cli; cli.application(); "
        "print({'starlette', 'uvicorn'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"
