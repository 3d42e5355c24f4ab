"""Values that were typed while the last were being calculated, applied together."""

from __future__ import annotations

from collections.abc import Sequence

from rulecore.errors import RulecoreError
from rulecore.source.yaml_edits import Edit
from rulecore.web.workbench import Workbench

Typed = tuple[Edit, bool]
"""An edit, and whether it may spread through a YAML anchor."""


def apply_values(bench: Workbench, values: Sequence[Typed]) -> dict[int, RulecoreError]:
    """Applies all that can be, and says by position why the others are refused."""
    # To empty an item of a list moves those behind it, so that comes last, and from the end.
    emptied = {
        at: edit.path[-1]
        for at, (edit, _) in enumerate(values)
        if edit.action == "remove" and isinstance(edit.path[-1], int)
    }
    turns = [[at for at in range(len(values)) if at not in emptied]]
    turns += [[at] for at in sorted(emptied, key=emptied.__getitem__, reverse=True)]
    return {
        turn[i]: error
        for turn in turns
        for i, error in _together(bench, [values[at] for at in turn]).items()
    }


def _together(bench: Workbench, values: Sequence[Typed]) -> dict[int, RulecoreError]:
    try:
        bench.edit_all(values)
    except RulecoreError as error:
        if len(values) == 1:
            return {0: error}
    else:
        return {}
    refused: dict[int, RulecoreError] = {}
    # One value may be valid only once another is in, so each success earns the refused a new try.
    waiting = list(range(len(values)))
    while waiting:
        position = waiting.pop(0)
        try:
            bench.edit(*values[position])
        except RulecoreError as error:
            refused[position] = error
        else:
            waiting, refused = [*waiting, *refused], {}
    return refused
