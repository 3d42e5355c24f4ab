"""The chapter that sets the rulesets side by side."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from rulecore.report.document.figures import bottom_pressures
from rulecore.report.document.model import (
    Block,
    Content,
    Span,
    column_heading,
    heading,
    paragraph,
    section,
    status,
    table,
    unit_text,
)
from rulecore.report.wording import (
    NO_MINIMUM,
    NO_MINIMUM_MARK,
    book_letter,
    figure,
    least_figure,
    member_text,
    utilisation_text,
    with_case,
)
from rulecore.solver.checks import severity
from rulecore.solver.owners import top_owner
from rulecore.solver.provenance import Provenance
from rulecore.studies.compare import Comparison, Measure, Standing, by_member

_BOOKS_IN_A_TABLE = 10
_MOST_MEMBERS, _SHOWN_OF_EACH_KIND = 80, 20
_NO_FIGURE = Span("–", "faint")


def comparison_chapter(
    comparison: Comparison, runs: Sequence[Provenance], full: bool
) -> list[Block]:
    count = len(by_member(comparison))
    extent = []
    if count > _MOST_MEMBERS and not full:
        comparison = _most_utilised(comparison)
        extent = [
            paragraph(
                f"Of the {count} members, these tables have the {len(by_member(comparison))} that "
                "are most highly utilised of their kind. Each book's chapter has them all."
            )
        ]
    names = {run.evaluation.ruleset.label: run.evaluation.ruleset.name for run in runs}
    blocks = [
        Block("page-break"),
        heading(1, "Comparison of the books"),
        paragraph(
            "Each book runs with its own service, options and material properties, which its "
            "chapter lists. The tables below name the books by letter. A dash stands where a "
            "book gives no figure, as for a member outside its scope."
        ),
        *_books(comparison, runs),
        *bottom_pressures(runs),
        *extent,
        *_matrix(
            comparison,
            names,
            "Greatest utilisation",
            "Bold red fails. A member with a check undecided, and none failing, has a dash.",
            _utilisation,
        ),
    ]
    for measure in (m for m in comparison.measures if m.is_least or m.name == "design_pressure"):
        blocks += _measure(comparison, names, measure)
    return blocks + _strictest(comparison, names, runs)


def _most_utilised(comparison: Comparison) -> Comparison:
    kept: dict[str, list[str | None]] = {}
    for standing in sorted(comparison.members, key=lambda s: severity(s.status, s.utilisation)):
        members = kept.setdefault(standing.entity, [])
        if standing.member not in members and len(members) < _SHOWN_OF_EACH_KIND:
            members.append(standing.member)
    return replace(
        comparison, members=tuple(s for s in comparison.members if s.member in kept[s.entity])
    )


def _books(comparison: Comparison, runs: Sequence[Provenance]) -> list[Block]:
    books = comparison.rulesets
    shared = [m for m in comparison.measures if any(m.name in book.values for book in books)]
    rows: list[list[Content]] = [
        [
            Span(book_letter(position), "strong"),
            Span(run.evaluation.ruleset.name, "strong"),
            *(figure(book.values.get(m.name)) or _NO_FIGURE for m in shared),
            str(book.strictest_for),
            status(book.verdict, book.provisional),
        ]
        for position, (book, run) in enumerate(zip(books, runs, strict=True))
    ]
    measures = [column_heading(Span(m.title), m.unit) for m in shared]
    return table(
        ["", "Book", *measures, "Members for which it is strictest", "Verdict"],
        rows,
        right=range(2, len(shared) + 3),
        widths=[0.35, 4.6, *[1.4] * len(shared), 1.2, 1.8],
    )


def _utilisation(standing: Standing) -> Span | None:
    if standing.status == "fail":
        return Span(utilisation_text(standing.utilisation, "fail") or "FAIL", "fail")
    if standing.status == "pass":
        return Span(utilisation_text(standing.utilisation, "pass") or "pass")
    return None


def _measure(comparison: Comparison, names: Mapping[str, str], measure: Measure) -> list[Block]:
    def cell(standing: Standing) -> Span | None:
        value = standing.values.get(measure.name)
        text = least_figure(value, standing.has_minimum) if measure.is_least else figure(value)
        is_short = measure.is_least and standing.status == "fail"
        return Span(text, "fail" if is_short else "") if text else None

    note = "A figure in bold red is more than is fitted, as that book reckons it."
    if any(standing.has_minimum is False for standing in comparison.members):
        note += f" One marked {NO_MINIMUM_MARK} rests on {NO_MINIMUM}."
    title = f"{measure.title}, {unit_text(measure.unit)}"
    return _matrix(comparison, names, title, note if measure.is_least else "", cell)


def _matrix(
    comparison: Comparison,
    names: Mapping[str, str],
    title: str,
    note: str,
    cell: Callable[[Standing], Span | None],
) -> list[Block]:
    """A row for each member that has a figure, and a column for each ruleset."""
    members = [
        (member_text(rivals[0].entity, rivals[0].member), {s.ruleset: cell(s) for s in rivals})
        for rivals in by_member(comparison)
        if any(map(cell, rivals))
    ]
    lettered = [(book_letter(i), book.ruleset) for i, book in enumerate(comparison.rulesets)]
    tables = []
    for start in range(0, len(lettered), _BOOKS_IN_A_TABLE):
        letters, labels = zip(*lettered[start : start + _BOOKS_IN_A_TABLE], strict=True)
        key = "; ".join(
            f"{letter}: {names[b]}".replace(" ", "\u00a0")
            for letter, b in zip(letters, labels, strict=True)
        )
        tables += table(
            ["Member", *letters],
            ([name, *(cells.get(b) or _NO_FIGURE for b in labels)] for name, cells in members),
            right=range(1, len(labels) + 1),
            caption=Span(key, "faint"),
            widths=[3.2, *[1.0] * len(labels)],
        )
    if note and tables:
        return section(2, title, [paragraph(note), *tables])
    return section(2, title, tables)


def _strictest(
    comparison: Comparison, names: Mapping[str, str], runs: Sequence[Provenance]
) -> list[Block]:
    titles = {
        (ruleset.label, top_owner(ruleset, check.entity), check.name): check.title
        for ruleset in (run.evaluation.ruleset for run in runs)
        for check in ruleset.of_kind("check")
    }
    letters = {book.ruleset: book_letter(i) for i, book in enumerate(comparison.rulesets)}
    undecided: dict[tuple[str, str | None], list[str]] = {}
    for s in comparison.members:
        if s.status not in ("pass", "fail", "not-applicable"):
            undecided.setdefault((s.entity, s.member), []).append(letters[s.ruleset])

    def outcome(standing: Standing) -> Content:
        """A pass under the strictest book that decides is not a pass under them all."""
        word = status(standing.status, standing.provisional)
        others = undecided.get((standing.entity, standing.member))
        if standing.status != "pass" or not others:
            return word
        return [word, Span(f"\nundecided: {', '.join(others)}", "open")]

    rows: list[list[Content]] = [
        [
            member_text(s.entity, s.member),
            names[s.ruleset],
            with_case(titles[s.ruleset, s.entity, s.check] or s.check, s.case),
            s.clause,
            utilisation_text(s.utilisation, s.status),
            outcome(s),
        ]
        for s in comparison.members
        if s.strictest
    ]
    if not rows:
        return []
    note = paragraph(
        "The one that needs the greatest scantlings or, where they are not sized, the one with "
        "the greatest utilisation. The two can differ: stress does not fall in step with thickness."
    )
    headings = ["Member", "Book", "Governing check", "Clause", "Util.", "Status"]
    blocks = [note, *table(headings, rows, right=[4])]
    return section(2, "The strictest book for each member", blocks)
