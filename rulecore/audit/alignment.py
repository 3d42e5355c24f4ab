"""Which item of a numbered list, such as a laminate's plies, is which in two calculations."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from rulecore.design.columns import item_id
from rulecore.formula.units import parse_unit
from rulecore.solver.evaluation import Evaluation
from rulecore.solver.results import Value

MemberKey = tuple[str, str | None]  # entity and member
_Stated = frozenset[tuple[str, object]]


@dataclass(frozen=True)
class Splice:
    """Items next to each other, and alike, that only one of the two calculations has."""

    entity: str
    members: tuple[str, ...]  # as `Alignment.renamed` calls them
    label: str  # as their own design numbers them
    is_inserted: bool
    stated: tuple[Value, ...]  # of each


@dataclass
class Alignment:
    renamed: dict[MemberKey, str] = field(default_factory=dict)  # old members, in the new's terms
    splices: list[Splice] = field(default_factory=list)


def align(
    old: Evaluation, new: Evaluation, old_values: Iterable[Value], new_values: Iterable[Value]
) -> Alignment:
    found = Alignment()
    given = _given(old_values), _given(new_values)
    for entity in old.ruleset.entities.values():
        if entity.owner and not entity.each and entity.name in new.columns.tables:
            old_lists, new_lists = (_numbered_lists(each, entity.name) for each in (old, new))
            for owner, before in old_lists.items():
                if after := new_lists.get(found.renamed.get((entity.owner, owner), owner)):
                    _align_list(found, entity.name, (before, after), given)
    for entity in old.ruleset.entities.values():
        if entity.each and (items := (table := old.columns.tables[entity.name]).items) is not None:
            for row, item in enumerate(items.tolist()):
                if now := found.renamed.get((entity.each, old.member(entity.each, item))):
                    owner, _, number = (table.id(row) or "").rpartition("/")
                    if number.isdecimal():
                        found.renamed[entity.name, table.id(row)] = item_id(owner, _number(now))
    return found


def _given(values: Iterable[Value]) -> dict[MemberKey, list[Value]]:
    found: dict[MemberKey, list[Value]] = {}
    for value in values:
        if value.origin == "given":
            found.setdefault((value.entity, value.member), []).append(value)
    return found


def _number(member: str) -> str:
    return member.rpartition("/")[2]


def _numbered_lists(evaluation: Evaluation, entity: str) -> dict[str, list[str]]:
    """By owner. Items that have names of their own are matched by those."""
    lists: dict[str, list[str]] = {}
    for member in evaluation.columns.tables[entity].members:
        lists.setdefault((member.id or "").rpartition("/")[0], []).append(member.id or "")
    return {
        owner: members
        for owner, members in lists.items()
        if all(_number(member) == str(place) for place, member in enumerate(members, 1))
    }


def _stated(values: Iterable[Value]) -> _Stated:
    return frozenset(
        (v.name, f"{parse_unit(v.unit).to_base(v.value):.9g}")
        if isinstance(v.value, float)
        else (v.name, v.value)
        for v in values
    )


def _align_list(
    found: Alignment,
    entity: str,
    members: tuple[list[str], list[str]],
    given: Sequence[Mapping[MemberKey, list[Value]]],
) -> None:
    stated = [[_stated(given[s].get((entity, m), ())) for m in members[s]] for s in (0, 1)]
    pairs = dict(_pairs(*stated))
    for place, member in enumerate(members[0]):
        now = members[1][pairs[place]] if place in pairs else f"{member} (removed)"
        if now != member:
            found.renamed[entity, member] = now
    for side, paired in enumerate([set(pairs), set(pairs.values())]):
        kinds = [None if place in paired else each for place, each in enumerate(stated[side])]
        for kind, run in groupby(zip(kinds, members[side], strict=True), key=lambda each: each[0]):
            if kind is not None:
                own = [member for _, member in run]
                names = own if side else [found.renamed[entity, member] for member in own]
                label = f"{own[0]}-{_number(own[-1])}" if own[1:] else own[0]
                values = tuple(given[side].get((entity, own[0]), ()))
                found.splices.append(Splice(entity, tuple(names), label, bool(side), values))


def _pairs(old: Sequence[_Stated], new: Sequence[_Stated]) -> Iterator[tuple[int, int]]:
    """The places that match, with the fewest items inserted, removed or edited.

    difflib takes the longest run first, which goes astray in a stack that repeats itself.
    """
    start, old_end, new_end = 0, len(old), len(new)
    while start < min(old_end, new_end) and old[start] == new[start]:
        yield start, start
        start += 1
    while start < min(old_end, new_end) and old[old_end - 1] == new[new_end - 1]:
        old_end, new_end = old_end - 1, new_end - 1
        yield old_end, new_end
    old, new = old[start:old_end], new[start:new_end]

    def paired(i: int, j: int) -> float:
        return cost[i - 1][j - 1] + _edit_cost(old[i - 1], new[j - 1])

    cost = [[float(i + j) for j in range(len(new) + 1)] for i in range(len(old) + 1)]
    for i in range(1, len(old) + 1):
        for j in range(1, len(new) + 1):
            cost[i][j] = min(paired(i, j), cost[i - 1][j] + 1, cost[i][j - 1] + 1)
    i, j = len(old), len(new)
    while i and j:
        if cost[i][j] == paired(i, j):
            i, j = i - 1, j - 1
            yield start + i, start + j
        elif cost[i][j] == cost[i - 1][j] + 1:
            i -= 1
        else:
            j -= 1


def _edit_cost(old: _Stated, new: _Stated) -> float:
    """Against 1 for an item inserted or removed. An edit goes to the item that is most alike."""
    return 0 if old == new else 0.5 + len(old ^ new) / len(old | new)
