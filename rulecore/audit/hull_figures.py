"""What can be told of a record's hull measurements, with the hull file and without it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from rulecore.audit.differences import discrepancies
from rulecore.audit.record import Record
from rulecore.calculation.from_hull import FromHull, with_hull
from rulecore.calculation.setup import Setup
from rulecore.errors import Problems
from rulecore.geometry.arrangement import NEAR
from rulecore.geometry.figures import Piece
from rulecore.geometry.measuring import open_hull_file
from rulecore.geometry.stored import as_stored
from rulecore.source.nodes import mapping_of
from rulecore.source.text import named_path

# Slicing a mesh gathers more of a machine's rounding than a formula does.
_TOLERANCE = 1e-6


def not_measured(record: Record) -> str:
    return (
        f"the measurements of {record['hull']['file']} are not recomputed, as a record does not "
        "hold the shape: the hull's particulars, its members' sizes and places, and which members "
        "there are. `--hull FILE` measures them again"
    )


def contradictions(setup: Setup) -> Iterator[str]:
    """Where the stored measurements cannot be of the design that the record holds."""
    assert setup.from_hull
    measured = setup.from_hull.measured
    named = named_path(Path(), setup.design["hull"].text_of("file")).name
    if named != measured.file_name:
        yield f"hull: the design names {named}, but {measured.file_name} was measured"
    if bool(setup.from_hull.arrangement) != bool(measured.structure):
        yield "hull: the design's arrangement and the measured members do not go together"
    yield from _misplaced(setup.from_hull)


def _misplaced(built: FromHull) -> Iterator[str]:
    if not (arrangement := built.arrangement) or not (structure := built.measured.structure):
        return
    # A frame that is placed by a share of the length needs the shape.
    frames = {(f.key, f.id): None if f.is_share else f.x for f in arrangement.frames}
    decks = {(deck.key, deck.id): max(deck.z, 0) for deck in arrangement.decks}
    on_shell = [piece for piece in structure.stiffeners if piece.surface == "shell"]
    for piece in (*structure.panels, *on_shell):
        for kind, axis, places in (("frames.", "x", frames), ("decks.", "z", decks)):
            if piece.copy_of or not piece.line.startswith(kind):
                continue
            if (line := (piece.line, _stem(piece))) not in places:
                yield f"hull: {piece.id} was measured, but the arrangement has no such line"
            elif (place := places[line]) is not None and abs(piece.number(axis) - place) > NEAR:
                yield (
                    f"hull: {piece.id} was measured at {axis} = {piece.number(axis):.4g} m, but "
                    f"the arrangement puts it at {place:.4g} m"
                )


def _stem(piece: Piece) -> str:
    return piece.id.rpartition(".")[0] if piece.surface == "shell" else piece.surface


def measured_again(record: Record, setup: Setup, path: Path) -> Iterator[str]:
    node = setup.design["hull"]
    here = mapping_of(node, {**node.entries, "file": replace(node["file"], text=path.name)})
    file = open_hull_file(here, path.parent)
    if file.digest != record["hull"]["digest"]:
        yield f"hull: {path.name} is not the file that was measured: its digest is another"
        return
    as_named = replace(file, path=named_path(Path(), node.text_of("file")))
    rulesets = [run.evaluation.ruleset for run in setup.runs]
    _, built = with_hull(setup.design, as_named, rulesets, Problems())
    fresh = as_stored(built.measured)
    # The file's own warnings call it by the name that it has now.
    fresh["warnings"] = [w.replace(path.name, as_named.path.name) for w in fresh["warnings"]]
    yield from map(str, discrepancies({"hull": record["hull"]}, {"hull": fresh}, _TOLERANCE))
