"""The native functions for the stress under loaded areas, and for finding which areas are near."""

from __future__ import annotations

from typing import Any

import numpy as np

from normcheck.core.text import Text
from normcheck.core.units import FORCE, LENGTH
from normcheck.language.faults import Undefined
from normcheck.language.native import UNEVEN, Native
from normcheck.language.types import NUMBER, Type, list_of, number
from normcheck.solvers.geometry import Footprints
from normcheck.solvers.halfspace import Load, fading_depth

_LENGTH, _STRESS, _WEIGHT = number(LENGTH), number(FORCE / LENGTH**2), number(FORCE / LENGTH**3)
_LOAD, _PLAN = Type("record", path="rectangles"), Type("record", path="footprints")
_NEGATIVE = Text("a size, a depth or a count is negative", "размер, глубина или количество отрицательны")


def _rows(*columns: Any) -> list[tuple[float, ...]]:
    """A single value stands for all the rows."""
    sizes = {len(each) for each in columns if isinstance(each, tuple)} or {1}
    if len(sizes) > 1:
        raise Undefined(UNEVEN)
    return list(zip(*(each if isinstance(each, tuple) else (each,) * max(sizes) for each in columns), strict=True))


def _not_negative(*values: float) -> None:
    if min(values, default=0) < 0:
        raise Undefined(_NEGATIVE)


def _rectangles(*columns: Any) -> Load:
    rows = _rows(*columns)
    _not_negative(*(side for row in rows for side in row[2:4]))
    return Load.of_rectangles(rows)


def _disc(diameter: float, pressure: float) -> Load:
    _not_negative(diameter)
    return Load(discs=((diameter / 2, pressure),) if diameter else ())


def _stress_at(load: Load, z: float) -> float:
    _not_negative(z)
    return load.stress(z)


def _mean_stress(load: Load, top: float, bottom: float) -> float:
    top = 0.0 if -1e-9 < top < 0 else top  # the top of a first sublayer is a difference of two equal depths
    _not_negative(top, bottom - top)
    return (load.area(bottom) - load.area(top)) / (bottom - top) if bottom - top > 1e-6 else load.stress(top)


def _fading_depth(load: Load, share: float, start: float, heights: Any, weights: Any, *water: float) -> float:
    _not_negative(*heights)
    return fading_depth(load, share, start, [(h, weight) for h, weight in _rows(heights, weights)], *water)


def _footprints(*columns: Any) -> Footprints:
    return Footprints(np.array(_rows(*columns), float).reshape(-1, 4))


def _nearest(plan: Footprints, x: float, y: float, count: float) -> tuple[int, ...]:
    _not_negative(count)
    return tuple(plan.nearest(x, y, min(int(count), 10**6)))


def _listed(*arguments: Any) -> float:
    return 5 + 5 * max((len(each) for each in arguments if isinstance(each, tuple)), default=1)


_AREAS = dict.fromkeys(("x", "y", "side_x", "side_y"), _LENGTH)
_COLUMN = {"start": _STRESS, "thicknesses": list_of(_LENGTH), "unit_weights": list_of(_WEIGHT)}

STRESS_NATIVES = {
    "rectangles": Native(_AREAS | {"pressure": _STRESS}, _LOAD, _rectangles, _listed, (*_AREAS, "pressure")),
    "disc": Native({"diameter": _LENGTH, "pressure": _STRESS}, _LOAD, _disc, _listed),
    "together": Native({"one": _LOAD, "other": _LOAD}, _LOAD, Load.__add__, lambda a, b: len(a) + len(b)),
    "stress_at": Native({"load": _LOAD, "z": _LENGTH}, _STRESS, _stress_at, lambda load, _: len(load)),
    "mean_stress": Native(
        {"load": _LOAD, "top": _LENGTH, "bottom": _LENGTH}, _STRESS, _mean_stress, lambda load, *_: 2 * len(load)
    ),
    "fading_depth": Native(
        {"load": _LOAD, "share": NUMBER} | _COLUMN | {"water": _LENGTH, "buoyancy": _WEIGHT},
        _LENGTH,
        _fading_depth,
        lambda load, _, __, heights, *___: (2 + len(load) / 2) * (12 + len(heights)),
    ),
    "footprints": Native(dict.fromkeys(_AREAS, list_of(_LENGTH)), _PLAN, _footprints, _listed),
    "nearest_footprints": Native(
        {"plan": _PLAN, "x": _LENGTH, "y": _LENGTH, "count": NUMBER},
        list_of(NUMBER),
        _nearest,
        lambda plan, _, __, count: 100 + len(plan) / 10 + min(abs(count), len(plan)),
    ),
}
