"""The audit record: all that went into a calculation and all that came out.

Nothing in it comes from the clock or the machine, so the same inputs give the same bytes.
"""

from __future__ import annotations

from dataclasses import replace
from importlib import metadata
from pathlib import Path
from typing import Any

import numpy as np

from rulecore.audit.replay import set_up_alone
from rulecore.calculation.setup import Setup
from rulecore.errors import refusal
from rulecore.formula import tree
from rulecore.formula.unit_systems import UnitSystem
from rulecore.geometry.stored import as_stored, from_stored
from rulecore.ruleset.digest import content_digest, entry_digests, sha256
from rulecore.ruleset.files import HEAD_FILE, RulesetFiles
from rulecore.ruleset.registry import Registry
from rulecore.ruleset.statement import statement
from rulecore.solver.provenance import Provenance
from rulecore.solver.questions import computable
from rulecore.solver.results import CheckResult, Value, as_data
from rulecore.solver.values import values_of
from rulecore.source.nodes import Json, as_typed

Record = dict[str, Any]

RECORD_FORMAT = 1
RECORD_KIND = "rulecore audit record"
VALUE_KEYS = ("ruleset", "entity", "member", "name")
VALUE_FIELDS = ("value", "unit", "clause", "status", "origin", "evidence")
# Keys that `verify` does not recompute, and what its caution calls each.
NOT_RECOMPUTED = {"fem": "the finite-element results"}


def make_record(setup: Setup, strict: bool = False) -> Record:
    """Made the way `verify` will remake it: from what it holds alone, in the rules' own units."""
    alone, units = _alone(setup, "metric"), setup.runs[0].evaluation.units
    first = setup.reviewed(strict)
    again = (alone if units == "metric" else _alone(setup, units)).reviewed(strict)
    if _outcome(first) != _outcome(again):
        raise refusal(
            "this calculation comes out otherwise from its own record, so none is written",
            "that is a fault in rulecore: please report it with the design",
        )
    repeated = {*again.warnings, *again.caveats}
    reading = [line for line in (*first.warnings, *first.caveats) if line not in repeated]
    record = with_reading(recomputed(alone, strict), reading)
    if setup.fem:
        record["fem"] = dict(setup.fem)
    return record | {"digest": record_digest(record)}


def _alone(setup: Setup, units: UnitSystem) -> Setup:
    books = [run.evaluation.ruleset.files for run in setup.runs]
    registry = Registry(list(dict.fromkeys(files for book in books for files in book)))
    registry.plugins = setup.registry.plugins
    hull = from_stored(as_stored(setup.from_hull.measured)) if setup.from_hull else None
    return set_up_alone(_design(setup), registry, books, hull, units)


def _outcome(result: CheckResult) -> object:
    checks = [(c.ruleset, c.member, c.name, c.status, c.utilisation) for c in result.checks]
    return result.verdict, result.provisional, checks


def _design(setup: Setup) -> Json:
    design = as_typed(setup.design)
    assert isinstance(design, dict)
    # The list may hold paths; `results` names the rulesets that were run.
    design.pop("rulesets", None)
    return design


def with_reading(record: Record, warnings: list[str]) -> Record:
    """With the warnings that arose in reading files, which a record alone cannot give again."""
    return record | {"warnings": [*warnings, *record["warnings"]], "from_reading": warnings}


def engine() -> Record:
    return {"name": "rulecore", "version": metadata.version("rulecore")}


def recomputed(setup: Setup, strict: bool) -> Record:
    """All of a record that follows from its design, its rulesets and its hull's measurements."""
    # The members' verdicts repeat their checks, and are not kept.
    result = as_data(replace(setup.reviewed(strict), members=()))
    for basis, run in zip(result["rulesets"], setup.runs, strict=True):
        ruleset = run.evaluation.ruleset
        basis |= {"ruleset": ruleset.label, "made_of": [files.info.pin for files in ruleset.files]}
    design = _design(setup)
    used = dict.fromkeys(files for run in setup.runs for files in run.evaluation.ruleset.files)
    record: Record = {
        "format": RECORD_FORMAT,
        "kind": RECORD_KIND,
        "engine": engine(),
        "name": setup.design.text_of("name"),
        "verdict": result["verdict"],
        "provisional": result["provisional"],
        "strict": strict,
        "design": {"digest": sha256(design), "content": design},
        "rulesets": [_embedded(files) for files in used],
        "functions": _plugin_functions(setup),
        "warnings": result["warnings"],
        "from_reading": [],
        "caveats": result["caveats"],
        "deciding_defaults": result["deciding_defaults"],
        "results": result["rulesets"],
        "checks": result["checks"],
        "unchecked": result["unchecked"],
        "values": [
            {key: getattr(value, key) for key in VALUE_KEYS + VALUE_FIELDS}
            for run in setup.runs
            for value in recorded_values(run)
        ],
    }
    if setup.from_hull:
        record["hull"] = as_stored(setup.from_hull.measured)
    return record


def record_digest(record: Record) -> str:
    return sha256({key: part for key, part in record.items() if key != "digest"})


def recorded_values(run: Provenance) -> list[Value]:
    """Every value that can be computed, and every input that the design states."""
    wanted, columns = computable(run, None), run.evaluation.columns
    for symbol in run.evaluation.ruleset.symbols.values():
        if symbol.is_field or symbol.is_option:
            wanted[symbol] = wanted.get(symbol, False) | columns.stated[symbol].given
    return [
        value
        for definition, rows in wanted.items()
        for value in values_of(run, definition, np.flatnonzero(rows).tolist())
    ]


def _embedded(files: RulesetFiles) -> Record:
    info = files.info
    return {
        "id": info.id,
        "edition": info.edition,
        "version": info.version,
        "title": info.title,
        "provider": info.provider,
        "digest": content_digest(files),
        "entries": entry_digests(files),
        "files": file_lines(files),
    }


def file_lines(files: RulesetFiles) -> dict[str, list[str]]:
    return {
        HEAD_FILE: list(files.head.source.lines),
        **{Path(name).name: text.split("\n") for name, text in files.chapter_texts},
    }


def _plugin_functions(setup: Setup) -> list[Record]:
    called = {
        node.function
        for run in setup.runs
        for definition in run.evaluation.ruleset.definitions
        for line in statement(definition)
        for formula in line.formulas
        for node in tree.walk(formula.tree)
        if isinstance(node, tree.Call)
    }
    functions = (setup.registry.plugins.functions[name] for name in sorted(called))
    return [{"name": f.name, "provider": f.provider} for f in functions if f.provider]
