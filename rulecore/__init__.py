"""rulecore: class rules as unit-checked data, with traceable results.

The names below are the whole public interface. Everything in the submodules may change.
"""

from rulecore.api import Calculation, list_rulesets, load, verify
from rulecore.errors import RulecoreError
from rulecore.formula.functions import Function
from rulecore.formula.units import registry as units
from rulecore.ruleset.plugins import ReportFormat, hookimpl
from rulecore.solver.results import Check, CheckResult, Derivation, EvalResult, Value
from rulecore.studies.compare import Comparison

__all__ = [
    "Calculation",
    "Check",
    "CheckResult",
    "Comparison",
    "Derivation",
    "EvalResult",
    "Function",
    "ReportFormat",
    "RulecoreError",
    "Value",
    "hookimpl",
    "list_rulesets",
    "load",
    "units",
    "verify",
]
