"""Runs what the manual shows: each page in order, in a folder that holds a copy of `examples/`.

The line that opens a fenced block says what is done with it:

    console             each `$ ` line is run, and must print the lines under it
    python              is run; a page's blocks share their names
    text output         what the Python block before it must print
    ANY file=NAME       is written to that file
    ANY append=NAME     is added to the end of that file
    diff edit=NAME      its `-` lines are replaced by its `+` lines in that file

Any other block, such as `sh`, is not run. In shown output, a line of `...` skips any lines, and
`...` at the end of a line skips the rest of it. The `Wrote` message may be left out. A command that
refuses its input, or warns, fails the test unless the page shows that.
"""

import io
import re
import shlex
import shutil
import subprocess
import sys
import tomllib
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path

import pytest
from support import EXAMPLES, ROOT, program

from rulecore.cli import main

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w*) ?(.*)\n((?:.*\n)*?)```$", re.MULTILINE)


def fits(shown, printed):
    """Whether the shown lines are all that was printed, but for what `...` skips."""
    pattern = "".join(
        r"(?:.*\n)*?"
        if line == "..."
        else re.escape(line.removesuffix("...")) + ".*" * line.endswith("...") + "\n"
        for line in shown.splitlines()
    )
    lines = "".join(f"{line.rstrip()}\n" for line in printed.splitlines())
    return re.fullmatch(pattern, lines) is not None


class Reader:
    """Follows one page."""

    def __init__(self, monkeypatch):
        self._monkeypatch = monkeypatch
        self._names = {}
        self._printed = ""
        self._status = None

    def follow(self, page):
        for language, marker, text in BLOCK.findall(page):
            action, _, name = marker.partition("=")
            if action in ("file", "append"):
                Path(name).parent.mkdir(parents=True, exist_ok=True)
                with Path(name).open("a" if action == "append" else "w", encoding="utf-8") as file:
                    file.write(text)
            elif action == "edit":
                self._edit(Path(name), text)
            elif action == "output":
                assert fits(text, self._printed), f"Python printed:\n{self._printed}"
            elif action:
                pytest.fail(f"unknown marker `{marker}`")
            elif language == "python":
                with redirect_stdout(io.StringIO()) as printed:
                    exec(text, self._names)
                self._printed = printed.getvalue()
            elif language == "console":
                self._console(text)

    def _edit(self, path, diff):
        old, new = (
            "".join(line[1:] for line in diff.splitlines(keepends=True) if line[0] in signs)
            for signs in (" -", " +")
        )
        text = path.read_text("utf-8")
        assert text.count(old) == 1, f"{path} does not hold this once:\n{old}"
        path.write_text(text.replace(old, new), "utf-8")

    def _console(self, text):
        assert text.startswith("$ "), f"no command stands above:\n{text}"
        for entry in re.split(r"^\$ ", text, flags=re.MULTILINE)[1:]:
            command, _, shown = entry.partition("\n")
            self._status, printed = self._run(command)
            report = f"`{command}` exited {self._status} and printed:\n{printed}"
            quiet = re.sub(r"^Wrote .*\n", "", printed, flags=re.MULTILINE)
            assert fits(shown, printed) or fits(shown, quiet), report
            assert "warning: " in shown or "warning: " not in printed, report
            assert self._status in (0, 1, 3) or shown.startswith("error: "), report

    def _run(self, command):
        match shlex.split(command):
            case ["rulecore", *arguments]:
                printed = io.StringIO()
                with (
                    redirect_stdout(printed),
                    redirect_stderr(printed),
                    pytest.raises(SystemExit) as stopped,
                ):
                    main(arguments)
                return stopped.value.code, printed.getvalue()
            case ["echo", "$?"]:
                return 0, f"{self._status}\n"
            case ["export", setting]:
                self._monkeypatch.setenv(*setting.split("=", 1))
                return 0, ""
            case ["pip", "install", "--quiet", folder]:
                self._install(Path(folder).resolve())
                return 0, ""
            case [name, *_]:
                program(name)
                ran = subprocess.run(command, shell=True, input="", capture_output=True, text=True)
                assert ran.returncode == 0, f"`{command}` failed:\n{ran.stderr}"
                return 0, ran.stdout + ran.stderr

    def _install(self, folder):
        """Stands in for pip, which would fetch a build backend and change the environment."""
        project = tomllib.loads((folder / "pyproject.toml").read_text("utf-8"))["project"]
        name, version = project["name"], project["version"]
        info = folder / f"{name.replace('-', '_')}-{version}.dist-info"
        info.mkdir()
        (info / "METADATA").write_text(f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n")
        (info / "entry_points.txt").write_text(
            "".join(
                f"[{group}]\n" + "".join(f"{key} = {target}\n" for key, target in points.items())
                for group, points in project["entry-points"].items()
            )
        )
        self._monkeypatch.syspath_prepend(folder)


@pytest.fixture
def reader(tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    yield Reader(monkeypatch)
    for name, module in list(sys.modules.items()):
        if str(vars(module).get("__file__")).startswith(str(tmp_path)):
            del sys.modules[name]


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if re.search(r"^```(console|python)$", page.read_text("utf-8"), re.M)],
    ids=lambda page: page.name,
)
def test_a_page_does_what_it_shows(page, reader):
    reader.follow(page.read_text("utf-8"))


@pytest.mark.parametrize(
    ("shown", "expected"),
    [
        ("a\nb\nc", True),
        ("a\n...\nc", True),
        ("...\nb\n...", True),
        ("a...\nb\nc", True),
        ("a...\nc", False),
        ("a\nc", False),
        ("a\nb", False),
        ("b\nc", False),
        ("...\nc\n...\na\n...", False),
    ],
)
def test_only_three_dots_skip_lines(shown, expected):
    assert fits(shown, "a\nb\nc\n") is expected


@pytest.mark.parametrize(
    "page",
    [
        "```console\n$ rulecore init\nWrote nothing.\n```",
        "```console\n$ rulecore check absent.yaml\n...\n```",
        "```console\n$ rulecore init\n...\n$ echo $?\n1\n```",
        "```python\nprint(1)\n```\n```text output\n2\n```",
        "```diff edit=examples/starter.yaml\n-absent\n+present\n```",
    ],
)
def test_a_wrong_page_is_caught(page, reader):
    with pytest.raises(AssertionError):
        reader.follow(page)
