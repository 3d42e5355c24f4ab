"""Twelve formulas as a ruleset, beside NumPy by hand, OpenFisca and zen-engine."""

from __future__ import annotations

import json
import sys
import tempfile
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import numpy as np
from measuring import HERE, cases, fastest, print_ratios, through_rulecore

from rulecore.formula.numerics import Column

INPUTS = {
    "V": (15, 45, "kn"),
    "L": (10, 20, "m"),
    "Delta": (8, 40, "t"),
    "T": (0.6, 1.2, "m"),
    "beta": (8, 35, "deg"),
    "x": (0, 10, "m"),
    "a": (0.8, 2, "m"),
    "b": (0.3, 0.8, "m"),
}
RANGES = {f"case.{name}": limits for name, limits in INPUTS.items()}
ZEN_CASES = 2000  # it takes one case at a time, so its time is scaled up from these

# Each as NumPy and as a ZEN expression, in which `$.` marks an earlier result.
STEPS: dict[str, tuple[Callable[[Any], Any], str]] = {
    "r": (lambda v: v("V") / np.sqrt(v("L")), "V / L^0.5"),
    "acg": (
        lambda v: np.maximum(v("r") * 3.2 / v("L") ** 0.76 * 9.81, 9.81),
        "max([$.r * 3.2 / L^0.76 * 9.81, 9.81])",
    ),
    "A_min": (lambda v: 0.002 * v("Delta") / v("T"), "0.002 * Delta / T"),
    "A_panel": (lambda v: np.minimum(v("a") * v("b"), 2.5 * v("b") ** 2), "min([a*b, 2.5*b^2])"),
    "A": (lambda v: np.maximum(v("A_panel"), v("A_min")), "max([$.A_panel, $.A_min])"),
    "kl": (lambda v: np.minimum(0.5 + v("x") / v("L"), 1), "min([0.5 + x / L, 1])"),
    "beta_x": (lambda v: np.clip(v("beta"), 10, 30), "min([max([beta, 10]), 30])"),
    "k_beta": (lambda v: (50 - v("beta_x")) / (50 - 19.3), "(50 - $.beta_x) / (50 - 19.3)"),
    "p": (
        lambda v: (
            1.3 * v("kl") * (v("Delta") / v("A")) ** 0.3 * v("T") ** 0.7 * v("k_beta") * v("acg")
        ),
        "1.3 * $.kl * (Delta / $.A)^0.3 * T^0.7 * $.k_beta * $.acg",
    ),
    "sigma_d": (lambda v: 0.3 * 122.5, "0.3 * 122.5"),
    "t_squared": (
        lambda v: 500 * v("b") ** 2 * v("p") / v("sigma_d"),
        "500 * b^2 * $.p / $.sigma_d",
    ),
    "t": (lambda v: np.sqrt(v("t_squared")), "$.t_squared^0.5"),
}


def by_hand(inputs: list[Column]) -> Column:
    values = dict(zip(INPUTS, inputs, strict=True))
    for name, (formula, _) in STEPS.items():
        values[name] = formula(values.get)
    return values["t"]


def openfisca(inputs: list[Column]) -> Callable[[], Column]:
    from openfisca_core import entities, periods, simulations, taxbenefitsystems, variables

    case = entities.build_entity("case", "cases", "Case", is_person=True)
    system = taxbenefitsystems.TaxBenefitSystem([case])
    common = {"value_type": float, "entity": case, "definition_period": periods.YEAR}

    def computed(step: Callable[[Any], Any]) -> dict[str, Any]:
        return {"formula": lambda cases, period: step(lambda name: cases(name, period))}

    for name in [*INPUTS, *STEPS]:
        formula = computed(STEPS[name][0]) if name in STEPS else {}
        system.add_variable(type(name, (variables.Variable,), common | formula))

    def run() -> Column:
        simulation = simulations.SimulationBuilder.build_default_simulation(system, len(inputs[0]))
        for name, values in zip(INPUTS, inputs, strict=True):
            simulation.set_input(name, "2020", values)
        return simulation.calculate("t", "2020")

    return run


def zen_engine(inputs: list[Column]) -> Callable[[], Column]:
    import zen

    steps = [{"id": name, "key": name, "value": text} for name, (_, text) in STEPS.items()]
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        {"id": "t", "name": "t", "type": "expressionNode", "content": {"expressions": steps}},
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [{"id": a, "sourceId": a, "targetId": b} for a, b in (("in", "t"), ("t", "out"))]
    decision = zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))
    table = np.column_stack(inputs)[:ZEN_CASES].tolist()
    rows = [dict(zip(INPUTS, row, strict=True)) for row in table]
    return lambda: np.array([decision.evaluate(row)["result"]["t"] for row in rows])


def main(count: int) -> None:
    inputs = cases(RANGES, count)
    with tempfile.TemporaryDirectory() as folder:
        design = Path(folder, "case.yaml")
        design.write_text("format: 1\n")
        rulecore = through_rulecore(design, str(HERE / "chain.yaml"), RANGES, inputs, "t", None)
    expected = by_hand(inputs)
    np.testing.assert_allclose(rulecore() * 1000, expected, rtol=1e-12)
    contenders = {"NumPy by hand": lambda: by_hand(inputs), "rulecore": rulecore}
    if find_spec("openfisca_core"):
        contenders["openfisca-core (float32)"] = run = openfisca(inputs)
        np.testing.assert_allclose(run(), expected, rtol=1e-5)
    seconds = fastest(contenders)
    if find_spec("zen"):
        run = zen_engine(inputs)
        np.testing.assert_allclose(run(), expected[:ZEN_CASES], rtol=1e-5)
        seconds["zen-engine (scaled up)"] = fastest({"": run}, 2)[""] * max(1, count / ZEN_CASES)
    print_ratios(seconds)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 1_000_000)
