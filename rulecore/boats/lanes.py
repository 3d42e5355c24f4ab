"""A recorded calculation cut down to the few of its members that each variant needs."""

from __future__ import annotations

from collections.abc import Sequence
from inspect import unwrap
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rulecore.formula.numerics import Index, gather
from rulecore.formula.tape import Lazy, recordable


def at_lanes(outputs: Sequence[Any], lanes: Index, width: int) -> list[Any]:
    """Each output, which has `width` members, at `lanes`, which may differ between variants.

    Picking members commutes with any call that treats each member alone. So the picking moves
    up the tape as far as it can, and the other members are never computed.
    """
    picked: dict[int, Any] = {}

    def is_wide(value: Any) -> bool:
        return getattr(value, "shape", ())[-1:] == (width,)

    def sources(value: Any) -> Sequence[Any]:
        call = value.call if isinstance(value, Lazy) else None
        is_by_member = call and (isinstance(call.function, np.ufunc) or call.function is np.where)
        return call.arguments if call and is_by_member else ()

    def pick(value: Any) -> Any:
        if not isinstance(value, Lazy):
            is_uniform = np.array_equal(value, np.broadcast_to(value[:1], width), equal_nan=True)
            return value[:1] if is_uniform else _taken(value, lanes)
        if value.call and (arguments := sources(value)):
            return value.tape.record(value.call.function, [picked.get(id(a), a) for a in arguments])
        if value.call and value.call.function is unwrap(gather):
            column, rows = value.call.arguments
            if not isinstance(rows, Lazy):
                return (_taken if rows.min() >= 0 else _gathered)(column, _taken(rows, lanes))
        return _taken(value, lanes)

    pending = [output for output in outputs if is_wide(output)]
    while pending:
        value = pending[-1]
        if waiting := [a for a in sources(value) if is_wide(a) and id(a) not in picked]:
            pending += waiting
        elif id(pending.pop()) not in picked:
            picked[id(value)] = pick(value)
    return [picked.get(id(output), output) for output in outputs]


@recordable
def _taken(values: NDArray[Any], lanes: Index) -> NDArray[Any]:
    if values.ndim == 1 or len(values) == 1:
        return values.ravel().take(lanes)
    starts = values.shape[1] * np.arange(len(values))[:, np.newaxis]
    return values.ravel().take(lanes + starts)


@recordable
def _gathered(values: NDArray[Any], lanes: Index) -> NDArray[Any]:
    return np.where(lanes < 0, np.nan, _taken(values, np.maximum(lanes, 0)))
