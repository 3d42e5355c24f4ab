"""The changes that the page may ask for, read from the body of its request."""

from __future__ import annotations

from collections.abc import Callable
from typing import get_args

from rulecore.errors import RulecoreError, refusal
from rulecore.source.yaml_edits import Action, Edit
from rulecore.web.overview import examples, refusal_data
from rulecore.web.requests import one_line, read_path
from rulecore.web.results import Data
from rulecore.web.typed_values import Typed, apply_values
from rulecore.web.workbench import Workbench


class OutdatedError(RulecoreError):
    """The page asked on the strength of a design that has changed since."""


def _require_current(body: Data, counter: str, current: int) -> None:
    if body.get(counter) != current:
        problems = refusal(
            "the design changed meanwhile, so nothing was done", "try again"
        ).problems
        raise OutdatedError(*problems)


def _read_edit(body: Data) -> Typed:
    action, path, value = body.get("action", ""), body.get("path"), body.get("value", "")
    if action not in get_args(Action) or not isinstance(value, str):
        raise refusal("an edit needs an action, a path and a text")
    value = one_line(value)
    edit = Edit("remove" if action == "set" and not value else action, read_path(path), value)
    return edit, body.get("may_spread") is True


def _edit(bench: Workbench, body: Data) -> None:
    typed = _read_edit(body)
    _require_current(body, "layout", bench.layout)
    bench.edit(*typed)


def _set_values(bench: Workbench, body: Data) -> Data:
    values = body.get("values")
    if not (isinstance(values, list) and all(isinstance(each, dict) for each in values)):
        raise refusal("values need a list, each with a path and a text")
    _require_current(body, "layout", bench.layout)
    typed = [_read_edit({**each, "action": "set"}) for each in values]
    return {"refused": {at: refusal_data(why) for at, why in apply_values(bench, typed).items()}}


def _choose_books(bench: Workbench, body: Data) -> None:
    labels = body.get("labels")
    if not (isinstance(labels, list) and all(isinstance(label, str) for label in labels)):
        raise refusal("a choice of rulesets needs a list of their labels")
    bench.choose_books(labels)


def _open_example(bench: Workbench, body: Data) -> None:
    if bench.is_dirty:
        raise refusal("the open design has edits that are not saved", "save or undo them first")
    if not (path := examples().get(str(body.get("example")))):
        raise refusal("there is no such example")
    bench.open(path)


def _save(bench: Workbench, body: Data) -> None:
    _require_current(body, "revision", bench.revision)
    bench.save()


CHANGES: dict[str, Callable[[Workbench, Data], Data | None]] = {
    "edit": _edit,
    "values": _set_values,
    "recover": lambda bench, body: bench.recover(body.get("is_wanted") is not False),
    "undo": lambda bench, _: bench.undo(),
    "redo": lambda bench, _: bench.redo(),
    "books": _choose_books,
    "write-books": lambda bench, _: bench.write_books(),
    "example": _open_example,
    "reload": lambda bench, _: bench.reload(),
    "save": _save,
}
