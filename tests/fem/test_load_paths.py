"""Topology optimisation."""

import numpy as np
import pytest
from support import EXAMPLES

pytest.importorskip("pymoto")

import meshio

from rulecore.boats.fem.model import Loading, Plate
from rulecore.boats.fem.plates import rectangle
from rulecore.boats.fem.sections import Layer, Layup, plane_stress
from rulecore.boats.fem.simp import Simp, best_of


def half_mbb(along, up):
    layup = Layup("unit", (Layer("metal", 1, plane_stress(1, 1, 0.3, 1 / 2.6), 1),), 0)
    model = rectangle(Plate("beam", layup), (along, up), (along, up))
    held, force = np.zeros((len(model.nodes), 6), bool), np.zeros_like(model.nodes)
    held[:, 2:5] = held[: up + 1, 0] = held[-up - 1, 1] = True
    force[up, 1] = -1
    return model, Loading({"load": force}, held)


@pytest.mark.slow
def test_the_half_mbb_beam_has_its_known_compliance_and_layout():
    steps = list(Simp(*half_mbb(60, 20), radius=2.4, floor=1e-9).steps(0.5, 60))
    best = best_of(steps, 0.5)
    # Andreassen and others, "Efficient topology optimization in MATLAB using 88 lines of code",
    # 2011, with the density filter, as several public reproductions quote it.
    assert best.compliance == pytest.approx(233.71, rel=0.02)
    densities = best.densities.reshape(60, 20)
    assert densities[:, 0].min() > 0.8  # the lower chord
    assert densities[:30, -1].min() > 0.8  # the upper one, which leaves the far corner empty
    assert densities[-6:, -6:].max() < 0.05
    assert np.count_nonzero(np.diff((densities[:, 10] > 0.5).astype(int)) == 1) >= 3  # diagonals


def test_sensitivities_match_finite_differences():
    model, loading = half_mbb(6, 4)
    loading.forces["other"] = np.roll(loading.forces["load"], 12, axis=0)
    twins = np.arange(24).reshape(6, 4)[:, ::-1].ravel()
    simp = Simp(model, loading, 1.6, 0.02, is_kept=np.arange(24) < 4, twin_of=twins)
    variables = np.random.default_rng(1).uniform(0.2, 0.9, simp.size)
    differences = [
        (simp.compliance(variables + step)[0] - simp.compliance(variables - step)[0]) / 2e-5
        for step in 1e-5 * np.eye(simp.size)
    ]
    assert simp.size == 10
    assert simp.compliance(variables)[1] == pytest.approx(differences, rel=1e-5)


@pytest.mark.slow
def test_an_interrupted_search_writes_its_best_which_is_symmetric(desk, monkeypatch):
    compliance, calls = Simp.compliance, []

    def interrupted(simp, variables):
        calls.append(variables)
        if len(calls) > 4:
            raise KeyboardInterrupt
        return compliance(simp, variables)

    monkeypatch.setattr(Simp, "compliance", interrupted)
    mesh, picture = desk.folder / "paths.vtu", desk.folder / "paths.svg"
    options = "--size", "2.5 m", "--keep", "transom", "--format", "json", "-o", mesh, "-o", picture
    ran = desk.run("load-paths", EXAMPLES / "fem" / "pontoon.yaml", *options)
    assert (ran.status, ran.json["ending"], ran.json["steps"]) == (3, "interrupted", 3)
    assert ran.json["compliance"] < ran.json["even_compliance"]
    assert ran.json["volume"] <= 0.3003
    assert "step 3" in ran.err
    assert "<svg" in picture.read_text("utf-8")
    written = meshio.read(mesh)
    centres, densities = (
        written.points[written.cells[0].data].mean(1),
        written.cell_data["density"][0],
    )
    assert densities[centres[:, 0] < 1] == pytest.approx(1)
    port, starboard = densities.reshape(2, -1)
    assert port == pytest.approx(starboard)
    assert np.ptp(port[centres[: len(port), 0] > 1]) > 0.3
