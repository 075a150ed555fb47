"""A raft or a pile cap, as the model of a plate takes it."""

from __future__ import annotations

import math

from normcheck.core.text import Text
from normcheck.solvers.raft.problem import ColumnLoad, Pile, Raft
from normcheck.solving.asking import Asker, Posed, Steps, rounded

_SIZES = ("length", "width", "thickness", "modulus", "poisson_ratio", "subgrade_modulus", "diameter", "rim")
_ROUNDING = 0.02  # by this share the columns may outweigh the whole load
_TOO_HEAVY = Text(
    "the loads of the columns add up to more than the whole load on the raft",
    "сумма нагрузок от колонн больше всей нагрузки на плиту",
)


def pose_raft(asker: Asker, posed: Posed) -> bool:
    """Fills in `posed`. False if the foundation is no plate."""
    model = asker.steps("raft_model", posed.row)
    if not model.applies():
        return False
    given = model.numbers(*_SIZES, "remaining_stiffness", "moment_x", "moment_y")
    pressure, piles = model.number("pressure"), list[Pile]()
    columns = [
        ColumnLoad(*(rounded(model.field(f"foundations[].columns[].{name}", row) or 0) for name in ("x", "y", "load")))
        for row in model.items("placed_columns")
    ]
    if model.holds("on_piles"):
        given |= model.numbers("hanging_load")
        stiffness, size = model.number("pile_stiffness"), model.number("pile_size")
        points, posed.names = _layout(model) if model.holds("has_layout") else _grid(model)
        piles = [Pile(x, y, stiffness, size) for x, y in _centred(points, given["length"], given["width"])]
    model.state_assumptions()
    if not asker.complete:
        return True
    even = pressure - sum(each.load for each in columns) / (given["length"] * given["width"])
    if even < -_ROUNDING * pressure:
        posed.why = _TOO_HEAVY
    else:
        posed.problem = Raft(**given, pressure=rounded(max(even, 0.0)), columns=tuple(columns), piles=tuple(piles))
    return True


def _layout(model: Steps) -> tuple[list[tuple[float, float]], list[Text]]:
    path, rows = "foundations[].piles.layout", model.items("layout")
    points = [(model.field(f"{path}[].x", row) or 0.0, model.field(f"{path}[].y", row) or 0.0) for row in rows]
    return points, [Text.of(model.asker.evaluator.dataset.label(path, row)) for row in rows]


def _grid(model: Steps) -> tuple[list[tuple[float, float]], list[Text]]:
    count, rows, spacing = int(model.number("piles")), max(int(model.number("rows")), 1), model.number("spacing")
    points = [(spacing * math.floor(n / rows), spacing * (n % rows)) for n in range(count)]
    return points, [Text.of(f"#{n + 1}") for n in range(count)]


def _centred(points: list[tuple[float, float]], length: float, width: float) -> list[tuple[float, float]]:
    """A pile plan has an origin of its own. To a millimetre, so that large coordinates leave no noise."""
    if not points:
        return []
    xs, ys = zip(*points, strict=True)
    dx, dy = (length - min(xs) - max(xs)) / 2, (width - min(ys) - max(ys)) / 2
    return [(round(x + dx, 3), round(y + dy, 3)) for x, y in points]
