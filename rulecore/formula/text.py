"""A formula as plain text that parses back to the same tree."""

from __future__ import annotations

from collections.abc import Callable

from rulecore.formula import tree
from rulecore.formula.tree import Expr

Substitute = Callable[[Expr], Expr | None]
"""Gives the node to print in place of another, such as a symbol's value; None keeps it."""


def to_text(expr: Expr, substitute: Substitute | None = None) -> str:
    def text(node: Expr) -> str:
        return to_text(node, substitute)

    match (substitute and substitute(expr)) or expr:
        case tree.Number(digits, unit, bracketed):
            return f"{digits} [{unit.text}]" if bracketed else f"{digits} {unit.text}".strip()
        case tree.Constant(name):
            return name
        case tree.Quoted(option):
            return f"'{option}'" if '"' in option else f'"{option}"'
        case tree.Name(parts):
            return ".".join(parts)
        case tree.Brackets(inner):
            return f"({text(inner)})"
        case tree.Negative(operand):
            return f"-{text(operand)}"
        case tree.Not(operand):
            return f"not {text(operand)}"
        case tree.Arithmetic("^", left, right):
            base = (substitute and substitute(left)) or left
            if isinstance(base, tree.Number) and base.unit.text:
                return f"({to_text(base)})^{text(right)}"
            return f"{text(left)}^{text(right)}"
        case tree.Arithmetic(operator, left, right) | tree.Logic(operator, left, right):
            return f"{text(left)} {operator} {text(right)}"
        case tree.Comparison(operands, operators):
            rest = zip(operators, operands[1:], strict=True)
            return text(operands[0]) + "".join(f" {sign} {text(side)}" for sign, side in rest)
        case tree.Membership(subject, options, negated):
            return (
                f"{text(subject)} {'not in' if negated else 'in'} [{', '.join(map(text, options))}]"
            )
        case tree.Call(function, arguments):
            return f"{function}({', '.join(map(text, arguments))})"
        case tree.Presence(function, subject):
            return f"{function}({subject.text})"
        case tree.Aggregate(function, term, variable, collection, condition):
            tail = f" if {text(condition)}" if condition else ""
            return f"{function}({text(term)} for {variable} in {collection.text}{tail})"
        case tree.RunningSum(term, condition):
            return f"running_sum({text(term)}{f' if {text(condition)}' if condition else ''})"
    raise AssertionError(expr)
