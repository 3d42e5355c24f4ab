"""Lay-ups and profiles, from the elastic constants that the ruleset gives."""

from __future__ import annotations

import math

import numpy as np

from rulecore.boats.fem.reading import Figures
from rulecore.boats.fem.sections import Layer, Layup, Profile, Wall, plane_stress
from rulecore.errors import refusal

_TERMS = (("11", "12", "16"), ("12", "22", "26"), ("16", "26", "66"))


class Materials:
    def __init__(self) -> None:
        self._layups: dict[object, Layup] = {}

    def layup(self, panel: Figures, first_axis: str) -> Layup:
        """With its first axis along the panel's `width` or its `length`."""
        if panel.get("laminate") is None:
            return self._solid(panel)
        laminate = panel.to("laminate", "laminate")
        is_turned = not laminate["is_balanced"] and not panel.says("ply_direction", first_axis)
        if (key := (laminate.row, is_turned)) not in self._layups:
            layers = tuple(_layer(ply, laminate["k_tested"]) for ply in laminate.items("ply"))
            layup = Layup(laminate.id, layers, laminate["mass_per_area"])
            self._layups[key] = layup.turned() if is_turned else layup
        return self._layups[key]

    def _solid(self, panel: Figures) -> Layup:
        material, thickness = panel.to("material", "material"), panel["thickness"]
        if not material["is_metal"] and not material.says("kind", "plywood"):
            raise refusal(f"panel `{panel.id}` is planked; of woods, only plywood is modelled")
        mass = material["density"] * thickness
        if panel.get("sheathing") is not None:
            mass += panel.to("sheathing", "laminate")["mass_per_area"]
        if (key := (material.row, thickness, mass)) not in self._layups:
            stiffness = plane_stress(material["E"], material["E"], material["nu"], material["G"])
            layer = Layer(
                "metal" if material["is_metal"] else "wood", thickness, stiffness, material["G"]
            )
            self._layups[key] = Layup(f"{material.id}, {thickness * 1000:g} mm", (layer,), mass)
        return self._layups[key]


def _layer(ply: Figures, tested: float) -> Layer:
    stiffness = np.array([[ply[f"Q{term}"] for term in row] for row in _TERMS])
    if ply["is_core"]:
        return Layer("core", ply["layer_thickness"], stiffness, ply["G_z"])
    return Layer("fabric", ply["layer_thickness"], stiffness * tested, ply["G_z"], ply["theta"])


def profile_of(stiffener: Figures, plating: Layup) -> Profile:
    section = stiffener.to("section", "section")
    if stiffener.get("material") is None:
        web, flange = (section.to(name, "laminate") for name in ("laminate", "flange_laminate"))
        mass = section["web_girth"] * web["mass_per_area"]
        mass += section["flange_area"] / flange["thickness"] * flange["mass_per_area"]
        moduli = [(e["E_x"] * e["k_tested"], e["G_xy"] * e["k_tested"]) for e in (web, flange)]
        peaks = [_stiffest_ply(each) for each in (web, flange)]
    else:
        material = stiffener.to("material", "material")
        mass = section["whole_area"] * material["density"]
        moduli, peaks = [(material["E"], material["G"])] * 2, [material["E"]] * 2
    top = section["depth_above_plating"]
    if section["is_tabulated"]:
        return Profile(
            section.id, _like(section, *moduli[0]), mass, ((0, peaks[0]), (top, peaks[0]))
        )
    height, thickness = section["height"], section["web_thickness"]
    fibres = [(0.0, peaks[0]), (height, peaks[0])]
    asides, cell = [0.0], 0.0
    if section["webs"] == 2:
        width, crown = section["flange_width"] - thickness, section["flange_thickness"]
        asides = [-width / 2, width / 2]
        softness = 2 * height / (moduli[0][1] * thickness) + width / (moduli[1][1] * crown)
        cell = 4 * (width * height) ** 2 / (softness + width / plating.matrices[0, 2, 2])
    walls = [Wall(thickness, height, 0, *moduli[0], aside) for aside in asides]
    if section["has_flange"]:
        walls.append(Wall(section["flange_width"], top - height, height, *moduli[1], is_web=False))
        fibres.append((top, peaks[1]))
    return Profile(section.id, tuple(walls), mass, tuple(fibres), cell)


def _stiffest_ply(laminate: Figures) -> float:
    """Its stress for a unit strain of the laminate, which is free to contract."""
    poisson, plies = laminate["nu_xy"], laminate.items("ply")
    return laminate["k_tested"] * max(ply["Q11"] - poisson * ply["Q12"] for ply in plies)


def _like(section: Figures, modulus: float, shear_modulus: float) -> tuple[Wall]:
    """A rectangle with a tabulated profile's area, centroid, inertia and stiffness in shear."""
    area = section["area"]
    height = math.sqrt(12 * section["inertia"] / area)
    shear_modulus *= 1.2 * section["web_area"] / area
    return (Wall(area / height, height, section["centroid"] - height / 2, modulus, shear_modulus),)
