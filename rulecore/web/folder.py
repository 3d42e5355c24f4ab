"""The folder in which the workbench was started. No name from the page leads out of it."""

from __future__ import annotations

import os
import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from itertools import count, islice
from pathlib import Path

from rulecore import limits
from rulecore.errors import RulecoreError, refusal
from rulecore.geometry.files import SUFFIXES as HULL_SUFFIXES
from rulecore.ruleset.files import YAML_SUFFIXES
from rulecore.source.text import natural_order, read_bytes, read_text
from rulecore.source.writing import create
from rulecore.web.design_file import is_installed

_DEEPEST, _MOST_FOLDERS, _MOST_LISTED = 2, 500, 200
# Neither a path nor a hidden file, and nothing that Windows refuses or takes for a device.
_FILE_NAME = re.compile(r'(?!(?i:con|prn|aux|nul|com\d|lpt\d)(\.|$))[^./\\:*?"<>|][^/\\:*?"<>|]*')
_LONGEST_NAME = 120
_DESIGN_KEY = re.compile(r"^(rulesets|vessel|hull|panels|stiffeners):", re.MULTILINE)


def holds(folder: Path, path: Path) -> bool:
    with suppress(OSError, ValueError, RuntimeError):
        return path.resolve().is_relative_to(folder.resolve())
    return False


def existing(folder: Path, name: str, suffixes: Collection[str]) -> Path:
    path = folder / name
    is_relative = not Path(name).anchor and ".." not in Path(name).parts
    if is_relative and path.suffix.lower() in suffixes and holds(folder, path):
        with suppress(OSError):
            if path.is_file():
                return path
    raise refusal(f"there is no such file in {folder}")


def named(folder: Path, name: str) -> Path:
    """Where a new file of this name would go."""
    if not (_FILE_NAME.fullmatch(name) and name.isprintable()) or len(name) > _LONGEST_NAME:
        raise refusal(f"`{name}` cannot be a file's name", 'use none of / \\ : * ? " < > |')
    if is_installed(folder):
        raise refusal("the installed examples are never changed", "serve from another folder")
    return folder / name


def named_design(folder: Path, name: str) -> Path:
    return named(folder, name if Path(name).suffix.lower() in YAML_SUFFIXES else f"{name}.yaml")


def numbered(path: Path) -> Iterator[Path]:
    yield path
    yield from (path.with_stem(f"{path.stem}-{number}") for number in count(2))


def store_hull(folder: Path, name: str, content: bytes) -> Path:
    """A file that is there already is used if it is the same, and else left alone."""
    wanted = named(folder, name)
    if wanted.suffix.lower() not in HULL_SUFFIXES:
        hint = f"export the hull as one of: {', '.join(HULL_SUFFIXES)}"
        raise refusal(f"`{name}` is no kind of hull file that can be read", hint)
    for path in numbered(wanted):
        if not os.path.lexists(path):
            create(path, content)
            break
        with suppress(RulecoreError):
            if not path.is_symlink() and read_bytes(path, limits.HULL_BYTES) == content:
                break
    return path


def _files(folder: Path, suffixes: Collection[str]) -> Iterator[Path]:
    for parent, folders, names in islice(os.walk(folder), _MOST_FOLDERS):
        is_deepest = len(Path(parent).relative_to(folder).parts) >= _DEEPEST
        folders[:] = [] if is_deepest else sorted(f for f in folders if not f.startswith("."))
        for name in sorted(names, key=natural_order):
            path = Path(parent, name)
            if path.suffix.lower() in suffixes and holds(folder, path) and path.is_file():
                yield path


def _is_design(path: Path) -> bool:
    """By its look, so that one with errors can be opened and mended."""
    with suppress(RulecoreError):
        return bool(_DESIGN_KEY.search(read_text(path)))
    return False


def contents(folder: Path) -> dict[str, list[str]]:
    found = {
        "designs": filter(_is_design, _files(folder, YAML_SUFFIXES)),
        "hulls": _files(folder, HULL_SUFFIXES),
    }
    return {
        kind: [path.relative_to(folder).as_posix() for path in islice(paths, _MOST_LISTED)]
        for kind, paths in found.items()
    }
