"""No file is lost, and what Windows does differently, by simulation."""

import errno
import ntpath
import os
import shutil
import sys
from pathlib import Path

import pytest
from support import DATA, EXAMPLES

from rulecore.source import writing

LAUNCH = DATA / "launch.yaml"
STUDY = """\
format: 1
design: boat.yaml
vary: {vessel.speed: {values: [20 kn, 30 kn]}}
"""


@pytest.fixture
def yard(desk, monkeypatch):
    """A folder with a design, its own ruleset and a study."""
    monkeypatch.chdir(desk.folder)
    shutil.copy(DATA / "shed.yaml", "yard.yaml")
    desk.write("boat.yaml", LAUNCH.read_text() + "\nrulesets: [yard.yaml]\n")
    desk.write("speeds.yaml", STUDY)
    return desk


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


def hold_open(monkeypatch, name):
    """As Windows refuses to move or replace a file that Excel has open."""
    replace = Path.replace

    def refusing(source, target):
        if name in (source.name, Path(target).name):
            error = PermissionError(errno.EACCES, "Access is denied")
            error.winerror = 5
            raise error
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", refusing)


def fill_the_disk(monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)


@pytest.mark.parametrize(
    "command",
    [
        "size boat.yaml -r yard.yaml -o yard.yaml",
        "size boat.yaml -o boat.yaml",
        "size boat.yaml -o linked.yaml",
        "report boat.yaml -o a.json -o yard.yaml",
        "sweep speeds.yaml -o speeds.yaml",
        "sweep speeds.yaml -o yard.yaml",
        "sweep speeds.yaml -o a.png --plot a.png",
        "rules confirm boat.yaml --source book -o yard.yaml",
        "rules new yard",
        "init -o boat.yaml",
    ],
)
def test_no_command_writes_over_an_input(yard, command):
    os.link("boat.yaml", "linked.yaml")
    before = contents(yard.folder)
    assert yard.run(*command.split()).status == 2
    assert contents(yard.folder) == before


def test_a_ruleset_that_the_design_lists_is_spared_though_another_is_run(yard):
    design = (EXAMPLES / "starter.yaml").read_text("utf-8")
    yard.write("boat.yaml", design.replace("rulesets: [", "rulesets: [yard.yaml, "))
    ran = yard.run("size", "boat.yaml", "-r", "iso-12215-5", "-o", "yard.yaml")
    assert (ran.status, "yard.yaml is an input" in ran.err) == (2, True)


@pytest.mark.parametrize("name", ["speeds.csv", "speeds.png"])
def test_a_sweep_leaves_a_stranger_of_its_default_name_alone(yard, name):
    yard.write(name, "trial,speed\n1,31\n")
    ran = yard.run("sweep", "speeds.yaml")
    assert (ran.status, "no study wrote it" in ran.err) == (2, True)
    assert Path(name).read_text() == "trial,speed\n1,31\n"


def test_a_sweep_replaces_its_own_earlier_table(yard):
    yard.run("sweep", "speeds.yaml")
    yard.write("speeds.yaml", STUDY.replace("30 kn", "25 kn, 30 kn"))
    assert yard.run("sweep", "speeds.yaml").status == 0
    assert len(Path("speeds.csv").read_text().splitlines()) == 4


@pytest.mark.parametrize(
    "command",
    [
        "sweep speeds.yaml -o old.csv --plot new.png",
        "size boat.yaml -o old.csv",
        "size boat.yaml",
        "report boat.yaml -o old.json",
        "init spreadsheet",
    ],
)
def test_a_full_disk_is_a_message_and_loses_nothing(yard, monkeypatch, command):
    yard.write("old.csv", "kept")
    yard.write("old.json", "kept")
    before = contents(yard.folder)
    fill_the_disk(monkeypatch)
    ran = yard.run(*command.split())
    assert (ran.status, "No space left" in ran.err, "Traceback" in ran.err) == (2, True, False)
    assert contents(yard.folder) == before


@pytest.mark.parametrize("order", [("a.json", "b.html", "c.xlsx"), ("a.json", "c.xlsx", "b.html")])
def test_one_file_open_in_excel_leaves_the_whole_set_as_it_was(yard, monkeypatch, order):
    yard.write("a.json", "earlier")
    yard.write("c.xlsx", "earlier")
    before = contents(yard.folder)
    hold_open(monkeypatch, "c.xlsx")
    ran = yard.run("report", "boat.yaml", *(part for name in order for part in ("-o", name)))
    assert (ran.status, "close it in Excel" in ran.err) == (2, True)
    assert contents(yard.folder) == before


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="there are no named pipes")
def test_a_pipe_is_written_into_and_not_replaced(desk):
    pipe = desk.folder / "pipe"
    os.mkfifo(pipe)
    reading = os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)
    writing.write_all({pipe: b"rows"})
    assert (os.read(reading, 9), pipe.is_fifo()) == (b"rows", True)
    os.close(reading)


class Refusing:
    """A standard output that fails as the system would."""

    encoding = "utf-8"

    def __init__(self, file, number):
        self.fileno, self._number = file.fileno, number

    def isatty(self):
        return False

    def write(self, _):
        raise OSError(self._number, os.strerror(self._number))


@pytest.mark.parametrize(
    ("number", "status", "said"), [(errno.EINVAL, 1, ""), (errno.ENOSPC, 2, "No space left")]
)
def test_a_closed_pipe_keeps_the_verdict_and_a_full_disk_does_not(yard, number, status, said):
    with Path("out").open("w") as file, pytest.MonkeyPatch.context() as patch:
        patch.setattr(sys, "stdout", Refusing(file, number))
        ran = yard.run("check", "boat.yaml")
    assert (ran.status, said in ran.err, "Traceback" in ran.err) == (status, True, False)


@pytest.mark.parametrize("is_legacy", [True, False])
def test_a_windows_console_gets_colour_only_if_it_shows_it(monkeypatch, is_legacy):
    import rich.console

    from rulecore.cli.console import screen

    monkeypatch.setenv("NO_COLOR", "")
    monkeypatch.delenv("TERM", raising=False)
    monkeypatch.setattr(rich.console, "detect_legacy_windows", lambda: is_legacy)
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sys, "platform", "win32")
        assert screen().colour != is_legacy


def test_a_file_on_another_drive_is_named_by_its_whole_path(yard, monkeypatch):
    monkeypatch.setattr(os.path, "relpath", lambda *_: ntpath.relpath("D:/hulls", "C:/jobs"))
    hull = Path(shutil.copy(EXAMPLES / "sloop-8m-offsets.csv", "lines.csv")).resolve()
    assert yard.run("init", "--hull", hull, "-o", "new.yaml").status == 0
    assert f'file: "{hull.as_posix()}"' in Path("new.yaml").read_text()
    Path("out").mkdir()
    yard.run("size", "boat.yaml", "-r", "yard.yaml", "-o", "out/sized.yaml")
    assert Path("yard.yaml").resolve().as_posix() in Path("out/sized.yaml").read_text()


@pytest.mark.parametrize("path", [r"C:\Users\panels.csv", r"jobs\panels.csv", r"jobs\tables.csv"])
def test_backslashes_in_double_quotes_get_a_hint(yard, path):
    ran = yard.run("check", yard.design(f'panels: "{path}"'), "-r", "yard.yaml")
    assert (ran.status, "use single quotes" in ran.err) == (2, True)


def test_a_ruleset_may_be_named_with_backslashes(yard):
    Path("rules").mkdir()
    Path("yard.yaml").rename("rules/yard.yaml")
    yard.write("boat.yaml", LAUNCH.read_text() + "\nrulesets: ['rules\\yard.yaml']\n")
    assert yard.run("check", "boat.yaml").status == 1
