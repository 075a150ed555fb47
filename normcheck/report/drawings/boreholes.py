"""Borehole columns with their layers, the water, the foundations and the roof of the karst, on one datum."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator

from normcheck.core.quantity import number_text
from normcheck.core.text import Text, joined
from normcheck.engine.assessment import Assessment
from normcheck.model.dataset import NO_ROW, Dataset
from normcheck.report.drawings.canvas import BLUE, GREEN, GREY, INK, RED, Canvas, Drawing, first_of

KARST_ROOF = "karst_roof"  # a check that shows a value of this name for a borehole says where the roof is there
_IN_A_ROW, _MOST = 7, 28
_LEFT, _TOP, _STEP, _COLUMN, _HEIGHT = 40, 32, 96, 44, 380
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
_ON_THE_DATUM = Text(
    "The scale and the levels run from the design ground. The depths beside a column run from its own mouth, whose "
    "elevation stands under its name.",
    "Шкала и уровни отсчитаны от проектной поверхности. Глубины у колонки отсчитаны от её устья; отметка устья указана "
    "под номером скважины.",
)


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
        notes = [first_of(_MOST, len(logged)), *[_ON_THE_DATUM] * any(_mouth(dataset, row) for row in rows)]
        yield _section(dataset, rows, roofs, Canvas(lang), joined(" ", notes))


def _mouth(dataset: Dataset, row: int) -> float:
    """How far a borehole's mouth is below the design ground, which is level unless both elevations are known."""
    ground, mouth = dataset.get("site.elevation", 0), dataset.get("boreholes[].elevation", row)
    return 0.0 if ground is None or mouth is None else float(ground - mouth)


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
    depths = [level[0] for level in levels]
    for row in rows:
        own = [dataset.get("boreholes[].layers[].bottom", layer) for layer in _rows(dataset, "boreholes[].layers", row)]
        own += [0, dataset.get("boreholes[].water_depth", row)]
        depths += [depth + _mouth(dataset, row) for depth in own if depth is not None]
    highest, deepest = min(0, *depths), max(1, *depths)
    right = _LEFT + _STEP * len(rows)

    def y(depth: float) -> float:
        return _TOP + (depth - highest) * _HEIGHT / (deepest - highest)

    tick = 5 * (1 + int(deepest - highest) // 60)
    for depth in range(math.ceil(highest / tick) * tick, int(deepest) + 1, tick):
        canvas.line(_LEFT - 6, y(depth), right, y(depth), GREY, width=0.4)
        canvas.text(_LEFT - 10, y(depth), str(depth), "end")
    canvas.text(_LEFT - 10, 10, Text("m", "м"), "end")
    if (ground := dataset.get("site.elevation", 0)) is not None:
        levels.append((0, Text("ground (", "поверхность (") + number_text(ground, 6) + ")", GREEN, ""))
    soils: set[int] = set()
    for n, row in enumerate(rows):
        x, name = _LEFT + 8 + _STEP * n, dataset.label("boreholes", row)
        soils |= _column(dataset, row, canvas, x, y)
        if name in roofs:
            canvas.line(x - 7, y(roofs[name]), x + _COLUMN + 7, y(roofs[name]), RED, width=4)
    free = 0.0
    for depth, title, colour, dashes in sorted(levels):
        canvas.line(_LEFT, y(depth), right, y(depth), colour, dashes, 1.4)
        free = max(y(depth), free + 14)
        canvas.text(right + 6, free, title + ": " + number_text(depth), most=26, fill=colour)
    marks = [(RED, Text("roof of the karstic rock", "кровля карстующихся пород"))] * bool(roofs)
    if any(dataset.get("boreholes[].water_depth", row) is not None for row in rows):
        marks.append((BLUE, Text("water level in the borehole", "уровень воды в скважине")))
    height = _legend(dataset, canvas, sorted(soils - {NO_ROW}), marks)
    return canvas.drawing(Text("Borehole columns", "Колонки скважин"), max(right + 180, 720), height, note)


def _column(dataset: Dataset, row: int, canvas: Canvas, x: float, y: Callable[[float], float]) -> set[int]:
    """Draws one log, and gives its soils. `y` places a depth below the design ground."""
    mouth, middle, soils = _mouth(dataset, row), x + _COLUMN / 2, set()
    canvas.text(middle, 10, dataset.label("boreholes", row), "middle", 12, font_weight="bold")
    if (elevation := dataset.get("boreholes[].elevation", row)) is not None:
        canvas.text(middle, 23, number_text(elevation, 6), "middle", font_size=10)
    for layer in _rows(dataset, "boreholes[].layers", row):
        top, bottom = (dataset.get(f"boreholes[].layers[].{end}", layer) for end in ("top", "bottom"))
        if top is not None and bottom is not None:
            soils.add(soil := _soil(dataset, layer))
            upper, lower = y(top + mouth), y(bottom + mouth)
            canvas.box(x, upper, _COLUMN, lower - upper, _colour(dataset, soil))
            if lower - upper > 11:
                label = "?" if soil == NO_ROW else dataset.label("soils", soil)
                canvas.text(middle, (upper + lower) / 2, label, "middle", 6)
                canvas.text(x + _COLUMN + 9, lower - 6, number_text(bottom), font_size=10)
    if (water := dataset.get("boreholes[].water_depth", row)) is not None:
        canvas.line(x - 7, y(water + mouth), x + _COLUMN + 7, y(water + mouth), BLUE, width=4)
    return soils


def _legend(dataset: Dataset, canvas: Canvas, soils: list[int], marks: list[tuple[str, Text]]) -> float:
    def place(n: int) -> tuple[int, int]:
        return _LEFT + 340 * (n % 2), _TOP + _HEIGHT + 26 + 18 * (n // 2)

    for n, (colour, title) in enumerate(marks, len(soils)):
        x, y = place(n)
        canvas.line(x, y, x + 22, y, colour, width=4)
        canvas.text(x + 28, y, title)
    for n, soil in enumerate(soils):
        x, y = place(n)
        kind = dataset.model.fields["soils[].type"].choices.get(dataset.get("soils[].type", soil), "")
        canvas.box(x, y - 6, 22, 12, _colour(dataset, soil))
        canvas.text(
            x + 28, y, joined(" — ", [dataset.label("soils", soil), dataset.get("soils[].name", soil) or kind]), most=42
        )
    return _TOP + _HEIGHT + 44 + 18 * ((len(soils) + len(marks) - 1) // 2)


def _soil(dataset: Dataset, layer: int) -> int:
    path = "boreholes[].layers[].soil"
    return NO_ROW if dataset.get(path, layer) is None else dataset.link(path, layer)


def _colour(dataset: Dataset, soil: int) -> str:
    kind = dataset.get("soils[].type", soil)
    return next((colour for colour, kinds in _SOIL_COLOURS.items() if kind in kinds), "#eceff1")
