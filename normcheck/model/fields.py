"""The fields that a project may have.

A field is known by its path: `boreholes` is a list, `boreholes[]` its item and `boreholes[].depth` a value.
"""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from normcheck.core.errors import Fault
from normcheck.core.text import NO_TEXT, Text
from normcheck.core.units import ONE, Unit, parse_unit

Kind = Literal["number", "integer", "boolean", "text", "date", "object", "list"]

# What a list of layers knows about each of them, given their `bottom`.
LAYER_EXTENTS = {
    "top": Text("Depth of the top", "Глубина кровли слоя"),
    "middle": Text("Depth of the middle", "Глубина середины слоя"),
    "thickness": Text("Thickness", "Мощность слоя"),
}
_EXTENT_SYMBOLS = {"top": Text("z_t", "z_в"), "middle": Text("z_m", "z_ср"), "thickness": Text("h", "h")}
BOTTOM_SYMBOL = Text("z_b", "z_н")
_LAYER_ELEVATIONS = {
    "top_elevation": Text("Elevation of the top", "Абсолютная отметка кровли слоя"),
    "bottom_elevation": Text("Elevation of the bottom", "Абсолютная отметка подошвы слоя"),
}


@dataclass(frozen=True, slots=True)
class Field:
    """A field of a project, or a parameter of a formula. Bounds are in `unit`."""

    path: str
    kind: Kind
    title: Text = NO_TEXT
    unit: Unit = ONE
    min: float | None = None
    max: float | None = None
    above: float | None = None
    below: float | None = None
    choices: Mapping[str, Text] = dataclasses.field(default_factory=dict)
    hint: Text = NO_TEXT
    refers: str = ""  # the list whose ids this field holds
    at_most: str = ""  # a field of the same item, or of one around it, that this one cannot exceed
    evidence: bool = False  # a list that says nothing while it is empty
    layers: bool = False  # a list whose items follow one another down to their `bottom`
    increasing: bool = False  # grows from each item of its list to the next
    adjust: str = ""  # for a choice of the designer's: whether a remedy may move it "up", "down" or "both" ways
    derived: bool = False  # no project gives it
    symbol: Text = NO_TEXT
    item_title: Text = NO_TEXT  # of a list: what one of its items is called
    over: Text = NO_TEXT  # of a list: the words for going through it, as in "the greatest over the boreholes"
    if_true: Text = NO_TEXT  # what a yes says, as a sentence; by default the title, if there is an `if_false`
    if_false: Text = NO_TEXT
    solved: bool = False  # derived by a numerical model, and not from the bottoms of layers

    @property
    def name(self) -> str:
        return self.path.rpartition(".")[2]

    def said(self, value: bool) -> Text:
        """A yes or a no as a sentence. Empty if the field has no such words."""
        return self.if_true or (self.if_false and self.title) if value else self.if_false

    @property
    def is_extent(self) -> bool:
        """Whether a sublayer has its own value of this field of a layer."""
        return self.from_bottoms or self.name == "bottom"

    @property
    def from_bottoms(self) -> bool:
        return self.derived and not self.solved


def list_around(path: str) -> str:
    """The path of the innermost list that holds this field, or "" if none does."""
    return path.rpartition("[]")[0]


def child_path(parent: str, name: str) -> str:
    return f"{parent}.{name}" if parent else name


def layer_extents(path: str) -> list[Field]:
    metre = parse_unit("m")
    return [
        Field(f"{path}[].{name}", "number", title, metre, derived=True, symbol=_EXTENT_SYMBOLS[name])
        for name, title in LAYER_EXTENTS.items()
    ]


def alternatives(model: Model, path: str) -> list[Field]:
    """What an item may give in place of a depth. The project's reader turns these into that depth."""
    titles: dict[str, Text] = {}
    if path.endswith("[]") and model.fields[path[:-2]].layers:
        titles = {name: LAYER_EXTENTS[name] for name in ("top", "thickness")} | _LAYER_ELEVATIONS
    elif {"elevation", "water_depth"} <= model.children(path).keys():
        titles = {"water_elevation": Text("Elevation of the water level", "Абсолютная отметка уровня подземных вод")}
    taken = {name for name, field in model.children(path).items() if not field.derived} if titles else set()
    return [Field(f"{path}.{name}", "number", titles[name], parse_unit("m")) for name in titles if name not in taken]


class Model:
    def __init__(self, fields: Mapping[str, Field] | None = None) -> None:
        self.fields: dict[str, Field] = {}
        self._children: dict[str, dict[str, Field]] = {"": {}}
        for field in (fields or {}).values():
            self._put(field)

    def children(self, path: str) -> Mapping[str, Field]:
        return self._children.get(path, {})

    def add(self, field: Field) -> None:
        """Add a field with the groups and lists around it. A known field may only gain choices."""
        is_item = field.path.endswith("[]")
        around = field.path[:-2] if is_item else field.path.rpartition(".")[0]
        if around:
            self.add(Field(around, "list" if is_item else "object"))
        known = self.fields.get(field.path)
        self._put(_merged(known, field) if known else field)
        if field.kind == "object" and not known:
            if is_item:
                self._put(Field(f"{field.path}.id", "text", Text("Id", "Обозначение")))
            where = Text("Where the design documents state it", "Ссылка на материалы (том, лист)")
            self._put(Field(f"{field.path}.ref", "text", where))
        for extent in layer_extents(field.path) if field.layers else ():
            self.add(extent)

    def title(self, path: str) -> Text:
        field = self.fields[path]
        return field.title or self.fields[path.removesuffix("[]")].title or Text.of(field.name)

    def _put(self, field: Field) -> None:
        self.fields[field.path] = field
        if not field.path.endswith("[]"):
            self._children.setdefault(field.path.rpartition(".")[0], {})[field.name] = field


def _merged(known: Field, new: Field) -> Field:
    def essence(field: Field) -> object:
        return (field.kind, field.unit, field.refers, bool(field.choices))

    if essence(known) != essence(new):
        what = f"{known.kind} {known.unit.name}".strip()
        raise Fault(
            Text(
                f"'{known.path}' is already a field of another kind ({what})", f"поле «{known.path}» уже есть ({what})"
            ),
            Text("Use that field as it is, or choose another name.", "Используйте его или выберите другое имя."),
        )
    if known.kind in ("object", "list") and not known.title and new.title:
        return new
    return dataclasses.replace(known, choices={**known.choices, **new.choices, **known.choices})
