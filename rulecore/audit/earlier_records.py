"""Records of earlier releases: what each kept, and what may have been put otherwise since."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from rulecore.audit.differences import Discrepancy
from rulecore.audit.record import Record
from rulecore.calculation.setup import Setup
from rulecore.errors import listing
from rulecore.formula.tree import is_one_comparison

_Keys = tuple[str, ...]

# Each earlier release, and the keys that the next one added. A record must have exactly the keys
# of the release that it names.
ADDED_AFTER: dict[str, tuple[_Keys, ...]] = {
    "0.1.0": (("results", "made_of"), ("checks", "case")),
    "0.2.0": (("caveats",), ("deciding_defaults",)),
    "0.3.0": (
        ("from_reading",),
        ("results", "blanks"),
        ("results", "confirmations"),
        ("results", "assumptions", "grounds"),
    ),
}
# An earlier record lacks these only because its rulesets could have none.
_THEN_EMPTY = (("results", "blanks"), ("results", "confirmations"))
# The review grows from release to release.
_REVIEW = {"warnings": "warnings", "caveats": "caveats", "deciding_defaults": "deciding defaults"}
# The program's own sentences. What a ruleset or a design says is not among them.
_SENTENCES = (
    ("checks", "reason"),
    ("unchecked", "reason"),
    ("results", "missing", "expected"),
    ("results", "out_of_scope"),
)
_MOST_QUOTED = 3

JUDGED_DIFFERENTLY = (
    "the record is from rulecore 0.1.0, which could pass a design with a book's load cases left "
    "out or an empty list of them; if that is the cause, check the design again"
)


def is_earlier(record: Record) -> bool:
    return record["engine"]["version"] in ADDED_AFTER


def _is_first(record: Record) -> bool:
    """0.1.0 named paired items by position, and judged items apart from their owners."""
    return bool(record["engine"]["version"] == "0.1.0")


def _not_yet_kept(record: Record) -> list[_Keys]:
    releases = list(ADDED_AFTER)
    later = releases[releases.index(record["engine"]["version"]) :]
    return [keys for release in later for keys in ADDED_AFTER[release]]


def as_it_was_kept(record: Record, fresh: Record) -> Record:
    """The recomputation without the keys that the record's release did not have.

    Those that hold something for a reader stay, so that they are found missing.
    """
    for keys in _not_yet_kept(record):
        holders = [fresh]
        for key in keys[:-1]:
            holders = [row for holder in holders for row in holder[key]]
        for holder in holders:
            if not (holder[keys[-1]] and (keys in _THEN_EMPTY or keys[0] in _REVIEW)):
                del holder[keys[-1]]
    return fresh


def excused(
    record: Record, fresh: Record, found: Iterable[Discrepancy]
) -> tuple[list[Discrepancy], list[str]]:
    """What no later release can explain, and a caution for all the rest."""
    release, unkept = record["engine"]["version"], _not_yet_kept(record)
    standing, reviewed, reworded = list[Discrepancy](), list[Discrepancy](), list[Discrepancy]()
    for each in found:
        key = each.keys[0]
        if key in _REVIEW and (key in record) != ((key,) in unkept):
            reviewed.append(each)
        elif each.keys in _SENTENCES and _is_reworded(each, record, fresh):
            reworded.append(each)
        else:
            standing.append(each)
    cautions = list(_review_cautions(record, fresh, reviewed))
    if lacking := [words for key, words in _REVIEW.items() if (key,) in unkept]:
        cautions.insert(0, f"rulecore {release} recorded no {' or '.join(lacking)} to compare")
    if reworded:
        cautions.append(
            f"{len(reworded)} of the explanations of rulecore {release} read otherwise today, and "
            f"cannot be compared: {_some(map(str, reworded))}"
        )
    return standing, cautions


def _is_reworded(found: Discrepancy, record: Record, fresh: Record) -> bool:
    """One sentence for another; none may come or go."""
    if found.keys[-1] != "out_of_scope":
        return all(isinstance(text, str) and text for text in (found.was, found.now))
    was, now = ([b.get("out_of_scope") for b in each["results"]] for each in (record, fresh))
    return all(isinstance(lines, list) for lines in was) and [*map(len, was)] == [*map(len, now)]


def _review_cautions(record: Record, fresh: Record, found: Sequence[Discrepancy]) -> Iterator[str]:
    release = record["engine"]["version"]
    for key, words in _REVIEW.items():
        if not (own := [each for each in found if each.keys[0] == key]):
            continue
        if key == "deciding_defaults":
            today = listing(f"{d['entity']}.{d['name']} = {d['value']}" for d in fresh[key])
            yield f"the record's {words} are not today's, which are: {today or 'none'}"
            continue
        for text in (each.was for each in own if each.kind != "missing"):
            yield f"of the {words} of rulecore {release}, this one is not recomputed: “{text}”"
        if new := [f"“{text}”" for text in fresh.get(key, ()) if text not in record.get(key, ())]:
            yield f"today's review adds to the record's {words}: {'; '.join(new)}"


def _some(texts: Iterable[str]) -> str:
    found = list(texts)
    return "; ".join(found[:_MOST_QUOTED]) + ("; and others" if found[_MOST_QUOTED:] else "")


def may_be_judged_differently(record: Record, setup: Setup) -> bool:
    evaluations = [run.evaluation for run in setup.runs]
    return _is_first(record) and any(
        evaluation.ruleset.entities[check.entity].owner or evaluation.outcome(check).empty_lists
        for evaluation in evaluations
        for check in evaluation.ruleset.of_kind("check")
    )


def in_todays_terms(record: Record, fresh: Record, setup: Setup) -> Record:
    """What the record says, as this release would say it."""
    if not _is_first(record):
        return _with_parts_said(record, fresh, setup)
    record = _with_parts_said(_with_items_named(record, setup), fresh, setup)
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


def _with_parts_said(record: Record, fresh: Record, setup: Setup) -> Record:
    """Up to 0.3.0, a check of several parts gave no demand, and one over a list no utilisation."""
    of_parts = {
        (run.evaluation.ruleset.label, check.entity, check.name)
        for run in setup.runs
        for check in run.evaluation.ruleset.of_kind("check")
        if not is_one_comparison(check.require.tree)
    }

    today = {
        (*_key(row), row["name"]): row
        for row in fresh["checks"]
        if (row["ruleset"], row["entity"], row["name"]) in of_parts
    }

    def as_today(row: Record) -> Record:
        now = today.get((*_key(row), str(row["name"])))
        if not now or row.get("demand") is not None or row.get("unit"):
            return row
        unsaid = [key for key in ("demand", "capacity", "utilisation") if row.get(key, 0) is None]
        if row.get("unit") == "":
            unsaid.append("unit")
        # The governing part now stands before the case.
        if isinstance(row.get("case"), str) and now["case"].endswith(row["case"]):
            unsaid.append("case")
        return row | {key: now[key] for key in unsaid}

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

    def with_members_named(row: Any) -> Any:
        if not isinstance(row, dict) or not isinstance(row.get("members"), list):
            return row
        book, entity = str(row.get("ruleset")), str(row.get("entity"))
        return row | {"members": [names.get((book, entity, str(m)), m) for m in row["members"]]}

    results = [
        basis
        | {
            key: list(map(with_members_named, basis[key]))
            for key in ("assumptions", "missing")
            if isinstance(basis.get(key), list)
        }
        for basis in record["results"]
    ]
    return (
        record
        | {"results": results}
        | {
            section: [
                row | {"member": names.get(_key(row), row["member"])} for row in record[section]
            ]
            for section in ("values", "checks", "unchecked")
        }
    )
