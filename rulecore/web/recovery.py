"""Unsaved edits, kept in a file so that they outlive the run."""

from __future__ import annotations

import glob
import secrets
from contextlib import suppress
from pathlib import Path

from rulecore.errors import RulecoreError
from rulecore.source.writing import write_atomically

_SUFFIX = ".unsaved"


class Recovery:
    """Each run has a file of its own, so it never writes over what an earlier one left."""

    def __init__(self) -> None:
        self._run = secrets.token_hex(3)
        self._content = b""
        self.path: Path | None = None  # while it holds edits
        self.fault = ""

    def keep(self, design: Path, content: bytes) -> None:
        path = design.with_name(f"{design.name}.{self._run}{_SUFFIX}")
        if (path, content) == (self.path, self._content):
            return
        # Older edits must not pass for the latest, so a failed write leaves no file.
        try:
            write_atomically(path, content)
        except RulecoreError as error:
            self.drop()
            self.fault = f"{path.name} {error.problems[0].message}"
            return
        if path != self.path:
            self.drop()
        self.path, self._content, self.fault = path, content, ""

    def drop(self) -> None:
        if self.path:
            with suppress(OSError):
                self.path.unlink()
        self.path, self.fault = None, ""

    def left_behind(self, design: Path) -> Path | None:
        """The latest that another run has left for this design."""
        with suppress(OSError):
            found = design.parent.glob(f"{glob.escape(design.name)}.*{_SUFFIX}")
            others = [p for p in found if p != self.path and p.is_file() and not p.is_symlink()]
            return max(others, key=lambda path: path.stat().st_mtime_ns, default=None)
        return None
