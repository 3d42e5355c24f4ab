"""A time limit for pure-Python work. It needs no signal, so it holds in any thread and system."""

from __future__ import annotations

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from types import FrameType


class _Expired(BaseException):
    """Not an `Exception`, which sympy would catch and carry on from."""


@contextmanager
def deadline(seconds: float) -> Iterator[None]:
    """Raise `TimeoutError` if the block is still calling functions after `seconds` of work."""
    end = time.process_time() + seconds
    calls = 0

    def on_call(frame: FrameType, event: str, argument: object) -> None:
        nonlocal calls
        calls += 1
        # An import cut short would leave a module half made.
        if calls % 256 == 0 and time.process_time() > end and not _is_importing(frame):
            raise _Expired

    previous = sys.gettrace()
    sys.settrace(on_call)
    try:
        yield
    except _Expired:
        raise TimeoutError from None
    finally:
        sys.settrace(previous)


def _is_importing(frame: FrameType | None) -> bool:
    while frame and not frame.f_code.co_filename.endswith(("algebra.py", "equivalence.py")):
        if frame.f_code.co_name == "<module>":
            return True
        frame = frame.f_back
    return False
