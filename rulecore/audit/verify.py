"""Recomputes a record from the record alone, and names whatever differs."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from rulecore.audit.earlier_records import (
    JUDGED_DIFFERENTLY,
    in_todays_terms,
    may_be_judged_differently,
)
from rulecore.audit.record import VALUE_KEYS, Record, make_record, record_digest
from rulecore.audit.replay import embedded_files, replay
from rulecore.audit.storage import is_pdf, read_record
from rulecore.calculation.setup import Setup
from rulecore.errors import RulecoreError, listing, refusal
from rulecore.ruleset.digest import content_digest, entry_digests, sha256
from rulecore.ruleset.registry import Registry
from rulecore.source.text import file_error

# Mathematical libraries differ in the last digits of a power or a sine.
PLATFORM_TOLERANCE = 1e-9
# What is left when large terms cancel is noise, which no relative tolerance covers.
_NOISE = 1e-9
# Wording may improve between releases, so sentences are left to the record's digest.
_PROSE = ("reason", "title", "expected")

NOT_THE_PAGES = (
    "this verifies the record attached to the PDF, not the printed pages, which could have been "
    "edited apart from it"
)

Match = Literal["identical", "different", "not installed"]


@dataclass(frozen=True, kw_only=True)
class EmbeddedRuleset:
    ruleset: str
    version: str
    installed: Match  # against that version as it is installed, or was released


@dataclass(frozen=True, kw_only=True)
class Verification:
    name: str
    digest: str
    verdict: str
    provisional: bool
    recomputed: int
    mismatches: tuple[str, ...]
    rulesets: tuple[EmbeddedRuleset, ...]
    corrections: tuple[str, ...] = ()  # made since, where its rules asked too little
    cautions: tuple[str, ...] = ()  # what was not, or could not be, compared

    @property
    def is_sound(self) -> bool:
        """Nothing differs, and no ruleset passes itself off as an installed one."""
        return not self.mismatches and all(r.installed != "different" for r in self.rulesets)


@dataclass(frozen=True)
class Replayed:
    """A record that recomputes, as a calculation."""

    record: Record
    setup: Setup
    cautions: tuple[str, ...]


def verify(path: Path) -> Verification:
    return replace(_verified(read_record(path)), cautions=(NOT_THE_PAGES,) if is_pdf(path) else ())


def replayed(path: Path) -> Replayed:
    record = read_record(path)
    if mismatches := _verified(record).mismatches:
        raise file_error(path, mismatches[0], "`rulecore verify` names all that differs")
    return Replayed(record, replay(record), (NOT_THE_PAGES,) if is_pdf(path) else ())


def _verified(record: Record) -> Verification:
    registry = Registry()
    if lacking := [f for f in record["functions"] if f["name"] not in registry.plugins.functions]:
        needed = listing(
            f"`{function['name']}` from {function['provider']}" for function in lacking
        )
        raise refusal(f"the record's rules use {needed}", "install that plugin to verify it")
    is_intact = record_digest(record) == record["digest"]
    mismatches = [] if is_intact else ["the record has been altered: its digest does not fit it"]
    if sha256(record["design"]["content"]) != record["design"]["digest"]:
        mismatches.append("the design has been altered: its digest does not fit it")
    recomputed = 0
    try:
        for entry in record["rulesets"]:
            mismatches += _altered_rules(entry)
        setup = replay(record)
        fresh = make_record(setup, record["strict"])
    except RulecoreError as error:
        mismatches += [f"it cannot be recomputed: {problem}" for problem in error.problems]
    else:
        recomputed = len(record["values"]) + len(record["checks"])
        # In an altered record even the smallest difference may be the alteration.
        tolerance = PLATFORM_TOLERANCE if is_intact else 0
        differences = list(_differences(in_todays_terms(record, fresh, setup), fresh, tolerance))
        if differences and is_intact and may_be_judged_differently(record, setup):
            mismatches.append(JUDGED_DIFFERENTLY)
        mismatches += differences
    return Verification(
        name=record["name"],
        digest=record["digest"],
        verdict=record["verdict"],
        provisional=record["provisional"],
        recomputed=recomputed,
        mismatches=tuple(mismatches),
        rulesets=tuple(
            EmbeddedRuleset(
                ruleset=_label(entry), version=entry["version"], installed=_match(entry, registry)
            )
            for entry in record["rulesets"]
        ),
        corrections=tuple(
            line
            for entry in record["rulesets"]
            for line in registry.corrections_since(_label(entry), entry["version"])
        ),
    )


def _label(entry: Record) -> str:
    return "@".join(filter(None, [entry["id"], entry["edition"]]))


def _altered_rules(entry: Record) -> Iterator[str]:
    files = embedded_files(entry)
    found, recorded = entry_digests(files), entry["entries"]
    for name in recorded | found:
        if recorded.get(name) != found.get(name):
            yield f"{_label(entry)}: {name} has been altered"
    if content_digest(files) != entry["digest"]:
        yield f"{_label(entry)} has been altered: its digest does not fit it"
    for key in ("id", "edition", "version"):
        if getattr(files.info, key) != entry[key]:
            yield f"{_label(entry)}: its {key} is not that of its files"


def _match(entry: Record, registry: Registry) -> Match:
    wanted = _label(entry), entry["version"]
    known = (*registry.installed, *registry.released)
    same = [files for files in known if (files.info.label, files.info.version) == wanted]
    with suppress(RulecoreError):
        if content_digest(embedded_files(entry)) in map(content_digest, same):
            return "identical"
    return "different" if same else "not installed"


def _differences(record: Record, fresh: Record, tolerance: float) -> Iterator[str]:
    for key in ("name", "verdict", "provisional"):
        if record[key] != fresh[key]:
            yield f"{key}: recorded {record[key]}, recomputed {fresh[key]}"
    for recorded_basis, fresh_basis in zip(record["results"], fresh["results"], strict=False):
        for fact in sorted(_declared(recorded_basis) ^ _declared(fresh_basis)):
            yield f"{fresh_basis['ruleset']}: the record misstates {fact}"
    for section in ("values", "checks", "unchecked"):
        found = {_subject(row): row for row in fresh[section]}
        for row in record[section]:
            if (subject := _subject(row)) not in found:
                yield f"{subject}: recorded, but not recomputed"
                continue
            for key, was in row.items():
                now = found[subject].get(key)
                if key not in _PROSE and not _agree(was, now, tolerance):
                    yield f"{subject}: {key} recorded {was!r}, recomputed {now!r}"
        # A later release may list more values, but the same checks.
        if section != "values" or not tolerance:
            recorded = set(map(_subject, record[section]))
            yield from (
                f"{each}: missing from the record" for each in found if each not in recorded
            )


def _declared(basis: Record) -> set[str]:
    """What a reader relies on besides the figures: the overrides, and how much is left out."""
    overrides = (each for each in basis["assumptions"] if each["kind"] == "override")
    return {
        *(f"the override of {o['entity']}.{o['name']} ({o['reason']})" for o in overrides),
        *(f"what is not covered: {line}" for line in basis["not_covered"]),
    }


def _subject(row: Mapping[str, object]) -> str:
    return " ".join(str(row[key]) for key in VALUE_KEYS if row.get(key) is not None)


def _agree(was: object, now: object, tolerance: float) -> bool:
    if isinstance(was, bool) or not isinstance(was, int | float) or not isinstance(now, float):
        return was == now and isinstance(was, bool) == isinstance(now, bool)
    if not tolerance or abs(was) > 1e308:
        return was == now
    return math.isclose(was, now, rel_tol=tolerance, abs_tol=_NOISE)
