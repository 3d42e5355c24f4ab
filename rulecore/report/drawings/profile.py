"""A dimensioned sketch of a stiffener's section, standing on its plating."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from rulecore.geometry.planar import Points
from rulecore.report.drawings.layout import Block, cropped, joined
from rulecore.report.drawings.model import Shape, Sheet, Text

_HEIGHT, _WIDTH, _TEXT = 24.0, 18.0, 2.3  # mm, of the section alone
_THINNEST, _PLATING = 0.35, 1.3  # mm
_OFF = 3.0  # mm from the section to a dimension line


@dataclass(frozen=True)
class Profile:
    """In metres; NaN for what it does not have."""

    shape: str
    height: float  # of the web
    web: float
    flange_width: float
    flange: float
    base_width: float
    bonding_width: float


def profile_sheet(profile: Profile, figure: Callable[[float], str]) -> Sheet:
    """`figure` words a length. The plating is only indicated."""
    has_flange, is_hat = profile.flange_width > 0 and profile.flange > 0, profile.shape == "top-hat"
    sizes = [profile.web, profile.flange_width, profile.base_width if is_hat else 0]
    widest = max([profile.height / 20, *(size for size in sizes if size > 0)])
    scale = min(_HEIGHT / (profile.height + (profile.flange if has_flange else 0)), _WIDTH / widest)
    height = profile.height * scale
    web = max(_THINNEST, profile.web * scale) if profile.web > 0 else 3 * _THINNEST
    width = profile.flange_width * scale if has_flange else web
    top = height + (max(_THINNEST, profile.flange * scale) if has_flange else 0)
    base = profile.base_width * scale if is_hat and profile.base_width > 0 else width
    walls = list(_walls(profile.shape, height, top, web, width, base))
    side = max(width, base) / 2
    if is_hat and profile.bonding_width > 0:
        end = min(base / 2 + profile.bonding_width * scale, side + _OFF - 0.5)
        walls += [_box(sign * base / 2, sign * end, 0, web) for sign in (-1, 1)]
    parts = [
        Block([Shape("cut", _box(-side - 5, side + 5, -_PLATING, 0), material="plating")], []),
        Block([Shape("cut", wall, material="wall") for wall in walls], []),
        _dimension(complex(-side), complex(-side, height), figure(profile.height)),
    ]
    if has_flange or profile.web > 0:
        across = figure(profile.flange_width if has_flange else profile.web)
        parts.append(_dimension(complex(-width / 2, top), complex(width / 2, top), across))
    if has_flange:
        parts.append(_wall(complex(width / 2, (height + top) / 2), side, figure(profile.flange)))
        face = (width + base) / 4 if is_hat else web / 2 if profile.shape == "tee" else web - side
        if profile.web > 0:
            parts.append(_wall(complex(face, height / 2), side, figure(profile.web)))
    if is_hat and profile.base_width > 0:
        ends = complex(base / 2, -_PLATING), complex(-base / 2, -_PLATING)
        parts.append(_dimension(*ends, figure(profile.base_width)))
    return cropped(joined(parts))


def _box(left: float, right: float, foot: float, top: float) -> Points:
    return np.array([left + 1j * foot, right + 1j * foot, right + 1j * top, left + 1j * top])


def _walls(
    shape: str, height: float, top: float, web: float, width: float, base: float
) -> Iterator[Points]:
    if top > height:
        yield _box(-width / 2, width / 2, height, top)
    if shape == "top-hat":
        wall = np.array([base / 2, base / 2 - web, width / 2 - web, width / 2], complex)
        wall[2:] += 1j * height
        yield from (wall, -wall.conj())
    elif shape in ("angle", "channel"):
        yield _box(-width / 2, web - width / 2, 0, height)
        if shape == "channel":
            yield _box(web - width / 2, width / 2, 0, top - height)
    else:
        yield _box(-web / 2, web / 2, 0, height)
    if shape == "bulb-flat":
        yield web / 2 + 1j * height + np.array([0, 1.6, 2.3 - 0.6j, 2.3 - 1.3j, -3j])


def _dimension(start: complex, end: complex, words: str) -> Block:
    """To the left of the way from `start` to `end`."""
    along = (end - start) / abs(end - start)
    out, ends = 1j * along, np.array([start, end])
    lines = [ends + _OFF * out]
    for point in ends:
        lines.append(point + out * np.array([0.6, _OFF + 0.7]))
        lines.append(point + _OFF * out + (along + out) * np.array([-0.5, 0.5]))
    at = complex(ends.mean()) + out * (_OFF + 0.9 * _TEXT)
    text = Text((words,), at, _TEXT, math.pi / 2 if along.imag else 0)
    return Block([Shape("annotation", line) for line in lines], [text])


def _wall(face: complex, side: float, words: str) -> Block:
    end = complex(side + 2, face.imag)
    text = Text((f"t {words}",), end + 0.5, _TEXT, is_flush_left=True)
    return Block([Shape("annotation", np.array([face, end]))], [text])
