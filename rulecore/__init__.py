"""rulecore: class rules as unit-checked data, with traceable results.

The names below are the whole public interface. Everything in the submodules may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rulecore.api import Calculation, list_rulesets, load, verify
    from rulecore.audit.verify import EmbeddedRuleset, Verification
    from rulecore.boats.bill import BillItem
    from rulecore.boats.size import Resized, Sized
    from rulecore.errors import Place, Problem, RulecoreError
    from rulecore.formula.functions import Function
    from rulecore.formula.pint_units import registry as units
    from rulecore.ruleset.model import RulesetInfo
    from rulecore.ruleset.plugins import ReportFormat, hookimpl
    from rulecore.solver.results import (
        Assumption,
        Basis,
        BookVerdict,
        Check,
        CheckResult,
        Confirmation,
        DecidingDefault,
        Derivation,
        Doubt,
        Effect,
        EvalResult,
        MemberVerdict,
        MissingInput,
        NeededBlank,
        Step,
        Unchecked,
        Value,
        Working,
    )
    from rulecore.studies.compare import BookSummary, Comparison, Measure, Standing
    from rulecore.studies.envelope import Curve, Envelope, Point
    from rulecore.studies.solve import Limit, Limits
    from rulecore.studies.sweep import SweepResult

__all__ = [
    "Assumption",
    "Basis",
    "BillItem",
    "BookSummary",
    "BookVerdict",
    "Calculation",
    "Check",
    "CheckResult",
    "Comparison",
    "Confirmation",
    "Curve",
    "DecidingDefault",
    "Derivation",
    "Doubt",
    "Effect",
    "EmbeddedRuleset",
    "Envelope",
    "EvalResult",
    "Function",
    "Limit",
    "Limits",
    "Measure",
    "MemberVerdict",
    "MissingInput",
    "NeededBlank",
    "Place",
    "Point",
    "Problem",
    "ReportFormat",
    "Resized",
    "RulecoreError",
    "RulesetInfo",
    "Sized",
    "Standing",
    "Step",
    "SweepResult",
    "Unchecked",
    "Value",
    "Verification",
    "Working",
    "hookimpl",
    "list_rulesets",
    "load",
    "units",
    "verify",
]

# Each name is imported when it is first used. Those not listed here are in `solver.results`.
_HOMES = {
    "api": ("Calculation", "list_rulesets", "load", "verify"),
    "audit.verify": ("EmbeddedRuleset", "Verification"),
    "boats.bill": ("BillItem",),
    "boats.size": ("Resized", "Sized"),
    "errors": ("Place", "Problem", "RulecoreError"),
    "formula.functions": ("Function",),
    "ruleset.model": ("RulesetInfo",),
    "ruleset.plugins": ("ReportFormat", "hookimpl"),
    "studies.compare": ("BookSummary", "Comparison", "Measure", "Standing"),
    "studies.envelope": ("Curve", "Envelope", "Point"),
    "studies.solve": ("Limit", "Limits"),
    "studies.sweep": ("SweepResult",),
}


def _imported(name: str) -> object:
    if name not in __all__:
        raise AttributeError(f"module 'rulecore' has no attribute {name!r}")
    if name == "units":
        return import_module("rulecore.formula.pint_units").registry
    home = next((home for home, names in _HOMES.items() if name in names), "solver.results")
    return getattr(import_module(f"rulecore.{home}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})


# Hidden from type checkers, which would otherwise accept any misspelt name.
if not TYPE_CHECKING:
    __getattr__ = _imported
