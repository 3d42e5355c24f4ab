"""Compiled rulesets, kept in memory and on disk under all that went into them."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cache
from pathlib import Path

from rulecore import resources
from rulecore.cache import Kept, digest, installation_of
from rulecore.formula.functions import Function
from rulecore.ruleset.encoding import Unencodable, decoded, encoded
from rulecore.ruleset.files import RulesetFiles
from rulecore.ruleset.model import Ruleset

Makeup = Mapping[RulesetFiles, tuple[RulesetFiles, ...]]
"""A ruleset, last, and all that it is built on, each with those that it names."""

_in_memory: dict[object, Ruleset] = {}
_MOST_IN_MEMORY = 64
# The compiler, and the layers below it, which are all that it can import.
_ENGINE = ("*.py", "source/*.py", "formula/*.py", "formula/*.txt", "ruleset/*.py")
_LIBRARIES = ("jsonschema", "numpy", "pint", "sympy", "yaml")


def compiled(
    makeup: Makeup, functions: Mapping[str, Function], compile_it: Callable[[], Ruleset]
) -> Ruleset:
    key = (tuple(makeup.items()), tuple(functions.values()))
    ruleset = _in_memory.pop(key, None) or _through_disk(makeup, functions, compile_it)
    if len(_in_memory) >= _MOST_IN_MEMORY:
        _in_memory.pop(next(iter(_in_memory)), None)
    # Last in, so that the one longest unused makes room.
    _in_memory[key] = ruleset
    return ruleset


def _through_disk(
    makeup: Makeup, functions: Mapping[str, Function], compile_it: Callable[[], Ruleset]
) -> Ruleset:
    kept, files = Kept("rulesets", _key(makeup, functions)), tuple(makeup)
    if content := kept.load():
        return decoded(content, files, functions)
    ruleset = replace(compile_it(), files=files)
    with suppress(Unencodable, RecursionError):
        kept.save(encoded(ruleset))
    return ruleset


def _key(makeup: Makeup, functions: Mapping[str, Function]) -> Iterator[str]:
    yield engine_digest()
    # The compiler reads what a function takes and gives, and never calls it.
    yield repr([{**vars(function), "compute": None} for function in functions.values()])
    for files, named in makeup.items():
        yield repr((files.info, [each.info for each in named], files.file_names))
        yield "\n".join(files.head.source.lines)
        yield from (text for _, text in files.chapter_texts)


@cache
def engine_digest() -> str:
    """By its source and not its version, which a checkout keeps while its code changes."""
    package = Path(resources.__file__).parent
    sources = [path for pattern in _ENGINE for path in sorted(package.glob(pattern))]
    sources.append(resources.SCHEMAS / "ruleset.schema.json")
    marks = (sys.version, sys.byteorder, *map(installation_of, _LIBRARIES))
    return digest([*map(Path.read_bytes, sources), *map(str.encode, map(ascii, marks))])
