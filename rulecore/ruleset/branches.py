"""The parts of a rule, for whatever reads rules without running them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from rulecore.formula.text import to_text
from rulecore.ruleset.model import Blank, Cases, Curve, Lookup, Method, OutOfScope


@dataclass(frozen=True)
class Branch:
    """A method, and the conditions, rows and bounds that lead to it."""

    path: tuple[str, ...]
    method: Method

    @property
    def label(self) -> str:
        return ", ".join(self.path) or "its formula"

    @property
    def is_leaf(self) -> bool:
        return not isinstance(self.method.body, Cases | Lookup | Curve)

    @property
    def gives_value(self) -> bool:
        return self.is_leaf and not isinstance(self.method.body, OutOfScope | Blank)


def branches_of(method: Method | None, path: tuple[str, ...] = ()) -> Iterator[Branch]:
    """A method and every method inside it, outer ones first."""
    if not method:
        return
    yield Branch(path, method)
    if isinstance(method.body, Cases):
        for case in method.body.cases:
            step = f"if {to_text(case.when.tree)}" if case.when else "otherwise"
            yield from branches_of(case.method, (*path, step))
    elif isinstance(method.body, Lookup | Curve):
        for row in method.body.rows:
            yield from branches_of(
                row.method, (*path, f"{to_text(method.body.by.tree)}: {row.label}")
            )
    for word, bound in (("at least", method.at_least), ("at most", method.at_most)):
        if bound:
            step = f"{word} if {to_text(bound.when.tree)}" if bound.when else word
            yield from branches_of(bound.method, (*path, step))
