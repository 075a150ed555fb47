"""A raft or a pile cap, as the model of a plate takes it."""

from __future__ import annotations

from normcheck.core.text import NO_TEXT, Text
from normcheck.solvers.raft.problem import ColumnLoad, Pile, Raft
from normcheck.solving.asking import Asker, Posed, Steps, rounded

_SIZES = ("length", "width", "thickness", "modulus", "poisson_ratio", "subgrade_modulus", "diameter", "rim")
_ROUNDING = 0.02  # by this share the columns may outweigh the whole load
_TOO_HEAVY = Text(
    "the loads of the columns add up to more than the whole load on the raft",
    "сумма нагрузок от колонн больше всей нагрузки на плиту",
)
_NO_GRID = Text(
    "the count, rows and spacing of the piles give no full grid that covers the raft, so give their plan (`layout`)",
    "число свай, рядов и шаг не дают полной сетки по всей плите, поэтому нужен план свай (`layout`)",
)
_NO_ROOM = Text(
    "the pile plan does not fit under the raft; its x must run along the length, and its y across",
    "план свай не умещается под плитой; ось x должна идти вдоль длины, а ось y — поперёк",
)
_Points = list[tuple[float, float]]


def pose_raft(asker: Asker, posed: Posed) -> bool:
    """Fills in `posed`. False if the foundation is no plate."""
    model = asker.steps("raft_model", posed.row)
    if not model.applies():
        return False
    given = model.numbers(*_SIZES, "remaining_stiffness", "moment_x", "moment_y")
    length, width, pressure, piles = given["length"], given["width"], model.number("pressure"), list[Pile]()
    columns = list(map(ColumnLoad, *map(model.series, ("column_xs", "column_ys", "column_loads"))))
    why = NO_TEXT
    if model.holds("on_piles"):
        given |= model.numbers("hanging_load")
        stiffness, size = model.number("pile_stiffness"), model.number("pile_size")
        planned = model.holds("has_layout")
        points, posed.names = _layout(model) if planned else _grid(model, length, width)
        points = points if model.holds("from_corner") else _centred(points, length, width)
        piles = [Pile(x, y, stiffness, size) for x, y in points]
        if not piles or not all(0 <= x <= length and 0 <= y <= width for x, y in points):
            why = _NO_ROOM if planned else _NO_GRID
    model.state_assumptions()
    if not asker.complete:
        return True
    even = pressure - sum(each.load for each in columns) / (length * width)
    posed.why = _TOO_HEAVY if even < -_ROUNDING * pressure else why
    if posed.why is NO_TEXT:
        posed.problem = Raft(**given, pressure=rounded(max(even, 0.0)), columns=tuple(columns), piles=tuple(piles))
    return True


def _layout(model: Steps) -> tuple[_Points, list[Text]]:
    label = model.asker.evaluator.dataset.label
    names = [Text.of(label("foundations[].piles.layout", row)) for row in model.items("layout")]
    return list(zip(model.series("pile_xs"), model.series("pile_ys"), strict=True)), names


def _grid(model: Steps, length: float, width: float) -> tuple[_Points, list[Text]]:
    """Empty where it would be a guess: a row is unfilled, or the raft overhangs the piles by over a spacing."""
    count, rows, spacing = int(model.number("piles")), max(int(model.number("rows")), 1), model.number("spacing")
    along, across = (count // rows, rows) if length >= width else (rows, count // rows)
    if count % rows or length > rounded((along + 1) * spacing) or width > rounded((across + 1) * spacing):
        return [], []
    points = [(spacing * i, spacing * j) for i in range(along) for j in range(across)]
    return points, [Text.of(f"#{n + 1}") for n in range(count)]


def _centred(points: _Points, length: float, width: float) -> _Points:
    """A pile plan has an origin of its own. To a millimetre, so that large coordinates leave no noise."""
    if not points:
        return []
    xs, ys = zip(*points, strict=True)
    dx, dy = (length - min(xs) - max(xs)) / 2, (width - min(ys) - max(ys)) / 2
    return [(round(x + dx, 3), round(y + dy, 3)) for x, y in points]
