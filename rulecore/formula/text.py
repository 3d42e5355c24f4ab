"""A formula as plain text that parses back to the same tree."""

from __future__ import annotations

from rulecore.formula import tree
from rulecore.formula.tree import Expr


def to_text(expr: Expr) -> str:
    match expr:
        case tree.Number(digits, unit, bracketed):
            return f"{digits} [{unit.text}]" if bracketed else f"{digits} {unit.text}".strip()
        case tree.Constant(name):
            return name
        case tree.Quoted(option):
            return f"'{option}'" if '"' in option else f'"{option}"'
        case tree.Name(parts):
            return ".".join(parts)
        case tree.Brackets(inner):
            return f"({to_text(inner)})"
        case tree.Negative(operand):
            return f"-{to_text(operand)}"
        case tree.Not(operand):
            return f"not {to_text(operand)}"
        case tree.Arithmetic("^", left, right):
            has_unit = isinstance(left, tree.Number) and left.unit.text
            return f"{to_text(tree.Brackets(left) if has_unit else left)}^{to_text(right)}"
        case tree.Arithmetic(operator, left, right) | tree.Logic(operator, left, right):
            return f"{to_text(left)} {operator} {to_text(right)}"
        case tree.Relation(operands, operators):
            rest = zip(operators, operands[1:], strict=True)
            return to_text(operands[0]) + "".join(f" {sign} {to_text(x)}" for sign, x in rest)
        case tree.Membership(subject, options, negated):
            listed = ", ".join(map(to_text, options))
            return f"{to_text(subject)} {'not in' if negated else 'in'} [{listed}]"
        case tree.Call(function) | tree.Presence(function):
            return f"{function}({', '.join(map(to_text, expr.children()))})"
        case tree.Aggregate(function, term, variable, collection, condition):
            return (
                f"{function}({to_text(term)} for {variable} in {collection.text}{_if(condition)})"
            )
        case tree.OverIndex(function, term, index):
            return f"{function}({to_text(term)} for {index.text})"
        case tree.RunningSum(term, condition):
            return f"running_sum({to_text(term)}{_if(condition)})"
    raise AssertionError(expr)


def _if(condition: Expr | None) -> str:
    return f" if {to_text(condition)}" if condition else ""
