"""The pint registry of units.txt. pint is slow to import, so this module is imported late."""

from __future__ import annotations

from typing import Any

import pint

from rulecore.formula.spellings import UNITS_FILE, as_pint_writes_it

registry: pint.UnitRegistry[Any] = pint.UnitRegistry(UNITS_FILE, preprocessors=[as_pint_writes_it])


def meanings() -> dict[str, tuple[str, float, dict[str, str]]]:
    """For each spelling: the unit's name, its size in base units, and its dimension."""
    return {
        spelling: (
            name := registry.get_name(spelling),
            float(registry.Quantity(1.0, name).to_base_units().magnitude),
            {base: str(power) for base, power in registry.get_dimensionality(name).items()},
        )
        for spelling in registry
    }
