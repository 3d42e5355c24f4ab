"""The ply counts, fabrics and cores of a laminate that sizing may change."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import dropwhile

from rulecore import limits
from rulecore.boats.trees import node_at, walked, with_values, without, written
from rulecore.source.nodes import Node, as_typed, mapping_of
from rulecore.source.yaml_syntax import KeyPath
from rulecore.words import match_word

_MATS = ("mat", "csm", "chopped-strand-mat", "chopped-strand", "chop-strand-mat", "chopped-mat")
_COATS = ("gelcoat", "topcoat", "flowcoat", "bulker", "coremat", "soric")
_OF_THE_LAYING = ("count", "fibre_content", "fibre_volume", "angle", "process")


@dataclass(frozen=True)
class Count:
    """A `count` or a `repeat`. A crown's plies that run on from the webs share theirs."""

    paths: tuple[KeyPath, ...]
    own: int
    tried: tuple[int, ...]
    name: str


def _is(ply: Node, words: Sequence[str]) -> bool:
    return match_word(ply.text_of("fabric"), words) is not None


def _skins(laminate: Node) -> list[list[tuple[int, Node]]]:
    skins: list[list[tuple[int, Node]]] = [[]]
    for position, ply in enumerate(laminate.items_of("plies")):
        if "core" in ply:
            skins.append([])
        elif not _is(ply, _COATS):
            skins[-1].append((position, ply))
    return [skin for skin in skins if skin]


def _varied(laminate: Node) -> Iterator[tuple[int, Node]]:
    """In each skin its groups, or its counted plies, or else one ply. An outer mat stays."""
    for number, skin in enumerate(_skins(laminate)):
        if number == 0:
            skin = list(dropwhile(lambda each: _is(each[1], _MATS), skin)) or skin
        groups = [each for each in skin if "repeat" in each[1]]
        counted = [each for each in skin if "count" in each[1]]
        fabrics = [each for each in skin if not _is(each[1], _MATS)] or skin
        yield from groups or counted or [fabrics[0 if number else -1]]


def counts(laminate: Node, sizing: Node | None, within: KeyPath = ()) -> list[Count]:
    found = []
    for position, ply in _varied(laminate):
        key = "repeat" if "repeat" in ply else "count"
        own = int(float(ply.text_of(key, "1")))
        least, most = 1, 3 * own + 4 if key == "repeat" else 2 * own + 4
        if sizing and "repeat" in sizing:
            least, most = map(_whole, sizing.items_of("repeat"))
            if least > most:
                raise sizing["repeat"].error("the least count comes first")
        most = min(most, limits.LIST_ITEMS // (2 * len(ply.items_of("plies")) or 2))
        name = "group" if key == "repeat" else ply.text_of("fabric", "ply")
        tried = tuple(sorted({own, *range(least, most + 1)}))
        found.append(Count(((*within, "plies", position, key),), own, tried, name))
    return found


def section_counts(section: Node) -> list[Count]:
    """Of a section whose laminates are written in place."""

    def ply(count: Count) -> object:
        node = node_at(section, count.paths[0][:-1])
        return node and as_typed(without(node, "count", "repeat", "note"))

    found = counts(section["laminate"], None, ("laminate",))
    of_webs = len(found)
    crown = section.get("flange_laminate")
    for count in counts(crown, None, ("flange_laminate",)) if crown else ():
        twins = (i for i in range(of_webs) if ply(found[i]) == ply(count))
        twin = next((i for i in twins if found[i].own == count.own), None)
        if twin is None:
            found.append(replace(count, name=f"{count.name} in the crown"))
        else:
            found[twin] = replace(found[twin], paths=found[twin].paths + count.paths)
    return found


def with_counts(node: Node, axes: Sequence[Count], numbers: Sequence[int]) -> Node:
    changed: dict[KeyPath, Node | None] = {
        path: written(node_at(node, path) or node, str(number))
        for axis, number in zip(axes, numbers, strict=True)
        if number != axis.own
        for path in axis.paths
    }
    return with_values(node, changed)


def _whole(node: Node) -> int:
    if not (node.text.isascii() and node.text.isdecimal() and len(node.text) < 4):
        raise node.error(f"expected a whole number below 1000, found `{node.text}`")
    return int(node.text)


def core_place(laminate: Node) -> KeyPath | None:
    """That of its one core."""
    places = [("plies", i) for i, ply in enumerate(laminate.items_of("plies")) if "core" in ply]
    return places[0] if len(places) == 1 else None


def ply_text(ply: Node) -> str:
    keys = ("thickness", "core", "density") if "core" in ply else ("fabric", "fibre", "weight")
    return " ".join(filter(None, map(ply.text_of, keys)))


def with_fabric(laminate: Node, fabric: Node) -> Node | None:
    """With this fabric for those whose count varies, mat aside. A test holds for one fabric."""
    if any("strength" in key or "modulus" in key for key in laminate.entries):
        return None
    fields = fabric.entries or {"fabric": fabric}
    new = {key: written(node, node.text) if node.text else node for key, node in fields.items()}
    changed: dict[KeyPath, Node | None] = {
        path: mapping_of(
            ply, new | {k: ply[k] for k in _OF_THE_LAYING if k in ply and k not in new}
        )
        for position, varied in _varied(laminate)
        for path, ply in walked(varied, ("plies", position))
        if "fabric" in ply and not _is(ply, (*_MATS, *_COATS))
    }
    return with_values(laminate, changed) if changed else None
