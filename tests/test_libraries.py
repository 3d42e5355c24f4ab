"""A use of each library that rulecore needs. `.ci/floors` runs these at the lowest versions."""

import shutil
from pathlib import Path

import pytest
from support import EXAMPLES

import rulecore

pytestmark = pytest.mark.slow


@pytest.fixture
def office(desk, monkeypatch):
    shutil.copytree(EXAMPLES, desk.folder, dirs_exist_ok=True)
    monkeypatch.chdir(desk.folder)
    return desk


@pytest.mark.parametrize(
    ("command", "status", "words"),
    [
        ("--help", 0, "report"),
        ("rules --help", 0, "confirm"),
        ("", 2, "Usage"),
        ("check", 2, "DESIGN"),
        ("check starter.yaml --format xml", 2, "xml"),
        ("check starter.yaml --format JSON --units us", 0, '"verdict": "pass"'),
        ("solve starter.yaml panels.B1.width --of B1", 0, "Greatest"),
        ("sweep studies/speed.yaml", 0, "Wrote"),
    ],
)
def test_the_command_line(office, command, status, words):
    ran = office.run(*command.split())
    assert (ran.status, words in ran.out + ran.err, "Traceback" in ran.err) == (status, True, False)


def test_every_kind_of_report_with_awkward_text(office):
    design = Path("starter.yaml")
    design.write_text(design.read_text("utf-8").replace("id: B1", 'id: "=B1 <&>"'), "utf-8")
    outputs = [part for kind in ("pdf", "html", "xlsx", "json") for part in ("-o", f"r.{kind}")]
    assert office.run("report", design, *outputs, "--full").status == 0
    assert office.run("verify", "r.json").status == 0


def test_drawings_of_a_hull_and_its_members_through_a_workbook(office):
    outputs = [part for kind in ("svg", "dxf", "pdf", "png") for part in ("-o", f"d.{kind}")]
    assert office.run("draw", "sloop-8m.yaml", *outputs).status == 0
    assert office.run("init", "--workbook", "-o", "tabled.yaml").status == 0
    assert office.run("check", "tabled.yaml").status == 0


def test_an_equation_a_quantity_and_a_sobol_sample(desk):
    rules = "inputs: {room: {a: {unit: m2}}}\nrules: {room: {x: {equation: x^2 = a, unit: m}}}"
    calculation = desk.load(rules, "room: {a: 4 m2}")
    assert calculation.quantity("x").to("mm").magnitude == pytest.approx(2000)
    boat = rulecore.load(EXAMPLES / "starter.yaml")
    swept = boat.sweep({"vessel.speed": {"from": "9 kn", "to": "20 kn"}}, samples=4)
    assert len(swept.columns["verdict"]) == 4
