"""Brings what a table says to the model's own terms: soil names, layer depths and the sign of settlements."""

from __future__ import annotations

import contextlib
import dataclasses
from dataclasses import dataclass
from typing import Any

from normcheck.core.errors import Fault, Place, Problem
from normcheck.core.quantity import Quantity
from normcheck.core.text import Text
from normcheck.core.units import parse_unit
from normcheck.model.fields import Model
from normcheck.model.values import read_value
from normcheck.project.tables.columns import Options, TableColumn
from normcheck.project.tables.soil_names import soil_from_name

_ROUNDING = 0.051  # m: logs give depths and thicknesses to a tenth
Part = tuple[str, Any]  # a target's role, and the cycle if each is a reading of its own


@dataclass(slots=True)
class Row:
    place: Place
    values: dict[Part, dict[str, Any]] = dataclasses.field(default_factory=dict)
    cells: dict[Part, dict[str, Place]] = dataclasses.field(default_factory=dict)
    is_none: bool = False

    def put(self, part: Part, name: str, value: Any, place: Place) -> None:
        self.values.setdefault(part, {})[name] = value
        self.cells.setdefault(part, {})[name] = place


def settle_soil(row: Row, model: Model) -> Text | None:
    """Fills in what a soil's name says and its other columns do not. Gives a notice if that leaves it no type."""
    own = ("own", None)
    values = row.values.get(own, {})
    source = "name"
    if values.get("type"):
        with contextlib.suppress(Fault):
            read_value(values["type"], model.fields["soils[].type"])
            return None
        source = "type"
    found = soil_from_name(name := str(values.get(source) or ""))
    for field, word in found.items():
        if field == source or values.get(field) is None:
            row.put(own, field, word, row.cells[own][source])
    if name and "type" not in found and source == "name":
        return Text(f"the type of soil is left unknown: «{name}»", f"вид грунта по наименованию не определён: «{name}»")
    return None


def settle_layers(stack: list[tuple[dict[str, Any], Place]]) -> list[Problem]:
    """The model keeps only bottoms. Tops and thicknesses give those that are absent, and must agree with the rest."""
    problems = []
    above: float | None = 0.0
    for layer, place in stack:
        top, thickness, _ = (
            value and value.to("m") for value in (layer.pop(k, None) for k in ("top", "thickness", "middle"))
        )
        start = above if top is None else top
        if layer.get("bottom") is None and start is not None and thickness is not None:
            layer["bottom"] = Quantity(round(start + thickness, 9), parse_unit("m"))
        bottom = layer["bottom"].to("m") if layer.get("bottom") else None
        pairs = [(top, above), (bottom, None if start is None or thickness is None else start + thickness)]
        if any(a is not None and b is not None and abs(a - b) > _ROUNDING for a, b in pairs):
            message = Text("the layer's depths leave a gap or an overlap", "глубины слоя дают пропуск или перекрытие")
            hint = Text("Layers follow one another from the ground down.", "Слои должны идти подряд от поверхности.")
            problems.append(Problem(place, message, hint))
        above = bottom
    return problems


def settle_signs(rows: list[Row], columns: list[TableColumn], options: Options) -> None:
    """Surveyors write a settlement by cycles as negative, and the model as positive. Raises `Fault` if in doubt."""
    foreign = [each for each in columns if each.target.field.name == "settlement" and not each.header.key]
    if not foreign:
        return
    roles, by_cycles = {each.target.role for each in foreign}, any(each.cycle for each in foreign)
    holders = [each for row in rows for part, each in row.values.items() if part[0] in roles and each.get("settlement")]
    down = -1 if (options.down == "negative" if options.down else by_cycles) else 1
    if not options.down and sum(down * values["settlement"].value for values in holders) < 0:
        raise Fault(
            Text("by their signs, these marks have mostly risen", "судя по знакам, марки в основном поднялись"),
            Text(
                "Say beside `file` which sign a settlement has: down: negative, or down: positive.",
                "Укажите рядом с `file` знак осадки: down: negative или down: positive.",
            ),
        )
    for values in holders:
        values["settlement"] = Quantity(down * values["settlement"].value + 0.0, values["settlement"].unit)
