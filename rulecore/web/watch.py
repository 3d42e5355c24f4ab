"""Notices when a table or a ruleset that went into a result changes on disk."""

from __future__ import annotations

import time
from collections.abc import Iterable, Iterator
from pathlib import Path

from rulecore.analysis.setup import Setup, input_files

_Stamp = tuple[int, int] | None


def files_behind(setup: Setup) -> Iterator[Path]:
    yield from input_files(setup)
    for run in setup.runs:
        for files in run.evaluation.ruleset.files:
            # A folder's own stamp changes when a chapter is added.
            yield from (files.path, Path(files.head.source.name))
            yield from (Path(name) for name, _ in files.chapter_texts)


def _stamp(path: Path) -> _Stamp:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_size


class Watch:
    def __init__(self, paths: Iterable[Path] = (), read_since_ns: int = 0) -> None:
        self.stamps = {path: _stamp(path) for path in set(paths)}
        # A file written since the reading began may have been read in its older state.
        self._was_overtaken = any(
            stamp and read_since_ns <= stamp[0] <= time.time_ns() for stamp in self.stamps.values()
        )

    def has_changed(self) -> bool:
        return self._was_overtaken or any(_stamp(p) != stamp for p, stamp in self.stamps.items())
