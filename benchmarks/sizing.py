"""CPU time and peak memory of `size` as the job grows, each run a process of its own."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

HEAD = """\
format: 1
rulesets: [iso-12215-5]
vessel: {propulsion: motor, length_hull: 10 m, length_waterline: 9 m, beam_chine: 2.7 m,
         draught: 0.55 m, displacement: 6 t, speed: 28 kn, deadrise: 18 deg}
options: {iso-12215-5: {category: B}}
panels: panels.csv
laminates:
"""
LAMINATE = """\
  skin{number}:
    resin: polyester
    fibre: e-glass
    plies:
      - {{fabric: mat, weight: 300 g/m2, fibre_content: 0.30, count: 2}}
      - repeat: 6
        plies:
          - {{fabric: woven, weight: {weight} g/m2, fibre_content: 0.50}}
          - {{fabric: mat, weight: 300 g/m2, fibre_content: 0.30}}
"""


def write_job(folder: Path, laminates: int, panels: int) -> Path:
    rows = (
        f"P{i},bottom,{1 + i % 71 / 10},0.1,{300 + i % 307},1000,skin{i % laminates}\n"
        for i in range(panels)
    )
    heading = "id,zone,x [m],z [m],width [mm],length [mm],laminate\n"
    (folder / "panels.csv").write_text(heading + "".join(rows))
    skins = (LAMINATE.format(number=n, weight=600 + n) for n in range(laminates))
    (folder / "job.yaml").write_text(HEAD + "".join(skins))
    return folder / "job.yaml"


def measured(*arguments: object) -> str:
    command = [sys.executable, "-m", "rulecore", *map(str, arguments)]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    assert os.waitstatus_to_exitcode(status) == 0
    return f"{usage.ru_utime + usage.ru_stime:6.1f} s {usage.ru_maxrss / 1024:5.0f} MB"


if __name__ == "__main__":
    for laminates, panels in ((200, 200), (20, 2_000), (200, 20_000)):
        with tempfile.TemporaryDirectory() as name:
            job = write_job(Path(name), laminates, panels)
            sized = measured("size", job, "-o", job.with_name("sized.yaml"))
            print(f"{laminates:4} laminates, {panels:6} panels: {sized}", flush=True)
