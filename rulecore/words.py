"""Matching a typed word to a known one, and what to say when it is none of them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache

from rulecore.errors import listing

# Shorter words differ by one letter on purpose, as grades do: `a36` and `ah36`, `s` and `r`.
_SHORTEST_MISSPELT = 4
_NOT_APPLICABLE = ("n/a", "n.a.", "n.a")


@lru_cache(maxsize=4096)
def folded(word: str) -> str:
    return re.sub(r"[\s_-]+", "-", word.strip().casefold())


@lru_cache(maxsize=4096)
def squeezed(word: str) -> str:
    """Without its spaces and hyphens, but for those that keep two numbers apart."""
    return re.sub(r"(?<!\d)-|-(?!\d)", "", folded(word))


def match_word(
    typed: str, known: Iterable[str], spellings: Mapping[str, str] | None = None
) -> str | None:
    """The one known word that `typed` is, apart from letter case, spaces and hyphens.

    `spellings` gives the known word for each of its other names.
    """
    words = {word: word for word in known}
    if typed in words:
        return typed
    for names, plain in ((words, folded), (words, squeezed), (spellings or {}, squeezed)):
        wanted = plain(typed)
        if matches := {word for name, word in names.items() if plain(name) == wanted}:
            return matches.pop() if len(matches) == 1 else None
    return None


def says_not_applicable(text: str) -> bool:
    return text.strip().casefold() in _NOT_APPLICABLE


def misspelling_of(typed: str, known: Iterable[str]) -> str | None:
    """The one known word from which `typed` differs by a slip of the finger, and no more.

    A mere likeness is not enough: `triaxial` is like `biaxial`, and is another fabric.
    """
    parts = folded(typed).split("-")
    meant = [word for word in dict.fromkeys(known) if _is_slip(parts, folded(word).split("-"))]
    return meant[0] if len(meant) == 1 else None


def _is_slip(typed: list[str], known: list[str]) -> bool:
    if len(typed) != len(known):
        return False
    unlike = [(a, b) for a, b in zip(typed, known, strict=True) if a != b]
    if len(unlike) != 1:
        return False
    first, second = sorted(unlike[0], key=len)
    is_long_word = (first + second).isalpha() and len(second) >= _SHORTEST_MISSPELT
    return is_long_word and _is_one_edit(first, second)


def _is_one_edit(shorter: str, longer: str) -> bool:
    """A letter left out or changed, or two neighbours changed over."""
    at = next((i for i, letter in enumerate(shorter) if letter != longer[i]), len(shorter))
    rest, other = shorter[at:], longer[at:]
    return other[1:] in (rest, rest[1:]) or rest == other[1::-1] + other[2:]


def choices_hint(typed: str, meanings: Mapping[str, str]) -> str:
    """The choices, each with its meaning where it has one."""
    if meant := misspelling_of(typed, meanings):
        return f"did you mean `{meant}`" + (f" ({meanings[meant]})?" if meanings[meant] else "?")
    if not any(meanings.values()):
        return f"expected one of: {listing(meanings)}"
    lines = (f"{word}: {meaning}" if meaning else word for word, meaning in meanings.items())
    return "\n    ".join(["expected one of:", *lines])


def family_of(typed: str, known: Iterable[str]) -> list[str]:
    """The known names that share a word with `typed`; all of them, if none does."""
    names, parts = list(dict.fromkeys(known)), set(folded(typed).split("-"))
    shared = {name: len(parts & set(folded(name).split("-"))) for name in names}
    return sorted(filter(shared.get, names), key=lambda name: -shared[name]) or names


def in_runs(members: Iterable[str]) -> list[str]:
    """`a/1, a/2, a/3, a/7, b/1` becomes `a/1-3, 7` and `b/1`."""
    by_owner: dict[str, list[list[str]]] = {}
    for member in members:
        owner, _, position = member.rpartition("/")
        runs = by_owner.setdefault(f"{owner}/" if owner else member, [])
        if owner and runs and _follows(position, runs[-1][-1]):
            runs[-1].append(position)
        elif owner:
            runs.append([position])
    return [
        owner + ", ".join("-".join(dict.fromkeys([run[0], run[-1]])) for run in runs)
        for owner, runs in by_owner.items()
    ]


def _follows(position: str, previous: str) -> bool:
    is_numbered = position.isdecimal() and previous.isdecimal()
    return is_numbered and int(position) == int(previous) + 1
