"""Remembers, between runs, which texts have passed a schema.

An entry is an empty file, named by a digest of the schema and the texts. Nothing is ever read
from one, so a cache that is damaged, missing or read-only costs time and nothing else.
"""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable
from contextlib import suppress

from platformdirs import user_cache_path

from rulecore.source.schema import schema_text


class Validated:
    def __init__(self, schema_name: str, texts: Iterable[str]) -> None:
        content = json.dumps([schema_text(schema_name), *texts])
        self._name = hashlib.sha256(content.encode()).hexdigest()

    def is_known(self) -> bool:
        with suppress(OSError, RuntimeError):
            return (user_cache_path("rulecore") / self._name).is_file()
        return False

    def remember(self) -> None:
        with suppress(OSError, RuntimeError):
            (user_cache_path("rulecore", ensure_exists=True) / self._name).touch()
