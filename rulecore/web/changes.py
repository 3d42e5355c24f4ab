"""The changes that the page may ask for, read from the body of its request."""

from __future__ import annotations

from collections.abc import Callable
from typing import get_args

from rulecore.errors import RulecoreError, refusal
from rulecore.ruleset.files import YAML_SUFFIXES
from rulecore.ruleset.model import Attestation
from rulecore.source.nodes import as_typed
from rulecore.source.yaml_edits import Action, Edit, parse, place_text
from rulecore.web import folder
from rulecore.web.confirming import confirm
from rulecore.web.editable import require_editable
from rulecore.web.forms import Forms
from rulecore.web.member_edits import appended, renamed, with_table_moved_in
from rulecore.web.new_design import create_design
from rulecore.web.overview import examples, refusal_data
from rulecore.web.pasting import with_pasted
from rulecore.web.requests import one_line, read_item, read_path, read_texts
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


def _add(bench: Workbench, body: Data) -> None:
    path, item = read_path(body.get("path")), read_item(body.get("item"))
    _require_current(body, "layout", bench.layout)
    text = bench.text
    for each in filter(None, [item, read_item(body.get("next", {}))]):
        require_editable(path, each)
        text = appended(text, path, each, body.get("may_spread") is True)
    if text == bench.text:
        raise refusal("there is nothing to add", "fill in its fields")
    place = place_text(as_typed(parse(text)), path)
    bench.rewrite(text, f"{place}: {item.get('id', 'an item')} added")


def _rename(bench: Workbench, body: Data) -> None:
    path, name = read_path(body.get("path")), one_line(body.get("name"))
    _require_current(body, "layout", bench.layout)
    require_editable(path, name)
    text = renamed(bench.text, bench.current, one_line(body.get("entity")), path, name)
    bench.rewrite(text, f"{place_text(as_typed(parse(bench.text)), path)}: renamed {name}")


def _move_table(bench: Workbench, body: Data) -> None:
    path = read_path(body.get("path"))
    _require_current(body, "layout", bench.layout)
    text = with_table_moved_in(bench.text, bench.current, path)
    bench.rewrite(text, f"{path[-1]}: moved from their table into the design")


def _paste(bench: Workbench, body: Data) -> None:
    _require_current(body, "layout", bench.layout)
    entities = {e.name: e for e in Forms(bench.current, parse(bench.text)).listed_entities()}
    entity, pasted = entities.get(one_line(body.get("entity"))), body.get("text")
    if not (entity and isinstance(pasted, str)):
        raise refusal("pasting needs a kind of member and a text")
    columns, ids = read_texts(body.get("columns")), read_texts(body.get("ids"))
    bench.rewrite(*with_pasted(bench.text, bench.current, entity, pasted, columns, ids))


def _accept(bench: Workbench, body: Data) -> None:
    _require_current(body, "revision", bench.revision)
    if not (offered := bench.offered.get((bench.revision, one_line(body.get("proposal"))))):
        raise refusal("this is no longer on offer", "search again")
    bench.rewrite(*offered)


def _confirm(bench: Workbench, body: Data) -> None:
    _require_current(body, "revision", bench.revision)
    label, by, source = (one_line(body.get(key)) for key in ("ruleset", "by", "source"))
    ticked = (tick.partition(" ") for tick in read_texts(body.get("ticks")))
    ticks = [(int(at) if at.isdecimal() else -1, box) for at, _, box in ticked]
    confirm(bench, label, Attestation(by, source), body.get("is_the_book") is True, ticks)


def _choose_books(bench: Workbench, body: Data) -> None:
    bench.choose_books(read_texts(body.get("labels")))


def _require_saved(bench: Workbench, body: Data) -> None:
    if bench.is_dirty and body.get("may_drop") is not True:
        raise refusal("the open design has edits that are not saved", "save or undo them first")


def _open_example(bench: Workbench, body: Data) -> None:
    _require_saved(bench, body)
    if not (path := examples().get(str(body.get("example")))):
        raise refusal("there is no such example")
    bench.open(path)


def _open(bench: Workbench, body: Data) -> None:
    _require_saved(bench, body)
    bench.open(folder.existing(bench.folder, one_line(body.get("name")), YAML_SUFFIXES))


def _new(bench: Workbench, body: Data) -> None:
    _require_saved(bench, body)
    answers = read_item(body.get("answers"))
    create_design(bench, {key: one_line(text) for key, text in answers.items()})


def _save(bench: Workbench, body: Data) -> None:
    _require_current(body, "revision", bench.revision)
    bench.save()


def _save_as(bench: Workbench, body: Data) -> None:
    _require_current(body, "revision", bench.revision)
    beside = bench.opened.path.parent
    place = beside if folder.holds(bench.folder, beside) else bench.folder
    bench.save_as(folder.named_design(place, one_line(body.get("name"))))


CHANGES: dict[str, Callable[[Workbench, Data], Data | None]] = {
    "edit": _edit,
    "values": _set_values,
    "add": _add,
    "rename": _rename,
    "move-table": _move_table,
    "paste": _paste,
    "accept": _accept,
    "confirm": _confirm,
    "undo": lambda bench, _: bench.undo(),
    "redo": lambda bench, _: bench.redo(),
    "books": _choose_books,
    "write-books": lambda bench, _: bench.write_books(),
    "example": _open_example,
    "open": _open,
    "new": _new,
    "reload": lambda bench, _: bench.reload(),
    "recover": lambda bench, body: bench.recover(body.get("is_wanted") is not False),
    "save": _save,
    "save-as": _save_as,
}
