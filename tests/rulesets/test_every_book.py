"""Properties that hold under every bundled rule book, tried on seeded random boats."""

import json
import math
from collections import defaultdict
from dataclasses import dataclass

import pytest
from book_ranges import BOOKS
from random_boats import BOATS, TWIN, Boat, UnusualBoat

import rulecore

# These check no panel under pressure, and have tests of their own.
OTHER_BOOKS = {"direct-calculation", "gl-rigs", "hull-girder", "kr-rc-rudders"}
BUNDLED = [
    info
    for info in rulecore.list_rulesets()
    if info.provider == "rulecore" and not info.is_library and info.id not in OTHER_BOOKS
]


@dataclass
class Trial:
    """One boat under one book."""

    boat: Boat
    result: rulecore.CheckResult
    checks: dict  # by member, those that apply
    pressures: tuple
    numbers: int  # how many were worked out
    faults: list  # errors, and numbers that are not finite

    def verdict(self, member):
        """`pass` or `fail` where every check of the member is decided."""
        found = {check.status for check in self.checks[member]}
        if found and found <= {"pass", "fail"}:
            return "fail" if "fail" in found else "pass"
        return None

    def utilisation(self, member):
        """A failure with no utilisation has no capacity at all."""
        return max(
            (math.inf if check.status == "fail" else 0)
            if check.utilisation is None
            else check.utilisation
            for check in self.checks[member]
        )


def tried(boat, folder):
    path = folder / "boat.yaml"
    path.write_text(json.dumps(boat.design), encoding="utf-8")
    calculation = rulecore.load(path, boat.book.filled_by or f"{boat.id}@{boat.edition}")
    result = calculation.check()
    checks = defaultdict(list)
    for check in result.checks:
        if check.status != "not-applicable":
            checks[check.member].append(check)
    values = calculation.evaluate().values
    pressures = calculation.evaluate("design_pressure").values
    numbers = [value for value in values if isinstance(value.value, float)]
    faults = [each for each in (*values, *pressures, *result.checks) if each.status == "error"]
    faults += [number for number in numbers if not math.isfinite(number.value)]
    return Trial(boat, result, checks, pressures, len(numbers), faults)


@pytest.fixture(scope="module", params=BUNDLED, ids=lambda info: info.label)
def info(request):
    assert request.param.id in BOOKS, f"give {request.param.id} an entry in BOOKS"
    return request.param


@pytest.fixture(scope="module")
def trials(info, tmp_path_factory):
    folder = tmp_path_factory.mktemp(info.id)
    return [tried(Boat(info, number), folder) for number in range(BOATS)]


@pytest.fixture(scope="module")
def all_trials(info, trials, tmp_path_factory):
    """With boats of unusual laminates, which need not get a verdict."""
    folder = tmp_path_factory.mktemp(info.id)
    return trials + [tried(UnusualBoat(info, number), folder) for number in (1, 2)]


def test_the_table_names_only_bundled_books():
    assert BOOKS.keys() - {info.label for info in BUNDLED} == {info.id for info in BUNDLED}


def test_the_boats_are_in_scope_and_get_verdicts(trials):
    book = trials[0].boat.book
    wanted = {("panel", trait) for trait in (*book.zones, *book.plating)}
    wanted |= {("stiffener", trait) for trait in (*book.zones, *book.framing, *book.shapes)}
    covered, decided = [], []
    for trial in trials:
        (basis,) = trial.result.rulesets
        assert [(each.entity, each.name) for each in basis.missing] == []
        assert any(map(trial.verdict, trial.boat.traits))
        for member, (entity, *traits) in trial.boat.traits.items():
            if (kinds := {(entity, trait) for trait in traits}) <= wanted:
                covered.append(kinds)
                decided += [kinds] if trial.verdict(member) else []
    assert wanted - set().union(*decided) == set()
    assert len(decided) >= book.decided * len(covered)


def test_nothing_is_an_error_or_not_a_number(all_trials):
    for trial in all_trials:
        assert trial.numbers > 10 * len(trial.boat.traits)
        assert [(fault.member, fault.name, fault.reason) for fault in trial.faults] == []


def test_every_checked_member_has_a_design_pressure_and_none_is_negative(all_trials):
    for trial in all_trials:
        pressures = {each.member: each.value for each in trial.pressures if each.value is not None}
        assert {member: p for member, p in pressures.items() if not p >= 0} == {}
        for member, (_, zone, *_) in trial.boat.traits.items():
            if trial.verdict(member) and zone != "structural-bulkhead":
                assert member in pressures


def test_a_thicker_member_never_fares_worse(all_trials):
    worse, better = [], 0
    for number, trial in enumerate(all_trials):
        for member, traits in trial.boat.traits.items():
            if not (verdict := trial.verdict(member)):
                continue
            twin = member + TWIN
            before, after = trial.utilisation(member), trial.utilisation(twin)
            allowed = ("pass",) if verdict == "pass" else ("pass", "fail")
            if trial.verdict(twin) not in allowed or after > before * (1 + 1e-9):
                worse.append((number, member, traits, before, after))
            better += after < before
    assert worse == []
    assert better >= 10 * BOATS


def test_every_check_is_seen_to_pass_and_to_fail(trials):
    seen = defaultdict(set)
    for trial in trials:
        for check in trial.result.checks:
            seen[check.entity, check.name].add(check.status)
    assert {entity for entity, _ in seen} >= {"panel", "stiffener"}
    unseen = {check: {"pass", "fail"} - statuses for check, statuses in seen.items()}
    never = [
        f"{entity}.{name} never {status}"
        for (entity, name), statuses in unseen.items()
        for status in statuses
    ]
    assert never == []
