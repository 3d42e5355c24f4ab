"""One worked sample for each kind of member, short enough to follow with the book open."""

from __future__ import annotations

from rulecore.formula.types import Amount
from rulecore.report.document.book import Book, in_words
from rulecore.report.document.model import Block, Span, fold, heading, paragraph
from rulecore.report.document.sample_steps import SampleSteps, Top
from rulecore.report.document.scantlings import grouped
from rulecore.report.document.worked import Worked
from rulecore.solver.results import Check, MemberVerdict
from rulecore.solver.values import value_text

_READING = (
    "Each line gives the formula, its numbers and the result, for the branch that applies. Numbers "
    "with no unit are in the units that the book's formula takes. A formula of the plies is worked "
    "for one ply of each sort. Sums over plies and the properties of sections are listed, not "
    "worked. † marks a rule that was not seen in the book, and ‡ a stand-in of the program's own."
)
_MOST_FURTHER_SAMPLES = 1  # for each entity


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
        steps = SampleSteps(book.run)
        ends = [steps.step(s, 0) for s in book.headline if isinstance(s.type, Amount)]
        ends += [steps.of_check(check) for own in checks.values() for check in own]
        worked = Worked(book, steps, steps.shown(ends), self._prefix)
        sampled = {(member.entity, member.member or "") for member in self._kinds}
        others = [top for top in worked.tops if top not in sampled]
        parts = [
            (heading(3, _title(book, top), f"{self._prefix}t{number}"), worked.blocks(top, []))
            for number, top in enumerate(others)
        ]
        for member, kind in self._kinds.items():
            top = member.entity, member.member or ""
            title = ": ".join(filter(None, [_title(book, top), kind]))
            parts.append(
                (heading(3, title, self.anchor(member)), worked.blocks(top, checks[member]))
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
