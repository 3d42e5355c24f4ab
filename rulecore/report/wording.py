"""The words and figures that the terminal, the documents and the page have in common."""

from __future__ import annotations

import re
import string
from collections.abc import Iterable, Sequence

from rulecore.errors import listing
from rulecore.ruleset.model import RulesetInfo
from rulecore.solver.results import (
    Assumption,
    Check,
    CheckResult,
    DecidingDefault,
    Effect,
    MissingInput,
    NeededBlank,
)
from rulecore.words import in_runs

MEMBERS_NAMED = 6
_EFFECTS_NAMED = 3
PROVISIONAL = " (provisional)"
NO_MINIMUM_MARK = "^"
NO_MINIMUM = (
    "strength alone: the ruleset has no minimum for this member, so it may be too thin to build"
)


def provisional_mark(is_provisional: bool) -> str:
    return PROVISIONAL if is_provisional else ""


def member_text(entity: str, member: str | None) -> str:
    return f"{entity} {member}" if member else entity


def _of_members(name: str, members: Sequence[str]) -> str:
    return f"{name} of {listing(in_runs(members), MEMBERS_NAMED)}" if members else name


def assumed_text(name: str, assumption: Assumption) -> str:
    """`name`, then the members and the value of the assumption, where it has them."""
    subject = _of_members(name, assumption.members)
    return f"{subject} = {assumption.value}" if assumption.value else subject


def deciding_text(default: DecidingDefault, names_book: bool = False) -> str:
    """Such as: `role` of L2 is taken as secondary; with primary, stiffener L2 fails (1.20)."""
    name = f"options.{default.option_of}.{default.name}" if default.option_of else default.name
    touched = [e.member for e in default.effects if e.member and e.entity == default.entity]
    members = touched if len(touched) == len(default.effects) else default.members
    by_value: dict[str, list[Effect]] = {}
    for effect in default.effects:
        by_value.setdefault(effect.instead, []).append(effect)
    outcomes = (
        f"with {value}, {listing(map(_effect_text, effects), _EFFECTS_NAMED)}"
        for value, effects in by_value.items()
    )
    book = f"{default.ruleset}: " if names_book else ""
    subject = _of_members(f"`{name}`", members)
    return f"{book}{subject} is taken as {default.value}; {'; '.join(outcomes)}"


def _effect_text(effect: Effect) -> str:
    verb = {"pass": "passes", "fail": "fails"}[effect.other_status]
    if effect.status == effect.other_status:
        verb = "fails by more"
    would_be = utilisation_text(effect.other_utilisation, effect.other_status)
    now = utilisation_text(effect.utilisation, effect.status)
    figures = f" ({would_be}, now {now})" if would_be and now else ""
    return f"{member_text(effect.entity, effect.member)} {verb}{figures}"


def deciding_lines(result: CheckResult, titled: bool = False) -> list[str]:
    """Those that could take a pass away come first. Titles serve a reader who has no manual."""
    ranked = sorted(
        result.deciding_defaults, key=lambda d: all(e.status == "fail" for e in d.effects)
    )
    return [
        (f"{default.title}: " if titled else "") + deciding_text(default, len(result.rulesets) > 1)
        for default in ranked
    ]


def ruleset_text(info: RulesetInfo) -> str:
    return f"{info.label} (version {info.version}): {info.title}"


def citation_text(clause: str, evidence: str | None, source: str) -> str:
    parts = []
    if clause:
        parts.append(f"clause {clause}")
    if evidence:
        parts.append(f"evidence: {evidence} ({source})" if source else f"evidence: {evidence}")
    return "; ".join(parts)


def survivors_text(survivors: int, figures: int) -> str:
    share = f" ({100 * survivors / figures:.1f} %)" if figures else ""
    return f"{survivors} of {figures} figures{share}"


def utilisation_text(utilisation: float | None, status: str) -> str:
    """Two decimals, and more where a failure would otherwise print as 1.00."""
    if utilisation is None:
        return ""
    texts = [f"{utilisation:.{decimals}f}" for decimals in range(2, 10)]
    return next((text for text in texts if status != "fail" or float(text) != 1), texts[0])


def missing_name(missing: MissingInput) -> str:
    if missing.option_of:
        return f"options.{missing.option_of}.{missing.name}"
    return f"{missing.entity}.{missing.name}"


def missing_text(missing: MissingInput) -> str:
    name = missing_name(missing)
    about = "; ".join(filter(None, [missing.title, missing.expected]))
    wanted = f", wanted by clause {listing(missing.clauses, 4)}" if missing.clauses else ""
    return f"{_of_members(name, missing.members)} ({about}){wanted}"


def blank_text(blank: NeededBlank) -> str:
    about = "; ".join(filter(None, [blank.title, blank.unit, blank.clause]))
    return f"{_of_members(f'{blank.entity}.{blank.name}', blank.members)} ({about})"


def shortened(members: Iterable[str], most: int = 12) -> str:
    """`a/1, a/2, a/5` becomes `a/1, 2, 5`."""
    names: list[str] = []
    previous = None
    for member in members:
        owner, _, position = member.rpartition("/")
        names.append(position if owner and owner == previous else member)
        previous = owner
    return listing(names, most)


def figure(value: float | None) -> str:
    """Three figures are all that a comparison of books can bear."""
    if value is None:
        return ""
    return f"{value:.0f}" if abs(value) >= 99.95 else f"{value:#.3g}"


def least_figure(value: float | None, has_minimum: bool | None) -> str:
    """A least passing measure, marked where it rests on strength alone."""
    is_marked = value is not None and has_minimum is False
    return figure(value) + (NO_MINIMUM_MARK if is_marked else "")


def book_letter(position: int) -> str:
    return string.ascii_uppercase[position % 26] + str(position // 26 or "")


def with_case(text: str, case: str, also_shown: str = "") -> str:
    """A name or a title, and after it the case, unless that is already plain to see."""
    seen = re.findall(r"[^\W_]+", f"{text} {also_shown}".casefold())
    unsaid = [
        word for word in case.split(", ") if set(re.findall(r"[^\W_]+", word.casefold())) - {*seen}
    ]
    return f"{text} ({', '.join(unsaid)})" if unsaid else text


def check_title(check: Check, member: str | None) -> str:
    """A check's title under `member`: a check on one of the member's items names that item."""
    title = check.title or check.name
    if check.member != member and check.member:
        return with_case(f"{title} ({check.member})", check.case)
    return with_case(title, check.case, check.member or "")


def missing_inputs(result: CheckResult) -> list[str]:
    lacking = (missing for basis in result.rulesets for missing in basis.missing)
    blanks = (blank for basis in result.rulesets for blank in basis.blanks)
    return [
        *(f"{missing.ruleset}: missing input: {missing_text(missing)}" for missing in lacking),
        *(f"{blank.ruleset}: blank: {blank_text(blank)}" for blank in blanks),
    ]
