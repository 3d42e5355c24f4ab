"""An envelope in a report: its plot, and under it the same figures as a table."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace

from rulecore.report.document.figures import figure_block
from rulecore.report.document.model import Block, bullets, paragraph, section, table, unit_text
from rulecore.report.envelope import axis_text, remarks, result_text
from rulecore.report.envelope_plot import draw_envelope
from rulecore.studies.envelope import Envelope

_MOST_COLUMNS = 12


def book_envelope(envelope: Envelope, ruleset: str) -> list[Block]:
    """Nothing for a book that does not give it."""
    curves = tuple(c for c in envelope.curves if c.ruleset == ruleset and c.status != "not-given")
    return _section(replace(envelope, curves=curves)) if curves else []


def compared_envelope(envelope: Envelope, names: Mapping[str, str]) -> list[Block]:
    curves = tuple(replace(curve, ruleset=names[curve.ruleset]) for curve in envelope.curves)
    return _section(replace(envelope, curves=curves)) if len(envelope.drawn) > 1 else []


def _section(envelope: Envelope) -> list[Block]:
    blocks = []
    if envelope.drawn:
        caption = envelope.note or envelope.title
        height = 2.6 + 0.15 * len(envelope.drawn)
        blocks += figure_block(caption, lambda figure: draw_envelope(figure, envelope), height)
        blocks += _tables(envelope)
    if any(curve.provisional for curve in envelope.curves):
        blocks.append(
            paragraph("A figure marked † is provisional: it rests on an unconfirmed rule.")
        )
    return section(2, envelope.title, [*blocks, *bullets(remarks(envelope))])


def _tables(envelope: Envelope) -> list[Block]:
    inputs, blocks = envelope.inputs, []
    size = math.ceil(len(inputs) / math.ceil(len(inputs) / _MOST_COLUMNS))
    unit = unit_text(envelope.result_unit)
    for start in range(0, len(inputs), size):
        part, rows = inputs[start : start + size], []
        padding = [""] * (size - len(part))
        for curve in envelope.drawn:
            points = {point.input: point for point in curve.points}
            name = curve.ruleset if len(envelope.curves) > 1 else envelope.result
            cells = (result_text(points.get(value), "{}†") for value in part)
            rows.append([axis_text(name, unit), *cells, *padding])
        across = axis_text(envelope.input, unit_text(envelope.input_unit))
        blocks += table(
            [across, *(f"{value:.4g}" for value in part), *padding],
            rows,
            right=range(1, size + 1),
            widths=[3.6, *[1.0] * size],
        )
    return blocks
