import subprocess
import sys

import pytest
from support import ROOT


@pytest.mark.parametrize("script", ["chain.py", "iso_panel.py"])
def test_rulecore_agrees_with_the_hand_written_calculation(script):
    """Each script compares the results before it times anything."""
    command = [sys.executable, ROOT / "benchmarks" / script, "200"]
    ran = subprocess.run(command, capture_output=True, text=True, check=False)
    assert ran.returncode == 0, ran.stderr
    assert "rulecore" in ran.stdout
