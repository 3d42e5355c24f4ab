"""The lanes on which a formula is computed, all at once."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np

from rulecore.formula.numerics import Column, Index, Mask
from rulecore.formula.tape import is_lazy, widened


@dataclass(eq=False, slots=True)
class Frame:
    """A rule starts with a lane for each member; an aggregate has one for each item of each lane.

    Inactive lanes are computed too, which is quicker than picking the others out, but nothing
    that happens on them counts: they cannot fail, need an input or weaken the evidence.
    """

    origin: Index  # the member whose result each lane serves
    rows: Index  # the member in which each lane reads its own names
    active: Mask
    items: Mapping[str, Index] = field(default_factory=dict)
    unknown: Column | None = None  # the trial root of an equation
    count: int = field(init=False)  # of the active lanes; -1 where that varies

    def __post_init__(self) -> None:
        self.count = -1 if is_lazy(self.active) else int(np.count_nonzero(self.active))

    @classmethod
    def of(cls, rows: Index) -> Frame:
        return cls(rows, rows, np.ones(len(rows), bool))

    @property
    def members(self) -> Index:
        """The member that each active lane serves."""
        return self.origin if self.count == len(self.origin) else self.origin[self.active]

    def __len__(self) -> int:
        return len(self.origin)

    def only(self, mask: Mask) -> Frame:
        if not self.count:
            return self
        return Frame(self.origin, self.rows, self.active & mask, self.items, self.unknown)

    def spread(self, lanes: Index) -> Frame:
        """A frame whose lanes are copies of these."""
        return Frame(
            self.origin[lanes],
            self.rows[lanes],
            # Which lanes are active in which variant matters to no journal, as none is kept.
            np.ones(len(lanes), bool) if is_lazy(self.active) else self.active[lanes],
            {variable: rows[lanes] for variable, rows in self.items.items()},
        )

    def full(self, values: Column) -> Column:
        """A value for each lane, even where `values` is a single number."""
        return widened(values, len(self.origin))

    def empty(self) -> Column:
        values = np.empty(len(self.origin))
        values.fill(np.nan)
        return values


@lru_cache(maxsize=32)
def whole_frame(size: int) -> Frame:
    """A lane for every member, in order. It is shared, so it is known by its very `rows`."""
    frame = Frame.of(np.arange(size))
    frame.rows.flags.writeable = frame.active.flags.writeable = False
    return frame
