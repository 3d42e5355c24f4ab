"""The dependency graph: what a definition needs, and what needs it, over all its branches."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from rulecore.ruleset.model import Definition, Ruleset


def needs(definition: Definition) -> list[Definition]:
    return [needed for needed in definition.needs if needed.kind != "link"]


def users(ruleset: Ruleset) -> dict[Definition, list[Definition]]:
    found: dict[Definition, list[Definition]] = {d: [] for d in ruleset.definitions}
    for definition in ruleset.definitions:
        for needed in definition.needs:
            found[needed].append(definition)
    return found


def reachable(
    starts: Iterable[Definition], onward: Callable[[Definition], Iterable[Definition]]
) -> list[Definition]:
    """`starts`, and everything that `onward` leads to from them."""
    found = list(dict.fromkeys(starts))
    seen = set(found)
    for definition in found:
        fresh = [other for other in onward(definition) if other not in seen]
        seen.update(fresh)
        found += fresh
    return found
