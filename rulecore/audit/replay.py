"""A stored record back to a calculation, from the record alone. Nothing in it is run as code."""

from __future__ import annotations

import json
from pathlib import Path
from typing import NoReturn

from rulecore import limits
from rulecore.audit.record import RECORD_FORMAT, RECORD_KIND, Record
from rulecore.calculation.setup import Setup, set_up
from rulecore.errors import refusal
from rulecore.geometry.stored import from_stored
from rulecore.ruleset.files import HEAD_FILE, RulesetFiles, from_texts
from rulecore.ruleset.registry import Registry
from rulecore.source.nodes import Source, from_typed
from rulecore.source.schema import validator
from rulecore.source.text import file_error, read_text


def is_record(path: Path) -> bool:
    return path.suffix.lower() == ".json" and RECORD_KIND in read_text(path, limits.RECORD_BYTES)


def read_record(path: Path) -> Record:
    def refuse_constant(word: str) -> NoReturn:
        raise ValueError(f"`{word}` is not a number")

    def without_twins(pairs: list[tuple[str, object]]) -> dict[str, object]:
        # A reader would see the first of two equal keys, and the digest the last.
        if len(found := dict(pairs)) < len(pairs):
            raise ValueError("a key stands twice in one object")
        return found

    text = read_text(path, limits.RECORD_BYTES)
    try:
        record = json.loads(text, parse_constant=refuse_constant, object_pairs_hook=without_twins)
        json.dumps(record, allow_nan=False)
    except (ValueError, RecursionError) as error:
        raise file_error(path, f"this is not an audit record: not valid JSON: {error}") from None
    if not isinstance(record, dict) or record.get("kind") != RECORD_KIND:
        hint = "`rulecore report DESIGN -o FILE.json` makes one"
        raise file_error(path, "this is not an audit record", hint)
    if isinstance(record.get("format"), int) and record["format"] > RECORD_FORMAT:
        raise file_error(path, f"this record is in format {record['format']}", "upgrade rulecore")
    from jsonschema.exceptions import best_match  # slow to import

    if fault := best_match(validator("record").iter_errors(record)):
        raise file_error(path, f"the record is damaged at {fault.json_path}: {fault.message[:200]}")
    return record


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
