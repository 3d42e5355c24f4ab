"""Seeded random boats for a book.

Each member of a boat has a twin whose metal, wood or laminates are thicker by one factor.
"""

import itertools
import math
from random import Random

from book_ranges import FRAMING, FRP, PLATING, SHAPES, SHELL, ZONES, book_of

SEED = 1
PACES = (3, 1, 0, 2)  # for each boat, which part of the range of speeds it has
BOATS = len(PACES)
TWIN = "-thicker"
SCALED = {"weight", "thickness"}  # of a ply
FLIMSY, ANY, STOUT = "flimsy", "any", "stout"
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
        self.id, self.edition, self.book = info.id, info.edition, book_of(info)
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
        if self.book.has_cross_beams and self.kind[1] == "catamaran":
            self.design["stiffeners"] += [*self.cross_beam(FLIMSY), *self.cross_beam(STOUT)]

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
        elif self.book.has_bulkers and turn % 6 == 2:
            felt = {"fabric": "bulker", "shear_strength": "4 MPa", "thickness": f"{mass / 300} mm"}
            plies = [*skin, felt, *skin[::-1]]
        name = f"{kind}-{rank}"
        laminate = {
            "resin": "polyester",
            "fibre": "e-glass",
            **self.options(self.book.laminate(dice, turn)),
        }
        self.laminates[name] = laminate | {"plies": plies}
        self.laminates[name + TWIN] = laminate | {
            "plies": [scaled(ply, self.factor, SCALED) for ply in plies]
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
            if made_of == "wood":
                panel["ply_direction"] = "width"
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
        stiffener |= self.book.stiffener_fields(dice, stiffener)
        twin = self.thicker(stiffener) | {"section": self.thicker(section)}
        return stiffener | {"section": section}, twin

    def cross_beam(self, build):
        """Of aluminium, on plating of a weaker alloy."""
        fields = {
            "role": "primary",
            "direction": "transverse",
            "plating_material": "aluminium-5052-h32",
        }
        return [twin | fields for twin in self.stiffener("wet-deck", "aluminium", build)]

    def thicker(self, member):
        walls = {"thickness", "plating_thickness", "web_thickness", "flange_thickness"}
        names = member.keys() & {"id", "laminate", "plating_laminate"}
        return scaled(member, self.factor, walls) | {name: member[name] + TWIN for name in names}


class UnusualBoat(Boat):
    """With any fibre, resin, fabric, angle and core, of which a book may cover only some."""

    def laminate(self, kind, rank, turn):
        dice, name = self.dice, super().laminate(kind, rank, turn)
        plain, thicker = self.laminates[name], self.laminates[name + TWIN]
        shared = {
            "fibre": dice.one("e-glass s-glass r-glass carbon carbon aramid"),
            "resin": dice.one("polyester vinylester epoxy"),
            "process": dice.one("hand-layup vacuum-bag infusion prepreg"),
        }
        plies = [
            self.core(ply) if "core" in ply else ply | self.fabric(ply)
            for ply in plain["plies"]
            if ply.get("fabric") != "bulker"
        ]
        plain |= shared | {"plies": plies}
        thicker |= shared | {"plies": [scaled(ply, self.factor, SCALED) for ply in plies]}
        return name

    def core(self, ply):
        product = self.dice.one("phenolic-honeycomb-96 rohacell-71 balsa-145 divinycell-h80")
        return {"core": product, "thickness": ply["thickness"]}

    def fabric(self, ply):
        dice = self.dice
        if ply["fabric"] == "mat":
            return {"fibre": "e-glass"}
        if dice.chance(0.2):
            return {"fabric": "roving-mat", "fibre": "e-glass", "mat_share": dice.uniform(0.2, 0.5)}
        return {"angle": f"{dice.choice([0, 0, 90, 45, -45, dice.uniform(-90, 90)])} deg"}
