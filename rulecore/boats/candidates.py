"""What each part may become, lightest first."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from rulecore.boats.library import listed
from rulecore.boats.parts import Part, Survey, known_names
from rulecore.boats.schedules import (
    Count,
    core_place,
    counts,
    ply_text,
    section_counts,
    with_counts,
    with_fabric,
)
from rulecore.boats.stock import amount
from rulecore.boats.trees import node_at, with_fields, with_values, without, written
from rulecore.boats.trials import Bench, Trial, trial_of
from rulecore.design.designations import designated
from rulecore.formula.numerics import Column, Index, Mask
from rulecore.source.nodes import Node, as_typed

_MOST_OPTIONS = 500_000
_SHELL = {"bottom", "side", "wet-deck"}
_SLACK = 1e-9
Built = dict[tuple[Node, tuple[int, ...]], Node]
# The columns of `Bench.weighed`
_MASS, _FIBRE, _OUTER, _INNER, _DEPTH, _CROWN = range(6)


@dataclass(frozen=True)
class Family:
    """A laminate or a section, with the counts that may vary in it."""

    node: Node
    text: str
    axes: Sequence[Count] = ()

    def built(self, numbers: Sequence[int], known: Built) -> Node:
        if (key := (self.node, tuple(numbers))) not in known:
            known[key] = with_counts(self.node, self.axes, numbers)
        return known[key]

    def description(self, numbers: Sequence[int]) -> str:
        plies = (f"{n} x {axis.name}" for axis, n in zip(self.axes, numbers, strict=False))
        return ", ".join(filter(None, [self.text, *plies]))


@dataclass(eq=False)
class Offer:
    """A part's options. Within a family, more of every count is taken to be no weaker."""

    part: Part
    families: Sequence[Family]
    family: Index
    numbers: Index  # options by counts
    depth: Column
    own: int
    is_allowed: Mask
    practice: str  # what bars the others
    built: Built  # shared, as laminates often start alike

    def __len__(self) -> int:
        return len(self.family)

    def node(self, option: int) -> Node:
        if option == self.own:
            return self.part.own
        family = self.families[int(self.family[option])]
        return family.built(self.numbers[option, : len(family.axes)].tolist(), self.built)

    def description(self, option: int) -> str:
        return self.families[int(self.family[option])].description(self.numbers[option].tolist())

    def no_stronger(self, option: int) -> Mask:
        if self.part.kind == "plate":
            return np.arange(len(self)) <= option
        is_within: Mask = (self.numbers <= self.numbers[option]).all(axis=1)
        is_within &= self.family == self.family[option]
        return is_within


class Candidates:
    """Without `is_free`, a stiffener may only take a section that the design names, and a
    sandwich a core that `sizing` lists."""

    def __init__(self, survey: Survey, bench: Bench, is_free: bool = True) -> None:
        self._survey, self._bench, self._is_free = survey, bench, is_free
        self.stock = survey.stock
        self._built: Built = {}
        self._sizing = sizing = survey.sizing
        self._named = list(survey.sections)
        self._is_listed = bool(sizing and "sections" in sizing)
        if sizing and self._is_listed:
            self._named = known_names(sizing.items_of("sections"), survey.sections)
        figures = survey.figures
        kinds = [*figures.words("material", "kind"), ""]
        self._kinds = {
            entity: [kinds[row] for row in figures.rows(entity, "material")]
            for entity in survey.ids
        }
        self._section_ids = figures.ids("section")
        self._section_rows = figures.rows("stiffener", "section")
        self._shapes = figures.words("section", "shape")
        self._uses: dict[str, set[tuple[str, str]]] = {}
        for row, section in enumerate(self._section_rows.tolist()):
            if section >= 0:
                self._uses.setdefault(self._section_ids[section], set()).add(self._use(row))

    def _use(self, row: int) -> tuple[str, str]:
        return self._survey.roles[row], self._kinds["stiffener"][row]

    def offers(
        self, parts: Sequence[Part], failing: set[Part], least_depths: Mapping[Part, float]
    ) -> list[Offer]:
        """For parts of one entity. Only one that is `failing` may get deeper, or another core."""
        families = {part: self._families(part, part in failing) for part in parts}
        trials = (
            self._trial(part, family.built(numbers, self._built))
            for part in parts
            for family in families[part]
            for numbers in _steps(family)
        )
        weights = iter(self._bench.weighed(parts[0].entity, trials) if parts else ())
        offers = []
        for part in parts:
            numbers, figures, members = _options(part, families[part], weights)
            own = int(np.flatnonzero((members == 0) & _is_own(families[part][0], numbers))[0])
            is_allowed, practice = self._allowed(part, figures, figures[own])
            if part.kind == "stiffener" and self._is_free and not self._is_listed:
                depth, own_depth = figures[:, _DEPTH], figures[own, _DEPTH]
                is_allowed &= ~(depth < min(own_depth, least_depths.get(part, 0)) - _SLACK)
                if part not in failing:
                    is_allowed &= ~(depth > own_depth + _SLACK)
            if part.not_lighter and part.kind == "plate":
                is_allowed &= figures[:, _DEPTH] > figures[own, _DEPTH]
            elif part.not_lighter:
                is_allowed &= (numbers >= numbers[own]).all(axis=1)
                # Stock cores are only thicker or denser; what `sizing` lists may be weaker.
                is_other = self._sizing and ("cores" in self._sizing or "fabrics" in self._sizing)
                if is_other or part.kind == "stiffener":
                    is_allowed &= members == 0
            is_allowed[own] = True
            mass = figures[:, _DEPTH if part.kind == "plate" else _MASS]
            scale = np.nanmax(np.abs(mass), initial=0) or 1
            mass = np.nan_to_num(mass / scale).round(9)
            order = np.lexsort((members, numbers.sum(axis=1) * (mass[own] == 0), mass))
            position = int(np.flatnonzero(order == own)[0])
            offers.append(
                Offer(
                    part,
                    families[part],
                    members[order],
                    numbers[order],
                    figures[order, _DEPTH],
                    position,
                    is_allowed[order],
                    practice,
                    self._built,
                )
            )
        return offers

    def _trial(self, part: Part, node: Node) -> Trial:
        survey = self._survey
        quantity = (
            row
            for row in part.members
            if survey.members[part.entity][row].text_of("quantity") != "0"
        )
        return trial_of(survey, part.entity, next(quantity, part.members[0]), {part: node})

    def _allowed(self, part: Part, figures: Column, own: Column) -> tuple[Mask, str]:
        """No skin goes below the least of practice, unless it is designed so."""
        is_allowed = np.ones(len(figures), bool)
        zones = {self._survey.zones[part.entity][row] for row in part.members}
        place = "stiffener" if part.kind == "stiffener" else "shell" if zones & _SHELL else "other"
        is_sandwich = part.kind == "laminate" and own[_INNER] > 0
        words = []
        for column, skin in (
            ((_OUTER, "outer"), (_INNER, "inner")) if is_sandwich else ((_FIBRE, "single"),)
        ):
            least = self.stock.figure("least_fibre", place, skin, unit="g/m2")
            if own[column] > 0:
                least = min(least, own[column])
                is_allowed &= ~(figures[:, column] < least - _SLACK)
                words.append(f"{1000 * least:.0f} g/m2 {skin if is_sandwich else 'of fibre'}")
        if is_sandwich and own[_OUTER] >= own[_INNER] - _SLACK:
            is_allowed &= ~(figures[:, _OUTER] < figures[:, _INNER] - _SLACK)
            words.append("the outer no lighter than the inner")
        if own[_CROWN] > 0 and (ratio := self.stock.figure("crown_to_web")):
            ratio = max(ratio, own[_CROWN] / own[_FIBRE])
            is_allowed &= ~(figures[:, _CROWN] > ratio * figures[:, _FIBRE] + _SLACK)
            words.append(f"a crown of at most {ratio:.2g} times that")
        return is_allowed, ", ".join(words)

    def _families(self, part: Part, fails: bool) -> list[Family]:
        """The first is the part as designed."""
        if part.kind == "laminate":
            return list(self._laminates(part.own, fails))
        if part.kind == "stiffener":
            return list(self._sections(part, fails))
        kinds = {self._kinds["panel"][row] for row in part.members}
        lists = [self.stock.sizes("plates", kind) for kind in sorted(kinds)]
        own = amount(part.own)
        others = (
            node
            for size, node in lists[0].items()
            if not math.isclose(size, own) and all(size in each for each in lists)
        )
        return [Family(node, node.text.strip()) for node in (part.own, *others)]

    def _laminates(self, own: Node, fails: bool) -> Iterator[Family]:
        fabrics = self._sizing.items_of("fabrics") if self._sizing else ()
        makes = [(own, ""), *((with_fabric(own, f), f.text or ply_text(f)) for f in fabrics)]
        place = core_place(own)
        core = node_at(own, place) if place else None
        cores = self._cores(core, fails) if core else []
        for laminate, fabric in makes:
            if not laminate:
                continue
            axes = counts(laminate, self._sizing)
            named = f"of {fabric}" if fabric and fabric != axes[0].name else ""
            yield Family(
                laminate,
                ", ".join(filter(None, [named, (core and cores and ply_text(core)) or ""])),
                axes,
            )
            for other in cores:
                assert place
                text = ", ".join(filter(None, [named, ply_text(other)]))
                yield Family(with_values(laminate, {place: other}), text, axes)

    def _cores(self, own: Node, fails: bool) -> list[Node]:
        """Those that `sizing` lists; or for a laminate that fails, thicker and denser ones."""
        if self._sizing and "cores" in self._sizing:
            stated = self._sizing.items_of("cores")
            found = [
                with_fields(c, core=c.text_of("core")) if c.text_of("core") else c for c in stated
            ]
            return [core for core in found if as_typed(core) != as_typed(own)]
        named = listed(self._survey.setup.design, "cores")
        kind = named[name].text_of("kind") if (name := own.text_of("core")) in named else name
        if not (fails and self._is_free and "thickness" in own) or kind in (
            "bulker",
            "soric",
            "coremat",
        ):
            return []
        makes = [own]
        if name in named:
            densities = {
                n: amount(core["density"], "kg/m3")
                for n, core in named.items()
                if core.text_of("kind") == kind and "density" in core
            }
            alike = (n for n, size in densities.items() if size > densities.get(name, math.inf))
            makes += [with_fields(without(own, "density"), core=other) for other in alike]
        elif "density" in own and kind.startswith(("pvc", "san")):
            stocked = self.stock.sizes("core_densities", unit="kg/m3").items()
            least = amount(own["density"], "kg/m3") + _SLACK
            makes += [with_fields(own, density=n.text) for size, n in stocked if size > least]
        thickness = amount(own["thickness"]) + _SLACK
        stocked = self.stock.sizes("core_thicknesses").items()
        thicker = [node.text for size, node in stocked if thickness < size <= 2 * thickness]
        return [*makes[1:], *(with_fields(make, thickness=t) for make in makes for t in thicker)]

    def _sections(self, part: Part, fails: bool) -> Iterator[Family]:
        survey, first = self._survey, part.members[0]
        row = int(self._section_rows[first])
        name, (role, kind) = self._section_ids[row], self._use(first)
        own = survey.figures.evaluation.columns.tables["section"].members[row].fields
        assert own
        is_metal = kind in ("aluminium", "steel")
        is_free = self._is_free and not self._is_listed
        if is_free and not is_metal and self._shapes[row] != "tabulated" and "area" not in own:
            yield from self._reshaped(own, row, name if part.own.kind == "scalar" else "")
            return
        yield Family(part.own, name if part.own.kind == "scalar" else _section_text(own))
        for other in self._named:
            uses = self._uses.get(other, {(role, kind)})
            is_of_use = self._is_listed or (role, kind) in uses
            is_alike = ("laminate" in survey.sections[other]) == ("laminate" in own)
            if other != name and is_of_use and is_alike and self._is_wide_enough(other, row, first):
                yield Family(written(part.own, other), other)
        designations = survey.figures.evaluation.ruleset.shorthands["section"].designations
        for profile in (
            self.stock.listed("profiles", kind, role) if is_free and designations else ()
        ):
            if not (fields := designated(profile.text, designations)):
                raise profile.error(f"`{profile.text}` is no designation of a section")
            shapes = (self._shapes[row], "tee") if fails else (self._shapes[row],)
            is_new = profile.text != name and self._is_wide_enough("", row, first)
            if fields["shape"] in shapes and is_new:
                yield Family(written(part.own, profile.text), profile.text)

    def _reshaped(self, own: Node, row: int, name: str) -> Iterator[Family]:
        """An FRP or timber section keeps its width, on which panels and glue lines count."""
        figures = self._survey.figures
        section = without(own, "id")
        laminates = figures.evaluation.columns.tables["laminate"].members
        for key in ("laminate", "flange_laminate"):
            if key in own and (fields := laminates[figures.rows("section", key)[row]].fields):
                section = with_fields(section, **{key: without(fields, "id")})
        walls = [section[key] for key in ("laminate", "flange_laminate") if key in section]
        is_fixed = any(key in wall for wall in walls for key in ("measured_thickness", "overrides"))
        axes = section_counts(section) if walls and not is_fixed else []
        if walls:
            section = without(section, "web_thickness", "flange_thickness")
        key = "overall_height" if "overall_height" in own else "height"
        height = float(figures.values("section", key)[row])
        width = float(figures.values("section", "base_width")[row])
        # A timber is not laid flatter than square, nor a top hat than half its width.
        least = min(height, width / 2 if walls else width) - _SLACK
        if key not in own or ("height" in own and key != "height"):
            yield Family(section, name)
            return
        yield Family(section, f"{own.text_of(key)} high", axes)
        for size, node in self.stock.sizes("heights").items():
            if least <= size <= 3 * height and not math.isclose(size, height):
                yield Family(with_fields(section, **{key: node.text}), f"{node.text} high", axes)

    def _is_wide_enough(self, other: str, own: int, stiffener: int) -> bool:
        """Panels may count on a stiffener's base to narrow them, and do not say on whose."""
        figures = self._survey.figures
        widths = figures.values("section", "base_width")
        row = self._section_ids.index(other) if other else None
        is_measured = "is_measured" in self._survey.members["stiffener"][stiffener]
        if is_measured and self._shapes[own] == "top-hat":
            # Its panels were measured with the whole of this very base.
            return row is not None and self._shapes[row] == "top-hat" and widths[row] >= widths[own]
        if self._shapes[own] != "top-hat":
            return True
        bases = (figures.values("panel", n) for n in ("stiffener_base", "length_stiffener_base"))
        least = min(widths[own], max(np.nanmax(base, initial=0) for base in bases))
        return not (0 if row is None else widths[row]) < least


def _section_text(section: Node) -> str:
    keys = ("shape", "overall_height", "height", "web_thickness", "flange_width")
    return " ".join(filter(None, map(section.text_of, keys)))


def _steps(family: Family) -> Iterator[list[int]]:
    """The counts as designed, and each one more: mass and fibre are linear in them."""
    own = [axis.own for axis in family.axes]
    yield own
    for i in range(len(own)):
        yield [number + (i == k) for k, number in enumerate(own)]


def _is_own(family: Family, numbers: Index) -> Mask:
    own = [axis.own for axis in family.axes]
    found: Mask = (numbers[:, : len(own)] == own).all(axis=1)
    return found


def _options(
    part: Part, families: Sequence[Family], weights: Iterator[Column]
) -> tuple[Index, Column, Index]:
    """The counts, the figures that `Bench.weighed` would give, and the family of each."""
    sizes = [math.prod(len(axis.tried) for axis in family.axes) for family in families]
    if sum(sizes) > _MOST_OPTIONS:
        raise part.own.error(
            f"this has {sum(sizes)} schedules to try, over the limit of {_MOST_OPTIONS}",
            "narrow `sizing: {repeat: [least, most]}`, or list it under `sizing: {keep: [...]}`",
        )
    width = max(len(family.axes) for family in families)
    numbers, figures = [], []
    for family, size in zip(families, sizes, strict=True):
        grid = np.zeros((size, width), np.intp)
        base = next(weights)
        found = np.tile(base, (size, 1))
        meshes = np.meshgrid(*(axis.tried for axis in family.axes), indexing="ij")
        for i, (axis, mesh) in enumerate(zip(family.axes, meshes, strict=True)):
            grid[:, i] = mesh.ravel()
            found += np.outer(grid[:, i] - axis.own, next(weights) - base)
        # Plies in a crown add to the depth, but take no room that matters.
        found[:, _DEPTH] = base[_DEPTH]
        numbers.append(grid)
        figures.append(found)
    return np.vstack(numbers), np.vstack(figures), np.repeat(np.arange(len(sizes)), sizes)
