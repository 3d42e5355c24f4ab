"""One load case on a hull of 25,000 shells, beside CalculiX on the same mesh. Linux only.

python benchmarks/finite_elements.py
"""

import os
import resource
import subprocess
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import numpy as np

from rulecore.boats.fem.calculix import calculix_deck
from rulecore.boats.fem.solver import solve
from rulecore.boats.fem.stresses import Recovery
from rulecore.boats.fem.whole_hull import WholeHull
from rulecore.calculation.setup import open_design

PONTOON = Path(__file__).parent.parent / "examples" / "fem" / "pontoon.yaml"


def main():
    started = time.process_time()
    hull = WholeHull(open_design(PONTOON), 0.225)
    afloat = hull.problem.loadings[0]
    hogging = replace(afloat, forces={"hogging": afloat.forces["hogging"]})
    solved = solve(hull.problem.model, [hogging])
    Recovery(solved).of("hogging")
    seconds, memory = time.process_time() - started, resource.getrusage(resource.RUSAGE_SELF)
    sag = hull.fine.sag(solved.cases["hogging"].displacements) * 1000
    print(f"{solved.model.size} elements")
    print(f"rulecore  {seconds:5.1f} s of CPU  {memory.ru_maxrss / 1e6:.2f} GB  sag {sag:.2f} mm")

    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "hull.inp").write_text(
            calculix_deck(replace(hull.problem, loadings=[hogging]))
        )
        one_thread = {**os.environ, "OMP_NUM_THREADS": "1"}
        subprocess.run(["ccx", "hull"], cwd=folder, env=one_thread, check=True, capture_output=True)
        sag = hull.fine.sag(np.loadtxt(Path(folder, "hull.dat"), skiprows=3)[:, 1:])
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    print(f"CalculiX  {used.ru_utime + used.ru_stime:5.1f} s of CPU           sag {sag:.2f} mm")


if __name__ == "__main__":
    main()
