"""The whole hull in still water, in waves and under sail."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from rulecore.boats.fem.afloat import Balance, Floating, Wave
from rulecore.boats.fem.findings import (
    Analysis,
    CaseFinding,
    Finding,
    Findings,
    Problem,
    greatest,
    plating_findings,
    stiffener_finding,
    with_coarse,
)
from rulecore.boats.fem.hull_mesh import HullMesh, Mesher
from rulecore.boats.fem.model import Loading
from rulecore.boats.fem.reading import figures_under
from rulecore.boats.fem.solver import Solved, solve
from rulecore.boats.fem.spacing import Spacing
from rulecore.boats.fem.stresses import Recovery, Stresses
from rulecore.boats.fem.weights import rig_of, spread_weights, station_weights
from rulecore.calculation.setup import Setup
from rulecore.errors import listing, refusal
from rulecore.geometry.planar import Numbers
from rulecore.words import in_runs

_ELEMENTS_ALONG = 80
_DISPLACES_WITHIN = 0.05


@dataclass(frozen=True, eq=False)
class LoadedHull:
    mesh: HullMesh
    problem: Problem
    balances: dict[str, Balance]
    mass_note: str
    load_points: Numbers  # of the rig and the heavy items

    def sag(self, displacements: Numbers) -> float:
        """The deck edge's greatest departure from the line through its ends. A hog is negative."""
        x = self.mesh.model.nodes[self.mesh.deck_edge[:, 0], 0]
        rise = displacements[self.mesh.deck_edge, 2].mean(axis=1)
        sags = np.interp(x, x[[0, -1]], rise[[0, -1]]) - rise
        return float(sags[np.abs(sags).argmax()])


class WholeHull:
    def __init__(self, setup: Setup, size: float | None = None) -> None:
        self._setup, self._vessel = setup, figures_under(setup)
        self.mesher = Mesher(setup, self._vessel)
        self._hull = self.mesher.hull
        self._size = size or (self._hull.end - self._hull.start) / _ELEMENTS_ALONG
        has_stations = "stations" in (setup.design.get("vessel") or setup.design)
        self._girder = figures_under(setup, "hull-girder") if has_stations else None
        if self._girder and self._vessel.every("point_mass"):
            raise refusal("the design has both `stations` and `point_masses`", "keep one")
        self._rig = rig_of(self._hull, self._girder) if self._girder else None

    @cached_property
    def fine(self) -> LoadedHull:
        return self._loaded(Spacing(self._size))

    @property
    def problem(self) -> Problem:
        return self.fine.problem

    def _loaded(self, spacing: Spacing) -> LoadedHull:
        mesh, hull, vessel = self.mesher.mesh(spacing), self._hull, self._vessel
        if self._girder:
            weights = station_weights(mesh.model, hull, self._girder)
        else:
            weights = spread_weights(mesh.model, vessel)
        floating = Floating(mesh, weights, hull.draught)
        still = Wave(hull.length_waterline, 0, vessel.says("wave_shape", "triangle"))
        displaced = floating.displaced(still.length)
        if abs(displaced / vessel["displacement"] - 1) > _DISPLACES_WITHIN:
            raise refusal(
                f"the loads do not balance: at its waterline the mesh displaces {displaced:.0f} "
                f"kg, and not {vessel['displacement']:.0f} kg",
                "plate all the shell, or give a smaller `--size`; a keel or skeg is not meshed",
            )
        crest, trough = (replace(still, rise=way * vessel["wave_height"] / 2) for way in (1, -1))
        waves = {"still-water": still, "hogging": crest, "sagging": trough}
        balances = {case: floating.balance(case, wave) for case, wave in waves.items()}
        if self._rig:
            balances["heeled"] = floating.balance("heeled", trough, self._rig)
        forces = {case: balance.forces for case, balance in balances.items()}
        loadings = [Loading(forces, _held_afloat(mesh), is_afloat=True)]
        if vessel["on_end_supports"]:
            apart = {"weight-on-ends": balances["hogging"].weight}
            apart["wave-on-ends"] = balances["hogging"].water
            loadings.append(Loading(apart, _held_at_ends(mesh)))
        points = np.vstack([weights.items[:, :3], *([self._rig.points] if self._rig else [])])
        problem = Problem(mesh.model, loadings, spacing.step)
        return LoadedHull(mesh, problem, balances, weights.note, points)

    def analysis(self) -> Analysis:
        solved, stresses, values = self._solved(self.fine)
        coarse = self._solved(self._loaded(Spacing(self._size, is_coarse=True)))[2]
        findings = Findings(
            design=self._setup.name,
            subject="the whole hull",
            model=self.problem.mesh,
            cases=tuple(self._cases(solved, stresses)),
            values=tuple(with_coarse(values, coarse)),
            notes=tuple(self._notes()),
        )
        return Analysis(findings, solved, stresses, self.fine.mesh.deck_edge)

    def _solved(self, hull: LoadedHull) -> tuple[Solved, dict[str, Stresses], list[Finding]]:
        model = hull.mesh.model
        solved = solve(model, hull.problem.loadings)
        recovery = Recovery(solved)
        stresses = {case: recovery.of(case) for case in solved.cases}
        afloat = {case: stresses[case] for case in hull.balances}
        sags = {case: abs(hull.sag(solved.cases[case].displacements)) for case in afloat}
        peaks = {case: _peak(each) for case, each in afloat.items()}
        values = [
            greatest("vessel", None, "deflection", "Deflection of the hull girder", sags, "mm"),
            greatest("vessel", None, "stress", "Greatest stress in any member", peaks, "N/mm2"),
            *(f for at in range(len(model.plates)) for f in plating_findings(model, at, afloat)),
            *(stiffener_finding(model, at, afloat) for at in range(len(model.bars))),
        ]
        return solved, stresses, values

    def _cases(self, solved: Solved, stresses: dict[str, Stresses]) -> Iterator[CaseFinding]:
        for case, solution in solved.cases.items():
            values = {
                "sag [mm]": self.fine.sag(solution.displacements) * 1000,
                "stress [N/mm2]": _peak(stresses[case]) / 1e6,
                "residual [N]": solution.residual,
            }
            if balance := self.fine.balances.get(case):
                values["trim [deg]"] = math.degrees(balance.trim)
                values["heel [deg]"] = math.degrees(balance.heel)
                values["surge [g]"] = balance.surge
            yield CaseFinding(name=case, values=values)

    def _notes(self) -> Iterator[str]:
        vessel, model = self._vessel, self.fine.mesh.model
        yield (
            f"The wave comes from ahead, and is {vessel['wave_height']:.3g} m high and "
            f"{self._hull.length_waterline:.3g} m long. The hull floats freely in it; any level "
            "force, the surge, is taken by inertia. There is no slamming, deck load or safety "
            "factor."
        )
        yield self.fine.mass_note
        if self._rig:
            yield (
                "Heeled, the hull lies in the sagging wave at the angle at which it rights the "
                "rig. The mast is taken to stand on deck. Rig and keel load the nearest supports, "
                "so stresses there are not those of the fittings."
            )
        elif vessel.get("propulsion") is None or vessel.says("propulsion", "sail"):
            yield "There is NO case under sail: it needs `rigs`, and `stations` under `vessel`."
        if self._hull.is_twin:
            yield "There is NO oblique or beam sea, which usually governs a cross structure."
        yield (
            "The mesh understates the bending of a panel between its supports, and stress at a "
            "corner grows as it is refined. `--of` analyses one member."
        )
        for entity, parts in (("panel", model.plates), ("stiffener", model.bars)):
            meshed = {part.member for part in parts}
            members = (member.id for member in vessel.every(entity))
            if absent := [m for m in members if self.mesher.stands_for(entity, m) not in meshed]:
                yield f"Not in the model: {entity} {listing(in_runs(absent), 8)}."


def _peak(stresses: Stresses) -> float:
    return float(max(stresses.shells.max(), stresses.beams.max(initial=0)))


def _held_afloat(mesh: HullMesh) -> np.ndarray:
    """Just enough to stop it drifting, at three points of the deck edge."""
    nodes, edge = mesh.model.nodes, mesh.deck_edge
    widest = int(nodes[edge[:, 0], 1].argmax())
    held = np.zeros((len(nodes), 6), bool)
    held[edge[widest, 0], :3] = held[edge[widest, 1], [0, 2]] = True
    held[edge[0 if widest > len(edge) / 2 else -1, 0], 2] = True
    return held


def _held_at_ends(mesh: HullMesh) -> np.ndarray:
    held, ends = np.zeros((len(mesh.model.nodes), 6), bool), mesh.deck_edge[[0, -1]]
    held[ends.ravel(), 2] = held[ends[:, 0], 1] = held[ends[0, 0], 0] = True
    return held
