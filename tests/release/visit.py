"""Starts `rulecore serve`, and sends it the kept requests as its page would."""

import re
import subprocess
import sys
from contextlib import contextmanager

import httpx
from release.kept import environment


@contextmanager
def workbench(folder):
    serve = ["serve", "examples/starter.yaml", "--port", "0", "--no-open"]
    with subprocess.Popen(
        [sys.executable, "-m", "rulecore", *serve],
        cwd=folder,
        env=environment(),
        stdout=subprocess.PIPE,
        text=True,
    ) as server:
        try:
            url = server.stdout.readline().strip()
            assert url.startswith("http://127.0.0.1:")
            with httpx.Client(base_url=url, timeout=120, trust_env=False) as http:
                token = re.search('name="token" content="(.*?)"', http.get("/").text)[1]
                http.headers["x-rulecore-token"] = token
                yield http
        finally:
            server.kill()


def send(http, request):
    if "get" in request:
        return http.get(request["get"])
    pulse = http.get("/api/pulse").json()
    counters = {"layout": pulse["layout"], "revision": pulse["revision"]}
    return http.post(request["post"], json=counters | request.get("body", {}))
