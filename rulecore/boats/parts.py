"""The decisions that sizing makes: which members share a plating or a section, and where the
design states it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np

from rulecore.boats.library import (
    ENTITIES,
    LAMINATE_FIELD,
    MATERIAL_FIELD,
    THICKNESS_FIELD,
    Figures,
    hull_runs,
    library_symbol,
    listed,
)
from rulecore.boats.loads import unchecked_loads
from rulecore.boats.stock import Stock
from rulecore.boats.trees import children, walked, with_values
from rulecore.calculation.setup import Setup, redesigned
from rulecore.errors import listing, suggest
from rulecore.formula.numerics import Mask
from rulecore.formula.types import Reference
from rulecore.solver.judge import Judge
from rulecore.source.nodes import Node, as_typed
from rulecore.source.yaml_syntax import KeyPath
from rulecore.words import in_runs

Kind = Literal["laminate", "plate", "stiffener"]
_SCANTLINGS = (
    *(("ply", "weight"), ("ply", "thickness"), ("section", "height")),
    *THICKNESS_FIELD.items(),
)


@dataclass(eq=False)
class Part:
    """Members that are built alike, and so are sized together."""

    kind: Kind
    own: Node  # the laminate, the thickness or the section, as designed
    names: list[str] = field(default_factory=list)  # of its laminates
    rows: dict[str, list[int]] = field(default_factory=lambda: {e: [] for e in ENTITIES})
    places: dict[KeyPath, None] = field(default_factory=dict)
    label: str = ""
    held: str = ""  # why it stays as designed
    not_lighter: str = ""  # why it may only grow

    @property
    def entity(self) -> str:
        """That of the members whose checks size it."""
        return "stiffener" if self.kind == "stiffener" else "panel"

    @property
    def members(self) -> list[int]:
        return self.rows[self.entity]


class Survey:
    """A design as sizing sees it."""

    def __init__(self, setup: Setup, varied: Collection[str] = ()) -> None:
        """A thickness at one of the `varied` paths is a study's to choose."""
        hull_runs(setup)
        self.stock, self._varied = Stock(setup.design), varied
        self.designed = setup
        self.setup = setup = _told_apart(setup) if setup.from_hull else setup
        self.runs = hull_runs(setup)
        self.judges = [Judge.of(run) for run in self.runs]
        self.figures = Figures(self.runs[0].evaluation)
        self.sizing = setup.design.get("sizing")
        self.laminates = listed(setup.design, "laminates")
        self.sections = listed(setup.design, "sections")
        self.members = {e: list(listed(setup.expanded, f"{e}s").values()) for e in ENTITIES}
        self.ids = {e: self.figures.ids(e) for e in ENTITIES}
        self.zones = {e: self.figures.words(e, "zone") for e in ENTITIES}
        self.roles = self.figures.words("stiffener", "role")
        self.directions = self.figures.words("stiffener", "direction")
        self.loose: dict[str, list[str]] = defaultdict(list)  # members in no part, by the reason
        self._pinned: dict[Part, list[int]] = defaultdict(list)
        self._loaded = {
            e: unchecked_loads(self.runs, e, self.members[e], self.stock) for e in ENTITIES
        }
        self._paths: dict[Node, list[KeyPath]] = defaultdict(list)
        for key in ("arrangement", "layouts", *(("panels", "stiffeners") * bool(setup.from_hull))):
            for path, node in walked(setup.design[key], (key,)) if key in setup.design else ():
                self._paths[node].append(path)
        self._listed = {e: self.places_by_id(f"{e}s") for e in ENTITIES}
        self._apart = self._names("apart", [*self.ids["panel"], *self.ids["stiffener"]])
        self.parts = [*self._laminates(), *self._plates(), *self._stiffeners()]
        self._join_alike()
        self.plating: dict[str, dict[int, Part]] = {e: {} for e in ENTITIES}
        self.section: dict[int, Part] = {}
        for part in self.parts:
            for entity, rows in part.rows.items():
                holder = self.section if part.kind == "stiffener" else self.plating[entity]
                holder.update(dict.fromkeys(rows, part))
            part.label = listing(part.names or in_runs(self.member_ids(part)), 4)
            if not part.names and len(part.members) > 4:
                zones = dict.fromkeys(self.zones[part.entity][row] for row in part.members)
                part.label += f" ({', '.join(zones)})"
        self._hold()

    def member_ids(self, part: Part) -> list[str]:
        return [self.ids[part.entity][row] for row in part.members]

    def places_by_id(self, key: str) -> dict[str, KeyPath]:
        members = children(self.setup.design[key]) if key in self.setup.design else ()
        return {
            step if isinstance(step, str) else member.text_of("id"): (key, step)
            for step, member in members
        }

    def pinned(self, part: Part) -> list[int]:
        """The panels that share its line, and keep their thickness."""
        return self._pinned.get(part, [])

    def _names(self, key: str, known: Collection[str]) -> set[str]:
        return set(known_names(self.sizing.items_of(key) if self.sizing else (), known))

    def _is_varied(self, node: Node) -> bool:
        return node.source.name == "--set" and node.source.lines[0].split("=")[0] in self._varied

    def _laminates(self) -> list[Part]:
        places = self.places_by_id("laminates")
        parts = {
            name: Part("laminate", node, [name], places={places[name]: None})
            for name, node in self.laminates.items()
        }
        for entity, reference in LAMINATE_FIELD.items():
            for row, name in enumerate(self.figures.named(entity, reference, "laminate")):
                if name in parts:
                    parts[name].rows[entity].append(row)
                elif name and entity == "panel":
                    self.loose["its laminate has no name under `laminates`"].append(
                        self.ids[entity][row]
                    )
        return list(parts.values())

    def _is_generated(self, entity: str, row: int) -> bool:
        built = self.setup.from_hull
        return bool(built and self.ids[entity][row] in built.members.get(f"{entity}s", ()))

    def _plates(self) -> list[Part]:
        """A line of a hull is one part. So are listed panels of one zone, material and size."""
        parts: dict[Hashable, Part] = {}
        in_zone: dict[Hashable, dict[Part, float]] = defaultdict(dict)
        for entity in ENTITIES:
            name = THICKNESS_FIELD[entity]
            materials = self.figures.rows(entity, MATERIAL_FIELD[entity]).tolist()
            material_ids = self.figures.ids("material")
            is_transom = (self.figures.values(entity, "is_transom") == 1).tolist()
            sizes = self.figures.values(entity, name).round(9).tolist()
            for row, member in enumerate(self.members[entity]):
                if LAMINATE_FIELD[entity] in member or name not in member or materials[row] < 0:
                    continue
                node, label = member[name], self.ids[entity][row]
                zone = self.zones[entity][row], is_transom[row], material_ids[materials[row]]
                places = self._paths.get(node, [])
                is_generated = self._is_generated(entity, row) and node not in self._own(
                    entity, row
                )
                if not self._is_generated(entity, row):
                    places = [(*self._listed[entity][label], name)]
                if entity == "panel":
                    is_alone = (
                        label in self._apart or self._loaded[entity][row] or self._is_varied(node)
                    )
                    key = (
                        node
                        if self._is_generated(entity, row)
                        else (zone, sizes[row], is_alone and label)
                    )
                    part = parts.setdefault(key, Part("plate", node))
                    if is_generated and self._loaded[entity][row]:
                        self._pinned[part].append(row)
                        continue
                    in_zone[zone][part] = sizes[row]
                elif self._is_generated(entity, row) and node in parts:
                    part = parts[node]
                    if self._loaded[entity][row] and self._is_on_pinned(row, part):
                        continue
                else:
                    under = [p for p, size in in_zone[zone].items() if size == sizes[row]]
                    if len(under) != 1:
                        for each in under or in_zone[zone]:
                            each.not_lighter = f"stiffener {label} may stand on it"
                        continue
                    part = under[0]
                part.rows[entity].append(row)
                part.places |= dict.fromkeys(places)
        for part in parts.values():
            if not part.members:
                part.rows["panel"] = self._pinned.pop(part)
        return list(parts.values())

    def _own(self, entity: str, row: int) -> list[Node]:
        """The values that a listed member states to amend a generated one."""
        values = self.members[entity][row].entries.values()
        return [v for v in values if any(p[0] == f"{entity}s" for p in self._paths.get(v, ()))]

    def _is_on_pinned(self, row: int, part: Part) -> bool:
        assert self.setup.from_hull
        piece = self.setup.from_hull.members["stiffeners"][self.ids["stiffener"][row]].piece
        sized = set(self.member_ids(part))
        return bool(self.pinned(part)) and sized.isdisjoint(piece.neighbours)

    def _stiffeners(self) -> list[Part]:
        """A line of a hull or a layout is one part. So are listed stiffeners that are alike."""
        parts: dict[Hashable, Part] = {}
        sections = self.figures.named("stiffener", "section", "section")
        materials = self.figures.named("stiffener", "material", "material")
        for row, member in enumerate(self.members["stiffener"]):
            label, node = self.ids["stiffener"][row], member.get("section")
            if not node:
                continue
            key: Hashable
            if node in self.setup.made or self._is_generated("stiffener", row):
                places = self._paths[self._origin(node)]
                key = tuple(places)
            else:
                places = [(*self._listed["stiffener"][label], "section")]
                is_alone = label in self._apart or self._loaded["stiffener"][row]
                make = sections[row] if node.kind == "scalar" else repr(as_typed(node))
                use = self.zones["stiffener"][row], self.directions[row], self.roles[row]
                key = make, materials[row], use, is_alone and label
            part = parts.setdefault(key, Part("stiffener", node))
            part.rows["stiffener"].append(row)
            part.places |= dict.fromkeys(places)
            if not places:
                part.held = "a rule chooses its section"
        return list(parts.values())

    def _origin(self, node: Node) -> Node:
        """The value in a layout from which a generated stiffener has its section."""
        run, made = self.runs[0], self.setup.made.get(node)
        if not made or not (rule := made.rule(run.evaluation.ruleset)):
            return node
        wanted = np.arange(run.evaluation.size(rule.entity)) == made.row
        stated = run.evaluation.columns.stated
        found = {
            stated[d].nodes.get(row)
            for d, rows in run.upstream({rule: wanted}).items()
            if d.is_stated and d.type == Reference("section")
            for row in np.flatnonzero(rows).tolist()
        } - {None}
        return (found.pop() if len(found) == 1 else None) or node

    def _called(self) -> dict[str, list[Part]]:
        called = defaultdict(list)
        for part in self.parts:
            for name in part.names or self.member_ids(part):
                called[name].append(part)
        return called

    def _join_alike(self) -> None:
        for group in self.sizing.items_of("alike") if self.sizing else ():
            called = self._called()
            names = known_names(group.items, called)
            first, *others = dict.fromkeys(part for name in names for part in called[name])
            for other in others:
                if other.kind != first.kind or build_of(other.own) != build_of(first.own):
                    raise group.error(
                        "these are not alike as designed",
                        "give them the same plies, thickness or section to start from",
                    )
                first.names += other.names
                first.places |= other.places
                first.held = first.held or other.held
                first.not_lighter = first.not_lighter or other.not_lighter
                self._pinned[first] += self.pinned(other)
                for entity, rows in other.rows.items():
                    first.rows[entity] += rows
                self.parts.remove(other)

    def _hold(self) -> None:
        """Of several reasons, the last stands."""
        in_sections = {
            name
            for reference in ("laminate", "flange_laminate")
            for name in self.figures.named("section", reference, "laminate")
        }
        in_sections |= set(self.figures.named("panel", "sheathing", "laminate"))
        uncovered = {entity: ~self._is_covered(entity) for entity in ENTITIES}
        overridden = {entity: self._is_overridden(entity) for entity in ENTITIES}
        for part in self.parts:
            if not part.members:
                part.held = "no panel is made of it"
            if in_sections.intersection(part.names):
                part.held = "a section or a sheathing is made of it"
            for entity, rows in part.rows.items():
                is_plating = part.kind != "stiffener"
                if uncovered[entity][rows].any():
                    whom = f"every {entity} on it" if is_plating else "it in full"
                    part.held = f"no book checks {whom}"
                if overridden[entity][rows].any():
                    part.held = "an override would not follow its size"
                if loads := [
                    self._loaded[entity][row] for row in rows if self._loaded[entity][row]
                ]:
                    who = f"a {entity} on it" if is_plating else "it"
                    part.not_lighter = f"{who} {loads[0]}"
                    if entity == part.entity and len(loads) == len(rows):
                        part.held = part.not_lighter
            if self._is_varied(part.own):
                part.held = "the study varies it"
            if "measured_thickness" in part.own:
                part.held = "its measured thickness would not follow its plies"
        called = self._called()
        for name in self._names("keep", [*called, *self.ids["panel"]]):
            for part in called.get(name) or self._plating_of(name):
                part.held = "`sizing` keeps it"

    def _plating_of(self, panel: str) -> list[Part]:
        part = self.plating["panel"].get(self.ids["panel"].index(panel))
        return [part] if part else []

    def _is_covered(self, entity: str) -> Mask:
        """Whether some book decides all its checks of a member. No other is safe to lighten."""
        rulings = [judge.members(entity) for judge in self.judges]
        found: Mask = np.any([r.applies & ~r.undecided for r in rulings], axis=0)
        return found

    def _is_overridden(self, entity: str) -> Mask:
        """An override would stay as it is, while the plies or the section behind it change."""
        marks = []
        for run in self.runs:
            inputs = (library_symbol(run.evaluation.ruleset, *each) for each in _SCANTLINGS)
            marks.append(run.overridden(entity, filter(None, inputs)))
        found: Mask = np.any(marks, axis=0)
        return found


def known_names(names: Iterable[Node], known: Collection[str]) -> list[str]:
    found = []
    for name in names:
        if name.text not in known:
            raise name.error(f"the design has no `{name.text}`", suggest(name.text, known))
        found.append(name.text)
    return found


def build_of(own: Node) -> object:
    """It is equal for two that are built alike."""
    typed = as_typed(own)
    if isinstance(typed, dict):
        return {key: value for key, value in typed.items() if key not in ("id", "name", "note")}
    return "".join(own.text.split())


def _told_apart(setup: Setup) -> Setup:
    """The same hull design, with a node of its own for each thickness and section that it states.

    A stiffener between two platings that read alike is one member. They may come to differ, so
    blanks make each thickness read like no other.
    """
    fresh: dict[KeyPath, Node | None] = {}
    for key in ("arrangement", "panels", "stiffeners"):
        for path, node in walked(setup.design[key], (key,)) if key in setup.design else ():
            if "laminate" in path or "section" in path[:-1] or node.source.name == "--set":
                continue
            if path[-1] == "thickness" and not node.is_null:
                fresh[path] = replace(node, text=node.text + "\t" + " " * len(fresh))
            elif path[-1] in ("section", "plating_thickness"):
                fresh[path] = replace(node)
    design = with_values(setup.design, fresh)
    return replace(redesigned(setup, design), library_files=setup.library_files)
