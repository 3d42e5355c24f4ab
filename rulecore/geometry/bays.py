"""The shell between two frames, and the lines along it that support its plating."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rulecore import limits
from rulecore.geometry.arrangement import NEAR, Arrangement, Frame, LineFault, Longitudinal
from rulecore.geometry.hull import Hull
from rulecore.geometry.planar import Numbers
from rulecore.geometry.sections import Section

_CUTS_ALONG_THE_HULL = 48
_SAME_KNUCKLE = 0.2  # its share of the girth moves by less than this from one cut to the next


@dataclass(frozen=True, eq=False)
class Line:
    """Its girth at each cut of a bay. Where it has run out, it lies on the shell's edge."""

    name: str
    girths: Numbers
    member: Longitudinal | None = None
    exists: Numbers | None = None  # 1 at the cuts that it reaches
    angle: float | None = None  # the greatest, of a knuckle


@dataclass(frozen=True, eq=False)
class Bay:
    number: int
    sections: list[Section]
    aft: str  # what bounds it
    forward: str
    lines: list[Line]
    loose: list[Line]  # longitudinals that end within it on nothing, and so do not count

    @property
    def middle(self) -> int:
        return len(self.sections) // 2

    @cached_property
    def edges(self) -> tuple[Numbers, NDArray[np.intp]]:
        """Lines by cuts: the girths in order, and which line each is. So lines may cross."""
        girths = np.array([line.girths for line in self.lines])
        order = np.argsort(girths, axis=0, kind="stable")
        return np.take_along_axis(girths, order, axis=0), order


def placed_frames(hull: Hull, arrangement: Arrangement) -> list[Frame]:
    """Each with its x in metres, also where a `count` gave it as a share of the length."""
    aft, forward = hull.ends
    length = forward.reach - aft.reach
    return [
        replace(frame, x=round(aft.reach + frame.x * length, 3)) if frame.is_share else frame
        for frame in arrangement.frames
    ]


def frame_stations(hull: Hull, arrangement: Arrangement) -> list[list[Frame]]:
    """The frames by position, aft first. One at a transom adds nothing to it."""
    aft, forward = hull.ends
    stations: list[list[Frame]] = []
    placed = placed_frames(hull, arrangement)
    for frame in sorted(placed, key=lambda frame: frame.x):
        if not hull.start - 10 * NEAR <= frame.x <= hull.end + 10 * NEAR:
            raise LineFault(
                frame.key,
                f"`{frame.id}` at x = {frame.x:.4g} m is off the hull, which runs from "
                f"{round(hull.start, 3) + 0:.4g} to {hull.end:.4g} m",
                "x runs forward from the aft end of the waterline",
            )
        if not aft.reach + NEAR < frame.x < forward.reach - NEAR:
            continue
        if stations and frame.x - stations[-1][0].x < NEAR:
            stations[-1].append(frame)
        else:
            stations.append([frame])
    order = {frame: position for position, frame in enumerate(placed)}
    return [sorted(frames, key=lambda f: (bool(f.bulkhead), order[f])) for frames in stations]


def bays_of(hull: Hull, arrangement: Arrangement, stations: list[list[Frame]]) -> list[Bay]:
    aft, forward = hull.ends
    xs = [aft.reach, *(frames[0].x for frames in stations), forward.reach]
    names = [frames[-1].id for frames in stations]
    names = ["the transom" if aft.has_face else "the stern", *names, "the bow"]
    cuts = []
    for number, (start, end) in enumerate(pairwise(xs)):
        pairs = math.ceil((end - start) / (hull.end - hull.start) * _CUTS_ALONG_THE_HULL / 2)
        is_end = number in (0, len(xs) - 2)
        along = np.linspace(start, end, 2 * max(pairs, 4 if is_end else 2) + 1)
        sections = [hull.section(x) for x in along.tolist()]
        # A bridge deck that ends at a frame belongs wholly to the bay on one side of it.
        for at, beside, x in ((0, 1, start + 10 * NEAR), (-1, -2, end - 10 * NEAR)):
            is_bridged = sections[beside].is_bridged
            if sections[at].is_bridged != is_bridged and hull.section(x).is_bridged == is_bridged:
                sections[at] = replace(hull.section(x), x=sections[at].x)
        cuts.append(sections)
    cuts[0][0], cuts[-1][-1] = aft.section, forward.section
    _run_chines_forward(cuts)
    natural = [_natural_lines(each, arrangement.chine_angle) for each in cuts]
    lines = [list(each) for each in natural]
    loose: list[list[Line]] = [[] for _ in cuts]
    spans = list(pairwise(xs))
    for member in arrangement.longitudinals:
        within = [i for i, span in enumerate(spans) if covers(member.start, member.end, span)]
        passed = [section for i in within for section in cuts[i]]
        shares, zone = _shares(member, passed), member.zone or _implied_zone(member, passed)
        for i in within:
            for line in _member_lines(member, zone, shares, cuts[i], (xs[0], xs[-1])):
                (lines if _is_carried(line, natural[i], cuts[i]) else loose)[i].append(line)
    for deck in arrangement.decks:
        level = Longitudinal(
            key=deck.key, id=deck.id, by="z", aft_value=deck.z, forward_value=deck.z
        )
        for i in (i for i, span in enumerate(spans) if covers(deck.start, deck.end, span)):
            found = _member_lines(level, "", [], cuts[i], (xs[0], xs[-1]))
            carried = (line for line in found if _is_carried(line, natural[i], cuts[i]))
            steep = (line for line in carried if _meets_steeply(line, cuts[i], arrangement))
            lines[i] += [Line(deck.id, line.girths) for line in steep]
    return [
        Bay(i + 1, cuts[i], names[i], names[i + 1], lines[i], loose[i]) for i in range(len(cuts))
    ]


def _run_chines_forward(cuts: list[list[Section]]) -> None:
    """Where a chine fades towards the bow, the bottom and its stringers keep their line."""
    previous = cuts[0][0]
    for sections in cuts:
        for at, section in enumerate(sections):
            sections[at] = previous = section.with_chines_of(previous)


def _meets_steeply(deck: Line, sections: list[Section], arrangement: Arrangement) -> bool:
    """A sole that lands on a flat bottom holds it no better than a flat chine would."""
    assert deck.exists is not None
    for at in np.flatnonzero(deck.exists).tolist():
        below, above = sections[at].at(deck.girths[at] + np.array([-10 * NEAR, 10 * NEAR]))
        slope = math.atan2(abs((above - below).imag), abs((above - below).real))
        if not is_support(math.pi - slope, arrangement.chine_angle):
            return False
    return True


def _implied_zone(member: Longitudinal, sections: list[Section]) -> str:
    """A stringer under a chine ends there. It does not follow its buttock up the side."""
    if member.by != "y":
        return ""
    values = member.aft_value, member.forward_value
    chined = [section for section in sections if section.has_chine_at(section.bilge)]
    is_under = all(any(_at_breadth(s, "bottom", y)[1] for s in chined) for y in values)
    return "bottom" if is_under else ""


def _is_carried(line: Line, natural: list[Line], sections: list[Section]) -> bool:
    """It runs through its bay, or out into a keel, a chine or the deck edge."""
    assert line.exists is not None
    if len({section.is_bridged for section in sections}) > 1:
        # Where within the bay a bridge deck ends is not measured.
        places = zip(sections, line.girths.tolist(), strict=True)
        if any(s.is_bridged and not s.wet_deck_edge < girth <= s.sheer for s, girth in places):
            return False
    misses = np.abs(np.array([each.girths for each in natural]) - line.girths).min(axis=0)
    return bool(np.all(misses[line.exists == 0] < 2 * NEAR))


def covers(start: float, end: float, span: tuple[float, float]) -> bool:
    return start <= span[0] + 10 * NEAR and end >= span[1] - 10 * NEAR


def _natural_lines(sections: list[Section], chine_angle: float) -> list[Line]:
    lines = [
        Line(name, np.array([getattr(section, edge) for section in sections]))
        for name, edge in (("the centre line", "start"), ("the deck edge", "sheer"))
    ]
    middle = len(sections) // 2
    for knuckle in sections[middle].knuckles:
        girths, angles = np.zeros(len(sections)), []
        for way in (range(middle, len(sections)), range(middle, -1, -1)):
            share = knuckle.girth / sections[middle].sheer
            for at in way:
                section = sections[at]
                alike = [k for k in section.knuckles if k.turn * knuckle.turn > 0]
                misses = [abs(k.girth / section.sheer - share) for k in alike]
                if misses and min(misses) < _SAME_KNUCKLE:
                    nearest = alike[int(np.argmin(misses))]
                    share = nearest.girth / section.sheer
                    angles.append(nearest.angle)
                else:
                    angles.append(math.pi)
                girths[at] = share * section.sheer
        if is_support(max(angles), chine_angle):
            name = "the keel" if abs(knuckle.girth) < NEAR else "the chine"
            lines.append(Line(name, girths, angle=max(angles)))
    return [*lines, Line("the centre line", np.array([section.end for section in sections]))]


def is_support(angle: float | None, chine_angle: float) -> bool:
    """A free edge, which has no angle, is held by its gunwale."""
    return angle is None or angle <= chine_angle + 1e-4


def _shares(member: Longitudinal, sections: list[Section]) -> list[list[float]]:
    """For the outer stretch of its zone and the inner, where along it the stiffeners lie."""
    if member.by in ("y", "z") or not sections:
        return []
    stretches = np.abs(np.diff([section.girths_of(member.zone) for section in sections]))
    shares = []
    for girth in stretches.max(axis=0).ravel().tolist():
        if member.by == "girth":
            shares.append([math.nan])
            continue
        count = int(member.aft_value) if member.by == "count" else 0
        if member.by == "every":
            count = math.ceil(girth / member.aft_value - 1e-6) - 1
        if count > limits.LINES_IN_A_ROW:
            message = f"{count} stiffeners are over the limit of {limits.LINES_IN_A_ROW}"
            raise LineFault(member.key, message, "check the unit")
        # A deck has no keel to start from, so one of them lies on the centre line.
        first = 0 if member.by == "every" and member.zone in ("deck", "wet-deck") and count else 1
        shares.append([step / (count + 1) for step in range(first, count + 1)])
    return shares


def _member_lines(
    member: Longitudinal,
    zone: str,
    shares: list[list[float]],
    sections: list[Section],
    ends: tuple[float, float],
) -> list[Line]:
    reach = max(member.start, ends[0]), min(member.end, ends[1])
    xs = [section.x + section.rake * section.deck_height / 2 for section in sections]
    values = np.interp(xs, reach, (member.aft_value, member.forward_value))
    stretches = np.array([section.girths_of(zone) for section in sections])
    lines: list[tuple[str, Any, Any]] = []  # name, girths, and where it exists
    if member.by == "y":
        found = [_at_breadth(s, zone, y) for s, y in zip(sections, values, strict=True)]
        lines.append((member.id, np.array(found)[:, 0], np.array(found)[:, 1]))
    for part in range(stretches.shape[1]) if member.by != "y" else ():
        near, far = stretches[:, part].T
        name, exists = member.id + ("i" if part else ""), np.abs(far - near) > NEAR
        if member.by == "z":
            found = [
                _at_height(section, z, *stretch)
                for section, z, stretch in zip(sections, values, stretches[:, part], strict=True)
            ]
            lines.append((name, np.array(found)[:, 0], np.array(found)[:, 1]))
        elif member.by == "girth":
            lines.append((name, near + values * (far - near), exists))
        else:
            numbered = enumerate(shares[part], 1)
            lines += [(f"{name}{n}", near + s * (far - near), exists) for n, s in numbered]
    return [Line(name, at, member, exists * 1.0) for name, at, exists in lines if exists.any()]


def _at_height(section: Section, z: float, near: float, far: float) -> tuple[float, bool]:
    found = section.girths_where("z", z, min(near, far), max(near, far))
    if found.size and abs(far - near) > NEAR:
        return float(found[np.abs(found - far).argmin()]), True
    return _run_out(section, [(near, far)], "z", z)


def _at_breadth(section: Section, zone: str, y: float) -> tuple[float, bool]:
    stretches = section.girths_of(zone) if zone else [(section.start, section.sheer)]
    if y < NEAR and zone != "deck" and section.start == 0:
        return 0.0, zone in ("", "bottom")
    found = np.concatenate([section.girths_where("y", y, *sorted(each)) for each in stretches])
    if found.size:
        return float(found[np.abs(found).argmin()]), True
    return _run_out(section, stretches, "y", y)


def _run_out(
    section: Section, stretches: list[tuple[float, float]], axis: str, level: float
) -> tuple[float, bool]:
    """The edge of its zone at which a line has left it, and whether it still lies along that."""
    edges = np.ravel([each for each in stretches if each[0] != each[1]])
    if not edges.size:
        return math.nan, False
    points = section.at(edges)
    misses = np.abs((points.real if axis == "y" else points.imag) - level)
    return float(edges[misses.argmin()]), bool(misses.min() < NEAR and np.ptp(edges) > NEAR)
