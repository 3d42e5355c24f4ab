"""A time limit for pure-Python work. It needs no signal, so it holds in any thread and system."""

from __future__ import annotations

import inspect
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
    entered = sys._getframe(2)  # the one that holds the `with`

    def on_call(frame: FrameType, event: str, argument: object) -> None:
        nonlocal calls
        calls += 1
        if calls % 256 == 0 and time.process_time() > end and _may_be_stopped(frame, entered):
            # Raising switches this hook off, and the exception may yet be swallowed.
            sys.setprofile(rearm)
            raise _Expired

    def rearm(frame: FrameType, event: str, argument: object) -> None:
        if event == "call":
            sys.settrace(on_call)

    previous, profiler = sys.gettrace(), sys.getprofile()
    sys.settrace(on_call)
    try:
        yield
    except _Expired:
        raise TimeoutError from None
    finally:
        if sys.getprofile() is rearm:
            sys.setprofile(profiler)
        sys.settrace(previous)


def _may_be_stopped(called: FrameType, entered: FrameType) -> bool:
    """Not in this block's own exit, a generator that is being closed, or a half-made module."""
    if called.f_globals is globals() or called.f_globals.get("__name__") == "contextlib":
        return False
    if called.f_code.co_flags & inspect.CO_GENERATOR:
        return False
    frame: FrameType | None = called
    while frame and frame is not entered:
        if frame.f_code.co_name == "<module>":
            return False
        frame = frame.f_back
    return True
