"""Recomputes a record from the record alone, names whatever differs, and says what it could not."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from rulecore.audit import earlier_records, hull_figures
from rulecore.audit.differences import agree, discrepancies
from rulecore.audit.record import (
    NOT_RECOMPUTED,
    Record,
    engine,
    recomputed,
    record_digest,
    with_reading,
)
from rulecore.audit.replay import HULL_DAMAGE, replay
from rulecore.audit.standing import EmbeddedRuleset, Standing, altered_rules, label_of
from rulecore.audit.storage import is_pdf, read_record
from rulecore.calculation.setup import Setup
from rulecore.errors import RulecoreError, listing, refusal
from rulecore.ruleset.digest import sha256
from rulecore.ruleset.registry import Registry
from rulecore.source.text import file_error, natural_order

__all__ = [
    "PLATFORM_TOLERANCE",
    "EmbeddedRuleset",
    "Replayed",
    "Verification",
    "replayed",
    "verify",
]

# Mathematical libraries differ in the last digits of a power or a sine.
PLATFORM_TOLERANCE = 1e-9

_NOT_THE_PAGES = (
    "this verifies the record attached to the PDF, not the printed pages, which could have been "
    "edited apart from it"
)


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
    cautions: tuple[str, ...] = ()  # what could not be compared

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


def verify(path: Path, hull: Path | None = None) -> Verification:
    found = _Examination(path, hull)
    record = found.record
    return Verification(
        name=record["name"],
        digest=record["digest"],
        verdict=record["verdict"],
        provisional=record["provisional"],
        recomputed=len(record["values"]) + len(record["checks"]) if found.setup else 0,
        mismatches=(*found.mismatches, *found.false_names),
        rulesets=tuple(standing.summary for standing in found.standings),
        corrections=tuple(
            line
            for entry in record["rulesets"]
            for line in found.registry.corrections_since(label_of(entry), entry["version"])
        ),
        cautions=tuple(found.cautions),
    )


def replayed(path: Path) -> Replayed:
    """Rules that are not what their name says may still be compared: that shows how they differ."""
    found = _Examination(path, None)
    if found.mismatches or not found.setup:
        raise file_error(path, found.mismatches[0], "`rulecore verify` names all that differs")
    return Replayed(found.record, found.setup, (*found.false_names, *found.cautions))


class _Examination:
    def __init__(self, path: Path, hull: Path | None) -> None:
        self.record = record = read_record(path)
        self.registry = Registry()
        _require_functions(record, self.registry)
        if hull and "hull" not in record:
            raise file_error(path, "this record has no hull to measure again")
        self.setup: Setup | None = None
        self.mismatches: list[str] = []
        self.cautions = [_NOT_THE_PAGES] if is_pdf(path) else []
        self._release, self._ours = record["engine"]["version"], engine()["version"]
        self.standings = [
            Standing(entry, self.registry, self._release, self._ours)
            for entry in record["rulesets"]
        ]
        self.false_names = [line for each in self.standings for line in each.mismatches()]
        self.cautions += [line for each in self.standings for line in each.cautions()]
        self._is_intact = record_digest(record) == record["digest"]
        self._examine_claims()
        try:
            self._recompute()
        except RulecoreError as error:
            self.mismatches += [f"it cannot be recomputed: {problem}" for problem in error.problems]
        if hull and self.setup and self.setup.from_hull:
            self.mismatches += hull_figures.measured_again(record, self.setup, hull)
        elif "hull" in record:
            self.cautions.append(hull_figures.not_measured(record))

    def _examine_claims(self) -> None:
        record, release = self.record, self._release
        if not self._is_intact:
            self.mismatches.append("the record has been altered: its digest does not fit it")
        if sha256(record["design"]["content"]) != record["design"]["digest"]:
            self.mismatches.append("the design has been altered: its digest does not fit it")
        if natural_order(release) > natural_order(self._ours):
            self.cautions.append(
                f"the record is said to be from rulecore {release}, which is later than this one "
                f"({self._ours}); if anything differs, upgrade and verify again"
            )
        elif release != self._ours and not earlier_records.is_earlier(record):
            self.mismatches.append(f"engine: rulecore never had a release {release}")

    def _recompute(self) -> None:
        record = self.record
        for entry in record["rulesets"]:
            self.mismatches += altered_rules(entry)
        setup = replay(record)
        try:
            fresh = recomputed(setup, record["strict"])
            self.mismatches += hull_figures.contradictions(setup) if setup.from_hull else ()
        except HULL_DAMAGE as error:
            if "hull" not in record:
                raise
            raise refusal(f"the record's measurements of the hull are damaged: {error!r}") from None
        self.setup = setup
        fresh = self._with_its_own_word(fresh)
        is_earlier = earlier_records.is_earlier(record)
        if is_earlier:
            record = earlier_records.in_todays_terms(record, fresh, setup)
            fresh = earlier_records.as_it_was_kept(record, fresh)
        # In an altered record even the smallest difference may be the alteration.
        tolerance = PLATFORM_TOLERANCE if self._is_intact else 0
        found = list(discrepancies(record, fresh, tolerance))
        if is_earlier:
            found, cautions = earlier_records.excused(record, fresh, found)
            self.cautions += cautions
            if (
                found
                and self._is_intact
                and earlier_records.may_be_judged_differently(record, setup)
            ):
                self.mismatches.append(earlier_records.JUDGED_DIFFERENTLY)
        # `altered_rules` has named these.
        self.mismatches += [str(each) for each in found if each.keys[:2] != ("rulesets", "entries")]
        if not found and not is_earlier:
            self.mismatches += _out_of_order(record["checks"], fresh["checks"])

    def _with_its_own_word(self, fresh: Record) -> Record:
        """With all that only the record can say. Whatever is taken on trust is taken here."""
        record = self.record
        fresh = fresh | {
            "digest": record["digest"],
            "engine": engine() | {"version": self._release},
        }
        providers = {function["name"]: function["provider"] for function in record["functions"]}
        for function in fresh["functions"]:
            name, here = function["name"], function["provider"]
            if (there := providers.get(name, here)) != here:
                self.cautions.append(f"`{name}` was from {there}, and is recomputed with {here}")
                function["provider"] = there
        if earlier_records.is_earlier(record):
            return fresh
        for key, what in NOT_RECOMPUTED.items():
            if key in record:
                fresh[key] = record[key]
                self.cautions.append(f"{what} are the record's own word, and are not recomputed")
        reading = record.get("from_reading", [])
        self.cautions += [
            f"this warning, from reading the design's files, is not recomputed: “{warning}”"
            for warning in reading
        ]
        return with_reading(fresh, reading)


def _require_functions(record: Record, registry: Registry) -> None:
    if lacking := [f for f in record["functions"] if f["name"] not in registry.plugins.functions]:
        needed = listing(f"`{each['name']}` from {each['provider']}" for each in lacking)
        raise refusal(f"the record's rules use {needed}", "install that plugin to verify it")


def _out_of_order(recorded: list[Record], fresh: list[Record]) -> Iterator[str]:
    """A reader takes the first check for the worst. Checks that tie may change places."""
    for was, now in zip(recorded, fresh, strict=True):
        ratios = was["utilisation"], now["utilisation"]
        if not agree(*ratios, 2 * PLATFORM_TOLERANCE) or was["status"] != now["status"]:
            yield "checks: they are not in the recomputed order, worst first"
            return
