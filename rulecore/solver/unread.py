"""What a design states and no rule reads."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from rulecore.errors import Problem, listing
from rulecore.formula.numerics import Mask
from rulecore.ruleset.model import Definition, Fixed
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.judge import Judge
from rulecore.solver.provenance import Provenance
from rulecore.source.nodes import Node
from rulecore.source.text import natural_order
from rulecore.words import in_runs

_MEMBERS_NAMED = 6
# A member and a value as the design writes them. They are the same under every ruleset of a run.
_Statement = tuple[Node | None, Node]


@dataclass(frozen=True)
class _Unread:
    field: Definition
    member: str
    is_expected: bool  # the field only describes the member, or serves other books


@dataclass(frozen=True)
class UnreadFields:
    warnings: tuple[Problem, ...]
    expected: tuple[str, ...]  # the labels of those that draw no warning


def unread_fields(runs: Sequence[Provenance], design: Node) -> UnreadFields:
    """A field counts as read if any ruleset of the run reads it."""
    design_wide = {node for _, book in design.pairs_of("options") for node in book.entries.values()}
    read: set[_Statement] = set()
    unread: dict[_Statement, list[_Unread]] = {}
    for run in runs:
        for statement, finding in _findings(run, design_wide):
            if finding:
                unread.setdefault(statement, []).append(finding)
            else:
                read.add(statement)
    expected: dict[str, None] = {}
    warned: dict[tuple[str, str], tuple[Node, list[str]]] = {}
    for (holder, node), findings in unread.items():
        first = findings[0].field
        if (holder, node) in read:
            continue
        if any(finding.is_expected for finding in findings):
            expected[first.label] = None
        else:
            members = warned.setdefault((first.entity, first.name), (node, []))[1]
            members += dict.fromkeys(finding.member for finding in findings)
    warnings = (
        node.problem(
            f"{entity} {listing(in_runs(sorted(ids, key=natural_order)), _MEMBERS_NAMED)}".strip()
            + f": no rule reads its `{name}`, so it has no part in the result",
            "check that it is meant for this member, or leave it out",
        )
        for (entity, name), (node, ids) in warned.items()
    )
    return UnreadFields(tuple(warnings), tuple(expected))


def _findings(
    run: Provenance, design_wide: set[Node]
) -> Iterator[tuple[_Statement, _Unread | None]]:
    evaluation = run.evaluation
    used, settled = _used_and_settled(run)
    for field, stated in evaluation.columns.stated.items():
        if field.kind != "input" or field.accepts.is_internal or not stated.nodes:
            continue
        is_read = _is_read(evaluation, field, used)
        rows = np.flatnonzero(stated.given & (is_read | settled[field.entity]))
        is_expected = None if is_read[rows].all() else _is_expected(evaluation, field)
        table = evaluation.columns.tables[field.entity]
        for row in rows.tolist():
            if not (node := stated.nodes.get(row)) or node.source.method:
                continue
            is_shared = node in design_wide
            statement = None if is_shared else table.label(row), node
            if is_expected is None or is_read[row]:
                yield statement, None
            elif not _is_default(evaluation, field, row):
                yield statement, _Unread(field, table.id(row) or "", is_shared or is_expected[row])


def _used_and_settled(run: Provenance) -> tuple[dict[Definition, Mask], dict[str, Mask]]:
    """What the results rest on; and by entity, the members of which nothing more would be read.

    An undecided check stops short, and a member that no result uses is not read at all.
    """
    evaluation, ruleset = run.evaluation, run.evaluation.ruleset
    checks, judge = ruleset.of_kind("check"), Judge.of(run)
    results = [*(checks or ruleset.own("rule")), *ruleset.of_kind("generator")]
    results += [rule for generator in ruleset.of_kind("generator") for _, rule in generator.makes]
    wanted = ((d, np.ones(evaluation.size(d.entity), bool)) for d in results)
    used = run.used_by_checks if results == checks else run.used(wanted)
    decided = run.upstream({c: judge.check(c).applies & ~judge.check(c).undecided for c in checks})
    undecided = run.upstream({check: judge.check(check).undecided for check in checks})
    settled = {name: np.zeros(evaluation.size(name), bool) for name in ruleset.entities}
    for definition, rows in (decided if checks else used).items():
        settled[definition.entity] |= rows
    for definition, rows in undecided.items():
        settled[definition.entity] &= ~rows
    return used, settled


def _is_read(evaluation: Evaluation, field: Definition, used: dict[Definition, Mask]) -> Mask:
    nowhere = np.zeros(evaluation.size(field.entity), bool)
    is_read = used.get(field, nowhere)
    if not field.as_stated:
        return is_read
    restated = evaluation.outcome(field).restated
    assert restated is not None
    return (is_read & ~restated) | used.get(field.as_stated, nowhere)


def _is_expected(evaluation: Evaluation, field: Definition) -> Mask:
    if condition := evaluation.ruleset.reviews[field].may_be_unread:
        holds: Mask = evaluation.outcome(condition).values == 1
        return holds
    return np.zeros(evaluation.size(field.entity), bool)


def _is_default(evaluation: Evaluation, field: Definition, row: int) -> bool:
    """To state the default, as a table's column does for most rows, is to state nothing."""
    default = field.method.body if field.method else None
    if not isinstance(default, Fixed):
        return False
    value = default.value
    code = evaluation.ruleset.choices[value] if isinstance(value, str) else float(value)
    return bool(evaluation.columns.stated[field].values[row] == code)
