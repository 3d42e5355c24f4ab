"""A record as a file: JSON, the same JSON packed with gzip, or that attached to a PDF."""

from __future__ import annotations

import gzip
import io
import json
import logging
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NoReturn

from jsonschema.exceptions import best_match

from rulecore import limits
from rulecore.audit.record import RECORD_FORMAT, RECORD_KIND, Record
from rulecore.errors import refusal
from rulecore.source.schema import load_schema, validator
from rulecore.source.text import encoding_of, file_error, read_bytes

PACKED_SUFFIX = ".json.gz"
ATTACHMENT = f"record{PACKED_SUFFIX}"

_GZIP_MARK = b"\x1f\x8b"
_HOW_TO_MAKE = "`rulecore report DESIGN -o FILE.json` makes one"
_LONG_LISTS = ("values", "checks")
_tight = json.JSONEncoder(allow_nan=False, separators=(",", ":")).encode

# What pypdf finds wrong with a file reaches the user as our own error.
logging.getLogger("pypdf").addHandler(logging.NullHandler())


def record_bytes(record: Record) -> bytes:
    """JSON with a line for each value and check, so that it reads and diffs well."""
    parts = (f"{json.dumps(key)}: {_text(key, part)}" for key, part in record.items())
    content = ("{\n" + ",\n".join(parts) + "\n}\n").encode()
    if len(content) > limits.RECORD_BYTES:
        raise refusal(
            f"the record would take {len(content)} bytes, and `verify` reads no more than "
            f"{limits.RECORD_BYTES}",
            "report one ruleset at a time with `-r`, or divide the design",
        )
    return content


def _text(key: str, part: Any) -> str:
    if key == "hull":
        return _tight(part).replace('{"id":', '\n{"id":')
    if key in _LONG_LISTS and part:
        return "[\n" + ",\n".join(map(_tight, part)) + "\n]"
    return json.dumps(part, indent=1, allow_nan=False)


def packed(content: bytes) -> bytes:
    return gzip.compress(content, compresslevel=6, mtime=0)


def is_pdf(path: Path) -> bool:
    return path.suffix.lower() == ".pdf"


def is_record(path: Path) -> bool:
    """As against a design, which may be JSON too."""
    if path.suffix.lower() == ".json":
        return RECORD_KIND in _unpacked_text(path)
    return is_pdf(path) or path.name.lower().endswith(PACKED_SUFFIX)


def read_record(path: Path) -> Record:
    words: dict[str, str] = {}

    def refuse_constant(word: str) -> NoReturn:
        raise ValueError(f"`{word}` is not a number")

    def as_object(pairs: list[tuple[str, object]]) -> dict[str, object]:
        # A million rows repeat a few thousand words, so each is kept once.
        found = {k: words.setdefault(v, v) if isinstance(v, str) else v for k, v in pairs}
        # A reader would see the first of two equal keys, and the digest the last.
        if len(found) < len(pairs):
            raise ValueError("a key stands twice in one object")
        return found

    try:
        record = json.loads(
            _unpacked_text(path), parse_constant=refuse_constant, object_pairs_hook=as_object
        )
        _tight(record)
    except (ValueError, RecursionError) as error:
        raise file_error(path, f"this is not an audit record: not valid JSON: {error}") from None
    if not isinstance(record, dict) or record.get("kind") != RECORD_KIND:
        raise file_error(path, "this is not an audit record", _HOW_TO_MAKE)
    if isinstance(record.get("format"), int) and record["format"] > RECORD_FORMAT:
        raise file_error(path, f"this record is in format {record['format']}", "upgrade rulecore")
    if damage := next(_damage(record), ""):
        raise file_error(path, f"the record is damaged at {damage}")
    return record


def _damage(record: Record) -> Iterator[str]:
    # The schema would take minutes over a large record's rows, and asks only for their keys.
    long = {key: record[key] for key in _LONG_LISTS if isinstance(record.get(key), list)}
    if fault := best_match(validator("record").iter_errors(record | {key: [] for key in long})):
        yield f"{fault.json_path}: {fault.message[:200]}"
    for key, rows in long.items():
        required = set(load_schema("record")["properties"][key]["items"]["required"])
        for number, row in enumerate(rows):
            if lacking := required.difference(row if isinstance(row, dict) else ()):
                yield f"$.{key}[{number}]: it has no `{min(lacking)}`"


def _unpacked_text(path: Path) -> str:
    content = read_bytes(path, limits.RECORD_BYTES)
    if is_pdf(path):
        content = _attached(path, content)
    if content.startswith(_GZIP_MARK):
        try:
            with gzip.open(io.BytesIO(content)) as file:
                content = file.read(limits.RECORD_BYTES + 1)
        except (OSError, EOFError, zlib.error) as error:
            raise file_error(path, f"the packed record is damaged: {error}") from None
        if len(content) > limits.RECORD_BYTES:
            raise file_error(path, f"it unpacks to over the limit of {limits.RECORD_BYTES} bytes")
    try:
        return content.decode(encoding_of(content))
    except UnicodeDecodeError:
        raise file_error(path, "this is not an audit record", _HOW_TO_MAKE) from None


def _attached(path: Path, content: bytes) -> bytes:
    from pypdf import PdfReader

    try:
        attachments = PdfReader(io.BytesIO(content)).attachments
        found = attachments[ATTACHMENT] if ATTACHMENT in list(attachments) else []
    # pypdf meets a damaged file with errors of many kinds besides its own.
    except Exception as error:
        raise file_error(path, f"this PDF cannot be read: {error}") from None
    if not found:
        hint = "printing a report to PDF drops it, and reports before rulecore 0.4.0 had none"
        raise file_error(path, "this PDF carries no audit record", hint)
    if len(found) > 1:
        raise file_error(path, f"this PDF carries {len(found)} audit records, not one")
    return found[0]
