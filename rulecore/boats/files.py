"""A changed design as an edit of the files that its owner wrote."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise
from pathlib import Path

from rulecore.boats.trees import SIZED, children, node_at, walked
from rulecore.calculation.setup import Setup
from rulecore.ruleset.files import RulesetFiles
from rulecore.ruleset.registry import reference_parts
from rulecore.ruleset.released import release_of
from rulecore.source.nodes import Json, Node, as_typed
from rulecore.source.text import encoding_of, named_path, read_bytes
from rulecore.source.writing import path_from
from rulecore.source.yaml_edits import parse
from rulecore.source.yaml_rewrite import rewritten
from rulecore.source.yaml_syntax import KeyPath
from rulecore.source.yaml_writer import to_yaml


def design_files(setup: Setup, tree: Node, target: Path) -> dict[Path, bytes]:
    """`tree` is the setup's design, changed. A changed CSV table gets a file of its own."""
    source = setup.design.source
    text = "\n".join(source.lines) if source.lines else to_yaml(tree, is_spread=True)
    merger = _Merger(setup, target)
    wanted = merger.design(parse(text), tree)
    text = rewritten(text if text.endswith("\n") else f"{text}\n", wanted)
    with suppress(OSError):
        if source.lines and b"\r\n" in Path(source.name).read_bytes():
            text = text.replace("\n", "\r\n")
    return {**merger.tables, target: text.encode()}


def other_books(setup: Setup) -> list[RulesetFiles]:
    """Those that the design lists, of which the run has no edition and no amendment."""
    used = {files.info.id for run in setup.runs for files in run.evaluation.ruleset.files}
    return [files for files in setup.vocabulary.listed if files.info.id not in used]


class _Merger:
    """Puts back what loading took out: the names of tables and libraries."""

    def __init__(self, setup: Setup, target: Path) -> None:
        self._setup, self._target = setup, target
        self._folder = Path(setup.design.source.name).parent
        self.tables: dict[Path, bytes] = {}

    def design(self, raw: Node, tree: Node) -> Json:
        data = self._merged(raw, tree, ())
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
        return path_from(self._target.parent.resolve(), path.resolve())

    def _rulesets(self, raw: Node) -> Iterator[str]:
        """The design's own as it wrote them, less any that the run amends; then the run's."""
        replaced = {files.info.id for files in self._setup.vocabulary.listed}
        replaced -= {files.info.id for files in other_books(self._setup)}
        # By their places, as another version of a book has the same label.
        used = {run.evaluation.ruleset.files[-1].path.resolve() for run in self._setup.runs}
        replaced -= {f.info.id for f in self._setup.vocabulary.listed if f.path.resolve() in used}
        for node in raw.items_of("rulesets"):
            if reference_parts(node.text)[0] in replaced:
                continue
            is_file = named_path(self._folder, node.text).exists() and set(node.text) & set("./\\")
            yield self._moved(node.text) if is_file else node.text
        own = {files.path.resolve() for files in self._setup.vocabulary.listed}
        for files in (run.evaluation.ruleset.files[-1] for run in self._setup.runs):
            if files.path.resolve() not in own:
                yield self._reference(files)

    def _reference(self, files: RulesetFiles) -> str:
        if files.info.provider == "path":
            return self._relative(Path(files.path))
        return files.info.pin if release_of(files) else files.info.label

    def _merged(self, raw: Node | None, node: Node, path: KeyPath) -> Json:
        if node.kind == "scalar":
            return as_typed(node)
        if raw and node.kind == "list" and raw.kind != "list" and not raw.is_null:
            return self._table(raw, node, path)
        before = dict(children(raw)) if raw else {}
        parts = {
            step: self._merged(before.get(step), child, (*path, step))
            for step, child in children(node)
            if step in before or len(path) != 1 or not self._is_shelved(child)
        }
        if node.kind == "list":
            return list(parts.values())
        return {str(k): part for k, part in parts.items() if path or k in before or part}

    def _is_shelved(self, node: Node) -> bool:
        """Whether it is a library's member that sizing left as it is."""
        is_its = node.kind == "mapping" and node.source.name in self._setup.library_files
        return is_its and all(_is_as_read(each) for _, each in walked(node))

    def _table(self, raw: Node, members: Node, place: KeyPath) -> Json:
        """Its name; or where no cell can take a change, its members written out."""
        file = (raw.get("file") or raw).text
        rows = [row for row in members.items if len(place) != 1 or not self._is_shelved(row)]
        values = [node for row in rows for _, node in walked(row) if node.kind == "scalar"]
        changed = [node for node in values if node.style != "cell"]
        as_read = node_at(self._setup.design, place) or members
        loaded = sum(n.kind == "scalar" and n.source is members.source for _, n in walked(as_read))
        is_in_cells = all(node.source is members.source for node in values) and (
            len({(node.line, node.column) for node in changed}) == len(changed)
        )
        if not is_in_cells or len(values) < loaded or (changed and members.source.sheet):
            return [as_typed(row) for row in rows]
        if changed:
            name = re.sub(r"[^\w.]+", "-", "-".join(map(str, (self._target.stem, *place))))
            path = self._target.with_name(name + Path(file).suffix)
            content = _with_cells(named_path(self._folder, file), changed, values)
            if content is None or path in self.tables:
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

    def split(delimiter: str) -> list[tuple[list[str], int]]:
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
        return [(row, reader.line_num) for row in reader]

    def fit(delimiter: str) -> int:
        """How many values are found in the cells that they were read from."""
        cells = {
            (i, k): c for i, (row, _) in enumerate(split(delimiter)) for k, c in enumerate(row)
        }
        return sum(cells.get((n.line, n.column), "").strip() == n.text for n in known)

    rows = split(delimiter := max(",;\t", key=fit))
    if any(n.line >= len(rows) or n.column >= len(rows[n.line][0]) for n in changed):
        return None
    starts = [0, *(end for _, end in rows)]
    texts = ["".join(lines[start:end]) for start, end in pairwise(starts)]
    for node in changed:
        row = rows[node.line][0]
        # With its unit, a value holds whatever unit its column has.
        row[node.column] = node.text
        ending = texts[node.line][len(texts[node.line].rstrip("\r\n")) :]
        line = io.StringIO()
        csv.writer(line, delimiter=delimiter, lineterminator=ending).writerow(row)
        texts[node.line] = line.getvalue()
    return "".join(texts).encode(encoding)
