"""A model as a Nastran deck, in mm and N."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from rulecore.boats.fem.findings import Problem
from rulecore.boats.fem.model import Model

Field = int | float | str | None


def nastran_deck(problem: Problem) -> str:
    head = ["$ From rulecore, in mm and N. Shell normals point inwards.", "SOL 101", "CEND"]
    head += ["DISPLACEMENT = ALL", "STRESS = ALL", "SPCFORCES = ALL"]
    model, case_number = problem.model, 0
    bulk = [_card("GRID", n, None, *p) for n, p in enumerate((model.nodes * 1000).tolist(), 1)]
    bulk += [*_shells(model), *_beams(model)]
    for number, loading in enumerate(problem.loadings, 1):
        for node in np.flatnonzero(loading.held.any(axis=1)).tolist():
            ways = "".join(str(way + 1) for way in np.flatnonzero(loading.held[node]))
            bulk.append(_card("SPC1", number, ways, node + 1))
        for case, forces in loading.forces.items():
            case_number += 1
            head += [f"SUBCASE {case_number}", f"  LABEL = {case}"]
            head += [f"  SPC = {number}", f"  LOAD = {case_number}"]
            for node in np.flatnonzero(forces.any(axis=1)).tolist():
                bulk.append(_card("FORCE", case_number, node + 1, 0, 1.0, *forces[node].tolist()))
    return "\n".join([*head, "BEGIN BULK", *bulk, "ENDDATA"]) + "\n"


def _card(name: str, *fields: Field) -> str:
    """In large fields, four to a line."""
    texts = [
        f"{f:16.8E}" if isinstance(f, float) else f"{'' if f is None else f:>16}" for f in fields
    ]
    texts += [""] * (-len(texts) % 8)
    lines = ("".join(texts[at : at + 4]) for at in range(0, len(texts), 4))
    return f"{name + '*':8}" + "\n*       ".join(lines)


def _shells(model: Model) -> Iterator[str]:
    layers = dict.fromkeys(layer for plate in model.plates for layer in plate.layup.layers)
    materials = {layer: number for number, layer in enumerate(layers, 1)}
    for layer, number in materials.items():
        along, across, poisson, shear = layer.constants
        through = [layer.shear_modulus / 1e6] * 2
        yield _card("MAT8", number, along / 1e6, across / 1e6, poisson, shear / 1e6, *through)
    for number, plate in enumerate(model.plates, 1):
        plies: list[Field] = []
        for layer in plate.layup.layers:
            plies += [materials[layer], layer.thickness * 1000, math.degrees(layer.angle), "YES"]
        outer_face = (plate.lift - plate.layup.thickness / 2) * 1000
        yield f"$ panel {plate.member!a}"
        yield _card("PCOMP", number, outer_face, *[None] * 6, *plies)
    sides = model.corners[:, 1] - model.corners[:, 0]
    angles = np.degrees(-np.arctan2(sides[:, 1], sides[:, 0])).tolist()
    for at, shell in enumerate((model.shells + 1).tolist()):
        name, nodes = ("CTRIA3", shell[:3]) if model.is_triangle[at] else ("CQUAD4", shell)
        yield _card(name, at + 1, int(model.plate_of[at]) + 1, *nodes, angles[at])


def _beams(model: Model) -> Iterator[str]:
    first = len(model.plates) + sum(len(plate.layup.layers) for plate in model.plates) + 1
    for number, bar in enumerate(model.bars, first):
        profile, web = bar.profile, bar.profile.walls[0]
        e, g = web.modulus, web.shear_modulus
        area = profile.axial_stiffness / e
        inertias = profile.bending_stiffness / e, profile.sideways_stiffness / e
        sizes = [area * 1e6, *(i * 1e12 for i in (*inertias, profile.torsional_stiffness / g))]
        points = [
            (z - profile.centroid) * 1000 for z in (profile.fibres[0][0], profile.fibres[-1][0])
        ]
        shear = profile.shear_stiffness / (g * area)
        yield f"$ stiffener {bar.member!a}, as if all of its web's material"
        yield _card("MAT1", number, e / 1e6, g / 1e6, min(e / g / 2 - 1, 0.3) if e > 2 * g else 0.0)
        recovery = [points[0], 0.0, points[1], *[0.0] * 5]
        yield _card("PBAR", number, number, *sizes, None, None, *recovery, shear, shear)
    for at, ends in enumerate((model.beams + 1).tolist()):
        bar, up = model.bars[model.bar_of[at]], model.beam_axes[at, 2]
        arm = ((bar.lift + bar.profile.centroid) * 1000 * up).tolist()
        numbers = len(model.shells) + at + 1, first + int(model.bar_of[at])
        yield _card("CBAR", *numbers, *ends, *up.tolist(), None, None, None, *arm, *arm)
