"""What solving and sizing find: changes that are shown with their results until one is accepted."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

from rulecore.calculation.setup import Setup
from rulecore.errors import listing, refusal
from rulecore.report.wording import missing_inputs
from rulecore.source.nodes import Node
from rulecore.source.yaml_edits import Edit, SharedValueError, describe, edited
from rulecore.source.yaml_syntax import KeyPath
from rulecore.studies.solve import solve
from rulecore.web.editable import require_editable
from rulecore.web.fields import node_at
from rulecore.web.results import EVERY_BOOK, Data, Results


@dataclass(frozen=True)
class Proposal:
    text: str
    change: str
    shown: Data


@dataclass(frozen=True)
class Trial:
    """The design as it stood, apart from the workbench, so that edits need not wait."""

    text: str
    calculate: Callable[[str], Setup]

    def ready(self) -> Setup:
        setup = self.calculate(self.text)
        if lacking := missing_inputs(setup.check()):
            raise refusal(f"the checks lack inputs: {listing(lacking, 4)}", "state them first")
        return setup

    def proposal(self, text: str, change: str, shown: Data) -> Proposal:
        """Its results come from the very text that would be accepted."""
        results = Results(self.calculate(text))
        marks = results.marks[EVERY_BOOK]
        worst = next(iter(marks.items()), None)
        outcome = {
            "verdict": results.checked.verdict,
            "provisional": results.checked.provisional,
            "tally": Counter(mark.status for mark in marks.values()),
            "worst": worst and {"member": worst[0][1] or worst[0][0], **worst[1].shown()},
        }
        return Proposal(text, change, shown | outcome)


def _dotted(design: Node, path: KeyPath) -> str:
    """As `--set` names it."""
    steps = []
    for length, step in enumerate(path, 1):
        if not (node := node_at(design, path[:length])):
            raise refusal("the design states no value here to start from", "type one first")
        steps.append(node.text_of("id") or str(step + 1) if isinstance(step, int) else step)
    return ".".join(steps)


def solved(trial: Trial, path: KeyPath, member: str) -> tuple[list[Proposal], list[str]]:
    setup = trial.ready()
    found = solve(setup, _dotted(setup.design, path), None, member or None, None)
    proposals = []
    for limit in found.limits:
        value = f"{limit.value:.12g} {limit.unit}".strip()
        edit, notes = Edit("set", path, value), [f"Beyond it: {limit.beyond}."]
        require_editable(path, value)
        try:
            text = edited(trial.text, edit)
        except SharedValueError as error:
            text = edited(trial.text, edit, may_spread=True)
            notes.append(f"Others change too, as {error.problems[0].message}.")
        shown = {"title": f"The {limit.kind} that passes: {value}", "notes": notes}
        proposals.append(trial.proposal(text, describe(trial.text, edit), shown))
    low, high = found.searched
    span = f"from {low:.4g} to {high:.4g} {found.unit}".strip()
    remarks = [f"{'Every' if found.passes_anywhere else 'No'} value {span} passes."]
    remarks = [f"Searched {span}."] if proposals else remarks
    if found.in_the_way:
        remarks.append(f"In the way, whatever the value: {listing(found.in_the_way)}.")
    if found.left_out:
        remarks.append(f"Left out, as no check covers them: {listing(found.left_out)}.")
    return proposals, remarks
