"""Writing a file so that a failure loses nothing."""

from __future__ import annotations

import os
import secrets
import shutil
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from rulecore.source.text import file_error


def write_atomically(
    path: Path, content: bytes, last_check: Callable[[], None] = lambda: None
) -> None:
    """Whatever goes wrong, `path` holds either its old content or all of the new.

    `last_check` runs just before the old content is replaced, and may raise to keep it.
    """
    target = path.resolve()
    draft = target.with_name(f".{target.name[:40]}.{secrets.token_hex(4)}")
    try:
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        last_check()
        draft.replace(target)
    except OSError as error:
        raise file_error(path, f"cannot be written: {error.strerror}") from None
    finally:
        with suppress(OSError):
            draft.unlink()
