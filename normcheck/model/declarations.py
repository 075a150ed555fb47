"""Short declarations of fields, as packs write them under `inputs` and for the parameters of formulas."""

import dataclasses
import re
from collections.abc import Mapping
from typing import Any

from normcheck.core.document import Address, Document
from normcheck.core.errors import Fault
from normcheck.core.spelling import suggestion
from normcheck.core.text import Text
from normcheck.core.units import parse_unit
from normcheck.model.fields import BOTTOM_SYMBOL, Field, Kind, Model, list_around
from normcheck.model.values import read_boolean, read_number

_BOUNDS = ("min", "max", "above", "below")
_PATH = re.compile(r"[^\W\d]\w*(\[\])?(\.[^\W\d]\w*(\[\])?){0,7}")


def declared_field(path: str, spec: Mapping[str, Any], model: Model) -> Field:
    """One value's field. The shape of `spec` has been checked against the pack schema."""
    title, symbol = Text.of(spec.get("title")), Text.of(spec.get("symbol"))
    if "like" in spec:
        like = known_field(spec["like"], model)
        like = model.fields.get(f"{like.path}[]", like)
        if like.kind == "object" or like.refers or spec.keys() & {"type", "unit", "choices", *_BOUNDS}:
            raise Fault(
                Text("`like` copies the type of a plain value, whole", "`like` целиком копирует тип простого значения"),
                Text(
                    "Name such a field, and give no type, unit or range.", "Укажите такое поле, без типа и диапазона."
                ),
            )
        return Field(
            path, like.kind, title or like.title, like.unit, choices=like.choices, symbol=symbol or like.symbol
        )
    choices = spec.get("choices") or {}
    if isinstance(choices, list):
        choices = dict.fromkeys(choices)
    kind: Kind = spec.get("type") or ("text" if choices or "refers" in spec else "number")
    numeric = kind in ("number", "integer")
    for key in ("unit", *_BOUNDS, "at_most", "increasing", "adjust", "choices", "refers"):
        if key in spec and (kind != "text" if key in ("choices", "refers") else not numeric):
            message = Text(f"'{key}' does not suit the type {kind}", f"ключ «{key}» не подходит к типу {kind}")
            raise Fault(message, Text("Remove it, or change the type.", "Уберите его или измените тип."))
    unit = parse_unit(spec.get("unit") or "")
    low, high, above, below = (read_number(spec[key], unit) if key in spec else None for key in _BOUNDS)
    solved = read_boolean(spec.get("solved", False))
    return Field(
        path,
        kind,
        title,
        unit,
        low,
        high,
        above,
        below,
        choices={value: _label(value, label) for value, label in choices.items()},
        hint=Text.of(spec.get("hint")),
        refers=spec.get("refers", ""),
        at_most=spec.get("at_most", ""),
        adjust=spec.get("adjust", ""),
        increasing=read_boolean(spec.get("increasing", False)),
        symbol=symbol,
        if_true=Text.of(spec.get("if_true")),
        if_false=Text.of(spec.get("if_false")),
        derived=solved,
        solved=solved,
    )


def known_field(path: str, model: Model) -> Field:
    if path not in model.fields:
        raise Fault(Text(f"unknown field '{path}'", f"неизвестное поле «{path}»"), suggestion(path, model.fields))
    return model.fields[path]


def declare(model: Model, inputs: list[tuple[Document, Address, Mapping[str, Any]]]) -> None:
    """Add declared fields to the model. The last step of each address is the field's path."""
    added = []
    for document, address, spec in inputs:
        try:
            added.append((document, address, _add(model, str(address[-1]), spec)))
        except Fault as fault:
            document.report(address, fault)
    for document, address, field in added:
        try:
            _check_links(field, model)
        except Fault as fault:
            document.report(address, fault)


def _add(model: Model, path: str, spec: Mapping[str, Any]) -> Field:
    if not _PATH.fullmatch(path):
        raise Fault(
            Text(f"'{path}' is not a field's path", f"«{path}» не является путём к полю"),
            Text("Write it as site.slope or props[].force.", "Пишите так: site.slope или props[].force."),
        )
    field = declared_field(path, spec, model)
    if path.endswith("[]"):
        evidence, layers = (read_boolean(spec.get(key, False)) for key in ("evidence", "layers"))
        listed = Field(path[:-2], "list", field.title, hint=field.hint, evidence=evidence, layers=layers)
        model.add(dataclasses.replace(listed, item_title=Text.of(spec.get("each")), over=Text.of(spec.get("over"))))
        field = dataclasses.replace(field, title=Text.of(None), hint=Text.of(None))
        if layers:
            depth = Text("Depth of the bottom", "Глубина подошвы слоя")
            metre, bound = parse_unit("m"), spec.get("bottom_at_most", "")
            bottom = Field(f"{path}.bottom", "number", depth, metre, None, 500, 0, at_most=bound, increasing=True)
            model.add(dataclasses.replace(bottom, symbol=BOTTOM_SYMBOL))
    model.add(field)
    return field


def _check_links(field: Field, model: Model) -> None:
    if field.refers:
        known_field(f"{field.refers}[].id", model)
        if "[]" in field.refers:
            raise Fault(
                Text(
                    "ids of a list inside another list are not unique", "обозначения во вложенном списке не уникальны"
                ),
                Text("Refer to a list that is not nested.", "Ссылайтесь на список верхнего уровня."),
            )
    if field.at_most:
        bound = known_field(field.at_most, model)
        around = list_around(bound.path)
        numeric = bound.kind in ("number", "integer") and bound.unit.dimension == field.unit.dimension
        if not numeric or (around and not field.path.startswith(f"{around}[]")):
            raise Fault(
                Text(f"'{bound.path}' cannot bound this field", f"поле «{bound.path}» не может ограничивать это поле"),
                Text("Name a like quantity of the same item.", "Укажите однородную величину того же элемента."),
            )


def _label(value: str, label: str | Mapping[str, str] | None) -> Text:
    """A bare label is the Russian one: the value itself reads as English."""
    english = value.replace("_", " ")
    return Text.of(label) if isinstance(label, Mapping) else Text(english, label or english)
