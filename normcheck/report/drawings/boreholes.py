"""Borehole columns with their layers, the water, the foundations and the roof of the karst."""

from __future__ import annotations

import math
from collections.abc import Iterator

from normcheck.core.quantity import number_text
from normcheck.core.text import Text, joined
from normcheck.engine.assessment import Assessment
from normcheck.model.dataset import NO_ROW, Dataset
from normcheck.report.drawings.canvas import BLUE, GREY, INK, RED, Canvas, Drawing, first_of

KARST_ROOF = "karst_roof"  # a check that shows a value of this name for a borehole says where the roof is there
_IN_A_ROW, _MOST = 7, 28
_LEFT, _TOP, _STEP, _COLUMN, _HEIGHT = 40, 30, 96, 44, 380
_SOIL_COLOURS = {
    "#f6e7a8": ("gravel", "sand_gravelly", "sand_coarse", "sand_medium", "sand_fine", "sand_silty"),
    "#e3cfa6": ("sandy_loam",),
    "#d9b48f": ("loam",),
    "#c39a86": ("clay",),
    "#c7d8e6": ("limestone", "dolomite", "chalk", "marl", "gypsum", "anhydrite", "rock_salt"),
    "#b9b9c6": ("rock",),
}
_LEVELS = [
    ("site.aquifers", "level_depth", Text("water ", "УПВ "), BLUE, "6 3"),
    ("foundations", "depth", Text("base ", "подошва "), INK, ""),
    ("foundations", "piles.tip_depth", Text("pile tips ", "низ свай "), INK, "2 3"),
]


def boreholes(report: Assessment, lang: str) -> Iterator[Drawing]:
    dataset = report.dataset
    logged = [row for row in _rows(dataset, "boreholes") if dataset.get("boreholes[].layers", row)]
    roofs = {
        result.subject: shown.quantity.to("m")
        for result in report.results
        for shown in result.shown
        if shown.name == KARST_ROOF and shown.quantity and shown.quantity.unit.name == "m"
    }
    drawn = logged[:_MOST]
    sheets = math.ceil(len(drawn) / _IN_A_ROW)
    for n in range(sheets):
        rows = drawn[n * len(drawn) // sheets : (n + 1) * len(drawn) // sheets]
        yield _section(dataset, rows, roofs, Canvas(lang), first_of(_MOST, len(logged)))


def _rows(dataset: Dataset, path: str, row: int = 0) -> range:
    return dataset.rows(path, row) if dataset.get(path, row) else range(0)


def _section(dataset: Dataset, rows: list[int], roofs: dict[str | None, float], canvas: Canvas, note: Text) -> Drawing:
    levels = [
        (depth, title + dataset.label(path, row), colour, dashes)
        for path, name, title, colour, dashes in _LEVELS
        for row in _rows(dataset, path)[:6]
        if (depth := dataset.get(f"{path}[].{name}", row)) is not None
    ]
    if not roofs and (roof := dataset.get("site.karst.roof_depth", 0)) is not None:
        levels.append((roof, Text("karst roof", "кровля карста"), RED, "8 2 2 2"))
    layers = [layer for row in rows for layer in _rows(dataset, "boreholes[].layers", row)]
    bottoms = [dataset.get("boreholes[].layers[].bottom", layer) or 0 for layer in layers]
    highest, deepest = min([0, *(level[0] for level in levels)]), max([1, *bottoms, *(level[0] for level in levels)])
    right = _LEFT + _STEP * len(rows)

    def y(depth: float) -> float:
        return _TOP + (depth - highest) * _HEIGHT / (deepest - highest)

    for depth in range(0, int(deepest) + 1, 5 * (1 + int(deepest) // 60)):
        canvas.line(_LEFT - 6, y(depth), right, y(depth), GREY, width=0.4)
        canvas.text(_LEFT - 10, y(depth), str(depth), "end")
    canvas.text(_LEFT - 10, 10, Text("m", "м"), "end")
    soils: dict[int, None] = {}
    for n, row in enumerate(rows):
        x, name = _LEFT + 8 + _STEP * n, dataset.label("boreholes", row)
        canvas.text(x + _COLUMN / 2, 10, name, "middle", 12, font_weight="bold")
        for layer in _rows(dataset, "boreholes[].layers", row):
            top, bottom = (dataset.get(f"boreholes[].layers[].{end}", layer) for end in ("top", "bottom"))
            if top is not None and bottom is not None:
                soils[soil := _soil(dataset, layer)] = None
                canvas.box(x, y(top), _COLUMN, y(bottom) - y(top), _colour(dataset, soil))
                if y(bottom) - y(top) > 11:
                    label = "?" if soil == NO_ROW else dataset.label("soils", soil)
                    canvas.text(x + _COLUMN / 2, (y(top) + y(bottom)) / 2, label, "middle", 6)
                    canvas.text(x + _COLUMN + 9, y(bottom) - 6, number_text(bottom), font_size=10)
        if name in roofs:
            canvas.line(x - 7, y(roofs[name]), x + _COLUMN + 7, y(roofs[name]), RED, width=4)
    free = 0.0
    for depth, title, colour, dashes in sorted(levels):
        canvas.line(_LEFT, y(depth), right, y(depth), colour, dashes, 1.4)
        free = max(y(depth), free + 14)
        canvas.text(right + 6, free, title + ": " + number_text(depth), most=26, fill=colour)
    height = _legend(dataset, canvas, sorted(soils.keys() - {NO_ROW}), bool(roofs))
    return canvas.drawing(Text("Borehole columns", "Колонки скважин"), max(right + 180, 720), height, note)


def _legend(dataset: Dataset, canvas: Canvas, soils: list[int], has_roofs: bool) -> float:
    for n, soil in enumerate([*soils, *[NO_ROW] * has_roofs]):
        x, y = _LEFT + 340 * (n % 2), _TOP + _HEIGHT + 26 + 18 * (n // 2)
        if soil == NO_ROW:
            canvas.line(x, y, x + 22, y, RED, width=4)
            canvas.text(x + 28, y, Text("roof of the karstic rock", "кровля карстующихся пород"))
            continue
        kind = dataset.model.fields["soils[].type"].choices.get(dataset.get("soils[].type", soil), "")
        canvas.box(x, y - 6, 22, 12, _colour(dataset, soil))
        canvas.text(
            x + 28, y, joined(" — ", [dataset.label("soils", soil), dataset.get("soils[].name", soil) or kind]), most=42
        )
    return _TOP + _HEIGHT + 44 + 18 * (len(soils) // 2)


def _soil(dataset: Dataset, layer: int) -> int:
    path = "boreholes[].layers[].soil"
    return NO_ROW if dataset.get(path, layer) is None else dataset.link(path, layer)


def _colour(dataset: Dataset, soil: int) -> str:
    kind = dataset.get("soils[].type", soil)
    return next((colour for colour, kinds in _SOIL_COLOURS.items() if kind in kinds), "#eceff1")
