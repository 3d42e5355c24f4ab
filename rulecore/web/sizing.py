"""The sized design, as a change to the design's text that waits to be accepted."""

from __future__ import annotations

from pathlib import Path

from rulecore.boats.size import Sized, size
from rulecore.source.nodes import Json, as_typed
from rulecore.source.yaml_edits import parse
from rulecore.source.yaml_rewrite import rewritten
from rulecore.source.yaml_syntax import KeyPath
from rulecore.web.fields import node_at
from rulecore.web.proposals import Proposal, Trial


def sized(trial: Trial) -> tuple[list[Proposal], list[str]]:
    setup = trial.ready()
    found = size(setup)
    left = [f"Left alone, {name}: {why}." for name, why in found.not_sized.items()]
    if not found.changes:
        kept = (f"Unchanged, {name}: {why}." for name, why in found.unchanged.items())
        return [], ["Sizing changes nothing.", *left, *kept, *found.notes]
    path = Path(setup.design.source.name)
    files = found.files(path)
    wanted = as_typed(parse(files.pop(path).decode()))
    wanted = _with_tables_written_out(wanted, (), {table.name for table in files}, found)
    assert isinstance(wanted, dict)
    # A trial of books stays a trial.
    wanted["rulesets"] = [node.text for node in parse(trial.text).items_of("rulesets")]
    masses = {"Mass now": found.mass_before, "Mass as sized": found.mass_after}
    moved = ["Rows of a table that change are moved into the design."] if files else []
    shown = {
        "title": "As sized",
        "figures": [{"title": t, "text": f"{kg:.0f} kg"} for t, kg in masses.items() if kg],
        "changes": [[f"{c.entity} {c.member}", c.before, c.after, c.reason] for c in found.changes],
        "notes": [*left, *found.notes, *moved],
    }
    change = f"Sized: {', '.join(change.member for change in found.changes)}"
    return [trial.proposal(rewritten(trial.text, wanted), change, shown)], []


def _with_tables_written_out(data: Json, path: KeyPath, tables: set[str], found: Sized) -> Json:
    """An edit that is not saved yet can have no file of its own."""
    name = data.get("file") if isinstance(data, dict) else data
    if isinstance(name, str) and name in tables and (rows := node_at(found._tree, path)):
        return as_typed(rows)
    if isinstance(data, dict):
        return {k: _with_tables_written_out(v, (*path, k), tables, found) for k, v in data.items()}
    if isinstance(data, list):
        return [_with_tables_written_out(v, (*path, i), tables, found) for i, v in enumerate(data)]
    return data
