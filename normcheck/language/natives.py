"""Built-in functions that are whole calculations. Both evaluators call the same code, in floats, on known values."""

from __future__ import annotations

import functools
from typing import Any

import numpy as np

from normcheck.core.text import Text
from normcheck.core.units import FORCE, LENGTH
from normcheck.language.faults import Undefined
from normcheck.language.native import UNEVEN, Native
from normcheck.language.stresses import STRESS_NATIVES
from normcheck.language.types import BOOLEAN, NUMBER, Type, list_of, number
from normcheck.solvers import geometry, pile_group

MOST_PILES = 5000
_MOST_PILE_WORK = 10**8  # summed over the piles: the square of the number within a diameter of each
_KEPT = 64  # results, since a verdict and its explanation ask the same thing
_LENGTH, _FORCE, _MOMENT = number(LENGTH), number(FORCE), number(FORCE * LENGTH)


def _points(xs: tuple[float, ...], ys: tuple[float, ...], fewest: int) -> Any:
    if len(xs) != len(ys):
        raise Undefined(UNEVEN)
    if len(xs) < fewest:
        raise Undefined(Text(f"fewer than {fewest} points are given", f"задано меньше точек, чем {fewest}"))
    return np.column_stack([xs, ys])


@functools.lru_cache(maxsize=_KEPT)
def _nearest_distances(xs: tuple[float, ...], ys: tuple[float, ...]) -> tuple[float, ...]:
    return tuple(geometry.nearest_distances(_points(xs, ys, 2)).tolist())


def _nearest_steps(xs: tuple[float, ...], _: object) -> float:
    return 50 + 10 * len(xs) + len(xs) ** 2 / 100  # at worst every pair is measured


def _circle_steps(xs: tuple[float, ...], ys: tuple[float, ...], diameter: float, *_: Any) -> float:
    if len(xs) != len(ys) or len(xs) > MOST_PILES:
        return 0
    near, pairs = _crowding(xs, ys, diameter)
    search = 0 if pairs > _MOST_PILE_WORK or diameter <= 0 else 250 * len(xs) + 8 * near + pairs / 6
    return 500 + 10 * len(xs) + len(xs) ** 2 / 20 + search


@functools.lru_cache(maxsize=_KEPT)
def _worst_circle(
    xs: tuple[float, ...], ys: tuple[float, ...], diameter: float, load: float, mx: float, my: float, *piles: Any
) -> dict[str, Any]:
    points = _points(xs, ys, 1)
    if any(isinstance(each, tuple) and len(each) != len(xs) for each in piles):
        raise Undefined(UNEVEN)
    capacity, stiffness, drag, inside = (np.full(len(xs), each, float) for each in piles)
    if diameter < 0 or capacity.min() <= 0 or inside.min() < 0 or not 0 <= stiffness.min() <= stiffness.max() <= 1:
        raise Undefined(
            Text(
                "the diameter or a capacity is not positive, or a share of stiffness is outside 0 to 1",
                "диаметр или несущая способность не положительны либо доля жёсткости вне пределов от 0 до 1",
            )
        )
    if len(xs) > MOST_PILES or _crowding(xs, ys, diameter)[1] > _MOST_PILE_WORK:
        raise Undefined(
            Text(
                "the piles are too many, or too dense for this circle, to try every place of it",
                "свай слишком много или они стоят слишком часто, чтобы перебрать все положения круга",
            )
        )
    worst = pile_group.worst_circle(pile_group.Group(points, load, mx, my, capacity, stiffness, drag, inside), diameter)
    parts = {name: getattr(worst, name) for name in ("supported", "pile", "load", "capacity", "least_load")}
    return parts | {
        "x": worst.centre[0],
        "y": worst.centre[1],
        "inside": tuple(worst.inside),
        "plan": (xs, ys, diameter),
    }


@functools.lru_cache(maxsize=_KEPT)
def _crowding(xs: tuple[float, ...], ys: tuple[float, ...], distance: float) -> tuple[int, int]:
    """Summed over the points: the number within a distance of each, and its square."""
    points = np.column_stack([xs, ys])
    near = [int((np.hypot(*(points - point).T) <= distance).sum()) for point in points]
    return sum(near), sum(n * n for n in near)


_WORST_CIRCLE = {
    "supported": (BOOLEAN, Text("The remaining piles hold the cap", "Оставшиеся сваи удерживают ростверк")),
    "x": (_LENGTH, Text("X of the centre", "Координата X центра")),
    "y": (_LENGTH, Text("Y of the centre", "Координата Y центра")),
    "inside": (list_of(NUMBER), Text("Piles inside the circle", "Сваи внутри круга")),
    "pile": (NUMBER, Text("The most loaded pile", "Наиболее нагруженная свая")),
    "load": (_FORCE, Text("Load on the most loaded pile", "Нагрузка на наиболее нагруженную сваю")),
    "capacity": (_FORCE, Text("Load that it may carry", "Допустимая нагрузка на неё")),
    "least_load": (_FORCE, Text("Least load on a pile", "Наименьшая нагрузка на сваю")),
}
_PLAN = {"xs": list_of(_LENGTH), "ys": list_of(_LENGTH)}
_OF_PILES = {"capacity": _FORCE, "stiffness": NUMBER, "drag": _FORCE, "capacity_inside": _FORCE}

NATIVES = STRESS_NATIVES | {
    "nearest_distances": Native(_PLAN, list_of(_LENGTH), _nearest_distances, _nearest_steps),
    "worst_circle": Native(
        _PLAN | {"diameter": _LENGTH, "N": _FORCE, "Mx": _MOMENT, "My": _MOMENT} | _OF_PILES,
        Type("record", path="worst_circle", parts=_WORST_CIRCLE),
        _worst_circle,
        _circle_steps,
        per_item=tuple(_OF_PILES),
    ),
}
NO_SUCH_PART = Text("the calculation gives no such value here", "в этом случае расчёт не даёт такой величины")
