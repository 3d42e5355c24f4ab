"""The closed set of functions: for each, its arithmetic and what it does to dimensions."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass
from fractions import Fraction
from functools import reduce

import numpy as np

from rulecore.formula.numerics import Column, holds, snapped
from rulecore.formula.units import parse_unit


@dataclass(frozen=True)
class Function:
    """A function of numbers, computed on NumPy arrays.

    With `takes`, each argument must have the dimension of that unit (`""` is a plain number)
    and arrives as a number in it; the result is read in the unit `gives`. Without `takes`, the
    arguments share any one dimension, and the result has that dimension raised to `power`.
    """

    name: str
    compute: Callable[..., Column]
    _: KW_ONLY
    takes: tuple[str, ...] | None = None
    gives: str = ""
    power: Fraction = Fraction(1)
    arguments: tuple[int, int | None] = (1, 1)  # least and most, when there is no `takes`
    provider: str = ""  # set by rulecore for a plugin's function

    def __post_init__(self) -> None:
        for unit in (*(self.takes or ()), self.gives):
            parse_unit(unit)
        object.__setattr__(self, "power", Fraction(self.power).limit_denominator(1000))
        object.__setattr__(self, "takes", self.takes and tuple(self.takes))

    @property
    def arity(self) -> tuple[int, int | None]:
        return self.arguments if self.takes is None else (len(self.takes), len(self.takes))


def _clamp(value: Column, low: Column, high: Column) -> Column:
    return np.where(holds(">", low, high), np.nan, np.minimum(np.maximum(value, low), high))


def _tan(angle: Column) -> Column:
    # In floating point the tangent of a right angle is merely very large.
    return np.where(np.abs(np.cos(angle)) < 1e-12, np.nan, np.tan(angle))


def _round_half_up(value: Column) -> Column:
    return np.sign(value) * np.floor(snapped(np.abs(value) + 0.5))


BUILT_IN: Mapping[str, Function] = {
    function.name: function
    for function in (
        Function("sqrt", np.sqrt, power=Fraction(1, 2)),
        Function("cbrt", np.cbrt, power=Fraction(1, 3)),
        Function("abs", np.abs),
        Function("min", lambda *values: reduce(np.minimum, values), arguments=(2, None)),
        Function("max", lambda *values: reduce(np.maximum, values), arguments=(2, None)),
        Function("clamp", _clamp, arguments=(3, 3)),
        Function("exp", np.exp, takes=("",)),
        Function("ln", np.log, takes=("",)),
        Function("log10", np.log10, takes=("",)),
        Function("floor", lambda value: np.floor(snapped(value)), takes=("",)),
        Function("ceil", lambda value: np.ceil(snapped(value)), takes=("",)),
        Function("round", _round_half_up, takes=("",)),
        Function("sin", np.sin, takes=("rad",)),
        Function("cos", np.cos, takes=("rad",)),
        Function("tan", _tan, takes=("rad",)),
        Function("asin", np.arcsin, takes=("",), gives="rad"),
        Function("acos", np.arccos, takes=("",), gives="rad"),
        Function("atan", np.arctan, takes=("",), gives="rad"),
    )
}
