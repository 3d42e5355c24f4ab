"""A derivation for the page: the report's typeset steps, from the result down to the inputs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from rulecore.errors import refusal
from rulecore.formula.layout import symbol
from rulecore.formula.types import Amount
from rulecore.report.document.model import Block, Content, Span, math, prose, table
from rulecore.report.document.render import blocks_html
from rulecore.report.document.steps import step_block, value_box
from rulecore.report.wording import citation_text, member_text
from rulecore.ruleset.model import Definition
from rulecore.solver.results import Step
from rulecore.solver.trace import derive
from rulecore.solver.values import value_text
from rulecore.web.results import Data, Mark, Results, row_of


def derivation(results: Results, asked: Mapping[str, str]) -> Data:
    run = results.run(asked["ruleset"])
    ruleset, entity, name = run.evaluation.ruleset, asked["entity"], asked["name"]
    # A check, a common name and a rule may all be called the same.
    meanings = (ruleset.symbols.get((entity, name)), *ruleset.definitions)
    wanted = asked["kind"], entity, name
    definition = next((d for d in meanings if d and (d.kind, d.entity, d.name) == wanted), None)
    row = row_of(run, entity, asked["member"])
    if definition is None or row is None:
        raise refusal(f"{member_text(entity, asked['member'])} has no `{name}` in {ruleset.label}")
    found = derive(run, definition, row)
    steps, result, check = found.steps, found.result, found.check

    worked: dict[Definition, list[Block]] = {}
    inputs: list[list[Content]] = []
    outline: dict[Definition, Data] = {}
    for position, step in enumerate(steps):
        if _is_worked(step):
            outline.setdefault(step._definition, _outline_row(step, _anchor(position)))
            worked.setdefault(step._definition, []).append(_block(steps, position))
        else:
            inputs.append(_input_row(step, _anchor(position)))

    def only_classifies(d: Definition) -> bool:
        """A step that only classifies comes last, out of the way of the arithmetic."""
        return d is not definition and not isinstance(d.type, Amount)

    applies = check and check.status != "not-applicable"
    return {
        "title": result.title or name,
        "subject": f"{member_text(entity, result.member)} under {ruleset.name}",
        "standing": Mark.of_check(check, check.member).shown() if check and applies else None,
        "value": "" if check else value_text(result.value, result.unit),
        "status": check.status if check else result.status,
        "reason": check.reason if check else result.reason,
        "evidence": check.evidence if check else result.evidence,
        # The same formula for each further ply is folded away under the first.
        "steps": [
            {"html": blocks_html([first]), "others": len(rest), "others_html": blocks_html(rest)}
            for first, *rest in (worked[d] for d in sorted(worked, key=only_classifies))
        ],
        "outline": [outline[d] for d in sorted(worked, key=only_classifies)],
        "inputs_html": blocks_html(table(["Symbol", "Meaning", "Of", "Value", "From"], inputs)),
    }


def _anchor(position: int) -> str:
    return f"step-{position}"


def _outline_row(step: Step, anchor: str) -> Data:
    result = step.result
    is_figure = isinstance(result.value, float)
    value = value_text(result.value, result.unit, 4) if is_figure else ""
    return {"anchor": anchor, "title": result.title or result.name, "value": value}


def _is_worked(step: Step) -> bool:
    return not step.is_input or (step.result.origin == "default" and bool(step.uses))


def _block(steps: Sequence[Step], position: int) -> Block:
    step = steps[position]
    links = {steps[used]._definition: _anchor(used) for used in reversed(step.uses)}
    whose = member_text(step.result.entity.replace("_", " "), step.result.member)
    return step_block(step, lambda used: links.get(used, ""), _anchor(position), whose)


def _input_row(step: Step, anchor: str) -> list[Content]:
    result = step.result
    origin = [Span("missing", "open") if result.value is None else Span(step.origin_text)]
    citation = citation_text(result.clause, step.evidence_word, step.source)
    if citation and result.origin != "given":
        origin.append(Span(f"; {citation}", "faint"))
    return [
        math(symbol(result.name), anchor),
        prose(result.title),
        member_text(result.entity, result.member),
        math(value_box(value_text(result.value, result.unit, 7))),
        origin,
    ]
