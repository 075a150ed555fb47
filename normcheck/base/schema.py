"""The project model as a JSON Schema, and back.

The schema describes a project in its plain spelling. Keywords that start with `x-` carry what JSON Schema has no
word for: units, Russian titles and links between lists.
"""

import functools
import json
from typing import Any

from normcheck.base.model import Field, Kind, Model, child_path
from normcheck.base.resources import SCHEMAS
from normcheck.base.text import Text
from normcheck.base.units import parse_unit

_BOUNDS = {"min": "minimum", "max": "maximum", "above": "exclusiveMinimum", "below": "exclusiveMaximum"}
_LINKS = ("refers", "at_most", "evidence", "layers", "increasing", "adjust")
_JSON_TYPES: dict[Kind, list[str]] = {
    "number": ["number", "string"],
    "integer": ["integer", "string"],
    "boolean": ["boolean"],
    "text": ["string", "number"],
    "date": ["string"],
    "object": ["object"],
    "list": ["array", "object"],
}
_TABLE = {
    "description": "In place of a list: a CSV or Excel table in the project's folder.",
    "required": ["file"],
    "additionalProperties": False,
    "properties": {
        "file": {"type": "string"},
        "sheet": {"type": ["string", "number"]},
        "values": {"enum": ["normative", "design", "design_I", "design_II"]},
        "cycle": {"type": ["string", "integer"]},
        "down": {"enum": ["negative", "positive"]},
        "columns": {"type": "object", "additionalProperties": {"type": ["string", "null"]}},
    },
}
_PATTERNS = {
    "number": r"^\s*[-+−]?[.,]?[0-9]",
    "integer": r"^\s*[-+−]?[0-9]",
    "date": r"^([0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{2}\.[0-9]{2}\.[0-9]{4})$",
}


@functools.cache
def project_model() -> Model:
    """The fields of `schemas/project.schema.json`. Shared: copy it before adding to it."""
    model = Model()
    _read("", json.loads((SCHEMAS / "project.schema.json").read_text(encoding="utf-8")), model)
    return model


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
    }


def _members(path: str, model: Model) -> dict[str, Any]:
    members = {name: _write(field, model) for name, field in model.children(path).items() if not field.derived}
    return {"additionalProperties": False, "patternProperties": {"^//": {}}, "properties": members}


def _write(field: Field, model: Model) -> dict[str, Any]:
    node: dict[str, Any] = {}
    if field.title:
        node |= {"title": field.title.en, "x-title-ru": field.title.ru}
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


def _read(path: str, node: dict[str, Any], model: Model) -> None:
    if path:
        model.add(
            Field(
                path,
                node["x-kind"],
                title=Text(node.get("title", ""), node.get("x-title-ru", "")),
                hint=Text(node.get("description", ""), node.get("x-description-ru", "")),
                unit=parse_unit(node.get("x-unit", "")),
                choices={value: Text(**label) for value, label in node.get("x-labels", {}).items()},
                **{name: node[keyword] for name, keyword in _BOUNDS.items() if keyword in node},
                **{name: node[f"x-{name}"] for name in _LINKS if f"x-{name}" in node},
            )
        )
    if "items" in node:
        _read(f"{path}[]", node["items"], model)
    for name, member in node.get("properties", {}).items():
        _read(child_path(path, name), member, model)
