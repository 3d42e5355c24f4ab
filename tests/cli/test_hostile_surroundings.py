"""Runaway files under a memory cap, and consoles and folders that are not as one would wish."""

import os
import subprocess
import sys
import zipfile
from contextlib import suppress

import pytest
from support import DATA, EXAMPLES, HEAD

from rulecore import limits
from rulecore.formula.deadline import deadline

resource = pytest.importorskip("resource")

SHED = DATA / "shed.yaml"
COMMAND = [sys.executable, "-m", "rulecore"]
MEMORY_CAP = 1_500_000_000


def run(*arguments, **environment):
    return subprocess.run(
        [*COMMAND, *map(str, arguments)],
        capture_output=True,
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"} | environment,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP)),
        timeout=300,
    )


def alias_bomb(desk):
    levels = [f"l{i}: &l{i} [{', '.join([f'*l{i - 1}'] * 9)}]" for i in range(1, 12)]
    return desk.design("\n".join(["l0: &l0 [x]", *levels])), SHED


def deep_nesting(desk):
    return desk.design("vessel: " + "[" * 200 + "]" * 200), SHED


def huge_file(desk):
    return desk.design("#" * limits.FILE_BYTES), SHED


def runaway_repeat(desk):
    return desk.design("laminates: {a: {plies: [{fabric: mat, count: 99999999999}]}}"), SHED


def zip_bomb(desk):
    with zipfile.ZipFile(desk.folder / "t.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(limits.WORKBOOK_BYTES + 1))
    return desk.design("panels: t.xlsx"), SHED


def endless_row(desk):
    desk.write("t.csv", "id" + "," * 10_000_000)
    return desk.design("panels: t.csv"), SHED


def endless_extends(desk):
    desk.write("r0.yaml", HEAD.replace("shelving", "r0"))
    for i in range(1, 30):
        head = f"{{format: 1, id: r{i}, edition: 1, version: 1, title: T, extends: r{i - 1}}}"
        path = desk.write(f"r{i}.yaml", head)
    return desk.design(""), path


def nested_sums(desk):
    formula = "sum(sum(sum(1 for k in books) for j in books) for i in books)"
    return (
        desk.design("shelves: {a: {books: [{count: 2000}]}}"),
        desk.ruleset(f"checks: {{shelf: {{c: {{clause: '1', require: {formula} > 0}}}}}}"),
    )


@pytest.mark.parametrize(
    "runaway",
    [
        alias_bomb,
        deep_nesting,
        huge_file,
        runaway_repeat,
        zip_bomb,
        endless_row,
        endless_extends,
        nested_sums,
    ],
)
def test_a_runaway_file_is_refused(desk, runaway):
    design, ruleset = runaway(desk)
    ran = run("check", design, "-r", ruleset)
    assert ran.returncode == 2
    assert b"limit" in ran.stderr
    assert b"Traceback" not in ran.stderr


def test_sympy_is_stopped_in_time(desk, monkeypatch):
    monkeypatch.setattr(limits, "ALGEBRA_SECONDS", 0.2)
    equation = "((((x + 1)^4 + 2)^4 + 3)^4 + 4)^4 + x = 5"
    assert "within the limit" in desk.refusal(f"rules: {{room: {{x: {{equation: {equation}}}}}}}")


def test_a_time_limit_that_is_swallowed_strikes_again():
    def spin():
        for _ in range(10_000):
            (lambda: None)()

    def swallow_once():
        with suppress(BaseException):
            spin()
        spin()

    with pytest.raises(TimeoutError), deadline(-1):
        swallow_once()


def test_a_closed_pipe_keeps_the_exit_status():
    reading, writing = os.pipe()
    os.close(reading)
    ran = subprocess.run(
        [*COMMAND, "check", EXAMPLES / "starter.yaml"], stdout=writing, stderr=subprocess.PIPE
    )
    os.close(writing)
    assert (ran.returncode, ran.stderr) == (0, b"")


@pytest.mark.parametrize("encoding", ["ascii", "cp437"])
def test_a_narrow_console_and_no_home_folder(desk, encoding):
    design = desk.write("d.yaml", (DATA / "launch.yaml").read_text().replace("Launch", "小艇"))
    ran = run("check", design, "-r", SHED, PYTHONIOENCODING=encoding, HOME=os.devnull)
    assert (ran.returncode, ran.stderr) == (1, b"")
    assert ran.stdout.startswith(rb"\u5c0f\u8247")


@pytest.mark.parametrize("columns", [60, 72, 80])
def test_a_narrow_terminal_cuts_no_figure_and_no_verdict(desk, monkeypatch, columns):
    design = EXAMPLES / "starter.yaml"
    checks = desk.run("check", design, "--format", "json").json["checks"]
    monkeypatch.setenv("COLUMNS", str(columns))
    text = desk.run("check", design).out
    assert max(map(len, text.splitlines())) <= columns
    words = text.replace(";", " ").partition("Notice")[0].split()
    decided = [check for check in checks if check["status"] == "pass"]
    assert words.count("pass") == len(decided) > 10
    for check in decided:
        assert {f"{check['utilisation']:.2f}", f"{check['demand']:.4g}"} <= set(words)


@pytest.mark.parametrize(("no_color", "is_coloured"), [("", True), ("1", False)])
def test_a_terminal_gets_colour_unless_it_declines(desk, monkeypatch, no_color, is_coloured):
    monkeypatch.setenv("NO_COLOR", no_color)
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    assert ("\x1b[" in desk.run("check", DATA / "launch.yaml", "-r", SHED).out) == is_coloured


def test_us_units(desk):
    arguments = ("eval", DATA / "launch.yaml", "-r", SHED, "a", "p", "t_min", "speed", "--of", "C")
    values = desk.run(*arguments, "--units", "us", "--format", "json").json["values"]
    assert [(value["value"], value["unit"]) for value in values] == [
        (pytest.approx(19.62 / 0.3048), "ft/s2"),
        (pytest.approx(8 / 6.894757), "psi"),
        (pytest.approx(3.162278 / 25.4), "in"),
        (pytest.approx(32), "kn"),
    ]
