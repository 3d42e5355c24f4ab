"""What the page asks for a new member, laminate, section or ply."""

from __future__ import annotations

from collections.abc import Iterator

from rulecore.ruleset.model import Entity
from rulecore.source.yaml_syntax import KeyPath
from rulecore.web.fields import adder, offered_field, plain_field
from rulecore.web.results import Data, Results

_FABRIC = "fabric weight fibre_content"
# Of the hull library's entities. Any other starts with its name alone.
_ASKED = {
    "panel": "zone x z width length laminate material thickness",
    "stiffener": "zone x z spacing span section plating_laminate material plating_thickness",
    "laminate": "resin fibre process",
    "section": "shape height flange_width laminate flange_laminate web_thickness flange_thickness",
    "core": "kind density shear_strength shear_modulus compressive_strength modulus",
}
_PLIES = {"fabric": f"{_FABRIC} fibre angle thickness", "core": "core density thickness"}


def _asked(results: Results, entity: str, names: str) -> Iterator[Data]:
    fields = (offered_field(results, (entity,), name, ("", name)) for name in names.split())
    return filter(None, fields)


def _count(results: Results) -> Data:
    return plain_field(results, ("", "count"), "How many", "1")


def member_adder(results: Results, entity: Entity) -> Data:
    name = plain_field(results, ("", "id"), "Name")
    fields = [name, *_asked(results, entity.name, _ASKED.get(entity.name, ""))]
    if entity.name == "laminate":
        for field in (*_asked(results, "ply", _FABRIC), _count(results)):
            fields.append(field | {"within": "plies", "title": f"Outer ply: {field['title']}"})
    kind = "core material" if entity.name == "core" else entity.name.replace("_", " ")
    return adder(kind, (entity.key,), fields) | {"entity": entity.name}


def item_adders(results: Results, entity: str, path: KeyPath) -> list[Data]:
    if entity != "ply":
        return []
    # A core needs a skin on each side, so it comes with the ply behind it.
    behind = [
        field | {"is_next": True, "title": f"Next ply: {field['title']}"}
        for field in (*_asked(results, entity, _FABRIC), _count(results))
    ]
    return [
        adder("fabric", path, [*_asked(results, entity, _PLIES["fabric"]), _count(results)]),
        adder("core", path, [*_asked(results, entity, _PLIES["core"]), *behind]),
    ]
