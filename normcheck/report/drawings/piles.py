"""The plan of a pile group, with the worst place of the sinkhole where one was sought."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.engine.assessment import Assessment
from normcheck.engine.results import PilePlan, Result
from normcheck.model.dataset import Dataset
from normcheck.report.drawings.canvas import (
    AXIS,
    DASHED,
    INK,
    RED,
    WHITE,
    WIDTH,
    Canvas,
    Drawing,
    Point,
    first_of,
    fixed,
    metres,
    oval,
    round_step,
    ticks,
)
from normcheck.report.drawings.legend import Sample, draw_legend
from normcheck.report.drawings.logs import rows_of
from normcheck.report.drawings.works import CONCRETE

_WIDTH, _HEIGHT, _TOP, _MOST, _MOST_NAMED = 510, 380, 66, 8, 100
_LEAST_BAY = 26  # axes that stand closer leave no room for their figures
_PLAN = Text("Pile plan", "План свай")


class _Layout(NamedTuple):
    owner: str | None
    points: tuple[Point, ...]
    names: tuple[str, ...] = ()
    size: float | None = None
    square: bool = False


def pile_plans(report: Assessment, lang: str, results: Iterable[Result] | None = None) -> Iterator[Drawing]:
    """A plan for each worst circle that these results found."""
    return _plans(report.dataset, lang, report.results if results is None else results, False)


def all_pile_plans(dataset: Dataset, lang: str, results: Iterable[Result]) -> Iterator[Drawing]:
    """Also the plans under which no sinkhole was sought."""
    return _plans(dataset, lang, results, True)


def _plans(dataset: Dataset, lang: str, results: Iterable[Result], bare: bool) -> Iterator[Drawing]:
    layouts = list(_layouts(dataset))
    found: dict[tuple[str | None, PilePlan], Result] = {}
    for result in sorted((each for each in results if each.pile_plan), key=lambda each: each.status != "fail"):
        assert result.pile_plan
        found.setdefault((result.subject, result.pile_plan), result)
    searched = {plan.points for _, plan in found}
    rest = [each for each in layouts if bare and each.points not in searched]
    omitted = first_of(_MOST, len(found) + len(rest))
    for (subject, plan), result in itertools.islice(found.items(), _MOST):
        same = sorted((each for each in layouts if each.points == plan.points), key=lambda each: each.owner != subject)
        layout = same[0] if same else _Layout(subject, plan.points)
        worst = Text("the worst place of the sinkhole", "наихудшее положение провала")
        title = joined(" ", [_PLAN, subject or ""]) + ": " + worst + " (" + result.check.reference + ")"
        rigid = Text("The cap is taken as rigid.", "Ростверк принят жёстким.")
        checked = Text("Check: ", "Проверка: ") + result.check.title + "."
        rigid = NO_TEXT if "rigid" in checked.en else rigid
        yield _Sheet(layout, plan, Canvas(lang)).draw(title, joined(" ", [rigid, checked, omitted]))
    for layout in rest[: max(0, _MOST - len(found))]:
        yield _Sheet(layout, None, Canvas(lang)).draw(joined(" ", [_PLAN, layout.owner or ""]), omitted)


def _layouts(dataset: Dataset) -> Iterator[_Layout]:
    for owners in ("foundations", "piers"):
        for owner in rows_of(dataset, owners):
            piles = f"{owners}[].piles"
            rows = rows_of(dataset, f"{piles}.layout", owner)
            points = tuple(
                (dataset.get(f"{piles}.layout[].x", row), dataset.get(f"{piles}.layout[].y", row)) for row in rows
            )
            if points and not any(None in point for point in points):
                names = tuple(dataset.label(f"{piles}.layout", row).lstrip("#") for row in rows)
                size, shape = dataset.get(f"{piles}.diameter", owner), dataset.get(f"{piles}.shape", owner)
                yield _Layout(dataset.label(owners, owner), points, names, size, shape == "square")


class _Sheet:
    def __init__(self, layout: _Layout, plan: PilePlan | None, canvas: Canvas) -> None:
        self.layout, self.plan, self.canvas = layout, plan, canvas
        self.circle = plan if plan and plan.inside else None
        reach = list(layout.points)
        if circle := self.circle:
            radius = circle.diameter / 2
            reach += [(circle.centre[0] + side, circle.centre[1] + side) for side in (-radius, radius)]
        xs, ys = [x for x, _ in reach], [y for _, y in reach]
        margin = (layout.size or 0) / 2
        self.low, self.high = (min(xs) - margin, min(ys) - margin), (max(xs) + margin, max(ys) + margin)
        across, up = self.high[0] - self.low[0], self.high[1] - self.low[1]
        self.scale: float = min(_WIDTH / (across or 1), _HEIGHT / (up or 1), 90, 32 / (margin or 0.1))
        self.left: float = (WIDTH - across * self.scale) / 2
        self.right, self.bottom = WIDTH - self.left, _TOP + up * self.scale
        schematic = min(6, 80 / len(layout.points) ** 0.5)
        self.radius = max(1.2, margin * self.scale or schematic)

    def x(self, value: float) -> float:
        return self.left + (value - self.low[0]) * self.scale

    def y(self, value: float) -> float:
        return self.bottom - (value - self.low[1]) * self.scale

    def draw(self, title: Text, note: Text) -> Drawing:
        canvas, layout, circle = self.canvas, self.layout, self.circle
        at = [(self.x(x), self.y(y)) for x, y in layout.points]
        inside = set(circle.inside if circle else ())
        if circle:
            ring = oval(self.x(circle.centre[0]), self.y(circle.centre[1]), circle.diameter / 2 * self.scale)
            canvas.path(ring, RED, 1.8, DASHED, "#fdeceb")
        self._axes()
        self._piles([point for n, point in enumerate(at) if n not in inside], self.radius)
        self._piles([at[n] for n in sorted(inside)], self.radius, lost=True)
        count = Text("pile; in all ", "свая; всего ") + str(len(at))
        signs: list[tuple[Sample, Text]] = [(lambda x, y: self._piles([(x, y)], 6), count)]
        if circle:
            canvas.path(f"M{self.x(circle.centre[0]) - 5:.1f} {self.y(circle.centre[1]):.1f}h10m-5 -5v10", RED, 1.2)
            lost = Text("pile inside the sinkhole; in all ", "свая в границах провала; всего ") + str(len(inside))
            centre = ": x = " + metres(circle.centre[0]) + "; y = " + metres(circle.centre[1])
            size = Text("sinkhole Ø ", "провал Ø ") + metres(circle.diameter) + Text(", centre", ", центр") + centre
            signs.append((lambda x, y: self._piles([(x, y)], 6, lost=True), lost))
            signs.append((lambda x, y: canvas.path(oval(x, y, 10), RED, 1.8, "4 2", "#fdeceb"), size))
        if self.plan and (worst := self.plan.pile) is not None:
            self._frame(*at[worst], self.radius)
            name = Text("no. ", "№ ") + layout.names[worst] if layout.names else NO_TEXT
            governing = joined(" ", [Text("governing pile", "определяющая свая"), name])
            signs.append((lambda x, y: self._frame(x, y, 6), governing))
        if len(at) <= _MOST_NAMED and all(math.dist(a, b) >= _LEAST_BAY for a, b in itertools.combinations(at, 2)):
            for (x, y), label in zip(at, layout.names, strict=False):
                offset = self.radius + 5
                canvas.text(x + offset, y - offset, label, size=9.5, room=36, backed=True)
        if self.plan and self.plan.pile is None:
            note = Text("Here the cap loses its support. ", "При этом положении ростверк теряет опору. ") + note
        elif self.plan and not circle:
            none = Text("In the worst case no pile is inside. ", "В наихудшем случае провал не захватывает свай. ")
            note = none + note
        sizes = Text("Dimensions and coordinates are in metres.", "Размеры и координаты даны в метрах.")
        bottom = self._scale_bar(self.bottom + 84)
        return canvas.drawing(title, draw_legend(canvas, bottom, signs), joined(" ", [sizes, note]))

    def _piles(self, points: list[Point], r: float, lost: bool = False) -> None:
        side = round(2 * r, 1)
        square = self.layout.square
        shapes = (f"M{x - r:.1f} {y - r:.1f}h{side}v{side}h-{side}z" if square else oval(x, y, r) for x, y in points)
        self.canvas.path("".join(shapes), RED if lost else INK, 0.8, fill=WHITE if lost else CONCRETE)
        if lost:
            arm = round(max(r if square else r * 0.71, 3.5), 1)
            cross = f"l{2 * arm} {2 * arm}m0 -{2 * arm}l-{2 * arm} {2 * arm}"
            self.canvas.path("".join(f"M{x - arm:.1f} {y - arm:.1f}{cross}" for x, y in points), RED, 1.3)

    def _frame(self, x: float, y: float, r: float) -> None:
        self.canvas.box((x - r - 3, y - r - 3), (x + r + 3, y + r + 3), "none", width=2.2)

    def _axes(self) -> None:
        """The axes of the rows with a chain of dimensions, or a grid where the rows are too many or too uneven."""
        canvas = self.canvas
        left, right, top, bottom = self.left - 14, self.right + 14, _TOP - 14, self.bottom + 14
        for across, values in enumerate(zip(*self.layout.points, strict=True)):
            rows = sorted({round(value, 2) for value in values})
            bays = list(itertools.pairwise(rows))
            chained = all((b - a) * self.scale >= _LEAST_BAY for a, b in bays)
            figure = max(canvas.span(fixed(value, 2, 0), 10) for value in (rows[0], rows[-1])) + 8
            step = round_step(max(40, figure) / self.scale)
            free = None
            for value in rows if chained else ticks(self.low[across], self.high[across], step):
                place = self.y(value) if across else self.x(value)
                ends = [(left - 20, place), (right, place)] if across else [(place, top), (place, bottom + 24)]
                canvas.line(
                    ends if chained else [(max(x, left), min(y, bottom)) for x, y in ends], "#6b737c", 0.4, AXIS
                )
                if across:
                    canvas.text(right + 4, place, fixed(value, 2, 0), size=10)
                elif free is None or place >= free:
                    canvas.text(place, top - 8, fixed(value, 2, 0), "middle", 10)
                    free = place + figure - 4
            chains = [bays] * (chained and len(bays) > 1) + [[(rows[0], rows[-1])]] * bool(bays)
            for n, chain in enumerate(chains):
                for a, b in chain:
                    x, y = left - 16 - 22 * n, bottom + 20 + 22 * n
                    ends = [(x, self.y(a)), (x, self.y(b))] if across else [(self.x(a), y), (self.x(b), y)]
                    canvas.dimension(ends[0], ends[1], fixed(b - a))
            for value in (rows[0], rows[-1]) if bays else ():
                reach = 22 * len(chains) + 2
                start = (left, self.y(value)) if across else (self.x(value), bottom)
                canvas.line([start, (left - reach + 4, start[1]) if across else (start[0], bottom + reach)], width=0.4)
        canvas.path("M14 46h28m-6 -3l6 3l-6 3M14 46v-28m-3 6l3 -6l3 6", width=1)
        canvas.text(46, 46, "x", size=12)
        canvas.text(14, 8, "y", "middle", 12)

    def _scale_bar(self, y: float) -> float:
        step = round_step(24 / self.scale)
        length = step * self.scale
        start = (WIDTH - 4 * length) / 2
        for n in range(4):
            self.canvas.box((start + n * length, y), (start + (n + 1) * length, y + 4), WHITE if n % 2 else INK)
        for n in (0, 2, 4):
            figure = fixed(n * step, 2, 0) + (Text(" m", " м") if n == 4 else "")
            self.canvas.text(start + n * length, y + 13, figure, "middle", 10)
        return y + 20
