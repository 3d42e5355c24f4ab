"""Reports as files."""

from __future__ import annotations

from collections.abc import Sequence
from copy import deepcopy
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from rulecore.audit.record import make_record
from rulecore.audit.storage import ATTACHMENT, PACKED_SUFFIX, packed, record_bytes
from rulecore.audit.verify import replayed
from rulecore.calculation.setup import Setup
from rulecore.errors import refusal

if TYPE_CHECKING:
    from rulecore.report.document.model import Document

SUFFIXES = (".pdf", ".html", ".xlsx", ".json", PACKED_SUFFIX)
_DOCUMENTS = {".pdf", ".html"}


def report_suffix(path: Path) -> str:
    return PACKED_SUFFIX if path.name.lower().endswith(PACKED_SUFFIX) else path.suffix.lower()


def render_report(setup: Setup, suffix: str, full: bool, strict: bool) -> bytes:
    return render_reports(setup, [suffix], full, strict)[0]


def render_reports(
    setup: Setup, suffixes: Sequence[str], full: bool, strict: bool, since: Path | None = None
) -> list[bytes]:
    for suffix in suffixes:
        if suffix not in SUFFIXES and not setup.registry.plugins.report_format(suffix):
            hint = f"use one of: {', '.join(SUFFIXES)}"
            raise refusal(f"there is no report format `{suffix}`", hint)
    if since and _DOCUMENTS.isdisjoint(suffixes):
        hint = "add one, or use `rulecore diff`"
        raise refusal("only a .pdf or .html report lists the changes since a record", hint)
    return list(map(_Reports(setup, full, strict, since).rendered, suffixes))


class _Reports:
    """What several files share is made once. Each kind imports its libraries when asked for."""

    def __init__(self, setup: Setup, full: bool, strict: bool, since: Path | None) -> None:
        self._setup, self._full, self._strict = setup, full, strict
        self._earlier = replayed(since) if since else None
        self._record = make_record(setup, strict)

    @cached_property
    def _json(self) -> bytes:
        return record_bytes(self._record)

    @cached_property
    def _packed(self) -> bytes:
        return packed(self._json)

    @cached_property
    def _document(self) -> Document:
        from rulecore.report.document.changes import with_changes
        from rulecore.report.document.content import calculation_document

        document = calculation_document(self._setup, self._record, self._full)
        if not self._earlier:
            return document
        return with_changes(document, self._earlier, self._setup, self._strict, self._full)

    def rendered(self, suffix: str) -> bytes:
        if suffix not in SUFFIXES:
            return self._by_plugin(suffix)
        if suffix == ".xlsx":
            from rulecore.report.workbook.calculation import workbook

            return workbook(self._setup, self._record)
        if suffix not in _DOCUMENTS:
            return self._json if suffix == ".json" else self._packed
        from rulecore.report.document.render import to_html, to_pdf

        if suffix == ".html":
            return to_html(self._document).encode()
        return to_pdf(attachments={ATTACHMENT: self._packed}, document=self._document)

    def _by_plugin(self, suffix: str) -> bytes:
        custom = self._setup.registry.plugins.report_format(suffix)
        assert custom
        try:
            # A copy, so that a plugin cannot change what the other files say.
            content = custom.render(deepcopy(self._record))
            return content.encode() if isinstance(content, str) else bytes(memoryview(content))
        except Exception as error:
            raise refusal(f"the plugin for `{suffix}` failed: {error!r}") from error
