"""One entry of a ruleset to its `Definition`."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from rulecore.formula import tree
from rulecore.formula.functions import Function
from rulecore.formula.types import (
    TRUTH,
    Amount,
    Collection,
    Reference,
    Type,
    common_type,
    is_plain,
)
from rulecore.formula.units import NO_UNIT, Unit, plain_unit
from rulecore.ruleset.branches import branches_of
from rulecore.ruleset.entries import states_citation
from rulecore.ruleset.inputs import InputReader
from rulecore.ruleset.methods import Context, MethodReader, read_unit
from rulecore.ruleset.model import (
    Definition,
    EntryName,
    Equation,
    Fixed,
    Formula,
    InputReview,
    Kind,
    Method,
)
from rulecore.ruleset.names import LINKS, Draft, Names
from rulecore.ruleset.sides import compared_sides, shared_amount, unit_of_sides, written_unit
from rulecore.source.nodes import Node

_KINDS: dict[str, Kind] = {
    LINKS: "link",
    "inputs": "input",
    "rules": "rule",
    "supplies": "rule",
    "compare": "common",
    "checks": "check",
    "scope": "scope",
    "validity": "validity",
    "scaling": "scaling",
    "generates": "generator",
}


def define(names: Names, draft: Draft, functions: Mapping[str, Function]) -> Definition:
    return _Definer(names, draft, functions).definition()


def review_of(names: Names, draft: Draft, functions: Mapping[str, Function]) -> InputReview:
    if not draft.entry.node.entries.keys() & {"alternatives", "may_be_unread"}:
        return InputReview()
    return _Definer(names, draft, functions).input_reader().review(names.definition(draft))


class _Definer:
    def __init__(self, names: Names, draft: Draft, functions: Mapping[str, Function]) -> None:
        self._names = names
        self._draft = draft
        self._node = draft.entry.node
        self._about = (draft.declaration or draft.entry).node
        self._unit = read_unit(self._about["unit"]) if "unit" in self._about else None
        self._reader = MethodReader(names, draft, functions, self._unit)
        self._context = self._reader.context(self._node, Context(draft.entry.citation, {}))

    def definition(self) -> Definition:
        entry, declaration = self._draft.entry, self._draft.declaration
        is_supply = declaration and entry.section == "supplies"
        twin = (declaration if declaration and is_supply else entry).as_twin
        module = self._draft.module
        library = "" if module is self._names.modules[-1] else module.info.id
        definition = Definition(
            _KINDS[entry.section],
            entry.entity,
            entry.name,
            TRUTH,
            entry.place,
            entry.origins + (declaration.origins if declaration and is_supply else ()),
            EntryName(library, entry.section, entry.entity, entry.written_name),
            shared=self._draft.module.info.is_library or bool(is_supply),
            title=self._about.text_of("title"),
            note=self._node.text_of("note") or self._about.text_of("note"),
            citation=self._context.citation,
            when=self._reader.within_groups(self._reader.applies(self._node, self._context)),
            family=twin.family,
            case=twin.case,
        )
        if definition.kind == "link":
            definition = self._link(definition)
        elif definition.kind == "generator":
            definition = self._generator(definition)
        elif definition.kind == "input":
            definition = self.input_reader().input(definition)
        elif definition.kind in ("rule", "common", "scaling"):
            definition = self._rule(definition)
            definition = replace(
                definition,
                scaled=tuple(map(self._input_path, self._node.items_of("inputs"))),
                spans=tuple(map(self._input_path, self._node.items_of("spans"))),
                common_unit=self._unit or NO_UNIT,
            )
        else:
            definition = self._condition(definition)
        self._reader.refuse_idle_readings()
        return replace(definition, needs=tuple(self._reader.needs))

    def input_reader(self) -> InputReader:
        return InputReader(self._names, self._draft, self._reader, self._context, self._unit)

    def _link(self, definition: Definition) -> Definition:
        link = self._draft.link
        assert link
        definition = replace(definition, type=link, title="")
        if not isinstance(link, Collection) or "each" not in self._node:
            return definition
        # Where the path gives no list, evaluating it names the input that is missing.
        path = self._reader.formula(self._node["of"], self._context)
        is_fixed = all(step.is_stated and not step.method for step in path.needs)
        wanted = Collection(self._node.text_of("each"))
        if not (path.type == wanted and path.symbol(path.tree) and is_fixed):
            raise self._node["of"].error(f"`of` must name {wanted} that the design states")
        return replace(definition, method=Method(path, link, definition.citation))

    def _rule(self, definition: Definition) -> Definition:
        node = self._node
        method = self._reader.method(node, self._context)
        if "blank" in node and not self._unit:
            raise node.keys["blank"].error('a blank needs a `unit`; `""` is a plain number')
        found = method.type or (Amount(self._unit.dimension) if self._unit else None)
        if found is None or isinstance(found, Collection):
            raise self._draft.entry.key.error(f"`{definition.name}` never gives a single value")
        if self._unit:
            self._require_unit(found, node.get("formula") or node.get("unit") or node)
            found = Amount(self._unit.dimension)
        elif isinstance(found, Amount):
            found = Amount(found.dimension)
        if node.flag("open") and not self._unit:
            raise node.keys["open"].error('an open rule needs a `unit`; `""` is a plain number')

        unit = self._unit or _natural_unit(method)
        alias = method.body.symbol(method.body.tree) if isinstance(method.body, Formula) else None
        if alias and not (method.at_least or method.at_most):
            is_cited = self._draft.entry.is_cited or states_citation(node)
            if not is_cited and method.citation == self._context.citation:
                # Another name for a value claims nothing by itself.
                citation = replace(method.citation, evidence=None, source="", grounds="")
                method = replace(method, citation=citation)
            if definition.kind == "common":
                unit = alias.unit
        return replace(definition, type=found, unit=unit, method=method, citation=method.citation)

    def _generator(self, definition: Definition) -> Definition:
        target = self._names.entities.require(self._node["makes"])
        if target.is_root or target.owner:
            raise self._node["makes"].error("only members of a collection can be made")
        if definition.when and tree.has_inequality(definition.when.tree):
            raise self._node["when"].error("which members exist must not depend on a number")
        makes = []
        for key, node in self._node.pairs_of("fields"):
            with key.reading():
                draft = self._names.find(self._draft.module, target.name, key.text)
            field = self._names.definition(draft) if draft else None
            if not field or not field.is_field:
                raise key.error(f"`{target.name}` has no field `{key.text}`")
            method = self._reader.method(node, self._reader.context(node, self._context))
            if not method.type or common_type(field.type, method.type) != field.type:
                raise node.error(f"`{field.name}` is {field.type}, but this gives {method.type}")
            rule = replace(
                definition, kind="rule", name=field.name, type=field.type, unit=field.unit
            )
            makes.append((field, replace(rule, method=method)))
        return replace(
            definition, method=Method(Fixed(True), TRUTH, definition.citation), makes=tuple(makes)
        )

    def _input_path(self, node: Node) -> tuple[Definition, ...]:
        """The references and lists that lead to a number which the design states."""
        entity = self._names.entities.by_name[self._draft.entry.entity]
        if entity.is_root or entity.owner:
            raise node.error("only the members of a collection can be scaled")
        path: list[Definition] = []
        reached: Type = Reference(self._draft.entry.entity)
        for name in node.text.split("."):
            holder = reached.entity if isinstance(reached, Reference | Collection) else ""
            with node.reading():
                draft = self._names.find(self._draft.module, holder, name)
            if not draft or not self._names.definition(draft).is_stated:
                raise node.error(f"`{name}` is not an input here")
            path.append(self._names.definition(draft))
            reached = path[-1].type
        if not isinstance(reached, Amount):
            raise node.error(f"only a number can be scaled, and this is {reached}")
        return tuple(path)

    def _require_unit(self, found: Type, node: Node) -> None:
        assert self._unit
        wanted, name = Amount(self._unit.dimension), self._draft.entry.written_name
        if not common_type(wanted, found):
            hint = "if the formula holds only in stated units, list its symbols under `numeric:`"
            if is_plain(found):
                hint = f"to read a plain result in that unit, add `numeric: {{{name}: ...}}`"
            raise node.error(
                f"`{name}` comes out as {found}, but its unit `{self._unit.text}` is {wanted}", hint
            )

    def _condition(self, definition: Definition) -> Definition:
        has_clause = "clause" in self._node or definition.citation.clause
        if definition.kind != "validity" and not has_clause:
            raise self._draft.entry.key.error("`clause` is missing", "Where the book says so.")
        require = self._reader.condition(self._node["require"], self._context)
        sides = compared_sides(require)
        shared = shared_amount(require, sides)
        if self._unit:
            if not shared:
                raise self._node["unit"].error("only comparisons of like quantities have a `unit`")
            self._require_unit(shared, self._node["unit"])
        return replace(
            definition,
            method=Method(require, TRUTH, definition.citation),
            unit=self._unit or (unit_of_sides(require, sides, shared) if shared else NO_UNIT),
            message=self._node.text_of("message"),
            is_warning=self._node.text_of("level") in ("warning", "caveat"),
            is_caveat=self._node.text_of("level") == "caveat",
        )


def _natural_unit(method: Method) -> Unit:
    """The unit for a rule that names none: the first that one of its formulas suggests."""
    if not isinstance(method.type, Amount):
        return NO_UNIT
    bodies = (branch.method.body for branch in branches_of(method))
    formulas = (body.roots[0] if isinstance(body, Equation) else body for body in bodies)
    units = (f.result_in or written_unit(f, f.tree) for f in formulas if isinstance(f, Formula))
    return next(filter(None, units), plain_unit(method.type.dimension))
