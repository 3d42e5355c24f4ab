"""A ruleset on disk: one file, or a folder with `ruleset.yaml` and a file a chapter."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from rulecore.errors import Problems
from rulecore.ruleset.model import RulesetInfo
from rulecore.source.nodes import Node
from rulecore.source.schema import validate
from rulecore.source.text import file_error
from rulecore.source.yaml_reader import read_yaml

HEAD_FILE = "ruleset.yaml"
YAML_SUFFIXES = (".yaml", ".yml")
_EXAMPLES_FOLDER = "examples"


@dataclass(frozen=True, eq=False)
class RulesetFiles:
    """Only the head is read at first, so that listing rulesets stays quick."""

    path: Path
    head: Node
    info: RulesetInfo

    @classmethod
    def open(cls, path: Path, provider: str) -> RulesetFiles:
        if path.name == HEAD_FILE:
            path = path.parent
        head = read_yaml(_inside(path, path / HEAD_FILE) if path.is_dir() else path)
        if "id" not in head:
            raise head.error("this is not a ruleset: it has no `id`")
        stated = (head.text_of(key) for key in ("id", "edition", "version", "title"))
        identifier, edition, version, title = stated
        info = RulesetInfo(
            identifier, edition, version, title, provider, str(path), head.flag("library")
        )
        return cls(path, head, info)

    @cached_property
    def documents(self) -> tuple[Node, ...]:
        """The head and the chapters, valid against the schema."""
        problems = Problems()
        with problems.gathered():
            validate(self.head, "ruleset")
        chapters = self._chapters(self.path, problems)
        problems.raise_if_any()
        return (self.head, *chapters)

    @cached_property
    def example_documents(self) -> tuple[Node, ...]:
        """The same, and the files of the `examples` folder, which a calculation never reads."""
        problems = Problems()
        examples = self._chapters(self.path / _EXAMPLES_FOLDER, problems)
        for document in examples:
            for key in document.keys.values():
                if key.text not in ("examples", "title", "note"):
                    problems.add(key.problem(f"`{key.text}` has no effect in the examples folder"))
        problems.raise_if_any()
        return (*self.documents, *examples)

    def _chapters(self, folder: Path, problems: Problems) -> list[Node]:
        chapters = []
        for path in _yaml_files(folder):
            if path != self.path / HEAD_FILE:
                with problems.gathered():
                    chapter = read_yaml(_inside(self.path, path))
                    validate(chapter, "ruleset", "chapter")
                    chapters.append(chapter)
        return chapters


def find_rulesets(path: Path, depth: int = 2) -> Iterator[Path]:
    """The rulesets at `path`: itself, or those in a folder laid out as `<id>/<edition>/`."""
    if not path.is_dir() or (path / HEAD_FILE).exists():
        yield path
        return
    yield from _yaml_files(path)
    if depth:
        for folder in _visible(path):
            if folder.is_dir():
                yield from find_rulesets(folder, depth - 1)


def _visible(folder: Path) -> list[Path]:
    return sorted(path for path in folder.glob("*") if not path.name.startswith("."))


def _yaml_files(folder: Path) -> list[Path]:
    return [path for path in _visible(folder) if path.suffix.lower() in YAML_SUFFIXES]


def _inside(folder: Path, path: Path) -> Path:
    if not path.resolve().is_relative_to(folder.resolve()):
        raise file_error(path, "this link leads out of the ruleset's folder")
    return path
