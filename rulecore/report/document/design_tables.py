"""The design as it was stated: particulars, materials, ply schedules and members."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from rulecore.formula.types import Amount
from rulecore.report.derivation import shortened
from rulecore.report.document.model import Block, Content, Line, Span, heading, paragraph, table
from rulecore.ruleset.model import Definition, Entity
from rulecore.solver.provenance import Provenance
from rulecore.solver.values import value_text, values_of

_WIDEST_TABLE = 100  # characters


def design_tables(runs: Sequence[Provenance]) -> list[Block]:
    """Each entity as the first ruleset that knows it sees it."""
    seen: dict[str, tuple[Entity, Provenance]] = {}
    for run in runs:
        for entity in run.evaluation.ruleset.entities.values():
            seen.setdefault(entity.name, (entity, run))
    blocks = [heading(1, "The design")]
    blocks.append(
        paragraph(
            "As stated by the designer. Figures that come from a catalogue or a default are given "
            "with the ruleset that uses them."
        )
    )
    for entity, run in seen.values():
        if not entity.each and (tables := _entity_tables(entity, run)):
            title = "Particulars" if entity.is_root else entity.key.replace("_", " ").capitalize()
            blocks += [heading(2, title), *tables]
    return blocks


def _given(run: Provenance, entity: str) -> dict[Definition, dict[int, str]]:
    stated = run.evaluation.columns.stated
    found = {}
    for field in run.evaluation.ruleset.of_kind("input"):
        if field.entity == entity and not field.accepts.option_of and stated[field].given.any():
            rows = np.flatnonzero(stated[field].given).tolist()
            values = values_of(run, field, rows)
            found[field] = {
                row: value_text(v.value, "", 7) for row, v in zip(rows, values, strict=True)
            }
    return found


def _entity_tables(entity: Entity, run: Provenance) -> list[Block]:
    evaluation, given = run.evaluation, _given(run, entity.name)
    units = {f: evaluation.shown(f.unit).text * isinstance(f.type, Amount) for f in given}
    if entity.is_root:
        particulars: Iterator[list[Content]] = (
            [f.title or f.name, Span(f.name, "faint"), texts[0], units[f]]
            for f, texts in given.items()
        )
        return table(["", "", "", ""], particulars, right=[2])
    # Items of one list that are alike share a row, as the plies of a repeated group do.
    alike: dict[object, list[int]] = {}
    for row in sorted({row for texts in given.values() for row in texts}):
        owner = (evaluation.member(entity.name, row) or "").rpartition("/")[0]
        texts = tuple(column.get(row) for column in given.values())
        alike.setdefault((owner, texts) if entity.owner else row, []).append(row)
    labels = [
        shortened((evaluation.member(entity.name, row) or "" for row in rows), 1000)
        for rows in alike.values()
    ]
    columns = [
        (
            column_heading(Span(f.name.replace("_", " ")), units[f]),
            isinstance(f.type, Amount),
            [texts.get(rows[0], "") for rows in alike.values()],
        )
        for f, texts in given.items()
    ]
    return split_tables(entity.name, labels, columns)


Column = tuple[Line, bool, list[str]]  # heading, whether it holds numbers, and cells


def column_heading(name: Span, unit: str) -> Line:
    return [name, Span(f" {unit}" * bool(unit), "faint")]


def split_tables(first: str, labels: Sequence[str], columns: Sequence[Column]) -> list[Block]:
    """As many tables as it takes to fit the page, each starting with the labels."""
    blocks: list[Block] = []
    room = _WIDEST_TABLE - min(24, max(map(len, labels), default=0))
    for group in _groups(columns, room):
        rows: list[list[Content]] = [
            [Span(label, "strong"), *(cells[i] for _, _, cells in group)]
            for i, label in enumerate(labels)
            if any(cells[i] for _, _, cells in group)
        ]
        right = [i for i, (_, is_number, _) in enumerate(group, 1) if is_number]
        blocks += table([first.replace("_", " "), *(name for name, _, _ in group)], rows, right)
    return blocks


def _groups(columns: Sequence[Column], room: int) -> Iterator[list[Column]]:
    group: list[Column] = []
    used = 0.0
    for column in columns:
        name, _, cells = column
        words = [len(word) for span in name for word in span.text.split()]
        symbols = [sum(piece.width for piece in span.math) for span in name]
        width = max([*words, *symbols, *(min(len(cell), 22) for cell in cells)]) + 2.5
        if group and used + width > room:
            yield group
            group, used = [], 0
        group.append(column)
        used += width
    if group:
        yield group
