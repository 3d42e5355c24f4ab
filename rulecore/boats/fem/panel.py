"""One panel, flat and clamped, under its book's design pressure."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from rulecore import limits
from rulecore.boats.fem.book_figures import governing
from rulecore.boats.fem.findings import (
    Analysis,
    CaseFinding,
    Finding,
    Findings,
    Problem,
    finding,
    plating_findings,
    with_coarse,
)
from rulecore.boats.fem.materials import Materials
from rulecore.boats.fem.model import Plate
from rulecore.boats.fem.plates import clamped, rectangle
from rulecore.boats.fem.reading import Figures
from rulecore.boats.fem.solver import Solved, solve
from rulecore.boats.fem.stresses import Recovery, Stresses
from rulecore.calculation.setup import Setup
from rulecore.errors import refusal

CASE = "pressure"
_ELEMENTS_ACROSS = 40
_LONGEST = 6  # times the width; the middle of a longer panel does not feel its ends


class ClampedPanel:
    def __init__(self, setup: Setup, panel: Figures, size: float | None = None) -> None:
        self._setup, self._panel = setup, panel
        self._book = governing(setup, "panel", panel.id)
        self._plate = Plate(panel.id, Materials().layup(panel, "width"))
        width = panel["width"] - panel["stiffener_base"]
        self._length = panel["length"] - panel["length_stiffener_base"]
        self._sides = width, min(self._length, _LONGEST * width)
        self._size = size or min(self._sides) / _ELEMENTS_ACROSS

    @cached_property
    def problem(self) -> Problem:
        return self._meshed(4)

    def _meshed(self, parts: int) -> Problem:
        """An even count puts a node in the middle."""
        across, along = (parts * math.ceil(side / self._size / 4 - 1e-6) for side in self._sides)
        if across * along > limits.MESHED_ELEMENTS:
            message = f"this size gives more than the limit of {limits.MESHED_ELEMENTS} elements"
            raise refusal(message, "give a larger `--size`")
        model = rectangle(self._plate, self._sides, (across, along))
        return Problem(model, [clamped(model, CASE, self._book.pressure)], self._sides[0] / across)

    def analysis(self) -> Analysis:
        solved, stresses, values = self._solved(self.problem)
        values = with_coarse(values, self._solved(self._meshed(2))[2])
        values += self._book.figures(["design_pressure", "bending_moment", "required_thickness"])
        findings = Findings(
            design=self._setup.name,
            subject=f"panel {self._panel.id}",
            model=self.problem.mesh,
            cases=(CaseFinding(name=CASE, values={"residual [N]": solved.cases[CASE].residual}),),
            values=tuple(values),
            notes=tuple(self._notes(values[0].value / 1000)),
        )
        return Analysis(findings, solved, stresses)

    def _solved(self, problem: Problem) -> tuple[Solved, dict[str, Stresses], list[Finding]]:
        solved, member = solve(problem.model, problem.loadings), self._panel.id
        stresses = {CASE: Recovery(solved).of(CASE)}
        deflection = float(np.abs(solved.cases[CASE].displacements[:, 2]).max())
        moment = float(np.abs(stresses[CASE].plate_moments[..., 0]).max())
        title = "Greatest bending moment across the width"
        values = [
            finding("panel", member, "deflection", "Greatest deflection", deflection, "mm", CASE),
            finding("panel", member, "bending_moment", title, moment, "Nmm/mm", CASE),
            *plating_findings(problem.model, 0, stresses),
        ]
        return solved, stresses, values

    def _notes(self, deflection: float) -> Iterator[str]:
        width, length = (side * 1000 for side in self._sides)
        yield f"The clear panel, {width:.0f} by {length:.0f} mm, is clamped on all four edges."
        if self._sides[1] < self._length:
            yield f"Only {_LONGEST} widths of its length are modelled."
        yield self._book.note
        if self._panel["crown"] or self._panel["length_crown"]:
            yield "It is modelled flat. A book may give credit for its crown."
        if deflection > self._plate.layup.thickness / 2:
            yield (
                "It deflects by more than half its thickness. A real panel then carries part of "
                "the load in tension, which this linear analysis leaves out."
            )
