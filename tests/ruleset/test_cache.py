"""The cache saves time, and whatever state it is in, it changes no result."""

import dataclasses
import os
import random
import subprocess
import sys
from collections.abc import Mapping
from pathlib import Path

import numpy as np
import pytest
from support import EXAMPLES, ROOT

import rulecore
from rulecore import cache, resources
from rulecore.formula.functions import BUILT_IN, Function
from rulecore.formula.pint_units import registry as pint_registry
from rulecore.formula.spellings import spellings
from rulecore.formula.units import parse_unit
from rulecore.ruleset import compiled, compiler, encoding
from rulecore.ruleset.model import Citation, Definition
from rulecore.ruleset.plugins import Plugins
from rulecore.ruleset.registry import Registry
from rulecore.source import schema
from rulecore.source.conformity import surely_fits
from rulecore.source.yaml_reader import read_yaml

RULES = "rules:\n  room:\n    answer: {formula: 2 m * 3}\n"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "user_cache_path", lambda _: tmp_path / "cache")
    return tmp_path / "cache" / "rulesets"


@pytest.fixture
def new_run(desk, folder, monkeypatch):
    """The answer of a run that has nothing in memory, and whether it had to compile."""
    calls, original = [], compiler.compile_ruleset
    monkeypatch.setattr(compiler, "compile_ruleset", lambda *a: calls.append(a) or original(*a))

    def run(rules=RULES, path=None):
        calls.clear()
        monkeypatch.setattr(compiled, "_in_memory", {})
        calculation = desk.load_with(path or desk.ruleset(rules), "")
        return calculation.evaluate("answer").values[0].value, bool(calls)

    return run


def test_a_second_run_compiles_nothing_until_the_text_changes(new_run):
    assert new_run() == (6, True)
    assert new_run() == (6, False)
    assert new_run(RULES.replace("3", "4")) == (8, True)


def test_a_change_to_what_a_ruleset_extends_is_seen(new_run, desk):
    head = "format: 1\nid: yard\nedition: '1'\nversion: 1.0.0\ntitle: Yard\nextends: shelving\n"
    amendment = desk.write("yard.yaml", head)
    desk.ruleset(RULES)
    assert [new_run(path=amendment), new_run(path=amendment)] == [(6, True), (6, False)]
    desk.ruleset(RULES.replace("3", "4"))
    assert new_run(path=amendment) == (8, True)


def test_a_change_to_the_engine_is_seen(new_run, tmp_path, monkeypatch):
    source = tmp_path / "package" / "ruleset" / "compiler.py"
    source.parent.mkdir(parents=True)
    monkeypatch.setattr(resources, "__file__", str(tmp_path / "package" / "resources.py"))
    monkeypatch.setattr(compiled, "engine_digest", compiled.engine_digest.__wrapped__)
    for text, is_compiled in [("a", True), ("a", False), ("b", True)]:
        source.write_text(text)
        assert new_run() == (6, is_compiled)


def test_a_plugins_function_is_checked_again_when_it_changes_and_is_never_kept(
    new_run, monkeypatch
):
    def offer(compute, takes):
        function = Function("grown", compute, takes=(takes,), gives="m", provider="test")
        monkeypatch.setattr(Plugins, "_functions", lambda _: {**BUILT_IN, "grown": function})

    rules = RULES.replace("2 m * 3", "grown(3 m)")
    offer(lambda x: 2 * x, "m")
    assert new_run(rules) == (6, True)
    offer(lambda x: 3 * x, "m")
    assert new_run(rules) == (9, False)
    offer(lambda x: 3 * x, "kg")
    with pytest.raises(rulecore.RulecoreError, match="mass"):
        new_run(rules)


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"",
        lambda data: data[:-4],
        lambda data: data + b"\0\0\0\0",
        lambda data: data.replace(b'"3"', b'"4"'),
    ],
)
def test_a_damaged_entry_is_made_again(new_run, folder, damage):
    new_run()
    (entry,) = folder.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert [new_run(), new_run()] == [(6, True), (6, False)]


def test_an_entry_under_the_name_of_another_is_not_believed(new_run, folder):
    new_run()
    (first,) = folder.iterdir()
    new_run(RULES.replace("3", "4"))
    (second,) = set(folder.iterdir()) - {first}
    first.write_bytes(second.read_bytes())
    assert new_run() == (6, True)


def test_a_cache_that_cannot_be_written_only_costs_time(new_run, folder):
    folder.parent.write_text("a file, where the folder should be")
    assert [new_run(), new_run()] == [(6, True), (6, True)]


def test_the_entry_longest_unused_makes_room(folder, monkeypatch):
    monkeypatch.setattr(cache, "MOST_KEPT", 2)
    first, second, third = (cache.Kept("rulesets", [key]) for key in "abc")
    for time, entry in enumerate([first, second]):
        entry.save(b"kept")
        os.utime(entry._file(), (time, time))
    first.load()
    third.save(b"kept")
    assert [entry.load() for entry in (first, second, third)] == [b"kept", None, b"kept"]


def assert_alike(made, read):
    """Field by field, and with the same sharing of definitions and citations."""
    seen, twins, waiting = set(), {}, [(made, read)]
    while waiting:
        a, b = waiting.pop()
        if a is b or (id(a), id(b)) in seen:
            continue
        assert type(a) is type(b)
        if isinstance(a, Definition | Citation):
            assert twins.setdefault(id(a), b) is b
            assert twins.setdefault(id(b), a) is a
        if dataclasses.is_dataclass(a):
            seen.add((id(a), id(b)))
            waiting += [(getattr(a, f.name), getattr(b, f.name)) for f in dataclasses.fields(a)]
        elif isinstance(a, Mapping):
            waiting += zip(a.items(), b.items(), strict=True)
        elif isinstance(a, tuple | list):
            waiting += zip(a, b, strict=True)
        else:
            assert a == b


def test_a_book_comes_back_as_it_was_compiled():
    registry = Registry()
    modules = registry._modules(())
    module = modules.of(registry.find("iso-12215-5@2008"))
    made = compiler.compile_ruleset(module, registry.plugins.functions, None)
    made = dataclasses.replace(made, files=modules.files)
    assert registry.load(modules.files[-1]).files == modules.files
    assert_alike(made, encoding.decoded(encoding.encoded(made), made.files, made.functions))


def test_every_bundled_ruleset_lies_in_a_folder_named_by_its_id():
    for info in rulecore.list_rulesets():
        assert Path(info.path).relative_to(resources.RULESETS).parts[0] == info.id


def test_the_kept_spellings_are_pints():
    assert set(spellings()) == set(pint_registry)
    for text in ("kN/m2", "lbf*ft", "oz/yd2", "kn", "g0", "deg", "%", "in^0.5"):
        unit = parse_unit(text)
        base = unit.quantity(1.0).to_base_units()
        assert np.isclose(unit.factor, base.magnitude, rtol=1e-14, atol=0)
        assert dict(unit.dimension) == dict(base.dimensionality)


def test_what_surely_fits_a_schema_is_what_jsonschema_accepts():
    chance = random.Random(1)
    strays = [None, True, 1.0, 0.5, -1.0, "", "word", [], ["word"], {}, {"word": 1.0}]
    design = read_yaml(EXAMPLES / "console-9m.yaml")
    cases = [
        (design, "design", "outline"),
        (design["hull"], "design", "hull"),
        (design["arrangement"], "design", "arrangement"),
        (read_yaml(ROOT / "benchmarks" / "chain.yaml"), "ruleset", ""),
    ]
    for node, name, part in cases:
        linked, found = schema._linked(name)[part], set()
        for _ in range(60):
            data = holder = node.as_json()
            while True:
                key = chance.choice(
                    list(holder) if isinstance(holder, dict) else range(len(holder))
                )
                if not (isinstance(holder[key], dict | list) and holder[key]):
                    break
                if chance.random() < 0.3:
                    break
                holder = holder[key]
            holder[key] = chance.choice(strays)
            if isinstance(holder, dict) and chance.random() < 0.3:
                holder["stray"] = holder.pop(key)
            is_sure = surely_fits(data, linked)
            assert is_sure == schema.validator(name, part).is_valid(data)
            found.add(is_sure)
        assert found == {True, False}
    assert not surely_fits("word", {"not": {"type": "number"}})


def test_a_mistyped_key_compiles_no_other_book(desk, monkeypatch):
    loaded, original = set(), Registry.load
    monkeypatch.setattr(Registry, "load", lambda r, f: loaded.add(f.info.id) or original(r, f))
    assert "unknown key `panel_`" in desk.refusal(RULES, "panel_: []")
    assert loaded == {"shelving"}
    assert desk.load(RULES, "panels: []").quantity("answer").magnitude == 6


def test_a_warm_check_imports_only_what_it_needs():
    script = (
        "import sys, rulecore.cli\n"
        "try: rulecore.cli.main(['check', sys.argv[1], '-r', 'iso-12215-5'])\n"
        "finally: print(*sys.modules, file=sys.stderr)"
    )
    command = [sys.executable, "-c", script, EXAMPLES / "planing-42ft.yaml"]
    for _ in range(2):  # the first may find the cache cold
        ran = subprocess.run(command, capture_output=True, text=True, check=True, cwd=ROOT)
    late = ("geometry", "boats", "audit", "report.document", "ruleset.compiler", "studies.solve")
    unwanted = {"pint", "sympy", "jsonschema", *(f"rulecore.{name}" for name in late)}
    assert "rulecore.api" in ran.stderr.split()
    assert not unwanted.intersection(ran.stderr.split())


def test_every_public_name_can_be_imported():
    assert all(getattr(rulecore, name) is not None for name in rulecore.__all__)
    assert set(rulecore.__all__) <= set(dir(rulecore))
    assert not hasattr(rulecore, "lode")
