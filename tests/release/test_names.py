"""Every name in a released ruleset can still be used in each way that it could be then.

A kept name has its section, entity and name. An input or a rule also has its `type`, and a `unit`
or its `choices`.
"""

import json
from collections import defaultdict

import pytest
from release.kept import expected

import rulecore

KEPT_NAMES = expected("names")
BOOKS = [label for label, kept in KEPT_NAMES.items() if not kept["is_library"]]
every_ruleset = pytest.mark.parametrize("label", KEPT_NAMES)


def names(label, *sections):
    return [each for each in KEPT_NAMES[label]["names"] if each["section"] in sections]


def full_name(each):
    return f"{each['entity']}.{each['name']}"


def load(desk, ruleset, **design):
    text = json.dumps({"format": 1, **design}, indent=1, ensure_ascii=False)
    return rulecore.load(desk.write("design.yaml", text), ruleset)


def write_ruleset(desk, **body):
    head = {"format": 1, "id": "probe", "edition": "1", "version": "1.0.0", "title": "A probe"}
    return desk.write("probe.yaml", json.dumps(head | body, indent=1, ensure_ascii=False))


def reader(symbol):
    """A rule that compiles only if the symbol has its dimension, or all of its choices."""
    name = symbol["name"]
    return {
        "number": {"formula": name, "unit": symbol.get("unit")},
        "choice": {"formula": f"{name} in {json.dumps(symbol.get('choices'))}"},
        "boolean": {"formula": f"not {name}"},
        "reference": {"formula": f"given({name})" if symbol["section"] == "inputs" else name},
    }[symbol["type"]]


@every_ruleset
def test_every_name_can_be_asked_for(desk, label):
    asked = names(label, "inputs", "rules", "checks", "scope", "common", "compare")
    result = load(desk, label).evaluate(*map(full_name, asked))
    # A design with no members has values for the vessel alone; an unknown name is refused.
    of_vessel = {each["name"] for each in asked if each["entity"] == "vessel"}
    assert of_vessel <= {value.name for value in result.values}


@every_ruleset
def test_another_ruleset_can_read_every_symbol_with_its_dimension_or_choices(desk, label):
    rules = defaultdict(dict)
    for symbol in names(label, "inputs", "rules"):
        rules[symbol["entity"]][f"probe_{symbol['name']}"] = reader(symbol)
    base = {"extends": label} if label in BOOKS else {"uses": [label]}
    probe = load(desk, write_ruleset(desk, **base, rules=rules))
    assert [basis.ruleset.id for basis in probe.check().rulesets] == ["probe"]


@pytest.mark.parametrize("label", BOOKS)
def test_an_amendment_can_remove_every_entry_by_name(desk, label):
    sections = ("inputs", "rules", "scope", "validity", "supplies", "checks", "compare")
    remove = defaultdict(lambda: defaultdict(list))
    for each in names(label, *sections):
        remove[each["section"]][each["entity"]].append(each["name"])
    # A name that the book lacks is refused here.
    emptied = load(desk, write_ruleset(desk, extends=label, remove=remove))
    with pytest.raises(rulecore.RulecoreError, match="there is no"):
        emptied.evaluate(full_name(names(label, "checks")[-1]))


@every_ruleset
def test_a_design_can_override_every_rule_and_state_every_option(desk, label):
    overrides = {
        full_name(rule): {"value": rule["sample"], "reason": "a probe"}
        for rule in names(label, "rules")
        if "sample" in rule
    }
    options = {
        full_name(each): each["sample"] for each in names(label, "inputs") if "sample" in each
    }
    stated = load(desk, label, overrides={label: overrides}, options={label: options})
    # An option that only another edition has is a mere warning.
    assert not [problem for problem in stated.warnings if "not used" in problem.message]


@every_ruleset
def test_a_design_can_name_every_material_of_the_catalogue(desk, label):
    kept = KEPT_NAMES[label]["catalogue"]
    mat = {"fabric": "mat", "weight": "300 g/m2", "fibre_content": 0.3, "fibre": "e-glass"}
    plies = [
        *(mat | {"fibre": fibre} for fibre in kept["fibre"]),
        *({"core": core, "thickness": "9 mm"} for core in kept["core"]),
        mat,
    ]
    laminates = {f"in-{resin}": {"resin": resin, "plies": plies} for resin in kept["resin"]}
    panels = {f"in-{name}": {"material": name, "thickness": "6 mm"} for name in kept["material"]}
    design = load(desk, label, laminates=laminates, panels=panels)
    for entity, members in kept.items():
        found = {value.member for value in design.evaluate(f"{entity}.density").values}
        assert set(members) <= found
