"""What an amendment says that does less than it seems to."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from rulecore.errors import Problem, closest, listing
from rulecore.ruleset.entries import Entry
from rulecore.ruleset.graph import reachable
from rulecore.ruleset.model import Definition
from rulecore.ruleset.modules import NAMESPACES, SYMBOLS, Module
from rulecore.ruleset.plugins import PROJECT


def amendment_warnings(module: Module, definitions: Sequence[Definition]) -> tuple[Problem, ...]:
    """For the module's own entries, and those of any amendment that it extends."""
    # A bundled edition that extends the one before it adds rules on purpose.
    labels = {layer.info.label for layer in module.layers[1:] if layer.info.provider != PROJECT}
    amending = [entry for entry in module.entries.values() if entry.origins[0] in labels]
    if not amending:
        return ()
    added = {d for d in definitions if d.kind in ("rule", "input") and d.origins[-1] in labels}
    needed = (need for d in definitions if d not in added for need in d.needs)
    in_use = reachable(needed, lambda definition: definition.needs)
    found: list[Problem] = []
    for entry in amending:
        if entry.replaced:
            found += _half_replaced(module, entry, entry.replaced)
        else:
            found += _replacing_nothing(module, entry, in_use)
    # Twins are one entry to their writer.
    return tuple({problem.place: problem for problem in reversed(found)}.values())[::-1]


def _half_replaced(module: Module, entry: Entry, replaced: Entry) -> Iterator[Problem]:
    """A rule that is written once for several entities or cases, and replaced for only some."""
    written_at = replaced.key.source, replaced.key.line, replaced.key.column
    left = [
        other
        for other in module.entries.values()
        if (other.key.source, other.key.line, other.key.column) == written_at
    ]
    subject, original = f"`{entry.entity}.{entry.written_name}`", replaced.origins[0]
    if entities := [other.entity for other in left if other.name == entry.name]:
        yield entry.key.problem(
            f"{subject} is replaced, but {listing(entities)} keeps the one of {original}",
            f"to replace it for all, write it under `{', '.join([entry.entity, *entities])}`",
        )
    twins = [other.name for other in left if other.entity == entry.entity and other.case]
    if twins and not entry.case and entry.name == replaced.family:
        indices = ", ".join(index for index, _ in replaced.case)
        yield entry.key.problem(
            f"{subject} is replaced, but its twin {listing(twins)} stays as in {original}",
            f"to replace all its cases, add `for: [{indices}]`",
        )


def _replacing_nothing(module: Module, entry: Entry, in_use: list[Definition]) -> Iterator[Problem]:
    namespace, name = NAMESPACES[entry.section], entry.written_name
    subject = f"`{entry.entity}.{name}`"
    earlier = [
        other
        for other in module.entries.values()
        if NAMESPACES[other.section] == namespace and other.origins[-1] != entry.origins[0]
    ]
    alike = [d for d in in_use if (d.entity, d.name) == (entry.entity, entry.name)]
    libraries = [d.origins[-1] for d in alike if d.kind == "rule" and d.shared]
    is_idle = namespace == SYMBOLS and all(d.origins != entry.origins for d in alike)
    is_misspelt = any(
        other.entity == entry.entity and _bare(other.name) == _bare(entry.name) for other in earlier
    )
    if namespace == SYMBOLS and libraries and not module.info.is_library:
        yield entry.key.problem(
            f"{subject} does not replace the one of {libraries[0]}, whose rules keep their own",
            "give an open rule under `supplies`, and any other under a design's `overrides`",
        )
    elif is_idle and not module.info.is_library:
        message = f"{subject} replaces nothing, and no check uses it"
        yield entry.key.problem(message, _what_was_meant(entry, earlier))
    elif is_misspelt and namespace != SYMBOLS:
        yield entry.key.problem(f"{subject} replaces nothing", _what_was_meant(entry, earlier))


def _bare(name: str) -> str:
    return name.replace("_", "").casefold()


def _what_was_meant(entry: Entry, earlier: list[Entry]) -> str:
    name = entry.written_name
    nearby = [other for other in earlier if other.entity == entry.entity]
    if twins := [other for other in nearby if other.family == name]:
        indices = ", ".join(index for index, _ in twins[0].case)
        return f"add `for: [{indices}]`, or name one of: {listing(t.name for t in twins)}"
    if entities := [other.entity for other in earlier if name in (other.name, other.family)]:
        return f"`{name}` belongs to {listing(dict.fromkeys(entities))}"
    meant = closest(name, (other.name for other in nearby))
    return f"did you mean `{meant}`?" if meant else ""
