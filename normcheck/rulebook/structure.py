"""Checks the shape of a pack file against `schemas/pack.schema.json`, and words what is wrong."""

from __future__ import annotations

import functools
import json
from collections.abc import Iterator
from typing import Any

import jsonschema_rs

from normcheck.core.document import Address, Document
from normcheck.core.errors import Fault
from normcheck.core.resources import SCHEMAS
from normcheck.core.spelling import quoted, suggestion
from normcheck.core.text import Text, joined

_SHAPES = {
    "object": Text("keys with values", "ключи со значениями"),
    "array": Text("a list", "список"),
    "string": Text("a single value", "одно значение"),
}
_QUOTES = Text(
    "Text that starts with a bracket or has a colon needs quotes, as does text with a comma inside { }.",
    "Текст со скобкой в начале или с двоеточием, а внутри { } и с запятой, берите в кавычки.",
)


def misshapen(document: Document) -> set[Address]:
    """Report what does not fit the schema, and give the address of everything that holds such a fault."""
    broken: set[Address] = set()
    for error in () if plainly_valid(document.data) else _validator().iter_errors(document.data):
        for address, fault in _faults(error, tuple(error.absolute_path)):
            document.report(address, fault)
            broken.update(address[:n] for n in range(len(address) + 1))
    return broken


def plainly_valid(data: Any) -> bool:
    """A compiled validator, a hundred times as fast, lets sound files through. jsonschema judges the rest."""
    try:
        return _compiled().is_valid(data)
    except ValueError:  # such as text that is not Unicode
        return False


@functools.cache
def _compiled() -> jsonschema_rs.Draft202012Validator:
    return jsonschema_rs.Draft202012Validator(_schema())


@functools.cache
def _validator() -> Any:
    import jsonschema  # slow to import

    return jsonschema.Draft202012Validator(_schema())


def _schema() -> Any:
    schema = json.loads((SCHEMAS / "pack.schema.json").read_text(encoding="utf-8"))
    return _inlined(schema, schema.pop("$defs"))


def _inlined(node: Any, definitions: dict[str, Any]) -> Any:
    """Following references is most of jsonschema's time, and this schema has no cycles."""
    if not isinstance(node, dict):
        return node
    target = definitions[node["$ref"].rpartition("/")[2]] if "$ref" in node else {}
    merged = {key: _inlined(value, definitions) for key, value in node.items() if key != "$ref"}
    return {**_inlined(target, definitions), **merged} if target else merged


def _faults(error: Any, address: Address) -> Iterator[tuple[Address, Fault]]:
    rule, value = error.validator, error.instance
    if rule == "additionalProperties":
        known = error.schema["properties"]
        for key in [key for key in value if key not in known]:
            hint = _QUOTES if value[key] is None and " " in key else suggestion(key, known)
            yield (
                (*address, key),
                Fault(Text(f"unknown key '{quoted(key)}'", f"неизвестный ключ «{quoted(key)}»"), hint),
            )
    elif rule == "required":
        for key in [key for key in error.validator_value if key not in value]:
            yield (*address, key), absent_key(key)
    elif rule == "enum":
        message = Text(f"unknown value '{quoted(value)}'", f"недопустимое значение «{quoted(value)}»")
        yield address, Fault(message, suggestion(str(value), [v for v in error.validator_value if isinstance(v, str)]))
    elif rule == "type":
        wanted = joined(" / ", [text for name, text in _SHAPES.items() if name in error.validator_value])
        hint = Text("Fill it in or remove it.", "Заполните или удалите его.") if value is None else _QUOTES
        yield address, Fault(Text("expected ", "ожидается: ") + wanted, hint)
    elif rule == "pattern":
        message = Text(f"'{quoted(value)}' cannot be a name", f"«{quoted(value)}» не годится как имя")
        hint = Text("Use letters, digits and _, with a letter first.", "Нужны буквы, цифры и _, первая — буква.")
        yield (*address, value) if "propertyNames" in error.schema_path else address, Fault(message, hint)
    else:
        bound, fewer = error.validator_value, rule.startswith("max")
        message = (
            Text("too many entries", "слишком много элементов") if fewer else Text("too few entries", "не заполнено")
        )
        most, least = (
            Text(f"Give {bound} at most.", f"Нужно не более {bound}."),
            Text(f"Give at least {bound}.", f"Нужно не менее {bound}."),
        )
        yield address, Fault(message, most if fewer else least)


def absent_key(key: str) -> Fault:
    return Fault(Text(f"the key '{key}' is absent", f"нет ключа «{key}»"), Text("Add it.", "Добавьте его."))


def one_of(first: str, second: str) -> Fault:
    return Fault(
        Text(f"needs either '{first}' or '{second}'", f"нужен ключ «{first}» или «{second}»"),
        Text("Give one of them, and not both.", "Укажите ровно один из них."),
    )
