"""Writing files so that a failure loses nothing: all of a set are replaced, or none."""

from __future__ import annotations

import errno
import os
import secrets
import shutil
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from rulecore.errors import RulecoreError
from rulecore.source.text import file_error

# What Windows says of a file that another program holds open: no access, shared, locked.
_HELD_OPEN = (5, 32, 33)
_SPREADSHEETS = (".xlsx", ".csv")


class Outputs:
    """Files that are drafted beside their places, and put there together when the block ends."""

    def __init__(self, last_check: Callable[[], None] = lambda: None) -> None:
        """`last_check` runs just before anything is replaced, and may raise to keep it all."""
        self._last_check = last_check
        self._drafts: dict[Path, Path] = {}  # by the path as it was named
        self._only_new: set[Path] = set()

    def __enter__(self) -> Outputs:
        return self

    def __exit__(self, failure: type[BaseException] | None, *_: object) -> None:
        try:
            if not failure:
                self._last_check()
                self._put_in_place()
        finally:
            self.discard()

    def discard(self) -> None:
        for draft in self._drafts.values():
            with suppress(OSError):
                draft.unlink()
        self._drafts.clear()

    def add(self, path: Path, content: bytes, only_new: bool = False) -> None:
        with self.opened(path, only_new) as file:
            file.write(content)

    @contextmanager
    def opened(self, path: Path, only_new: bool = False) -> Iterator[BinaryIO]:
        """With `only_new`, a file that exists is never touched."""
        if only_new:
            self._only_new.add(path)
            _refuse_if_present(path)
        if any(is_same_file(path, other) for other in self._drafts):
            raise file_error(path, "two of the outputs have this name", "give each its own")
        with _worded(path):
            if path.exists() and not path.is_file():  # a pipe or a device keeps nothing
                with path.open("wb") as file:
                    yield file
                return
            if path.exists() and not os.access(path, os.W_OK):
                raise PermissionError(errno.EACCES, "it is read-only")
            self._drafts[path] = draft = _beside(path)
            with draft.open("xb") as file:
                yield file
                file.flush()
                os.fsync(file.fileno())
            if path.exists():
                shutil.copymode(path, draft)

    def _put_in_place(self) -> None:
        for path in self._only_new:
            _refuse_if_present(path)
        # What is replaced is set aside until the last has taken its place, which needs no way back.
        done: list[tuple[Path, Path | None]] = []
        try:
            for number, (path, draft) in enumerate(self._drafts.items(), 1):
                target = path.resolve()
                with _worded(path):
                    if number < len(self._drafts):
                        done.append(
                            (target, target.replace(_beside(path)) if target.exists() else None)
                        )
                    draft.replace(target)
        except BaseException:
            for target, earlier in done:
                with suppress(OSError):
                    _restore(target, earlier)
            raise
        for _, earlier in done:
            with suppress(OSError):
                if earlier:
                    earlier.unlink()


def _restore(target: Path, earlier: Path | None) -> None:
    if earlier:
        earlier.replace(target)
    else:
        target.unlink()


def _beside(path: Path) -> Path:
    target = path.resolve()
    return target.with_name(f".{target.name[:40]}.{secrets.token_hex(4)}")


@contextmanager
def _worded(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise _write_error(path, error) from None


def _write_error(path: Path, error: OSError) -> RulecoreError:
    hint = ""
    if getattr(error, "winerror", None) in _HELD_OPEN or error.errno == errno.EBUSY:
        is_spreadsheet = path.suffix.lower() in _SPREADSHEETS
        hint = (
            f"if it is open, close it in {'Excel' if is_spreadsheet else 'the program that has it'}"
        )
    elif isinstance(error, FileNotFoundError):
        hint = "its folder does not exist"
    return file_error(path, f"cannot be written, so no file was changed: {error.strerror}", hint)


def _refuse_if_present(path: Path) -> None:
    if os.path.lexists(path):
        raise file_error(
            path, "this file already exists", "nothing was written; choose another name"
        )


def write_all(files: Mapping[Path, bytes], only_new: bool = False) -> None:
    with Outputs() as outputs:
        for path, content in files.items():
            outputs.add(path, content, only_new)


def write_atomically(
    path: Path, content: bytes, last_check: Callable[[], None] = lambda: None
) -> None:
    """Whatever goes wrong, `path` holds either its old content or all of the new."""
    with Outputs(last_check) as outputs:
        outputs.add(path, content)


def create(path: Path, content: bytes) -> None:
    """Write a new file. One that exists is never touched."""
    write_all({path: content}, only_new=True)


def is_same_file(first: Path, second: Path) -> bool:
    """Also where the names differ only in a letter case that the disk ignores."""
    with suppress(OSError):
        return first.samefile(second)
    return first.resolve() == second.resolve()


def path_from(folder: Path, path: Path) -> str:
    """How a file in `folder` is to name `path`. On another drive there is no relative way."""
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:
        return path.resolve().as_posix()
