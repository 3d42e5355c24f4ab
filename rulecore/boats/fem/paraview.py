"""A mesh with its results, for ParaView."""

from __future__ import annotations

import tempfile
from collections.abc import Mapping
from pathlib import Path

import meshio
import numpy as np

from rulecore.boats.fem.findings import Analysis
from rulecore.boats.fem.model import Model
from rulecore.geometry.planar import Numbers


def results_vtu(analysis: Analysis) -> bytes:
    on_nodes, on_elements = {}, {}
    for case, stresses in analysis.stresses.items():
        on_nodes[f"{case} displacement [mm]"] = analysis.solved.movement(case) * 1000
        on_elements[f"{case} stress [N/mm2]"] = np.append(stresses.shells, stresses.beams) / 1e6
        if stresses.cores.any():
            cores = np.append(stresses.cores, 0 * stresses.beams)
            on_elements[f"{case} core shear [N/mm2]"] = cores / 1e6
    return _vtu(analysis.solved.model, on_nodes, on_elements)


def densities_vtu(model: Model, densities: Numbers) -> bytes:
    return _vtu(model, {}, {"density": np.append(densities, np.ones(len(model.beams)))})


def _vtu(
    model: Model, on_nodes: Mapping[str, Numbers], on_elements: Mapping[str, Numbers]
) -> bytes:
    """In mm. Values on elements are those of the shells, then those of the beams."""
    quads, triangles = np.flatnonzero(~model.is_triangle), np.flatnonzero(model.is_triangle)
    blocks = [
        ("quad", model.shells[quads], quads),
        ("triangle", model.shells[triangles, :3], triangles),
        ("line", model.beams, len(model.shells) + np.arange(len(model.beams))),
    ]
    blocks = [block for block in blocks if len(block[2])]
    mesh = meshio.Mesh(
        model.nodes * 1000,
        [(kind, nodes) for kind, nodes, _ in blocks],
        dict(on_nodes),
        {name: [values[rows] for *_, rows in blocks] for name, values in on_elements.items()},
    )
    with tempfile.TemporaryDirectory() as folder:
        mesh.write(path := Path(folder) / "model.vtu")
        return path.read_bytes()
