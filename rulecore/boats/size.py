"""Sizing one design, and confirming the result by a forward check."""

from __future__ import annotations

import math
import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from rulecore.boats.trials import Sizer, has_hull_library, library_symbol, other_checks
from rulecore.calculation.from_hull import FromHull
from rulecore.calculation.setup import Setup, redesigned, spare_inputs
from rulecore.design.binding import bind
from rulecore.errors import Problems
from rulecore.ruleset.files import RulesetFiles
from rulecore.ruleset.released import release_of
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.judge import Judge
from rulecore.solver.provenance import Provenance
from rulecore.solver.results import CheckResult
from rulecore.source.nodes import Node, mapping_of
from rulecore.source.writing import path_from, write_atomically
from rulecore.source.yaml_writer import to_yaml


@dataclass(frozen=True, kw_only=True)
class Resized:
    entity: str
    member: str
    before: str
    after: str


@dataclass(frozen=True, kw_only=True)
class Sized:
    design: str
    mass_before: float | None  # kg
    mass_after: float | None
    changes: tuple[Resized, ...]
    not_sized: Mapping[str, str]  # laminates, and why
    check: CheckResult
    _tree: Node = field(repr=False, compare=False)
    _setup: Setup = field(repr=False, compare=False)  # before sizing
    _vcg: float | None = field(default=None, repr=False, compare=False)  # m, after

    def write(self, path: str | os.PathLike[str]) -> None:
        """Save the sized design. No file that the calculation has read is written over."""
        spare_inputs(self._setup, Path(path))
        write_atomically(Path(path), design_file(self, Path(path)))


def size(setup: Setup) -> Sized:
    """If lighter members break a check of the whole craft, what that check uses is spared."""
    sized = _sized(setup, set())
    failing = {(c.ruleset, c.entity, c.name) for c in sized.check.checks if c.status == "fail"}
    spared = {name for run in setup.runs for name in _behind(run, failing)}
    return _sized(setup, spared) if spared else sized


def _behind(run: Provenance, failing: set[tuple[str, str, str]]) -> Iterator[str]:
    """The laminates and stiffeners behind those of these checks that pass as designed."""
    evaluation = run.evaluation
    broken = [
        (check, Judge.of(run).check(check).passes)
        for check in other_checks(evaluation)
        if (evaluation.ruleset.label, check.entity, check.name) in failing
    ]
    for definition, rows in run.upstream(dict(broken)).items():
        if definition.entity in ("laminate", "stiffener"):
            members = (
                evaluation.member(definition.entity, r) for r in np.flatnonzero(rows).tolist()
            )
            yield from filter(None, members)


def _sized(setup: Setup, spared: set[str]) -> Sized:
    sizer = Sizer(setup, setup.expanded, spared)
    rulesets = [run.evaluation.ruleset for run in setup.runs]
    trials = [
        Evaluation(r, bind(sizer.trial_design, r, setup.vocabulary, Problems())) for r in rulesets
    ]
    choice = sizer.choose([column[np.newaxis] for column in sizer.outputs(trials)])
    tree = sizer.sized_design(choice, 0)
    tree = _apart_from_hull(tree, setup.from_hull) if setup.from_hull else tree
    after = redesigned(setup, tree)
    check = after.check()
    of_hull = [caveat.message for caveat in setup.from_hull.caveats] if setup.from_hull else []
    changes = [
        Resized(
            entity="laminate",
            member=name,
            before=options[0].description,
            after=options[picked].description,
        )
        for name, options in sizer.schedules.items()
        if (picked := int(choice.schedules[name][0]))
    ]
    sections = sizer.own_sections
    changes += [
        Resized(entity="stiffener", member=name, before=sections[name], after=section)
        for name, section in sizer.section_changes(choice, 0).items()
    ]
    return Sized(
        design=setup.name,
        mass_before=structure_value(setup, "structure_mass"),
        mass_after=structure_value(after, "structure_mass"),
        changes=tuple(changes),
        not_sized=sizer.fixed_laminates,
        check=replace(check, caveats=(*of_hull, *check.caveats)),
        _tree=tree,
        _setup=setup,
        _vcg=structure_value(after, "structure_vcg"),
    )


def _apart_from_hull(tree: Node, built: FromHull) -> Node:
    """A list of members no longer shows what its hull and arrangement did, so it is told."""
    blank = Node("scalar", tree.source)
    lines = [
        tree.text_of("note"),
        f"The members and particulars were measured on {built.measured.file_name}, and no longer "
        "follow it.",
        *(f"Outside the verdict: {caveat.message}." for caveat in built.caveats),
    ]
    added = {"note": replace(blank, text=" ".join(filter(None, lines)), style='"')}
    if twins := built.twinned_stiffeners():
        sizing = tree.get("sizing") or mapping_of(blank, {})
        names = dict.fromkeys([*(name.text for name in sizing.items_of("keep")), *twins])
        kept = replace(blank, kind="list", items=tuple(replace(blank, text=n) for n in names))
        added["sizing"] = mapping_of(sizing, {**sizing.entries, "keep": kept})
    return mapping_of(tree, {**tree.entries, **added})


def structure_value(setup: Setup, name: str) -> float | None:
    """In base units, by the first ruleset that has the hull library."""
    evaluation = next(r.evaluation for r in setup.runs if has_hull_library(r.evaluation.ruleset))
    value = float(evaluation.outcome(library_symbol(evaluation.ruleset, "vessel", name)).values[0])
    return None if math.isnan(value) else value


def _reference(files: RulesetFiles, folder: Path) -> str:
    if files.info.provider == "path":
        return path_from(folder, files.path)
    return files.info.pin if release_of(files) else files.info.label


def design_file(sized: Sized, target: Path, remark: str = "Sized by rulecore.") -> bytes:
    """The sized design as YAML, naming the rulesets used, with any path taken from `target`."""
    setup, tree = sized._setup, sized._tree
    names = (_reference(run.evaluation.ruleset.files[-1], target.parent) for run in setup.runs)
    blank = Node("scalar", tree.source)
    listed = replace(blank, kind="list", items=tuple(replace(blank, text=name) for name in names))
    head = {
        key: tree[key]
        for key in ("format", "name", *(["note"] if setup.from_hull else []))
        if key in tree
    }
    whole = mapping_of(tree, {**head, "rulesets": listed, **tree.entries} | {"rulesets": listed})
    return f"# {remark}\n{to_yaml(whole)}".encode()
