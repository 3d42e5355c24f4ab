"""The case that a result belongs to, or that governs it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from rulecore.formula import tree
from rulecore.formula.numerics import Index, Mask
from rulecore.formula.types import Amount
from rulecore.ruleset.model import Definition
from rulecore.solver.evaluation import Evaluation, Outcome

_Bits = NDArray[np.uint64]  # for each member, a bit for each case that governs some part of it
_Index = tuple[str, tuple[str, ...]]  # its name and its cases


class GoverningCases:
    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        self._found: dict[Definition, dict[_Index, _Bits]] = {}

    def of(self, definition: Definition, rows: Sequence[int]) -> list[str]:
        """For each row: its paired item, a twin's own case, and any one case that governs it."""
        table, name = (
            self._evaluation.columns.tables[definition.entity],
            self._evaluation.ruleset.case_name,
        )
        own = [name(index, value) for index, value in definition.case]
        governing = self._governing(definition)
        if table.items is None and not governing:
            return [", ".join(own)] * len(rows)

        def words(row: int) -> Iterator[str]:
            yield from (table.case(row), *own)
            for (index, cases), bits in governing.items():
                if (found := int(bits[row])).bit_count() == 1:
                    yield name(index, cases[found.bit_length() - 1])

        return [", ".join(filter(None, words(row))) for row in rows]

    def _governing(self, wanted: Definition) -> dict[_Index, _Bits]:
        if wanted not in self._found:
            self._evaluation.outcome(wanted)
            fresh = list(islice(self._evaluation.outcomes.items(), len(self._found), None))
            for definition, outcome in fresh:
                # A case that only helped to settle a condition governs nothing.
                is_amount = isinstance(definition.type, Amount) or definition.kind == "check"
                self._found[definition] = self._bits(definition, outcome) if is_amount else {}
        return self._found[wanted]

    def _bits(self, definition: Definition, outcome: Outcome) -> dict[_Index, _Bits]:
        def no_bits() -> _Bits:
            return np.zeros(len(outcome.values), np.uint64)

        def gave_value(members: Index, part: str, number: int) -> Mask:
            aside = [
                frame.origin[frame.active]
                for start, end, frame in outcome.journal.asides
                if getattr(start, part) <= number < getattr(end, part)
            ]
            return ~np.isin(members, np.concatenate([[], *aside]))

        inherited: dict[_Index, _Bits] = {}
        for number, use in enumerate(outcome.journal.uses):
            for index, bits in self._found[use.definition].items():
                kept = gave_value(use.by, "uses", number)
                found = inherited.setdefault(index, no_bits())
                np.bitwise_or.at(found, use.by[kept], bits[use.of[kept]])
        own: dict[_Index, _Bits] = {}
        for number, (call, members, winners) in enumerate(outcome.journal.governing):
            kept = gave_value(members, "governing", number)
            found = own.setdefault((call.index, call.cases), no_bits())
            np.bitwise_or.at(found, members[kept], np.uint64(1) << winners[kept].astype(np.uint64))
        for index, bits in own.items():
            inherited[index] = np.where(bits > 0, bits, inherited.get(index, bits))
        fixed = {index for index, _ in definition.case}
        if definition.kind == "check":
            # Of an index that it runs over with `all` or `any`, its governing part names the case.
            nodes = tree.walk(definition.require.tree)
            fixed |= {node.index for node in nodes if isinstance(node, tree.Logic)}
        has_value = ~np.isnan(outcome.values)
        return {
            index: np.where(has_value, bits, np.uint64(0))
            for index, bits in inherited.items()
            if index[0] not in fixed
        }
