"""Where the displacement's mass lies, and the forces of a rig."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq

from rulecore.boats.fem.model import Model
from rulecore.boats.fem.reading import Figures
from rulecore.errors import refusal
from rulecore.geometry.hull import Hull
from rulecore.geometry.planar import Numbers

_AGREES_WITHIN = 0.01  # of the displacement


@dataclass(frozen=True, eq=False)
class Weights:
    on_nodes: Numbers
    items: Numbers  # x, y, z and mass of each heavy item
    note: str


@dataclass(frozen=True, eq=False)
class Rig:
    points: Numbers
    forces: Numbers  # y is to windward


def structure_masses(model: Model) -> Numbers:
    per_area = np.array([plate.layup.mass_per_area for plate in model.plates])[model.plate_of]
    areas = np.linalg.norm(model.patches, axis=2, keepdims=True)
    masses = model.on_nodes(areas * per_area[:, None, None])[:, 0]
    per_length = np.array([bar.profile.mass_per_length for bar in model.bars])[model.bar_of]
    np.add.at(masses, model.beams, (per_length * model.lengths / 2)[:, None])
    return masses


def spread_weights(model: Model, vessel: Figures) -> Weights:
    """The structure, the design's heavy items, and the rest so that the craft has its `lcg`."""
    own, whole, x = structure_masses(model), vessel["displacement"], model.nodes[:, 0]
    halves = [
        (item["x"], side * item["y"], item["z"], item["mass"] / 2)
        for item in vessel.every("point_mass")
        for side in (1, -1)
    ]
    items = np.array(halves).reshape(-1, 4)
    stated = (
        f"the structure is {own.sum():.0f} kg and `point_masses` are {items[:, 3].sum():.0f} kg"
    )
    rest = whole - own.sum() - items[:, 3].sum()
    if rest < -_AGREES_WITHIN * whole:
        raise refusal(f"the loads cannot balance: {stated}, but the craft displaces {whole:.0f} kg")
    if rest < _AGREES_WITHIN * whole:
        return Weights(own * (1 + rest / own.sum()), items, f"Mass: {stated}, which is all of it.")
    centre = (whole * vessel["lcg"] - own @ x - items[:, 3] @ items[:, 0]) / rest

    def shares(tilt: float) -> Numbers:
        tilted: Numbers = own * np.exp(tilt * (x - x.mean()) / np.ptp(x))
        return tilted / float(tilted.sum())

    if not shares(-20) @ x < centre < shares(20) @ x:
        raise refusal(
            f"the loads cannot balance: the other {rest:.0f} kg would lie at x = {centre:.3g} m",
            "check `lcg` and `point_masses`",
        )
    tilt = brentq(lambda tilt: shares(tilt) @ x - centre, -20, 20)
    note = (
        f"Mass: {stated}. The other {rest:.0f} kg are ASSUMED to be spread like the structure, "
        "shifted to give the `lcg`; list engines, keel and tanks under `point_masses`."
    )
    return Weights(own + rest * shares(tilt), items, note)


def station_weights(model: Model, hull: Hull, girder: Figures) -> Weights:
    """hull-girder's stations. One with no volume is a keel, hung so low as to give the `VCG`."""
    rows = [(hull.end - s["from_bow"], s["mass"], s["volume"]) for s in girder.every("station")]
    xs, masses, volumes = np.array(rows).T
    if abs(masses.sum() / girder["displacement"] - 1) > _AGREES_WITHIN:
        raise refusal(
            f"the loads cannot balance: the stations hold {masses.sum():.0f} kg, but the craft "
            f"displaces {girder['displacement']:.0f} kg"
        )
    # At the ends, a slice may well be clear of the water.
    is_keel = (volumes == 0) & (xs > xs[volumes > 0].min()) & (xs < xs[volumes > 0].max())
    own, slices = structure_masses(model), masses[~is_keel]
    nearest = np.abs(model.nodes[:, :1] - xs[~is_keel]).argmin(axis=1)
    sums = np.bincount(nearest, own, len(slices))
    if not sums.all():
        raise refusal("a station's slice of the hull holds no node", "give a smaller `--size`")
    on_nodes = own * (slices / sums)[nearest]
    note = "Mass: each of the `stations` is spread over its slice, like the structure."
    items = np.column_stack([xs, np.zeros((len(xs), 2)), masses])[is_keel]
    if len(items):
        moment = masses.sum() * (hull.draught + girder["VCG"]) - on_nodes @ model.nodes[:, 2]
        items[:, 2] = moment / items[:, 3].sum()
        note += f" The keel hangs at z = {items[0, 2]:.2f} m, which gives the `VCG`."
    return Weights(on_nodes, items, note)


def rig_of(hull: Hull, girder: Figures) -> Rig | None:
    """gl-rigs' forces. The mast is taken to stand on deck."""
    points, forces = [], []
    for rig in girder.every("rig"):
        x = hull.end - rig["mast_from_bow"]
        base = np.array([x, 0, hull.section(x).points[-1].imag])
        for fitting in rig.items("fitting"):
            points.append(base + np.array([fitting[axis] for axis in "xyz"]))
            forces.append([fitting[f"F{axis}"] for axis in "xyz"])
    return Rig(np.array(points), np.array(forces)) if points else None
