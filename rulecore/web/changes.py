"""The changes that the page may ask for, read from the body of its request."""

from __future__ import annotations

from collections.abc import Callable
from typing import get_args

from rulecore.errors import RulecoreError, refusal
from rulecore.source.yaml_edits import Action, Edit
from rulecore.web.overview import examples
from rulecore.web.results import Data
from rulecore.web.workbench import Workbench


class OutdatedError(RulecoreError):
    """The page asked on the strength of a design that has changed since."""


def _require_current(body: Data, counter: str, current: int) -> None:
    if body.get(counter) != current:
        problems = refusal(
            "the design changed meanwhile, so nothing was done", "try again"
        ).problems
        raise OutdatedError(*problems)


def _edit(bench: Workbench, body: Data) -> None:
    action, path, value = body.get("action", ""), body.get("path"), body.get("value", "")
    is_path = isinstance(path, list) and all(
        isinstance(step, str) or (type(step) is int and step >= 0) for step in path
    )
    if action not in get_args(Action) or not (path and is_path and isinstance(value, str)):
        raise refusal("an edit needs an action, a path and a text")
    _require_current(body, "layout", bench.layout)
    value = " ".join(value.split())
    if not "".join([value, *map(str, path)]).isprintable():
        raise refusal("this holds a control character", "type it again")
    edit = Edit("remove" if action == "set" and not value else action, tuple(path), value)
    bench.edit(edit, may_spread=body.get("may_spread") is True)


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


CHANGES: dict[str, Callable[[Workbench, Data], None]] = {
    "edit": _edit,
    "undo": lambda bench, _: bench.undo(),
    "redo": lambda bench, _: bench.redo(),
    "books": _choose_books,
    "write-books": lambda bench, _: bench.write_books(),
    "example": _open_example,
    "reload": lambda bench, _: bench.reload(),
    "save": _save,
}
