"""What `rulecore fem` analyses."""

from __future__ import annotations

from rulecore.boats.fem.grillage import Grillage
from rulecore.boats.fem.panel import ClampedPanel
from rulecore.boats.fem.reading import figures_under
from rulecore.boats.fem.whole_hull import WholeHull
from rulecore.calculation.setup import Setup
from rulecore.errors import refusal, suggest

Subject = WholeHull | ClampedPanel | Grillage


def subject_of(setup: Setup, member: str | None, size: float | None = None) -> Subject:
    if member is None:
        return WholeHull(setup, size)
    vessel = figures_under(setup)
    members = {each.id: each for entity in ("stiffener", "panel") for each in vessel.every(entity)}
    if not (found := members.get(member)):
        raise refusal(f"the design has no panel or stiffener `{member}`", suggest(member, members))
    return (ClampedPanel if found.entity == "panel" else Grillage)(setup, found, size)
