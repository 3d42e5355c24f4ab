"""Reads the files kept from a release, and compares today's output with them."""

import csv
import io
import json
import lzma
import math
import os
import shutil
from collections import defaultdict
from fnmatch import fnmatchcase
from pathlib import Path

import yaml

import rulecore

KEPT = Path(__file__).parent / "0.1.0"
RELEASED_VERSION = "1.0.0"

# Results that were wrong in the release: a pattern for their places, and why. See README.md.
ONE_WAY = "the joint rules took a laminate that is soft along its panel as equally stiff both ways"
GOLDEN_PANEL = "gl-bv-rina-hsc@2001 panel B1"
SHORT_CRAFT = "ABS's least single skin took a length of less than 12.2 m"
CORRECTED = {
    **{
        f"{design}/{place}": SHORT_CRAFT
        for design in ("examples/planing-42ft", "designs/many-books")
        for place in (
            "checks/abs-hsc@2022 panel * least_thickness/utilisation",
            "checks/abs-hsc@2022 panel * least_thickness/demand",
            "values/abs-hsc@2022 panel * t_min/value",
            "values/abs-hsc@2022 panel * t_min_frp/value",
        )
    },
    **{
        f"{design}/values/{GOLDEN_PANEL} {name}/value": ONE_WAY
        for design in ("examples/golden-series", "designs/sized")
        for name in ("t_req", "required_thickness")
    },
    **{
        f"compare examples/golden-series.yaml */{GOLDEN_PANEL}/{column}": ONE_WAY
        for column in ("check", "utilisation", "scale", "sized_by", "*_thickness *")
    },
}

# The members and names that moved when DNV was read against its sister book.
DNV_CORRECTED = {
    "a single skin needed no continuous fibre": ["panel * continuous_fibre"],
    "a sandwich could deflect twice as far": ["panel * w_max", "panel * deflection"],
    "landing in a hollow took the lever of a crest": [
        "vessel* MB",
        "vessel* MB_hollow",
        "vessel* Qb",
    ],
    "a monohull took a twin hull's still water moment": ["vessel* Msw_hog", "vessel* M_hog"],
    "the roll period's speed ratio had no cap": ["vessel* TR"],
    "an unprotected deck took a protected one's skin": ["panel saloon-sole *outer*"],
    "a tank's contents could be lighter than sea water": ["* tank-side *", "* tank-post *"],
    "upright plating was loaded at its centre": [
        *("panel *-bulkhead *", "panel * h0", "panel transom-low p_s", "panel transom-low p_sea")
    ],
}
CORRECTED |= {
    f"{run}*/{book} {place}/*": why
    for run in ("examples/", "designs/", "check examples/starter.yaml")
    for book in ("dnv-hslc@2012", "yard-dnv@1")
    for why, places in DNV_CORRECTED.items()
    for place in places
}

CORRECTED |= {
    "size examples/starter.yaml *--format csv/*laminate side/after": "it left too light a skin"
}

# Pinned designs and records still hold every value's evidence to what it was.
CORRECTED |= {
    f"{run}*{key}": "our own readings had passed for the book's, and mechanics for a doubt"
    for run in ("examples/", "designs/", "script/", "sweep examples/")
    for key in ("/evidence", "provisional")
}

# Checks that compared two ratios. Their statuses and utilisations are still held.
NOW_PHYSICAL = [
    "iso-12215-5@2008 stiffener * web_proportion",
    "iso-12215-5@2008 stiffener * flange_proportion",
    "iso-12215-5@2008 panel * ply_stress",
    "iso-12215-5@2008 panel * interlaminar_shear",
    "iso-12215-5@2008 panel * orthotropic_deflection",
    *(
        f"{book} {check}"
        for book in ("bv-nr600@2026", "yard-bv@1")
        for check in (
            *("panel * main_stress", "panel * combined_stress", "panel * interlaminar_shear"),
            *("panel * core_shear", "stiffener * bending"),
        )
    ),
    "gl-hsc@2012 panel * wrinkling",
    "yard-gl@1 panel * wrinkling",
]
CORRECTED |= {
    f"{run}*/checks/{check}/{key}": "a check showed ratios, where a surveyor needs quantities"
    for run in ("examples/", "designs/", "check examples/starter.yaml")
    for check in NOW_PHYSICAL
    for key in ("demand", "capacity", "unit")
}

# Inputs that a run lacked, and for which a marked stand-in now serves.
NO_LONGER_ASKED = ["*/missing/dnv-hslc@2012 panel gamma"]

RELATIVE = 1e-9
# What is left when large terms cancel, such as the coupling stiffness of a symmetric laminate.
NOISE = 1e-9

# Wording, versions and the route to a result may change. Under these keys only keys and types hold.
FREE = {
    *("title", "reason", "message", "hint", "expected", "beyond", "method", "notices"),
    *("not_covered", "out_of_scope", "warnings", "assumptions", "clauses", "steps", "place"),
    *("version", "path", "digest", "recomputed"),
}
# These tell the rows of a list apart, wherever in it they stand.
IDENTITY = ("id", "edition", "ruleset", "entity", "member", "name", "input")


def expected(name):
    return json.loads(lzma.decompress((KEPT / "expected" / f"{name}.json.xz").read_bytes()))


def listed(name):
    return yaml.safe_load((KEPT / f"{name}.yaml").read_text("utf-8"))


def copy_to(folder):
    """A copy of the kept files to work in, with the one record that the command lines name."""
    left_out = shutil.ignore_patterns("expected", "*.xz", "__pycache__")
    shutil.copytree(KEPT, folder, ignore=left_out, dirs_exist_ok=True)
    unpack_record("golden-series", folder)


def unpack_record(name, folder):
    record = folder / "records" / f"{name}.json"
    record.write_bytes(lzma.decompress((KEPT / "records" / f"{name}.json.xz").read_bytes()))
    return record


def environment(*more_paths):
    """For another process, which must import the same rulecore as this one."""
    paths = [Path(rulecore.__file__).parent.parent, *more_paths]
    return os.environ | {"PYTHONPATH": os.pathsep.join(map(str, paths))}


def table(text):
    """CSV as its columns and its rows, with numbers read."""
    reader = csv.DictReader(io.StringIO(text))
    rows = [{column: _cell(cell) for column, cell in row.items()} for row in reader]
    return {"columns": reader.fieldnames, "rows": rows}


def _cell(text):
    try:
        return float(text)
    except ValueError:
        return text


def shape(data, place=""):
    """The place of every key, and the type of every value that is not null."""
    if isinstance(data, dict):
        found = {f"{place}/{key}" for key in data}
        return found.union(*(shape(part, f"{place}/{key}") for key, part in data.items()))
    if isinstance(data, list):
        return {f"{place}: list"}.union(*(shape(item, f"{place}/*") for item in data))
    if data is None:
        return set()
    kind = {bool: "boolean", int: "number", float: "number", str: "text"}[type(data)]
    return {f"{place}: {kind}"}


def lost_keys(kept_shape, now, place=""):
    return [(place + key, "is lost") for key in sorted(set(kept_shape) - shape(now))]


def differences(kept, now, place):
    """Each place where `now` loses or changes something of `kept`. Additions are none."""
    if isinstance(kept, dict) and isinstance(now, dict):
        for key, part in kept.items():
            if key not in now:
                yield f"{place}/{key}", "is lost"
            elif key in FREE:
                yield from lost_keys(shape(part), now[key], f"{place}/{key}")
            elif part != now[key] or isinstance(part, bool | int):
                yield from differences(part, now[key], f"{place}/{key}")
    elif isinstance(kept, list) and isinstance(now, list):
        if kept and all(map(_identity, kept)):
            yield from _row_differences(kept, now, place)
        elif len(kept) != len(now):
            yield place, f"had {len(kept)} items, and has {len(now)}"
        else:
            for position, pair in enumerate(zip(kept, now, strict=True)):
                yield from differences(*pair, f"{place}/{position}")
    elif not _agree(kept, now):
        yield place, f"was {kept!r}, and is {now!r}"


def _row_differences(kept, now, place):
    # A rule, a library's rule and a common name may share a name, so a row can have namesakes.
    namesakes = defaultdict(list)
    for row in now:
        namesakes[_identity(row)].append(row)
    for row in kept:
        name = _identity(row)
        if not (rivals := namesakes[name]):
            yield f"{place}/{name}", "is lost"
            continue
        found = [list(differences(row, rival, f"{place}/{name}")) for rival in rivals]
        nearest = min(found, key=len)
        del rivals[found.index(nearest)]
        yield from nearest


def _identity(row):
    if not isinstance(row, dict):
        return ""
    return " ".join(row[key] for key in IDENTITY if isinstance(row.get(key), str) and row[key])


def _agree(kept, now):
    if type(kept) in (int, float) and type(now) in (int, float):
        return math.isclose(kept, now, rel_tol=RELATIVE, abs_tol=NOISE)
    return type(kept) is type(now) and kept == now


def require_none(found):
    broken = [
        f"{place} {what}"
        for place, what in found
        if not any(
            fnmatchcase(place, pattern)
            for pattern in (NO_LONGER_ASKED if what == "is lost" else CORRECTED)
        )
    ]
    assert not broken, "\n".join([f"{len(broken)} differ from the release:", *broken[:30]])
