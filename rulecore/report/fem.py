"""The wording of a finite-element analysis, from the plain data that a record keeps of it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

_SETTLED = 0.1


def figure_text(value: float) -> str:
    return f"{value:.0f}" if abs(value) >= 1000 else f"{value:.3g}"


def is_unsettled(fine: float, coarse: float | None) -> bool:
    return coarse is not None and abs(fine - coarse) > _SETTLED * abs(coarse)


def change_text(fine: float, coarse: float | None) -> str:
    change = [f"{100 * (fine / coarse - 1):+.1f} %"] if coarse else []
    return ", ".join(change + ["not settled"] * is_unsettled(fine, coarse))


def model_text(summary: Mapping[str, Any]) -> str:
    model = summary["model"]
    return (
        f"{model['shells']} shells and {model['beams']} beams on {model['nodes']} nodes, with "
        f"sides of up to {model['size_mm']:.3g} mm; linear and static, by {model['solver']}."
    )


def case_table(summary: Mapping[str, Any]) -> tuple[list[str], list[list[str]]]:
    columns = list(dict.fromkeys(name for case in summary["cases"] for name in case["values"]))
    rows = [
        [case["name"], *(_cell(name, case["values"].get(name)) for name in columns)]
        for case in summary["cases"]
    ]
    return ["case", *columns], rows


def _cell(name: str, value: float | None) -> str:
    if value is None:
        return ""
    return f"{value:.0e}" if name.startswith("residual") else figure_text(round(value, 2) + 0.0)
