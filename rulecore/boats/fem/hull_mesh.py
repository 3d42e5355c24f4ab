"""The model of a design's hull: both sides of its shell, decks, bulkheads and stiffeners."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from rulecore import limits
from rulecore.boats.fem.draft import Draft
from rulecore.boats.fem.materials import Materials, profile_of
from rulecore.boats.fem.model import Bar, Model, Plate
from rulecore.boats.fem.quality import bad_mesh
from rulecore.boats.fem.reading import Figures
from rulecore.boats.fem.sections import Layup
from rulecore.boats.fem.skin import Skin
from rulecore.boats.fem.spacing import GUIDE, LEVEL, STIFFENER, Mark, Spacing
from rulecore.boats.fem.tracks import Tracks
from rulecore.boats.fem.walls import add_flat
from rulecore.calculation.setup import Setup
from rulecore.errors import refusal
from rulecore.formula.numerics import Index, Mask
from rulecore.geometry.arrangement import NEAR
from rulecore.geometry.figures import Piece
from rulecore.geometry.flats import Flat
from rulecore.geometry.partitions import flats_of
from rulecore.geometry.planar import Numbers, clipped
from rulecore.geometry.shell import Shell

_MIRROR = np.array([1, -1, 1])
_OUTSIDE = ("shell", "transom", "bow")
_NOTHING = Layup("an opening", (), 0.0)


@dataclass(frozen=True, eq=False)
class HullMesh:
    model: Model
    is_outside: Mask  # the shells that the sea can reach
    deck_edge: Index  # the two nodes of each ring, aft first
    twin_of: Index  # each shell's mirror image


class Mesher:
    def __init__(self, setup: Setup, vessel: Figures) -> None:
        made = setup.from_hull
        if not (made and made.arrangement and made.measured.hull and made.measured.structure):
            raise refusal(
                "this analysis needs a design with a `hull` and an `arrangement`",
                "without them, `--of PANEL` analyses one panel",
            )
        self.hull, self._arrangement = made.measured.hull, made.arrangement
        self.shell = Shell(self.hull, made.arrangement)
        self._panels = {p.id: p for p in made.measured.structure.panels if not p.copy_of}
        flats = flats_of(self.hull, replace(made.arrangement, tanks=()), self.shell.stations)
        self._flats = sorted(flats, key=lambda flat: flat.axes)  # decks first
        surfaces = {"shell", *(flat.id for flat in self._flats)}
        self.pieces = {
            key: {name: built.piece for name, built in members.items()}
            for key, members in made.members.items()
        }
        # One that is checked with several platings is still one stiffener.
        self._stiffeners: dict[int, Piece] = {}
        for piece in self.pieces["stiffeners"].values():
            if piece.surface in surfaces:
                self._stiffeners.setdefault(id(piece.figures), piece)
        self._figures = {(e, m.id): m for e in ("panel", "stiffener") for m in vessel.every(e)}
        self._materials = Materials()

    def stands_for(self, entity: str, member: str) -> str:
        """The member of the model whose results are this one's."""
        if not (piece := self.pieces[f"{entity}s"].get(member)):
            return member
        if piece.copy_of:
            return self.stands_for(entity, piece.copy_of)
        return self._stiffeners.get(id(piece.figures), piece).id

    def mesh(self, spacing: Spacing, bays: range | None = None) -> HullMesh:
        bays = bays or range(len(self.shell.bays))
        area = 2 * sum(cell.area for at in bays for cell in self.shell.cells[at])
        if area / spacing.step**2 > limits.MESHED_ELEMENTS:
            message = f"this size gives more than the limit of {limits.MESHED_ELEMENTS} elements"
            raise refusal(message, "give a larger `--size`")
        draft = Draft()
        skin = Skin(draft, self.shell, self._arrangement, spacing, self._landings(), bays)
        reach = float(draft.nodes[:, 0].min()), float(draft.nodes[:, 0].max())
        for flat in _within(self._flats, reach):
            panels = [panel for panel in self._panels.values() if panel.surface == flat.id]
            if any(panel.id in self.pieces["panels"] for panel in panels) or flat.id in _OUTSIDE:
                add_flat(draft, flat, panels, skin.rings, spacing, self._marks(flat))
        whole, twins = _mirrored(self._one_side(draft, spacing, reach))
        pieces = [self._panels[plate.member] for plate in whole.plates]
        if len(bays) == len(self.shell.bays):
            _require_areas(whole, pieces, spacing)
        is_outside = np.array([piece.surface in _OUTSIDE for piece in pieces])[whole.plate_of]
        is_hole = np.array([plate.layup is _NOTHING for plate in whole.plates])[whole.plate_of]
        model, kept = whole.without(is_hole)
        used, plate_of = np.unique(model.plate_of, return_inverse=True)
        model = replace(model, plates=[whole.plates[at] for at in used], plate_of=plate_of)
        sheer = np.array([ring.sheer for ring in skin.rings])
        sheer = np.column_stack([sheer, twins[sheer]])[np.isin(sheer, kept)]
        return HullMesh(
            model,
            is_outside[~is_hole],
            np.searchsorted(kept, sheer),
            np.roll(np.arange(len(model.shells)), len(model.shells) // 2),
        )

    def _one_side(self, draft: Draft, spacing: Spacing, reach: tuple[float, float]) -> Model:
        names, plate_of = np.unique(draft.panels, return_inverse=True)
        plates = {name: self._plate(self._panels[name]) for name in names.tolist()}
        surfaces = {name: self._panels[name].surface for name in plates}
        tracks, bars, beams, bar_of, webs = Tracks(draft, surfaces, spacing), [], [], [], []
        for piece in self._stiffeners.values():
            if piece.surface not in surfaces.values() or not len(curve := _part(piece, reach)):
                continue
            edges = [e for e in tracks.of(piece, curve) if e.panel in self.pieces["panels"]]
            if edges:
                plate = self._plate(self._panels[edges[len(edges) // 2].panel], is_cut_out=False)
                profile = profile_of(self._figures["stiffener", piece.id], plate.layup)
                thickness = plate.layup.thickness
                bars.append(Bar(piece.id, profile, plate.lift + thickness / 2, thickness))
            for edge in edges:
                beams.append(edge.nodes)
                bar_of.append(len(bars) - 1)
                webs.append(edge.web)
        return Model(
            draft.nodes,
            np.array(draft.shells),
            plate_of,
            list(plates.values()),
            np.array(beams, np.intp).reshape(-1, 2),
            np.array(bar_of, np.intp),
            bars,
            np.array(webs).reshape(-1, 3),
        )

    def _plate(self, piece: Piece, is_cut_out: bool = True) -> Plate:
        panel = self._figures.get(("panel", piece.id))
        if piece.id not in self.pieces["panels"] or not panel or (is_cut_out and panel["opening"]):
            return Plate(piece.id, _NOTHING)
        axis = "y" if piece.axes == "yz" else "x"
        layup = self._materials.layup(panel, "length" if piece.runs == axis else "width")
        # Nodes lie on the hull's outer face, on a deck's top, and in a bulkhead's middle.
        is_bulkhead = axis == "y" and piece.surface not in _OUTSIDE
        lift = 0 if is_bulkhead else layup.thickness / 2
        return Plate(piece.id, layup, lift, (0, 1, 0) if axis == "y" else (1, 0, 0))

    def _ribs(self, flat: Flat) -> list[Piece]:
        return [piece for piece in self._stiffeners.values() if piece.surface == flat.id]

    def _landings(self) -> Numbers:
        points = [np.zeros((0, 3))]
        for flat in self._flats:
            edges = flat.region.imag
            is_corner = edges > edges.max() - NEAR
            if flat.axes == "yx":
                is_corner |= edges < edges.min() + NEAR
            points += [flat.in_space(flat.region[is_corner])]
            points += [rib.outlines[0] for rib in self._ribs(flat)]
        return np.vstack(points)

    def _marks(self, flat: Flat) -> tuple[list[Mark], list[Mark]]:
        marks: tuple[list[Mark], list[Mark]] = [], [(LEVEL, at) for at in flat.supports]
        # Where decks cross bulkheads, all share their lines across the hull.
        for other in self._flats if self._arrangement.decks else [flat]:
            for rib in self._ribs(other):
                if rib.runs != "y":
                    marks[0].append(
                        (STIFFENER if other.id == flat.id else GUIDE, rib.laid_flat[0][0, 0])
                    )
                elif other.id == flat.id:
                    marks[1].append((STIFFENER, rib.laid_flat[0][0, 1]))
        return marks


def _within(flats: list[Flat], reach: tuple[float, float]) -> Iterator[Flat]:
    for flat in flats:
        if flat.axes == "yx":
            region = clipped(flat.region, complex(-1, reach[0]), complex(1e6, reach[1]))
            if region.size and np.ptp(region.imag) > 10 * NEAR:
                yield replace(flat, region=region)
        elif reach[0] - NEAR < flat.in_space(flat.region)[:, 0].mean() < reach[1] + NEAR:
            yield flat


def _part(stiffener: Piece, reach: tuple[float, float]) -> Numbers:
    """Of its line, within a stretch of the hull."""
    curve = stiffener.outlines[0]
    if stiffener.runs == "x":
        xs = np.unique(np.clip(curve[:, 0], *reach))
        curve = np.column_stack([np.interp(xs, curve[:, 0], values) for values in curve.T])
        return curve if np.ptp(xs) > 10 * NEAR else curve[:0]
    return curve if reach[0] - NEAR < curve[:, 0].mean() < reach[1] + NEAR else curve[:0]


def _mirrored(side: Model) -> tuple[Model, Index]:
    """Both sides, and each node's twin."""
    is_off_centre = side.nodes[:, 1] != 0
    twins = np.arange(len(side.nodes))
    twins[is_off_centre] = len(side.nodes) + np.arange(is_off_centre.sum())
    turned = np.where(side.is_triangle[:, None], side.shells[:, [1, 0, 2, 2]], side.shells[:, ::-1])
    is_paired = is_off_centre[side.beams].any(axis=1)
    whole = replace(
        side,
        nodes=np.vstack([side.nodes, side.nodes[is_off_centre] * _MIRROR]),
        shells=np.vstack([side.shells, twins[turned]]),
        plate_of=np.tile(side.plate_of, 2),
        beams=np.vstack([side.beams, twins[side.beams[is_paired]]]),
        bar_of=np.append(side.bar_of, side.bar_of[is_paired]),
        webs=np.vstack([side.webs, side.webs[is_paired] * _MIRROR]),
    )
    return whole, twins


def _require_areas(model: Model, pieces: list[Piece], spacing: Spacing) -> None:
    """Each surface must be as large as its panels were measured to be."""
    meshed = np.bincount(model.plate_of, model.areas)
    for surface in dict.fromkeys(piece.surface for piece in pieces):
        own = [at for at, piece in enumerate(pieces) if piece.surface == surface]
        found, measured = meshed[own].sum(), sum(pieces[at].area for at in own)
        if abs(found - measured) > 0.03 * measured + spacing.step**2:
            centre = model.centres[np.isin(model.plate_of, own)].mean(axis=0)
            raise bad_mesh(f"`{surface}` has {found:.3g} m2, and not {measured:.3g} m2", centre)
