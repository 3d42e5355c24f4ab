"""A program and a plugin written against the release's Python interface keep working."""

import json
import subprocess
import sys

from release.kept import KEPT, differences, environment, expected, require_none

import rulecore

PUBLIC = expected("public")


def test_every_public_name_is_still_public():
    assert set(PUBLIC) <= set(rulecore.__all__)


def test_the_kept_program_and_plugin_use_every_public_name():
    code = "".join(path.read_text("utf-8") for path in KEPT.rglob("*.py"))
    assert [name for name in PUBLIC if name not in code] == []


def test_the_kept_program_gives_what_it_gave(folder):
    ran = subprocess.run(
        [sys.executable, "script.py"],
        env=environment(folder / "plugin"),
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert ran.returncode == 0, ran.stderr
    require_none(differences(expected("script"), json.loads(ran.stdout), "script"))
