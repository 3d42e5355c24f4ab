"""Designs from mappings, and studies from Python."""

import dataclasses
import typing

import numpy as np
import pytest
import yaml
from support import EXAMPLES

import rulecore

STARTER = EXAMPLES / "starter.yaml"


@pytest.mark.parametrize("name", ["starter", "spreadsheet", "planing-42ft-layout"])
def test_a_mapping_gives_what_its_file_gives(name, monkeypatch, tmp_path):
    monkeypatch.chdir(EXAMPLES)
    path = EXAMPLES / f"{name}.yaml"
    from_mapping = rulecore.load(yaml.safe_load(path.read_text("utf-8")))
    assert from_mapping.check() == rulecore.load(path).check()
    from_mapping.report(tmp_path / "record.json")
    assert rulecore.verify(tmp_path / "record.json").is_sound


def test_a_mapping_takes_quantities_and_numpy_values_and_is_not_changed(desk):
    rules = desk.ruleset("""
        inputs: {shelf: {span: {unit: mm}, count_of_pegs: {}, glass: {type: boolean}}}
    """)
    shelf = {
        "id": 7,
        "span": rulecore.units.Quantity(1.2, "m"),
        "count_of_pegs": np.int64(4),
        "glass": np.True_,
    }
    design = {"shelves": (shelf,)}
    values = rulecore.load(design, rules).evaluate(of="7").values
    assert [value.value for value in values] == [pytest.approx(1200), 4, True]
    assert list(design) == ["shelves"]


@pytest.mark.parametrize(
    ("vessel", "message"),
    [
        ({"speed": 25}, "design.vessel.speed: `speed` needs a unit"),
        ({"block_coefficient": float("nan")}, "design.vessel.block_coefficient"),
        ({"speed": None}, "found nothing"),
        ({"speed": rulecore.units.Quantity(np.ones(2), "kn")}, "not an array"),
        ({"sped": "3 kn"}, "did you mean `speed`?"),
    ],
)
def test_a_slip_in_a_mapping_is_named_by_its_path(vessel, message):
    with pytest.raises(rulecore.RulecoreError) as caught:
        rulecore.load({"vessel": vessel}, "iso-12215-5")
    assert message in str(caught.value)


def test_a_mapping_that_holds_itself_is_refused():
    design = {}
    design["vessel"] = design
    with pytest.raises(rulecore.RulecoreError, match="nested deeper"):
        rulecore.load(design, "iso-12215-5")


SHELF = """
inputs:
  shelf: {span: {unit: m}, load: {unit: kg}, wood: {choices: [oak, pine]}}
rules:
  shelf:
    moment: {formula: load * g0 * span / 4, unit: Nm}
checks:
  shelf:
    bending: {clause: "1", require: moment <= 98.1 Nm}
"""


def test_solve_finds_a_limit_from_quantities_and_refuses_while_an_input_is_missing(desk):
    shelf = desk.load(SHELF, "shelves: [{id: S, load: 20 kg}]")
    ends = rulecore.units.Quantity(100, "mm"), "9 m"
    assert [limit.value for limit in shelf.solve("S.span", between=ends).limits] == [2]
    with pytest.raises(rulecore.RulecoreError, match=r"missing input: shelf\.span of S"):
        shelf.solve("S.load")


def test_a_sweep_has_a_column_for_each_input_and_result(desk):
    shelf = desk.load(SHELF, "shelves: [{id: S, load: 20 kg, span: 1 m}]")
    vary = {"S.wood": ["pine"], "S.span": {"from": "1 m", "to": "3 m", "steps": 3}}
    columns = {name: list(values) for name, values in shelf.sweep(vary, "moment").columns.items()}
    assert columns == {
        "S.wood": ["pine"] * 3,
        "S.span [m]": [1, 2, 3],
        "moment of S [Nm]": pytest.approx([49.05, 98.1, 147.15]),
        "utilisation": pytest.approx([0.5, 1, 1.5]),
        "verdict": ["pass", "pass", "fail"],
    }
    sampled = shelf.sweep(vary, samples=8, seed=3).columns
    assert sampled["utilisation"] == pytest.approx(sampled["S.span [m]"] / 2)
    assert len(set(sampled["utilisation"])) == 8
    with pytest.raises(rulecore.RulecoreError, match="expected several values"):
        shelf.sweep({"S.span": rulecore.units.Quantity(1, "m")})
    with pytest.raises(rulecore.RulecoreError, match="a low and a high value, found 1"):
        shelf.solve("S.span", between=["1 m"])
    with pytest.raises(rulecore.RulecoreError, match="too many to hold"):
        shelf.sweep(vary, samples=10**8)


def test_a_sized_design_is_written_but_never_over_its_inputs(own_files, tmp_path):
    rules, design = own_files
    sized = rulecore.load(design, rules).size()
    for path in (rules, design):
        with pytest.raises(rulecore.RulecoreError, match="is an input"):
            sized.write(path)
    sized.write(tmp_path / "sized.yaml")
    assert rulecore.load(tmp_path / "sized.yaml").check().checks == sized.check.checks


@pytest.fixture
def own_files(desk):
    head = 'format: 1\nid: yard\nedition: "1"\nversion: 1.0.0\ntitle: Yard\nextends: iso-12215-5\n'
    return desk.write("yard.yaml", head), desk.write("boat.yaml", STARTER.read_text("utf-8"))


def test_every_type_in_a_public_result_is_public():
    def classes_in(hint):
        if dataclasses.is_dataclass(hint):
            yield hint
        for inner in typing.get_args(hint):
            yield from classes_in(inner)

    public = {getattr(rulecore, name) for name in rulecore.__all__ if name != "units"}
    held = {
        inner
        for result in filter(dataclasses.is_dataclass, public)
        for name, hint in typing.get_type_hints(result).items()
        if not name.startswith("_")
        for inner in classes_in(hint)
    }
    assert rulecore.Step in held
    assert held <= public
