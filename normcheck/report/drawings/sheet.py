"""One sheet of a geological section."""

from __future__ import annotations

import functools
import itertools
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass

from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.model.dataset import NO_ROW, Dataset
from normcheck.report.drawings import hatching
from normcheck.report.drawings.canvas import (
    AXIS,
    BLUE,
    DASHED,
    INK,
    RED,
    WHITE,
    WIDTH,
    Canvas,
    Hatch,
    fixed,
    metres,
    oval,
    round_step,
    ticks,
)
from normcheck.report.drawings.legend import Sample, draw_legend
from normcheck.report.drawings.logs import BoreholeLog, joins, rows_of
from normcheck.report.drawings.works import CONCRETE, GROUT, SLAB, GroutedZone, Support, draw_support

_LEFT, _RIGHT, _TOP, _HEIGHT = 100.0, 572.0, 46.0, 380.0
_END, _COLUMN, _LEAST_GAP = 32, 9, 70  # beyond the outer boreholes; half a borehole's own column; between two of them
_MOST_SUPPORTS, _MOST_ZONES, _MOST_SOILS = 4, 3, 24
_ROOF, _LEVEL, _FORECAST = "9 3", "2 3", "14 8"
_NUMBERED = re.compile(r"(?:ИГЭ|РГЭ|IGE|EGE)?[ _№-]*((?=.*\d).{1,4})", re.IGNORECASE)
_LETTERS = Text("ABCDEFGHKLMNPRSTUVWXYZ", "АБВГДЕЖИКЛМНПРСТУФЦШЭЮЯ")


@dataclass(frozen=True, slots=True)
class Scene:
    logs: list[BoreholeLog]
    supports: list[Support]
    zones: list[GroutedZone]
    water: list[tuple[float, Text, bool]]  # the depth, the label, and whether it is a forecast
    roofs: Mapping[str, float]
    governing: str | None
    sinkhole: float | None
    cavity: float | None
    compressible: float | None


class SectionSheet:
    def __init__(self, dataset: Dataset, scene: Scene, canvas: Canvas) -> None:
        self.dataset, self.scene, self.canvas, self.logs = dataset, scene, canvas, scene.logs
        self.notes: list[Text] = []
        self.ground: float | None = dataset.get("site.elevation", 0)
        self.roofs = {log.name: scene.roofs[log.name] for log in self.logs if log.name in scene.roofs}
        self.site_roof: float | None = None if scene.roofs else dataset.get("site.karst.roof_depth", 0)
        self.distances = [
            math.dist(a.position, b.position) if a.position and b.position else None
            for a, b in itertools.pairwise(self.logs)
        ]
        self.xs = self._stations()
        depths = self._depths()
        self.highest, self.deepest = min(depths), max(depths) * 1.03 + 0.2
        self.height = _HEIGHT if self.logs else _HEIGHT / 2
        self.levels: list[tuple[float, Text, str]] = []
        self.signs: list[tuple[Sample, Text]] = []

    def y(self, depth: float) -> float:
        return _TOP + (depth - self.highest) * self.height / (self.deepest - self.highest)

    def draw(self) -> float:
        """Gives the height of the sheet."""
        self._soils()
        self._zones()
        self._supports()
        self._water()
        self._karst()
        self._boreholes()
        self._found()
        self._scales()
        self._levels()
        return draw_legend(self.canvas, self._table() + 8, self._soil_signs() + self.signs)

    def _depths(self) -> list[float]:
        scene = self.scene
        depths = [0.0, 1.0, self.site_roof, *self.roofs.values(), *(depth for depth, _, _ in scene.water)]
        depths += [depth for zone in scene.zones for depth in (zone.top, zone.bottom)]
        depths += [each.bottom for each in scene.supports] + [each.base for each in scene.supports]
        depths += [each.bottom + (scene.compressible or 0) for each in scene.supports[:1]]
        depths += [log.mouth + own for log in self.logs for own in (0, log.depth, log.water or 0, log.cavity or 0)]
        known = [depth for depth in depths if depth is not None]
        return known + [max(known) * 1.06] * bool(scene.cavity)

    def _stations(self) -> list[float]:
        """Where the boreholes stand: to scale if their positions are known and leave room for the figures."""
        if len(self.logs) < 2:
            if self.logs:
                self.notes.append(Text("The horizontal is not to scale.", "По горизонтали — вне масштаба."))
            return [_LEFT + 110] * len(self.logs)
        room, steps = _RIGHT - _LEFT - 2 * _END, [each or 0.0 for each in self.distances]
        if None in self.distances:
            told = Text(
                "The positions of the boreholes are not given: they stand in the order of their list, and the "
                "horizontal is not to scale.",
                "Положение скважин в плане не задано: они даны в порядке списка, по горизонтали — вне масштаба.",
            )
        elif min(steps) * room > _LEAST_GAP * sum(steps):
            told = Text("The two scales differ.", "Горизонтальный и вертикальный масштабы различны.")
        else:
            told = Text("The horizontal is not to scale.", "По горизонтали — вне масштаба.")
        if min(steps) * room <= _LEAST_GAP * sum(steps):
            steps = [1.0] * len(steps)
        between = Text("Boundaries between boreholes are interpolated.", "Границы между скважинами интерполированы.")
        self.notes += [told, between]
        return [_LEFT + _END + room * run / sum(steps) for run in itertools.accumulate([0.0, *steps])]

    def _hatch(self, soil: int) -> Hatch:
        return hatching.SOILS.get(self.dataset.get("soils[].type", soil), hatching.UNKNOWN_SOIL)

    def _soils(self) -> None:
        canvas, y, edges = self.canvas, self.y, []
        for n, (log, x) in enumerate(zip(self.logs, self.xs, strict=True)):
            left, right = x - _COLUMN if n else _LEFT, _RIGHT if n == len(self.logs) - 1 else x + _COLUMN
            for each in log.strata:
                canvas.box((left, y(each.top)), (right, y(each.bottom)), self._hatch(each.soil), width=0)
                edges.append(f"M{left:.1f} {y(each.top):.1f}H{right:.1f}")
            if n:
                start = self.xs[n - 1] + _COLUMN
                for a, b in joins(self.logs[n - 1], log):
                    corners = [(start, y(a.top)), (left, y(b.top)), (left, y(b.bottom)), (start, y(a.bottom))]
                    canvas.shape(corners, self._hatch(a.soil), width=0)
                    edges.append(f"M{start:.1f} {y(a.top):.1f}L{left:.1f} {y(b.top):.1f}")
        canvas.path("".join(edges), width=1)
        surface = [
            (x + side, y(log.mouth)) for log, x in zip(self.logs, self.xs, strict=True) for side in (-_COLUMN, _COLUMN)
        ] or [(_LEFT, y(0))]
        canvas.line([(_LEFT, surface[0][1]), *surface, (_RIGHT, surface[-1][1])], width=1.6)
        if self.ground is not None:
            self._level(0, Text("Design ground", "Проектная поверхность"))

    def _level(self, depth: float, title: Text, colour: str = INK, dashes: str = _LEVEL, width: float = 0.7) -> None:
        if width:
            self.canvas.line([(_LEFT, self.y(depth)), (_RIGHT, self.y(depth))], colour, width, dashes)
        self.levels.append((depth, title, colour))

    def _zones(self) -> None:
        canvas, zones = self.canvas, self.scene.zones[:_MOST_ZONES]
        for n, zone in enumerate(zones):
            if zone.top is not None:
                corner, opposite = (_LEFT + 4 + 4 * n, self.y(zone.top)), (_RIGHT - 4 - 4 * n, self.y(zone.bottom))
                canvas.box(corner, opposite, GROUT, width=1.8, dashes=DASHED)
                self._level(zone.top, Text("Top of zone ", "Верх зоны ") + zone.name, width=0)
            title = Text("Bottom of zone ", "Низ зоны ") + zone.name
            self._level(zone.bottom, title, dashes=DASHED, width=1.8 * (zone.top is None))
            if zone.top is None:
                open_ended = Text("The height of zone {} is not given.", "Высота зоны {} не задана, показан её низ.")
                self.notes.append(Text(open_ended.en.format(zone.name), open_ended.ru.format(zone.name)))
        if any(zone.top is not None for zone in zones):
            self._sign(
                Text("grouted zone; its width is schematic", "зона закрепления (ширина условна)"),
                lambda x, y: canvas.box((x - 21, y - 8), (x + 21, y + 8), GROUT, width=1.8, dashes=DASHED),
            )
        if len(zones) < (total := len(self.scene.zones)):
            shown = len(zones)
            self.notes.append(Text(f"Zones drawn: {shown} of {total}.", f"Показано зон: {shown} из {total}."))

    def _sign(self, title: Text, sample: Sample) -> None:
        self.signs.append((sample, title))

    @functools.cached_property
    def _places(self) -> list[float]:
        """Where a foundation can stand clear of the boreholes."""
        ends = self.xs if len(self.xs) > 1 else [*(self.xs or [_LEFT]), _RIGHT]
        gaps = [(a, b - a, max(1, int((b - a) / 85))) for a, b in itertools.pairwise(ends)]
        return [start + gap * (n + 0.5) / count for start, gap, count in gaps for n in range(count)]

    def _supports(self) -> None:
        canvas, places = self.canvas, self._places
        drawn = self.scene.supports[: min(len(places), _MOST_SUPPORTS)]
        for n, each in enumerate(drawn):
            share = places[n * len(places) // len(drawn) : (n + 1) * len(places) // len(drawn)]
            own = share if each.raft else [share[len(share) // 2]]
            if each.base is not None:
                self._level(each.base, Text("Base of ", "Подошва ") + each.name)
            if each.tips is not None:
                self._level(each.tips, Text("Pile tips of ", "Низ свай ") + each.name)
            draw_support(canvas, each, own, self.y)
            if each.raft and each.base is not None:
                self._columns(own[0], own[-1], self.y(each.base) - SLAB)
            top = min(self.y(0), self.y(each.base or 0) - 7) - 13
            if self.scene.sinkhole is None:  # its dimension goes there
                canvas.text(own[len(own) // 2], top, each.name, "middle", 10.5, room=110, backed=True)
            if n == 0 and (depth := self.scene.compressible) is not None:
                x, bottom = own[len(own) // 2] + 6, each.bottom + depth
                self._level(bottom, Text("Compressible depth", "Низ сжимаемой толщи"), RED, DASHED, 1.8)
                canvas.dimension((x, self.y(each.bottom)), (x, self.y(bottom)), metres(depth), RED)
        if drawn:
            self._sign(
                Text("foundation; only its depths are to scale", "фундамент (в масштабе только глубины)"),
                lambda x, y: canvas.box((x - 21, y - 4), (x + 21, y + 4), CONCRETE, width=1.1),
            )
            self.notes += [Text("Foundations are placed schematically.", "Положение фундаментов в плане условно.")]
        shown, total = (sum(len(each.names) for each in some) for some in (drawn, self.scene.supports))
        if shown < total:
            self.notes += [
                Text(f"Foundations drawn: {shown} of {total}.", f"Показано фундаментов: {shown} из {total}.")
            ]

    def _columns(self, left: float, right: float, floor: float) -> None:
        """What the boreholes met above a raft, where the ground has been cleared."""
        for log, x in zip(self.logs, self.xs, strict=True):
            for each in log.strata if left < x < right else ():
                if (top := self.y(each.top)) < floor:
                    opposite = (x + _COLUMN, min(self.y(each.bottom), floor))
                    self.canvas.box((x - _COLUMN, top), opposite, self._hatch(each.soil))

    def _water_mark(self, x: float, y: float) -> None:
        self.canvas.shape([(x, y), (x - 5, y - 8), (x + 5, y - 8)], BLUE, WHITE)
        self.canvas.path(f"M{x - 10:.1f} {y:.1f}h20m-16 3h12m-9 3h6", BLUE, 1.3)

    def _water(self) -> None:
        def standing(x: float, y: float) -> None:
            self.canvas.line([(x - 21, y), (x + 21, y)], BLUE, 1.5, AXIS)
            self.canvas.shape([(x, y), (x - 5, y - 8), (x + 5, y - 8)], WHITE, BLUE, 1.3)

        for depth, title, forecast in self.scene.water:
            self._level(depth, title, BLUE, *((_FORECAST, 1.2) if forecast else (AXIS, 1.5)))
            if not forecast:
                x, y = _RIGHT - 7, self.y(depth)
                self.canvas.shape([(x, y), (x - 5, y - 8), (x + 5, y - 8)], WHITE, BLUE, 1.3)
        forecasts = {forecast for _, _, forecast in self.scene.water}
        if False in forecasts:
            told = Text(
                "water table, or head of a confined aquifer", "уровень подземных вод (УПВ) или напорный уровень"
            )
            self._sign(told, standing)
        if True in forecasts:
            self._sign(
                Text("highest forecast water level", "наивысший прогнозный уровень подземных вод"),
                lambda x, y: self.canvas.line([(x - 21, y), (x + 21, y)], BLUE, 1.2, _FORECAST),
            )
        self._join([None if log.water is None else log.water + log.mouth for log in self.logs], BLUE, 1.3, DASHED)
        if any(log.water is not None for log in self.logs):
            self._sign(Text("standing water in a borehole", "установившийся уровень воды в скважине"), self._water_mark)

    def _join(self, depths: list[float | None], colour: str, width: float, dashes: str) -> None:
        """A line through a depth at each borehole, broken at those that have none."""
        for known, run in itertools.groupby(zip(self.xs, depths, strict=True), lambda pair: pair[1] is not None):
            if known:
                points = [(x + side, self.y(depth or 0)) for x, depth in run for side in (-_COLUMN, _COLUMN)]
                self.canvas.line(points, colour, width, dashes)

    def _karst(self) -> None:
        self._join([self.roofs.get(log.name) for log in self.logs], RED, 3, _ROOF)
        if self.site_roof is not None:
            self._level(self.site_roof, Text("Karstic rock", "Кровля карста"), RED, _ROOF, 3)
        if self.roofs or self.site_roof is not None:
            self._sign(
                Text("roof of the karstic rock", "кровля карстующихся пород"),
                lambda x, y: self.canvas.line([(x - 21, y), (x + 21, y)], RED, 3, _ROOF),
            )

    def _boreholes(self) -> None:
        canvas = self.canvas

        room = min([140.0, *(b - a for a, b in itertools.pairwise(self.xs))])

        def void(x: float, y: float) -> None:
            canvas.path(oval(x, y + 4, 8, 4), fill=INK)

        for log, x in zip(self.logs, self.xs, strict=True):
            end, governs = self.y(log.mouth + log.depth), log.name == self.scene.governing
            canvas.path(f"M{x:.1f} {self.y(log.mouth):.1f}V{end:.1f}m-6 0h12", width=2.6 if governs else 1.4)
            canvas.line([(x, 17), (x, self.y(log.mouth))], width=0.4)
            canvas.text(x, 9, log.name, "middle", 12 if canvas.span(log.name, 12) < room else 9, room=room, bold=True)
            free = tagged = -math.inf
            for each in log.strata:
                top, bottom = self.y(each.top), self.y(each.bottom)
                if bottom - top > 7 and (middle := (top + bottom) / 2) >= tagged:
                    self._tag(x - 17, middle, each.soil)
                    tagged = middle + 14
                if bottom >= free:
                    canvas.text(x + 4, bottom - 6, fixed(each.bottom - log.mouth), size=9.5, backed=True)
                    free = bottom + 10
            if log.water is not None:
                self._water_mark(x, self.y(log.water + log.mouth))
            if log.cavity is not None:
                void(x, self.y(log.cavity + log.mouth))
        if any(log.cavity is not None for log in self.logs):
            self._sign(Text("cavity met in the cover", "полость, вскрытая в покрывающей толще"), void)
        if any(log.name == self.scene.governing for log in self.logs):
            self._sign(
                Text("governing borehole ", "определяющая скважина ") + str(self.scene.governing),
                lambda x, y: canvas.path(f"M{x} {y - 9}v17m-6 0h12", width=2.6),
            )

    def _found(self) -> None:
        """The design sinkhole and cavity. The figures give their sizes; their outlines are signs."""
        canvas, scene, names = self.canvas, self.scene, [log.name for log in self.logs]
        at = names.index(scene.governing) if scene.governing in names else None
        x = self._places[len(self._places) // 2] if at is None else self.xs[at]
        roof = self.site_roof if at is None else self.roofs.get(names[at], self.site_roof)
        if scene.sinkhole is not None:
            top = self.y(0 if at is None else self.logs[at].mouth)
            bottom = top + 30 if roof is None else self.y(roof)
            canvas.path(f"M{x - 30:.1f} 30V{bottom:.1f}m60 0V30", RED, 1.8, "4 2")
            canvas.dimension((x - 30, 34), (x + 30, 34), "Ø " + metres(scene.sinkhole), RED)
            self._sign(
                Text("design sinkhole, not to scale", "расчётный провал (вне масштаба)"),
                lambda x, y: canvas.path(f"M{x - 12} {y - 9}v18m24 0v-18", RED, 1.8, "4 2"),
            )
        if scene.cavity is not None and roof is None:
            unplaced = Text(
                "The cavity is not drawn: the roof of the karstic rock is not known.",
                "Полость не показана: кровля карстующихся пород неизвестна.",
            )
            self.notes.append(unplaced)
        elif scene.cavity is not None and roof is not None:
            canvas.path(oval(x, self.y(roof) + 11, 27, 10), RED, 1.8, fill=WHITE)
            canvas.text(x, self.y(roof) + 11, metres(scene.cavity), "middle", 10.5, colour=RED, bold=True)
            self._sign(
                Text("design cavity and its width, not to scale", "расчётная полость и её ширина (вне масштаба)"),
                lambda x, y: canvas.path(oval(x, y, 18, 7), RED, 1.8, fill=WHITE),
            )

    def _scales(self) -> None:
        step = round_step((self.deepest - self.highest) * 22 / self.height)
        self._scale(84, Text("Depth,", "Глубина,"), {at: at for at in ticks(self.highest, self.deepest, step)})
        if (ground := self.ground) is not None:
            levels = ticks(ground - self.deepest, ground - self.highest, step)
            self._scale(34, Text("Level,", "Отметка,"), {ground - level: level for level in levels})

    def _scale(self, x: float, title: Text, figures: dict[float, float]) -> None:
        canvas = self.canvas
        canvas.text(x - 10, 16, title, "middle", 10)
        canvas.text(x - 10, 28, Text("m", "м"), "middle", 10)
        edges = sorted({self.highest, *figures, self.deepest})
        for n, (upper, lower) in enumerate(itertools.pairwise(edges)):
            canvas.box((x, self.y(upper)), (x + 4, self.y(lower)), WHITE if n % 2 else INK)
        for depth, figure in figures.items():
            canvas.text(x - 4, self.y(depth), fixed(figure, 2, 0), "end", 10)

    def _levels(self) -> None:
        """The labels at the right, moved apart where their levels are close."""
        canvas, levels = self.canvas, sorted(self.levels)
        pitch = min(25.0, (self.height + 40) / max(len(levels), 1))
        ys = list(itertools.accumulate((self.y(each[0]) for each in levels), lambda y, own: max(own, y + pitch)))
        for n in reversed(range(len(ys))):
            ys[n] = min(ys[n], ys[n + 1] - pitch if n + 1 < len(ys) else _TOP + self.height)
        for (depth, title, colour), y in zip(levels, ys, strict=True):
            canvas.line([(_RIGHT, self.y(depth)), (_RIGHT + 10, y), (WIDTH - 1, y)], colour, 0.5)
            room = WIDTH - _RIGHT - 11
            size = min(10.0, max(8.0, 10 * room / canvas.span(title, 10) - 0.01))
            level = NO_TEXT if self.ground is None else Text("level ", "отм. ") + fixed(self.ground - depth, 2, 2)
            figures = joined(", ", [metres(depth) if depth or not level else "", level])
            canvas.text(_RIGHT + 11, y - 6, title, size=round(size, 2), room=room + 2, colour=colour)
            canvas.text(_RIGHT + 11, y + 6, figures, size=9.5, colour=colour)

    def _table(self) -> float:
        """The rows under the section. Gives their bottom."""
        middles = [(a + b) / 2 for a, b in itertools.pairwise(self.xs)]
        rows: list[tuple[Text, list[float], list[float | None], int]] = [
            (Text("Mouth level, m", "Отметка устья, м"), self.xs, [log.elevation for log in self.logs], 2),
            (Text("Drilled to, m", "Глубина скв., м"), self.xs, [log.depth for log in self.logs], 1),
            (Text("Water at, m", "Глубина воды, м"), self.xs, [log.water for log in self.logs], 1),
            (Text("Distance, m", "Расстояние, м"), middles, [each and round(each, 1) for each in self.distances], 1),
        ]
        canvas, y = self.canvas, _TOP + self.height + 14
        for title, xs, values, places in rows:
            if any(value is not None for value in values):
                canvas.box((1, y), (_RIGHT, y + 17), "none")
                dividers = [_LEFT, *(self.xs if xs is middles else middles)]
                canvas.path("".join(f"M{x:.1f} {y}v17" for x in dividers))
                canvas.text(5, y + 8.5, title, size=10.5)
                for x, value in zip(xs, values, strict=True):
                    canvas.text(x, y + 8.5, "—" if value is None else fixed(value, 2, places), "middle", 10.5)
                y += 17
        return y

    @functools.cached_property
    def _tags(self) -> dict[int, str]:
        """What stands in a soil's circle: its number, or a letter where its id is not one."""
        rows, letters = rows_of(self.dataset, "soils"), _LETTERS(self.canvas.lang)
        spare = ("".join(each) for size in itertools.count(1) for each in itertools.product(letters, repeat=size))
        tags, taken = {NO_ROW: "?"}, set()
        for row in rows:
            match = _NUMBERED.fullmatch(self.dataset.label("soils", row).lstrip("#"))
            tags[row] = match[1] if match and match[1] not in taken else next(spare)
            taken.add(tags[row])
        return tags

    def _tag(self, x: float, y: float, soil: int) -> None:
        tag = self._tags[soil]
        self.canvas.path(oval(x, y, max(7, 3 + 2.5 * len(tag)), 7), fill=WHITE)
        self.canvas.text(x, y, tag, "middle", 9.5)

    def _soil_signs(self) -> list[tuple[Sample, Text]]:
        dataset, soils = self.dataset, sorted({each.soil for log in self.logs for each in log.strata})
        if len(soils) > _MOST_SOILS:
            count = f"{_MOST_SOILS} / {len(soils)}."
            self.notes.append(Text("Soils in the legend: ", "ИГЭ в условных обозначениях: ") + count)

        def sample(soil: int, x: float, y: float) -> None:
            self.canvas.box((x - 22, y - 10), (x + 22, y + 10), self._hatch(soil))
            self._tag(x + 10, y, soil)

        def title(soil: int) -> Text:
            if soil == NO_ROW:
                return Text("the soil is not given", "ИГЭ не указан")
            kind = dataset.model.fields["soils[].type"].choices.get(dataset.get("soils[].type", soil), "")
            label = dataset.label("soils", soil).lstrip("#")
            lead = "" if label.upper().startswith(("ИГЭ", "РГЭ")) else Text("Soil ", "ИГЭ ")
            return joined(" — ", [joined("", [lead, label]), dataset.get("soils[].name", soil) or kind])

        return [(functools.partial(sample, soil), title(soil)) for soil in soils[:_MOST_SOILS]]
