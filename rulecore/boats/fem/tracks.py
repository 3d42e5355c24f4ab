"""The edges of a mesh along which each stiffener runs."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import dijkstra

from rulecore.boats.fem.draft import Draft
from rulecore.boats.fem.model import unit
from rulecore.boats.fem.quality import bad_mesh, edges_of
from rulecore.boats.fem.spacing import Spacing
from rulecore.geometry.figures import Piece
from rulecore.geometry.planar import Numbers


@dataclass(frozen=True)
class Edge:
    nodes: tuple[int, int]
    web: Numbers  # the way in which the stiffener stands on it
    panel: str


class Tracks:
    def __init__(self, draft: Draft, surfaces: dict[str, str], spacing: Spacing) -> None:
        """`surfaces` has that of each panel."""
        self._draft, self._spacing = draft, spacing
        shells = np.array(draft.shells)
        corners = draft.nodes[shells]
        self._normals = unit(np.cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1]))
        self._beside: dict[tuple[int, int], list[int]] = defaultdict(list)
        by_surface = defaultdict(set)
        for at, (one, other) in enumerate(edges_of(shells).tolist()):
            if one != other:
                self._beside[one, other].append(at // 4)
                by_surface[surfaces[draft.panels[at // 4]]].add((one, other))
        self._edges = {name: np.array(sorted(edges)) for name, edges in by_surface.items()}

    def of(self, stiffener: Piece, curve: Numbers) -> Iterator[Edge]:
        for one, other in pairwise(self._path(stiffener, curve)):
            shells = self._beside[min(one, other), max(one, other)]
            # Of two frames that share a span, each has only its own panels.
            if own := [at for at in shells if self._draft.panels[at] in stiffener.neighbours]:
                web = self._normals[own].sum(axis=0)
                if stiffener.surface == "shell" and stiffener.runs == "y":
                    web[0] = 0
                if not self._draft.nodes[[one, other], 1].any():
                    web[1] = 0
                yield Edge((one, other), unit(web), self._draft.panels[own[0]])

    def _path(self, stiffener: Piece, curve: Numbers) -> list[int]:
        nodes, step = self._draft.nodes, self._spacing.step
        edges = self._edges[stiffener.surface]
        middles = nodes[edges].mean(axis=1)
        is_near = (middles > curve.min(axis=0) - step) & (middles < curve.max(axis=0) + step)
        edges, middles = edges[is_near.all(axis=1)], middles[is_near.all(axis=1)]
        if not len(edges):
            raise bad_mesh(f"no edges lie under `{stiffener.id}`", curve[0])
        near, edges = np.unique(edges, return_inverse=True)
        lengths = np.linalg.norm(np.diff(nodes[near][edges], axis=1)[:, 0], axis=1)
        costs = lengths * (1 + (_misses(middles, curve) / (0.05 * step)) ** 2)
        start, end = (np.linalg.norm(nodes[near] - p, axis=1).argmin() for p in curve[[0, -1]])
        graph = coo_array((costs, tuple(edges.T)), shape=(len(near), len(near)))
        _, before = dijkstra(graph, directed=False, indices=end, return_predecessors=True)
        path = [start]
        while before[path[-1]] >= 0:
            path.append(before[path[-1]])
        if path[-1] != end or _misses(nodes[near[path]], curve).max() > step:
            raise bad_mesh(f"no line of edges follows `{stiffener.id}`", curve[len(curve) // 2])
        return [int(node) for node in near[path]]


def _misses(points: Numbers, curve: Numbers) -> Numbers:
    starts, runs = curve[:-1], np.diff(curve, axis=0)
    reach = points[:, None] - starts
    shares = np.clip((reach * runs).sum(axis=2) / np.maximum((runs**2).sum(axis=1), 1e-18), 0, 1)
    misses: Numbers = np.linalg.norm(reach - shares[..., None] * runs, axis=2).min(axis=1)
    return misses
