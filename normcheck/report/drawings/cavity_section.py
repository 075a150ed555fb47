"""A section through a cavity and its cover, to scale, on which the results of the models are drawn."""

from __future__ import annotations

import math

from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.report.drawings.canvas import (
    AXIS,
    BLUE,
    DASHED,
    INK,
    WHITE,
    Canvas,
    Drawing,
    Point,
    fixed,
    metres,
    round_step,
    ticks,
)
from normcheck.report.drawings.hatching import SOLUBLE_ROCK
from normcheck.report.drawings.legend import Sample, draw_legend
from normcheck.solvers.cavity.problem import Cover

_LEFT, _WIDTH, _TOP, _HEIGHT, _ROCK = 52, 490, 30, 360, 36


class CavitySection:
    """It shows at least `reach` to each side of the axis, and from the depth `top` down to the rock."""

    def __init__(self, cover: Cover, reach: float, top: float, canvas: Canvas) -> None:
        self.cover, self.canvas, self.roof = cover, canvas, cover.strata[-1].bottom
        self.top = top if top > 0.15 * self.roof else 0.0
        self.scale = min(_WIDTH / 2 / reach, _HEIGHT / (self.roof - self.top))
        self.reach = _WIDTH / 2 / self.scale
        self.signs: list[tuple[Sample, Text]] = []

    def at(self, x: float, depth: float) -> Point:
        return _LEFT + _WIDTH / 2 + x * self.scale, _TOP + (depth - self.top) * self.scale

    def within(self, x: float, depth: float) -> Point:
        return self.at(min(max(x, -self.reach), self.reach), max(depth, self.top))

    def finish(self, title: Text, note: Text) -> Drawing:
        """Draws the strata, the water, the footing and the scales over whatever is on the canvas."""
        self._strata()
        self._water()
        self._footing()
        foot = self._rock()
        self._scales(foot)
        kind = Text("The model is axisymmetric.", "Задача осесимметричная.")
        if self.cover.plane:
            kind = Text("The model is in plane strain.", "Задача плоская.")
        cut = Text("The upper part of the cover is not shown.", "Верхняя часть покровной толщи не показана.")
        notes = joined(" ", [note, kind, cut if self.top else NO_TEXT])
        return self.canvas.drawing(title, draw_legend(self.canvas, foot + 42, self.signs), notes)

    def _level(self, depth: float, colour: str = INK, width: float = 0.7, dashes: str = "") -> None:
        self.canvas.line([self.at(-self.reach, depth), self.at(self.reach, depth)], colour, width, dashes)

    def _strata(self) -> None:
        self._level(self.top, *((INK, 0.5, AXIS) if self.top else (INK, 1.4, "")))
        above, taken = self.top, -math.inf
        for stratum in self.cover.strata:
            if stratum.bottom <= above:
                continue
            self._level(stratum.bottom)
            y, soil = self.at(0, (above + stratum.bottom) / 2)[1], stratum.material
            if y - taken >= 12:
                cohesion = "c = " + fixed(soil.cohesion, 1, 0) + Text(" kPa", " кПа")
                label = cohesion + "; φ = " + fixed(soil.friction_angle, 1, 0) + "°"
                self.canvas.text(_LEFT + _WIDTH + 8, y, label, size=10.5, room=150)
                taken = y
            above = stratum.bottom

    def _water(self) -> None:
        cover, canvas = self.cover, self.canvas
        for depth, dashes, label in (
            (cover.water_depth, DASHED, Text("water table, at ", "уровень подземных вод, глубина ")),
            (cover.cavity_head_depth, "2 3", Text("head in the cavity, at ", "уровень напора в полости, глубина ")),
        ):
            if depth is not None and self.top <= depth <= self.roof:
                self._level(depth, BLUE, 1.2, dashes)

                def sample(x: float, y: float, dashes: str = dashes) -> None:
                    canvas.line([(x - 20, y), (x + 20, y)], BLUE, 1.2, dashes)

                self.signs.append((sample, label + metres(depth)))

    def _footing(self) -> None:
        footing = self.cover.footing
        if footing is None or footing.depth < self.top:
            return
        half = min((footing.width or math.inf) / 2, self.reach)
        (left, y), (right, _) = self.at(-half, footing.depth), self.at(half, footing.depth)
        self._pressure(left, right, y)
        label = Text("pressure under the foundation, ", "давление под подошвой фундамента ")
        label += fixed(footing.pressure, 0, 0) + Text(" kPa", " кПа")
        self.signs.append((lambda x, y: self._pressure(x - 18, x + 18, y + 6), label))

    def _pressure(self, left: float, right: float, y: float) -> None:
        count = max(round((right - left) / 14), 1)
        places = (left + (right - left) * n / count for n in range(count + 1))
        arrows = "".join(f"M{x:.1f} {y - 13:.1f}v12m-2.5 -5l2.5 5l2.5 -5" for x in places)
        self.canvas.path(f"M{left:.1f} {y - 13:.1f}H{right:.1f}{arrows}", width=0.8)
        self.canvas.line([(left, y), (right, y)], width=2)

    def _rock(self) -> float:
        canvas, (left, y), (right, _) = self.canvas, self.at(-self.reach, self.roof), self.at(self.reach, self.roof)
        start, end = (self.at(side * self.cover.cavity / 2, 0)[0] for side in (-1, 1))
        canvas.box((left, y), (right, y + _ROCK), SOLUBLE_ROCK, width=0)
        canvas.box((start, y), (end, y + _ROCK), WHITE, width=0)
        canvas.path(f"M{left:.1f} {y:.1f}H{start:.1f}v{_ROCK}M{right:.1f} {y:.1f}H{end:.1f}v{_ROCK}", width=1.4)
        label = Text("cavity ", "полость ") + ("" if self.cover.plane else "Ø ") + metres(self.cover.cavity)
        fits = canvas.span(label) < end - start
        canvas.dimension((start, y + _ROCK - 9), (end, y + _ROCK - 9), label if fits else "")
        if not fits:
            canvas.text(end + 8, y + _ROCK - 9, label, size=10.5, backed=True)
        canvas.text(right + 8, y + _ROCK / 2 + 3, Text("karstic rock", "карстующаяся порода"), size=10.5)
        canvas.line([(_LEFT + _WIDTH / 2, _TOP - 8), (_LEFT + _WIDTH / 2, y + 6)], width=0.5, dashes=AXIS)
        return y + _ROCK

    def _scales(self, foot: float) -> None:
        canvas, step, x, y = self.canvas, round_step(30 / self.scale), _LEFT - 8, foot + 8
        canvas.path(f"M{x} {_TOP}V{self.at(0, self.roof)[1]:.1f}M{_LEFT} {y:.1f}h{_WIDTH}", width=0.6)
        for depth in [*(each for each in ticks(self.top, self.roof, step) if self.roof - each > step / 2), self.roof]:
            place = self.at(0, depth)[1]
            canvas.line([(x - 4, place), (x, place)], width=0.6)
            canvas.text(x - 7, place, fixed(depth, 2, 0), "end", 10)
        for offset in ticks(-self.reach, self.reach, step):
            place = self.at(offset, 0)[0]
            canvas.line([(place, y), (place, y + 4)], width=0.6)
            canvas.text(place, y + 12, fixed(abs(offset), 2, 0), "middle", 10)
        canvas.text(2, 8, Text("Depth, m", "Глубина, м"), size=10)
        canvas.text(_LEFT + _WIDTH / 2, y + 26, Text("From the axis, m", "Расстояние от оси, м"), "middle", 10)
