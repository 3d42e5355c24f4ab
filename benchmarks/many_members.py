"""A whole `rulecore check` of 20,000 panels against one of 2,000."""

import tempfile
from pathlib import Path

from measuring import EXAMPLES, RULECORE, process


def design(folder: Path, count: int) -> Path:
    boat = (EXAMPLES / "planing-42ft.yaml").read_text()
    rows = (
        f"P{n},bottom,{12 * n / count:.4f},0.3,{400 + n % 200},1240,bottom\n" for n in range(count)
    )
    header = "id,zone,x [m],z [m],width [mm],length [mm],laminate\n"
    (folder / "panels.csv").write_text(header + "".join(rows))
    path = folder / "boat.yaml"
    options = "options: {iso-12215-5: {category: B}}\n"
    path.write_text(f"{boat.partition(chr(10) + 'panels:')[0]}\npanels: panels.csv\n{options}")
    return path


def measured(count: int) -> tuple[float, float]:
    with tempfile.TemporaryDirectory() as folder:
        boat = design(Path(folder), count)
        return process(*RULECORE, "check", boat, "-r", "iso-12215-5", "--format", "csv")


if __name__ == "__main__":
    few, many = measured(2000), measured(20_000)
    for name, unit, small, large in zip(("time", "memory"), ("s", "MB"), few, many, strict=True):
        print(f"{name:8}{small:8.1f} {unit:3}{large:8.1f} {unit:3}{large / small:6.1f}x")
