"""The load paths of a hull: topology optimisation of its plating."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from rulecore.boats.fem.findings import Mesh
from rulecore.boats.fem.model import Model
from rulecore.boats.fem.simp import Simp, Step, best_of
from rulecore.boats.fem.whole_hull import WholeHull
from rulecore.calculation.setup import Setup
from rulecore.errors import listing, refusal, suggest
from rulecore.geometry.planar import Numbers

FLOOR = 0.02  # a skin must stay, to keep the sea out
_RADIUS = 1.6  # of the filter, in elements


@dataclass(frozen=True, eq=False)
class LoadPaths:
    design: str
    model: Model
    mesh: Mesh
    cases: tuple[str, ...]
    first: Step
    best: Step
    steps: int
    ending: str  # settled, out-of-steps or interrupted
    marks: Numbers  # where rig and heavy items load the hull


def load_paths(
    setup: Setup,
    size: float | None,
    volume: float,
    most: int,
    cases: Sequence[str],
    kept: Sequence[str],
    progress: Callable[[Step], None],
) -> LoadPaths:
    if not 0 < volume < 1:
        raise refusal(f"a volume fraction lies between 0 and 1; found {volume:g}")
    hull = WholeHull(setup, size)
    loaded, afloat = hull.fine, hull.problem.loadings[0]
    for case in (case for case in cases if case not in afloat.forces):
        raise refusal(f"there is no load case `{case}`", f"there are: {listing(afloat.forces)}")
    loading = replace(afloat, forces={case: afloat.forces[case] for case in cases or afloat.forces})
    names = {
        panel.id: {panel.id, panel.zone, panel.surface}
        for panel in hull.mesher.pieces["panels"].values()
    }
    known = set[str]().union(*names.values())
    for name in (name for name in kept if name not in known):
        raise refusal(f"there is no panel, zone or bulkhead `{name}`", suggest(name, known))
    model = loaded.mesh.model
    is_kept = model.shells_of([panel for panel, own in names.items() if own.intersection(kept)])
    if np.all(is_kept):
        raise refusal("all of the plating is kept, so nothing can change")
    simp = Simp(model, loading, _RADIUS * hull.problem.size, FLOOR, is_kept, loaded.mesh.twin_of)
    steps: list[Step] = []
    try:
        for step in simp.steps(volume, most):
            steps.append(step)
            progress(step)
        ending = "settled" if steps[-1].is_settled else "out-of-steps"
    except KeyboardInterrupt:
        if not steps:
            raise
        ending = "interrupted"
    return LoadPaths(
        setup.name,
        model,
        replace(hull.problem, loadings=[loading]).mesh,
        tuple(loading.forces),
        steps[0],
        best_of(steps, volume),
        steps[-1].number,
        ending,
        loaded.load_points,
    )
