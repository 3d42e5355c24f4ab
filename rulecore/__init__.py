"""rulecore: class rules as unit-checked data, with traceable results.

The names below are the whole public interface. Everything in the submodules may change.
"""

from rulecore.api import Calculation, list_rulesets, load, verify
from rulecore.audit.verify import EmbeddedRuleset, Verification
from rulecore.boats.size import Resized, Sized
from rulecore.errors import Place, Problem, RulecoreError
from rulecore.formula.functions import Function
from rulecore.formula.units import registry as units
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
