"""The model keeps depths from a borehole's mouth. Logs also give thicknesses and absolute levels, which must agree."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from normcheck.core.document import Address, Document
from normcheck.core.errors import Fault
from normcheck.core.quantity import Quantity
from normcheck.core.text import Text
from normcheck.core.units import parse_unit
from normcheck.model.dataset import Dataset
from normcheck.model.values import read_number

_METRE = parse_unit("m")
_ROUNDING = 0.051  # m: logs give depths and thicknesses to a tenth
_LEVELS_ROUNDING = 0.101  # m: a depth from two levels has the rounding of both
_NO_MOUTH = Fault(
    Text("an elevation gives no depth without that of the mouth", "по отметке не найти глубину без отметки устья"),
    Text("Give the borehole's `elevation`.", "Укажите отметку устья скважины (`elevation`)."),
)


class Depths:
    """Gives copies of items, with their other ways of stating a depth turned into the model's own."""

    def __init__(self, document: Document) -> None:
        self.document = document

    def with_water_depth(self, item: dict[Any, Any], address: Address) -> dict[Any, Any]:
        item = dict(item)
        level, mouth = self._metres(item, "water_elevation", address), self._metres(item, "elevation", address)
        depth = self._metres(item, "water_depth", address)
        item.pop("water_elevation", None)
        if level is not None and mouth is not None and depth is None:
            item["water_depth"] = Quantity(round(mouth - level, 9), _METRE)
        elif level is not None and depth is None:
            self.document.report((*address, "water_elevation"), _NO_MOUTH)
        elif level is not None and mouth is not None and depth is not None:
            self._compare(depth, mouth - level, (*address, "water_elevation"))
        return item

    def with_bottoms(
        self, layers: Sequence[dict[Any, Any]], mouth: float | None, address: Address
    ) -> list[dict[Any, Any]]:
        settled = []
        above: float | None = 0.0
        for n, layer in enumerate(layers):
            copy = dict(layer)
            above = self._settle(copy, above, mouth, (*address, n))
            settled.append(copy)
        return settled

    def _settle(
        self, layer: dict[Any, Any], above: float | None, mouth: float | None, address: Address
    ) -> float | None:
        """Gives the depth of its bottom."""
        names = ("top", "thickness", "top_elevation", "bottom_elevation")
        top, thickness, upper, lower, bottom = (self._metres(layer, name, address) for name in (*names, "bottom"))
        for name in names:
            layer.pop(name, None)
        start, found = above if top is None else top, None
        if start is not None and thickness is not None:
            found = start + thickness
        if any(a is not None and b is not None and abs(a - b) > _ROUNDING for a, b in [(top, above), (bottom, found)]):
            self._refuse_gap(address)
        found = found if bottom is None else bottom
        if mouth is None and upper is not None and start is not None:
            mouth = upper + start
        if (
            mouth is not None
            and upper is not None
            and start is not None
            and abs(mouth - upper - start) > _LEVELS_ROUNDING
        ):
            self._refuse_gap(address)
        if lower is not None and mouth is not None and found is not None:
            self._compare(found, mouth - lower, (*address, "bottom_elevation"))
        elif lower is not None and mouth is not None:
            found = mouth - lower
        elif lower is not None and found is None:
            self.document.report((*address, "bottom_elevation"), _NO_MOUTH)
        if layer.get("bottom") in (None, "") and found is not None:
            layer["bottom"] = Quantity(round(found, 9), _METRE)
        return found

    def _metres(self, item: dict[Any, Any], name: str, address: Address) -> float | None:
        try:
            return None if item.get(name) in (None, "") else read_number(item[name], _METRE)
        except Fault as fault:
            self.document.report((*address, name), fault)
            return None

    def _refuse_gap(self, address: Address) -> None:
        message = Text("the layer's depths leave a gap or an overlap", "глубины слоя дают пропуск или перекрытие")
        hint = Text("Layers follow one another from the ground down.", "Слои должны идти подряд от поверхности.")
        self.document.report(address, Fault(message, hint))

    def _compare(self, depth: float, by_levels: float, address: Address) -> None:
        if abs(depth - by_levels) > _LEVELS_ROUNDING:
            stated, found = (Quantity(each, _METRE).text() for each in (depth, by_levels))
            text = Text(
                f"the elevations give a depth of {found.en}, and the stated {stated.en} is taken",
                f"по отметкам глубина равна {found.ru}; принята указанная глубина {stated.ru}",
            )
            self.document.notices.append(Fault(text).at(self.document.place(address)))


def tell_of_no_datum(dataset: Dataset, document: Document) -> None:
    mouths = dataset.columns.get("boreholes[].elevation")
    if mouths and mouths.known.any() and dataset.get("site.elevation", 0) is None:
        text = Text(
            "the boreholes have elevations and the site has none, so the ground is taken as level. Give site.elevation",
            "у скважин есть отметки, а у площадки нет, поэтому поверхность принята ровной. Укажите site.elevation",
        )
        document.notices.append(Fault(text).at(document.place(("site", "elevation"))))
