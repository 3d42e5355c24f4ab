"""Columns with one more axis, the variants of a design, recorded once and then run in chunks.

The solver is run a single time on `Lazy` stand-ins for the varied inputs. What does not depend
on them it computes as usual; every NumPy call that does is written on a tape. The tape, cut down
to what the results need, is a short list of calls with no interpreter left in it.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Hashable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import wraps
from typing import Any, ParamSpec, TypeVar, cast

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin
from numpy.typing import NDArray

_Parameters = ParamSpec("_Parameters")
_Result = TypeVar("_Result")

# Enough values to hide the cost of a call, and few enough to stay in the processor's cache.
_VALUES_IN_A_CHUNK = 32_768
_NEUTRAL = {np.multiply: 1, np.divide: 1, np.bitwise_and: True, np.bitwise_or: False}


@dataclass(frozen=True, eq=False)
class _Call:
    function: Callable[..., Any]
    arguments: tuple[Any, ...]


class Lazy(NDArrayOperatorsMixin):
    """Stands for an array of variants by members. `sample` is its value in one variant."""

    __hash__ = object.__hash__

    def __init__(self, tape: Tape, sample: NDArray[Any], call: _Call | None) -> None:
        self.tape = tape
        self.sample = sample
        self.call = call

    @property
    def shape(self) -> tuple[int, ...]:
        return self.sample.shape

    def any(self) -> bool:
        """A lazy mask may be true in some variant, so no branch can be skipped."""
        return True

    def all(self) -> bool:
        return False

    def __bool__(self) -> bool:
        raise TypeError("a value that varies cannot steer the solver")

    def __array_ufunc__(self, ufunc: Any, method: str, *inputs: Any, **options: Any) -> Any:
        if method != "__call__" or options:
            return NotImplemented
        if ufunc in _NEUTRAL:
            for kept, other in (inputs, inputs[::-1])[: 1 if ufunc is np.divide else 2]:
                if not is_lazy(other) and np.all(other == _NEUTRAL[ufunc]):
                    return _widened(kept, other)
                if ufunc is np.bitwise_and and not is_lazy(other) and not np.any(other):
                    return np.broadcast_to(
                        other, np.broadcast_shapes(np.shape(other), self.shape[1:])
                    )
        return self.tape.record(ufunc, inputs)

    def __array_function__(self, function: Any, _: Any, inputs: Any, options: Any) -> Any:
        if options:
            return NotImplemented
        condition = inputs[0]
        is_settled = not is_lazy(condition) and (np.all(condition) or not np.any(condition))
        if function is np.where and is_settled:
            return _widened(inputs[1 if np.all(condition) else 2], condition)
        return self.tape.record(function, inputs)


def is_lazy(value: object) -> bool:
    return isinstance(value, Lazy)


def recordable(function: Callable[_Parameters, _Result]) -> Callable[_Parameters, _Result]:
    """Makes a function of arrays one call on the tape when any argument is lazy."""

    @wraps(function)
    def call(*arguments: _Parameters.args, **options: _Parameters.kwargs) -> _Result:
        for argument in arguments:
            if isinstance(argument, Lazy):
                return cast(_Result, argument.tape.record(function, arguments))
        return function(*arguments, **options)

    return call


BY_MEMBER: set[Callable[..., Any]] = {np.where}
"""With the ufuncs, the calls whose result for a member comes from that member's values alone."""


def by_member(function: Callable[_Parameters, _Result]) -> Callable[_Parameters, _Result]:
    """As `recordable`, for a function that treats each member alone."""
    BY_MEMBER.add(function)
    return recordable(function)


@recordable
def _broadcast(values: NDArray[Any], width: int) -> NDArray[Any]:
    if not np.ndim(values):
        return np.full(width, values)  # quicker to make than a view
    return np.broadcast_to(values, (*np.shape(values)[:-1], width))


def widened(values: NDArray[Any], width: int) -> NDArray[Any]:
    """With `width` members, even where `values` has one for all of them."""
    return values if getattr(values, "shape", ())[-1:] == (width,) else _broadcast(values, width)


def _widened(values: Any, like: Any) -> Any:
    values = values if is_lazy(values) else np.asarray(values)
    return values if np.size(like) == 1 else widened(values, np.size(like))


class Tape:
    def __init__(self) -> None:
        self._inputs: list[Lazy] = []
        self._recorded: dict[Hashable, Lazy] = {}

    def input(self, sample: float) -> NDArray[np.float64]:
        self._inputs.append(Lazy(self, np.full((1, 1), sample), None))
        return cast(NDArray[np.float64], self._inputs[-1])

    def record(self, function: Callable[..., Any], arguments: Sequence[Any]) -> Lazy:
        """The same call twice is one call."""
        key = (function, *map(_identity, arguments))
        if key not in self._recorded:
            with np.errstate(all="ignore"):
                sample = function(*(a.sample if isinstance(a, Lazy) else a for a in arguments))
            self._recorded[key] = Lazy(self, sample, _Call(function, tuple(arguments)))
        return self._recorded[key]

    def program(self, outputs: Sequence[NDArray[Any]]) -> Program:
        needed = {id(output) for output in outputs}
        kept = []
        for lazy in reversed(self._recorded.values()):
            if id(lazy) in needed and lazy.call:
                kept.append(lazy)
                needed.update(map(id, lazy.call.arguments))
        return Program(self._inputs, kept[::-1], outputs)


def _identity(argument: Any) -> Hashable:
    if isinstance(argument, np.ndarray):
        return argument.shape, argument.dtype.char, argument.tobytes()
    # A recorded call keeps its arguments alive, so an id is never used twice.
    return repr(argument) if isinstance(argument, float | int | str) else id(argument)


class Program:
    """Gives each output, as variants by members, from a row of values for each input."""

    def __init__(self, inputs: list[Lazy], steps: list[Lazy], outputs: Sequence[Any]) -> None:
        slots = {id(lazy): slot for slot, lazy in enumerate([*inputs, *steps])}
        self._start: list[Any] = [None] * len(slots)

        def slot_of(value: Any) -> int:
            if id(value) not in slots:
                slots[id(value)] = len(self._start)
                self._start.append(value)
            return slots[id(value)]

        calls = [
            (slots[id(s)], s.call.function, [*map(slot_of, s.call.arguments)])
            for s in steps
            if s.call
        ]
        self._outputs = [slot_of(output) for output in outputs]
        self._layouts = [
            (o.shape[-1] if o.shape else 1, (o.sample if is_lazy(o) else o).dtype) for o in outputs
        ]
        last_use = {slot: step for step, (_, _, used) in enumerate(calls) for slot in used}
        spent: list[list[int]] = [[] for _ in calls]
        for slot, step in last_use.items():
            if slot not in self._outputs:
                spent[step].append(slot)
        self._calls = [(*call, done) for call, done in zip(calls, spent, strict=True)]
        self._chunk = max(1, _VALUES_IN_A_CHUNK // max([1, *(step.shape[-1] for step in steps)]))

    def __call__(self, inputs: Sequence[NDArray[np.float64]]) -> list[NDArray[Any]]:
        count = len(inputs[0])
        results = [np.empty((count, width), dtype) for width, dtype in self._layouts]

        def run(start: int) -> None:
            chunk = slice(start, start + self._chunk)
            given = [values[chunk, np.newaxis] for values in inputs]
            with np.errstate(all="ignore", divide="raise", over="raise"):
                slots = self._run(given)
            for result, slot in zip(results, self._outputs, strict=True):
                result[chunk] = slots[slot]

        starts = range(0, count, self._chunk)
        if len(starts) == 1:
            run(0)
            return results
        with ThreadPoolExecutor(max(1, min(len(starts), os.cpu_count() or 1, 8))) as threads:
            list(threads.map(run, starts))
        return results

    def _run(self, given: list[NDArray[np.float64]]) -> list[Any]:
        """The processor flags an infinity for free. Only then is a result searched for it."""
        slots = [*given, *self._start[len(given) :]]
        for target, function, used, spent in self._calls:
            arguments = [slots[slot] for slot in used]
            try:
                slots[target] = function(*arguments)
            except FloatingPointError:
                with np.errstate(all="ignore"):
                    result = function(*arguments)
                slots[target] = np.where(np.isinf(result), np.nan, result)
            for slot in spent:
                slots[slot] = None
        return slots
