"""What sizing may choose from: whole-ply schedules for a laminate, and sections."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass, replace

from rulecore.design.columns import Member
from rulecore.errors import suggest
from rulecore.source.nodes import Node, mapping_of

_MOST_SCHEDULES = 2000
_Path = tuple[int, ...]  # positions of a ply, through any groups that hold it


@dataclass(frozen=True)
class Schedule:
    laminate: Node
    description: str


def schedules(laminate: Node, sizing: Node | None) -> list[Schedule]:
    """The laminate as designed, then every other.

    Its `repeat` groups vary; if it has none, the plies that have a `count`. Its core may be any
    of those listed.
    """
    plies = _plies(laminate)
    key = "repeat" if any("repeat" in ply for _, ply in plies) else "count"
    axes = [_counts(path, ply, key, sizing) for path, ply in plies if key in ply]
    cores = [(path, ply) for path, ply in plies if "core" in ply]
    if len(cores) == 1 and sizing and (listed := sizing.items_of("cores")):
        path, own = cores[0]
        axes.append([(path, core, _core_text(core)) for core in (own, *listed)])
    if (count := math.prod(map(len, axes))) > _MOST_SCHEDULES:
        raise laminate.error(
            f"this laminate has {count} schedules to try, over the limit of {_MOST_SCHEDULES}",
            "narrow `sizing: {repeat: [least, most]}`, or list it under `sizing: {keep: [...]}`",
        )
    found = []
    for choice in itertools.product(*axes):
        node = laminate
        # Outer groups first, as an inner one is found inside them.
        for path, ply, _ in sorted(choice, key=lambda part: len(part[0])):
            node = _with_ply(node, path, ply)
        found.append(
            Schedule(
                node, ", ".join(text for _, _, text in sorted(choice, key=lambda part: part[0]))
            )
        )
    return found


def _plies(holder: Node, above: _Path = ()) -> list[tuple[_Path, Node]]:
    return [
        found
        for position, ply in enumerate(holder.items_of("plies"))
        for found in [((*above, position), ply), *_plies(ply, (*above, position))]
    ]


def _counts(path: _Path, ply: Node, key: str, sizing: Node | None) -> list[tuple[_Path, Node, str]]:
    own = int(float(ply.text_of(key)))
    least, most = 1, 3 * own + 4 if key == "repeat" else 2 * own + 2
    if sizing and "repeat" in sizing:
        least, most = map(_whole, sizing.items_of("repeat"))
        if least > most:
            raise sizing["repeat"].error("the least count comes first")
    name = "group" if key == "repeat" else ply.text_of("fabric", "ply")
    return [
        (
            path,
            mapping_of(ply, {**ply.entries, key: replace(ply[key], text=str(n))}),
            f"{n} x {name}",
        )
        for n in dict.fromkeys([own, *range(least, most + 1)])
    ]


def _whole(node: Node) -> int:
    if not (node.text.isascii() and node.text.isdecimal() and len(node.text) < 4):
        raise node.error(f"expected a whole number below 1000, found `{node.text}`")
    return int(node.text)


def _core_text(core: Node) -> str:
    return " ".join(filter(None, map(core.text_of, ("thickness", "core", "density"))))


def _with_ply(holder: Node, path: _Path, ply: Node) -> Node:
    items = list(holder["plies"].items)
    items[path[0]] = _with_ply(items[path[0]], path[1:], ply) if path[1:] else ply
    return mapping_of(
        holder, {**holder.entries, "plies": replace(holder["plies"], items=tuple(items))}
    )


def named(sizing: Node | None, key: str, known: list[str]) -> list[str] | None:
    """The names that `sizing` lists under `key`, if it has that key."""
    if not sizing or key not in sizing:
        return None
    for name in sizing.items_of(key):
        if name.text not in known:
            raise name.error(f"the design has no `{name.text}`", suggest(name.text, known))
    return [name.text for name in sizing.items_of(key)]


def sections_for(own: Member, catalogue: list[Member], allowed: list[str] | None) -> list[str]:
    """The other sections of the same make: laminated, or of the stiffener's own material."""
    is_laminated = own.fields is not None and "laminate" in own.fields
    return [
        section.id
        for section in catalogue
        if section.id
        and section.fields
        and section.id != own.id
        and (allowed is None or section.id in allowed)
        and ("laminate" in section.fields) == is_laminated
    ]
