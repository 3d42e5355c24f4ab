"""The members that carry, or seem to carry, loads that no book checks."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from rulecore.boats.library import Figures
from rulecore.boats.stock import Stock
from rulecore.solver.provenance import Provenance
from rulecore.source.nodes import Node

_WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])")
_NAMING = ("id", "name", "laminate", "section")


def unchecked_loads(
    runs: Sequence[Provenance], entity: str, members: Sequence[Node], stock: Stock
) -> list[str]:
    """For each member what to say of such loads, or nothing. A stated `carries` settles it."""
    books = [Figures(run.evaluation) for run in runs]
    is_loaded = np.any([book.values(entity, "has_unchecked_load") == 1 for book in books], axis=0)
    propulsion = books[0].words("vessel", "propulsion")[0] or "motor"
    words = {node.text.lower() for node in stock.listed("loaded_names", propulsion)}
    found = []
    for member, name, is_known in zip(members, books[0].ids(entity), is_loaded, strict=True):
        names = " ".join([name, *map(member.text_of, _NAMING)])
        signs = sorted(words.intersection(map(str.lower, _WORD.findall(names))))
        if is_known:
            found.append("carries unchecked loads")
        elif signs and "carries" not in member:
            found.append(
                f"may carry unchecked loads, as `{signs[0]}` suggests; else state `carries: none`"
            )
        else:
            found.append("")
    return found
