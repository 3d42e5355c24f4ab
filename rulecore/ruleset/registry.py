"""Finds rulesets by id, by `id@edition` or by path, and loads them."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from rulecore.errors import Problem, RulecoreError, TextError, listing, suggest
from rulecore.ruleset.compiler import compile_ruleset
from rulecore.ruleset.confirmations import apply_confirmations
from rulecore.ruleset.files import (
    HEAD_FILE,
    YAML_SUFFIXES,
    RulesetFiles,
    find_rulesets,
    open_ruleset,
)
from rulecore.ruleset.model import Ruleset
from rulecore.ruleset.modules import Module, Modules
from rulecore.ruleset.plugins import Plugins
from rulecore.ruleset.released import release_of, released_rulesets, releases
from rulecore.source.text import file_error, named_path, natural_order

Reference = str | os.PathLike[str]
_BY_PATH = "path"

# Compiled rulesets outlive a run. The key is the text of every file that went into one.
_compiled: dict[object, Ruleset] = {}
_MOST_KEPT = 64


class Registry:
    """The rulesets of one run."""

    def __init__(self, embedded: list[RulesetFiles] | None = None) -> None:
        """With `embedded`, those are the only rulesets, and no file is read."""
        self.is_embedded = embedded is not None
        if embedded is not None:
            self.installed = embedded
        self.plugins = Plugins()
        self._unreadable: list[Problem] = []
        self._by_path: dict[Path, RulesetFiles] = {}
        # From a record: what each ruleset was run with, as it may hold two versions of a library.
        self.made_of: dict[RulesetFiles, list[RulesetFiles]] = {}

    @property
    def warnings(self) -> list[Problem]:
        return self.plugins.warnings + self._unreadable

    @cached_property
    def installed(self) -> list[RulesetFiles]:
        found: dict[Path, RulesetFiles] = {}
        for provider, offered in self.plugins.ruleset_paths():
            for path in find_rulesets(offered):
                try:
                    found.setdefault(path.resolve(), open_ruleset(path, provider))
                except RulecoreError as error:
                    first = error.problems[0]
                    message = f"a ruleset from {provider} is skipped: {first.message}"
                    self._unreadable.append(Problem(message, first.place))
        return sorted(found.values(), key=lambda files: (files.info.id, _age(files)))

    @property
    def known(self) -> list[RulesetFiles]:
        """The rulesets named by path so far, then the installed ones."""
        return [*self._by_path.values(), *self.installed]

    @property
    def known_ids(self) -> list[str]:
        return [files.info.id for files in self.known]

    def find(self, reference: Reference, folder: Path = Path()) -> RulesetFiles:
        """The ruleset that an id or a path (from `folder`) names."""
        text = os.fspath(reference)
        is_id = isinstance(reference, str) and not looks_like_path(text)
        if is_id and (reference_parts(text)[0] in self.known_ids or not (folder / text).is_dir()):
            return self.by_id(text)
        return self._at(named_path(folder, text) if isinstance(reference, str) else folder / text)

    def by_id(self, reference: str) -> RulesetFiles:
        """`id`, `id@edition`, or either with `==version`. A bare id is the newest full edition."""
        identifier, edition, version = reference_parts(reference)
        editions = [files for files in self.known if files.info.id == identifier]
        if not editions:
            hint = suggest(identifier, self.known_ids)
            raise TextError(f"unknown ruleset `{identifier}`", hint=hint)
        edition = edition or _newest(editions).info.edition
        matches = [files for files in editions if files.info.edition == edition]
        if not matches:
            hint = f"its editions are: {listing(files.info.edition for files in editions)}"
            raise TextError(f"`{identifier}` has no edition `{edition}`", hint=hint)
        versions = listing(files.info.version for files in matches)
        label = matches[0].info.label
        if not (matches := [files for files in matches if version in ("", files.info.version)]):
            earlier = [f for f in self.released if f.info.label == label]
            if pinned := [files for files in earlier if files.info.version == version]:
                return pinned[0]
            raise TextError(
                f"version {version} is pinned, but `{identifier}` is installed as {versions}",
                hint="`rulecore rules diff` shows what changed between two versions",
            )
        # A ruleset named by path is the user's explicit choice over an installed one.
        return _only([files for files in matches if files.info.provider == _BY_PATH] or matches)

    @property
    def released(self) -> list[RulesetFiles]:
        """The versions that earlier releases bundled. Only a pin reaches them."""
        return [] if self.is_embedded else released_rulesets()

    def corrections_since(self, label: str, version: str) -> list[str]:
        """Where a later version that is known here says that this one asks too little."""
        found = (
            f"{label} {version} has since been corrected on the unsafe side, "
            f"in {later.text}: {' '.join(correction.text.split())}"
            for files in self.known
            if files.info.label == label
            for later, corrections in files.head.pairs_of("corrections")
            if natural_order(later.text) > natural_order(version)
            for correction in corrections.items
        )
        return list(dict.fromkeys(found))

    def refuse_twins(self) -> None:
        for label in dict.fromkeys(files.info.label for files in self.installed):
            _only([files for files in self.installed if files.info.label == label])

    def _referred(self, reference: str, by: RulesetFiles) -> RulesetFiles:
        """What `uses` or `extends` names. A single file also sees the files beside it."""
        identifier = reference_parts(reference)[0]
        is_lone_file = by in self._by_path.values() and by.path.is_file()
        if is_lone_file and identifier not in (files.info.id for files in self.installed):
            # Every edition, so that which one is meant does not depend on what else is run.
            named = [files.info.label for files in self.known]
            for sibling in find_rulesets(by.path.parent, depth=0):
                with suppress(RulecoreError):
                    info = None if sibling.is_symlink() else open_ruleset(sibling, _BY_PATH).info
                    if info and info.id == identifier and info.label not in named:
                        self._opened(sibling)
        return self.by_id(reference)

    def _at(self, path: Path) -> RulesetFiles:
        paths = list(find_rulesets(path))
        if not paths:
            raise file_error(path, f"this folder holds no `{HEAD_FILE}`")
        found = [self._opened(each) for each in paths]
        if len({files.info.id for files in found}) > 1:
            labels = listing(files.info.label for files in found)
            raise file_error(path, f"this folder holds several rulesets: {labels}", "name one")
        return _newest(found)

    def _opened(self, path: Path) -> RulesetFiles:
        files = open_ruleset(path, _BY_PATH)
        return self._by_path.setdefault(files.path.resolve(), files)

    def _companions(self, files: RulesetFiles) -> Sequence[RulesetFiles]:
        """The versions that go with a ruleset: a released one keeps the libraries that it had."""
        if files in self.made_of:
            return self.made_of[files]
        reached = [files]
        for each in reached:
            if release := release_of(each):
                return release
            for node in filter(None, [each.head.get("extends"), *each.head.items_of("uses")]):
                # A reference that leads nowhere is reported when the modules are built.
                with suppress(RulecoreError):
                    if (referred := self._referred(node.text, each)) not in reached:
                        reached.append(referred)
        return ()

    def load(self, files: RulesetFiles) -> Ruleset:
        companions = self._companions(files)
        try:
            return self._load(files, companions)
        except RulecoreError as error:
            if companions or not (earlier := self._on_earlier_release(files, error)):
                raise
            return earlier

    def _on_earlier_release(self, files: RulesetFiles, error: RulecoreError) -> Ruleset | None:
        """An amendment that removes what a later rule has come to need still opens, and warns."""
        if self.is_embedded or not any("remove" in document for document in files.documents):
            return None
        for release in releases():
            with suppress(RulecoreError):
                ruleset = self._load(files, release)
                book = listing(each.info.pin for each in ruleset.files if each in release)
                first = error.problems[0]
                warning = Problem(
                    f"{files.info.label} does not fit the installed version of what it extends, "
                    f"so it runs on {book}: {first.message}",
                    first.place,
                    "remove what needs the removed entries too, or pin that version",
                )
                return replace(ruleset, warnings=(warning, *ruleset.warnings))
        return None

    def as_written(self, files: RulesetFiles) -> Module:
        """The entries that a ruleset is compiled from, with its corrections made."""
        module = self._modules(self.load(files).files).of(files)
        apply_confirmations(module)
        return module

    def _modules(self, companions: Sequence[RulesetFiles]) -> Modules:
        def find(reference: str, by: RulesetFiles) -> RulesetFiles:
            named = [each for each in companions if _is_named(each, reference)]
            is_users_own = any(_is_named(each, reference) for each in self._by_path.values())
            if named and not is_users_own:
                return _newest(named)
            return self._referred(reference, by)

        return Modules(find)

    def _load(self, files: RulesetFiles, companions: Sequence[RulesetFiles]) -> Ruleset:
        modules = self._modules(companions)
        module = modules.of(files)
        functions = self.plugins.functions
        key = (modules.files, tuple(functions.values()))
        if key not in _compiled:
            parent = self._load(module.parent, companions) if module.parent else None
            if len(_compiled) >= _MOST_KEPT:
                _compiled.pop(next(iter(_compiled)), None)
            _compiled[key] = replace(
                compile_ruleset(module, functions, parent), files=modules.files
            )
        # Last in, so that the one longest unused makes room.
        _compiled[key] = ruleset = _compiled.pop(key)
        return ruleset

    def load_all(self, found: Iterable[RulesetFiles]) -> list[Ruleset]:
        """Load several rulesets for one run, in which each label must mean one thing."""
        by_label: dict[str, RulesetFiles] = {}
        for files in found:
            first = by_label.setdefault(files.info.label, files)
            if first.path.resolve() != files.path.resolve():
                raise file_error(files.path, f"`{files.info.label}` is also at {first.path}")
        return [self.load(files) for files in by_label.values()]


def reference_parts(reference: str) -> tuple[str, str, str]:
    """The id, edition and version of `id@edition==version`; what is not stated is empty."""
    book, _, version = reference.partition("==")
    identifier, _, edition = book.partition("@")
    return identifier.strip(), edition.strip(), version.strip()


def _is_named(files: RulesetFiles, reference: str) -> bool:
    own = files.info.id, files.info.edition, files.info.version
    return all(part in ("", has) for part, has in zip(reference_parts(reference), own, strict=True))


def _only(matches: list[RulesetFiles]) -> RulesetFiles:
    if len(matches) > 1:
        providers = " and ".join(f"{m.info.provider} ({m.info.path})" for m in matches)
        raise TextError(
            f"`{matches[0].info.label}` is provided twice: by {providers}",
            hint="remove one of them, or name the one you mean by its path",
        )
    return matches[0]


def looks_like_path(text: str) -> bool:
    return Path(text).name != text or text.lower().endswith(YAML_SUFFIXES)


def _newest(editions: Iterable[RulesetFiles]) -> RulesetFiles:
    """An edition with blanks is meant only where it is named, or is the only one."""
    return max(editions, key=lambda files: (not files.is_partial, _age(files)))


def _age(files: RulesetFiles) -> list[tuple[int, str]]:
    return natural_order(files.info.edition)
