"""A stored record back to a calculation, from the record alone. Nothing in it is run as code."""

from __future__ import annotations

from pathlib import Path

from rulecore.audit.record import Record
from rulecore.calculation.setup import Setup, set_up
from rulecore.errors import refusal
from rulecore.geometry.stored import from_stored
from rulecore.ruleset.files import HEAD_FILE, RulesetFiles, from_texts
from rulecore.ruleset.registry import Registry
from rulecore.source.nodes import Source, from_typed


def embedded_files(entry: Record) -> RulesetFiles:
    folder = f"record:{entry['id']}"
    names = sorted(entry["files"], key=lambda name: name != HEAD_FILE)
    texts = tuple((f"{folder}/{name}", "\n".join(entry["files"][name])) for name in names)
    return from_texts(Path(folder), entry["provider"], texts)


def replay(record: Record) -> Setup:
    registry = Registry([embedded_files(entry) for entry in record["rulesets"]])
    design = from_typed(record["design"]["content"], Source("record:design"))
    run = []
    for basis in record["results"]:
        made_of = [registry.by_id(pin) for pin in basis.get("made_of", [basis["ruleset"]])]
        registry.made_of[made_of[-1]] = made_of
        run.append(made_of[-1])
    if "hull" not in record:
        return set_up(design, None, registry, run)
    # The schema is slow on so many figures, and a damaged one can fail anywhere.
    try:
        return set_up(design, None, registry, run, hull=from_stored(record["hull"]))
    except (AttributeError, LookupError, TypeError, ValueError) as error:
        raise refusal(f"the record's measurements of the hull are damaged: {error!r}") from None
