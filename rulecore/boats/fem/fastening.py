"""A force at a point, shared among the nearest supports without stiffening them."""

from __future__ import annotations

import numpy as np

from rulecore.boats.fem.model import Model
from rulecore.errors import refusal
from rulecore.geometry.planar import Numbers

_REACH = 1 / 40  # of the model's length, beyond the nearest support


def fastened(model: Model, points: Numbers, forces: Numbers) -> Numbers:
    """Nodal forces with the same sum and the same moment. No panel is loaded in its middle."""
    pairs = np.unique(np.column_stack([model.shells.ravel(), model.plate_of.repeat(4)]), axis=0)
    supports = np.union1d(np.flatnonzero(np.bincount(pairs[:, 0]) > 1), model.beams)
    loads, places = np.zeros_like(model.nodes), model.nodes[supports]
    for point, force in zip(points, forces, strict=True):
        shares = _shares(places, point, _REACH * float(np.ptp(model.nodes[:, 0])))
        loads[supports] += like_a_rigid_body(places, shares, point, force, np.zeros(3))
    return loads


def like_a_rigid_body(
    places: Numbers, masses: Numbers, point: Numbers, force: Numbers, moment: Numbers
) -> Numbers:
    """A force and a moment, shared as these masses would take them by their inertia."""
    centre = masses @ places / masses.sum()
    about = moment + np.cross(point - centre, force)
    turn = np.linalg.solve(_inertia(places, masses), about)
    shared: Numbers = masses[:, None] * (force / masses.sum() + np.cross(turn, places - centre))
    return shared


def _inertia(places: Numbers, masses: Numbers) -> Numbers:
    arms = places - masses @ places / masses.sum()
    spread = arms.T * masses @ arms
    inertia: Numbers = np.trace(spread) * np.eye(3) - spread
    return inertia


def _shares(places: Numbers, point: Numbers, reach: float) -> Numbers:
    """The reach grows while the nodes lie so nearly in line that they could hold no moment."""
    distances = np.linalg.norm(places - point, axis=1)
    for growth in 1.5 ** np.arange(10) if len(places) else ():
        shares: Numbers = np.maximum(0, 1 - (distances - distances.min()) / (reach * growth))
        least, _, most = np.linalg.eigvalsh(_inertia(places, shares))
        if least > 0.05 * most:
            return shares
    raise refusal("the model has no supports to which a point load could be fastened")
