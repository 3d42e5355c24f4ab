"""An edit keeps what it does not reach, and gives what a fresh load gives."""

import random
from itertools import islice, pairwise

import pytest
from support import EXAMPLES

import rulecore
from rulecore.solver.evaluation import Evaluation
from rulecore.source.yaml_edits import Edit
from rulecore.web.workbench import Workbench

RULES = """
    inputs:
      room:
        load: {unit: N, default: 100 N}
      timber:
        strength: {unit: N}
      shelf:
        timber: {refers_to: timber}
        spare: {unit: N, default: 0 N}
      book:
        weight: {unit: N, default: 1 N}
    rules:
      book:
        stacked: {formula: running_sum(weight), unit: N}
      shelf:
        carried: {formula: "max(b.stacked for b in books) + min(room.load, 150 N)", unit: N}
        margin:
          unit: N
          cases:
            - {when: given(spare), formula: spare + 5 N}
            - {formula: 20 N}
    scope:
      shelf:
        light: {clause: "2", require: carried <= 190 N}
    checks:
      shelf:
        holds: {clause: "1", require: carried + margin <= timber.strength}
"""
DESIGN = """
    timbers: {oak: {strength: 180 N}, pine: {strength: 130 N}}
    shelves:
      A: {timber: oak, books: [{count: 2}, {weight: 9 N}]}
      B: {timber: pine, books: [{count: 3}, {weight: 9 N}]}
"""
SHELVES = [
    {"room.load": ["100 N", "120 N", "150 N", "400 N"]},
    {"timbers.oak.strength": ["140 N", "180 N"]},
    {"shelves.A.timber": ["oak", "pine"]},
    {"shelves.B.spare": ["0 N", "30 N"]},
    {"shelves.*.spare": ["0 N", "3 N"]},
    {"shelves.A.books.2.weight": ["1 N", "9 N", "60 N"]},
    {"shelves.A.books.1.count": [1, 2, 3], "shelves.B.books.1.count": [2, 3, 4]},
    {
        "shelves.A.overrides.shelving.margin.value": ["1 N", "70 N"],
        "shelves.A.overrides.shelving.margin.reason": ["tested", "guessed"],
    },
]
BOAT = [
    {"vessel.speed": ["12 kn", "30 kn", "60 kn"]},
    {"panels.B5.width": ["300 mm", "900 mm"]},
    {"panels.B2.laminate": ["side", "tank"]},
    {"laminates.side.plies.2.count": [1, 5]},
    {"options.iso-12215-5.category": ["A", "C"]},
]


def edits(choices, seed):
    chance = random.Random(seed)
    while True:
        for choice in chance.sample(choices, len(choices)):
            yield {path: chance.choice(values) for path, values in choice.items()}


def assert_like_fresh_loads(design, rulesets, changes, results):
    edited, made, seen = rulecore.load(design, rulesets), {}, [None]
    results(edited)
    for change in changes:
        made = {path: value for path, value in made.items() if path not in change} | change
        edited = edited.changed(change)
        seen.append(results(edited))
        assert seen[-1] == results(rulecore.load(design, rulesets, changes=made)), made
    assert sum(a != b for a, b in pairwise(seen)) > len(seen) / 2


def test_edits_of_shelves_give_what_fresh_loads_give(desk):
    changes = islice(edits(SHELVES, 1), 32)
    assert_like_fresh_loads(
        desk.design(DESIGN),
        desk.ruleset(RULES),
        changes,
        lambda each: (each.check(), each.evaluate(), each.warnings),
    )


def test_edits_of_the_boat_give_what_fresh_loads_give():
    changes = islice(edits(BOAT, 1), len(BOAT))
    assert_like_fresh_loads(
        EXAMPLES / "planing-42ft.yaml",
        "iso-12215-5@2008",
        changes,
        lambda each: (each._setup.check(), each.warnings),
    )


def test_an_item_that_moves_to_another_list_changes_the_running_sums(desk):
    alike = DESIGN.replace(", {weight: 9 N}", "")
    loaded = desk.load(RULES, alike)
    loaded.check()
    moved = loaded.changed({"shelves.A.books.1.count": 3, "shelves.B.books.1.count": 2})
    assert [value.value for value in moved.evaluate("stacked").values] == [1, 2, 3, 1, 2]


@pytest.fixture
def computed(monkeypatch):
    names, original = [], Evaluation._steps

    def steps(evaluation, journal, frame):
        names.append(journal.definition.name)
        return original(evaluation, journal, frame)

    monkeypatch.setattr(Evaluation, "_steps", steps)
    return names


def test_only_what_an_edit_reaches_is_computed_again(desk, computed):
    loaded = desk.load(RULES, DESIGN, changes={"room.load": "150 N"})
    before = loaded.check()
    computed.clear()
    loaded.changed({"timbers.oak.strength": "100 N"})._setup.check()
    assert sorted(computed) == ["holds", "strength"]
    computed.clear()
    # Above its cap the load changes nothing, so the work ends there.
    loaded.changed({"room.load": "160 N"})._setup.check()
    assert sorted(computed) == ["carried", "load"]
    assert loaded.check() == before


def test_the_workbench_computes_only_what_an_edit_reaches(desk, computed):
    desk.ruleset(RULES)
    bench = Workbench(desk.folder)
    bench.open(desk.design("    rulesets: [rules.yaml]" + DESIGN))
    assert bench.current.setup.check().verdict == "fail"
    computed.clear()
    bench.edit(Edit("set", ("timbers", "pine", "strength"), "200 N"))
    assert bench.current.setup.check().verdict == "pass"
    assert "holds" in computed
    assert "stacked" not in computed
