"""Members that a design does not list but generates, such as those of a parametric layout."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from rulecore.design.binding import bind
from rulecore.design.vocabulary import Vocabulary
from rulecore.errors import Problem, Problems
from rulecore.ruleset.model import Definition, Ruleset
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.owners import top_owner
from rulecore.solver.provenance import Provenance
from rulecore.solver.validity import check_validity
from rulecore.solver.values import decoded, fault_text
from rulecore.source.nodes import Node, Source, mapping_of


@dataclass(frozen=True)
class Made:
    """Where a generated value came from, in terms that hold under any ruleset of the run."""

    entity: str
    generator: str
    field: str
    row: int

    def rule(self, ruleset: Ruleset) -> Definition | None:
        generators = (
            g
            for g in ruleset.of_kind("generator")
            if (g.entity, g.name) == (self.entity, self.generator)
        )
        return next(
            (rule for g in generators for _, rule in g.makes if rule.name == self.field), None
        )


def generating_keys(ruleset: Ruleset) -> set[str]:
    """The design keys under which members that generate others stand."""
    generators = ruleset.of_kind("generator")
    return {ruleset.entities[top_owner(ruleset, g.entity)].key for g in generators}


def with_generated(
    design: Node, rulesets: list[Ruleset], vocabulary: Vocabulary
) -> tuple[Node, dict[Node, Made]]:
    """The design with its generated members written out, as if they had been typed."""
    made: dict[Node, Made] = {}
    done: set[tuple[str, str]] = set()
    problems, expanded = Problems(), design
    for ruleset in rulesets:
        generators = [g for g in ruleset.of_kind("generator") if (g.entity, g.name) not in done]
        if not generators or not generating_keys(ruleset) & design.entries.keys():
            continue
        # The warnings come again when the whole design is bound.
        evaluation = Evaluation(ruleset, bind(design, ruleset, vocabulary, Problems()))
        check_validity(evaluation, problems, Problems())
        problems.raise_if_any()
        run = Provenance(evaluation)
        for generator in generators:
            done.add((generator.entity, generator.name))
            rows = np.flatnonzero(~evaluation.outcome(generator).excluded).tolist()
            members = [_member(run, generator, row, made, problems) for row in rows]
            key = ruleset.entities[generator.makes[0][0].entity].key
            expanded = _appended(expanded, key, members) if members else expanded
    problems.raise_if_any()
    return expanded, made


def _member(
    run: Provenance, generator: Definition, row: int, made: dict[Node, Made], problems: Problems
) -> Node:
    evaluation = run.evaluation
    source = evaluation.member(generator.entity, row) or ""
    top = top_owner(evaluation.ruleset, generator.entity)
    # With one layout its name adds nothing: B3.2, not hull.B3.2.
    owner, *positions = source.split("/")
    prefix = f"{owner}." if evaluation.size(top) > 1 else ""
    identifier = prefix + generator.name + ".".join(positions)
    place = evaluation.columns.tables[generator.entity].place(row)
    blank = Node("scalar", Source(f"{place}, which generates {identifier}"))
    fields = {"id": replace(blank, text=identifier)}
    for field, rule in generator.makes:
        if fault := run.fault(rule, row):
            problems.add(Problem(f"cannot generate members: {fault_text(fault)}", place))
            continue
        value = decoded(evaluation, field.type, field.unit, evaluation.column(rule)[row])
        text = str(value).lower() if isinstance(value, bool) else str(value)
        if isinstance(value, float):
            text = f"{value:.15g} {field.unit.text}".strip()
        fields[field.name] = replace(blank, text=text)
        made[fields[field.name]] = Made(generator.entity, generator.name, field.name, row)
    return mapping_of(blank, fields)


def _appended(design: Node, key: str, members: list[Node]) -> Node:
    listed = design.get(key) or replace(members[0], entries={}, keys={})
    if listed.entries:
        named = (
            mapping_of(member, {**member.entries, "id": name}) for name, member in listed.pairs()
        )
        listed = replace(listed, items=tuple(named))
    whole = replace(listed, kind="list", items=(*listed.items, *members), entries={}, keys={})
    return mapping_of(design, {**design.entries, key: whole})
