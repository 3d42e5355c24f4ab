"""Columns of values, and comparisons that do not depend on the unit a value was typed in.

Every value is a float64: a truth is 0 or 1, a choice is a code, a reference is a row number.
NaN means "no value", and every operation passes it on.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

Column = NDArray[np.float64]
Mask = NDArray[np.bool_]
Index = NDArray[np.intp]

RELATIVE_TOLERANCE = 1e-9


def close(left: Column, right: Column) -> Mask:
    return np.abs(left - right) <= RELATIVE_TOLERANCE * np.maximum(np.abs(left), np.abs(right))


def holds(operator: str, left: Column, right: Column) -> Mask:
    """Where `left operator right` is true. It is false wherever either side has no value."""
    equal = close(left, right)
    match operator:
        case "==":
            return equal
        case "<=":
            return (left < right) | equal
        case ">=":
            return (left > right) | equal
        case "<":
            return (left < right) & ~equal
        case ">":
            return (left > right) & ~equal
    return ((left < right) | (left > right)) & ~equal


def compare(operator: str, left: Column, right: Column) -> Column:
    return np.where(np.isnan(left) | np.isnan(right), np.nan, holds(operator, left, right))


def snapped(values: Column) -> Column:
    """Values within the tolerance of a whole number, moved onto it."""
    nearest = np.round(values)
    return np.where(close(values, nearest), nearest, values)


def to_rows(references: Column) -> Index:
    """References as row numbers, with -1 for none."""
    return np.nan_to_num(references, nan=-1).astype(np.intp)


def gather(column: Column, rows: Index) -> Column:
    """The values at `rows`, with no value for row -1."""
    if rows.size and rows.min() < 0:
        column = np.append(column, np.nan)
    return column[rows]


def list_starts(lengths: Column) -> Index:
    """The first row of each list, when lists of these lengths stand one after another."""
    counts = np.nan_to_num(lengths).astype(np.intp)
    return np.cumsum(counts) - counts


def list_lanes(lengths: Column) -> tuple[Index, Index]:
    """For every item of lists of these lengths: which list it is in, and its position there."""
    owners = np.repeat(np.arange(len(lengths)), np.nan_to_num(lengths).astype(np.intp))
    return owners, np.arange(len(owners)) - list_starts(lengths)[owners]
