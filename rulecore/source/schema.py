"""Validation against the published JSON Schemas, with each finding put at its line."""

from __future__ import annotations

import json
from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING, Any

from rulecore import resources
from rulecore.errors import Problem, Problems, suggest
from rulecore.source.conformity import surely_fits
from rulecore.source.nodes import Node

if TYPE_CHECKING:
    from jsonschema import Draft202012Validator, ValidationError

FORMAT = 1

_TYPE_NAMES = {
    "object": "keys with values",
    "array": "a list",
    "string": "text",
    "number": "a number",
    "integer": "a whole number",
    "boolean": "`true` or `false`",
    "null": "nothing",
}


def schema_text(name: str) -> str:
    return (resources.SCHEMAS / f"{name}.schema.json").read_text(encoding="utf-8")


def load_schema(name: str) -> dict[str, Any]:
    schema: dict[str, Any] = json.loads(schema_text(name))
    return schema


@cache
def _linked(name: str) -> dict[str, Any]:
    """A schema's `$defs`, and the schema itself under no name."""
    schema = load_schema(name)
    parts = schema.pop("$defs")
    # Following `$ref` takes most of jsonschema's time, so each is replaced by its target here.
    _link([schema, parts], parts)
    return {"": schema, **parts}


@cache
def validator(name: str, part: str = "") -> Draft202012Validator:
    from jsonschema import Draft202012Validator  # slow to import

    return Draft202012Validator(_linked(name)[part])


def _link(holder: Any, parts: dict[str, Any]) -> None:
    for key, child in list(holder.items() if isinstance(holder, dict) else enumerate(holder)):
        if isinstance(child, dict) and "$ref" in child:
            holder[key] = parts[child["$ref"].removeprefix("#/$defs/")]
        elif isinstance(child, dict | list):
            _link(child, parts)


def validate(document: Node, schema_name: str, part: str = "") -> None:
    """Raise every way in which `document` departs from a schema, or from one of its `$defs`."""
    _refuse_other_format(document)
    problems, data = Problems(), document.as_json()
    if surely_fits(data, _linked(schema_name)[part]):
        return
    for error in validator(schema_name, part).iter_errors(data):
        problems.add(*_described(error, document))
    problems.raise_if_any()


def _refuse_other_format(document: Node) -> None:
    stated = document.text_of("format")
    if stated.isdecimal() and float(stated) > FORMAT:
        raise document["format"].error(
            f"this file is in format {stated}, and this rulecore reads format {FORMAT}",
            "upgrade rulecore",
        )


def _described(error: ValidationError, document: Node) -> Iterator[Problem]:
    node = label = document
    for step in error.absolute_path:
        label = node.keys[step] if isinstance(step, str) else node.items[step]
        node = node[step] if isinstance(step, str) else label
    schema: Any = error.schema
    expected: Any = error.validator_value
    if "propertyNames" in error.absolute_schema_path and isinstance(error.instance, str):
        node = label = node.keys.get(error.instance, node)
    spot = node if node.text else label
    match error.validator:
        case "additionalProperties":
            known = schema.get("properties", {})
            for name, key in node.keys.items():
                if name not in known:
                    yield key.problem(f"unknown key `{name}`", suggest(name, known))
        case "required":
            for name in expected:
                if name not in node:
                    yield label.problem(f"`{name}` is missing", _meaning(schema, name))
        case "type":
            names = [expected] if isinstance(expected, str) else expected
            wanted = " or ".join(_TYPE_NAMES[name] for name in names)
            yield spot.problem(f"expected {wanted}, found {describe(node)}")
        case "enum" | "const":
            choices = [str(c) for c in (expected if isinstance(expected, list) else [expected])]
            hint = (
                "write it without quotes" if node.text in choices else suggest(node.text, choices)
            )
            yield spot.problem(f"{describe(node)} is not allowed here", hint)
        case "oneOf" if all(option.keys() == {"required"} for option in expected):
            if node.kind == "mapping":
                keys = ", ".join(f"`{option['required'][0]}`" for option in expected)
                yield label.problem(f"exactly one of {keys} is needed")
        case "pattern":
            yield spot.problem(f"{describe(node)} is not allowed here", schema.get("description"))
        case "minItems" | "minProperties" | "minLength":
            yield spot.problem(f"too short: at least {expected} needed")
        case "maxItems" | "maxProperties":
            yield spot.problem(f"too long: at most {expected} allowed")
        case _:
            yield spot.problem(error.message)


def _meaning(schema: dict[str, Any], key: str) -> str:
    entry = schema.get("properties", {}).get(key, {})
    return str(entry.get("description", "")) if isinstance(entry, dict) else ""


def describe(node: Node) -> str:
    """What stands at a node, for "found ..." in a message."""
    if node.kind == "scalar":
        return "nothing" if node.is_null else f"`{node.text[:60]}`"
    return "a list" if node.kind == "list" else "keys with values"
