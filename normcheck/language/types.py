"""The types of expressions."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from normcheck.core.text import Text
from normcheck.core.units import ONE, Dimension, Unit, base_unit
from normcheck.model.fields import Field, Model


@dataclass(frozen=True, slots=True)
class Type:
    """`item` is an item of a list and `group` a nested set of fields; both have the `path` of their fields."""

    kind: Literal["number", "boolean", "text", "date", "item", "group", "record", "list", "nothing"]
    unit: Unit = ONE  # numbers are computed in base units; this one is for showing them
    choices: Mapping[str, Text] = dataclasses.field(default_factory=dict)  # empty for free text
    written: frozenset[str] = frozenset()  # those of a text's values that the rule itself spells out
    path: str = ""
    sliced: bool = False  # a sublayer: part of a layer, with extents of its own
    of: Type | None = None
    parts: Mapping[str, tuple[Type, Text]] = dataclasses.field(default_factory=dict)  # of a record, with their titles

    @property
    def dimension(self) -> Dimension:
        return self.unit.dimension

    @property
    def element(self) -> Type:
        assert self.of is not None
        return self.of

    @property
    def values(self) -> frozenset[str]:
        """All that a text can be; empty for free text."""
        return self.written.union(self.choices)

    def named(self) -> Type:
        """The type of a step or a formula: the words that it spells out are its choices."""
        if self.of:
            return list_of(self.of.named())
        words = {word: Text.of(word) for word in sorted(self.written)}
        return dataclasses.replace(self, choices=words | dict(self.choices))

    def describe(self) -> Text:
        if self.kind == "number" and self.unit.name and not self.unit.share_sign:
            return Text(f"a quantity in {self.unit.name}", f"величина в {self.unit.label('ru')}")
        if self.kind == "list" and self.element.kind != "nothing":
            return Text("a list (", "список (") + self.element.describe() + ")"
        return _NAMES[self.kind] + (f" {self.path.removesuffix('[]')}" if self.path else "")


_NAMES = {
    "number": Text("a number with no unit", "безразмерное число"),
    "boolean": Text("a condition", "условие"),
    "text": Text("text", "текст"),
    "date": Text("a date", "дата"),
    "item": Text("an item of", "элемент списка"),
    "group": Text("the group of fields", "группа полей"),
    "record": Text("the result of", "результат функции"),
    "list": Text("an empty list", "пустой список"),
    "nothing": Text("nothing", "ничего"),
}

NUMBER, BOOLEAN, DATE, NOTHING = Type("number"), Type("boolean"), Type("date"), Type("nothing")


def number(dimension: Dimension) -> Type:
    return Type("number", base_unit(dimension))


def list_of(element: Type) -> Type:
    return Type("list", of=element)


def type_of(field: Field, model: Model) -> Type:
    if field.refers:
        return Type("item", path=f"{field.refers}[]")
    if field.kind == "list":
        return list_of(type_of(model.fields[f"{field.path}[]"], model))
    if field.kind == "object":
        return Type("item" if field.path.endswith("[]") else "group", path=field.path)
    if field.kind in ("number", "integer"):
        return Type("number", field.unit)
    return {"boolean": BOOLEAN, "date": DATE}.get(field.kind) or Type("text", choices=field.choices)


def common(a: Type, b: Type) -> Type | None:
    """The type that holds both, if there is one."""
    if "nothing" in (a.kind, b.kind):
        return b if a.kind == "nothing" else a
    if (a.kind, a.dimension, a.path, a.sliced) != (b.kind, b.dimension, b.path, b.sliced):
        return None
    if a.kind == "list":
        element = common(a.element, b.element)
        return list_of(element) if element else None
    if a.kind == "text":
        if not a.values or not b.values:
            return Type("text")
        return Type("text", choices={**a.choices, **b.choices}, written=a.written | b.written)
    return a
