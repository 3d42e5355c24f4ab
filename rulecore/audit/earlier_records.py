"""Records of earlier releases. 0.1.0 named paired items by position and judged items apart."""

from __future__ import annotations

from rulecore.audit.record import Record
from rulecore.calculation.setup import Setup
from rulecore.formula.tree import is_one_comparison

_FIGURES = ("capacity", "utilisation")

JUDGED_DIFFERENTLY = (
    "the record is from rulecore 0.1.0, which could pass a design with a book's load cases left "
    "out or an empty list of them; if that is the cause, check the design again"
)


def is_earlier(record: Record) -> bool:
    return not any("made_of" in basis for basis in record["results"])


def may_be_judged_differently(record: Record, setup: Setup) -> bool:
    evaluations = [run.evaluation for run in setup.runs]
    return is_earlier(record) and any(
        evaluation.ruleset.entities[check.entity].owner or evaluation.outcome(check).empty_lists
        for evaluation in evaluations
        for check in evaluation.ruleset.of_kind("check")
    )


def in_todays_terms(record: Record, fresh: Record, setup: Setup) -> Record:
    """What the record says, as this release would say it."""
    record = _without_parts_unsaid(record, setup)
    if not is_earlier(record):
        return record
    record = _with_items_named(record, setup)
    if not record["unchecked"]:
        return record
    # A member whose only checks are on its items had none, which made the verdict incomplete.
    by_items = {
        (member.ruleset, member.entity, member.member)
        for member in setup.check().members
        if member.worst and all(check.entity != member.entity for check in member.checks)
    }
    unchecked = [row for row in record["unchecked"] if _key(row) not in by_items]
    was_held_back = len(unchecked) < len(record["unchecked"]) and record["verdict"] == "incomplete"
    verdict = "pass" if was_held_back and fresh["verdict"] == "pass" else record["verdict"]
    return record | {"unchecked": unchecked, "verdict": verdict}


def _without_parts_unsaid(record: Record, setup: Setup) -> Record:
    """Up to 0.3.0, a check of several parts gave no demand, and one over a list no utilisation."""
    of_parts = {
        (run.evaluation.ruleset.label, check.entity, check.name)
        for run in setup.runs
        for check in run.evaluation.ruleset.of_kind("check")
        if not is_one_comparison(check.require.tree)
    }

    def as_today(row: Record) -> Record:
        is_of_parts = (row["ruleset"], row["entity"], row["name"]) in of_parts
        if not is_of_parts or row.get("demand") is not None or row.get("unit"):
            return row
        left_out = {"demand", "unit", "case", *(k for k in _FIGURES if row.get(k) is None)}
        return {key: value for key, value in row.items() if key not in left_out}

    return record | {"checks": list(map(as_today, record["checks"]))}


def _key(row: Record) -> tuple[str, ...]:
    return tuple(str(row[part]) for part in ("ruleset", "entity", "member"))


def _with_items_named(record: Record, setup: Setup) -> Record:
    names: dict[tuple[str, ...], str | None] = {
        (run.evaluation.ruleset.label, entity, table.numbered_id(row)): table.id(row)
        for run in setup.runs
        for entity, table in run.evaluation.columns.tables.items()
        if table.items is not None
        for row in range(len(table))
    }
    return record | {
        section: [row | {"member": names.get(_key(row), row["member"])} for row in record[section]]
        for section in ("values", "checks", "unchecked")
    }
