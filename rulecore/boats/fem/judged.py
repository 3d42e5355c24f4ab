"""A design with its hull's results written in, as inputs of the ruleset that judges them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

from rulecore.boats.fem.findings import Finding, Findings
from rulecore.boats.fem.hull_mesh import Mesher
from rulecore.boats.fem.reading import RULESET, figures_under, files_of, reopened, ruleset_files
from rulecore.calculation.setup import Setup
from rulecore.errors import listing, refusal
from rulecore.geometry.members import listed_by_id
from rulecore.solver.results import as_data
from rulecore.source.nodes import Node, Source, mapping_of

_INPUTS = {"deflection": "w", "stress": "sigma", "core_shear_stress": "tau"}
_RESULTS = {"vessel": ("w",), "panel": ("sigma", "tau"), "stiffener": ("sigma",)}


def refuse_typed_results(setup: Setup) -> None:
    """Where a mesh lacks the member, one would stay, and pass for the model's own."""
    vessel = figures_under(setup)
    typed = [
        f"`{name}` of {member.id}"
        for entity, results in _RESULTS.items()
        for member in vessel.every(entity)
        for name in (result + suffix for result in results for suffix in ("", "_coarse"))
        if member.get(name) is not None
    ]
    if typed:
        raise refusal(
            f"the design states results that the model is to give: {listing(typed, 4)}",
            f"remove them from the options of `{RULESET}`",
        )


def with_results(setup: Setup, mesher: Mesher, findings: Findings) -> Setup:
    """Under its own books and that ruleset."""
    assert setup.from_hull
    design, inputs = setup.design, dict[tuple[str, str | None], dict[str, Node]]()
    for found in findings.values:
        if found.name in _INPUTS and (found.member or found.name == "deflection"):
            inputs.setdefault((found.entity, found.member), {}).update(_inputs(found, findings))
    is_heeled = any(case.name == "heeled" for case in findings.cases)
    inputs["vessel", None]["solved_cases"] = Node(
        "scalar",
        Source(_subject(None, findings), method="in the finite-element model"),
        text="upright-and-heeled" if is_heeled else "upright",
    )
    entries = {**design.entries, "options": _options(design, inputs["vessel", None])}
    for entity, key in (("panel", "panels"), ("stiffener", "stiffeners")):
        listed = {name: _with_id(name, node) for name, node in listed_by_id(design, key).items()}
        for name, built in setup.from_hull.members[key].items():
            if own := inputs.get((entity, mesher.stands_for(entity, name))):
                # An amendment's options replace those of its line, so it takes them over.
                holder = listed.get(name) or _with_id(name, mapping_of(built.node, {}))
                options = _options(built.node, own)
                listed[name] = mapping_of(holder, {**holder.entries, "options": options})
        if listed:
            entries[key] = Node("list", design.source, items=tuple(listed.values()))
    rulesets = list(dict.fromkeys([*ruleset_files(setup), files_of(setup, RULESET)]))
    judged = reopened(setup, mapping_of(design, entries), rulesets)
    own_results = [found for found in findings.values if found.entity == "vessel"]
    summary = as_data(replace(findings, values=tuple(own_results)))
    return replace(judged, library_files=setup.library_files, fem=summary)


def _subject(member: str | None, findings: Findings) -> str:
    return f"{member or 'the vessel'}, from finite-element model {findings.model.digest[7:19]}"


def _inputs(found: Finding, findings: Findings) -> Iterator[tuple[str, Node]]:
    subject = _subject(found.member, findings)
    for suffix, value, method in (
        ("", found.value, f"in the finite-element model, load case {found.case}"),
        ("_coarse", found.coarse, "in the finite-element model, on a mesh of twice the size"),
    ):
        if value is not None:
            node = Node("scalar", Source(subject, method=method), text=f"{value:.6g} {found.unit}")
            yield _INPUTS[found.name] + suffix, node


def _options(holder: Node, inputs: Mapping[str, Node]) -> Node:
    options = holder.get("options") or mapping_of(holder, {})
    own = options.get(RULESET) or mapping_of(options, {})
    return mapping_of(
        options, {**options.entries, RULESET: mapping_of(own, {**own.entries, **inputs})}
    )


def _with_id(name: str, member: Node) -> Node:
    return mapping_of(member, {"id": Node("scalar", member.source, text=name), **member.entries})
