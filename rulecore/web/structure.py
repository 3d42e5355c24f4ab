"""Forms for the hull and its arrangement, whose keys no ruleset defines."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count

from rulecore.geometry.arrangement import SHELL_ZONES, Arrangement, Deck, Frame, Longitudinal, Tank
from rulecore.geometry.placing import AXES
from rulecore.geometry.reading import BULKHEADS
from rulecore.source.nodes import Node
from rulecore.source.yaml_syntax import KeyPath
from rulecore.web.fields import adder, node_at, offered_field, plain_field
from rulecore.web.results import Data, Results

# Each key's title, and its unit or its choices.
_KEYS: dict[str, tuple[str, str | tuple[str, ...] | None]] = {
    "id": ("Name", None),
    "x": ("x, from the waterline's aft end", "m"),
    "y": ("y, from the centre line", "m"),
    "z": ("z, above the base line", "m"),
    "girth": ("Share of the girth from the keel", ""),
    "from": ("From x", "m"),
    "to": ("To x", "m"),
    "every": ("Spacing", "mm"),
    "count": ("How many, evenly spread", ""),
    "top": ("Height of its top", "m"),
    "half_breadth": ("Half breadth", "m"),
    "above": ("Above z", "m"),
    "below": ("Below z", "m"),
    "role": ("Role", ("secondary", "primary")),
    "direction": ("Direction", ("longitudinal", "transverse", "vertical")),
    "ply_direction": ("The 0 direction runs", ("longitudinal", "transverse", "vertical")),
    "unit": ("Unit of the file's numbers", ("mm", "cm", "m", "in", "ft")),
    "bow": ("The bow points to", AXES),
    "up": ("Up is", AXES),
    "waterline": ("Height of the waterline in the file", "m"),
    "base_line": ("Height of the base line in the file", "m"),
    "centre_line": ("Place of the centre line in the file", "m"),
    "scale": ("Scale", ""),
    "spacing": ("Between a catamaran's centre lines", "m"),
}
_PLATE = "laminate material thickness"
# What is asked for a new line of each kind, what else it may state, and its zones.
_KINDS = {
    "frame": ("id x section material", "from to every count zone role ends", SHELL_ZONES),
    "bulkhead": (f"id x zone {_PLATE}", "top ply_direction", BULKHEADS),
    "stringer": ("id y z from to section material", "girth count every zone role", SHELL_ZONES),
    "deck": (
        f"id z from to zone {_PLATE}",
        "deck_load ply_direction",
        ("deck", "internal-deck"),
    ),
    "tank": (f"id from to top half_breadth overflow_height {_PLATE}", "liquid_density", ()),
    "plating": (f"zone from to {_PLATE} ply_direction", "above below", SHELL_ZONES),
    "transom": ("", f"{_PLATE} carries ply_direction", ()),
    "stiffeners": ("every direction section", "x y z role material", ()),
    "hull": ("", "unit bow up waterline base_line centre_line scale spacing", ()),
}
_GROUPS = {
    "frames": ("Frames and bulkheads", {"frame": "F", "bulkhead": "BH"}),
    "longitudinals": ("Stringers and girders", {"stringer": "L"}),
    "decks": ("Decks and soles", {"deck": "sole"}),
    "tanks": ("Tanks", {"tank": "tank"}),
    "plating": ("Plating", {"plating": ""}),
}
_TAKE_STIFFENERS = ("bulkhead", "deck", "tank", "transom")


def line_path(key: str) -> KeyPath:
    """From a key such as `frames.2`."""
    return ("arrangement", *(int(s) - 1 if s.isdecimal() else s for s in key.split(".")))


def structure_groups(results: Results) -> list[Data]:
    if not results.setup.from_hull:
        return []
    groups = []
    for key, (title, kinds) in _GROUPS.items():
        path = ("arrangement", key)
        lines = (_line(results, _kind(key, node), here) for here, node in _each(results, path))
        adders = [_adder(results, kind, path, prefix) for kind, prefix in kinds.items()]
        groups.append({"title": title, "items": list(lines), "adders": adders})
    hull = f"Hull: {results.tree['hull'].text_of('file')}"
    return [
        *groups,
        {"title": "Transom", "items": [_line(results, "transom", ("arrangement", "transom"))]},
        {"title": hull, "items": [_line(results, "hull", ("hull",))]},
    ]


def line_card(results: Results, key: str) -> Data | None:
    """Of the line that gives a generated member."""
    path = line_path(key)[:3]
    if len(path) < 3 or path[1] not in _GROUPS or not (node := node_at(results.tree, path)):
        return None
    line = _line(results, _kind(str(path[1]), node), path)
    return line | {"title": f"Its line: {node.text_of('id')}"}


def _kind(key: str, line: Node) -> str:
    is_bulkhead = key == "frames" and "section" not in line
    return "bulkhead" if is_bulkhead else next(iter(_GROUPS[key][1]))


def _each(results: Results, path: KeyPath) -> Iterator[tuple[KeyPath, Node]]:
    if node := node_at(results.tree, path):
        if node.kind == "mapping":
            yield path, node
        yield from (((*path, i), item) for i, item in enumerate(node.items))


def _field(results: Results, kind: str, path: KeyPath, name: str) -> Data:
    title, accepts = ("Zone", _KINDS[kind][2]) if name == "zone" else _KEYS.get(name, ("", None))
    entities = ("stiffener", "panel") if "section" in _KINDS[kind][0] else ("panel", "stiffener")
    if not title and (defined := offered_field(results, entities, name, path)):
        return defined
    field = plain_field(results, path, title or name.replace("_", " ").capitalize())
    field["name"] = name
    if isinstance(accepts, str):
        return field | {"is_amount": True, "unit": accepts}
    return field | {"choices": accepts or ()}


def _fields(results: Results, kind: str, path: KeyPath, name: str) -> Iterator[Data]:
    """Several, for a list of places or zones, or for an end point."""
    node = node_at(results.tree, path)
    if not node or node.kind == "scalar":
        yield _field(results, kind, path, name)
        return
    for i in range(len(node.items)):
        field = _field(results, kind, (*path, i), name)
        yield field | {"title": f"{field['title']}\u00a0({i + 1})", "short": f"{name} {i + 1}"}
    for key in (key for key, part in node.entries.items() if part.kind == "scalar"):
        inner: Data | None = _field(results, kind, (*path, key), key) if key in _KEYS else None
        if inner := inner or offered_field(results, (name,), key, (*path, key)):
            yield inner | {"title": f"{name}: {inner['title']}", "short": f"{name} {key}"}


def _lacking(results: Results) -> list[str]:
    """What a check lacks of some member, which any line may then state of its own."""
    missing = (each for basis in results.checked.rulesets for each in basis.missing)
    return [m.name for m in missing if m.entity in ("panel", "stiffener") and not m.option_of]


def _line(results: Results, kind: str, path: KeyPath) -> Data:
    node = node_at(results.tree, path)
    asked, other, _ = _KINDS[kind]
    stated, lacking = node.entries if node else (), _lacking(results) if kind != "hull" else ()
    names = dict.fromkeys([*asked.split(), *other.split(), *stated, *lacking])
    left_out = ("stiffeners", "options", "overrides", "file", "layers")
    fields = (_fields(results, kind, (*path, n), n) for n in names if n not in left_out)
    line: Data = {"key": repr(path), "path": path, "fields": [f for each in fields for f in each]}
    line |= {"is_line": True, "is_fixed": kind in ("hull", "transom")}
    if kind in _TAKE_STIFFENERS:
        own = (*path, "stiffeners")
        ribs = [_line(results, "stiffeners", here) for here, _ in _each(results, own)]
        line["lists"] = [{"title": "stiffeners", "items": ribs}] if ribs else []
        line["adders"] = [_adder(results, "stiffeners", own, "")]
    return line


def _adder(results: Results, kind: str, path: KeyPath, prefix: str) -> Data:
    built = results.setup.from_hull
    assert built
    fields = {name: _field(results, kind, ("", name), name) for name in _KINDS[kind][0].split()}
    if "id" in fields:
        lines = built.arrangement or Arrangement(chine_angle=0)
        every: list[Frame | Longitudinal | Deck | Tank] = [*lines.frames, *lines.longitudinals]
        every += [*lines.decks, *lines.tanks]
        taken = {line.id for line in every}
        names = (f"{prefix}{number}" for number in count(1))
        fields["id"]["text"] = next(name for name in names if name not in taken)
    if kind in fields.get("section", {}).get("choices", ()):
        fields["section"]["text"] = kind
    if kind == "frame":
        fields["x"] |= {"title": f"{fields['x']['title']}; several as 1; 2.5", "is_list": True}
    return adder(kind, path, fields.values())
