"""The release's command lines keep their flags, exit statuses, JSON keys and CSV columns."""

import json
import re
import shlex

import pytest
from release.kept import differences, expected, listed, lost_keys, require_none, shape, table

OUTPUTS = expected("commands")
FIRST_BYTES = {".pdf": b"%PDF", ".xlsx": b"PK", ".png": b"\x89PNG", ".svg": b"<", ".html": b"<!"}


def require_same_table(kept, text, place, keys_only):
    now = table(text)
    # A script may count columns, so new ones go at the end.
    assert now["columns"][: len(kept["columns"])] == kept["columns"]
    assert now["rows"]
    if not keys_only:
        require_none(differences(kept["rows"], now["rows"], place))


@pytest.mark.parametrize("command", listed("commands"), ids=lambda command: command["run"])
def test_a_command_line_works_as_it_did(desk, folder, command):
    line, keys_only = command["run"], command.get("keys_only")
    kept = OUTPUTS[line]
    ran = desk.run(*shlex.split(line))

    assert ran.status == command.get("status", 0), ran.err
    # A lost flag and a crash exit with 2, as unusable input does.
    assert "Usage:" not in ran.err
    assert "Traceback" not in ran.err
    assert command.get("shows", "") in ran.out
    if "json" in kept and keys_only:
        require_none(lost_keys(shape(kept["json"]), ran.json, line))
    elif "json" in kept:
        require_none(differences(kept["json"], ran.json, line))
    elif "csv" in kept:
        require_same_table(kept["csv"], ran.out, line, keys_only)

    for name in command.get("writes", ()):
        path = folder / name
        content = path.read_bytes()
        assert content
        assert content.startswith(FIRST_BYTES.get(path.suffix, b""))
        if name in kept and path.suffix == ".json":
            require_none(lost_keys(kept[name], json.loads(content), name))
        elif name in kept:
            require_same_table(kept[name], content.decode(), f"{line}/{name}", keys_only)


@pytest.mark.parametrize(("command", "flags"), expected("flags").items())
def test_a_command_keeps_every_spelling_of_its_flags(desk, command, flags):
    ran = desk.run(*command.split(), "--help")
    assert set(flags) <= set(re.findall(r"(?<![\w-])--?[a-z][a-z-]*", ran.out))


def test_the_stored_study_of_frames_still_opens(desk, folder):
    study = folder / "examples/studies/frames.yaml"
    study.write_text(study.read_text().replace("samples: 4096", "samples: 8"))
    ran = desk.run("sweep", study, "--output", "a.csv", "--ruleset", "dnv-hslc", "--format", "json")
    assert ran.status == 0, ran.err
    assert ran.json["verdicts"]["pass"] + ran.json["verdicts"]["fail"] == 8
