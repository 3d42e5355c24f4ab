"""What a formula can stand for."""

from __future__ import annotations

from dataclasses import dataclass

from rulecore.formula import dimensions
from rulecore.formula.dimensions import DIMENSIONLESS, Dimension


@dataclass(frozen=True)
class Amount:
    dimension: Dimension = DIMENSIONLESS
    is_zero: bool = False  # a literal 0, which is the same in every unit

    def __str__(self) -> str:
        return dimensions.describe(self.dimension)


@dataclass(frozen=True)
class Truth:
    def __str__(self) -> str:
        return "true or false"


@dataclass(frozen=True)
class Choice:
    options: tuple[str, ...]

    def __str__(self) -> str:
        return "a choice"


@dataclass(frozen=True)
class Reference:
    entity: str

    def __str__(self) -> str:
        return f"a reference to one {self.entity}"


@dataclass(frozen=True)
class Collection:
    entity: str

    def __str__(self) -> str:
        return f"a list of {self.entity} items"


Type = Amount | Truth | Choice | Reference | Collection

PLAIN = Amount()
TRUTH = Truth()


def is_plain(found: Type) -> bool:
    return isinstance(found, Amount) and found.dimension == DIMENSIONLESS


def common_type(first: Type, second: Type) -> Type | None:
    """The type that covers both, or None when they cannot stand in for each other."""
    if isinstance(first, Amount) and isinstance(second, Amount):
        if first.is_zero or second.is_zero:
            return second if first.is_zero else first
    elif isinstance(first, Choice) and isinstance(second, Choice):
        return Choice(tuple(dict.fromkeys(first.options + second.options)))
    return first if first == second else None
