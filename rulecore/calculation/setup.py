"""From a design's tree and the rulesets asked for to evaluations that are ready to answer."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import nullcontext, suppress
from dataclasses import dataclass, replace
from functools import cache, cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rulecore.calculation.generation import Made, with_generated
from rulecore.design.attachments import with_tables
from rulecore.design.binding import bind
from rulecore.design.changes import change_node, stated_at, with_change
from rulecore.design.differences import restated
from rulecore.design.libraries import Shelved, with_libraries, without_unused
from rulecore.design.vocabulary import Vocabulary
from rulecore.errors import Problem, Problems, RulecoreError, listing, refusal
from rulecore.formula.unit_systems import UnitSystem
from rulecore.ruleset.files import YAML_SUFFIXES, RulesetFiles
from rulecore.ruleset.model import Ruleset
from rulecore.ruleset.registry import Reference, Registry, reference_parts
from rulecore.solver.checks import run_checks
from rulecore.solver.doubts import weighed_doubts
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.provenance import Provenance
from rulecore.solver.results import CheckResult, Doubt
from rulecore.solver.review import Review, review
from rulecore.solver.validity import Caveat, check_validity
from rulecore.source.nodes import Node
from rulecore.source.schema import validate
from rulecore.source.writing import is_same_file
from rulecore.source.yaml_reader import read_design

# The geometry is imported only for a design that has a hull.
if TYPE_CHECKING:
    from rulecore.calculation.from_hull import FromHull, HullSource


@dataclass(frozen=True)
class Setup:
    name: str
    design: Node  # with its tables read and the trial changes made
    expanded: Node  # the same, with the members that it generates
    made: Mapping[Node, Made]  # where each of their values came from
    vocabulary: Vocabulary
    registry: Registry
    runs: tuple[Provenance, ...]
    warnings: tuple[Problem, ...]  # on the design; those on plugins are the registry's
    library_files: frozenset[str] = frozenset()  # even those of which it uses nothing
    from_hull: FromHull | None = None
    changes: tuple[tuple[str, str], ...] = ()
    again: Callable[..., Setup] | None = None  # `set_up`, lacking only `changes` and `earlier`
    fem: Mapping[str, Any] | None = None  # the analysis whose results the design holds

    def changed(self, changes: Mapping[str, str]) -> Setup:
        """As if it had been opened with these changes too, after its own."""
        assert self.again
        kept = [(path, value) for path, value in self.changes if path not in changes]
        return self.again(changes=[*kept, *changes.items()], earlier=self)

    def value_at(self, path: str) -> str:
        """What the design states, or its hull gives, at a path such as `vessel.speed`."""
        rulesets = [run.evaluation.ruleset for run in self.runs]
        stated = stated_at(self.design, path, rulesets)
        return stated or (stated_at(self.expanded, path, rulesets) if self.from_hull else "")

    def design_with(self, values: Mapping[str, Node]) -> Node:
        """The design with these very nodes at their paths."""
        design, rulesets = self.design, [run.evaluation.ruleset for run in self.runs]
        hull = self.from_hull.source if self.from_hull else None
        for path, value in values.items():
            design = _changed(design, path, value, rulesets, None, hull)
        return design

    def check(self, strict: bool = False) -> CheckResult:
        result = run_checks(self.name, self.runs, strict)
        return replace(
            result,
            warnings=tuple(w.message for w in self.warnings if not isinstance(w, Caveat)),
            caveats=tuple(w.message for w in self.warnings if isinstance(w, Caveat)),
        )

    @cached_property
    def review(self) -> Review:
        return review(self.runs, self.design)

    @cached_property
    def doubts(self) -> tuple[Doubt, ...]:
        return tuple(doubt for run in self.runs for doubt in weighed_doubts(run))

    def weighed(self, strict: bool = False) -> CheckResult:
        """The reviewed checks, with what each unconfirmed rule is worth."""
        return replace(self.reviewed(strict), doubts=self.doubts)

    def reviewed(self, strict: bool = False) -> CheckResult:
        """The checks with their review, as a person is to see them. A study needs only `check`."""
        result = self.check(strict)
        return replace(
            result,
            warnings=(*result.warnings, *(warning.message for warning in self.review.warnings)),
            deciding_defaults=self.review.deciding_defaults,
            unread=self.review.unread,
        )


def open_design(
    path: Path,
    references: Sequence[Reference] = (),
    changes: Collection[tuple[str, str]] = (),
    units: UnitSystem = "metric",
) -> Setup:
    return set_up(read_design(path), path.parent, Registry(), references, changes, units)


def set_up(
    design: Node,
    folder: Path | None,
    registry: Registry,
    references: Sequence[Reference | RulesetFiles] = (),
    changes: Collection[tuple[str, str]] = (),
    units: UnitSystem = "metric",
    listed: Callable[[], list[RulesetFiles]] = list,
    hull: HullSource | None = None,
    earlier: Setup | None = None,
) -> Setup:
    """Paths in the design start from `folder`; with none, it may name no file.

    `references` replace the design's own list of rulesets. With no folder to read that list
    from, `listed` stands for it, and `hull` for the hull file. What the `earlier` version of
    the design has computed is kept, wherever the differences do not reach it.
    """
    again = partial(
        set_up, design, folder, registry, references, units=units, listed=listed, hull=hull
    )
    if {"id", "version", "title"} <= design.entries.keys():
        raise design.error("this is a ruleset, not a design", "pass a ruleset with `-r`")
    problems, warnings, shelved = Problems(), Problems(), Shelved()
    warnings.add(*design.source.warnings)
    with problems.gathered():
        validate(design, "design", "outline")
    if design.kind != "mapping" or design.text_of("format", "1") != "1":
        problems.raise_if_any()

    with problems.gathered():
        asked = [r if isinstance(r, RulesetFiles) else registry.find(r) for r in references]
        if folder:
            listed = cache(partial(_listed, design, folder, registry, are_needed=not asked))
            # A ruleset that is listed by path may stand in for one that those asked for use.
            if not all(registry.is_bundled(node.text) for node in design.items_of("rulesets")):
                listed()
        rulesets = registry.load_all(asked or listed())
        warnings.add(*_broken_pins(design, asked), *_ruleset_warnings(rulesets, registry))
        if folder:
            design = with_tables(design, folder, rulesets, warnings)
            design, shelved = with_libraries(design, folder, rulesets, warnings)
        for path, value in changes:
            design = _changed(design, path, change_node(path, value), rulesets, folder, hull)
        design = without_unused(design, shelved, rulesets) if shelved else design
        vocabulary = Vocabulary(registry, rulesets, listed)
        expanded, from_hull = design, None
        if hull := _hull(design, folder, rulesets, hull):
            from rulecore.calculation.from_hull import with_hull

            expanded, from_hull = with_hull(design, hull, rulesets, warnings)
        expanded, made = with_generated(expanded, rulesets, vocabulary)
        refuse_partial_wildcards((path for path, _ in changes), design, expanded, rulesets)
        evaluations = []
        for ruleset in rulesets:
            with problems.gathered():
                columns = bind(expanded, ruleset, vocabulary, warnings)
                evaluations.append(_following(earlier, Evaluation(ruleset, columns, units)))
                check_validity(evaluations[-1], problems, warnings)
    problems.raise_if_any()
    name = design.text_of("name") or Path(design.source.name).name
    runs = tuple(map(Provenance, evaluations))
    libraries = frozenset(member.source.name for member in shelved.values())
    return Setup(
        name,
        design,
        expanded,
        made,
        vocabulary,
        registry,
        runs,
        tuple(warnings),
        libraries,
        from_hull,
        tuple(changes),
        again,
    )


def _following(earlier: Setup | None, evaluation: Evaluation) -> Evaluation:
    for before in (run.evaluation for run in earlier.runs) if earlier else ():
        if before.ruleset is evaluation.ruleset:
            evaluation.follow(
                before, restated(list(before.outcomes), before.columns, evaluation.columns)
            )
    return evaluation


def _hull(
    design: Node, folder: Path | None, rulesets: list[Ruleset], known: HullSource | None
) -> HullSource | None:
    if "hull" not in design and "arrangement" not in design:
        return None
    from rulecore.calculation.from_hull import hull_source

    return known if known and "hull" in design else hull_source(design, folder, rulesets)


def _changed(
    design: Node,
    path: str,
    value: Node,
    rulesets: list[Ruleset],
    folder: Path | None,
    known: HullSource | None,
) -> Node:
    """A change may name a member that the hull generates."""
    try:
        return with_change(design, path, value, rulesets)
    except RulecoreError:
        if not (hull := _hull(design, folder, rulesets, known)):
            raise
    from rulecore.calculation.from_hull import with_amendment_for, with_hull

    _, built = with_hull(design, hull, rulesets, Problems())
    return with_change(with_amendment_for(path, design, built), path, value, rulesets)


def refuse_partial_wildcards(
    paths: Iterable[str], design: Node, expanded: Node, rulesets: Sequence[Ruleset]
) -> None:
    """`*` stands for every member, but generated ones cannot be changed one by one."""
    keys = {entity.name: entity.key for ruleset in rulesets for entity in ruleset.entities.values()}
    for path in paths:
        head, is_wild, _ = path.partition(".*.")
        key = keys.get(head, head)
        if is_wild and expanded.get(key) is not design.get(key):
            raise refusal(
                f"`{path}` would miss the generated members", "change what generates them"
            )


def _listed(design: Node, folder: Path, registry: Registry, are_needed: bool) -> list[RulesetFiles]:
    found = []
    for node in design.items_of("rulesets"):
        with nullcontext() if are_needed else suppress(RulecoreError), node.reading():
            found.append(registry.find(node.text, folder))
    if are_needed and not found:
        books = listing(f.info.label for f in registry.installed if not f.info.is_library)
        raise RulecoreError(
            Problem(
                f"{design.source.name} names no ruleset",
                hint=f"add `rulesets: [...]` to it, or pass `-r`; installed: {books}",
            )
        )
    return found


def _ruleset_warnings(rulesets: Sequence[Ruleset], registry: Registry) -> Iterator[Problem]:
    for ruleset in rulesets:
        for files in ruleset.files:
            yield from files.warnings
            yield from map(
                Problem, registry.corrections_since(files.info.label, files.info.version)
            )
        yield from (*ruleset.warnings, *ruleset.ambiguities)


def _broken_pins(design: Node, asked: Sequence[RulesetFiles]) -> Iterator[Problem]:
    for node in design.items_of("rulesets"):
        identifier, edition, pinned = reference_parts(node.text)
        book = f"{identifier}@{edition}" if edition else identifier
        for info in (files.info for files in asked):
            if book in (info.id, info.label) and pinned not in ("", info.version):
                yield node.problem(
                    f"the design pins version {pinned} of {book}, but {info.version} is used"
                )


def input_files(setup: Setup) -> set[Path]:
    """The design file and the tables, libraries and hull that it names."""
    from rulecore.geometry.files import HullFile

    sources, nodes = set(setup.library_files), [setup.design]
    if setup.from_hull and isinstance(setup.from_hull.source, HullFile):
        sources.add(str(setup.from_hull.source.path))
    while nodes:
        node = nodes.pop()
        sources.add(node.source.name)
        nodes += [*node.items, *node.entries.values()]
    return {Path(name).resolve() for name in sources}


def redesigned(setup: Setup, tree: Node, changes: tuple[tuple[str, str], ...] = ()) -> Setup:
    """Another design under the same rulesets."""
    files = [run.evaluation.ruleset.files[-1] for run in setup.runs]
    hull = setup.from_hull.source if setup.from_hull else None
    listed = setup.vocabulary.listed.copy
    return set_up(tree, None, setup.registry, files, changes, listed=listed, hull=hull)


def spare_inputs(setup: Setup, *targets: Path, also: Iterable[Path] = ()) -> None:
    """Refuse to write over a file that the calculation has read, or that the design names."""
    rulesets = [files for run in setup.runs for files in run.evaluation.ruleset.files]
    rulesets += setup.vocabulary.listed
    read = {*input_files(setup), *also, *(Path(n) for files in rulesets for n in files.file_names)}
    for target in targets:
        if any(is_same_file(target, path) for path in read):
            raise refusal(f"{target} is an input of this calculation", "choose another name")
        is_chapter = target.suffix.lower() in YAML_SUFFIXES
        if is_chapter and any(is_same_file(target.parent, files.path) for files in rulesets):
            raise refusal(f"{target} would become a chapter of a ruleset", "choose another folder")
