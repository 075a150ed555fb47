"""The cover at a borehole, as the models of a cavity take it."""

from __future__ import annotations

import dataclasses

from normcheck.core.text import Text
from normcheck.solvers.cavity.problem import Cover, Footing, Material, Stratum
from normcheck.solving.asking import Asker, Posed, Steps, rounded

_GROUTED = Text(", grouted", ", закреплённый")
_Named = tuple[Stratum, Text]


def pose_cover(asker: Asker, posed: Posed) -> bool:
    """Fills in `posed`. False if the borehole does not reach the karst."""
    model = asker.steps("cavity_model", posed.row)
    if not model.applies():
        return False
    cavity, plane = model.number("cavity"), model.holds("plane")
    water = model.number("water_depth") if model.holds("has_water") else None
    head = model.number("cavity_head_depth") if model.holds("has_head") else None
    strata = _strata(model)
    for row in model.items("zones"):
        strata = _grouted(strata, asker.steps("zone_model", row, posed.row))
    footings = {row: _footing(asker.steps("footing_model", row), strata, plane) for row in model.items("loaded")}
    seal = model.number("seal_depth") if head is not None and model.holds("has_seal") else None
    model.state_assumptions()
    if not asker.complete:
        return True
    if not strata:
        posed.why = Text("the karstic rock has no cover here", "здесь над карстующимися породами нет покрывающей толщи")
        return True
    chosen = max(footings, key=lambda row: _added_stress(footings[row], strata), default=None)
    footing = None if chosen is None else footings[chosen]
    posed.problem = Cover(tuple(each for each, _ in strata), cavity, plane, water, head, footing, seal)
    posed.names = [name for _, name in strata]
    posed.loaded_by = "" if chosen is None else asker.evaluator.dataset.label("foundations", chosen)
    return True


def _strata(model: Steps) -> list[_Named]:
    """Layers of one soil that follow each other are one stratum."""
    dataset, layers = model.asker.evaluator.dataset, model.items("layers")
    shift = model.number("roof") - layers[-1].bottom if layers else 0.0
    found: list[_Named] = []
    for layer in layers:
        if (row := model.field("boreholes[].layers[].soil", layer.row)) is None:
            continue
        soil, name = model.asker.steps("soil_model", row), Text.of(dataset.label("soils", row))
        usual = soil.numbers(
            "unit_weight", "cohesion", "friction_angle", "modulus", "poisson_ratio", "at_rest", "dilatancy"
        )
        cut_off = soil.number("tensile_strength") if soil.holds("has_cut_off") else None
        soil.state_assumptions()
        found = found[:-1] if found and found[-1][1] == name else found
        found.append((Stratum(rounded(layer.bottom + shift), Material(**usual, tensile_strength=cut_off)), name))
    return found


def _grouted(strata: list[_Named], zone: Steps) -> list[_Named]:
    bottom = zone.number("bottom")
    top, stronger = rounded(bottom - zone.number("height")), zone.numbers("cohesion", "friction_angle", "modulus")
    zone.state_assumptions()
    found, above = [], 0.0
    for stratum, name in strata:
        for end in sorted({stratum.bottom, *(z for z in (top, bottom) if above < z < stratum.bottom)}):
            if top < end <= bottom:
                dilatancy = min(stratum.material.dilatancy, stronger["friction_angle"])
                material = dataclasses.replace(stratum.material, **stronger, dilatancy=dilatancy, tensile_strength=None)
                found.append((Stratum(end, material), name + _GROUTED))
            else:
                found.append((Stratum(end, stratum.material), name))
        above = stratum.bottom
    return found


def _footing(load: Steps, strata: list[_Named], plane: bool) -> Footing:
    """Piles bring the soil between them down to their tips too."""
    pressure, depth = load.number("pressure"), load.number("depth")
    if load.holds("on_piles"):
        pressure += _weight_between(strata, load.number("cap_depth"), depth)
    return Footing(rounded(pressure), depth, load.number("width" if plane else "diameter"))


def _weight_between(strata: list[_Named], top: float, bottom: float) -> float:
    weight = 0.0
    for stratum, _ in strata:
        weight += stratum.material.unit_weight * max(min(stratum.bottom, bottom) - top, 0.0)
        top = max(top, stratum.bottom)
    return weight


def _added_stress(footing: Footing, strata: list[_Named]) -> float:
    """On the roof, beyond that of the soil which the footing replaces. Roughly, to choose between foundations."""
    roof = strata[-1][0].bottom
    width, net = footing.width or roof, footing.pressure - _weight_between(strata, 0.0, footing.depth)
    return net * (width / (width + roof - footing.depth)) ** 2
