"""The lightest option of each part that passes, from few trials.

Options are tried on a part's most loaded members alone. One that passes there bounds the search
from above, and one that fails rules out all that are no stronger, which for a single count is
bisection. The lightest is then tried on every member; any that fails it joins the most loaded.
"""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from rulecore.boats.candidates import Offer
from rulecore.boats.library import ENTITIES
from rulecore.boats.parts import Part, Survey
from rulecore.boats.trials import Bench, Objection, trial_of
from rulecore.source.nodes import Node

Subject = tuple[str, int]
"""A member's entity and row."""

# A round costs much the same for one trial as for this many, so few parts get more probes each.
_PROBES_IN_A_ROUND, _MOST_PROBES = 300, 40
_NEW_WITNESSES = 3


class Hunt:
    def __init__(self, offer: Offer, members: Sequence[Subject], first: Sequence[Subject]) -> None:
        self.offer = offer
        self.best: int | None = None
        self.objections: dict[int, Objection] = {}
        self.members = members
        self.witnesses = list(dict.fromkeys(first))
        self._is_open = offer.is_allowed.copy()
        self._prunes, self._is_confirmed, self._is_fresh = True, False, True

    def wanted(self, count: int) -> list[tuple[int, Sequence[Subject]]]:
        """The options to try next, and on whom. None when the search is over."""
        lighter = np.flatnonzero(self._is_open[: self.best])
        if not lighter.size and self.best is None and self._prunes:
            # More is not always stronger, so nothing is given up before all has been tried.
            self._prunes, self._is_open = False, self.offer.is_allowed.copy()
            self._is_open[list(self.objections)] = False
            lighter = np.flatnonzero(self._is_open)
        if not lighter.size:
            return [] if self.best is None or self._is_confirmed else [(self.best, self.members)]
        if self._is_fresh:
            # The design itself is the likeliest bound, and heavier options cost more to try.
            self._is_fresh = False
            if self._is_open[self.offer.own]:
                lighter = lighter[lighter <= self.offer.own]
        if not self._prunes:
            return [(option, self.witnesses) for option in lighter[: 8 * count].tolist()]
        shares = np.arange(1, count + 1) / (count + (self.best is not None))
        spread = np.unique(np.ceil(shares * lighter.size).astype(np.intp) - 1)
        return [(option, self.witnesses) for option in lighter[spread].tolist()]

    def learn(self, option: int, found: Mapping[Subject, Objection | None]) -> None:
        failed = {subject: objection for subject, objection in found.items() if objection}
        if not failed:
            if self.best is None or option <= self.best:
                self.best, self._is_confirmed = option, len(found) == len(self.members)
            return
        worst = sorted(failed, key=lambda s: (not failed[s].is_failure, -failed[s].utilisation))
        objection = self.objections[option] = failed[worst[0]]
        self._is_open[option] = False
        if self._prunes and objection.is_failure:
            self._is_open &= ~self.offer.no_stronger(option)
        if option == self.best:
            self.best, self._is_fresh = None, True
            by_check = {failed[subject].condition: subject for subject in reversed(worst)}
            self.witnesses += list(by_check.values())[-_NEW_WITNESSES:]


def tried(
    survey: Survey,
    bench: Bench,
    requests: Sequence[tuple[Offer, int, Sequence[Subject]]],
    chosen: dict[Part, Node],
) -> Iterator[dict[Subject, Objection | None]]:
    """What is found of each option on its members, with all other parts as `chosen`."""
    found = {}
    for entity in ENTITIES:
        trials = (
            trial_of(survey, entity, row, ChainMap({offer.part: offer.node(option)}, chosen))
            for offer, option, subjects in requests
            for kind, row in subjects
            if kind == entity
        )
        found[entity] = iter(bench.judged(entity, trials))
    for _, _, subjects in requests:
        yield {subject: next(found[subject[0]]) for subject in subjects}


def search(survey: Survey, bench: Bench, hunts: Sequence[Hunt], chosen: dict[Part, Node]) -> None:
    """The hunts must share no member."""
    while hunts:
        count = max(1, min(_MOST_PROBES, _PROBES_IN_A_ROUND // len(hunts)))
        wanted = [(hunt, *each) for hunt in hunts for each in hunt.wanted(count)]
        requests = [(hunt.offer, option, subjects) for hunt, option, subjects in wanted]
        for (hunt, option, _), found in zip(
            wanted, tried(survey, bench, requests, chosen), strict=True
        ):
            hunt.learn(option, found)
        hunts = list(dict.fromkeys(hunt for hunt, _, _ in wanted))
