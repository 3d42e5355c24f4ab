"""Reports as files."""

from __future__ import annotations

import os
import secrets
import shutil
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from rulecore.analysis.setup import Setup
from rulecore.audit.record import make_record, record_text
from rulecore.errors import refusal
from rulecore.source.text import file_error

SUFFIXES = (".pdf", ".html", ".xlsx", ".json")


def render_report(setup: Setup, suffix: str, full: bool, strict: bool) -> bytes:
    """Each kind imports its libraries only when it is asked for."""
    custom = None if suffix in SUFFIXES else setup.registry.plugins.report_format(suffix)
    if not custom and suffix not in SUFFIXES:
        raise refusal(f"there is no report format `{suffix}`", f"use one of: {', '.join(SUFFIXES)}")
    record = make_record(setup, strict)
    if custom:
        try:
            content = custom.render(record)
            return content.encode() if isinstance(content, str) else bytes(memoryview(content))
        except Exception as error:
            raise refusal(f"the plugin for `{suffix}` failed: {error!r}") from error
    if suffix == ".json":
        return record_text(record).encode()
    if suffix == ".xlsx":
        from rulecore.report.workbook import workbook

        return workbook(setup, record)
    from rulecore.report.document.content import calculation_document
    from rulecore.report.document.render import to_html, to_pdf

    document = calculation_document(setup, record, full)
    return to_html(document).encode() if suffix == ".html" else to_pdf(document)


def write_atomically(
    path: Path, content: bytes, last_check: Callable[[], None] = lambda: None
) -> None:
    """Whatever goes wrong, `path` holds either its old content or all of the new.

    `last_check` runs just before the old content is replaced, and may raise to keep it.
    """
    target = path.resolve()
    draft = target.with_name(f".{target.name[:40]}.{secrets.token_hex(4)}")
    try:
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        last_check()
        draft.replace(target)
    except OSError as error:
        raise file_error(path, f"cannot be written: {error.strerror}") from None
    finally:
        with suppress(OSError):
            draft.unlink()
