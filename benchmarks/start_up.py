"""A whole `rulecore check` of the 42 ft boat under ISO, against starting NumPy and pint."""

import sys

from measuring import EXAMPLES, RULECORE, fastest, print_ratios, process

BARE = "import numpy, pint; pint.UnitRegistry()"
CHECK = ["check", EXAMPLES / "planing-42ft.yaml", "-r", "iso-12215-5"]

if __name__ == "__main__":
    contenders = {
        "NumPy and pint": lambda: process(sys.executable, "-c", BARE),
        "rulecore, only starting": lambda: process(*RULECORE, "--version"),
        "rulecore check": lambda: process(*RULECORE, *CHECK),
    }
    print_ratios(fastest(contenders))
