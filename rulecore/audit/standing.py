"""Whether the rulesets in a record are what they say they are."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Literal

from rulecore import resources
from rulecore.audit.record import Record, file_lines
from rulecore.audit.replay import embedded_files
from rulecore.errors import RulecoreError, listing
from rulecore.ruleset.digest import content_digest, entry_digests
from rulecore.ruleset.files import RulesetFiles
from rulecore.ruleset.plugins import PROJECT, SEARCH_PATH_VARIABLE
from rulecore.ruleset.registry import Registry
from rulecore.source.text import natural_order

Match = Literal["identical", "different", "not installed"]


@dataclass(frozen=True, kw_only=True)
class EmbeddedRuleset:
    ruleset: str
    version: str
    installed: Match  # against that version as it is installed, or was released


def label_of(entry: Record) -> str:
    return "@".join(filter(None, [entry["id"], entry["edition"]]))


def altered_rules(entry: Record) -> Iterator[str]:
    found, recorded = entry_digests(embedded_files(entry)), entry["entries"]
    for name in recorded | found:
        if recorded.get(name) != found.get(name):
            yield f"{label_of(entry)}: {name} has been altered"


class Standing:
    """One ruleset of a record, against those that are installed or were ever bundled."""

    def __init__(self, entry: Record, registry: Registry, release: str, ours: str) -> None:
        """`release` made the record, by its own word."""
        self._entry, self._release, self._ours = entry, release, ours
        self._label, self._version = label_of(entry), entry["version"]
        known = [
            f for f in (*registry.installed, *registry.released) if f.info.label == self._label
        ]
        self._bundled = [files for files in known if files.info.provider == PROJECT]
        self._namesakes = [files for files in known if files.info.version == self._version]
        self._identical: list[RulesetFiles] = []
        with suppress(RulecoreError):
            digest = content_digest(embedded_files(entry))
            self._identical = [f for f in self._namesakes if content_digest(f) == digest]

    @property
    def summary(self) -> EmbeddedRuleset:
        unlike: Match = "different" if self._namesakes else "not installed"
        match: Match = "identical" if self._identical else unlike
        return EmbeddedRuleset(ruleset=self._label, version=self._version, installed=match)

    def mismatches(self) -> Iterator[str]:
        name, is_ours = f"{self._label} {self._version}", self._entry["provider"] == PROJECT
        # Before rulecore bundled an edition, its name was anyone's to use.
        then = [files for files in self._bundled if self._was_in_release(files)]
        if self._identical:
            if all(files in self._bundled and files not in then for files in self._identical):
                yield f"{name} is later than rulecore {self._release}, which the record names"
        elif self._namesakes:
            yield f"{name} differs from the installed ruleset of that version"
        elif then and not self._is_later():
            versions = sorted({files.info.version for files in self._bundled}, key=natural_order)
            yield f"{self._label} never had a version {self._version}, only {listing(versions)}"
        elif is_ours and not then and natural_order(self._release) <= natural_order(self._ours):
            yield f"{name} is said to come with rulecore {self._release}, which had no such ruleset"

    def cautions(self) -> Iterator[str]:
        name, provider = f"{self._label} {self._version}", self._entry["provider"]
        if not self._namesakes:
            later = " is later than any that is known here, and" if self._is_later() else ""
            yield (
                f"the rules of {self._label} are the record's own word, and so is who supplied "
                f"them. Version {self._version}{later} is not installed: get it from a source "
                "that you trust, and verify again"
            )
        elif self._identical:
            if self._entry["files"] not in map(file_lines, self._identical):
                yield f"the comments or layout of {name} are not those of the installed one"
            providers = {files.info.provider for files in self._identical}
            if provider not in {*providers, "path", SEARCH_PATH_VARIABLE}:
                yield f"{name} is said to be from {provider}; here it is from {listing(providers)}"

    def _is_later(self) -> bool:
        versions = [natural_order(files.info.version) for files in self._bundled]
        return bool(versions) and natural_order(self._version) > max(versions)

    def _was_in_release(self, files: RulesetFiles) -> bool:
        bundled_in = self._ours
        if files.path.is_relative_to(resources.RELEASED):
            bundled_in = files.path.relative_to(resources.RELEASED).parts[0].removesuffix(".zip")
        return natural_order(bundled_in) <= natural_order(self._release)
