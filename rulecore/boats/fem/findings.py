"""What an analysis finds. Its `Findings` are plain data, for every view and for the record."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from importlib import metadata
from typing import TYPE_CHECKING

import numpy as np

from rulecore.boats.fem.model import Loading, Model, digest
from rulecore.formula.numerics import Index
from rulecore.formula.units import parse_unit

if TYPE_CHECKING:
    from rulecore.boats.fem.solver import Solved
    from rulecore.boats.fem.stresses import Stresses


@dataclass(frozen=True, kw_only=True)
class Finding:
    ruleset: str = ""  # of a figure that a book gives
    entity: str
    member: str | None
    name: str
    value: float
    unit: str
    clause: str = ""
    title: str
    case: str = ""
    coarse: float | None = None  # the same on a mesh of twice the size


@dataclass(frozen=True, kw_only=True)
class CaseFinding:
    name: str
    values: Mapping[str, float]  # each key ends in its unit, as `residual [N]`


@dataclass(frozen=True, kw_only=True)
class Mesh:
    digest: str
    solver: str
    nodes: int
    shells: int
    beams: int
    size_mm: float


@dataclass(frozen=True, kw_only=True)
class Findings:
    design: str
    subject: str
    model: Mesh
    cases: tuple[CaseFinding, ...]
    values: tuple[Finding, ...]
    notes: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Problem:
    """A model that is ready to be solved or exported."""

    model: Model
    loadings: Sequence[Loading]
    size: float

    @property
    def mesh(self) -> Mesh:
        return Mesh(
            digest=digest(self.model, self.loadings),
            solver=", ".join(f"{name} {metadata.version(name)}" for name in ("pyfe3d", "scipy")),
            nodes=len(self.model.nodes),
            shells=len(self.model.shells),
            beams=len(self.model.beams),
            size_mm=self.size * 1000,
        )


@dataclass(frozen=True, eq=False)
class Analysis:
    findings: Findings
    solved: Solved
    stresses: Mapping[str, Stresses]
    deck_edge: Index | None = None  # of a whole hull


def finding(
    entity: str, member: str | None, name: str, title: str, value: float, unit: str, case: str = ""
) -> Finding:
    """`value` is in SI units."""
    shown = float(parse_unit(unit).from_base(value))
    return Finding(
        entity=entity, member=member, name=name, value=shown, unit=unit, title=title, case=case
    )


def greatest(
    entity: str, member: str | None, name: str, title: str, by_case: Mapping[str, float], unit: str
) -> Finding:
    case = max(by_case, key=by_case.__getitem__)
    return finding(entity, member, name, title, by_case[case], unit, case)


def with_coarse(fine: Sequence[Finding], coarse: Sequence[Finding]) -> list[Finding]:
    before = {(f.entity, f.member, f.name): f.value for f in coarse}
    return [replace(f, coarse=before.get((f.entity, f.member, f.name))) for f in fine]


def plating_findings(
    model: Model, number: int, stresses: Mapping[str, Stresses]
) -> Iterator[Finding]:
    """Of one panel, and of each of its plies."""
    plate, rows = model.plates[number], np.flatnonzero(model.plate_of == number)
    kinds = [layer.kind for layer in plate.layup.layers]

    def found(entity: str, suffix: str, name: str, title: str, layers: list[int]) -> Finding:
        by_case = {case: float(s.layers[rows][:, layers].max()) for case, s in stresses.items()}
        return greatest(entity, plate.member + suffix, name, title, by_case, "N/mm2")

    measure = "von Mises" if kinds == ["metal"] else "principal"
    skins, cores = ([at for at, k in enumerate(kinds) if (k == "core") == c] for c in (False, True))
    yield found("panel", "", "stress", f"Greatest {measure} stress", skins)
    if cores:
        yield found("panel", "", "core_shear_stress", "Greatest shear stress in the core", cores)
    for at in (at for at in skins if kinds[at] == "fabric"):
        yield found("panel_ply", f"/{at + 1}", "ply_stress", "Greatest principal stress", [at])


def stiffener_finding(model: Model, number: int, stresses: Mapping[str, Stresses]) -> Finding:
    by_case = {case: float(s.beams[model.bar_of == number].max()) for case, s in stresses.items()}
    member = model.bars[number].member
    return greatest("stiffener", member, "stress", "Greatest stress along it", by_case, "N/mm2")
