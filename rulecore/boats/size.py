"""Sizing one design, and confirming the result by a forward check."""

from __future__ import annotations

import gc
import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from rulecore.boats.bill import BillItem, bill_of
from rulecore.boats.choosing import Choice, Chooser, Progress
from rulecore.boats.edits import Values, sized_values
from rulecore.boats.files import design_files, other_books
from rulecore.boats.library import ENTITIES, other_checks, structure_value
from rulecore.boats.parts import Part, Survey
from rulecore.boats.stock import stock_path
from rulecore.boats.trees import with_values
from rulecore.calculation.setup import Setup, redesigned, spare_inputs
from rulecore.errors import listing
from rulecore.solver.results import CheckResult
from rulecore.source.nodes import Json, Node, as_typed
from rulecore.source.writing import write_all
from rulecore.source.yaml_syntax import KeyPath
from rulecore.words import in_runs


@dataclass(frozen=True, kw_only=True)
class Resized:
    entity: str  # laminate, panel or stiffener
    member: str  # its name, or the ids of those that are sized together
    before: str
    after: str
    reason: str = ""
    check: str = ""  # the one that drove it, if any did
    book: str = ""  # the ruleset of that check


@dataclass(frozen=True, kw_only=True)
class Sized:
    design: str
    mass_before: float | None  # kg
    mass_after: float | None
    changes: tuple[Resized, ...]
    not_sized: Mapping[str, str]  # laminates and members that sizing may not lighten, and why
    check: CheckResult
    unchanged: Mapping[str, str] = field(default_factory=dict)  # those it found nothing better for
    bill: tuple[BillItem, ...] = ()
    notes: tuple[str, ...] = ()
    _tree: Node = field(repr=False, compare=False)
    _setup: Setup = field(repr=False, compare=False)  # before sizing
    _vcg: float | None = field(default=None, repr=False, compare=False)  # m, after
    _values: Values = field(default_factory=dict, repr=False, compare=False)

    @property
    def edits(self) -> dict[KeyPath, Json]:
        """Each new value by its keys and positions in the design. None removes a key."""
        return {path: as_typed(node) if node else None for path, node in self._values.items()}

    def files(self, path: str | os.PathLike[str]) -> dict[Path, bytes]:
        """What `write` would save, without saving it: any changed CSV tables, and the design."""
        return design_files(self._setup, self._tree, Path(path))

    def write(self, path: str | os.PathLike[str]) -> None:
        """Save the sized design. No file that the calculation has read is written over."""
        save(self, Path(path))


def save(sized: Sized, target: Path, may_replace: bool = True, *inputs: Path) -> list[Path]:
    also = [*inputs, *filter(None, [stock_path(sized._setup.design)])]
    spare_inputs(sized._setup, target, also=also)
    files = sized.files(target)
    spare_inputs(sized._setup, *files, also=also)
    write_all(files, only_new=not may_replace)
    return list(files)


def size(setup: Setup, progress: Progress = lambda *_: None, varied: Sequence[str] = ()) -> Sized:
    """Nothing is written. For a study, which has `varied` paths, no section is made up.

    Whatever passed as designed and fails once sized, such as a check of the whole craft, keeps
    all that it rests on as designed.
    """
    survey = Survey(setup, varied)
    chooser = Chooser(survey, not varied, progress)
    while True:
        choices = chooser.choose()
        changed = {part: c.offer.node(c.option) for part, c in choices.items() if c.is_change}
        values, added = sized_values(survey, changed)
        progress("Checking", 0)
        tree = with_values(setup.design, values)
        after = redesigned(setup, tree)
        check = after.check()
        if not (broken := {p: why for p, why in _behind(survey, check) if p in changed}):
            break
        for part, why in broken.items():
            part.held = why
        del after, check
        gc.collect()
    changes = tuple(_resized(choices[p], added.get(p, "")) for p in survey.parts if p in changed)
    not_sized, unchanged = _left(survey, choices)
    return Sized(
        design=setup.name,
        mass_before=structure_value(setup, "structure_mass"),
        mass_after=structure_value(after, "structure_mass"),
        changes=changes,
        not_sized=not_sized,
        check=replace(check, deciding_defaults=after.review.deciding_defaults),
        unchanged=unchanged,
        bill=bill_of(after),
        notes=tuple(_notes(survey, changed, values)),
        _tree=tree,
        _setup=setup,
        _vcg=structure_value(after, "structure_vcg"),
        _values=values,
    )


def _behind(survey: Survey, check: CheckResult) -> Iterator[tuple[Part, str]]:
    """The parts behind the checks that pass as designed, and no longer do."""
    unmet = [c for c in check.checks if c.status not in ("pass", "not-applicable")]
    names = {(c.ruleset, c.entity, c.name) for c in unmet}
    for run, judge in zip(survey.runs, survey.judges, strict=True):
        evaluation = run.evaluation
        broken = {
            c: judge.check(c).passes
            for c in other_checks(evaluation)
            if (evaluation.ruleset.label, c.entity, c.name) in names
        }
        for definition, used in run.upstream(broken).items() if broken else ():
            rows = np.flatnonzero(used).tolist()
            if definition.entity == "laminate":
                ids = {evaluation.member("laminate", row) for row in rows}
                parts = [part for part in survey.parts if ids.intersection(part.names)]
            else:
                parts = [p for row in rows for p in _parts_of(survey, definition.entity, row)]
            yield from ((part, "a check of the whole craft needs it") for part in parts)
    for entity in ENTITIES:
        failing = {m.member for m in check.members if m.entity == entity and m.status == "fail"}
        passed = ~np.any([judge.members(entity).fails for judge in survey.judges], axis=0)
        for row, name in enumerate(survey.ids[entity]):
            if name in failing and passed[row]:
                why = f"{entity} {name} passes only as designed"
                yield from ((part, why) for part in _parts_of(survey, entity, row))


def _parts_of(survey: Survey, entity: str, row: int) -> list[Part]:
    section = survey.section.get(row) if entity == "stiffener" else None
    return list(filter(None, [survey.plating.get(entity, {}).get(row), section]))


def _resized(choice: Choice, new_name: str) -> Resized:
    offer, objection = choice.offer, choice.objection
    return Resized(
        entity="panel" if offer.part.kind == "plate" else offer.part.kind,
        member=offer.part.label,
        before=offer.description(offer.own),
        after=(f"{new_name}: " if new_name else "") + offer.description(choice.option),
        reason=choice.reason,
        check=objection.condition.name if objection else "",
        book=objection.ruleset if objection else "",
    )


def _left(survey: Survey, choices: Mapping[Part, Choice]) -> tuple[dict[str, str], dict[str, str]]:
    not_sized = {listing(in_runs(ids), 4): reason for reason, ids in survey.loose.items()}
    unchanged: dict[str, str] = {}
    for part in survey.parts:
        choice = choices.get(part)
        label = (
            part.label
            if part.label not in (*not_sized, *unchanged)
            else f"{part.kind} {part.label}"
        )
        if not choice:
            # A web's laminate is sized with its section.
            if part.members or not part.held.startswith("a section"):
                not_sized[label] = part.held
        elif not choice.is_change:
            (not_sized if choice.reason == part.not_lighter else unchanged)[label] = choice.reason
        if pinned := [survey.ids["panel"][row] for row in survey.pinned(part)]:
            not_sized[listing(in_runs(pinned), 4)] = "it carries unchecked loads"
    return not_sized, unchanged


def _notes(survey: Survey, changed: Mapping[Part, Node], values: Values) -> Iterator[str]:
    yield f"Sizes and least skins come from {survey.stock.basis}."
    setup, figures = survey.designed, survey.figures
    if others := [files.info.label for files in other_books(setup)]:
        yield f"The design also lists {listing(others)}, under which it was not sized or checked."
    kinds, materials = figures.words("material", "kind"), figures.rows("panel", "material")
    plates = (part for part in changed if part.kind == "plate")
    if any(kinds[materials[part.members[0]]] == "plywood" for part in plates):
        yield "A plywood keeps its stated `veneers`: see that the new sheets have as many."
    if any(path[0] == "title_block" for path in values):
        yield "The sign-off in the title block is cleared."
