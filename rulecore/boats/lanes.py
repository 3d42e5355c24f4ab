"""A recorded calculation cut down to the few of its members that each variant needs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from inspect import unwrap
from typing import Any, cast

import numpy as np
from numpy.typing import NDArray

from rulecore.formula.numerics import Index, gather
from rulecore.formula.tape import BY_MEMBER, Lazy, is_lazy, recordable, widened


def at_lanes(outputs: Sequence[Any], lanes: Index, width: int) -> list[Any]:
    """Each output, which has `width` members, at `lanes`, which may differ between variants.

    Picking members commutes with any call that treats each member alone. So the picking moves
    up the tape as far as it can, and the other members are never computed.
    """
    picked: dict[int, Any] = {}
    for value in _in_order(outputs, width):
        if not isinstance(value, Lazy):
            is_uniform = _is_same(value, np.broadcast_to(value[:1], width))
            picked[id(value)] = value[:1] if is_uniform else _taken(value, lanes)
        elif _sources(value):
            picked[id(value)] = _again(value, picked)
        elif (source := _gathering(value)) is not None:
            column, rows = source
            take = _taken if rows.min() >= 0 else _gathered
            picked[id(value)] = take(column, _taken(rows, lanes))
        else:
            picked[id(value)] = _taken(cast(Any, value), lanes)
    return [picked.get(id(output), output) for output in outputs]


def shared_by_copies(outputs: Sequence[Any], originals: Index) -> list[Any]:
    """The same outputs, with what is alike for all copies of a member computed only once.

    `originals` gives the member that each is a copy of. A pressure, say, is then worked out for
    each panel, and not for each panel with each plating.
    """
    _, firsts, spread = np.unique(originals, return_index=True, return_inverse=True)
    width, is_alike = len(originals), dict[int, bool]()
    values = _in_order(outputs, width)
    for value in values:
        if sources := _sources(value):
            is_alike[id(value)] = all(is_alike.get(id(source), True) for source in sources)
        else:
            source = _gathering(value)
            known = value if source is None else source[1]
            is_alike[id(value)] = not is_lazy(known) and _is_same(known, known[firsts[spread]])
    alike = [value for value in values if is_lazy(value) and is_alike[id(value)]]
    once = zip(alike, at_lanes(alike, firsts, width), strict=True)
    new = {id(value): gather(widened(narrow, len(firsts)), spread) for value, narrow in once}
    for value in values:
        if id(value) not in new and _sources(value):
            new[id(value)] = _again(value, new)
    return [new.get(id(output), output) for output in outputs]


def _is_same(first: NDArray[Any], second: NDArray[Any]) -> bool:
    return np.array_equal(first, second, equal_nan=True)


def _sources(value: Any) -> Sequence[Any]:
    """The arguments of a call that treats each member alone."""
    call = value.call if isinstance(value, Lazy) else None
    is_by_member = call and (isinstance(call.function, np.ufunc) or call.function in BY_MEMBER)
    return call.arguments if call and is_by_member else ()


def _gathering(value: Any) -> tuple[Any, Index] | None:
    """The column and the fixed rows that a value is gathered from, if it is."""
    call = value.call if isinstance(value, Lazy) else None
    if call and call.function is unwrap(gather) and not is_lazy(call.arguments[1]):
        return call.arguments[0], call.arguments[1]
    return None


def _again(value: Lazy, new: Mapping[int, Any]) -> Any:
    assert value.call
    arguments = [new.get(id(argument), argument) for argument in value.call.arguments]
    if not any(map(is_lazy, arguments)):
        return value.call.function(*arguments)
    return value.tape.record(value.call.function, arguments)


def _in_order(outputs: Sequence[Any], width: int) -> list[Any]:
    """The outputs and their sources of this width, each after its own."""

    def is_new(value: Any) -> bool:
        return id(value) not in found and getattr(value, "shape", ())[-1:] == (width,)

    found: dict[int, Any] = {}
    pending = list(filter(is_new, outputs))
    while pending:
        if waiting := list(filter(is_new, _sources(pending[-1]))):
            pending += waiting
        else:
            value = pending.pop()
            found.setdefault(id(value), value)
    return list(found.values())


@recordable
def _taken(values: NDArray[Any], lanes: Index) -> NDArray[Any]:
    if lanes.ndim == 1:
        return values.take(lanes, axis=-1)
    if values.ndim == 1 or len(values) == 1:
        return values.ravel().take(lanes)
    starts = values.shape[1] * np.arange(len(values))[:, np.newaxis]
    return np.asarray(values.ravel().take(lanes + starts))


@recordable
def _gathered(values: NDArray[Any], lanes: Index) -> NDArray[Any]:
    return np.where(lanes < 0, np.nan, _taken(values, np.maximum(lanes, 0)))
