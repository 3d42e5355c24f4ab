"""A design with what its hull and arrangement give written out, as if it had been typed."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from rulecore.errors import Problem, Problems, listing
from rulecore.geometry.arrangement import Arrangement, LineFault
from rulecore.geometry.figures import Figure, Piece, disagreement
from rulecore.geometry.files import HullFile
from rulecore.geometry.measuring import Measurements, measure, open_hull_file
from rulecore.geometry.members import Builder, Built, measured_node
from rulecore.geometry.plating import unplated_parts
from rulecore.geometry.reading import ArrangementReader, NumberReader
from rulecore.ruleset.model import Ruleset
from rulecore.solver.validity import Caveat
from rulecore.source.nodes import Node, mapping_of
from rulecore.source.schema import validate
from rulecore.source.yaml_reader import code_page_of
from rulecore.words import match_word

HullSource = HullFile | Measurements

_KEYS = ("hull", "arrangement")
_ENTITIES = {"panels": "panel", "stiffeners": "stiffener"}
# A stated figure stands for those that some books take at other stations, too.
_STANDS_FOR = {
    "deadrise": ("deadrise_aft", "deadrise_amidships"),
    "beam_chine": ("beam_chine_amidships",),
}


@dataclass(frozen=True)
class FromHull:
    source: HullSource
    measured: Measurements
    read: frozenset[Node]  # the design's values that the measurements rest on
    members: Mapping[str, Mapping[str, Built]] = field(default_factory=dict)  # by design key and id
    arrangement: Arrangement | None = None
    caveats: tuple[Problem, ...] = ()
    unplated: tuple[Piece, ...] = ()


def hull_source(design: Node, folder: Path | None, rulesets: Sequence[Ruleset]) -> HullFile | None:
    """A ruleset with an entity of its own under one of these keys keeps it."""
    taken = {entity.key for ruleset in rulesets for entity in ruleset.entities.values()}
    if taken.intersection(_KEYS) or design.entries.keys().isdisjoint(_KEYS):
        return None
    if "hull" not in design:
        hint = "add `hull: {file: ..., unit: ..., bow: ...}`"
        raise design.keys["arrangement"].error("an `arrangement` needs a `hull`", hint)
    validate(design["hull"], "design", "hull")
    if not folder:
        raise design["hull"]["file"].error("this design can name no file")
    return open_hull_file(design["hull"], folder, code_page_of(design))


def with_hull(
    design: Node, source: HullSource, rulesets: Sequence[Ruleset], warnings: Problems
) -> tuple[Node, FromHull]:
    numbers, reader = NumberReader(), None
    if node := design.get("arrangement"):
        validate(node, "design", "arrangement")
        reader = ArrangementReader(node, numbers)
    try:
        arrangement = reader.arrangement if reader else None
        if isinstance(source, HullFile):
            measured = measure(source, design, arrangement, numbers)
        else:
            measured = source
    except LineFault as fault:
        assert reader
        raise reader.lines[fault.key].error(fault.message, fault.hint) from None
    warnings.add(*measured.warnings)
    known = {(d.entity, d.name) for ruleset in rulesets for d in ruleset.definitions if d.is_stated}
    entries = {key: node for key, node in design.entries.items() if key not in _KEYS}
    entries["vessel"] = _vessel(design, measured, known, warnings)
    members: dict[str, Mapping[str, Built]] = {}
    caveats, unplated = tuple[Problem, ...](), tuple[Piece, ...]()
    if reader and measured.structure:
        builder = Builder(design, measured, reader, numbers)
        members = {"panels": builder.panels, "stiffeners": builder.stiffeners}
        caveats = tuple(_caveats(design, measured, builder))
        unplated = tuple(builder.unplated)
        warnings.add(*builder.warnings, *caveats)
        for each in measured.structure.warnings:
            warnings.add(reader.lines.get(each.key, design).problem(each.message, each.hint))
    for key, entity in _ENTITIES.items():
        if members.get(key) and (entity, "zone") in known:
            each_built: Iterable[Built] = members[key].values()
            if not _knows_transoms(rulesets, entity):
                each_built = (_as_shell(built, measured) for built in each_built)
            nodes = [_known_fields(built.node, entity, known) for built in each_built]
            entries[key] = _with_listed(design.get(key), nodes)
    made = FromHull(
        source, measured, frozenset(numbers.read), members, arrangement, caveats, unplated
    )
    return mapping_of(design, entries), made


def _vessel(
    design: Node, measured: Measurements, known: set[tuple[str, str]], warnings: Problems
) -> Node:
    stated = design.get("vessel") or mapping_of(design, {})
    if stated.kind != "mapping" and not stated.is_null:
        return stated
    figures = dict(measured.particulars)
    form = match_word(stated.text_of("hull_form"), ["catamaran"], {"cat": "catamaran"})
    if form and figures["hull_form"].value != form:
        raise stated["hull_form"].error(
            f"{measured.file_name} holds one hull",
            "under `hull`, state the `spacing` of the two; or the craft's `centre_line`, if the "
            "file has the hull in its place",
        )
    for name in stated.entries:
        if name in figures and (words := disagreement(name, stated, figures.pop(name))):
            warnings.add(stated[name].problem(f"vessel: {words}"))
        for other in _STANDS_FOR.get(name, ()):
            figures.pop(other, None)
    nodes = {
        name: measured_node(figure, measured.file_name, "the vessel")
        for name, figure in figures.items()
        if ("vessel", name) in known
    }
    return mapping_of(stated, {**stated.entries, **nodes})


def _known_fields(member: Node, entity: str, known: set[tuple[str, str]]) -> Node:
    """An earlier version of the vocabulary lacks some of what is measured."""
    kept = {
        name: node
        for name, node in member.entries.items()
        if not node.source.method or (entity, name) in known
    }
    return member if len(kept) == len(member.entries) else mapping_of(member, kept)


def _knows_transoms(rulesets: Sequence[Ruleset], entity: str) -> bool:
    zones = (d for each in rulesets for d in each.definitions if d.label == f"{entity}.zone")
    return all("transom" in zone.accepts.meanings for zone in zones if zone.is_stated)


def _as_shell(built: Built, measured: Measurements) -> Built:
    """An earlier vocabulary counts a transom as bottom below the waterline, and as side above."""
    piece, node = built.piece, built.node
    if node.text_of("zone") != "transom" or not node["zone"].source.method:
        return built
    is_wet = piece.number("z") < float(measured.particulars["draught"].value)
    zone = Figure("bottom" if is_wet else "side", "", "by whether its centre is under water")
    entries = {**node.entries, "zone": measured_node(zone, measured.file_name, piece.id)}
    return Built(piece, mapping_of(node, entries))


def _with_listed(listed: Node | None, generated: list[Node]) -> Node:
    """Those that only amend a generated member are already part of it."""
    amended = {member.text_of("id") for member in generated}
    own = list(listed.items) if listed else []
    if listed and listed.kind == "scalar" and not listed.is_null:
        return listed
    for label, member in listed.pairs() if listed else ():
        is_mapping = member.kind == "mapping"
        own.append(mapping_of(member, {**member.entries, "id": label}) if is_mapping else member)
    seen: set[str] = set()
    beside = []
    for member in own:
        # A second amendment of one member is left in, to be refused as an id used twice.
        name = member.text_of("id")
        if name and name not in amended and "zone" not in member:
            raise member["id"].error(
                f"`{name}` amends no generated member, and has no `zone` of its own",
                "ids move with the frames: `rulecore draw` shows them once this line is out",
            )
        if name not in amended or name in seen:
            beside.append(member)
        seen.add(name)
    model = listed or generated[0]
    return replace(model, kind="list", text="", items=(*generated, *beside), entries={}, keys={})


def _caveats(design: Node, measured: Measurements, builder: Builder) -> Iterator[Problem]:
    structure, place = measured.structure, design.keys["arrangement"].place()
    assert structure
    if parts := list(unplated_parts(builder.unplated)):
        yield Caveat(f"no plating is given for {listing(parts)}, so it is not checked", place)
    if structure.appendage_area > 0.01 * float(measured.particulars["waterplane_area"].value):
        area = f"{structure.appendage_area:.2g} m2"
        yield Caveat(f"a keel or skeg of about {area} has no members, so it is not checked", place)
    yield from (Caveat(words, place) for words in structure.caveats)
    if builder.panels:
        angles = structure.knuckle_angles
        chines = (
            f", and so are chines of up to {math.degrees(max(angles)):.0f} deg" if angles else ""
        )
        yield Caveat(
            f"the deck edge and a sharp keel are taken to support the plating{chines}; their own "
            "strength is not checked",
            place,
        )


def with_amendment_for(path: str, design: Node, built: FromHull) -> Node:
    """With a listed member through which `path` can change a generated one, if it names one."""
    for key, entity in _ENTITIES.items():
        rest = path.removeprefix(f"{key}.").removeprefix(f"{entity}.")
        names = [name for name in built.members.get(key, ()) if rest.startswith(f"{name}.")]
        listed = design.get(key)
        if not names or (listed and listed.kind == "scalar" and not listed.is_null):
            continue
        label = Node("scalar", design.source, text=max(names, key=len))
        if listed and listed.entries:
            whole = mapping_of(listed, {label.text: mapping_of(label, {}), **listed.entries})
        elif any(item.text_of("id") == label.text for item in design.items_of(key)):
            continue
        else:
            items = (*design.items_of(key), mapping_of(label, {"id": label}))
            whole = Node("list", design.source, items=items)
        return mapping_of(design, {**design.entries, key: whole})
    return design
