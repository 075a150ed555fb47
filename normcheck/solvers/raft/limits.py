"""Which rafts the model takes, and with what cells."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Sequence

import numpy as np

from normcheck.core.text import Text
from normcheck.solvers.outcomes import BeyondModelError
from normcheck.solvers.raft.problem import ColumnLoad, Pile, Raft

MOST_POINTS = 5000  # piles, and columns
MOST_BYTES = 500e6  # of the factored matrix
_USUAL_BYTES = 120e6  # cells are made finer than they must be only up to this
_FEWEST_CELLS = 6  # along a side
_MOST_CELLS = 1000
_MOST_ACROSS_HOLE = 30


def rigidity(raft: Raft) -> float:
    return raft.modulus * raft.thickness**3 / (12 * (1 - raft.poisson_ratio**2))


def smallest_patch(raft: Raft) -> float | None:
    sizes = [each.size for each in raft.columns] + [each.size for each in raft.piles]
    return raft.thickness + min(sizes) if sizes else None


def cells_along(side: float, cell: float) -> int:
    return max(math.ceil(side / cell - 1e-9), _FEWEST_CELLS)


def admit(raft: Raft) -> None:
    """Raise `BeyondModelError` unless the model can take these data."""
    plain = dataclasses.asdict(raft)
    points = [*plain.pop("columns"), *plain.pop("piles")]
    _need(
        all(math.isfinite(value) and abs(value) < 1e18 for each in (plain, *points) for value in each.values()),
        "A value of the raft is not a finite number of a workable size.",
        "Одна из величин плиты не является конечным числом допустимого порядка.",
    )
    for value, en, ru in (
        (raft.length, "The raft's length", "Длина плиты должна"),
        (raft.width, "The raft's width", "Ширина плиты должна"),
        (raft.thickness, "The raft's thickness", "Толщина плиты должна"),
        (raft.diameter, "The sinkhole's diameter", "Величина диаметра провала должна"),
    ):
        _need(value >= 0.01, f"{en} must be at least 0.01 m.", f"{ru} быть не менее 0,01 м.")
    _need(raft.modulus > 0, "The raft's modulus must be above zero.", "Модуль упругости плиты должен быть больше нуля.")
    _need(
        0 <= raft.poisson_ratio < 0.5,
        "The raft's Poisson's ratio must be at least 0 and below 0.5.",
        "Коэффициент Пуассона плиты должен быть не менее 0 и менее 0,5.",
    )
    _need(
        0 <= raft.rim <= raft.diameter / 2,
        "The weakened zone lies inside the sinkhole, so its width must be from zero to the radius.",
        "Ослабленная зона лежит внутри провала, поэтому её ширина должна быть от нуля до его радиуса.",
    )
    _need(
        0 <= raft.remaining_stiffness <= 1,
        "The stiffness left in the trough must be from 0 to 100 %.",
        "Остаточная жёсткость основания в мульде должна быть от 0 до 100 %.",
    )
    _need(
        raft.pressure >= 0 and raft.hanging_load >= 0 and total_load(raft) > 0,
        "The pressure and the load of a hanging pile must not be negative, and the total load must act downwards.",
        "Давление и нагрузка от зависшей сваи не могут быть отрицательными, а суммарная нагрузка должна быть "
        "направлена вниз.",
    )
    _admit_points(raft, raft.columns, "column", "Колонна", "колонн")
    _admit_points(raft, raft.piles, "pile", "Свая", "свай")
    _admit_supports(raft)


def total_load(raft: Raft) -> float:
    return raft.pressure * raft.length * raft.width + sum(column.load for column in raft.columns)


def _admit_points(raft: Raft, points: Sequence[ColumnLoad | Pile], en: str, ru: str, many: str) -> None:
    _need(
        len(points) <= MOST_POINTS,
        f"The model takes at most {MOST_POINTS} {en}s, and there are {len(points)}.",
        f"Модель допускает не более {MOST_POINTS} {many}, а задано {len(points)}.",
    )
    for number, point in enumerate(points, 1):
        _need(
            -1e-6 <= point.x <= raft.length + 1e-6 and -1e-6 <= point.y <= raft.width + 1e-6,
            f"The raft's outline does not hold {en} no. {number}.",
            f"{ru} № {number} находится вне контура плиты.",
        )
        _need(
            point.size >= 0,
            f"The section of {en} no. {number} has a negative size.",
            f"{ru} № {number} имеет отрицательный размер сечения.",
        )


def _admit_supports(raft: Raft) -> None:
    _need(
        raft.subgrade_modulus >= 0 and all(pile.stiffness > 0 for pile in raft.piles),
        "The subgrade modulus must not be negative, and the stiffness of each pile must be above zero.",
        "Коэффициент постели не может быть отрицательным, а жёсткость каждой сваи должна быть больше нуля.",
    )
    if not raft.subgrade_modulus:
        points = np.array([(pile.x, pile.y) for pile in raft.piles])
        _need(
            len(points) >= 3 and np.linalg.matrix_rank(points - points[0], tol=1e-3) == 2,
            "With no subgrade modulus the model needs at least three piles that are not in one row.",
            "Без коэффициента постели модели нужно не менее трёх свай, не стоящих в одном ряду.",
        )


def cell_sizes(raft: Raft) -> tuple[float, float]:
    """The cell of the mesh that scouts for the worst places, and of the one that gives the figures."""
    # The length over which the plate spreads a load on its bed.
    spread = (rigidity(raft) / raft.subgrade_modulus) ** 0.25 if raft.subgrade_modulus else math.inf
    coarse = min(raft.diameter / 6, spread / 1.5)
    _need(
        coarse >= raft.diameter / _MOST_ACROSS_HOLE,
        "The raft is too flexible for this sinkhole: the diameter is over 20 times (D/k)^¼, where D is the plate's "
        "rigidity and k the subgrade modulus. Check the thickness and both moduli.",
        "Плита слишком гибка для такого провала: его диаметр более чем в 20 раз превышает (D/k)^¼, где D — "
        "цилиндрическая жёсткость, k — коэффициент постели. Проверьте толщину, модуль упругости и коэффициент постели.",
    )
    along, across = cells_along(raft.length, coarse), cells_along(raft.width, coarse)
    _need(
        _fits(raft, coarse, MOST_BYTES),
        f"The raft is too large beside the sinkhole: it needs {along} × {across} cells, and the model takes about "
        f"135 × 135, 105 × 210 or 45 × {_MOST_CELLS}. Solve it by sections.",
        f"Плита слишком велика по сравнению с провалом: нужна сетка {along} × {across}, а модель допускает около "
        f"135 × 135, 105 × 210 или 45 × {_MOST_CELLS} ячеек. Рассчитайте её по секциям.",
    )
    wanted = min(raft.diameter / 12, spread / 3, (smallest_patch(raft) or math.inf) / 2)
    fine = min(max(wanted, raft.diameter / 20), coarse)
    while fine < coarse and not _fits(raft, fine, _USUAL_BYTES):
        fine = min(fine * 1.05, coarse)
    return coarse, fine


def _fits(raft: Raft, cell: float, most_bytes: float) -> bool:
    fewer, more = sorted(cells_along(side, cell) for side in (raft.length, raft.width))
    return more <= _MOST_CELLS and 8 * (2 * more + 2) * (2 * fewer + 2) * (6 * fewer + 10) <= most_bytes


def _need(holds: object, en: str, ru: str) -> None:
    if not holds:
        raise BeyondModelError(Text(en, ru))
