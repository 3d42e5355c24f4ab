"""The form of the title block."""

from __future__ import annotations

from rulecore.source.yaml_syntax import KeyPath
from rulecore.web.fields import adder, node_at, plain_field
from rulecore.web.results import Data, Results

_KEYS = (
    *("project", "client", "builder", "hull_number", "document", "revision", "date", "drawings"),
    *("prepared_by", "checked_by", "approved_by"),
)
_HISTORY, _OF_A_REVISION = ("title_block", "history"), ("revision", "date", "note")


def title_card(results: Results) -> Data:
    def fields(path: KeyPath, keys: tuple[str, ...]) -> list[Data]:
        titles = {key: key.replace("_", " ").capitalize() for key in keys}
        return [plain_field(results, (*path, k), titles[k]) | {"is_usual": True} for k in keys]

    history = node_at(results.tree, _HISTORY)
    paths = [(*_HISTORY, i) for i in range(len(history.items) if history else 0)]
    earlier = [
        {"key": repr(path), "path": path, "fields": fields(path, _OF_A_REVISION), "is_line": True}
        for path in paths
    ]
    adders = [adder("earlier revision", _HISTORY, fields(("",), _OF_A_REVISION))]
    return {
        "key": "title_block",
        "title": "Title block",
        "note": "A report takes its names and dates from here, and leaves room to sign.",
        "fields": fields(("title_block",), _KEYS),
        "lists": [{"title": "Earlier revisions", "items": earlier, "adders": adders}],
    }
