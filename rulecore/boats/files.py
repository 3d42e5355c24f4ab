"""A changed design as an edit of the files that its owner wrote."""

from __future__ import annotations

import csv
import io
import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from rulecore.boats.trees import SIZED, children, walked
from rulecore.calculation.setup import Setup
from rulecore.ruleset.files import RulesetFiles
from rulecore.ruleset.released import release_of
from rulecore.source.nodes import Json, Node, as_typed
from rulecore.source.text import encoding_of, named_path, read_bytes
from rulecore.source.yaml_edits import parse
from rulecore.source.yaml_rewrite import rewritten
from rulecore.source.yaml_writer import to_yaml


def design_files(setup: Setup, tree: Node, target: Path) -> dict[Path, bytes]:
    """`tree` is the setup's design with some changes. A changed CSV table gets a file of its own."""
    source = setup.design.source
    text = "\n".join(source.lines) if source.lines else to_yaml(tree, is_spread=True)
    merger = _Merger(setup, target)
    wanted = merger.design(parse(text), tree)
    text = rewritten(text if text.endswith("\n") else f"{text}\n", wanted)
    with suppress(OSError):
        if source.lines and b"\r\n" in Path(source.name).read_bytes():
            text = text.replace("\n", "\r\n")
    return {**merger.tables, target: text.encode()}


class _Merger:
    """Puts back what loading took out: the names of tables and libraries."""

    def __init__(self, setup: Setup, target: Path) -> None:
        self._setup, self._target = setup, target
        self._folder = Path(setup.design.source.name).parent
        self.tables: dict[Path, bytes] = {}

    def design(self, raw: Node, tree: Node) -> Json:
        data = self._merged(raw, tree, "")
        assert isinstance(data, dict)
        if "library" in raw:
            names = [self._moved(name.text) for name in raw["library"].items or [raw["library"]]]
            data["library"] = [*names] if raw["library"].items else names[0]
        for key, field in (("hull", "file"), ("sizing", "stock")):
            if isinstance(holder := data.get(key), dict) and field in holder:
                holder[field] = self._moved(str(holder[field]))
        data["rulesets"] = [*self._rulesets(raw)]
        return data

    def _moved(self, name: str) -> str:
        """The name of a file of the design's, as seen from the target."""
        if Path(name).is_absolute() or self._folder.resolve() == self._target.parent.resolve():
            return name
        return self._relative(named_path(self._folder, name))

    def _relative(self, path: Path) -> str:
        try:
            return Path(os.path.relpath(path.resolve(), self._target.parent.resolve())).as_posix()
        except ValueError:  # it is on another drive
            return path.resolve().as_posix()

    def _rulesets(self, raw: Node) -> Iterator[str]:
        """The design's own, as it wrote them, and then any other that it was sized under."""
        for node in raw.items_of("rulesets"):
            is_file = named_path(self._folder, node.text).exists() and set(node.text) & set("./\\")
            yield self._moved(node.text) if is_file else node.text
        own = {files.info.label for files in self._setup.vocabulary.listed}
        for files in (run.evaluation.ruleset.files[-1] for run in self._setup.runs):
            if files.info.label not in own:
                yield self._reference(files)

    def _reference(self, files: RulesetFiles) -> str:
        if files.info.provider == "path":
            return self._relative(Path(files.path))
        return files.info.pin if release_of(files) else files.info.label

    def _merged(self, raw: Node | None, node: Node, name: str) -> Json:
        if node.kind == "scalar":
            return as_typed(node)
        if raw and node.kind == "list" and raw.kind != "list" and not raw.is_null:
            return self._table(raw, node, name)
        before = dict(children(raw)) if raw else {}
        parts = {
            step: self._merged(before.get(step), child, f"{name}-{step}")
            for step, child in children(node)
            if step in before or not self._is_shelved(child)
        }
        if node.kind == "list":
            return list(parts.values())
        return {str(k): part for k, part in parts.items() if name or k in before or part}

    def _is_shelved(self, node: Node) -> bool:
        """Whether it is a library's member that sizing left as it is."""
        files = self._setup.library_files
        return (
            node.kind == "mapping"
            and node.source.name in files
            and all(_is_as_read(each) for _, each in walked(node))
            and ("id" in node or any(each.source.name in files for each in node.keys.values()))
        )

    def _table(self, raw: Node, members: Node, name: str) -> Json:
        """Its name; or where no cell can take a change, its members written out."""
        file = (raw.get("file") or raw).text
        rows = [row for row in members.items if not self._is_shelved(row)]
        values = [node for row in rows for _, node in walked(row) if node.kind == "scalar"]
        changed = [node for node in values if node.style != "cell"]
        loaded = sum(
            node.kind == "scalar" and node.source is members.source
            for _, node in walked(self._setup.design)
        )
        is_in_cells = all(node.source is members.source for node in values) and (
            len({(node.line, node.column) for node in changed}) == len(changed)
        )
        if not is_in_cells or len(values) < loaded or (changed and members.source.sheet):
            return [as_typed(row) for row in rows]
        if changed:
            path = self._target.with_name(f"{self._target.stem}{name}{Path(file).suffix}")
            content = _with_cells(named_path(self._folder, file), changed, values)
            if content is None:
                return [as_typed(row) for row in rows]
            self.tables[path] = content
        new = path.name if changed else self._moved(file)
        reference = as_typed(raw)
        return {**reference, "file": new} if isinstance(reference, dict) else new


def _is_as_read(node: Node) -> bool:
    return node.style != SIZED and node.source.name != "--set"


def _with_cells(path: Path, changed: list[Node], values: list[Node]) -> bytes | None:
    """The CSV file with these cells changed, and every other row as it was."""
    data = read_bytes(path)
    encoding = encoding_of(data)
    lines = io.StringIO(data.decode(encoding), newline="").readlines()
    known = [node for node in values if node.style == "cell"]
    if {(n.line, n.column) for n in known} & {(n.line, n.column) for n in changed}:
        return None
    for delimiter in ",;\t":
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
        rows = [(row, reader.line_num) for row in reader]
        if all(n.line < len(rows) and n.column < len(rows[n.line][0]) for n in values):
            break
    else:
        return None
    starts = [0, *(end for _, end in rows)]
    texts = ["".join(lines[start:end]) for start, end in zip(starts, starts[1:], strict=False)]
    for node in changed:
        row = rows[node.line][0]
        # With its unit, a value holds whatever unit its column has.
        row[node.column] = node.text
        ending = texts[node.line][len(texts[node.line].rstrip("\r\n")) :]
        line = io.StringIO()
        csv.writer(line, delimiter=delimiter, lineterminator=ending).writerow(row)
        texts[node.line] = line.getvalue()
    return "".join(texts).encode(encoding)
