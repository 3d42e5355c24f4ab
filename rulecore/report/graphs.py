"""The dependency graph as DOT or Mermaid text. Arrows run from a value to what uses it."""

from __future__ import annotations

import json
from collections.abc import Sequence

from rulecore.ruleset.graph import needs
from rulecore.ruleset.model import Definition

_DOT_SHAPES = {"input": "ellipse", "check": "hexagon", "scope": "hexagon"}
_MERMAID_SHAPES = {"input": ("([", "])"), "check": ("{{", "}}"), "scope": ("{{", "}}")}


def _edges(definitions: Sequence[Definition]) -> list[tuple[int, int]]:
    number = {definition: i for i, definition in enumerate(definitions)}
    return [(number[n], number[d]) for d in definitions for n in needs(d) if n in number]


def _caption(definition: Definition) -> list[str]:
    return [definition.label, *filter(None, [definition.citation.clause])]


def to_dot(definitions: Sequence[Definition]) -> str:
    lines = ["digraph rules {", "  rankdir=LR;"]
    for i, definition in enumerate(definitions):
        label = json.dumps("\n".join(_caption(definition)), ensure_ascii=False)
        lines.append(f"  n{i} [label={label}, shape={_DOT_SHAPES.get(definition.kind, 'box')}];")
    lines += [f"  n{start} -> n{end};" for start, end in _edges(definitions)]
    return "\n".join([*lines, "}", ""])


def to_mermaid(definitions: Sequence[Definition]) -> str:
    lines = ["flowchart LR"]
    for i, definition in enumerate(definitions):
        opening, closing = _MERMAID_SHAPES.get(definition.kind, ("[", "]"))
        label = "<br>".join(map(_mermaid_text, _caption(definition)))
        lines.append(f'  n{i}{opening}"{label}"{closing}')
    lines += [f"  n{start} --> n{end}" for start, end in _edges(definitions)]
    return "\n".join([*lines, ""])


def _mermaid_text(text: str) -> str:
    return "".join(c if c.isalnum() or c in " ._,-/" else f"#{ord(c)};" for c in text)
