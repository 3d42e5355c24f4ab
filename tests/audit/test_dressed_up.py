"""Records that were edited and given a fresh digest. None may verify as if nothing had happened."""

import copy
import json
import lzma
import random

import pytest
from support import DATA

import rulecore
from rulecore import limits, resources
from rulecore.audit.earlier_records import ADDED_AFTER
from rulecore.audit.record import record_digest
from rulecore.ruleset.registry import Registry

RULES = """
format: 1
id: jetty
edition: "1"
version: 1.0.0
title: A made-up standard for planks
notice: Not for certification.
evidence: unconfirmed
entities:
  jetty: {root: true}
  plank: {collection: planks, checked: true}
inputs:
  jetty:
    load: {title: Load, unit: kPa, default: 4 kPa, alternatives: [9 kPa]}
  plank:
    span: {title: Span, unit: mm}
    depth: {title: Depth, unit: mm}
    width: {title: Width, unit: mm}
validity:
  plank:
    short: {require: span < 950 mm, message: it is long, level: caveat}
rules:
  jetty:
    strength: {clause: "1", formula: 10 MPa, unit: MPa}
  plank:
    least: {clause: "2", formula: span * sqrt(load / strength), unit: mm}
checks:
  plank:
    deep_enough: {title: Depth, clause: "2", require: depth >= least}
not_covered: [Rot.]
"""
DESIGN = """
format: 1
name: Landing
planks:
  - {id: A, span: 1 m, depth: 25 mm, width: 100 mm}
  - {id: B, span: 0.5 m, depth: 25 mm}
  - {id: C, span: 0.5 m}
overrides: {jetty: {strength: {value: 9 MPa, reason: tests}}}
"""


@pytest.fixture
def record(desk, monkeypatch):
    desk.write("installed/jetty.yaml", RULES)
    monkeypatch.setenv("RULECORE_PATH", str(desk.folder / "installed"))
    return made(desk, desk.write("d.yaml", DESIGN), "jetty")


def made(desk, design, rules):
    rulecore.load(design, rules).report(desk.folder / "made.json")
    return json.loads((desk.folder / "made.json").read_text())


def kept(release):
    return json.loads(lzma.decompress((DATA / f"record-{release}-overridden.json.xz").read_bytes()))


def sealed(desk, record):
    return desk.write("edited.json", json.dumps(record | {"digest": record_digest(record)}))


def mismatches(desk, record):
    return "\n".join(rulecore.verify(sealed(desk, record)).mismatches)


def places(data, path=()):
    for key, part in data.items() if isinstance(data, dict) else enumerate(data):
        yield (*path, key)
        if isinstance(part, dict | list):
            yield from places(part, (*path, key))


def edit(record, path, how):
    holder = record
    for key in path[:-1]:
        holder = holder[key]
    was = holder[path[-1]]
    if how == "remove":
        del holder[path[-1]]
    elif how == "retype":
        holder[path[-1]] = [[7]] if isinstance(was, dict | str) else {"a": None}
    elif isinstance(was, dict):
        was["approved"] = "yes"
    elif isinstance(was, list):
        was.append(copy.deepcopy(was[-1]) if was else "approved")
    elif isinstance(was, bool):
        holder[path[-1]] = not was
    else:
        holder[path[-1]] = was + "x" if isinstance(was, str) else (was or 0) + 1


def test_no_edit_of_any_one_field_goes_unremarked(desk, record, monkeypatch):
    """Every kind of field is tried, at a seeded choice of its places and in a seeded way."""
    assert all(record[key] for key in ("warnings", "caveats", "deciding_defaults"))
    before = rulecore.verify(sealed(desk, record))
    assert (before.is_sound, before.cautions) == (True, ())
    installed = Registry().installed
    monkeypatch.setattr(Registry, "installed", installed)  # read once, for speed
    chance, kinds, unremarked = random.Random(20), {}, []
    for path in places(record):
        kinds.setdefault(tuple(key for key in path if isinstance(key, str)), []).append(path)
    # With `strict` turned over, it is a true record of a run that comes out the same.
    del kinds["digest",], kinds["strict",]
    for paths in kinds.values():
        for how in ("change", chance.choice(["remove", "retype"])):
            path, edited = chance.choice(paths), copy.deepcopy(record)
            edit(edited, path, how)
            try:
                after = rulecore.verify(sealed(desk, edited))
            except rulecore.RulecoreError:
                continue
            # Only the installed files and the maker can be the record's own word.
            may_be_caution = path[0] == "engine" or {"files", "provider"} & set(path)
            if after.is_sound and not (may_be_caution and after.cautions):
                unremarked.append((path, how))
    assert len(kinds) > 100
    assert unremarked == []


def override(record):
    return next(a for a in record["results"][0]["assumptions"] if a["kind"] == "override")


DRESSINGS = {
    "notices “Valid for CE": lambda r: r["results"][0].update(notices=["Valid for CE marking"]),
    "title recorded 'ISO 12215-5:2019'": lambda r: r["rulesets"][-1].update(
        title="ISO 12215-5:2019"
    ),
    "value recorded '1'": lambda r: override(r).update(value="1"),
    "assumptions default": lambda r: r["results"][0].update(assumptions=[override(r)]),
    "assumptions: missing from the record": lambda r: r["results"][0].pop("assumptions"),
    "missing from the record": lambda r: r.update(values=[]),
    "approved: recorded, but not recomputed": lambda r: r.update(approved=True),
    "warnings: missing from the record": lambda r: r.pop("warnings"),
}


@pytest.mark.parametrize("words", DRESSINGS)
@pytest.mark.parametrize("release", ["today", "0.3.0"])
def test_what_a_reader_relies_on_is_compared_whatever_the_release(desk, record, words, release):
    record = record if release == "today" else as_if_from_0_3_0(record)
    DRESSINGS[words](record)
    assert words in mismatches(desk, record)


@pytest.mark.parametrize("key", ["warnings", "caveats", "deciding_defaults"])
def test_the_review_cannot_be_emptied(desk, record, key):
    assert key in mismatches(desk, record | {key: []})


def test_the_worst_check_cannot_be_moved_down(desk, record):
    assert "worst first" in mismatches(desk, record | {"checks": record["checks"][::-1]})


@pytest.mark.parametrize("release", ["0.2.0", "0.3.0"])
def test_a_record_of_an_earlier_release_verifies(desk, release):
    """Never regenerate these files: each release made its own."""
    result = rulecore.verify(desk.write("r.json", json.dumps(kept(release))))
    assert (result.mismatches, {r.installed for r in result.rulesets}) == ((), {"identical"})
    assert any("recorded no caveats" in line for line in result.cautions) == (release == "0.2.0")


def test_such_a_record_cannot_be_given_another_notice(desk):
    record = kept("0.2.0")
    record["results"][0]["notices"] = ["Valid for CE marking"]
    assert "“Valid for CE marking”: recorded, but not recomputed" in mismatches(desk, record)


def test_every_release_whose_rulesets_are_kept_is_known():
    assert {path.stem for path in resources.RELEASED.glob("*.zip")} <= set(ADDED_AFTER)


def as_if_from_0_3_0(record):
    record["engine"]["version"] = "0.3.0"
    del record["from_reading"]
    for basis in record["results"]:
        del basis["blanks"], basis["confirmations"]
        for assumption in basis["assumptions"]:
            del assumption["grounds"]
    return record


@pytest.mark.parametrize(
    ("release", "words"),
    [("0.3.0", "from_reading: recorded, but not"), ("0.0.9", "never had a release 0.0.9")],
)
def test_a_record_cannot_just_name_an_earlier_release(desk, record, release, words):
    record["engine"]["version"] = release
    assert words in mismatches(desk, record)


def test_an_earlier_release_cannot_have_had_todays_rulesets(desk):
    record = as_if_from_0_3_0(made(desk, DATA / "launch.yaml", DATA / "shed.yaml"))
    assert "is later than rulecore 0.3.0" in mismatches(desk, record)


def test_what_an_earlier_release_may_have_put_otherwise_is_quoted(desk, record):
    (warning,) = record["warnings"]
    record = as_if_from_0_3_0(record) | {"warnings": ["Approved"], "deciding_defaults": []}
    next(check for check in record["checks"] if check["reason"])["reason"] = "no matter"
    result = rulecore.verify(sealed(desk, record))
    assert result.is_sound
    for words in (warning, "“Approved”", "jetty.load = 4 kPa", "no matter"):
        assert words in "\n".join(result.cautions)


def test_naming_a_later_release_excuses_nothing(desk, record):
    record["engine"]["version"] = "99.0.0"
    result = rulecore.verify(sealed(desk, record | {"warnings": []}))
    assert (result.is_sound, "upgrade" in result.cautions[0]) == (False, True)


def with_own_hull(desk, version):
    """A sound record under a copy of a bundled ruleset that is given another version."""
    (files,) = (each for each in Registry().installed if each.info.id == "hull")
    for path in files.path.glob("*.yaml"):
        text = path.read_text("utf-8")
        desk.write(
            f"hull/{path.name}",
            text.replace(f"version: {files.info.version}", f"version: {version}"),
        )
    made(desk, DATA / "launch.yaml", [desk.folder / "hull", DATA / "shed.yaml"])
    return desk.folder / "made.json"


@pytest.mark.parametrize(
    ("version", "status", "words"),
    [("0.9.9", 1, "hull never had a version 0.9.9"), ("99.0.0", 0, "later than any that is known")],
)
def test_a_version_that_we_do_not_know_is_said_in_every_format(desk, version, status, words):
    path = with_own_hull(desk, version)
    for form in ("table", "json", "csv"):
        ran = desk.run("verify", path, "--format", form)
        text = " ".join(ran.out.split())
        assert (ran.status, words in text) == (status, True)
        assert "the rules of shed@2.10 are the record's own word" in text


def test_a_strangers_ruleset_cannot_claim_to_be_bundled(desk, record, monkeypatch):
    monkeypatch.delenv("RULECORE_PATH")
    record["rulesets"][0]["provider"] = "rulecore"
    assert "had no such ruleset" in mismatches(desk, record)


def test_a_warning_from_reading_the_files_is_kept_and_said_not_to_be_recomputed(desk, record):
    design = desk.write("pinned.yaml", DESIGN + "rulesets: [jetty==0.5.0]")
    assert "pins version 0.5.0" in made(desk, design, "jetty")["warnings"][0]
    result = rulecore.verify(desk.folder / "made.json")
    assert (result.is_sound, "pins version 0.5.0" in result.cautions[0]) == (True, True)


def test_finite_element_results_are_said_not_to_be_recomputed(desk, record):
    solved = {"subject": "hull", "model": {}, "cases": [], "values": [], "notes": []}
    result = rulecore.verify(sealed(desk, record | {"fem": solved}))
    assert (result.is_sound, "finite-element" in result.cautions[0]) == (True, True)


def test_a_packed_record_is_small_and_verifies(desk, record):
    planks = [{"id": f"P{n}", "span": f"{400 + n} mm", "depth": "25 mm"} for n in range(300)]
    plain, packed = desk.folder / "r.json", desk.folder / "r.json.gz"
    rulecore.load({"planks": planks}, "jetty").report(plain, packed)
    assert packed.stat().st_size < plain.stat().st_size / 10
    assert rulecore.verify(packed) == rulecore.verify(plain)
    assert rulecore.verify(packed).is_sound


@pytest.mark.parametrize("name", ["r.json", "r.json.gz", "r.pdf"])
def test_what_could_not_be_read_is_not_written(desk, record, monkeypatch, name):
    monkeypatch.setattr(limits, "RECORD_BYTES", (desk.folder / "made.json").stat().st_size - 1)
    ran = desk.run("report", desk.folder / "d.yaml", "-r", "jetty", "-o", desk.folder / name)
    assert (ran.status, "`verify` reads no more" in ran.err) == (2, True)
    assert not (desk.folder / name).exists()
