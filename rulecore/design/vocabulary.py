"""The words of the other rulesets. One design serves them all, so a word of theirs is no slip."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cached_property

from rulecore.errors import RulecoreError
from rulecore.ruleset.files import RulesetFiles
from rulecore.ruleset.model import Ruleset, id_of
from rulecore.ruleset.registry import Registry


class Vocabulary:
    """Another ruleset is loaded only when a design holds a word that this run does not know."""

    def __init__(
        self, registry: Registry, running: list[Ruleset], listed: Callable[[], list[RulesetFiles]]
    ) -> None:
        self._registry = registry
        self.running = running
        self._listed = listed
        # A record holds only the rulesets that were run; its design was vetted when it was made.
        self._takes_any = registry.is_embedded

    @cached_property
    def listed(self) -> list[RulesetFiles]:
        """The rulesets that the design names, whether or not they are run."""
        return self._listed()

    def _editions(self, reference: str) -> list[RulesetFiles]:
        known = self._registry.editions(id_of(reference))
        return [files for files in known if reference in (files.info.id, files.info.label)]

    def has_ruleset(self, reference: str) -> bool:
        return self._takes_any or bool(self._editions(reference))

    def _loaded(self, candidates: Iterable[RulesetFiles]) -> Iterator[Ruleset]:
        for files in candidates:
            # A fault in a ruleset that is not being run is no concern of this run.
            with suppress(RulecoreError):
                yield self._registry.load(files)

    def _declaring(self, key: str) -> Iterator[RulesetFiles]:
        for files in dict.fromkeys(self.listed + self._registry.known):
            with suppress(RulecoreError):
                if files.may_declare(key):
                    yield files

    def has_design_key(self, key: str) -> bool:
        others = self._loaded(self._declaring(key))
        return self._takes_any or any(
            (entity.key == key and not entity.owner) or _names_groups(ruleset, entity.name, key)
            for rulesets in (self.running, others)
            for ruleset in rulesets
            for entity in ruleset.entities.values()
        )

    def has_field(self, entity: str, name: str) -> bool:
        return self._takes_any or any(
            (d.entity, d.name) == (entity, name) and d.is_stated and not d.accepts.option_of
            for rulesets in (self.running, self._loaded(self.listed))
            for ruleset in rulesets
            for d in ruleset.definitions
        )

    def _siblings(self, reference: str) -> Iterator[Ruleset]:
        """The editions that `id` or `id@edition` reaches; a partial one only where it is run."""
        run = {files.info.label for ruleset in self.running for files in ruleset.files}
        editions = self._editions(reference)
        return self._loaded(f for f in editions if not f.is_partial or f.info.label in run)

    def has_option(self, reference: str, name: str) -> bool:
        return self._takes_any or any(
            name in (d.name, d.label) and d.accepts.option_of
            for ruleset in self._siblings(reference)
            for d in ruleset.definitions
        )

    def has_rule_elsewhere(self, reference: str, name: str, ruleset: Ruleset) -> bool:
        """Whether an edition that `ruleset` is not built on has this rule."""
        own = {files.info.label for files in ruleset.files}
        return self._takes_any or any(
            d.kind == "rule"
            for sibling in self._siblings(reference)
            if sibling.label not in own
            for d in sibling.named(name)
        )

    def partial_edition_with(self, reference: str, option: str) -> str:
        """The label of a partial edition that has this option, if one has."""
        editions = self._loaded(files for files in self._editions(reference) if files.is_partial)
        return next((r.label for r in editions if any(d.is_option for d in r.named(option))), "")


def _names_groups(ruleset: Ruleset, entity: str, key: str) -> bool:
    own = ruleset.shorthands[entity].own
    return own is not None and own.collection == key
