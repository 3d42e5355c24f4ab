"""A model as a CalculiX deck, in mm and N."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby

import numpy as np

from rulecore.boats.fem.findings import Problem
from rulecore.boats.fem.model import Model
from rulecore.boats.fem.sections import Layer


def calculix_deck(problem: Problem) -> str:
    lines = [
        "** From rulecore, in mm and N. Shell normals point inwards; plies run from the outside.",
        *_Deck(problem.model).lines(),
        *_steps(problem),
    ]
    return "\n".join(lines) + "\n"


def _row(*values: float) -> str:
    return ", ".join(str(v) if isinstance(v, int) else f"{v:.10g}" for v in values)


class _Deck:
    def __init__(self, model: Model) -> None:
        self._model = model
        # CalculiX takes layers only in elements that have a node on each side.
        self._is_quadratic = any(len(plate.layup.layers) > 1 for plate in model.plates)
        self._middles: dict[tuple[int, int], int] = {}
        self._materials: dict[str, str] = {}
        self._count = 0

    def lines(self) -> Iterator[str]:
        # CalculiX 2.20 corrupts layered shells if beams follow them.
        body = [*self._beams(), *self._shells()]
        nodes = self._model.nodes * 1000
        yield "*NODE, NSET=CORNERS"
        yield from (_row(number, *point) for number, point in enumerate(nodes.tolist(), 1))
        yield from ["*NODE, NSET=MIDDLES"] if self._middles else []
        yield from (_row(n, *nodes[list(ends)].mean(axis=0)) for ends, n in self._middles.items())
        for constants, name in self._materials.items():
            yield f"*MATERIAL, NAME={name}\n{constants}"
        yield from body

    def _middle(self, one: int, other: int) -> int:
        number = len(self._model.nodes) + len(self._middles) + 1
        return self._middles.setdefault((min(one, other), max(one, other)), number)

    def _material(self, constants: str) -> str:
        return self._materials.setdefault(constants, f"M{len(self._materials) + 1}")

    def _elements(self, kind: str, name: str, rows: Iterable[list[int]]) -> Iterator[str]:
        yield f"*ELEMENT, TYPE={kind}, ELSET={name}"
        for nodes in rows:
            self._count += 1
            yield _row(self._count, *nodes)

    def _shells(self) -> Iterator[str]:
        model, kinds = self._model, {3: "S3", 4: "S4", 6: "S6", 8: "S8R"}
        for number, plate in enumerate(model.plates):
            name, rows = f"P{number + 1}", []
            for shell in model.shells[model.plate_of == number].tolist():
                ends = list(dict.fromkeys(shell))
                sides = zip(ends, np.roll(ends, -1).tolist(), strict=True)
                middles = [self._middle(*side) for side in sides] if self._is_quadratic else []
                rows.append([node + 1 for node in ends] + middles)
            yield f"** panel {plate.member!a}"
            for size, alike in groupby(sorted(rows, key=len), key=len):
                yield from self._elements(kinds[size], name, alike)
            across = np.roll(plate.direction, 1).tolist()
            yield f"*ORIENTATION, NAME=O{name}\n{_row(*plate.direction, *across)}"
            head = f"*SHELL SECTION, ELSET={name}, OFFSET={-plate.lift / plate.layup.thickness:g}"
            plies = [(self._material(_elastic(ply)), ply.thickness) for ply in plate.layup.layers]
            if len(plies) == 1:
                yield f"{head}, MATERIAL={plies[0][0]}, ORIENTATION=O{name}"
                yield _row(plies[0][1] * 1000)
                continue
            yield f"{head}, COMPOSITE"
            for material, run in groupby(plies, key=lambda ply: ply[0]):
                yield f"{sum(ply[1] for ply in run) * 1000:.10g}, , {material}, O{name}"

    def _beams(self) -> Iterator[str]:
        """Each wall of a section is a rectangular beam, set off from the plating's nodes."""
        model, alike = self._model, defaultdict(list)
        for at, (one, other) in enumerate(model.beams.tolist()):
            bar, axes = model.bars[model.bar_of[at]], np.round(model.beam_axes[at], 3) + 0.0
            middle = [self._middle(one, other)] if self._is_quadratic else []
            alike[bar.profile, bar.lift, *axes[0], *axes[2]].append([one + 1, *middle, other + 1])
        for number, ((profile, lift, *axes), rows) in enumerate(alike.items(), 1):
            yield f"*ORIENTATION, NAME=OB{number}\n{_row(*axes)}"
            for part, wall in enumerate(profile.walls, 1):
                name, e, g = f"B{number}_{part}", wall.modulus / 1e6, wall.shear_modulus / 1e6
                yield from self._elements("B32" if self._is_quadratic else "B31", name, rows)
                constants = f"{_row(e, e, e, 0, 0, 0, g, g)}\n{_row(g)}"
                material = self._material(f"*ELASTIC, TYPE=ENGINEERING CONSTANTS\n{constants}")
                yield (
                    f"*BEAM SECTION, ELSET={name}, MATERIAL={material}, ORIENTATION=OB{number}, "
                    f"SECTION=RECT, OFFSET1={-(lift + wall.centre) / wall.height:.6g}, "
                    f"OFFSET2={wall.aside / wall.width:.6g}"
                )
                yield f"{_row(wall.height * 1000, wall.width * 1000)}\n{_row(*axes[3:])}"


def _elastic(layer: Layer) -> str:
    if layer.kind == "metal":
        return f"*ELASTIC\n{_row(layer.constants[0] / 1e6, layer.constants[2])}"
    # In the lay-up's axes, and with no coupling through the thickness, so in plane stress.
    q, g = np.round(layer.stiffness / 1e6, 4) + 0.0, layer.shear_modulus / 1e6
    rows = (
        _row(q[0, 0], q[0, 1], q[1, 1], 0, 0, max(q[1, 1], 3 * g), q[0, 2], q[1, 2]),
        _row(0, q[2, 2], 0, 0, 0, 0, g, 0),
        _row(0, 0, 0, 0, g),
    )
    return "\n".join(["*ELASTIC, TYPE=ANISO", *rows])


def _steps(problem: Problem) -> Iterator[str]:
    for loading in problem.loadings:
        for position, (case, forces) in enumerate(loading.forces.items()):
            yield f"** load case {case}\n*STEP\n*STATIC"
            if not position:
                yield "*BOUNDARY, OP=NEW"
                yield from (
                    _row(n, way, way) for n, way in (np.argwhere(loading.held) + 1).tolist()
                )
            yield "*CLOAD, OP=NEW"
            for node, way in np.argwhere(np.abs(forces) > 1e-12).tolist():
                yield _row(node + 1, way + 1, forces[node, way])
            yield "*NODE PRINT, NSET=CORNERS\nU\n*NODE FILE\nU\n*EL FILE\nS\n*END STEP"
