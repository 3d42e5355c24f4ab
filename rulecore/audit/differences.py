"""Every way in which a record differs from its recomputation. No key is known here by name."""

from __future__ import annotations

import math
from collections import Counter, defaultdict, deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

# What is left when large terms cancel is noise, which no relative tolerance covers.
_NOISE = 1e-9
# These tell the rows of a list apart, wherever in it they stand.
_IDENTITY = ("kind", "id", "edition", "ruleset", "entity", "member", "name", "instead")
_LONGEST_QUOTE = 300


@dataclass(frozen=True)
class Discrepancy:
    keys: tuple[str, ...]  # from the top of the record down to it
    subject: str
    kind: Literal["added", "missing", "changed"]
    was: object = None
    now: object = None

    def __str__(self) -> str:
        if self.kind == "added":
            return f"{self.subject}: recorded, but not recomputed"
        if self.kind == "missing":
            return f"{self.subject}: missing from the record"
        if len(self.keys) == 1:
            return f"{self.subject}: recorded {_cut(self.was)}, recomputed {_cut(self.now)}"
        was, now = _cut(repr(self.was)), _cut(repr(self.now))
        return f"{self.subject}: {self.keys[-1]} recorded {was}, recomputed {now}"


def discrepancies(recorded: Any, fresh: Any, tolerance: float) -> Iterator[Discrepancy]:
    return _within(Discrepancy((), "", "changed"), recorded, fresh, tolerance)


def _within(at: Discrepancy, was: Any, now: Any, tolerance: float) -> Iterator[Discrepancy]:
    if isinstance(was, dict) and isinstance(now, dict):
        yield from _in_mapping(at, was, now, tolerance)
    elif isinstance(was, list) and isinstance(now, list):
        yield from _in_list(at, was, now, tolerance)
    elif not agree(was, now, tolerance):
        yield replace(at, was=was, now=now)


def _in_mapping(
    at: Discrepancy, was: dict[str, Any], now: dict[str, Any], tolerance: float
) -> Iterator[Discrepancy]:
    for key in was | now:
        is_shared = key in was and key in now
        is_plain = is_shared and not isinstance(now[key], dict | list)
        if is_plain and type(was[key]) is type(now[key]) and was[key] == now[key]:
            continue
        subject = at.subject if is_plain and at.keys else f"{at.subject} {key}".lstrip()
        here = Discrepancy((*at.keys, key), subject, "changed")
        if is_shared:
            yield from _within(here, was[key], now[key], tolerance)
        else:
            yield replace(here, kind="added" if key in was else "missing")


def _in_list(
    at: Discrepancy, was: list[Any], now: list[Any], tolerance: float
) -> Iterator[Discrepancy]:
    if all(isinstance(item, str) for item in (*was, *now)):
        for text in Counter(was) - Counter(now):
            yield Discrepancy(at.keys, f"{at.subject} “{_cut(text)}”", "added", was=text)
        for text in Counter(now) - Counter(was):
            yield Discrepancy(at.keys, f"{at.subject} “{_cut(text)}”", "missing", now=text)
    elif all(isinstance(item, dict) for item in (*was, *now)):
        yield from _in_rows(at, was, now, tolerance)
    elif len(was) == len(now):
        for pair in zip(was, now, strict=True):
            yield from _within(at, *pair, tolerance)
    else:
        yield replace(at, was=was, now=now)


def _in_rows(
    at: Discrepancy, was: Sequence[Any], now: Sequence[Any], tolerance: float
) -> Iterator[Discrepancy]:
    namesakes: dict[str, deque[Any]] = defaultdict(deque)
    # Rows that stand in the same place need no index, which for a large record is most of the work.
    unplaced = list(was[len(now) :])
    for place, fresh in enumerate(now):
        if place < len(was) and (name := _identity(was[place])) == _identity(fresh):
            here = Discrepancy(at.keys, f"{at.subject} {name}", "changed")
            yield from _in_mapping(here, was[place], fresh, tolerance)
        else:
            unplaced += was[place : place + 1]
            namesakes[_identity(fresh)].append(fresh)
    for row in unplaced:
        here = Discrepancy(at.keys, f"{at.subject} {_identity(row)}", "changed")
        if rivals := namesakes[_identity(row)]:
            yield from _in_mapping(here, row, rivals.popleft(), tolerance)
        else:
            yield replace(here, kind="added")
    for name, rivals in namesakes.items():
        yield from (Discrepancy(at.keys, f"{at.subject} {name}", "missing") for _ in rivals)


def _identity(row: dict[str, Any]) -> str:
    return " ".join([str(row[key]) for key in _IDENTITY if row.get(key)])


def _cut(value: object) -> str:
    text = str(value)
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}..."


def agree(was: object, now: object, tolerance: float) -> bool:
    if isinstance(was, bool) or not isinstance(was, int | float) or not isinstance(now, float):
        return was == now and isinstance(was, bool) == isinstance(now, bool)
    if not tolerance or abs(was) > 1e308:
        return was == now
    return math.isclose(was, now, rel_tol=tolerance, abs_tol=_NOISE)
