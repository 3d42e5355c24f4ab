"""A document as one HTML file or as a PDF. Both templates take it as data, never as markup."""

from __future__ import annotations

import base64
import json
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import jinja2
from markupsafe import Markup

from rulecore.formula.mathml import to_mathml
from rulecore.report.document.model import Block, Document
from rulecore.report.document.scripts import warn_of_missing_scripts
from rulecore.solver.results import as_data

_HERE = Path(__file__).parent
_TEMPLATES = jinja2.Environment(
    loader=jinja2.FileSystemLoader(_HERE), autoescape=True, trim_blocks=True, lstrip_blocks=True
)
_TEMPLATES.filters["mathml"] = lambda box: Markup(to_mathml(box))
_TEMPLATES.filters["base64"] = lambda text: base64.b64encode(text.encode()).decode()


def to_html(document: Document) -> str:
    blocks = [
        replace(block, anchor=block.anchor or f"h{i}")
        if block.kind in ("heading", "fold")
        else block
        for i, block in enumerate(document.blocks)
    ]
    style = Markup((_HERE / "report.css").read_text("utf-8"))
    return _TEMPLATES.get_template("report.html").render(
        document=document, blocks=blocks, style=style
    )


def blocks_html(blocks: list[Block]) -> str:
    return _TEMPLATES.get_template("blocks.html").render(blocks=blocks)


def to_pdf(document: Document, attachments: Mapping[str, bytes] | None = None) -> bytes:
    import typst

    template = (_HERE / "report.typ").read_bytes()
    inputs = {
        "document": json.dumps(as_data(document), ensure_ascii=False),
        "attached": json.dumps(list(attachments or ())),
    }
    warn_of_missing_scripts(inputs["document"])
    with TemporaryDirectory() as root:
        for name, content in {"report.typ": template, **(attachments or {})}.items():
            Path(root, name).write_bytes(content)
        return typst.compile(Path(root, "report.typ"), sys_inputs=inputs)
