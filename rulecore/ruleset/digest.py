"""A digest of what a ruleset says, whatever its comments, layout or division into files."""

from __future__ import annotations

import hashlib
import json
from functools import lru_cache

from rulecore.cache import Kept
from rulecore.errors import TextError
from rulecore.formula.parser import parse, parse_equation
from rulecore.formula.text import to_text
from rulecore.ruleset.compiled import engine_digest
from rulecore.ruleset.entries import cited
from rulecore.ruleset.files import RulesetFiles
from rulecore.ruleset.model import Citation
from rulecore.ruleset.modules import by_entity
from rulecore.source.nodes import Json, Node

_HEAD = (
    *("format", "id", "edition", "name", "title", "library", "partial", "uses", "extends"),
    *("notice", "interim_notice", "corrections", "inherited", "confirmation", "confirm"),
)
_LISTS = ("covers", "not_covered", "known_slips")
# A chapter's title and note belong to the division into files.
_NOT_CONTENT = ("version", "title", "note", "evidence", "source", "examples")


def sha256(content: object) -> str:
    text = json.dumps(content, sort_keys=True, separators=(",", ":"), allow_nan=False)
    return hashlib.sha256(text.encode()).hexdigest()


def content_digest(files: RulesetFiles) -> str:
    """The digest of a ruleset's own files. One that it uses or extends has its own digest."""
    return sha256(entry_digests(files))


@lru_cache(maxsize=64)
def entry_digests(files: RulesetFiles) -> dict[str, str]:
    """By section and name. Records keep these, so what goes into them must never change."""
    texts = ["\n".join(files.head.source.lines), *(text for _, text in files.chapter_texts)]
    kept = Kept("digests", [engine_digest(), *texts])
    if content := kept.load():
        return dict(json.loads(content))
    digests = _entry_digests(files)
    kept.save(json.dumps(digests).encode())
    return digests


def _entry_digests(files: RulesetFiles) -> dict[str, str]:
    head = files.documents[0]
    content: dict[str, list[Json]] = {
        key: [plain_content(head[key])] for key in _HEAD if key in head
    }
    for document in files.documents:
        citation = cited(document, cited(head, Citation()))
        for key, section in document.entries.items():
            if key in _LISTS:
                content.setdefault(key, []).extend(map(plain_content, section.items))
            elif key in ("entities", "indices", "remove"):
                for name, node in section.entries.items():
                    content.setdefault(f"{key} {name}", []).append(plain_content(node))
            elif key not in (*_HEAD, *_NOT_CONTENT):
                for entity, entries in by_entity(section):
                    for name, node in entries.entries.items():
                        entry: Json = [plain_content(node), citation.word or None, citation.source]
                        content.setdefault(f"{key} {entity.text}.{name}", []).append(entry)
    return {name: sha256(sorted(map(sha256, parts))) for name, parts in sorted(content.items())}


def plain_content(node: Node) -> Json:
    """Plain data in which the spacing of formulas and sentences counts for nothing."""
    if node.kind == "mapping":
        return {key: plain_content(value) for key, value in node.entries.items()}
    if node.kind == "list":
        return [plain_content(item) for item in node.items]
    if node.is_null:
        return None
    for read in (lambda text: [parse(text)], parse_equation):
        try:
            return " = ".join(map(to_text, read(node.text)))
        except TextError:
            continue
    return " ".join(node.text.split())
