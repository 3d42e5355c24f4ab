"""Many changes to a YAML text at once, leaving its comments, anchors and layout as they are."""

from __future__ import annotations

from rulecore.errors import refusal
from rulecore.source.nodes import Json, as_typed
from rulecore.source.yaml_reader import parse_yaml
from rulecore.source.yaml_splice import Splicer, flow
from rulecore.source.yaml_syntax import Written, outline

_MERGE = "<<"
_NULLS = ("", "~", "null")


def rewritten(text: str, wanted: Json) -> str:
    """A text that reads as `wanted`. An alias stays for as long as it gives what is wanted."""
    rewriter = _Rewriter(text)
    rewriter.visit(outline(text), wanted)
    new = rewriter.result()
    if as_typed(parse_yaml(new, "the new design")) != wanted:
        raise refusal("the design's layout is too unusual for these changes to be written into it")
    return new


class _Rewriter(Splicer):
    def __init__(self, text: str) -> None:
        super().__init__(text)
        self._spans: list[tuple[int, int, str]] = []
        self._anchors: dict[str, Json] = {}  # as they read in the new text

    def _between(self, start: int, end: int, new: str) -> str:
        self._spans.append((start, end, new))
        return ""

    def result(self) -> str:
        pieces, done = [], 0
        for start, end, new in sorted(self._spans, key=lambda span: span[0]):
            pieces += [self._text[done:start], new]
            done = max(done, end)
        return "".join([*pieces, self._text[done:]])

    def visit(self, node: Written, wanted: Json) -> None:
        if node.kind == "alias":
            self._alias(node, wanted)
            return
        if node.kind == "mapping" and isinstance(wanted, dict):
            self._mapping(node, wanted)
        elif node.kind == "list" and isinstance(wanted, list) and len(wanted) >= len(node.values):
            for child, item in zip(node.values, wanted, strict=False):
                self.visit(child, item)
            for item in wanted[len(node.values) :]:
                self.inserted(node, len(node.values) - 1, None, item)
        elif node.kind != "scalar" or wanted not in (node.text, *[None] * (node.text in _NULLS)):
            self._replace(node, wanted)
        if node.anchor:
            self._anchors[node.anchor] = wanted

    def _replace(self, node: Written, wanted: Json) -> None:
        is_block = node.kind in ("list", "mapping") and not node.is_flow
        # A list may stand in the same column as its key, where nothing else may.
        self.replaced(node, f"  {flow(wanted)}" if is_block else flow(wanted))

    def _alias(self, node: Written, wanted: Json) -> None:
        shared = self._anchors.get(node.anchor)
        if node.anchor in self._anchors and shared == wanted:
            return
        if isinstance(shared, dict) and isinstance(wanted, dict) and shared.keys() <= wanted.keys():
            own = {key: part for key, part in wanted.items() if shared.get(key) != part}
            self.replaced(node, f"{{{_MERGE}: *{node.anchor}, {flow(own)[1:]}")
        else:
            self.replaced(node, flow(wanted))

    def _mapping(self, node: Written, wanted: dict[str, Json]) -> None:
        keys = [key.text for key in node.keys]
        merged = self._merged(node.values[keys.index(_MERGE)]) if _MERGE in keys else {}
        kept = [i for i, key in enumerate(keys) if key in wanted or key == _MERGE]
        if merged is None or not merged.keys() <= wanted.keys() or (keys and not kept):
            self._replace(node, wanted)
            return
        for position, key in enumerate(keys):
            if position in kept and key != _MERGE:
                self.visit(node.values[position], wanted[key])
            elif position < kept[0]:
                self._between(node.keys[position].start, node.keys[position + 1].start, "")
            elif position not in kept:
                self.removed(node, position)
        new = {k: v for k, v in wanted.items() if k not in keys and merged.get(k, ...) != v}
        if new and not keys:
            self._replace(node, wanted)
        for key, part in new.items() if keys else ():
            self.inserted(node, kept[-1], key, part)

    def _merged(self, node: Written) -> dict[str, Json] | None:
        """What a merge key gives; None if it names an anchor that is gone."""
        found: dict[str, Json] = {}
        for each in reversed(node.values if node.kind == "list" else [node]):
            part = self._as_written(each)
            if not isinstance(part, dict):
                return None
            found |= part
        return found

    def _as_written(self, node: Written) -> Json:
        if node.kind == "alias":
            return self._anchors.get(node.anchor)
        value: Json = None if node.text in _NULLS else node.text
        if node.kind == "list":
            value = [self._as_written(item) for item in node.values]
        elif node.kind == "mapping":
            pairs = {key.text: part for key, part in zip(node.keys, node.values, strict=True)}
            merged = self._merged(pairs.pop(_MERGE)) if _MERGE in pairs else {}
            value = (merged or {}) | {key: self._as_written(part) for key, part in pairs.items()}
        if node.anchor:
            self._anchors[node.anchor] = value
        return value
