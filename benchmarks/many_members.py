"""A whole `rulecore check` of 20,000 panels against one of 2,000."""

import tempfile
from pathlib import Path

from measuring import RULECORE, many_panels, process


def measured(count: int) -> tuple[float, float]:
    with tempfile.TemporaryDirectory() as folder:
        boat = many_panels(Path(folder), count)
        cost = process(*RULECORE, "check", boat, "-r", "iso-12215-5", "--format", "csv")
        return cost.cpu_seconds, cost.megabytes


if __name__ == "__main__":
    few, many = measured(2000), measured(20_000)
    for name, unit, small, large in zip(("time", "memory"), ("s", "MB"), few, many, strict=True):
        print(f"{name:8}{small:8.1f} {unit:3}{large:8.1f} {unit:3}{large / small:6.1f}x")
