"""Reports as files."""

from __future__ import annotations

from rulecore.audit.record import make_record, record_text
from rulecore.calculation.setup import Setup
from rulecore.errors import refusal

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
        from rulecore.report.workbook.calculation import workbook

        return workbook(setup, record)
    from rulecore.report.document.content import calculation_document
    from rulecore.report.document.render import to_html, to_pdf

    document = calculation_document(setup, record, full)
    return to_html(document).encode() if suffix == ".html" else to_pdf(document)
