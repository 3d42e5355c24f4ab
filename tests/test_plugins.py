"""A separate package, installed by pip, that comes in through its entry point."""

import json
import subprocess
import sys
import textwrap
import zipfile

import pytest
from support import DATA

import rulecore

PLUGIN = """
    from pathlib import Path

    import numpy as np
    import rulecore

    @rulecore.hookimpl
    def rulecore_rulesets():
        return [Path(__file__).parent / "rules"]

    @rulecore.hookimpl
    def rulecore_functions():
        return [
            rulecore.Function("hypot", np.hypot, arguments=(2, 2)),
            rulecore.Function("tanned", lambda mm, deg: mm + deg, takes=("mm", "deg"), gives="kPa"),
        ]

    @rulecore.hookimpl
    def rulecore_report_formats():
        return [rulecore.ReportFormat(".txt", lambda record: record["verdict"])]
"""
RULES = """
    format: 1
    id: diagonal
    edition: 1
    version: 1.0.0
    title: From a plugin
    uses: [hull]
    rules:
      panel:
        d: {formula: "hypot(width, length)", unit: mm}
        q: {formula: "tanned(width, 2 deg)", unit: kPa}
    checks: {panel: {small: {clause: "1", require: d <= 2 m}}}
"""
DESIGN = "panels: [{id: P, width: 0.3 m, length: 400 mm}]"


def wheel(folder, name, code, rules=None):
    """Wheels are plain zip files, so pip needs no build backend and no network for this one."""
    info = f"{name}-1.2.dist-info"
    files = {
        f"{name}/__init__.py": textwrap.dedent(code),
        f"{info}/METADATA": f"Metadata-Version: 2.1\nName: {name}\nVersion: 1.2\n",
        f"{info}/WHEEL": "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
        f"{info}/entry_points.txt": f"[rulecore]\nplugin = {name}\n",
        f"{info}/RECORD": "",
    }
    if rules:
        files[f"{name}/rules/diagonal.yaml"] = textwrap.dedent(rules)
    with zipfile.ZipFile(path := folder / f"{name}-1.2-py3-none-any.whl", "w") as archive:
        for member, text in files.items():
            archive.writestr(member, text)
    return path


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """For each package, the folder that pip has installed it in."""
    folder = tmp_path_factory.mktemp("plugins")
    only_rules = PLUGIN[: PLUGIN.index("    @rulecore.hookimpl\n    def rulecore_functions")]
    groups = {
        "good": [wheel(folder, "good", PLUGIN, RULES)],
        "twin": [wheel(folder, "twin", only_rules, RULES)],
        "broken": [
            wheel(folder, "unimportable", "import no_such_module"),
            wheel(folder, "misspelt", only_rules.replace("rulecore_rulesets", "rulecore_ruleset")),
            wheel(folder, "raising", only_rules.replace("return [", "return 1 / 0 + [")),
        ],
    }
    for name, wheels in groups.items():
        pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-index", "--target"]
        subprocess.run([*pip, folder / name, *wheels], check=True, capture_output=True)
    return folder


@pytest.fixture
def good(site, monkeypatch):
    monkeypatch.syspath_prepend(site / "good")


def test_a_plugin_supplies_a_ruleset_functions_and_a_report_format(desk, good):
    calculation = desk.load_with("diagonal", DESIGN)
    assert [value.value for value in calculation.evaluate("d", "q").values] == pytest.approx(
        [500, 302]
    )
    calculation.report(desk.folder / "r.txt")
    assert (desk.folder / "r.txt").read_text() == "pass"


def test_its_functions_are_dimension_checked(desk, good):
    assert "cannot take both" in desk.refusal(desk.room_rules(a="hypot(1 m, 1 kg)"))
    assert "`tanned` needs an angle" in desk.refusal(desk.room_rules(a="tanned(1 m, 1)"))


def test_the_record_says_who_supplied_what(desk, good):
    desk.load_with("diagonal", DESIGN).report(desk.folder / "r.json")
    record = json.loads((desk.folder / "r.json").read_text())
    assert [entry["provider"] for entry in record["rulesets"]] == ["rulecore", "good 1.2 (plugin)"]
    assert record["functions"][0] == {"name": "hypot", "provider": "good 1.2 (plugin)"}
    assert rulecore.verify(desk.folder / "r.json").is_sound


def test_a_broken_plugin_is_named_and_skipped(desk, site, good, monkeypatch):
    monkeypatch.syspath_prepend(site / "broken")
    ran = desk.run("check", desk.design(DESIGN), "-r", "diagonal")
    assert ran.status == 0
    for name in ("unimportable", "misspelt", "raising"):
        assert f"the plugin {name} 1.2 (plugin) is skipped" in ran.err


def test_two_providers_of_one_ruleset_are_an_error(desk, site, good, monkeypatch):
    monkeypatch.syspath_prepend(site / "twin")
    ran = desk.run("check", desk.design(DESIGN), "-r", "diagonal")
    assert (ran.status, "good 1.2" in ran.err, "twin 1.2" in ran.err) == (2, True, True)
    assert desk.run("check", DATA / "launch.yaml", "-r", DATA / "shed.yaml").status == 1
