"""A ruleset on disk: one file, or a folder with `ruleset.yaml` and a file a chapter."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path

from rulecore.errors import Problem, Problems
from rulecore.ruleset.model import RulesetInfo
from rulecore.source.nodes import Node
from rulecore.source.schema import validate
from rulecore.source.text import Text, decoded, file_error, read_bytes
from rulecore.source.validated import Validated
from rulecore.source.yaml_reader import parse_yaml

HEAD_FILE = "ruleset.yaml"
YAML_SUFFIXES = (".yaml", ".yml")
EXAMPLES_FOLDER = "examples"

_Texts = tuple[tuple[str, str], ...]  # the name and the text of each file


@dataclass(frozen=True, eq=False)
class RulesetFiles:
    """Only the head is parsed at first, so that listing rulesets stays quick."""

    path: Path
    head: Node
    info: RulesetInfo
    chapter_texts: _Texts
    example_texts: _Texts = ()  # of a ruleset that has no folder to read them from
    warnings: tuple[Problem, ...] = ()  # on how its files were read

    @property
    def file_names(self) -> list[str]:
        return [self.head.source.name, *(name for name, _ in self.chapter_texts)]

    @property
    def is_partial(self) -> bool:
        """Whether it has blanks, so that a bare id passes it over."""
        return self.head.flag("partial")

    @property
    def references(self) -> list[Node]:
        """What it extends, then what it uses."""
        return list(filter(None, [self.head.get("extends"), *self.head.items_of("uses")]))

    def may_declare(self, key: str) -> bool:
        """Whether this could be one of its own design keys, told without compiling it."""
        sections = ("entities", "shorthands")
        documents = [self.head]
        for name, text in self.chapter_texts:
            if key in text and any(section in text for section in sections):
                documents.append(parse_yaml(text, name))
        nodes = [d[section] for d in documents for section in sections if section in d]
        for node in nodes:
            nodes += [*node.keys.values(), *node.entries.values()]
        return any(node.text.strip() == key for node in nodes)

    @cached_property
    def documents(self) -> tuple[Node, ...]:
        """The head and the chapters, valid against the schema."""
        texts = ["\n".join(self.head.source.lines), *(text for _, text in self.chapter_texts)]
        validated = Validated("ruleset", texts)
        if self.chapter_texts and validated.is_known():
            return (self.head, *(parse_yaml(text, name) for name, text in self.chapter_texts))
        problems = Problems()
        with problems.gathered():
            validate(self.head, "ruleset")
        chapters = _chapters(self.chapter_texts, problems)
        problems.raise_if_any()
        if chapters:
            validated.remember()
        return (self.head, *chapters)

    def example_documents(self) -> tuple[Node, ...]:
        """The head and the chapters, then the `examples` folder, which no calculation reads."""
        problems = Problems()
        texts = self.example_texts or _texts(
            _read(self.path, _yaml_files(self.path / EXAMPLES_FOLDER))
        )
        examples = _chapters(texts, problems)
        for document in examples:
            for key in document.keys.values():
                if key.text not in ("examples", "title", "note"):
                    problems.add(key.problem(f"`{key.text}` has no effect in the examples folder"))
        problems.raise_if_any()
        return (*self.documents, *examples)


def open_ruleset(path: Path, provider: str) -> RulesetFiles:
    """The same text gives the same object, so all that is made from it can be kept."""
    if path.name == HEAD_FILE:
        path = path.parent
    if path.is_dir():
        chapters = [chapter for chapter in _yaml_files(path) if chapter.name != HEAD_FILE]
        read = _read(path, [path / HEAD_FILE, *chapters])
    else:
        read = {str(path): decoded(path, read_bytes(path))}
    warnings = tuple(warning for text in read.values() for warning in text.warnings)
    return from_texts(path, provider, _texts(read), warnings=warnings)


@lru_cache(maxsize=256)
def from_texts(
    path: Path,
    provider: str,
    texts: _Texts,
    examples: _Texts = (),
    warnings: tuple[Problem, ...] = (),
) -> RulesetFiles:
    """The first text is the head."""
    name, text = texts[0]
    head = parse_yaml(text, name)
    if "id" not in head:
        raise head.error("this is not a ruleset: it has no `id`")
    identifier, edition, version, title = map(head.text_of, ("id", "edition", "version", "title"))
    info = RulesetInfo(
        identifier, edition, version, title, provider, str(path), head.flag("library")
    )
    return RulesetFiles(path, head, info, texts[1:], examples, warnings)


def _read(folder: Path, paths: list[Path]) -> dict[str, Text]:
    return {str(path): decoded(path, read_bytes(_inside(folder, path))) for path in paths}


def _texts(read: dict[str, Text]) -> _Texts:
    return tuple((name, text.content) for name, text in read.items())


def _chapters(texts: _Texts, problems: Problems) -> list[Node]:
    chapters = []
    for name, text in texts:
        with problems.gathered():
            chapter = parse_yaml(text, name)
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


def unread_files(folder: Path) -> list[Path]:
    """YAML files that lie in a ruleset's subfolders, where they have no effect."""
    others = [each for each in _visible(folder) if each.name != EXAMPLES_FOLDER]
    return [path for other in others for path in _yaml_files(other)]


def _visible(folder: Path) -> list[Path]:
    return sorted(path for path in folder.glob("*") if not path.name.startswith("."))


def _yaml_files(folder: Path) -> list[Path]:
    return [path for path in _visible(folder) if path.suffix.lower() in YAML_SUFFIXES]


def _inside(folder: Path, path: Path) -> Path:
    may_lead_out = path.parent != folder or path.is_symlink()
    if may_lead_out and not path.resolve().is_relative_to(folder.resolve()):
        raise file_error(path, "this link leads out of the ruleset's folder")
    return path
