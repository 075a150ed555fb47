"""The scheme of a calculation, not to scale: for a sinkhole, a cavity or a grouted zone that no borehole places."""

from __future__ import annotations

from normcheck.core.text import Text, joined
from normcheck.model.dataset import Dataset
from normcheck.report.drawings.canvas import DASHED, RED, WHITE, Canvas, Drawing, metres, oval
from normcheck.report.drawings.hatching import SOLUBLE_ROCK, UNKNOWN_SOIL
from normcheck.report.drawings.legend import Sample, draw_legend
from normcheck.report.drawings.works import CONCRETE, GROUT

_LEFT, _MIDDLE, _RIGHT = 110.0, 350.0, 590.0
_GROUND, _ROOF, _FLOOR = 50.0, 190.0, 260.0
_HALF = 60  # of the sinkhole and of the cavity


def calculation_scheme(
    dataset: Dataset, lang: str, sinkhole: float | None, cavity: float | None, grouting: int | None, piled: bool | None
) -> Drawing:
    """`grouting` is the row of the zone to draw. `piled` is None where no foundation stands above."""
    canvas = Canvas(lang)
    canvas.box((_LEFT, _GROUND), (_RIGHT, _ROOF), UNKNOWN_SOIL, width=0)
    canvas.box((_LEFT, _ROOF), (_RIGHT, _FLOOR), SOLUBLE_ROCK, width=0)
    canvas.path(f"M{_LEFT} {_GROUND}H{_RIGHT}M{_LEFT} {_ROOF}H{_RIGHT}", width=1.6)
    canvas.text(_RIGHT + 6, (_GROUND + _ROOF) / 2, Text("Cover", "Покрывающая"))
    canvas.text(_RIGHT + 6, (_GROUND + _ROOF) / 2 + 13, Text("soils", "толща"))
    canvas.text(_RIGHT + 6, (_ROOF + _FLOOR) / 2 - 6, Text("Karstic", "Карстующиеся"))
    canvas.text(_RIGHT + 6, (_ROOF + _FLOOR) / 2 + 7, Text("rock", "породы"))
    if (roof := dataset.get("site.karst.roof_depth", 0)) is not None:
        canvas.dimension((_LEFT - 14, _GROUND), (_LEFT - 14, _ROOF), metres(roof))
    signs: list[tuple[Sample, Text]] = []
    if sinkhole is not None:
        corners = [(_MIDDLE - _HALF, _GROUND - 2), (_MIDDLE + _HALF, _GROUND + 55)]
        canvas.box(corners[0], corners[1], WHITE, width=0)
        canvas.path(f"M{_MIDDLE - _HALF} {_GROUND}V{_ROOF}m{2 * _HALF} 0V{_GROUND}", RED, 1.8, "4 2")
        canvas.line([(corners[0][0], corners[1][1]), corners[1]], width=1.6)
        canvas.dimension((_MIDDLE - _HALF, _GROUND + 42), (_MIDDLE + _HALF, _GROUND + 42), "Ø " + metres(sinkhole), RED)
        outline = Text("design sinkhole", "расчётный провал")
        signs.append((lambda x, y: canvas.path(f"M{x - 12} {y - 9}v18m24 0v-18", RED, 1.8, "4 2"), outline))
    if piled is not None:
        signs.append(_structure(canvas, piled))
    if grouting is not None:
        signs += _zone(canvas, dataset, grouting)
    if cavity is not None or grouting is not None:
        canvas.path(f"M{_MIDDLE - _HALF} {_ROOF}a{_HALF} 38 0 0 0 {2 * _HALF} 0z", RED, 1.8, fill=WHITE)
        void = Text("karst cavity", "карстовая полость")
        signs.append((lambda x, y: canvas.path(oval(x, y, 18, 7), RED, 1.8, fill=WHITE), void))
    if cavity is not None:
        canvas.path(f"M{_MIDDLE - _HALF} {_ROOF}V{_FLOOR + 26}m{2 * _HALF} 0V{_ROOF}", RED, 0.6)
        canvas.dimension((_MIDDLE - _HALF, _FLOOR + 22), (_MIDDLE + _HALF, _FLOOR + 22), metres(cavity), RED)
    height = draw_legend(canvas, _FLOOR + 30, signs)
    note = Text("Not to scale: the figures give the sizes.", "Вне масштаба: размеры указаны числами.")
    return canvas.drawing(Text("Scheme of the calculation", "Расчётная схема"), height, note)


def _structure(canvas: Canvas, piled: bool) -> tuple[Sample, Text]:
    for side in (-150, -90, 90, 150) if piled else ():
        canvas.box((_MIDDLE + side - 4, _GROUND), (_MIDDLE + side + 4, _GROUND + 75), CONCRETE)
    canvas.box((_MIDDLE - 170, _GROUND - 10), (_MIDDLE + 170, _GROUND + 6), CONCRETE, width=1.1)
    canvas.path("".join(f"M{_MIDDLE + 34 * n} {_GROUND - 34}v23m-3 -7l3 7l3 -7" for n in range(-5, 6)), width=0.9)
    canvas.line([(_MIDDLE - 170, _GROUND - 34), (_MIDDLE + 170, _GROUND - 34)], width=0.9)
    title = Text("foundation and its load", "фундамент и нагрузка на него")
    return lambda x, y: canvas.box((x - 21, y - 4), (x + 21, y + 4), CONCRETE, width=1.1), title


def _zone(canvas: Canvas, dataset: Dataset, row: int) -> list[tuple[Sample, Text]]:
    kind, height, arch = (dataset.get(f"groutings[].{name}", row) for name in ("type", "zone_height", "arch_height"))
    tall = 80 / max(height or 0, arch or 0, 1e-9)  # the zone and the arch share a scale
    thick = 55 if height is None else max(height * tall, 8)
    top, bottom = (_ROOF, _FLOOR - 10) if kind == 1 else (_ROOF - thick, _ROOF)
    canvas.box((_LEFT + 40, top), (_RIGHT - 40, bottom), GROUT, width=1.8, dashes=DASHED)
    if height is not None:
        canvas.dimension((_RIGHT - 18, top), (_RIGHT - 18, bottom), metres(height))
    title = joined(" ", [Text("grouted zone", "зона закрепления"), dataset.label("groutings", row).replace("#", "№ ")])
    if (depth := dataset.get("groutings[].bottom_depth", row)) is not None:
        title += Text(", its bottom at a depth of ", ", низ на глубине ") + metres(depth)
    signs: list[tuple[Sample, Text]] = [
        (lambda x, y: canvas.box((x - 21, y - 8), (x + 21, y + 8), GROUT, width=1.8, dashes=DASHED), title)
    ]
    if arch:
        rise = max(arch * tall, 8)
        canvas.path(f"M{_MIDDLE - _HALF} {_ROOF}q{_HALF} {-2 * rise:.1f} {2 * _HALF} 0", RED, 1.8, fill=WHITE)
        canvas.dimension((_MIDDLE - _HALF - 16, _ROOF - rise), (_MIDDLE - _HALF - 16, _ROOF), metres(arch), RED)
        canvas.line([(_MIDDLE - _HALF - 20, _ROOF - rise), (_MIDDLE, _ROOF - rise)], RED, 0.6)
        title = Text("collapse arch", "свод обрушения")
        signs.append((lambda x, y: canvas.path(f"M{x - 16} {y + 8}q16 -32 32 0", RED, 1.8), title))
    return signs
