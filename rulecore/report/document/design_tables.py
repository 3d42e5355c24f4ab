"""The design as it was stated: particulars, materials, ply schedules and members."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from rulecore.formula.types import Amount
from rulecore.report.document.model import (
    Block,
    Content,
    Line,
    Span,
    column_heading,
    paragraph,
    prose,
    section,
    table,
    two_halves,
    unit_text,
)
from rulecore.report.wording import shortened
from rulecore.ruleset.model import Definition, Entity
from rulecore.solver.provenance import Provenance
from rulecore.solver.values import value_text, values_of
from rulecore.source.nodes import Node
from rulecore.words import in_runs

_WIDEST_TABLE = 138  # characters
_IN_SCHEDULES = ("laminate", "ply", "laminate_coat", "section")


def _entities(runs: Sequence[Provenance]) -> list[tuple[Entity, Provenance]]:
    """Each entity as the first ruleset that knows it sees it."""
    seen: dict[str, tuple[Entity, Provenance]] = {}
    for run in runs:
        for entity in run.evaluation.ruleset.entities.values():
            seen.setdefault(entity.name, (entity, run))
    return list(seen.values())


def particulars(runs: Sequence[Provenance]) -> list[Block]:
    """In two halves, side by side."""
    halves: list[list[Content]] = []
    is_measured = False
    for entity, run in _entities(runs):
        for field, texts in _given(run, entity.name).items() if entity.is_root else ():
            node = run.evaluation.columns.stated[field].nodes.get(0)
            measured = Span("*" if node and node.source.method else "")
            is_measured = is_measured or bool(measured.text)
            unit = run.evaluation.shown(field.unit).text if isinstance(field.type, Amount) else ""
            halves.append(
                [[*prose(field.title or field.name), measured], texts[0], unit_text(unit)]
            )
    key = [paragraph(Span("* Measured on the hull.", "faint"))] if is_measured else []
    notes = (b for entity, run in _entities(runs) if entity.is_root for b in _notes(entity, run))
    return [*two_halves(halves, [4, 1.1, 0.6], right=1), *key, *notes]


def design_tables(runs: Sequence[Provenance], scheduled: Sequence[Provenance]) -> list[Block]:
    """What the schedules have shown of the `scheduled` runs is left out."""
    stated = (column for run in runs for column in run.evaluation.columns.stated.values())
    is_measured = any(node.source.method for column in stated for node in column.nodes.values())
    blocks = []
    for entity, run in _entities(runs):
        is_shown = run in scheduled and entity.name in _IN_SCHEDULES
        if not (entity.each or entity.is_root or is_shown):
            title = entity.key.replace("_", " ").capitalize()
            blocks += section(0, title, [*_entity_tables(entity, run), *_notes(entity, run)])
    lead = f"As stated by the designer{', or measured on the hull' if is_measured else ''}."
    return [paragraph(lead), *blocks] if blocks else []


def _notes(entity: Entity, run: Provenance) -> list[Block]:
    """The design's own `source` and `note` texts, each once."""
    whose: dict[tuple[str, str], list[str]] = {}
    for member in run.evaluation.columns.tables[entity.name].members:
        fields = member.fields
        texts = (fields.text_of("source"), fields.text_of("note")) if fields else ("", "")
        whose.setdefault(texts, []).extend(filter(None, [member.id]))
    rows = ([", ".join(in_runs(names)), *texts] for texts, names in whose.items() if any(texts))
    return table(["Of", "Source", "Note"], rows)


def _given(run: Provenance, entity: str) -> dict[Definition, dict[int, str]]:
    stated = run.evaluation.columns.stated
    found = {}
    for field in run.evaluation.ruleset.of_kind("input"):
        if field.entity == entity and field.is_field and stated[field].given.any():
            rows = np.flatnonzero(stated[field].given).tolist()
            values = values_of(run, field.as_stated or field, rows)
            found[field] = {
                row: value_text(value.value, "", _digits(stated[field].nodes.get(row)))
                for row, value in zip(rows, values, strict=True)
            }
    return found


def _digits(node: Node | None) -> int:
    """What was typed is shown whole, and what was measured to four figures."""
    return 4 if node and node.source.method else 7


def _entity_tables(entity: Entity, run: Provenance) -> list[Block]:
    evaluation, given = run.evaluation, _given(run, entity.name)
    units = {f: evaluation.shown(f.unit).text if isinstance(f.type, Amount) else "" for f in given}
    rows = sorted({row for texts in given.values() for row in texts})
    columns = [
        (
            column_heading(Span(field.name.replace("_", "\n", 1).replace("_", " ")), units[field]),
            isinstance(field.type, Amount),
            [texts.get(row, "") for row in rows],
        )
        for field, texts in given.items()
    ]
    # What only a few members state goes last, into a table that has only their rows.
    columns.sort(
        key=lambda column: 0 if entity.owner else round(3 * column[2].count("") / len(rows))
    )
    members = [evaluation.member(entity.name, row) or "" for row in rows]
    return split_tables(entity.name, members, columns, are_items=bool(entity.owner))


Column = tuple[Line, bool, list[str]]  # heading, whether it holds numbers, and cells


def split_tables(
    entity: str, members: Sequence[str], columns: Sequence[Column], are_items: bool
) -> list[Block]:
    """As many tables as it takes to fit the page. Like items of one list share a row."""
    blocks: list[Block] = []
    room = _WIDEST_TABLE - (18 if are_items else min(24, max(map(len, members), default=0)))
    for group in _groups(columns, room):
        alike: dict[tuple[str, ...], list[str]] = {}
        gaps = 0
        for i, member in enumerate(members):
            # An item of another sort, such as a core, keeps those before and after it apart.
            if not columns[0][2][i]:
                gaps += 1
            key = f"{member.rpartition('/')[0]} {gaps}" if are_items else member
            alike.setdefault((key, *(cells[i] for _, _, cells in group)), []).append(member)
        rows: list[list[Content]] = [
            [Span(shortened(names, len(names)), "strong"), *cells]
            for (_, *cells), names in alike.items()
            if any(cells)
        ]
        right = [i for i, (_, is_number, _) in enumerate(group, 1) if is_number]
        blocks += table([entity.replace("_", " "), *(name for name, _, _ in group)], rows, right)
    return blocks


def _groups(columns: Sequence[Column], room: int) -> Iterator[list[Column]]:
    group: list[Column] = []
    used = 0.0
    for column in columns:
        name, _, cells = column
        words = [len(line) for span in name for line in span.text.split("\n")]
        symbols = [sum(piece.width for piece in span.math) for span in name]
        width = max([*words, *symbols, *(min(len(cell), 22) for cell in cells)]) + 2.5
        if group and used + width > room:
            yield group
            group, used = [], 0
        group.append(column)
        used += width
    if group:
        yield group
