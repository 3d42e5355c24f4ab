"""Properties that hold under every bundled rule book, tried on seeded random boats.

Each member of a boat has a twin whose metal, wood or laminates are thicker by one factor.
"""

import itertools
import json
import math
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from random import Random

import pytest

import rulecore

SEED = 1
PACES = (3, 1, 0, 2)  # for each boat, which part of the range of speeds it has
BOATS = len(PACES)
TWIN = "-thicker"
# These check no panels, and have property tests of their own.
OTHER_BOOKS = {"gl-rigs", "hull-girder"}
BUNDLED = [
    info
    for info in rulecore.list_rulesets()
    if info.provider == "rulecore" and not info.is_library and info.id not in OTHER_BOOKS
]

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
FLIMSY, ANY, STOUT = "flimsy", "any", "stout"
SHAPES = ("top-hat", "tee", "angle", "flat-bar")
MATERIALS = {
    "aluminium": ["aluminium-5083-h111", "aluminium-5086-h34", "aluminium-6082-t6"],
    "steel": ["steel-a", "steel-ah36"],
    "wood": ["plywood", "cedar"],
}
WOODS = {
    "plywood": {"kind": "plywood", "density": "550 kg/m3", "veneers": 7},
    "cedar": {"kind": "softwood", "density": "380 kg/m3"},
}
CORES = [  # kind, and range of density
    ("pvc-cross-linked", 36, 45),
    ("pvc-cross-linked", 60, 200),
    ("pvc-linear", 55, 140),
    ("san", 60, 200),
    ("balsa", 100, 200),
]
PLAIN = "mat woven"
BALANCED = "mat woven biaxial quadraxial double-bias"


class Dice(Random):
    def between(self, low, high):
        """Evenly spread in ratio, so that flimsy and stout are equally common."""
        return low * (high / low) ** self.random()

    def amount(self, low, high, unit):
        return f"{self.between(low, high)} {unit}"

    def chance(self, share):
        return self.random() < share

    def one(self, words):
        return self.choice(words.split())


def nothing(*_):
    return {}


@dataclass(frozen=True)
class Book:
    """What a book covers, and its options for the boat, a laminate and a panel."""

    options: Callable
    laminate: Callable = nothing
    panel: Callable = nothing
    boats: tuple = (("motor", "monohull"), ("motor", "catamaran"))
    lengths: tuple = (8, 80)
    speed_ratios: tuple = (4, 8)  # knots over the root of the length in metres
    zones: tuple = (*LOADED, "wet-deck")
    plating: tuple = FRP
    framing: tuple = ("laminate",)
    shapes: tuple = SHAPES
    decided: float = 0.75  # the least share of such members that get a verdict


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
    }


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


BOOKS = {
    "abs-hsc": Book(
        abs_hsc_options,
        laminate=abs_hsc_laminate,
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
    ),
    "dnv-hslc": Book(
        dnv_options,
        laminate=dnv_laminate,
        panel=lambda dice, _: {"sigma_al": dice.amount(80, 200, "MPa")},
        plating=(*FRP, "aluminium"),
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
        laminate=lambda _, turn: {"ply_by_ply": turn % 2 == 1},
        panel=lambda dice, _: {"limit_single_skin_deflection": dice.chance(0.5)},
        boats=(("motor", "monohull"), ("sail", "monohull")),
        lengths=(4, 21),
        speed_ratios=(1.5, 9),
        zones=(*LOADED, "structural-bulkhead"),
        plating=PLATING,
        framing=FRAMING,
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


def scaled(member, factor, names):
    """A copy with those quantities multiplied."""
    copy = dict(member)
    for name in member.keys() & names:
        number, unit = member[name].split()
        copy[name] = f"{float(number) * factor} {unit}"
    return copy


class Boat:
    """A random design that lies within a book's scope, with members inside and outside it."""

    def __init__(self, info, number):
        self.id, self.edition, self.book = info.id, info.edition, BOOKS[info.id]
        self.dice = dice = Dice(f"{SEED} {info.label} {number}")
        self.kind = self.book.boats[number % len(self.book.boats)]
        self.is_stout = number < BOATS / 2
        self.factor = dice.between(1.02, 1.8)
        self.traits = {}  # by member: its zone, what it is made of, and any shape
        vessel = self.vessel(number)
        self.laminates = {}
        self.pool = {
            kind: [self.laminate(kind, rank, rank + number) for rank in range(5)] for kind in FRP
        }
        panels = self.draw(self.book.plating, PLATING, 20)
        stiffeners = self.draw(self.book.framing, FRAMING, 14)
        self.design = {
            "format": 1,
            "vessel": vessel,
            "materials": WOODS,
            "laminates": self.laminates,
            "panels": [twin for each in panels for twin in self.panel(*each)],
            "stiffeners": [twin for each in stiffeners for twin in self.stiffener(*each)],
            "options": {self.id: self.book.options(dice, self)},
        }

    def draw(self, covered, every, count):
        """Each member's zone, construction and build: `count` that the book covers, one in every
        zone that it may not, and the two extremes that the rarest passes and failures need."""
        inside = list(itertools.product(self.book.zones, covered))
        self.dice.shuffle(inside)
        anywhere = [(zone, self.dice.choice(every)) for zone in ZONES]
        drawn = [*itertools.islice(itertools.cycle(inside), count), *anywhere]
        zones = [zone for zone in self.book.zones if zone in ("bottom", "structural-bulkhead")]
        return [(*each, ANY) for each in drawn] + list(
            itertools.product(zones, covered, (FLIMSY, STOUT))
        )

    def size(self, build, flimsy, stout):
        """In millimetres."""
        return {FLIMSY: flimsy, STOUT: stout}.get(build) or self.dice.between(flimsy, stout)

    def from_pool(self, build, kind):
        pool = self.pool[kind]
        return {FLIMSY: pool[0], STOUT: pool[-1]}.get(build) or self.dice.choice(pool)

    def vessel(self, number):
        dice, (propulsion, form) = self.dice, self.kind
        shortest, longest = self.book.lengths
        # One boat in each part of the range of lengths, and of that of speeds.
        self.length = length = shortest * (longest / shortest) ** ((number + dice.random()) / BOATS)
        slowest, fastest = self.book.speed_ratios
        pace = (PACES[number] + dice.random()) / BOATS
        ratio = 2 if propulsion == "sail" else slowest * (fastest / slowest) ** pace
        hulls = 2 if form == "catamaran" else 1
        waterline_beam = dice.uniform(0.55, 0.7) * length ** (2 / 3) / hulls
        self.draught = draught = dice.uniform(0.09, 0.13) * length**0.75
        self.depth = draught * dice.uniform(2, 3)
        spacing = waterline_beam * dice.uniform(2, 3)
        box = hulls * length * waterline_beam * draught
        vessel = {
            "propulsion": propulsion,
            "hull_form": form,
            "length_hull": f"{1.1 * length} m",
            "length_waterline": f"{length} m",
            "beam": f"{1.1 * waterline_beam + (hulls - 1) * spacing} m",
            "beam_waterline": f"{waterline_beam} m",
            "beam_chine": f"{waterline_beam} m",
            "depth": f"{self.depth} m",
            "draught": f"{draught} m",
            "displacement": f"{dice.uniform(0.35, 0.5) * box} t",
            "speed": f"{ratio * math.sqrt(length)} kn",
            "deadrise": dice.amount(8, 28, "deg"),
            "trim": dice.amount(2, 6, "deg"),
            "lcg": f"{dice.uniform(0.38, 0.48) * length} m",
            "waterplane_area": f"{0.8 * box / draught} m2",
            "sail_area": f"{0.7 * length**2 if propulsion == 'sail' else 0} m2",
        }
        return vessel | ({"hull_spacing": f"{spacing} m"} if hulls == 2 else {})

    def laminate(self, kind, rank, turn):
        """The name of a new laminate. `rank` sets its mass; `turn` cycles through its traits."""
        dice = self.dice
        mass = dice.between(150, 400) * 3**rank / (2 if kind == "sandwich" else 1)
        usual = BALANCED if turn % 2 else PLAIN
        fabrics = [dice.one(usual), dice.one(usual) if turn % 3 else "unidirectional"]
        skin = [
            {
                "fabric": fabric,
                "weight": dice.amount(0.7 * mass, 1.4 * mass, "g/m2"),
                "fibre_content": dice.uniform(0.27, 0.35)
                if fabric == "mat"
                else dice.uniform(0.5, 0.58),
            }
            for fabric in fabrics
        ]
        plies = skin
        if kind == "sandwich":
            core, lightest, heaviest = CORES[turn % len(CORES)]
            plies = [
                *skin,
                {
                    "core": core,
                    "density": dice.amount(lightest, heaviest, "kg/m3"),
                    "thickness": dice.amount(4 * 1.7**rank, 12 * 1.7**rank, "mm"),
                },
                *skin[::-1][: dice.randint(1, 2) if turn % 2 else 2],
            ]
        name = f"{kind}-{rank}"
        laminate = {
            "resin": "polyester",
            "fibre": "e-glass",
            **self.options(self.book.laminate(dice, turn)),
        }
        self.laminates[name] = laminate | {"plies": plies}
        self.laminates[name + TWIN] = laminate | {
            "plies": [scaled(ply, self.factor, {"weight", "thickness"}) for ply in plies]
        }
        return name

    def options(self, chosen):
        return {"options": {self.id: chosen}} if chosen else {}

    def place(self, zone):
        dice, draught, depth = self.dice, self.draught, self.depth
        low, high = {
            "bottom": (0, 0.9 * draught),
            "side": (1.05 * draught, 0.95 * depth),
            "wet-deck": (1.3 * draught, 0.95 * depth),
            "deck": (depth, depth),
            "superstructure": (depth + 0.2, depth + 2),
        }.get(zone, (0.2 * depth, 0.8 * depth))
        z = dice.uniform(low, high)
        place = {
            "zone": zone,
            "x": f"{dice.uniform(-0.02, 1.03) * self.length} m",
            "z": f"{z} m",
            "deck_height": f"{depth} m",
        }
        if zone in SHELL:
            place["deadrise"] = dice.amount(*((5, 45) if zone == "bottom" else (50, 90)), "deg")
        if zone == "wet-deck":
            place["deadrise"] = dice.amount(1, 20, "deg")
        if zone == "superstructure":
            place |= {"facing": dice.one("front side aft top"), "tier": dice.randint(1, 2)}
        if zone == "internal-deck" or (zone == "deck" and dice.chance(0.3)):
            place["deck_load"] = dice.amount(2, 15, "kPa")
        if zone == "tank" or zone.endswith("bulkhead"):
            place |= {"head": f"{depth - z} m", "vertical_extent": f"{0.3 * depth} m"}
        if zone == "tank":
            place["overflow_height"] = dice.amount(0.2, 2, "m")
        return place

    def named(self, entity, *traits):
        name = f"{entity}-{len(self.traits)}"
        self.traits[name] = (entity, *traits)
        return name

    def panel(self, zone, made_of, build):
        dice = self.dice
        width = self.size(build, 1500, 200)
        panel = self.place(zone) | {
            "id": self.named("panel", zone, made_of),
            "width": f"{width} mm",
            "length": f"{width * dice.choice([1, dice.between(1, 2), dice.between(2, 5)])} mm",
            "framing": dice.one("longitudinal transverse"),
            "crown": f"{dice.choice([0, 0, dice.uniform(0, 0.2)]) * width} mm",
        }
        if made_of in FRP:
            panel["laminate"] = self.from_pool(build, made_of)
            panel["ply_direction"] = dice.one("width length")
        else:
            panel["material"] = dice.choice(MATERIALS[made_of])
            thicknesses = (3, 60) if made_of == "wood" else (1, 25)
            panel["thickness"] = f"{self.size(build, *thicknesses)} mm"
        panel |= self.options(self.book.panel(dice, panel))
        return panel, self.thicker(panel)

    def stiffener(self, zone, made_of, build):
        dice, shape = self.dice, self.dice.choice(SHAPES)
        section = {"shape": shape, "height": f"{self.size(build, 25, 400)} mm"}
        if shape != "flat-bar":
            section["flange_width"] = f"{self.size(build, 25, 150)} mm"
        stiffener = self.place(zone) | {
            "id": self.named("stiffener", zone, made_of, shape),
            "spacing": f"{self.size(build, 1200, 250)} mm",
            "span": f"{self.size(build, 3000, 500)} mm",
            "direction": dice.one("longitudinal transverse"),
            "role": dice.one("secondary secondary secondary primary"),
            "ends": "simply-supported" if dice.chance(0.1) else "fixed",
            "ply_direction": dice.one("along along across"),
        }
        if made_of == "laminate":
            section["laminate"] = self.from_pool(build, "single-skin")
            stiffener["plating_laminate"] = self.from_pool(build, dice.choice(FRP))
        else:
            walls = (8, 50) if made_of == "wood" else (1.5, 16)
            section["web_thickness"] = f"{self.size(build, *walls)} mm"
            if shape != "flat-bar":
                section["flange_thickness"] = f"{self.size(build, *walls)} mm"
            stiffener["material"] = dice.choice(MATERIALS[made_of])
            stiffener["plating_thickness"] = f"{self.size(build, *walls)} mm"
            if made_of == "wood":
                stiffener["plating_material"] = "plywood"
        twin = self.thicker(stiffener) | {"section": self.thicker(section)}
        return stiffener | {"section": section}, twin

    def thicker(self, member):
        walls = {"thickness", "plating_thickness", "web_thickness", "flange_thickness"}
        names = member.keys() & {"id", "laminate", "plating_laminate"}
        return scaled(member, self.factor, walls) | {name: member[name] + TWIN for name in names}


@dataclass
class Trial:
    """One boat under one book."""

    boat: Boat
    result: rulecore.CheckResult
    checks: dict  # by member, those that apply
    pressures: tuple
    numbers: int  # how many were worked out
    faults: list  # errors, and numbers that are not finite

    def verdict(self, member):
        """`pass` or `fail` where every check of the member is decided."""
        found = {check.status for check in self.checks[member]}
        if found and found <= {"pass", "fail"}:
            return "fail" if "fail" in found else "pass"
        return None

    def utilisation(self, member):
        """A failure with no utilisation has no capacity at all."""
        return max(
            (math.inf if check.status == "fail" else 0)
            if check.utilisation is None
            else check.utilisation
            for check in self.checks[member]
        )


@pytest.fixture(scope="module", params=BUNDLED, ids=lambda info: info.label)
def trials(request, tmp_path_factory):
    info = request.param
    assert info.id in BOOKS, f"give {info.id} an entry in BOOKS"
    folder = tmp_path_factory.mktemp(info.id)
    found = []
    for number in range(BOATS):
        boat = Boat(info, number)
        path = folder / f"boat-{number}.yaml"
        path.write_text(json.dumps(boat.design), encoding="utf-8")
        calculation = rulecore.load(path, info.label)
        result = calculation.check()
        checks = defaultdict(list)
        for check in result.checks:
            if check.status != "not-applicable":
                checks[check.member].append(check)
        values = calculation.evaluate().values
        pressures = calculation.evaluate("design_pressure").values
        numbers = [value for value in values if isinstance(value.value, float)]
        faults = [each for each in (*values, *pressures, *result.checks) if each.status == "error"]
        faults += [number for number in numbers if not math.isfinite(number.value)]
        found.append(Trial(boat, result, checks, pressures, len(numbers), faults))
    return found


def test_the_table_names_only_bundled_books():
    assert BOOKS.keys() == {info.id for info in BUNDLED}


def test_the_boats_are_in_scope_and_get_verdicts(trials):
    book = trials[0].boat.book
    wanted = {("panel", trait) for trait in (*book.zones, *book.plating)}
    wanted |= {("stiffener", trait) for trait in (*book.zones, *book.framing, *book.shapes)}
    covered, decided = [], []
    for trial in trials:
        (basis,) = trial.result.rulesets
        assert [(each.entity, each.name) for each in basis.missing] == []
        assert any(map(trial.verdict, trial.boat.traits))
        for member, (entity, *traits) in trial.boat.traits.items():
            if (kinds := {(entity, trait) for trait in traits}) <= wanted:
                covered.append(kinds)
                decided += [kinds] if trial.verdict(member) else []
    assert wanted - set().union(*decided) == set()
    assert len(decided) >= book.decided * len(covered)


def test_nothing_is_an_error_or_not_a_number(trials):
    for trial in trials:
        assert trial.numbers > 10 * len(trial.boat.traits)
        assert [(fault.member, fault.name, fault.reason) for fault in trial.faults] == []


def test_every_checked_member_has_a_design_pressure_and_none_is_negative(trials):
    for trial in trials:
        pressures = {each.member: each.value for each in trial.pressures if each.value is not None}
        assert {member: p for member, p in pressures.items() if not p >= 0} == {}
        for member, (_, zone, *_) in trial.boat.traits.items():
            if trial.verdict(member) and zone != "structural-bulkhead":
                assert member in pressures


def test_a_thicker_member_never_fares_worse(trials):
    worse, better = [], 0
    for number, trial in enumerate(trials):
        for member, traits in trial.boat.traits.items():
            if not (verdict := trial.verdict(member)):
                continue
            twin = member + TWIN
            before, after = trial.utilisation(member), trial.utilisation(twin)
            allowed = ("pass",) if verdict == "pass" else ("pass", "fail")
            if trial.verdict(twin) not in allowed or after > before * (1 + 1e-9):
                worse.append((number, member, traits, before, after))
            better += after < before
    assert worse == []
    assert better >= 10 * BOATS


def test_every_check_is_seen_to_pass_and_to_fail(trials):
    seen = defaultdict(set)
    for trial in trials:
        for check in trial.result.checks:
            seen[check.entity, check.name].add(check.status)
    assert {entity for entity, _ in seen} >= {"panel", "stiffener"}
    unseen = {check: {"pass", "fail"} - statuses for check, statuses in seen.items()}
    never = [
        f"{entity}.{name} never {status}"
        for (entity, name), statuses in unseen.items()
        for status in statuses
    ]
    assert never == []
