"""The mesh of a bulkhead, an end face or a deck, which takes up every node already in its plane."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np
from scipy.spatial import Delaunay

from rulecore.boats.fem.draft import Draft
from rulecore.boats.fem.quality import bad_mesh, edges_of
from rulecore.boats.fem.skin import Ring
from rulecore.boats.fem.spacing import END, LEVEL, Mark, Spacing
from rulecore.formula.numerics import Index, Mask
from rulecore.geometry.arrangement import NEAR
from rulecore.geometry.figures import Piece
from rulecore.geometry.flats import Flat
from rulecore.geometry.planar import Numbers, Points, cross, without_repeats

_CLEARANCE = 0.4  # of an element's size, between a new node and an old one


def add_flat(
    draft: Draft,
    flat: Flat,
    panels: Sequence[Piece],
    rings: Sequence[Ring],
    spacing: Spacing,
    marks: tuple[list[Mark], list[Mark]],
) -> None:
    """`marks` are the lines that it needs along each of its two axes."""
    in_plane = draft.nodes[:, 1] + 1j * draft.nodes[:, "xyz".index(flat.axes[1])]
    old = _old_nodes(draft, flat, rings, in_plane, spacing)
    edges = np.unique(edges_of(np.array(draft.shells)), axis=0)
    edges = edges[np.isin(edges, old).all(axis=1) & (edges[:, 0] != edges[:, 1])]
    grid = _grid(flat, spacing, marks, in_plane[old])
    is_clear = np.abs(grid[:, None] - in_plane[old]).min(axis=1) > _CLEARANCE * spacing.step
    # No triangle crosses an edge whose circle is empty.
    middles, radii = in_plane[edges].mean(axis=1), np.abs(np.diff(in_plane[edges]))[:, 0] / 2
    is_clear &= (np.abs(grid[:, None] - middles) > 1.05 * radii).all(axis=1)
    nodes = np.concatenate([old, draft.add_nodes(flat.in_space(grid[is_clear]))])
    points = np.concatenate([in_plane[old], grid[is_clear]])
    triangles = _triangles(points, flat.region)
    laid = {tuple(edge) for edge in edges_of(nodes[triangles]).tolist()}
    for edge in edges.tolist():
        if tuple(edge) not in laid:
            raise bad_mesh(f"`{flat.id}` does not meet its neighbour", draft.nodes[edge].mean(0))
    boxes = np.array([[p.laid_flat[0].min(axis=0), p.laid_flat[0].max(axis=0)] for p in panels])
    fixed = {tuple(edge) for edge in edges.tolist()}
    for corners in _paired(draft, triangles, points, nodes, fixed):
        centre = np.array([points[corners].real.mean(), points[corners].imag.mean()])
        panel = panels[np.maximum(boxes[:, 0] - centre, centre - boxes[:, 1]).max(1).argmin()]
        # The inside is forward of a bulkhead or a transom, aft of the bow, and under a deck.
        draft.add_shell(nodes[corners[:: -1 if flat.line == "bow" else 1]].tolist(), panel.id)


def _old_nodes(
    draft: Draft, flat: Flat, rings: Sequence[Ring], in_plane: Points, spacing: Spacing
) -> Index:
    x, _, z = draft.nodes.T
    if flat.axes == "yz":
        is_on = np.abs(x - flat.level - flat.rake * z) < NEAR
        return np.flatnonzero(is_on & (z < flat.region.imag.max() + 0.3 * spacing.size))
    found = []
    for nodes in (ring.nodes for ring in rings):
        for at in np.flatnonzero(np.diff(z[nodes] > flat.level - NEAR)).tolist():
            pair = nodes[at : at + 2]
            found.append(pair[np.abs(z[pair] - flat.level).argmin()])
    near = np.unique(np.array(found, np.intp))
    reach, room = flat.region.imag, 0.3 * spacing.size
    along = in_plane[near].imag
    return near.compress((along > reach.min() - room) & (along < reach.max() + room))


def _grid(
    flat: Flat, spacing: Spacing, marks: tuple[list[Mark], list[Mark]], old: Points
) -> Points:
    lines = []
    for values, own in zip((flat.region.real, flat.region.imag), marks, strict=True):
        low, high = float(values.min()), float(values.max())
        inside = [(rank, at) for rank, at in own if low < at < high]
        lines.append(spacing.filled(spacing.kept([(END, low), (END, high), *inside])))
    if flat.axes == "yx":
        ends = [(LEVEL, float(x)) for x in lines[1][[0, -1]]]
        lines[1] = spacing.kept([*ends, *((END, x) for x in old.imag.tolist())])
    grid: Points = (lines[0][:, None] + 1j * lines[1]).ravel()
    is_near = _distances(grid, flat.region) < NEAR
    # Only an edge with no shell along it needs new nodes, and such an edge is straight.
    is_free = (grid.real < NEAR) | np.isin(grid.imag, lines[1][[0, -1]])
    return grid[np.where(is_near, is_free, _is_within(grid, flat.region))]


def _triangles(points: Points, region: Points) -> Index:
    """Anticlockwise in the flat's axes."""
    triangles = Delaunay(np.column_stack([points.real, points.imag])).simplices.astype(np.intp)
    corners = points[triangles]
    twice = cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    triangles[twice < 0] = triangles[twice < 0, ::-1]
    longest = np.abs(corners - np.roll(corners, 1, axis=1)).max(axis=1)
    kept: Index = triangles[
        _is_within(corners.mean(axis=1), region) & (np.abs(twice) > 0.01 * longest**2)
    ]
    return kept


def _paired(
    draft: Draft, triangles: Index, points: Points, nodes: Index, fixed: set[tuple[int, ...]]
) -> Iterator[list[int]]:
    """Two triangles that share their longest side are one quadrilateral, if it is a fair one."""
    by_longest: dict[tuple[int, ...], list[list[int]]] = defaultdict(list)
    for triangle in triangles:
        sides = np.abs(points[np.roll(triangle, -1)] - points[triangle])
        turned = np.roll(triangle, -int(sides.argmax())).tolist()
        by_longest[tuple(sorted(nodes[turned[:2]].tolist()))].append(turned)
    for edge, pair in by_longest.items():
        start, end, apex = pair[0]
        quad, side = [start, pair[-1][2], end, apex], points[end] - points[start]
        is_diagonal = min(abs(side.real), abs(side.imag)) > NEAR and edge not in fixed
        if len(pair) == 2 and is_diagonal and draft.is_fair(nodes[quad].tolist()):
            yield quad
        else:
            yield from pair


def _is_within(points: Points, region: Points) -> Mask:
    turns = np.angle((np.roll(region, -1) - points[:, None]) * np.conj(region - points[:, None]))
    within: Mask = np.abs(turns.sum(axis=1)) > np.pi
    return within


def _distances(points: Points, region: Points) -> Numbers:
    closed = without_repeats(np.append(region, region[0]))
    starts, runs = closed[:-1], np.diff(closed)
    shares = np.clip(((points[:, None] - starts) / runs).real, 0, 1)
    distances: Numbers = np.abs(starts + shares * runs - points[:, None]).min(axis=1)
    return distances
