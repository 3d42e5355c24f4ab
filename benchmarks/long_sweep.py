"""The peak memory of a whole `rulecore sweep` of 10,000,000 variants. It writes about 700 MB."""

import sys
import tempfile
from pathlib import Path

from measuring import EXAMPLES, RULECORE, process

STUDY = """\
format: 1
design: {design}
vary:
  vessel.speed: {{from: 15 kn, to: 50 kn}}
  vessel.displacement: {{from: 5 t, to: 7 t}}
sampling: sobol
samples: {count}
results: [vertical_acceleration]
"""

if __name__ == "__main__":
    count = int(sys.argv[1]) if sys.argv[1:] else 10_000_000
    with tempfile.TemporaryDirectory() as folder:
        study, table = Path(folder, "study.yaml"), Path(folder, "table.csv")
        study.write_text(STUDY.format(design=EXAMPLES / "starter.yaml", count=count))
        seconds, _, megabytes = process(*RULECORE, "sweep", study, "-o", table)
        with table.open() as lines:
            print(f"{sum(1 for _ in lines) - 1} rows in {seconds:.0f} s and {megabytes:.0f} MB")
