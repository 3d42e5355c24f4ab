"""A loaded ruleset. Every name is resolved and every dimension checked."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Literal, NamedTuple

from rulecore.errors import Place, Problem, Span
from rulecore.formula.functions import Function
from rulecore.formula.tree import Expr, Name, unbracketed
from rulecore.formula.types import Type
from rulecore.formula.units import NO_UNIT, Unit

if TYPE_CHECKING:
    from rulecore.ruleset.files import RulesetFiles

Evidence = Literal["text", "secondary", "unconfirmed"]
EVIDENCE_ORDER: tuple[Evidence | None, ...] = (None, "text", "secondary", "unconfirmed")
"""From the strongest to the weakest."""
Grounds = Literal["", "stand-in", "mechanics", "confirmed", "accepted", "corrected"]
"""What lies behind the evidence, where that alone does not say."""
EVIDENCE_WORDS: dict[str, tuple[Evidence, Grounds]] = {
    "text": ("text", ""),
    "secondary": ("secondary", ""),
    "mechanics": ("secondary", "mechanics"),
    "unconfirmed": ("unconfirmed", ""),
    "stand-in": ("unconfirmed", "stand-in"),
}
"""What a ruleset may write under `evidence`, and what each word comes to."""
Kind = Literal[
    "input", "link", "rule", "common", "check", "scope", "validity", "scaling", "generator"
]
Plain = float | bool | str
"""A single value: a number in base units, a truth, or a choice or member id."""


@dataclass(frozen=True)
class Attestation:
    """Who has compared rules with which source."""

    by: str
    source: str


@dataclass(frozen=True)
class Citation:
    """Where a rule comes from. A mere definition claims nothing and has no evidence."""

    clause: str = ""
    evidence: Evidence | None = None
    source: str = ""
    grounds: Grounds = ""
    attestation: Attestation | None = None

    @property
    def word(self) -> str:
        """The evidence, as exactly as one word can say it."""
        return self.grounds or self.evidence or ""


Vouching = Mapping[Grounds, Citation]
"""What takes the place of each kind of unconfirmed evidence, once an entry is ticked."""


class EntryName(NamedTuple):
    """An entry as it is written. `library` is empty for the book's own."""

    library: str
    section: str
    entity: str
    name: str


_UNNAMED = EntryName("", "", "", "")


@dataclass(frozen=True, eq=False, repr=False)
class Binding:
    """The way from a formula to one symbol: a starting row, then references to follow."""

    start: Literal["own", "root", "item", "unknown"]
    path: tuple[Definition, ...] = ()
    variable: str = ""
    read_in: Unit | None = None  # set by `numeric:`


@dataclass(frozen=True, eq=False, repr=False)
class Formula:
    tree: Expr
    type: Type
    bindings: Mapping[int, Binding]  # by the offset at which each name starts
    part_types: Mapping[Span, Type]
    result_in: Unit | None = None  # set when `numeric:` lists the rule's own name
    written_at: tuple[str, int, int] | None = None  # file, line and column

    def binding(self, name: Name) -> Binding:
        return self.bindings[name.span[0]]

    @property
    def needs(self) -> list[Definition]:
        return [step for binding in self.bindings.values() for step in binding.path]

    def symbol(self, expr: Expr) -> Definition | None:
        """The definition that `expr` merely names, if that is all it does."""
        name = unbracketed(expr)
        if isinstance(name, Name) and (binding := self.binding(name)).path:
            return None if binding.read_in else binding.path[-1]
        return None


@dataclass(frozen=True, eq=False, repr=False)
class Fixed:
    value: Plain


@dataclass(frozen=True, eq=False, repr=False)
class OutOfScope:
    reason: str


@dataclass(frozen=True, eq=False, repr=False)
class Blank:
    """The book has a rule here, and the ruleset does not know it."""

    wanted: str


@dataclass(frozen=True, eq=False, repr=False)
class Equation:
    left: Formula
    right: Formula
    roots: tuple[Formula, ...]
    pick: str  # "", or positive, negative, smallest, largest


@dataclass(frozen=True, eq=False, repr=False)
class Case:
    when: Formula | None
    method: Method
    title: str = ""


@dataclass(frozen=True, eq=False, repr=False)
class Cases:
    cases: tuple[Case, ...]


@dataclass(frozen=True, eq=False, repr=False)
class Row:
    """One row of a table: for some choices, for values up to a limit, or for all the rest."""

    label: str
    method: Method
    options: tuple[str | bool, ...] = ()
    limit: tuple[str, float] | None = None


@dataclass(frozen=True, eq=False, repr=False)
class Lookup:
    by: Formula
    rows: tuple[Row, ...]


@dataclass(frozen=True, eq=False, repr=False)
class Curve:
    by: Formula
    positions: tuple[float, ...]
    rows: tuple[Row, ...]
    interpolate: str
    outside: str


Body = Formula | Fixed | OutOfScope | Blank | Equation | Cases | Lookup | Curve


@dataclass(frozen=True, eq=False, repr=False)
class Method:
    """One way of working out a value, with its floor and cap."""

    body: Body
    type: Type | None  # None when it never gives a value
    citation: Citation
    at_least: Case | None = None
    at_most: Case | None = None


@dataclass(frozen=True)
class Threshold:
    operator: str
    value: float
    wording: str


@dataclass(frozen=True)
class Accepts:
    """What a design may state for an input, and where."""

    option_of: tuple[str, ...] = ()  # ruleset ids; empty for an ordinary field
    whole: bool = False
    valid: tuple[Threshold, ...] = ()
    plausible: tuple[Threshold, ...] = ()
    meanings: Mapping[str, str] = field(default_factory=dict)  # of each word that it takes
    spellings: Mapping[str, str] = field(default_factory=dict)  # the word for each other name
    advice: str = ""  # said when a value is refused
    is_greatest: bool = False  # the design meets every lower value too
    is_internal: bool = False  # the engine fills it in, and a design does not
    copy_of: str = ""  # it holds what the design states for this input, before any `read_as`
    unit_of: str = ""  # it holds the unit in which the design states this input


@dataclass(frozen=True, eq=False, repr=False)
class Definition:
    """An input, a rule or a check of one entity. An input's method is its default."""

    kind: Kind
    entity: str
    name: str
    type: Type
    place: Place
    origins: tuple[str, ...]  # the ruleset that wrote it, then those whose version it replaced
    entry: EntryName = _UNNAMED
    shared: bool = False  # it comes from a library
    unit: Unit = NO_UNIT
    title: str = ""
    note: str = ""
    citation: Citation = Citation()
    when: Formula | None = None
    method: Method | None = None
    accepts: Accepts = Accepts()
    needs: tuple[Definition, ...] = ()
    common_unit: Unit = NO_UNIT  # in which a common name is compared across books
    scaled: tuple[tuple[Definition, ...], ...] = ()  # of a scaling: the way to each of its inputs
    spans: tuple[tuple[Definition, ...], ...] = ()  # and to each that gives the member's size
    # Of a generator: each input of the member that it makes, and the rule that gives it.
    makes: tuple[tuple[Definition, Definition], ...] = ()
    message: str = ""  # of a validity condition
    is_warning: bool = False
    is_caveat: bool = False  # a warning that stands beside the verdict
    read_as: Case | None = None  # of an input: where rules see another value than the stated one
    as_stated: Definition | None = None  # of such an input: its copy, which keeps the stated one
    family: str = ""  # of a twin: the name under which it is written
    case: tuple[tuple[str, str], ...] = ()  # of a twin: each index with its value

    @property
    def label(self) -> str:
        return f"{self.entity}.{self.name}"

    @property
    def is_stated(self) -> bool:
        """Whether its values come from the design."""
        return self.kind in ("input", "link")

    @property
    def is_blank(self) -> bool:
        return bool(self.method and isinstance(self.method.body, Blank))

    @property
    def is_field(self) -> bool:
        """Whether a design states it on a member, under its own name."""
        return self.kind == "input" and not (self.accepts.option_of or self.accepts.is_internal)

    @property
    def is_option(self) -> bool:
        """Whether a design states it under `options`."""
        return bool(self.accepts.option_of) and not self.accepts.is_internal

    @property
    def design_name(self) -> str:
        """The name under which a design states it."""
        return self.accepts.copy_of or self.name

    @property
    def require(self) -> Formula:
        """The condition of a check, a scope or a validity entry; the `of` of a paired list."""
        assert self.method
        assert isinstance(self.method.body, Formula)
        return self.method.body

    def __repr__(self) -> str:
        return f"<{self.kind} {self.label}>"


@dataclass(frozen=True)
class Entity:
    name: str
    title: str = ""
    is_root: bool = False
    key: str = ""  # the design key of the root or of a collection; the list's name on an owner
    owner: str = ""
    each: str = ""  # it has one item for each member of this entity in another list
    checked: bool = False
    optional: bool = False  # there may be none of these, though a check is made on them
    whole_catalogue: bool | None = None  # each row of its catalogue is a member, listed or not


@dataclass(frozen=True)
class BookIndex:
    """A fixed set of cases that a book runs through, such as its load cases or two directions."""

    name: str
    title: str
    meanings: Mapping[str, str]  # of each value, in order


@dataclass(frozen=True)
class Catalogued:
    """One value of a ready-made member."""

    value: Plain
    citation: Citation
    written_in: str  # the ruleset


Catalogue = Mapping[str, Mapping[str, Mapping[Definition, Catalogued]]]
"""Ready-made members, by entity and id."""


@dataclass(frozen=True)
class InputReview:
    """Rules about an input, for the review of a design. No formula can name them."""

    alternatives: tuple[Definition, ...] | None = None  # to try in place of its default
    may_be_unread: Definition | None = None  # where it is in order that no rule reads it


@dataclass(frozen=True)
class DeclaredEnvelope:
    """One result of the root against one of its inputs. No formula can name the ends."""

    name: str
    title: str
    note: str
    result: Definition
    input: Definition
    ends: tuple[Definition, Definition]


@dataclass(frozen=True)
class Template:
    """A text in which each `{name}` stands for a member's value."""

    text: str
    symbols: Mapping[str, Definition]


@dataclass(frozen=True)
class Presentation:
    """What a report is to show of one entity."""

    title: str = ""
    headline: tuple[Definition, ...] = ()  # of the root: for the cover
    group_by: Definition | None = None
    expected: tuple[str, ...] = ()  # the groups that a whole design has
    kinds: tuple[Definition, ...] = ()  # members that agree in these share a worked sample
    columns: Mapping[str, tuple[Template, ...]] = field(default_factory=dict)  # the first that fits
    not_reached: tuple[str, ...] = ()  # by the checks on these members


@dataclass(frozen=True)
class Split:
    """Items of a list that stand for several, or that belong in another list of their owner."""

    where: Mapping[str, tuple[str, ...]]  # by field, or `reference.field`: the words it may have
    stated: tuple[str, ...] = ()  # one of these fields must be stated, and not as zero
    parts: tuple[Mapping[str, str], ...] = ()  # the fields in which each differs from the item
    moves_to: str = ""


WHOLE = "whole_"
"""Before a field's name, it names what an item states for all its parts together."""


@dataclass(frozen=True)
class OwnSplits:
    """How a design names groups of items for itself."""

    collection: str  # the design key under which it defines them
    named_by: str  # the item's field that names one
    list: str  # the key under which each holds its parts
    totals: tuple[str, ...]  # fields that an item states for all its parts together


PLACEHOLDER = re.compile(r"\{(\w+)\}")
"""Where a size stands in the pattern of a designation."""


@dataclass(frozen=True)
class Designation:
    """A name that says all of a member, such as `L 50x50x6`."""

    patterns: tuple[str, ...]
    unit: str
    fields: Mapping[str, str]


@dataclass(frozen=True)
class Shorthands:
    """The short ways in which a design may write the members of one entity."""

    spellings: Mapping[str, str] = field(default_factory=dict)  # the catalogue's id for each
    designations: tuple[Designation, ...] = ()
    own: OwnSplits | None = None
    splits: tuple[Split, ...] = ()
    position: str = ""  # the input that takes the position of an item as it is written


@dataclass(frozen=True)
class RulesetInfo:
    """What a ruleset says of itself, and where it was found."""

    id: str
    edition: str
    version: str
    title: str
    provider: str
    path: str
    is_library: bool = False

    @property
    def label(self) -> str:
        return f"{self.id}@{self.edition}" if self.edition else self.id

    @property
    def pin(self) -> str:
        """The reference that names this very version."""
        return f"{self.label}=={self.version}"


def id_of(label: str) -> str:
    return label.partition("@")[0]


@dataclass(frozen=True, eq=False, repr=False)
class Ruleset:
    info: RulesetInfo
    ids: tuple[str, ...]  # its own, then those of the rulesets that it extends
    root: str
    entities: Mapping[str, Entity]
    definitions: tuple[Definition, ...]  # in the order written, used rulesets first
    in_dependency_order: tuple[Definition, ...]
    symbols: Mapping[tuple[str, str], Definition]  # by entity and name, as its formulas see them
    catalogue: Catalogue
    choices: Mapping[str, float]  # the code of every choice that it knows
    functions: Mapping[str, Function] = field(default_factory=dict)
    notices: tuple[str, ...] = ()
    interim_notices: tuple[str, ...] = ()  # those of `notices` that give way to confirmations
    not_covered: tuple[str, ...] = ()
    indices: Mapping[str, BookIndex] = field(default_factory=dict)
    warnings: tuple[Problem, ...] = ()  # on what an amendment fails to replace
    shorthands: Mapping[str, Shorthands] = field(default_factory=dict)  # of every entity
    ambiguities: tuple[Problem, ...] = ()  # formulas that can be read in two ways
    reviews: Mapping[Definition, InputReview] = field(default_factory=dict)  # of every input
    envelopes: tuple[DeclaredEnvelope, ...] = ()
    presentations: Mapping[str, Presentation] = field(default_factory=dict)  # of every entity
    name: str = ""  # by which a reader knows the book
    files: tuple[RulesetFiles, ...] = ()  # all that went into it, its own last

    @property
    def label(self) -> str:
        return self.info.label

    def design_keys(self, ids: Sequence[str] = ()) -> list[str]:
        """The keys under `options` and `overrides` that address it, most particular first.

        With `ids`, only the keys of those rulesets; otherwise also of all that it uses.
        """
        ids = ids or [*self.ids, *(files.info.id for files in reversed(self.files))]
        # Of two editions of one book, only the one that extends the other is in force.
        labels = {files.info.id: files.info.label for files in self.files}
        return list(dict.fromkeys(key for each in ids for key in (labels.get(each, each), each)))

    def of_kind(self, kind: Kind) -> list[Definition]:
        return list(self._by_kind.get(kind, ()))

    @cached_property
    def _by_kind(self) -> dict[Kind, list[Definition]]:
        found: dict[Kind, list[Definition]] = {}
        for definition in self.definitions:
            found.setdefault(definition.kind, []).append(definition)
        return found

    @cached_property
    def _links(self) -> dict[tuple[str, str], Definition]:
        return {(d.entity, d.name): d for d in reversed(self.of_kind("link"))}

    def is_own(self, definition: Definition) -> bool:
        """Whether it or a ruleset that it extends wrote this, and not one that it uses."""
        return id_of(definition.origins[0]) in self.ids

    def own(self, kind: Kind) -> list[Definition]:
        return list(filter(self.is_own, self.of_kind(kind)))

    def case_name(self, index: str, value: str) -> str:
        """A case as results name it. A bare number would say nothing, so it goes by its meaning."""
        if value.isdecimal() and index in self.indices:
            return self.indices[index].meanings.get(value, value)
        return value

    def link(self, entity: str, name: str) -> Definition:
        return self._links[entity, name]

    def named(self, name: str) -> list[Definition]:
        """What `name` or `entity.name` means on each entity: a symbol, or else a check.

        Where nothing has that very name, it may be one that stands for twins.
        """
        entity, _, bare = name.rpartition(".")
        candidates = (
            *self.symbols.values(),
            *(
                d
                for kind in ("common", "check", "scope")
                for d in self.definitions
                if d.kind == kind
            ),
        )
        found: dict[str, Definition] = {}
        for definition in candidates:
            if (
                definition.name == bare
                and entity in ("", definition.entity)
                and definition.kind != "link"
            ):
                found.setdefault(definition.entity, definition)
        # A scope entry is seldom what is meant where a value has the same name.
        exact = [d for d in found.values() if d.kind != "scope"] or list(found.values())
        twins = [d for d in candidates if bare and d.family == bare and entity in ("", d.entity)]
        return exact or [d for d in twins if d.kind in ("input", "rule")] or twins
