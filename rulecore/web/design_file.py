"""A design's file as it was read, and the ways to write it that can lose nothing."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path

from rulecore import limits, resources
from rulecore.errors import Problem, refusal
from rulecore.source.text import encoding_of, file_error, own_code_page, read_bytes
from rulecore.source.writing import write_all, write_atomically
from rulecore.source.yaml_reader import design_text

_MARK = "\ufeff"


def _decoded(path: Path, content: bytes) -> tuple[str, str]:
    """The text with its byte order mark, if any, and a codec that gives the same bytes back."""
    codec = encoding_of(content, own_code_page(path, content)).removesuffix("-sig")
    if codec in ("utf-16", "utf-32"):
        codec += "-le" if content.startswith(b"\xff") else "-be"
    return content.decode(codec), codec


def is_installed(path: Path) -> bool:
    return path.resolve().is_relative_to(resources.EXAMPLES.resolve())


@dataclass(frozen=True)
class DesignFile:
    path: Path
    content: bytes
    text: str  # with its own line ends
    codec: str
    has_mark: bool
    warnings: tuple[Problem, ...] = ()  # that the codec is a guess

    @classmethod
    def read(cls, path: Path) -> DesignFile:
        content = read_bytes(path)
        warnings = design_text(path, content).warnings
        text, codec = _decoded(path, content)
        return cls(path, content, text.removeprefix(_MARK), codec, text.startswith(_MARK), warnings)

    def encoded(self, text: str) -> bytes:
        marked = _MARK + text if self.has_mark else text
        content = marked.encode(self.codec, "replace")
        if _decoded(self.path, content)[0] != marked:
            raise refusal(
                f"the file's encoding, {self.codec}, cannot hold these characters",
                "save the file as UTF-8 in a text editor",
            )
        return content

    def saved(self, text: str) -> DesignFile:
        def refuse_if_changed() -> None:
            if read_bytes(self.path) != self.content:
                raise file_error(self.path, "another program has changed the file; it is not saved")

        # Replacing a file asks only for the right to write to its folder.
        if self.path.exists() and not os.access(self.path, os.W_OK):
            raise file_error(self.path, "the file is read-only")
        content = self.encoded(text)
        write_atomically(self.path, content, refuse_if_changed)
        return replace(self, content=content, text=text)

    def copy_path(self, folder: Path) -> Path:
        stem = self.path.stem
        names = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
        paths = (folder / f"{name}.yaml" for name in names)
        return next(path for path in paths if not os.path.lexists(path))

    def copied(self, text: str, path: Path, tables: Iterable[Path]) -> DesignFile:
        """Write `text` to a new file, with the tables that it names beside it."""
        if is_installed(path.parent):
            raise refusal("the installed examples are never changed", "serve from another folder")
        copy = replace(self, path=path, content=self.encoded(text), text=text)
        files = {path: copy.content}
        for table in tables:
            target, content = path.with_name(table.name), read_bytes(table, limits.HULL_BYTES)
            if not target.exists() or read_bytes(target, limits.HULL_BYTES) != content:
                files[target] = content
        write_all(files, only_new=True)
        return copy
