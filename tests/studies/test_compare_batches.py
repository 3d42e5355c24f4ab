"""`compare` tries its members in batches, each in the part of the design that it reads."""

import gc
import sys
import weakref

import pytest
from support import EXAMPLES

import rulecore
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.provenance import Provenance
from rulecore.studies import scaling

RULES = """
    inputs:
      timber:
        strength: {unit: N/mm}
      shelf:
        timber: {refers_to: timber}
        depth: {unit: mm}
      book:
        weight: {unit: N}
    rules:
      shelf:
        load: {formula: sum(b.weight for b in books) + SHARED, unit: N}
    checks:
      shelf:
        holds: {clause: "1", require: load <= depth * timber.strength}
    scaling:
      shelf:
        least_depth: {title: Least depth, inputs: [depth], formula: depth, unit: mm}
"""
DESIGN = """
    timbers: {pine: {strength: 1 N/mm}, idle: {strength: 9 N/mm}, oak: {strength: 2 N/mm}}
    shelves:
      A: {timber: oak, depth: 10 mm, books: [{weight: 10 N, count: 2}]}
      B: {timber: pine, depth: 20 mm, books: [{weight: 1 N, count: 30}]}
      C: {timber: oak, depth: 30 mm, books: [{weight: 50 N}],
          overrides: {shelving: {load: {value: 80 N, reason: measured}}}}
"""


@pytest.fixture
def sizes(monkeypatch):
    """The number of shelves and of books in each trial."""
    found, original = [], Evaluation.__init__

    def counted(evaluation, *given):
        original(evaluation, *given)
        found.append((evaluation.size("shelf"), evaluation.size("book")))

    monkeypatch.setattr(Evaluation, "__init__", counted)
    monkeypatch.setattr(scaling, "_ROWS_IN_A_BATCH", 200)
    return found


@pytest.mark.parametrize(
    ("shared", "depths"),
    [("0 N", [20 / 2, 30 / 1, 80 / 2]), ("count(s for s in shelves) * 2 N", [26 / 2, 36, 40])],
)
def test_batches_find_the_least_depths(desk, sizes, shared, depths):
    shares = []
    members = desk.load(RULES.replace("SHARED", shared), DESIGN).compare(progress=shares.append)
    found = {row.member: row.values["least_depth"] for row in members.members}
    assert [found[shelf] for shelf in "ABC"] == pytest.approx(depths, rel=1e-3)
    assert len(shares) > 9
    assert sum(shares) == pytest.approx(1)


def test_a_batch_counts_items_and_leaves_other_members_out(desk, sizes):
    desk.load(RULES.replace("SHARED", "0 N"), DESIGN).compare()
    assert max(books for _, books in sizes) < 200
    # Some trial holds shelf B and its copies alone.
    assert any(books == 30 * shelves for shelves, books in sizes)


def test_the_size_of_a_batch_changes_no_figure_of_a_boat(monkeypatch):
    boat = rulecore.load(EXAMPLES / "starter.yaml")
    in_excerpts = boat.compare()
    monkeypatch.setattr(scaling, "_ROWS_IN_A_BATCH", 10**9)
    monkeypatch.setattr(scaling, "excerpt", lambda _, whole, __, rows, ___: (whole, rows))
    assert any(row.scale for row in in_excerpts.members)
    assert boat.compare() == in_excerpts


def test_a_trial_is_freed_without_the_collector(desk):
    (run,) = desk.load(RULES.replace("SHARED", "0 N"), DESIGN)._setup.runs
    trial = Provenance(Evaluation(run.evaluation.ruleset, run.evaluation.columns))
    assert trial.used_by_checks
    alive = weakref.ref(trial.evaluation)
    gc.disable()
    try:
        del trial
        assert alive() is None
    finally:
        gc.enable()


@pytest.mark.parametrize("is_terminal", [True, False])
def test_progress_is_shown_on_a_terminal_alone(desk, monkeypatch, is_terminal):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: is_terminal)
    monkeypatch.setenv("TERM", "xterm")
    rules = desk.ruleset(RULES.replace("SHARED", "0 N"))
    ran = desk.run("compare", desk.design(DESIGN), "-r", rules)
    assert ("Finding the least scantlings" in ran.err) == is_terminal
