"""A formula that stands for several cases, written out for one of them."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace

from rulecore import limits
from rulecore.errors import TextError, suggest
from rulecore.formula import tree
from rulecore.formula.tree import Expr

# The parts of a formula are known by their spans, so each copy of a term is moved on by this much.
_STRIDE = limits.FORMULA_CHARACTERS + 1
_JOINED_BY = {"sum": "+", "any": "or", "all": "and"}


def written_out(expr: Expr, case: Mapping[str, str], indices: Mapping[str, Sequence[str]]) -> Expr:
    """`expr` with each index of `case` at its value, and each `max(x for index)` spelt out.

    Every name is marked with the case in which it stands, for the scope to pick its twin.
    """
    if not case and not any(isinstance(node, tree.OverIndex) for node in tree.walk(expr)):
        return expr
    result = _Writer(indices).written(expr, case)
    return result if isinstance(expr, tree.Brackets) else tree.unbracketed(result)


@contextmanager
def at_written_places() -> Iterator[None]:
    """Mark a fault in a copy of a term at the term itself."""
    try:
        yield
    except TextError as fault:
        spans = ((start % _STRIDE, end % _STRIDE) for start, end in fault.spans)
        raise TextError(fault.message, *spans, hint=fault.hint) from None


def settled(expr: Expr) -> bool | None:
    """Whether a condition holds, if it is a plain `true` or `false`."""
    expr = tree.unbracketed(expr)
    if isinstance(expr, tree.Constant) and expr.name in ("true", "false"):
        return expr.name == "true"
    return None


class _Writer:
    def __init__(self, indices: Mapping[str, Sequence[str]]) -> None:
        self._indices = indices
        self._copies = itertools.count(1)

    def written(self, expr: Expr, case: Mapping[str, str]) -> Expr:
        match expr:
            case tree.Name((index,)) if index in case:
                return tree.Quoted(case[index], span=expr.span)
            case tree.Name():
                return replace(expr, case=tuple(case.items()))
            case tree.OverIndex():
                return self._over_index(expr, case)
        if (truth := self._test_of_index(expr, case)) is not None:
            return _truth(truth, expr)
        return _simplified(tree.with_children(expr, lambda child: self.written(child, case)))

    def _test_of_index(self, expr: Expr, case: Mapping[str, str]) -> bool | None:
        """The outcome of `index == "word"` and its kin."""
        match expr:
            case tree.Relation(operands, ("==" | "!=" as operator,)):
                is_negated = operator == "!="
            case tree.Membership(subject, options, is_negated):
                operands = (subject, *options)
            case _:
                return None
        indices = [o for o in operands if isinstance(o, tree.Name) and o.text in case]
        words = [operand for operand in operands if isinstance(operand, tree.Quoted)]
        if not indices or len(indices) + len(words) < len(operands):
            return None
        known = self._indices[indices[0].text]
        for word in words:
            if word.text not in known:
                message = f'`{indices[0].text}` is never "{word.text}"'
                raise TextError(message, word.span, hint=suggest(word.text, known))
        first, *others = (
            case[operand.text] if isinstance(operand, tree.Name) else operand.text
            for operand in operands
            if isinstance(operand, tree.Name | tree.Quoted)
        )
        return (first in others) != is_negated

    def _over_index(self, expr: tree.OverIndex, case: Mapping[str, str]) -> Expr:
        index = expr.index.text
        if index not in self._indices:
            hint = f"over a list, write `for {index} in <list>`"
            if self._indices:
                hint += f"; for an index, {suggest(index, self._indices)}"
            raise TextError(f"there is no index `{index}`", expr.index.span, hint=hint)
        values = tuple(self._indices[index])
        terms = [self.written(self._copy(expr), {**case, index: value}) for value in values]
        if expr.function in ("min", "max"):
            return tree.Call(expr.function, tuple(terms), index=index, cases=values, span=expr.span)
        operator, span = _JOINED_BY[expr.function], expr.span
        joined, *others = map(_as_operand, terms)
        for number, term in enumerate(others, 1):
            if expr.function == "sum":
                joined = tree.Arithmetic(operator, joined, term, span=span)
            else:
                cases = (values[0] if number == 1 else "", values[number])
                joined = tree.Logic(operator, joined, term, index, cases, span=span)
        return tree.Brackets(joined, span=span)

    def _copy(self, expr: tree.OverIndex) -> Expr:
        number = next(self._copies)
        if number > limits.TWINS:
            message = f"this formula runs over the limit of {limits.TWINS} cases"
            raise TextError(message, expr.span, hint="split it into several rules")
        return tree.shifted(expr.term, number * _STRIDE - expr.span[0] // _STRIDE * _STRIDE)


def _as_operand(term: Expr) -> Expr:
    is_sum = isinstance(term, tree.Arithmetic) and term.operator in "+-"
    return tree.Brackets(term, span=term.span) if is_sum or isinstance(term, tree.Logic) else term


def _truth(holds: bool, replaced: Expr) -> Expr:
    return tree.Constant("true" if holds else "false", span=replaced.span)


def _simplified(expr: Expr) -> Expr:
    """Without the parts of a condition that the case has settled."""
    if isinstance(expr, tree.Not) and (truth := settled(expr.operand)) is not None:
        return _truth(not truth, expr)
    if isinstance(expr, tree.Logic):
        for side, other in ((expr.left, expr.right), (expr.right, expr.left)):
            if (truth := settled(side)) is not None:
                is_decisive = truth == (expr.operator == "or")
                return _truth(truth, expr) if is_decisive else other
    return expr
