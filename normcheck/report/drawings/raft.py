"""A raft's mesh, and maps of its worst moments with the sinkhole that causes them."""

from __future__ import annotations

import functools
import itertools
import math

from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.report.drawings.canvas import (
    DASHED,
    INK,
    RED,
    WHITE,
    WIDTH,
    Canvas,
    Drawing,
    Point,
    fixed,
    metres,
    oval,
    round_step,
    ticks,
)
from normcheck.report.drawings.legend import Sample, draw_legend
from normcheck.solvers.raft.problem import Raft
from normcheck.solvers.raft.result import LEVELS, RaftPeak, RaftPicture, RaftResult

_WIDTH, _HEIGHT, _TOP = 580, 380, 14
_SHADES = (WHITE, "#e4e4e4", "#c6c6c6", "#a4a4a4", "#7e7e7e", "#555555")
_UNIT = Text(" kN·m/m", " кН·м/м")
_METRES = Text("Coordinates are in metres from the raft's corner.", "Координаты даны в метрах от угла плиты.")
_NO_MOMENT = 0.05  # kN·m/m


def moment_drawings(raft: Raft, result: RaftResult, lang: str) -> list[Drawing]:
    """The mesh and the two maps, or for a raft that falls the place of the sinkhole at which it does."""
    if fall := result.collapse:
        sheet = _Plan(raft, fall.hole, fall.dropped, Canvas(lang))
        what = Text("The raft overturns", "Опрокидывание плиты")
        if fall.kind == "unsupported":
            what = Text("The raft loses all support", "Полная потеря опоры плиты")
        why = Text(": the place of the sinkhole", ": положение провала")
        return [sheet.finish(what + (why if fall.hole else Text(" even with no sinkhole", " даже без провала")))]
    assert result.worst and result.picture
    sagging, hogging = result.worst.sagging_moment, result.worst.hogging_moment
    under = Text("Worst moment that stretches the underside", "Наибольший момент, растягивающий нижнюю грань плиты")
    top = Text("Worst moment that stretches the top", "Наибольший момент, растягивающий верхнюю грань плиты")
    maps = ((sagging, result.picture.sagging, under), (hogging, result.picture.hogging, top))
    greater = sagging if sagging.value >= hogging.value else hogging
    return [
        _mesh(raft, greater, result.picture, result.cell, lang),
        *(_map(raft, peak, rows, title, lang) for peak, rows, title in maps if peak.value >= _NO_MOMENT),
    ]


def _mesh(raft: Raft, peak: RaftPeak, picture: RaftPicture, cell: float, lang: str) -> Drawing:
    plan = _Plan(raft, peak.hole, peak.dropped, Canvas(lang))
    (left, bottom), (right, top) = plan.at(0, 0), plan.at(raft.length, raft.width)
    lines = [f"M{plan.at(x, 0)[0]:.1f} {top:.1f}V{bottom:.1f}" for x in picture.lines_x]
    lines += [f"M{left:.1f} {plan.at(0, y)[1]:.1f}H{right:.1f}" for y in picture.lines_y]
    plan.canvas.path("".join(lines), "#6b737c", 0.4)
    note = Text(
        "The raft with no sinkhole is solved on equal cells of up to ",
        "Плита без провала рассчитана на равномерной сетке с шагом до ",
    )
    drawn = Text(
        " What the sinkhole adds is found on the mesh shown, which moves with it.",
        " Приращения от провала найдены на показанной сетке, которая перемещается вместе с ним.",
    )
    title = Text("Mesh of the raft", "Конечно-элементная сетка плиты")
    return plan.finish(title, note + metres(cell) + "." + (drawn if peak.hole else NO_TEXT))


def _map(raft: Raft, peak: RaftPeak, rows: list[str], title: Text, lang: str) -> Drawing:
    plan = _Plan(raft, peak.hole, peak.dropped, canvas := Canvas(lang))
    along, across = raft.length / len(rows[0]), raft.width / len(rows)
    # Each band is laid over the whole of the lighter one, so that no seams show between them.
    for level in range(1, LEVELS):
        steps = []
        for n, row in enumerate(rows):
            for reached, run in itertools.groupby(enumerate(row), lambda pixel: int(pixel[1]) >= level):  # noqa: B023
                if reached:
                    pixels = [place for place, _ in run]
                    x0, y0 = plan.at(pixels[0] * along, n * across)
                    x1, y1 = plan.at((pixels[-1] + 1) * along, (n + 1) * across)
                    steps.append(f"M{x0:.1f} {y0:.1f}H{x1:.1f}V{y1:.1f}H{x0:.1f}z")
        if steps:
            canvas.path("".join(steps), width=0, fill=_SHADES[level])
    note = Text(
        "The principal bending moment is shown, with the sinkhole where it makes that moment greatest.",
        "Показан главный изгибающий момент при наихудшем для него положении провала.",
    )
    if not peak.hole:
        note = Text(
            "The principal bending moment is shown with no sinkhole: no place of one makes it greater.",
            "Показан главный изгибающий момент без провала: ни одно положение провала его не увеличивает.",
        )
    return plan.finish(title, note, peak)


class _Plan:
    """The outline, the piles, the columns and the hole, drawn over whatever is on the canvas."""

    def __init__(self, raft: Raft, hole: list[float] | None, dropped: list[int], canvas: Canvas) -> None:
        self.raft, self.hole, self.dropped, self.canvas = raft, hole, set(dropped), canvas
        corners = [(0.0, 0.0), (raft.length, raft.width)]
        if hole:
            corners += [(hole[0] + side * raft.diameter, hole[1] + side * raft.diameter) for side in (-0.5, 0.5)]
        xs, ys = zip(*corners, strict=True)
        across, up = max(xs) - min(xs), max(ys) - min(ys)
        self.scale: float = min(_WIDTH / across, _HEIGHT / up)
        self.left: float = (WIDTH - across * self.scale) / 2
        self.bottom: float = _TOP + up * self.scale
        self.low: Point = (min(xs), min(ys))
        self.signs: list[tuple[Sample, Text]] = []

    def at(self, x: float, y: float) -> Point:
        return self.left + (x - self.low[0]) * self.scale, self.bottom - (y - self.low[1]) * self.scale

    def finish(self, title: Text, note: Text = NO_TEXT, peak: RaftPeak | None = None) -> Drawing:
        self.canvas.box(self.at(0, 0), self.at(self.raft.length, self.raft.width), "none", width=1.4)
        self._axes()
        self._supports()
        self._hole()
        bottom = self.bottom + 34
        if peak and peak.at:
            self._peak(*self.at(*peak.at))
            label = Text("peak of ", "максимум ") + _moment(peak.value, peak.value) + _UNIT
            self.signs.append((self._peak, label + _place(peak.at)))
            bottom = self._bands(bottom + 8, peak.value)
        height = draw_legend(self.canvas, bottom, self.signs)
        return self.canvas.drawing(title, height, joined(" ", [note, _METRES]))

    def _axes(self) -> None:
        canvas, step, x, y = self.canvas, round_step(36 / self.scale), self.left - 12, self.bottom + 12
        end, top = self.at(self.raft.length, self.raft.width)
        start, foot = self.at(0, 0)
        canvas.path(f"M{start:.1f} {y:.1f}H{end:.1f}M{x:.1f} {foot:.1f}V{top:.1f}", width=0.6)
        for value in _figures(self.raft.length, step):
            place = self.at(value, 0)[0]
            canvas.line([(place, y), (place, y + 4)], width=0.6)
            canvas.text(place, y + 12, fixed(value, 2, 0), "middle", 10)
        for value in _figures(self.raft.width, step) if foot - top > 12 else [self.raft.width]:
            place = self.at(0, value)[1]
            canvas.line([(x - 4, place), (x, place)], width=0.6)
            canvas.text(x - 7, place, fixed(value, 2, 0), "end", 10)
        canvas.text(end + 8, y, "x", size=12)
        canvas.text(x, top - 9, "y", "middle", 12)

    def _supports(self) -> None:
        raft = self.raft
        room = math.sqrt(raft.length * raft.width / max(len(raft.piles), len(raft.columns), 1)) * self.scale
        size, piles = min(max(room / 6, 1.1), 5), [self.at(pile.x, pile.y) for pile in raft.piles]
        lost = Text("pile inside the sinkhole", "свая в границах провала")
        for draw, points, label in (
            (
                self._piles,
                [at for n, at in enumerate(piles) if n not in self.dropped],
                Text("working pile", "работающая свая"),
            ),
            (self._lost_piles, [piles[n] for n in sorted(self.dropped)], lost),
            (self._columns, [self.at(column.x, column.y) for column in raft.columns], Text("column", "колонна")),
        ):
            if points:
                draw(points, size)
                sample = functools.partial(lambda draw, x, y: draw([(x, y)], 5), draw)
                self.signs.append((sample, label + Text("; in all ", "; всего ") + str(len(points))))

    def _piles(self, points: list[Point], size: float) -> None:
        self.canvas.path("".join(oval(x, y, size) for x, y in points), INK, min(size / 4, 0.9), fill=WHITE)

    def _lost_piles(self, points: list[Point], size: float) -> None:
        arm = round(size, 1)
        cross = f"l{2 * arm} {2 * arm}m0 -{2 * arm}l-{2 * arm} {2 * arm}"
        self._outlined("".join(f"M{x - arm:.1f} {y - arm:.1f}{cross}" for x, y in points), min(size / 2, 1.6))

    def _columns(self, points: list[Point], size: float) -> None:
        side = round(1.4 * size, 1)
        steps = (f"M{x - side / 2:.1f} {y - side / 2:.1f}h{side}v{side}h-{side}z" for x, y in points)
        self.canvas.path("".join(steps), WHITE, 0.6, fill=INK)

    def _hole(self) -> None:
        if not self.hole:
            return
        raft, (x, y) = self.raft, self.at(*self.hole)
        self._outlined(oval(x, y, raft.diameter / 2 * self.scale), 1.8, DASHED)
        name = Text("trough Ø ", "мульда Ø ") if raft.remaining_stiffness else Text("sinkhole Ø ", "провал Ø ")
        label = name + metres(raft.diameter) + Text(", centre", ", центр") + _place(self.hole)
        self.signs.append((lambda x, y: self._outlined(oval(x, y, 9), 1.8, "4 2"), label))
        if raft.rim and raft.subgrade_modulus:
            self._outlined(oval(x, y, (raft.diameter / 2 - raft.rim) * self.scale), 0.8)
            label = Text("inner edge of the weakened zone, of width ", "внутренняя граница ослабленной зоны шириной ")
            self.signs.append((lambda x, y: self._outlined(oval(x, y, 8), 0.8), label + metres(raft.rim)))

    def _outlined(self, steps: str, width: float, dashes: str = "") -> None:
        """On a white line, so that it shows on the darkest band."""
        self.canvas.path(steps, WHITE, width + 1.4)
        self.canvas.path(steps, RED, width, dashes)

    def _peak(self, x: float, y: float) -> None:
        self.canvas.shape([(x - 7, y), (x, y - 7), (x + 7, y), (x, y + 7)], WHITE, width=1.6)
        self.canvas.path(oval(x, y, 1.6), width=0, fill=INK)

    def _bands(self, y: float, peak: float) -> float:
        width = 64
        start = (WIDTH - LEVELS * width) / 2
        for n, shade in enumerate(_SHADES):
            self.canvas.box((start + n * width, y), (start + (n + 1) * width, y + 12), shade)
        for n in range(LEVELS + 1):
            figure = ("" if n else "≤ ") + _moment(peak * n / LEVELS, peak)
            self.canvas.text(start + n * width, y + 22, figure, "middle", 10)
        self.canvas.text(start - 10, y + 6, "M," + _UNIT, "end")
        return y + 32


def _figures(side: float, step: float) -> list[float]:
    return [0, *(value for value in ticks(step, side, step) if side - value > 0.7 * step), side]


def _moment(value: float, peak: float) -> Text:
    return fixed(value, 0 if peak >= 60 else 2, 0)


def _place(point: list[float]) -> Text:
    return ": x = " + metres(point[0]) + "; y = " + metres(point[1])
