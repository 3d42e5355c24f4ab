"""Columns of values, and comparisons that do not depend on the unit a value was typed in.

Every value is a float64: a truth is 0 or 1, a choice is a code, a reference is a row number.
NaN means "no value", and every operation passes it on.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from rulecore.formula.tape import recordable, widened

Column = NDArray[np.float64]
Mask = NDArray[np.bool_]
Index = NDArray[np.intp]

RELATIVE_TOLERANCE = 1e-9


def holds(operator: str, left: Column, right: Column) -> Mask:
    """Where `left operator right` is true. It is false wherever either side has no value."""
    slack = RELATIVE_TOLERANCE * np.abs(right)
    match operator:
        case "<=":
            return left <= right + slack
        case ">=":
            return left >= right - slack
        case "<":
            return left < right - slack
        case ">":
            return left > right + slack
        case "==":
            return np.abs(left - right) <= slack
    return np.abs(left - right) > slack


def close(left: Column, right: Column) -> Mask:
    return holds("==", left, right)


def compare(operator: str, left: Column, right: Column) -> Column:
    # Adding nothing times each side passes an absent value on.
    return holds(operator, left, right) + (0 * left + 0 * right)


def snapped(values: Column) -> Column:
    """Values within the tolerance of a whole number, moved onto it."""
    nearest = np.round(values)
    return np.where(close(values, nearest), nearest, values)


def to_rows(references: Column) -> Index:
    """References as row numbers, with -1 for none."""
    return np.fmax(references, -1).astype(np.intp)


@recordable
def gather(column: Column, rows: Index) -> Column:
    """The values at `rows`, with no value for row -1."""
    if np.count_nonzero(rows < 0):
        column = np.concatenate([column, np.full((*column.shape[:-1], 1), np.nan)], axis=-1)
    return column.take(rows, axis=-1)


def gather_mask(mask: Mask, rows: Index) -> Mask:
    """The truths at `rows`, and false for row -1."""
    found: Mask = gather(np.where(mask, 1.0, 0.0), rows) == 1
    return found


@recordable
def reduced(
    combine: np.ufunc, start: float, terms: Column, chosen: Column, lanes: Index, size: int
) -> Column:
    """For each of `size` lists, its chosen terms combined. `lanes` is each term's list, rising.

    With no term chosen, a least or greatest has no value.
    """
    terms = np.where(chosen == 1, terms, start) + 0 * chosen
    terms = widened(terms, len(lanes))
    result = np.full((*terms.shape[:-1], size), start)
    if len(lanes):
        firsts = np.concatenate([[0], (lanes[1:] != lanes[:-1]).nonzero()[0] + 1])
        result[..., lanes[firsts]] = combine.reduceat(terms, firsts, axis=-1)
    return np.where(np.isinf(result), np.nan, result)


def list_starts(lengths: Column) -> Index:
    """The first row of each list, when lists of these lengths stand one after another."""
    counts = np.fmax(lengths, 0).astype(np.intp)
    return np.cumsum(counts) - counts


def list_lanes(lengths: Column) -> tuple[Index, Index]:
    """For every item of lists of these lengths: which list it is in, and its position there."""
    owners = np.repeat(np.arange(len(lengths)), np.fmax(lengths, 0).astype(np.intp))
    return owners, np.arange(len(owners)) - list_starts(lengths)[owners]


def any_in_each(marked: Mask, lists: Index, count: int) -> Mask:
    """For each of `count` lists: whether it has a marked item. `lists` is each item's, rising."""
    if isinstance(marked, np.ndarray) and marked.shape == lists.shape:
        found = np.zeros(count, bool)
        found[lists[marked]] = True
        return found
    return reduced(np.maximum, 0.0, np.where(marked, 1.0, 0.0), np.array(1.0), lists, count) > 0


@recordable
def over_members(combine: np.ufunc, start: float, values: NDArray[Any]) -> NDArray[Any]:
    """One value for each variant, from one for each member."""
    combined: NDArray[Any] = combine.reduce(values, axis=-1, keepdims=True, initial=start)
    return combined
