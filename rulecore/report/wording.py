"""The words and figures that the terminal, the documents and the page have in common."""

from __future__ import annotations

import math
import re
import string
from collections.abc import Iterable, Sequence

from rulecore.errors import listing
from rulecore.ruleset.model import RulesetInfo
from rulecore.solver.results import (
    Assumption,
    Basis,
    Check,
    CheckResult,
    DecidingDefault,
    Doubt,
    Effect,
    MissingInput,
    NeededBlank,
)
from rulecore.words import in_runs

MEMBERS_NAMED = 6
DOUBTS_SHOWN = 5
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


def turn_text(doubt: Doubt, subject: str = "it") -> str:
    """Such as: fails if `kl` is 4 % higher. The figure is rounded up, so that it does turn."""
    assert doubt.factor
    assert doubt.other_verdict
    verb = {"pass": "passes", "fail": "fails", "incomplete": "neither passes nor fails"}[
        doubt.other_verdict
    ]
    share = f"{max(1, math.ceil(round(100 * abs(doubt.factor - 1), 6)))} %"
    is_more = doubt.factor > 1 or (doubt.factor == 1 and doubt.other_verdict == "fail")
    if doubt.is_check:
        return f"{verb} if {subject} asks {share} {'more' if is_more else 'less'}"
    return f"{verb} if {subject} is {share} {'higher' if is_more else 'lower'}"


def doubt_lines(result: CheckResult, basis: Basis, most: int | None = DOUBTS_SHOWN) -> list[str]:
    """The unconfirmed rules that could change one book's verdict, and a count of the others."""
    doubts = [doubt for doubt in result.doubts if doubt.ruleset == basis.ruleset.label]
    turning = [doubt for doubt in doubts if doubt.factor]
    lines = list(
        dict.fromkeys(f"{turn_text(d, f'`{d.name}`')}: {_about_doubt(d)}" for d in turning)
    )
    if most and len(lines) > most:
        lines[most:] = [f"{len(lines) - most} more would change it within a factor of two"]
    if harmless := sum(doubt.is_weighed and not doubt.factor for doubt in doubts):
        which = f"the other {harmless}" if turning else f"its {harmless} unconfirmed figures"
        lines.append(f"of {which}, no single one matters within a factor of two")
    unweighed = [doubt for doubt in doubts if not doubt.is_weighed]
    if most is None or len(unweighed) + len(turning) <= most:
        named = (f"rests on `{d.name}`: {_about_doubt(d)}" for d in unweighed)
        return [*lines, *dict.fromkeys(named)]
    if unweighed:
        lines.append(f"conditions, choices and zeros, which no factor can weigh: {len(unweighed)}")
    return lines


def _about_doubt(doubt: Doubt) -> str:
    kind = "our stand-in" if doubt.is_stand_in else "not seen in the book"
    return f"{doubt.title or doubt.name} ({'; '.join(filter(None, [doubt.clause, kind]))})"


def confirmation_lines(basis: Basis) -> list[str]:
    """Who has confirmed which of the rules that were used, and against what."""
    names: dict[tuple[str, str, str], dict[str, None]] = {}
    for each in basis.confirmations:
        names.setdefault((each.how, each.by, each.source), {})[each.name] = None
    leads = {"accepted": "Stand-ins accepted"}
    return [
        f"{leads.get(how, how.capitalize())} by {by}, against {source}: {listing(listed, 12)}"
        for (how, by, source), listed in names.items()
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
