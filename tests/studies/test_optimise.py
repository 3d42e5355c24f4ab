import numpy as np
import pytest
from support import EXAMPLES

import rulecore
from rulecore.boats.optimise import Optimiser, Point
from rulecore.studies.study import read_study

STUDY = """\
format: 1
design: punt.yaml
vary:
  layouts.hull.strakes.1.to: {from: 0.2, to: 0.8}
  layouts.hull.bays.1.to: {from: 0.7 m, to: 2.3 m}
population: 16
generations: 8
seed: 5
"""


def optimised(desk, *options, study=STUDY):
    path = desk.write("study.yaml", study)
    return desk.run("optimise", path, "-o", desk.folder / "front.csv", "--format", "json", *options)


def test_the_search_is_seeded_and_finds_the_lightest_plating(desk, punt):
    ran = optimised(desk)
    front = [(point["mass"], point["vcg"]) for point in ran.json["pareto"]]
    assert optimised(desk).json == ran.json
    # Five plies do while no strake is over 10 / 19 m broad; as designed it takes six.
    assert 9 / 19 <= float(ran.json["pareto"][0]["inputs"][0]) <= 10 / 19
    assert 60 < front[0][0] < 72 < ran.json["baseline"]["mass"]
    assert not any(m < mass and v < vcg for mass, vcg in front for m, v in front)


def test_an_exported_point_passes_check_and_weighs_what_the_table_says(desk, punt):
    target = desk.folder / "exports" / "point.yaml"
    target.parent.mkdir()
    point = optimised(desk, "--export", target, "--point", "2").json["pareto"][1]
    boat = rulecore.load(target)
    assert boat.check().verdict == "pass"
    assert boat.quantity("structure_mass").m_as("kg") == pytest.approx(point["mass"])
    assert boat.quantity("structure_vcg").m_as("m") == pytest.approx(point["vcg"])


def test_with_no_candidate_that_passes_there_is_no_front(desk, punt):
    punt.write_text(punt.read_text().replace("repeat: 10", "repeat: 1") + "  keep: [skin]")
    ran = optimised(desk)
    assert (ran.status, ran.json["pareto"], ran.json["baseline"]) == (1, [], None)


def test_an_interrupt_keeps_the_finished_generations(desk, punt, monkeypatch):
    calls = []

    def interrupted(self, candidates, objectives=Optimiser.objectives):
        calls.append(candidates)
        if len(calls) > 3:
            raise KeyboardInterrupt
        return objectives(self, candidates)

    monkeypatch.setattr(Optimiser, "objectives", interrupted)
    ran = optimised(desk)
    assert (ran.status, ran.json["generations"]) == (3, 3)
    assert len((desk.folder / "front.csv").read_text().splitlines()) == 1 + len(ran.json["pareto"])


def test_the_example_study_exports_a_design_that_passes(desk):
    study = (EXAMPLES / "studies" / "frames.yaml").read_text()
    study = study.replace("../", f"{EXAMPLES}/").replace("generations: 100", "generations: 2")
    assert optimised(desk, "--export", desk.folder / "best.yaml", study=study).status == 0
    assert rulecore.load(desk.folder / "best.yaml").check().verdict == "pass"


@pytest.mark.parametrize(
    "demand",
    [
        "  vessel: {wide: {clause: '3', require: max(i.width for i in panels) >= 0.55 m}}\n",
        "scope: {panel: {narrow: {clause: '3', require: width <= 0.45 m or width >= 0.55 m}}}\n",
    ],
    ids=["check of the whole craft", "scope of a member"],
)
def test_every_check_and_scope_entry_is_a_constraint(desk, punt, demand):
    """Either one forbids the lightest layout, in which both strakes are about 0.5 m broad."""
    rules = desk.folder / "yard.yaml"
    rules.write_text(rules.read_text() + demand)
    ran = optimised(desk)
    assert ran.status == 0
    assert not any(0.45 < float(point["inputs"][0]) < 0.55 for point in ran.json["pareto"])


def test_many_variants_at_once_are_sized_as_each_is_alone(desk, punt):
    """Here a long span needs heavier plating than its panels do, whatever its section."""
    rules = desk.folder / "yard.yaml"
    rule = "plating_laminate.mass_per_area >= span * 8 kg/m3"
    rules.write_text(rules.read_text() + f"    held: {{clause: '3', require: {rule}}}\n")
    optimiser = Optimiser(read_study(desk.write("study.yaml", STUDY)))
    candidates = np.array([[0.5, 1.5], [0.3, 0.8], [0.45, 2.2]])
    found, violations = optimiser.objectives(candidates)
    assert not violations.any()
    for (share, frame), (mass, _) in zip(candidates, found, strict=True):
        point = Point(mass=0, vcg=0, inputs=(str(share), f"{frame} m"))
        assert optimiser.sized(point).mass_after == pytest.approx(mass)
    # A span of 2.2 m needs 17.6 kg/m2, so nine plies on 6 m2, and the tall hat; the frame the low.
    assert found[2, 0] == pytest.approx(108 + 6 * 0.38 * 2 + 2 * 0.14 * 2)
