"""Notices when a table or a ruleset that went into a result changes on disk."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from rulecore.calculation.setup import Setup, input_files
from rulecore.ruleset.files import find_rulesets
from rulecore.ruleset.registry import Registry

_Stamp = tuple[int, int] | None


def files_behind(setup: Setup) -> Iterator[Path]:
    yield from input_files(setup)
    for run in setup.runs:
        for files in run.evaluation.ruleset.files:
            # A folder's own stamp changes when a chapter is added.
            yield from (files.path, *map(Path, files.file_names))


def rulesets_on_offer(registry: Registry, named: Iterable[Path]) -> Iterator[Path]:
    """All that a search for rulesets would see. A new one may be the edition that is meant."""
    for _, offered in registry.plugins.ruleset_paths():
        yield from find_rulesets(offered)
    for path in named:
        yield from find_rulesets(path) if path.is_dir() else find_rulesets(path.parent, depth=0)


def _stamp(path: Path) -> _Stamp:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_size


class Watch:
    def __init__(
        self,
        paths: Iterable[Path] = (),
        read_since_ns: int = 0,
        search: Callable[[], set[Path]] = set,
    ) -> None:
        self._search, self._found = search, search()
        self.stamps = {path: _stamp(path) for path in {*paths, *self._found}}
        # A file written since the reading began may have been read in its older state.
        self._was_overtaken = any(
            stamp and read_since_ns <= stamp[0] <= time.time_ns() for stamp in self.stamps.values()
        )

    def has_changed(self) -> bool:
        is_altered = any(_stamp(path) != stamp for path, stamp in self.stamps.items())
        return self._was_overtaken or is_altered or self._search() != self._found
