"""rulecore: class rules as unit-checked data, with traceable results.

The names below are the whole public interface. Everything in the submodules may change.
"""

from rulecore.api import Calculation, list_rulesets, load
from rulecore.errors import RulecoreError
from rulecore.formula.units import registry as units
from rulecore.ruleset.plugins import hookimpl
from rulecore.solver.results import Check, CheckResult, Derivation, EvalResult, Value

__all__ = [
    "Calculation",
    "Check",
    "CheckResult",
    "Derivation",
    "EvalResult",
    "RulecoreError",
    "Value",
    "hookimpl",
    "list_rulesets",
    "load",
    "units",
]
