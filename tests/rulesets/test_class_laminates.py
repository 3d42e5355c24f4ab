"""One-way, infused and tested laminates under the class societies' books."""

import numpy as np
import pytest
from support import by_member, statuses, unreviewed

import rulecore

VESSEL = {
    "propulsion": "motor",
    "length_hull": "12.8 m",
    "length_waterline": "12.4 m",
    "beam": "3.8 m",
    "beam_waterline": "3.4 m",
    "depth": "1.9 m",
    "draught": "0.85 m",
    "displacement": "15.5 t",
    "speed": "31 kn",
    "deadrise": "19.3 deg",
    "trim": "4 deg",
}
JOINT = "gl-bv-rina-hsc"
OPTIONS = {
    "gl-hsc": {"service": "pilot", "range": "rsa-50"},
    JOINT: {"service": "pilot", "sea_area": "moderate"},
    "bv-nr600": {"service": "pilot", "navigation": "coastal"},
    "dnv-hslc": {"service": "patrol", "restriction": "R2", "G": "3 GPa"},
    "abs-hsc": {"service": "coastal"},
    "abs-rpv": {"vessel_type": "displacement", "k2": 0.9},
    "rina-yachts": {"Cs": "3.5 m"},
}
RINA_SANDWICH = {"kW1": 0.01, "kW2": 0.005, "tau_a": "0.3 MPa"}
RINA_STIFFENER = {"kZ1": 2, "kZ2": 1, "b_p": "200 mm"}
FOAM = {
    "kind": "pvc-cross-linked",
    "density": "100 kg/m3",
    "shear_strength": "1.4 MPa",
    "shear_modulus": "28 MPa",
    "compressive_strength": "1.65 MPa",
    "modulus": "115 MPa",
}
CORE = {"core": "foam", "thickness": "20 mm"}
PLACE = {"zone": "bottom", "x": "7 m", "z": "0.2 m"}
TESTED = {
    "tensile_strength": "300 MPa",
    "compressive_strength": "240 MPa",
    "flexural_strength": "360 MPa",
    "shear_strength": "80 MPa",
    "modulus": "16 GPa",
}
DECIDED = {"pass", "fail"}


def ply(fabric, count=1, content=0.55, **more):
    return {"fabric": fabric, "weight": "600 g/m2", "fibre_content": content, "count": count} | more


def laminate(*plies, **more):
    return {"resin": "epoxy", "fibre": "e-glass", "plies": list(plies)} | more


def panel(name, length=1000, **more):
    sides = {"width": "400 mm", "length": f"{length} mm", "ply_direction": "width"}
    return PLACE | sides | {"laminate": name} | more


def stiffener(web, cap, plating, ply_direction="along"):
    section = {"shape": "top-hat", "height": "120 mm", "flange_width": "60 mm", "laminate": web}
    return PLACE | {
        "spacing": "400 mm",
        "span": "1200 mm",
        "direction": "longitudinal",
        "section": section | {"flange_laminate": cap},
        "plating_laminate": plating,
        "ply_direction": ply_direction,
    }


def load(book, laminates, options=None, **members):
    """With a panel of each laminate, unless the members are given."""
    members = members or {"panels": {f"P-{name}": panel(name) for name in laminates}}
    design = {"vessel": VESSEL, "cores": {"foam": FOAM}, "laminates": laminates} | members
    return rulecore.load(design | {"options": {book: OPTIONS[book] | (options or {})}}, book)


def outcomes(calculation):
    """By member, the statuses of the checks that apply."""
    found = {}
    for (member, _), status in statuses(unreviewed(calculation)).items():
        if status != "not-applicable":
            found.setdefault(member, set()).add(status)
    return found


def undecided(calculation):
    found = outcomes(calculation)
    assert found
    return {member for member, seen in found.items() if seen - DECIDED}


def reasons(calculation):
    return " ".join(check.reason for check in unreviewed(calculation).checks)


# An independent plate, by finite differences.


def plate(across, along, torsion, ratio, fixed=True, cells=(20, 32)):
    """A plate of unit width under unit pressure: its greatest deflection, and its greatest
    curvatures across and along."""

    def solved(nx, ny):
        def operators(n, step):
            second = (np.eye(n - 1, k=1) + np.eye(n - 1, k=-1) - 2 * np.eye(n - 1)) / step**2
            fourth = second @ second
            fourth[[0, -1], [0, -1]] += 2 * fixed / step**4
            return second, fourth, np.eye(n - 1)

        hx, hy = 1 / nx, ratio / ny
        (x2, x4, ix), (y2, y4, iy) = operators(nx, hx), operators(ny, hy)
        matrix = across * np.kron(x4, iy) + 2 * torsion * np.kron(x2, y2) + along * np.kron(ix, y4)
        w = np.linalg.solve(matrix, np.ones(len(matrix))).reshape(nx - 1, ny - 1)
        if fixed:
            return np.array([w.max(), 2 * w[0].max() / hx**2, 2 * w[:, 0].max() / hy**2])
        return np.array([w.max(), abs(x2 @ w).max(), abs(w @ y2).max()])

    nx, ny = cells
    return (4 * solved(nx, ny) - solved(nx // 2, ny // 2)) / 3  # Richardson's extrapolation


def test_the_finite_difference_plate_gives_timoshenkos_coefficients():
    assert plate(1, 1, 1, 2) == pytest.approx([0.00254, 0.0829, 0.0571], rel=0.01)
    assert plate(1, 1, 1, 1, fixed=False)[:2] == pytest.approx([0.00406, 0.0479 / 1.3], rel=0.01)


ONE_WAY = {
    "carbon": laminate(ply("unidirectional", 10), fibre="carbon"),
    "glass": laminate(ply("unidirectional", 12)),
    "diagonal": laminate(ply("unidirectional", 2), ply("double-bias", 8), ply("unidirectional", 2)),
}


def plate_of(calculation, name, ratio, fixed=True):
    d11, d22, d12, d66 = (
        calculation.quantity(term, of=name).m_as("kN*m") for term in ("D11", "D22", "D12", "D66")
    )
    return plate(d11, d22, d12 + 2 * d66, ratio, fixed)


@pytest.mark.parametrize("edges", ["fixed", "simply-supported"])
def test_gl_has_plate_theorys_strain_at_right_angles_to_the_span(edges):
    panels = {f"{name}-{length}": panel(name, length) for name in ONE_WAY for length in (400, 600)}
    calculation = load("gl-hsc", ONE_WAY, {"edges": edges}, panels=panels)
    for member, each in panels.items():
        name, length = member.split("-")
        *_, curvature = plate_of(calculation, name, int(length) / 400, edges == "fixed")
        pressure = calculation.quantity("p", of=member).m_as("kPa")
        half = calculation.quantity("laminate.thickness", of=each["laminate"]).m_as("m") / 2
        strain = calculation.quantity("eps_2", of=member).m_as("")
        assert 0.99 <= strain / (curvature * pressure * 0.4**2 * half) <= 1.04, member


def test_gl_fails_a_one_way_laminate_that_is_overstrained_at_the_short_edges():
    calculation = load("gl-hsc", {"ud": ONE_WAY["carbon"]})
    checks = {check.name: check for check in unreviewed(calculation).checks}
    assert checks["bending"].status == "pass"
    crosswise = checks["crosswise_bending"]
    assert (crosswise.status, crosswise.provisional) == ("fail", True)
    assert crosswise.utilisation == pytest.approx(0.457 / 0.35, rel=0.005)
    assert calculation.quantity("t_req", of="P-ud") > calculation.quantity(
        "panel.thickness", of="P-ud"
    )


def test_gl_looks_at_a_one_way_sandwichs_core_and_skins_in_both_directions():
    skin = ply("unidirectional", 3)
    skins = {"ud": laminate(skin, CORE, skin, fibre="carbon")}
    panels = {"soft": panel("ud", 2000), "stiff": panel("ud", 2000, ply_direction="length")}
    calculation = load("gl-hsc", skins, panels=panels)
    used = {(c.member, c.name): c.utilisation for c in unreviewed(calculation).checks}
    ratio = (calculation.quantity("D_0", of="ud") / calculation.quantity("D_90", of="ud")).m_as("")
    # Strain goes with the inverse root of stiffness, and wrinkling strain with its -2/3 power.
    assert used["soft", "crosswise_wrinkling"] / used["soft", "wrinkling"] == pytest.approx(
        0.0569 * 12 * ratio ** (1 / 2 - 2 / 3), rel=0.02
    )
    assert used["stiff", "crosswise_core_shear"] > 1.5 * used["stiff", "core_shear"]
    assert used["soft", "crosswise_core_shear"] < 0.5 * used["soft", "core_shear"]


@pytest.mark.parametrize("book", ["gl-hsc", JOINT])
def test_laminates_that_bend_alike_both_ways_gain_no_check(book):
    crossed = [ply("unidirectional"), ply("unidirectional", angle="90 deg")] * 6
    alike = {"woven": laminate(ply("woven", 12)), "crossed": laminate(*crossed)}
    result = load(book, alike).check()
    applied = {check.name for check in result.checks if check.status != "not-applicable"}
    assert applied <= {"bending", "bending_sea", "deflection", "least_thickness"}


def test_the_joint_rules_follow_plate_theory_for_a_laminate_that_is_soft_along_the_panel():
    panels = {"square": panel("glass", 400), "long": panel("glass", 800)}
    calculation = load(JOINT, {"glass": ONE_WAY["glass"]}, panels=panels)
    across, along = (
        calculation.quantity(name, of="long").m_as("kN*m")
        for name in ("panel.EI", "rigidity_lengthwise")
    )
    inertia = calculation.quantity("panel.I", of="long").m_as("m**3")
    half = calculation.quantity("panel.t", of="long").m_as("m") / 2
    for member, ratio in {"square": 1, "long": 2}.items():
        pressure = calculation.quantity("p", of=member).m_as("kPa")
        deflection, *curvatures = plate(across, along, 0.7 * (across * along) ** 0.5, ratio)
        stresses = np.array(curvatures) * [across, along] * pressure * 0.4**2 * half / inertia
        assert 1 <= calculation.quantity("sigma_l", of=member).m_as("kPa") / stresses[1] <= 1.05
        if member == "square":
            # The book's parabolas lie within 12 % of plate theory; uncorrected, they are 30 % low.
            found = [
                calculation.quantity(name, of=member).to_base_units().m
                for name in ("sigma_e", "f_e")
            ]
            assert found == pytest.approx(
                [1000 * stresses[0], deflection * pressure * 0.4**4], rel=0.12
            )


# Infused laminates


def infused(content, resin, **figures):
    coat = ply("mat", content=0.3, weight="300 g/m2")
    fabrics = ("quadraxial", "biaxial", "double-bias", "unidirectional")
    skins = {name: [ply(name, 3, content)] for name in fabrics}
    skins["mixed"] = [ply(name, 1, content) for name in fabrics]
    stacks = {name: [coat, *skin * 3] for name, skin in skins.items()}
    stacks |= {f"cored-{name}": [coat, *skin, CORE, *skin] for name, skin in skins.items()}
    return {
        name: laminate(*plies, resin=resin, process="infusion", **TESTED | figures)
        for name, plies in stacks.items()
    }


WEAKER_WAY = {
    "dnv-hslc": {"sigma_nu": "40 MPa", "sigma_nc": "90 MPa", "E": "8 GPa"},
    "abs-hsc": {f"{name}_90": "60 MPa" for name in ("F", "T", "Cs")}
    | {f"{name}_90": "8 GPa" for name in ("EF", "ET", "EC")},
    "rina-yachts": {"Rm": "40 MPa", "Rmf": "60 MPa", "E": "8 GPa"} | RINA_SANDWICH | RINA_STIFFENER,
}


@pytest.mark.parametrize("book", OPTIONS)
def test_an_infused_laminate_gets_a_verdict(book):
    figures = WEAK_90 if book == "abs-rpv" else {}
    laminates = {
        f"{resin}-{name}": each
        for content, resin in ((0.65, "polyester"), (0.68, "vinylester"), (0.72, "epoxy"))
        for name, each in infused(content, resin, **figures).items()
    }
    panels = {f"P-{name}": panel(name) for name in laminates}
    hats = {
        f"L-{name}": stiffener(name, name, name.replace("-", "-cored-", 1))
        for name in laminates
        if "cored" not in name
    }
    calculation = load(book, laminates, WEAKER_WAY.get(book), panels=panels, stiffeners=hats)
    assert outcomes(calculation).keys() == panels.keys() | hats.keys()
    assert undecided(calculation) == set()


# Advice, followed


@pytest.mark.parametrize("book", ["gl-hsc", "bv-nr600"])
def test_a_laminate_that_twists_is_decided_once_laid_as_advised(book):
    plus, minus = (ply("unidirectional", angle=f"{a} deg", fibre="carbon") for a in (45, -45))
    coat = ply("mat", content=0.3, weight="300 g/m2")
    stacks = {
        "mirrored": laminate(coat, plus, minus, minus, plus),
        "alternate": laminate(coat, *[plus, minus] * 3),
        "stitched": laminate(coat, ply("double-bias", 4, fibre="carbon")),
    }
    calculation = load(book, stacks)
    assert undecided(calculation) == {"P-mirrored"}
    assert "three pairs or more" in reasons(calculation)


def test_bv_decides_a_roving_mat_entered_as_two_plies():
    stacks = {
        "one": laminate(ply("roving-mat", 8, mat_share=0.3)),
        "two": laminate(*[ply("woven"), ply("mat", content=0.3)] * 4),
    }
    calculation = load("bv-nr600", stacks)
    assert undecided(calculation) == {"P-one"}
    assert "as two plies" in reasons(calculation)


@pytest.mark.parametrize(
    ("book", "before", "advised"),
    [
        ("dnv-hslc", {}, WEAKER_WAY["dnv-hslc"]),
        ("rina-yachts", {"Rm": "40 MPa", "E": "8 GPa"}, RINA_SANDWICH | RINA_STIFFENER),
        ("rina-yachts", RINA_SANDWICH | RINA_STIFFENER, {"Rm": "40 MPa", "E": "8 GPa"}),
    ],
)
def test_the_options_that_a_reason_names_decide_the_member(book, before, advised):
    skin = ply("unidirectional", 3)
    laminates = {
        "ud": laminate(skin, CORE, skin, **TESTED),
        "web": laminate(ply("woven", 5), **TESTED),
    }
    members = {
        "panels": {"P": panel("ud")},
        "stiffeners": {"L": stiffener("web", "web", "ud", "across")},
    }
    calculation = load(book, laminates, before, **members)
    assert undecided(calculation) == {"P", "L"}
    assert all(f"`{name}`" in reasons(calculation) for name in advised)
    assert undecided(load(book, laminates, before | advised, **members)) == set()


def test_rina_holds_an_untested_infused_laminate_to_its_fit_for_compression():
    stacks = {str(share): laminate(ply("biaxial", 8, share / 100)) for share in (50, 70)}
    factors = by_member(load("rina-yachts", stacks), "laminate.Ko")
    assert factors == pytest.approx({"50": 85 / 187.5, "70": 85 / 177})


# Figures tested in the 90 direction, processes and cores

WEAK_90 = {
    "tensile_strength_90": "40 MPa",
    "compressive_strength_90": "90 MPa",
    "modulus_90": "5 GPa",
}
CONSTANTS = {"rina-yachts": RINA_SANDWICH | RINA_STIFFENER}


def plated(fabric, **figures):
    """A single skin, a sandwich and a stiffener on the single skin."""
    skin = ply(fabric, 3)
    laminates = {
        "solid": laminate(*[skin] * 4, **TESTED | figures),
        "cored": laminate(skin, CORE, skin, **TESTED | figures),
        "web": laminate(ply("woven", 5), **TESTED),
    }
    panels = {name.upper(): panel(name, ply_direction="length") for name in ("solid", "cored")}
    return laminates, {
        "panels": panels,
        "stiffeners": {"L": stiffener("web", "web", "solid", "across")},
    }


STATED_BOTH_WAYS = ("tensile_strength", "compressive_strength", "modulus")
# Where a book's formula for a panel has no modulus in it.
HEEDED = {("dnv-hslc", "modulus_90"): {"CORED"}, ("rina-yachts", "modulus_90"): {"L"}}


@pytest.fixture(scope="module", params=OPTIONS)
def tested(request):
    """A book, and its checks of many tested laminates. Members have names like `SOLID plain`."""
    book = request.param
    variants = {name: plated("woven", **{name: figure}) for name, figure in WEAK_90.items()} | {
        "plain": plated("woven"),
        "equal": plated("woven", **{f"{name}_90": TESTED[name] for name in STATED_BOTH_WAYS}),
        "one-way": plated("unidirectional", **WEAK_90),
    }
    cap = laminate(ply("woven", 2), ply("unidirectional", 6), **TESTED)
    along = dict.fromkeys(TESTED, "900 MPa") | {"shear_strength": "60 MPa", "modulus": "100 GPa"}
    laminates = {
        "web": laminate(ply("woven", 5), **TESTED),
        "cap": cap,
        "tested-cap": cap | {"tensile_strength_90": "40 MPa"},
        "carbon": ONE_WAY["carbon"] | along,
    }
    if book == JOINT:
        laminates["carbon"]["options"] = {JOINT: {"k": 10}}
    panels = {"SOLID carbon": panel("carbon")}
    hats = {f"L {name}": stiffener("web", name, "web") for name in ("cap", "tested-cap")}
    for variant, (stacks, _) in variants.items():
        for name in ("solid", "cored"):
            laminates[f"{name}-{variant}"] = stacks[name]
            panels[f"{name.upper()} {variant}"] = panel(f"{name}-{variant}", ply_direction="length")
        hats[f"L {variant}"] = stiffener("web", "web", f"solid-{variant}", "across")
    calculation = load(book, laminates, CONSTANTS.get(book), panels=panels, stiffeners=hats)
    return book, [c for c in unreviewed(calculation).checks if c.status != "not-applicable"]


def of_variant(checks, variant, field="utilisation"):
    """By kind of member and check."""
    found = {
        (check.member.split()[0], check.name): getattr(check, field)
        for check in checks
        if check.member.split()[1] == variant
    }
    assert found
    return found


def test_no_book_passes_one_way_fibres_on_their_figures_along_the_fibres(tested):
    _, checks = tested
    assert set(of_variant(checks, "carbon", "status").values()) != {"pass"}


def test_a_cloth_that_tests_weaker_in_its_90_direction_is_held_to_that(tested):
    book, checks = tested
    plain = of_variant(checks, "plain")
    assert of_variant(checks, "equal") == pytest.approx(plain)
    for name in WEAK_90:
        worse = {key[0] for key, u in of_variant(checks, name).items() if u > 1.01 * plain[key]}
        assert worse >= HEEDED.get((book, name), {"SOLID", "CORED"}), name


def test_figures_tested_both_ways_decide_a_one_way_laminate(tested):
    book, checks = tested
    found = of_variant(checks, "one-way", "status")
    left = {member for (member, _), status in found.items() if status not in DECIDED}
    assert left == ({"L"} if book == "abs-rpv" else set())


def test_a_cap_is_not_held_to_its_strength_across_the_fibres(tested):
    _, checks = tested
    assert set(of_variant(checks, "cap", "status").values()) <= DECIDED
    assert of_variant(checks, "tested-cap") == pytest.approx(of_variant(checks, "cap"))


def test_dnv_allows_three_tenths_of_the_strength_tested_across_the_fibres():
    laminates, members = plated("unidirectional", **WEAK_90)
    calculation = load("dnv-hslc", laminates, **members)
    assert calculation.quantity("panel.sigma_d", of="SOLID").m_as("MPa") == pytest.approx(12)
    assert calculation.quantity("sigma_d_plating", of="L").m_as("MPa") == pytest.approx(12)


def test_bv_takes_each_plys_own_process():
    coat = ply("mat", content=0.3, process="hand-layup")
    calculation = load("bv-nr600", {"hull": laminate(coat, ply("biaxial"), process="infusion")})
    assert by_member(calculation, "C_F") == {"hull/1": 1.25, "hull/2": 1.15}


ADVISED_FOR_A_CORE = {
    "abs-hsc": {"tau_ratio": 0.3},
    "bv-nr600": {"E_plane": "300 MPa", "T_plane": "9 MPa", "C_plane": "8 MPa"},
    "rina-yachts": RINA_SANDWICH,
}


@pytest.mark.parametrize("book", OPTIONS)
def test_a_core_of_any_solid_kind_is_decided_by_its_stated_figures_and_only_by_those(book):
    kinds = ("pet", "polyurethane", "plywood", "other")
    cores = {kind: FOAM | {"kind": kind} for kind in kinds}
    cores |= {
        "light": FOAM | {"density": "40 kg/m3"},
        "bare": {"kind": "pet", "density": "100 kg/m3"},
    }
    skin = ply("woven", 3)
    laminates = {
        f"on-{name}": laminate(skin, CORE | {"core": name}, skin, **TESTED) for name in cores
    }
    panels = {name.upper(): panel(f"on-{name}") for name in cores}
    options = ADVISED_FOR_A_CORE.get(book)
    if book == "rina-yachts":  # It asks for the allowable stress itself.
        del panels["BARE"]
    calculation = load(book, laminates, options, cores=cores, panels=panels)
    assert undecided(calculation) == {"BARE"} & panels.keys()


def test_bv_takes_a_foams_data_sheet_but_asks_for_plywoods_figures_in_its_plane():
    cores = {kind: FOAM | {"kind": kind} for kind in ("pet", "plywood")}
    skin = ply("woven", 3)
    laminates = {f"on-{name}": laminate(skin, CORE | {"core": name}, skin) for name in cores}
    panels = {name.upper(): panel(f"on-{name}") for name in cores}
    calculation = load("bv-nr600", laminates, cores=cores, panels=panels)
    assert undecided(calculation) == {"PLYWOOD"}
    (basis,) = unreviewed(calculation).rulesets
    assert "E_plane" in {each.name for each in basis.missing}
    assert calculation.quantity("T_core", of="on-pet/4").m_as("MPa") == pytest.approx(1.65)
    factors = by_member(calculation, "SF_12")
    assert (factors["on-pet/4"], factors["on-plywood/4"]) == pytest.approx((1.1 * 2.5, 4))


def test_abs_rpv_decides_a_frame_on_plating_entered_as_advised():
    laminates, members = plated("unidirectional", **WEAK_90)
    assert "`ply_direction: along`" in reasons(load("abs-rpv", laminates, **members))
    turned = {name: WEAK_90[f"{name}_90"] for name in STATED_BOTH_WAYS}
    laminates["copy"] = laminate(ply("unidirectional", 12, angle="90 deg"), **turned)
    hat = {"L": stiffener("web", "web", "copy")}
    assert undecided(load("abs-rpv", laminates, stiffeners=hat)) == set()
