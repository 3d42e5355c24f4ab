"""A flat rectangle of shells."""

from __future__ import annotations

import numpy as np

from rulecore.boats.fem.model import Loading, Model, Plate


def rectangle(plate: Plate, sides: tuple[float, float], counts: tuple[int, int]) -> Model:
    """From the origin along x and y. The shells are numbered along y first."""
    x, y = (np.linspace(0, side, count + 1) for side, count in zip(sides, counts, strict=True))
    nodes = np.stack(np.meshgrid(x, y, [0.0], indexing="ij"), axis=-1).reshape(-1, 3)
    grid = np.arange(len(nodes)).reshape(len(x), len(y))
    shells = np.stack([grid[:-1, :-1], grid[1:, :-1], grid[1:, 1:], grid[:-1, 1:]], axis=-1)
    return Model(nodes, shells.reshape(-1, 4), np.zeros(shells.size // 4, np.intp), [plate])


def clamped(model: Model, case: str, pressure: float) -> Loading:
    flat = model.nodes[:, :2]
    on_edge = ((flat == flat.min(axis=0)) | (flat == flat.max(axis=0))).any(axis=1)
    forces = model.pressed(np.full(len(model.shells), pressure))
    return Loading({case: forces}, np.repeat(on_edge[:, None], 6, axis=1))
