"""The sheets that are drawn of a design: one large one for a file, and pages for a report."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from rulecore.calculation.setup import Setup
from rulecore.errors import listing, refusal
from rulecore.report.drawings.findings import Findings
from rulecore.report.drawings.layout import Block, Layout, extent_of
from rulecore.report.drawings.model import Sheet, View
from rulecore.report.drawings.views import GROUPS, Views
from rulecore.report.wording import provisional_mark
from rulecore.solver.results import CheckResult

_SCALES = (1, 2, 5, 10, 15, 20, 25, 30, 40, 50, 75, 100, 150, 200, 250, 500, 1000)
_TEXT, _SMALL_TEXT = 3.0, 2.0  # mm
_WIDTH, _WIDE, _MANY = 500.0, 850.0, 150  # mm for the hull's length; members that need more
_PAGES = {"a4": 261 + 168j, "a3": 384 + 255j}  # mm, within the margins of a page on its side
_MOST_CAVEATS = 5
READING = (
    "A label gives a member's id and its utilisation, the worst under the books run; † marks it "
    "as provisional and ? as undecided or unchecked."
)
_ON_A_HULL = (
    "Members that lie on one shape have the label of the worst. Under each frame's name is its x "
    "in metres."
)


def hull_file_text(setup: Setup) -> str:
    assert setup.from_hull
    measured = setup.from_hull.measured
    return f"Hull: {measured.file_name}, SHA-256 {measured.digest}."


class Drawings:
    def __init__(self, setup: Setup, result: CheckResult) -> None:
        self._setup, self._result = setup, result
        self._views, self._findings = Views(setup), Findings(result)
        drawn = {key for view in self._views.of() for shape in view.shapes for key in shape.members}
        self._has_members, self._has_many = bool(drawn), len(drawn) > _MANY
        self.paper = "a3" if self._has_many else "a4"  # of a report's pages

    def _of(self, groups: Sequence[str]) -> list[View]:
        return [self._findings.on(view) for view in self._views.of(groups)]

    def notes(self) -> list[str]:
        assert self._setup.from_hull
        measured = self._setup.from_hull.measured
        assert measured.hull
        hull = measured.hull
        notes = [
            hull_file_text(self._setup),
            f"Length {hull.end - hull.start:.3f} m, on the waterline {hull.length_waterline:.3f} m"
            f"; draught {hull.draught:.3f} m. x runs from the aft end of the waterline. Keels and "
            "skegs are not drawn.",
        ]
        if self._has_members:
            notes.append(f"{READING} {_ON_A_HULL}")
        if unplaced := [self._findings.of([key]) for key in self._views.unplaced]:
            unplaced.sort(key=lambda finding: finding.passes)
            named = listing([f"{each.member} {each.figure}" for each in unplaced], 20)
            notes.append(f"Listed, but with no x and z on the hull, so not drawn: {named}.")
        return notes

    def sheet(self, groups: Sequence[str] = GROUPS) -> Sheet:
        if not (views := self._of(groups)):
            hint = "its views come from the lines of the `arrangement`"
            raise refusal(f"this design has nothing to show as {listing(groups)}", hint)
        most = _WIDE if self._has_many else _WIDTH
        longest = 1000 * max(extent_of(view).real for view in views)
        needed = longest / (most - Layout.margins(_TEXT))
        scale = next((scale for scale in _SCALES if scale >= needed), needed)
        layout = Layout(max(longest / scale + Layout.margins(_TEXT), 297), _TEXT, scale)
        result, notes = self._result, self.notes()
        if self._has_members:
            books = ", ".join(book.ruleset for book in result.verdicts)
            verdict = result.verdict + provisional_mark(result.provisional)
            notes.insert(0, f"Verdict under {books}: {verdict}.")
            notes[1:1] = [f"Note: {caveat}." for caveat in result.caveats[:_MOST_CAVEATS]]
            if (more := len(result.caveats) - _MOST_CAVEATS) > 0:
                notes.insert(1 + _MOST_CAVEATS, f"The report has {more} more such notes.")
        block = self._setup.design.get("title_block")
        keys = ("project", "document", "revision")
        stated = [f"{k.capitalize()} {block.text_of(k)}." for k in keys if block and k in block]
        notes.insert(0, " ".join([*stated, f"Scale 1:{scale:g} when printed at full size."]))
        head = layout.heading(self._setup.name, notes)
        top, blocks = [head, layout.key(self._has_members)], layout.blocks(views)
        long = [block for block in blocks if block.group not in ("sections", "decks")]
        if len(long) < 3 or len(long) == len(blocks):
            return layout.sheet([*top, *layout.rows(blocks)])
        left = layout.column([*top, *layout.rows(long)])
        return layout.sheet([layout.beside(left, blocks[len(long) :])])

    def pages(self) -> list[Sheet]:
        views = self._of(GROUPS)
        page = _PAGES[self.paper]
        room = page - complex(Layout.margins(_SMALL_TEXT), 22 * _SMALL_TEXT)
        extents = [1000 * extent_of(view) for view in views]
        scale = max(max(each.real / room.real, each.imag / room.imag) for each in extents)
        layout = Layout(page.real, _SMALL_TEXT, scale)
        rows = layout.rows(list(_telling(layout.blocks(views), self._has_members)))
        return list(layout.pages(rows, layout.key(self._has_members), page.imag))


def _telling(blocks: Sequence[Block], has_members: bool) -> Iterator[Block]:
    """After the profile and the plan, a view must name a member that none before it does."""
    named: set[str] = set()
    for block in blocks:
        if not has_members or block.group in ("profile", "plan") or block.labelled - named:
            yield block
        named |= block.labelled
