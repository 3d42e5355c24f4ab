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
