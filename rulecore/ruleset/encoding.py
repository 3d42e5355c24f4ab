"""A compiled ruleset as plain data, and back. The dataclasses themselves say what is written.

Every value has a number. Texts and numbers stand in a JSON list, and all else is a row of
integers: its kind, then the numbers of its parts. So what is shared stays shared, a part can be
read alone, and reading can make nothing but containers and the classes of `_MODULES`.
"""

from __future__ import annotations

import json
import threading
from array import array
from collections.abc import Callable, Iterator, Sequence
from dataclasses import fields, is_dataclass
from fractions import Fraction
from itertools import chain, compress
from typing import Any

from rulecore import errors
from rulecore.formula import dimensions, tree, types, units
from rulecore.ruleset import model
from rulecore.ruleset.model import Definition, Formula, Ruleset

_MODULES = (errors, types, tree, units, model)
_RECORDS: dict[str, Any] = {
    f"{module.__name__}.{name}": found
    for module in _MODULES
    for name, found in vars(module).items()
    if isinstance(found, type) and found.__module__ == module.__name__
    if is_dataclass(found) or issubclass(found, tuple)
}


def _mapping(parts: Iterator[Any]) -> dict[Any, Any]:
    return dict(zip(parts, parts, strict=True))


def _pairs(mapping: Any) -> Any:
    return chain.from_iterable(mapping.items())


# For each container: how it is taken apart, and put together.
_CONTAINERS: dict[type, tuple[Callable[[Any], Any], Callable[[Iterator[Any]], Any]]] = {
    tuple: (iter, tuple),
    list: (iter, list),
    frozenset: (iter, frozenset),
    dict: (_pairs, _mapping),
    dimensions.Powers: (_pairs, lambda parts: dimensions.Powers(_mapping(parts))),
    Fraction: (Fraction.as_integer_ratio, lambda parts: Fraction(*parts)),
}
_KINDS: list[Any] = [*_CONTAINERS, *_RECORDS.values()]
_CODES = {kind: code for code, kind in enumerate(_KINDS)}
_FIELDS = {
    kind: tuple(field.name for field in fields(kind)) for kind in _KINDS if is_dataclass(kind)
}
_SCALARS = (str, float, int, bool, type(None))
# Equal ones may become one. Of other records, such as citations, the very object may count.
_BY_VALUE = {tuple, Fraction, dimensions.Powers, types.Amount, types.Choice, units.Unit}
_BY_VALUE |= {tree.Name, model.Accepts, model.Binding}
# Read when first asked for: a run uses few of the formulas, and only a trace needs `part_types`.
_DEFERRED = {
    Definition: ("place", "when", "method"),
    Formula: ("tree", "bindings", "part_types"),
}


class Unencodable(Exception):
    pass


def encoded(ruleset: Ruleset) -> bytes:
    """Its files and functions are left out: whoever decodes it has them."""
    writer = _Writer(_given(ruleset.files, ruleset.functions))
    # In this order each definition finds its needs done, however long their chain.
    top = writer.number((ruleset.in_dependency_order, ruleset))
    head = json.dumps([top, len(writer.starts), writer.scalars]).encode()
    return b"\n".join([head, writer.starts.tobytes() + writer.rows.tobytes()])


def decoded(content: bytes, files: object, functions: object) -> Ruleset:
    head, _, body = content.partition(b"\n")
    top, count, scalars = json.loads(head)
    integers = array("i", body)
    reader = _Reader(_given(files, functions), scalars, integers[:count], integers[count:])
    ruleset: Ruleset = reader[top][1]
    return ruleset


def _given(files: object, functions: object) -> list[object]:
    """The objects that must come back as themselves."""
    return [files, functions, units.NO_UNIT, types.TRUTH]


class _Writer:
    """Rows are numbered upwards from 0, and the given objects and scalars downwards from -1."""

    def __init__(self, given: Sequence[object]) -> None:
        self.scalars: list[object] = []
        self.starts, self.rows = array("i", [0]), array("i")
        self._given = given
        self._by_id = {id(each): ~place for place, each in enumerate(given)}
        self._by_value: dict[object, int] = {}
        self._alive: list[object] = []  # so that no id is used twice

    def number(self, value: Any) -> int:
        if (number := self._by_id.get(id(value))) is None:
            number = self._scalar(value) if type(value) in _SCALARS else self._row(value)
            self._by_id[id(value)] = number
            self._alive.append(value)
        return number

    def _scalar(self, value: object) -> int:
        key = repr(value)  # which tells 1 from 1.0 and from true, and 0.0 from -0.0
        if key not in self._by_value:
            self._by_value[key] = ~(len(self._given) + len(self.scalars))
            self.scalars.append(value)
        return self._by_value[key]

    def _row(self, value: Any) -> int:
        kind = type(value)
        if kind not in _CODES:
            raise Unencodable(kind)
        if kind in _FIELDS:
            parts = [getattr(value, name) for name in _FIELDS[kind]]
        else:
            parts = _CONTAINERS.get(kind, _CONTAINERS[tuple])[0](value)
        row = (_CODES[kind], *map(self.number, parts))
        number = len(self.starts) - 1
        if kind in _BY_VALUE and self._by_value.setdefault(row, number) != number:
            return self._by_value[row]
        self.rows.extend(row)
        self.starts.append(len(self.rows))
        return number


class _Reader(dict[int, Any]):
    """Each value by its number, made when it is first asked for."""

    def __init__(
        self, given: list[object], scalars: list[object], starts: array[int], rows: array[int]
    ) -> None:
        super().__init__(zip(range(-1, -(2**31), -1), given + scalars, strict=False))
        self._starts, self._rows = starts, rows
        self.lock = threading.Lock()

    def __missing__(self, number: int) -> Any:
        start = self._starts[number]
        parts = self._rows[start + 1 : self._starts[number + 1]]
        value = self[number] = _MAKERS[self._rows[start]](self, parts)
        return value


def _maker(kind: Any) -> Callable[[_Reader, Sequence[int]], Any]:
    """How to make one kind of value from the numbers of its parts."""
    if kind not in _FIELDS:
        make = _CONTAINERS[kind][1] if kind in _CONTAINERS else kind._make
        return lambda reader, parts: make(map(reader.__getitem__, parts))
    is_read = [name not in _DEFERRED.get(kind, ()) for name in _FIELDS[kind]]
    names, defers = tuple(compress(_FIELDS[kind], is_read)), kind in _DEFERRED

    def record(reader: _Reader, parts: Sequence[int]) -> Any:
        value = object.__new__(kind)
        numbers = compress(parts, is_read) if defers else parts
        value.__dict__.update(zip(names, map(reader.__getitem__, numbers)))  # noqa: B905
        if defers:
            value.__dict__["_unread"] = reader, parts
        return value

    return record


_MAKERS = [_maker(kind) for kind in _KINDS]


class _Deferred:
    """Stands on the class for a field. An object that has the field's value never reaches it."""

    def __init__(self, name: str, position: int) -> None:
        self._name, self._position = name, position

    def __get__(self, holder: object, _: type) -> Any:
        if holder is None:
            return self
        reader, numbers = vars(holder)["_unread"]
        with reader.lock:
            value = vars(holder)[self._name] = reader[numbers[self._position]]
        return value


for _kind, _names in _DEFERRED.items():
    for _name in _names:
        setattr(_kind, _name, _Deferred(_name, _FIELDS[_kind].index(_name)))
