"""The project model as a JSON Schema, and back.

The schema describes a project in its plain spelling. Keywords that start with `x-` carry what JSON Schema has no
word for: units, Russian titles and links between lists.
"""

import dataclasses
import functools
import json
from collections.abc import Iterator
from typing import Any

from normcheck.core.resources import SCHEMAS
from normcheck.core.text import NO_TEXT, Text
from normcheck.core.units import parse_unit
from normcheck.model.fields import Field, Kind, Model, alternatives, child_path, layer_extents

_BOUNDS = {"min": "minimum", "max": "maximum", "above": "exclusiveMinimum", "below": "exclusiveMaximum"}
_LINKS = ("refers", "at_most", "evidence", "layers", "increasing", "adjust")
_ATTRIBUTES = {keyword: name for name, keyword in _BOUNDS.items()} | {f"x-{name}": name for name in _LINKS}
_JSON_TYPES: dict[Kind, list[str]] = {
    "number": ["number", "string"],
    "integer": ["integer", "string"],
    "boolean": ["boolean"],
    "text": ["string", "number"],
    "date": ["string"],
    "object": ["object"],
    "list": ["array", "object"],
}
TABLE_CHOICES = {
    "values": ["normative", "design", "design_I", "design_II"],
    "down": ["negative", "positive"],
    "hidden": ["take", "skip"],
    "struck": ["take", "skip"],
    "encoding": ["utf-8", "cp1251", "cp866", "mac-cyrillic", "koi8-r", "cp1252"],
}
_TABLE = {
    "description": "In place of a list: a table in the project's folder.",
    "required": ["file"],
    "additionalProperties": False,
    "properties": {
        "file": {"type": "string"},
        "unit": {"type": "string"},
        **{key: {"type": ["string", "number"]} for key in ("sheet", "block", "cycle", "void")},
        **{key: {"enum": choices} for key, choices in TABLE_CHOICES.items()},
        "columns": {"type": "object", "additionalProperties": {"type": ["string", "null"]}},
    },
}
_WORDS = {
    "x-symbol": "symbol",
    "x-each": "item_title",
    "x-over": "over",
    "x-if-true": "if_true",
    "x-if-false": "if_false",
}
_PATTERNS = {
    "number": r"^\s*[-+−]?[.,]?[0-9]",
    "integer": r"^\s*[-+−]?[0-9]",
    "date": r"^([0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{2}\.[0-9]{2}\.[0-9]{4})$",
}


@functools.cache
def project_model() -> Model:
    """The fields of `schemas/project.schema.json`. Shared: copy it before adding to it."""
    schema = json.loads((SCHEMAS / "project.schema.json").read_text(encoding="utf-8"))
    solved = [field for path, node in schema["x-solved"].items() for field in _read(path, node)]
    fields = [*_read("", schema), *(dataclasses.replace(field, derived=True, solved=True) for field in solved)]
    return Model({field.path: field for field in fields})


def to_schema(model: Model) -> dict[str, Any]:
    members = _members("", model)
    members["patternProperties"] = members["patternProperties"] | {r"^\$schema$": {}}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "$comment": "Generated from schemas/model by tools/generate.py.",
        "title": "normcheck project",
        "type": "object",
        **members,
        "$defs": {"table": _TABLE},
        "x-solved": {path: _write(field, model) for path, field in model.fields.items() if field.solved},
    }


def _members(path: str, model: Model) -> dict[str, Any]:
    members = {name: _write(field, model) for name, field in model.children(path).items() if not field.derived}
    members |= {field.name: _write(field, model) | {"x-alternative": True} for field in alternatives(model, path)}
    return {"additionalProperties": False, "patternProperties": {"^//": {}}, "properties": members}


def _write(field: Field, model: Model) -> dict[str, Any]:
    node: dict[str, Any] = {}
    if field.title:
        node |= {"title": field.title.en, "x-title-ru": field.title.ru}
    for keyword, name in _WORDS.items():
        if text := getattr(field, name):
            node[keyword] = {"en": text.en, "ru": text.ru}
    if field.hint:
        node |= {"description": field.hint.en, "x-description-ru": field.hint.ru}
    nullable = [] if field.path.endswith("[]") else ["null"]
    node |= {"type": _JSON_TYPES[field.kind] + nullable, "x-kind": field.kind}
    if field.unit.name:
        node["x-unit"] = field.unit.name
    if field.kind in _PATTERNS:
        node["pattern"] = _PATTERNS[field.kind]
    for name, keyword in _BOUNDS.items():
        if (bound := getattr(field, name)) is not None:
            node[keyword] = int(bound) if float(bound).is_integer() else bound
    if field.choices:
        node["enum"] = [*field.choices, *[None] * len(nullable)]
        node["x-labels"] = {value: {"en": label.en, "ru": label.ru} for value, label in field.choices.items()}
    node |= {f"x-{name}": getattr(field, name) for name in _LINKS if getattr(field, name)}
    if field.kind == "list":
        node["$ref"] = "#/$defs/table"
        node["items"] = _write(model.fields[f"{field.path}[]"], model)
    return node | (_members(field.path, model) if field.kind == "object" else {})


def _read(path: str, node: dict[str, Any]) -> Iterator[Field]:
    if path:
        words: dict[str, Any] = {name: Text(**node[keyword]) for keyword, name in _WORDS.items() if keyword in node}
        yield Field(
            path,
            node["x-kind"],
            title=Text(node.get("title", ""), node.get("x-title-ru", "")),
            hint=Text(node["description"], node["x-description-ru"]) if "description" in node else NO_TEXT,
            unit=parse_unit(node.get("x-unit", "")),
            choices={value: Text(**label) for value, label in node.get("x-labels", {}).items()},
            **words,
            **{_ATTRIBUTES[keyword]: node[keyword] for keyword in node.keys() & _ATTRIBUTES.keys()},
        )
    if "items" in node:
        yield from _read(f"{path}[]", node["items"])
        yield from layer_extents(path) if "x-layers" in node else ()
    for name, member in node.get("properties", {}).items():
        yield from () if "x-alternative" in member else _read(child_path(path, name), member)
