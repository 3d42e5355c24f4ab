"""One bottom panel of the 42 ft boat under ISO 12215-5, from particulars to thickness."""

from __future__ import annotations

import sys

import numpy as np
from measuring import EXAMPLES, HERE, cases, fastest, print_ratios, through_rulecore

import rulecore
from rulecore.formula.numerics import Column

BOOK = "iso-12215-5"
DESIGNS = {
    "rulecore": HERE / "panel.yaml",
    "rulecore, in the whole boat": EXAMPLES / "planing-42ft.yaml",
}
RANGES = {
    "vessel.speed": (15, 50, "kn"),
    "vessel.displacement": (11_000, 19_000, "kg"),
    "vessel.length_waterline": (11, 12.6, "m"),
    "vessel.beam_chine": (2.9, 3.4, "m"),
    "vessel.deadrise": (12, 28, "deg"),
    "panels.B7.x": (0.5, 11, "m"),
    "panels.B7.width": (350, 750, "mm"),
    "panels.B7.length": (800, 2000, "mm"),
}


def by_hand(inputs: list[Column], design_stress: float) -> Column:
    """Written for this one case: a flat single skin on a motor boat of category B."""
    speed, mass, length, beam, deadrise, x, width, long_side = inputs
    k_dc = 0.8
    speed = np.maximum(speed, 2.36 * np.sqrt(length))
    n1 = 0.32 * (length / (10 * beam) + 0.084) * (50 - np.clip(deadrise, 10, 30))
    n1 *= speed**2 * beam**2 / mass
    n_cg = np.minimum(np.where(n1 <= 3, n1, np.minimum(n1, 0.5 * speed / mass**0.17)), 7)
    aft = 0.167 * np.clip(n_cg, 3, 6)
    k_l = np.minimum((1 - aft) / 0.6 * np.clip(x / length, 0, 0.6) + aft, 1)
    b, long_side = width - 100, np.minimum(long_side, 330 * 12.8)
    k_ar = 0.1 * mass**0.15 / (np.minimum(long_side * b, 2.5 * b**2) * 1e-6) ** 0.3
    mass_term = mass**0.33
    displacing = (2.4 * mass_term + 20) * np.clip((1.5 - 3e-4 * b) * k_ar, 0.25, 1) * k_dc * k_l
    planing = 0.1 * mass / (length * beam) * (1 + k_dc**0.5 * n_cg) * np.clip(k_ar, 0.25, 1) * k_l
    pressure = np.maximum(np.maximum(displacing, planing), 0.45 * mass_term + 0.9 * length * k_dc)
    a = long_side / b
    fit = (0.271 * a**2 + 0.910 * a - 0.554) / (a**2 - 0.313 * a + 1.351)
    k2 = np.where(a <= 2, np.clip(fit, 0.308, 0.5), 0.5)
    return b * np.sqrt(pressure * k2 / (1000 * design_stress))


def main(count: int) -> None:
    inputs, runs = cases(RANGES, count), {}
    for name, design in DESIGNS.items():
        stress = rulecore.load(design, BOOK).quantity("panel.sig_d", of="B7").m_as("N/mm2")
        runs[name] = through_rulecore(design, BOOK, RANGES, inputs, "required_thickness", "B7")
        np.testing.assert_allclose(runs[name]() * 1000, by_hand(inputs, stress), rtol=1e-12)
    print_ratios(fastest({"NumPy by hand": lambda: by_hand(inputs, stress), **runs}))


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 1_000_000)
