"""One stiffener in the structure round it, so that its ends are as fixed as they really are."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from rulecore.boats.fem.book_figures import governing
from rulecore.boats.fem.findings import (
    Analysis,
    CaseFinding,
    Finding,
    Findings,
    Problem,
    finding,
    greatest,
    stiffener_finding,
    with_coarse,
)
from rulecore.boats.fem.hull_mesh import Mesher
from rulecore.boats.fem.model import Loading, Model
from rulecore.boats.fem.reading import Figures
from rulecore.boats.fem.solver import Solved, solve
from rulecore.boats.fem.spacing import Spacing
from rulecore.boats.fem.stresses import Recovery, Stresses
from rulecore.calculation.setup import Setup
from rulecore.errors import refusal
from rulecore.geometry.arrangement import NEAR

_ELEMENTS_ALONG = 16
_MOST_ALONG_THE_HULL = 200


class Grillage:
    def __init__(self, setup: Setup, stiffener: Figures, size: float | None = None) -> None:
        self._setup, self._stiffener = setup, stiffener
        self._mesher = mesher = Mesher(setup, Figures(stiffener.run, "vessel", 0))
        self._id = mesher.stands_for("stiffener", stiffener.id)
        self._piece = mesher.pieces["stiffeners"].get(self._id)
        if not self._piece:
            raise refusal(f"`{stiffener.id}` is listed, so nothing says what holds its ends")
        self._book = governing(setup, "stiffener", stiffener.id)
        start, end = self._piece.reach
        ends = [(bay.sections[0].x, bay.sections[-1].x) for bay in mesher.shell.bays]
        first = next(at for at, (_, x) in enumerate(ends) if x > start - 10 * NEAR)
        last = max((at for at, (x, _) in enumerate(ends) if x < end + 10 * NEAR), default=0)
        self._bays = range(first, last + 1)
        self._cuts = [ends[first][0]] if first else []
        self._cuts += [ends[last][1]] if last + 1 < len(ends) else []
        if not self._cuts:
            raise refusal(f"the bays round `{self._id}` are the whole hull, so nothing holds them")
        least = (mesher.hull.end - mesher.hull.start) / _MOST_ALONG_THE_HULL
        self._size = size or max(stiffener["span"] / _ELEMENTS_ALONG, least)

    @cached_property
    def problem(self) -> Problem:
        return self._meshed(Spacing(self._size))

    def _meshed(self, spacing: Spacing) -> Problem:
        assert self._piece
        model, panels = self._mesher.mesh(spacing, self._bays).model, self._mesher.pieces["panels"]
        if all(bar.member != self._id for bar in model.bars):
            raise refusal(f"`{self._id}` is on a tank's wall, or too short for the mesh")
        own = [panels[name] for name in self._piece.neighbours if name in panels]
        kinds = {(panel.surface, panel.zone) for panel in own}
        around = [name for name, panel in panels.items() if (panel.surface, panel.zone) in kinds]
        forces = {
            case: model.pressed(np.where(model.shells_of(loaded), self._book.pressure, 0.0))
            for case, loaded in (("own-panels", self._piece.neighbours), ("whole-zone", around))
        }
        is_cut = np.abs(model.nodes[:, :1] - self._cuts).min(axis=1) < NEAR
        return Problem(model, [Loading(forces, np.repeat(is_cut[:, None], 6, 1))], spacing.step)

    def analysis(self) -> Analysis:
        solved, stresses, values, cases = self._solved(self.problem)
        values = with_coarse(values, self._solved(self._meshed(Spacing(self._size, True)))[2])
        title = "End moment of a clamped beam: pressure by spacing by span squared, over 12"
        member = self._stiffener.id
        values.append(finding("stiffener", member, "clamped_moment", title, self._clamped, "kNm"))
        values += self._book.figures(["design_pressure", "required_section_modulus"])
        findings = Findings(
            design=self._setup.name,
            subject=f"stiffener {self._id}",
            model=self.problem.mesh,
            cases=tuple(cases),
            values=tuple(values),
            notes=tuple(self._notes()),
        )
        return Analysis(findings, solved, stresses)

    @property
    def _clamped(self) -> float:
        return self._book.pressure * self._stiffener["spacing"] * self._stiffener["span"] ** 2 / 12

    def _solved(
        self, problem: Problem
    ) -> tuple[Solved, dict[str, Stresses], list[Finding], list[CaseFinding]]:
        model = problem.model
        solved = solve(model, problem.loadings)
        recovery = Recovery(solved)
        stresses = {case: recovery.of(case) for case in solved.cases}
        number = [bar.member for bar in model.bars].index(self._id)
        assert self._piece
        # One on each side may meet its twin at the keel, and still end there.
        is_own = (model.nodes[model.beams, 1].min(axis=1) >= 0) | (self._piece.number("y") < NEAR)
        rows = np.flatnonzero((model.bar_of == number) & is_own)
        at_ends, in_span, deflections, cases = {}, {}, {}, []
        for case, solution in solved.cases.items():
            moments = stresses[case].beam_moments[rows]
            ends = -moments[_is_end(model, rows)]
            at_ends[case], in_span[case] = float(ends.max()), float(moments.max())
            moved = solution.displacements[model.beams[rows], :3]
            deflections[case] = float(np.abs(moved @ model.beam_axes[rows, 2, :, None]).max())
            figures = {
                "greater end [kNm]": at_ends[case] / 1000,
                "lesser end [kNm]": float(ends.min()) / 1000,
                "span [kNm]": in_span[case] / 1000,
                "residual [N]": solution.residual,
            }
            # A clamped beam under an even load has two thirds of the whole moment at its ends.
            if (whole := float(ends.mean()) + in_span[case]) > 0.1 * self._clamped:
                figures["end fixity [%]"] = 150 * float(ends.mean()) / whole
            cases.append(CaseFinding(name=case, values=figures))
        values = [
            greatest("stiffener", self._id, name, title, by_case, unit)
            for name, title, by_case, unit in (
                ("deflection", "Greatest deflection, with that of its supports", deflections, "mm"),
                ("end_moment", "Greatest moment at an end", at_ends, "kNm"),
                ("span_moment", "Greatest moment in the span", in_span, "kNm"),
            )
        ]
        return solved, stresses, [stiffener_finding(model, number, stresses), *values], cases

    def _notes(self) -> Iterator[str]:
        cuts = " and ".join(f"{x:.3g}" for x in self._cuts)
        yield f"The model is the hull's whole section round the stiffener, clamped at x = {cuts} m."
        yield self._book.note
        yield (
            "It acts on both sides: on the panels beside the stiffener, and then on all of their "
            "zone. A book gives larger members a lower pressure, so those that carry this one sink "
            "too far in the second case."
        )
        yield "End fixity is 100 % for a clamped beam under an even load, and 0 for a pinned one."


def _is_end(model: Model, rows: np.ndarray) -> np.ndarray:
    nodes = model.beams[rows]
    return np.asarray(np.bincount(nodes.ravel())[nodes] == 1)
