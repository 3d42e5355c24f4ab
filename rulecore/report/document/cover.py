"""What a reviewer reads first: the basis, the verdict, and what the verdict does not reach."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

from rulecore.calculation.setup import Setup
from rulecore.errors import listing
from rulecore.formula.units import parse_unit
from rulecore.report.document.book import Book, answer, in_words
from rulecore.report.document.model import (
    Block,
    Content,
    Line,
    Span,
    box,
    bullets,
    paragraph,
    prose,
    section,
    status,
    table,
)
from rulecore.report.document.scantlings import CHECK_HEADINGS, check_cells
from rulecore.report.document.title_block import title_block
from rulecore.report.wording import (
    assumed_text,
    confirmation_lines,
    deciding_lines,
    doubt_lines,
    member_text,
)
from rulecore.solver.results import Check, CheckResult, MemberVerdict

_GRAVITY = parse_unit("g0")
_GOVERNING_SHOWN = 4
_DOUBTS_ON_THE_COVER = 4


def cover(setup: Setup, books: Sequence[Book]) -> list[Block]:
    result = books[0].result
    absent = list(dict.fromkeys(part for book in books for part in _absent_parts(book)))
    return [
        *title_block(setup),
        *([paragraph(setup.design.text_of("note"))] if "note" in setup.design else []),
        *(_basis(books[0]) if len(books) == 1 else []),
        _verdict(books, bool(absent)),
        *(_books(books) if len(books) > 1 else []),
        *section(0, "The verdict does not reach", bullets(_not_reached(books, absent))),
        *section(0, "Rules that the designer has overridden", bullets(_overrides(books))),
        *section(0, "Defaults that decide a verdict", bullets(_deciding(books))),
        *section(0, "Warnings on the input", bullets(by_name(result.warnings, books))),
        *(_of_one_book(books[0]) if len(books) == 1 else _notices_of_several(books)),
    ]


def by_name(lines: Sequence[str], books: Sequence[Book]) -> list[str]:
    """The engine's sentences, with each book called by its name."""
    for book in sorted(books, key=lambda book: -len(book.ruleset.label)):
        lines = [line.replace(book.ruleset.label, book.name) for line in lines]
    return list(lines)


def _deciding(books: Sequence[Book]) -> list[str]:
    """Under several books, each one's chapter has its own."""
    result = books[0].result
    if len(books) == 1:
        return deciding_lines(result, titled=True)
    labels = {default.ruleset for default in result.deciding_defaults}
    names = listing(book.name for book in books if book.ruleset.label in labels)
    return [f"They are named at the head of these chapters: {names}."] if labels else []


def headline(book: Book) -> list[tuple[str, str]]:
    found = []
    for symbol in book.headline:
        text = answer(symbol, book.values(symbol)[0])
        if symbol.unit.dimension == _GRAVITY.dimension:  # books give an acceleration in g
            text += f" ({_GRAVITY.from_base(book.run.evaluation.column(symbol)[0]):.2f}\u00a0g)"
        found.append((symbol.title or symbol.name, text))
    return found


def _basis(book: Book) -> list[Block]:
    info = book.ruleset.info
    rules: Line = [Span(book.name, "strong"), Span(f". {info.title}")]
    rows: list[list[Content]] = [["Rules", rules]]
    rows += [[prose(title), Span(text, "strong")] for title, text in headline(book)]
    return table(["", ""], rows, widths=[1, 2.2])


def _verdict(books: Sequence[Book], is_part: bool) -> Block:
    result = books[0].result
    word = status(result.verdict, result.provisional)
    stated = [Span("Verdict: ", "strong"), word]
    if result.verdict == "pass":
        stated.append(Span(f", for the {_members_text(books)} listed", "strong"))
    words = _verdict_in_words(result, bool(_overrides(books)))
    if is_part:
        words += " Parts for which no members are listed are not checked."
    return box(
        [paragraph(stated), paragraph(words)],
        "open" if is_part and word.style == "pass" else word.style,
    )


def _members_text(books: Sequence[Book]) -> str:
    entities = {name: entity for book in books for name, entity in book.ruleset.entities.items()}
    members = dict.fromkeys((m.entity, m.member) for m in books[0].result.members if m.member)
    counts = Counter(entity for entity, _ in members)
    parts = [
        f"{counts[name]} {in_words(name if counts[name] == 1 else entity.key)}"
        for name, entity in entities.items()
        if counts[name]
    ]
    return " and ".join(parts) or "checks"


def _verdict_in_words(result: CheckResult, is_overridden: bool) -> str:
    failing = {(found.entity, found.member) for found in result.members if found.status == "fail"}
    open_ = {(m.entity, m.member) for m in result.members if not m.is_decided} - failing
    if failing:
        where = " under at least one book" if len(result.rulesets) > 1 else ""
        more = f" Another {len(open_)} could not be decided." if open_ else ""
        subject = "1 member fails" if len(failing) == 1 else f"{len(failing)} members fail"
        return f"{subject} a check{where}.{more}"
    if result.verdict == "pass":
        caveat = ", given the overrides below" if is_overridden else ""
        assumed = " It rests on the defaults named below." if result.deciding_defaults else ""
        return f"Every check that applies is met{caveat}.{assumed}"
    if all(found.is_decided for found in result.members) and result.provisional:
        return "No check fails, but a pass that rests on unconfirmed rules is not accepted here."
    return "No check fails, but not all could be decided."


def _absent_parts(book: Book) -> Iterator[str]:
    for entity, shown in book.ruleset.presentations.items():
        if not (shown.group_by and shown.expected and _has_checks(book, entity)):
            continue
        present = {value.value for value in book.values(shown.group_by)}
        key = in_words(book.ruleset.entities[entity].key)
        if not present:
            yield f"No {key} are listed."
        elif absent := [in_words(part) for part in shown.expected if part not in present]:
            yield f"No {key} are listed for these parts, if it has any: {', '.join(absent)}."


def _has_checks(book: Book, entity: str) -> bool:
    return any(check.entity == entity for check in book.ruleset.of_kind("check"))


def _not_reached(books: Sequence[Book], absent: Sequence[str]) -> list[str]:
    declared = (
        line
        for book in books
        for entity, shown in book.ruleset.presentations.items()
        for line in (shown.not_reached if _has_checks(book, entity) else ())
    )
    caveats = map(_sentence, by_name(books[0].result.caveats, books))
    lines = [*absent, *caveats, *dict.fromkeys(declared)]
    if any(book.basis.not_covered for book in books):
        lines.append("What the rules demand and this program does not check: see “Not checked”.")
    return lines


def _sentence(text: str) -> str:
    return f"{text[:1].upper()}{text[1:]}."


def _overrides(books: Sequence[Book]) -> list[str]:
    return [
        assumed_text(f"{book.name}: `{a.name}`", a) + f", because: {a.reason}"
        for book in books
        for a in book.basis.assumptions
        if a.kind == "override"
    ]


def tally(book: Book) -> str:
    counts = Counter[str](in_words(check.status) for check in book.checks)
    counts["with no check"] = sum(m.ruleset == book.ruleset.label for m in book.result.unchecked)
    return ", ".join(f"{count} {word}" for word, count in counts.items() if count)


def _books(books: Sequence[Book]) -> list[Block]:
    rows: Iterator[list[Content]] = (
        [
            Span(book.name, "strong"),
            "; ".join(_in_brief(title, text) for title, text in headline(book)),
            tally(book),
            status(book.verdict.verdict, book.verdict.provisional),
        ]
        for book in books
    )
    return table(["Rules", "Basis", "Checks", "Verdict"], rows, widths=[2, 4.4, 2, 1.7])


def _in_brief(title: str, text: str) -> str:
    return f"{title}: {text.partition(': ')[0]}"


def _of_one_book(book: Book) -> list[Block]:
    return [
        *section(0, "Governing members", _governing(book)),
        *section(0, "What is provisional", provisional(book, _DOUBTS_ON_THE_COVER)),
        *section(0, "Compared with the book", bullets(confirmation_lines(book.basis))),
        *section(0, "Notice", bullets(book.basis.notices)),
    ]


def _notices_of_several(books: Sequence[Book]) -> list[Block]:
    return [paragraph("Each book's chapter opens with its notice, and says what is provisional.")]


def _governing(book: Book) -> list[Block]:
    worst: dict[object, tuple[MemberVerdict, Check]] = {}
    owners = {check: member for member in book.members for check in member.checks}
    for check in (check for check in book.checks if check.is_decided):
        worst.setdefault((owners[check].entity, owners[check].member), (owners[check], check))
    rows = (
        [member_text(in_words(member.entity), member.member), *check_cells(check, member.member)]
        for member, check in list(worst.values())[:_GOVERNING_SHOWN]
    )
    return table(["Member", *CHECK_HEADINGS], rows, right=[2, 3, 4])


def provisional(book: Book, most: int) -> list[Block]:
    if not book.verdict.provisional:
        return []
    decided = [check for check in book.checks if check.is_decided]
    lead = (
        f"Results marked † ({sum(check.provisional for check in decided)} of {len(decided)}) rest "
        "on rules that were not seen in the book, which “Unconfirmed rules” lists."
    )
    return [paragraph(lead), *bullets(map(_sentence, doubt_lines(book.result, book.basis, most)))]
