"""Finds the nearest value of a design input at which a check would be met.

It brackets and bisects on the evaluator, since solving for the input in symbols can take any time. Every value tried
is already rounded, so the one that is proposed is one at which the check was run and passed.
"""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Callable, Iterator

from normcheck.core.quantity import Quantity
from normcheck.engine.decide.decision import Decision, decide
from normcheck.engine.explain.inputs import describe
from normcheck.engine.results import Comparison, Remedy
from normcheck.engine.statuses import PASS
from normcheck.language.work import Work
from normcheck.model.dataset import Dataset
from normcheck.model.fields import Field
from normcheck.model.values import within_bounds
from normcheck.rulebook.pack import Pack

_DIGITS = 3
_STEPS = (1.02, 1.05, 1.1, 1.2, 1.35, 1.5, 1.75, 2, 2.5, 3, 4, 6, 10, 30, 100, 1000)
_DIRECTIONS = {"up": (1,), "down": (-1,), "both": (1, -1)}


def remedy(
    pack: Pack, decision: Decision, n: int, dataset: Dataset, cell: tuple[str, int], comparison: Comparison, work: Work
) -> Remedy:
    """What one input would have to be for the n-th subject, with all else as it is.

    Raises `InputError` if the work runs out.
    """
    path, row = cell
    field, unit = dataset.model.fields[path], dataset.typed_unit(path, row)
    scale = float(unit.scale / field.unit.scale)
    present = dataset.get(path, row) / scale

    def passes(value: float) -> bool:
        if not within_bounds(value * scale, field):
            return False
        column = dataset.columns[path]
        values = column.values.copy()
        values[row] = value * scale
        changed = dataclasses.replace(
            dataset, columns=dataset.columns | {path: dataclasses.replace(column, values=values)}
        )
        [again] = decide([(pack, decision.check)], changed, work=work)
        return again.size == decision.size and bool(again.statuses[n] == PASS)

    like = comparison.limit and comparison.limit.unit.dimension == unit.dimension
    likely = [comparison.limit.to(unit.name)] if comparison.limit and like else []
    found = [
        (abs(value - present), value, direction)
        for direction in _DIRECTIONS[field.adjust]
        if (value := _nearest(passes, field, present, _probes(field, scale, present, direction, likely))) is not None
    ]
    if not found:
        return Remedy(describe(dataset, path, row), "", None)
    _, value, direction = min(found)
    return Remedy(describe(dataset, path, row), ">=" if direction > 0 else "<=", Quantity(value, unit))


def _spacing(value: float, field: Field) -> float:
    spacing = 10.0 ** (math.floor(math.log10(abs(value) or 1)) + 1 - _DIGITS)
    return max(spacing, 1.0) if field.kind == "integer" else spacing


def _rounded(value: float, field: Field, steps: int = 0) -> float:
    spacing = _spacing(value, field)
    return float(f"{(round(value / spacing) + steps) * spacing:.12g}")


def _probes(field: Field, scale: float, present: float, direction: int, likely: list[float]) -> Iterator[float]:
    """Values on one side of the present one, the nearest first, up to the end of the field's range."""
    size = abs(present) or _spacing(1, field) * 100
    outwards = direction * present >= 0
    moves = [size * (step - 1) if outwards else size * (1 - 1 / step) for step in _STEPS]
    moves += [] if outwards else [size * step for step in (1, 2, 10)]
    bounds = [bound / scale for bound in (field.min, field.max, field.above, field.below) if bound is not None]
    values = {_rounded(present + direction * move, field) for move in moves}
    values |= {_rounded(value, field, steps) for value in likely + bounds for steps in (-1, 0, 1)}
    return iter(
        sorted((value for value in values if (value - present) * direction > 0), key=lambda v: abs(v - present))
    )


def _nearest(passes: Callable[[float], bool], field: Field, bad: float, probes: Iterator[float]) -> float | None:
    for good in probes:
        if passes(good):
            break
        bad = good
    else:
        return None
    for _ in range(40):
        middle = _rounded((good + bad) / 2, field)
        if not min(good, bad) < middle < max(good, bad):
            break
        good, bad = (middle, bad) if passes(middle) else (good, middle)
    return good
