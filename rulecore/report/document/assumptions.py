"""The options, defaults, overrides and unconfirmed rules that a calculation rests on."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from rulecore.formula.layout import symbol
from rulecore.report.document.model import Block, Content, Span, math, prose, table
from rulecore.report.wording import member_text
from rulecore.solver.provenance import Provenance
from rulecore.solver.results import Basis
from rulecore.solver.values import value_text, values_of

_MEMBERS_NAMED = 3
_SHORT_BASIS = 32  # characters
# Symbol, meaning, note, value, origin; then the entity and members.
_Choice = tuple[tuple[str, str, str, str, str], str, Sequence[str]]


def choices_table(run: Provenance, basis: Basis) -> list[Block]:
    assumed = sorted(basis.assumptions, key=lambda assumption: not assumption.is_option)
    overridden, defaulted = (
        [
            ((a.name, a.title, a.reason, a.value or "varies", kind), a.entity, a.members)
            for a in assumed
            if a.kind == kind
        ]
        for kind in ("override", "default")
    )
    whose: dict[tuple[str, str, str, str, str], list[str]] = {}
    for choice, entity, members in (*overridden, *_stated_options(run), *defaulted):
        everyone = len(members) in (0, run.evaluation.size(entity)) and choice[-1] != "override"
        if everyone or (len(members) > _MEMBERS_NAMED and choice[-1] == "default"):
            key = run.evaluation.ruleset.entities[entity].key
            how_many = "all" if everyone else len(members)
            whose.setdefault(choice, []).append(f"{how_many} {key}" if members else "")
        else:
            whose.setdefault(choice, []).append(member_text(entity, ", ".join(members)))
    rows: Iterator[list[Content]] = (
        [
            math(symbol(name)),
            [*prose(title), *_remark(note, origin), Span(f" [{'; '.join(of)}]" if any(of) else "")],
            value,
            Span(origin, "open" if origin == "override" else ""),
        ]
        for (name, title, note, value, origin), of in whose.items()
    )
    return table(["Symbol", "Meaning, and to whom it applies", "Value", "From"], rows)


def _remark(note: str, origin: str) -> list[Span]:
    # An override's reason is the user's text, in which a backquote is just a backquote.
    if origin == "override":
        return [Span(f". {note}", "open")]
    return prose(f". {note}", "faint") if note else []


def _stated_options(run: Provenance) -> Iterator[_Choice]:
    for option in run.evaluation.ruleset.of_kind("input"):
        given = np.flatnonzero(run.evaluation.columns.stated[option].given).tolist()
        by_value: dict[str, list[str]] = {}
        for value in values_of(run, option.as_stated or option, given) if option.is_option else ():
            members = by_value.setdefault(value_text(value.value, value.unit, 7), [])
            members += filter(None, [value.member])
        for text, members in by_value.items():
            yield (option.name, option.title, "", text, "given"), option.entity, members


def _basis(reason: str, is_first: bool) -> Content:
    return prose(reason) if is_first or len(reason) <= _SHORT_BASIS else ""


def confirmed_table(basis: Basis) -> list[Block]:
    rows: Iterator[list[Content]] = (
        [math(symbol(c.name)), prose(c.title), prose(c.clause), c.how, c.by, c.source]
        for c in basis.confirmations
    )
    return table(["Symbol", "Meaning", "Clause", "Finding", "By", "Against"], rows)


def unconfirmed_table(basis: Basis) -> list[Block]:
    """Rules with one basis stand together, so that a long one is said once."""
    by_basis: dict[str, dict[tuple[str, str, str], None]] = {}
    for a in (a for a in basis.assumptions if a.kind == "unconfirmed"):
        by_basis.setdefault(a.reason, {})[a.name, a.title, a.clause] = None
    rows: Iterator[list[Content]] = (
        [_basis(reason or "none stated", i == 0), math(symbol(name)), *map(prose, about)]
        for reason, rules in by_basis.items()
        for i, (name, *about) in enumerate(rules)
    )
    return table(["Basis", "Symbol", "Meaning", "Clause"], rows, widths=[2.8, 1.8, 4.2, 1.6])
