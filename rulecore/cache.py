"""Data kept between runs. A cache that is stale, damaged or unwritable only costs time."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from platformdirs import user_cache_path

MOST_KEPT = 200  # of each kind
_SEAL_BYTES = 32


class Kept:
    """A file that is named by a digest of its key. It opens with a digest of key and content."""

    def __init__(self, kind: str, key: Iterable[str]) -> None:
        self._kind = kind
        self._key = digest(part.encode(errors="surrogatepass") for part in key)

    def load(self) -> bytes | None:
        with suppress(OSError, RuntimeError):
            file = self._file()
            data = file.read_bytes()
            if data[:_SEAL_BYTES] == self._seal(content := data[_SEAL_BYTES:]):
                with suppress(OSError):
                    os.utime(file)  # the one longest unused makes room
                return content
        return None

    def save(self, content: bytes) -> None:
        """A run that reads the file half written finds its seal broken, so no lock is needed."""
        with suppress(OSError, RuntimeError):
            file = self._file()
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_bytes(self._seal(content) + content)
            by_age = sorted(file.parent.iterdir(), key=lambda kept: kept.stat().st_mtime)
            for old in by_age[:-MOST_KEPT]:
                old.unlink()

    def _file(self) -> Path:
        return user_cache_path("rulecore") / self._kind / self._key

    def _seal(self, content: bytes) -> bytes:
        seal = hashlib.sha256(self._key.encode())
        seal.update(content)
        return seal.digest()


def digest(parts: Iterable[bytes]) -> str:
    whole = hashlib.sha256()
    for part in parts:
        whole.update(len(part).to_bytes(8))
        whole.update(part)
    return whole.hexdigest()


@cache
def installation_of(library: str) -> str:
    """Changes whenever a library is installed anew. Asking for its version would take longer."""
    spec = find_spec(library)
    with suppress(OSError):
        if spec and spec.origin:
            status = Path(spec.origin).stat()
            return f"{spec.origin} {status.st_mtime_ns} {status.st_ctime_ns} {status.st_size}"
    return ""
