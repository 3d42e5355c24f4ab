"""What sizing chose, as values at their places in the design."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping

from rulecore.boats.library import LAMINATE_FIELD, THICKNESS_FIELD
from rulecore.boats.parts import Part, Survey
from rulecore.boats.trees import SIZED, children, node_at, walked, with_fields, without, written
from rulecore.source.nodes import Node, as_typed, mapping_of
from rulecore.source.yaml_syntax import KeyPath
from rulecore.words import match_word, squeezed

_SIGN_OFF = ("prepared_by", "checked_by", "approved_by")
Values = dict[KeyPath, Node | None]
"""By its place, a new value; None removes the old."""


def sized_values(survey: Survey, changed: Mapping[Part, Node]) -> tuple[Values, dict[Part, str]]:
    """The values, and the name of each section that had to be added."""
    writer = _Writer(survey)
    for part, node in changed.items():
        writer.add(part, node)
    block = survey.designed.design.get("title_block")
    signed: Values = {("title_block", key): None for key in _SIGN_OFF if block and key in block}
    return writer.finished() | signed, writer.added_sections


class _Writer:
    def __init__(self, survey: Survey) -> None:
        self._survey, self._design = survey, survey.designed.design
        self._values: Values = {}
        self._new: dict[str, dict[str, Node]] = defaultdict(dict)  # by design key and id
        self._listed = {entity: survey.places_by_id(f"{entity}s") for entity in survey.ids}
        self._section_places = survey.places_by_id("sections")
        self._pins: dict[int, Node] = {}
        self._sections = survey.figures.named("stiffener", "section", "section")
        self._users: dict[str, set[Part]] = defaultdict(set)
        for row, part in survey.section.items():
            self._users[self._sections[row]].add(part)
        self.added_sections: dict[Part, str] = {}

    def add(self, part: Part, node: Node) -> None:
        places = list(part.places)
        if part.kind == "stiffener" and node.kind == "mapping":
            node, places = self._section(part, node)
        for place in places:
            self._set(place, node)
        if part.kind == "laminate":
            self._drop_stated_thicknesses(part)
        self._pins |= dict.fromkeys(self._survey.pinned(part), part.own)

    def _set(self, place: KeyPath, new: Node) -> None:
        """Only what differs, so that all else keeps its text."""
        old = node_at(self._design, place)
        if old and old.kind == new.kind != "scalar" and len(old.items) == len(new.items):
            for step, child in children(new):
                if step not in ("id", "name", "note") or place[0] != "laminates" or len(place) > 2:
                    self._set((*place, step), child)
            for key in old.entries.keys() - new.entries.keys() - {"id", "name", "note"}:
                self._values[(*place, key)] = None
        elif not old or as_typed(old) != as_typed(new):
            self._values[place] = written(old or new, new.text) if new.kind == "scalar" else new

    def _drop_stated_thicknesses(self, part: Part) -> None:
        """A thickness that a member states beside its laminate was that of the old plies."""
        for entity in LAMINATE_FIELD:
            for row in part.rows[entity]:
                place = self._listed[entity].get(self._survey.ids[entity][row])
                if place and node_at(self._design, (*place, THICKNESS_FIELD[entity])):
                    self._values[(*place, THICKNESS_FIELD[entity])] = None

    def _section(self, part: Part, section: Node) -> tuple[Node, list[KeyPath]]:
        """A section that others have too stays, and the part gets one of its own."""
        survey, name = self._survey, self._sections[part.members[0]]
        own = survey.sections.get(name) or part.own
        for key in ("laminate", "flange_laminate"):
            if own.text_of(key):
                wall = match_word(own.text_of(key), survey.laminates) or own.text_of(key)
                if any(node.style == SIZED for _, node in walked(section[key])):
                    plies = (
                        ply.text_of("repeat") or ply.text_of("count", "1")
                        for ply in section[key].items_of("plies")
                    )
                    wall = self._added("laminates", f"{wall}-{'-'.join(plies)}", section[key])
                section = with_fields(section, **{key: wall})
        if part.own.kind == "mapping":
            return section, list(part.places)
        # A figure in its name, such as that of `hat-150`, would no longer be true.
        is_as_high = all(section.text_of(k) == own.text_of(k) for k in ("height", "overall_height"))
        is_name_true = is_as_high or not any(map(str.isdigit, name))
        if name in survey.sections and self._users[name] == {part} and is_name_true:
            return section, [self._section_places[name]]
        stem = name.rstrip("0123456789.-_ ") if name in survey.sections else ""
        height = section.text_of("overall_height") or section.text_of("height")
        wanted = f"{stem or 'section'}-{height.split()[0]}"
        self.added_sections[part] = self._added("sections", wanted, without(section, "name"))
        return written(part.own, self.added_sections[part]), list(part.places)

    def _added(self, key: str, wanted: str, node: Node) -> str:
        known = {**getattr(self._survey, key), **self._new[key]}
        for name, other in known.items():
            if name.startswith(wanted) and as_typed(without(other, "id")) == as_typed(node):
                return str(name)
        taken = set(map(squeezed, known))
        names = (wanted if n == 1 else f"{wanted}-v{n}" for n in range(1, len(taken) + 2))
        name = next(name for name in names if squeezed(name) not in taken)
        self._new[key][name] = node
        return name

    def _pin(self) -> None:
        """On the panels' own line, if all of its panels are pinned alike; else one by one."""
        survey = self._survey
        assert survey.setup.from_hull
        built = survey.setup.from_hull.members["panels"]
        pins = {survey.ids["panel"][row]: node for row, node in self._pins.items()}
        lines: dict[str, list[str]] = defaultdict(list)
        for name, each in built.items():
            lines[each.piece.line].append(name)
        for line, names in lines.items():
            sizes = {pins[name].text.strip() if name in pins else "" for name in names}
            steps = (int(step) - 1 if step.isdecimal() else step for step in line.split("."))
            place = ("arrangement", *steps)
            holder = node_at(self._design, place)
            if len(sizes) == 1 and "" not in sizes and holder and "thickness" not in holder:
                self._values[(*place, "thickness")] = written(holder, sizes.pop())
                continue
            for name in (name for name in names if name in pins):
                size = written(pins[name], pins[name].text.strip())
                if listed := self._listed["panel"].get(name):
                    self._values[(*listed, "thickness")] = size
                else:
                    self._new["panels"][name] = mapping_of(size, {"thickness": size})

    def finished(self) -> Values:
        if self._pins:
            self._pin()
        for key, members in self._new.items():
            old = self._design.get(key)
            is_list = bool(old.items) if old and not old.is_null else key == "panels"
            for position, (name, node) in enumerate(
                members.items(), len(self._design.items_of(key))
            ):
                if is_list:
                    fields = {"id": written(node, name), **node.entries}
                    self._values[key, position] = mapping_of(node, fields)
                else:
                    self._values[key, name] = node
        return self._values
