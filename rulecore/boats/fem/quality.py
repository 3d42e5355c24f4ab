"""Refusing a mesh on which a result would mean nothing."""

from __future__ import annotations

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from rulecore.boats.fem.model import Model, unit
from rulecore.errors import RulecoreError, refusal
from rulecore.formula.numerics import Index
from rulecore.geometry.planar import Numbers

_LEAST_FULLNESS = 0.002  # a shell's area over the square of its longest side
_MOST_WARP = 0.1  # of the root of its area


def place_text(point: Numbers) -> str:
    return "x = {:.2f}, y = {:.2f}, z = {:.2f} m".format(*(np.round(point, 2) + 0.0))


def bad_mesh(what: str, point: Numbers) -> RulecoreError:
    return refusal(
        f"bad mesh: {what}, at {place_text(point)}",
        "try another `--size`, and look at the lines there with `rulecore draw`",
    )


def edges_of(shells: Index) -> Index:
    """Four of each shell, the lower node first. A triangle's third joins a node to itself."""
    return np.sort(np.stack([shells, np.roll(shells, -1, axis=1)], axis=-1)).reshape(-1, 2)


def corner_sines(corners: Numbers) -> Numbers:
    """Of each quadrilateral's angles; negative where it folds back."""
    sides = unit(np.roll(corners, -1, axis=1) - corners)
    normals = unit(np.cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1]))
    sines: Numbers = (np.cross(np.roll(sides, 1, axis=1), sides) * normals[:, None]).sum(-1)
    return sines


def require_sound(model: Model) -> None:
    corners = model.nodes[model.shells]
    longest = np.linalg.norm(np.roll(corners, -1, axis=1) - corners, axis=2).max(axis=1)
    warps = np.abs(model.corners[..., 2]).max(axis=1)
    for what, is_bad in (
        ("has next to no area", ~(model.areas > _LEAST_FULLNESS * longest**2)),
        ("folds over itself", ~model.is_triangle & (corner_sines(corners).min(axis=1) <= 0)),
        ("is too warped", warps > _MOST_WARP * np.sqrt(model.areas)),
    ):
        if is_bad.any():
            at = int(is_bad.argmax())
            member = model.plates[model.plate_of[at]].member
            raise bad_mesh(f"an element of `{member}` {what}", model.centres[at])
    if (is_bad := ~(np.linalg.det(model.beam_axes) > 0.5)).any():
        raise bad_mesh("a beam has no length or no web", model.nodes[model.beams[is_bad][0, 0]])
    _require_one_piece(model)


def _require_one_piece(model: Model) -> None:
    edges, size = np.vstack([edges_of(model.shells), model.beams]), len(model.nodes)
    links = coo_array((np.ones(len(edges)), tuple(edges.T)), shape=(size, size))
    count, pieces = connected_components(links, directed=False)
    if count > 1:
        loose = model.nodes[pieces == np.bincount(pieces).argmin()].mean(axis=0)
        raise refusal(
            f"the model is a mechanism: it is in {count} pieces, one around {place_text(loose)}",
            "plate what joins them",
        )
