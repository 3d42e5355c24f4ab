"""Finds rulesets by id, by `id@edition` or by path, and loads them."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING

from rulecore import limits, resources
from rulecore.errors import Problem, RulecoreError, TextError, listing, suggest
from rulecore.ruleset.compiled import Makeup, compiled
from rulecore.ruleset.files import (
    HEAD_FILE,
    YAML_SUFFIXES,
    RulesetFiles,
    find_rulesets,
    open_ruleset,
)
from rulecore.ruleset.model import Ruleset, id_of
from rulecore.ruleset.plugins import Plugins
from rulecore.ruleset.released import release_of, released_rulesets, releases
from rulecore.source.text import file_error, named_path, natural_order

if TYPE_CHECKING:
    from rulecore.ruleset.modules import Module, Modules

Reference = str | os.PathLike[str]
_BY_PATH = "path"


class Registry:
    """The rulesets of one run."""

    def __init__(self, embedded: list[RulesetFiles] | None = None) -> None:
        """With `embedded`, those are the only rulesets, and no file is read."""
        self.is_embedded = embedded is not None
        self._embedded = embedded
        self.plugins = Plugins()
        self._unreadable: list[Problem] = []
        self._read: dict[Path, RulesetFiles | None] = {}
        self._editions: dict[str, list[RulesetFiles]] = {}
        self._by_path: dict[Path, RulesetFiles] = {}
        # From a record: what each ruleset was run with, as it may hold two versions of a library.
        self.made_of: dict[RulesetFiles, list[RulesetFiles]] = {}

    @property
    def warnings(self) -> list[Problem]:
        return self.plugins.warnings + self._unreadable

    @cached_property
    def _offered(self) -> list[tuple[str, Path, str]]:
        """Each provider and path. A bundled ruleset's folder also tells its id, unopened."""
        return [
            (provider, path, path.relative_to(top).parts[0] if top == resources.RULESETS else "")
            for provider, top in self.plugins.ruleset_paths()
            for path in find_rulesets(top)
        ]

    def is_bundled(self, reference: str) -> bool:
        identifier = reference_parts(reference)[0]
        is_id = bool(identifier) and not looks_like_path(reference)
        return is_id and any(identifier == bundled for *_, bundled in self._offered)

    @cached_property
    def installed(self) -> list[RulesetFiles]:
        return self._installed(None)

    def _installed(self, identifier: str | None) -> list[RulesetFiles]:
        if self._embedded is not None:
            return [files for files in self._embedded if identifier in (None, files.info.id)]
        found: dict[Path, RulesetFiles] = {}
        for provider, path, bundled in self._offered:
            if identifier is None or bundled in ("", identifier):
                files = self._open_installed(path, provider)
                if files and identifier in (None, files.info.id):
                    found.setdefault(path.resolve(), files)
        return sorted(found.values(), key=lambda files: (files.info.id, _age(files)))

    def _open_installed(self, path: Path, provider: str) -> RulesetFiles | None:
        if path not in self._read:
            try:
                self._read[path] = open_ruleset(path, provider)
            except RulecoreError as error:
                first = error.problems[0]
                message = f"a ruleset from {provider} is skipped: {first.message}"
                self._unreadable.append(Problem(message, first.place))
                self._read[path] = None
        return self._read[path]

    def editions(self, identifier: str) -> list[RulesetFiles]:
        """Those of `known` that have this id. No other bundled ruleset is read."""
        if identifier not in self._editions:
            self._editions[identifier] = self._installed(identifier)
        by_path = [files for files in self._by_path.values() if files.info.id == identifier]
        return by_path + self._editions[identifier]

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
        if is_id and (self.editions(reference_parts(text)[0]) or not (folder / text).is_dir()):
            return self.by_id(text)
        return self._at(named_path(folder, text) if isinstance(reference, str) else folder / text)

    def by_id(self, reference: str) -> RulesetFiles:
        """`id`, `id@edition`, or either with `==version`. A bare id is the newest full edition."""
        identifier, edition, version = reference_parts(reference)
        editions = self.editions(identifier)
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
            for files in self.editions(id_of(label))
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
        if is_lone_file and not self._installed(identifier):
            # Every edition, so that which one is meant does not depend on what else is run.
            named = [files.info.label for files in self.editions(identifier)]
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
            for node in each.references:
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
        from rulecore.ruleset.confirmations import apply_confirmations

        module = self._modules(self.load(files).files).of(files)
        apply_confirmations(module)
        return module

    def _among(
        self, companions: Sequence[RulesetFiles], reference: str, by: RulesetFiles
    ) -> RulesetFiles:
        named = [each for each in companions if _is_named(each, reference)]
        is_users_own = any(_is_named(each, reference) for each in self._by_path.values())
        if named and not is_users_own:
            return _newest(named)
        return self._referred(reference, by)

    def _modules(self, companions: Sequence[RulesetFiles]) -> Modules:
        from rulecore.ruleset.modules import Modules

        return Modules(partial(self._among, companions))

    def _makeup(self, files: RulesetFiles, companions: Sequence[RulesetFiles]) -> Makeup:
        """From the heads alone, in the order in which the modules are built."""
        makeup: dict[RulesetFiles, tuple[RulesetFiles, ...]] = {}

        def add(each: RulesetFiles, depth: int) -> None:
            if depth > limits.EXTENDS_DEPTH:
                raise TextError("`uses` and `extends` go too deep")
            named = []
            for node in each.references:
                named.append(self._among(companions, node.text, each))
                if named[-1] not in makeup:
                    add(named[-1], depth + 1)
            makeup[each] = tuple(named)

        try:
            add(files, 0)
        except RulecoreError:
            self._modules(companions).of(files)  # which raises the fault with its place
            raise
        return makeup

    def _load(self, files: RulesetFiles, companions: Sequence[RulesetFiles]) -> Ruleset:
        def compile_it() -> Ruleset:
            from rulecore.ruleset.compiler import compile_ruleset  # most runs need no compiler

            module = self._modules(companions).of(files)
            parent = self._load(module.parent, companions) if module.parent else None
            return compile_ruleset(module, self.plugins.functions, parent)

        return compiled(self._makeup(files, companions), self.plugins.functions, compile_it)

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
