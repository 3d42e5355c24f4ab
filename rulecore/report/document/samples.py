"""One worked sample for each kind of member, short enough to follow with the book open."""

from __future__ import annotations

from collections.abc import Sequence

from rulecore.formula.types import Amount
from rulecore.report.document.book import Book, in_words
from rulecore.report.document.model import Block, Span, fold, heading, paragraph
from rulecore.report.document.sample_steps import SampleSteps, Top
from rulecore.report.document.scantlings import grouped
from rulecore.report.document.worked import Worked
from rulecore.ruleset.model import Definition
from rulecore.solver.questions import rows_of
from rulecore.solver.results import Check, MemberVerdict
from rulecore.solver.trace import steps_behind
from rulecore.solver.values import value_text

_READING = (
    "Each line gives the formula, its numbers and the result, for the branch that applies. Numbers "
    "with no unit are in the units that the book's formula takes. A formula of the plies is worked "
    "for one ply of each sort. Sums over plies and the properties of sections are listed, not "
    "worked. † marks a rule that was not seen in the book, and ‡ a stand-in of the program's own."
)
_MOST_FURTHER_SAMPLES = 1  # for each entity


def ends_of(book: Book, checks: Sequence[Check]) -> list[tuple[Definition, int]]:
    definitions = {(d.entity, d.name): d for d in book.ruleset.of_kind("check")}
    return [
        (
            definitions[c.entity, c.name],
            int(rows_of(book.run.evaluation, c.entity, c.member).argmax()),
        )
        for c in checks
    ]


class Samples:
    def __init__(self, book: Book, prefix: str) -> None:
        self._book, self._prefix = book, prefix
        self._kinds = {
            member: kind
            for entity in book.checked_entities
            for kind, member in _chosen(book, entity)
        }

    def anchor(self, member: MemberVerdict) -> str:
        return f"{self._prefix}w{list(self._kinds).index(member)}" if member in self._kinds else ""

    def blocks(self) -> list[Block]:
        book = self._book
        checks = {member: _worst_of_each(member) for member in self._kinds}
        ends = {member: ends_of(book, found) for member, found in checks.items()}
        figures = [symbol for symbol in book.headline if isinstance(symbol.type, Amount)]
        headline = [(symbol, 0) for symbol in figures]
        steps = steps_behind(book.run, [*headline, *(end for e in ends.values() for end in e)])
        found = SampleSteps(book.ruleset, steps)
        last = [found.of_check(check) for own in checks.values() for check in own]
        worked = Worked(book, found, found.shown([*found.of_values(figures), *last]), self._prefix)
        sampled = {(member.entity, member.member or "") for member in self._kinds}
        parts = [
            (heading(3, _title(book, top), f"{self._prefix}t{number}"), worked.blocks(top, []))
            for number, top in enumerate(worked.tops)
            if top not in sampled
        ]
        # What is found of the whole comes before the members that it loads.
        for member, kind in self._kinds.items():
            top = member.entity, member.member or ""
            title = ": ".join(filter(None, [_title(book, top), kind]))
            parts.append(
                (heading(3, title, self.anchor(member)), worked.blocks(top, checks[member]))
            )
        parts.sort(
            key=lambda part: part[0].lines[0][0].text != _title(book, (book.ruleset.root, ""))
        )
        folds = [fold(title, blocks) for title, blocks in parts if blocks]
        lead = [heading(2, "Worked samples"), paragraph(Span(_READING, "faint"))]
        return [*lead, *folds] if folds else []


def _title(book: Book, top: Top) -> str:
    entity = book.ruleset.entities[top[0]]
    if entity.is_root:
        return entity.title or in_words(entity.name).capitalize()
    return f"{in_words(entity.name).capitalize()} {top[1]}"


def _chosen(book: Book, entity: str) -> list[tuple[str, MemberVerdict]]:
    """Of each kind, the worst member of the first group that has one, such as the bottom.

    The worst of all is added where none of those shows the check that governs it.
    """
    own = (member for member in book.members if member.entity == entity)
    decided = [member for member in own if any(check.is_decided for check in member.checks)]
    kinds = [book.values(symbol) for symbol in book.ruleset.presentations[entity].kinds]
    found: dict[tuple[str, ...], tuple[str, MemberVerdict]] = {}
    for group, members in grouped(book, entity, decided).items():
        # A member whose worst check is undecided stands for its kind only if no other can.
        for member in sorted(members, key=lambda member: not member.is_decided):
            kind = tuple(value_text(values[member._row].value, "") for values in kinds)
            words = ", ".join(in_words(word) for word in (*kind, group) if word)
            found.setdefault(kind, (words, member))
    chosen = list(found.values())
    for member in decided[:_MOST_FURTHER_SAMPLES]:
        sampled = {
            check.name for _, sample in chosen for check in sample.checks if check.is_decided
        }
        if member.is_decided and member.check not in sampled:
            chosen.append(("the governing one", member))
    return chosen


def _worst_of_each(member: MemberVerdict) -> list[Check]:
    """A check on the member's items is worked for the item that governs it."""
    worst: dict[tuple[str, str], Check] = {}
    for check in member.checks:
        if check.is_decided:
            worst.setdefault((check.entity, check.name), check)
    return list(worst.values())
