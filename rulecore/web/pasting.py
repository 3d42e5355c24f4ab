"""Rows from a spreadsheet's clipboard, read as a table of members would be."""

from __future__ import annotations

import csv
import io
from collections.abc import Sequence

from rulecore.design.headings import Heading, Headings
from rulecore.design.tables import table_members
from rulecore.errors import Problems, refusal
from rulecore.ruleset.model import Entity
from rulecore.source.grids import Cell, Grid
from rulecore.source.nodes import Json, Source, as_typed
from rulecore.source.yaml_edits import Edit, edited, parse
from rulecore.source.yaml_syntax import KeyPath
from rulecore.web.editable import require_editable
from rulecore.web.fields import node_at
from rulecore.web.member_edits import MOVE_FIRST, appended, is_table
from rulecore.web.results import Results

_MOST_ROWS = 500


def with_pasted(
    text: str,
    results: Results,
    entity: Entity,
    pasted: str,
    columns: Sequence[str],
    ids: Sequence[str],
) -> tuple[str, str]:
    """The new text, and what was done. A row with a known id changes that member.

    Rows that bring no headings lie under `columns`, and those with no ids on `ids`.
    """
    headings = Headings(entity.name, [run.evaluation.ruleset for run in results.setup.runs])
    rows = _table(pasted, headings, columns, ids)
    cells = [[Cell(cell.strip()) for cell in row] for row in rows]
    warnings = Problems()
    members = table_members(
        Grid(Source("pasted", is_grid=True), cells, "\t"), headings, "", warnings
    )
    warnings.raise_if_any()  # such as a column that would not be used
    if is_table(parse(text).get(entity.key)):
        raise refusal("these members are kept in a table", MOVE_FIRST)
    names = [member.text_of("id") for member in members.items]
    if not all(names) or len(set(names)) < len(names):
        raise refusal("each pasted row needs an id of its own")
    built = results.setup.from_hull
    if built and (measured := [n for n in names if n in built.members.get(entity.key, ())]):
        raise refusal(f"`{measured[0]}` is measured on the hull", "change the structure instead")
    read = [heading for cell in rows[0] if (heading := headings.read(cell))]
    added = 0
    for name, member in zip(names, members.items, strict=True):
        item = {key: as_typed(node) for key, node in member.entries.items()}
        require_editable((entity.key, 0), item)
        if path := _path_of(text, entity.key, name):
            text = _overwritten(text, path, item, read)
        else:
            text, added = appended(text, (entity.key,), item), added + 1
    return text, f"Pasted into {entity.key}: {added} new, {len(names) - added} written over"


def _table(
    pasted: str, headings: Headings, columns: Sequence[str], ids: Sequence[str]
) -> list[list[str]]:
    try:
        rows = list(csv.reader(io.StringIO(pasted.rstrip("\r\n"), newline=""), delimiter="\t"))
    except csv.Error as error:
        raise refusal(f"this cannot be read as rows: {error}") from None
    if not 0 < len(rows) <= _MOST_ROWS or not rows[0]:
        raise refusal(f"paste from 1 to {_MOST_ROWS} rows at a time")
    has_headings = sum(bool(headings.read(cell)) for cell in rows[0]) > len(rows[0]) / 2
    if not has_headings:
        if len(rows[0]) > len(columns):
            raise refusal("these rows are wider than the grid", "copy their headings with them")
        rows.insert(0, list(columns[: len(rows[0])]))
    if not any((heading := headings.read(cell)) and heading.name == "id" for cell in rows[0]):
        if len(rows) - 1 > len(ids):
            raise refusal("there are more rows than members", "new members need an `id` column")
        rows = [[name, *row] for name, row in zip(["id", *ids], rows, strict=False)]
    return rows


def _path_of(text: str, key: str, name: str) -> KeyPath | None:
    design = parse(text)
    listed = (i for i, item in enumerate(design.items_of(key)) if item.text_of("id") == name)
    if (position := next(listed, None)) is not None:
        return key, position
    return (key, name) if node_at(design, (key, name)) else None


def _overwritten(text: str, path: KeyPath, item: dict[str, Json], columns: list[Heading]) -> str:
    """An empty cell clears its field, as it would in the spreadsheet."""
    for keys in (keys for column in columns for keys in column.paths if keys != ("id",)):
        value: Json = item
        for key in keys:
            value = value.get(key) if isinstance(value, dict) else None
        if value:
            text = edited(text, Edit("set", (*path, *keys), value))
        elif node_at(parse(text), (*path, *keys)):
            text = edited(text, Edit("remove", (*path, *keys)))
    return text
