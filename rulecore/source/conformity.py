"""Tells quickly that data fits a schema, so that jsonschema is imported only to word a fault."""

from __future__ import annotations

import re
from typing import Any

from rulecore.source.nodes import Json

_REMARKS = frozenset({"$schema", "title", "description", "examples", "then", "else"})
_TYPES = {dict: "object", list: "array", str: "string", float: "number", bool: "boolean"}


class _Unknown(Exception):
    """The schema has a keyword that only jsonschema knows."""


def surely_fits(data: Json, schema: Any) -> bool:
    """False also where it cannot tell. The schema's references must be linked already."""
    try:
        return _fits(data, schema)
    except _Unknown:
        return False


def _fits(data: Json, schema: Any) -> bool:
    if isinstance(schema, bool):
        return schema
    return all(
        _meets(data, keyword, wanted, schema)
        for keyword, wanted in schema.items()
        if keyword not in _REMARKS
    )


def _meets(data: Json, keyword: str, wanted: Any, schema: Any) -> bool:
    match keyword:
        case "type":
            names = [wanted] if isinstance(wanted, str) else wanted
            is_whole = isinstance(data, float) and data.is_integer()
            return _TYPES.get(type(data), "null") in names or (is_whole and "integer" in names)
        case "properties":
            return not isinstance(data, dict) or all(
                _fits(part, wanted[key]) for key, part in data.items() if key in wanted
            )
        case "additionalProperties" if "patternProperties" not in schema:
            named = schema.get("properties", ())
            return not isinstance(data, dict) or all(
                _fits(part, wanted) for key, part in data.items() if key not in named
            )
        case "propertyNames":
            return not isinstance(data, dict) or all(_fits(key, wanted) for key in data)
        case "required":
            return not isinstance(data, dict) or all(key in data for key in wanted)
        case "dependentRequired":
            return not isinstance(data, dict) or all(
                other in data for key in wanted if key in data for other in wanted[key]
            )
        case "dependentSchemas":
            return not isinstance(data, dict) or all(
                _fits(data, wanted[key]) for key in wanted if key in data
            )
        case "minProperties":
            return not isinstance(data, dict) or len(data) >= wanted
        case "items" if "prefixItems" not in schema:
            return not isinstance(data, list) or all(_fits(item, wanted) for item in data)
        case "minItems":
            return not isinstance(data, list) or len(data) >= wanted
        case "maxItems":
            return not isinstance(data, list) or len(data) <= wanted
        case "minLength":
            return not isinstance(data, str) or len(data) >= wanted
        case "pattern":
            return not isinstance(data, str) or bool(re.search(wanted, data))
        case "minimum":
            return not isinstance(data, float) or data >= wanted
        case "maximum":
            return not isinstance(data, float) or data <= wanted
        case "const" | "enum" if not isinstance(data, dict | list):
            # In Python, true equals 1.
            return any(
                data == each and isinstance(data, bool) == isinstance(each, bool)
                for each in (wanted if keyword == "enum" else [wanted])
            )
        case "anyOf":
            return any(_fits(data, option) for option in wanted)
        case "oneOf":
            return sum(_fits(data, option) for option in wanted) == 1
        case "if":
            return _fits(data, schema.get("then" if _fits(data, wanted) else "else", True))
    raise _Unknown
