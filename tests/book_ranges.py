"""What each bundled book covers, and random answers to its options."""

import itertools
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from support import DATA

SHELL = ("bottom", "side")
LOADED = (
    *SHELL,
    "deck",
    "superstructure",
    "internal-deck",
    "watertight-bulkhead",
    "collision-bulkhead",
    "tank",
)
ZONES = (*LOADED, "wet-deck", "structural-bulkhead")
FRP = ("single-skin", "sandwich")
PLATING = (*FRP, "aluminium", "steel", "wood")
FRAMING = ("laminate", "aluminium", "steel", "wood")
SHAPES = ("top-hat", "tee", "angle", "flat-bar")


def nothing(*_):
    return {}


@dataclass(frozen=True)
class Book:
    """What a book covers, and its options for the boat, a laminate and a panel."""

    options: Callable
    laminate: Callable = nothing
    panel: Callable = nothing
    stiffener_fields: Callable = nothing
    boats: tuple = (("motor", "monohull"), ("motor", "catamaran"))
    lengths: tuple = (8, 80)
    speed_ratios: tuple = (4, 8)  # knots over the root of the length in metres
    zones: tuple = (*LOADED, "wet-deck")
    plating: tuple = FRP
    framing: tuple = ("laminate",)
    shapes: tuple = SHAPES
    has_bulkers: bool = False
    has_cross_beams: bool = False
    decided: float = 0.75  # the least share of such members that get a verdict
    filled_by: Path | None = None  # an amendment that fills the blanks of a partial edition


EVERY_BOAT = tuple(itertools.product(("motor", "sail"), ("monohull", "catamaran")))


def abs_hsc_options(dice, boat):
    girder = 1e7 if boat.is_stout else 5
    return {
        "service": dice.one("high-speed coastal riverine crewboat"),
        "entry_angle": dice.amount(10, 35, "deg"),
        "use_FV": dice.chance(0.5),
        "girder_material": dice.one("aluminium-5083-h32 steel-ah32"),
        "SM_A": f"{girder} cm2*m",
        "I_A": f"{girder} cm2*m2",
        "SM_cross": f"{girder} cm2*m",
        "A_cross": f"{girder} cm2",
    }


def abs_hsc_stiffener(dice, stiffener):
    """Any metal stiffener may be a column, and every one on a wet deck is a cross beam."""
    options = {"sigma_work": dice.amount(10, 200, "MPa")} if dice.chance(0.5) else {}
    if stiffener["zone"] != "wet-deck" or "material" not in stiffener:
        return {"options": {"abs-hsc": options}}
    options["cross_share"] = dice.choice([1e-6, 1])
    return {"role": "primary", "direction": "transverse", "options": {"abs-hsc": options}}


def abs_hsc_laminate(dice, _):
    strengths = {name: dice.amount(90, 300, "MPa") for name in ("F", "T", "Cs")}
    moduli = {name: dice.amount(7, 18, "GPa") for name in ("EF", "ET", "EC")}
    crosswise = {f"{name}_90": value for name, value in (strengths | moduli).items()}
    return strengths | moduli | crosswise | {"tau_u": dice.amount(40, 80, "MPa")}


def abs_rpv_laminate(dice, _):
    strengths = {name: dice.amount(90, 300, "MPa") for name in ("F", "T", "C")}
    return strengths | {name: dice.amount(6, 18, "GPa") for name in ("EF", "E")}


def dnv_options(dice, boat):
    return {
        "service": dice.one("cargo patrol yacht"),
        "restriction": dice.one("R1 R2 R3 R4"),
        "side_slope": dice.amount(50, 85, "deg"),
        "gamma": dice.amount(10, 35, "deg"),
        "kt": dice.between(0.5, 1),
        "Z_hull": f"{1e9 if boat.is_stout else 100} cm3",
        "sigma_hull": "60 MPa",
        "z_wd": f"{boat.depth * 0.8} m",
        **({"Z_cross": "1e6 cm3", "A_cross": "1e4 cm2"} if boat.is_stout else {}),
    }


def dnv_laminate(dice, _):
    return {
        "sigma_nu": dice.amount(90, 300, "MPa"),
        "sigma_nc": dice.amount(90, 300, "MPa"),
        "tau_u": dice.amount(40, 80, "MPa"),
        "E": dice.amount(7, 18, "GPa"),
        "G": dice.amount(2, 4, "GPa"),
    }


def joint_rules_options(dice, boat):
    options = {
        "service": dice.one("ferry cargo supply pilot patrol rescue"),
        "sea_area": dice.one("restricted-open-sea moderate"),
        "Hs_wd": dice.amount(1, 4, "m"),
        "tau_br": dice.amount(40, 80, "MPa"),
        # The book's breaking stress of a stiffener is a mean over its whole section, with any core.
        # So against a fixed hull girder stress, thicker sandwich plating can truly fare worse.
        "sigma_bl": "0 MPa",
    }
    return options | ({"S": dice.between(0.2, 0.6)} if boat.edition == "2001" else {})


def iso_options(dice, _):
    return {
        "category": dice.one("A B C D"),
        "GZ60": dice.amount(0.4, 2, "m"),
        "planking": dice.one("diagonal-veneers strip-sheathed strip-veneered"),
    }


def kr_options(dice, boat):
    return {
        "service": dice.one("passenger cargo patrol yacht"),
        "area": dice.one("SA0 SA1 SA2 SA3 SA4 SA5"),
        "wave_height": dice.amount(0.5, 3, "m"),
        "kt": dice.between(0.5, 1),
        "z_wd": f"{boat.depth * 0.8} m",
        "Z_hull": f"{1e9 if boat.is_stout else 1e4} cm3",
        "girder_material": dice.one("aluminium-5083-h116 steel-ah32"),
        "Z_cross": f"{1e9 if boat.is_stout else 1e3} cm3",
        "A_cross": f"{1e7 if boat.is_stout else 10} cm2",
        "tau_bu": "10 MPa",
    }


def kr_panel(dice, panel):
    """A steel deck carries machinery, so that its strength is checked."""
    options = {"tau_a": dice.amount(5, 100, "MPa")} if dice.chance(0.5) else {}
    if panel["zone"] in ("deck", "internal-deck") and "steel" in panel.get("material", ""):
        options["deck_use"] = "machinery"
    return options


def kr_stiffener(dice, stiffener):
    """Many are girders, and a wet deck's are cross structure, so that their checks are reached."""
    fields = {"options": {"kr-hslc": {"Ab": dice.amount(10, 2000, "cm2")}}}
    is_steel_floor = stiffener["zone"] == "bottom" and "steel" in stiffener.get("material", "")
    if dice.chance(0.4) or stiffener["zone"] == "wet-deck" or is_steel_floor:
        fields |= {"role": "primary", "direction": "transverse"}
    return fields


def kr_laminate(dice, _):
    modulus = dice.between(7, 18)
    return {
        "sigma_u": dice.amount(90, 300, "MPa"),
        "tau_u": dice.amount(40, 80, "MPa"),
        "E": f"{modulus} GPa",
        "E_90": f"{modulus * dice.uniform(0.85, 1)} GPa",
        "G": dice.amount(2, 4, "GPa"),
    }


BOOKS = {
    "abs-hsc": Book(
        abs_hsc_options,
        laminate=abs_hsc_laminate,
        stiffener_fields=abs_hsc_stiffener,
        panel=lambda dice, _: (
            {"sigma_work": dice.amount(10, 120, "MPa")} if dice.chance(0.5) else {}
        ),
        plating=(*FRP, "aluminium", "steel"),
        framing=("laminate", "aluminium", "steel"),
    ),
    "abs-rpv": Book(
        lambda dice, _: {"k2": dice.between(0.8, 1)},
        laminate=abs_rpv_laminate,
        boats=EVERY_BOAT,
        lengths=(8, 55),
        speed_ratios=(1, 7),
        zones=("bottom",),
        decided=0.3,  # it has no rule for a planing boat's frames or sandwich, nor for girders
    ),
    "bv-nr600": Book(
        lambda dice, _: {
            "service": dice.one("passenger cargo supply pilot patrol rescue"),
            "navigation": dice.one("unrestricted summer tropical coastal sheltered"),
            "p_wall": dice.amount(5, 25, "kPa"),
            "av": dice.between(0.3, 2),
        },
        boats=(("motor", "monohull"),),
        lengths=(8, 60),
        speed_ratios=(1.5, 8),
        zones=LOADED,
        plating=(*FRP, "aluminium", "steel"),
        framing=("laminate", "aluminium", "steel"),
    ),
    "dnv-hslc": Book(
        dnv_options,
        laminate=dnv_laminate,
        plating=(*FRP, "aluminium", "steel"),
        framing=("laminate", "aluminium", "steel"),
        has_cross_beams=True,
    ),
    "gl-bv-rina-hsc": Book(
        joint_rules_options,
        panel=lambda dice, _: {"sigma_bl": dice.amount(0.2, 5, "MPa")},
        speed_ratios=(5, 8),
    ),
    "gl-hsc": Book(
        lambda dice, _: {
            "service": dice.one("passenger cargo supply pilot rescue"),
            "range": dice.one("unrestricted rsa-200 rsa-50"),
        },
        panel=lambda dice, _: {"edges": dice.one("fixed simply-supported")},
        shapes=("top-hat", "tee", "angle"),  # its web buckling curves do not hold for a flat bar
    ),
    "iso-12215-5": Book(
        iso_options,
        has_bulkers=True,
        laminate=lambda _, turn: {"ply_by_ply": turn % 2 == 1},
        panel=lambda dice, _: {"limit_single_skin_deflection": dice.chance(0.5)},
        boats=(("motor", "monohull"), ("sail", "monohull")),
        lengths=(4, 21),
        speed_ratios=(1.5, 9),
        zones=(*LOADED, "structural-bulkhead"),
        plating=PLATING,
        framing=FRAMING,
    ),
    "iso-12215-5@2019": Book(
        lambda dice, boat: iso_options(dice, boat) | {"advised_minimums": True},
        boats=(("motor", "monohull"), ("sail", "monohull")),
        lengths=(4, 21),
        speed_ratios=(1.5, 9),
        zones=(*LOADED, "structural-bulkhead"),
        plating=PLATING,
        framing=FRAMING,
        filled_by=DATA / "iso-2019-made-up.yaml",
    ),
    "kr-hslc": Book(
        kr_options,
        laminate=kr_laminate,
        stiffener_fields=kr_stiffener,
        panel=kr_panel,
        speed_ratios=(2, 8),
        plating=(*FRP, "aluminium", "steel"),
        framing=("laminate", "aluminium", "steel"),
    ),
    "rina-yachts": Book(
        # The book's constants for sandwich and stiffeners are not known; these are made up.
        lambda dice, _: {
            **{"kW1": 0.04, "kW2": 0.02, "tau_a": "0.2 MPa"},
            **{"kZ1": 1.5, "kZ2": 0.8, "b_p": "150 mm", "Cs": "3 m"},
        },
        laminate=lambda dice, _: {
            **{name: dice.amount(90, 300, "MPa") for name in ("Rm", "Rmc", "Rmf", "Rmt")},
            "E": dice.amount(7, 18, "GPa"),
        },
        boats=EVERY_BOAT,
        lengths=(10, 55),
        speed_ratios=(1.5, 8),
        zones=SHELL,
    ),
}


def book_of(info):
    """An edition has its book's entry, unless it has one of its own."""
    return BOOKS.get(info.label) or BOOKS[info.id]
