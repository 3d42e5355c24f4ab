"""What an amendment says that does less than it seems to."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from rulecore.errors import Problem, closest, listing
from rulecore.ruleset.entries import Entry, words_in
from rulecore.ruleset.graph import reachable
from rulecore.ruleset.model import Definition
from rulecore.ruleset.modules import NAMESPACES, SYMBOLS, Layer, Module
from rulecore.ruleset.plugins import PROJECT
from rulecore.ruleset.twins import read_index


def amendment_warnings(module: Module, definitions: Sequence[Definition]) -> tuple[Problem, ...]:
    """For the module's own entries, and those of any amendment that it extends."""
    # A bundled edition that extends the one before it adds rules on purpose.
    layers = [layer for layer in module.layers[1:] if layer.info.provider != PROJECT]
    if not layers:
        return ()
    labels = {layer.info.label for layer in layers}
    added = {d for d in definitions if d.kind in ("rule", "input") and d.origins[-1] in labels}
    needed = (need for d in definitions if d not in added for need in d.needs)
    in_use = reachable(needed, lambda definition: definition.needs)
    found: dict[object, Problem] = {}
    for layer in layers:
        amendment = _Amendment(module, layer, in_use)
        for problem in (*amendment.on_indices(), *amendment.on_entries()):
            # Twins, and an entry of several entities, are one entry to their writer.
            found.setdefault(problem.place, problem)
    return tuple(found.values())


class _Amendment:
    def __init__(self, module: Module, layer: Layer, in_use: list[Definition]) -> None:
        self._module = module
        self._layer = layer
        self._in_use = in_use
        self._earlier_layers = module.layers[: module.layers.index(layer)]
        earlier = {each.info.label for each in self._earlier_layers}
        self._inherited = [e for e in module.entries.values() if e.origins[-1] in earlier]
        self._untouched = [entry for entry in self._inherited if entry.origins[0] in earlier]

    def on_indices(self) -> Iterator[Problem]:
        before = {
            key.text: read_index(key, n) for e in self._earlier_layers for key, n in e.indices
        }
        of_libraries = {name: used for used in self._module.uses for name in used.indices}
        for key, node in self._layer.indices:
            name, cases = key.text, read_index(key, node).meanings
            if name in before:
                if dropped := [case for case in before[name].meanings if case not in cases]:
                    message = f"`{name}` no longer has the case {listing(dropped)}, nor its checks"
                    yield key.problem(message, "to add a case, list it after those that it had")
            elif name in of_libraries:
                library = of_libraries[name].info.label
                yield key.problem(f"the rules of {library} keep their own cases of `{name}`")
            elif not any(name in _words_of(entry) for entry in self._module.entries.values()):
                message = f"the index `{name}` replaces nothing, and no rule uses it"
                yield key.problem(message, _did_you_mean(name, list(before)))

    def on_entries(self) -> Iterator[Problem]:
        for entry in self._module.entries.values():
            if entry.origins[0] == self._layer.info.label:
                subject = f"`{entry.entity}.{entry.written_name}`"
                for message, hint in (*self._half_replaced(entry), *self._replacing_nothing(entry)):
                    yield Problem(f"{subject} {message}", entry.place, hint)

    def _half_replaced(self, entry: Entry) -> Iterator[tuple[str, str]]:
        """What is written once for several entities or cases, and replaced for only some."""
        untouched = [other for other in self._untouched if _are_of_a_kind(other, entry)]
        if replaced := entry.replaced:
            alike = (e for e in untouched if e.name == entry.name and e.place == replaced.place)
            if entities := [other.entity for other in alike]:
                yield (
                    f"is replaced, but {listing(entities)} keeps the one of {replaced.origins[0]}",
                    f"to replace it for all, write it under `{listing([entry.entity, *entities])}`",
                )
        left = [
            other
            for other in untouched
            if (other.entity, other.written_name) == (entry.entity, entry.written_name)
        ]
        if left:
            indices = ", ".join(index for index, _ in left[0].case)
            how = f"with `for: [{indices}]` and the same `names`" if indices else "without `for`"
            yield (
                f"leaves {listing(other.name for other in left)} as in {left[0].origins[0]}",
                f"to replace all of it, write it {how}",
            )

    def _replacing_nothing(self, entry: Entry) -> Iterator[tuple[str, str]]:
        if entry.replaced or self._module.info.is_library:
            return
        inherited = [other for other in self._inherited if _are_of_a_kind(other, entry)]
        nearby = [other.name for other in inherited if other.entity == entry.entity]
        if NAMESPACES[entry.section] == SYMBOLS:
            used = [d for d in self._in_use if (d.entity, d.name) == (entry.entity, entry.name)]
            if libraries := [d.origins[-1] for d in used if d.kind == "rule" and d.shared]:
                yield (
                    f"does not replace the one of {libraries[0]}, whose rules keep their own",
                    "give an open rule under `supplies`, and any other as a design's override",
                )
            if all(definition.origins != entry.origins for definition in used):
                name = entry.written_name
                entities = dict.fromkeys(e.entity for e in inherited if e.written_name == name)
                hint = f"`{name}` belongs to {listing(entities)}" if entities else ""
                yield "replaces nothing, and no check uses it", hint or _did_you_mean(name, nearby)
        # `t` beside `T` is an everyday pair of symbols, and `Wmin` beside `W_min` is not.
        for name in nearby:
            if len(name) > 1 and name != entry.name and _bare(name) == _bare(entry.name):
                yield "replaces nothing", f"did you mean `{name}`?"


def _are_of_a_kind(first: Entry, second: Entry) -> bool:
    return NAMESPACES[first.section] == NAMESPACES[second.section]


def _words_of(entry: Entry) -> set[str]:
    nodes = (entry.node, *entry.indices, *entry.conditions)
    return {word for node in nodes for word in words_in(node)}


def _bare(name: str) -> str:
    return name.replace("_", "").casefold()


def _did_you_mean(name: str, known: list[str]) -> str:
    meant = closest(name, known)
    return f"did you mean `{meant}`?" if meant else ""
