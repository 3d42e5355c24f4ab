"""The open design: its text as edited, the history of that text, and its results."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from rulecore.calculation.setup import Setup, input_files, set_up
from rulecore.errors import Problem, RulecoreError, refusal
from rulecore.ruleset.files import RulesetFiles
from rulecore.ruleset.registry import Registry, looks_like_path
from rulecore.source.nodes import Node
from rulecore.source.yaml_edits import Edit, describe, edited, parse, with_list
from rulecore.web.design_file import DesignFile, is_installed
from rulecore.web.editable import moves_others, require_editable
from rulecore.web.fields import node_at
from rulecore.web.recovery import Recovery
from rulecore.web.results import Results
from rulecore.web.watch import Watch, files_behind, rulesets_on_offer

_MOST_UNDONE = 200


class Workbench:
    """The results are always those of `text`: an edit that cannot be calculated is refused."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder  # where the copy of an example is saved
        self.file: DesignFile | None = None
        self.text = ""
        self.chosen: tuple[str, ...] = ()  # as `-r` would; with none, the design's own list holds
        self.results: Results | None = None
        self.previous: Results | None = None
        self.problems: tuple[Problem, ...] = ()  # why there are no results
        self.conflict = ""  # why the file on disk is not the one that was read
        self.last_change = ""
        self.undone: list[tuple[str, str]] = []
        self.done: list[tuple[str, str]] = []  # each earlier text, and the change made to it
        self.revision = 0  # counts every change
        self.layout = 0  # counts those after which a path may lead somewhere else
        # Texts to accept, each with its change, by the revision that they were made for and an id.
        self.offered: dict[tuple[int, str], tuple[str, str]] = {}
        self.recovery = Recovery()
        self._watch = Watch()
        self._renew_registry()

    def _renew_registry(self) -> None:
        """Rulesets are read again only when they may have changed, never for an edit."""
        self._read_since_ns, self.registry = time.time_ns(), Registry()
        _ = self.registry.installed  # the page lists them all, so all are read now

    @property
    def opened(self) -> DesignFile:
        if not self.file:
            raise refusal("no design is open")
        return self.file

    @property
    def current(self) -> Results:
        if not self.results:
            raise refusal("there are no results while the design has errors")
        return self.results

    @property
    def is_dirty(self) -> bool:
        return self.file is not None and self.text != self.file.text

    def open(self, path: Path) -> None:
        file = DesignFile.read(path.absolute())
        self.chosen, self.results = (), None
        self._load(file, "")

    def reload(self) -> None:
        self._load(DesignFile.read(self.opened.path), "The file was read again from disk")

    def _load(self, file: DesignFile, change: str) -> None:
        # Undoing past this point would bring back a text that lacks the other program's change.
        self.file, self.conflict, self.done, self.undone = file, "", [], []
        self.recovery.drop()
        self._renew_registry()
        self._show(file.text, change)

    def follow_disk(self) -> None:
        if not self.file:
            return
        conflict = ""
        try:
            on_disk = DesignFile.read(self.file.path)
        except RulecoreError as error:
            conflict = f"The file can no longer be read: {error.problems[0].message}."
        else:
            if on_disk.content != self.file.content:
                if self.is_dirty and on_disk.text != self.text:
                    conflict = "Another program has changed the file since you began editing."
                else:
                    self._load(on_disk, "The file was changed by another program")
        if conflict != self.conflict:
            self.conflict = conflict
            self.revision += 1
        if self._watch.has_changed():
            self._renew_registry()
            self._show(self.text, "A table or a ruleset was changed on disk")

    def edit(self, edit: Edit, may_spread: bool = False) -> None:
        self.edit_all([(edit, may_spread)])

    def edit_all(self, edits: Sequence[tuple[Edit, bool]]) -> None:
        """One calculation and one step to undo, for all of them or for none."""
        text, changes, has_moved = self.text, [], False
        for edit, may_spread in edits:
            require_editable(edit.path, edit.value)
            design = parse(text)
            is_emptied = edit.action == "remove" and isinstance(edit.path[-1], str)
            if is_emptied and not node_at(design, edit.path):
                continue
            has_moved |= moves_others(design, edit)
            before, text = text, edited(text, edit, may_spread)
            changes.append(describe(before, edit))
        self.rewrite(text, "; ".join(changes), has_moved)

    def rewrite(self, text: str, change: str, has_moved: bool = True) -> None:
        if self.results:
            self._change(text, self.chosen, change)
        elif text != self.text:
            self._replace(text, change, has_moved=False)  # it may take several edits to mend
        if has_moved:
            self.layout += 1

    def _replace(self, text: str, change: str, has_moved: bool) -> None:
        self.opened.encoded(text)
        self.done, self.undone = [*self.done, (self.text, change)], []
        self._show(text, change, has_moved)

    @property
    def _recovery_place(self) -> Path:
        path = self.opened.path
        return self.folder / path.name if is_installed(path) else path

    def keep_unsaved(self) -> None:
        if self.is_dirty and not is_installed(self._recovery_place):
            self.recovery.keep(self._recovery_place, self.text.encode())
        else:
            self.recovery.drop()

    @property
    def left_behind(self) -> Path | None:
        return self.recovery.left_behind(self._recovery_place)

    def recover(self, is_wanted: bool) -> None:
        """Take up, or throw away, the edits that an earlier run did not save."""
        if not (path := self.left_behind):
            raise refusal("there are no unsaved edits of an earlier run")
        if is_wanted:
            self._replace(DesignFile.read(path).text, "The unsaved edits were restored", True)
            self.keep_unsaved()
        if not (is_wanted and self.recovery.fault):
            with suppress(OSError):
                path.unlink()
        self.revision += 1

    def _change(self, text: str, chosen: tuple[str, ...], change: str) -> None:
        if (before := self.text) != text:
            self.opened.encoded(text)
            self._accept(text, chosen, change)
            self.done, self.undone = [*self.done[-_MOST_UNDONE:], (before, change)], []

    def undo(self) -> None:
        self._travel(self.done, self.undone, "Undone")

    def redo(self) -> None:
        self._travel(self.undone, self.done, "Redone")

    def _travel(self, source: list[tuple[str, str]], to: list[tuple[str, str]], word: str) -> None:
        if source:
            text, change = source.pop()
            to.append((self.text, change))
            self._show(text, f"{word}: {change}")

    def listed_books(self) -> dict[str, tuple[str, RulesetFiles]]:
        """The design's own list: by label, each as written and as found."""
        listed = {}
        with suppress(RulecoreError):
            for node in parse(self.text).items_of("rulesets"):
                with suppress(RulecoreError):
                    files = self.registry.find(node.text, self.opened.path.parent)
                    listed[files.info.label] = node.text, files
        return listed

    def choose_books(self, labels: Sequence[str]) -> None:
        """With no labels, go back to the design's own list."""
        self._renew_registry()
        listed = self.listed_books()
        known = {*listed, *(files.info.label for files in self.registry.installed)}
        if unknown := set(labels) - known:
            raise refusal(f"unknown ruleset `{min(unknown)}`")
        # As written, so that a ruleset of one's own never gives way to an installed namesake.
        references = tuple(listed[label][0] if label in listed else label for label in labels)
        self._accept(self.text, () if set(labels) == set(listed) else references, "")
        self.previous = None

    def write_books(self) -> None:
        """Make the books that are switched on the design's own list."""
        written = {label: text for label, (text, _) in self.listed_books().items()}
        references = [written.get(label, label) for label in self.current.runs]
        text = with_list(self.text, "rulesets", references)
        self._change(text, (), f"rulesets: {', '.join(references)}")

    def replace_book(self, label: str, reference: str) -> None:
        """In its place in the design's list, so that a comment beside it stays."""
        written, _ = self.listed_books()[label]
        listed = [node.text for node in parse(self.text).items_of("rulesets")]
        text = edited(self.text, Edit("set", ("rulesets", listed.index(written)), reference))
        self._renew_registry()
        self._change(text, (), f"rulesets: {written} → {reference}")

    def save(self) -> None:
        file = self.opened
        if is_installed(file.path):
            self.save_as(file.copy_path(self.folder))
        elif self.is_dirty:
            self.file = file.saved(self.text)
            self.revision += 1

    def save_as(self, path: Path) -> None:
        """To another folder, the files that the design names go along."""
        file, named = self.opened, set[Path]()
        if (home := file.path.parent.resolve()) != path.parent.resolve():
            named = input_files(self.current.setup) - {file.path.resolve()}
            books = [files for _, files in self.listed_books().values()]
            if any(p.parent != home for p in named) or any(
                b.info.provider == "path" for b in books
            ):
                raise refusal(
                    "the design lies outside the folder, and names files that cannot go along",
                    "start the workbench in the design's own folder",
                )
        self.file, self.conflict = file.copied(self.text, path, named), ""
        self._renew_registry()
        self._show(self.text, f"Saved as {path}")

    def private_setup(self) -> Callable[[], Setup]:
        """For slow work, which must not hold up edits: it gets evaluations of its own."""
        setup = self.current.setup
        books = [run.evaluation.ruleset.files[-1] for run in setup.runs]
        folder = self.opened.path.parent
        return lambda: set_up(setup.design, folder, Registry(), books)

    def private_calculator(self) -> Callable[[str], Setup]:
        """The same, for any text under the books that are on."""
        books = [run.evaluation.ruleset.files[-1] for run in self.current.setup.runs]
        path, registry = self.opened.path, Registry()
        return lambda text: set_up(parse(text, str(path)), path.parent, registry, books)

    def _accept(self, text: str, chosen: tuple[str, ...], change: str) -> None:
        """Calculate `text` and make it the current one. If that fails, nothing has changed."""
        path = self.opened.path
        books = [self.registry.find(reference, path.parent) for reference in chosen]
        design = parse(text, str(path), self.opened.warnings)
        earlier = self.results.setup if self.results else None
        results = Results(set_up(design, path.parent, self.registry, books, earlier=earlier))
        self._start_watch(results.setup.design, files_behind(results.setup))
        self.previous, self.results, self.problems = self.results, results, ()
        self.text, self.chosen, self.last_change = text, chosen, change
        self.revision += 1

    def _start_watch(self, design: Node | None, paths: Iterable[Path]) -> None:
        path, registry = self.opened.path, self.registry
        listed = design.items_of("rulesets") if design else ()
        written = [*self.chosen, *(node.text for node in listed)]
        places = {reference: path.parent / reference for reference in written if reference}
        named = [place for each, place in places.items() if looks_like_path(each) or place.is_dir()]
        own = {path, path.resolve()}
        self._watch = Watch(
            set(paths) - own,
            self._read_since_ns,
            lambda: set(rulesets_on_offer(registry, named)) - own,
        )

    def _show(self, text: str, change: str, has_moved: bool = True) -> None:
        """Make `text` the current one even if it has errors; there are then no results."""
        try:
            self._accept(text, self.chosen, change)
        except RulecoreError as error:
            self.text, self.last_change, self.problems = text, change, error.problems
            self.previous = self.results = None
            blamed = {Path(problem.place.file) for problem in error.problems if problem.place}
            design = None
            with suppress(RulecoreError):
                design = parse(text)
            self._start_watch(design, {*self._watch.stamps, *blamed})
            self.revision += 1
        if has_moved:
            self.layout += 1
