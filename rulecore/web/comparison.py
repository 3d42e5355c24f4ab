"""The books side by side: a table for each common value, and on request the least scantlings."""

from __future__ import annotations

from rulecore.calculation.setup import Setup
from rulecore.report.wording import NO_MINIMUM, NO_MINIMUM_MARK, figure, least_figure
from rulecore.ruleset.model import Definition
from rulecore.solver.provenance import Provenance
from rulecore.solver.results import MemberVerdict
from rulecore.solver.values import values_of
from rulecore.studies.compare import Standing, compare
from rulecore.web.results import Data, Results, trace


def _measure(name: str, title: str, unit: str) -> Data:
    return {"name": name, "title": f"{title}, {unit}" if unit else title, "cells": []}


def common_measures(results: Results) -> Data:
    measures: dict[str, Data] = {}
    searched: dict[str, Data] = {}
    for run in results.setup.runs:
        ruleset = run.evaluation.ruleset
        for common in ruleset.of_kind("common"):
            if common.method and common.method.type:
                empty = _measure(common.name, common.title, common.common_unit.text)
                measures.setdefault(common.name, empty)["cells"] += common_cells(run, common)
        for scaling in ruleset.of_kind("scaling"):
            searched[scaling.name] = _measure(scaling.name, scaling.title, scaling.common_unit.text)
    return {"measures": list(measures.values()), "searched": list(searched.values())}


def common_cells(run: Provenance, common: Definition) -> list[Data]:
    # Each book has its own unit for a value; the common one makes them comparable.
    column = common.common_unit.from_base(run.evaluation.outcome(common).values).tolist()
    values = values_of(run, common, list(range(len(column))))
    return [
        {
            "ruleset": value.ruleset,
            "entity": value.entity,
            "member": value.member or "",
            "text": figure(number) if value.status == "ok" else "",
            "reason": value.reason,
            "provisional": value.provisional,
            "trace": trace(value.ruleset, "common", value.entity, value.member, value.name),
        }
        for value, number in zip(values, column, strict=True)
    ]


def least_measures(setup: Setup) -> list[Data]:
    """The least scantlings under each book. They take seconds, so no edit waits for them."""
    comparison = compare(setup.name, setup.runs, strict=False)
    judged = {(m.ruleset, m.entity, m.member): m for m in setup.check().members}
    measures = []
    for least in (measure for measure in comparison.measures if measure.is_least):
        entities = {s.entity for s in comparison.members if least.name in s.values}
        cells = [
            {
                "ruleset": s.ruleset,
                "entity": s.entity,
                "member": s.member or "",
                "text": least_figure(s.values.get(least.name), s.has_minimum),
                "reason": _reason(s),
                "provisional": s.provisional,
                "is_strictest": s.strictest,
                "trace": _sizing_trace(judged[s.ruleset, s.entity, s.member], s.sized_by),
            }
            for s in comparison.members
            if s.entity in entities
        ]
        is_marked = any(s.has_minimum is False for s in comparison.members)
        key = f"{NO_MINIMUM_MARK} {NO_MINIMUM}." if is_marked else ""
        measures.append(
            _measure(least.name, least.title, least.unit) | {"cells": cells, "key": key}
        )
    return measures


def _reason(standing: Standing) -> str:
    if standing.reason:
        return standing.reason
    return f"set by the check `{standing.sized_by}`" if standing.sized_by else ""


def _sizing_trace(member: MemberVerdict, sized_by: str) -> Data | None:
    """The trace of the check that sets the least scantlings, or else of the member's worst."""
    check = next((check for check in member.checks if check.name == sized_by), member.worst)
    return trace(check.ruleset, "check", check.entity, check.member, check.name) if check else None
