"""A user's program, written against 0.1.0. It runs in a copy of this folder and prints JSON."""

import json
from pathlib import Path

import rulecore
from rulecore import (
    Calculation,
    Check,
    CheckResult,
    Comparison,
    Derivation,
    EvalResult,
    RulecoreError,
    Value,
    list_rulesets,
    load,
    units,
    verify,
)


def fields(thing, names, **more):
    return {name: getattr(thing, name) for name in names.split()} | more


def each(read, things):
    return [read(thing) for thing in things]


def info(ruleset):
    return fields(ruleset, "id edition version title provider path is_library label")


def value(found):
    assert isinstance(found, Value)
    return fields(
        found,
        "ruleset entity member name value unit clause title status origin evidence provisional "
        "reason",
    )


def check(found):
    assert isinstance(found, Check)
    return fields(
        found,
        "ruleset entity member name clause status utilisation provisional title demand capacity "
        "unit evidence reason",
    )


def basis(found):
    missing = "ruleset entity name title unit expected option_of members clauses"
    assumed = "kind ruleset entity name title clause members value reason is_option"
    return fields(
        found,
        "notices not_covered left_to_others out_of_scope",
        ruleset=info(found.ruleset),
        missing=[fields(one, missing) for one in found.missing],
        assumptions=[fields(one, assumed) for one in found.assumptions],
    )


def checked(result):
    assert isinstance(result, CheckResult)
    return fields(
        result,
        "design verdict provisional warnings",
        checks=each(check, result.checks),
        unchecked=[fields(one, "ruleset entity member reason") for one in result.unchecked],
        rulesets=each(basis, result.rulesets),
    )


def evaluated(result):
    assert isinstance(result, EvalResult)
    values, rulesets = each(value, result.values), each(basis, result.rulesets)
    return fields(result, "design complete", values=values, rulesets=rulesets)


def step(found):
    line = "role formula numbers latex result remark holds depth terms"
    return fields(
        found,
        "uses is_input rule_evidence source note written_in",
        result=value(found.result),
        working=[fields(one, line) for one in found.working],
    )


def derived(found):
    assert isinstance(found, Derivation)
    return {
        "result": value(found.result),
        "check": found.check and check(found.check),
        "basis": basis(found.basis),
        "steps": each(step, found.steps),
    }


def compared(result):
    assert isinstance(result, Comparison)
    book = "ruleset verdict provisional strictest_for"
    standing = (
        "ruleset entity member status provisional check clause utilisation scale sized_by "
        "strictest reason"
    )
    return fields(
        result,
        "design verdict",
        rulesets=[
            fields(b, book, members=dict(b.members), values=dict(b.values), basis=basis(b.basis))
            for b in result.rulesets
        ],
        members=[fields(one, standing, values=dict(one.values)) for one in result.members],
        measures=[fields(one, "name title unit is_least") for one in result.measures],
    )


def problem(found):
    place = found.place and fields(found.place, "file line column excerpt marks cell")
    return fields(found, "message hint", place=place)


def refused(action):
    try:
        action()
    except RulecoreError as error:
        return {"message": str(error), "problems": each(problem, error.problems)}
    return "not refused"


def verified(result):
    return fields(
        result,
        "name digest verdict provisional recomputed mismatches is_sound",
        rulesets=[fields(one, "ruleset version installed") for one in result.rulesets],
    )


STARTER = "examples/starter.yaml"
boat = rulecore.load(STARTER)
assert isinstance(boat, Calculation)
yacht = load(Path("examples/golden-series.yaml"), "gl-bv-rina-hsc@2001")
sized = load("designs/sized.yaml")
trial = load(
    design=STARTER,
    rulesets=["iso-12215-5", "gl-hsc@2012"],
    changes={
        "vessel.speed": units.Quantity(25, "kn"),
        "panels.*.length": "1.2 m",
        "laminates.bottom.plies.2.repeat": 7,
        "laminates.bottom.plies.1.fibre_content": 0.32,
        "options.gl-hsc.service": "cargo",
        "options.gl-hsc.range": "unrestricted",
    },
    units="us",
)
floored = load("examples/golden-series.yaml", changes={"options.gl-bv-rina-hsc.alpha_floor": True})
handled = load(STARTER, "handling")
lacking = load(STARTER, ["gl-hsc"])
implausible = load(STARTER, "handling", changes={"panels.B1.length": "400 m"})

yacht.report("boat.json")
handled.report(path=Path("boat.html"), full=True, strict=True)
handled.report("handled.json")
handled.report("handled.txt")
handled.report("handled.bin")

output = {
    "check": checked(boat.check()),
    "check, failing": checked(yacht.check()),
    "check, strict": [sized.check(strict=strict).verdict for strict in (False, True)],
    "check, changed": checked(trial.check()),
    "check, changed by a boolean": checked(floored.check()),
    "check, lacking inputs": checked(lacking.check()),
    "check, by path": checked(load(STARTER, Path("rules/template.yaml")).check()),
    "check, by a plugin": checked(handled.check()),
    "evaluate": evaluated(boat.evaluate("design_pressure", "nCG")),
    "evaluate, one member": evaluated(boat.evaluate(of="B1")),
    "evaluate, a plugin's functions": evaluated(handled.evaluate("diagonal", "square", "q")),
    "quantity": boat.quantity("design_pressure", of="B1").m_as("kPa"),
    "quantity, of the vessel": (boat.quantity(name="speed") + units.Quantity(1, "kn")).m_as("m/s"),
    "quantity, of a value": boat.evaluate("width", of="S1").values[0].quantity.m_as("m"),
    "explain": each(derived, yacht.explain("Sr")),
    "explain, a check": each(derived, yacht.explain(name="deflection", of="B1")),
    "compare": compared(trial.compare()),
    "compare, strict": sized.compare(strict=True).verdict,
    "warned": {"warnings": each(problem, implausible.warnings)},
    "reports": [
        Path("boat.html").read_text("utf-8").lower().startswith("<!doctype html"),
        Path("handled.txt").read_text("utf-8"),
        list(Path("handled.bin").read_bytes()),
    ],
    "verify": verified(verify("boat.json")),
    "verify, with a plugin": verified(verify(record=Path("handled.json"))),
    "list_rulesets": each(info, list_rulesets()),
    "refused, a change": refused(lambda: load(STARTER, changes={"vessel.sped": "25 kn"})),
    "refused, a name": refused(lambda: boat.evaluate("no_such_name")),
    "refused, an absent value": refused(lambda: lacking.quantity("vertical_acceleration")),
}
print(json.dumps(output))
