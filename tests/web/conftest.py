import re
import shutil
import threading

import httpx
import pytest
from playwright.sync_api import sync_playwright
from support import EXAMPLES, program

from rulecore.web.server import LocalServer
from rulecore.web.workbench import Workbench


class Served:
    """A workbench on a free loopback port, and a client that behaves as its page does."""

    def __init__(self, folder, design):
        self.path = design
        self.bench = bench = Workbench(folder)
        if design:
            bench.open(design)
        self.server = LocalServer(bench)
        self.url = self.server.url
        self._thread = threading.Thread(target=self.server.run)
        self._thread.start()
        self.http = httpx.Client(base_url=self.url, timeout=120, trust_env=False, verify=False)
        self.token = re.search('name="token" content="(.*?)"', self.http.get("/").text)[1]

    def close(self):
        self.http.close()
        self.server.stop()
        self._thread.join()

    def ask(self, question, **query):
        return self.http.get(f"/api/{question}", params=query).raise_for_status().json()

    def send(self, name, /, **body):
        pulse = self.ask("pulse")
        body = {"layout": pulse["layout"], "revision": pulse["revision"], **body}
        return self.http.post(
            f"/change/{name}", json=body, headers={"x-rulecore-token": self.token}
        )

    def set(self, path, value, **more):
        steps = [int(step) if step.isdecimal() else step for step in path.split("/")]
        return self.send("edit", action="set", path=steps, value=value, **more)

    def rows(self, view=""):
        members = self.ask("overview")["results"]["views"][view]["members"]
        return {row["member"]: row for row in members}


@pytest.fixture
def serve(tmp_path):
    """Serves a path, a copy of the example with that name, or no design."""
    running = []

    def start(design=None):
        if isinstance(design, str):
            for source in EXAMPLES.glob(f"{design}*"):
                shutil.copy(source, tmp_path)
            design = tmp_path / f"{design}.yaml"
        running.append(Served(tmp_path, design))
        return running[-1]

    yield start
    for served in running:
        served.close()


@pytest.fixture(scope="module")
def browser():
    chromium = program("chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def visit(browser, serve):
    """Opens a design. The test fails if the page throws, or asks for anything from elsewhere."""
    page, faults = browser.new_page(viewport={"width": 1366, "height": 768}), []
    page.on("pageerror", faults.append)

    def start(design=None):
        served = serve(design)
        page.on("request", lambda r: served.url in r.url or faults.append(r.url))
        page.goto(served.url)
        return page, served

    yield start
    page.close()
    assert faults == []
