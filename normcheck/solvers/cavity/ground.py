"""A cover as both models see it: slices of soil under their effective weight, and a pressure on top of them.

Water is at rest down to the sealing strata, and its head changes linearly across them to that in the cavity. So the
pore pressure depends on depth alone and equals the cavity's on the roof, and the soil's skeleton is a dry body whose
unit weight is less by the gradient of that pressure. The soil above a footing's base is taken as a surcharge.
"""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass

from normcheck.core.text import Text
from normcheck.solvers.cavity.problem import Cover, Material
from normcheck.solvers.outcomes import BeyondModelError

WATER = 10.0  # kN/m3
_THINNEST = 1e-3  # m: a level that is closer than this to another is moved onto it
_NARROWEST, _MOST_RATIO = 0.01, 1000


@dataclass(frozen=True, slots=True)
class SoilSlice:
    """Levels are heights above the roof."""

    foot: float
    top: float
    weight: float
    stress: float  # the effective vertical stress at its top, before any footing
    material: Material


@dataclass(frozen=True, slots=True)
class Skeleton:
    slices: tuple[SoilSlice, ...]  # from the roof up
    plane: bool
    pressure: float  # on top, out to `edge`
    edge: float  # infinite if the pressure is the same everywhere

    @property
    def height(self) -> float:
        return self.slices[-1].top

    @property
    def surcharge(self) -> float:
        """On top, beyond `edge`."""
        return self.slices[-1].stress

    @property
    def levels(self) -> list[float]:
        return [0.0, *(each.top for each in self.slices)]


def skeleton(cover: Cover) -> Skeleton:
    _check(cover)
    roof, footing = cover.strata[-1].bottom, cover.footing
    base = footing.depth if footing else 0.0
    seal = cover.seal_depth
    if seal is None:
        seal = max((each.bottom for each in cover.strata if each.bottom < roof - _THINNEST), default=0.0)

    depths = [base, roof]
    for depth in (0.0, *(each.bottom for each in cover.strata), cover.water_depth or 0.0, seal):
        if 0 <= depth < roof and min(abs(depth - other) for other in depths) >= _THINNEST:
            depths.append(depth)
    slices: list[SoilSlice] = []
    stress = 0.0
    for upper, lower in itertools.pairwise(sorted(depths)):
        material = next(each.material for each in cover.strata if each.bottom >= (upper + lower) / 2)
        gradient = (_pore_pressure(cover, seal, lower) - _pore_pressure(cover, seal, upper)) / (lower - upper)
        weight = round(material.unit_weight - gradient, 9)
        if upper >= base:
            last = slices[-1] if slices else None
            if last and (last.material, last.weight) == (material, weight):
                slices[-1] = SoilSlice(roof - lower, last.top, weight, last.stress, material)
            else:
                slices.append(SoilSlice(roof - lower, roof - upper, weight, stress, material))
        stress += weight * (lower - upper)
        if stress <= 0:
            raise BeyondModelError(
                Text(
                    f"At a depth of {lower:g} m the water's pressure lifts the soil above it.",
                    f"На глубине {_ru(lower)} м давление воды превышает вес вышележащего грунта.",
                )
            )

    pressure = footing.pressure - _pore_pressure(cover, seal, base) if footing else slices[0].stress
    if pressure < 0:
        raise BeyondModelError(
            Text("The water's pressure lifts the foundation.", "Давление воды превышает давление под фундаментом.")
        )
    limited = footing and footing.width is not None and not math.isclose(pressure, slices[0].stress)
    edge = footing.width / 2 if footing and footing.width and limited else math.inf
    return Skeleton(tuple(reversed(slices)), cover.plane, pressure, edge)


def _pore_pressure(cover: Cover, seal: float, depth: float) -> float:
    def still(table: float | None, at: float) -> float:
        return 0.0 if table is None else WATER * max(at - table, 0.0)

    roof = cover.strata[-1].bottom
    if cover.cavity_head_depth is None:
        return still(cover.water_depth, depth)
    excess = still(cover.cavity_head_depth, roof) - still(cover.water_depth, roof)
    start = min(max(seal, cover.water_depth or 0.0) if excess < 0 else seal, roof - _THINNEST)
    return still(cover.water_depth, depth) + excess * max(depth - start, 0.0) / (roof - start)


def check_cavity(cover: Cover) -> None:
    roof = cover.strata[-1].bottom - (cover.footing.depth if cover.footing else 0.0)
    _need(
        cover.cavity >= _NARROWEST and 1 / _MOST_RATIO <= cover.cavity / roof <= _MOST_RATIO,
        f"The cavity must be at least {_NARROWEST} m wide, and within {_MOST_RATIO} times the cover's thickness.",
        f"Полость должна быть не уже {_ru(_NARROWEST)} м и отличаться от мощности покровной толщи "
        f"не более чем в {_MOST_RATIO} раз.",
    )


def check_at_rest(ground: Skeleton, roof: float) -> None:
    for each in ground.slices:
        soil, friction = each.material, math.radians(each.material.friction_angle)
        per_stress = (abs(1 - soil.at_rest) - (1 + soil.at_rest) * math.sin(friction)) / 2
        stress = each.stress + max(each.weight, 0) * (each.top - each.foot)
        _need(
            per_stress * stress <= soil.cohesion * math.cos(friction) + 1e-9 * stress,
            f"With a coefficient of pressure at rest of {soil.at_rest:.3g}, the soil down to {roof - each.foot:g} m "
            "is beyond its strength before there is any cavity.",
            f"При коэффициенте бокового давления {_ru(round(soil.at_rest, 3))} природные напряжения в слое с подошвой "
            f"на глубине {_ru(roof - each.foot)} м превышают прочность грунта ещё до образования полости.",
        )


def is_loose(ground: Skeleton) -> bool:
    """Whether the soil of the roof has no cohesion, so that it runs into a cavity of any width."""
    roof = ground.slices[0].material
    _need(
        roof.cohesion == 0 or roof.tensile_strength != 0,
        "The soil right over the cavity has no tensile strength, so a flat roof cannot stand at any span. "
        "The model has no vaulted roof.",
        "Прочность на растяжение грунта над полостью равна нулю: плоская кровля неустойчива при любом пролёте, "
        "а сводчатая в модели не предусмотрена.",
    )
    return roof.cohesion == 0


def _check(cover: Cover) -> None:
    bottoms = [0.0, *(each.bottom for each in cover.strata)]
    _need(
        _THINNEST < bottoms[-1] < math.inf and all(a <= b for a, b in itertools.pairwise(bottoms)),
        "There must be soil over the rock, in layers whose bottoms go downwards.",
        "Над карстующейся породой должен залегать грунт, а подошвы его слоёв должны идти сверху вниз.",
    )
    for stratum in cover.strata:
        _check_material(stratum.material, stratum.bottom)
    _need(
        all(math.isfinite(each or 0.0) for each in (cover.water_depth, cover.cavity_head_depth))
        and (cover.seal_depth is None or 0 <= cover.seal_depth < bottoms[-1]),
        "Water levels must be numbers, and the top of the sealing strata must lie in the cover.",
        "Уровни воды должны быть числами, а кровля водоупора должна лежать в покровной толще.",
    )
    if footing := cover.footing:
        _need(
            0 <= footing.depth < bottoms[-1] - _THINNEST,
            "The foundation's base must lie in the cover, above the rock.",
            "Подошва фундамента должна лежать в покровной толще, выше карстующейся породы.",
        )
        _need(
            0 <= footing.pressure < math.inf and (footing.width is None or footing.width >= _NARROWEST),
            "The foundation must have a width, and a pressure that is not negative.",
            "У фундамента должны быть ширина и неотрицательное давление под подошвой.",
        )


def _check_material(soil: Material, bottom: float) -> None:
    for holds, en, ru in (
        (0 < soil.unit_weight < math.inf, "the unit weight must be above 0", "удельный вес должен быть больше 0"),
        (0 <= soil.cohesion < math.inf, "cohesion must not be negative", "сцепление не может быть отрицательным"),
        (
            0 <= soil.friction_angle <= 60,
            "the angle of friction must be from 0 to 60°",
            "угол внутреннего трения должен быть от 0 до 60°",
        ),
        (
            soil.cohesion > 0 or soil.friction_angle > 0,
            "there is neither cohesion nor friction",
            "нет ни сцепления, ни внутреннего трения",
        ),
        (
            0 <= soil.dilatancy <= soil.friction_angle,
            "the angle of dilatancy must be from 0 to that of friction",
            "угол дилатансии должен быть от 0 до угла внутреннего трения",
        ),
        (0 < soil.modulus < math.inf, "the modulus must be above 0", "модуль деформации должен быть больше 0"),
        (
            0 <= soil.poisson_ratio < 0.5,
            "Poisson's ratio must be at least 0 and below 0.5",
            "коэффициент Пуассона должен быть не меньше 0 и меньше 0,5",
        ),
        (
            0 < soil.at_rest < math.inf,
            "the coefficient of pressure at rest must be above 0",
            "коэффициент бокового давления должен быть больше 0",
        ),
        (
            soil.tensile_strength is None or soil.tensile_strength >= 0,
            "tensile strength must not be negative",
            "прочность на растяжение не может быть отрицательной",
        ),
    ):
        _need(holds, f"In the layer down to {bottom:g} m, {en}.", f"В слое с подошвой на глубине {_ru(bottom)} м {ru}.")


def _need(holds: bool, en: str, ru: str) -> None:
    if not holds:
        raise BeyondModelError(Text(en, ru))


def _ru(number: float) -> str:
    return f"{number:g}".replace(".", ",")
