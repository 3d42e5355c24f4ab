"""`options` and `overrides`: what a design says to one ruleset, design-wide or on a member."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from rulecore.design.vocabulary import Vocabulary
from rulecore.errors import Problems, closest, listing, suggest
from rulecore.formula.types import Reference
from rulecore.ruleset.model import Definition, Ruleset, id_of
from rulecore.source.nodes import Node
from rulecore.source.schema import validate

_PUT_UNDER_EDITION = "put it under `id@edition` of the edition that asks for it"


@dataclass
class Settings:
    options: dict[Definition, Node] = field(default_factory=dict)
    overrides: dict[Definition, Node] = field(default_factory=dict)

    def concerns(self, entity: str) -> bool:
        return any(setting.entity == entity for setting in (*self.options, *self.overrides))


class SettingsReader:
    def __init__(
        self, ruleset: Ruleset, vocabulary: Vocabulary, problems: Problems, warnings: Problems
    ) -> None:
        self._ruleset = ruleset
        self._vocabulary = vocabulary
        self._problems = problems
        self._warnings = warnings
        self._options = [d for d in ruleset.of_kind("input") if d.is_option]
        # From the most particular key to the most general; the first to state a value wins.
        self._keys = ruleset.design_keys()

    def read(self, holder: Node, entity: str = "") -> Settings:
        """The settings on a member of `entity`, or on the whole design."""
        settings = Settings()
        for ruleset_key, key, node in self._stated(holder, "options"):
            with self._problems.gathered():
                for option in self._options_named(ruleset_key, key, entity):
                    settings.options.setdefault(option, node)
        for ruleset_key, key, node in self._stated(holder, "overrides"):
            if self._is_for_other_edition(ruleset_key, key.text):
                message = f"{self._ruleset.label} has no rule `{key.text}`, so it is not used there"
                self._warnings.add(key.problem(message, _PUT_UNDER_EDITION))
                continue
            with self._problems.gathered():
                settings.overrides.setdefault(self._rule_named(ruleset_key, key, entity), node)
        return settings

    def _stated(self, holder: Node, section: str) -> Iterator[tuple[str, Node, Node]]:
        if section not in holder:
            return
        by_ruleset = holder[section]
        with self._problems.gathered():
            validate(by_ruleset, "design", section)
            for key in by_ruleset.keys.values():
                self._check_ruleset_key(key, by_ruleset)
            for ruleset_key in self._keys:
                # `panel.k` is more particular than `k`, wherever it stands.
                stated = by_ruleset.pairs_of(ruleset_key)
                for key, node in sorted(stated, key=lambda pair: "." not in pair[0].text):
                    yield ruleset_key, key, node

    def _check_ruleset_key(self, key: Node, by_ruleset: Node) -> None:
        if key.text in self._keys or self._vocabulary.has_ruleset(key.text):
            return
        # A near miss would leave this ruleset running on its defaults.
        is_unserved = not by_ruleset.entries.keys() & set(self._keys)
        meant = closest(key.text, self._keys, cutoff=0.75 if is_unserved else 0.9)
        # Beside `yard`, a longer name such as `yard-2` is likely a ruleset kept elsewhere.
        if meant and (is_unserved or not key.text.startswith(meant)):
            raise key.error(f"unknown ruleset `{key.text}`", f"did you mean `{meant}`?")
        self._warnings.add(key.problem(f"no ruleset `{key.text}` is known, so this is not used"))

    def _options_named(self, ruleset_key: str, key: Node, entity: str) -> list[Definition]:
        book = id_of(ruleset_key)
        offered = [o for o in self._options if book in (*self._ruleset.ids, *o.accepts.option_of)]
        named = [option for option in offered if key.text in (option.name, option.label)]
        if found := [option for option in named if entity in ("", option.entity)]:
            return found
        if named:
            owners = " and ".join(option.entity for option in named)
            raise key.error(f"`{key.text}` is an option of {owners}, not of {entity}")
        message = f"{self._ruleset.label} has no option `{key.text}`"
        if self._vocabulary.has_option(ruleset_key, key.text):
            self._warnings.add(
                key.problem(f"{message}, so it is not used there", _PUT_UNDER_EDITION)
            )
            return []
        hint = suggest(key.text, (option.name for option in offered))
        if edition := self._vocabulary.partial_edition_with(ruleset_key, key.text):
            hint = f"it is an option of {edition}: put it under that key"
        if meant := self._ruleset.named(key.text):
            hint = "it is a rule: set it under `overrides`, with a reason"
            if meant[0].is_stated:
                hint = f"it is a field of {meant[0].entity}: state it there"
        raise key.error(message, hint)

    def _is_for_other_edition(self, ruleset_key: str, name: str) -> bool:
        """A design that overrides a rule of the full edition still opens under a partial one."""
        return (
            any(files.is_partial for files in self._ruleset.files)
            and not any(d.kind == "rule" for d in self._meant(ruleset_key, name))
            and self._vocabulary.has_rule_elsewhere(ruleset_key, name, self._ruleset)
        )

    def _meant(self, ruleset_key: str, name: str) -> list[Definition]:
        """A ruleset that is only used knows nothing of the names that its user writes."""
        ruleset, book = self._ruleset, id_of(ruleset_key)
        if book in ruleset.ids:
            return ruleset.named(name)
        alike = [d for d in ruleset.definitions if name in (d.name, d.label) and d.kind != "link"]
        used = [d for d in alike if id_of(d.origins[-1]) not in ruleset.ids]
        return [d for d in used if id_of(d.origins[-1]) == book] or used

    def _rule_named(self, ruleset_key: str, key: Node, entity: str) -> Definition:
        found = [d for d in self._meant(ruleset_key, key.text) if entity in ("", d.entity)]
        found = [d for d in found if d.kind == "rule"] or found[:1]
        if len(found) > 1:
            hint = f"write one of: {listing(d.label for d in found)}"
            several = "entities" if len({d.entity for d in found}) > 1 else "cases"
            raise key.error(f"`{key.text}` is a rule of several {several}", hint)
        if found and found[0].kind == "rule" and not isinstance(found[0].type, Reference):
            return found[0]
        rules = [d.name for d in self._ruleset.of_kind("rule") if entity in ("", d.entity)]
        hint = suggest(key.text, rules)
        if found and found[0].kind == "common":
            hint = f"override the book's own symbol: {listing(d.name for d in found[0].needs)}"
        elif found and found[0].kind == "input":
            hint = "it is an input: state it in the design"
        raise key.error(f"{ruleset_key} has no rule `{key.text}` to override", hint)
