"""The audit record: all that went into a calculation and all that came out.

Nothing in it comes from the clock or the machine, so the same inputs give the same bytes.
"""

from __future__ import annotations

from dataclasses import replace
from importlib import metadata
from pathlib import Path
from typing import Any

import numpy as np

from rulecore.calculation.setup import Setup
from rulecore.formula import tree
from rulecore.geometry.stored import as_stored
from rulecore.ruleset.digest import content_digest, entry_digests, sha256
from rulecore.ruleset.files import HEAD_FILE, RulesetFiles
from rulecore.ruleset.statement import statement
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.provenance import Provenance
from rulecore.solver.questions import computable
from rulecore.solver.results import Value, as_data
from rulecore.solver.values import values_of
from rulecore.source.nodes import as_typed

Record = dict[str, Any]

RECORD_FORMAT = 1
RECORD_KIND = "rulecore audit record"
VALUE_KEYS = ("ruleset", "entity", "member", "name")
VALUE_FIELDS = ("value", "unit", "clause", "status", "origin", "evidence")


def make_record(setup: Setup, strict: bool = False) -> Record:
    """In the rules' own units, whatever a report shows: one calculation has one digest."""
    if any(run.evaluation.units != "metric" for run in setup.runs):
        setup = replace(setup, runs=tuple(map(_in_own_units, setup.runs)))
    result = as_data(setup.reviewed(strict))
    for basis, run in zip(result["rulesets"], setup.runs, strict=True):
        ruleset = run.evaluation.ruleset
        basis |= {"ruleset": ruleset.label, "made_of": [files.info.pin for files in ruleset.files]}
    design = as_typed(setup.design)
    assert isinstance(design, dict)
    # The list may hold paths; `results` names the rulesets that were run.
    design.pop("rulesets", None)
    used = dict.fromkeys(files for run in setup.runs for files in run.evaluation.ruleset.files)
    record: Record = {
        "format": RECORD_FORMAT,
        "kind": RECORD_KIND,
        "engine": {"name": "rulecore", "version": metadata.version("rulecore")},
        "name": setup.design.text_of("name"),
        "verdict": result["verdict"],
        "provisional": result["provisional"],
        "strict": strict,
        "design": {"digest": sha256(design), "content": design},
        "rulesets": [_embedded(files) for files in used],
        "functions": _plugin_functions(setup),
        "warnings": result["warnings"],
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
    return record | {"digest": record_digest(record)}


def _in_own_units(run: Provenance) -> Provenance:
    shown = run.evaluation
    return Provenance(Evaluation(shown.ruleset, shown.columns))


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
    info, chapters = files.info, files.chapter_texts
    return {
        "id": info.id,
        "edition": info.edition,
        "version": info.version,
        "title": info.title,
        "provider": info.provider,
        "digest": content_digest(files),
        "entries": entry_digests(files),
        "files": {
            HEAD_FILE: list(files.head.source.lines),
            **{Path(name).name: text.split("\n") for name, text in chapters},
        },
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
