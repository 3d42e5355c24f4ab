"""The names that one formula sees, resolved to definitions as the checker asks for them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from rulecore.errors import TextError, closest, listing
from rulecore.formula.checker import Variables
from rulecore.formula.functions import Function
from rulecore.formula.tree import Expr, Name, OverIndex, walk, with_children
from rulecore.formula.types import PLAIN, Amount, Collection, Reference, Type
from rulecore.formula.units import Unit
from rulecore.ruleset.model import Binding, Definition
from rulecore.ruleset.names import Draft, Names
from rulecore.source.nodes import Node


@dataclass(eq=False)
class Reading:
    """One line of `numeric:`."""

    key: Node
    unit: Unit
    used: bool = False


@dataclass
class FormulaScope:
    names: Names
    draft: Draft
    functions: Mapping[str, Function]
    numeric: Mapping[str, Reading]
    unknown: Type | None = None  # in an equation, the type of the rule's own name
    bindings: dict[int, Binding] = field(default_factory=dict)

    @property
    def in_list(self) -> bool:
        return bool(self.names.entities.by_name[self.draft.entry.entity].owner)

    def defines(self, symbol: str) -> bool:
        in_own_case = Name((symbol,), self.draft.entry.case)
        return any(self._find(entity, symbol, in_own_case) for entity in self._nearby)

    def type_of(self, name: Name, variables: Variables) -> Type:
        if self.unknown and name.text == self.draft.entry.written_name:
            self.bindings[name.span[0]] = Binding("unknown")
            return self.unknown
        binding, found = self._resolve(name, variables)
        if reading := self.numeric.get(name.text):
            if not isinstance(found, Amount) or found.dimension != reading.unit.dimension:
                raise TextError(
                    f"`{name.text}` is {found}, so `numeric:` cannot read it in "
                    f"`{reading.unit.text}`, {Amount(reading.unit.dimension)}",
                    name.span,
                )
            reading.used = True
            binding, found = replace(binding, read_in=reading.unit), PLAIN
        self.bindings[name.span[0]] = binding
        return found

    def require_input(self, name: Name, variables: Variables) -> None:
        binding, _ = self._resolve(name, variables)
        if not binding.path or not binding.path[-1].is_stated:
            raise TextError(
                f"`{name.text}` is not an input, so a design cannot state it", name.span
            )
        self.bindings[name.span[0]] = binding

    @property
    def _nearby(self) -> tuple[str, str]:
        return self.draft.entry.entity, self.names.entities.root

    def refuse_idle_runs(self, written: Expr) -> None:
        """`sum(x for index)` would count an `x` that is the same in every case several times."""
        found = (step for binding in self.bindings.values() for step in binding.path)
        families = {(twin.family, index) for twin in found for index, _ in twin.case}
        for run in (node for node in walk(written) if isinstance(node, OverIndex)):
            index = run.index.text
            parts = {part for n in walk(run.term) if isinstance(n, Name) for part in n.parts}
            if index not in parts and not any((part, index) in families for part in parts):
                raise TextError(f"this is the same for every `{index}`", run.term.span)

    def with_twins_named(self, expr: Expr) -> Expr:
        """A checked tree in which each name is that of the symbol that it was found to mean."""
        if not isinstance(expr, Name):
            return with_children(expr, self.with_twins_named)
        binding = self.bindings[expr.span[0]]
        meant = [step.name for step in binding.path]
        if binding.start == "unknown":
            meant = [self.draft.entry.name]
        return Name((*expr.parts[: len(expr.parts) - len(meant)], *meant), span=expr.span)

    def _find(self, entity: str, symbol: str, within: Name) -> Draft | None:
        return self.names.find_in_case(self.draft.module, entity, symbol, dict(within.case))

    def _resolve(self, name: Name, variables: Variables) -> tuple[Binding, Type]:
        binding, entity, parts = self._start(name, variables)
        path: list[Definition] = []
        found: Type = Reference(entity)
        for part in parts:
            if not isinstance(found, Reference):
                hint = ""
                if isinstance(found, Collection):
                    hint = f"write `sum(i.{part} for i in {path[-1].name})` or the like"
                message = f"`{path[-1].name}` is {found}, so it has no `{part}`"
                raise TextError(message, name.span, hint=hint)
            if not (draft := self._find(found.entity, part, name)):
                raise self._unknown(name, part, (found.entity,))
            path.append(self.names.definition(draft))
            found = path[-1].type
        return replace(binding, path=tuple(path)), found

    def _start(self, name: Name, variables: Variables) -> tuple[Binding, str, tuple[str, ...]]:
        first, rest = name.parts[0], name.parts[1:]
        own, root = self._nearby
        if first in variables:
            return Binding("item", variable=first), variables[first], rest
        if self._find(own, first, name):
            return Binding("own"), own, name.parts
        if first in (own, root) and (rest or first == own):
            return Binding("own" if first == own else "root"), first, rest
        if self._find(root, first, name):
            return Binding("root"), root, name.parts
        raise self._unknown(name, first, self._nearby)

    def _unknown(self, name: Name, part: str, entities: tuple[str, ...]) -> TextError:
        for entity in entities:
            if family := self.names.family(self.draft.module, entity, part):
                index = next((i for i in family.indices if i not in dict(name.case)), "")
                if not index:
                    case = ", ".join(dict(name.case)[i] for i in family.indices)
                    return TextError(f"`{part}` has no twin for `{case}`", name.span)
                return TextError(
                    f"`{part}` has a value for each `{index}`",
                    name.span,
                    hint=f"add `for: {index}`, write `max({name.text} for {index})`, "
                    f"or name one of: {listing(family.names.values())}",
                )
        symbols = self.names.symbols(self.draft.module)
        hint = ""
        if part in self.draft.module.indices:
            hint = f"`{part}` is an index: add `for: {part}`"
        elif elsewhere := [entity for entity, symbol in symbols if symbol == part]:
            hint = f"`{part}` is defined on {' and '.join(elsewhere)}, not on {entities[0]}"
        elif match := closest(part, (symbol for entity, symbol in symbols if entity in entities)):
            hint = f"did you mean `{match}`?"
        return TextError(f"unknown name `{part}`", name.span, hint=hint)
